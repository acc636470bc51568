#include "runtime/libgfunits/namelist/namelist_group.h"

namespace gfunits {
namespace {

std::string_view last_name(const NamelistMember& entry) {
  const std::string_view name = entry.name;
  return after(name, name.find_last_of("%+") + 1);
}

// The character that joins the entry to the parent, or 0 if it is not a part of it.
char joint(const NamelistMember* entry, std::string_view parent) {
  if (entry == nullptr || first(entry->name, parent.size()) != parent) return '\0';
  const char next = entry->name[parent.size()];
  return next == '%' || next == '+' ? next : '\0';
}

// The components of a variable that USE renames keep its original name, even where it does not.
std::string_view name_before_components(const NamelistMember& variable) {
  const std::string_view next = variable.next != nullptr ? variable.next->name : "";
  const std::size_t end = next.find_first_of("%+");
  return end == std::string_view::npos ? variable.name : first(next, end);
}

const char* find_unit(std::string_view units, std::string_view path) {
  while (!units.empty()) {
    std::string_view line = take_until(units, '\n');
    if (take_until(line, ' ') == path) return line.data();
  }
  return nullptr;
}

std::ptrdiff_t subscript_or(std::string_view text, std::ptrdiff_t omitted) {
  Text digits;
  digits << trimmed(text);
  char* end = nullptr;
  const std::ptrdiff_t value = std::strtol(digits.c_str(), &end, 10);
  constexpr std::ptrdiff_t kLargest = std::ptrdiff_t{1} << 40;
  return end == digits.begin() ? omitted : std::clamp(value, -kLargest, kLargest);
}

// How many elements the subscripts lead to. libgfortran refuses those that are malformed.
std::size_t count_elements(const NamelistMember& entry, std::string_view subscripts) {
  // After one element of numbers, libgfortran goes on to the upper bounds.
  const bool goes_on =
      entry.type != ItemType::Derived && subscripts.find(':') == std::string_view::npos;
  std::ptrdiff_t count = 1;
  for (const Dimension* at = entry.dimensions; at != entry.dimensions + entry.rank; ++at) {
    std::string_view triplet = take_until(subscripts, ',');
    const bool is_range = goes_on || triplet.empty() || triplet.find(':') != std::string_view::npos;
    const std::ptrdiff_t start = subscript_or(take_until(triplet, ':'), at->lower);
    const std::ptrdiff_t end = subscript_or(take_until(triplet, ':'), at->upper);
    const std::ptrdiff_t stride = subscript_or(triplet, 1);
    if (stride == 0 || start < at->lower || start > at->upper) return SIZE_MAX;
    if (is_range) count *= std::clamp<std::ptrdiff_t>((end - start) / stride + 1, 1, at->extent());
  }
  return count;
}

}  // namespace

NamelistGroup::NamelistGroup(NamelistMember* entries, const char* units) {
  std::string_view lines = units;
  std::string_view roots = *units == ' ' ? after(take_until(lines, '\n'), 1) : "";
  while (entries != nullptr) {
    Text path;
    path << (roots.empty() ? last_name(*entries) : take_until(roots, ' '));
    entries = add(entries, name_before_components(*entries), false, path, units);
  }
}

// Returns the entry after its last component, whose names begin with `prefix`. The plugin's paths
// leave out parent parts.
NamelistMember* NamelistGroup::add(NamelistMember* entry, std::string_view prefix,
                                   bool is_parent_part, Text& path, const char* units) {
  const std::size_t index = members_.size();
  const std::size_t own_length = path.size();
  const bool may_have_unit = entry->type == ItemType::Real || entry->type == ItemType::Complex;
  const char* unit = may_have_unit ? find_unit(units, path.view()) : nullptr;
  members_.push_back({entry, unit, 0, is_parent_part});
  NamelistMember* next = entry->next;
  while (const char mark = joint(next, prefix)) {
    const bool holds_inherited = mark == '+' && next == entry->next;
    if (!holds_inherited) path << '%' << last_name(*next);
    next = add(next, next->name, holds_inherited, path, units);
    path.resize(own_length);
  }
  members_[index].end = members_.size();
  return next;
}

std::optional<std::size_t> NamelistGroup::find_among(std::size_t begin, std::size_t end,
                                                     std::string_view name) const {
  for (std::size_t at = begin; at < end; at = members_[at].end)
    if (equal_ignoring_case(last_name(*members_[at].entry), name)) return at;
  if (begin == end || !members_[begin].is_parent_part) return std::nullopt;
  return find_among(begin + 1, members_[begin].end, name);
}

std::optional<std::size_t> NamelistGroup::find(std::string_view designator) const {
  std::optional<std::size_t> found;
  while (!designator.empty()) {
    std::string_view part = take_until(designator, '%');
    const std::string_view name = trimmed(take_until(part, '('));
    found =
        found ? find_among(*found + 1, members_[*found].end, name) : find_among(0, size(), name);
    if (!found) break;
  }
  return found;
}

std::size_t NamelistGroup::capacity_of(std::string_view designator) const {
  std::size_t capacity = values_per_element(*find(designator));
  for (std::string_view rest = designator; !rest.empty();) {
    std::string_view part = take_until(rest, '%');
    const NamelistMember& entry =
        *members_[*find(first(designator, part.end() - designator.begin()))].entry;
    take_until(part, '(');
    if (__builtin_mul_overflow(capacity, count_elements(entry, take_until(part, ')')), &capacity))
      return SIZE_MAX;
  }
  return capacity;
}

std::size_t NamelistGroup::values_per_element(std::size_t index) const {
  if (members_[index].end == index + 1) return 1;
  std::size_t count = 0;
  for (std::size_t at = index + 1; at < members_[index].end; at = members_[at].end)
    count += values_in(at);
  return count;
}

std::size_t NamelistGroup::values_in(std::size_t index) const {
  const NamelistMember& entry = *members_[index].entry;
  std::size_t count = values_per_element(index);
  for (int dimension = 0; dimension < entry.rank; ++dimension)
    count *= entry.dimensions[dimension].extent();
  return count;
}

std::size_t NamelistGroup::receiver(std::size_t target, std::size_t position) const {
  if (members_[target].end == target + 1) return target;
  const std::size_t period = values_per_element(target);
  if (period == 0) return target;
  position %= period;
  std::size_t at = target + 1;
  for (; position >= values_in(at); at = members_[at].end) position -= values_in(at);
  return receiver(at, position);
}

}  // namespace gfunits
