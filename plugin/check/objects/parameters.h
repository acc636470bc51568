// T1: the unit parameters of a type, and what each declaration of an object binds them to.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "plugin/check/context.h"

namespace gfunits {

// The unit variables of its components, sorted.
const std::vector<std::string>& parameters_of(Context& context, const Entity& type);

// Whether it is an object or a component whose type has unit parameters.
bool has_bindings(Context& context, const Entity& entity);

// What stands for a parameter in the units of components, until an object binds it.
Atom type_variable(Context& context, const std::string& name);

// Directives write a parameter with a quote and native syntax does not, but each binds the other's.
std::string bare_parameter(const std::string& name);

// The names of the unit variables in it, with those in its bindings.
std::vector<std::string> variables_in(const StatedUnit& stated);

// A slot with a binding for each parameter of the entity's type. Of Kind::None if there are none.
Slot bound_object(Context& context, const Entity& entity,
                  const std::function<Slot(const std::string& parameter)>& bind);

// The slot of an entity that is not numeric.
Slot object_slot(Context& context, const Entity& entity);

// Reports the directives and attributes that do not fit the type of their object.
void check_stated_bindings(Context& context);

}  // namespace gfunits
