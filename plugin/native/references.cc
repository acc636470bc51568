#include "plugin/native/references.h"

#include <algorithm>
#include <array>

#include "plugin/model/word_lists.h"
#include "plugin/native/aliases.h"
#include "plugin/native/declarations.h"
#include "plugin/native/estimates.h"

namespace gfunits::native {
namespace {

using Kind = ScannedStatement::Kind;

bool is_new_function(std::string_view name) {
  return name == "unitless" || name == "radian" || name == "rational_power";
}

// Its definition may come later than the call, where gfortran has not yet been.
bool defines_procedure(const State& state, int statement, std::string_view name) {
  const Region* top = state.outline.region_of(statement).top;
  const std::deque<Region>& regions = state.outline.regions();
  return std::any_of(regions.begin(), regions.end(), [&](const Region& region) {
    if (region.kind != Region::Kind::Subprogram || (region.parent && region.top != top)) {
      return false;
    }
    return region.name == name ||
           std::any_of(region.statements.begin(), region.statements.end(), [&](int index) {
             const ScannedStatement& other = state.file.statements[index];
             return other.keyword == "entry" && list_of(other).front().is(name);
           });
  });
}

class ReferenceReader {
 public:
  ReferenceReader(State& state, int index, NativeRewrite& rewrite)
      : state_(state),
        index_(index),
        statement_(state.file.statements[index]),
        all_(Tokens::all(statement_)),
        rewrite_(rewrite),
        is_native_(state.is_native(index)) {}

  void read() {
    const size_t first_call = state_.calls.size();
    if (statement_.kind == Kind::TypeDeclaration) {
      read_declaration();
    } else if (statement_.kind == Kind::Assignment || statement_.kind == Kind::Executable) {
      read_action();
    } else if (statement_.kind == Kind::Directive) {
      checks_names_ = false;
      read_brackets(all_);
    } else if (statement_.keyword == "parameter") {
      read_parameters();
    } else if (statement_.keyword == "data") {
      read_data();
    } else if (is_among(statement_.keyword,
                        "dimension codimension allocatable pointer target common")) {
      read_brackets(all_);
    }
    if (is_sound_ || !can_be_dropped()) return;
    state_.calls.resize(first_call);
    rewrite_ = {{{statement_.span, "continue"}}, {}};
  }

 private:
  [[nodiscard]] bool can_be_dropped() const {
    return statement_.kind == Kind::Assignment || statement_.action_token >= 0 ||
           is_among(statement_.keyword, "call print read write");
  }

  void read_declaration() {
    const std::vector<Tokens> entities = entities_of(statement_);
    if (entities.empty() || statement_.keyword == "procedure") return;
    checks_names_ = false;
    for (const Tokens specifier : all_.until(entities.front().begin).items()) {
      // The UNIT attribute is deleted whole, whatever it holds.
      const bool is_unit = specifier.front().is("unit");
      read_brackets(is_unit ? specifier.from(specifier.after(specifier.begin + 1)) : specifier);
    }
    for (const Tokens entity : entities) {
      if (state_.outline.region_of(index_).kind != Region::Kind::Type) {
        own_names_.insert(entity.front().text);
      }
      const int equals = entity.find("=");
      checks_names_ = true;
      read_brackets(entity.until(equals));
      read_expressions(entity.from(equals + 1));
      if (is_sound_ && is_constant()) {
        estimate_initial_value(state_, entity.front().text, entity.from(equals + 1),
                               rewrite_.edits);
      }
    }
  }

  [[nodiscard]] bool is_constant() const {
    const Tokens head = all_.until(all_.find("::"));
    return head.find("parameter") < head.end;
  }

  void read_parameters() {
    read_brackets(all_);
    for (const Tokens item : is_sound_ ? all_.inside(1).items() : std::vector<Tokens>()) {
      estimate_initial_value(state_, item.front().text, item.from(item.begin + 2), rewrite_.edits);
    }
  }

