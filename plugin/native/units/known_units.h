// The native units that a file can reach, and their stored form.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "plugin/facts/facts.h"
#include "plugin/native/units/definition.h"

namespace gfunits::native {

class Definitions {
 public:
  explicit Definitions(Facts& facts) : facts_(facts) {}

  // Null unless the key is that of a unit. The pointer stays valid.
  const Definition* find(const std::string& key);
  // The atomic or conversion unit that a dimension of an atomic form stands for.
  const Definition* find_atom(const std::string& dimension);
  // All that are defined in the same scope, itself included; none for a shipped unit.
  std::vector<const Definition*> beside(const std::string& key);

  // Records it as a fact too.
  const Definition* add(Definition definition);

  // Once their scopes are complete, says which of the added units belong together.
  void record_rosters();

 private:
  Facts& facts_;
  std::map<std::string, Definition> known_;
  std::map<std::string, std::vector<std::string>> rosters_;
};

}  // namespace gfunits::native
