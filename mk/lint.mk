# Formatters and linters. FILES= restricts them to some files or folders.

LINT_FILES = $(wildcard $(shell git ls-files --cached --others --exclude-standard -- $(FILES)))
LINT_CXX = $(filter %.cc %.h,$(LINT_FILES))
# $(call scripts-for,PATTERN): the files whose first line names such an interpreter.
scripts-for = $(shell awk '/^.!.*[\/ ]$(1)$$/ { print FILENAME } { nextfile }' $(LINT_FILES) /dev/null)
LINT_SHELL = $(sort $(filter %.sh,$(LINT_FILES)) $(call scripts-for,(ba)?sh))
LINT_PYTHON = $(sort $(filter %.py,$(LINT_FILES)) $(call scripts-for,python3))

.PHONY: lint lint-versions lint-format lint-tidy lint-shell lint-python format
lint: lint-versions lint-format lint-shell lint-python lint-tidy

format:
	@$(if $(LINT_CXX),clang-format -i $(LINT_CXX))

lint-format:
	@$(if $(LINT_CXX),clang-format --dry-run --Werror $(LINT_CXX))

# Differences between versions of GCC belong in one folder.
lint-versions:
	@grep -n -E 'if.*(BUILDING_GCC|GCCPLUGIN_VERSION)' \
	  $(filter-out plugin/gcc/versions/%,$(LINT_CXX)) /dev/null; [ $$? = 1 ]

lint-shell:
	@$(if $(LINT_SHELL),shellcheck --external-sources --source-path=SCRIPTDIR --exclude=SC1091 $(LINT_SHELL))

# One run for each script: mypy refuses two modules of one name.
lint-python:
	@$(if $(LINT_PYTHON),flake8 --max-line-length=100 $(LINT_PYTHON))
	@$(foreach script,$(LINT_PYTHON),\
	  mypy --strict --no-error-summary --cache-dir=$(BUILD)/mypy $(script) &&) true

lint-tidy:
	@$(if $(filter %.cc,$(LINT_CXX)),\
	  $(MAKE) --no-print-directory $(addprefix tidy/,$(filter %.cc,$(LINT_CXX))))

# Clang lacks quadmath.h and ISO_Fortran_binding.h, which come with the compiler.
TIDY_FLAGS = -std=c++17 -I. -Wall -Wextra -fno-caret-diagnostics \
  -idirafter $(shell $(FC) -print-file-name=include) $(CPPFLAGS)
TIDY = clang-tidy --quiet $< -- $(TIDY_FLAGS)

tidy/plugin/gcc/%.cc: plugin/gcc/%.cc $(FRONT_END_STAMP)
	@$(TIDY) $(GCC_FLAGS)

tidy/%.cc: %.cc
	@$(TIDY)
