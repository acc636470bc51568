#include "runtime/libgfunits/interface/entry_points.h"

#include "runtime/libgfunits/transfer/unit_statement.h"

namespace gfunits {
namespace {

// The bits that say which of ROUND=, DECIMAL=, SIGN=, BLANK=, DELIM= and PAD= a statement has.
using CarrierBits = std::array<unsigned, 6>;
constexpr CarrierBits kTransferBits = {23, 20, 24, 19, 21, 22};
constexpr CarrierBits kOpenBits = {20, 18, 21, 12, 15, 16};
constexpr std::uint32_t kOpenHasNewunit = 1U << 23U;
constexpr std::uint32_t kInquireHasOpened = 1U << 8U;
constexpr std::uint32_t kInquireHasNumber = 1U << 9U;
constexpr std::uint32_t kInquireHasFile = 1U << 14U;
constexpr std::uint32_t kInquireHasForm = 1U << 16U;

std::size_t carrier_index(UnitsSpecifier units) {
  return static_cast<int>(units) - static_cast<int>(UnitsSpecifier::InRound);
}

template <typename Parameters>
TextThenLength carrier(const Parameters& parameters, UnitsSpecifier units) {
  const auto text = [](const auto& field) { return TextThenLength{field.text, field.length}; };
  return std::array{
      text(parameters.round), text(parameters.decimal), text(parameters.sign),
      text(parameters.blank), text(parameters.delim),   text(parameters.pad)}[carrier_index(units)];
}

// Reads UNITS= from the specifier that carries it (abi.h), and hides that from libgfortran. A bad
// value is an error of the statement.
template <typename Parameters>
std::optional<bool> take_units(Parameters& parameters, UnitsSpecifier units,
                               const CarrierBits& bits) {
  if (units == UnitsSpecifier::Absent) return std::nullopt;
  if (units < UnitsSpecifier::InRound) return units == UnitsSpecifier::Yes;
  parameters.common.flags &= ~(1U << bits[carrier_index(units)]);
  const TextThenLength field = carrier(parameters, units);
  const std::string_view value = trimmed({field.text, field.length});
  if (equal_ignoring_case(value, "yes")) return true;
  if (equal_ignoring_case(value, "no")) return false;
  Text message;
  (message << "Bad UNITS parameter ").quoted(value) << ": expected YES or NO";
  libgfortran::generate_error(&parameters.common, IoStatus::BadOption, message.c_str());
  return std::nullopt;
}

void begin_transfer(Transfer& transfer, bool is_input, UnitsSpecifier units, const char* format,
                    std::size_t format_length, const char* names, const char* members) {
  // libgfortran never writes to a format.
  if (format != nullptr) transfer.format = {const_cast<char*>(format), format_length};
  UnitStatement::begin(transfer,
                       {is_input, take_units(transfer, units, kTransferBits), names, members});
}

// As for the other modes, UNDEFINED unless the file is open for formatted I/O.
std::string_view mode_of(const InquireParameters& inquire) {
  std::int32_t is_open = 0;
  std::int32_t number = 0;
  std::int32_t status = 0;
  std::array<char, 1> form = {};
  InquireParameters own = {};
  own.common = inquire.common;
  own.common.flags = (inquire.common.flags & kInquireHasFile) | kHasIostat | kInquireHasOpened |
                     kInquireHasNumber | kInquireHasForm;
  own.common.iostat = &status;
  own.file = inquire.file;
  own.opened = &is_open;
  own.number = &number;
  own.form = {form.data(), form.size()};
  libgfortran::st_inquire(&own);
  if (is_open == 0 || form[0] != 'F') return "UNDEFINED";
  return has_names_off(number) ? "NO" : "YES";
}

}  // namespace
}  // namespace gfunits

using gfunits::Transfer;
using gfunits::UnitsSpecifier;
using gfunits::UnitStatement;

void gfunits_st_read(Transfer* transfer, UnitsSpecifier units, const char* format,
                     std::size_t format_length, const char* names, const char* members) {
  gfunits::begin_transfer(*transfer, true, units, format, format_length, names, members);
}

void gfunits_st_write(Transfer* transfer, UnitsSpecifier units, const char* format,
                      std::size_t format_length, const char* names, const char* members) {
  gfunits::begin_transfer(*transfer, false, units, format, format_length, names, members);
}

void gfunits_st_read_done(Transfer* transfer) { UnitStatement::end(*transfer); }
void gfunits_st_write_done(Transfer* transfer) { UnitStatement::end(*transfer); }

void gfunits_item(Transfer* transfer, const char* unit, int array, void* /*data*/) {
  UnitStatement::of(*transfer).begin_item(unit, array);
}

void gfunits_item_done(Transfer* transfer, gfunits::ItemEnd end) {
  UnitStatement::of(*transfer).end_item(end);
}

void gfunits_st_open(gfunits::OpenParameters* open, UnitsSpecifier units) {
  const std::optional<bool> has_names = gfunits::take_units(*open, units, gfunits::kOpenBits);
  if (!has_names) return;
  gfunits::libgfortran::st_open(open);
  if (!open->common.ok()) return;
  const bool is_new = (open->common.flags & gfunits::kOpenHasNewunit) != 0;
  gfunits::set_names_off(is_new ? *open->newunit : open->common.unit, !*has_names);
}

// The carrier is first filled by libgfortran, which does no harm.
void gfunits_st_inquire(gfunits::InquireParameters* inquire, UnitsSpecifier units) {
  gfunits::libgfortran::st_inquire(inquire);
  if (!inquire->common.ok()) return;
  const gfunits::TextThenLength result = gfunits::carrier(*inquire, units);
  gfunits::Text mode;
  (mode << gfunits::mode_of(*inquire)).store(result.text, result.length);
}
