#include "runtime/libgfunits/conversion/unit_text.h"

#include "runtime/libgfunits/conversion/unit_search.h"

namespace gfunits {
namespace {

// Removes the number from "1e-3 kg", "0.01*m" or "1e-6". The 1 of "1/s" is left to the parser.
std::optional<Ratio> take_leading_number(std::string_view& text) {
  const std::string_view word = first(text, text.find_first_of(" *"));
  const std::string_view rest = trimmed(after(text, word.size() + 1));
  const std::optional<Ratio> number = Ratio::parse(word);
  if (!number || !(number->value() > 0) || first(rest, 1) == "*" || first(rest, 1) == "/")
    return std::nullopt;
  text = rest.empty() ? "1" : rest;
  return number;
}

}  // namespace

std::optional<Meaning> read_catalogue_unit(std::string_view text, Text& why) {
  const std::optional<Ratio> factor =
      text.size() <= kMaxUnitLength ? take_leading_number(text) : std::nullopt;
  std::optional<Meaning> meaning = result_of(Search(text, {{}, true}, nullptr), why);
  if (!meaning || !factor) return meaning;
  meaning->rescale(*factor);
  if (meaning->is_in_range()) return meaning;
  why << "its size is out of range";
  return std::nullopt;
}

}  // namespace gfunits
