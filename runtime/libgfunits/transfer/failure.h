// The first error of a statement, and the wording of those that concern units (O4).
#pragma once

#include <string_view>

#include "runtime/libgfunits/libgfortran.h"
#include "runtime/libgfunits/support/text.h"

namespace gfunits {

// Where a value was to go: a member of a namelist, else an item by its number.
struct Place {
  std::size_t item = 0;
  std::string_view member = {};
};

// An error is kept until the statement has left its record, so that the next one reads on.
class Failure {
 public:
  explicit Failure(Common& common) : common_(common) {}

  [[nodiscard]] bool happened() const { return happened_; }
  // Ends the transfer of items. The message is appended to the result.
  Text& begin(IoStatus status);
  // `found` is the value, and what came in place of its unit.
  void missing_unit(Place place, const char* unit, std::string_view found);
  void wrong_unit(Place place, const char* unit, std::string_view found, std::string_view why);
  // `found` is the first part's unit and the second part.
  void two_parts(Place place, const char* unit, std::string_view found);
  // Under DECIMAL="comma".
  void comma_after_unit(Place place, std::string_view found);
  // Unlike the others it is raised at once, as libgfortran has already given up the record.
  void bad_number(Place place, const char* unit, std::string_view found);
  void bare_carriage_return();
  void unknown_member(std::string_view found);
  void overflow(Place place, const char* unit, std::string_view found);
  void end_of_file() { begin(IoStatus::End) << "End of file"; }
  Text& at(Place place, IoStatus status);

  // Runs libgfortran's end of the statement, and then reports the error, if there is one.
  void finish(Transfer& transfer, void (*end_statement)(Transfer*));

 private:
  Common& common_;
  bool happened_ = false;
  IoStatus status_ = IoStatus::BadValue;
  Text message_;
};

}  // namespace gfunits
