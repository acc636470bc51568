#include "plugin/facts/module_output.h"

#include <unistd.h>

#include <cerrno>
#include <cstring>

#include "plugin/facts/module_file.h"
#include "plugin/system/file.h"

namespace gfunits {
namespace {

// A module with separate procedures has a second file, for its submodules.
std::vector<std::string> file_names(const std::string& module) {
  if (module.find('@') != std::string::npos) return {module_file_name(module)};
  return {module_file_name(module), module + ".smod"};
}

std::string draft_of(const std::string& path) { return path + "0"; }

bool is_same_file(const struct stat& a, const struct stat& b) {
  return a.st_ino == b.st_ino && a.st_mtim.tv_sec == b.st_mtim.tv_sec &&
         a.st_mtim.tv_nsec == b.st_mtim.tv_nsec;
}

}  // namespace

void ModuleOutput::watch(const std::string& folder, const std::vector<std::string>& modules) {
  for (const std::string& module : modules) {
    for (const std::string& name : file_names(module)) {
      const std::string path = folder + name;
      File file = {module, path, draft_of(path), std::nullopt, {}};
      if (stat(path.c_str(), &file.old_status) == 0) file.old_bytes = read_file(path);
      files_.push_back(std::move(file));
    }
  }
}

void ModuleOutput::adopt(const std::string& folder) {
  for (File& file : files_) {
    file.adopted_bytes = read_file(folder + "/" + file.path.substr(file.path.rfind('/') + 1));
  }
}

std::optional<std::string> ModuleOutput::publish(const std::map<std::string, std::string>& facts,
                                                 bool needs_lowering) const {
  for (const File& file : files_) {
    const auto found = facts.find(file.module);
    if (found == facts.end()) continue;
    const std::optional<std::string> plain =
        file.adopted_bytes ? file.adopted_bytes : read_file(file.path);
    const std::optional<std::string> bytes =
        plain ? attach_facts(*plain, found->second, needs_lowering) : std::nullopt;
    if (!bytes) continue;  // gfortran has not written this one.
    const bool is_written = bytes == file.old_bytes
                                ? put_back(file)
                                : replace_file(file.path.c_str(), file.draft.c_str(), *bytes);
    if (!is_written) return "cannot write module file '" + file.path + "': " + std::strerror(errno);
  }
  return std::nullopt;
}

void ModuleOutput::withdraw() const {
  for (const File& file : files_) {
    unlink(file.draft.c_str());
    struct stat status = {};
    if (stat(file.path.c_str(), &status) != 0 || is_same_file(status, file.old_status)) continue;
    if (!put_back(file)) unlink(file.path.c_str());
  }
}

bool ModuleOutput::put_back(const File& file) {
  return file.old_bytes &&
         replace_file(file.path.c_str(), file.draft.c_str(), *file.old_bytes, &file.old_status);
}

std::vector<std::string> files_written_for(const std::vector<std::string>& modules) {
  std::vector<std::string> names;
  for (const std::string& module : modules) {
    for (const std::string& name : file_names(module)) {
      names.insert(names.end(), {name, draft_of(name)});
    }
  }
  return names;
}

}  // namespace gfunits
