// The syntax of unit expressions (D5). Freestanding, as the runtime library links it: no
// allocation, no exception, no start-up work and nothing from the compiled C++ library.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>

namespace gfunits {

inline constexpr std::size_t kMaxUnitLength = 4096;  // Bytes.
inline constexpr std::size_t kMaxUnitFactors = 64;
inline constexpr int kMaxUnitNesting = 64;
inline constexpr std::int64_t kMaxExponent = 1'000'000;  // Of either sign.
// For the numerator and the denominator of an exponent: 18 digits.
inline constexpr std::int64_t kMaxExponentPart = 999'999'999'999'999'999;

// In lowest terms, with a positive denominator.
struct SmallRatio {
  std::int64_t numerator = 0;
  std::int64_t denominator = 1;
};

struct WrittenFactor {
  std::string_view name;  // A view into the text parsed. A unit variable keeps its quote: 'a.
  SmallRatio exponent;

  [[nodiscard]] bool is_variable() const { return name.front() == '\''; }
};

enum class SyntaxFault {
  None,
  Empty,
  ExpectedUnit,
  ExpectedExponent,
  UnclosedParenthesis,
  UnexpectedCharacter,
  NumericFactor,
  ZeroDenominator,
  ExponentTooLarge,
  TooLong,
  TooManyFactors,
  TooDeep,
};

// The reason in words, such as "expected an exponent".
const char* describe(SyntaxFault fault);

// The factors in the order written, each with its whole exponent. Nothing is merged or cancelled:
// kg/kg has two factors, and 1 has none.
struct WrittenUnit {
  std::array<WrittenFactor, kMaxUnitFactors> factors;
  std::size_t count = 0;
  SyntaxFault fault = SyntaxFault::None;
  std::size_t fault_offset = 0;  // In bytes from the start of the text.

  [[nodiscard]] bool ok() const { return fault == SyntaxFault::None; }
  [[nodiscard]] const WrittenFactor* begin() const { return factors.data(); }
  [[nodiscard]] const WrittenFactor* end() const { return factors.data() + count; }
};

// Refers to a callable `bool(std::string_view)` that tells whether a name is a known unit. It
// decides whether `m2` is a power, and whether `degree C` is one name, which it is asked with its
// blanks.
class KnownNames {
 public:
  template <typename Test>
  KnownNames(const Test& test)
      : test_(&test), call_([](const void* callable, std::string_view name) -> bool {
          return (*static_cast<const Test*>(callable))(name);
        }) {}

  bool operator()(std::string_view name) const { return call_(test_, name); }

 private:
  const void* test_;
  bool (*call_)(const void*, std::string_view);
};

// Parses the whole text; blanks around it do not count. A name is made of letters, digits, `_`,
// `$`, `%` and bytes outside ASCII, and starts with no digit.
WrittenUnit parse_unit_syntax(std::string_view text, KnownNames is_known);

// Whether a blank after this name may join it to the next, as in `degree C`.
bool is_degree_word(std::string_view name);

}  // namespace gfunits
