// A gfunits.toml is read or refused with a message. Any .gitignore or index of git is read.
#include "driver/project/settings_file.h"
#include "driver/support/path_pattern.h"
#include "driver/tree/git_rules.h"
#include "testsuite/robustness/fuzz/target.h"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  namespace driver = gfunits::driver;
  const std::string_view text = gfunits::fuzz::text_of(data, size);
  try {
    driver::parse_settings_file(text, "/project/gfunits.toml");
  } catch (const driver::Failure&) {
  }
  const driver::PathPatterns patterns = driver::parse_gitignore(text, "/project");
  driver::covers(patterns, "/project/src/old/a.f90");
  gfunits::fuzz::require(!driver::covers(patterns, "/elsewhere/a.f90"),
                         "patterns hold below their folder only");
  driver::parse_git_index(text, 20);
  return 0;
}
