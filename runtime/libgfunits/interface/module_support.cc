#include "runtime/libgfunits/interface/module_support.h"

#include <cmath>

#include "runtime/libgfunits/private_state/connection.h"
#include "runtime/libgfunits/private_state/internal_file.h"
#include "runtime/libgfunits/quantities/quantity_units.h"
#include "runtime/libgfunits/quantities/temperature_role.h"
#include "runtime/libgfunits/strings/names.h"
#include "runtime/libgfunits/strings/unit_string.h"
#include "runtime/libgfunits/support/recent.h"
#include "runtime/libgfunits/transfer/name_scanner.h"
#include "runtime/libgfunits/transfer/number_scanner.h"

namespace gfunits {
namespace {

using Status = ConversionStatus;

thread_local Recent<Conversion> recent;

Status convert(const ArrayDescriptor& values, int kind, std::string_view from, std::string_view to,
               std::string_view calendar, Text& why) {
  Text key;
  (key.number(from.size()) << ' ').number(to.size()) << ' ' << from << to << calendar;
  std::optional<Conversion> conversion = recent.find(key.view());
  if (!conversion) {
    const Status status = find_conversion(from, to, calendar, conversion.emplace(), why);
    if (status != Status::Done) return status;
    recent.add(key.view(), *conversion);
  }
  if (values.rank > 0 &&
      values.dimensions[values.rank - 1].upper - values.dimensions[values.rank - 1].lower == -2) {
    why << "the array has an assumed size; pass a section of it";
    return Status::UnknownSize;
  }
  if (conversion->apply_to_all(values, kind)) return Status::Done;
  why << "a value would overflow";
  return Status::Overflow;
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
    const auto ahead = [this](std::size_t at) { return peek(at); };
    const std::size_t digits =
        end_of_number(ahead, 0, connection_.value_separator() == ';' ? ',' : '.');
    const std::size_t longest =
        digits > 0 && starts_glued_unit(ahead, digits) ? digits : kMaxUnitLength + 1;
    for (; !ends_value(peek(0)) && number.size() < longest; ++at_)
      number << static_cast<char>(peek(0));
    const std::size_t after_number = at_;
    skip_blanks();
    Text name;
    at_ += scan_unit_name(ahead, name);
    if (!is_unit(name.view())) {
      name.clear();
      at_ = after_number;
    }
    const bool is_cut_short = !name.empty() && is_carried_on(name.view());
    finish();
    if (is_cut_short)
      (why << "the unit of a quantity goes on after ").quoted(name.view()) << "; put it in quotes";
    else if (!number.empty() || !is_in_list_)
      store(number.view(), name.view(), quantity, why);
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

  // Whether `** 2`, `per day`, `s-1` or the `west` of degrees follows, rather than another value.
  bool is_carried_on(std::string_view name) {
    std::size_t next = 0;
    while (is_blank(peek(next))) ++next;
    if (peek(next) == '^' || (peek(next) == '*' && peek(next + 1) == '*')) return true;
    if (!starts_unit_name(peek(next))) return false;
    Text word;
    next += scan_unit_name([&](std::size_t at) { return peek(next + at); }, word);
    while (is_blank(peek(next))) ++next;
    if (peek(next) == '=') return false;
    if (word.view() == "per") return starts_unit_name(peek(next));
    Text whole;
    whole << name << ' ' << word.view();
    if (is_degree_word(name) && find_string_name(whole.view())) return true;
    Text ignored;
    return word.view().find_first_of("-/^*") != std::string_view::npos &&
           read_unit_string(whole.view(), ignored);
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
    else if (is_stated_in_kelvins(quantity))  // Readings and differences are both written so.
      quantity = temperature(quantity.value, {TemperatureRole::Basis::Computed});
  }

  Connection& connection_;
  bool is_in_list_;
  std::size_t at_ = 0;
};

}  // namespace
}  // namespace gfunits

using namespace gfunits;

void gfunits_convert_(const ArrayDescriptor* values, const std::int32_t* kind, const char* from,
                      const char* to, const char* calendar, Status* status, char* message,
                      std::size_t from_length, std::size_t to_length, std::size_t calendar_length,
                      std::size_t message_length) {
  const std::string_view source = trimmed({from, from_length});
  const std::string_view target = trimmed({to, to_length});
  Text why;
  *status = convert(*values, *kind, source, target, trimmed({calendar, calendar_length}), why);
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
  print_base_units(*quantity, own);
  report(own.view(), name, why, message, message_length);
}

void gfunits_base_units_(const Quantity* quantity, char* text, std::size_t length) {
  Text own;
  print_base_units(*quantity, own);
  own.store(text, length);
}

void gfunits_name_for_output_(const Quantity* quantity, const char* unit, char* name,
                              std::size_t unit_length, std::size_t name_length) {
  Text text;
  (text << name_for_output(*quantity, {unit, unit_length})).store(name, name_length);
}

Quantity gfunits_temperature_sum_(const Quantity* a, const std::int32_t* sign, const Quantity* b) {
  return temperature(a->value + *sign * b->value, role_of_sum(*a, *sign, *b));
}

Quantity gfunits_temperature_product_(const Quantity* a, const Quantity* b, const double* value) {
  return temperature(*value, role_of_product(*a, *b));
}

Quantity gfunits_temperature_magnitude_(const Quantity* a) {
  return temperature(std::fabs(a->value), role_of_magnitude(*a));
}

Quantity gfunits_scaled_temperature_(const Quantity* a, const double* factor,
                                     const double* divisor) {
  TemperatureRole role = role_of(*a);
  if (!role.is_open() && role.readings != 0) role.readings = role.readings * *factor / *divisor;
  return temperature(a->value * *factor / *divisor, role);
}

void gfunits_compare_roles_(const Quantity* a, const Quantity* b) { warn_if_roles_differ(*a, *b); }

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
