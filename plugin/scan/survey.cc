#include "plugin/scan/survey.h"

#include <set>

#include "plugin/scan/characters.h"
#include "plugin/scan/joiner.h"
#include "plugin/scan/keywords.h"
#include "plugin/scan/line_layout.h"

namespace gfunits {
namespace {

constexpr size_t kNowhere = std::string_view::npos;

// Whether a directive could begin at the comment mark at `mark`.
bool may_be_directive(std::string_view line, size_t mark) {
  const char prefix = byte_at(line, mark + 1);
  const size_t word = skip_blanks(line, mark + (is_one_of(prefix, "=!<>") ? 2 : 1));
  if (prefix == '=' && has_word_at(line, word, "unchecked")) return true;
  return has_word_at(line, word, "unit") && (prefix == '=' || line.find("::", word) != kNowhere);
}

std::string_view name_at(std::string_view shape, size_t at) {
  at = std::min(skip_blanks(shape, at), shape.size());
  return shape.substr(at, skip_while(shape, at, is_name_character) - at);
}

// Whether `word` occurs, as a whole name, before the byte `next`.
bool has_name_before(std::string_view shape, std::string_view word, char next) {
  for (size_t at = shape.find(word); at != kNowhere; at = shape.find(word, at + 1)) {
    const bool starts_name = at == 0 || !is_name_character(shape[at - 1]);
    if (starts_name && byte_at(shape, skip_blanks(shape, at + word.size())) == next) return true;
  }
  return false;
}

// The intrinsic units need no definition: they may appear as functions, or as in `angle*radian`.
bool may_use_intrinsic_unit(std::string_view shape, std::string_view unit, bool is_declaration) {
  return has_name_before(shape, unit, '(') || (is_declaration && shape.find(unit) != kNowhere);
}

// Whether the U at `at` could be the edit descriptor: it follows a number, a group or a line break.
bool may_be_descriptor(std::string_view code, size_t at) {
  const size_t before = code.substr(0, at).find_last_not_of(" \t,&");
  return !is_letter(byte_at(code, at + 1)) &&
         (before == kNowhere || is_digit(code[before]) || is_one_of(code[before], ")xX"));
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
    for (const SourceLine& line : source_.lines) {
      look_at_comments(line.original.empty() ? line.text : line.original);
      if (!line.original.empty()) look_at_comments(line.text);
    }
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
    if (mark == kNowhere) return;
    survey_.may_document_units = survey_.may_document_units || line.find('(', mark) != kNowhere ||
                                 line.find('[', mark) != kNowhere;
    for (; mark != kNowhere; mark = line.find('!', mark + 1)) {
      if (may_be_directive(line, mark)) survey_.may_hold_directives = true;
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
      if (c == 'r' && (may_spell(code, at, "radian") || may_spell(code, at, "rational_"))) {
        return true;
      }
    }
    return false;
  }

  void look_at_statement(const JoinedStatement& joined) {
    std::string_view shape = joined.shape;
    shape = trim(shape.substr(skip_while(shape, 0, is_digit)));
    const KeywordMatch keyword = is_assignment(shape)
                                     ? KeywordMatch{}
                                     : match_keyword(shape, source_.form).value_or(KeywordMatch{});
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

  static bool may_be_native(const KeywordMatch& keyword, std::string_view shape) {
    using Kind = ScannedStatement::Kind;
    const bool declares = keyword.kind != Kind::Executable && keyword.kind != Kind::Unknown;
    if (keyword.name == "unit" || may_use_intrinsic_unit(shape, "radian", declares) ||
        may_use_intrinsic_unit(shape, "unitless", declares) ||
        has_name_before(shape, "rational_power", '(')) {
      return true;
    }
    if (!declares) return keyword.length > 0 && has_name_before(shape, "units", '=');
    // An attribute or a prefix, which in fixed form may follow a keyword without a break.
    const std::string_view head = shape.substr(0, shape.rfind("::"));
    return head.find("unit(") != kNowhere || head.find("unit (") != kNowhere;
  }

  static bool has_unit_descriptor(const KeywordMatch& keyword, const JoinedStatement& joined) {
    const std::string_view shape = joined.shape;
    bool in_format = keyword.name == "format";
    for (size_t at = 1; at < shape.size(); ++at) {
      const bool in_literal = shape[at] == kLiteralByte;
      if (keyword.name != "format" && shape[at - 1] != kLiteralByte) {
        in_format = in_literal && byte_at(joined.bytes, skip_blanks(joined.bytes, at + 1)) == '(';
      }
      if (in_format && to_lower(joined.bytes[at]) == 'u' && may_be_descriptor(joined.bytes, at)) {
        return true;
      }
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
