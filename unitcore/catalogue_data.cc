#include "unitcore/catalogue_data.h"

#include <iterator>

#include "unitcore/catalogue_table.h"
#include "unitcore/character.h"

namespace gfunits {
namespace {

using catalogue_table::kEntries;
using catalogue_table::kPrefixes;

enum class Spelling : std::uint8_t { None, Symbol, Name, Plural, Alias };
enum class Case { Exact, Blind };

constexpr Words words_of(const CatalogueEntry& entry, Spelling spelling) {
  if (spelling == Spelling::Symbol) return entry.symbols;
  if (spelling == Spelling::Name) return entry.names;
  return spelling == Spelling::Plural ? entry.plurals : entry.aliases;
}

constexpr char lower(char c) { return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c; }

bool equal(std::string_view left, std::string_view right, Case rule) {
  if (rule == Case::Exact || left.size() != right.size()) return left == right;
  for (std::size_t i = 0; i < left.size(); ++i)
    if (lower(left[i]) != lower(right[i])) return false;
  return true;
}

// A hash table of every spelling, built by the compiler. It holds no pointer, so that loading the
// library has nothing to relocate in it.
struct Slot {
  Spelling spelling = Spelling::None;
  std::uint8_t entry = 0;
  std::uint8_t offset = 0;  // Of the word in its list.
  std::uint8_t size = 0;
};
constexpr std::size_t kSlotCount = 2048;
static_assert(std::size(kEntries) <= UINT8_MAX);

// FNV-1a, blind to case so that one table serves both kinds of search.
constexpr std::size_t first_slot(std::string_view word) {
  std::uint32_t hash = 2166136261U;
  for (const char c : word) hash = (hash ^ static_cast<unsigned char>(lower(c))) * 16777619U;
  return hash % kSlotCount;
}

constexpr std::array<Slot, kSlotCount> build_index() {
  std::array<Slot, kSlotCount> slots = {};
  for (std::size_t entry = 0; entry < std::size(kEntries); ++entry) {
    for (const Spelling kind :
         {Spelling::Symbol, Spelling::Name, Spelling::Plural, Spelling::Alias}) {
      const Words words = words_of(kEntries[entry], kind);
      for (const std::string_view word : words) {
        std::size_t slot = first_slot(word);
        while (slots[slot].spelling != Spelling::None) slot = (slot + 1) % kSlotCount;
        slots[slot] = {kind, static_cast<std::uint8_t>(entry),
                       static_cast<std::uint8_t>(word.data() - words.front().data()),
                       static_cast<std::uint8_t>(word.size())};
      }
    }
  }
  return slots;
}
constexpr std::array<Slot, kSlotCount> kIndex = build_index();

// A name as the table spells it: in UTF-8, with an underscore for each run of blanks. One that is
// longer than any in the table becomes empty.
class TableSpelling {
 public:
  explicit TableSpelling(std::string_view name) {
    if (name.size() > bytes_.size() / 2) return;
    bool after_blank = false;
    for (std::size_t at = 0; at < name.size();) {
      const Character character = character_at(name, at);
      const bool is_blank = is_blank_character(character.code);
      if (!is_blank)
        append(character.code, {name.data() + at, character.size});
      else if (!after_blank)
        push('_');
      after_blank = is_blank;
      at += character.size;
    }
  }

  [[nodiscard]] std::string_view text() const { return {bytes_.data(), size_}; }

 private:
  void push(char32_t byte) { bytes_[size_++] = static_cast<char>(byte); }

  void append(char32_t code, std::string_view bytes) {
    if (code == U'º') code = U'°';  // Many keyboards offer only the ordinal sign.
    if (code >= 0x80 && code <= 0xFF) {
      push(0xC0U | code >> 6U);
      push(0x80U | (code & 0x3FU));
    } else {
      for (const char byte : bytes) bytes_[size_++] = byte;
    }
  }

  std::array<char, 128> bytes_ = {};
  std::size_t size_ = 0;
};

bool operator==(const ExactFactor& a, const ExactFactor& b) {
  return a.numerator == b.numerator && a.denominator == b.denominator &&
         a.power_of_ten == b.power_of_ten && a.power_of_pi == b.power_of_pi;
}

// Collects the different units that a name may be.
class Search {
 public:
  explicit Search(Case rule) : rule_(rule) {}

  [[nodiscard]] const CaseBlindMatches& found() const { return found_; }

  void try_whole(std::string_view name) {
    for_each_entry(name, [&](const CatalogueEntry& entry, Spelling) { add({&entry, nullptr}); });
  }

  void try_prefixes(std::string_view name) {
    for (const Prefix& prefix : kPrefixes) {
      for (const std::string_view symbol : prefix.symbols) try_prefix(name, prefix, symbol, true);
      for (const std::string_view word : prefix.names) try_prefix(name, prefix, word, false);
    }
  }

 private:
  template <typename Visit>
  void for_each_entry(std::string_view word, Visit visit) const {
    for (std::size_t at = first_slot(word); kIndex[at].spelling != Spelling::None;
         at = (at + 1) % kSlotCount) {
      const Slot slot = kIndex[at];
      const CatalogueEntry& entry = kEntries[slot.entry];
      const char* list = words_of(entry, slot.spelling).front().data();
      if (equal(word, {list + slot.offset, slot.size}, rule_)) visit(entry, slot.spelling);
    }
  }

  void try_prefix(std::string_view name, const Prefix& prefix, std::string_view start,
                  bool is_symbol) {
    if (name.size() <= start.size() || !equal({name.data(), start.size()}, start, rule_)) return;
    name.remove_prefix(start.size());
    for_each_entry(name, [&](const CatalogueEntry& entry, Spelling spelling) {
      if (spelling != Spelling::Alias && (spelling == Spelling::Symbol) == is_symbol &&
          entry.takes(prefix))
        add({&entry, &prefix});
    });
  }

  void add(CatalogueMatch match) {
    const Measure measure = match.measure();
    for (const CatalogueMatch& earlier : found_)
      if (earlier.measure().factor == measure.factor &&
          earlier.measure().exponents == measure.exponents &&
          earlier.entry->zero == match.entry->zero)
        return;
    if (found_.count < found_.matches.size()) found_.matches[found_.count++] = match;
  }

  Case rule_;
  CaseBlindMatches found_;
};

}  // namespace

bool CatalogueEntry::takes(const Prefix& prefix) const {
  for (const std::string_view symbol : prefixes)
    if (symbol == "*" || symbol == prefix.symbols.front()) return true;
  return false;
}

Measure CatalogueMatch::measure() const {
  Measure result = entry->measure;
  if (prefix != nullptr) result.factor.power_of_ten += prefix->power_of_ten;
  return result;
}

Rows<CatalogueEntry> catalogue_entries() { return {kEntries, std::size(kEntries)}; }
Rows<Prefix> catalogue_prefixes() { return {kPrefixes, std::size(kPrefixes)}; }

std::optional<CatalogueMatch> find_in_catalogue(std::string_view name) {
  const TableSpelling spelling(name);
  Search search(Case::Exact);
  search.try_whole(spelling.text());
  if (search.found().count == 0) search.try_prefixes(spelling.text());
  if (search.found().count == 0) return std::nullopt;
  return search.found().matches[0];
}

CaseBlindMatches find_in_catalogue_ignoring_case(std::string_view name) {
  const TableSpelling spelling(name);
  Search search(Case::Blind);
  search.try_whole(spelling.text());
  search.try_prefixes(spelling.text());
  return search.found();
}

}  // namespace gfunits
