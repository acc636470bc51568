#include "plugin/annotate/comments/vocabulary.h"

#include <algorithm>
#include <array>

#include "plugin/annotate/comments/word_search.h"
#include "unitcore/catalogue.h"

namespace gfunits {
namespace {

using Kind = UnitWord::Kind;
using Confidence = UnitWord::Confidence;

struct Spelling {
  WordList written;
  const char* name;
  Confidence confidence = Confidence::Certain;
  Words cues = "";
};

constexpr Words kTimeCues =
    "time age period duration interval step rate lifetime decay delay length elapsed";
constexpr Words kElectricCues = "volt potential electr";
constexpr Words kMagneticCues = "magnet induction";

// Spellings that the catalogue lacks, and symbols that prose also uses for other things.
constexpr std::array<Spelling, 32> kSpellings = {{
    {"m", "m"},
    {"s", "s"},
    {"K", "K"},
    {"W", "W"},
    {"J", "J"},
    {"%", "%"},
    {"C", "degC"},
    {"oC Celcius celcius centigrade Centigrade", "degC"},
    {"oK", "K"},
    {"str ster", "sr", Confidence::NeedsContext},
    {"nM", "nanomolar"},
    {"uM µM μM", "micromolar"},
    {"mM", "millimolar"},
    {"g", "g", Confidence::InSquareBrackets, "mass weight ratio content"},
    {"d", "day", Confidence::InSquareBrackets, kTimeCues},
    {"day", "day"},
    {"h", "h", Confidence::InSquareBrackets, "time hour duration period"},
    {"min", "min", Confidence::InSquareBrackets, "time minute duration period interval"},
    {"ms", "ms", Confidence::InSquareBrackets, "time duration period interval"},
    {"N", "N", Confidence::InSquareBrackets, "force thrust drag lift tension load"},
    {"V", "V", Confidence::InSquareBrackets, kElectricCues},
    {"psi", "psi", Confidence::InSquareBrackets, "pressure stress"},
    {"w", "W", Confidence::NeedsContext},
    {"j", "J", Confidence::NeedsContext},
    {"k", "K", Confidence::NeedsContext},
    {"A", "A", Confidence::NeedsContext, "current amper"},
    {"T", "T", Confidence::NeedsContext, kMagneticCues},
    {"G", "G", Confidence::NeedsContext, kMagneticCues},
    {"H", "H", Confidence::NeedsContext, "inductance"},
    {"S", "S", Confidence::NeedsContext, "conductance admittance"},
    {"F", "F", Confidence::NeedsContext, "capacitance"},
    {"L l", "L", Confidence::NeedsContext, "volume liter litre"},
}};

// Symbols that are read in any case, because no other case of them is in use.
constexpr Words kCaseBlind =
    "kg km cm mm Pa hPa kPa mb mbar dbar sec mol kmol mmol umol ppm ppmv ppb ppbv psu degC degK "
    "degF deg_C deg_K Hz hr yr deg rad kJ kW";
// Among the many prefixed symbols, those in real use. The others are mostly names of variables.
constexpr WordList kPrefixed =
    "kg mg ug µg μg ng km cm mm um µm μm nm kmol mmol umol µmol μmol nmol pmol hPa kPa MPa GPa kJ "
    "MJ GJ kW MW GW mW kN MN kHz MHz GHz mbar dbar kbar keV MeV GeV kcal kWh MWh kpc Mpc kyr Myr "
    "Gyr "
    "mL ml mV kV mA kA nT mT µs μs uatm µatm μatm mrad msec usec kmole mmole umole mGal";
constexpr WordList kAmbiguousPrefixed = "Tg Pg Gg Mg Gt Mt kt dm us ns ps fs pm mS mN";
// Whole names that stand for something else at least as often.
constexpr WordList kAmbiguousNames =
    "in t u P pt qt St Ba Ma Ga Da Ci cd cc ka kn gm Mx Oe lm lx Wb rem turn";
constexpr WordList kWordsOfProse =
    "bar second foot mole molar month year hour minute week gray barn slug phot rev amp dyn cal "
    "gal kip kat mas stokes gauss maxwell newton dobson Dobson galileo rankine Rankine";
constexpr WordList kCertainSymbols = "Pa Hz eV ft hr yr mb au AU °C °K °F ‰";

constexpr WordList kSubstances =
    "c n p o2 o3 co co2 13co2 14co2 ch4 h2o h20 ch2o n2 n2o nh3 nh4 no3 so2 so4 po4 caco3 fe si "
    "chl chla salt water ice snow air soil leaf ground bio biomass photon photons electron "
    "electrons dry moist wet vapor vapour liquid root wood seawater carbon nitrogen dm of asl amsl "
    "agl msl";

// A single letter in a file that names its own dimensions, as in [L T-1 ~> m s-1].
std::optional<UnitWord> own_dimension(std::string_view word, const Dialect& dialect) {
  if (!dialect.has_own_dimensions || word.size() != 1) return std::nullopt;
  const bool is_defined = contains(dialect.defined_capitals, word);
  if (!is_defined && is_one_of(word[0], "ABab")) return UnitWord{{}, Kind::Placeholder};
  // These keep their meaning, as in [J kg-1 Q-1 ~> 1].
  if (!is_upper(word[0]) || (!is_defined && is_one_of(word[0], "JKNVW"))) return std::nullopt;
  return UnitWord{std::string(word), Kind::OwnDimension};
}

std::optional<UnitWord> from_catalogue(std::string_view word) {
  const std::optional<CatalogueMatch> match = find_in_catalogue(word);
  // Sv is the sverdrup to an oceanographer, and mK is often a metre times a kelvin.
  if (!match || word == "Sv") return std::nullopt;
  UnitWord found = {std::string(word)};
  if (match->prefix != nullptr) {
    const bool is_spelled_out = word.size() > 6;
    if (is_listed(word, kAmbiguousPrefixed)) {
      found.confidence = Confidence::NeedsContext;
    } else if (!is_spelled_out && !is_listed(word, kPrefixed)) {
      return std::nullopt;
    }
  } else if (is_listed(word, kAmbiguousNames)) {
    found.confidence = Confidence::NeedsContext;
  } else if (is_listed(word, kWordsOfProse) ||
             (word.size() < 3 && !is_listed(word, kCertainSymbols))) {
    found.confidence = Confidence::InSquareBrackets;
    found.cues = word == "bar" ? "pressure" : "time duration period";
  }
  return found;
}

std::optional<UnitWord> in_exact_case(std::string_view word) {
  for (const Spelling& spelling : kSpellings) {
    if (is_listed(word, spelling.written)) {
      return UnitWord{spelling.name, Kind::Catalogue, spelling.confidence, spelling.cues};
    }
  }
  return from_catalogue(word);
}

std::optional<UnitWord> in_any_case(std::string_view word) {
  // hR and yR are names of variables.
  if (word.size() == 2 && is_lower(word[0]) && is_upper(word[1])) return std::nullopt;
  const std::string lower = lower_case(word);
  // Before small letters, a capital M is mega, not milli.
  if (word[0] == 'M' && is_lower(word.back()) && (lower == "mb" || is_listed(lower, kPrefixed)))
    return std::nullopt;
  for (const std::string_view symbol : kCaseBlind) {
    if (symbol.size() == lower.size() && lower_case(symbol) == lower) return in_exact_case(symbol);
  }
  if (lower == "conc") return UnitWord{{}, Kind::Placeholder};
  if (lower == "ppt") return UnitWord{"ppt", Kind::PerThousand};
  if (is_listed(lower,
                "# num number count counts nondim molec molecules particles fraction frac")) {
    return UnitWord{{}, Kind::Count, Confidence::NeedsContext};
  }
  if (lower.size() < 4) return std::nullopt;
  if (std::optional<UnitWord> found = in_exact_case(lower)) return found;
  // A plural of a symbol: mmols.
  const std::string singular = lower.substr(0, lower.size() - 1);
  return lower.back() == 's' && measures_matter(singular) ? in_exact_case(singular) : std::nullopt;
}

// Whether the arrow stands between two units in brackets, as opposed to one in prose. The brackets
// may open on the line above, or close on the line below.
bool is_rescaling(std::string_view left, std::string_view right) {
  const size_t open = left.find_last_of("[(");
  const size_t close = right.find_first_of("])");
  const bool is_opened =
      open != std::string_view::npos && left.find_first_of("])", open) == std::string_view::npos;
  if (!is_opened && close >= right.find_first_of("[(")) return false;
  left.remove_prefix(is_opened ? open : 0);
  const bool is_square = byte_at(left, 0) == '[' || byte_at(right, close) == ']';
  right = right.substr(0, close);
  const auto is_capital = [](std::string_view word) {
    return word.size() == 1 && is_upper(word[0]);
  };
  const auto is_unit = [](std::string_view word) {
    return in_exact_case(word) || in_any_case(word);
  };
  if (is_square) return any_word(left, is_capital) || any_word(right, is_capital);
  return any_word(left, is_capital) && any_word(right, is_unit);
}

}  // namespace

void Dialect::learn(std::string_view comment) {
  for (size_t arrow = comment.find("~>"); arrow != std::string_view::npos;
       arrow = comment.find("~>", arrow + 1)) {
    const std::string_view left = trim_end(comment.substr(0, arrow));
    constexpr size_t kReach = 80;  // Bounds the work on a comment of any length.
    has_own_dimensions =
        has_own_dimensions || is_rescaling(left.substr(left.size() - std::min(left.size(), kReach)),
                                           comment.substr(arrow + 2, kReach));
    if (left.size() < 2 || !is_upper(left.back()) || !is_one_of(left[left.size() - 2], "[("))
      continue;
    const size_t start = skip_blanks(comment, arrow + 2);
    const std::string_view right =
        comment.substr(start, skip_while(comment, start, is_letter) - start);
    // [K ~> K] defines nothing, and [A ~> a] is a placeholder.
    const bool is_same_letter = right.size() == 1 && to_lower(right[0]) == to_lower(left.back());
    if (!is_same_letter && left.back() != 'A' && !is_one_of(left.back(), defined_capitals)) {
      defined_capitals += left.back();
    }
  }
}

std::optional<UnitWord> find_unit_word(std::string_view word, const Dialect& dialect,
                                       bool in_capitals) {
  if (std::optional<UnitWord> own = own_dimension(word, dialect)) return own;
  if (dialect.is_users_name && dialect.is_users_name(word)) {
    return UnitWord{std::string(word), Kind::UsersName, Confidence::InSquareBrackets};
  }
  if (in_capitals && word.size() == 1 && is_one_of(word[0], "MSG")) {
    return in_exact_case(lower_case(word));
  }
  const auto [entry, is_new] = dialect.cache.try_emplace(std::string(word));
  if (is_new) entry->second = in_exact_case(word);
  if (is_new && !entry->second) entry->second = in_any_case(word);
  return entry->second;
}

Unit meaning_of(const UnitWord& word) {
  if (word.kind == Kind::Count) return {};
  if (word.kind == Kind::PerThousand) return Unit(Scale(Rational(1, 1000)));
  const auto found = find_unit(word.name);
  if (found && word.kind == Kind::Catalogue) return found->unit;
  // To a directive L is the litre, so the dimension L gets a name that a directive can give it.
  return Unit::base(found ? word.name + "_dim" : word.name);
}

bool is_substance(std::string_view word) { return is_listed(lower_case(word), kSubstances); }

bool measures_matter(std::string_view name) {
  return is_listed(
      name, "g kg mg ug µg μg ng Tg Pg Gg Mg Gt mol mole moles kmol mmol umol µmol μmol nmol pmol");
}

}  // namespace gfunits
