#include "plugin/analysis/relayed_units.h"

#include <algorithm>
#include <set>

#include "plugin/scan/characters.h"

namespace gfunits {
namespace {

bool is_real_argument(const Argument& argument) {
  return argument.value != nullptr && argument.value->type == Type::Real;
}

bool may_have_units(const Expr& use) {
  return use.entity != nullptr && (use.kind == Expr::Kind::Call || is_numeric(use.entity->type));
}

// Only the file of its module tells whether units choose among the specifics of a generic (N8).
bool may_be_generic_by_unit(const Expr& use) {
  return use.kind == Expr::Kind::Call && use.name != use.entity->name &&
         std::any_of(use.arguments.begin(), use.arguments.end(), is_real_argument);
}

bool has_facts(const std::string& module, const Facts::Reader& reader) {
  Facts own(reader);
  own.load(module);
  return own.is_known(module);
}

bool is_mentioned(const std::string& module, const Findings& findings) {
  return std::any_of(findings.begin(), findings.end(), [&](const Finding& finding) {
    return (finding.code == Code::UnreadableFacts || finding.code == Code::GenericIncomplete) &&
           finding.message.find(quoted(module)) != std::string::npos;
  });
}

}  // namespace

void note_lost_units(const AnalysisInput& input, const Program& program, const Facts& facts,
                     const Facts::Reader& reader, native::FrontEnd& front_end, Findings& findings) {
  std::set<std::string> settled(input.survey.used_modules.begin(), input.survey.used_modules.end());
  std::set<std::string> missing;
  for (const Expr& use : program.expressions) {
    if (!may_have_units(use) || use.entity->scope != nullptr || use.entity->is_stand_in) continue;
    const std::string module = use.entity->key.substr(0, use.entity->key.find("::"));
    if (!is_letter(byte_at(module, 0)) || settled.count(module) != 0) continue;
    std::string message;
    if (!facts.is_known(module) && (missing.count(module) != 0 || !front_end.file_of(module))) {
      missing.insert(module);
      if (!input.may_need_edits || !may_be_generic_by_unit(use)) continue;
      message = "the choice of a specific of " + quoted(use.name) +
                " went unchecked: the file of module " + quoted(module) +
                " is missing; add its folder with -I";
    } else if (!facts.is_known(module) && has_facts(module, reader)) {
      message = "uses of module " + quoted(module) +
                " went unchecked, as it comes through a module that was compiled without the " +
                "plugin; compile that one with it";
    }
    settled.insert(module);
    if (!message.empty() && !is_mentioned(module, findings))
      findings.push_back({Code::ModuleWithoutFacts, use.focus, message});
  }
}

}  // namespace gfunits
