#include "plugin/annotate/unit_reader.h"

#include "plugin/scan/characters.h"
#include "unitcore/catalogue.h"

namespace gfunits {
namespace {

bool is_any(std::string_view text) { return text.size() == 3 && has_word_at(text, 0, "any"); }

}  // namespace

std::variant<StatedUnit, UnitFault> UnitReader::read(const Scope* scope, std::string_view text) {
  StatedUnit stated;
  stated.text = text;
  const Alias* whole = aliases_.find(scope, text);
  stated.is_any = whole != nullptr ? whole->is_any : is_any(text);
  if (stated.is_any) return stated;

  const auto is_known = [&](std::string_view name) {
    return aliases_.find(scope, name) != nullptr || find_native(scope, name) ||
           find_in_catalogue(name);
  };
  const WrittenUnit written = parse_unit_syntax(text, is_known);
  if (!written.ok()) return UnitFault{describe(written.fault), text.substr(written.fault_offset)};
  for (const WrittenFactor& factor : written) {
    const Rational exponent = to_rational(factor.exponent);
    if (factor.is_variable()) {
      stated.unit.variables.push_back({std::string(factor.name), exponent});
    } else if (auto fault = add_factor(scope, factor.name, exponent, stated.unit)) {
      return *fault;
    }
  }
  return stated;
}

std::optional<UnitId> UnitReader::find_native(const Scope* scope, std::string_view name) const {
  return scope != nullptr && native_unit_ ? native_unit_(*scope, name) : std::nullopt;
}

std::optional<UnitFault> UnitReader::add_factor(const Scope* scope, std::string_view name,
                                                const Rational& exponent, UnitExpression& product) {
  const Alias* alias = aliases_.find(scope, name);
  if (alias != nullptr ? alias->is_any : is_any(name)) {
    return UnitFault{"'" + std::string(name) + "' cannot be part of a larger unit", name, false};
  }
  if (alias == nullptr) {
    const std::optional<UnitId> native = find_native(scope, name);
    product.factors.push_back({native ? *native : units_.from_catalogue(name), exponent});
    return std::nullopt;
  }
  if (alias->is_ambiguous) {
    return UnitFault{"the modules in use give the alias '" + std::string(name) +
                         "' different meanings; define it here to choose one",
                     name, false};
  }
  for (const UnitExpression::Factor& factor : alias->unit.factors) {
    product.factors.push_back({factor.unit, factor.exponent * exponent});
  }
  return std::nullopt;
}

}  // namespace gfunits
