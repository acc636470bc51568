# What a user may set on the command line.

BUILD ?= build
CXXFLAGS ?= -O2
OBJCOPY ?= objcopy
NM ?= nm
# Make's own default is f77.
ifeq ($(origin FC),default)
FC := gfortran
endif
# `WERROR=` lets a newer compiler's warnings through.
WERROR ?= -Werror

FC_VERSION := $(shell $(FC) -dumpfullversion 2>/dev/null)
FC_MAJOR := $(firstword $(subst ., ,$(FC_VERSION)))
# A GCC source tree or tarball of the same release as FC.
GCC_SOURCE ?= $(firstword $(wildcard /usr/src/gcc-$(FC_MAJOR)/gcc-$(FC_MAJOR).*.tar.*))
