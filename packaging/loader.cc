// The one units.so that every installed gfortran can load. It hands over to the plugin that was
// built for the running compiler, which lies in a folder beside it, named by the major version.
#include <dlfcn.h>
#include <unistd.h>

#include <array>
#include <climits>
#include <cstdio>
#include <cstdlib>
#include <cstring>

namespace {

// The start of GCC's plugin_gcc_version, which is the same in every release.
struct CompilerVersion {
  const char* number;
};

using PluginInit = int (*)(void*, CompilerVersion*);
using Path = std::array<char, PATH_MAX>;

bool find_own_folder(Path& folder) {
  Dl_info self = {};
  if (dladdr(reinterpret_cast<void*>(&find_own_folder), &self) == 0 ||
      realpath(self.dli_fname, folder.data()) == nullptr) {
    return false;
  }
  *std::strrchr(folder.data(), '/') = '\0';
  return true;
}

}  // namespace

extern "C" {

[[gnu::visibility("default")]] int plugin_is_GPL_compatible;

[[gnu::visibility("default")]] int plugin_init(void* arguments, CompilerVersion* version) {
  // A build's flags also reach the C compiler and the link-time optimiser, of whatever version.
  if (dlsym(RTLD_DEFAULT, "gfc_option") == nullptr) return 0;
  Path folder = {};
  Path path = {};
  const int major_length = static_cast<int>(std::strcspn(version->number, "."));
  if (!find_own_folder(folder) ||
      std::snprintf(path.data(), path.size(), "%s/%.*s/units.so", folder.data(), major_length,
                    version->number) >= PATH_MAX ||
      access(path.data(), R_OK) != 0) {
    std::fprintf(stderr,
                 "gfunits is not installed for gfortran %s in %s; "
                 "build and install it with that compiler ('make FC=... install')\n",
                 version->number, folder.data());
    return 1;
  }
  void* plugin = dlopen(path.data(), RTLD_NOW);
  void* entry = plugin != nullptr ? dlsym(plugin, "plugin_init") : nullptr;
  if (entry == nullptr) {
    std::fprintf(stderr, "gfunits: %s\n", dlerror());
    return 1;
  }
  return reinterpret_cast<PluginInit>(entry)(arguments, version);
}

}  // extern "C"
