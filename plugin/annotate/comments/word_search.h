// Searches for words in the prose of comments.
#pragma once

#include <algorithm>
#include <string_view>
#include <vector>

#include "plugin/scan/characters.h"
#include "unitcore/catalogue_data.h"

namespace gfunits {

// Words with one blank between them.
using WordList = std::string_view;

inline bool contains(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

inline bool is_listed(std::string_view word, WordList list) {
  if (word.empty()) return false;
  for (size_t at = list.find(word); at != WordList::npos; at = list.find(word, at + 1)) {
    const size_t end = at + word.size();
    if ((at == 0 || list[at - 1] == ' ') && (end == list.size() || list[end] == ' '))
      return !contains(word, " ");
  }
  return false;
}

inline bool has_item(const std::vector<std::string_view>& items, std::string_view item) {
  return std::find(items.begin(), items.end(), item) != items.end();
}

// Whether any run of letters in the text passes the test.
template <typename Test>
bool any_word(std::string_view text, Test test) {
  for (size_t at = 0; at < text.size(); ++at) {
    const size_t start = at;
    while (at < text.size() && is_letter(text[at])) ++at;
    if (at > start && test(text.substr(start, at - start))) return true;
  }
  return false;
}

inline std::vector<std::string_view> words_in(std::string_view text) {
  std::vector<std::string_view> words;
  any_word(text, [&](std::string_view word) { return words.push_back(word), false; });
  return words;
}

// Whether a word of the prose is in the list, in exact case.
inline bool mentions(std::string_view prose, WordList list) {
  return any_word(prose, [&](std::string_view word) { return is_listed(word, list); });
}

// Whether a word of the prose begins with the stem: "temp" finds "temperatures".
inline bool has_stem(std::string_view prose, std::string_view stem) {
  for (size_t at = prose.find(stem); at != std::string_view::npos; at = prose.find(stem, at + 1))
    if (!is_letter(byte_at(prose, at - 1))) return true;
  return false;
}

inline bool mentions_stem(std::string_view prose, Words stems) {
  for (const std::string_view stem : stems) {
    if (has_stem(prose, stem)) return true;
  }
  return false;
}

// The blank-delimited word that ends before the offset, which moves to its start.
inline std::string_view word_before(std::string_view text, size_t& offset) {
  const std::string_view before = trim_end(text.substr(0, offset));
  offset = before.size();
  while (offset > 0 && before[offset - 1] != ' ' && before[offset - 1] != '\t') --offset;
  return before.substr(offset);
}

// The parts between separators, without blanks around them.
inline std::vector<std::string_view> split(std::string_view text, std::string_view separator) {
  std::vector<std::string_view> parts;
  for (size_t at = text.find(separator); at != std::string_view::npos; at = text.find(separator)) {
    parts.push_back(trim(text.substr(0, at)));
    text.remove_prefix(at + separator.size());
  }
  parts.push_back(trim(text));
  return parts;
}

}  // namespace gfunits
