#include "plugin/annotate/libraries/libraries.h"

// The assembler copies each file in, so the plugin has no data to find at run time.
#define GFUNITS_EMBED(name)                                             \
  extern "C" [[gnu::visibility("hidden")]] const char gfunits_##name[]; \
  asm(".pushsection .rodata\n"                                          \
      "gfunits_" #name                                                  \
      ":\n"                                                             \
      ".incbin \"plugin/annotate/libraries/" #name                      \
      ".gfunits\"\n"                                                    \
      ".byte 0\n"                                                       \
      ".popsection")

GFUNITS_EMBED(blas);
GFUNITS_EMBED(lapack);
GFUNITS_EMBED(mpi);

namespace gfunits {

std::vector<std::string_view> shipped_units_files() {
  return {gfunits_blas, gfunits_lapack, gfunits_mpi};
}

}  // namespace gfunits
