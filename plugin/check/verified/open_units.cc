#include "plugin/check/verified/open_units.h"

#include <algorithm>

namespace gfunits {
namespace {

// The unit that the uses give to an undocumented argument tests nothing (C4).
bool is_followed(const Slot& slot) {
  return slot.kind == Slot::Kind::Unit && (slot.term.marks() & kFromUndocumented) == 0;
}

}  // namespace

bool OpenUnits::is_known(const Slot& slot) {
  return is_followed(slot) && context_.atoms.is_concrete(context_.atoms.resolve(slot.term));
}

int OpenUnits::of_variable(const Slot& slot) {
  if (slot.way) return kStated;
  const auto [found, is_new] = of_variables_.try_emplace(&slot, kStated);
  if (!is_new || is_known(slot)) return found->second;
  const bool is_imported = slot.entity->scope == nullptr;
  units_.push_back({is_imported ? nullptr : slot.entity, is_imported ? slot.entity->key : "",
                    is_imported, is_followed(slot)});
  return found->second = static_cast<int>(units_.size()) - 1;
}

int OpenUnits::of_place(const Entity& procedure, int place, const Slot& slot) {
  const auto [found, is_new] = of_places_.try_emplace({&procedure, place}, kStated);
  if (!is_new || is_known(slot)) return found->second;
  const Scope* scope = slot.entity != nullptr ? slot.entity->scope : nullptr;
  const bool is_here =
      scope != nullptr && !scope->procedures.empty() && scope->kind != Scope::Kind::InterfaceBody;
  units_.push_back(
      {is_here ? slot.entity : nullptr, is_here ? "" : key_of_place(procedure, place), true});
  return found->second = static_cast<int>(units_.size()) - 1;
}

void OpenUnits::meets(int number, const Value& other) {
  std::vector<std::string>& dimensions = units_[number].dimensions;
  if (!other.is_quantity() || dimensions.size() >= kDimensionsOfMixedVariable) return;
  const Term unit = context_.atoms.resolve(other.term);
  if (!context_.atoms.is_concrete(unit)) return;
  std::string dimension = context_.atoms.meaning(unit).without_angle().without_scale().encode();
  if (std::count(dimensions.begin(), dimensions.end(), dimension) == 0)
    dimensions.push_back(std::move(dimension));
}

std::vector<Verification::OpenUnit> OpenUnits::finish() {
  for (const auto& [slot, number] : of_variables_)
    if (number != kStated) units_[number].is_known = is_known(*slot);
  return std::move(units_);
}

}  // namespace gfunits
