# Fuzzing. In testsuite/robustness/fuzz/, NAME_fuzzer.cc is a libFuzzer target, and inputs/NAME/
# holds its seeds and every input that once crashed it. A target that needs more than the plugin's
# GCC-free parts names those objects as prerequisites of $(BUILD)/fuzz/NAME.

FUZZ_TARGETS := $(patsubst %_fuzzer.cc,%,$(notdir $(wildcard testsuite/robustness/fuzz/*_fuzzer.cc)))
FUZZ_SECONDS ?= 600
FUZZ_CXX ?= clang++
FUZZ_BUILD ?= $(BUILD)/sanitized
FUZZ_FLAGS := -O1 -gline-tables-only -fsanitize=address,undefined,fuzzer-no-link \
  -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS -idirafter $(shell $(FC) -print-file-name=include)
# Without libFuzzer, a target only runs the inputs that it is given.
FUZZ_MAIN ?= $(BUILD)/obj/testsuite/robustness/fuzz/replay.o

$(BUILD)/fuzz/%: $(BUILD)/obj/testsuite/robustness/fuzz/%_fuzzer.o $(FUZZ_MAIN) $(BUILD)/libplugin.a \
    $(BUILD)/libunitcore.a
	@mkdir -p $(@D)
	$(CXX) $(LDFLAGS) $(filter %.o,$^) $(filter %.a,$^) $(PLUGIN_LIBS) $(FUZZ_LIBS) -o $@

.PHONY: fuzz fuzzers check-fuzz-inputs
fuzz: $(addprefix fuzz-,$(FUZZ_TARGETS))

fuzzers:
	@$(MAKE) --no-print-directory BUILD=$(FUZZ_BUILD) CXX='$(FUZZ_CXX)' CXXFLAGS='$(FUZZ_FLAGS)' \
	  WERROR= LDFLAGS=-fsanitize=address,undefined,fuzzer FUZZ_MAIN= \
	  $(addprefix $(FUZZ_BUILD)/fuzz/,$(FUZZ_TARGETS))

fuzz-%: fuzzers
	@mkdir -p $(FUZZ_BUILD)/corpus/$*
	$(FUZZ_BUILD)/fuzz/$* -max_total_time=$(FUZZ_SECONDS) -timeout=10 -max_len=2048 \
	  -artifact_prefix=$(FUZZ_BUILD)/$*- $(FUZZ_BUILD)/corpus/$* testsuite/robustness/fuzz/inputs/$*

CHECKS += check-fuzz-inputs
check-fuzz-inputs: $(addprefix $(BUILD)/fuzz/,$(FUZZ_TARGETS))
	@testsuite/robustness/fuzz/replay-all $(BUILD)/fuzz-inputs.result $^
