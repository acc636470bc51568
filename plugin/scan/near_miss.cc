// Prose, rulers and C code can begin like a directive too. So the less a comment's start resembles
// one, the more of the rest must: a unit that parses, a unit of the catalogue, `::` and names.
#include "plugin/scan/near_miss.h"

#include <algorithm>
#include <string>

#include "plugin/model/nearest_name.h"
#include "plugin/scan/characters.h"
#include "unitcore/catalogue.h"
#include "unitcore/syntax.h"

namespace gfunits {
namespace {

constexpr size_t kNowhere = std::string_view::npos;
constexpr size_t kLongestStart = 4;  // Not counting blanks. A longer one is a ruler.
constexpr size_t kLongestKeyword = 12;

// How much a text looks like a unit, in rising order.
enum class Likeness { None, Words, Formula, Known };

Likeness likeness_to_unit(std::string_view text) {
  if (is_one_of(byte_at(text, 0), ":=")) text = trim(text.substr(1));
  if (byte_at(text, 0) == '[' && text.back() == ']') text = text.substr(1, text.size() - 2);
  const auto is_known = [](std::string_view name) {
    return name == "any" || name[0] == '\'' || find_in_catalogue(name).has_value();
  };
  const WrittenUnit unit = parse_unit_syntax(text, is_known);
  if (!unit.ok()) return Likeness::None;
  if (std::all_of(unit.begin(), unit.end(), [&](const auto& one) { return is_known(one.name); }))
    return Likeness::Known;
  return unit.count == 1 || text.find_first_of("/*^") != kNowhere ? Likeness::Formula
                                                                  : Likeness::Words;
}

bool is_list_of_names(std::string_view text) {
  for (size_t at = skip_blanks(text, 0); is_letter(byte_at(text, at));
       at = skip_blanks(text, at + 1)) {
    at = skip_blanks(text, skip_while(text, at, is_name_character));
    if (byte_at(text, at) != ',') return at == text.size();
  }
  return false;
}

// "unit" with its letters in any order, or "units".
bool is_surely_unit(std::string_view word) {
  constexpr std::string_view kUnit = "unit";
  return word == "units" ||
         std::is_permutation(word.begin(), word.end(), kUnit.begin(), kUnit.end());
}

bool is_like_unchecked(std::string_view word) {
  return word == "nocheck" || word == "unchek" ||
         (is_one_of(byte_at(word, 0), "un") && edit_distance(word, "unchecked") <= 2);
}

// A comment, parted as if it were a directive.
struct Parts {
  std::string_view start;    // The mark, and the signs that follow it.
  std::string_view words;    // The rest, up to a remark.
  std::string_view keyword;  // The letters at its start.

  [[nodiscard]] std::string_view operands() const { return trim(words.substr(keyword.size())); }
  [[nodiscard]] bool has_equals() const { return start.find('=') != kNowhere; }
  [[nodiscard]] bool is_explicit() const { return start.substr(1) == "="; }
};

// In these three, `word` is the keyword in lower case.
bool is_like_unit(const std::string& word) {
  return is_surely_unit(word) || edit_distance(word, "unit") <= 1;
}

// Whether it is meant as `!= unit U`.
bool means_unit_alone(const Parts& parts, const std::string& word) {
  if (parts.is_explicit() && has_word_at(word, 0, "unit") && word != "units") {
    const std::string_view joined = parts.words.substr(std::string_view("unit").size());
    if (lower_case(joined) == "less" || likeness_to_unit(joined) == Likeness::Known) return true;
  }
  // The start of a longer name, as in `UINT_MAX`, is no keyword.
  if (!is_like_unit(word) || is_name_character(byte_at(parts.words, word.size()))) return false;
  const bool is_sure = is_surely_unit(word) && parts.is_explicit();
  return likeness_to_unit(parts.operands()) >= (is_sure ? Likeness::Formula : Likeness::Known);
}

// Whether it is meant as `!= unit U :: names`, or as an alias.
bool means_unit_with_colons(const Parts& parts, const std::string& word) {
  const size_t colons = parts.words.find("::");
  const std::string_view head = trim(parts.words.substr(0, colons));
  const std::string_view unit = trim(head.substr(word.size()));
  const std::string_view names = parts.words.substr(colons + 2);
  if (is_like_unit(word) && parts.has_equals()) {
    return (is_surely_unit(word) && parts.is_explicit()) ||
           (unit.empty() ? names.find('=') != kNowhere : is_list_of_names(names));
  }
  if (!is_list_of_names(names)) return false;
  if (!parts.is_explicit())
    return is_surely_unit(word) && likeness_to_unit(unit) >= Likeness::Formula;
  // The keyword runs into the unit, is another word, or is missing.
  return has_word_at(word, 0, "unit") || likeness_to_unit(unit) == Likeness::Known ||
         likeness_to_unit(head) == Likeness::Known;
}

std::optional<Parts> parts_of(std::string_view comment) {
  const size_t word =
      skip_while(comment, 1, [](char c) { return is_blank(c) || is_one_of(c, "=!<>$#@:+-~"); });
  Parts parts;
  parts.start = trim_end(comment.substr(0, word));
  const size_t signs =
      parts.start.size() - std::count_if(parts.start.begin(), parts.start.end(), is_blank);
  // `! != unit m` has been turned off on purpose.
  if (signs > kLongestStart || parts.start.find(" !") != kNowhere) return std::nullopt;
  parts.words = trim_end(comment.substr(word, comment.find('!', word) - word));
  parts.keyword = parts.words.substr(0, skip_while(parts.words, 0, is_letter));
  if (parts.keyword.size() > kLongestKeyword) return std::nullopt;
  return parts;
}

std::optional<NearMiss> at_start_of(std::string_view comment) {
  const std::optional<Parts> parts = parts_of(comment);
  if (!parts) return std::nullopt;
  const bool has_colons = parts->words.find("::") != kNowhere;
  if (!parts->has_equals() && !has_colons) return std::nullopt;
  const std::string word = lower_case(parts->keyword);
  const NearMiss wrong_start = {parts->start, "a directive begins with '!='"};
  if (parts->has_equals() && parts->operands().empty() && is_like_unchecked(word)) {
    if (word == "unchecked" && !parts->is_explicit()) return wrong_start;
    return NearMiss{parts->keyword, "the keyword is 'unchecked'"};
  }
  if (!(has_colons ? means_unit_with_colons : means_unit_alone)(*parts, word)) return std::nullopt;
  if (word == "unit" && !parts->is_explicit()) return wrong_start;
  return NearMiss{parts->keyword.empty() ? parts->words : parts->keyword, "the keyword is 'unit'"};
}

}  // namespace

std::optional<NearMiss> find_near_miss(std::string_view comment, bool follows_code) {
  if (const std::optional<NearMiss> miss = at_start_of(comment)) return miss;
  const size_t mark = comment.find("!=", 1);
  if (!follows_code || mark == kNowhere || skip_blanks(comment, 1) == mark) return std::nullopt;
  const std::optional<Parts> parts = parts_of(comment.substr(mark));
  if (!parts || !parts->is_explicit() || !has_word_at(parts->keyword, 0, "un") ||
      !at_start_of(comment.substr(mark)))
    return std::nullopt;
  return NearMiss{parts->start, "a directive must come first in its comment, before any remark"};
}

}  // namespace gfunits
