# The gfunits command.

DRIVER_OBJECTS := $(call objects-of,$(call find-files,driver,%.cc))

# The plugin loads into this compiler alone.
$(BUILD)/obj/driver/compiler.o: PART_FLAGS += -DGFUNITS_FC='"$(FC)"'
$(BUILD)/obj/driver/compiler.o: $(COMPILER_CHOICE)
# These instantiate large libraries, and optimising them would gain nothing.
$(BUILD)/obj/driver/main.o: PART_FLAGS += -O0
$(BUILD)/obj/driver/json/%.o: PART_FLAGS += -O0

all: $(BUILD)/gfunits

$(BUILD)/gfunits: $(DRIVER_OBJECTS) $(BUILD)/libplugin.a $(BUILD)/libunitcore.a
	$(CXX) $(LDFLAGS) $^ $(PLUGIN_LIBS) -o $@

$(BUILD)/fuzz/baselines: $(call objects-of,$(addprefix driver/,\
  json/baseline.cc json/compile_commands.cc flags.cc paths.cc text.cc))

docs/catalogue.md: $(BUILD)/gfunits
	$< units --markdown > $@

.PHONY: bench-command
bench-command: all
	@python3 -B bench/command.py $(BUILD)/gfunits '$(or $(TREE),examples/shallow-water)' \
	  --fc='$(FC)' --flags='$(FFLAGS)'
