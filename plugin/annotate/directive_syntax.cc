#include "plugin/annotate/directive_syntax.h"

#include <algorithm>

#include "plugin/annotate/comment_parts.h"
#include "plugin/annotate/comments/word_search.h"

namespace gfunits {
namespace {

constexpr size_t kNowhere = std::string_view::npos;

void reject(Directive& directive, const char* fault, std::string_view where) {
  if (directive.fault != nullptr) return;
  directive.fault = fault;
  directive.fault_at = where;
}

void parse_names(std::string_view text, Directive& directive) {
  for (std::string_view name : items_of(text)) {
    const size_t open = name.find('(');
    const bool has_subscripts = open != kNowhere && name.find(')') == name.size() - 1;
    directive.subscripts.push_back(has_subscripts ? name.substr(open) : std::string_view());
    if (has_subscripts) name = trim(name.substr(0, open));
    directive.names.push_back(name);
    const size_t end = skip_while(name, 0, is_name_character);
    if (end == 0 || is_digit(name[0])) {
      reject(directive, "expected the name of a variable", name);
    } else if (byte_at(name, skip_blanks(name, end)) == '%') {
      reject(directive, "a component gets its unit in the definition of its type", name);
    } else if (end < name.size()) {
      reject(directive, "expected a comma between names, or '!' before a remark",
             trim(name.substr(end)));
    }
  }
}

void parse_aliases(std::string_view text, Directive& directive) {
  directive.kind = Directive::Kind::Alias;
  for (const std::string_view definition : items_of(text)) {
    const size_t equals = definition.find('=');
    if (equals == kNowhere) {
      reject(directive, "expected a unit before '::', or an alias such as 'speed = m/s' after it",
             definition);
      return;
    }
    directive.aliases.push_back({trim(definition.substr(0, equals)),
                                 without_parentheses(trim(definition.substr(equals + 1)))});
  }
}

// `text` is what follows the keyword, without a remark.
void parse_operands(std::string_view text, Directive& directive) {
  const size_t colons = text.find("::");
  const std::string_view unit = trim(text.substr(0, colons));
  directive.unit = without_parentheses(unit);
  if (colons == kNowhere) {
    if (!directive.is_explicit) reject(directive, "expected '::'", text);
  } else if (unit.empty()) {
    parse_aliases(text.substr(colons + 2), directive);
  } else {
    parse_names(text.substr(colons + 2), directive);
  }
}

// The text after the keyword, parted where the sequence field of fixed form begins.
std::string_view operands_of(const Comment& comment, Directive& directive) {
  const size_t start = directive.keyword.data() + directive.keyword.size() - comment.text.data();
  const size_t end = std::min(comment.text.find('!', start), comment.text.size());
  const size_t field = std::clamp(comment.sequence_field, start, end);
  const std::string_view beyond = trim(comment.text.substr(field, end - field));
  if (beyond.find_first_of(",:") != kNowhere) directive.cut_off = beyond;
  return comment.text.substr(start, field - start);
}

}  // namespace

std::optional<Directive> parse_directive(const Comment& comment) {
  const std::string_view body = comment_body(comment);
  const size_t start = skip_blanks(body, 0);
  if (!has_word_at(body, start, "un")) return std::nullopt;

  Directive directive;
  directive.is_explicit = comment_prefix(comment) == '=';
  directive.keyword = body.substr(start, skip_while(body, start, is_name_character) - start);
  const std::string keyword = lower_case(directive.keyword);
  if (directive.is_explicit && keyword == "unchecked") {
    directive.kind = Directive::Kind::Unchecked;
    return directive;
  }
  if (keyword != "unit") return std::nullopt;
  parse_operands(operands_of(comment, directive), directive);
  if (directive.fault != nullptr && !directive.is_explicit) return std::nullopt;
  return directive;
}

std::vector<std::string_view> items_of(std::string_view text) {
  std::vector<std::string_view> items;
  size_t start = 0;
  int depth = 0;
  for (size_t at = 0; at < text.size(); ++at) {
    depth +=
        static_cast<int>(is_one_of(text[at], "([")) - static_cast<int>(is_one_of(text[at], ")]"));
    if (text[at] != ',' || depth > 0) continue;
    items.push_back(trim(text.substr(start, at - start)));
    start = at + 1;
  }
  items.push_back(trim(text.substr(start)));
  return items;
}

std::string_view without_parentheses(std::string_view text) {
  if (byte_at(text, 0) != '(' || text.back() != ')') return text;
  int depth = 0;
  for (const char c : text.substr(0, text.size() - 1)) {
    depth += static_cast<int>(c == '(') - static_cast<int>(c == ')');
    if (depth == 0) return text;
  }
  return depth == 1 ? trim(text.substr(1, text.size() - 2)) : text;
}

}  // namespace gfunits
