// Reads the unit of a directive, and resolves its names in a scope (D5 to D8, T1, V1).
#pragma once

#include <functional>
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
  // The value of an integer named constant, for a repeat count.
  using ConstantLookup = std::function<std::optional<long>(const Scope*, std::string_view)>;

  UnitReader(Aliases& aliases, const NativeUnitLookup& native_unit, UnitTable& units,
             ConstantLookup constant = {})
      : aliases_(aliases),
        native_unit_(native_unit),
        units_(units),
        constant_(std::move(constant)) {}

  // The places of the result and of its bindings are left unset.
  std::variant<StatedUnit, UnitFault> read(const Scope* scope, std::string_view text);

 private:
  [[nodiscard]] std::optional<UnitId> find_native(const Scope* scope, std::string_view name) const;
  bool is_known(const Scope* scope, std::string_view name);
  std::optional<UnitFault> read_bindings(const Scope* scope, std::string_view text,
                                         StatedUnit& object);
  std::optional<UnitFault> read_unit(const Scope* scope, std::string_view text, StatedUnit& stated);
  std::optional<UnitFault> add_factor(const Scope* scope, std::string_view name,
                                      const Rational& exponent, UnitExpression& product);
  std::optional<UnitFault> add_list(const Scope* scope, std::string_view list,
                                    const Rational& exponent, UnitExpression& product);
  std::optional<UnitFault> add_item(const Scope* scope, std::string_view item,
                                    std::vector<UnitRun>& runs);
  // Takes the `3*` off an item of a list.
  std::optional<long> take_count(const Scope* scope, std::string_view& item);

  Aliases& aliases_;
  const NativeUnitLookup& native_unit_;
  UnitTable& units_;
  ConstantLookup constant_;
  int depth_ = 0;  // Of the list that is being read.
};

}  // namespace gfunits
