# What the plugin takes from the compiler that will load it.

GCC_PLUGIN_HEADERS := $(shell $(FC) -print-file-name=plugin 2>/dev/null)/include
# Two builds of one release may differ, as Debian's and conda's do, so the banner is part of the name.
FC_BUILD := $(FC_VERSION)-$(firstword $(shell $(FC) --version 2>/dev/null | head -n 1 | cksum))
GCC_PARTS := $(BUILD)/gcc-$(FC_BUILD)
FRONT_END_HEADERS := $(GCC_PARTS)/fortran
FRONT_END_STAMP := $(GCC_PARTS)/headers.stamp
COMPILER_SYMBOLS := $(GCC_PARTS)/compiler-symbols
GCC_FLAGS := -fno-rtti -isystem $(GCC_PLUGIN_HEADERS) -isystem $(FRONT_END_HEADERS)

# Rewritten when FC changes, so that a build folder can go from one compiler to another and back.
COMPILER_CHOICE := $(BUILD)/compiler
$(COMPILER_CHOICE): FORCE
	@mkdir -p $(@D)
	@echo $(FC_BUILD) | cmp -s - $@ || echo $(FC_BUILD) > $@
.PHONY: FORCE

# $(call settings-for-script,NAMES): those variables, as the environment of a command.
settings-for-script = $(foreach name,$(1),$(name)='$(subst ','\'',$($(name)))')
GET_GCC_SOURCE = $(call settings-for-script,FC GCC_SOURCE GCC_MIRROR GCC_SHA256) mk/gcc-source/get

# GCC installs no header of its Fortran front end, so they come from its source. The stamp holds
# GCC_SOURCE: naming another one fetches them again, and leaving it out later does not.
ifneq ($(GCC_SOURCE),)
ifneq ($(GCC_SOURCE),$(shell cat $(FRONT_END_STAMP) 2>/dev/null))
$(FRONT_END_STAMP): FORCE
endif
endif
$(FRONT_END_STAMP):
	@$(GET_GCC_SOURCE) headers $(FRONT_END_HEADERS)
	@$(call settings-for-script,GCC_SOURCE) printenv GCC_SOURCE > $@

# The compiler also exports its copy of the C++ library, which the plugin must not rely on.
CXX_LIBRARY_SYMBOLS := ^(_ZN?K?St|_Z[nd][wal]|__cxa|__gxx|_Unwind|_ZT.N10__cxxabi|_ZT.St)
$(COMPILER_SYMBOLS):
	@mkdir -p $(@D)
	$(NM) -D --defined-only "$$($(FC) -print-prog-name=f951)" | \
	  awk '$$3 !~ /$(CXX_LIBRARY_SYMBOLS)/ { print $$3 }' > $@
	@test -s $@ || { echo "$(FC) exports no symbols: it was built without plugin support" >&2; exit 1; }

# cc1 and lto1 load the plugin too, binding every symbol at once, and they lack those of the
# Fortran front end. References to the compiler are therefore made weak.
$(BUILD)/obj/plugin/gcc/%.o: PART_FLAGS += $(GCC_FLAGS)
$(BUILD)/obj/plugin/gcc/%.o: plugin/gcc/%.cc $(FRONT_END_STAMP) $(COMPILER_SYMBOLS) $(COMPILER_CHOICE)
	@mkdir -p $(@D)
	$(COMPILE)
	@$(OBJCOPY) --weaken-symbols=$(COMPILER_SYMBOLS) $@
