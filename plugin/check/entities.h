// The unit of each entity: stated, read from a module file, or an unknown.
#pragma once

#include "plugin/check/context.h"

namespace gfunits {

Rules rules_of(const Context& context, const Scope& scope);

// How many procedures deep the scope is.
int level_of(const Scope& scope);

// The scope itself, or for a construct the one whose statements it is among.
const Scope& enclosing_unit(const Scope& scope);

// The allowance that covers the entity if no unit is stated for it.
Allowance allowance_for(const Entity& entity);

// The slot of a data entity, which is made on first use. The reference stays valid.
Slot& slot_of(Context& context, const Entity& entity);
// The slot of the entity that a Reference names, or of its live range there.
Slot& slot_of(Context& context, const Expr& reference);

// A stated unit, with its variables as they are meant in `scope`.
Term term_of(Context& context, const StatedUnit& stated, const Scope* scope);

// The slot of a number with that unit, or of one binding of an object.
Slot stated_slot(Context& context, const Entity& entity, const StatedUnit& stated);
Slot unknown_slot(Context& context, const Entity& entity);

// The unit variable of that name that belongs to the procedure.
Atom own_unit_variable(Context& context, const Scope& procedure, const std::string& name);

// Whether a unit that is stated in the scope has that variable.
bool states_unit_variable(const Context& context, const Scope& scope, const std::string& name);

// The unit of a reference to what the slot describes.
Value value_of(const Context& context, const Slot& slot);

}  // namespace gfunits