  void read_action() {
    const bool governs = statement_.action_token >= 0;
    if (governs) read_brackets(all_.until(statement_.action_token));
    const std::string_view keyword = governs ? statement_.action_keyword : statement_.keyword;
    const Tokens action = all_.from(governs ? statement_.action_token : statement_.keyword_token);
    if (keyword.empty()) {
      // What looks like `meter(x) = ...` may define a statement function that hides the unit.
      const bool may_be_function = action.at(action.begin + 1).is("(");
      if (may_be_function && !governs) note_dummies(action);
      if (!may_be_function) check_name(action.begin);
      read_expressions(action.from(action.begin + 1));
    } else if (is_among(keyword, "print read write do stop errorstop return")) {
      read_expressions(action.from(action.begin + 1));
    } else if (!is_among(keyword, "typeis classis")) {
      const Token& name = action.at(action.begin + 1);
      const std::optional<Named> unit = keyword == "call" ? declared_unit(name.text) : std::nullopt;
      if (unit && has_generic(*unit)) {
        redirect_to_generic(name, *unit);
      } else if (unit) {
        fail(Code::UnitAsValue, action.from(action.begin + 1).until(action.begin + 2),
             quoted(name.spelling) + " is a unit, not a subroutine");
      }
      read_brackets(action);
    }
  }

  // Unless it assigns to an array, such a statement has names of its own in its parentheses.
  void note_dummies(Tokens action) {
    const std::optional<Symbol> symbol = state_.front_end.look_up(action.front().text);
    if (symbol && symbol->is_array) return;
    for (const Tokens item : action.inside(action.begin + 1).items()) {
      if (item.is_name()) own_names_.insert(item.front().text);
    }
  }

  void read_data() {
    if (!is_native_) return;
    for (int at = 1; at < all_.end; at = all_.after(at)) {
      const Token& token = all_.at(at);
      if (token.kind != Token::Kind::Name) continue;
      if (std::optional<Constant> value = state_.front_end.evaluate(std::string(token.text))) {
        state_.data_values.emplace(token.span.begin, std::move(*value));
      }
    }
  }

  void read_brackets(Tokens tokens) {
    for (int at = tokens.begin; at < tokens.end; at = tokens.after(at)) {
      if (tokens.at(at).partner > at) read_expressions(tokens.inside(at));
    }
  }

  void read_expressions(Tokens tokens) {
    for (int at = tokens.begin; at < tokens.end; ++at) {
      if (all_.at(at).kind != Token::Kind::Name || is_deleted(at)) continue;
      const Token& next = all_.at(at + 1);
      if (all_.at(at - 1).is("%") || next.is("=") || next.is("=>")) continue;
      if (next.is("(") && next.partner >= 0) {
        read_call(all_.from(at).until(next.partner + 1));
      } else if (checks_names_) {
        check_name(at);
      }
    }
  }

  [[nodiscard]] bool is_deleted(int at) const {
    return std::any_of(deleted_.begin(), deleted_.end(),
                       [&](Tokens tokens) { return at >= tokens.begin && at < tokens.end; });
  }

  std::optional<Named> declared_unit(std::string_view name) {
    if (!is_native_ || own_names_.count(name) != 0) return std::nullopt;
    const std::optional<Symbol> symbol = state_.front_end.look_up(name);
    return symbol && !symbol->is_ambiguous ? state_.find_unit(name, *symbol) : std::nullopt;
  }

  void check_name(int at) {
    const Token& name = all_.at(at);
    if (!declared_unit(name.text)) return;
    fail(Code::UnitAsValue, all_.from(at).until(at + 1),
         quoted(name.spelling) + " is a unit, not a value; to give a number that unit, write " +
             quoted(std::string(name.spelling) + "(number)"));
  }

  void fail(Code code, Tokens tokens, const std::string& message) {
    state_.error(code, tokens.span(), message);
    rewrite_.edits.push_back({tokens.span(), "0.0"});
    deleted_.push_back(tokens);
    state_.faulty_statements.insert(index_);
    is_sound_ = false;
  }

  void read_call(Tokens whole) {
    const std::string_view name = whole.front().text;
    FunctionCall call{FunctionCall::Kind::Unit, whole, whole};
    if (std::optional<Named> unit = declared_unit(name)) {
      if (has_generic(*unit) && !has_one_real_argument(whole)) {
        return redirect_to_generic(whole.front(), *unit);
      }
      call.unit = std::move(*unit);
    } else if (own_names_.count(name) != 0 || !calls_intrinsic_function(whole)) {
      return;
    } else if (name == "radian") {
      call.unit = state_.intrinsic_unit(name).value_or(Named{});
    } else {
      call.kind =
          name == "unitless" ? FunctionCall::Kind::Unitless : FunctionCall::Kind::RationalPower;
    }
    const bool is_power = call.kind == FunctionCall::Kind::RationalPower;
    if (is_power ? read_power_arguments(call) : read_argument(call)) record(std::move(call));
  }

