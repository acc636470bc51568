// Orders files by the modules that they use, and finds cycles. It implements a part of sources.h.
#include <algorithm>
#include <functional>
#include <set>

#include "driver/support/paths.h"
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

std::vector<int> post_order(const std::vector<std::vector<int>>& edges,
                            const std::vector<int>& roots) {
  std::vector<int> order;
  std::vector<bool> is_seen(edges.size());
  const std::function<void(int)> visit = [&](int node) {
    if (is_seen[node]) return;
    is_seen[node] = true;
    for (const int next : edges[node]) visit(next);
    order.push_back(node);
  };
  for (const int root : roots) visit(root);
  return order;
}

void connect_modules(SourceFiles& files, Outcome& outcome) {
  const auto count = static_cast<int>(files.size());
  std::map<std::string, std::vector<int>> definers;
  for (int file = 0; file < count; ++file)
    for (const std::string& module : files[file].defined_modules) definers[module].push_back(file);

  std::set<std::string> ambiguous_modules;
  for (int file = 0; file < count; ++file) {
    for (const std::string& module : files[file].used_modules) {
      const std::vector<int> best = nearest(files, file, definers[module]);
      if (best.empty() || std::count(best.begin(), best.end(), file) != 0) continue;
      files[file].uses.push_back({module, best.front()});
      if (best.size() > 1 && ambiguous_modules.insert(module).second)
        outcome.say("module '" + module + "' is defined in both " + files[best[0]].name + " and " +
                    files[best[1]].name + "; the first is used");
    }
  }

  CycleFinder cycles(files);
  for (int file = 0; file < count; ++file) cycles.visit(file);
  for (SourceFile& file : files)
    if (!file.fault.empty()) file.uses.clear();
}

}  // namespace gfunits::driver
