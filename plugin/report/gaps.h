// What the plugin had to stand in for or leave out, so that gfortran would accept a file.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "plugin/report/report.h"

namespace gfunits::report {

// The plugin leaves them under the name of the report with this suffix, if there are any.
inline constexpr const char* kGapsSuffix = ".gaps";

// The command puts a file that holds only this comment in place of each include that it lacks.
inline constexpr std::string_view kMissingIncludeMark = "! gfunits stands in for this file";
// The folder is deep, as the name of an include may begin with "../".
inline constexpr std::string_view kMissingIncludeFolder = "missing-includes/1/2/3/4/";

// Where the declaration of a name should have come from.
struct GapOrigin {
  enum class Kind {
    Module,      // It is missing, or lacks the name.
    Include,     // It is missing.
    Undeclared,  // Nothing that is missing accounts for the name.
    Rejected,    // gfortran rejects its declaration.
  };

  Kind kind = Kind::Undeclared;
  std::string source = {};  // The name of the module or include.
  std::string name = {};    // As it is called there. Empty for any name.
};

struct Gaps {
  struct Use {
    GapOrigin origin;
    Place place;
  };
  // A name that a module of this file lacks. An empty one says that it may lack any.
  struct Export {
    std::string module;
    std::string name;
    GapOrigin origin;
  };

  std::vector<Use> missing;     // Each USE of a missing module, and each missing include.
  std::vector<Use> statements;  // One for each statement that names a stand-in.
  std::vector<Export> exports;
  std::vector<Remark> left_out;    // Statements that were not checked, with the reason.
  std::vector<Remark> rejections;  // gfortran's errors that no stand-in accounts for.
  std::vector<Remark>
      errors_as_written;  // Before any stand-in, if nothing was known to be missing.
};

// Counts the statements that were left out among the unchecked and the unverified ones.
void add_left_out(const Gaps& gaps, Report& report);

std::string encode(const Gaps& gaps);
std::optional<Gaps> decode_gaps(std::string_view bytes);

}  // namespace gfunits::report
