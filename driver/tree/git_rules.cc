#include "driver/tree/git_rules.h"

#include <filesystem>

#include "driver/support/paths.h"
#include "driver/support/user_text.h"
#include "plugin/system/file.h"

namespace gfunits::driver {
namespace {

constexpr size_t kSha1Size = 20;
constexpr size_t kSha256Size = 32;

std::string text_of(const std::string& path) { return read_file(path).value_or(""); }

std::string first_line_of(const std::string& path) {
  return std::string(Lines(text_of(path)).text(1));
}

// In a submodule or a further work tree, .git is a file that names the folder.
std::string git_folder_of(const std::string& work_tree) {
  constexpr std::string_view kPointer = "gitdir: ";
  const std::string line = first_line_of(work_tree + "/.git");
  return resolve(starts_with(line, kPointer) ? line.substr(kPointer.size()) : ".git", work_tree);
}

std::set<std::string> tracked_paths(const std::string& work_tree, const std::string& git_folder,
                                    const std::string& configuration) {
  const bool has_long_hashes = configuration.find("objectformat = sha256") != std::string::npos;
  std::set<std::string> paths;
  std::error_code error;
  for (std::filesystem::directory_iterator entry(git_folder, error), end; entry != end;
       entry.increment(error)) {
    // A split index keeps most of its entries in a second file.
    const std::string name = entry->path().filename();
    if (name != "index" && !starts_with(name, "sharedindex.")) continue;
    for (const std::string& path :
         parse_git_index(text_of(entry->path()), has_long_hashes ? kSha256Size : kSha1Size))
      paths.insert(work_tree + '/' + path);
  }
  return paths;
}

size_t big_endian(std::string_view bytes) {
  size_t number = 0;
  for (const char c : bytes) number = number << 8U | static_cast<unsigned char>(c);
  return number;
}

// Git's number of any length: seven bits a byte, with the eighth set in all but the last.
size_t take_number(std::string_view bytes, size_t& at) {
  size_t number = 0;
  while (at < bytes.size()) {
    const auto byte = static_cast<unsigned char>(bytes[at++]);
    number = number << 7U | (byte & 0x7FU);
    if (byte < 0x80) break;
    ++number;
  }
  return number;
}

}  // namespace

std::vector<std::string> parse_git_index(std::string_view bytes, size_t hash_size) {
  constexpr size_t kHeaderSize = 12;
  constexpr size_t kStatusSize = 40;
  constexpr size_t kHasMoreFlags = 0x4000;
  constexpr size_t kLongestPath = 4096;
  std::vector<std::string> paths;
  if (bytes.size() < kHeaderSize || !starts_with(bytes, "DIRC")) return paths;
  // Version 4 gives each path as a change to the end of the one before, and has no padding.
  const bool is_compressed = big_endian(bytes.substr(4, 4)) == 4;
  const size_t count = big_endian(bytes.substr(8, 4));
  std::string path;
  for (size_t start = kHeaderSize; paths.size() < count;) {
    size_t at = start + kStatusSize + hash_size;
    if (at > bytes.size()) break;
    at += (big_endian(bytes.substr(at, 2)) & kHasMoreFlags) != 0 ? 4 : 2;
    const size_t dropped = is_compressed ? take_number(bytes, at) : path.size();
    const size_t end = bytes.find('\0', at);
    if (end == std::string_view::npos || dropped > path.size() || path.size() > kLongestPath) break;
    path.replace(path.size() - dropped, dropped, bytes.substr(at, end - at));
    paths.push_back(path);
    start = is_compressed ? end + 1 : start + (end - start + 8) / 8 * 8;
  }
  return paths;
}

std::string work_tree_of(const std::string& folder) { return find_upwards(".git", folder); }

GitRules::Shared GitRules::enter(const std::string& folder, const Shared& outer) {
  const PathPatterns own = parse_gitignore(text_of(folder + "/.gitignore"), folder);
  auto rules = std::make_shared<GitRules>();
  if (is_present(folder + "/.git")) {
    const std::string git_folder = git_folder_of(folder);
    const std::string common = resolve(first_line_of(git_folder + "/commondir"), git_folder);
    rules->patterns_ = parse_gitignore(text_of(common + "/info/exclude"), folder);
    rules->tracked_ = std::make_shared<std::set<std::string>>(
        tracked_paths(folder, git_folder, text_of(common + "/config")));
  } else if (outer) {
    if (own.empty()) return outer;
    rules->outer_ = outer;
    rules->tracked_ = outer->tracked_;
  }
  rules->patterns_.insert(rules->patterns_.end(), own.begin(), own.end());
  return rules;
}

GitRules::Shared GitRules::descend(const std::string& top, const std::string& folder) {
  if (folder == top || !is_within(folder, top)) return enter(folder, nullptr);
  const Shared outer = descend(top, folder_of(folder));
  if (!outer || (outer->names(folder, true) && !outer->tracks_any_in(folder))) return nullptr;
  return enter(folder, outer);
}

bool GitRules::names(const std::string& path, bool is_folder) const {
  if (const std::optional<bool> verdict = verdict_on(path, is_folder, patterns_)) return *verdict;
  return outer_ && outer_->names(path, is_folder);
}

bool GitRules::tracks(const std::string& path) const {
  return tracked_ && tracked_->count(path) != 0;
}

bool GitRules::tracks_any_in(const std::string& folder) const {
  if (!tracked_) return false;
  const auto first = tracked_->lower_bound(folder + '/');
  return first != tracked_->end() && is_within(*first, folder);
}

}  // namespace gfunits::driver
