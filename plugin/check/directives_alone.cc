#include "plugin/check/directives_alone.h"

#include <algorithm>
#include <map>

#include "plugin/check/walk.h"

namespace gfunits {
namespace {

using Way = StatedUnit::Way;

// Finds the statement that a finding stands in, as two checks may blame different lines of it.
class StatementStarts {
 public:
  explicit StatementStarts(const Program& program) {
    for (const Scope& scope : program.scopes)
      for (const Block* block : {&scope.specification, &scope.body})
        for_each_statement(*block, [&](const Statement& statement) {
          for (int line = statement.span.begin.line; line <= statement.span.end.line; ++line)
            first_lines_.try_emplace(line, statement.span.begin.line);
        });
  }

  [[nodiscard]] int line_of(const Finding& finding) const {
    const auto found = first_lines_.find(finding.where.begin.line);
    return found != first_lines_.end() ? found->second : finding.where.begin.line;
  }

 private:
  std::map<int, int> first_lines_;
};

}  // namespace

DirectivesAlone::DirectivesAlone(const Program& program, const Annotations& annotations,
                                 const Options& options, const Facts& facts)
    : program_(program),
      annotations_(annotations),
      options_(options),
      meets_comments_(options.comments),
      meets_directives_(options.all || annotations.may_hold_directives ||
                        !annotations.native_units.empty()) {
  for (const Scope& scope : program.scopes)
    for (const std::string& module : scope.used_modules) {
      const auto is_it = [&](const Scope* unit) { return unit->name == module; };
      const Fact* fact = facts.find(module + "::");
      if (fact == nullptr || std::any_of(program.units.begin(), program.units.end(), is_it))
        continue;
      meets_comments_ |= !fact->text.empty();
      meets_directives_ |= fact->text != kAnalysedOnlyForComments;
    }
}

Options DirectivesAlone::options() const {
  Options plain = options_;
  plain.comments = plain.show = false;
  return plain;
}

Annotations DirectivesAlone::annotations() const {
  Annotations plain = annotations_;
  for (const auto& [entity, stated] : annotations_.stated) {
    const bool is_assumed = annotations_.assumed.count(entity) != 0;
    if (stated.way != Way::Comment && !is_assumed) continue;
    if (may_be_strict() && !is_assumed)
      plain.stated.at(entity).is_any = true;
    else
      plain.stated.erase(entity);
  }
  plain.stated.insert(plain.assumed_without_comments.begin(), plain.assumed_without_comments.end());
  return plain;
}

StoredUnits::View DirectivesAlone::view() const {
  return may_be_strict() ? StoredUnits::View::DirectivesAloneOrAny
                         : StoredUnits::View::DirectivesAlone;
}

// The strict rules would take a documented entity as UNITLESS, and a mismatch with that proves
// nothing. So there it fits any unit.
bool DirectivesAlone::may_be_strict() const {
  return options_.rules == RuleChoice::Strict ||
         (options_.rules == RuleChoice::Auto && !annotations_.native_units.empty());
}

void DirectivesAlone::mark_modules(Facts& facts) const {
  if (!meets_comments_) return;
  for (const Scope* unit : program_.units)
    if (unit->kind == Scope::Kind::Module || unit->kind == Scope::Kind::Submodule)
      facts.add({unit->name + "::",
                 meets_directives_ ? kAnalysedWithComments : kAnalysedOnlyForComments});
}

void DirectivesAlone::restore(Findings proven, Findings& findings, std::size_t first) const {
  if (proven.empty()) return;
  const StatementStarts starts(program_);
  std::multimap<std::pair<int, Code>, std::size_t> known;
  for (std::size_t i = first; i < findings.size(); ++i)
    known.emplace(std::pair(starts.line_of(findings[i]), findings[i].code), i);
  for (Finding& finding : proven) {
    // A comment may well be what chooses a specific.
    if (finding.code == Code::NoSpecific) continue;
    finding.rests_on_directives_alone = true;
    const auto [same, end] = known.equal_range({starts.line_of(finding), finding.code});
    const bool is_known = same != end;
    // Builds with comments have passed where only this check finds something.
    if (finding.severity == Severity::Error &&
        (!is_known || findings[same->second].severity != Severity::Error)) {
      finding.severity = Severity::Warning;
      finding.notes.push_back(
          {finding.where, "this rests on no comment; without 'comments' it is an error"});
    }
    if (is_known) {
      findings[same->second] = std::move(finding);
      known.erase(same);
    } else {
      findings.push_back(std::move(finding));
    }
  }
}

}  // namespace gfunits
