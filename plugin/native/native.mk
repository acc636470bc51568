# The shipped modules of units. The plugin compiles them, so that their constants carry units.

UNIT_MODULES := $(patsubst %,$(BUILD)/modules/gfunits_%.mod,si cgs us differences)
SHIPPED_SOURCES := plugin/native/shipped/print_module.cc plugin/native/shipped/shipped.cc

all: $(UNIT_MODULES)

$(BUILD)/obj/print_module: $(call objects-of,$(SHIPPED_SOURCES)) \
    $(BUILD)/libunitcore.a
	$(CXX) $(LDFLAGS) $^ $(UNITCORE_LIBS) -o $@

$(UNIT_MODULES:.mod=.f90): $(BUILD)/modules/%.f90: $(BUILD)/obj/print_module
	@mkdir -p $(@D)
	$< $* > $@

# gfortran leaves an unchanged module file alone.
$(UNIT_MODULES): %.mod: %.f90 $(BUILD)/units.so
	cd $(@D) && $(FC) -fplugin=$(abspath $(BUILD)/units.so) -fsyntax-only $(<F)
	@touch $@

$(filter-out %_si.mod,$(UNIT_MODULES)): $(BUILD)/modules/gfunits_si.mod