  // No older program is likely to have an undeclared RATIONAL_POWER of three arguments elsewhere.
  bool calls_intrinsic_function(Tokens call) {
    const std::string_view name = call.front().text;
    if (means_intrinsic_function(state_, index_, name)) return true;
    return name == "rational_power" && call.inside(call.begin + 1).items().size() == 3 &&
           !is_declared(name) && !defines_procedure(state_, index_, name);
  }

  bool read_argument(FunctionCall& call) {
    const std::vector<Tokens> arguments = call.whole.inside(call.whole.begin + 1).items();
    if (arguments.size() == 1) {
      call.operand = arguments[0];
      if (call.operand.front().is("a") && call.operand.at(call.operand.begin + 1).is("=")) {
        call.operand.begin += 2;
      }
      const bool has_keyword = call.operand.find("=") < call.operand.end;
      const bool is_range = call.operand.find(":") < call.operand.end;
      if (!call.operand.empty() && !has_keyword && !is_range && may_be_number(call.operand))
        return true;
    }
    fail(Code::UnitArgument, call.whole,
         "the unit function " + quoted(call.whole.front().spelling) + " takes one real argument");
    return false;
  }

  // Where it is plainly none, gfortran would complain of the product that stands for the call.
  bool may_be_number(Tokens operand) {
    bool compares = false;
    for (int at = operand.begin; at < operand.end; at = operand.after(at)) {
      compares = compares || operand.at(at).kind == Token::Kind::String ||
                 is_among(usual_spelling(operand.at(at).text),
                          "== /= < <= > >= .not. .and. .or. .eqv. .neqv.");
    }
    if (holds_unit_function(operand)) return !compares;
    // It is too early to resolve the calls of the user's procedures.
    if (!compares && !is_simple(operand)) return true;
    return state_.front_end.type_of(operand.text()) != Type::Other;
  }

  // Whether all its parentheses are those of a section, a substring or a function of text or masks.
  bool is_simple(Tokens operand) {
    for (int at = operand.begin; at < operand.end; ++at) {
      const Token& token = operand.at(at);
      if (token.kind == Token::Kind::Dotted && operand.size() > 1) return false;
      if (token.kind == Token::Kind::Symbol && !is_among(token.text, "( ) [ ] % : ,")) return false;
      if (!token.is("(")) continue;
      const std::string_view name = operand.at(at - 1).text;
      const Tokens inside = operand.inside(at);
      const bool is_intrinsic =
          is_among(name, "trim adjustl adjustr char achar any all allocated associated") &&
          !operand.at(at - 2).is("%") && !is_declared(name);
      if (!is_intrinsic && inside.find(":") == inside.end) return false;
    }
    return true;
  }

  bool read_power_arguments(FunctionCall& call) {
    const std::vector<Tokens> given = call.whole.inside(call.whole.begin + 1).items();
    std::array<Tokens, 3> arguments;
    for (size_t index = 0; index < given.size() && given.size() == arguments.size(); ++index) {
      const Tokens item = given[index];
      const bool has_keyword = item.at(item.begin + 1).is("=");
      const size_t place = has_keyword ? std::string_view("xnd").find(item.front().text) : index;
      if (place < arguments.size() && (!has_keyword || item.front().text.size() == 1)) {
        arguments.at(place) = item.from(item.begin + (has_keyword ? 2 : 0));
      }
    }
    if (std::any_of(arguments.begin(), arguments.end(), [](Tokens item) { return item.empty(); })) {
      fail(Code::UnitArgument, call.whole, "RATIONAL_POWER takes the three arguments X, N and D");
      return false;
    }
    if (!may_be_number(arguments[0])) {
      fail(Code::UnitArgument, call.whole, "the argument X of RATIONAL_POWER must be a number");
      return false;
    }
    call.operand = arguments[0];
    call.may_use_intrinsics = !is_declared("abs") && !is_declared("sign");
    if (!read_integer(call, arguments[1], call.numerator) ||
        !read_integer(call, arguments[2], call.denominator)) {
      return false;
    }
    if (call.denominator.value != Rational(0)) return true;
    fail(Code::UnitArgument, call.whole, "the argument D of RATIONAL_POWER must not be zero");
    return false;
  }

