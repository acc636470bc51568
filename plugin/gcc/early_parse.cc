#include "plugin/gcc/early_parse.h"

#include <algorithm>
#include <cstring>
#include <stdexcept>

#include "plugin/analysis/splice.h"
#include "plugin/gcc/trees/trees.h"

#include "plugin/gcc/gcc.h"

namespace gfunits {
namespace {

// No macro has such a name.
constexpr const char* kMarker = "gfunits waits";

// GCC's hooks take no data.
std::function<void()>* at_marker;
const gcc_debug_hooks* real_hooks;
debug_info_levels real_level;

void restore_debug_hooks() {
  debug_hooks = real_hooks;
  debug_info_level = real_level;
}

void watch_for_marker();

// The back end must see the level that the user asked for.
template <typename Call>
void pass_on(Call call) {
  restore_debug_hooks();
  call();
  watch_for_marker();
}

void watch_for_marker() {
  static gcc_debug_hooks hooks;
  hooks = *(real_hooks = debug_hooks);
  real_level = debug_info_level;
  hooks.undef = [](unsigned line, const char* name) noexcept {
    if (std::strcmp(name, kMarker) != 0) return pass_on([&] { debug_hooks->undef(line, name); });
    restore_debug_hooks();
    (*at_marker)();
  };
  hooks.start_source_file = [](unsigned line, const char* name) {
    pass_on([&] { debug_hooks->start_source_file(line, name); });
  };
  hooks.end_source_file = [](unsigned line) {
    pass_on([&] { debug_hooks->end_source_file(line); });
  };
  debug_hooks = &hooks;
  debug_info_level = DINFO_LEVEL_VERBOSE;
}

}  // namespace

void EarlyParse::start() {
  at_marker = new std::function<void()>([this] {
    if (ends_uses_) {
      gfc_buffer_error(false);
      load_used_modules();
      gfc_buffer_error(true);
    }
    go_on();
  });
  go_on();
}

void EarlyParse::go_on() {
  const std::optional<Forecast> forecast = supply_.next_forecast();
  if (!forecast || !let_through(*forecast)) {
    supply_.settle();
  } else if (end_line_ < static_cast<int>(input_.source.lines.size())) {
    lines_.insert_before(end_line_, std::string("#undef ") + kMarker);
    watch_for_marker();
  }
}

bool EarlyParse::let_through(const Forecast& forecast) {
  const auto lies_within = [&](const Edit& edit) {
    return edit.span.begin.line >= end_line_ && edit.span.end.line < forecast.end_line;
  };
  if (!std::all_of(forecast.edits.begin(), forecast.edits.end(), lies_within)) return false;
  try {
    lines_.replace_lines(splice(input_.source, input_.scanned, forecast.edits));
  } catch (const std::invalid_argument&) {
    return false;
  }
  edits_.insert(edits_.end(), forecast.edits.begin(), forecast.edits.end());
  end_line_ = forecast.end_line;
  ends_uses_ = forecast.ends_uses;
  return true;
}

}  // namespace gfunits
