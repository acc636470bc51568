#include "runtime/libgfunits/strings/names.h"

#include <iterator>

#include "runtime/libgfunits/strings/names_table.h"

namespace gfunits {
namespace {

constexpr std::size_t kLongestName = 48;
// Shorter words differ by their case too often: Gm and gm, Pa and pA.
constexpr std::size_t kShortestCaseBlindName = 3, kShortestCaseBlindSymbol = 4;

constexpr Words kElements = "Al Br Ca Cl Cu Fe Hg Mg Mn Na Pb Si Zn C H I K N O P S";
// Any other element with a number is a power: gC2 is a variance.
constexpr Words kOtherLabels = "H2 N2 O2 O3 CO2e CO2eq Chl DM DW";

bool is_among(std::string_view word, Words words) {
  for (const std::string_view other : words)
    if (word == other) return true;
  return false;
}

// The word itself or its regular plural, in any case.
bool is_form_of(std::string_view text, std::string_view word) {
  const std::size_t last = word.size() - 1;
  if (!equal_ignoring_case(first(text, last), first(word, last))) return false;
  if (word[last] == 'y' && equal_ignoring_case(after(text, last), "ies")) return true;
  if (text.size() <= last || to_lower(text[last]) != to_lower(word[last])) return false;
  const bool hisses = std::string_view("sxzh").find(word[last]) != std::string_view::npos;
  const std::string_view ending = after(text, word.size());
  return ending.empty() || (word[last] != 's' && equal_ignoring_case(ending, "s")) ||
         (hisses && equal_ignoring_case(ending, "es"));
}

bool is_form_among(std::string_view text, Words words, std::size_t shortest) {
  for (const std::string_view word : words)
    if (word.size() >= shortest && is_form_of(text, word)) return true;
  return false;
}

std::optional<Meaning> find_spelled_out(std::string_view name) {
  for (const CatalogueEntry& entry : catalogue_entries())
    if (is_form_among(name, entry.names, kShortestCaseBlindName) ||
        is_form_among(name, entry.plurals, kShortestCaseBlindName) ||
        is_form_among(name, entry.symbols, kShortestCaseBlindSymbol) ||
        is_form_among(name, entry.aliases, kShortestCaseBlindSymbol))
      return Meaning(CatalogueMatch{&entry});
  for (const StringName& row : string_names())
    if (is_form_among(name, row.names, kShortestCaseBlindName) || is_among(name, row.names))
      return Meaning(row.measure);
  if (!is_form_among(name, "sec amp amu btu", 0)) return std::nullopt;
  // UDUNITS counts these as names, so their case is free.
  Text symbol;
  for (const char c : first(name, 3)) symbol << to_lower(c);
  return find_string_name(symbol.view());
}

std::optional<Meaning> find_with_prefix(std::string_view name) {
  for (const Prefix& prefix : catalogue_prefixes()) {
    for (const std::string_view start : prefix.names) {
      if (!equal_ignoring_case(first(name, start.size()), start)) continue;
      std::optional<Meaning> meaning = find_spelled_out(after(name, start.size()));
      if (!meaning) continue;
      meaning->rescale(Ratio{10, 1}.pow({prefix.power_of_ten, 1}));
      return meaning;
    }
  }
  return std::nullopt;
}

// The length of the element's symbol with which the text starts, or 0.
std::size_t element_at_start(std::string_view text) {
  for (const std::string_view element : kElements)
    if (first(text, element.size()) == element) return element.size();
  return 0;
}

// FNV-1a, moved above the catalogue's dimensions.
int dimension_of_label(std::string_view label) {
  std::uint32_t hash = 2166136261U;
  for (const char c : label) hash = (hash ^ static_cast<unsigned char>(c)) * 16777619U;
  return static_cast<int>((hash >> 2U) + kBaseCount);
}

}  // namespace

Rows<StringName> string_names() {
  return {catalogue_table::kStringNames, std::size(catalogue_table::kStringNames)};
}

Rows<StringName> second_meanings() {
  return {catalogue_table::kSecondMeanings, std::size(catalogue_table::kSecondMeanings)};
}

std::optional<Meaning> find_string_name(std::string_view name) {
  if (const auto match = find_in_catalogue(name)) return Meaning(*match);
  if (name.empty() || name.size() > kLongestName) return std::nullopt;
  // The parser asks for `degrees west` with its blanks.
  Text spelling;
  for (std::size_t at = 0; at < name.size(); ++at)
    if (!is_blank(name[at]) || (at > 0 && !is_blank(name[at - 1])))
      spelling << (is_blank(name[at]) ? '_' : name[at]);
  // The s of `degree s-1` is not south.
  if (name.size() > 2 && is_blank(name[name.size() - 2]) &&
      is_among(after(name, name.size() - 1), "s t"))
    return std::nullopt;
  // UDUNITS has degs_C as the plural of deg_C.
  if (first(name, 4) == "degs") {
    std::copy(spelling.begin() + 4, spelling.end(), spelling.begin() + 3);
    spelling.resize(spelling.size() - 1);
    if (const auto match = find_in_catalogue(spelling.view())) return Meaning(*match);
  }
  for (const StringName& row : string_names())
    if (is_among(spelling.view(), row.symbols)) return Meaning(row.measure);
  if (const auto meaning = find_spelled_out(spelling.view())) return meaning;
  return find_with_prefix(spelling.view());
}

bool is_label(std::string_view word) {
  if (is_among(word, kElements) || is_among(word, kOtherLabels)) return true;
  int elements = 0;
  while (const std::size_t length = element_at_start(word)) {
    word = after(word, word.find_first_not_of("0123456789", length));
    ++elements;
  }
  return word.empty() && elements > 1;
}

bool is_mass_or_amount(std::string_view name) {
  const std::optional<Meaning> meaning = find_string_name(name);
  return meaning && (meaning->same_dimension(Meaning(catalogue_table::kg)) ||
                     meaning->same_dimension(Meaning(catalogue_table::mol)));
}

std::optional<Meaning> find_labelled_name(std::string_view name) {
  if (name.size() > kLongestName) return std::nullopt;
  for (std::size_t at = 1; at < name.size(); ++at) {
    const std::string_view unit = first(name, at);
    const std::string_view label = after(name, name[at] == '_' ? at + 1 : at);
    if (!is_label(label) || !is_mass_or_amount(unit)) continue;
    Meaning meaning = find_string_name(unit).value_or(Meaning());
    meaning.add_exponent(dimension_of_label(label), {1, 1});
    return meaning;
  }
  return std::nullopt;
}

}  // namespace gfunits
