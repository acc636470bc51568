// Lists the files below a folder, and says which are no sources of the project.
#pragma once

#include <string>
#include <vector>

#include "driver/settings.h"

namespace gfunits::driver {

// Why a file is not checked.
enum class Skip { None, Excluded, Ignored, Built, Copy };

struct FoundFile {
  std::string name;  // Valid from the current folder.
  Skip skip = Skip::None;
  bool is_tracked = false;
};

struct FolderContents {
  std::vector<FoundFile> files;  // Of any kind, in name order.
  // Of these two, none is in a place that is skipped.
  std::vector<std::string> broken_links;        // Those with a Fortran suffix.
  std::vector<std::string> unreadable_folders;  // Each in quotes, with the cause.
};

// Leaves out what is hidden, links to folders, and the output of `lower`. Rules apply to what lies
// below the folder, and never to the folder itself.
FolderContents walk_folder(const std::string& folder, const Settings& settings);

}  // namespace gfunits::driver
