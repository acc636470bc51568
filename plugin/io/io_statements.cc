#include "plugin/io/io_statements.h"

#include <algorithm>
#include <vector>

#include "plugin/scan/characters.h"
#include "plugin/scan/statement_parts.h"
#include "unitcore/format.h"

namespace gfunits {
namespace {

// Appended to a character expression, it adds a blank and keeps gfortran from judging the value.
constexpr const char* kUnknownBlank = "//achar(32+0*command_argument_count())";

struct Specifier {
  std::string_view keyword;  // Filled in for those known by their position.
  Tokens whole;
  Tokens value;
};

struct Carrier {
  std::string_view keyword;
  UnitsSpecifier specifier;
  std::optional<IoKind> not_in;
};

constexpr std::array<Carrier, 6> kCarriers = {{
    {"round", UnitsSpecifier::InRound, std::nullopt},
    {"decimal", UnitsSpecifier::InDecimal, std::nullopt},
    {"sign", UnitsSpecifier::InSign, IoKind::Read},
    {"blank", UnitsSpecifier::InBlank, IoKind::Write},
    {"delim", UnitsSpecifier::InDelim, IoKind::Read},
    {"pad", UnitsSpecifier::InPad, IoKind::Write},
}};

std::optional<IoKind> kind_of(std::string_view keyword) {
  if (keyword == "read") return IoKind::Read;
  if (keyword == "write" || keyword == "print" || keyword == "type") return IoKind::Write;
  if (keyword == "open") return IoKind::Open;
  if (keyword == "inquire") return IoKind::Inquire;
  return std::nullopt;
}

std::optional<std::string> literal_value(const Token& token) {
  const std::string_view text = token.spelling;
  if (token.kind != Token::Kind::String || text.size() < 2 || text.front() != text.back() ||
      (text.front() != '\'' && text.front() != '"'))
    return std::nullopt;
  std::string value;
  for (size_t at = 1; at + 1 < text.size(); at += text[at] == text.front() ? 2 : 1)
    value += text[at];
  return value;
}

// For a piece of a format, which cannot be parsed by itself. A false find would make a plain
// program need the library, so it takes a whole descriptor, such as F8.2U, outside any string.
bool seems_to_hold_name(std::string_view piece) {
  constexpr size_t kLongestDescriptor = 16;
  char quote = '\0';
  for (size_t at = 0; at < piece.size(); ++at) {
    const char c = to_lower(piece[at]);
    if (quote != '\0' || c == '\'' || c == '"') {
      quote = quote == '\0' ? c : (quote == c ? '\0' : quote);
    } else if (c >= 'd' && c <= 'g' &&
               (at == 0 || !is_letter(piece[at - 1]) || to_lower(piece[at - 1]) == 'p')) {
      const std::string_view rest = piece.substr(at, kLongestDescriptor);
      const std::string_view word = rest.substr(0, rest.find_first_of(",)/:'\""));
      const std::string text = "(" + std::string(word) + ")";
      const Format format(text);
      if (format.is_whole() && format.has_names() &&
          word.find_first_of(".0") < word.find_first_of("uU"))
        return true;
    }
  }
  return false;
}

std::string without_names(const Format& format) {
  FormatText text;
  format.write_without_names(text);
  return {text.begin(), text.end()};
}

}  // namespace

class IoSyntax::Reader {
 public:
  Reader(IoSyntax& syntax, int index, const LookUp& look_up)
      : syntax_(syntax),
        index_(index),
        scanned_(syntax.file_.statements[index]),
        look_up_(look_up) {}

  Edits read() {
    const auto [keyword, action] = action_of(scanned_);
    const Tokens rest = action.from(1);
    if (rest.empty()) return {};
    if (keyword == "format") read_format_statement(rest);
    if (keyword != "format" && !kind_of(keyword)) look_for_stored_format();
    const std::optional<IoKind> kind = kind_of(keyword);
    if (kind && scanned_.kind == ScannedStatement::Kind::Executable) {
      statement_.kind = *kind;
      read_statement(keyword, rest);
      syntax_.statements_.emplace(index_, std::move(statement_));
    }
    return edits_;
  }

 private:
  void look_for_stored_format() {
    for (const Token& token : scanned_.tokens)
      if (const std::optional<std::string> text = literal_value(token))
        syntax_.stores_format_with_names_ |=
            trim(*text).substr(0, 1) == "(" && seems_to_hold_name(*text);
  }

  void error(Code code, Span where, std::string message) {
    syntax_.findings_.push_back({code, where, std::move(message)});
  }

  void note_extension(Span where, const std::string& what) {
    if (syntax_.options_.pedantic)
      error(Code::Extension, where, what + " is an extension to N2113");
  }

  void hide_value(Tokens tokens) {
    const Position end = tokens.span().end;
    edits_.push_back({{end, end}, kUnknownBlank});
  }

  static std::vector<Specifier> specifiers_in(Tokens list) {
    std::vector<Specifier> found;
    for (const Tokens item : list.items()) {
      if (item.size() > 2 && item[1].is("="))
        found.push_back({item[0].text, item, item.from(2)});
      else if (!item.empty() && found.size() < 2)
        found.push_back({found.empty() ? "unit" : "fmt", item, item});
    }
    return found;
  }

