#include "plugin/system/file.h"

#include <fcntl.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdio>
#include <tuple>

namespace gfunits {
namespace {

void take_attributes(int descriptor, const struct stat& like) {
  // Only root may give a file away, but a member of its group can keep that.
  const bool has_owners = fchown(descriptor, like.st_uid, like.st_gid) == 0;
  if (!has_owners) std::ignore = fchown(descriptor, static_cast<uid_t>(-1), like.st_gid);
  fchmod(descriptor, like.st_mode & (has_owners ? ALLPERMS : ACCESSPERMS));
  const std::array<timespec, 2> times = {like.st_atim, like.st_mtim};
  futimens(descriptor, times.data());
}

}  // namespace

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
  // O_EXCL follows no link. Until it has its mode, nobody else may open the copy of a file.
  unlink(draft);
  const int descriptor = open(draft, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC,
                              like != nullptr ? S_IRUSR | S_IWUSR : DEFFILEMODE);
  if (descriptor < 0) return false;
  const bool is_written = write_all(descriptor, bytes);
  if (is_written && like != nullptr) take_attributes(descriptor, *like);
  if (close(descriptor) == 0 && is_written && rename(draft, path) == 0) return true;
  const int cause = errno;
  unlink(draft);
  errno = cause;
  return false;
}

}  // namespace gfunits
