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

bool records_agree(gfc_namespace* scope) {
  constexpr int kValue = 2113;
  gfc_expr* expression = gfc_get_int_expr(gfc_default_integer_kind, &gfc_current_locus, kValue);
  gfc_symbol* symbol = gfc_new_symbol("x", scope);
  return has_our_size(expression) && has_our_size(scope) && has_our_size(symbol) &&
         expression->ts.type == BT_INTEGER &&
         line_of(expression->where) == line_of(gfc_current_locus) && scope->refs == 1 &&
         symbol->ns == scope && mpz_cmp_si(expression->value.integer, kValue) == 0;
}

// A new bit-field moves those after it without changing the size of its record. So the front end
// sets attributes from the first bit to the last, and each must appear where we look for it.
bool attributes_agree() {
  locus* const here = &gfc_current_locus;
  symbol_attribute data = {};
  symbol_attribute procedure = {};
  symbol_attribute pointee = {};
  symbol_attribute type = {};
  gfc_add_target(&data, here);
  gfc_add_in_namelist(&data, "x", here);
  gfc_add_flavor(&data, FL_VARIABLE, "x", here);
  gfc_add_function(&procedure, "x", here);
  gfc_add_generic(&procedure, "x", here);
  gfc_add_recursive(&procedure, here);
  gfc_add_procedure(&procedure, PROC_MODULE, "x", here);
  gfc_add_sequence(&type, "x", here);
  gfc_add_cray_pointee(&pointee, here);
  gfc_add_omp_declare_target(&data, "x", here);
  gfc_add_ext_attribute(&pointee, EXT_ATTR_DLLIMPORT, here);
  return data.target && data.in_namelist && data.flavor == FL_VARIABLE && procedure.function &&
         procedure.generic && procedure.recursive && procedure.proc == PROC_MODULE &&
         type.sequence && pointee.cray_pointee && data.omp_declare_target &&
         pointee.ext_attr == 1U << EXT_ATTR_DLLIMPORT;
}

// Likewise for a scope and an expression, each by a flag after the last one that we read. Of a
// symbol's own flags we read none, as minor releases have moved them.
bool flags_agree(gfc_namespace* scope) {
  gfc_set_implicit_none(false, true, &gfc_current_locus);
  gfc_expr* one = gfc_get_int_expr(gfc_default_integer_kind, &gfc_current_locus, 1);
  gfc_expr* untyped = gfc_get_operator_expr(&gfc_current_locus, INTRINSIC_UMINUS, one, nullptr);
  untyped->do_not_resolve_again = 1;
  gfc_resolve_expr(untyped);
  return scope->has_implicit_none_export && untyped->ts.type == BT_UNKNOWN;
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
  gfc_namespace* scope = gfc_get_namespace(nullptr, 0);
  gfc_namespace* const current = std::exchange(gfc_current_ns, scope);
  gfc_state_data nothing_open = {};
  nothing_open.state = COMP_NONE;
  gfc_state_data* const open = std::exchange(gfc_state_stack, &nothing_open);
  const bool agrees = records_agree(scope) && attributes_agree() && flags_agree(scope) &&
                      gfc_find_function("verify")->id == GFC_ISYM_VERIFY;
  gfc_current_ns = current;
  gfc_state_stack = open;
  if (agrees) return std::nullopt;
  return "the plugin was built with the source of another release of GCC" + advice();
}

}  // namespace gfunits
