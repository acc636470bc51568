// Units files, read for a module that declares a few names.
#include "plugin/annotate/units_file.h"
#include "testsuite/robustness/fuzz/annotated_source.h"

int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  using gfunits::fuzz::require;
  const std::string_view text = gfunits::fuzz::text_of(data, size);
  gfunits::OutsideUnits outside;
  gfunits::UnitsFile& file = outside.files.emplace_back(gfunits::read_units_file(text, 0));
  file.is_beside_source = true;
  const auto last_line = std::count(text.begin(), text.end(), '\n');
  for (const gfunits::Finding& finding : file.findings)
    require(finding.where.known() && finding.where.end.line <= last_line, "a fault has its line");
  gfunits::fuzz::annotate_any("real :: a, b\nreal :: c != unit m\n", {}, outside);
  return 0;
}
