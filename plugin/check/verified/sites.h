// The sites of a statement: the operands beside which a wrong factor could stand.
#pragma once

#include <vector>

#include "plugin/model/program.h"

namespace gfunits {

// How much a site has to say about whether its statement is verified.
enum class Standing {
  Passive,   // Nothing: it is assigned to, or only named.
  Spare,     // It counts if no site is required: an integer, or the x of `x > 0`.
  Required,  // A wrong factor beside it has to give a finding.
};

struct Sites {
  std::vector<std::pair<const Expr*, Standing>> operands;
  // It assigns, compares, passes or does arithmetic on real or complex variables.
  bool is_checkable = false;
};

Sites sites_of(const Statement& statement);

inline bool is_real_or_complex(Type type) { return type == Type::Real || type == Type::Complex; }

}  // namespace gfunits
