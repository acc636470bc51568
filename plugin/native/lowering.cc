#include "plugin/native/lowering.h"

#include <algorithm>

#include "plugin/model/word_lists.h"
#include "plugin/native/call_text.h"
#include "plugin/native/conversion.h"
#include "plugin/native/declarations.h"
#include "plugin/native/numbers.h"

namespace gfunits::native {
namespace {

Consumer consumer_of(const FunctionCall& call) {
  const Expr* parent = call.parent;
  if (!parent) return Consumer::Statement;
  const bool sees_variable =
      parent->kind == Expr::Kind::Call || parent->kind == Expr::Kind::Structure ||
      (parent->kind == Expr::Kind::Intrinsic &&
       (!is_numeric(parent->type) || is_among(parent->name, "lbound ubound loc")));
  return sees_variable ? Consumer::Procedure : Consumer::Arithmetic;
}

template <typename Test>
bool any_part(const Expr* expression, const Test& test) {
  if (!expression) return false;
  const auto in_part = [&](const Expr* part) { return any_part(part, test); };
  return test(*expression) ||
         std::any_of(expression->operands.begin(), expression->operands.end(), in_part) ||
         std::any_of(expression->arguments.begin(), expression->arguments.end(),
                     [&](const Argument& argument) { return in_part(argument.value); });
}

class Lowerer {
 public:
  Lowerer(State& state, const Solution& solution)
      : state_(state), solution_(solution), kinds_(state.front_end.real_kinds()) {}

  void lower() {
    for (const FunctionCall& call : state_.calls) lower_call(call);
    for (const Scope& scope : state_.program->scopes) {
      for (const Statement& statement : scope.specification) {
        if (statement.kind == Statement::Kind::Initialise) lower_initial_value(statement);
      }
    }
    for (const FactorConstant& constant : state_.factor_constants) check_factor(constant);
  }

 private:
  // The type of an expression is that with the specifics which gfortran took, not those chosen.
  [[nodiscard]] int real_kind_of(const Expr& value) const {
    if (const auto chosen = solution_.chosen_specifics.find(&value);
        chosen != solution_.chosen_specifics.end()) {
      const Entity* result = chosen->second->result;
      return result && result->type == Type::Real ? result->type_kind : 0;
    }
    const bool follows_operands =
        value.kind == Expr::Kind::Operation || value.kind == Expr::Kind::UnitFunction;
    if (!follows_operands ||
        !any_part(&value, [](const Expr& part) { return !part.candidates.empty(); })) {
      return value.type == Type::Integer ? 0 : value.type_kind;
    }
    int kind = 0;
    for (const Expr* operand : value.operands) kind = std::max(kind, real_kind_of(*operand));
    return kind;
  }

  // Nothing if the checker did not get there.
  std::optional<Definition> unit_of(const Expr& value) {
    const SolvedUnit* solved = nullptr;
    if (const auto found = solution_.expressions.find(&value);
        found != solution_.expressions.end()) {
      solved = &found->second;
    } else if (value.kind == Expr::Kind::Literal) {
      return Definition{};
    } else if (value.kind == Expr::Kind::Reference && solution_.entities.count(value.entity) != 0) {
      solved = &solution_.entities.at(value.entity);
    }
    if (!solved) return std::nullopt;
    const bool is_known = !solved->is_any && !solved->is_open && solved->unit.variables.empty();
    return is_known ? definition_of(state_, solved->unit) : Definition{};
  }

  Wrapping text_of(const Conversion& conversion, const RealKind& kind, Span where,
                   const Named& to) {
    if (std::optional<Wrapping> text = conversion_text(conversion, kind, suffix_of(kinds_, kind)))
      return *text;
    state_.error(Code::FactorRange, where,
                 "the factor that converts this value to " + to.spelling +
                     " is outside the range of REAL(" + std::to_string(kind.kind) + ")");
    return {};
  }

