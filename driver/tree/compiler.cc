#include "driver/tree/compiler.h"

#include "driver/support/paths.h"
#include "driver/support/user_text.h"

#ifndef GFUNITS_FC
#define GFUNITS_FC "gfortran"
#endif

namespace gfunits::driver {

std::string find_compiler(const Settings& settings) {
  const std::string compiler = settings.compiler.empty() ? GFUNITS_FC : settings.compiler;
  return compiler.find('/') == std::string::npos ? compiler : resolve(compiler);
}

std::string find_plugin(const Settings& settings, Workspace& workspace) {
  if (!settings.plugin.empty()) {
    if (!is_file(settings.plugin)) throw Failure("there is no plugin '" + settings.plugin + "'");
    return resolve(settings.plugin);
  }
  const std::string home = folder_of(real_path("/proc/self/exe"));
  for (const char* place : {"units.so", "../lib/gfunits/units.so", "../lib/units.so"})
    if (is_file(home + '/' + place)) return resolve(place, home);
  const Finished answer =
      workspace.run({{find_compiler(settings), "-print-file-name=plugin/units.so"}, "", ""});
  std::string installed(Lines(answer.output).text(1));
  if (starts_with(installed, "/") && is_file(installed)) return installed;
  throw Failure("cannot find units.so in '" + home + "' or among the plugins of " +
                find_compiler(settings) + "; name it with --plugin");
}

}  // namespace gfunits::driver
