#include "runtime/libgfunits/conversion/input_unit.h"

#include "runtime/libgfunits/conversion/letter_case.h"
#include "runtime/libgfunits/conversion/unit_search.h"
#include "runtime/libgfunits/strings/names.h"
#include "runtime/libgfunits/support/recent.h"

namespace gfunits {
namespace {

std::optional<Meaning> read_for_item(std::string_view text, const Meaning& wanted,
                                     std::string_view names, Text& why) {
  const bool has_catalogue = wanted.has_only_catalogue_dimensions();
  const Vocabulary own_vocabulary = {names, has_catalogue};
  const Search own(text, own_vocabulary, &wanted);
  if (own.found() && has_catalogue && hides_catalogue_name(parse(text, own_vocabulary), names, why))
    return std::nullopt;
  if (own.found() || !has_catalogue) return result_of(own, why);
  // The program may have its own `s` or `g`, of another family.
  const Search exact(text, {{}, true}, &wanted);
  if (exact.found()) return exact.found();
  const Vocabulary blind_vocabulary = {{}, true, true};
  const Search blind(text, blind_vocabulary, &wanted);
  if (exact.knows_all_names()) {
    exact.explain(why);
    if (blind.found()) why << "; the case of its letters matters";
    return std::nullopt;
  }
  if (blind.found() && depends_on_case(parse(text, blind_vocabulary), {}, why)) return std::nullopt;
  if (blind.found() || blind.is_ambiguous()) return result_of(blind, why);
  const Vocabulary mixed_vocabulary = {names, true, true};
  const Search mixed(text, mixed_vocabulary, &wanted);
  if (mixed.found() && depends_on_case(parse(text, mixed_vocabulary), names, why))
    return std::nullopt;
  return result_of(mixed.knows_all_names() ? mixed : own, why);
}

// Spells the text as the parser knows it, with a slash for `per`. North and east count as positive,
// so `deg N` is `deg`.
std::string_view as_expression(std::string_view text, const char* names, Text& expression) {
  std::string_view rest = text;
  const std::string_view first_word = take_until(rest, ' ');
  if (is_degree_in_any_case(first_word) && is_among("N E north east", trimmed(rest)))
    return first_word;
  expression << first_word;
  while (!rest.empty()) {
    const std::string_view word = take_until(rest, ' ');
    expression << ' '
               << (equal_ignoring_case(word, "per") && !is_own_name(word, names) ? "/" : word);
  }
  return expression.view();
}

// People write C and F for degrees, but these are the coulomb and the farad.
bool may_mean_degrees(std::string_view text, const Meaning& wanted) {
  constexpr int kTemperature = 3;
  const WrittenUnit written = parse(text, {{}, true});
  return wanted.exponent_of(kTemperature).numerator != 0 &&
         std::any_of(written.begin(), written.end(), [](const WrittenFactor& factor) {
           return is_among("C F oC oF centigrade", factor.name) ||
                  is_degree_in_any_case(factor.name);
         });
}

bool knows_all_names(std::string_view text, const Vocabulary& vocabulary) {
  const WrittenUnit written = parse(text, vocabulary);
  return written.count > 0 &&
         std::none_of(written.begin(), written.end(), [&](const WrittenFactor& factor) {
           return Candidates(factor.name, vocabulary).empty();
         });
}

// Files repeat a few units many times, often one to a statement.
thread_local Recent<Conversion, 32, std::pair<const char*, const char*>> recent;

}  // namespace

std::optional<Conversion> conversion_to_item(std::string_view text, const char* item,
                                             const char* names, Text& why) {
  const std::string_view own = name_in(item);
  if (text == own) return Conversion();
  if (const auto known = recent.find(text, {item, names})) return known;
  const Meaning wanted(item);
  // The item's own name wins over another of that spelling, which USE may have brought in.
  const bool is_own = equal_ignoring_case(text, own);
  if (is_own && wanted.has_only_catalogue_dimensions() &&
      hides_catalogue_name(parse(text, {names, true}), names, why))
    return std::nullopt;
  Text expression;
  const std::optional<Meaning> given =
      is_own ? wanted : read_for_item(as_expression(text, names, expression), wanted, names, why);
  if (!given && may_mean_degrees(text, wanted)) why << "; for degrees write degC or degF";
  if (!given) return std::nullopt;
  const Conversion conversion = is_own ? Conversion() : Conversion(*given, wanted);
  recent.add(text, conversion, {item, names});
  return conversion;
}

bool is_known_unit(std::string_view text, const char* names) {
  return knows_all_names(text, {names, true});
}

bool is_known_in_any_case(std::string_view text, const char* names) {
  // Input reads no name that only unit strings have, but must not pass over `molecule-1`.
  if (find_string_name(text)) return true;
  // Most texts that are asked about are words of a remark, which need no parsing.
  if (!text.empty() && std::all_of(text.begin(), text.end(), is_letter))
    return !Candidates(text, {names, true, true}).empty();
  return knows_all_names(text, {names, true, true});
}

bool is_own_name(std::string_view name, const char* names) {
  return !Candidates(name, {names}).empty();
}

bool is_degree_in_any_case(std::string_view name) {
  return is_degree_word(name) || is_among("deg degree degrees º", name);
}

bool is_among(Words words, std::string_view word) {
  for (const std::string_view listed : words)
    if (equal_ignoring_case(listed, word)) return true;
  return false;
}

}  // namespace gfunits
