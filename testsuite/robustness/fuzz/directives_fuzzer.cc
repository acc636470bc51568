// The scanner, the survey and directives.
#include "testsuite/robustness/fuzz/annotated_source.h"

int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  gfunits::fuzz::annotate_any(gfunits::fuzz::text_of(data, size), {});
  return 0;
}
