#include "driver/tree/folder_walk.h"

#include <algorithm>
#include <filesystem>
#include <map>

#include "driver/support/paths.h"
#include "driver/support/user_text.h"
#include "driver/tree/build_products.h"
#include "driver/tree/flags.h"
#include "driver/tree/git_rules.h"

namespace gfunits::driver {
namespace {

namespace fs = std::filesystem;

// One file or folder, by each of the names that matter.
struct Spot {
  std::string name;     // As the user began it.
  std::string real;     // For git's rules.
  std::string located;  // For the project's patterns.

  [[nodiscard]] Spot child(const std::string& entry) const {
    const auto below = [&](const std::string& folder) {
      return (fs::path(folder) / entry).string();
    };
    const std::string path = below(name);
    const bool has_needless_dot = starts_with(path, "./") && path[2] != '/';
    return {path.substr(has_needless_dot ? 2 : 0), below(real), below(located)};
  }
};

class Walker {
 public:
  explicit Walker(const Settings& settings)
      : settings_(settings),
        output_(settings.output_folder.empty() ? "" : real_path(settings.output_folder)) {}

  FolderContents walk(const std::string& folder) && {
    root_ = {folder, real_path(folder), located_in(settings_.project.folder, folder)};
    const GitRules::Shared rules = GitRules::descend(top_of_rules(), root_.real);
    visit(root_, rules ? rules : GitRules::enter(root_.real, nullptr), Skip::None);
    std::sort(contents_.files.begin(), contents_.files.end(),
              [](const FoundFile& left, const FoundFile& right) { return left.name < right.name; });
    mark_copies();
    return std::move(contents_);
  }

 private:
  // A tree that was unpacked from an archive has its .gitignore files, but no work tree.
  [[nodiscard]] std::string top_of_rules() const {
    std::string work_tree = work_tree_of(root_.real);
    if (!work_tree.empty()) return work_tree;
    return settings_.project.folder.empty() ? resolve(".") : settings_.project.folder;
  }

  // For any folder but the root, `rules` are still those of the folder above.
  void visit(const Spot& folder, GitRules::Shared rules, Skip skip) {
    std::map<std::string, fs::directory_entry> entries;
    std::set<std::string> names;
    std::error_code error;
    for (fs::directory_iterator entry(folder.real, error), end; entry != end;
         entry.increment(error))
      entries.emplace(*names.insert(entry->path().filename()).first, *entry);
    if (error && skip == Skip::None)
      contents_.unreadable_folders.push_back("'" + folder.name + "': " + error.message());
    if (folder.real != root_.real) {
      const FolderKind kind = kind_of_folder(folder.real, names);
      if (kind == FolderKind::Scratch || folder.real == output_) return;
      if (kind == FolderKind::Build && skip != Skip::Excluded) skip = Skip::Built;
      // A library that a build has fetched is a work tree too, whose files must stay skipped.
      if (skip == Skip::None) rules = GitRules::enter(folder.real, rules);
    }
    for (const auto& [name, entry] : entries)
      if (!starts_with(name, ".")) add(folder.child(name), entry, rules, skip);
  }

  void add(const Spot& spot, const fs::directory_entry& entry, const GitRules::Shared& rules,
           Skip outer) {
    std::error_code error;
    const bool is_link = entry.is_symlink(error);
    const bool leads_to_folder = entry.is_directory(error);
    if (is_link && leads_to_folder) return;
    const Skip skip = judge(spot, leads_to_folder, *rules, outer);
    if (leads_to_folder)
      visit(spot, rules, skip);
    else if (!is_link || entry.exists(error) || error == std::errc::permission_denied)
      contents_.files.push_back({spot.name, skip, rules->tracks(spot.real)});
    else if (skip == Skip::None && has_fortran_suffix(spot.name))
      contents_.broken_links.push_back(spot.name);
  }

  [[nodiscard]] Skip judge(const Spot& spot, bool is_folder, const GitRules& rules,
                           Skip outer) const {
    if (outer == Skip::Excluded ||
        verdict_on(spot.located, is_folder, settings_.excluded).value_or(false))
      return Skip::Excluded;
    if (rules.tracks(spot.real)) return Skip::None;
    if (outer != Skip::None) return outer;
    return rules.names(spot.real, is_folder) ? Skip::Ignored : Skip::None;
  }

  void mark_copies() {
    std::set<std::string> source_names;
    for (const FoundFile& file : contents_.files)
      if (file.skip == Skip::None) source_names.insert(file_name_of(file.name));
    for (FoundFile& file : contents_.files) {
      if (!has_fortran_suffix(file.name) || file.skip == Skip::Excluded) continue;
      if (has_name_of_copy(file.name) || has_markers_of_copy(file.name, source_names) ||
          (!file.is_tracked && is_twin_of_source(file.name)))
        file.skip = Skip::Copy;
    }
  }

  const Settings& settings_;
  const std::string output_;
  Spot root_;
  FolderContents contents_;
};

}  // namespace

FolderContents walk_folder(const std::string& folder, const Settings& settings) {
  return Walker(settings).walk(folder);
}

}  // namespace gfunits::driver
