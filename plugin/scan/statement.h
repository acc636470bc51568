// Statements, tokens and comments with their places. Both source forms give the same tokens.
#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "plugin/model/span.h"
#include "plugin/scan/source.h"

namespace gfunits {

struct Token {
  enum class Kind {
    Name,     // A keyword too. One that opens a statement is one token: "enddo", "doubleprecision".
    Integer,  // With its kind suffix, without a sign.
    Real,     // Likewise.
    String,   // With its quotes; a Hollerith or BOZ constant too. A kind prefix is a token before.
    Dotted,   // ".and.", ".eq.", ".true.", ".cross."
    Symbol,   // "**", "//", "==", "/=", "<=", ">=", "=>", "::", or any other single byte.
  };

  Kind kind = Kind::Symbol;
  // Without continuation marks and insignificant blanks; in lower case unless it is a String.
  std::string_view text;
  std::string_view spelling;  // The same in the user's case.
  Span span;
  int partner = -1;  // Of a parenthesis or square bracket: the index of the matching one.

  [[nodiscard]] bool is(std::string_view word) const { return text == word; }
};

struct ScannedStatement {
  enum class Kind {
    Assignment,       // With = or =>; a statement function looks the same.
    TypeDeclaration,  // Led by a type, or by PROCEDURE or ENUMERATOR. Not a FUNCTION statement.
    Specification,    // Any other that is not executable: USE, DATA, FORMAT, UNIT, ENTRY, CONTAINS.
    Opening,          // Of a program unit, subprogram, interface block, derived type or enum.
    Closing,          // The END of one of those.
    Executable,       // Constructs and their ENDs included.
    Directive,        // OpenMP or OpenACC when enabled, or !GCC$. The tokens follow the sentinel.
    Unknown,
  };

  Kind kind = Kind::Unknown;
  int index = 0;  // In ScannedFile::statements.
  // In lower case without blanks: "real", "elseif", "selecttype", "endmodule", "end", "unit";
  // "function" or "subroutine" whatever prefix they have; "moduleprocedure"; "type" for both the
  // definition and the declaration; "!$omp", "!$acc" or "!gcc$"; empty for an assignment.
  std::string_view keyword;
  int keyword_token = 0;  // Index of that keyword, after a construct name or a prefix.
  // Of a logical IF, or a WHERE or FORALL statement: the first token of the statement that it
  // governs, and the keyword of that one. Otherwise negative.
  int action_token = -1;
  std::string_view action_keyword;

  std::vector<Token> tokens;  // Never empty, except in a Directive. The label is not among them.
  int label = 0;
  Span label_span;
  Span span;                // From its first token to its last; of a Directive, from the sentinel.
  bool starts_line = true;  // False after a semicolon.
};

struct Comment {
  // From its `!`, or its mark in column 1, to the end of the user's line.
  std::string_view written;
  std::string_view text;  // The same as plain_text() gives it.
  Span span;
  bool is_alone = true;     // No code stands on its line.
  bool may_be_cut = false;  // As in SourceLine.
  // The last statement that begins before it, or -1. The next one is `statement + 1`.
  int statement = -1;
  bool is_inside = false;  // That statement goes on below it.
  // The offset in `text` at which the sequence field of fixed form begins, if it reaches that.
  size_t sequence_field = std::string_view::npos;
};

// The views in it point into `storage` and into the Source, which must outlive it unchanged.
struct ScannedFile {
  std::vector<ScannedStatement> statements;
  std::vector<Comment> comments;  // In source order.
  std::vector<std::unique_ptr<std::string>> storage;
};

// Takes any bytes, in linear time. What is not Fortran is left for gfortran to report.
ScannedFile scan(const Source& source);

}  // namespace gfunits
