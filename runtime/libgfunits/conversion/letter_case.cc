#include "runtime/libgfunits/conversion/letter_case.h"

#include "runtime/libgfunits/conversion/unit_search.h"

namespace gfunits {
namespace {

// Names in common use that the catalogue leaves out, and that no rule tells from a symbol in the
// wrong case: nautical miles, normal cubic metres and litres, metric tons, fathoms, food calories
// and hours.
constexpr Words kOtherMeanings = "NM Nm NL Nl MT FM Fm Cal Cals Calorie Calories HS Hs";

bool has_other_meaning(std::string_view name) {
  for (const std::string_view word : kOtherMeanings)
    if (word == name) return true;
  return false;
}

// Whether a letter is the symbol of a prefix, such as `m` and `M`.
bool is_prefix(char letter) {
  const Rows<Prefix> prefixes = catalogue_prefixes();
  return std::any_of(prefixes.begin(), prefixes.end(), [&](const Prefix& prefix) {
    return prefix.symbols.front() == std::string_view(&letter, 1);
  });
}

// Whether the name could be read only by turning one prefix into another, milli into mega. Only in
// text without small letters can a capital be no choice.
bool changes_prefix(std::string_view name) {
  const bool has_small_letter =
      std::any_of(name.begin(), name.end(), [](char c) { return c >= 'a' && c <= 'z'; });
  if (!has_small_letter || !is_prefix(name.front())) return false;
  const CaseBlindMatches matches = find_in_catalogue_ignoring_case(name);
  const auto has_other_prefix = [&](const CatalogueMatch& match) {
    if (match.prefix == nullptr) return false;
    const std::string_view word = match.prefix->names.front();
    const char symbol = match.prefix->symbols.front().front();
    return symbol != name.front() && to_lower(symbol) == to_lower(name.front()) &&
           !equal_ignoring_case(first(name, word.size()), word);
  };
  // A reading that keeps the prefix makes it ambiguous instead, if both suit the item.
  return std::any_of(matches.begin(), matches.end(), [&](const CatalogueMatch& match) {
    return has_other_prefix(match) &&
           std::none_of(matches.begin(), matches.end(), [&](const CatalogueMatch& other) {
             return !has_other_prefix(other) && Meaning(other).same_dimension(Meaning(match));
           });
  });
}

// The program's description of a name; empty if it has none.
std::string_view own_line(std::string_view name, std::string_view names) {
  while (!names.empty()) {
    const std::string_view line = take_until(names, '\n');
    if (equal_ignoring_case(first(line, line.find(' ')), name)) return line;
  }
  return {};
}

bool is_same(const Meaning& left, const Meaning& right) {
  return left.same_dimension(right) && Conversion(left, right).is_identity();
}

bool refuse(std::string_view name, Text& why) {
  why.quoted(name) << " is ambiguous, as another case makes it another unit; write the name out";
  return true;
}

}  // namespace

bool depends_on_case(const WrittenUnit& written, std::string_view names, Text& why) {
  for (const WrittenFactor& factor : written)
    if (own_line(factor.name, names).empty() &&
        (has_other_meaning(factor.name) || changes_prefix(factor.name)))
      return refuse(factor.name, why);
  return false;
}

bool hides_catalogue_name(const WrittenUnit& written, std::string_view names, Text& why) {
  for (const WrittenFactor& factor : written) {
    const std::string_view line = own_line(factor.name, names);
    const std::string_view defined = first(line, factor.name.size());
    if (line.empty() || defined == factor.name) continue;
    // A unit that the program has given a meaning of its own is the program's in any case.
    const Meaning own(line);
    const std::optional<CatalogueMatch> as_defined = find_in_catalogue(defined);
    if (!as_defined || !is_same(Meaning(*as_defined), own)) continue;
    const std::optional<CatalogueMatch> as_typed = find_in_catalogue(factor.name);
    if (as_typed && Meaning(*as_typed).same_dimension(own) ? !is_same(Meaning(*as_typed), own)
                                                           : has_other_meaning(factor.name))
      return refuse(factor.name, why);
  }
  return false;
}

}  // namespace gfunits
