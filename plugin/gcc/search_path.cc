#include "plugin/gcc/search_path.h"

#include <sys/mman.h>
#include <unistd.h>

#include "plugin/analysis/originals.h"
#include "plugin/facts/module_file.h"
#include "plugin/system/file.h"
#include "plugin/system/scratch_folder.h"

#include "plugin/gcc/gcc.h"

namespace gfunits {
namespace {

// gfortran closes standard input when it has read it.
int kept_standard_input = -1;

bool is_readable(const std::string& path) { return access(path.c_str(), R_OK) == 0; }

// gfortran 11 puts no slash of its own between a folder and the name of a file.
char* folder_entry(const std::string& path) { return xstrdup((path + "/").c_str()); }

gfc_directorylist* new_module_folder(const std::string& path, gfc_directorylist* next) {
  auto* folder = XCNEW(gfc_directorylist);
  folder->path = folder_entry(path);
  folder->use_for_modules = true;
  folder->next = next;
  return folder;
}

std::optional<std::string> find_in(const gfc_directorylist* folder, const std::string& name) {
  for (; folder != nullptr; folder = folder->next) {
    std::string path = std::string(folder->path) + "/" + name;
    if (folder->use_for_modules && is_readable(path)) return path;
  }
  return std::nullopt;
}

std::optional<std::string> find_file(const std::string& name) {
  if (is_readable(name)) return name;
  const std::optional<std::string> path = find_in(include_dirs, name);
  return path ? path : find_in(intrinsic_modules_dirs, name);
}

}  // namespace

void add_shipped_modules(const std::string& plugin_path) {
  const std::string folder = plugin_path.substr(0, plugin_path.rfind('/') + 1);
  gfc_directorylist** end = &include_dirs;
  while (*end != nullptr) end = &(*end)->next;
  for (const char* name : {"gfunits/modules", "modules"}) {
    if (!is_readable(folder + name)) continue;
    *end = new_module_folder(folder + name, nullptr);
    // First, as an -I may name the folder above it.
    if (flag_default_integer != 0 || flag_integer4_kind == 8)
      include_dirs = new_module_folder(folder + name + "/integer-8", include_dirs);
    return;
  }
}

// A module's two files hold the same facts, and a submodule needs only the second.
std::optional<std::string> find_module_file(const std::string& module) {
  const std::optional<std::string> path = find_file(module_file_name(module));
  return path ? path : find_file(module + ".smod");
}

std::vector<std::string> include_folders() {
  std::vector<std::string> folders;
  for (const gfc_directorylist* folder = include_dirs; folder != nullptr; folder = folder->next) {
    folders.emplace_back(folder->path);
  }
  return folders;
}

// An INCLUDE line's file is named as written there, and any other by its path.
std::optional<std::string> read_source_file(const std::string& name) {
  if (name == kStandardInput) {
    if (lseek(kept_standard_input, 0, SEEK_SET) != 0) return std::nullopt;
    return read_all(kept_standard_input);
  }
  const bool is_path = name == gfc_source_file || name[0] == '/';
  if (is_path || gfc_cpp_enabled() || gfc_option.flag_preprocessed) {
    std::optional<std::string> text = read_file(name);
    if (text || is_path) return text;
  }
  for (std::string folder : include_folders()) {
    if (std::optional<std::string> text = read_file(folder.append("/").append(name))) return text;
  }
  return read_file(name);
}

void keep_standard_input() {
  const bool is_source = main_input_filename == nullptr || *main_input_filename == '\0' ||
                         strcmp(main_input_filename, "-") == 0;
  if (!is_source || isatty(STDIN_FILENO) != 0) return;
  const int copy = memfd_create("source", MFD_CLOEXEC);
  if (copy < 0) return;
  if (!write_all(copy, read_all(STDIN_FILENO)) || lseek(copy, 0, SEEK_SET) != 0 ||
      dup2(copy, STDIN_FILENO) < 0) {
    error_at(UNKNOWN_LOCATION, "cannot keep a copy of standard input: %s", xstrerror(errno));
  }
  kept_standard_input = copy;
}

std::string module_output_folder() {
  return gfc_option.module_dir == nullptr ? "" : gfc_option.module_dir;
}

bool divert_module_output(const std::string& folder) {
  include_dirs = new_module_folder(".", include_dirs);
  for (gfc_directorylist* list : {include_dirs, intrinsic_modules_dirs}) {
    for (; list != nullptr; list = list->next) {
      list->path = folder_entry(absolute_path(list->path));
    }
  }
  gfc_option.module_dir = folder_entry(folder);
  return chdir(folder.c_str()) == 0;
}

}  // namespace gfunits
