// Small helpers for gfortran's symbol tables.
#pragma once

#include "plugin/gcc/gcc.h"

namespace gfunits::native {

// In the order of their names.
template <typename Visit>
void for_each_node(gfc_symtree* root, const Visit& visit) {
  if (root == nullptr) return;
  for_each_node(root->left, visit);
  visit(*root);
  for_each_node(root->right, visit);
}

// The scope whose names this one sees by host association, if any.
inline gfc_namespace* visible_host(const gfc_namespace* scope) {
  const gfc_symbol* procedure = scope->proc_name;
  const bool is_closed =
      !scope->has_import_set && procedure != nullptr && procedure->attr.if_source == IFSRC_IFBODY;
  return is_closed ? nullptr : scope->parent;
}

inline gfc_symtree* find_node(gfc_namespace* scope, const std::string& name) {
  for (; scope != nullptr; scope = visible_host(scope)) {
    if (gfc_symtree* node = gfc_find_symtree(scope->sym_root, name.c_str())) return node;
  }
  return nullptr;
}

// As Entity::key spells it.
inline std::string key_in(const char* module, const char* name) {
  std::string key = module == nullptr ? "" : module;
  std::replace(key.begin(), key.end(), '.', '@');
  return key + "::" + name;
}

}  // namespace gfunits::native
