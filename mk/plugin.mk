# The plugin. Only the sources under plugin/gcc/ see GCC's headers.

PLUGIN_SOURCES := $(filter-out %/print_module.cc,$(call find-files,plugin,%.cc))
PLUGIN_GCC_OBJECTS := $(call objects-of,$(filter plugin/gcc/%,$(PLUGIN_SOURCES)))
# These replace functions of libraries, so they stay out of the test programs.
PLUGIN_LINKAGE_OBJECTS := $(call objects-of,$(filter plugin/linkage/%,$(PLUGIN_SOURCES)))
PLUGIN_PORTABLE_OBJECTS := \
  $(call objects-of,$(filter-out plugin/gcc/% plugin/linkage/%,$(PLUGIN_SOURCES)))
PLUGIN_LIBS := $(UNITCORE_LIBS) -lz
# Loading the shared C++ library would cost every compilation a millisecond or two.
PLUGIN_LINK_FLAGS ?= -static-libstdc++ -static-libgcc -Wl,--exclude-libs,ALL -Wl,--gc-sections

all: $(BUILD)/units.so

$(PLUGIN_LINKAGE_OBJECTS): PART_FLAGS += \
  $(if $(filter -static-libstdc++,$(PLUGIN_LINK_FLAGS)),-DGFUNITS_OWN_LIBSTDCXX)

$(call objects-of,plugin/annotate/libraries/libraries.cc): \
  $(wildcard plugin/annotate/libraries/*.gfunits)

# Without GMP and MPFR, for the reason in plugin/linkage/own_gmp.h.
$(BUILD)/units.so: $(PLUGIN_GCC_OBJECTS) $(PLUGIN_LINKAGE_OBJECTS) $(PLUGIN_PORTABLE_OBJECTS) \
    $(UNITCORE_OBJECTS)
	@mkdir -p $(@D)
	$(CXX) -shared $(CXXFLAGS) $(PLUGIN_LINK_FLAGS) $(LDFLAGS) $(filter %.o,$^) \
	  -Wl,--version-script=plugin/linkage/exports.map -lz -ldl -o $@
	@$(NM) -D --undefined-only $@ | awk '$$2 ~ /^(__gmp|mpfr_)/ { lacks = 1; \
	  print "error: plugin/linkage/own_gmp.cc lacks " $$2 } END { exit lacks }'

$(BUILD)/libplugin.a: $(PLUGIN_PORTABLE_OBJECTS)
	@mkdir -p $(@D)
	$(ARCHIVE)
