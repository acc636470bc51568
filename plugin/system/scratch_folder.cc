#include "plugin/system/scratch_folder.h"

#include <sys/statvfs.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <climits>
#include <cstdlib>

namespace gfunits {
namespace {

bool is_full(const std::string& folder) {
  constexpr unsigned long kBytesNeeded = 1UL << 20;
  struct statvfs status = {};
  return statvfs(folder.c_str(), &status) == 0 && status.f_blocks > 0 && status.f_frsize > 0 &&
         status.f_bavail < kBytesNeeded / status.f_frsize;
}

}  // namespace

bool ScratchFolder::create(const std::vector<std::string>& parents,
                           const std::vector<std::string>& file_names) {
  for (const std::string& parent : parents) {
    if (is_full(parent)) {
      errno = ENOSPC;
      continue;
    }
    std::string path = absolute_path(parent) + "/gfunits-XXXXXX";
    if (mkdtemp(path.data()) == nullptr) continue;
    path_ = path;
    path += '/';
    for (const std::string& name : file_names) files_.push_back(path + name);
    return true;
  }
  return false;
}

void ScratchFolder::remove() const {
  if (path_.empty() || rmdir(path_.c_str()) == 0 || errno == ENOENT) return;
  for (const std::string& file : files_) unlink(file.c_str());
  rmdir(path_.c_str());
}

std::string absolute_path(const std::string& path) {
  std::array<char, PATH_MAX> folder;
  if (path[0] == '/' || getcwd(folder.data(), folder.size()) == nullptr) return path;
  return std::string(folder.data()) + "/" + path;
}

}  // namespace gfunits
