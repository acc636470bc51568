// Generics by unit of the first release, in a module that was built without the plugin (N8). They
// have no placeholder, so after ONLY or a rename they are known by the specifics that stayed.
#pragma once

#include <functional>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "plugin/native/front_end.h"

namespace gfunits::native {

// Gives the path of a module's file.
using ModuleFinder = std::function<std::optional<std::string>(const std::string& module)>;

struct ReleasedGenerics {
  // A generic that may or may not be one by unit of `origin` under a new name.
  struct Doubt {
    std::string generic;
    std::string origin;
  };

  std::set<std::string> origins;  // The modules that have set specifics of them apart.
  std::vector<SetApart> renamed;  // Those specifics, for each generic that has a new name.
  std::vector<Doubt> doubts;
};

// `text` is what gfortran wrote to the file of `module`.
ReleasedGenerics find_released_generics(const std::string& module, std::string_view text,
                                        const ModuleFinder& find_file);

}  // namespace gfunits::native
