// Decides which of gfortran's errors to act on. Many of them only follow from an earlier one.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "plugin/stand_ins/plan.h"

namespace gfunits::stand_ins {

// gfortran is told that statement N, counted from 1, stands on line N of a file with this name.
inline constexpr const char* kStatementFile = "<statement>";

// The message of a fatal error begins so.
inline constexpr std::string_view kFatal = "Fatal Error";

struct CompilerError {
  int statement = -1;       // Negative if the message names none.
  bool is_at_once = false;  // It came while that statement was being parsed.
  std::string message;
};

// Takes the errors from what gfortran printed after it was given that statement.
std::vector<CompilerError> read_errors(std::string_view printed, int last_statement);

// The errors that are faults of their own statements, at most one for each.
std::vector<CompilerError> first_causes(const ScannedFile& file,
                                        const std::vector<CompilerError>& errors);

// After so many rejections nothing of the statement is kept. Of an opening or an END, that goes for
// all that it encloses.
int rejections_until_dropped(const ScannedStatement& statement);

}  // namespace gfunits::stand_ins
