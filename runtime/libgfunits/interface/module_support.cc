#include "runtime/libgfunits/interface/module_support.h"

#include <numeric>

#include "runtime/libgfunits/conversion/unit_text.h"
#include "runtime/libgfunits/private_state/connection.h"
#include "runtime/libgfunits/private_state/internal_file.h"
#include "runtime/libgfunits/transfer/name_scanner.h"

namespace gfunits {
namespace {

using Status = ConversionStatus;

// Elemental calls name the same unit for each element.
class RecentUnits {
 public:
  std::optional<Meaning> read(std::string_view text, Text& why) {
    for (const Entry& entry : entries_)
      if (!text.empty() && text == std::string_view(entry.text.data(), entry.length))
        return entry.meaning;
    const std::optional<Meaning> meaning = read_catalogue_unit(text, why);
    if (meaning && text.size() <= kLongest) {
      Entry& entry = entries_[oldest_++ % entries_.size()];
      entry = {{}, text.size(), meaning};
      std::copy(text.begin(), text.end(), entry.text.begin());
    }
    return meaning;
  }

 private:
  static constexpr std::size_t kLongest = 56;
  struct Entry {
    std::array<char, kLongest> text = {};
    std::size_t length = 0;
    std::optional<Meaning> meaning;
  };

  std::array<Entry, 4> entries_ = {};
  std::size_t oldest_ = 0;
};

thread_local RecentUnits recent;

BaseExponents exponents_of(const Quantity& quantity) {
  BaseExponents exponents;
  for (std::size_t base = 0; base < kBaseCount; ++base) {
    const std::int32_t common = std::gcd(quantity.exponents[base], Quantity::kExponentDenominator);
    exponents[base] = {quantity.exponents[base] / common, Quantity::kExponentDenominator / common};
  }
  return exponents;
}

// The quantity's dimension becomes that of the unit. False if an exponent cannot be held.
bool take_dimension(const Meaning& unit, Quantity& quantity) {
  for (std::size_t base = 0; base < kBaseCount; ++base) {
    const auto [numerator, denominator] = unit.exponent_of(static_cast<int>(base));
    if (Quantity::kExponentDenominator % denominator != 0 ||
        __builtin_mul_overflow(numerator, Quantity::kExponentDenominator / denominator,
                               &quantity.exponents[base]))
      return false;
  }
  return true;
}

Status fail(Status status, Text& why, std::string_view reason) {
  why << reason;
  return status;
}

Status convert(const ArrayDescriptor& values, int kind, std::string_view from, std::string_view to,
               Text& why) {
  const std::optional<Meaning> source = recent.read(from, why);
  const std::optional<Meaning> target = source ? recent.read(to, why) : std::nullopt;
  if (!target) return Status::BadUnit;
  if (!source->same_dimension(*target)) {
    source->print_dimension(why << "their dimensions differ: ");
    target->print_dimension(why << " and ");
    return Status::Unrelated;
  }
  if (values.rank > 0 &&
      values.dimensions[values.rank - 1].upper - values.dimensions[values.rank - 1].lower == -2)
    return fail(Status::UnknownSize, why, "the array has an assumed size; pass a section of it");
  if (Conversion(*source, *target).apply_to_all(values, kind)) return Status::Done;
  return fail(Status::Overflow, why, "a value would overflow");
}

Status make_quantity(double value, std::string_view unit, Quantity& quantity, Text& why) {
  const std::optional<Meaning> meaning = recent.read(unit, why);
  if (!meaning) return Status::BadUnit;
  Quantity result = {value, {}};
  if (!take_dimension(*meaning, result))
    return fail(Status::BadUnit, why, "a quantity cannot hold its exponents");
  if (!Conversion(*meaning, Meaning()).apply(&result.value, sizeof value))
    return fail(Status::Overflow, why, "the value would overflow");
  quantity = result;
  return Status::Done;
}

Status value_in(const Quantity& quantity, std::string_view unit, double& value, Text& why) {
  const std::optional<Meaning> meaning = recent.read(unit, why);
  if (!meaning) return Status::BadUnit;
  Quantity wanted = {};
  if (!take_dimension(*meaning, wanted) || wanted.exponents != quantity.exponents)
    return fail(Status::Unrelated, why, "their dimensions differ");
  value = quantity.value;
  if (Conversion(Meaning(), *meaning).apply(&value, sizeof value)) return Status::Done;
  return fail(Status::Overflow, why, "the value would overflow");
}

void report(std::string_view from, std::string_view to, const Text& why, char* message,
            std::size_t length) {
  Text text;
  ((text << "cannot convert ").quoted(from) << " to ").quoted(to) << ": " << why.view();
  text.store(message, length);
}

// Takes `3 km` from the record of a parent statement, and leaves the end of the record to it.
class QuantityReader {
 public:
  QuantityReader(Connection& connection, bool is_in_list)
      : connection_(connection), is_in_list_(is_in_list) {}

