#include "plugin/gcc/reporter.h"

#include <deque>
#include <utility>

#include "plugin/analysis/printable.h"

#include "plugin/gcc/gcc.h"

namespace gfunits {
namespace {

// The parts of GCC's diagnostic context that gfortran sets to its own style.
struct Style {
  diagnostic_starter_fn starter;
  diagnostic_finalizer_fn finalizer;
  diagnostic_start_span_fn start_span;
  char caret;
};

Style exchange_style(const Style& style) {
  return {std::exchange(diagnostic_starter(global_dc), style.starter),
          std::exchange(diagnostic_finalizer(global_dc), style.finalizer),
          std::exchange(global_dc->start_span, style.start_span),
          std::exchange(global_dc->caret_chars[0], style.caret)};
}

void start_with_place(diagnostic_context* context, diagnostic_info* diagnostic) {
  pp_set_prefix(context->printer, diagnostic_build_prefix(context, diagnostic));
}

// That of the C compiler, which puts the message first and has room for labels.
Style style_of_findings() {
  Style style = {start_with_place, default_diagnostic_finalizer, default_diagnostic_start_span_fn,
                 '^'};
  const bool is_json = global_dc->begin_group_cb != nullptr;
  if (is_json) {
    style.starter = diagnostic_starter(global_dc);
    style.finalizer = diagnostic_finalizer(global_dc);
  }
  return style;
}

class TextLabel : public range_label {
 public:
  explicit TextLabel(const std::string& text) : text_(printable(text)) {}

  [[nodiscard]] label_text get_text(unsigned /*range*/) const override {
    return label_text::borrow(text_.c_str());
  }

 private:
  std::string text_;
};

// A message may quote any amount of the user's text, and gives its reason after that.
std::string shortened(const std::string& message) {
  constexpr size_t kKeptAtEachEnd = 400;
  if (message.size() <= 3 * kKeptAtEachEnd) return message;
  return message.substr(0, kKeptAtEachEnd) + " ... " +
         message.substr(message.size() - kKeptAtEachEnd);
}

// Returns false when an option has silenced it.
bool emit(Severity severity, rich_location& place, const std::string& message) {
  const std::string text =
      severity == Severity::Note ? printable(message) : printable(shortened(message));
  if (severity == Severity::Warning) return warning_at(&place, 0, "%s", text.c_str());
  if (severity == Severity::Error) {
    error_at(&place, "%s", text.c_str());
  } else {
    inform(&place, "%s", text.c_str());
  }
  return true;
}

void print(const Finding& finding, const LineBuffers& lines) {
  const auto_diagnostic_group group;
  std::deque<TextLabel> texts;
  rich_location place(line_table, lines.location_of(finding.where));
  for (const Label& label : finding.labels) {
    if (!label.span.known()) continue;
    place.add_range(lines.location_of(label.span), SHOW_RANGE_WITHOUT_CARET,
                    label.text.empty() ? nullptr : &texts.emplace_back(label.text));
  }
  global_dc->last_location = UNKNOWN_LOCATION;  // Or GCC would not quote the same place again.
  if (!emit(finding.severity, place, finding.message)) return;
  for (const Note& note : finding.notes) {
    rich_location note_place(line_table,
                             note.where.known() ? lines.location_of(note.where) : place.get_loc());
    emit(Severity::Note, note_place, note.message);
  }
}

}  // namespace

Reporter make_reporter(const LineBuffers& lines) {
  return [&lines, style = style_of_findings()](Findings findings) {
    std::stable_sort(findings.begin(), findings.end(), [](const Finding& a, const Finding& b) {
      return a.where.begin < b.where.begin;
    });
    // gfortran's own messages leave a group open in JSON, which would swallow the first finding.
    if (global_dc->end_group_cb != nullptr) global_dc->end_group_cb(global_dc);
    const Style former = exchange_style(style);
    for (const Finding& finding : findings) {
      print(finding, lines);
      diagnostic_check_max_errors(global_dc, true);
    }
    exchange_style(former);
  };
}

}  // namespace gfunits