  bool read_integer(const FunctionCall& call, Tokens argument, FunctionCall::Integer& integer) {
    integer.text = argument.text();
    if (holds_unit_function(argument) || state_.front_end.type_of(integer.text) != Type::Integer) {
      fail(Code::UnitArgument, call.whole,
           "N and D of RATIONAL_POWER must be integers without unit functions, and " +
               quoted(integer.text) + " is not");
      return false;
    }
    if (const auto constant = state_.front_end.evaluate(integer.text)) {
      integer.value = constant->value;
    }
    return true;
  }

  bool holds_unit_function(Tokens tokens) {
    for (int at = tokens.begin; at < tokens.end; ++at) {
      const std::string_view name = tokens.at(at).text;
      if (!tokens.at(at + 1).is("(") || tokens.at(at - 1).is("%")) continue;
      if (declared_unit(name) || means_intrinsic_function(state_, index_, name)) return true;
    }
    return false;
  }

  // C1215a lets a generic name be that of a unit. Such a generic goes by an alias.
  bool has_generic(const Named& unit) { return is_declared(alias_of_unit(*unit.unit)); }

  void redirect_to_generic(const Token& name, const Named& unit) {
    rewrite_.edits.push_back({name.span, alias_of_unit(*unit.unit)});
    state_.called_unit_generics.insert(alias_of_unit(*unit.unit));
    state_.edits.add(rewrite_.edits.back());
  }

  bool has_one_real_argument(Tokens call) {
    const Tokens list = call.inside(call.begin + 1);
    if (list.items().size() != 1 || list.find("=") < list.end) return false;
    return holds_unit_function(list) ||
           state_.front_end.type_of(list.text()).value_or(Type::Real) == Type::Real;
  }

  bool is_declared(std::string_view name) {
    const std::optional<Symbol> symbol = state_.front_end.look_up(name);
    return symbol && symbol->is_declared;
  }

  std::string estimate(const FunctionCall& call) {
    return call.unit.unit ? estimate_conversion(state_, call.operand, *call.unit.unit) : "";
  }

  void record(FunctionCall call) {
    const Tokens whole = call.whole;
    const Tokens before = whole.from(whole.begin + 2).until(call.operand.begin);
    const Tokens after = whole.from(call.operand.end).until(whole.end - 1);
    rewrite_.unit_functions.push_back(whole.begin);
    rewrite_.edits.push_back({whole.front().span, "(1.0*"});
    for (const Tokens extra : {before, after}) {
      if (extra.empty()) continue;
      rewrite_.edits.push_back({extra.span(), ""});
      deleted_.push_back(extra);
    }
    rewrite_.edits.push_back({whole.back().span, ")" + estimate(call) + ")"});
    if (call.unit.unit && call.unit.unit->is_faulty) state_.faulty_statements.insert(index_);
    state_.calls.push_back(std::move(call));
  }

  State& state_;
  const int index_;
  const ScannedStatement& statement_;
  const Tokens all_;
  NativeRewrite& rewrite_;
  const bool is_native_;
  std::set<std::string_view> own_names_;  // Those that the statement itself brings into being.
  std::vector<Tokens> deleted_;
  bool checks_names_ = true;
  bool is_sound_ = true;
};

}  // namespace

bool means_intrinsic_function(State& state, int statement, std::string_view name) {
  if (!is_new_function(name)) return false;
  const std::optional<Symbol> symbol = state.front_end.look_up(name);
  if (symbol && symbol->is_declared) return false;
  // Elsewhere it may be an external function with an implicit type.
  const bool cannot_be_external = state.is_native(statement) || state.front_end.has_implicit_none();
  return cannot_be_external && !defines_procedure(state, statement, name);
}

void read_references(State& state, int statement, NativeRewrite& rewrite) {
  const std::vector<Token>& tokens = state.file.statements[statement].tokens;
  if (state.is_native(statement) ||
      std::any_of(tokens.begin(), tokens.end(),
                  [](const Token& token) { return is_new_function(token.text); })) {
    ReferenceReader(state, statement, rewrite).read();
  }
}

}  // namespace gfunits::native
