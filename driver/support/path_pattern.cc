#include "driver/support/path_pattern.h"

#include <fnmatch.h>

#include <algorithm>

#include "driver/support/paths.h"
#include "driver/support/user_text.h"
#include "plugin/scan/characters.h"

namespace gfunits::driver {
namespace {

using Parts = std::vector<std::string>;

// In a pattern, a slash in brackets divides nothing: `[^/]`.
Parts parts_of(std::string_view text, bool is_pattern) {
  Parts parts(1);
  size_t brackets_end = 0;
  for (size_t at = 0; at < text.size(); ++at) {
    if (is_pattern && text[at] == '[' && byte_at(text, at - 1) != '\\')
      brackets_end = text.find(']', at + 2) + 1;
    if (text[at] == '/' && at >= brackets_end)
      parts.emplace_back();
    else
      parts.back() += text[at];
  }
  return parts;
}

bool matches_name(const std::string& pattern, const std::string& name) {
  return fnmatch(pattern.c_str(), name.c_str(), 0) == 0;
}

bool is_any_depth(const std::string& part) {
  return part.size() > 1 && part.find_first_not_of('*') == std::string::npos;
}

// After a mismatch it is enough to let the latest `**` take one more name.
bool matches_parts(const Parts& pattern, const Parts& names) {
  std::optional<size_t> after_stars;
  size_t taken_until = 0;
  size_t part = 0;
  for (size_t name = 0; name < names.size();) {
    if (part < pattern.size() && is_any_depth(pattern[part])) {
      after_stars = ++part;
      taken_until = name;
    } else if (part < pattern.size() && matches_name(pattern[part], names[name])) {
      ++part;
      ++name;
    } else if (after_stars) {
      part = *after_stars;
      name = ++taken_until;
    } else {
      return false;
    }
  }
  return part == pattern.size();
}

// A blank behind a backslash stays.
std::string_view without_closing_blanks(std::string_view line) {
  size_t end = 0;
  for (size_t at = 0; at < line.size(); ++at) {
    if (line[at] == ' ') continue;
    if (line[at] == '\\') ++at;
    end = at + 1;
  }
  return line.substr(0, end);
}

}  // namespace

PathPattern::PathPattern(std::string_view text, std::string folder)
    : text_(text), folder_(std::move(folder)) {
  if (folder_ != "/") folder_ += '/';
  is_negated_ = starts_with(text, "!");
  if (is_negated_) text.remove_prefix(1);
  needs_folder_ = !text.empty() && text.back() == '/';
  if (needs_folder_) text.remove_suffix(1);
  is_anchored_ = text.find('/') != std::string_view::npos;
  parts_ = parts_of(text.substr(starts_with(text, "/") ? 1 : 0), true);
}

PathPattern PathPattern::from_setting(std::string text, std::string folder) {
  const std::string as_written = text;
  const std::string sign = starts_with(text, "!") ? "!" : "";
  text.erase(0, sign.size());
  if (text == "." || text == "./") text = "**";
  if (starts_with(text, folder + '/')) text.erase(0, folder.size());
  if (starts_with(text, "./")) text.erase(0, 1);
  if (starts_with(text, "../")) text.insert(0, "/");
  for (; starts_with(text, "/../"); text.erase(0, 3)) folder = folder_of(folder);
  PathPattern pattern(sign + text, std::move(folder));
  pattern.text_ = as_written;
  return pattern;
}

bool PathPattern::matches(std::string_view path, bool is_folder) const {
  if ((needs_folder_ && !is_folder) || !starts_with(path, folder_)) return false;
  if (!is_anchored_) return matches_name(parts_[0], std::string(path.substr(path.rfind('/') + 1)));
  return matches_parts(parts_, parts_of(path.substr(folder_.size()), false));
}

PathPatterns parse_gitignore(std::string_view text, const std::string& folder) {
  PathPatterns patterns;
  for (const Lines::Line& line : Lines(text).lines) {
    const std::string_view pattern = without_closing_blanks(line.text);
    if (!pattern.empty() && pattern.front() != '#') patterns.emplace_back(pattern, folder);
  }
  return patterns;
}

std::optional<bool> verdict_on(std::string_view path, bool is_folder,
                               const PathPatterns& patterns) {
  const auto last = std::find_if(patterns.rbegin(), patterns.rend(), [&](const PathPattern& one) {
    return one.matches(path, is_folder);
  });
  if (last == patterns.rend()) return std::nullopt;
  return !last->is_negated();
}

bool covers(const PathPatterns& patterns, std::string_view path) {
  if (patterns.empty()) return false;
  for (size_t end = path.find('/', 1); end != std::string_view::npos; end = path.find('/', end + 1))
    if (verdict_on(path.substr(0, end), true, patterns).value_or(false)) return true;
  return verdict_on(path, is_folder(std::string(path)), patterns).value_or(false);
}

std::string literal_pattern(std::string_view text) {
  std::string pattern;
  for (const char c : text) {
    if (is_one_of(c, "*?[\\!")) pattern += '\\';
    pattern += c;
  }
  return pattern;
}

}  // namespace gfunits::driver
