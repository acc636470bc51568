// A private folder for files whose names are known beforehand.
#pragma once

#include <string>
#include <vector>

namespace gfunits {

class ScratchFolder {
 public:
  // Makes it in the first of `parents` that has room. On failure the cause is in errno.
  bool create(const std::vector<std::string>& parents, const std::vector<std::string>& file_names);

  // Absolute; empty when there is no folder.
  [[nodiscard]] const std::string& path() const { return path_; }

  // Safe in a signal handler, and when another process has removed it already.
  void remove() const;

 private:
  std::string path_;
  std::vector<std::string> files_;
};

// The current folder joined to a path that is relative.
std::string absolute_path(const std::string& path);

}  // namespace gfunits