  void read_statement(std::string_view keyword, Tokens rest) {
    const bool has_list = keyword != "print" && keyword != "type" && rest.opens_group(0) &&
                          !rest[rest.next(0)].is("//");
    if (!has_list) return read_format(rest.before(rest.find(",")));
    const std::vector<Specifier> specifiers = specifiers_in(rest.inside(0));
    const bool is_transfer = statement_.kind == IoKind::Read || statement_.kind == IoKind::Write;
    for (const Specifier& specifier : specifiers) {
      if (specifier.keyword == "unit") statement_.file = specifier.value.span();
      if (is_transfer && (specifier.keyword == "fmt" || specifier.keyword == "nml"))
        read_format(specifier.value);
    }
    const auto units = std::find_if(specifiers.begin(), specifiers.end(),
                                    [](const Specifier& one) { return one.keyword == "units"; });
    if (units == specifiers.end() || specifiers.size() < 2) return;
    note_extension(units->whole.span(), "the UNITS= specifier");
    if (is_transfer && statement_.editing == IoStatement::Editing::None) return remove(*units);
    read_units(*units, specifiers);
  }

  void remove(const Specifier& specifier) {
    const Tokens whole = specifier.whole;
    const Tokens with_comma = whole.preceding().is(",") ? whole.widened(1, 0) : whole.widened(0, 1);
    edits_.push_back({with_comma.span(), ""});
  }

  void read_units(const Specifier& units, const std::vector<Specifier>& specifiers) {
    const bool is_result = statement_.kind == IoKind::Inquire;
    const std::optional<std::string> literal =
        units.value.size() == 1 ? literal_value(units.value.front()) : std::nullopt;
    if (literal && !is_result) return read_literal_units(units, *literal);
    for (const Carrier& carrier : kCarriers) {
      const auto is_it = [&](const Specifier& one) { return one.keyword == carrier.keyword; };
      if (carrier.not_in == statement_.kind ||
          std::any_of(specifiers.begin(), specifiers.end(), is_it))
        continue;
      statement_.units = carrier.specifier;
      edits_.push_back({units.whole.front().span, std::string(carrier.keyword)});
      if (!is_result) hide_value(units.value);
      return;
    }
    error(Code::UnitsSpecifier, units.whole.span(),
          "UNITS= needs the room of one of ROUND=, DECIMAL=, SIGN=, BLANK=, DELIM= and PAD=; "
          "leave one of them out of this statement");
    remove(units);
  }

  void read_literal_units(const Specifier& units, const std::string& literal) {
    std::string value(trim(literal));
    std::transform(value.begin(), value.end(), value.begin(), to_lower);
    if (value != "yes" && value != "no")
      error(Code::UnitsSpecifier, units.value.span(),
            "UNITS= must be 'yes' or 'no', not " + character_literal(literal));
    statement_.units = value == "yes" ? UnitsSpecifier::Yes : UnitsSpecifier::No;
    remove(units);
  }

  void read_format(Tokens tokens) {
    if (tokens.empty()) return;
    const Token& token = tokens.front();
    statement_.editing = IoStatement::Editing::Format;
    if (tokens.size() == 1 && token.is("*"))
      statement_.editing = IoStatement::Editing::List;
    else if (tokens.size() == 1 && token.kind == Token::Kind::Name &&
             look_up_(token.text).is_namelist)
      statement_.editing = IoStatement::Editing::Namelist;
    else if (tokens.size() == 1 && token.kind == Token::Kind::Integer)
      statement_.format_label = digits_value(token.text);
    else
      read_format_expression(tokens);
  }

  void read_format_expression(Tokens tokens) {
    std::string text;
    bool is_constant = true;
    for (int at = 0; at < tokens.size(); ++at) {
      const Token& token = tokens[at];
      const std::optional<std::string> piece =
          token.kind == Token::Kind::Name ? look_up_(token.text).text : literal_value(token);
      is_constant &= piece || token.is("//") || token.is("(") || token.is(")");
      statement_.may_have_names |= piece && seems_to_hold_name(*piece);
      text += piece.value_or("");
    }
    if (!is_constant) {
      // An element of a constant array is a constant to gfortran.
      const bool may_be_constant = tokens.size() > 1 && syntax_.stores_format_with_names_;
      if (statement_.may_have_names || may_be_constant) hide_value(tokens);
      return;
    }
    ConstantFormat& constant = statement_.format.emplace(ConstantFormat{text, tokens.span()});
    const Format format(constant.text);
    statement_.may_have_names = check(format, constant.where);
    if (!statement_.may_have_names) return;
    // A named constant must stay in use, and what a backslash means depends on a flag.
    constant.is_replaced = tokens.size() == 1 && tokens.front().kind == Token::Kind::String &&
                           text.find('\\') == std::string::npos && format.fault() == nullptr;
    if (constant.is_replaced)
      edits_.push_back({constant.where, character_literal(without_names(format))});
    else
      hide_value(tokens);
  }

  void read_format_statement(Tokens tokens) {
    ConstantFormat& constant = syntax_.formats_[index_];
    constant.where = tokens.span();
    constant.text += tokens.text();
    const Format format(constant.text);
    constant.is_replaced = check(format, constant.where);
    if (constant.is_replaced)
      edits_.push_back({constant.where, format.fault() != nullptr ? "(A)" : without_names(format)});
  }

  // Whether it has a U.
  bool check(const Format& format, Span where) {
    if (format.fault() != nullptr) error(Code::Format, where, format.fault());
    if (format.has(FormatItem::Kind::Name)) note_extension(where, "U as a descriptor of its own");
    return format.has_names();
  }

  IoSyntax& syntax_;
  int index_;
  const ScannedStatement& scanned_;
  const LookUp& look_up_;
  IoStatement statement_;
  Edits edits_;
};

Edits IoSyntax::before_statement(int statement, const LookUp& look_up) {
  Edits edits = Reader(*this, statement, look_up).read();
  edits_.insert(edits_.end(), edits.begin(), edits.end());
  return edits;
}

std::string character_literal(std::string_view text) {
  std::string literal = "'";
  for (const char c : text) literal.append(c == '\'' ? 2 : 1, c);
  return literal + "'";
}

}  // namespace gfunits
