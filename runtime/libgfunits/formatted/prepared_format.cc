#include "runtime/libgfunits/formatted/prepared_format.h"

#include <new>

namespace gfunits {
namespace {

// Raw storage, since a destructor at the end of a thread would need the C++ library. What stays in
// it owns no other memory.
struct Kept {
  alignas(PreparedFormat) std::array<unsigned char, sizeof(PreparedFormat)> storage;
  PreparedFormat* prepared;
  bool is_in_use;
};

thread_local Kept kept;

}  // namespace

PreparedFormat::PreparedFormat(std::string_view text) : format_((text_ << text).view()) {
  if (!format_.is_whole() || !format_.has_names()) return;
  format_.write_with_name_items(translation_);
  if (format_.has_only_free_names()) format_.write_without_names(without_names_);
}

PreparedFormat* PreparedFormat::acquire(std::string_view text) {
  Kept& mine = kept;
  if (mine.is_in_use)
    return new (reallocate_or_stop(nullptr, sizeof(PreparedFormat))) PreparedFormat(text);
  mine.is_in_use = true;
  if (mine.prepared == nullptr || mine.prepared->text_.view() != text)
    mine.prepared = new (mine.storage.data()) PreparedFormat(text);
  return mine.prepared;
}

void PreparedFormat::release(PreparedFormat* prepared) {
  Kept& mine = kept;
  if (prepared != mine.prepared) {
    prepared->~PreparedFormat();
    return std::free(prepared);
  }
  mine.is_in_use = false;
  if (prepared->text_.is_inline() && prepared->format_.is_inline() &&
      prepared->translation_.is_inline() && prepared->without_names_.is_inline())
    return;
  prepared->~PreparedFormat();
  mine.prepared = nullptr;
}

}  // namespace gfunits
