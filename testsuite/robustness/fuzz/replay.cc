// Runs a fuzz target on the file that is named, without libFuzzer.
#include "plugin/system/file.h"
#include "testsuite/robustness/fuzz/target.h"

int main(int count, char** arguments) {
  const std::optional<std::string> bytes =
      count == 2 ? gfunits::read_file(arguments[1]) : std::nullopt;
  if (!bytes) {
    std::fprintf(stderr, "usage: %s FILE\n", arguments[0]);
    return EXIT_FAILURE;
  }
  return LLVMFuzzerTestOneInput(reinterpret_cast<const uint8_t*>(bytes->data()), bytes->size());
}
