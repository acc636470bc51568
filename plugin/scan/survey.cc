#include "plugin/scan/survey.h"

#include <algorithm>
#include <array>
#include <optional>
#include <set>

#include "plugin/model/word_lists.h"
#include "plugin/scan/characters.h"
#include "plugin/scan/joiner.h"
#include "plugin/scan/keywords.h"
#include "plugin/scan/line_layout.h"
#include "plugin/scan/near_miss.h"
#include "plugin/scan/pasted_text.h"

namespace gfunits {
namespace {

using Kind = ScannedStatement::Kind;

constexpr size_t kNowhere = std::string_view::npos;
constexpr std::array<std::string_view, 3> kIntrinsics = {"radian", "unitless", "rational_power"};

// Whether a directive could begin at the comment mark at `mark`.
bool may_be_directive(std::string_view line, size_t mark) {
  const char prefix = byte_at(line, mark + 1);
  const size_t word = skip_blanks(line, mark + (is_one_of(prefix, "=!<>") ? 2 : 1));
  if (prefix == '=' && has_word_at(line, word, "unchecked")) return true;
  return has_word_at(line, word, "unit") && (prefix == '=' || line.find("::", word) != kNowhere);
}

// Any comment may be a bare unit (C1), and a well-known constant needs no comment at all (C5).
bool may_document_unit(std::string_view line, size_t mark) {
  if (mark != kNowhere && !trim(line.substr(mark + 1)).empty()) return true;
  for (size_t at = 0; at < line.size(); ++at) {
    if (has_word_at(line, at, "parameter")) return true;
  }
  return false;
}

std::string_view name_at(std::string_view shape, size_t at) {
  at = std::min(skip_blanks(shape, at), shape.size());
  return shape.substr(at, skip_while(shape, at, is_name_character) - at);
}

// Whether `word` occurs, not as a component or the end of a longer name, at a place that passes
// the test. The test gets the last byte before it and the first after it, blanks aside.
template <typename Test>
bool has_word(std::string_view shape, std::string_view word, Test test) {
  for (size_t at = shape.find(word); at != kNowhere; at = shape.find(word, at + 1)) {
    if (at > 0 && is_name_character(shape[at - 1])) continue;
    const std::string_view head = trim_end(shape.substr(0, at));
    const char before = head.empty() ? '\0' : head.back();
    if (before != '%' && test(before, byte_at(shape, skip_blanks(shape, at + word.size())))) {
      return true;
    }
  }
  return false;
}

// These need no definition. They may be called, or follow an entity as in `real angle*radian`.
bool may_use_intrinsic(const KeywordMatch& keyword, std::string_view rest) {
  const bool declares = keyword.kind == Kind::TypeDeclaration;
  return std::any_of(kIntrinsics.begin(), kIntrinsics.end(), [&](std::string_view name) {
    return has_word(rest, name, [&](char before, char after) {
      return after == '(' || keyword.name == "intrinsic" ||
             (declares && before == '*' && !is_name_character(after));
    });
  });
}

// As an attribute, or in the prefix of a function, where fixed form runs the words together.
bool may_give_unit(std::string_view shape) {
  const std::string_view head = shape.substr(0, shape.rfind("::"));
  if (has_word(head, "unit", [](char before, char after) { return before == ',' && after == '('; }))
    return true;
  for (size_t at = head.find("unit"); at != kNowhere; at = head.find("unit", at + 1)) {
    const size_t open = skip_blanks(head, at + std::string_view("unit").size());
    if (byte_at(head, open) == '(' &&
        is_letter(byte_at(head, skip_blanks(head, skip_brackets(head, open)))) &&
        head.find("function", open) != kNowhere)
      return true;
  }
  return false;
}

// Procedures have arguments of that name too, above all in models that write NetCDF.
bool has_units_specifier(std::string_view rest) {
  const size_t open = skip_blanks(rest, 0);
  if (byte_at(rest, open) != '(') return false;
  const std::string_view list = rest.substr(0, skip_brackets(rest, open));
  return has_word(list, "units", [](char before, char after) {
    return (before == '(' || before == ',') && after == '=';
  });
}

// Whether the U at `at` could be the edit descriptor: it follows a number, a group or a line break.
bool may_be_descriptor(std::string_view code, size_t at) {
  const size_t before = code.substr(0, at).find_last_not_of(" \t,&");
  return !is_letter(byte_at(code, at + 1)) &&
         (before == kNowhere || is_digit(code[before]) || is_one_of(code[before], ")xX"));
}

// `quote` opens a string that can be skipped, unless a Hollerith text or another string holds it.
bool may_have_descriptor(std::string_view format, std::optional<char> quote) {
  for (size_t at = 0; at < format.size(); ++at) {
    const char c = to_lower(format[at]);
    if (c == 'u' && may_be_descriptor(format, at)) return true;
    if (c == quote) {
      at = std::min(format.find(c, at + 1), format.size());
    } else if (is_one_of(c, "h'\"")) {
      quote.reset();
    }
  }
  return false;
}

void add_once(std::set<std::string>& seen, std::vector<std::string>& names,
              const std::string& name) {
  if (!name.empty() && seen.insert(name).second) names.push_back(name);
}

class Surveyor {
 public:
  explicit Surveyor(const Source& source)
      : source_(source), is_fixed_(source.form == SourceForm::Fixed) {}

