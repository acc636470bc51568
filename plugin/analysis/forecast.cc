#include "plugin/analysis/forecast.h"

#include <algorithm>
#include <type_traits>
#include <utility>

#include "plugin/model/archive.h"

namespace gfunits {
namespace {

// Each part wakes the other process, and each statement held back keeps it waiting.
constexpr int kStatementsPerPart = 200;

struct ForecastFields {
  template <typename Archive, typename Record>
  static void transfer(Archive& archive, Record& record) {
    if constexpr (std::is_same_v<std::remove_const_t<Record>, Edit>) {
      archive(record.span, record.text);
    } else {
      archive(record.end_line, record.ends_uses, record.edits);
    }
  }
};

}  // namespace

std::string encode(const Forecast& forecast) { return to_archive<ForecastFields>(forecast); }

std::optional<Forecast> decode_forecast(std::string_view bytes) {
  return from_archive<ForecastFields, Forecast>(bytes);
}

ForecastWriter::ForecastWriter(const AnalysisInput& input, Analysis& analysis, Send send)
    : input_(input), analysis_(analysis), send_(std::move(send)) {}

void ForecastWriter::add(int statement) {
  if (!send_) return;
  const Outlook outlook = analysis_.native().foresee(edits_);
  const Edits& io_edits = analysis_.io().edits();
  for (; io_edits_ < io_edits.size(); ++io_edits_) edits_.push_back(io_edits[io_edits_]);
  ++unsent_statements_;
  // gfortran generates the code of a BLOCK DATA at once, for which its debug hooks must be back.
  if (outlook == Outlook::Unknown || input_.scanned.statements[statement].keyword == "blockdata") {
    send_ = nullptr;
  } else if (outlook == Outlook::Foreseen) {
    send_if_due(statement);
  }
}

// Loading modules and resolving one take long, so both processes should set about them together.
void ForecastWriter::send_if_due(int statement) {
  const std::vector<ScannedStatement>& statements = input_.scanned.statements;
  const ScannedStatement& last = statements[statement];
  Forecast forecast = {static_cast<int>(input_.source.lines.size())};
  if (statement + 1 < static_cast<int>(statements.size())) {
    const ScannedStatement& next = statements[statement + 1];
    forecast.end_line = (next.label != 0 ? next.label_span : next.span).begin.line;
    forecast.ends_uses = last.keyword == "use" && next.keyword != "use" &&
                         next.kind != ScannedStatement::Kind::Directive;
    const bool is_due = forecast.ends_uses || last.keyword == "endmodule" ||
                        unsent_statements_ >= kStatementsPerPart;
    if (!is_due || !next.starts_line || forecast.end_line != next.span.begin.line) return;
  }
  forecast.edits = std::exchange(edits_, {});
  unsent_statements_ = 0;
  send_(forecast);
}

std::optional<Edits> edits_still_due(Edits all, Edits expected, int end_line) {
  sort_by_place(all);
  sort_by_place(expected);
  const auto rest = std::partition_point(
      all.begin(), all.end(), [&](const Edit& edit) { return edit.span.begin.line < end_line; });
  if (!std::equal(all.begin(), rest, expected.begin(), expected.end())) return std::nullopt;
  all.erase(all.begin(), rest);
  return all;
}

}  // namespace gfunits
