// The files that the user named, and the order that their modules put them in.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "driver/settings.h"
#include "driver/support/user_text.h"
#include "driver/support/workspace.h"
#include "driver/tree/flags.h"

namespace gfunits::driver {

struct SourceFile {
  struct Use {
    std::string module;
    int file = 0;  // The one that defines it.
  };

  std::string name;  // For the user: it is valid from the current folder.
  std::string path;  // Absolute.
  Flags flags;
  Flags guessed_flags;       // Those of `flags` that nobody gave, and that the file proved to need.
  bool is_requested = true;  // If not, it serves only for what the requested files need of it.
  std::string saved_text;                       // As on disk.
  std::string text;                             // As it is to be analysed.
  std::map<std::string, std::string> includes;  // The path of each name, at any depth.
  std::vector<std::string> defined_modules;
  std::vector<std::string> used_modules;
  std::vector<Use> uses;  // Of modules in other files; they form no cycle.
  std::string fault;      // Why it cannot be analysed, if that is plain beforehand.
};

using SourceFiles = std::vector<SourceFile>;

// Reads the files. Those that only serve as includes are left out.
SourceFiles load_sources(const Settings& settings, Workspace& workspace, Outcome& outcome);

// Fills in `uses`, and gives a fault to the files of each module cycle.
void connect_modules(SourceFiles& files, Outcome& outcome);

// Returns those of the candidates that share the deepest folder with the file `from`.
std::vector<int> nearest(const SourceFiles& files, int from, const std::vector<int>& candidates);

// Sorts a graph. Each node comes after those that its edges lead to, except where they form a
// cycle. Nodes are otherwise taken in the order of `roots`.
std::vector<int> post_order(const std::vector<std::vector<int>>& edges,
                            const std::vector<int>& roots);

// The lines of any file that a finding may name.
class SourceLines {
 public:
  explicit SourceLines(const SourceFiles& files) : files_(files) {}

  // Empty when it cannot be had.
  std::string_view line(const std::string& name, int number);

 private:
  const SourceFiles& files_;
  std::map<std::string, Lines> loaded_;
};

}  // namespace gfunits::driver
