#include "driver/tree/compile_commands.h"

#include <nlohmann/json.hpp>

#include "driver/settings.h"
#include "driver/support/paths.h"
#include "driver/support/user_text.h"
#include "driver/tree/build_flags.h"

namespace gfunits::driver {

std::vector<CompileCommand> parse_compile_commands(const std::string& text,
                                                   const std::string& path) {
  std::vector<CompileCommand> commands;
  try {
    const auto entries = nlohmann::json::parse(text);
    if (!entries.is_array()) throw Failure("'" + path + "' is not a list of compile commands");
    for (const nlohmann::json& entry : entries) {
      const std::string folder = resolve(entry.value("directory", "."), folder_of(path));
      const std::string file = resolve(entry.at("file").get<std::string>(), folder);
      if (!has_fortran_suffix(file)) continue;
      const auto words = entry.contains("arguments")
                             ? entry.at("arguments").get<std::vector<std::string>>()
                             : shell_words(entry.at("command").get<std::string>());
      BuildFlags flags = choose_build_flags(words, folder);
      flags.kept.emplace_back("-I.");  // The build's own folder.
      commands.push_back({file, portable_flags(flags.kept, folder), flags.refused});
    }
  } catch (const nlohmann::json::exception& error) {
    throw Failure("'" + path + "' is not a list of compile commands: " + error.what());
  }
  if (commands.empty()) throw Failure("there is no Fortran file in '" + path + "'");
  return commands;
}

}  // namespace gfunits::driver
