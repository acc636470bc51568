#include "plugin/gcc/trees/intrinsics.h"

namespace gfunits::trees {
namespace {

// The further arguments of MAX and MIN come last.
int position_of(const gfc_intrinsic_sym& intrinsic, const std::string& name) {
  int position = 0;
  for (const gfc_intrinsic_arg* dummy = intrinsic.formal; dummy != nullptr && dummy->name != name;
       dummy = dummy->next) {
    ++position;
  }
  return position;
}

}  // namespace

const gfc_intrinsic_sym* find_intrinsic_function(std::string_view name, gfc_symbol* symbol) {
  if (symbol == nullptr) return gfc_find_function(std::string(name).c_str());
  if (symbol->attr.intrinsic && symbol->intmod_sym_id != 0 && !symbol->attr.subroutine) {
    return gfc_intrinsic_function_by_id(gfc_isym_id_by_intmod_sym(symbol));
  }
  return gfc_find_function(symbol->name);
}

// DREAL shares the identifier of REAL and comes before it, so the first is not always the generic.
const gfc_intrinsic_sym& generic_of(const gfc_intrinsic_sym& function) {
  if (function.id == GFC_ISYM_REAL) return *gfc_find_function("real");
  if (function.generic) return function;
  if (function.id == GFC_ISYM_ATAN2) return *gfc_find_function("atan2");
  return *gfc_intrinsic_function_by_id(function.id);
}

const gfc_intrinsic_sym& with_two_arguments(const gfc_intrinsic_sym& generic) {
  const std::string name = generic.name;
  if (name != "atan" && name != "atand" && name != "atanpi") return generic;
  return *gfc_find_function(("atan2" + name.substr(strlen("atan"))).c_str());
}

void name_arguments(const gfc_intrinsic_sym& intrinsic, std::vector<Argument>& arguments) {
  const bool is_variadic = intrinsic.id == GFC_ISYM_MAX || intrinsic.id == GFC_ISYM_MIN;
  const gfc_intrinsic_arg* dummy = intrinsic.formal;
  for (size_t at = 0; at < arguments.size() && arguments[at].name.empty(); ++at) {
    Argument& argument = arguments[at];
    // SUM and its like have a second form without DIM, in which MASK takes its place.
    if (dummy != nullptr && dummy->next != nullptr && strcmp(dummy->name, "dim") == 0 &&
        strcmp(dummy->next->name, "mask") == 0 && argument.value != nullptr &&
        argument.value->type != Type::Integer) {
      dummy = dummy->next;
    }
    argument.name = is_variadic || dummy == nullptr ? "a" + std::to_string(at + 1) : dummy->name;
    if (dummy != nullptr) dummy = dummy->next;
  }
  std::stable_sort(arguments.begin(), arguments.end(), [&](const Argument& a, const Argument& b) {
    return position_of(intrinsic, a.name) < position_of(intrinsic, b.name);
  });
}

gfc_symbol* function_called_by(gfc_expr* node) {
  if (node->expr_type != EXPR_FUNCTION || node->value.function.isym != nullptr) return nullptr;
  if (const gfc_component* binding = gfc_get_proc_ptr_comp(node)) return binding->ts.interface;
  if (node->value.function.esym != nullptr) return node->value.function.esym;
  return node->symtree != nullptr ? node->symtree->n.sym : nullptr;
}

}  // namespace gfunits::trees