  // Appends to `why` on failure.
  void read(Quantity& quantity, Text& why) {
    skip_blanks();
    Text number;
    for (; !ends_value(peek(0)) && number.size() <= kMaxUnitLength; ++at_)
      number << static_cast<char>(peek(0));
    const std::size_t after_number = at_;
    skip_blanks();
    Text name;
    at_ += scan_unit_name([this](std::size_t at) { return peek(at); }, name);
    if (!is_unit(name.view())) {
      name.clear();
      at_ = after_number;
    }
    finish();
    if (!number.empty() || !is_in_list_) store(number.view(), name.view(), quantity, why);
  }

 private:
  int peek(std::size_t offset) { return connection_.peek_in_list(at_ + offset); }

  void skip_blanks() {
    while (is_blank(peek(0))) ++at_;
  }

  [[nodiscard]] bool ends_value(int c) const {
    return c < 0 || is_blank(c) || c == '/' || c == connection_.value_separator();
  }

  // After a bare number may come the next value, or in a namelist the next assignment.
  bool is_unit(std::string_view word) {
    std::size_t next = 0;
    while (is_blank(peek(next))) ++next;
    return !word.empty() && !is_named_number(word) && peek(next) != '=' &&
           word.find('=') == std::string_view::npos;
  }

  void finish() {
    if (!is_in_list_) return connection_.skip_in_format(at_);
    skip_blanks();
    if (peek(0) == connection_.value_separator()) ++at_;
    connection_.skip_in_list(at_);
  }

  void store(std::string_view number, std::string_view name, Quantity& quantity, Text& why) const {
    AnyReal bytes;
    double value = 0;
    if (number.empty() || number.find('*') != std::string_view::npos ||
        !read_real(number, connection_.unit(), bytes, sizeof value)) {
      (why << "expected the value of a quantity, found ").quoted(number);
      return;
    }
    std::memcpy(&value, &bytes, sizeof value);
    Text reason;
    if (make_quantity(value, name.empty() ? "1" : name, quantity, reason) != Status::Done)
      (why << "cannot read a quantity in ").quoted(name) << ": " << reason.view();
  }

  Connection& connection_;
  bool is_in_list_;
  std::size_t at_ = 0;
};

}  // namespace
}  // namespace gfunits

using namespace gfunits;

void gfunits_convert_(const ArrayDescriptor* values, const std::int32_t* kind, const char* from,
                      const char* to, Status* status, char* message, std::size_t from_length,
                      std::size_t to_length, std::size_t message_length) {
  const std::string_view source = trimmed({from, from_length});
  const std::string_view target = trimmed({to, to_length});
  Text why;
  *status = convert(*values, *kind, source, target, why);
  if (*status != Status::Done) report(source, target, why, message, message_length);
}

void gfunits_make_quantity_(const double* value, const char* unit, Quantity* quantity,
                            Status* status, char* message, std::size_t unit_length,
                            std::size_t message_length) {
  const std::string_view name = trimmed({unit, unit_length});
  Text why;
  *status = make_quantity(*value, name, *quantity, why);
  if (*status == Status::Done) return;
  Text text;
  (text << "cannot make a quantity in ").quoted(name) << ": " << why.view();
  text.store(message, message_length);
}

void gfunits_value_in_(const Quantity* quantity, const char* unit, double* value, Status* status,
                       char* message, std::size_t unit_length, std::size_t message_length) {
  const std::string_view name = trimmed({unit, unit_length});
  Text why;
  *status = value_in(*quantity, name, *value, why);
  if (*status == Status::Done) return;
  Text own;
  print_base_units(exponents_of(*quantity), own);
  report(own.view(), name, why, message, message_length);
}

void gfunits_base_units_(const Quantity* quantity, char* text, std::size_t length) {
  Text own;
  print_base_units(exponents_of(*quantity), own);
  own.store(text, length);
}

// The child statement transfers nothing: it only leads to the parent's file.
void gfunits_read_quantity_(Quantity* quantity, const std::int32_t* unit, const char* parent,
                            std::int32_t* iostat, char* iomsg, std::size_t parent_length,
                            std::size_t iomsg_length) {
  check_libgfortran();
  *iostat = 0;
  Transfer child = {};
  child.common = {
      kIsListDirected | kHasIostat | kHasIomsg, *unit, "", 0, {iomsg_length, iomsg}, iostat};
  libgfortran::st_read(&child);
  Text why;
  if (child.common.ok()) {
    Connection connection(child);
    QuantityReader(connection, first({parent, parent_length}, 2) != "DT").read(*quantity, why);
  }
  libgfortran::st_read_done(&child);
  if (why.empty()) return;
  *iostat = static_cast<std::int32_t>(IoStatus::BadValue);
  why.store(iomsg, iomsg_length);
}
