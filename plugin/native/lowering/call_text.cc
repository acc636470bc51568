#include "plugin/native/lowering/call_text.h"

#include <algorithm>
#include <utility>

#include "plugin/model/word_lists.h"
#include "plugin/native/units/numbers.h"

namespace gfunits::native {
namespace {

// A name, a literal, a designator, a call, or something in brackets.
bool is_primary(Tokens tokens) {
  for (int at = 0; at < tokens.size(); at = tokens.next(at)) {
    const Token& token = tokens[at];
    const bool is_operator = token.kind == Token::Kind::Symbol || token.kind == Token::Kind::Dotted;
    if (is_operator && token.partner < 0 && !token.is("%")) return false;
  }
  return true;
}

// Whether a variable in this place would be the variable itself, not its value.
bool could_be_variable(Tokens call, Consumer consumer) {
  if (!stands_alone(call) && !call.preceding().is("=>")) return false;
  if (consumer != Consumer::Statement) return consumer == Consumer::Procedure;
  return !call.following().text.empty() || !call.preceding().is("=");
}

// Such a call stands alone between our parentheses, so it brings none of its own.
bool holds_call_first(const NativeFile& file, const FunctionCall& call) {
  const FunctionCall* next = &call + 1;
  return next != file.calls.data() + file.calls.size() && next->whole == call.operand;
}

Edits surround(const NativeFile& file, const FunctionCall& call, Wrapping text) {
  if (text.before.empty() && holds_call_first(file, call) && !stands_alone(call.whole)) {
    text = {"(", ")"};
  }
  // In free form, nothing else may part a keyword from the operand.
  const bool follows_word = call.whole.preceding().kind == Token::Kind::Name;
  return {{call.opening().span(), (follows_word ? " " : "") + text.before},
          {call.closing().span(), std::move(text.after)}};
}

// Without the names of the unit functions in it, which follow the call in the list.
std::string copy_of_operand(const NativeFile& file, const FunctionCall& call) {
  const FunctionCall* const end = file.calls.data() + file.calls.size();
  const FunctionCall* inner = &call + 1;
  std::string text;
  for (int at = 0; at < call.operand.size(); ++at) {
    if (inner != end && &inner->whole.front() == &call.operand[at]) {
      ++inner;
    } else {
      text += call.operand[at].spelling;
    }
  }
  return text;
}

}  // namespace

bool stands_alone(Tokens tokens) {
  const std::string_view after = tokens.following().text;
  return is_among(tokens.preceding().text, "= ( [ ,") &&
         (after.empty() || is_among(after, ") ] ,"));
}

const RealKind& kind_of(const std::vector<RealKind>& kinds, int number) {
  const auto found = std::find_if(kinds.begin(), kinds.end(),
                                  [&](const RealKind& kind) { return kind.kind == number; });
  return found == kinds.end() ? kinds.front() : *found;
}

std::string suffix_of(const std::vector<RealKind>& kinds, const RealKind& kind) {
  return &kind == &kinds.front() ? "" : "_" + std::to_string(kind.kind);
}

Edits wrap_value(Span value, const Wrapping& text) {
  return {{{value.begin, value.begin}, text.before + "("},
          {{value.end, value.end}, ")" + text.after}};
}

Edits wrap_operand(const NativeFile& file, const FunctionCall& call, const Wrapping& text) {
  const bool groups_operand = !is_primary(call.operand) || holds_call_first(file, call);
  const bool groups_result = !stands_alone(call.whole);
  return surround(file, call,
                  {(groups_result ? "(" : "") + text.before + (groups_operand ? "(" : ""),
                   (groups_operand ? ")" : "") + text.after + (groups_result ? ")" : "")});
}

Wrapping power_text(const NativeFile& file, const FunctionCall& call, Type type,
                    const std::string& suffix, bool can_give_sign) {
  const Wrapping base = type == Type::Integer ? Wrapping{"(1.0*", ")"} : Wrapping{};
  if (!call.numerator.value || !call.denominator.value) {
    return {base.before, base.after + "**(1.0" + suffix + "*(" + call.numerator.text + ")/(" +
                             call.denominator.text + "))"};
  }
  const Rational ratio = *call.numerator.value / *call.denominator.value;
  const std::string top = ratio.numerator().to_string();
  const std::string power = ratio.is_integer()
                                ? "**(" + top + ")"
                                : "**(" + top + ".0" + suffix + "/" +
                                      ratio.denominator().to_string() + ".0" + suffix + ")";
  // An odd root of a negative number is real, though `**` does not give it.
  const bool is_odd_root = !ratio.is_integer() && is_odd(ratio.denominator()) &&
                           type != Type::Complex && call.may_use_intrinsics;
  if (is_odd_root && !is_odd(ratio.numerator())) {
    return {"abs(" + base.before, base.after + ")" + power};
  }
  if (!is_odd_root || !can_give_sign) return {base.before, base.after + power};
  return {"sign(abs(" + base.before,
          base.after + ")" + power + ", 1.0" + suffix + "*(" + copy_of_operand(file, call) + "))"};
}

Edits keep_operand(const NativeFile& file, const FunctionCall& call, bool is_integer,
                   bool is_reference, Consumer consumer) {
  if (is_integer) return wrap_operand(file, call, {"1.0*", ""});
  const bool is_variable =
      is_reference && call.operand.front().kind == Token::Kind::Name && is_primary(call.operand);
  const bool is_bare = is_variable ? !could_be_variable(call.whole, consumer)
                                   : is_primary(call.operand) || stands_alone(call.whole);
  return surround(file, call, is_bare ? Wrapping{} : Wrapping{"(", ")"});
}

}  // namespace gfunits::native
