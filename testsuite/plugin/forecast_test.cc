#include "plugin/analysis/forecast.h"

#include <gtest/gtest.h>

namespace gfunits {
namespace {

Edit edit_on(int line, const std::string& text) { return {{{line, 0}, {line, 1}}, text}; }

TEST(Forecast, LeavesTheEditsOfTheLinesThatWereNotLetThrough) {
  const Edits all = {edit_on(7, "c"), edit_on(1, "a"), edit_on(5, "b")};
  EXPECT_EQ(edits_still_due(all, {edit_on(1, "a")}, 5), (Edits{edit_on(5, "b"), edit_on(7, "c")}));
  EXPECT_EQ(edits_still_due(all, all, 8), Edits{});
}

TEST(Forecast, FailsWithAnEditThatDiffersIsMissingOrIsLeftOver) {
  const Edits all = {edit_on(1, "a")};
  EXPECT_FALSE(edits_still_due(all, {edit_on(1, "b")}, 5));
  EXPECT_FALSE(edits_still_due(all, {}, 5));
  EXPECT_FALSE(edits_still_due(all, {edit_on(1, "a"), edit_on(2, "b")}, 5));
}

TEST(Forecast, FailsWhenInsertionsAtOnePlaceComeInAnotherOrder) {
  const Edit first = {{{1, 0}, {1, 0}}, "("};
  const Edit second = {{{1, 0}, {1, 0}}, "2*"};
  EXPECT_FALSE(edits_still_due({first, second}, {second, first}, 2));
}

TEST(Forecast, CrossesThePipeWholeOrNotAtAll) {
  const std::string bytes = encode(Forecast{9, true, {edit_on(1, "a")}});
  const Forecast copy = decode_forecast(bytes).value_or(Forecast{});
  EXPECT_EQ(copy.end_line, 9);
  EXPECT_TRUE(copy.ends_uses);
  EXPECT_EQ(copy.edits, Edits{edit_on(1, "a")});
  for (size_t size = 0; size < bytes.size(); ++size) {
    EXPECT_FALSE(decode_forecast(bytes.substr(0, size))) << size;
  }
}

}  // namespace
}  // namespace gfunits
