#include "driver/tree/build_flags.h"

#include <algorithm>
#include <deque>
#include <optional>

#include "driver/support/paths.h"
#include "driver/support/user_text.h"
#include "plugin/annotate/comments/word_search.h"
#include "plugin/system/file.h"

namespace gfunits::driver {
namespace {

// The starts of flags, after their `-f` or `-fno-`.
constexpr WordList kDialect =
    "all-intrinsics allow- align-commons automatic backslash coarray= cray-pointer d-lines-as- dec "
    "default- dollar-ok f2c fixed- free- implicit-none integer-4- "
    "leading-underscore max-array-constructor= max-errors= max-identifier-length= module-private "
    "openacc openmp "
    "pack-derived pad-source pre-include= range-check real-4- real-8- recursive second-underscore "
    "short-enums sign-zero underscoring unsigned";
constexpr WordList kPluginOptions = "all comments ignore= no-allowance= pedantic rules= warn";
constexpr WordList kLanguages = "f77 f77-cpp-input f95 f95-cpp-input none";
// Their operand is the next word, which may look like a flag.
constexpr WordList kWithOperand =
    "-D -U -x -B -specs -wrapper -Xpreprocessor -Xassembler -Xlinker -o -MF -MT -MQ";
constexpr WordList kLoadingCode = "-fplugin -iplugindir -B -specs --specs -wrapper @";
constexpr std::string_view kPluginOption = "-fplugin-arg-units-";
constexpr int kMostResponseFiles = 100;  // One may name itself.

bool starts_with_one_of(std::string_view text, WordList starts) {
  const std::vector<std::string_view> all = split(starts, " ");
  return std::any_of(all.begin(), all.end(), [&](auto start) { return starts_with(text, start); });
}

bool is_allowed(const std::string& flag) {
  // gfortran hands the macro to its front end as a word of its own, where `@` would name a file.
  if (starts_with_one_of(flag, "-D -U")) return is_name_character(byte_at(flag, 2));
  if (starts_with(flag, "-x")) return is_listed(flag.substr(2), kLanguages);
  if (starts_with(flag, kPluginOption))
    return starts_with_one_of(flag.substr(kPluginOption.size()), kPluginOptions);
  if (starts_with(flag, "-f") &&
      starts_with_one_of(flag.substr(starts_with(flag, "-fno-") ? 5 : 2), kDialect))
    return true;
  return takes_path(flag) || starts_with(flag, "-std=") || is_listed(flag, "-cpp -nocpp");
}

// The command loads this plugin itself.
bool is_own_plugin(const std::string& flag) {
  return starts_with(flag, kPluginOption) ||
         (starts_with(flag, "-fplugin=") && starts_with(file_name_of(flag.substr(9)), "units"));
}

std::deque<std::string> with_response_files(const std::vector<std::string>& command,
                                            const std::string& folder) {
  std::deque<std::string> words(command.begin(), command.end());
  int files_read = 0;
  for (auto word = words.begin(); word != words.end();) {
    const bool names_file = starts_with(*word, "@") && ++files_read <= kMostResponseFiles;
    const auto text = names_file ? read_file(resolve(word->substr(1), folder)) : std::nullopt;
    if (!text) {
      ++word;
      continue;
    }
    const std::vector<std::string> inner = shell_words(*text);
    word = words.insert(words.erase(word), inner.begin(), inner.end());
  }
  return words;
}

// Of the flags for the preprocessor, only macros and folders count.
void choose_for_preprocessor(const std::string& flag, std::string_view list, BuildFlags& flags) {
  bool is_refused = false;
  for (const std::string_view part : split(list, ",")) {
    if (part.size() > 2 && starts_with_one_of(part, "-D -U -I") && is_allowed(std::string(part)))
      flags.kept.emplace_back(part);
    else
      is_refused = true;
  }
  if (is_refused && !starts_with(list, "-M")) flags.refused.push_back(flag);
}

}  // namespace

BuildFlags choose_build_flags(const std::vector<std::string>& command, const std::string& folder) {
  const std::deque<std::string> words = with_response_files(command, folder);
  BuildFlags flags;
  for (size_t i = 1; i < words.size(); ++i) {
    const std::string& word = words[i];
    const bool has_operand = precedes_path(word) || is_listed(word, kWithOperand);
    if (has_operand && ++i == words.size()) break;
    const std::string operand = has_operand ? words[i] : "";
    const std::string as_written = has_operand ? word + ' ' + operand : word;
    if (precedes_path(word)) {
      flags.kept.insert(flags.kept.end(), {word, operand});
    } else if (word == "-Xpreprocessor" || starts_with(word, "-Wp,")) {
      choose_for_preprocessor(as_written, has_operand ? operand : word.substr(4), flags);
    } else if (is_allowed(word + operand)) {
      flags.kept.push_back(word + operand);
    } else if (starts_with_one_of(word, kLoadingCode) && !is_own_plugin(word)) {
      flags.refused.push_back(as_written);
    }
  }
  return flags;
}

}  // namespace gfunits::driver
