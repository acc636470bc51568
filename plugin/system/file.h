// Whole files and descriptors, through POSIX alone.
#pragma once

#include <sys/stat.h>

#include <optional>
#include <string>
#include <string_view>

namespace gfunits {

// Reads until the end, an error, or `limit` bytes.
std::string read_all(int descriptor, size_t limit = std::string::npos);

// Safe in a signal handler.
bool write_all(int descriptor, std::string_view bytes);

// Nothing unless `path` is a regular file that can be opened, so a pipe is never drained.
std::optional<std::string> read_file(const std::string& path, size_t limit = std::string::npos);

// The one way in which the plugin and the command write a file. It creates `draft` anew and renames
// it to `path`, so it never writes through a link under either name. The file gets the owner, mode
// and times of `like` if that is given.
// On failure it removes `draft` and leaves the cause in errno. Safe in a signal handler.
bool replace_file(const char* path, const char* draft, std::string_view bytes,
                  const struct stat* like = nullptr);

}  // namespace gfunits
