#include "driver/output/github_output.h"

#include "driver/output/render.h"
#include "driver/support/environment.h"
#include "driver/support/paths.h"

namespace gfunits::driver {
namespace {

std::string escaped_message(const std::string& text) {
  return replace_all(replace_all(replace_all(to_utf8(text), "%", "%25"), "\r", "%0D"), "\n", "%0A");
}

std::string escaped_property(const std::string& text) {
  return replace_all(replace_all(escaped_message(text), ":", "%3A"), ",", "%2C");
}

class Writer {
 public:
  Writer(const std::string& project_folder, SourceLines& lines)
      : root_(project_folder), lines_(lines) {
    const std::string workspace = environment_variable("GITHUB_WORKSPACE");
    if (!workspace.empty() && is_within(root_, real_path(workspace))) root_ = real_path(workspace);
  }

  std::string command(Severity severity, const report::Place& place, const std::string& title,
                      const std::string& message) {
    using std::to_string;
    std::string text =
        severity == Severity::Note ? "::notice" : "::" + std::string(name_of(severity));
    text += " file=" + escaped_property(path_from(root_, place.file));
    if (place.line != 0)
      text += ",line=" + to_string(place.line) +
              ",endLine=" + to_string(std::max(place.line, place.end_line));
    // GitHub takes columns only within one line, and the last one is included.
    if (place.line != 0 && place.end_line == place.line) {
      const std::string_view line = lines_.line(place.file, place.line);
      const size_t first = character_column(line, place.column);
      text += ",col=" + to_string(first) + ",endColumn=" +
              to_string(std::max(first, character_column(line, place.end_column) - 1));
    }
    return text + ",title=" + escaped_property(title) + "::" + escaped_message(message) + '\n';
  }

  // The job's log shows the message alone, so that has the place too.
  std::string command(const report::Diagnostic& finding) {
    std::string message = describe_place(finding.place) + ": " + finding.message;
    for (const report::Remark& note : finding.notes)
      message += '\n' + describe_place(note.place) + ": note: " + note.text;
    return command(finding.severity, finding.place,
                   "gfunits (" + std::string(name_of(finding.code)) + ')', message);
  }

  [[nodiscard]] std::string describe_place(report::Place place) const {
    place.file = path_from(root_, place.file);
    return describe(place);
  }

 private:
  std::string root_;
  SourceLines& lines_;
};

}  // namespace

std::string findings_for_github(const CheckResult& result, const std::string& project_folder,
                                SourceLines& lines) {
  Writer writer(project_folder, lines);
  std::string text;
  for (const auto* diagnostics : {&result.findings, &result.notes})
    for (const report::Diagnostic& diagnostic : *diagnostics) text += writer.command(diagnostic);
  for (const FileFailure& failure : result.failures)
    text += writer.command(
        Severity::Error, {failure.file}, "gfunits",
        "cannot check " + writer.describe_place({failure.file}) + ": " + failure.reason);
  for (const Unchecked& one : result.unchecked)
    if (result.lists_unchecked && one.kind != Unchecked::Kind::File)
      text += writer.command(Severity::Note, one.place, "gfunits",
                             "unchecked " + name_of(one.kind) + ": " + one.reason);
  return text;
}

}  // namespace gfunits::driver
