// Questions about gfortran's symbols, types and constants.
#pragma once

#include "plugin/model/program.h"

#include "plugin/gcc/gcc.h"

namespace gfunits {

// In lower case: gfortran tells a type from its constructor by a capital.
std::string name_of(const gfc_symbol* symbol);
// See Entity::key.
std::string key_of(const gfc_symbol* symbol);
// The same form, from its two parts. The module may be null.
std::string key_in(const char* module, const char* name);
// The name of a module, or "ancestor@name" of a submodule.
std::string module_file_name(const char* name);

Entity::Kind kind_of(const gfc_symbol* symbol);
bool is_intrinsic(const gfc_symbol* symbol);
// Whether gfortran made the name up, as for a table of bindings or a temporary.
bool is_made_up(const char* name);
bool is_from_module_file(const gfc_symbol* symbol);

Type type_of(const gfc_typespec& type);
// Of TYPE or CLASS; for an instance of a parameterised type, that type. Null for any other.
gfc_symbol* derived_type_of(const gfc_typespec& type);
// The component that holds the data, shape and attributes of a CLASS entity; else null.
gfc_component* class_data_of(const gfc_typespec& type);
// The size of an object in bytes, without padding; 0 when unknown.
long size_of(const gfc_typespec& type, gfc_array_spec* shape);
// See Entity::value.
std::optional<double> value_of(const gfc_expr* constant);

// Looks a name up in this namespace alone; null when it is not there.
gfc_symbol* find_symbol(const gfc_namespace* symbols, std::string_view name);
gfc_symbol* find_derived_type(const gfc_namespace* symbols, std::string_view name);

// The scope whose names this one sees by host association, if any.
gfc_namespace* visible_host(const gfc_namespace* scope);
// Looks a name up in the scope, and then in the hosts that it sees.
gfc_symtree* find_node(gfc_namespace* scope, const std::string& name);

// Visits the nodes of a symbol tree in the order of their names.
template <typename Visit>
void for_each_node(gfc_symtree* node, const Visit& visit) {
  for (; node != nullptr; node = node->right) {
    for_each_node(node->left, visit);
    visit(*node);
  }
}

}  // namespace gfunits
