#include "plugin/annotate/unit_reader.h"

#include <algorithm>
#include <map>

#include "plugin/annotate/directive_syntax.h"
#include "plugin/annotate/stated_lists.h"
#include "plugin/scan/characters.h"
#include "unitcore/catalogue.h"

namespace gfunits {
namespace {

bool is_any(std::string_view text) { return text.size() == 3 && has_word_at(text, 0, "any"); }

constexpr int kDeepestList = 8;

// The text with a name of one letter in place of the closing bracket of each list, and blanks in
// place of the rest of it. `lists` gets them by the place of that letter.
std::string without_lists(std::string_view text, std::map<size_t, std::string_view>& lists) {
  std::string masked(text);
  int depth = 0;
  for (size_t at = 0, start = 0; at < text.size(); ++at) {
    if (text[at] == '[' && depth++ == 0) start = at;
    if (text[at] != ']' || depth == 0 || --depth != 0) continue;
    masked.replace(start, at - start + 1, std::string(at - start, ' ') + 'x');
    lists[at] = text.substr(start, at - start + 1);
  }
  return masked;
}

}  // namespace

std::variant<StatedUnit, UnitFault> UnitReader::read(const Scope* scope, std::string_view text) {
  StatedUnit stated;
  stated.text = text;
  const bool binds = byte_at(text, 0) == '\'' && text.find('=') != std::string_view::npos;
  if (auto fault = binds ? read_bindings(scope, text, stated) : read_unit(scope, text, stated))
    return *fault;
  return stated;
}

std::optional<UnitFault> UnitReader::read_bindings(const Scope* scope, std::string_view text,
                                                   StatedUnit& object) {
  for (const std::string_view item : items_of(text)) {
    const size_t equals = item.find('=');
    const std::string_view name = trim(item.substr(0, equals));
    if (equals == std::string_view::npos || name.size() < 2 || name.front() != '\'' ||
        skip_while(name, 1, is_name_character) != name.size())
      return UnitFault{"expected a unit parameter and its unit, as in 't = s", item};
    StatedUnit& binding = object.bindings.emplace_back();
    binding.parameter = name;
    binding.text = trim(item.substr(equals + 1));
    if (auto fault = read_unit(scope, trim(item.substr(equals + 1)), binding)) return fault;
  }
  return std::nullopt;
}

bool UnitReader::is_known(const Scope* scope, std::string_view name) {
  return aliases_.find(scope, name) != nullptr || find_native(scope, name) ||
         find_in_catalogue(name);
}

std::optional<UnitFault> UnitReader::read_unit(const Scope* scope, std::string_view text,
                                               StatedUnit& stated) {
  const Alias* whole = aliases_.find(scope, text);
  stated.is_any = whole != nullptr ? whole->is_any : is_any(text);
  if (stated.is_any) return std::nullopt;

  std::map<size_t, std::string_view> lists;
  const std::string masked = without_lists(text, lists);
  if (const size_t open = masked.find('['); open != std::string::npos)
    return UnitFault{"this list has no closing ']'", text.substr(open)};
  const auto knows = [&](std::string_view name) { return is_known(scope, name); };
  const WrittenUnit written = parse_unit_syntax(masked, knows);
  if (!written.ok()) return UnitFault{describe(written.fault), text.substr(written.fault_offset)};
  for (const WrittenFactor& factor : written) {
    const Rational exponent = to_rational(factor.exponent);
    const size_t at = factor.name.data() - masked.data();
    const bool is_in_text = at < text.size();
    const std::string_view name = is_in_text ? text.substr(at, factor.name.size()) : factor.name;
    std::optional<UnitFault> fault;
    if (factor.is_variable())
      stated.unit.variables.push_back({std::string(name), exponent});
    else if (lists.count(at) == 0)
      fault = add_factor(scope, name, exponent, stated.unit);
    else if (name.size() == 1)
      fault = add_list(scope, lists[at], exponent, stated.unit);
    else
      fault = UnitFault{"expected '*' or '/' after the list", name.substr(1)};
    if (fault) return fault;
  }
  const std::vector<long> lengths = lengths_of_lists(units_, stated.unit);
  const auto other = std::adjacent_find(lengths.begin(), lengths.end(), std::not_equal_to());
  if (other == lengths.end()) return std::nullopt;
  return UnitFault{"its lists differ in length: one has " + std::to_string(other[0]) +
                       " elements and another " + std::to_string(other[1]),
                   text, false};
}

std::optional<UnitFault> UnitReader::add_list(const Scope* scope, std::string_view list,
                                              const Rational& exponent, UnitExpression& product) {
  if (depth_ == kDeepestList) return UnitFault{"its lists are nested too deeply", list, false};
  std::vector<UnitRun> runs;
  std::optional<UnitFault> fault;
  ++depth_;
  for (const std::string_view item : items_of(list.substr(1, list.size() - 2)))
    if (!fault) fault = add_item(scope, item, runs);
  --depth_;
  if (fault) return fault;
  if (length_of(runs) > kLongestList)
    return UnitFault{"a list has at most " + std::to_string(kLongestList) + " elements", list,
                     false};
  product.factors.push_back({units_.intern_list(std::move(runs)), exponent});
  return std::nullopt;
}

std::optional<UnitFault> UnitReader::add_item(const Scope* scope, std::string_view item,
                                              std::vector<UnitRun>& runs) {
  const std::string_view whole = item;
  const long count = take_count(scope, item).value_or(1);
  if (count < 1) return UnitFault{"a repeat count must be positive", whole, false};
  StatedUnit stated;
  if (auto fault = read_unit(scope, item, stated)) return fault;
  if (!stated.unit.variables.empty())
    return UnitFault{"a list cannot hold a unit variable; write a product, as in 'a*[1, 1/s]", item,
                     false};
  std::vector<UnitRun> own = multiplied_out(units_, stated.unit);
  if (stated.is_any) own.front().unit.reset();
  const bool is_one_run = own.size() == 1;
  if (runs.size() + (is_one_run ? 1 : own.size() * count) > kMostRuns)
    return UnitFault{"a list has at most " + std::to_string(kMostRuns) + " parts", whole, false};
  if (is_one_run) own.front().count = std::min(own.front().count * count, kLongestList + 1);
  for (long done = 0; done < (is_one_run ? 1 : count); ++done)
    runs.insert(runs.end(), own.begin(), own.end());
  return std::nullopt;
}

// The name of a unit is never a count, so `g*m` stays a product whatever constants there are.
std::optional<long> UnitReader::take_count(const Scope* scope, std::string_view& item) {
  const size_t star = item.find('*');
  const std::string_view word = trim(item.substr(0, star));
  if (star == std::string_view::npos || byte_at(item, star + 1) == '*' || !constant_ ||
      skip_while(word, 0, is_name_character) != word.size() ||
      (!is_digit(byte_at(word, 0)) && is_known(scope, word)))
    return std::nullopt;
  const std::optional<long> count = constant_(scope, word);
  if (count) item = trim(item.substr(star + 1));
  return count;
}

std::optional<UnitId> UnitReader::find_native(const Scope* scope, std::string_view name) const {
  return scope != nullptr && native_unit_ ? native_unit_(*scope, name) : std::nullopt;
}

std::optional<UnitFault> UnitReader::add_factor(const Scope* scope, std::string_view name,
                                                const Rational& exponent, UnitExpression& product) {
  const Alias* alias = aliases_.find(scope, name);
  if (alias != nullptr ? alias->is_any : is_any(name)) {
    return UnitFault{"'" + std::string(name) + "' cannot be part of a larger unit", name, false};
  }
  if (alias == nullptr) {
    const std::optional<UnitId> native = find_native(scope, name);
    product.factors.push_back({native ? *native : units_.from_catalogue(name), exponent});
    return std::nullopt;
  }
  if (alias->is_ambiguous) {
    return UnitFault{"the modules in use give the alias '" + std::string(name) +
                         "' different meanings; define it here to choose one",
                     name, false};
  }
  for (const UnitExpression::Factor& factor : alias->unit.factors) {
    product.factors.push_back({factor.unit, factor.exponent * exponent});
  }
  return std::nullopt;
}

}  // namespace gfunits
