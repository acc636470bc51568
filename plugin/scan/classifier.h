// Finds each statement's keywords and kind, and has the rest of it cut into tokens.
#pragma once

#include <string_view>
#include <vector>

#include "plugin/scan/keywords.h"
#include "plugin/scan/lexer.h"
#include "plugin/scan/statement.h"

namespace gfunits {

// Takes the statements of one file in order: in fixed form only the nesting tells whether
// REAL FUNCTION F(N) opens a function or declares an array.
class Classifier {
 public:
  explicit Classifier(SourceForm form) : form_(form) {}

  // The lexer stands after the label, and fills `statement.tokens`.
  void classify(Lexer& lexer, ScannedStatement& statement);

 private:
  struct Level {
    bool is_interface = false;
    bool admits_subprograms = false;
    int open_blocks = 0;
  };

  [[nodiscard]] std::optional<KeywordMatch> keyword_at(std::string_view shape) const;
  [[nodiscard]] bool is_subprogram_statement(std::string_view shape) const;
  void take_subprogram_head(Lexer& lexer, ScannedStatement& statement) const;
  KeywordMatch take_head(Lexer& lexer) const;
  void take_action(Lexer& lexer, ScannedStatement& statement) const;
  void follow_nesting(const ScannedStatement& statement);

  SourceForm form_;
  std::vector<Level> levels_;
};

}  // namespace gfunits
