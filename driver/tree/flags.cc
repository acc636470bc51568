#include "driver/tree/flags.h"

#include <algorithm>
#include <cstdlib>

#include "driver/support/paths.h"
#include "driver/support/user_text.h"
#include "plugin/scan/characters.h"

namespace gfunits::driver {
namespace {

using Words = std::initializer_list<std::string_view>;

const Words kFixedSuffixes = {"f", "for", "ftn", "fpp", "f77"};
const Words kFreeSuffixes = {"f90", "f95", "f03", "f08", "f18"};
const Words kTakingPath = {"-I",         "-J",       "-isystem", "-iquote",
                           "-idirafter", "-include", "-imacros", "-fintrinsic-modules-path"};
constexpr std::string_view kUnitsFile = "-fplugin-arg-units-file=";
const Words kTakingOutput = {"-o", "-MF", "-MT", "-MQ"};

bool is_among(std::string_view word, Words words) {
  return std::find(words.begin(), words.end(), word) != words.end();
}

// The one of `starts` that the flag begins with, or nothing.
std::string_view start_of(std::string_view flag, Words starts) {
  for (const std::string_view start : starts)
    if (starts_with(flag, start)) return start;
  return {};
}

std::string suffix_of(const std::string& path) {
  const std::string name = file_name_of(path);
  return name.find('.') == std::string::npos ? "" : name.substr(name.rfind('.') + 1);
}

bool asks_for_preprocessing(const std::string& suffix) {
  return is_upper(byte_at(suffix, 0)) || suffix == "fpp";
}

// Whether a flag would write files, change which findings appear or the numbers of their lines, or
// load the plugin twice.
bool would_interfere(const std::string& flag) {
  return !start_of(flag, {"-M", "-o", "-Werror", "-fdump-", "-fdiagnostics-", "-save-temps",
                          "-fplugin-arg-units-report"})
              .empty() ||
         is_among(flag, {"-c", "-S", "-E", "-P", "-w"}) ||
         (starts_with(flag, "-fplugin=") && starts_with(file_name_of(flag.substr(9)), "units"));
}

}  // namespace

Flags portable_flags(const Flags& flags, const std::string& base) {
  Flags result;
  for (size_t i = 0; i < flags.size(); ++i) {
    const std::string& flag = flags[i];
    const std::string option(start_of(flag, kTakingPath));
    if (!option.empty()) {
      std::string path =
          flag == option && i + 1 < flags.size() ? flags[++i] : flag.substr(option.size());
      if (starts_with(option, "-f") && starts_with(path, "=")) path.erase(0, 1);
      result.insert(result.end(), {option == "-J" ? "-I" : option, resolve(path, base)});
    } else if (starts_with(flag, kUnitsFile)) {
      result.push_back(std::string(kUnitsFile) + resolve(flag.substr(kUnitsFile.size()), base));
    } else if (is_among(flag, kTakingOutput)) {
      ++i;
    } else if (!would_interfere(flag)) {
      result.push_back(flag);
    }
  }
  return result;
}

bool takes_path(const std::string& flag) { return !start_of(flag, kTakingPath).empty(); }

bool precedes_path(const std::string& flag) { return is_among(flag, kTakingPath); }

bool has_flag(const Flags& flags, std::string_view start) {
  return std::any_of(flags.begin(), flags.end(),
                     [&](const std::string& flag) { return starts_with(flag, start); });
}

bool has_fortran_suffix(const std::string& path) {
  const std::string suffix = lower_case(suffix_of(path));
  return is_among(suffix, kFixedSuffixes) || is_among(suffix, kFreeSuffixes);
}

Flags flags_for_suffix(const std::string& path) {
  const std::string suffix = suffix_of(path);
  const std::string lower = lower_case(suffix);
  const bool is_mixed = lower != suffix && std::any_of(suffix.begin(), suffix.end(), is_lower);
  if (!is_mixed && lower != "f77" && lower != "f18") return {};
  return {"-x", asks_for_preprocessing(suffix) ? "f95-cpp-input" : "f95",
          is_among(lower, kFixedSuffixes) ? "-ffixed-form" : "-ffree-form"};
}

ReadingOptions reading_options(const std::string& path, const Flags& flags) {
  ReadingOptions reading;
  Source& layout = reading.layout;
  const std::string suffix = suffix_of(path);
  if (is_among(lower_case(suffix), kFixedSuffixes)) layout.form = SourceForm::Fixed;
  reading.is_preprocessed = asks_for_preprocessing(suffix);
  int fixed_length = 72;
  for (size_t i = 0; i < flags.size(); ++i) {
    const std::string& flag = flags[i];
    if (flag == "-I" || flag == "-isystem" || flag == "-iquote")
      reading.include_folders.push_back(flags[++i]);
    if (flag == "-ffixed-form") layout.form = SourceForm::Fixed;
    if (flag == "-ffree-form") layout.form = SourceForm::Free;
    if (flag == "-fopenmp" || flag == "-fopenmp-simd") layout.openmp = true;
    if (flag == "-fd-lines-as-code") layout.d_lines = DLines::Code;
    if (flag == "-cpp" || flag == "-nocpp") {
      reading.is_preprocessed = flag == "-cpp";
      reading.forbids_preprocessing = flag == "-nocpp";
    }
    if (starts_with(flag, "-ffixed-line-length-"))
      fixed_length = std::atoi(flag.c_str() + flag.rfind('-') + 1);
  }
  if (layout.form == SourceForm::Fixed) layout.line_length = fixed_length;
  return reading;
}

}  // namespace gfunits::driver
