// A plugin that fails when gfortran knows a standard intrinsic for which the checker has no rule.
#include "plugin/check/check.h"

#include "plugin/gcc/trees/intrinsic_symbols.h"

namespace {

bool is_standard(const gfc_intrinsic_sym& intrinsic) {
  // Names that no program can write belong to the compiler's own calls.
  return (intrinsic.standard & (GFC_STD_GNU | GFC_STD_LEGACY)) == 0 && ISALPHA(intrinsic.name[0]);
}

void compare_tables() {
  // One block holds the functions, then the subroutines, then the dummy arguments of them all.
  const gfc_intrinsic_sym* first = gfc_find_function("abs");
  const void* end = first->formal;
  int passed = 0;
  int failed = 0;
  for (const gfc_intrinsic_sym* intrinsic = first; intrinsic < end; ++intrinsic) {
    if (!is_standard(*intrinsic)) continue;
    const bool is_function = gfc_find_function(intrinsic->name) == intrinsic;
    const char* name = is_function ? gfunits::trees::generic_of(*intrinsic).name : intrinsic->name;
    const bool is_known = gfunits::knows_intrinsic(name);
    if (!is_known) fprintf(stderr, "FAIL: no rule for %s (as %s)\n", intrinsic->name, name);
    ++(is_known ? passed : failed);
  }
  constexpr int kFewestPlausible = 200;
  if (passed + failed < kFewestPlausible) {
    fprintf(stderr, "FAIL: only %d intrinsics were found\n", passed + failed);
    ++failed;
  }
  printf("intrinsics: %d passed, %d failed\n", passed, failed);
  exit(failed == 0 ? EXIT_SUCCESS : EXIT_FAILURE);
}

}  // namespace

[[gnu::visibility("default")]] int plugin_is_GPL_compatible;

[[gnu::visibility("default")]] int plugin_init(plugin_name_args* /*plugin*/,
                                               plugin_gcc_version* /*version*/) {
  lang_hooks.parse_file = compare_tables;
  return 0;
}
