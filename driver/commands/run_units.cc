// `gfunits convert` and `gfunits units`, which work on the catalogue alone.
#include <array>
#include <cmath>
#include <cstdio>

#include "driver/commands/commands.h"
#include "driver/support/user_text.h"
#include "unitcore/catalogue.h"

namespace gfunits::driver {
namespace {

using Row = std::vector<std::string>;

constexpr std::array<const char*, 5> kGroupTitles = {"SI", "Accepted for use with the SI", "CGS",
                                                     "US customary", "Others"};

// As many digits as every double has, so that 0.1 + 0.2 shows no noise.
std::string decimal(double value) {
  std::array<char, 32> text = {};
  std::snprintf(text.data(), text.size(), "%.15g", value);
  return text.data();
}

CatalogueUnit read_unit(const std::string& text) {
  auto parsed = parse_unit(text, UnknownNames::AreErrors);
  const auto* error = std::get_if<UnitError>(&parsed);
  if (error == nullptr) return std::get<CatalogueUnit>(std::move(parsed));
  std::string message = "in the unit '" + text + "', at column " +
                        std::to_string(error->offset + 1) + ": " + error->reason;
  if (const auto meant = find_unit_ignoring_case(text))
    if (const auto symbol = catalogue_symbol(meant->unit))
      message += "; names are case-sensitive: did you mean '" + *symbol + "'?";
  throw Failure(message);
}

std::string definition(const CatalogueUnit& unit) {
  std::string text = unit.unit.to_string();
  if (!unit.zero.is_zero()) text += ", with its zero at " + decimal(unit.zero.to_double()) + " K";
  return text;
}

std::string listed(std::initializer_list<Words> lists) {
  Row words;
  for (const Words list : lists)
    for (const std::string_view word : list) words.emplace_back(word);
  return join(words, ", ");
}

std::string prefixes_of(const CatalogueEntry& entry) {
  return *entry.prefixes == "*" ? "all" : listed({entry.prefixes});
}

std::string table(const std::string& title, std::vector<Row> rows, bool as_markdown) {
  std::string text = as_markdown ? "\n## " + title + "\n\n" : title + '\n';
  if (as_markdown) rows.insert(rows.begin() + 1, Row(rows.front().size(), "---"));
  for (const Row& row : rows) {
    if (as_markdown)
      text += "| " + replace_all(join(row, " | "), "*", "\\*") + " |\n";
    else if (&row != rows.data())
      text += "  " + padded(row[0], 15) + ' ' + padded(row[1], 28) + ' ' + row[2] + '\n';
  }
  return text;
}

}  // namespace

Outcome run_convert(const std::string& value, const std::string& from, const std::string& to) {
  const std::optional<Rational> number = Rational::parse(value);
  if (!number) throw Failure("'" + value + "' is not a number");
  const CatalogueUnit source = read_unit(from);
  const CatalogueUnit target = read_unit(to);
  if (!source.unit.same_dimension(target.unit)) {
    return {Status::Findings, "",
            "gfunits: cannot convert " + from + " to " + to + ": they differ by " +
                (source.unit / target.unit).without_scale().to_string() + '\n'};
  }
  // Exact where it can be, so that 32 degF is 0 degC.
  const auto times = [](const Rational& term, const Scale& scale) {
    if (const auto exact = scale.to_rational()) return std::optional(term * *exact);
    if (term.is_zero()) return std::optional(term);
    const double size = (Scale(term.abs()) * scale).to_double();
    return size == 0 ? std::nullopt : Rational::from_double(term.sign() * size);
  };
  const auto scaled = times(*number, source.unit.scale() / target.unit.scale());
  const auto offset = times(source.zero - target.zero, target.unit.scale().pow(-1));
  const Rational result = scaled.value_or(0) + offset.value_or(0);
  if (!scaled || !offset || (!result.is_zero() && !std::isnormal(result.to_double())))
    throw Failure("the result is beyond the range of double precision");
  return {Status::Clean, decimal(result.to_double()) + ' ' + to + '\n', ""};
}

Outcome run_describe_unit(const std::string& unit) {
  Outcome outcome;
  outcome.output = unit + " = " + definition(read_unit(unit)) + '\n';
  const auto add = [&](const std::string& title, const std::string& text) {
    if (!text.empty()) outcome.output += "  " + padded(title + ':', 11) + text + '\n';
  };
  if (const auto match = find_in_catalogue(unit)) {
    const CatalogueEntry& entry = *match->entry;
    if (match->prefix != nullptr) add("prefix", listed({match->prefix->names}));
    add("names", listed({entry.names, entry.plurals}));
    add("symbols", listed({entry.symbols}));
    add("also", listed({entry.aliases}));
    add("prefixes", prefixes_of(entry));
    add("group", kGroupTitles.at(static_cast<size_t>(entry.group)));
  } else {
    add("equal to", catalogue_symbol(read_unit(unit).unit).value_or(""));
  }
  return outcome;
}

Outcome run_list_units(bool as_markdown) {
  Outcome outcome;
  if (as_markdown) {
    outcome.output =
        "# The catalogue of units\n\n"
        "Written by `make docs/catalogue.md` from `unitcore/catalogue_table.h`.\n\n"
        "Names are case-sensitive, and a whole name wins over a prefixed one. A prefix's symbol "
        "goes with a\nunit's symbol, and its name with a name or a plural. In a directive, any "
        "other name is a base unit\nof its own.\n";
  }
  for (size_t group = 0; group < kGroupTitles.size(); ++group) {
    std::vector<Row> rows = {
        {"Symbols", "Names", "Value", "Prefixes", "Plurals and other spellings"}};
    for (const CatalogueEntry& entry : catalogue_entries())
      if (static_cast<size_t>(entry.group) == group)
        rows.push_back({listed({entry.symbols}), listed({entry.names}),
                        definition(to_unit({&entry})), prefixes_of(entry),
                        listed({entry.plurals, entry.aliases})});
    outcome.output += table(kGroupTitles[group], rows, as_markdown);
  }
  std::vector<Row> rows = {{"Symbols", "Names", "Value"}};
  for (const Prefix& prefix : catalogue_prefixes())
    rows.push_back({listed({prefix.symbols}), listed({prefix.names}),
                    "1e" + std::to_string(prefix.power_of_ten)});
  outcome.output += table("Prefixes", rows, as_markdown);
  return outcome;
}

}  // namespace gfunits::driver
