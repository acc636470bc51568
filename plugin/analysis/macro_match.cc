#include "plugin/analysis/macro_match.h"

#include <algorithm>
#include <string>

#include "plugin/scan/characters.h"

namespace gfunits {
namespace {

constexpr size_t kNowhere = std::string_view::npos;

bool is_word_character(char c) { return is_letter(c) || is_digit(c) || c == '_'; }

// The end of the piece that begins at `at`: a word, a quotation, a C comment or one other byte.
size_t end_of_piece(std::string_view line, size_t at) {
  const char first = line[at];
  if (is_letter(first) || first == '_') return skip_while(line, at, is_word_character);
  const bool is_c_comment = has_word_at(line, at, "/*");
  if (!is_c_comment && !is_one_of(first, "'\"")) return at + 1;
  const std::string_view close = is_c_comment ? "*/" : line.substr(at, 1);
  const size_t end = line.find(close, at + close.size());
  return end == kNowhere ? line.size() : end + close.size();
}

// The end of the arguments of a macro whose name ends at `at`.
size_t end_of_arguments(std::string_view line, size_t at) {
  size_t next = skip_blanks(line, at);
  if (byte_at(line, next) != '(') return at;
  for (int depth = 0; next < line.size(); next = end_of_piece(line, next)) {
    depth += static_cast<int>(line[next] == '(') - static_cast<int>(line[next] == ')');
    if (depth == 0) return next + 1;
  }
  return at;
}

std::string without_blanks(std::string_view text) {
  std::string result(text);
  result.erase(std::remove_if(result.begin(), result.end(), is_blank), result.end());
  return result;
}

// Whether the text consists of these parts in order, with anything between them.
bool consists_of(std::string_view text, const std::vector<std::string>& parts) {
  if (parts.size() == 1) return text == parts.front();
  if (text.substr(0, parts.front().size()) != parts.front()) return false;
  size_t at = parts.front().size();
  for (size_t index = 1; index + 1 < parts.size(); ++index) {
    at = text.find(parts[index], at);
    if (at == kNowhere) return false;
    at += parts[index].size();
  }
  const std::string& last = parts.back();
  return text.size() - at >= last.size() && text.substr(text.size() - last.size()) == last;
}

}  // namespace

void MacroMatch::add_input(const std::vector<std::string_view>& lines) {
  for (const std::string_view line : lines) {
    if (byte_at(line, 0) != '#') continue;
    const size_t keyword = skip_blanks(line, 1);
    if (!has_word_at(line, keyword, "define") && !has_word_at(line, keyword, "undef")) continue;
    const size_t name = skip_blanks(line, skip_while(line, keyword, is_letter));
    defined_.insert(line.substr(name, skip_while(line, name, is_word_character) - name));
  }
}

bool MacroMatch::may_be_macro(std::string_view word) {
  if (!surviving_) {
    surviving_.emplace();
    for (const std::string_view line : output_) {
      for (size_t at = 0, end = 0; at < line.size() && line[0] != '#'; at = end) {
        end = end_of_piece(line, at);
        // The preprocessor may leave the letters of a number alone, as in `2m`.
        if (is_letter(line[at]) && !is_one_of(byte_at(line, at - 1), "0123456789.$"))
          surviving_->insert(line.substr(at, end - at));
      }
    }
  }
  return defined_.count(word) != 0 || surviving_->count(word) == 0;
}

bool MacroMatch::can_become(std::string_view written, std::string_view preprocessed) {
  if (std::count(written.begin(), written.end(), '!') !=
      std::count(preprocessed.begin(), preprocessed.end(), '!')) {
    return false;
  }
  std::vector<std::string> kept(1);  // The text before, between and after the macros.
  for (size_t at = 0, end = 0; at < written.size(); at = end) {
    end = end_of_piece(written, at);
    const std::string_view piece = written.substr(at, end - at);
    if ((is_letter(piece[0]) || piece[0] == '_') && may_be_macro(piece)) {
      end = end_of_arguments(written, end);
      kept.emplace_back();
    } else if (!has_word_at(piece, 0, "/*")) {
      kept.back() += without_blanks(piece);
    }
  }
  return consists_of(without_blanks(preprocessed), kept);
}

}  // namespace gfunits
