// The syntax of units files (L3), which docs/libraries.md describes: headings that name modules,
// types and procedures, and below each the directives that its source would hold.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "plugin/model/finding.h"

namespace gfunits {

// All names are in lower case.
struct UnitsFile {
  using Names = std::vector<std::string>;

  // One name of a directive.
  struct Statement {
    std::string name;
    Span name_at;
    std::string unit;
    Span unit_at;
  };

  // A heading and what stands below it.
  struct Section {
    enum class Kind { Module, Type, Program, Procedure };

    Kind kind = Kind::Module;
    Span where;
    Names owners;
    std::optional<Names> arguments = {};
    std::string result = {};
    std::vector<Statement> statements = {};
    Names written = {};
    Names factors = {};
    Names replaced = {};
    Names condition = {};  // An argument, and then the constants for which the units hold.
  };

  // A directive that defines aliases, with its `!=`.
  struct AliasLine {
    std::string text;
    Position start;
  };

  std::vector<Section> sections;
  std::vector<AliasLine> aliases;
  Names sentinels;  // Constants that are passed in place of data, such as MPI_IN_PLACE.
  Findings findings;
  bool is_beside_source = false;  // Else it serves many sources, each of which has a part of it.
};

// Takes any bytes. Its lines count from `first_line`.
UnitsFile read_units_file(std::string_view text, int first_line);

}  // namespace gfunits