  void lower_call(const FunctionCall& call) {
    const Expr* operand = call.operands.empty() ? nullptr : call.operands.front();
    const Span where = call.whole.span();
    if (call.kind == FunctionCall::Kind::RationalPower && operand)
      return lower_power(call, *operand);
    const std::optional<Definition> from = operand ? unit_of(*operand) : std::nullopt;
    const Token& first = call.operand.front();
    const bool is_literal = call.operand.size() == 1 && first.kind != Token::Kind::Name;
    Conversion conversion;
    if (call.kind == FunctionCall::Kind::Unit && from) {
      conversion = conversion_to(*call.unit.unit, *from);
    } else if (call.kind == FunctionCall::Kind::RationalPower ||
               (call.kind == FunctionCall::Kind::Unit && !is_literal)) {
      report_unknown(call);
    }

    const bool is_integer =
        operand ? operand->type == Type::Integer : first.kind == Token::Kind::Integer;
    const bool confirms = from && call.unit.unit && conversion.is_identity() &&
                          !from->atomic_form.is_one() &&
                          from->atomic_form == call.unit.unit->atomic_form;
    const bool is_whole_value = is_literal && conversion.is_identity() && stands_alone(call.whole);
    if (!confirms && !is_whole_value) exempt(where);
    if (!conversion.is_identity()) {
      changed_.insert(call.whole.front().span.begin);
      const RealKind& kind = is_integer ? kinds_.front() : kind_of(kinds_, real_kind_of(*operand));
      return replace(call, text_of(conversion, kind, where, call.unit));
    }
    const bool is_reference = !operand || operand->kind == Expr::Kind::Reference;
    add(keep_operand(state_, call, is_integer, is_reference, consumer_of(call)));
  }

  void report_unknown(const FunctionCall& call) {
    if (state_.has_errors()) return;
    state_.error(Code::UnitArgument, call.whole.span(),
                 quoted(call.whole.front().spelling) +
                     " cannot be compiled here, as its argument went unchecked; assign the result "
                     "to a variable or constant first");
  }

  void lower_power(const FunctionCall& call, const Expr& operand) {
    changed_.insert(call.whole.front().span.begin);
    exempt(call.whole.span());
    const std::string suffix = suffix_of(kinds_, kind_of(kinds_, real_kind_of(operand)));
    replace(call, power_text(state_, call, operand.type, suffix, can_give_sign(operand)));
  }

  // Whether it can be evaluated twice, and no conversion can change its sign.
  bool can_give_sign(const Expr& operand) {
    return !any_part(&operand, [&](const Expr& part) {
      if (part.kind != Expr::Kind::UnitFunction) {
        return part.kind == Expr::Kind::Call || part.name == "rational_power";
      }
      const std::optional<Definition> from = unit_of(*part.operands.front());
      return !from || !from->meaning.is_one() || part.operands.front()->type != Type::Real;
    });
  }

  void replace(const FunctionCall& call, const Wrapping& text) {
    add(wrap_operand(state_, call, text));
  }

  void add(const Edits& edits) {
    for (const Edit& edit : edits) state_.edits.add(edit);
  }

  void exempt(Span where) {
    state_.exempt_statements.insert(statement_at(state_.file, where.begin));
  }

  void lower_initial_value(const Statement& statement) {
    const Entity* entity = statement.operands[0]->entity;
    const Expr& value = *statement.operands[1];
    if (any_part(&value, [&](const Expr& part) {
          return changed_.count(part.focus.begin) != 0 || unsettled_.count(part.entity) != 0;
        })) {
      unsettled_.insert(entity);
    }
    if (declared_.empty()) {
      for (const Declared& declared : state_.declared) declared_[declared.entity] = &declared.unit;
    }
    const auto declared = declared_.find(entity);
    if (!entity || declared == declared_.end() || statement.index < 0) return;
    const Named& to = *declared->second;
    const Conversion conversion = conversion_to(*to.unit, unit_of(value).value_or(Definition{}));
    const RealKind& kind = kind_of(kinds_, std::max(entity->type_kind, value.type_kind));
    const ScannedStatement& scanned = state_.file.statements[statement.index];
    if (scanned.keyword == "data") return lower_data_value(value, conversion, kind, to);
    if (conversion.is_identity()) return;
    unsettled_.insert(entity);
    exempt(scanned.span);
    const Tokens all = Tokens::all(scanned);
    for (const Tokens item :
         scanned.keyword == "parameter" ? all.inside(1).items() : entities_of(scanned)) {
      if (!item.front().is(entity->name)) continue;
      if (item.find("=") == item.end) return report_data(value, to);
      const Span span = item.from(item.find("=") + 1).span();
      add(wrap_value(span, text_of(conversion, kind, span, to)));
    }
  }

