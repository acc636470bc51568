// Finds the unit in the description of an entity, which may have several lines and many brackets.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "plugin/annotate/comments/spelling.h"
#include "plugin/scan/statement.h"

namespace gfunits {

// A stretch of one comment.
struct Passage {
  const Comment* comment = nullptr;
  std::string_view text;
};

struct Description {
  enum class Subject {
    Real,
    Integer,   // Often an index or a flag of something whose unit the comment gives.
    Result,    // A comment on the FUNCTION statement.
    Function,  // What the function does, so the unit may be that of an argument.
  };

  std::vector<Passage> passages;
  Subject subject = Subject::Real;
  std::vector<std::string_view> extents = {};   // The names in its declaration's parentheses.
  std::vector<std::string_view> names = {};     // Of the entities that it describes.
  std::vector<std::string_view> operands = {};  // Beside an assignment: the names in the value.
};

struct DescribedUnit {
  Spelled::Kind kind = Spelled::Kind::Prose;
  std::vector<LooseFactor> factors = {};
  std::string text = {};
  Span where = {};
  const char* reason = nullptr;
};

DescribedUnit read_description(const Description& description, const Dialect& dialect);

}  // namespace gfunits
