// The key of a native unit: "module::name", or "unit::procedure/name" further inside.
#pragma once

#include <string>

namespace gfunits {

// The name at the end of a key, and what comes before that.
inline std::string name_in_key(const std::string& key) {
  return key.substr(key.find_last_of(":/") + 1);
}
inline std::string scope_in_key(const std::string& key) {
  return key.substr(0, key.find_last_of(":/") + 1);
}

// "survey::meter" is of survey, and "main::step/meter" of step.
inline std::string owner_in_key(const std::string& key) {
  const std::string scope = scope_in_key(key);
  return name_in_key(scope.substr(0, scope.find_last_not_of(":/") + 1));
}

}  // namespace gfunits
