// Prints the source of a shipped module of units.
#include <cstdio>

#include "plugin/native/shipped/shipped.h"

int main(int argc, char** argv) {
  using namespace gfunits::native;
  if (argc != 2 || !is_shipped_module(argv[1])) {
    std::fputs("usage: print_module MODULE\n", stderr);
    return 2;
  }
  const std::string source = shipped_module_source(argv[1], Syntax::Native);
  return std::fputs(source.c_str(), stdout) < 0 || std::fflush(stdout) != 0 ? 1 : 0;
}
