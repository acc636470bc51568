// Which statements open, divide and end each executable construct, even in a broken file.
#pragma once

#include <map>
#include <vector>

#include "plugin/scan/statement.h"

namespace gfunits::stand_ins {

struct Construct {
  std::vector<int> parts;  // Its header, its branches and its END. A labelled DO may have no END.
  int last = -1;           // The statement at which it ends; negative if it never does.
};

class Constructs {
 public:
  explicit Constructs(const ScannedFile& file);

  // Null unless the statement is one of the parts of a construct.
  [[nodiscard]] const Construct* of(int statement) const;

 private:
  std::map<int, Construct> by_header_;
  std::map<int, int> headers_;  // By part.
};

bool opens_construct(const ScannedStatement& statement);
// Whether it divides or ends one.
bool continues_construct(const ScannedStatement& statement);

// The tokens of a DO statement after its keyword and its label.
int loop_control_at(const ScannedStatement& statement);

}  // namespace gfunits::stand_ins
