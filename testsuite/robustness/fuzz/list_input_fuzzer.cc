// List-directed input of a scalar, an array and an integer.
#include <array>

#include "testsuite/robustness/fuzz/unit_io.h"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  using namespace gfunits;
  std::string text(fuzz::text_of(data, size));
  InternalStatement statement(text.data(), text.size(), kIsListDirected);
  gfunits_st_read(statement.get(), UnitsSpecifier::Absent, nullptr, 0, fuzz::kNames, "");
  constexpr double kUnread = -7.25e-301;
  double scalar = kUnread;
  fuzz::transfer_length(statement.get(), scalar, 0);
  std::array<double, 4> row = {};
  for (double& element : row) fuzz::transfer_length(statement.get(), element, 1);
  int32_t count = 0;
  libgfortran::transfer_integer(statement.get(), &count, sizeof count);
  gfunits_st_read_done(statement.get());
  fuzz::require_explained(statement);
  fuzz::require_kept(statement, scalar == kUnread);
  const bool has_no_name = text.find_first_not_of("0123456789 ,./+-") == std::string::npos;
  fuzz::require(!has_no_name || scalar == kUnread, "a bare number is never taken");
  return 0;
}
