#include "plugin/scan/classifier.h"

#include "plugin/scan/characters.h"

namespace gfunits {
namespace {

using Kind = ScannedStatement::Kind;

bool is_prefix(const KeywordMatch& keyword) {
  const std::string_view name = keyword.name;
  return keyword.kind == Kind::TypeDeclaration || name == "pure" || name == "impure" ||
         name == "elemental" || name == "recursive" || name == "non_recursive" ||
         name == "module" || name == "unit";
}

bool is_subprogram_keyword(std::string_view name) {
  return name == "function" || name == "subroutine";
}

// The length of the `(8)`, `*8` or `*(*)` at the start of `shape`.
size_t selector_length(std::string_view shape) {
  const bool has_star = byte_at(shape, 0) == '*';
  const size_t at = has_star ? skip_blanks(shape, 1) : 0;
  if (byte_at(shape, at) == '(') return skip_brackets(shape, at);
  return has_star ? skip_while(shape, at, is_digit) : 0;
}

// Takes such a selector, without reading REAL*8D1 as a number.
void take_selector(Lexer& lexer) {
  if (byte_at(lexer.rest(), 0) == '*') {
    lexer.take_token();
    if (lexer.take_digits()) return;
  }
  lexer.take_tokens(selector_length(lexer.rest()));
}

void take_construct_name(Lexer& lexer) {
  const std::string_view shape = lexer.rest();
  const size_t colon = skip_blanks(shape, skip_while(shape, 0, is_name_character));
  if (colon > 0 && byte_at(shape, colon) == ':' && byte_at(shape, colon + 1) != ':') {
    lexer.take_tokens(colon + 1);
  }
}

// Takes a keyword inside a statement, which in fixed form runs into the name after it.
bool take_word(Lexer& lexer, std::string_view word) {
  const bool is_there = has_word_at(lexer.rest(), 0, word);
  if (is_there) lexer.take_keyword(word.size(), word);
  return is_there;
}

// TYPE opens a definition, leads a declaration, or is DEC's PRINT.
Kind kind_of_type_statement(std::string_view after_keyword) {
  const char next = byte_at(after_keyword, 0);
  if (next == '(') return Kind::TypeDeclaration;
  return is_letter(next) || next == ',' || next == ':' ? Kind::Opening : Kind::Executable;
}

}  // namespace

void Classifier::classify(Lexer& lexer, ScannedStatement& statement) {
  take_construct_name(lexer);
  statement.keyword_token = lexer.token_count();
  if (is_subprogram_statement(lexer.rest())) {
    take_subprogram_head(lexer, statement);
  } else {
    const KeywordMatch keyword = take_head(lexer);
    statement.kind = keyword.kind;
    statement.keyword = keyword.name;
    take_action(lexer, statement);
  }
  lexer.take_tokens(lexer.rest().size());
  if (statement.keyword_token == lexer.token_count()) statement.keyword_token = 0;
  follow_nesting(statement);
}

// The keyword that `shape` begins with, among those that can stand at this level.
std::optional<KeywordMatch> Classifier::keyword_at(std::string_view shape) const {
  std::optional<KeywordMatch> keyword = match_keyword(shape, form_);
  if (!keyword) return keyword;
  const std::string_view name = keyword->name;
  const bool is_misread = levels_.empty() ? name == "moduleprocedure"
                                          : name == "blockdata" || (name == "endblockdata" &&
                                                                    levels_.back().open_blocks > 0);
  return is_misread ? match_keyword(shape, form_, keyword->length) : keyword;
}

bool Classifier::is_subprogram_statement(std::string_view shape) const {
  if ((!levels_.empty() && !levels_.back().admits_subprograms) || is_assignment(shape)) {
    return false;
  }
  while (const std::optional<KeywordMatch> keyword = keyword_at(shape)) {
    const bool runs_on = is_name_character(byte_at(shape, keyword->length));
    if (runs_on && form_ == SourceForm::Free) return false;
    shape = trim(shape.substr(keyword->length));
    if (is_subprogram_keyword(keyword->name)) {
      const size_t after_name = skip_blanks(shape, skip_while(shape, 0, is_name_character));
      return is_letter(byte_at(shape, 0)) &&
             (keyword->name == "subroutine" || is_one_of(byte_at(shape, after_name), "(*"));
    }
    if (!is_prefix(*keyword) || (keyword->name == "module" && levels_.empty())) return false;
    shape = trim(shape.substr(selector_length(shape)));
  }
  return false;
}

void Classifier::take_subprogram_head(Lexer& lexer, ScannedStatement& statement) const {
  statement.kind = Kind::Opening;
  while (const std::optional<KeywordMatch> keyword = keyword_at(lexer.rest())) {
    statement.keyword_token = lexer.token_count();
    statement.keyword = keyword->name;
    lexer.take_keyword(keyword->length, keyword->name);
    if (is_subprogram_keyword(keyword->name)) return;
    take_selector(lexer);
  }
}

// Takes the opening keyword, and whatever after it the lexer could not part by itself.
KeywordMatch Classifier::take_head(Lexer& lexer) const {
  if (is_assignment(lexer.rest())) return {{}, Kind::Assignment};
  KeywordMatch keyword = keyword_at(lexer.rest()).value_or(KeywordMatch{});
  if (keyword.length == 0) return keyword;
  lexer.take_keyword(keyword.length, keyword.name);
  if (keyword.name == "type") {
    keyword.kind = kind_of_type_statement(lexer.rest());
  } else if (keyword.kind == Kind::TypeDeclaration) {
    take_selector(lexer);
  } else if (keyword.name == "do") {
    lexer.take_digits();
  } else if (keyword.name == "assign" && lexer.take_digits()) {
    take_word(lexer, "to");
  } else if (keyword.name == "moduleprocedure" && levels_.back().is_interface) {
    keyword.kind = Kind::Specification;
  }
  return keyword;
}

// Takes the condition of an IF, WHERE or FORALL, and the head of the statement that it governs.
void Classifier::take_action(Lexer& lexer, ScannedStatement& statement) const {
  const std::string_view keyword = statement.keyword;
  if (keyword != "if" && keyword != "elseif" && keyword != "where" && keyword != "forall") return;
  lexer.take_tokens(skip_brackets(lexer.rest(), 0));
  if (keyword == "elseif") {
    take_word(lexer, "then");
  } else if (is_letter(byte_at(lexer.rest(), 0)) && trim(lexer.rest()) != "then") {
    statement.action_token = lexer.token_count();
    statement.action_keyword = take_head(lexer).name;
  }
}

void Classifier::follow_nesting(const ScannedStatement& statement) {
  const std::string_view keyword = statement.keyword;
  if (statement.kind == Kind::Closing) {
    if (!levels_.empty()) levels_.pop_back();
    return;
  }
  const bool opens_program_unit = keyword == "program" || keyword == "module" ||
                                  keyword == "submodule" || keyword == "blockdata" ||
                                  is_subprogram_keyword(keyword);
  // A main program needs no PROGRAM statement.
  if (levels_.empty() && !opens_program_unit) levels_.emplace_back();
  if (statement.kind == Kind::Opening) {
    const bool is_interface = keyword == "interface" || keyword == "abstractinterface";
    levels_.push_back({is_interface, is_interface});
  } else if (keyword == "contains") {
    levels_.back().admits_subprograms = true;
  } else if (keyword == "block") {
    ++levels_.back().open_blocks;
  } else if (keyword == "endblock") {
    --levels_.back().open_blocks;
  }
}

}  // namespace gfunits
