// Where gfortran finds modules and included files, and where it writes modules.
#pragma once

#include <optional>
#include <string>
#include <vector>

namespace gfunits {

// Lets USE find the modules that come with the plugin, after all of the user's.
void add_shipped_modules(const std::string& plugin_path);

// The path of the file that gfortran would read for a module, or for a submodule "ancestor@name".
std::optional<std::string> find_module_file(const std::string& module);

// The folders in which gfortran looks for included files, that of the source first.
std::vector<std::string> include_folders();

// The bytes of a source file, by the name that gfortran's messages give it.
std::optional<std::string> read_source_file(const std::string& name);

// Makes standard input a file that can be read twice, if the source is to come from there.
void keep_standard_input();

// Empty, or ending in a slash.
std::string module_output_folder();

// From now on gfortran writes modules into `folder` and looks there first. It becomes the current
// folder, as nothing else precedes that one in the search. On failure the cause is in errno.
bool divert_module_output(const std::string& folder);

}  // namespace gfunits
