# `make demo` shows a unit error and its fix. The tests build the other examples.

.PHONY: demo
demo: $(BUILD)/units.so
	@FC='$(FC)' examples/demo/run $(BUILD)/units.so
