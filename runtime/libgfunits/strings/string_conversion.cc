#include "runtime/libgfunits/strings/string_conversion.h"

#include "runtime/libgfunits/conversion/floating_point.h"
#include "runtime/libgfunits/strings/dates.h"
#include "runtime/libgfunits/strings/unit_string.h"

namespace gfunits {
namespace {

using Status = ConversionStatus;

// The catalogue's month, a twelfth of 365.25 days.
constexpr std::int64_t kSecondsInMonth = 2'629'800;

// `days since 2000-01-01`, or `K @ 273.15`.
struct Shifted {
  std::string_view unit;
  std::optional<std::string_view> origin;
};

Shifted split_at_origin(std::string_view text) {
  for (std::size_t at = 1; at < text.size(); ++at) {
    if (text[at] == '@') return {trimmed(first(text, at)), trimmed(after(text, at + 1))};
    if (!is_blank(text[at - 1])) continue;
    for (const std::string_view word : Words("since after from ref")) {
      const std::string_view rest = after(text, at + word.size());
      if (equal_ignoring_case(first(after(text, at), word.size()), word) &&
          (rest.empty() || !is_letter(rest.front())))
        return {trimmed(first(text, at)), trimmed(rest)};
    }
  }
  return {text, std::nullopt};
}

struct Pair {
  Meaning source;
  Meaning target;
};

// The first way to read both units that gives them one dimension.
Status read_related(std::string_view from, std::string_view to, Pair& pair, Text& why) {
  const auto relate = [&](const Meaning& source, const Meaning& target) {
    pair = {source, target};
    return source.same_dimension(target);
  };
  const std::optional<StringUnit> source = read_unit_string(from, why);
  const std::optional<StringUnit> target = source ? read_unit_string(to, why) : std::nullopt;
  Text ignored;
  // As coulombs and newtons, `mol C/mol N` would equal `mol N/mol C`.
  if (!target || !source->has_label || !target->has_label) {
    const std::optional<Meaning> plain_source = read_catalogue_unit(from, ignored);
    const std::optional<Meaning> plain_target = read_catalogue_unit(to, ignored);
    if (plain_source && plain_target && relate(*plain_source, *plain_target)) return Status::Done;
  }
  if (!source || !target) return Status::BadUnit;
  if (relate(source->meaning, target->meaning)) return Status::Done;
  const NameSet doubtful = source->doubtful_names | target->doubtful_names;
  for (NameSet second = doubtful; second != 0; second = next_subset(second, doubtful)) {
    const std::optional<StringUnit> other_source = read_unit_string(from, ignored, second);
    const std::optional<StringUnit> other_target = read_unit_string(to, ignored, second);
    if (other_source && other_target && relate(other_source->meaning, other_target->meaning))
      return Status::Done;
  }
  source->meaning.print_dimension(why << "their dimensions differ: ");
  target->meaning.print_dimension(why << " and ");
  if (source->has_label || target->has_label)
    why << "; a label, such as the C of gC, must be the same on both sides";
  return Status::Unrelated;
}

// How many months the name in a step of time stands for: 12 in `10 years`, and 0 in `days`.
std::int64_t months_named_in(std::string_view step) {
  Text ignored;
  const StringUnit unit = read_unit_string(step, ignored).value_or(StringUnit());
  const Wide count = (unit.meaning.scale() * unit.number.reciprocal()).value() / kSecondsInMonth;
  const auto whole = magnitude(count) < 1e18 ? static_cast<std::int64_t>(count) : 0;
  return count == whole ? whole : 0;
}

// Gives a step of months or years its length in the calendar, if it has one.
bool fit_to_calendar(Meaning& step, std::int64_t months, Calendar calendar, Text& why) {
  if (months == 0) return true;
  const int days = days_in_every_year(calendar);
  if (calendar == Calendar::Days360 || (days != 0 && months % 12 == 0)) {
    step.rescale({static_cast<Wide>(days), 365.25});
    return true;
  }
  why << "months and years have no fixed length in this calendar";
  return false;
}

// Counts the source from the target's origin.
bool shift_time(Pair& pair, const Shifted& from, const Shifted& to, Calendar calendar, Text& why) {
  const std::optional<Date> start = read_date(from.origin.value_or(""), calendar, why);
  const std::optional<Date> origin =
      start ? read_date(to.origin.value_or(""), calendar, why) : std::nullopt;
  if (!start || !origin) return false;
  std::optional<Ratio> seconds = seconds_since(*origin, *start, calendar, why);
  if (!seconds) return false;
  const std::optional<std::int64_t> months = months_since(*origin, *start, calendar);
  const std::int64_t source_months = months_named_in(from.unit);
  const std::int64_t target_months = months_named_in(to.unit);
  if (months && source_months != 0 && target_months != 0)
    seconds = {static_cast<Wide>(*months * kSecondsInMonth), 1};
  else if (!fit_to_calendar(pair.source, source_months, calendar, why) ||
           !fit_to_calendar(pair.target, target_months, calendar, why))
    return false;
  pair.source.shift(*seconds);
  return true;
}

bool shift_by_number(Meaning& unit, std::optional<std::string_view> origin, Text& why) {
  if (!origin) return true;
  const std::optional<Ratio> number = Ratio::parse(*origin);
  if (!number || !is_finite(number->value())) {
    why.quoted(*origin) << " is not a number, and only a time can count from a date";
    return false;
  }
  unit.shift(*number * unit.scale());
  return true;
}

}  // namespace

Status find_conversion(std::string_view from, std::string_view to, std::string_view calendar_name,
                       Conversion& conversion, Text& why) {
  const HeldExceptions held;
  const Shifted source = split_at_origin(from);
  const Shifted target = split_at_origin(to);
  // A file's calendar says nothing about its other units.
  const std::optional<Calendar> calendar =
      find_calendar(source.origin || target.origin ? calendar_name : "", why);
  if (!calendar) return Status::BadUnit;
  conversion = Conversion();
  if (from == to) return Status::Done;
  Pair pair;
  const Status status = read_related(source.unit, target.unit, pair, why);
  if (status != Status::Done) return source.origin || target.origin ? Status::BadUnit : status;
  if (!pair.source.is_time()) {
    if (!shift_by_number(pair.source, source.origin, why) ||
        !shift_by_number(pair.target, target.origin, why))
      return Status::BadUnit;
  } else if (source.origin && target.origin) {
    if (!shift_time(pair, source, target, *calendar, why)) return Status::BadUnit;
  } else if (source.origin || target.origin) {
    why << "only one of them counts from a date";
    return Status::BadUnit;
  }
  conversion = Conversion(pair.source, pair.target);
  return Status::Done;
}

}  // namespace gfunits
