#include "plugin/report/links.h"

#include <map>
#include <set>
#include <tuple>

namespace gfunits::report {
namespace {

// The facts with these keys, and all that they need.
std::vector<Fact> closure(const Facts& facts, std::vector<std::string> keys) {
  std::vector<Fact> found;
  std::set<std::string> seen;
  while (!keys.empty()) {
    const Fact* fact = seen.insert(keys.back()).second ? facts.find(keys.back()) : nullptr;
    keys.pop_back();
    if (fact == nullptr) continue;
    found.push_back(*fact);
    keys.insert(keys.end(), fact->needs.begin(), fact->needs.end());
  }
  return found;
}

PortableUnit to_portable(const SolvedUnit& solved, const Analysed& file) {
  PortableUnit result;
  result.text = solved.text;
  result.meaning = file.units.meaning(solved.unit).without_angle().encode();
  result.rests_on_comment = solved.rests_on_comment;
  const auto& factors = solved.unit.factors;
  const bool is_lone_name = factors.size() == 1 && factors.front().exponent == 1;
  result.zero = is_lone_name ? file.units[factors.front().unit].zero.to_string() : "0";
  std::vector<std::string> needs;
  for (const auto& [unit, exponent] : factors)
    result.words.push_back({file.units.encode(unit, needs), exponent});
  result.facts = closure(file.facts, needs);
  return result;
}

void learn(const std::vector<Fact>& news, Facts& facts) {
  for (const Fact& fact : news)
    if (facts.find(fact.key) == nullptr) facts.add(fact);
}

StatedUnit from_portable(const PortableUnit& unit, const Entity& entity, UnitTable& units) {
  StatedUnit stated;
  stated.way = unit.rests_on_comment ? StatedUnit::Way::Comment : StatedUnit::Way::Directive;
  stated.text = unit.text;
  stated.where = entity.declared;
  for (const auto& [word, exponent] : unit.words)
    stated.unit.factors.push_back({units.decode(word).value(), exponent});
  return stated;
}

bool may_be_defined_elsewhere(const Entity& entity) {
  return entity.kind == Entity::Kind::Procedure && entity.definition == nullptr &&
         !entity.is_dummy && !entity.is_pointer &&
         (entity.body == nullptr || entity.body->kind == Scope::Kind::InterfaceBody);
}

void add_externals(const Analysed& file, const Locator& locator, Report& report) {
  for (const Scope* unit : file.program.units) {
    report.has_main_program |= unit->kind == Scope::Kind::Program;
    if (unit->kind != Scope::Kind::Procedure) continue;
    for (const Entity* procedure : unit->procedures) {
      if (procedure->is_stand_in) continue;
      report.externals.push_back({procedure->name, locator.place(procedure->declared),
                                  closure(file.facts, {"::" + procedure->name})});
    }
  }
  std::set<std::string> called;
  for (const Entity& entity : file.program.entities)
    if (may_be_defined_elsewhere(entity)) called.insert(entity.name);
  report.called_externals.assign(called.begin(), called.end());
}

std::unordered_map<const Entity*, StatedUnit> settled_units(
    const std::vector<CommonMember>& members, const Program& program, UnitTable& units,
    Facts& facts) {
  std::map<std::tuple<std::string, long, long>, const PortableUnit*> settled;
  for (const CommonMember& member : members) {
    learn(member.unit.facts, facts);
    settled[{member.block, member.offset, member.size}] = &member.unit;
  }
  std::unordered_map<const Entity*, StatedUnit> stated;
  for_each_common_member(program, [&](const CommonBlock& block, const CommonBlock::Member& member) {
    const auto found = settled.find({block.name, member.offset, member.size});
    if (found != settled.end())
      stated.emplace(member.entity, from_portable(*found->second, *member.entity, units));
  });
  return stated;
}

std::vector<CommonMember> common_members(const Analysed& file, const Locator& locator,
                                         bool counts_comments) {
  const auto& units =
      counts_comments ? file.solution.entities : file.solution.common_without_comments;
  std::vector<CommonMember> members;
  for_each_common_member(
      file.program, [&](const CommonBlock& block, const CommonBlock::Member& member) {
        const auto solved = units.find(member.entity);
        if (solved == units.end() || solved->second.is_any) return;
        const bool is_open = !solved->second.unit.variables.empty();
        const StatedUnit* own = own_statement(file.annotations, *member.entity);
        const bool is_stated =
            own != nullptr && (counts_comments || own->way != StatedUnit::Way::Comment);
        members.push_back({block.name, member.offset, member.size, locator.spelling(*member.entity),
                           locator.place(member.entity->declared), is_stated, is_open,
                           is_open ? PortableUnit{} : to_portable(solved->second, file),
                           locator.directive_anchor(*member.entity)});
      });
  return members;
}

}  // namespace

const StatedUnit* own_statement(const Annotations& annotations, const Entity& entity) {
  const auto found = annotations.stated.find(&entity);
  const bool is_own = found != annotations.stated.end() && annotations.assumed.count(&entity) == 0;
  return is_own ? &found->second : nullptr;
}

void apply_request(const Request& request, const Program& program, UnitTable& units, Facts& facts,
                   Annotations& annotations) {
  learn(request.facts, facts);
  for (auto& [entity, unit] : settled_units(request.common_members, program, units, facts))
    if (annotations.stated.emplace(entity, std::move(unit)).second)
      annotations.assumed.insert(entity);
  annotations.assumed_without_comments =
      settled_units(request.common_without_comments, program, units, facts);
}

void add_links(const Analysed& file, const Locator& locator, Report& report) {
  add_externals(file, locator, report);
  report.common_members = common_members(file, locator, true);
  report.common_without_comments = common_members(file, locator, false);
}

}  // namespace gfunits::report
