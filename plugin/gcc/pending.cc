// Weak definitions of the stages that are not written yet. Each fails, so files go unchecked.
#include <stdexcept>

#include "plugin/check/check.h"
#include "plugin/gcc/trees/trees.h"

namespace gfunits {

[[gnu::weak]] Solution check(const Program&, const Annotations&, const Options&, UnitTable&, Facts&,
                             Findings&) {
  throw std::logic_error("no checker");
}

[[gnu::weak]] void parse_for_analysis(const Source&, const ScannedFile&, void (*)(),
                                      const ParseHooks&, const std::function<void(ParsedFile&)>&) {
  throw std::logic_error("no importer of trees");
}

}  // namespace gfunits
