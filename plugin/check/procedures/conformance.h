// Checks that a procedure fits the interface through which it is called.
#pragma once

#include <vector>

#include "plugin/check/procedures/signatures.h"

namespace gfunits {

// Of a procedure that is an actual argument or a pointer's target. Null when nothing is known.
const Signature* signature_of_actual(Context& context, const Expr& actual);

// `dummy` is a slot of `instance`, and `actual` the procedure that is passed to it.
void check_procedure_argument(Context& context, const Slot& dummy, const Instance& instance,
                              const Expr& actual);
// Checks the target of a procedure pointer, in an assignment or an initialisation.
void check_procedure_target(Context& context, const Entity& pointer, const Expr& target);
void check_override(Context& context, const Override& override);
// Checks an interface body against the definition of its external procedure.
void check_against_definition(Context& context, const Entity& procedure);

// Gives the dummies of a separate module procedure the units of its interface.
void adopt_interface(Context& context, const Entity& procedure);

// N2113 5.11 and 5.12: native units need an explicit interface. `definition` may be null.
void check_implicit_interface(Context& context, const Expr& call, const Signature* definition,
                              const std::vector<Value>& arguments);

}  // namespace gfunits
