// The stored word of a catalogue or base unit is its escaped name. That of any other unit is
//   name,meaning,zero                                    an alias
//   name,meaning,zero,native key,atomic form,x or empty  a native unit; x excludes arithmetic
// That of a list is "[" and this text, escaped, in which a run without a unit has "-" for FACTORS:
//   "=" NAME {" " COUNT " " FACTORS {" " WORD " " EXPONENT}}
#include "plugin/units/unit_table.h"

#include <algorithm>
#include <charconv>

#include "plugin/model/word_lists.h"
#include "unitcore/catalogue.h"

namespace gfunits {
namespace {

constexpr char kSeparator = ',';

// The stored form of a base unit is its name, escaped.
std::string escape_name(std::string_view name) { return Unit::base(name).encode(); }

std::optional<std::string> unescape_name(std::string_view text) {
  const std::optional<Unit> unit = Unit::decode(text);
  if (!unit || unit->dimensions().size() != 1) return std::nullopt;
  const std::string& name = unit->dimensions().front().name;
  return *unit == Unit::base(name) ? std::optional(name) : std::nullopt;
}

NamedUnit catalogue_entry(std::string_view name) {
  CatalogueUnit found = find_unit(name).value_or(CatalogueUnit{Unit::base(name), 0});
  return {std::string(name), std::move(found.unit), std::move(found.zero)};
}

std::string full_word(const NamedUnit& unit) {
  std::string word = escape_name(unit.name) + kSeparator + unit.meaning.encode() + kSeparator +
                     unit.zero.to_string();
  if (unit.native_key.empty() && unit.atomic_form.is_one() && !unit.excludes_arithmetic)
    return word;
  return word + kSeparator + escape_name(unit.native_key) + kSeparator + unit.atomic_form.encode() +
         kSeparator + (unit.excludes_arithmetic ? "x" : "");
}

std::vector<std::string_view> fields_of(std::string_view word) {
  std::vector<std::string_view> fields;
  for (size_t end = word.find(kSeparator); end != std::string_view::npos;
       end = word.find(kSeparator)) {
    fields.push_back(word.substr(0, end));
    word.remove_prefix(end + 1);
  }
  fields.push_back(word);
  return fields;
}

std::optional<NamedUnit> from_fields(const std::vector<std::string_view>& fields) {
  if (fields.size() != 3 && fields.size() != 6) return std::nullopt;
  const std::optional<std::string> name = unescape_name(fields[0]);
  const std::optional<Unit> meaning = Unit::decode(fields[1]);
  const std::optional<Rational> zero = Rational::parse(fields[2]);
  if (!name || name->empty() || !meaning || !zero) return std::nullopt;
  if (fields.size() == 3) return NamedUnit{*name, *meaning, *zero};
  const std::optional<std::string> key = unescape_name(fields[3]);
  const std::optional<Unit> atomic_form = Unit::decode(fields[4]);
  if (!key || !atomic_form || (!fields[5].empty() && fields[5] != "x")) return std::nullopt;
  return NamedUnit{*name, *meaning, *zero, *key, *atomic_form, !fields[5].empty()};
}

Unit product_of_variables(const UnitExpression& expression) {
  Unit product;
  for (const auto& [name, exponent] : expression.variables)
    product *= Unit::base(name).pow(exponent);
  return product;
}

// With equal neighbours joined.
std::vector<UnitRun> joined_runs(const UnitTable& units, std::vector<UnitRun> runs) {
  const auto text_of = [&](const UnitRun& run) { return run.unit ? units.print(*run.unit) : ""; };
  std::vector<UnitRun> joined;
  for (UnitRun& run : runs) {
    if (!joined.empty() && text_of(joined.back()) == text_of(run))
      joined.back().count += run.count;
    else
      joined.push_back(std::move(run));
  }
  return joined;
}

std::string spelled_list(const UnitTable& units, const std::vector<UnitRun>& runs) {
  std::vector<std::string> items;
  items.reserve(runs.size());
  for (const UnitRun& run : runs)
    items.push_back((run.count > 1 ? std::to_string(run.count) + "*" : "") +
                    (run.unit ? units.print(*run.unit) : "any"));
  return "[" + join(items) + "]";
}

std::string list_word(UnitTable& units, const std::vector<UnitRun>& runs, const std::string& name,
                      std::vector<std::string>& needs) {
  std::string text = "=" + name;
  for (const UnitRun& run : runs) {
    text += ' ' + std::to_string(run.count) + ' ';
    text += run.unit ? std::to_string(run.unit->factors.size()) : "-";
    for (const auto& [unit, exponent] : run.unit.value_or(UnitExpression()).factors)
      text += ' ' + units.encode(unit, needs) + ' ' + exponent.to_string();
  }
  return '[' + escape_name(text);
}

// Negative unless the word is a number of reasonable size.
long count_in(std::string_view word) {
  int count = -1;
  const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), count);
  return error == std::errc() && end == word.data() + word.size() ? count : -1;
}

}  // namespace

