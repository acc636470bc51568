// CCPP metadata files, read for a module that declares a few names.
#include "plugin/annotate/ccpp_meta.h"
#include "testsuite/robustness/fuzz/annotated_source.h"

int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  using gfunits::fuzz::require;
  const std::string_view text = gfunits::fuzz::text_of(data, size);
  const gfunits::OutsideUnits outside = gfunits::read_ccpp_meta(text, 0);
  const auto last_line = std::count(text.begin(), text.end(), '\n');
  for (const gfunits::OutsideUnit& unit : outside.units) {
    require(unit.where.known() && unit.where.end.line <= last_line, "a unit lies in the file");
    require(!unit.owner.empty() && !unit.name.empty(), "a unit belongs to a name");
  }
  gfunits::Options options;
  options.comments = options.show = true;
  gfunits::fuzz::annotate_any("real :: a, b\nreal :: c ! [m]\n", options, outside);
  return 0;
}
