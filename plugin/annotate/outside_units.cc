#include "plugin/annotate/outside_units.h"

#include "plugin/annotate/places.h"

namespace gfunits {
namespace {

void add_members(const Scope& scope, Members& members) {
  for (const Entity* procedure : scope.procedures) {
    for (const Entity* dummy : procedure->dummies) {
      if (dummy != nullptr) members.insert({{procedure->name, dummy->name}, dummy});
    }
    if (const Entity* result = procedure->result)
      members.insert({{procedure->name, result->name}, result});
  }
  for (const Entity* entity : scope.entities) {
    if (entity->kind == Entity::Kind::DerivedType) {
      for (const Entity* component : entity->components)
        members.insert({{entity->name, component->name}, component});
    } else if (scope.kind == Scope::Kind::Module && entity->kind != Entity::Kind::Component) {
      members.insert({{scope.name, entity->name}, entity});
    }
  }
}

}  // namespace

Members members_of(const Program& program) {
  Members members;
  for (const Scope& scope : program.scopes) add_members(scope, members);
  return members;
}

std::vector<BoundUnit> bind_outside_units(const std::vector<OutsideUnit>& units,
                                          const Program& program, Findings& findings) {
  if (units.empty()) return {};
  const Members members = members_of(program);
  std::vector<BoundUnit> bound;
  Findings stale;
  for (const OutsideUnit& unit : units) {
    const size_t count = bound.size();
    const auto [first, last] = members.equal_range({unit.owner, unit.name});
    for (auto member = first; member != last; ++member) {
      const Entity* entity = unit_bearer(member->second);
      if (entity != nullptr && entity->scope != nullptr &&
          unit.type.value_or(entity->type) == entity->type) {
        bound.push_back({entity, &unit});
      }
    }
    if (bound.size() > count) continue;
    stale.push_back({Code::UnreadComment, unit.where,
                     quoted(unit.unit) + " was not read: the source has no " + quoted(unit.name) +
                         (first == last ? "" : " of that type") + " in " + quoted(unit.owner)});
  }
  if (bound.empty()) {
    stale = {unusable_side_file(units.front().where,
                                "it describes nothing that the source declares; the first is " +
                                    quoted(units.front().name) + " in " +
                                    quoted(units.front().owner))};
  }
  findings.insert(findings.end(), stale.begin(), stale.end());
  return bound;
}

Finding unusable_side_file(Span where, const std::string& cause) {
  Finding finding = {Code::UnreadComment, where, "the units in this file went unchecked: " + cause};
  finding.severity = Severity::Warning;
  return finding;
}

}  // namespace gfunits
