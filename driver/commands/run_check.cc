// `gfunits check`: the findings that are not in the baseline, and a summary.
#include <set>

#include "driver/commands/commands.h"
#include "driver/output/baseline.h"
#include "driver/output/json_output.h"
#include "driver/output/render.h"
#include "driver/output/results.h"

namespace gfunits::driver {
namespace {

size_t& counter_for(report::Origin origin, Summary& summary) {
  if (origin == report::Origin::Unknown) return summary.unknown_variables;
  const bool is_inferred =
      origin == report::Origin::Inferred || origin == report::Origin::Polymorphic;
  return is_inferred ? summary.inferred_variables : summary.stated_variables;
}

void count(const Analysis& analysis, CheckResult& result) {
  Summary& summary = result.summary;
  for (const report::Diagnostic& finding : result.findings)
    if (finding.severity != Severity::Note)
      ++(finding.severity == Severity::Error ? summary.errors : summary.warnings);
  for (int file = 0; file < analysis.file_count(); ++file) {
    const report::Report* report = analysis.report(file);
    if (report == nullptr) continue;
    ++summary.files;
    summary.checked_statements += report->checked_statements;
    for (const report::Variable& variable : report->variables)
      ++counter_for(variable.origin, summary);
  }
}

// Statements and calls are always counted, and the other kinds if there are any.
std::string unchecked_text(const CheckResult& result) {
  const size_t statements = count_of(Unchecked::Kind::Statement, result.unchecked);
  std::string text = "unchecked: " + std::to_string(statements) + " of " +
                     counted(result.summary.checked_statements + statements, "statement");
  for (const Unchecked::Kind kind : kUncheckedKinds) {
    const size_t count = count_of(kind, result.unchecked);
    if (kind == Unchecked::Kind::Call || (kind != Unchecked::Kind::Statement && count != 0))
      text += ", " + counted(count, name_of(kind));
  }
  return text + '\n';
}

std::string summary_text(const CheckResult& result) {
  using std::to_string;
  const Summary& summary = result.summary;
  std::string text = counted(summary.errors, "error") + " and " +
                     counted(summary.warnings, "warning") + " in " + counted(summary.files, "file");
  if (summary.in_baseline != 0)
    text += "; " + to_string(summary.in_baseline) + " more in the baseline";
  if (!result.failures.empty())
    text += "; " + counted(result.failures.size(), "file") + " could not be checked";
  return text + "\nvariables: " + to_string(summary.stated_variables) + " stated, " +
         to_string(summary.inferred_variables) + " inferred, " +
         to_string(summary.unknown_variables) + " with no unit\n" + unchecked_text(result);
}

std::string findings_as_text(const CheckResult& result, SourceLines& lines) {
  std::string text;
  for (const auto* diagnostics : {&result.findings, &result.notes})
    for (const report::Diagnostic& diagnostic : *diagnostics) text += render(diagnostic, lines);
  if (result.lists_unchecked)
    for (const Unchecked& one : result.unchecked) text += render(one);
  return text + summary_text(result);
}

// The files whose findings are all known now.
std::set<std::string> checked_files(const Tree& tree, const CheckResult& result) {
  std::set<std::string> names;
  for (const SourceFile& file : tree.files) {
    names.insert(file.name);
    for (const auto& [name, path] : file.includes) names.insert(path);
  }
  for (const FileFailure& failure : result.failures) names.erase(failure.file);
  return names;
}

}  // namespace

Outcome run_check(const Settings& settings) {
  Outcome outcome;
  std::optional<Baseline> baseline;
  if (!settings.baseline.empty()) baseline.emplace(settings.baseline, settings.update_baseline);
  Tree tree(settings, outcome);
  const Analysis analysis(tree, settings);
  analysis.report_failures(outcome);
  CheckResult result = {
      {}, {}, analysis.failures(), all_unchecked(analysis), settings.list_unchecked, {}};
  for (const report::Diagnostic& diagnostic : all_diagnostics(analysis))
    (is_finding(diagnostic) ? result.findings : result.notes).push_back(diagnostic);
  if (baseline) {
    if (settings.update_baseline) baseline->update(result.findings, checked_files(tree, result));
    result.summary.in_baseline = baseline->remove_known(result.findings);
  }
  count(analysis, result);
  if (!result.findings.empty()) outcome.raise_to(Status::Findings);

  SourceLines lines(tree.files);
  if (settings.format == Format::Json) {
    outcome.output = findings_as_json(result);
  } else if (settings.format == Format::Sarif) {
    outcome.output = findings_as_sarif(result, lines);
  } else {
    outcome.output = findings_as_text(result, lines);
  }
  return outcome;
}

}  // namespace gfunits::driver
