// Tells what a build has made from what people wrote.
#pragma once

#include <set>
#include <string>

namespace gfunits::driver {

enum class FolderKind {
  Sources,
  Build,    // It may hold generated sources and those of libraries.
  Scratch,  // It holds nothing of use: a build tool's own files, or an environment of programs.
};

// A folder is known by the names that it holds. One in which a build ran among the sources is still
// a folder of sources.
FolderKind kind_of_folder(const std::string& path, const std::set<std::string>& names);

// Whether it has a name such as x.F90-pp.f90, which CMake gives to the preprocessor's output.
bool has_name_of_copy(const std::string& path);

// Whether a file is the preprocessor's output for another, as its line markers show.
// `source_names` has the names of the tree's files, without their folders.
bool has_markers_of_copy(const std::string& path, const std::set<std::string>& source_names);

// Whether it is to a file beside it as x.f90 is to x.F90, and begins with a statement of that file.
bool is_twin_of_source(const std::string& path);

}  // namespace gfunits::driver
