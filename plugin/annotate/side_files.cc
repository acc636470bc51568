#include "plugin/annotate/side_files.h"

#include <unistd.h>

#include <algorithm>

#include "plugin/annotate/ccpp_meta.h"
#include "plugin/system/file.h"

namespace gfunits {
namespace {

std::string name_without_folder(const std::string& path) {
  return path.substr(path.rfind('/') + 1);
}

bool exists(const std::string& path) { return access(path.c_str(), F_OK) == 0; }

// The source itself, and then each file of which it may be a copy.
std::vector<std::string> origins_of(const Source& source, const std::vector<std::string>& folders) {
  std::vector<std::string> origins = {source.files.front()};
  // A preprocessor's output ends with lines of the file that it was given.
  if (source.is_generated && !source.lines.empty())
    origins.push_back(source.files[source.lines.back().file]);
  // The gfunits command compiles an edited copy with the original's folder as the first -I.
  if (folders.size() > 1) {
    const bool has_slash = !folders[1].empty() && folders[1].back() == '/';
    const std::string original =
        folders[1] + (has_slash ? "" : "/") + name_without_folder(origins.front());
    if (exists(original)) origins.push_back(original);
  }
  return origins;
}

OutsideUnits read_side_file(const std::string& path, Source& source) {
  const std::optional<std::string> text = read_file(path);
  const int first_line = static_cast<int>(source.lines.size());
  const Position start = {first_line, 0};
  OutsideUnits outside =
      text ? read_ccpp_meta(*text, first_line)
           : OutsideUnits{{}, {unusable_side_file({start, start}, "it cannot be read")}};
  int last_line = first_line;
  for (const OutsideUnit& unit : outside.units)
    last_line = std::max(last_line, unit.where.end.line);
  for (const Finding& finding : outside.findings)
    last_line = std::max(last_line, finding.where.end.line);
  for (int line = first_line; line <= last_line; ++line)
    source.lines.push_back({{}, {}, static_cast<int>(source.files.size()), line - first_line + 1});
  source.files.push_back(path);
  return outside;
}

}  // namespace

std::vector<std::string> side_files_of(const std::string& source_path) {
  const std::string name = name_without_folder(source_path);
  const size_t extension = name.size() - std::min(name.rfind('.'), name.size());
  return {source_path.substr(0, source_path.size() - extension) + ".meta"};
}

OutsideUnits read_side_files(Source& source, const std::vector<std::string>& folders) {
  for (const std::string& origin : origins_of(source, folders)) {
    for (const std::string& path : side_files_of(origin)) {
      if (exists(path)) return read_side_file(path, source);
    }
  }
  return {};
}

}  // namespace gfunits
