#include "driver/output/json_output.h"

#include <nlohmann/json.hpp>
#include <set>

#include "driver/output/code_texts.h"
#include "driver/output/render.h"
#include "driver/support/paths.h"
#include "plugin/scan/characters.h"
#include "unitcore/version.h"

namespace gfunits::driver {
namespace {

using Json = nlohmann::ordered_json;

constexpr int kFormatVersion = 1;

std::string dump(const Json& json) {
  return json.dump(2, ' ', false, Json::error_handler_t::replace) + '\n';
}

template <typename Item, typename Convert>
Json list_of(const std::vector<Item>& items, Convert convert) {
  Json list = Json::array();
  for (const Item& item : items) list.push_back(convert(item));
  return list;
}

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
                                    {"labels", list_of(finding.labels, remark_json)},
                                    {"notes", list_of(finding.notes, remark_json)}});
}

Json failure_json(const FileFailure& failure) {
  return {{"file", to_utf8(failure.file)},
          {"reason", to_utf8(failure.reason)},
          {"details", to_utf8(failure.details)}};
}

Json unchecked_json(const Unchecked& unchecked) {
  return with_place(unchecked.place,
                    {{"kind", name_of(unchecked.kind)}, {"reason", to_utf8(unchecked.reason)}});
}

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
  return json;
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

std::string percent_encoded(std::string_view path) {
  constexpr std::string_view kHex = "0123456789ABCDEF";
  std::string text;
  for (const char c : path) {
    const auto byte = static_cast<unsigned char>(c);
    if (is_letter(c) || is_digit(c) || is_one_of(c, "/-._~"))
      text += c;
    else
      text += {'%', kHex[byte / 16], kHex[byte % 16]};
  }
  return text;
}

Json sarif_text(const std::string& text) {
  // Braces would be placeholders, and brackets links.
  std::string plain = replace_all(replace_all(to_utf8(text), "{", "{{"), "}", "}}");
  return {{"text", replace_all(std::move(plain), "](", "] (")}};
}

Json sarif_location(const report::Place& place, SourceLines& lines) {
  const std::string path = display_path(place.file);
  Json physical;
  physical["artifactLocation"] =
      starts_with(path, "/") ? Json{{"uri", "file://" + percent_encoded(path)}}
                             : Json{{"uri", percent_encoded(path)}, {"uriBaseId", "SRCROOT"}};
  const auto column = [&](int line, int byte) {
    return width_of(lines.line(place.file, line).substr(0, byte - 1)) + 1;
  };
  if (place.line != 0) {
    physical["region"] = {{"startLine", place.line},
                          {"startColumn", column(place.line, place.column)},
                          {"endLine", place.end_line},
                          {"endColumn", column(place.end_line, place.end_column)}};
  }
  return {{"physicalLocation", physical}};
}

Json sarif_rule(Code code) {
  const CodeTexts& texts = texts_of(code);
  const std::string explanation(texts.explanation.substr(1, texts.explanation.size() - 2));
  return {{"id", name_of(code)},
          {"shortDescription", sarif_text(std::string(texts.summary))},
          {"fullDescription", sarif_text(replace_all(explanation, "\n", " "))},
          {"help", sarif_text(explain_as_text(code))},
          {"defaultConfiguration", {{"level", name_of(severity_of(code))}}}};
}

// Like an entry of a baseline, a result's fingerprint survives moved lines and reworded messages.
// `counts` numbers the findings that are otherwise equal.
Json sarif_result(const report::Diagnostic& finding, SourceLines& lines,
                  std::map<std::string, int>& counts) {
  const std::string key = to_utf8(join({display_path(finding.place.file), finding.scope,
                                        finding.statement, std::string(name_of(finding.code))},
                                       "|"));
  Json related = Json::array();
  for (const auto* remarks : {&finding.labels, &finding.notes}) {
    for (const report::Remark& remark : *remarks) {
      Json location = sarif_location(remark.place, lines);
      location["id"] = related.size();
      if (!remark.text.empty()) location["message"] = sarif_text(remark.text);
      related.push_back(location);
    }
  }
  return {{"ruleId", name_of(finding.code)},
          {"level", name_of(finding.severity)},
          {"message", sarif_text(finding.message)},
          {"locations", Json::array({sarif_location(finding.place, lines)})},
          {"partialFingerprints", {{"statement/v1", key + '|' + std::to_string(++counts[key])}}},
          {"relatedLocations", related}};
}

Json sarif_invocation(const CheckResult& result, SourceLines& lines) {
  const auto notification = [&](const FileFailure& failure) {
    return Json{{"level", "error"},
                {"message", sarif_text("cannot check " + failure.file + ": " + failure.reason +
                                       '\n' + failure.details)},
                {"locations", Json::array({sarif_location({failure.file}, lines)})}};
  };
  Json notifications = list_of(result.failures, notification);
  for (const Unchecked& one : result.unchecked) {
    if (!result.lists_unchecked || one.kind == Unchecked::Kind::File) continue;
    notifications.push_back(
        {{"level", "note"},
         {"message", sarif_text("unchecked " + name_of(one.kind) + ": " + one.reason)},
         {"locations", Json::array({sarif_location(one.place, lines)})}});
  }
  return {{"executionSuccessful", result.failures.empty()},
          {"toolExecutionNotifications", notifications}};
}

}  // namespace

std::string findings_as_json(const CheckResult& result) {
  Json json = {{"version", kFormatVersion},
               {"findings", list_of(result.findings, finding_json)},
               {"notes", list_of(result.notes, finding_json)},
               {"failures", list_of(result.failures, failure_json)},
               {"summary", summary_json(result)}};
  if (result.lists_unchecked) json["unchecked"] = list_of(result.unchecked, unchecked_json);
  return dump(json);
}

std::string findings_as_sarif(const CheckResult& result, SourceLines& lines) {
  std::vector<report::Diagnostic> findings = result.findings;
  findings.insert(findings.end(), result.notes.begin(), result.notes.end());
  std::set<Code> codes;
  for (const report::Diagnostic& finding : findings) codes.insert(finding.code);
  Json rules = Json::array();
  for (const Code code : codes) rules.push_back(sarif_rule(code));
  Json run;
  run["tool"]["driver"] = {{"name", "gfunits"}, {"version", kVersion}, {"rules", rules}};
  run["invocations"] = Json::array({sarif_invocation(result, lines)});
  run["originalUriBaseIds"]["SRCROOT"]["uri"] =
      "file://" + percent_encoded(replace_all(resolve(".") + '/', "//", "/"));
  run["columnKind"] = "unicodeCodePoints";
  std::map<std::string, int> counts;
  run["results"] = list_of(findings, [&](const report::Diagnostic& finding) {
    return sarif_result(finding, lines, counts);
  });
  run["properties"] = summary_json(result);
  return dump({{"$schema", "https://json.schemastore.org/sarif-2.1.0.json"},
               {"version", "2.1.0"},
               {"runs", Json::array({run})}});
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
    return with_place(
        variable.place,
        {{"scope", variable.scope}, {"name", variable.name}, {"fixes", suggestion.fixes}});
  };
  return dump({{"version", kFormatVersion}, {"suggestions", list_of(suggestions, convert)}});
}

}  // namespace gfunits::driver
