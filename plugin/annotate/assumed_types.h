// L1: a TYPE(*) dummy argument that has a unit is checked as a real is.
#pragma once

#include "plugin/model/program.h"
#include "plugin/units/annotations.h"

namespace gfunits {

// One without a unit stays as it is, and takes anything.
inline void make_assumed_types_numeric(Program& program, const Annotations& annotations) {
  bool has_any = false;
  for (Entity& entity : program.entities) {
    if (!entity.is_assumed_type || annotations.stated.count(&entity) == 0) continue;
    entity.type = Type::Real;
    has_any = true;
  }
  if (!has_any) return;
  for (Expr& expr : program.expressions)
    if (expr.kind == Expr::Kind::Reference && expr.entity && expr.entity->is_assumed_type)
      expr.type = expr.entity->type;
}

}  // namespace gfunits
