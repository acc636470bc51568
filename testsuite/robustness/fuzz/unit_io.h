// Drives libgfunits as compiled code does, on internal files.
#pragma once

#include <string>
#include <string_view>

#include "runtime/libgfunits/interface/entry_points.h"
#include "runtime/libgfunits/private_state/internal_file.h"
#include "testsuite/robustness/fuzz/target.h"

namespace gfunits::fuzz {

inline constexpr const char* kMeter = "meter 1 0 1:1\n";
inline constexpr const char* kNames = "meter 1 0 1:1\nleague 4000 0 1:1\ngoat 1 0 8:1\n";

inline void transfer_length(Transfer* transfer, double& value, int array) {
  gfunits_item(transfer, kMeter, array, &value);
  libgfortran::transfer_real(transfer, &value, sizeof value);
  gfunits_item_done(transfer, ItemEnd::Value);
}

// A refusal may come as late as the statement's end, as the text after a unit may be another
// item's.
inline void require_kept(InternalStatement& statement, bool is_kept) {
  require(statement.message().substr(0, 7) != "Item 1:" || is_kept,
          "a failing item keeps its value");
}

inline void require_explained(InternalStatement& statement) {
  require(statement->common.ok() == (static_cast<int>(statement.status()) == 0),
          "IOSTAT tells the outcome");
  require(statement->common.ok() || !statement.message().empty(), "an error has a message");
}

}  // namespace gfunits::fuzz
