#include "runtime/libgfunits/internal_file.h"

namespace gfunits {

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
  copy << text;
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
