#include "plugin/scan/statement.h"

#include <charconv>

#include "plugin/scan/classifier.h"
#include "plugin/scan/comment_text.h"
#include "plugin/scan/joiner.h"
#include "plugin/scan/lexer.h"

namespace gfunits {
namespace {

class Scanner {
 public:
  explicit Scanner(const Source& source) : source_(source), classifier_(source.form) {}

  ScannedFile run() {
    join_lines(source_, 0, source_.lines.size(),
               {[this](const JoinedStatement& joined) { add_statement(joined); },
                [this](const LineEnd& end) { add_comment(end); }});
    return std::move(file_);
  }

 private:
  void add_statement(const JoinedStatement& joined) {
    const std::string_view text =
        *file_.storage.emplace_back(std::make_unique<std::string>(joined.bytes + joined.shape));
    ScannedStatement statement;
    statement.index = static_cast<int>(file_.statements.size());
    statement.starts_line = joined.starts_line;
    tokens_.clear();
    Lexer lexer(joined, text.substr(0, joined.bytes.size()), text.substr(joined.bytes.size()),
                tokens_);
    if (joined.sentinel.empty()) {
      take_label(lexer, statement);
      classifier_.classify(lexer, statement);
      statement.span = {tokens_.front().span.begin, tokens_.back().span.end};
    } else {
      lexer.take_tokens(lexer.rest().size());
      statement.kind = ScannedStatement::Kind::Directive;
      statement.keyword = joined.sentinel;
      statement.span = {joined.sentinel_place, joined.sentinel_place};
      statement.span.end.column += static_cast<int>(joined.sentinel.size());
      if (!tokens_.empty()) statement.span.end = tokens_.back().span.end;
    }
    pair_brackets(tokens_);
    statement.tokens = tokens_;
    mark_comments_inside(statement);
    file_.statements.push_back(std::move(statement));
  }

  // Digits with nothing after them stay a token, so that every statement has one.
  void take_label(Lexer& lexer, ScannedStatement& statement) {
    if (!lexer.take_digits() || lexer.rest().empty()) return;
    const std::string_view digits = tokens_.front().text;
    std::from_chars(digits.data(), digits.data() + digits.size(), statement.label);
    statement.label_span = tokens_.front().span;
    tokens_.clear();
  }

  void mark_comments_inside(const ScannedStatement& statement) {
    for (auto comment = file_.comments.rbegin();
         comment != file_.comments.rend() && comment->statement == statement.index; ++comment) {
      comment->is_inside = comment->span.begin.line < statement.span.end.line;
    }
  }

  void add_comment(const LineEnd& end) {
    std::optional<Comment> comment = comment_at(source_, end, file_);
    if (!comment) return;
    comment->statement =
        static_cast<int>(file_.statements.size()) - (end.statement_is_open ? 0 : 1);
    file_.comments.push_back(*comment);
  }

  const Source& source_;
  Classifier classifier_;
  std::vector<Token> tokens_;  // Reused, so that each statement's tokens are allocated once.
  ScannedFile file_;
};

}  // namespace

ScannedFile scan(const Source& source) { return Scanner(source).run(); }

}  // namespace gfunits
