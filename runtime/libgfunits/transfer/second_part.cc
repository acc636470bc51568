#include "runtime/libgfunits/transfer/second_part.h"

#include "runtime/libgfunits/conversion/input_unit.h"
#include "runtime/libgfunits/transfer/name_scanner.h"

namespace gfunits {
namespace {

template <typename Real>
bool is_whole_in(const AnyReal& bytes) {
  Real value = 0;
  std::memcpy(&value, &bytes, sizeof value);
  return is_finite(value) && magnitude(value) < 1e9 && value == static_cast<int>(value);
}

// In the item's unit; zero if it is unrelated.
long double size_of(std::string_view unit, UnitContext context) {
  Text why;
  const auto conversion = conversion_to_item(unit, context.unit, context.names, why);
  long double zero = 0;
  long double one = 1;
  constexpr int kExtended = 10;
  return conversion && conversion->apply(&zero, kExtended) && conversion->apply(&one, kExtended)
             ? one - zero
             : 0;
}

// How many of `part` make one `whole`, if that is a whole number as in everyday measures; else 0.
int parts_in(std::string_view whole, std::string_view part, UnitContext context) {
  // These names mean something else on their own.
  if ((is_degree_in_any_case(whole) && is_among("min minute minutes ' ’", part)) ||
      (whole == "h" && part == "m"))
    return 60;
  if (is_among("ft foot feet", whole) && is_among("\" '' ″ ”", part)) return 12;
  const long double size = size_of(part, context);
  const long double ratio = size != 0 ? size_of(whole, context) / size : 0;
  if (ratio < 2.5 || ratio > 1e4) return 0;
  const int nearest = static_cast<int>(2 * ratio + 1) / 2;
  return magnitude(ratio - nearest) < 1e-6 ? nearest : 0;
}

}  // namespace

bool is_whole_number(const AnyReal& value, int kind) {
  if (kind == 4) return is_whole_in<float>(value);
  if (kind == 8) return is_whole_in<double>(value);
  return kind == 10 ? is_whole_in<long double>(value) : is_whole_in<Wide>(value);
}

std::size_t end_of_second_part(std::string_view unit, Lookahead rest, char point,
                               UnitContext context) {
  if (is_column_gap(rest, 0)) return 0;
  std::size_t start = rest.end_of_spaces(0);
  if (rest(start) == 'a' && rest(start + 1) == 'n' && rest(start + 2) == 'd')
    start = rest.end_of_spaces(start + 3);
  else if (rest(start) == '+' && rest(start + 1) == ' ')
    start = rest.end_of_spaces(start + 1);
  if (!is_digit(rest(start))) return 0;
  const std::size_t digits = end_of_digits(rest, start);
  // Output writes every value so.
  if (rest(digits) == point && is_own_name(unit, context.names)) return 0;

  const std::size_t name = rest.end_of_spaces(end_of_number(rest, start, point));
  std::size_t end = name;
  while (is_letter(rest(end)) || rest(end) == '_' || rest(end) >= 0x80 || is_quote(rest(end)))
    ++end;
  Text part;
  if (rest.append(name, end, part).empty() || part.view() == unit) return 0;
  Text number;
  return std::atof(rest.append(start, digits, number).c_str()) <
                 parts_in(unit, part.view(), context)
             ? end
             : 0;
}

}  // namespace gfunits
