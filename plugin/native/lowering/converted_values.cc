#include "plugin/native/lowering/converted_values.h"

#include <algorithm>

#include "plugin/model/word_lists.h"
#include "plugin/native/lowering/call_text.h"
#include "plugin/native/meaning/solved_units.h"
#include "plugin/native/units/conversion.h"
#include "plugin/native/units/numbers.h"
#include "plugin/scan/declarations.h"

namespace gfunits::native {
namespace {

Consumer consumer_of(const Expr* parent) {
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
  Lowerer(const NativeFile& file, const Bindings& bindings, const Solution& solution,
          OutputEdits& edits)
      : file_(file),
        bindings_(bindings),
        solution_(solution),
        edits_(edits),
        kinds_(file.front_end.real_kinds()) {}

  std::set<int> lower() {
    for (size_t index = 0; index < file_.calls.size(); ++index)
      lower_call(file_.calls[index], bindings_.calls[index]);
    for (const Scope& scope : bindings_.program->scopes) {
      for (const Statement& statement : scope.specification) {
        if (statement.kind == Statement::Kind::Initialise) lower_initial_value(statement);
      }
    }
    for (const auto& [constant, entity] : bindings_.factor_constants)
      check_factor(*constant, entity);
    return std::move(exempt_);
  }

 private:
  // The type of an expression is that with the specifics which gfortran took, not those chosen.
  [[nodiscard]] int real_kind_of(const Expr& value) const {
    if (const auto chosen = solution_.chosen_specifics.find(&value);
        chosen != solution_.chosen_specifics.end()) {
      const Entity* result = chosen->second->result;
      return result && result->type != Type::Integer ? result->type_kind : 0;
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

  // The solved unit of a value. Nothing if the checker did not reach it.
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
    const bool is_known = !solved->is_any && !solved->is_open;
    return is_known ? definition_of(file_.units, solved->unit) : Definition{};
  }

  Wrapping text_of(const Conversion& conversion, const RealKind& kind, Span where,
                   const Named& to) {
    if (std::optional<Wrapping> text = conversion_text(conversion, kind, suffix_of(kinds_, kind)))
      return *text;
    file_.error(Code::FactorRange, where,
                "the factor that converts this value to " + to.spelling +
                    " is outside the range of REAL(" + std::to_string(kind.kind) + ")");
    return {};
  }

  void lower_call(const FunctionCall& call, const BoundCall& bound) {
    const Expr* operand = bound.operand;
    const Span where = call.whole.span();
    if (call.kind == FunctionCall::Kind::RationalPower && operand)
      return lower_power(call, *operand);
    const std::optional<Definition> from = operand ? unit_of(*operand) : std::nullopt;
    const Token& first = call.operand.front();
    const bool is_literal = call.operand.size() == 1 && first.kind != Token::Kind::Name;
    Conversion conversion;
    if (call.kind == FunctionCall::Kind::Unit && from) {
      conversion = conversion_to(concrete_part(file_.units, *call.unit.unit), *from);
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
    add(keep_operand(file_, call, is_integer, is_reference, consumer_of(bound.parent)));
  }

  void report_unknown(const FunctionCall& call) {
    if (file_.has_errors()) return;
    file_.error(Code::UnitArgument, call.whole.span(),
                quoted(call.whole.front().spelling) +
                    " cannot be compiled here, as its argument went unchecked; assign the result "
                    "to a variable or constant first");
  }

  void lower_power(const FunctionCall& call, const Expr& operand) {
    changed_.insert(call.whole.front().span.begin);
    exempt(call.whole.span());
    const std::string suffix = suffix_of(kinds_, kind_of(kinds_, real_kind_of(operand)));
    replace(call, power_text(file_, call, operand.type, suffix, can_give_sign(operand)));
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
    add(wrap_operand(file_, call, text));
  }

  void add(const Edits& edits) {
    for (const Edit& edit : edits) edits_.add(edit);
  }

  void exempt(Span where) { exempt_.insert(statement_at(file_.scanned, where.begin)); }

  void lower_initial_value(const Statement& statement) {
    const Entity* entity = statement.operands[0]->entity;
    const Expr& value = *statement.operands[1];
    if (any_part(&value, [&](const Expr& part) {
          return changed_.count(part.focus.begin) != 0 || unsettled_.count(part.entity) != 0;
        })) {
      unsettled_.insert(entity);
    }
    if (declared_.empty()) {
      for (const BoundEntity& declared : bindings_.entities)
        declared_[declared.entity] = &declared.unit;
    }
    const auto declared = declared_.find(entity);
    if (!entity || declared == declared_.end() || statement.index < 0) return;
    const Named& to = *declared->second;
    const Conversion conversion =
        conversion_to(concrete_part(file_.units, *to.unit), unit_of(value).value_or(Definition{}));
    const RealKind& kind = kind_of(kinds_, std::max(entity->type_kind, value.type_kind));
    const ScannedStatement& scanned = file_.statements[statement.index];
    if (scanned.keyword == "data") return lower_data_value(value, conversion, kind, to);
    if (conversion.is_identity()) return;
    unsettled_.insert(entity);
    exempt(scanned.span);
    for (const Declarator& declarator : scanned.keyword == "parameter"
                                            ? read_parameters(scanned)
                                            : read_declaration(scanned).entities) {
      if (!declarator.name().is(entity->name)) continue;
      if (!declarator.has("=")) return report_data(value, to);
      const Span span = declarator.value.span();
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
    const auto constant = file_.data_values.find(value.focus.begin);
    const std::optional<Rational> result =
        constant == file_.data_values.end() || unsettled_.count(value.entity) != 0
            ? std::nullopt
            : round_to_kind(constant->second.value * conversion.factor + conversion.offset, kind);
    if (!result) return report_data(value, to);
    edits_.add({value.focus, (result->sign() < 0 ? "-" : "") + shortest_literal(*result, kind) +
                                 suffix_of(kinds_, kind)});
  }

  void report_data(const Expr& value, const Named& to) {
    file_.error(Code::DataConversion, value.span,
                "this value cannot be converted to " + to.spelling +
                    " in a list of data; give it after '=' in the declaration");
  }

  void check_factor(const FactorConstant& constant, const Entity* entity) {
    const std::string name = quoted(constant.name->spelling);
    const auto solved = solution_.entities.find(entity);
    const bool has_unit = solved != solution_.entities.end() && !solved->second.is_open &&
                          !solved->second.unit.factors.empty();
    const bool is_stated = has_unit && (solved->second.is_native || !entity->scope ||
                                        bindings_.annotations->stated.count(entity) != 0);
    if (is_stated && !constant.may_have_unit) {
      file_.error(Code::C504, constant.name->span,
                  "a conversion factor must be unitless, and " + name + " has the unit " +
                      solved->second.text);
    } else if (unsettled_.count(entity) != 0) {
      file_.error(Code::FactorOrder, constant.name->span,
                  "the value of " + name +
                      " rests on a conversion in this file, so it cannot be part of a factor here");
    }
  }

  const NativeFile& file_;
  const Bindings& bindings_;
  const Solution& solution_;
  OutputEdits& edits_;
  std::set<int> exempt_;
  const std::vector<RealKind> kinds_;
  std::map<const Entity*, const Named*> declared_;
  std::map<Position, Conversion> data_conversions_;
  std::set<Position> changed_;  // The calls whose value is not that of their operand.
  // The constants whose value in the analysis is not the one that they are compiled with.
  std::set<const Entity*> unsettled_;
};

}  // namespace

std::set<int> lower_values(const NativeFile& file, const Bindings& bindings,
                           const Solution& solution, OutputEdits& edits) {
  return Lowerer(file, bindings, solution, edits).lower();
}

}  // namespace gfunits::native
