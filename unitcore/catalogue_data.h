// The catalogue of units and its look-up (D6). Freestanding, like syntax.h: the runtime library
// links catalogue_data.cc. For results as a Unit, see catalogue.h.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>

namespace gfunits {

inline constexpr std::size_t kBaseCount = 8;
inline constexpr std::array<std::string_view, kBaseCount> kBaseSymbols = {"kg",  "m", "s",  "K",
                                                                          "mol", "A", "cd", "rad"};

// numerator/denominator * 10**power_of_ten * pi**power_of_pi. The two parts are coprime, and
// neither is a multiple of ten.
struct ExactFactor {
  std::int64_t numerator = 1;
  std::int64_t denominator = 1;
  int power_of_ten = 0;
  int power_of_pi = 0;
};

// A factor times powers of the base units, in the order of kBaseSymbols.
struct Measure {
  ExactFactor factor;
  std::array<int, kBaseCount> exponents = {};
};

// Words with one blank between them, as a range of string views.
class Words {
 public:
  constexpr Words(const char* text) : text_(text) {}

  // The first word; empty when there is none.
  constexpr std::string_view operator*() const {
    std::size_t size = 0;
    while (text_[size] != '\0' && text_[size] != ' ') ++size;
    return {text_, size};
  }
  constexpr Words& operator++() {
    text_ += (**this).size();
    if (!empty()) ++text_;
    return *this;
  }
  constexpr bool operator!=(std::nullptr_t) const { return !empty(); }
  [[nodiscard]] constexpr Words begin() const { return *this; }
  [[nodiscard]] static constexpr std::nullptr_t end() { return nullptr; }
  [[nodiscard]] constexpr bool empty() const { return *text_ == '\0'; }
  [[nodiscard]] constexpr std::string_view front() const { return **this; }

 private:
  const char* text_;
};

struct Prefix {
  Words symbols;  // "u µ μ"
  Words names;    // "deca deka"
  int power_of_ten;
};

enum class UnitGroup {
  Si,        // Base and derived units.
  Accepted,  // For use with the SI: hour, litre, degree, ...
  Cgs,
  Us,
  Other,
};

struct CatalogueEntry {
  UnitGroup group;
  Words symbols;  // The usual one first. They take a prefix's symbol.
  Words names;    // Singular, and valid as Fortran names. They take a prefix's name.
  Words plurals;  // Likewise.
  Words aliases;  // Further spellings, such as those of CF. They take no prefix.
  Measure measure;
  // The first symbols of the prefixes that it takes, or "*" for all.
  Words prefixes = "";
  // Where its zero lies, in kelvins: 273.15 for Celsius.
  ExactFactor zero = {0};

  [[nodiscard]] bool takes(const Prefix& prefix) const;
};

template <typename Row>
struct Rows {
  const Row* first;
  std::size_t count;

  [[nodiscard]] constexpr const Row* begin() const { return first; }
  [[nodiscard]] constexpr const Row* end() const { return first + count; }
};

Rows<CatalogueEntry> catalogue_entries();
Rows<Prefix> catalogue_prefixes();

struct CatalogueMatch {
  const CatalogueEntry* entry = nullptr;
  const Prefix* prefix = nullptr;  // Null without one. The kilogram is kilo and gram.

  // With the prefix applied.
  [[nodiscard]] Measure measure() const;
};

// By exact case. A whole name wins over a prefixed one. A run of blanks counts as an underscore.
std::optional<CatalogueMatch> find_in_catalogue(std::string_view name);

// The different units that a name may be when its case is unknown: MM gives mm and Mm. More than
// one is an ambiguity, unless the caller knows the dimension. Whole names come first.
struct CaseBlindMatches {
  std::array<CatalogueMatch, 8> matches;
  std::size_t count = 0;

  [[nodiscard]] const CatalogueMatch* begin() const { return matches.data(); }
  [[nodiscard]] const CatalogueMatch* end() const { return matches.data() + count; }
};
CaseBlindMatches find_in_catalogue_ignoring_case(std::string_view name);

}  // namespace gfunits
