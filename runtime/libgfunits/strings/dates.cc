#include "runtime/libgfunits/strings/dates.h"

namespace gfunits {
namespace {

struct CalendarName {
  std::string_view name;
  Calendar calendar;
};

constexpr std::array<CalendarName, 14> kCalendars = {
    {{"", Calendar::Standard},
     {"standard", Calendar::Standard},
     {"gregorian", Calendar::Standard},
     {"proleptic_gregorian", Calendar::ProlepticGregorian},
     {"tai", Calendar::ProlepticGregorian},
     {"julian", Calendar::Julian},
     {"noleap", Calendar::NoLeap},
     {"no_leap", Calendar::NoLeap},
     {"365_day", Calendar::NoLeap},
     {"all_leap", Calendar::AllLeap},
     {"366_day", Calendar::AllLeap},
     {"360_day", Calendar::Days360},
     {"none", Calendar::Uncounted},
     {"utc", Calendar::Uncounted}}};

// The last Julian and the first Gregorian day of the standard calendar.
constexpr std::int64_t kLastJulian = 1582'10'04, kFirstGregorian = 1582'10'15;

std::int64_t packed(const Date& date) { return (date.year * 100 + date.month) * 100 + date.day; }

// There the year before 1 is -1.
bool lacks_year_zero(Calendar calendar) {
  return calendar == Calendar::Standard || calendar == Calendar::Julian;
}

std::int64_t counted_year(const Date& date, Calendar calendar) {
  return date.year < 0 && lacks_year_zero(calendar) ? date.year + 1 : date.year;
}

Calendar rules_at(const Date& date, Calendar calendar) {
  if (calendar != Calendar::Standard) return calendar;
  return packed(date) <= kLastJulian ? Calendar::Julian : Calendar::ProlepticGregorian;
}

// The multiples of `step` from 0 up to the year before; negative for a year before 0.
std::int64_t multiples_before(std::int64_t year, std::int64_t step) {
  return year > 0 ? (year + step - 1) / step : year / step;
}

// From the Gregorian 0000-01-01, when the Julian calendar showed the third of January.
std::int64_t days_before_year(std::int64_t year, Calendar rules) {
  if (const int days = days_in_every_year(rules)) return year * days;
  const std::int64_t julian = year * 365 + multiples_before(year, 4);
  if (rules == Calendar::Julian) return julian - 2;
  return julian - multiples_before(year, 100) + multiples_before(year, 400);
}

// `month` may be 13.
std::int64_t days_before_month(const Date& date, std::int64_t month, Calendar calendar) {
  constexpr std::array<int, 13> kCommon = {0,   31,  59,  90,  120, 151, 181,
                                           212, 243, 273, 304, 334, 365};
  const Calendar rules = rules_at(date, calendar);
  const std::int64_t year = counted_year(date, calendar);
  const std::int64_t start = days_before_year(year, rules);
  if (rules == Calendar::Days360) return start + 30 * (month - 1);
  const std::int64_t leap_days = days_before_year(year + 1, rules) - start - 365;
  return start + kCommon[month - 1] + (month > 2 ? leap_days : 0);
}

std::int64_t day_number(const Date& date, Calendar calendar) {
  return days_before_month(date, date.month, calendar) + date.day;
}

bool exists(const Date& date, Calendar calendar) {
  if (date.month < 1 || date.month > 12 || date.day < 1) return false;
  if (calendar == Calendar::Standard && packed(date) > kLastJulian &&
      packed(date) < kFirstGregorian)
    return false;
  return day_number(date, calendar) <= days_before_month(date, date.month + 1, calendar);
}

// Programs disagree on whether such a year is 1 BC, AD 1 or an error.
bool has_doubtful_year(const Date& date, Calendar calendar) {
  return date.year == 0 && lacks_year_zero(calendar);
}

bool has_same_time(const Date& left, const Date& right) {
  return (left.seconds - right.seconds).numerator == 0;
}

class DateReader {
 public:
  explicit DateReader(std::string_view text) : rest_(text) {}

  std::optional<Date> read() {
    if (!day()) return std::nullopt;
    const bool is_parted = take('T') || take('t') || take('_') || skip_blanks();
    const bool has_clock = is_parted && count_digits() > 0;
    if (has_clock && !clock()) return std::nullopt;
    skip_blanks();
    const bool is_utc = rest_.empty() || equal_ignoring_case(rest_, "Z") ||
                        equal_ignoring_case(rest_, "UTC") || equal_ignoring_case(rest_, "GMT");
    // Without a clock, UDUNITS takes -6:00 for a time and ISO 8601 for a zone.
    if (!is_utc && !(has_clock && zone())) return std::nullopt;
    return date_;
  }

 private:
  bool take(char c) {
    if (rest_.empty() || rest_.front() != c) return false;
    rest_.remove_prefix(1);
    return true;
  }

