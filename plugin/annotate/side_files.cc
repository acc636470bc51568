#include "plugin/annotate/side_files.h"

#include <unistd.h>

#include <algorithm>

#include "plugin/annotate/ccpp_meta.h"
#include "plugin/system/file.h"

namespace gfunits {
namespace {

constexpr std::string_view kMetaSuffix = ".meta";
constexpr std::string_view kUnitsSuffix = ".gfunits";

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

std::string with_suffix(const std::string& path, std::string_view suffix) {
  const std::string name = name_without_folder(path);
  const size_t extension = name.size() - std::min(name.rfind('.'), name.size());
  return path.substr(0, path.size() - extension).append(suffix);
}

std::optional<std::string> find_beside(const std::vector<std::string>& origins,
                                       std::string_view suffix) {
  for (const std::string& origin : origins) {
    if (std::string path = with_suffix(origin, suffix); exists(path)) return path;
  }
  return std::nullopt;
}

void add_lines(const std::string& path, int last_line, Source& source) {
  for (int number = 1; static_cast<int>(source.lines.size()) <= last_line; ++number)
    source.lines.push_back({{}, {}, static_cast<int>(source.files.size()), number});
  source.files.push_back(path);
}

OutsideUnits read_meta_file(const std::string& path, Source& source) {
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
  add_lines(path, last_line, source);
  return outside;
}

UnitsFile load_units_file(const std::string& path, Source& source) {
  const std::optional<std::string> content = read_file(path);
  const std::string_view text = content ? std::string_view(*content) : "";
  const int first_line = static_cast<int>(source.lines.size());
  UnitsFile file = read_units_file(text, first_line);
  if (!content)
    file.findings.push_back({Code::UnitsFile, {}, "cannot read the units file " + quoted(path)});
  add_lines(path, first_line + static_cast<int>(std::count(text.begin(), text.end(), '\n')),
            source);
  return file;
}

}  // namespace

std::vector<std::string> side_files_of(const std::string& source_path) {
  return {with_suffix(source_path, kMetaSuffix), with_suffix(source_path, kUnitsSuffix)};
}

OutsideUnits read_side_files(Source& source, const Options& options,
                             const std::vector<std::string>& folders) {
  const std::vector<std::string> origins = origins_of(source, folders);
  const auto meta = options.comments ? find_beside(origins, kMetaSuffix) : std::nullopt;
  OutsideUnits outside = meta ? read_meta_file(*meta, source) : OutsideUnits();
  if (const std::optional<std::string> path = find_beside(origins, kUnitsSuffix))
    outside.files.emplace_back(load_units_file(*path, source)).is_beside_source = true;
  for (const std::string& path : options.units_files)
    outside.files.push_back(load_units_file(path, source));
  return outside;
}

}  // namespace gfunits
