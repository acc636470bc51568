#include "driver/project/flag_groups.h"

#include <algorithm>

#include "driver/support/paths.h"
#include "plugin/annotate/comments/word_search.h"

namespace gfunits::driver {
namespace {

// An absolute -I is a library's folder. One inside the project might hold the wrong one of two
// includes.
bool only_accepts_more(const std::string& flag) {
  return starts_with(flag, "-I/") || starts_with(flag, "-fallow-") ||
         starts_with(flag, "-fmax-array-constructor=") ||
         is_listed(flag,
                   "-std=legacy -fno-range-check -fcray-pointer -fdollar-ok -fcoarray=single");
}

// A settings file is in UTF-8, which a name may not be.
std::string pattern_for(const std::string& path) {
  std::string pattern = literal_pattern(path);
  if (to_utf8(pattern) != pattern)
    std::replace_if(
        pattern.begin(), pattern.end(), [](unsigned char c) { return c >= 0x80; }, '?');
  return pattern;
}

// The patterns that take in a file, the widest first. The empty one stands for all files.
std::vector<std::string> patterns_around(const std::string& relative_path) {
  const std::string path = '/' + pattern_for(relative_path);
  const std::string same_suffix = '*' + path.substr(path.rfind('.'));
  std::vector<std::string> patterns = {"", same_suffix};
  for (size_t end = path.find('/', 1); end != std::string::npos; end = path.find('/', end + 1)) {
    patterns.push_back(path.substr(0, end + 1));
    patterns.push_back(path.substr(0, end + 1) + "**/" + same_suffix);
  }
  patterns.push_back(path);
  return patterns;
}

void add_once(const std::string& flag, Flags& flags) {
  if (std::count(flags.begin(), flags.end(), flag) == 0) flags.push_back(flag);
}

}  // namespace

Flags flags_to_write(const Flags& portable, const std::string& folder) {
  Flags flags;
  for (size_t i = 0; i < portable.size(); ++i) {
    std::string flag = portable[i];
    if (precedes_path(flag))
      flag += (flag == "-I" ? "" : " ") + path_from(folder, portable.at(++i));
    else if (is_listed(flag, "-D -U -x") && i + 1 < portable.size())
      flag += portable[++i];
    add_once(flag, flags);
  }
  return flags;
}

FlagGroups group_guessed_flags(const SourceFiles& files, const std::string& folder) {
  std::map<std::string, Flags> guessed;                        // By the path of the file.
  std::map<std::string, size_t> file_counts;                   // By pattern.
  std::map<std::string, std::map<std::string, size_t>> needs;  // By pattern, and then by flag.
  for (const SourceFile& file : files) {
    const std::string path = path_from(folder, file.path);
    if (!file.is_requested || starts_with(path, "/")) continue;
    const Flags& flags = guessed[path] =
        flags_to_write(portable_flags(file.guessed_flags, "."), folder);
    for (const std::string& pattern : patterns_around(path)) {
      ++file_counts[pattern];
      for (const std::string& flag : flags) ++needs[pattern][flag];
    }
  }
  FlagGroups groups;
  for (const auto& [path, flags] : guessed) {
    const std::vector<std::string> patterns = patterns_around(path);
    for (const std::string& flag : flags) {
      const auto fits = [&](const std::string& pattern) {
        if (pattern.empty() && only_accepts_more(flag)) return true;
        return needs[pattern][flag] == file_counts[pattern] &&
               (pattern.empty() || file_counts[pattern] > 1);
      };
      const std::string& widest = *std::find_if(patterns.begin(), patterns.end() - 1, fits);
      add_once(flag, widest.empty() ? groups.common : groups.by_pattern[widest]);
    }
  }
  return groups;
}

}  // namespace gfunits::driver