  bool skip_blanks() {
    const std::size_t size = rest_.size();
    rest_ = trimmed(rest_);
    return rest_.size() != size;
  }

  // Returns -1 or 1.
  int take_sign() {
    if (take('-')) return -1;
    take('+');
    return 1;
  }

  [[nodiscard]] std::size_t count_digits() const {
    return std::min(rest_.find_first_not_of("0123456789"), rest_.size());
  }

  // Takes up to `most` digits, and at least one.
  bool number(std::size_t most, std::int64_t& value) {
    const std::size_t count = std::min(count_digits(), most);
    value = 0;
    for (const char digit : first(rest_, count)) value = value * 10 + (digit - '0');
    rest_.remove_prefix(count);
    return count > 0;
  }

  // 2000, 2000-1, 2000-01-31, 200001 or 20000131.
  bool day() {
    const int sign = take_sign();
    const std::size_t digits = count_digits();
    bool ok = false;
    if (first(after(rest_, digits), 1) == "-")
      ok = number(9, date_.year) && take('-') && number(2, date_.month) &&
           (!take('-') || number(2, date_.day));
    else
      ok = number(4, date_.year) && (digits <= 4 || (digits % 2 == 0 && number(2, date_.month))) &&
           (digits <= 6 || number(2, date_.day));
    date_.year *= sign;
    return ok && count_digits() == 0;
  }

  // 6, 6:30, 06:30:15.5, 0630 or 063015.
  bool clock() {
    const std::size_t digits = count_digits();
    if (digits > 2 && digits % 2 != 0) return false;
    std::array<std::int64_t, 3> parts = {};
    std::size_t count = 0;
    do {
      if (!number(2, parts[count++])) return false;
    } while (count < parts.size() && (digits > 2 ? count_digits() > 0 : take(':')));
    const auto [hour, minute, second] = parts;
    date_.seconds = {static_cast<Wide>((hour * 60 + minute) * 60 + second), 1};
    if (count == parts.size() && take('.')) {
      // Digits beyond attoseconds are dropped.
      for (std::int64_t digit = 0; number(1, digit);)
        if (auto& [scaled, places] = date_.seconds; places < 1e18)
          date_.seconds = {scaled * 10 + static_cast<Wide>(digit), places * 10};
    }
    return hour < 24 && minute < 60 && second < 60 && count_digits() == 0;
  }

  // -6, +05:30, -0600, or 0:00 with no sign.
  bool zone() {
    const int sign = take_sign();
    const std::size_t digits = count_digits();
    std::int64_t hours = 0;
    std::int64_t minutes = 0;
    if (!number(digits == 3 ? 1 : 2, hours) || ((digits > 2 || take(':')) && !number(2, minutes)))
      return false;
    date_.seconds = date_.seconds - Ratio{static_cast<Wide>(sign * (hours * 60 + minutes) * 60), 1};
    return hours < 24 && minutes < 60 && rest_.empty();
  }

  std::string_view rest_;
  Date date_;
};

}  // namespace

std::optional<Calendar> find_calendar(std::string_view name, Text& why) {
  for (const CalendarName& known : kCalendars)
    if (equal_ignoring_case(name, known.name)) return known.calendar;
  why.quoted(name) << " is not a calendar; use standard, proleptic_gregorian, julian, noleap, "
                      "all_leap or 360_day";
  return std::nullopt;
}

std::optional<Date> read_date(std::string_view text, Calendar calendar, Text& why) {
  const std::optional<Date> date = DateReader(text).read();
  if (date && exists(*date, calendar)) return date;
  why.quoted(text) << (date ? " does not exist in this calendar"
                            : " is not a date such as 2000-01-31 06:00:00");
  return std::nullopt;
}

std::optional<Ratio> seconds_since(const Date& origin, const Date& date, Calendar calendar,
                                   Text& why) {
  if (packed(origin) != packed(date)) {
    if (calendar == Calendar::Uncounted) {
      why << "the time between two dates cannot be counted in this calendar";
      return std::nullopt;
    }
    if (has_doubtful_year(origin, calendar) || has_doubtful_year(date, calendar)) {
      why << "this calendar has no year 0; proleptic_gregorian has";
      return std::nullopt;
    }
  }
  const std::int64_t days = day_number(date, calendar) - day_number(origin, calendar);
  return date.seconds - origin.seconds - Ratio{static_cast<Wide>(-days * 86400), 1};
}

std::optional<std::int64_t> months_since(const Date& origin, const Date& date, Calendar calendar) {
  if (origin.day != date.day || !has_same_time(origin, date)) return std::nullopt;
  return (counted_year(date, calendar) - counted_year(origin, calendar)) * 12 + date.month -
         origin.month;
}

int days_in_every_year(Calendar calendar) {
  if (calendar == Calendar::NoLeap) return 365;
  if (calendar == Calendar::AllLeap) return 366;
  return calendar == Calendar::Days360 ? 360 : 0;
}

}  // namespace gfunits
