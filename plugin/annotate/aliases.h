// The aliases that each scope can see (D4), and their way through module files.
#pragma once

#include <map>
#include <string>
#include <string_view>
#include <unordered_map>

#include "plugin/facts/facts.h"
#include "plugin/model/program.h"
#include "plugin/units/unit_table.h"

namespace gfunits {

struct Alias {
  UnitExpression unit;
  bool is_any = false;
  bool is_ambiguous = false;  // Two used modules give the name different meanings.
  Span where = {};            // Unknown for one from another file.
};

// Definitions and look-ups must come in source order: an alias is visible from its definition on.
// A null scope is the file.
class Aliases {
 public:
  Aliases(const Program& program, UnitTable& units, Facts& facts);

  // Returns the definition in the same scope that this one contradicts, which stays; else null.
  const Alias* define(const Scope* scope, std::string_view name, Alias alias);
  const Alias* find(const Scope* scope, std::string_view name);

  // Adds a fact for each module in the file that passes aliases on.
  void store();
  // The used modules whose stored aliases could not be read.
  [[nodiscard]] const std::vector<std::string>& damaged_modules() const { return damaged_; }

 private:
  using Table = std::map<std::string, Alias, std::less<>>;

  [[nodiscard]] bool agree(const Alias& first, const Alias& second) const;
  const Table& imported(const Scope& scope);
  Table exported(const Scope& module);
  Table load(const std::string& module);
  bool load_alias(std::string_view text, Table& table);

  UnitTable& units_;
  Facts& facts_;
  std::map<std::string, const Scope*> modules_;  // Those in this file.
  std::unordered_map<const Scope*, Table> defined_;
  std::unordered_map<const Scope*, Table> imported_;
  std::vector<std::string> damaged_;
};

}  // namespace gfunits
