#include "runtime/libgfunits/strings/unit_string.h"

#include "runtime/libgfunits/conversion/unit_search.h"
#include "runtime/libgfunits/strings/names.h"
#include "runtime/libgfunits/strings/respelling.h"

namespace gfunits {
namespace {

// Removes the number from "1e-3 kg", "0.01*m" or "1e-6". The 1 of "1/s" is left to the parser.
std::optional<Ratio> take_leading_number(std::string_view& text) {
  if (text.size() > kMaxUnitLength) return std::nullopt;
  const std::string_view word = first(text, text.find_first_of(" *"));
  const std::string_view rest = trimmed(after(text, word.size() + 1));
  const std::optional<Ratio> number = Ratio::parse(word);
  if (!number || !(number->value() > 0) || first(rest, 1) == "*" || first(rest, 1) == "/")
    return std::nullopt;
  text = rest.empty() ? "1" : rest;
  return number;
}

bool check_range(const Meaning& meaning, Text& why) {
  if (!meaning.is_in_range()) why << "its size or an exponent is out of range";
  return meaning.is_in_range();
}

// Notes in `unit` what kind of name it is.
std::optional<Meaning> look_up(std::string_view name, NameSet second, StringUnit& unit) {
  NameSet bit = 1;
  for (const StringName& row : second_meanings()) {
    if (name == row.symbols.front()) {
      unit.doubtful_names |= bit;
      if ((second & bit) != 0) return Meaning(row.measure);
    }
    bit <<= 1U;
  }
  if (const auto meaning = find_string_name(name)) return meaning;
  const std::optional<Meaning> labelled = find_labelled_name(name);
  unit.has_label |= labelled.has_value();
  return labelled;
}

std::optional<StringUnit> read_product(const Respelling& text, NameSet second, Text& why) {
  const WrittenUnit written = parse_unit_syntax(text.text(), [&](std::string_view name) {
    return find_string_name(name) || find_labelled_name(name);
  });
  if (!written.ok()) {
    why << describe(written.fault);
    return std::nullopt;
  }
  StringUnit unit;
  int names = 0;
  for (const auto& [name, exponent] : written) {
    if (const std::optional<Ratio> factor = text.number_named(name)) {
      unit.number = unit.number * factor->pow(exponent);
      continue;
    }
    const std::optional<Meaning> meaning = look_up(name, second, unit);
    if (!meaning) {
      why.quoted(name) << " is not a known unit";
      return std::nullopt;
    }
    // A name that stays alone keeps its zero.
    if (names++ == 0 && exponent.numerator == 1 && exponent.denominator == 1)
      unit.meaning = *meaning;
    else
      unit.meaning.multiply(*meaning, exponent);
  }
  return unit;
}

}  // namespace

std::optional<Meaning> read_catalogue_unit(std::string_view text, Text& why) {
  const HeldExceptions held;
  const Ratio factor = take_leading_number(text).value_or(Ratio{1, 1});
  std::optional<Meaning> meaning = result_of(Search(text, {{}, true}, nullptr), why);
  if (!meaning) return std::nullopt;
  meaning->rescale(factor);
  return check_range(*meaning, why) ? meaning : std::nullopt;
}

std::optional<StringUnit> read_unit_string(std::string_view text, Text& why, NameSet second) {
  const HeldExceptions held;
  const Ratio factor = take_leading_number(text).value_or(Ratio{1, 1});
  std::optional<StringUnit> unit = read_product(Respelling(text), second, why);
  if (!unit) return std::nullopt;
  unit->number = unit->number * factor;
  unit->meaning.rescale(unit->number);
  return check_range(unit->meaning, why) ? unit : std::nullopt;
}

}  // namespace gfunits
