#include "plugin/gcc/trees/intrinsic_symbols.h"

namespace gfunits::trees {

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

gfc_symbol* function_called_by(gfc_expr* node) {
  if (node->expr_type != EXPR_FUNCTION || node->value.function.isym != nullptr) return nullptr;
  if (const gfc_component* binding = gfc_get_proc_ptr_comp(node)) return binding->ts.interface;
  if (node->value.function.esym != nullptr) return node->value.function.esym;
  return node->symtree != nullptr ? node->symtree->n.sym : nullptr;
}

}  // namespace gfunits::trees
