// The edits that the analysis expects, told in parts while it runs, so that gfortran can parse
// beside it. Only the result can confirm them.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "plugin/analysis/analysis.h"
#include "plugin/model/edit.h"

namespace gfunits {

// For the lines from the end of the previous part on.
struct Forecast {
  int end_line = 0;        // It begins a statement, or lies just past the last line.
  bool ends_uses = false;  // Its last statement is the last of a run of USE statements.
  Edits edits = {};
};

std::string encode(const Forecast& forecast);
std::optional<Forecast> decode_forecast(std::string_view bytes);

class ForecastWriter {
 public:
  using Send = std::function<void(const Forecast&)>;

  ForecastWriter(const AnalysisInput& input, Analysis& analysis, Send send);

  // For each statement, when its rewrites are known and gfortran has not yet read it.
  void add(int statement);

 private:
  void send_if_due(int statement);

  const AnalysisInput& input_;
  Analysis& analysis_;
  Send send_;  // Empty once nothing more can be foreseen.
  Edits edits_;
  size_t io_edits_ = 0;  // Those of the I/O statements that have been taken over.
  int unsent_statements_ = 0;
};

// The edits from `end_line` on, provided that those before it are the expected ones.
std::optional<Edits> edits_still_due(Edits all, Edits expected, int end_line);

}  // namespace gfunits
