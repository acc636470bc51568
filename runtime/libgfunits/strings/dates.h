// The origins of time axes, in the calendars of the CF conventions. On failure the reason is
// appended to `why`.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "runtime/libgfunits/conversion/ratio.h"
#include "runtime/libgfunits/support/text.h"

namespace gfunits {

enum class Calendar {
  Standard,  // Julian until 1582-10-04, which 1582-10-15 follows.
  ProlepticGregorian,
  Julian,
  NoLeap,
  AllLeap,
  Days360,
  Uncounted,  // `none` has no dates, and `utc` has leap seconds.
};

// By its CF name, in any case. An empty name is the standard calendar.
std::optional<Calendar> find_calendar(std::string_view name, Text& why);

struct Date {
  std::int64_t year = 0;
  std::int64_t month = 1;
  std::int64_t day = 1;
  Ratio seconds;  // From the start of that day in UTC.
};

// "1970-1-1", "2000-01-01T06:00:00Z", "1992-10-8 15:15:42.5 -6:00". It must exist in the calendar.
std::optional<Date> read_date(std::string_view text, Calendar calendar, Text& why);

// The seconds from `origin` to `date`.
std::optional<Ratio> seconds_since(const Date& origin, const Date& date, Calendar calendar,
                                   Text& why);
// The same in whole months, if the two have the same day and time.
std::optional<std::int64_t> months_since(const Date& origin, const Date& date, Calendar calendar);

// Zero where years differ in length.
int days_in_every_year(Calendar calendar);

}  // namespace gfunits
