// Formats with U: the text that libgfortran gets must meet the items in the same way.
#include <string_view>
#include <vector>

#include "testsuite/robustness/fuzz/target.h"
#include "unitcore/format.h"

namespace {

using gfunits::Format;
using gfunits::FormatCursor;
using gfunits::FormatItem;
using Kind = FormatItem::Kind;

// The descriptors that the first items meet, with Kind::Move for each reversion.
std::vector<Kind> walk(Format& format) {
  constexpr size_t kSteps = 60;
  std::vector<Kind> kinds;
  FormatCursor cursor(format);
  while (kinds.size() < kSteps && cursor.upcoming().item != nullptr) {
    if (cursor.upcoming().after_reversion) kinds.push_back(Kind::Move);
    const FormatItem& item = *cursor.take();
    if (item.kind != Kind::Name) kinds.push_back(item.kind);
    if (item.has_name) kinds.push_back(Kind::Data);
  }
  if (kinds.size() > kSteps) kinds.resize(kSteps);
  return kinds;
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  using gfunits::fuzz::require;
  Format original(gfunits::fuzz::text_of(data, size));
  gfunits::FormatText text;
  original.write_without_names(text);
  if (!original.is_whole()) return 0;
  text.clear();
  original.write_with_name_items(text);
  Format translated({text.begin(), text.size()});
  require(translated.is_whole() && !translated.has_names(), "the translation is a plain format");
  require(walk(original) == walk(translated), "items meet the same descriptors");
  return 0;
}
