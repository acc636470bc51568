#include "plugin/annotate/stated_lists.h"

#include <algorithm>
#include <charconv>
#include <utility>

#include "plugin/annotate/comments/word_search.h"
#include "plugin/model/finding.h"
#include "plugin/units/products.h"

namespace gfunits {
namespace {

// Both have the same length.
std::vector<UnitRun> product_of(std::vector<UnitRun> left, std::vector<UnitRun> right,
                                const Rational& exponent) {
  std::vector<UnitRun> product;
  for (auto one = left.begin(), other = right.begin(); one != left.end() && other != right.end();) {
    UnitRun run{std::min(one->count, other->count), other->unit ? one->unit : std::nullopt};
    if (run.unit && other->unit) multiply(*run.unit, *other->unit, exponent);
    if ((one->count -= run.count) == 0) ++one;
    if ((other->count -= run.count) == 0) ++other;
    product.push_back(std::move(run));
  }
  return product;
}

std::string elements(long count) {
  return std::to_string(count) + (count == 1 ? " element" : " elements");
}

}  // namespace

long length_of(const std::vector<UnitRun>& runs) {
  long length = 0;
  for (const UnitRun& run : runs) length += run.count;
  return length;
}

std::vector<long> lengths_of_lists(const UnitTable& units, const UnitExpression& unit) {
  std::vector<long> lengths;
  for (const UnitExpression::Factor& factor : unit.factors)
    if (!units[factor.unit].runs.empty()) lengths.push_back(length_of(units[factor.unit].runs));
  return lengths;
}

std::vector<UnitRun> multiplied_out(const UnitTable& units, const UnitExpression& unit) {
  const std::vector<long> lengths = lengths_of_lists(units, unit);
  if (lengths.empty()) return {{1, unit}};
  std::vector<UnitRun> product = {{lengths.front(), UnitExpression()}};
  for (const auto& [id, exponent] : unit.factors) {
    std::vector<UnitRun> runs = units[id].runs;
    if (runs.empty()) runs = {{lengths.front(), UnitExpression{{{id, 1}}, {}}}};
    product = product_of(std::move(product), std::move(runs), exponent);
  }
  return product;
}

std::string misfit_of_list(const UnitTable& units, const UnitExpression& unit,
                           const Entity& array) {
  const std::vector<long> lengths = lengths_of_lists(units, unit);
  if (lengths.empty() || !is_numeric(array.type)) return {};
  if (array.extents.empty())
    return quoted(array.name) + " is no array of known rank, so it cannot have a list of units";
  const Extent& last = array.extents.back();
  if (!last.lower || !last.upper || *last.upper - *last.lower + 1 == lengths.front()) return {};
  return "the list has " + elements(lengths.front()) + ", but " +
         (array.rank > 1 ? "the last dimension of " : "") + quoted(array.name) + " has " +
         std::to_string(*last.upper - *last.lower + 1);
}

std::optional<long> constant_in(const Places& places, const StatementContext& context,
                                std::string_view text) {
  long sum = 0;
  do {
    text = trim(text);
    const long sign = byte_at(text, 0) == '-' ? -1 : 1;
    if (is_one_of(byte_at(text, 0), "+-")) text.remove_prefix(1);
    const std::size_t end = std::min(text.find_first_of("+-"), text.size());
    const std::string_view word = trim(text.substr(0, end));
    text.remove_prefix(end);
    if (word.empty()) return std::nullopt;
    double value = 0;
    if (skip_while(word, 0, is_digit) == word.size()) {
      if (std::from_chars(word.data(), word.data() + word.size(), value).ec != std::errc())
        return std::nullopt;
    } else {
      const Entity* constant = places.find({context.scope}, word);
      if (constant == nullptr || constant->type != Type::Integer || constant->rank != 0 ||
          !constant->value || constant->is_stand_in)
        return std::nullopt;
      value = *constant->value;
    }
    // What is too large stays so, and cannot overflow.
    constexpr double kTooLarge = 4.0 * kLongestList;
    sum += sign * static_cast<long>(std::clamp(value, -kTooLarge, kTooLarge));
  } while (!text.empty());
  return sum;
}

std::optional<ElementUnits::Fault> ElementUnits::read_range(const Entity& array,
                                                            const StatementContext& context,
                                                            std::string_view subscripts,
                                                            Range& range) const {
  const std::vector<std::string_view> items = split(subscripts, ",");
  const std::string name = quoted(array.name);
  if (!is_numeric(array.type) || array.extents.empty())
    return Fault{name + " is no array of numbers, so its elements cannot be given units"};
  if (items.size() != array.extents.size())
    return Fault{name + " has rank " + std::to_string(array.rank) +
                 ", so it needs that many subscripts"};
  const auto selects = [](std::string_view item) { return item != ":"; };
  if (std::count_if(items.begin(), items.end(), selects) != 1)
    return Fault{"exactly one subscript of " + name +
                 " must select elements, and the others be ':'"};
  const auto item = std::find_if(items.begin(), items.end(), selects);
  range.dimension = static_cast<int>(item - items.begin());
  const Extent& extent = array.extents[range.dimension];
  const std::vector<std::string_view> ends = split(*item, ":");
  const auto first = ends[0].empty() ? extent.lower : constant_in(places_, context, ends[0]);
  const auto last = ends.back().empty() ? extent.upper : constant_in(places_, context, ends.back());
  if (!extent.lower) return Fault{"the lower bound of " + name + " is not constant"};
  if (!first || !last || ends.size() > 2)
    return Fault{quoted(*item) + " is no integer constant, nor a range from one to another"};
  if (*last < *first) return Fault{quoted(*item) + " selects no element of " + name};
  if (*first < *extent.lower || *last > extent.upper.value_or(*last))
    return Fault{"the subscript " + std::to_string(*first < *extent.lower ? *first : *last) +
                 " is out of range: " + name + " has the bounds " + std::to_string(*extent.lower) +
                 ":" + (extent.upper ? std::to_string(*extent.upper) : "")};
  if (extent.upper.value_or(*last) - *extent.lower >= kLongestList)
    return Fault{"a list has at most " + elements(kLongestList)};
  range.first = *first - *extent.lower;
  range.count = *last - *first + 1;
  return std::nullopt;
}

std::optional<ElementUnits::Fault> ElementUnits::give(const Entity& entity, long first,
                                                      const Given& given) {
  Array& array = arrays_[&entity];
  auto other = array.given.lower_bound(first + given.run.count);
  if (other != array.given.begin() && (--other)->first + other->second.run.count > first) {
    const long lower = entity.extents[array.first.dimension.value_or(0)].lower.value_or(1);
    return Fault{"element " + std::to_string(lower + std::max(first, other->first)) + " of " +
                     quoted(entity.name) + " already has a unit",
                 other->second.where};
  }
  if (array.given.size() >= kMostRuns)
    return Fault{"a list has at most " + std::to_string(kMostRuns) + " parts"};
  array.given.emplace(first, given);
  return std::nullopt;
}

std::optional<ElementUnits::Fault> ElementUnits::add(const Entity& array,
                                                     const StatementContext& context,
                                                     std::string_view subscripts,
                                                     const StatedUnit& unit) {
  Range range;
  if (std::optional<Fault> fault = read_range(array, context, subscripts, range)) return fault;
  if (!unit.unit.variables.empty() || !unit.bindings.empty())
    return Fault{"an element cannot have a unit variable; write a product, as in 'a*[1, 1/s]"};
  std::vector<UnitRun> runs = multiplied_out(units_, unit.unit);
  if (lengths_of_lists(units_, unit.unit).empty())
    runs = {{range.count, unit.is_any ? std::nullopt : std::optional(unit.unit)}};
  if (length_of(runs) != range.count)
    return Fault{"the list has " + elements(length_of(runs)) + ", but the section has " +
                 std::to_string(range.count)};
  const auto [entry, is_new] = arrays_.try_emplace(&array, Array{unit, {}});
  StatedUnit& first = entry->second.first;
  if (is_new) order_.push_back(&array);
  if (first.dimension.value_or(range.dimension) != range.dimension)
    return Fault{quoted(array.name) + " already has units along another dimension", first.where};
  first.dimension = range.dimension;
  for (const UnitRun& run : runs) {
    if (std::optional<Fault> fault = give(array, range.first, {run, unit.where})) return fault;
    range.first += run.count;
  }
  return std::nullopt;
}

std::vector<std::pair<const Entity*, StatedUnit>> ElementUnits::take() {
  std::vector<std::pair<const Entity*, StatedUnit>> lists;
  for (const Entity* entity : std::exchange(order_, {})) {
    const Array& array = arrays_[entity];
    std::vector<UnitRun> runs;
    long end = 0;
    for (const auto& [first, given] : array.given) {
      if (first > end) runs.push_back({first - end, {}});
      runs.push_back(given.run);
      end = first + given.run.count;
    }
    // Where the extent is not known, a last gap stands for all that may follow.
    const Extent& extent = entity->extents[array.first.dimension.value_or(0)];
    const long length = extent.upper ? *extent.upper - extent.lower.value_or(1) + 1 : end + 1;
    if (length > end) runs.push_back({length - end, {}});
    StatedUnit stated = array.first;
    const UnitId list = units_.intern_list(std::move(runs));
    stated.is_any = false;
    stated.unit = {{{list, 1}}, {}};
    stated.text = units_[list].name;
    lists.emplace_back(entity, std::move(stated));
  }
  return lists;
}

}  // namespace gfunits
