#include "plugin/system/file.h"

#include <fcntl.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdio>

namespace gfunits {

std::string read_all(int descriptor, size_t limit) {
  std::string bytes;
  std::array<char, 65536> block;
  while (bytes.size() < limit) {
    const ssize_t count =
        read(descriptor, block.data(), std::min(block.size(), limit - bytes.size()));
    if (count < 0 && errno == EINTR) continue;
    if (count <= 0) break;
    bytes.append(block.data(), count);
  }
  return bytes;
}

bool write_all(int descriptor, std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t count = write(descriptor, bytes.data(), bytes.size());
    if (count < 0 && errno == EINTR) continue;
    if (count <= 0) return false;
    bytes.remove_prefix(count);
  }
  return true;
}

std::optional<std::string> read_file(const std::string& path, size_t limit) {
  struct stat status = {};
  if (stat(path.c_str(), &status) != 0 || !S_ISREG(status.st_mode)) return std::nullopt;
  const int descriptor = open(path.c_str(), O_RDONLY | O_CLOEXEC);
  if (descriptor < 0) return std::nullopt;
  std::string bytes = read_all(descriptor, limit);
  close(descriptor);
  return bytes;
}

bool replace_file(const char* path, const char* draft, std::string_view bytes,
                  const struct stat* like) {
  const int descriptor = open(draft, O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, DEFFILEMODE);
  if (descriptor < 0) return false;
  const bool is_written = write_all(descriptor, bytes);
  if (is_written && like != nullptr) {
    const std::array<timespec, 2> times = {like->st_atim, like->st_mtim};
    futimens(descriptor, times.data());
    fchmod(descriptor, like->st_mode & ALLPERMS);
  }
  if (close(descriptor) == 0 && is_written && rename(draft, path) == 0) return true;
  const int cause = errno;
  unlink(draft);
  errno = cause;
  return false;
}

}  // namespace gfunits
