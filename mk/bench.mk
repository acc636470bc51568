# What the plugin costs at compile time. docs/performance.md explains the table.

.PHONY: bench
bench: $(BUILD)/units.so
	@python3 -B bench/bench.py $< --fc='$(FC)' --flags='$(FFLAGS)' --options='$(OPTIONS)' \
	  $(if $(TREE),--tree='$(TREE)') $(if $(FULL),--full) \
	  $(if $(BENCH_SECONDS),--seconds='$(BENCH_SECONDS)') $(if $(ONLY),--only='$(ONLY)')
