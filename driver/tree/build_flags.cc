#include "driver/tree/build_flags.h"

#include <algorithm>
#include <deque>
#include <optional>

#include "driver/support/paths.h"
#include "driver/support/user_text.h"
#include "driver/tree/foreign_flags.h"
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
constexpr WordList kPluginOptions = "all comments file= ignore= no-allowance= pedantic rules= warn";
constexpr WordList kLanguages = "f77 f77-cpp-input f95 f95-cpp-input none";
// Their operand is the next word, which may look like a flag.
constexpr WordList kWithOperand =
    "-D -U -x -B -specs -wrapper -Xpreprocessor -Xassembler -Xlinker -Xflang -mllvm -o -MF -MT -MQ";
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
    const std::vector<std::string> inner =
        shell_words(text->substr(Lines(*text).byte_order_mark.size()));
    word = words.insert(words.erase(word), inner.begin(), inner.end());
  }
  return words;
}

// Of the flags for the preprocessor, only macros and what is to be included count.
void choose_for_preprocessor(const Flags& words, BuildFlags& flags) {
  for (size_t i = 0; i < words.size(); ++i) {
    const std::string& word = words[i];
    const bool has_operand =
        (precedes_path(word) || is_listed(word, "-D -U -MD -MMD -MF -MT -MQ")) &&
        i + 1 < words.size();
    const std::string flag = has_operand ? word + words[++i] : word;
    if (!precedes_path(flag) && (takes_path(flag) || starts_with_one_of(flag, "-D -U")) &&
        is_allowed(flag))
      flags.kept.push_back(flag);
    else if (!starts_with(flag, "-M"))
      flags.refused.push_back("-Wp," + flag);
  }
}

// The folders in which the MPI of a wrapper such as /opt/mpi/bin/mpif90 keeps its Fortran files.
// The wrapper could tell, but a program that a build names is never run.
void add_folders_of_mpi(const std::string& program, Flags& flags) {
  if (!starts_with(program, "/") || !starts_with(file_name_of(program), "mpi")) return;
  for (const char* place : {"../include", "../lib"}) {
    const std::string folder = resolve(place, folder_of(program));
    if (is_file(folder + "/mpif.h") || is_file(folder + "/mpi.mod")) flags.push_back("-I" + folder);
  }
}

}  // namespace

BuildFlags choose_build_flags(const std::vector<std::string>& command, const std::string& folder) {
  const std::deque<std::string> expanded = with_response_files(command, folder);
  const Flags words = in_gfortran_spelling({expanded.begin(), expanded.end()});
  BuildFlags flags;
  Flags for_preprocessor;
  for (size_t i = 0; i < words.size(); ++i) {
    const std::string& word = words[i];
    const bool has_operand = precedes_path(word) || is_listed(word, kWithOperand);
    if (has_operand && ++i == words.size()) break;
    const std::string operand = has_operand ? words[i] : "";
    const std::string as_written = has_operand ? word + ' ' + operand : word;
    if (precedes_path(word)) {
      flags.kept.insert(flags.kept.end(), {word, operand});
    } else if (word == "-Xpreprocessor") {
      for_preprocessor.push_back(operand);
    } else if (starts_with(word, "-Wp,")) {
      for (const std::string_view part : split(std::string_view(word).substr(4), ","))
        for_preprocessor.emplace_back(part);
    } else if (is_allowed(word + operand)) {
      flags.kept.push_back(word + operand);
    } else if (!is_own_plugin(word)) {
      (starts_with_one_of(word, kLoadingCode) ? flags.refused : flags.needless)
          .push_back(as_written);
    }
  }
  choose_for_preprocessor(for_preprocessor, flags);
  for (const std::string& word : flags.needless) add_folders_of_mpi(word, flags.kept);
  return flags;
}

}  // namespace gfunits::driver