  Survey run() {
    for (const SourceLine& line : source_.lines) look_at_comments(line.whole());
    const JoinHandlers handlers = {
        [this](const JoinedStatement& joined) { look_at_statement(joined); }, nullptr};
    size_t start = 0;  // Of the lines that may form one statement.
    bool matters = false;
    bool may_go_on = false;
    for (size_t index = 0; index < source_.lines.size(); ++index) {
      const std::string_view text = source_.lines[index].text;
      const LineLayout layout = lay_out(text, source_, may_go_on);
      if (layout.kind != LineLayout::Kind::Code) continue;
      if (!(is_fixed_ ? layout.continues : may_go_on)) {
        if (matters) join_lines(source_, start, index, handlers);
        start = index;
        matters = false;
      }
      const std::string_view code = text.substr(layout.begin, layout.end - layout.begin);
      matters = matters || may_hold_keyword(code);
      may_go_on = code.find('&') != kNowhere || code.empty() || code[0] == '!';
    }
    if (matters) join_lines(source_, start, source_.lines.size(), handlers);
    return std::move(survey_);
  }

 private:
  void look_at_comments(std::string_view line) {
    size_t mark = is_fixed_ && is_one_of(byte_at(line, 0), "cC*") ? 0 : line.find('!');
    survey_.may_document_units = survey_.may_document_units || may_document_unit(line, mark);
    if (mark == kNowhere) return;
    std::string plain;
    if (!is_ascii(line.substr(mark))) {
      line = plain = plain_text(line.substr(mark));
      mark = 0;
    }
    if (line.find('=', mark) == kNowhere && line.find("::", mark) == kNowhere) return;
    for (; mark != kNowhere; mark = line.find('!', mark + 1)) {
      if (may_be_directive(line, mark)) survey_.may_hold_directives = true;
      if (!survey_.may_hold_near_misses && find_near_miss(line.substr(mark), false)) {
        survey_.may_hold_near_misses = true;
      }
    }
  }

  // Whether `word` stands at `at`, or as much of it as there is before a continuation.
  [[nodiscard]] bool may_spell(std::string_view code, size_t at, std::string_view word) const {
    for (const char c : word) {
      if (is_fixed_) at = skip_blanks(code, at);
      if (at == code.size()) return is_fixed_;
      if (to_lower(code[at]) != c) return code[at] == (is_fixed_ ? '!' : '&');
      ++at;
    }
    return true;
  }

