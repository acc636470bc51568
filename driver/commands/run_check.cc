// `gfunits check`: the findings that are not in the baseline, and a summary.
#include <set>

#include "driver/commands/commands.h"
#include "driver/output/baseline.h"
#include "driver/output/json_output.h"
#include "driver/output/run_notes.h"
#include "driver/output/render.h"
#include "driver/output/results.h"
#include "driver/output/sarif_output.h"
#include "driver/output/summary.h"

namespace gfunits::driver {
namespace {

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
  report_obstacles(analysis, outcome);
  CheckResult result = {
      {}, {}, analysis.failures(), all_unchecked(analysis), settings.list_unchecked, {}};
  for (const report::Diagnostic& diagnostic : all_diagnostics(analysis))
    (is_finding(diagnostic) ? result.findings : result.notes).push_back(diagnostic);
  if (baseline) {
    if (settings.update_baseline) baseline->update(result.findings, checked_files(tree, result));
    result.summary.in_baseline = baseline->remove_known(result.findings);
  }
  fill_summary(analysis, result);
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
