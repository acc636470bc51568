// Finds the meanings of a unit expression, among the program's names and the catalogue's.
#pragma once

#include <optional>
#include <string_view>

#include "runtime/libgfunits/conversion/floating_point.h"
#include "runtime/libgfunits/conversion/meaning.h"
#include "runtime/libgfunits/conversion/value_conversion.h"
#include "runtime/libgfunits/support/text.h"
#include "unitcore/syntax.h"

namespace gfunits {

// One way to read the names of an expression.
struct Vocabulary {
  std::string_view names = {};  // The program's own, which come first and have no case.
  bool has_catalogue = false;
  bool ignores_case = false;  // In the catalogue too.
};

class Candidates : public Buffer<Meaning, 1> {
 public:
  Candidates(std::string_view name, const Vocabulary& vocabulary) {
    for (std::string_view rest = vocabulary.names; !rest.empty();) {
      const std::string_view line = take_until(rest, '\n');
      if (equal_ignoring_case(first(line, line.find(' ')), name)) push_back(Meaning(line));
    }
    if (!empty() || !vocabulary.has_catalogue) return;
    if (!vocabulary.ignores_case) {
      if (const auto match = find_in_catalogue(name)) push_back(Meaning(*match));
      return;
    }
    for (const CatalogueMatch& match : find_in_catalogue_ignoring_case(name))
      push_back(Meaning(match));
  }
};

inline WrittenUnit parse(std::string_view text, const Vocabulary& vocabulary) {
  return parse_unit_syntax(
      text, [&](std::string_view name) { return !Candidates(name, vocabulary).empty(); });
}

// Tries each meaning of each name, and keeps the products that have the wanted dimension, if any.
class Search {
 public:
  Search(std::string_view text, const Vocabulary& vocabulary, const Meaning* wanted)
      : written_(parse(text, vocabulary)), vocabulary_(vocabulary), wanted_(wanted) {
    if (!written_.ok()) return;
    for (const WrittenFactor& factor : written_)
      if (Candidates(factor.name, vocabulary).empty()) {
        unknown_ = factor.name;
        return;
      }
    const HeldExceptions held;  // A large power overflows the scale.
    extend(Meaning(), 0);
  }

  [[nodiscard]] bool knows_all_names() const { return written_.ok() && unknown_.empty(); }
  [[nodiscard]] bool is_ambiguous() const { return is_ambiguous_; }
  [[nodiscard]] std::optional<Meaning> found() const {
    return is_ambiguous_ ? std::nullopt : found_;
  }

  void explain(Text& why) const {
    if (!written_.ok()) {
      why << describe(written_.fault);
    } else if (!unknown_.empty()) {
      why.quoted(unknown_) << (vocabulary_.has_catalogue
                                   ? " is not a known unit"
                                   : " is not among the units that the program defines");
    } else if (is_ambiguous_) {
      why << "it is ambiguous without the exact case of its letters";
    } else if (is_out_of_range_) {
      why << "its size or an exponent is out of range";
    } else {
      why << "it measures something else";
      if (!unrelated_.has_only_catalogue_dimensions()) return;
      unrelated_.print_dimension(why << " (");
      why << ')';
    }
  }

 private:
  // Far above what real expressions need, and few enough to refuse others at once.
  static constexpr int kMaxSteps = 2000;

  void extend(const Meaning& so_far, std::size_t index) {
    if (index == written_.count) return consider(so_far);
    const WrittenFactor& factor = written_.factors[index];
    const bool is_alone =
        written_.count == 1 && factor.exponent.numerator == 1 && factor.exponent.denominator == 1;
    for (const Meaning& candidate : Candidates(factor.name, vocabulary_)) {
      is_ambiguous_ |= ++steps_ > kMaxSteps;
      if (is_ambiguous_) return;
      Meaning product = so_far;
      product.multiply(candidate, factor.exponent);
      extend(is_alone ? candidate : product, index + 1);
    }
  }

  void consider(const Meaning& meaning) {
    if (!meaning.is_in_range())
      is_out_of_range_ = true;
    else if (wanted_ != nullptr && !meaning.same_dimension(*wanted_))
      unrelated_ = meaning;
    else if (!found_)
      found_ = meaning;
    else if (vocabulary_.ignores_case)  // Of the program's names the first, the accessible, wins.
      is_ambiguous_ |= !Conversion(meaning, *found_).is_identity();
  }

  WrittenUnit written_;
  Vocabulary vocabulary_;
  const Meaning* wanted_;
  std::string_view unknown_;
  std::optional<Meaning> found_;
  Meaning unrelated_;
  int steps_ = 0;
  bool is_ambiguous_ = false;
  bool is_out_of_range_ = false;
};

inline std::optional<Meaning> result_of(const Search& search, Text& why) {
  if (!search.found()) search.explain(why);
  return search.found();
}

}  // namespace gfunits
