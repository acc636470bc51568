#include "plugin/gcc/version_guard.h"

#include <malloc.h>

#include <cstddef>

#include "plugin/gcc/gcc.h"

namespace gfunits {
namespace {

std::string advice() { return "; build the plugin again with this compiler ('make FC=...')"; }

// Options are variables in one structure, whose layout may change in a minor release.
bool options_agree() {
  return cl_options_count == N_OPTS &&
         option_flag_var(OPT_ffree_line_length_, &global_options) == &flag_free_line_length &&
         option_flag_var(OPT_fopenmp, &global_options) == &flag_openmp &&
         option_flag_var(OPT_w, &global_options) == &inhibit_warnings;
}

// Whether the front end allocated about as many bytes as our headers say that it should.
template <typename Record>
bool has_our_size(Record* record) {
  constexpr size_t kSlack = 48;  // The allocator rounds up, and may not split a free block.
  const size_t size = malloc_usable_size(record);
  return size >= sizeof(Record) && size < sizeof(Record) + kSlack;
}

}  // namespace

const char* built_for() {
  static const std::string version = std::to_string(BUILDING_GCC_MAJOR) + "." +
                                     std::to_string(BUILDING_GCC_MINOR) + "." +
                                     std::to_string(BUILDING_GCC_PATCHLEVEL);
  return version.c_str();
}

std::optional<std::string> compiler_mismatch(const std::string& running_version) {
  const std::string major = std::to_string(BUILDING_GCC_MAJOR) + ".";
  if (running_version.compare(0, major.size(), major) == 0 && options_agree()) return std::nullopt;
  const std::string running =
      running_version == built_for() ? "another build of it" : "gfortran " + running_version;
  return std::string("this plugin was built for gfortran ") + built_for() + " and cannot run in " +
         running + advice();
}

std::optional<std::string> front_end_mismatch() {
  constexpr int kValue = 2113;
  gfc_expr* expression = gfc_get_int_expr(gfc_default_integer_kind, &gfc_current_locus, kValue);
  gfc_namespace* scope = gfc_get_namespace(nullptr, 0);
  gfc_symbol* symbol = gfc_new_symbol("x", scope);
  const bool agrees = has_our_size(expression) && has_our_size(scope) && has_our_size(symbol) &&
                      expression->ts.type == BT_INTEGER &&
                      expression->where.lb == gfc_current_locus.lb && scope->refs == 1 &&
                      symbol->ns == scope && mpz_cmp_si(expression->value.integer, kValue) == 0;
  if (agrees) return std::nullopt;
  return "the plugin was built with the source of another release of GCC" + advice();
}

}  // namespace gfunits
