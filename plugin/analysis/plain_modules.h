// Modules whose files hold no facts although they, or modules that they use, have units.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "plugin/native/generics/released_generics.h"

namespace gfunits {

// How much of a module file annotated_source_of() needs.
inline constexpr size_t kHeadOfModuleFile = 1024;

struct ModuleSource {
  std::string path;
  std::string text;
};

// The source that the module file at `path` was made from, if it lies beside that file, in one of
// the folders, or in the current one.
std::optional<ModuleSource> source_of(const std::string& path, std::string_view head,
                                      const std::vector<std::string>& include_folders);

// Most modules without facts have no units, and need no mention. The exception is one whose source
// lies in plain sight and holds directives. Gives the name of that source.
std::optional<std::string> annotated_source_of(const std::string& path, std::string_view head,
                                               const std::vector<std::string>& include_folders);

// The modules that have set apart specifics of the generics in the text of a module file. The
// names that lowering adds give them away.
std::vector<std::string> origins_of_generics(std::string_view text);

// Whether the module file at `path`, which has no facts, holds such generics of other modules.
bool passes_on_generics(const std::string& module, const std::string& path,
                        const native::ModuleFinder& find_file);

// What a Facts::Reader gives for a module file with or without facts.
std::optional<std::string> facts_in(const std::string& module, std::string_view file,
                                    const native::ModuleFinder& find_file);

}  // namespace gfunits
