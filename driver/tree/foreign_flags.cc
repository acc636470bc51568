#include "driver/tree/foreign_flags.h"

#include <algorithm>
#include <array>
#include <optional>

#include "driver/support/user_text.h"
#include "plugin/annotate/comments/word_search.h"

namespace gfunits::driver {
namespace {

using Flags = std::vector<std::string>;

// A `*` at the end of a spelling stands for any text, which goes where the result has one.
struct Translation {
  WordList spellings;
  WordList result;
};

// These take the next word as their operand. The table has the two joined.
constexpr WordList kWithOperand =
    "-module -module-dir -mdir -real-size -integer-size -extend-source -extend_source -f -s -e -h "
    "-N";

// Of Intel, NVIDIA, Flang, NAG, Cray and IBM. The first row that matches counts.
constexpr std::array kTranslations = {
    Translation{"-r8 -Mr8 -autodouble -double -real-size64 -sreal64 -qrealsize=8 -qautodbl=dbl4",
                "-fdefault-real-8 -fdefault-double-8"},
    Translation{"-i8 -Mi8 -integer-size64 -sinteger64 -qintsize=8", "-fdefault-integer-8"},
    Translation{"-sdefault64", "-fdefault-real-8 -fdefault-double-8 -fdefault-integer-8"},
    Translation{"-fpp -Mpreprocess -eZ -eT -eF -qpreprocess -qsuffix=cpp=*", "-cpp"},
    Translation{"-nofpp -qnopreprocess", "-nocpp"},
    Translation{"-free -FR -nofixed -Mfree -Mfreeform -Mnofixed -ffree -qfree -qfree=*",
                "-ffree-form"},
    Translation{"-fixed -FI -nofree -Mfixed -Mnofree -Mnofreeform -ffixed -qfixed", "-ffixed-form"},
    Translation{"-qfixed=*", "-ffixed-form -ffixed-line-length-*"},
    Translation{"-72 -N72 -extend-source72 -extend_source72", "-ffixed-line-length-72"},
    Translation{"-80 -N80 -extend-source80 -extend_source80", "-ffixed-line-length-80"},
    Translation{"-132 -N132 -Mextend -extend-source -extend_source -extend-source132 "
                "-extend_source132",
                "-ffixed-line-length-132"},
    Translation{"-N255 -N1023", "-ffixed-line-length-none"},
    Translation{"-ffixed-line-length=*", "-ffixed-line-length-*"},
    Translation{"-fopenmp-simd -qopenmp-simd", "-fopenmp-simd"},
    Translation{"-qopenmp -fiopenmp -openmp -mp -mp=* -homp -qsmp=omp -fopenmp=*", "-fopenmp"},
    Translation{"-acc -acc=* -hacc", "-fopenacc"},
    Translation{"-d-lines -Mdlines -qdlines", "-fd-lines-as-code"},
    Translation{"-module-dir* -module* -mdir* -qmoddir=*", "-I*"},
    Translation{"-WF,*", "-Wp,*"},
    // These would be taken for flags of gfortran's that begin alike.
    Translation{"-fopenmp-* -fimplicit-none-* -Bstatic* -Bdynamic", ""},
};

// The text that `*` stands for, if the word has one of the spellings.
std::optional<std::string> match(const std::string& word, WordList spellings) {
  for (const std::string_view spelling : split(spellings, " ")) {
    const std::string_view start = spelling.substr(0, spelling.find('*'));
    if (start == spelling ? word == spelling : starts_with(word, start) && word != start)
      return word.substr(start.size());
  }
  return std::nullopt;
}

std::optional<Flags> translate(const std::string& word) {
  // Most words of a large build are of these kinds.
  if (!starts_with(word, "-") || is_one_of(byte_at(word, 1), "DIO")) return std::nullopt;
  for (const Translation& translation : kTranslations) {
    const std::optional<std::string> rest = match(word, translation.spellings);
    if (!rest) continue;
    Flags flags;
    for (const std::string_view flag : split(translation.result, " "))
      if (!flag.empty()) flags.push_back(replace_all(std::string(flag), "*", *rest));
    return flags;
  }
  return std::nullopt;
}

}  // namespace

Flags in_gfortran_spelling(const Flags& words) {
  Flags result;
  for (size_t i = 0; i < words.size(); ++i) {
    const bool may_have_operand = is_listed(words[i], kWithOperand) && i + 1 < words.size() &&
                                  !starts_with(words[i + 1], "-");
    std::optional<Flags> flags =
        may_have_operand ? translate(words[i] + words[i + 1]) : std::nullopt;
    if (flags)
      ++i;
    else
      flags = translate(words[i]).value_or(Flags{words[i]});
    result.insert(result.end(), flags->begin(), flags->end());
  }
  return result;
}

}  // namespace gfunits::driver
