// What the user asked of the command, and how it ends.
#pragma once

#include <set>
#include <stdexcept>
#include <string>
#include <vector>

#include "plugin/diagnostics/codes.h"

namespace gfunits::driver {

enum class Format { Text, Json, Sarif };

struct Settings {
  std::vector<std::string> paths;
  std::vector<std::string> flags;  // For gfortran.
  std::string compiler;            // Empty for the one that the plugin was built for.
  std::string plugin;              // Empty to look for it.
  int jobs = 1;
  bool uses_cache = true;
  bool is_exact = false;
  bool comments = false;
  bool pedantic = false;
  std::string rules = "auto";
  std::set<Code> ignored;  // Warnings with these codes are not shown.
  std::vector<std::string> disabled_allowances;
  Format format = Format::Text;

  std::string baseline;
  bool update_baseline = false;
  bool list_unchecked = false;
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
