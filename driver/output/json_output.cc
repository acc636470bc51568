#include "driver/output/json_output.h"

#include "driver/output/json_values.h"
#include "driver/output/render.h"

namespace gfunits::driver {
namespace {

constexpr int kFormatVersion = 1;

// The fields of a place, and then the others.
Json with_place(const report::Place& place, const Json& fields) {
  Json json = {{"file", to_utf8(place.file)}, {"line", place.line}, {"column", place.column}};
  json.update(fields);
  return json;
}

Json text_or_null(const std::string& text) { return text.empty() ? Json() : Json(to_utf8(text)); }

Json remark_json(const report::Remark& remark) {
  return with_place(remark.place, {{"message", to_utf8(remark.text)}});
}

Json finding_json(const report::Diagnostic& finding) {
  return with_place(finding.place, {{"severity", name_of(finding.severity)},
                                    {"code", name_of(finding.code)},
                                    {"message", to_utf8(finding.message)},
                                    {"scope", finding.scope},
                                    {"suspect", name_of(finding.suspect)},
                                    {"labels", list_of(finding.labels, remark_json)},
                                    {"notes", list_of(finding.notes, remark_json)}});
}

Json failure_json(const FileFailure& failure) {
  return {{"file", to_utf8(failure.file)},
          {"reason", to_utf8(failure.reason)},
          {"details", to_utf8(failure.details)},
          {"is_partly_checked", failure.is_analysed}};
}

Json cause_json(const Cause& cause) {
  return with_place(cause.place, {{"kind", name_of(cause.kind)},
                                  {"name", to_utf8(cause.name)},
                                  {"problem", to_utf8(cause.problem)},
                                  {"cure", text_or_null(cause.cure)},
                                  {"files", cause.files},
                                  {"statements", cause.statements}});
}

Json guess_json(const Guess& guess) {
  return {{"flags", list_of(guess.flags, to_utf8)}, {"files", list_of(guess.files, to_utf8)}};
}

Json unchecked_json(const Unchecked& unchecked) {
  return with_place(unchecked.place,
                    {{"kind", name_of(unchecked.kind)}, {"reason", to_utf8(unchecked.reason)}});
}

Json signature_json(const report::Signature& signature) {
  Json dummies = Json::array();
  for (size_t i = 0; i < signature.dummies.size(); ++i)
    dummies.push_back(
        {{"name", signature.dummies[i]}, {"unit", text_or_null(signature.dummy_units[i])}});
  return with_place(signature.place, {{"scope", signature.scope},
                                      {"name", signature.name},
                                      {"arguments", dummies},
                                      {"result", text_or_null(signature.result_unit)}});
}

Json tally_json(const Tally& tally) {
  Json reasons = Json::object();
  for (const auto& [reason, count] : tally.reasons()) reasons[std::string(name_of(reason))] = count;
  return {{"checkable_statements", tally.checkable()},
          {"verified_statements", tally.verified()},
          {"unverified_statements", reasons}};
}

Json file_json(const FileTally& file) {
  Json json = {{"file", to_utf8(file.name)}};
  json.update(tally_json(file.tally));
  return json;
}

Json statement_json(const ListedStatement& statement) {
  const bool is_verified = statement.verdict == Verdict::Verified;
  return with_place(statement.place,
                    {{"end_line", statement.place.end_line},
                     {"verified", is_verified},
                     {"reason", is_verified ? Json() : Json(name_of(statement.verdict))}});
}

}  // namespace

Json summary_json(const CheckResult& result) {
  const Summary& summary = result.summary;
  Json json = {{"files", summary.files},
               {"errors", summary.errors},
               {"warnings", summary.warnings},
               {"in_baseline", summary.in_baseline},
               {"stated_variables", summary.stated_variables},
               {"inferred_variables", summary.inferred_variables},
               {"unknown_variables", summary.unknown_variables},
               {"checked_statements", summary.checked_statements}};
  for (const Unchecked::Kind kind : kUncheckedKinds)
    json["unchecked_" + name_of(kind) + 's'] = count_of(kind, result.unchecked);
  json.update(tally_json(summary.coverage.total));
  return json;
}

std::string findings_as_json(const CheckResult& result) {
  Json json = {{"version", kFormatVersion},
               {"findings", list_of(result.findings, finding_json)},
               {"notes", list_of(result.notes, finding_json)},
               {"failures", list_of(result.failures, failure_json)},
               {"causes", list_of(result.causes, cause_json)},
               {"guesses", list_of(result.guesses, guess_json)},
               {"summary", summary_json(result)}};
  if (result.lists_unchecked) json["unchecked"] = list_of(result.unchecked, unchecked_json);
  const Coverage& coverage = result.summary.coverage;
  if (coverage.files) json["files"] = list_of(*coverage.files, file_json);
  if (coverage.statements) json["statements"] = list_of(*coverage.statements, statement_json);
  return dump(json);
}

std::string units_as_json(const Analysis& analysis) {
  Json variables = Json::array();
  Json procedures = Json::array();
  for (int file = 0; file < analysis.file_count(); ++file) {
    if (analysis.report(file) == nullptr) continue;
    for (const report::Variable& variable : analysis.report(file)->variables) {
      variables.push_back(with_place(variable.place, {{"scope", variable.scope},
                                                      {"name", variable.name},
                                                      {"unit", text_or_null(variable.unit)},
                                                      {"origin", name_of(variable.origin)}}));
    }
    for (const report::Signature& signature : analysis.report(file)->signatures)
      procedures.push_back(signature_json(signature));
  }
  return dump({{"version", kFormatVersion},
               {"variables", variables},
               {"procedures", procedures},
               {"failures", list_of(analysis.failures(), failure_json)}});
}

std::string suggestions_as_json(const std::vector<Suggestion>& suggestions) {
  const auto convert = [](const Suggestion& suggestion) {
    const report::Variable& variable = *suggestion.variable;
    return with_place(variable.place, {{"scope", variable.scope},
                                       {"name", variable.name},
                                       {"fixes", suggestion.fixes},
                                       {"statements", suggestion.gains}});
  };
  return dump({{"version", kFormatVersion}, {"suggestions", list_of(suggestions, convert)}});
}

}  // namespace gfunits::driver
