// The plugin's own operator new and delete. The analysis makes and drops a great many small
// objects, and malloc would take a fifth of its time.
#pragma once

namespace gfunits {

// Until this call all memory comes from malloc. After it, nothing that the plugin makes with `new`
// may be left to gfortran to delete. To be called once at most.
void use_pooled_allocation();

}  // namespace gfunits
