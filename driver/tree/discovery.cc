#include "driver/tree/discovery.h"

#include <algorithm>
#include <set>

#include "driver/support/paths.h"
#include "driver/tree/compile_commands.h"
#include "plugin/analysis/printable.h"
#include "plugin/scan/characters.h"

namespace gfunits::driver {
namespace {

class Finder {
 public:
  Finder(const Settings& settings, Outcome& outcome)
      : settings_(settings), outcome_(outcome), user_flags_(portable_flags(settings.flags, ".")) {}

  Discovery find() && {
    for (const std::string& path : settings_.paths) add_path(path);
    return std::move(found_);
  }

 private:
  void add_path(const std::string& path) {
    if (is_folder(path)) {
      const std::vector<std::string> all = files_under(path);
      if (std::none_of(all.begin(), all.end(), has_fortran_suffix))
        throw Failure("there is no Fortran file in '" + path + "'");
      for (const std::string& file : all) {
        if (is_earlier_output(file, path)) continue;
        found_.files_by_name.emplace(file_name_of(file), resolve(file));
        if (has_fortran_suffix(file)) add_file(starts_with(file, "./") ? file.substr(2) : file, {});
      }
      return;
    }
    const std::string text = load_file(path);
    if (has_fortran_suffix(path)) {
      add_file(path, {});
    } else if (path.size() > 5 && path.substr(path.size() - 5) == ".json") {
      for (const CompileCommand& command : parse_compile_commands(text, path)) {
        add_file(display_path(command.file), command.flags);
        for (const std::string& flag : command.refused_flags)
          if (refused_flags_.insert(flag).second)
            outcome_.say("leaving out '" + printable(flag) + "' of " + path +
                         "; if the source needs it, give it after --");
      }
    } else {
      throw Failure("'" + path + "' is not a Fortran file, a folder or a compile_commands.json");
    }
  }

  // Whether it lies in an output folder that is itself below the folder being searched.
  [[nodiscard]] bool is_earlier_output(const std::string& file, const std::string& folder) const {
    if (settings_.output_folder.empty()) return false;
    const std::string output = real_path(settings_.output_folder) + '/';
    return starts_with(real_path(file), output) && !starts_with(real_path(folder) + '/', output);
  }

  void add_file(const std::string& name, const Flags& build_flags) {
    if (!seen_.insert(real_path(name)).second) return;
    SourceFile& file = found_.files.emplace_back();
    file.name = name;
    file.path = resolve(name);
    file.flags = flags_for_suffix(name);
    file.flags.emplace_back("-ffree-line-length-none");
    for (const Flags* more : {&build_flags, &user_flags_})
      file.flags.insert(file.flags.end(), more->begin(), more->end());
  }

  const Settings& settings_;
  Outcome& outcome_;
  const Flags user_flags_;
  std::set<std::string> refused_flags_;
  std::set<std::string> seen_;
  Discovery found_;
};

}  // namespace

Discovery discover_sources(const Settings& settings, Outcome& outcome) {
  return Finder(settings, outcome).find();
}

}  // namespace gfunits::driver
