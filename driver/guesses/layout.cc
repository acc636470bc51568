#include "driver/guesses/layout.h"

#include <algorithm>

#include "plugin/model/word_lists.h"
#include "plugin/scan/characters.h"

namespace gfunits::driver {
namespace {

constexpr size_t kLabelWidth = 5;
constexpr size_t kFixedWidth = 72;
constexpr size_t kCardWidth = 80;

// The line without its comment, taken as fixed form. A `!` in a string only hides some evidence.
std::string_view fixed_code_of(std::string_view line) {
  if (is_one_of(byte_at(line, 0), "cC*#dD")) return {};
  return trim_end(line.substr(0, line.find('!')));
}

// No statement of free form begins so.
bool is_fixed_comment(std::string_view line) {
  if (byte_at(line, 0) == '*') return true;
  if (!is_one_of(byte_at(line, 0), "cC") || is_name_character(byte_at(line, 1))) return false;
  return !is_one_of(byte_at(line, skip_blanks(line, 1)), "=(%&:[,)+/");
}

bool continues_in_column_six(std::string_view code) {
  return code.size() > kLabelWidth && skip_blanks(code, 0) == kLabelWidth &&
         code[kLabelWidth] != '0';
}

// Code stands where fixed form has labels, or an ampersand continues a line by itself.
bool is_free_only(std::string_view code, std::string_view next_code) {
  const std::string_view margin = code.substr(0, std::min(code.find('\t'), kLabelWidth));
  return std::any_of(margin.begin(), margin.end(), is_letter) ||
         (!code.empty() && code.back() == '&' && code.size() <= kFixedWidth && !next_code.empty() &&
          !continues_in_column_six(next_code));
}

// What a punched card had beyond column 72, or the ampersand that makes a line fit both forms.
bool is_sequence_field(std::string_view code) {
  const std::string_view field = trim(code.substr(kFixedWidth));
  const auto is_plain = [](char c) { return is_name_character(c) || is_one_of(c, " ./-"); };
  return field == "&" || (code.size() <= kCardWidth && is_digit(field.back()) && field.size() > 3 &&
                          std::all_of(field.begin(), field.end(), is_plain));
}

struct Evidence {
  int for_free = 0;
  int for_fixed = 0;
  int continuations = 0;
  int debug_lines = 0;
  int long_lines = 0;
  int sequence_fields = 0;
};

Evidence weigh(const Lines& text) {
  Evidence evidence;
  const int count = static_cast<int>(text.lines.size());
  for (int number = 1; number <= count; ++number) {
    const std::string_view code = fixed_code_of(text.text(number));
    evidence.for_fixed += is_fixed_comment(text.text(number)) ? 1 : 0;
    evidence.for_free += is_free_only(code, fixed_code_of(text.text(number + 1))) ? 1 : 0;
    evidence.continuations += continues_in_column_six(code) ? 1 : 0;
    evidence.debug_lines += lower_case(text.text(number).substr(0, 2)) == "d " ? 1 : 0;
    if (code.size() > kFixedWidth)
      ++(is_sequence_field(code) ? evidence.sequence_fields : evidence.long_lines);
  }
  return evidence;
}

}  // namespace

bool has_preprocessor_lines(const Lines& text) {
  return std::any_of(text.lines.begin(), text.lines.end(), [](const Lines::Line& line) {
    return starts_with(line.text, "#") && is_letter(byte_at(line.text, skip_blanks(line.text, 1)));
  });
}

std::string tested_macros(const Lines& text) {
  constexpr size_t kMost = 4;
  std::vector<std::string> flags;
  for (int number = 1; number < static_cast<int>(text.lines.size()); ++number) {
    const std::string_view line = text.text(number);
    if (!starts_with(line, "#ifdef ") || flags.size() == kMost ||
        !starts_with(lower_case(trim(text.text(number + 1))), "use "))
      continue;
    const std::string_view name = trim(line.substr(line.find(' ')));
    const std::string flag =
        "-D" + std::string(name.substr(0, skip_while(name, 0, is_name_character)));
    if (std::count(flags.begin(), flags.end(), flag) == 0) flags.push_back(flag);
  }
  return join(flags, ", ");
}

bool uses_predefined_macro(std::string_view text) {
  for (size_t at = 0; (at = text.find("__", at)) != std::string_view::npos; at += 2) {
    const std::string_view before = text.substr(0, at).substr(text.rfind('\n', at) + 1);
    const std::string_view name = text.substr(at, skip_while(text, at, is_name_character) - at);
    if (before.find('!') == std::string_view::npos &&
        is_among(name, "__DATE__ __TIME__ __TIMESTAMP__ __FILE__ __LINE__ __VERSION__"))
      return true;
  }
  return false;
}

Flags guess_layout(const Lines& text, const std::string& path, const Flags& given) {
  const Evidence evidence = weigh(text);
  bool is_fixed = reading_options(path, given).layout.form == SourceForm::Fixed;
  Flags guessed;
  if (!has_flag(given, "-ffixed-form") && !has_flag(given, "-ffree-form") &&
      (is_fixed ? evidence.for_free > evidence.for_fixed
                : evidence.for_fixed > 0 && evidence.for_free == 0)) {
    is_fixed = !is_fixed;
    guessed.emplace_back(is_fixed ? "-ffixed-form" : "-ffree-form");
  }
  if (is_fixed && !has_flag(given, "-ffixed-line-length-") &&
      evidence.long_lines > evidence.sequence_fields)
    guessed.emplace_back("-ffixed-line-length-none");
  return guessed;
}

std::vector<Flags> other_layouts(const Lines& text, const std::string& path, const Flags& all,
                                 const Flags& guessed) {
  const Evidence evidence = weigh(text);
  const bool is_fixed = reading_options(path, all).layout.form == SourceForm::Fixed;
  std::vector<Flags> layouts;
  if (has_flag(guessed, "-ffixed-line-length-none")) {
    layouts.push_back({"-ffixed-line-length-72"});
  } else if (is_fixed && !has_flag(all, "-ffixed-line-length-") &&
             evidence.long_lines + evidence.sequence_fields > 0) {
    layouts.push_back({"-ffixed-line-length-none"});
  }
  const bool is_form_given = has_flag(all, "-ffixed-form") || has_flag(all, "-ffree-form");
  const bool fits_other_form =
      is_fixed ? evidence.for_free > 0 : evidence.for_free == 0 && evidence.continuations > 0;
  if (is_form_given
          ? has_flag(guessed, is_fixed ? "-ffixed-form" : "-ffree-form") && evidence.for_fixed > 0
          : fits_other_form)
    layouts.push_back({is_fixed ? "-ffree-form" : "-ffixed-form"});
  if (is_fixed && evidence.debug_lines > 0 && !has_flag(all, "-fd-lines"))
    layouts.push_back({"-fd-lines-as-comments"});
  return layouts;
}

}  // namespace gfunits::driver
