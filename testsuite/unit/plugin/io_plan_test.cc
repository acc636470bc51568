#include <gtest/gtest.h>

#include "plugin/io/plan.h"

namespace gfunits {
namespace {

using Call = TransferCall;
using Kind = PlannedItem::Kind;

PlannedItem real(const char* unit) { return {Kind::Real, 0, unit}; }
PlannedItem structure(std::vector<PlannedItem> parts) {
  return {Kind::Structure, 0, "", std::move(parts)};
}

// The unit of each call, or "no match".
std::string units_of(const std::vector<PlannedItem>& items, const std::vector<Call>& calls) {
  const auto matched = match_items(items, calls);
  if (!matched) return "no match";
  std::string text;
  for (const PlannedItem* item : *matched) text += item->unit.empty() ? "-" : item->unit;
  return text;
}

TEST(IoPlan, AStructureGivesWayToItsComponentsUnlessItHasDefinedIo) {
  const std::vector<PlannedItem> items = {structure({real("m"), {}}), real("s")};
  EXPECT_EQ(units_of(items, {Call::Real, Call::Other, Call::Array}), "m-s");
  EXPECT_EQ(units_of(items, {Call::Defined, Call::Real}), "-s");
}

TEST(IoPlan, DefinedIoMayBelongToTheFirstComponent) {
  const std::vector<PlannedItem> items = {structure({structure({real("g")}), real("m")}),
                                          real("s")};
  EXPECT_EQ(units_of(items, {Call::Defined, Call::Real, Call::Real}), "-ms");
}

TEST(IoPlan, CallsThatDoNotFitAreNeverGivenUnits) {
  EXPECT_EQ(units_of({real("m")}, {Call::Other}), "no match");
  EXPECT_EQ(units_of({real("m")}, {Call::Real, Call::Real}), "no match");
  EXPECT_EQ(units_of({real("m"), real("s")}, {Call::Real}), "no match");
}

TEST(IoPlan, StatementsOnOneLineAreToldApartByItemsAndThenByOrder) {
  IoPlan plan(3);
  plan[0].items = {{}};
  plan[1].items = {real("m")};
  plan[2].items = {real("s")};
  const std::optional<IoPlan> carried = decode_io_plan(encode(plan));
  ASSERT_TRUE(carried);
  PlanIndex index(*carried);
  const PlanIndex::Compiled compiled = {IoKind::Read, "", 0, "", {Call::Real}};
  EXPECT_EQ(index.take(compiled)->items[0].unit, "m");
  EXPECT_EQ(index.take(compiled)->items[0].unit, "s");
  EXPECT_EQ(index.take({IoKind::Read, "", 1, "", {Call::Real}}), nullptr);
}

}  // namespace
}  // namespace gfunits
