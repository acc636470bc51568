// The directives that take the place of native syntax in standard Fortran.
#pragma once

#include "plugin/native/meaning/binding.h"
#include "plugin/native/native.h"

namespace gfunits::native {

// The native units that directives name, by the first statement of their scope and their spelling.
using NamedInDirectives = std::map<std::pair<int, std::string>, const Definition*>;

// Adds the directives and the shipped modules. `exempt` are the statements to be left unchecked.
void complete_standard_form(const NativeFile& file, const Bindings& bindings,
                            const NamedInDirectives& named, const std::set<int>& exempt,
                            StandardForm& form);

}  // namespace gfunits::native
