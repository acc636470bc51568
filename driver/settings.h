// What the user asked of the command, and how it ends.
#pragma once

#include <set>
#include <stdexcept>
#include <string>
#include <vector>

#include "driver/support/path_pattern.h"
#include "plugin/diagnostics/codes.h"

namespace gfunits::driver {

enum class Format { Text, Json, Sarif, Github };

struct PathFlags {
  PathPattern pattern;
  std::vector<std::string> flags;
};

// The tree that the files to be checked belong to. Its paths are absolute, and its flags portable.
struct Project {
  std::string folder;              // Empty if there is none.
  std::string settings_file;       // Empty if there is none.
  std::vector<std::string> paths;  // Where all its sources are.
  std::vector<std::string> flags;
  std::vector<PathFlags> path_flags;
  std::vector<std::string> refused_flags;  // Those of the settings file that are not passed on.
};

struct Settings {
  Project project;
  PathPatterns excluded;
  bool takes_every_command = false;  // Of several that a build has for one file; else the first.
  bool uses_cache = true;
  bool is_exact = false;  // No flag is guessed, and nothing stands in for what is missing.

  std::vector<std::string> paths;
  std::vector<std::string> flags;  // For gfortran.
  std::string compiler;            // Empty for the one that the plugin was built for.
  std::string plugin;              // Empty to look for it.
  int jobs = 1;
  bool comments = false;
  bool pedantic = false;
  std::string rules = "auto";
  std::set<Code> ignored;  // Warnings with these codes are not shown.
  std::vector<std::string> disabled_allowances;
  std::vector<std::string> units_files;  // Absolute paths.
  Format format = Format::Text;

  std::string baseline;
  bool update_baseline = false;
  bool shows_files = false;
  bool list_unchecked = false;
  std::vector<std::string> listed_statements;  // Verdicts by name, or "unverified" or "all".
  bool by_file = false;
  bool polymorphic = false;
  bool mark_errors = false;
  bool in_place = false;
  std::string output_folder;
};

// The exit status. Of several, the highest counts.
enum class Status { Clean = 0, Findings = 1, Failed = 2 };

// What a command has to print. It is printed only when the temporary files are gone, so that a
// closed pipe cannot leave any behind.
struct Outcome {
  Status status = Status::Clean;
  std::string output;
  std::string messages;  // For standard error.

  void raise_to(Status level) { status = status < level ? level : status; }
  void say(const std::string& message) { messages += "gfunits: " + message + '\n'; }
};

// The command cannot go on. The text is for the user.
class Failure : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

}  // namespace gfunits::driver
