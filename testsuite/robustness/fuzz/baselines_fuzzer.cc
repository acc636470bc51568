// A baseline or a compile_commands.json is read, or refused with a message.
#include "driver/output/baseline.h"
#include "driver/settings.h"
#include "driver/tree/compile_commands.h"
#include "testsuite/robustness/fuzz/target.h"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  namespace driver = gfunits::driver;
  const std::string text(reinterpret_cast<const char*>(data), size);
  try {
    driver::Baseline::parse(text, "baseline.json");
  } catch (const driver::Failure&) {
  }
  try {
    driver::parse_compile_commands(text, "/build/compile_commands.json");
  } catch (const driver::Failure&) {
  }
  return 0;
}
