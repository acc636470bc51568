// The lines of a file, each with the name and number that line markers give it.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace gfunits {

// Without line ends and a byte order mark.
std::vector<std::string_view> lines_of(std::string_view text);

// The name in an INCLUDE or #include line, or nothing.
std::string included_name(std::string_view line);

// The lines from one marker to the next.
struct Stretch {
  std::string name;  // Of the file that they are said to come from.
  int first_number = 1;
  size_t begin = 0;  // Indices of lines.
  size_t end = 0;
  bool enters_file = false;  // Its marker has the flag 1, as for an #include.
};

// The preprocessor knows `#line 5 "name"` and `#if`. gfortran itself knows only `# 5 "name"`.
enum class MarkerReader { Compiler, Preprocessor };

// The first stretch is that above all markers, and may be empty. Lines whose numbers depend on the
// outcome of an #if are in none.
std::vector<Stretch> stretches_of(const std::vector<std::string_view>& lines,
                                  const std::string& name, MarkerReader reader);

}  // namespace gfunits
