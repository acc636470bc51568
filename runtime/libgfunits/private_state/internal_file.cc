#include "runtime/libgfunits/private_state/internal_file.h"

#include <new>

namespace gfunits {
namespace {

// What libgfortran would do with a plain number, without the cost of a statement.
bool read_plain_real(Text& text, const FileUnit& modes, AnyReal& value, int kind) {
  const auto is_plain = [](char c) {
    return is_digit(c) || c == '.' || c == '-' || c == '+' || c == 'E' || c == 'e';
  };
  if (modes.round < Rounding::ProcessorDefined || modes.round > Rounding::Unspecified ||
      modes.decimal != Decimal::Point || !std::all_of(text.begin(), text.end(), is_plain))
    return false;
  char* end = nullptr;
  if (kind == sizeof(float)) new (&value) float(std::strtof(text.c_str(), &end));
  if (kind == sizeof(double)) new (&value) double(std::strtod(text.c_str(), &end));
  return end == text.end();
}

}  // namespace

InternalStatement::InternalStatement(char* text, std::size_t length, std::uint32_t flags) {
  constexpr int kInternalUnit = -1;
  transfer_.common = {flags | kIsInternal | kHasIostat | kHasIomsg, kInternalUnit, "", 0,
                      {message_.size(), message_.data()},           &status_};
  transfer_.internal.text = text;
  transfer_.internal.length = length;
}

void InternalStatement::follow_modes_of(const FileUnit& unit) const {
  transfer_.state.unit->decimal = unit.decimal;
  transfer_.state.unit->round = unit.round;
}

std::string_view InternalStatement::message() const {
  return trimmed({message_.data(), message_.size()});
}

bool read_real(std::string_view text, const FileUnit& modes, AnyReal& value, int kind) {
  Text copy;
  if (read_plain_real(copy << text, modes, value, kind)) return true;
  InternalStatement statement(copy.begin(), copy.size(), kIsListDirected);
  libgfortran::st_read(statement.get());
  statement.follow_modes_of(modes);
  libgfortran::transfer_real(statement.get(), &value, kind);
  libgfortran::st_read_done(statement.get());
  return statement->common.ok();
}

void write_real(AnyReal& value, int kind, const FileUnit& modes, Text& result) {
  std::array<char, 64> digits = {};
  InternalStatement statement(digits.data(), digits.size(), kIsListDirected);
  libgfortran::st_write(statement.get());
  statement->state.unit->decimal = modes.decimal;
  libgfortran::transfer_real(statement.get(), &value, kind);
  libgfortran::st_write_done(statement.get());
  result << trimmed({digits.data(), digits.size()});
}

}  // namespace gfunits
