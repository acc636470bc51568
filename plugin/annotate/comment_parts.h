// The mark and the text of a comment, and the places of stretches of it.
#pragma once

#include <string_view>

#include "plugin/scan/characters.h"
#include "plugin/scan/pasted_text.h"
#include "plugin/scan/statement.h"

namespace gfunits {

// The byte after the `!` (or the `C` of fixed form) when it is one of `=`, `!`, `<`, `>`; else NUL.
inline char comment_prefix(const Comment& comment) {
  const char prefix = byte_at(comment.text, 1);
  return is_one_of(prefix, "=!<>") ? prefix : '\0';
}

// What follows the mark and that prefix.
inline std::string_view comment_body(const Comment& comment) {
  return comment.text.substr(comment_prefix(comment) == '\0' ? 1 : 2);
}

// `part` must be a view into the comment's text.
inline Span span_in(const Comment& comment, std::string_view part) {
  const auto position = [&](size_t offset) {
    if (comment.text.data() != comment.written.data()) {
      offset = written_offset(comment.written, offset);
    }
    return Position{comment.span.begin.line, comment.span.begin.column + static_cast<int>(offset)};
  };
  const size_t begin = part.data() - comment.text.data();
  return {position(begin), position(begin + part.size())};
}

}  // namespace gfunits
