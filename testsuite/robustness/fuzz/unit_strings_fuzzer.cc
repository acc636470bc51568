// Unit strings of files, as lines: from, to and a calendar. What converts one way converts back.
#include "runtime/libgfunits/strings/string_conversion.h"
#include "testsuite/robustness/fuzz/target.h"

int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  using namespace gfunits;
  std::string_view calendar = fuzz::text_of(data, size);
  const std::string_view one = trimmed(take_until(calendar, '\n'));
  const std::string_view other = trimmed(take_until(calendar, '\n'));
  Conversion there;
  Conversion back;
  Text why;
  const bool converts = find_conversion(one, other, calendar, there, why) == ConversionStatus::Done;
  fuzz::require(converts == why.empty(), "a refusal has a reason, and nothing else has");
  fuzz::require(
      converts == (find_conversion(other, one, calendar, back, why) == ConversionStatus::Done),
      "both directions are accepted or refused");
  double value = 1;
  fuzz::require(!converts || !there.apply(&value, sizeof value) || is_finite(value),
                "a result is finite");
  return 0;
}
