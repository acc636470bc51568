// Patterns for paths, in the syntax of .gitignore.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace gfunits::driver {

class PathPattern {
 public:
  // `text` is a line of a .gitignore that lies in `folder`, which is absolute.
  PathPattern(std::string_view text, std::string folder);
  // For settings, where a pattern may also begin as a path does: with `./`, `../` or the folder.
  static PathPattern from_setting(std::string text, std::string folder);

  // Paths are absolute.
  [[nodiscard]] bool matches(std::string_view path, bool is_folder) const;
  [[nodiscard]] bool is_negated() const { return is_negated_; }
  [[nodiscard]] const std::string& text() const { return text_; }

 private:
  std::string text_;                // As the user wrote it.
  std::string folder_;              // With a closing slash.
  std::vector<std::string> parts_;  // What stands between its slashes.
  bool is_negated_ = false;
  bool needs_folder_ = false;
  bool is_anchored_ = false;  // If not, it has one part, for a name at any depth.
};

using PathPatterns = std::vector<PathPattern>;

PathPatterns parse_gitignore(std::string_view text, const std::string& folder);

// Whether the last pattern that matches names the path or takes it back. Nothing if none matches.
std::optional<bool> verdict_on(std::string_view path, bool is_folder, const PathPatterns& patterns);

// Whether the patterns name a path, or a folder above it.
bool covers(const PathPatterns& patterns, std::string_view path);

// The pattern that matches just this text.
std::string literal_pattern(std::string_view text);

}  // namespace gfunits::driver