  // DATA takes no expression, so the converted constant is written out.
  void lower_data_value(const Expr& value, const Conversion& conversion, const RealKind& kind,
                        const Named& to) {
    const auto [earlier, is_new] = data_conversions_.emplace(value.focus.begin, conversion);
    if (!is_new) {
      const bool agrees = earlier->second.factor == conversion.factor &&
                          earlier->second.offset == conversion.offset;
      return agrees ? void() : report_data(value, to);
    }
    if (conversion.is_identity()) return;
    const auto constant = state_.data_values.find(value.focus.begin);
    const std::optional<Rational> result =
        constant == state_.data_values.end() || unsettled_.count(value.entity) != 0
            ? std::nullopt
            : round_to_kind(constant->second.value * conversion.factor + conversion.offset, kind);
    if (!result) return report_data(value, to);
    state_.edits.add({value.focus, (result->sign() < 0 ? "-" : "") +
                                       shortest_literal(*result, kind) + suffix_of(kinds_, kind)});
  }

  void report_data(const Expr& value, const Named& to) {
    state_.error(Code::DataConversion, value.span,
                 "this value cannot be converted to " + to.spelling +
                     " in a list of data; give it after '=' in the declaration");
  }

  void check_factor(const FactorConstant& constant) {
    const std::string name = quoted(constant.name->spelling);
    if (!constant.entity) return;
    const auto solved = solution_.entities.find(constant.entity);
    const bool has_unit = solved != solution_.entities.end() && !solved->second.is_open &&
                          !solved->second.unit.factors.empty();
    const bool is_stated = has_unit && (solved->second.is_native || !constant.entity->scope ||
                                        state_.annotations->stated.count(constant.entity) != 0);
    if (is_stated && !constant.may_have_unit) {
      state_.error(Code::C504, constant.name->span,
                   "a conversion factor must be unitless, and " + name + " has the unit " +
                       solved->second.text);
    } else if (unsettled_.count(constant.entity) != 0) {
      state_.error(
          Code::FactorOrder, constant.name->span,
          "the value of " + name +
              " rests on a conversion in this file, so it cannot be part of a factor here");
    }
  }

  State& state_;
  const Solution& solution_;
  const std::vector<RealKind> kinds_;
  std::map<const Entity*, const Named*> declared_;
  std::map<Position, Conversion> data_conversions_;
  std::set<Position> changed_;  // The calls whose value is not that of their operand.
  // The constants whose value in the analysis is not the one that they are compiled with.
  std::set<const Entity*> unsettled_;
};

}  // namespace

Definition definition_of(State& state, const UnitExpression& unit) {
  Definition product;
  std::vector<const NamedUnit*> parts;
  for (const auto& [id, exponent] : unit.factors) {
    const NamedUnit& part = state.units[id];
    const Definition* native = state.definitions.find(part.native_key);
    product.meaning *= part.meaning.pow(exponent);
    product.atomic_form *=
        (part.native_key.empty() ? part.meaning : part.atomic_form).pow(exponent);
    if (native && native->runs_backwards && is_odd(exponent.numerator())) {
      product.runs_backwards = !product.runs_backwards;
    }
    if (exponent == 1 && !part.zero.is_zero()) parts.push_back(&part);
  }
  // In a composite unit an offset is ignored (N2).
  for (const NamedUnit* part : parts) {
    if (part->native_key.empty() ? unit.factors.size() == 1
                                 : part->atomic_form == product.atomic_form) {
      product.zero = part->zero;
    }
  }
  return product;
}

void lower_values(State& state, const Solution& solution) { Lowerer(state, solution).lower(); }

}  // namespace gfunits::native
