// Cuts a joined statement into tokens. Keywords are taken on request, since fixed form does not
// set them apart.
#pragma once

#include <string_view>
#include <vector>

#include "plugin/scan/joiner.h"
#include "plugin/scan/statement.h"

namespace gfunits {

class Lexer {
 public:
  // `bytes` and `shape` are lasting copies of those of `joined`.
  Lexer(const JoinedStatement& joined, std::string_view bytes, std::string_view shape,
        std::vector<Token>& tokens)
      : places_(joined.places), bytes_(bytes), shape_(shape), tokens_(tokens) {}

  // What is left, from the next byte that is not blank.
  [[nodiscard]] std::string_view rest() const;
  [[nodiscard]] int token_count() const { return static_cast<int>(tokens_.size()); }

  // Makes the next `length` bytes one Name with the given text.
  void take_keyword(size_t length, std::string_view text);
  // Takes digits as an Integer, even where an exponent seems to follow. False if there are none.
  bool take_digits();
  void take_token();
  // Takes the tokens in the next `length` bytes.
  void take_tokens(size_t length);

 private:
  void take(Token::Kind kind, size_t length);

  const std::vector<Position>& places_;
  std::string_view bytes_;
  std::string_view shape_;
  std::vector<Token>& tokens_;
  size_t at_ = 0;
};

// Sets Token::partner.
void pair_brackets(std::vector<Token>& tokens);

}  // namespace gfunits
