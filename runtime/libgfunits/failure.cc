#include "runtime/libgfunits/failure.h"

#include "runtime/libgfunits/meaning.h"

namespace gfunits {

Text& Failure::begin(IoStatus status) {
  happened_ = true;
  status_ = status;
  // Compiled code tests these bits between items.
  common_.flags = (common_.flags & ~kOutcomeMask) | kOutcomeError;
  message_.clear();
  return message_;
}

Text& Failure::at(Place place, IoStatus status) {
  Text& text = begin(status);
  if (place.member.empty()) return (text << "Item ").number(place.item) << ": ";
  return (text << "Namelist object ").quoted(place.member) << ": ";
}

void Failure::missing_unit(Place place, const char* unit, std::string_view found) {
  Text& text = at(place, IoStatus::BadValue);
  (text << "missing unit in ").quoted(found)
      << ": expected " << name_in(unit) << " or a unit of its family";
}

// The two units come first, as IOMSG= may be short.
void Failure::wrong_unit(Place place, const char* unit, std::string_view found,
                         std::string_view why) {
  Text& text = at(place, IoStatus::BadValue);
  (text << "cannot read ").quoted(found) << " as " << name_in(unit) << ": " << why;
}

void Failure::overflow(Place place, const char* unit, std::string_view found) {
  Text& text = at(place, IoStatus::Overflow);
  (text << "overflow in converting ").quoted(found) << " to " << name_in(unit);
}

void Failure::finish(Transfer& transfer, void (*end_statement)(Transfer*)) {
  if (!happened_) return end_statement(&transfer);
  // An end of file on the way out must not hide the error.
  const Common original = common_;
  std::int32_t ignored = 0;
  common_.flags = (common_.flags & ~(kOutcomeMask | kHasIomsg)) | kHasIostat;
  common_.iostat = &ignored;
  end_statement(&transfer);
  common_ = original;
  common_.flags &= ~kOutcomeMask;
  libgfortran::generate_error(&common_, status_, message_.c_str());
}

}  // namespace gfunits
