// Rewrites a unit string from a file in the syntax of directives (D5), for the one parser.
#pragma once

#include <optional>
#include <string_view>

#include "runtime/libgfunits/conversion/ratio.h"
#include "runtime/libgfunits/support/text.h"

namespace gfunits {

// `g C per 100m2` becomes `g_C / $a/m2`. That syntax has no numbers, so names stand for them.
class Respelling {
 public:
  explicit Respelling(std::string_view text);

  [[nodiscard]] std::string_view text() const { return text_.view(); }
  // Nothing unless the name stands for a number.
  [[nodiscard]] std::optional<Ratio> number_named(std::string_view name) const;

 private:
  void copy(std::size_t count);
  void take_operator();
  bool take_number();
  void take_word();
  void take_label();
  [[nodiscard]] bool ends_with(std::string_view end) const;

  std::string_view rest_;
  Text text_;
  Buffer<Ratio, 2> numbers_;
  bool may_be_number_ = true;
  bool has_divided_ = false;
  bool has_label_ = false;
};

}  // namespace gfunits
