// The variables of the environment, and the programs on its PATH.
#pragma once

#include <unistd.h>

#include <cstdlib>
#include <string>

#include "plugin/model/word_lists.h"

namespace gfunits::driver {

// An empty variable counts as one that is not set.
inline std::string environment_variable(const char* name, const char* otherwise = "") {
  const char* value = std::getenv(name);
  return value != nullptr && *value != '\0' ? value : otherwise;
}

// The path that a command stands for, or nothing.
inline std::string find_program(const std::string& name) {
  if (name.find('/') != std::string::npos) return name;
  const std::string folders = environment_variable("PATH");
  for (const std::string_view folder : split(folders, ':')) {
    std::string path = std::string(folder) + '/' + name;
    if (access(path.c_str(), X_OK) == 0) return path;
  }
  return "";
}

}  // namespace gfunits::driver
