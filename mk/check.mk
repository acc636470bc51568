# The tests.

GTEST_LIBS := -lgtest_main -lgtest -pthread
GTEST_FLAGS = --gtest_brief=1 $(if $(FILTER),'--gtest_filter=$(FILTER)')

# Optimising test bodies would only slow the build.
$(BUILD)/obj/testsuite/%.o: PART_FLAGS += -O0

$(BUILD)/unitcore-tests: $(call objects-of,$(wildcard testsuite/unit/unitcore/*.cc)) \
    $(BUILD)/libunitcore.a
	$(CXX) $(LDFLAGS) $^ $(UNITCORE_LIBS) $(GTEST_LIBS) -o $@

$(BUILD)/plugin-tests: $(call objects-of,$(wildcard testsuite/unit/plugin/*.cc)) \
    $(BUILD)/libplugin.a $(BUILD)/libunitcore.a
	$(CXX) $(LDFLAGS) $^ $(PLUGIN_LIBS) $(GTEST_LIBS) -o $@

# One file of tests alone: $(BUILD)/test/plugin/NAME from testsuite/unit/plugin/NAME.cc.
.PRECIOUS: $(BUILD)/obj/%.o
$(BUILD)/test/unitcore/%: $(BUILD)/obj/testsuite/unit/unitcore/%.o $(BUILD)/libunitcore.a
	@mkdir -p $(@D)
	$(CXX) $(LDFLAGS) $^ $(UNITCORE_LIBS) $(GTEST_LIBS) -o $@

$(BUILD)/test/plugin/%: $(BUILD)/obj/testsuite/unit/plugin/%.o $(BUILD)/libplugin.a \
    $(BUILD)/libunitcore.a
	@mkdir -p $(@D)
	$(CXX) $(LDFLAGS) $^ $(PLUGIN_LIBS) $(GTEST_LIBS) -o $@

.PHONY: check-unitcore check-plugin
check-unitcore check-plugin: check-%: $(BUILD)/%-tests
	@mk/run-gtest $* $(BUILD)/$*.result $< $(GTEST_FLAGS)

.PHONY: check-dg
check-dg: all
	@FC='$(FC)' JOBS='$(JOBS)' UPDATE='$(UPDATE)' testsuite/run-dg $(BUILD) $(TESTS)

# A target check-NAME in CHECKS writes "NAME: N passed, N failed" to $(BUILD)/NAME.result.
CHECKS += check-unitcore check-plugin check-dg
# Those that go through gfortran or libgfortran. The others are the same for every compiler.
COMPILER_CHECKS := check-dg check-intrinsics check-transparent-sample

# $(call run-checks,TARGETS): runs them all, even after a failure, and adds up their counts.
run-checks = rm -f $(BUILD)/*.result; status=0; $(MAKE) --no-print-directory -k $(1) || status=1; \
  mk/count-results $(BUILD) $(patsubst check-%,%,$(1)) && exit $$status

.PHONY: check check-compiler check-versions
check: all $(BUILD)/unitcore-tests $(BUILD)/plugin-tests
	+@$(call run-checks,$(CHECKS))

check-compiler: all
	+@$(call run-checks,$(COMPILER_CHECKS))

DEBIAN_ROOTS ?= $(BUILD)/debian
check-versions:
	@mk/check-versions $(BUILD) $(DEBIAN_ROOTS) $(or $(GOAL),check) '$(VERSIONS)' \
	  CXX='$(CXX)' CXXFLAGS='$(CXXFLAGS)'
