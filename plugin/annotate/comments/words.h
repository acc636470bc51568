// Tests on the words of prose. A list is words in lower case with one blank between them.
#pragma once

#include <string_view>
#include <vector>

#include "plugin/scan/characters.h"
#include "unitcore/catalogue_data.h"

namespace gfunits {

inline bool is_listed(std::string_view word, Words list) {
  for (const std::string_view listed : list) {
    if (word == listed) return true;
  }
  return false;
}

// The runs of letters in the text.
inline std::vector<std::string_view> words_in(std::string_view text) {
  std::vector<std::string_view> words;
  for (size_t at = 0; at < text.size(); ++at) {
    const size_t end = skip_while(text, at, is_letter);
    if (end > at) words.push_back(text.substr(at, end - at));
    at = end;
  }
  return words;
}

// Whether a word of `prose`, which is in lower case, is in the list.
inline bool mentions(std::string_view prose, Words list) {
  for (const std::string_view word : words_in(prose)) {
    if (is_listed(word, list)) return true;
  }
  return false;
}

// Likewise, but the word may go on: "temp" finds "temperatures".
inline bool mentions_stem(std::string_view prose, Words stems) {
  for (const std::string_view word : words_in(prose)) {
    for (const std::string_view stem : stems) {
      if (word.substr(0, stem.size()) == stem) return true;
    }
  }
  return false;
}

inline bool contains(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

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
