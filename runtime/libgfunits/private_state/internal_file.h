// Has libgfortran read and write text in memory.
#pragma once

#include <string_view>

#include "runtime/libgfunits/conversion/value_conversion.h"
#include "runtime/libgfunits/libgfortran.h"
#include "runtime/libgfunits/support/text.h"

namespace gfunits {

// A statement on an internal file that reports its errors to the library.
class InternalStatement {
 public:
  InternalStatement(char* text, std::size_t length, std::uint32_t flags);
  InternalStatement(const InternalStatement&) = delete;
  InternalStatement& operator=(const InternalStatement&) = delete;
  ~InternalStatement() = default;

  Transfer* operator->() { return &transfer_; }
  Transfer* get() { return &transfer_; }
  // After st_read or st_write: takes over DECIMAL= and ROUND=.
  void follow_modes_of(const FileUnit& unit) const;
  [[nodiscard]] IoStatus status() const { return static_cast<IoStatus>(status_); }
  [[nodiscard]] std::string_view message() const;

 private:
  Transfer transfer_ = {};
  std::int32_t status_ = 0;
  std::array<char, 200> message_ = {};
};

// One list-directed value, under the DECIMAL= and ROUND= of `modes`. That unit must be in a
// statement, for the time of which libgfortran gives the thread the C locale.
bool read_real(std::string_view text, const FileUnit& modes, AnyReal& value, int kind);
// With enough digits to be read back exactly.
void write_real(AnyReal& value, int kind, const FileUnit& modes, Text& result);

}  // namespace gfunits
