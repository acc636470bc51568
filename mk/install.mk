# Installation, and the source tarball.

PREFIX ?= /usr/local
LIBDIR ?= $(PREFIX)/lib
DESTDIR ?=
# A system-wide installation puts a link where gfortran looks for -fplugin=units, and one where
# dlopen looks for -fplugin=units.so. The linker's cache holds no such name, so /usr/local/lib will
# not do for that. Empty settings leave the links out.
ifneq ($(filter /usr /usr/local,$(PREFIX:/=)),)
GCC_PLUGIN_DIR ?= $(patsubst %/include,%,$(GCC_PLUGIN_HEADERS))
SYSTEM_LIBDIR ?= $(abspath /usr/lib/$(shell $(FC) -print-multi-os-directory))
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
# $(call quoted,TEXT): one word for the shell.
quoted = '$(subst ','\'',$(1))'

.PHONY: install uninstall dist
install: all
install uninstall:
	@$(foreach name,$(INSTALL_SETTINGS),$(name)=$(call quoted,$($(name)))) packaging/install $@

# Of the last commit.
dist:
	@mkdir -p $(BUILD)
	git archive --prefix=gfunits-$(VERSION)/ -o $(BUILD)/gfunits-$(VERSION).tar.gz HEAD
