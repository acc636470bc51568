#include "driver/tree/build_products.h"

#include <algorithm>

#include "driver/support/paths.h"
#include "driver/support/user_text.h"
#include "driver/tree/flags.h"
#include "plugin/annotate/comments/word_search.h"
#include "plugin/system/file.h"

namespace gfunits::driver {
namespace {

constexpr std::string_view kCacheSignature = "Signature: 8a477f597d28d172789f06886806bc55";
constexpr size_t kFirstLineSize = 4096;

// fpm names a folder after the compiler and a hash of its flags: gfortran_2A42023B310FA28D.
bool is_fpm_profile(const std::string& name) {
  constexpr size_t kHashSize = 16;
  return name.size() > kHashSize && name.rfind('_') == name.size() - kHashSize - 1 &&
         name.find_last_not_of("0123456789ABCDEF") == name.rfind('_');
}

std::string first_statement_line(const std::string& path) {
  const bool is_fixed = reading_options(path, {}).layout.form == SourceForm::Fixed;
  for (const Lines::Line& line : Lines(read_file(path).value_or("")).lines) {
    const std::string_view text = trim(line.text);
    if (!text.empty() && !is_one_of(text[0], "!#") && !(is_fixed && is_one_of(line.text[0], "cC*")))
      return std::string(text);
  }
  return "";
}

}  // namespace

FolderKind kind_of_folder(const std::string& path, const std::set<std::string>& names) {
  const auto holds = [&](WordList list) {
    const std::vector<std::string_view> wanted = split(list, " ");
    return std::any_of(wanted.begin(), wanted.end(),
                       [&](std::string_view name) { return names.count(std::string(name)) != 0; });
  };
  if (is_listed(file_name_of(path), "CMakeFiles meson-private") || holds("conda-meta pyvenv.cfg"))
    return FolderKind::Scratch;
  if (holds("CMakeLists.txt meson.build fpm.toml configure configure.ac"))
    return FolderKind::Sources;
  const bool is_fpms = std::any_of(names.begin(), names.end(), is_fpm_profile) ||
                       (holds("cache.toml") && is_file(folder_of(path) + "/fpm.toml"));
  const bool is_cache =
      holds("CACHEDIR.TAG") &&
      read_file(path + "/CACHEDIR.TAG", kCacheSignature.size()) == kCacheSignature;
  return is_fpms || is_cache || holds("CMakeCache.txt meson-private meson-info config.status")
             ? FolderKind::Build
             : FolderKind::Sources;
}

bool has_name_of_copy(const std::string& path) {
  const std::string name = file_name_of(path);
  const size_t mark = name.rfind("-pp.");
  return mark != std::string::npos && has_fortran_suffix(name.substr(0, mark));
}

bool has_markers_of_copy(const std::string& path, const std::set<std::string>& source_names) {
  std::string line = read_file(path, kFirstLineSize).value_or("");
  line.resize(std::min(line.size(), line.find('\n')));
  const std::vector<std::string_view> parts = split(line, "\"");
  if (parts.size() < 3 || (parts[0] != "# 1" && parts[0] != "# 0" && parts[0] != "#line 1"))
    return false;
  const std::string source(parts[1]);
  // A .fpp file may be a template of fypp, which gfortran cannot read.
  return has_fortran_suffix(source) && !contains(source, ".fpp") &&
         file_name_of(source) != file_name_of(path) &&
         source_names.count(file_name_of(source)) != 0;
}

bool is_twin_of_source(const std::string& path) {
  if (reading_options(path, {}).is_preprocessed) return false;
  const std::string stem = path.substr(0, path.rfind('.') + 1);
  for (const std::string_view suffix : split("F F90 F95 F03 F08 FOR", " ")) {
    const std::string twin = stem + std::string(suffix);
    const std::optional<std::string> source = read_file(twin);
    // Where a file system ignores case, the twin is the file itself.
    if (!source || is_same_file(twin, path)) continue;
    const std::string first = first_statement_line(path);
    for (const Lines::Line& line : Lines(*source).lines)
      if (!first.empty() && trim(line.text) == first) return true;
  }
  return false;
}

}  // namespace gfunits::driver
