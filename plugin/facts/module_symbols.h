// The symbols and generics in the text that gfortran writes to a module file.
#pragma once

#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

namespace gfunits {

// The start of the record of a symbol: `12 'name' 'module' ...`.
struct SymbolRecord {
  std::string_view number;
  std::string_view name;
  std::string module;  // "m@s" for a submodule, and empty if it cannot be the name of one.
};

// Nothing unless the text begins with a record.
std::optional<SymbolRecord> read_symbol_record(std::string_view text);

struct StoredGeneric {
  std::string name;    // As this module calls it. Empty for an operator or the assignment.
  std::string module;  // The last one that has added to it, if the file tells.
  std::set<std::string> specifics;  // Each as "module::name".
};

// Those that the module exports.
std::vector<StoredGeneric> generics_in(std::string_view text);

}  // namespace gfunits
