// Numbers the units of a file that are not stated, for `gfunits suggest`.
#pragma once

#include <map>
#include <unordered_map>
#include <vector>

#include "plugin/check/context.h"

namespace gfunits {

class OpenUnits {
 public:
  // In place of a number: the unit is stated, or follows from those of another file.
  static constexpr int kStated = -1;

  explicit OpenUnits(Context& context) : context_(context) {}

  int of_variable(const Slot& slot);
  int of_place(const Entity& procedure, int place, const Slot& slot);
  // The variable with that number has been assigned, compared or added to this value.
  void meets(int number, const Value& other);

  // When the check is over.
  std::vector<Verification::OpenUnit> finish();

 private:
  bool is_known(const Slot& slot);

  Context& context_;
  std::vector<Verification::OpenUnit> units_;
  std::unordered_map<const Slot*, int> of_variables_;
  std::map<std::pair<const Entity*, int>, int> of_places_;
};

}  // namespace gfunits
