#include "driver/tree/sources.h"

#include <algorithm>
#include <set>

#include "driver/support/paths.h"
#include "driver/tree/compiler.h"
#include "driver/tree/discovery.h"
#include "plugin/scan/characters.h"
#include "plugin/scan/numbered_lines.h"
#include "plugin/scan/survey.h"
#include "plugin/system/file.h"

namespace gfunits::driver {
namespace {

bool has_preprocessor_lines(const Lines& text) {
  return std::any_of(text.lines.begin(), text.lines.end(), [](const Lines::Line& line) {
    return starts_with(line.text, "#") && is_letter(byte_at(line.text, skip_blanks(line.text, 1)));
  });
}

// Describes an encoding that gfortran would misread, or reject without naming the cause.
std::string encoding_fault(const std::string& text) {
  const bool has_wide_mark = starts_with(text, "\xFF\xFE") || starts_with(text, "\xFE\xFF");
  if (has_wide_mark || text.substr(0, 4).find('\0') != std::string::npos)
    return "it is in UTF-16 or UTF-32, which gfortran cannot read; save it as UTF-8";
  if (text.find('\n') == std::string::npos && text.find('\r') < text.size() - 1)
    return "its lines end in CR alone, which gfortran cannot read; save it with LF or CRLF";
  return "";
}

class Loader {
 public:
  Loader(const Settings& settings, Discovery found)
      : settings_(settings),
        files_(std::move(found.files)),
        files_by_name_(std::move(found.files_by_name)) {}

  SourceFiles load(Workspace& workspace) && {
    std::set<std::string> included;
    for (SourceFile& file : files_) {
      read(file);
      for (const auto& [name, path] : file.includes)
        if (path != file.path) included.insert(real_path(path));
    }
    const auto is_included = [&](const SourceFile& file) {
      return included.count(real_path(file.path)) != 0;
    };
    files_.erase(std::remove_if(files_.begin(), files_.end(), is_included), files_.end());
    if (files_.empty()) throw Failure("there is no Fortran file that stands on its own");
    find_modules(workspace);
    return std::move(files_);
  }

 private:
  void read(SourceFile& file) {
    try {
      file.text = file.saved_text = load_file(file.name);
    } catch (const Failure& failure) {
      file.fault = failure.what();
      return;
    }
    file.fault = encoding_fault(file.text);
    const Lines text(file.text);
    const ReadingOptions reading = reading_options(file.path, file.flags);
    // Without it gfortran would warn, and then compile every branch of an #if.
    if (!reading.is_preprocessed && !reading.forbids_preprocessing && has_preprocessor_lines(text))
      file.flags.emplace_back("-cpp");
    find_includes(file, text, folder_of(file.path));
  }

  void find_includes(SourceFile& file, const Lines& text, const std::string& folder) {
    for (const Lines::Line& line : text.lines) {
      const std::string name = included_name(line.text);
      if (name.empty() || file.includes.count(name) != 0) continue;
      const std::string path = find_include(file, name, folder);
      if (path.empty()) continue;
      file.includes[name] = path;
      find_includes(file, Lines(read_file(path).value_or("")), folder_of(path));
    }
  }

  // Looks where gfortran would, and then in the folders that the user named. A folder found in the
  // second way is added to the file's flags.
  std::string find_include(SourceFile& file, const std::string& name, const std::string& folder) {
    std::vector<std::string> folders = reading_options(file.path, file.flags).include_folders;
    folders.insert(folders.begin(), {folder_of(file.path), folder});
    for (const std::string& place : folders)
      if (is_file(resolve(name, place))) return resolve(name, place);
    std::string best;
    const auto [first, last] = files_by_name_.equal_range(name);
    for (auto entry = first; entry != last; ++entry)
      if (shared_folder(entry->second, file.path).size() > shared_folder(best, file.path).size())
        best = entry->second;
    if (!best.empty()) file.flags.insert(file.flags.end(), {"-I", folder_of(best)});
    return best;
  }

  // Appends the lines of a text to the source, with its includes expanded once each.
  static void expand(const SourceFile& file, const std::string& text, Source& source) {
    for (Lines::Line& line : Lines(text).lines) {
      if (starts_with(line.text, "#")) continue;
      const auto include = file.includes.find(included_name(line.text));
      if (include == file.includes.end()) {
        source.lines.push_back({std::move(line.text)});
      } else if (std::count(source.files.begin(), source.files.end(), include->second) == 0) {
        source.files.push_back(include->second);
        expand(file, read_file(include->second).value_or(""), source);
      }
    }
  }

  static void survey_text(SourceFile& file, const std::string& text) {
    Source source = reading_options(file.path, file.flags).layout;
    source.files = {file.path};
    expand(file, text, source);
    Survey found = survey(source);
    file.defined_modules = std::move(found.defined_modules);
    file.used_modules = std::move(found.used_modules);
  }

  // Finds the modules that each file defines and uses, after preprocessing where that is needed.
  void find_modules(Workspace& workspace) {
    Jobs jobs;
    jobs.waits_for.resize(files_.size());
    jobs.costs.resize(files_.size());
    jobs.start = [&](int index) -> std::optional<Command> {
      SourceFile& file = files_[index];
      survey_text(file, file.text);
      if (!reading_options(file.path, file.flags).is_preprocessed ||
          !has_preprocessor_lines(Lines(file.text)))
        return std::nullopt;
      Command command = {{find_compiler(settings_), "-E"}, "", "reading " + file.name};
      command.words.insert(command.words.end(), file.flags.begin(), file.flags.end());
      command.words.push_back(file.path);
      return command;
    };
    // After a failure the plain text serves, and the analysis will give the reason.
    jobs.finish = [&](int index, const Finished& finished) {
      if (finished.status == 0) survey_text(files_[index], finished.output);
    };
    workspace.run(jobs);
  }

  const Settings& settings_;
  SourceFiles files_;
  std::multimap<std::string, std::string> files_by_name_;
};

}  // namespace

SourceFiles load_sources(const Settings& settings, Workspace& workspace, Outcome& outcome) {
  return Loader(settings, discover_sources(settings, outcome)).load(workspace);
}

std::string_view SourceLines::line(const std::string& name, int number) {
  auto found = loaded_.find(name);
  if (found == loaded_.end()) {
    const auto file = std::find_if(files_.begin(), files_.end(),
                                   [&](const SourceFile& one) { return one.name == name; });
    found = loaded_.emplace(name, file != files_.end() ? file->text : read_file(name).value_or(""))
                .first;
  }
  return found->second.text(number);
}

}  // namespace gfunits::driver
