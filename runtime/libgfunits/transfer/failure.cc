#include "runtime/libgfunits/transfer/failure.h"

#include "runtime/libgfunits/conversion/meaning.h"
#include "runtime/libgfunits/transfer/name_scanner.h"

namespace gfunits {
namespace {

// Word processors and web pages put in characters that cannot be told from plain ones by sight.
std::string_view hint_about(std::string_view found) {
  const auto has = [&](std::string_view part) { return found.find(part) != found.npos; };
  const std::size_t at = found.find('\xA0');
  const bool has_latin1 =
      at != found.npos && (at == 0 || static_cast<unsigned char>(found[at - 1]) < 0x80);
  if (has_latin1 || has("\u00A0") || has("\u202F") || has("\u2009"))
    return "; it has a no-break or thin space in place of a blank";
  for (std::size_t start = 0; start < found.size(); ++start)
    if (typographic_minus_length([&](std::size_t i) { return byte_at(found, i); }, start) > 0)
      return "; it has a typographic minus or dash in place of '-'";
  return has("\x1B") ? "; it has a terminal's escape code" : "";
}

}  // namespace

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
      << ": expected " << name_in(unit) << " or a unit of its family" << hint_about(found);
}

// The two units come first, as IOMSG= may be short.
void Failure::wrong_unit(Place place, const char* unit, std::string_view found,
                         std::string_view why) {
  Text& text = at(place, IoStatus::BadValue);
  (text << "cannot read ").quoted(found)
      << " as " << name_in(unit) << ": " << why << hint_about(found);
}

void Failure::two_parts(Place place, const char* unit, std::string_view found) {
  wrong_unit(place, unit, found, "a value in two parts must be written as one number");
}

void Failure::comma_after_unit(Place place, std::string_view found) {
  (at(place, IoStatus::BadValue) << "a comma follows ").quoted(found)
      << ", but under DECIMAL='comma' a semicolon or a blank separates values";
}

void Failure::bad_number(Place place, const char* unit, std::string_view found) {
  if (found.empty())
    at(place, IoStatus::BadValue) << "expected a real number and " << name_in(unit);
  else
    wrong_unit(place, unit, found, "expected a real number and a unit");
  happened_ = false;
  common_.flags &= ~kOutcomeMask;
  libgfortran::generate_error(&common_, status_, message_.c_str());
}

void Failure::bare_carriage_return() {
  begin(IoStatus::BadValue)
      << "Lines end in a bare carriage return (CR): save the file with LF or CRLF";
}

void Failure::unknown_member(std::string_view found) {
  (begin(IoStatus::BadValue) << "Cannot match namelist object name in ").quoted(found)
      << hint_about(found);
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
