// Conflicts between the name of a unit and that of a procedure, a type, a generic or a variable.
#pragma once

#include "plugin/native/syntax/native_file.h"

namespace gfunits::native {

// Reports a FUNCTION, SUBROUTINE or TYPE statement that takes the name of a unit of its scope.
void check_opening_name(NativeFile& file, int statement);

// An INTERFACE or END INTERFACE statement, which may give a generic the name of a unit (C1215a).
void read_interface_statement(NativeFile& file, int statement, Edits& edits);

// Reports and deletes a statement such as DATA or EQUIVALENCE that names a unit of its scope.
void check_listed_names(NativeFile& file, int statement, Edits& edits);

// An internal procedure may hide a unit of a host further out, and its calls come before it. If the
// statement ends a specification part, this declares such procedures there.
void announce_internal_procedures(NativeFile& file, int statement, Edits& edits);

}  // namespace gfunits::native
