// Makes two units equal, by making their quotient 1.
#pragma once

#include "plugin/check/algebra/atoms.h"

namespace gfunits {

enum class Rules { Inferred, Strict };

// What the constants of a resolved term mean under the rules.
Unit meaning_under(const Atoms& atoms, const Term& resolved, Rules rules);

// Whether a resolved term is 1 as it stands.
bool is_unitless(const Atoms& atoms, const Term& resolved, Rules rules);

// False, with nothing changed, when the quotient cannot be 1. `reason` goes to the provenance.
bool unify(Atoms& atoms, const Term& quotient, Rules rules, int reason);

}  // namespace gfunits
