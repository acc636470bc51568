# Installation, and the source tarball.

# A plugin for conda's compiler belongs in that environment.
FC_IS_CONDAS := $(and $(CONDA_PREFIX),$(filter $(CONDA_PREFIX)/%,$(shell command -v $(firstword $(FC)))))
PREFIX ?= $(if $(FC_IS_CONDAS),$(CONDA_PREFIX),/usr/local)
LIBDIR ?= $(PREFIX)/lib
DESTDIR ?=
# A system-wide installation puts a link where gfortran looks for -fplugin=units, and one where
# dlopen looks for -fplugin=units.so. The linker's cache holds no such name, so /usr/local/lib will
# not do for that. Empty settings leave the links out.
ifneq ($(filter /usr /usr/local,$(PREFIX:/=)),)
GCC_PLUGIN_DIR ?= $(patsubst %/include,%,$(GCC_PLUGIN_HEADERS))
SYSTEM_LIBDIR ?= $(abspath /usr/lib/$(shell $(FC) -print-multi-os-directory))
else ifneq ($(and $(FC_IS_CONDAS),$(filter $(CONDA_PREFIX),$(PREFIX:/=))),)
GCC_PLUGIN_DIR ?= $(abspath $(patsubst %/include,%,$(GCC_PLUGIN_HEADERS)))
SYSTEM_LIBDIR ?= $(CONDA_PREFIX)/lib
endif

VERSION := $(shell sed -n 's/.*kVersion = "\(.*\)";/\1/p' unitcore/version.h)

all: $(BUILD)/loader/units.so

# Without the C++ library, which would take longer to load than all the rest.
$(BUILD)/obj/packaging/loader.o: PART_FLAGS += -fno-exceptions -U_GLIBCXX_ASSERTIONS
$(BUILD)/loader/units.so: $(BUILD)/obj/packaging/loader.o
	@mkdir -p $(@D)
	$(CXX) -shared $(LDFLAGS) -Wl,--as-needed $< -ldl -o $@

INSTALL_SETTINGS := PREFIX LIBDIR DESTDIR GCC_PLUGIN_DIR SYSTEM_LIBDIR BUILD FC_MAJOR VERSION \
  RUNTIME_SONAME

.PHONY: install uninstall dist
install: all
install uninstall:
	@$(call settings-for-script,$(INSTALL_SETTINGS)) packaging/install $@

# Of the last commit.
dist:
	@mkdir -p $(BUILD)
	git archive --prefix=gfunits-$(VERSION)/ -o $(BUILD)/gfunits-$(VERSION).tar.gz HEAD
