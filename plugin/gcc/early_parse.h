// Lets gfortran parse a file for the compilation while its edits are still coming in. gfortran
// reports each `#undef` line to the debugging back end, so such a line marks where it has to wait.
#pragma once

#include <functional>
#include <optional>
#include <utility>

#include "plugin/analysis/forecast.h"
#include "plugin/gcc/line_buffers.h"

namespace gfunits {

class EarlyParse {
 public:
  struct Supply {
    // Waits for the next part. Nothing once there are no more.
    std::function<std::optional<Forecast>()> next_forecast;
    // Applies the edits from end_line() on, or else ends the process.
    std::function<void()> settle;
  };

  EarlyParse(const AnalysisInput& input, LineBuffers& lines, Supply supply)
      : input_(input), lines_(lines), supply_(std::move(supply)) {}

  // Must precede the parse, which this object must outlive.
  void start();

  // The lines before it have been let through, with these edits.
  [[nodiscard]] int end_line() const { return end_line_; }
  [[nodiscard]] const Edits& edits() const { return edits_; }

 private:
  void go_on();
  bool let_through(const Forecast& forecast);

  const AnalysisInput& input_;
  LineBuffers& lines_;
  Supply supply_;
  int end_line_ = 0;
  bool ends_uses_ = false;
  Edits edits_;
};

}  // namespace gfunits
