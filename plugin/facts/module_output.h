// The module files that one compilation writes.
//
// gfortran writes them in place while the analysis still runs, as it reads them back and names them
// in dependency files. Their former state is kept in memory, to be put back after an error or when
// nothing has changed.
#pragma once

#include <sys/stat.h>

#include <map>
#include <optional>
#include <string>
#include <vector>

namespace gfunits {

class ModuleOutput {
 public:
  // Call before gfortran writes any. `folder` is empty or ends in a slash.
  void watch(const std::string& folder, const std::vector<std::string>& modules);

  // Takes the files that another gfortran has written to `folder`, in place of this one's.
  void adopt(const std::string& folder);

  // Adds the facts, by module, to what gfortran has written. Returns why that failed, if it did.
  std::optional<std::string> publish(const std::map<std::string, std::string>& facts,
                                     bool needs_lowering) const;

  // Undoes what gfortran has written, though not what it has deleted. Safe in a signal handler.
  void withdraw() const;

 private:
  struct File {
    std::string module;
    std::string path;
    std::string draft;  // The name under which gfortran, too, writes before it renames.
    std::optional<std::string> old_bytes;
    struct stat old_status;
    std::optional<std::string> adopted_bytes = {};
  };

  static bool put_back(const File& file);

  std::vector<File> files_;
};

// The names of all files that gfortran may write for these modules, drafts included.
std::vector<std::string> files_written_for(const std::vector<std::string>& modules);

}  // namespace gfunits
