// A SEQUENCE or BIND(C) type may be defined more than once. gfortran takes the definitions for one
// type, so wherever a value passes from one to another their components need equal units.
#pragma once

#include <string>

#include "plugin/check/context.h"

namespace gfunits {

// Covers the values that the statement passes on.
void compare_redefined_types(Context& context, const Statement& statement);
// Covers the scope's overriding bindings, and an interface body against its definition.
void compare_redefined_types(Context& context, const Scope& scope);
// Covers two objects that have the same layout.
void compare_redefined_types(Context& context, Span where, const Entity& one, const Entity& other);

// Whether both are of such types, and their components lie over each other one to one.
bool have_same_layout(const Entity& one, const Entity& other);

// Stores the units in those types of a procedure's dummies and result that callers in other files
// cannot look up. `key` is that of the procedure. The third component of its second dummy is
// "KEY(2)%3", and the result counts as dummy 0.
void store_redefined_types(Context& context, const Entity& procedure, const std::string& key);

}  // namespace gfunits
