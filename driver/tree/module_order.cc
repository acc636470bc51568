// Orders files by the modules that they use, and finds cycles. It implements a part of sources.h.
#include <algorithm>
#include <utility>

#include "driver/guesses/trials.h"
#include "driver/support/paths.h"
#include "driver/tree/graphs.h"
#include "driver/tree/sources.h"

namespace gfunits::driver {
namespace {

class CycleFinder {
 public:
  explicit CycleFinder(SourceFiles& files) : files_(files), is_seen_(files.size()) {}

  void visit(int file) {
    if (is_seen_[file]) return;
    is_seen_[file] = true;
    for (const SourceFile::Use& use : files_[file].uses) {
      path_.push_back({file, &use});
      const auto start = std::find_if(path_.begin(), path_.end(),
                                      [&](const Step& step) { return step.file == use.file; });
      if (start != path_.end()) mark_cycle({start, path_.end()});
      visit(use.file);
      path_.pop_back();
    }
  }

 private:
  struct Step {
    int file;
    const SourceFile::Use* use;
  };

  void mark_cycle(const std::vector<Step>& cycle) {
    std::string text = "it is in a cycle of modules: " + files_[cycle.front().file].name;
    for (const Step& step : cycle) {
      text += &step == cycle.data() ? " uses '" : ", which uses '";
      text += step.use->module + "' from " + files_[step.use->file].name;
    }
    for (const Step& step : cycle)
      if (files_[step.file].fault.empty()) files_[step.file].fault = text;
  }

  SourceFiles& files_;
  std::vector<bool> is_seen_;
  std::vector<Step> path_;
};

// A file that the user named is nearer than any other.
using Distance = std::pair<bool, long>;

Distance distance(const SourceFile& from, const SourceFile& to) {
  return {!to.is_requested, -static_cast<long>(shared_folder(from.path, to.path).size())};
}

void look_in_system(SourceFile& file, const std::string& module, const Tools& tools) {
  const std::string name = module + ".mod";
  if (!folder_with(name, module_folders_of(file, tools)).empty()) return;
  const std::string folder = folder_with(name, tools.system_folders);
  if (!folder.empty()) add_guess(file, {"-I", folder});
}

// A file waits for all the definers that could serve it, so none of them may need that file.
void keep_alternatives_without_cycles(SourceFiles& files) {
  const auto count = static_cast<int>(files.size());
  Edges edges(files.size());
  for (int file = 0; file < count; ++file)
    for (const SourceFile::Use& use : files[file].uses) edges[file].push_back(use.file);
  for (int file = 0; file < count; ++file) {
    for (SourceFile::Use& use : files[file].uses) {
      for (const int other : std::exchange(use.definers, {use.file})) {
        const std::vector<int> needed =
            other == use.file ? std::vector{file} : post_order(edges, {other});
        if (std::count(needed.begin(), needed.end(), file) != 0) continue;
        edges[file].push_back(use.definers.emplace_back(other));
        if (distance(files[file], files[other]) == distance(files[file], files[use.file]))
          ++use.nearest_count;
      }
    }
  }
}

}  // namespace

std::vector<int> nearest(const SourceFiles& files, int from, const std::vector<int>& candidates) {
  std::vector<int> best;
  size_t best_depth = 0;
  for (const int candidate : candidates) {
    const size_t depth = shared_folder(files[from].path, files[candidate].path).size();
    if (depth > best_depth) best.clear();
    if (depth >= best_depth) best.push_back(candidate);
    best_depth = std::max(depth, best_depth);
  }
  return best;
}

Definers definers_of(const SourceFiles& files) {
  Definers definers;
  for (int file = 0; file < static_cast<int>(files.size()); ++file)
    for (const std::string& module : files[file].defined_modules) definers[module].push_back(file);
  return definers;
}

std::vector<int> likeliest_definers(const SourceFiles& files, const Definers& definers, int from,
                                    const std::string& module) {
  constexpr size_t kMost = 8;
  const auto found = definers.find(module);
  if (found == definers.end() || std::count(found->second.begin(), found->second.end(), from) != 0)
    return {};
  std::vector<std::pair<Distance, int>> ranked;
  // A module file that the user's flags lead to beats a source that the user did not name.
  const SourceFile& user = files[from];
  const bool is_built =
      !folder_with(module + ".mod", reading_options(user.path, user.flags).include_folders).empty();
  for (const int file : found->second)
    if (files[file].is_requested || !is_built)
      ranked.emplace_back(distance(user, files[file]), file);
  std::sort(ranked.begin(), ranked.end());
  std::vector<int> likeliest;
  for (size_t at = 0; at < std::min(kMost, ranked.size()); ++at)
    likeliest.push_back(ranked[at].second);
  return likeliest;
}

std::vector<std::string> module_folders_of(const SourceFile& file, const Tools& tools) {
  std::vector<std::string> folders = reading_options(file.path, file.flags).include_folders;
  folders.insert(folders.begin(), folder_of(file.path));
  folders.insert(folders.end(), {resolve("."), tools.compiler_folder});
  return folders;
}

void connect_modules(SourceFiles& files, const Tools& tools) {
  const Definers definers = definers_of(files);
  for (int file = 0; file < static_cast<int>(files.size()); ++file) {
    for (const std::string& module : files[file].used_modules) {
      std::vector<int> likeliest = likeliest_definers(files, definers, file, module);
      if (!likeliest.empty()) files[file].uses.push_back({module, likeliest, 1, likeliest.front()});
      if (definers.count(module) == 0) look_in_system(files[file], module, tools);
    }
  }
  CycleFinder cycles(files);
  for (int file = 0; file < static_cast<int>(files.size()); ++file) cycles.visit(file);
  for (SourceFile& file : files)
    if (!file.fault.empty()) file.uses.clear();
  keep_alternatives_without_cycles(files);
}

}  // namespace gfunits::driver
