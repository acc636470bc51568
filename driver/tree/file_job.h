// One run of gfortran with the plugin on one file: what goes in, and what comes out.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "driver/tree/sources.h"
#include "plugin/report/gaps.h"

namespace gfunits::driver {

// The module files that a compilation wrote, kept where other compilations can link to them.
struct ModuleFiles {
  std::string folder;
  std::vector<std::string> names;
  Digest digest;
};

// All that a compilation has left. Places hold names that are fit for the user.
struct Product {
  int exit_status = 0;
  std::string errors;
  report::Status status;
  std::optional<report::Report> report;
  std::optional<report::Gaps> gaps;  // Only if the file had to be mended.
  std::map<std::string, std::string> module_files;

  // Whether the analysis ran to the end. It may have findings.
  [[nodiscard]] bool is_analysed() const;
};

class FileJob {
 public:
  // `modules` has the files of each module that another source defines; null if that has failed.
  FileJob(Tools& tools, const Settings& settings, const SourceFile& source,
          const report::Request& request, std::map<std::string, const ModuleFiles*> modules);

  // It changes with anything that the result depends on.
  [[nodiscard]] const Digest& key() const { return key_; }

  std::optional<Product> find_in_cache();
  Command start();
  Product finish(const Finished& finished);

 private:
  [[nodiscard]] std::vector<std::string> words() const;
  void add_outside_module(const std::string& module, DigestBuilder& key);
  [[nodiscard]] std::string find_module_file(const std::string& name) const;

  Tools& tools_;
  const Settings& settings_;
  const SourceFile& source_;
  std::string request_;
  std::map<std::string, const ModuleFiles*> modules_;
  std::vector<std::string> outside_files_;  // Module files and side files, present or not.
  Digest key_;
  std::string folder_;
  std::string compiled_path_;
};

}  // namespace gfunits::driver
