# The plugin. Only the sources under plugin/gcc/ see GCC's headers.

PLUGIN_SOURCES := $(call find-files,plugin,%.cc)
PLUGIN_GCC_OBJECTS := $(call objects-of,$(filter plugin/gcc/%,$(PLUGIN_SOURCES)))
PLUGIN_PORTABLE_OBJECTS := $(call objects-of,$(filter-out plugin/gcc/%,$(PLUGIN_SOURCES)))
PLUGIN_LIBS := $(UNITCORE_LIBS) -lz
# Loading the shared C++ library would cost every compilation a millisecond or two.
PLUGIN_LINK_FLAGS ?= -static-libstdc++ -static-libgcc -Wl,--exclude-libs,ALL -Wl,--gc-sections

all: $(BUILD)/units.so

$(BUILD)/units.so: $(PLUGIN_GCC_OBJECTS) $(PLUGIN_PORTABLE_OBJECTS) $(UNITCORE_OBJECTS)
	@mkdir -p $(@D)
	$(CXX) -shared $(CXXFLAGS) $(PLUGIN_LINK_FLAGS) $(LDFLAGS) $(filter %.o,$^) $(PLUGIN_LIBS) -o $@

$(BUILD)/libplugin.a: $(PLUGIN_PORTABLE_OBJECTS)
	@mkdir -p $(@D)
	$(ARCHIVE)
