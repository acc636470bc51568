// Units in documentation comments.
#include "testsuite/robustness/fuzz/annotated_source.h"

int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  gfunits::Options options;
  options.comments = true;
  gfunits::fuzz::annotate_any(gfunits::fuzz::text_of(data, size), options);
  return 0;
}
