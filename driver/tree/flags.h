// gfortran's flags, as far as the command has to understand them.
#pragma once

#include <string>
#include <vector>

#include "plugin/scan/source.h"

namespace gfunits::driver {

using Flags = std::vector<std::string>;

// Flags that were meant for the folder `base`, made to work in any folder and to write no file.
Flags portable_flags(const Flags& flags, const std::string& base);

// Whether it names a file or folder to read from, as -I does.
bool takes_path(const std::string& flag);
// Whether that path is the next word.
bool precedes_path(const std::string& flag);

// Whether any of them begins so.
bool has_flag(const Flags& flags, std::string_view start);

bool has_fortran_suffix(const std::string& path);

// What gfortran has to be told about a suffix that it does not know.
Flags flags_for_suffix(const std::string& path);

// How gfortran will read a file.
struct ReadingOptions {
  Source layout;  // Without lines.
  bool is_preprocessed = false;
  bool forbids_preprocessing = false;
  std::vector<std::string> include_folders;
};

// The flags must be portable ones.
ReadingOptions reading_options(const std::string& path, const Flags& flags);

}  // namespace gfunits::driver
