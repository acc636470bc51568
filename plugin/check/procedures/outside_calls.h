// Calls of procedures that a units file describes, such as those of BLAS and MPI (L2, L3).
#pragma once

#include "plugin/check/context.h"
#include "plugin/units/outside_signature.h"

namespace gfunits {

// Null if there is none, or if the procedure has a definition or units of the user's own.
const OutsideSignature* outside_signature_of(Context& context, const Expr& call);

// What the signature says of one of the call's arguments. Null if nothing.
const OutsideSignature::Place* place_of(const OutsideSignature& signature, const Expr& call,
                                        std::size_t argument);

Value evaluate_outside_call(Context& context, const Expr& call, const OutsideSignature& signature);

}  // namespace gfunits
