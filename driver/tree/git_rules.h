// What git ignores and what it tracks.
//
// Git's files are read directly. It may not be installed, and a repository's configuration could
// make it run any program. A user's global patterns are left out, so that all get the same result.
#pragma once

#include <memory>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "driver/support/path_pattern.h"

namespace gfunits::driver {

// The rules for what one folder holds. Paths are absolute, with links followed.
class GitRules {
 public:
  using Shared = std::shared_ptr<const GitRules>;

  // `outer` is for the folder above, and may be null.
  static Shared enter(const std::string& folder, const Shared& outer);
  // With the rules of all folders from `top` down. Null if they ignore this folder as a whole.
  static Shared descend(const std::string& top, const std::string& folder);

  // Whether a pattern names it. Git ignores it only if it is not tracked as well.
  [[nodiscard]] bool names(const std::string& path, bool is_folder) const;
  [[nodiscard]] bool tracks(const std::string& path) const;

 private:
  [[nodiscard]] bool tracks_any_in(const std::string& folder) const;

  Shared outer_;
  PathPatterns patterns_;
  std::shared_ptr<const std::set<std::string>> tracked_;  // Null outside a work tree.
};

// The top of the work tree that holds this absolute folder. Empty if there is none.
std::string work_tree_of(const std::string& folder);

// The paths in an index of version 2, 3 or 4, up to any damage. `hash_size` is in bytes.
std::vector<std::string> parse_git_index(std::string_view bytes, size_t hash_size);

}  // namespace gfunits::driver
