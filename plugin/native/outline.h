// How a file's statements nest. It lets a definition see what follows it before gfortran has.
#pragma once

#include <deque>
#include <map>
#include <string>
#include <vector>

#include "plugin/scan/statement.h"

namespace gfunits::native {

struct Region {
  enum class Kind { Module, Submodule, Subprogram, OtherUnit, Block, Interface, Type };

  Kind kind = Kind::OtherUnit;
  std::string name;  // In lower case. Of a submodule, "ancestor@name".
  const Region* parent = nullptr;
  const Region* top = nullptr;  // The top-level program unit.
  std::vector<int> statements;  // Its own, with its first and last, but not those nested in it.

  // The unit definitions and the statements that could give a unit an attribute, by listed name.
  std::multimap<std::string_view, int> listings;

  [[nodiscard]] std::vector<int> statements_that_list(std::string_view name) const;
  [[nodiscard]] bool is_module() const { return kind == Kind::Module || kind == Kind::Submodule; }
  // The scoping unit that owns the names defined here.
  [[nodiscard]] const Region& scope() const {
    return (kind == Kind::Interface || kind == Kind::Type) && parent ? parent->scope() : *this;
  }
};

class Outline {
 public:
  explicit Outline(const ScannedFile& file);

  [[nodiscard]] const Region& region_of(int statement) const { return *owners_[statement]; }
  [[nodiscard]] const std::deque<Region>& regions() const { return regions_; }

 private:
  Region* open(const ScannedStatement& statement, const Region* parent);

  std::deque<Region> regions_;
  std::vector<const Region*> owners_;
};

}  // namespace gfunits::native
