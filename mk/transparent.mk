# GCC's own Fortran tests, which must compile the same with the plugin as without.

TRANSPARENT_SAMPLE ?= 150
COMPARE_WITH_PLAIN = testsuite/transparent/compare.py --fc '$(FC)' --plugin $(BUILD)/units.so \
  --source '$(GCC_SOURCE)' --cache $(GCC_PARTS)/tests $(if $(JOBS),--jobs $(JOBS))

.PHONY: check-transparent check-transparent-sample
check-transparent: $(BUILD)/units.so
	@$(COMPARE_WITH_PLAIN) $(TESTS)

CHECKS += check-transparent-sample
check-transparent-sample: $(BUILD)/units.so
	@$(COMPARE_WITH_PLAIN) --sample $(TRANSPARENT_SAMPLE) --result $(BUILD)/transparent-sample.result
