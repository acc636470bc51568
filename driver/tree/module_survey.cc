#include "driver/tree/module_survey.h"

#include <algorithm>
#include <set>
#include <utility>

#include "driver/guesses/layout.h"
#include "driver/support/paths.h"
#include "plugin/model/archive.h"
#include "plugin/scan/survey.h"

namespace gfunits::driver {
namespace {

struct Modules {
  std::vector<std::string> defined_modules;
  std::vector<std::string> used_modules;
  std::vector<std::string> preprocessed_files;

  template <typename Archive, typename Record>
  static void transfer(Archive& archive, Record& record) {
    archive(record.defined_modules, record.used_modules, record.preprocessed_files);
  }
};

// The files that the preprocessor's markers name: `# 12 "/path"`. A macro may have chosen them.
std::vector<std::string> marked_files(const Lines& output) {
  std::set<std::string> paths;
  for (const Lines::Line& line : output.lines) {
    const size_t path = starts_with(line.text, "# ") ? line.text.find("\"/") : std::string::npos;
    if (path != std::string::npos)
      paths.insert(line.text.substr(path + 1, line.text.rfind('"') - path - 1));
  }
  return {paths.begin(), paths.end()};
}

class Surveyor {
 public:
  Surveyor(SourceFiles& files, Tools& tools, IncludeFinder& includes)
      : files_(files), tools_(tools), includes_(includes) {}

  // It may find too many modules, as it takes every branch of an #if.
  void survey_as_written(SourceFile& file) {
    if (!take_cached(file, "as written")) store(file, "as written", find(file, Lines(file.text)));
  }

  void survey_as_compiled(const std::vector<int>& chosen) {
    Jobs jobs;
    jobs.waits_for.resize(chosen.size());
    jobs.costs.resize(chosen.size());
    jobs.start = [&](int job) { return start(files_[chosen[job]]); };
    jobs.finish = [&](int job, const Finished& finished) {
      SourceFile& file = files_[chosen[job]];
      // After a failure the plain text serves, and the analysis will give the reason.
      if (finished.status != 0) {
        survey_as_written(file);
      } else {
        const Lines output(finished.output);
        Modules found = find(file, output);
        found.preprocessed_files = marked_files(output);
        store(file, "as compiled", std::move(found));
      }
      return false;
    };
    tools_.workspace.run(jobs);
  }

 private:
  std::optional<Command> start(SourceFile& file) {
    if (take_cached(file, "as compiled")) return std::nullopt;
    const Lines text(file.text);
    if (!reading_options(file.path, file.flags).is_preprocessed || !has_preprocessor_lines(text)) {
      store(file, "as compiled", find(file, text));
      return std::nullopt;
    }
    Command command = {{tools_.compiler, "-E"}, "", "reading " + file.name};
    if (!file.missing_includes.empty())
      write_missing_includes(file, command.folder = tools_.workspace.new_path());
    for (const Flags& flags :
         {file.flags, {"-I" + resolve(".")}, flags_for_missing_includes(file), {file.path}})
      command.words.insert(command.words.end(), flags.begin(), flags.end());
    return command;
  }

  Modules find(const SourceFile& file, const Lines& text) {
    Source source = reading_options(file.path, file.flags).layout;
    source.files = {file.path};
    includes_.expand(file, text, source);
    Survey found = survey(source);
    return {std::move(found.defined_modules), std::move(found.used_modules), {}};
  }

  [[nodiscard]] Digest key_of(const SourceFile& file, const char* purpose) const {
    return key_of_source(file, tools_).add(purpose).digest();
  }

  static void take(SourceFile& file, Modules found) {
    file.defined_modules = std::move(found.defined_modules);
    file.used_modules = std::move(found.used_modules);
    file.preprocessed_files = std::move(found.preprocessed_files);
  }

  bool take_cached(SourceFile& file, const char* purpose) {
    const std::optional<std::string> bytes = tools_.cache.find(key_of(file, purpose));
    std::optional<Modules> found = bytes ? from_archive<Modules, Modules>(*bytes) : std::nullopt;
    if (found) take(file, std::move(*found));
    return found.has_value();
  }

  void store(SourceFile& file, const char* purpose, Modules found) {
    std::string bytes = to_archive<Modules>(found);
    take(file, std::move(found));
    tools_.cache.store(key_of(file, purpose), std::move(bytes), files_behind(file));
  }

  SourceFiles& files_;
  Tools& tools_;
  IncludeFinder& includes_;
};

}  // namespace

SourceFiles survey_needed_files(SourceFiles files, Tools& tools, IncludeFinder& includes) {
  Surveyor surveyor(files, tools, includes);
  std::vector<bool> is_needed(files.size());
  std::vector<int> next;
  for (int file = 0; file < static_cast<int>(files.size()); ++file) {
    is_needed[file] = files[file].is_requested;
    is_needed[file] ? next.push_back(file) : surveyor.survey_as_written(files[file]);
  }
  surveyor.survey_as_compiled(next);
  const Definers definers = definers_of(files);
  while (!next.empty()) {
    for (const int file : std::exchange(next, {}))
      for (const std::string& module : files[file].used_modules)
        for (const int definer : likeliest_definers(files, definers, file, module))
          if (!is_needed[definer]) is_needed[next.emplace_back(definer)] = true;
    surveyor.survey_as_compiled(next);
  }
  SourceFiles needed;
  for (size_t file = 0; file < files.size(); ++file)
    if (is_needed[file]) needed.push_back(std::move(files[file]));
  return needed;
}

}  // namespace gfunits::driver
