// Generics whose specifics clash, but differ in the type, kind or shape of their results (N8).
//
// gfortran takes the first specific that fits, and resolves what surrounds the reference by its
// result. When units choose another, the analysis goes back to before the resolution, and pins the
// reference to that one. Each such round settles one more level of every statement.
#pragma once

#include "plugin/check/check.h"
#include "plugin/native/generics/generic_sets.h"
#include "plugin/system/checkpoint.h"

namespace gfunits::native {

class UnlikeResults {
 public:
  UnlikeResults(const NativeFile& file, const GenericSets& sets) : file_(file), sets_(sets) {}

  // Once the clashes of a program unit are set apart.
  void before_resolution(const Region& unit);
  // A wrong result may have left a statement unreadable. Has the check see what was read of it.
  void before_check(Program& program) const;
  // Does not return if there is another round.
  void after_check(const Program& program, const Solution& solution) const;

 private:
  struct Pin {
    GenericReference reference;
    size_t generic = 0;
    size_t specific = 0;  // Beyond the last for the intrinsic function.
  };
  class Search;

  const NativeFile& file_;
  const GenericSets& sets_;
  // Pins know a generic by its place here, as some leave the sets before the check.
  std::vector<std::tuple<int, std::string, SymbolHandle>> generics_;
  Checkpoint checkpoint_;
  std::optional<std::vector<Pin>>
      pins_;  // From the checkpoint on. Later ones replace earlier ones.
};

}  // namespace gfunits::native
