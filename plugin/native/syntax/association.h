// Unit names in USE, IMPORT, access and INTRINSIC statements, and what a module passes on.
#pragma once

#include "plugin/native/native.h"
#include "plugin/native/syntax/native_file.h"

namespace gfunits::native {

// Each adds to `edits` what the analysis needs.
void read_use(NativeFile& file, int statement, Edits& edits);
void read_submodule(NativeFile& file, int statement, Edits& edits);
void read_name_list(NativeFile& file, int statement, Edits& edits);

// What a module and those that it uses have set apart.
std::vector<SetApart> stored_set_apart(const Facts& facts, const std::string& module);

// Finds the units in the lists of the USE statements whose modules gfortran has just loaded.
void settle_uses(NativeFile& file);

// Records the fact that exports_native_syntax() asks for, with what the module's users must know.
void export_native_syntax(const NativeFile& file, const Region& module,
                          const std::vector<SetApart>& set_apart);

// Takes the units out of the USE statements, and brings in the aliases that are wanted.
void lower_uses(const NativeFile& file, const std::set<std::string>& called_aliases,
                OutputEdits& edits);

}  // namespace gfunits::native
