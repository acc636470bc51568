// Finds the files that a source includes, and stands in for those that are missing.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "driver/tree/sources.h"

namespace gfunits::driver {

class IncludeFinder {
 public:
  // `files_by_name` has the path of each file in the user's folders.
  IncludeFinder(Tools& tools, const std::multimap<std::string, std::string>& files_by_name)
      : tools_(tools), files_by_name_(files_by_name) {}

  // Fills in `includes` and `missing_includes`. Where gfortran would not find a file, and it is in
  // the user's folders or the system's, that folder becomes a guessed flag.
  void find_includes(SourceFile& file, const Lines& text);

  // The lines of a text without its preprocessor lines, and with its includes expanded once each.
  void expand(const SourceFile& file, const Lines& text, Source& source);

 private:
  void find_includes(SourceFile& file, const Lines& text, const std::string& folder);
  std::string find_include(SourceFile& file, const std::string& name, const std::string& folder);
  [[nodiscard]] std::string nearest_folder_with(const std::string& name,
                                                const std::string& source) const;
  const Lines& text_of(const std::string& path);

  Tools& tools_;
  const std::multimap<std::string, std::string>& files_by_name_;
  std::map<std::string, Lines> texts_;
};

// Puts an empty stand-in for each missing include below `folder`.
void write_missing_includes(const SourceFile& file, const std::string& folder);
// Has gfortran find them, if it runs in that folder. These must be its last flags.
Flags flags_for_missing_includes(const SourceFile& file);

}  // namespace gfunits::driver
