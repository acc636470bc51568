// What joins files without a module between them: external procedures and COMMON blocks.
#pragma once

#include "plugin/report/locator.h"
#include "plugin/report/report_builder.h"

namespace gfunits::report {

// What the file itself states about an entity, or null. A unit from apply_request() is not that.
const StatedUnit* own_statement(const Annotations& annotations, const Entity& entity);

template <typename Visit>
void for_each_common_member(const Program& program, Visit visit) {
  for (const Scope& scope : program.scopes)
    for (const CommonBlock& block : scope.common_blocks)
      for (const CommonBlock::Member& member : block.members)
        if (is_numeric(member.entity->type)) visit(block, member);
}

void add_links(const Analysed& file, const Locator& locator, Report& report);

}  // namespace gfunits::report
