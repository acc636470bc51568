#include "plugin/gcc/io/names.h"

#include "plugin/gcc/gcc.h"

namespace gfunits {

IoName look_up_for_io(std::string_view name) {
  const std::string key(name);
  const gfc_symtree* found = nullptr;
  for (gfc_namespace* scope = gfc_current_ns; scope != nullptr && found == nullptr;
       scope = scope->parent)
    found = gfc_find_symtree(scope->sym_root, key.c_str());
  const gfc_symbol* symbol = found != nullptr ? found->n.sym : nullptr;
  if (symbol == nullptr) return {};
  const gfc_expr* value = symbol->attr.flavor == FL_PARAMETER ? symbol->value : nullptr;
  if (value == nullptr || value->expr_type != EXPR_CONSTANT || value->ts.type != BT_CHARACTER)
    return {symbol->attr.flavor == FL_NAMELIST, std::nullopt};
  const gfc_char_t* text = value->value.character.string;
  return {false, std::string(text, text + value->value.character.length)};
}

}  // namespace gfunits
