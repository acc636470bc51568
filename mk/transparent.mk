# GCC's own Fortran tests, which must compile the same with the plugin as without.

TRANSPARENT_SAMPLE ?= 150
GCC_TESTS := $(GCC_PARTS)/tests
COMPARE_WITH_PLAIN = testsuite/robustness/transparent/compare.py --fc '$(FC)' --plugin $(BUILD)/units.so \
  --suite $(GCC_TESTS)/gfortran.dg $(if $(JOBS),--jobs $(JOBS))

$(GCC_TESTS).stamp:
	@$(GET_GCC_SOURCE) tests $(GCC_TESTS)
	@touch $@

.PHONY: check-transparent check-transparent-sample
check-transparent: $(BUILD)/units.so $(GCC_TESTS).stamp
	@$(COMPARE_WITH_PLAIN) $(TESTS)

CHECKS += check-transparent-sample
check-transparent-sample: $(BUILD)/units.so $(GCC_TESTS).stamp
	@$(COMPARE_WITH_PLAIN) --sample $(TRANSPARENT_SAMPLE) --result $(BUILD)/transparent-sample.result
