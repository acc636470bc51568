// Paths and files. What fails throws Failure, with the path and the cause.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace gfunits::driver {

// `path` as seen from the folder `base`, which may itself be relative.
std::string resolve(const std::string& path, const std::string& base = ".");
// With symbolic links followed, as far as the path exists.
std::string real_path(const std::string& path);
std::string relative_to(const std::string& path, const std::string& folder);
// The path for messages: relative where it lies below the current folder.
std::string display_path(const std::string& path);
std::string folder_of(const std::string& path);
std::string file_name_of(const std::string& path);
// The deepest folder that holds both of two absolute paths, with its closing slash.
std::string_view shared_folder(std::string_view left, std::string_view right);

bool is_file(const std::string& path);
bool is_folder(const std::string& path);
// All files in name order, at any depth, leaving out what is hidden and links to folders.
std::vector<std::string> files_under(const std::string& folder);

std::string load_file(const std::string& path);
// Writes atomically, and keeps the owner and the permissions of a file that is there. If `path` is
// a symbolic link, it stays one.
void save_file(const std::string& path, std::string_view bytes);
void make_folders(const std::string& path);
void make_link(const std::string& target, const std::string& link);
void remove_tree(const std::string& path) noexcept;

}  // namespace gfunits::driver
