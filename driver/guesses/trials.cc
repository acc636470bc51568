#include "driver/guesses/trials.h"

#include <algorithm>

#include "driver/guesses/layout.h"
#include "plugin/model/word_lists.h"

namespace gfunits::driver {
namespace {

// gfortran names these, up to any `=`, in the errors that they cure.
constexpr std::string_view kNamedFlags =
    "-fallow-invalid-boz -fallow-leading-underscore -fcoarray=single -fcray-pointer -fdec "
    "-fdollar-ok -fmax-array-constructor=10000000 -fno-range-check";

bool says(const std::string& errors, std::string_view words) {
  return errors.find(words) != std::string::npos;
}

void erase_last(Flags& flags, const std::string& flag) {
  const auto found = std::find(flags.rbegin(), flags.rend(), flag);
  if (found != flags.rend()) flags.erase(std::next(found).base());
}

std::string opposite_of(const std::string& flag) {
  if (flag == "-ffree-form") return "-ffixed-form";
  if (flag == "-ffixed-form") return "-ffree-form";
  return flag == "-ffixed-line-length-72" ? "-ffixed-line-length-none" : "";
}

}  // namespace

void add_guess(SourceFile& file, const Flags& flags) {
  for (const std::string& flag : flags) {
    const std::string opposite = opposite_of(flag);
    if (!opposite.empty() && has_flag(file.guessed_flags, opposite)) {
      remove_guess(file, {opposite});
    } else {
      file.flags.push_back(flag);
      file.guessed_flags.push_back(flag);
    }
  }
}

void remove_guess(SourceFile& file, const Flags& flags) {
  for (const std::string& flag : flags) {
    erase_last(file.flags, flag);
    erase_last(file.guessed_flags, flag);
  }
}

std::vector<Flags> flags_to_try(const SourceFile& file, const std::string& errors,
                                bool lacks_something) {
  std::vector<Flags> trials;
  for (const std::string_view flag : split(kNamedFlags, ' '))
    if (says(errors, flag.substr(0, flag.find('='))) && !has_flag(file.flags, flag))
      trials.push_back({std::string(flag)});
  // The analysis itself never compares the calls of an external procedure, but a compilation does.
  if (says(errors, "Error: ") && says(errors, "mismatch") && !has_flag(file.flags, "-std="))
    trials.push_back({"-std=legacy"});
  for (Flags& layout : other_layouts(Lines(file.text), file.path, file.flags, file.guessed_flags))
    trials.push_back(std::move(layout));
  if (!lacks_something && !has_flag(file.flags, "-fdec")) trials.push_back({"-fdec"});
  return trials;
}

bool sets_real_kinds(const SourceFile& file) {
  return has_flag(file.flags, "-fdefault-real-") || has_flag(file.flags, "-freal-");
}

bool may_need_wide_reals(const SourceFile& file, const std::string& errors) {
  if (sets_real_kinds(file)) return false;
  return says(errors, "REAL(4)") || says(errors, "COMPLEX(4)") || says(errors, "Ambiguous") ||
         says(errors, "specific") || says(errors, " kind");
}

}  // namespace gfunits::driver
