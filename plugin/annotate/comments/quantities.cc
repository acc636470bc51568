#include "plugin/annotate/comments/quantities.h"

#include <algorithm>
#include <array>

#include "plugin/annotate/comments/word_search.h"

namespace gfunits {
namespace {

struct Quantity {
  Words stems;
  WordList symbols = {};  // Of one letter.
};

constexpr std::array<Quantity, 15> kQuantities = {{
    {"length height depth thick distanc radius radii diamet width altitud elevat spacing "
     "displacem position size rough waveleng",
     "m"},
    {"time period duration interval", "s h d"},
    {"temperat", "K k C"},
    {"mass weight", "g"},
    {"energy heat enthalp", "J"},
    {"power", "W"},
    {"force thrust tension", "N"},
    {"pressure stress"},
    {"speed veloc"},
    {"accelerat"},
    {"densit"},
    {"area"},
    {"volume"},
    {"angle latitud longitud azimuth"},
    {"humidit salinit concentrat"},
}};

}  // namespace

Quantities quantities_in(std::string_view prose) {
  Quantities found = 0;
  for (size_t index = 0; index < kQuantities.size(); ++index) {
    if (mentions_stem(prose, kQuantities[index].stems)) found |= 1U << index;
  }
  return found;
}

std::string_view first_phrase(std::string_view prose) {
  for (const std::string_view word : words_in(prose)) {
    if (is_listed(word, "of at in on to for from with by between above below before after over"))
      return prose.substr(0, word.data() - prose.data());
  }
  return prose;
}

bool names_quantity_of(std::string_view symbol, std::string_view prose) {
  if (is_listed(symbol, "K k C")) return describes_temperature(prose);
  return std::any_of(kQuantities.begin(), kQuantities.end(), [&](const Quantity& quantity) {
    return is_listed(symbol, quantity.symbols) && mentions_stem(prose, quantity.stems);
  });
}

bool describes_temperature(std::string_view prose) {
  const bool is_named = mentions_stem(prose, "temperat dewp freezing melting") ||
                        mentions(prose, "sst dew") ||
                        (mentions(prose, "temp") && !mentions_stem(prose, "array var stor work"));
  return is_named && !mentions_stem(prose, "gradient tendenc flux rate deriv varianc covar index");
}

}  // namespace gfunits
