#include "plugin/check/wording/unit_names.h"

#include <algorithm>
#include <array>

#include "plugin/units/native_key.h"
#include "unitcore/catalogue.h"

namespace gfunits {
namespace {

using Role = Solver::Role;

struct SecondMeaning {
  std::string_view name;
  std::string_view meaning;  // The catalogue's.
  std::string_view other;    // What some fields mean by that name, as it is written here.
};

constexpr std::array<SecondMeaning, 14> kSecondMeanings = {{
    {"Sv", "sievert", "sverdrup"},
    {"C", "coulomb", "degC"},
    {"F", "farad", "degF"},
    {"S", "siemens", "s"},
    {"H", "henry", "h"},
    {"T", "tesla", "t"},
    {"kt", "kilotonne", "knot"},
    {"gal", "gallon", "Gal"},
    {"lb", "pound of mass", "lbf"},
    {"lbs", "pound of mass", "lbf"},
    {"pc", "parsec", "percent"},
    {"gm", "gram", "g m"},
    {"Gy", "gray", "Gyr"},
    {"ms", "millisecond", "m s"},
}};

std::string owner_of(const std::string& native_key) {
  const std::string scope = owner_in_key(native_key);
  return scope == "=main" ? "the main program" : quoted(scope);
}

std::vector<const NamedUnit*> names_in(Context& context, const Term& resolved) {
  std::vector<const NamedUnit*> names;
  for (const Term::Power& power : resolved.powers())
    if (context.atoms.role(power.atom) == Role::Constant)
      names.push_back(&context.atoms.units()[context.atoms[power.atom].unit]);
  return names;
}

// Whether another of the units has the same name.
bool has_twin(const NamedUnit& unit, const std::vector<const NamedUnit*>& units) {
  return std::any_of(units.begin(), units.end(), [&](const NamedUnit* other) {
    return other != &unit && other->name == unit.name;
  });
}

// "meter of 'survey'" or "speed = m/s", for each name in `own` that means something else in
// `other`.
std::string definitions_of_shared_names(Context& context, const Term& own, const Term& other) {
  const std::vector<const NamedUnit*> others = names_in(context, other);
  std::string text;
  for (const NamedUnit* unit : names_in(context, own)) {
    if (!has_twin(*unit, others)) continue;
    text += text.empty() ? "" : ", ";
    if (!unit->native_key.empty())
      text += unit->name + " of " + owner_of(unit->native_key);
    else if (unit->meaning == Unit::base(unit->name))
      text += unit->name + " as a base unit";
    else
      text += unit->name + " = " + unit->meaning.to_string();
  }
  return text;
}

// The catalogue's names that make up a name when blanks are left out: "kN m" for kNm.
std::optional<std::string> as_product(std::string_view name, int factors) {
  for (std::size_t size = name.size() - 1; size > 0 && factors > 1; --size) {
    if (!find_unit(name.substr(0, size))) continue;
    const std::string_view rest = name.substr(size);
    const auto tail = find_unit(rest) ? std::string(rest) : as_product(rest, factors - 1);
    if (tail) return std::string(name.substr(0, size)) + ' ' + *tail;
  }
  return std::nullopt;
}

// Whether the quotient would vanish, but for a scale, if a name meant that instead.
bool would_agree(const Unit& quotient, const Unit& named, const Rational& exponent,
                 std::string_view instead) {
  const auto parsed = parse_unit(instead);
  const auto* other = std::get_if<CatalogueUnit>(&parsed);
  return other != nullptr &&
         (quotient * (other->unit / named).pow(exponent)).without_angle().is_dimensionless();
}

struct Reading {
  std::string remark;               // How the name was read.
  std::vector<std::string> others;  // What may have been meant.
  bool is_unknown = false;
};

Reading reading_of(const NamedUnit& unit) {
  constexpr std::size_t kLongestProduct = 12;
  const std::optional<CatalogueUnit> known = find_unit(unit.name);
  Reading reading = {"is read as one name", {}, !known && unit.meaning == Unit::base(unit.name)};
  if (!reading.is_unknown && (!known || known->unit != unit.meaning)) return {};  // An alias.
  if (reading.is_unknown) {
    reading.remark = "is not a known unit, so it is a base unit of its own";
    for (const CatalogueMatch& match : find_in_catalogue_ignoring_case(unit.name)) {
      const std::string_view prefix = match.prefix != nullptr ? *match.prefix->symbols : "";
      const Words spellings =
          match.entry->symbols.empty() ? match.entry->names : match.entry->symbols;
      if (!spellings.empty()) reading.others.push_back(std::string(prefix).append(*spellings));
    }
  }
  for (const SecondMeaning& second : kSecondMeanings)
    if (second.name == unit.name && known) {
      reading.remark = "is the " + std::string(second.meaning);
      reading.others.emplace_back(second.other);
    }
  if (unit.name.size() <= kLongestProduct)
    if (const auto product = as_product(unit.name, 3)) reading.others.push_back(*product);
  return reading;
}

}  // namespace

void tell_apart(Context& context, const Term& left, const Term& right, std::string& left_text,
                std::string& right_text) {
  const Term one = context.atoms.resolve(left);
  const Term other = context.atoms.resolve(right);
  std::string left_detail = definitions_of_shared_names(context, one, other);
  std::string right_detail = definitions_of_shared_names(context, other, one);
  // One text may also be read in two ways, as C is in a comment and in a directive.
  if (left_detail.empty() && left_text == right_text) {
    left_detail = context.printer.text(one);
    right_detail = context.printer.text(other);
  }
  if (left_detail == right_detail) return;
  for (const auto& [text, detail] :
       {std::pair(&left_text, &left_detail), {&right_text, &right_detail}})
    if (detail->rfind(*text + " of ", 0) == 0 && detail->find(',') == std::string::npos)
      *text = *detail;
    else if (*detail != *text)
      *text += " (" + *detail + ")";
}

bool explain_names(Context& context, const Term& quotient, Finding& finding) {
  const Unit meaning = context.atoms.meaning(quotient);
  const std::vector<const NamedUnit*> names = names_in(context, quotient);
  bool is_explained = std::any_of(names.begin(), names.end(),
                                  [&](const NamedUnit* unit) { return has_twin(*unit, names); });
  for (const Term::Power& power : quotient.powers()) {
    if (context.atoms.role(power.atom) != Role::Constant) continue;
    const NamedUnit& unit = context.atoms.units()[context.atoms[power.atom].unit];
    // The base units of comments, such as L and Z, are meant to be such.
    if (!unit.native_key.empty() ||
        (unit.name.size() == 1 && (quotient.marks() & kFromComment) != 0))
      continue;
    const Reading reading = reading_of(unit);
    const std::string remark = quoted(unit.name) + ' ' + reading.remark;
    const auto meant = std::find_if(reading.others.begin(), reading.others.end(), [&](auto& text) {
      return would_agree(meaning, unit.meaning, power.exponent, text);
    });
    if (meant != reading.others.end()) {
      finding.notes.push_back({finding.where, remark + "; did you mean " + quoted(*meant) + "?"});
      is_explained = true;
    } else if (reading.is_unknown) {
      finding.notes.push_back({finding.where, remark});
    }
  }
  return is_explained;
}

}  // namespace gfunits