  [[nodiscard]] bool may_hold_keyword(std::string_view code) const {
    for (size_t at = 0; at < code.size(); ++at) {
      const char c = to_lower(code[at]);
      if (c == 'u' && (may_spell(code, at, "use") || may_spell(code, at, "unit") ||
                       may_spell(code, at, "ule") || may_be_descriptor(code, at))) {
        return true;
      }
      if (c == 'a' && (may_spell(code, at, "abstract") || may_spell(code, at, "arithmetic")))
        return true;
      if (c == 'r' && (may_spell(code, at, "radian") || may_spell(code, at, "rational_"))) {
        return true;
      }
    }
    return false;
  }

  void look_at_statement(const JoinedStatement& joined) {
    std::string_view shape = joined.shape;
    shape = trim(shape.substr(skip_while(shape, 0, is_digit)));
    const KeywordMatch keyword = keyword_of(shape);
    const std::string_view rest = trim(shape.substr(keyword.length));
    if (keyword.name == "use") {
      look_at_use(rest);
    } else if (keyword.name == "submodule") {
      look_at_submodule(rest);
    } else if (keyword.name == "module" && name_at(rest, 0) == rest) {
      add_once(defined_, survey_.defined_modules, std::string(rest));
    } else if (may_be_native(keyword, shape) || has_unit_descriptor(keyword, joined)) {
      survey_.may_hold_native_syntax = true;
    }
  }

  [[nodiscard]] KeywordMatch keyword_of(std::string_view shape) const {
    if (is_assignment(shape)) return {};
    return match_keyword(shape, source_.form).value_or(KeywordMatch{});
  }

  [[nodiscard]] bool may_be_native(const KeywordMatch& keyword, std::string_view shape) const {
    const std::string_view rest = shape.substr(keyword.length);
    if (is_among(keyword.name, "unit abstract excludearithmetic exclude_arithmetic") ||
        may_use_intrinsic(keyword, rest))
      return true;
    if (keyword.kind != Kind::Executable) {
      return keyword.kind != Kind::Unknown && may_give_unit(shape);
    }
    if (keyword.name != "if") return is_io(keyword) && has_units_specifier(rest);
    const std::string_view action = trim(rest.substr(skip_brackets(rest, 0)));
    const KeywordMatch governed = keyword_of(action);
    return is_io(governed) && has_units_specifier(action.substr(governed.length));
  }

  static bool is_io(const KeywordMatch& keyword) {
    const std::string_view name = keyword.name;
    return name == "read" || name == "write" || name == "open" || name == "inquire";
  }

  static bool has_unit_descriptor(const KeywordMatch& keyword, const JoinedStatement& joined) {
    const std::string_view shape = joined.shape;
    if (keyword.name == "format") return may_have_descriptor(shape, std::nullopt);
    for (size_t at = shape.find(kLiteralByte); at != kNowhere; at = shape.find(kLiteralByte, at)) {
      const size_t end = std::min(shape.find_first_not_of(kLiteralByte, at), shape.size());
      const std::string_view text =
          trim(std::string_view(joined.bytes).substr(at + 1, end - at - 1));
      const char inner_quote = joined.bytes[at] == '"' ? '\'' : '"';
      if (byte_at(text, 0) == '(' && may_have_descriptor(text, inner_quote)) return true;
      at = end;
    }
    return false;
  }

  void look_at_use(std::string_view rest) {
    if (byte_at(rest, 0) == ',' && name_at(rest, 1) == "intrinsic") return;
    const size_t colons = rest.find("::");
    add_once(used_, survey_.used_modules,
             std::string(name_at(rest, colons == kNowhere ? 0 : colons + 2)));
  }

  void look_at_submodule(std::string_view rest) {
    std::string parent(name_at(rest, 1));
    add_once(defined_, survey_.defined_modules,
             parent + "@" + std::string(name_at(rest, skip_brackets(rest, 0))));
    if (const size_t colon = rest.find(':'); colon != kNowhere) {
      parent.append("@").append(name_at(rest, colon + 1));
    }
    add_once(used_, survey_.used_modules, parent);
  }

  const Source& source_;
  const bool is_fixed_;
  std::set<std::string> used_;
  std::set<std::string> defined_;
  Survey survey_;
};

}  // namespace

Survey survey(const Source& source) { return Surveyor(source).run(); }

}  // namespace gfunits
