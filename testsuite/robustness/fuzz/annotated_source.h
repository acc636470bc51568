// Takes any bytes through the scanner and the readers of directives and comments.
#pragma once

#include <algorithm>
#include <map>
#include <string>

#include "plugin/annotate/annotate.h"
#include "plugin/scan/survey.h"
#include "testsuite/robustness/fuzz/target.h"

namespace gfunits::fuzz {

// A blank as the first byte chooses fixed form.
inline Source source_of(std::string_view text) {
  Source source;
  source.files = {"input"};
  source.form = text.substr(0, 1) == " " ? SourceForm::Fixed : SourceForm::Free;
  source.line_length = source.form == SourceForm::Fixed ? 72 : 132;
  source.openmp = true;
  while (!text.empty()) {
    const std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(text.size(), line.size() + 1));
    source.lines.push_back({std::string(line.substr(0, source.line_length)), std::string(line), 0,
                            static_cast<int>(source.lines.size()) + 1});
  }
  return source;
}

// In place of gfortran's trees: one module, in which each name is a real variable.
inline void declare_every_name(const ScannedFile& file, Program& program) {
  Scope& scope = program.scopes.emplace_back();
  scope.kind = Scope::Kind::Module;
  scope.name = "m";
  program.units = {&scope};
  std::map<std::string, const Entity*, std::less<>> names;
  for (const ScannedStatement& statement : file.statements) {
    scope.span = {file.statements.front().span.begin, statement.span.end};
    program.contexts.push_back({&scope, nullptr, true});
    for (const Token& token : statement.tokens) {
      if (token.kind != Token::Kind::Name || names.count(token.text) > 0) continue;
      Entity& entity = program.entities.emplace_back();
      entity.type = Type::Real;
      entity.name = token.text;
      entity.scope = &scope;
      entity.declared = token.span;
      scope.entities.push_back(names[entity.name] = &entity);
    }
  }
  program.find = [names](const Scope&, std::string_view name) {
    const auto found = names.find(name);
    return found == names.end() ? nullptr : found->second;
  };
}

inline void annotate_any(std::string_view text, const Options& options,
                         const OutsideUnits& outside = {}) {
  const Source source = source_of(text);
  const ScannedFile file = scan(source);
  Program program;
  declare_every_name(file, program);
  Facts facts(nullptr);
  UnitTable units;
  Annotations annotations;
  Findings findings;
  annotate(file, outside, program, options, nullptr, units, facts, annotations, findings);

  const Survey glance = survey(source);
  require(annotations.stated.empty() || glance.may_hold_directives ||
              (options.comments && (glance.may_document_units || !outside.empty())),
          "a file that states a unit is not passed straight through");
  for (const Finding& finding : findings) {
    const bool is_near_miss =
        finding.code == Code::DirectiveSyntax && finding.severity == Severity::Note;
    require(!is_near_miss || glance.may_hold_near_misses || glance.may_hold_directives,
            "a near miss is pointed out in any file");
    require(!outside.empty() || finding.where.end.line < static_cast<int>(source.lines.size()),
            "a finding lies in the source");
  }
}

}  // namespace gfunits::fuzz
