// Reads the unit of a directive, and resolves its names in a scope (D5 to D8).
#pragma once

#include <string>
#include <string_view>
#include <variant>

#include "plugin/annotate/aliases.h"
#include "plugin/annotate/annotate.h"

namespace gfunits {

struct UnitFault {
  std::string reason;
  std::string_view where;  // In the text read.
  bool is_syntax = true;   // Else the text parses, and its meaning is at fault.
};

class UnitReader {
 public:
  UnitReader(Aliases& aliases, const NativeUnitLookup& native_unit, UnitTable& units)
      : aliases_(aliases), native_unit_(native_unit), units_(units) {}

  // The place of the result is left unset.
  std::variant<StatedUnit, UnitFault> read(const Scope* scope, std::string_view text);

 private:
  [[nodiscard]] std::optional<UnitId> find_native(const Scope* scope, std::string_view name) const;
  std::optional<UnitFault> add_factor(const Scope* scope, std::string_view name,
                                      const Rational& exponent, UnitExpression& product);

  Aliases& aliases_;
  const NativeUnitLookup& native_unit_;
  UnitTable& units_;
};

}  // namespace gfunits
