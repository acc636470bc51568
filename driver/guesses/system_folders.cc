#include "driver/guesses/system_folders.h"

#include <glob.h>

#include <algorithm>
#include <functional>

#include "driver/support/environment.h"
#include "driver/support/paths.h"

namespace gfunits::driver {
namespace {

// Of Debian and of Fedora.
constexpr std::string_view kPatterns =
    "/usr/local/include /usr/include /usr/lib/*/fortran/gfortran-mod-* "
    "/usr/lib/*/fortran/gfortran-mod-*/* /usr/lib/*/openmpi/include /usr/include/*/mpich "
    "/usr/include/hdf5/serial /usr/lib64/gfortran/modules /usr/lib64/gfortran/modules/*";

void add_matches(const std::string& pattern, std::vector<std::string>& folders) {
  glob_t matches = {};
  if (glob(pattern.c_str(), GLOB_ONLYDIR, nullptr, &matches) == 0)
    folders.insert(folders.end(), matches.gl_pathv, matches.gl_pathv + matches.gl_pathc);
  globfree(&matches);
}

}  // namespace

std::vector<std::string> find_system_folders() {
  std::vector<std::string> folders;
  if (const char* chosen = std::getenv("GFUNITS_SYSTEM_FOLDERS")) {
    for (const std::string_view folder : split(chosen, ':'))
      if (!folder.empty()) folders.push_back(resolve(std::string(folder)));
    return folders;
  }
  // Environment modules, Spack and conda put a library's programs on the PATH.
  for (const char* name : {"nf-config", "mpifort", "mpif90", "h5fc"}) {
    const std::string program = find_program(name);
    if (program.empty()) continue;
    for (const char* beside : {"../include", "../lib"})
      folders.push_back(resolve(beside, folder_of(resolve(program))));
  }
  for (const std::string_view pattern : split(kPatterns, ' '))
    add_matches(std::string(pattern), folders);
  folders.erase(std::remove_if(folders.begin(), folders.end(), std::not_fn(is_folder)),
                folders.end());
  return folders;
}

}  // namespace gfunits::driver
