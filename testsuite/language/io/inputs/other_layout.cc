// Preloaded, it stands for a libgfortran that keeps its pushed-back character at a place that
// libgfunits does not know.
#include <dlfcn.h>

#include "runtime/libgfunits/libgfortran.h"

void gfunits::libgfortran::transfer_integer(Transfer* transfer, void* data, int kind) {
  void* real = dlsym(RTLD_NEXT, "_gfortran_transfer_integer");
  reinterpret_cast<decltype(&transfer_integer)>(real)(transfer, data, kind);
  transfer->state.unit->rest = {};
}
