// After its first line, the text has sections with an empty line between them. The first three list
// the intrinsic operators, the defined operators and the generic names, each with the numbers of
// its specifics: `(('name' 'module' 2 3) ...)`. A later one has a record for each number.
#include "plugin/facts/module_symbols.h"

#include <algorithm>
#include <cctype>
#include <map>

namespace gfunits {
namespace {

constexpr std::string_view kDigits = "0123456789";

// For each number of a specific, the indexes of the generics that have it.
using Holders = std::multimap<std::string_view, size_t>;

std::string as_module(std::string_view written) {
  if (written.empty() || std::isalpha(static_cast<unsigned char>(written.front())) == 0 ||
      written.find('/') != std::string_view::npos)
    return "";
  std::string module(written);
  std::replace(module.begin(), module.end(), '.', '@');
  return module;
}

void read_list(std::string_view section, bool has_names, std::vector<StoredGeneric>& generics,
               Holders& holders) {
  std::vector<std::string_view> words;  // Those in quotes since the last parenthesis.
  bool has_begun = false;
  for (size_t at = 0; at < section.size(); ++at) {
    if (section[at] == '(') {
      words.clear();
      has_begun = false;
    } else if (section[at] == '\'') {
      const size_t end = std::min(section.find('\'', at + 1), section.size());
      words.push_back(section.substr(at + 1, end - at - 1));
      at = end;
    } else if (kDigits.find(section[at]) != std::string_view::npos) {
      if (!has_begun) generics.emplace_back();
      if (!has_begun && has_names && words.size() == 2)
        generics.back() = {std::string(words[0]), as_module(words[1]), {}};
      has_begun = true;
      const size_t end = std::min(section.find_first_not_of(kDigits, at), section.size());
      holders.emplace(section.substr(at, end - at), generics.size() - 1);
      at = end - 1;
    }
  }
}

// Removes from `text` what precedes the separator, and that too.
std::string_view take_before(std::string_view separator, std::string_view& text) {
  const std::string_view taken = text.substr(0, text.find(separator));
  text.remove_prefix(std::min(text.size(), taken.size() + separator.size()));
  return taken;
}

}  // namespace

std::optional<SymbolRecord> read_symbol_record(std::string_view text) {
  if (text.substr(0, 1) == "(") text.remove_prefix(1);
  const std::string_view number = text.substr(0, text.find_first_not_of(kDigits));
  if (number.empty()) return std::nullopt;
  text.remove_prefix(number.size());
  std::string_view name;
  std::string_view module;
  for (std::string_view* field : {&name, &module}) {
    if (text.substr(0, 2) != " '" && text.substr(0, 2) != "\n'") return std::nullopt;
    const size_t end = text.find('\'', 2);
    if (end == std::string_view::npos) return std::nullopt;
    *field = text.substr(2, end - 2);
    text.remove_prefix(end + 1);
  }
  return SymbolRecord{number, name, as_module(module)};
}

std::vector<StoredGeneric> generics_in(std::string_view text) {
  std::vector<StoredGeneric> generics;
  Holders holders;
  take_before("\n", text);
  for (const bool has_names : {false, false, true})
    read_list(take_before("\n\n", text), has_names, generics, holders);
  for (; !text.empty() && !holders.empty(); take_before("\n", text)) {
    const std::optional<SymbolRecord> record = read_symbol_record(text);
    if (!record) continue;
    const auto [first, last] = holders.equal_range(record->number);
    for (auto at = first; at != last; ++at)
      generics[at->second].specifics.insert(record->module + "::" + std::string(record->name));
    holders.erase(first, last);
  }
  return generics;
}

}  // namespace gfunits