UnitId UnitTable::intern_list(std::vector<UnitRun> runs, std::string name) {
  runs = joined_runs(*this, std::move(runs));
  std::vector<std::string> needs;
  const std::string word = list_word(*this, runs, name, needs);
  const auto [entry, is_new] = ids_.try_emplace(word, static_cast<UnitId>(units_.size()));
  if (!is_new) return entry->second;
  const std::string text = spelled_list(*this, runs);
  if (name.empty()) name = text;
  units_.push_back({std::move(name), Unit::base(text), 0});
  units_.back().runs = std::move(runs);
  has_lists_ = true;
  return entry->second;
}

std::optional<UnitId> UnitTable::decode_list(std::string_view word) {
  const std::string text = unescape_name(word.substr(1)).value_or("");
  const std::vector<std::string_view> words = split(text, ' ');
  if (words.size() < 3 || words.size() % 2 == 0 || text.front() != '=') return std::nullopt;
  std::vector<UnitRun> runs;
  for (size_t at = 1; at < words.size();) {
    UnitRun& run = runs.emplace_back(UnitRun{count_in(words[at]), {}});
    const bool has_unit = words[at + 1] != "-";
    long factors = has_unit ? count_in(words[at + 1]) : 0;
    UnitExpression product;
    for (at += 2; factors > 0 && at < words.size(); at += 2, --factors) {
      const bool is_plain = !words[at].empty() && words[at].front() != '[';
      const std::optional<UnitId> unit = is_plain ? decode(words[at]) : std::nullopt;
      const std::optional<Rational> exponent = Rational::parse(words[at + 1]);
      if (!unit || !exponent) return std::nullopt;
      product.factors.push_back({*unit, *exponent});
    }
    if (run.count < 1 || factors != 0) return std::nullopt;
    if (has_unit) run.unit = std::move(product);
  }
  return intern_list(std::move(runs), std::string(words.front().substr(1)));
}

UnitId UnitTable::intern(NamedUnit unit) {
  const auto [entry, is_new] =
      ids_.try_emplace(full_word(unit), static_cast<UnitId>(units_.size()));
  if (is_new) units_.push_back(std::move(unit));
  return entry->second;
}

UnitId UnitTable::from_catalogue(std::string_view name) {
  const auto [entry, is_new] = catalogue_ids_.try_emplace(std::string(name));
  if (is_new) entry->second = intern(catalogue_entry(name));
  return entry->second;
}

Unit UnitTable::meaning(const UnitExpression& expression) const {
  Unit product;
  for (const auto& [unit, exponent] : expression.factors) {
    product *= units_[unit].meaning.pow(exponent);
  }
  return product;
}

Rational UnitTable::zero(const UnitExpression& expression) const {
  const bool is_lone = expression.variables.empty() && expression.factors.size() == 1 &&
                       expression.factors.front().exponent == 1;
  return is_lone ? units_[expression.factors.front().unit].zero : 0;
}

bool UnitTable::are_equal(const UnitExpression& first, const UnitExpression& second) const {
  return meaning(first) == meaning(second) && zero(first) == zero(second) &&
         product_of_variables(first) == product_of_variables(second);
}

std::string UnitTable::print(const UnitExpression& expression) const {
  std::vector<NamedPower> powers;
  powers.reserve(expression.variables.size() + expression.factors.size());
  for (const auto& [name, exponent] : expression.variables) powers.push_back({name, exponent});
  for (const auto& [unit, exponent] : expression.factors) {
    powers.push_back({units_[unit].name, exponent});
  }
  return print_product(powers);
}

std::string UnitTable::encode(UnitId id, std::vector<std::string>& needs) {
  const NamedUnit& unit = units_[id];
  if (!unit.runs.empty())
    return list_word(*this, unit.runs, unit.name.front() == '[' ? "" : unit.name, needs);
  if (unit.native_key.empty()) {
    if (from_catalogue(unit.name) == id) return escape_name(unit.name);
  } else if (std::find(needs.begin(), needs.end(), unit.native_key) == needs.end()) {
    needs.push_back(unit.native_key);
  }
  return full_word(unit);
}

std::optional<UnitId> UnitTable::decode(std::string_view word) {
  if (!word.empty() && word.front() == '[') {
    const auto known = ids_.find(std::string(word));
    return known != ids_.end() ? known->second : decode_list(word);
  }
  if (word.find(kSeparator) == std::string_view::npos) {
    const std::optional<std::string> name = unescape_name(word);
    if (!name || name->empty()) return std::nullopt;
    return from_catalogue(*name);
  }
  if (const auto known = ids_.find(std::string(word)); known != ids_.end()) return known->second;
  std::optional<NamedUnit> unit = from_fields(fields_of(word));
  if (!unit) return std::nullopt;
  return intern(std::move(*unit));
}

}  // namespace gfunits
