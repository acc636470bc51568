#include "runtime/libgfunits/conversion/unit_text.h"

#include "unitcore/syntax.h"

namespace gfunits {
namespace {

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

WrittenUnit parse(std::string_view text, const Vocabulary& vocabulary) {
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

std::optional<Meaning> result_of(const Search& search, Text& why) {
  if (!search.found()) search.explain(why);
  return search.found();
}

std::optional<Meaning> read_for_item(std::string_view text, const Meaning& wanted,
                                     std::string_view names, Text& why) {
  const bool has_catalogue = wanted.has_only_catalogue_dimensions();
  const Search own(text, {names, has_catalogue}, &wanted);
  if (own.found() || !has_catalogue) return result_of(own, why);
  // The program may have its own `s` or `g`, of another family.
  const Search exact(text, {{}, true}, &wanted);
  if (exact.found()) return exact.found();
  const Search blind(text, {{}, true, true}, &wanted);
  if (exact.knows_all_names()) {
    exact.explain(why);
    if (blind.found()) why << "; the case of its letters matters";
    return std::nullopt;
  }
  if (blind.found() || blind.is_ambiguous()) return result_of(blind, why);
  const Search mixed(text, {names, true, true}, &wanted);
  return result_of(mixed.knows_all_names() ? mixed : own, why);
}

// Files repeat a few units many times, often one to a statement.
class RecentConversions {
 public:
  const Conversion* find(std::string_view text, const char* item, const char* names) const {
    for (const Entry& entry : entries_)
      if (entry.item == item && entry.names == names &&
          text == std::string_view(entry.text.data(), entry.length))
        return &entry.conversion;
    return nullptr;
  }

  void add(std::string_view text, const char* item, const char* names, Conversion conversion) {
    Entry entry = {item, names, {}, text.size(), conversion};
    if (text.size() > entry.text.size()) return;
    std::copy(text.begin(), text.end(), entry.text.begin());
    entries_[oldest_++ % entries_.size()] = entry;
  }

 private:
  struct Entry {
    const char* item = nullptr;
    const char* names = nullptr;
    std::array<char, 56> text = {};
    std::size_t length = 0;
    Conversion conversion;
  };

  std::array<Entry, 32> entries_ = {};
  std::size_t oldest_ = 0;
};

thread_local RecentConversions recent;

// Removes the number from "1e-3 kg", "0.01*m" or "1e-6". The 1 of "1/s" is left to the parser.
std::optional<Ratio> take_leading_number(std::string_view& text) {
  const std::string_view word = first(text, text.find_first_of(" *"));
  const std::string_view rest = trimmed(after(text, word.size() + 1));
  const std::optional<Ratio> number = Ratio::parse(word);
  if (!number || !(number->value() > 0) || first(rest, 1) == "*" || first(rest, 1) == "/")
    return std::nullopt;
  text = rest.empty() ? "1" : rest;
  return number;
}

}  // namespace

std::optional<Meaning> read_catalogue_unit(std::string_view text, Text& why) {
  const std::optional<Ratio> factor =
      text.size() <= kMaxUnitLength ? take_leading_number(text) : std::nullopt;
  std::optional<Meaning> meaning = result_of(Search(text, {{}, true}, nullptr), why);
  if (!meaning || !factor) return meaning;
  meaning->rescale(*factor);
  if (meaning->is_in_range()) return meaning;
  why << "its size is out of range";
  return std::nullopt;
}

std::optional<Conversion> conversion_to_item(std::string_view text, const char* item,
                                             const char* names, Text& why) {
  const std::string_view own = name_in(item);
  if (text == own || equal_ignoring_case(text, own)) return Conversion();
  if (const Conversion* known = recent.find(text, item, names)) return *known;
  const Meaning wanted(item);
  const std::optional<Meaning> given = read_for_item(text, wanted, names, why);
  if (!given) return std::nullopt;
  const Conversion conversion(*given, wanted);
  recent.add(text, item, names, conversion);
  return conversion;
}

bool is_known_unit(std::string_view text, const char* names) {
  const Vocabulary vocabulary = {names, true};
  const WrittenUnit written = parse(text, vocabulary);
  return written.count > 0 &&
         std::none_of(written.begin(), written.end(), [&](const WrittenFactor& factor) {
           return Candidates(factor.name, vocabulary).empty();
         });
}

}  // namespace gfunits
