#include "runtime/libgfunits/conversion/input_unit.h"

#include "runtime/libgfunits/conversion/unit_search.h"

namespace gfunits {
namespace {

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

}  // namespace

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
