// What a mismatch says about the names of its units: whose each is, and how it was read.
#pragma once

#include <string>

#include "plugin/check/context.h"

namespace gfunits {

// Adds to the texts of two units that look alike, but are not, what tells them apart.
void tell_apart(Context& context, const Term& left, const Term& right, std::string& left_text,
                std::string& right_text);

// Adds a note for each name in a resolved quotient that the user may have meant otherwise. True
// if the names are the cause: another reading would agree, or one name stands for two units.
bool explain_names(Context& context, const Term& quotient, Finding& finding);

}  // namespace gfunits
