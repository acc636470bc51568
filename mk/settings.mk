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
# A source tree or tarball of the same release of GCC as FC, for a machine without a network.
GCC_SOURCE ?=
# Where to download that source, and its checksum if it is not the GNU release.
GCC_MIRROR ?=
GCC_SHA256 ?=
