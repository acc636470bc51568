# The table of intrinsics against gfortran's own. Only a plugin can read that, so the test is one.

INTRINSICS_TEST := $(BUILD)/obj/testsuite/robustness/intrinsics/table_test.o

$(INTRINSICS_TEST): PART_FLAGS += $(GCC_FLAGS)
$(INTRINSICS_TEST): $(FRONT_END_STAMP) $(COMPILER_CHOICE)

$(BUILD)/test/intrinsics.so: $(INTRINSICS_TEST) \
    $(call objects-of,plugin/gcc/trees/intrinsic_symbols.cc \
      plugin/check/expressions/intrinsic_table.cc)
	@mkdir -p $(@D)
	$(CXX) -shared $(LDFLAGS) $^ -o $@

CHECKS += check-intrinsics
.PHONY: check-intrinsics
check-intrinsics: $(BUILD)/test/intrinsics.so
	@echo end | $(FC) -fplugin=$(abspath $<) -fsyntax-only -ffree-form -x f95 - \
	  > $(BUILD)/intrinsics.result; status=$$?; cat $(BUILD)/intrinsics.result; exit $$status

tidy/testsuite/robustness/intrinsics/%.cc: testsuite/robustness/intrinsics/%.cc $(FRONT_END_STAMP)
	@$(TIDY) $(GCC_FLAGS)
