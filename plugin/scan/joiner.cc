#include "plugin/scan/joiner.h"

#include <charconv>

#include "plugin/scan/characters.h"
#include "plugin/scan/line_layout.h"

namespace gfunits {
namespace {

constexpr size_t kNowhere = std::string_view::npos;

class Joiner {
 public:
  Joiner(const Source& source, const JoinHandlers& handlers)
      : source_(source), handlers_(handlers), is_fixed_(source.form == SourceForm::Fixed) {}

  void read_line(int index) {
    line_ = index;
    const std::string_view text = source_.lines[index].text;
    const LineLayout layout = lay_out(text, source_, awaits_continuation_);
    LineEnd end;
    end.line = index;
    if (layout.kind == LineLayout::Kind::Comment) {
      end.comment = layout.first;
    } else if (layout.kind != LineLayout::Kind::Empty) {
      read_code_line(text.substr(0, layout.end), layout, end);
    }
    end.statement_is_open = is_open();
    if (handlers_.line_end) handlers_.line_end(end);
  }

  // Hands over the statement read so far, if there is one.
  void finish_statement() {
    if (is_open()) handlers_.statement(statement_);
    statement_.bytes.clear();
    statement_.shape.clear();
    statement_.places.clear();
    statement_.sentinel = {};
    statement_.starts_line = true;
    quote_ = '\0';
    hollerith_left_ = 0;
    is_escaped_ = awaits_continuation_ = false;
  }

 private:
  [[nodiscard]] bool is_open() const {
    return !statement_.bytes.empty() || !statement_.sentinel.empty();
  }
  [[nodiscard]] bool in_literal() const { return quote_ != '\0' || hollerith_left_ > 0; }

  void read_code_line(std::string_view text, const LineLayout& layout, LineEnd& end) {
    const bool is_directive = layout.kind == LineLayout::Kind::Directive;
    const bool continues = (is_fixed_ ? layout.continues : awaits_continuation_) &&
                           statement_.sentinel == (is_directive ? layout.sentinel : "");
    size_t begin = layout.begin;
    if (!continues) {
      start_statement(text, layout);
    } else if (!is_fixed_) {
      begin = skip_blanks(text, begin);
      // A conditional line that holds no code is a comment line between two others.
      if (begin == text.size() || text[begin] == '!') return;
      if (text[begin] == '&') {
        ++begin;
      } else if (!in_literal() && !is_directive) {  // gfortran joins a directive's words.
        add_blank(begin);
      }
    }
    end.has_code = true;
    awaits_continuation_ = false;
    end.comment = read_code(text, begin);
    if (!is_fixed_ && !awaits_continuation_) finish_statement();
  }

  void start_statement(std::string_view text, const LineLayout& layout) {
    finish_statement();
    if (layout.kind == LineLayout::Kind::Directive) {
      statement_.sentinel = layout.sentinel;
      statement_.sentinel_place = {line_, static_cast<int>(layout.first)};
    }
    for (size_t at = layout.first; at < layout.label_end; ++at) {
      if (is_digit(text[at])) add(text[at], text[at], at);
    }
    add_blank(layout.label_end);
  }

  // Reads to the end of the line's code. Returns where its comment begins, if it has one.
  size_t read_code(std::string_view text, size_t begin) {
    for (size_t at = begin; at < text.size(); ++at) {
      const char c = text[at];
      if (c == '&' && !is_fixed_ && is_continuation_mark(text, at)) {
        awaits_continuation_ = true;
        return text.find('!', at);
      }
      if (in_literal()) {
        add_literal_byte(c, at);
      } else if (c == '!') {
        return at;
      } else {
        add_code_byte(c, at);
      }
    }
    return kNowhere;
  }

  [[nodiscard]] bool is_continuation_mark(std::string_view text, size_t at) const {
    const size_t next = skip_blanks(text, at + 1);
    return next == text.size() || (text[next] == '!' && !in_literal());
  }

  void add_literal_byte(char c, size_t at) {
    add(c, kLiteralByte, at);
    if (hollerith_left_ > 0) {
      --hollerith_left_;
    } else if (is_escaped_) {
      is_escaped_ = false;
    } else if (c == quote_) {
      quote_ = '\0';  // A doubled quote opens the constant again at once.
    } else {
      is_escaped_ = c == '\\' && source_.backslash_escapes;
    }
  }

  void add_code_byte(char c, size_t at) {
    if (is_blank(c)) {
      if (!is_fixed_) add_blank(at);
    } else if (c == ';') {
      const bool was_open = is_open() || !statement_.starts_line;
      finish_statement();
      statement_.starts_line = !was_open;
    } else if (c == '\'' || c == '"') {
      quote_ = c;
      add(c, kLiteralByte, at);
    } else if (to_lower(c) == 'h' && start_hollerith()) {
      add(c, kLiteralByte, at);
    } else {
      add(c, to_lower(c), at);
    }
  }

  // Makes the digits just read the count of a Hollerith constant, if one can stand there.
  bool start_hollerith() {
    std::string& shape = statement_.shape;
    size_t digits = shape.size();
    while (digits > 0 && is_digit(shape[digits - 1])) --digits;
    if (digits == shape.size() || !admits_hollerith(std::string_view(shape).substr(0, digits))) {
      return false;
    }
    std::from_chars(shape.data() + digits, shape.data() + shape.size(), hollerith_left_);
    if (hollerith_left_ == 0) return false;
    shape.replace(digits, kNowhere, shape.size() - digits, kLiteralByte);
    return true;
  }

  static bool admits_hollerith(std::string_view before) {
    before = trim_end(before);
    if (before.empty()) return false;
    const char last = before.back();
    const std::string_view rest = trim_end(before.substr(0, before.size() - 1));
    const char last_but_one = rest.empty() ? ' ' : rest.back();
    if (last == '*') return is_digit(last_but_one);  // A repeat count, unlike REAL*8 H.
    if (last == '.') return is_letter(last_but_one);
    if (is_one_of(last, "()[,/=+-:<>")) return true;
    // Old formats leave out commas, as in 1X5HHELLO.
    const size_t keyword = skip_blanks(before, skip_while(before, 0, is_digit));
    return keyword > 0 && has_word_at(before, keyword, "format") &&
           byte_at(before, skip_blanks(before, keyword + 6)) == '(' && is_one_of(last, "x\"");
  }

  void add_blank(size_t at) {
    if (!statement_.shape.empty() && statement_.shape.back() != ' ') add(' ', ' ', at);
  }

  void add(char byte, char shape, size_t at) {
    statement_.bytes.push_back(byte);
    statement_.shape.push_back(shape);
    statement_.places.push_back({line_, static_cast<int>(at)});
  }

  const Source& source_;
  const JoinHandlers& handlers_;
  const bool is_fixed_;
  JoinedStatement statement_;
  int line_ = 0;
  char quote_ = '\0';
  size_t hollerith_left_ = 0;
  bool is_escaped_ = false;
  bool awaits_continuation_ = false;
};

}  // namespace

void join_lines(const Source& source, size_t first, size_t last, const JoinHandlers& handlers) {
  Joiner joiner(source, handlers);
  for (size_t line = first; line < last; ++line) joiner.read_line(static_cast<int>(line));
  joiner.finish_statement();
}

}  // namespace gfunits
