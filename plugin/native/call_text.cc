#include "plugin/native/call_text.h"

#include <algorithm>
#include <utility>

#include "plugin/native/words.h"

namespace gfunits::native {
namespace {

// A name, a literal, a designator, a call, or something in brackets.
bool is_primary(Tokens tokens) {
  for (int at = tokens.begin; at < tokens.end; at = tokens.after(at)) {
    const Token& token = tokens.at(at);
    const bool is_operator = token.kind == Token::Kind::Symbol || token.kind == Token::Kind::Dotted;
    if (is_operator && token.partner < 0 && !token.is("%")) return false;
  }
  return true;
}

// Whether a variable in this place would be the variable itself, not its value.
bool could_be_variable(Tokens call, Consumer consumer) {
  const Tokens all = Tokens::all(*call.statement);
  if (!stands_alone(call) && !all.at(call.begin - 1).is("=>")) return false;
  if (consumer != Consumer::Statement) return consumer == Consumer::Procedure;
  return call.end < all.end || !all.at(call.begin - 1).is("=");
}

// Such a call stands alone between our parentheses, so it brings none of its own.
bool holds_call_first(const State& state, const FunctionCall& call) {
  const FunctionCall* next = &call + 1;
  return next != state.calls.data() + state.calls.size() &&
         next->whole.statement == call.whole.statement && next->whole.begin == call.operand.begin &&
         next->whole.end == call.operand.end;
}

Edits surround(const State& state, const FunctionCall& call, Wrapping text) {
  if (text.before.empty() && holds_call_first(state, call) && !stands_alone(call.whole)) {
    text = {"(", ")"};
  }
  // In free form, nothing else may part a keyword from the operand.
  const bool follows_word =
      Tokens::all(*call.whole.statement).at(call.whole.begin - 1).kind == Token::Kind::Name;
  return {{call.whole.until(call.operand.begin).span(), (follows_word ? " " : "") + text.before},
          {call.whole.from(call.operand.end).span(), std::move(text.after)}};
}

}  // namespace

bool stands_alone(Tokens tokens) {
  const Tokens all = Tokens::all(*tokens.statement);
  const std::string_view after = all.at(tokens.end).text;
  return is_among(all.at(tokens.begin - 1).text, "= ( [ ,") &&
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

Edits wrap_operand(const State& state, const FunctionCall& call, const Wrapping& text) {
  const bool groups_operand = !is_primary(call.operand) || holds_call_first(state, call);
  const bool groups_result = !stands_alone(call.whole);
  return surround(state, call,
                  {(groups_result ? "(" : "") + text.before + (groups_operand ? "(" : ""),
                   (groups_operand ? ")" : "") + text.after + (groups_result ? ")" : "")});
}

Edits keep_operand(const State& state, const FunctionCall& call, bool is_integer, bool is_reference,
                   Consumer consumer) {
  if (is_integer) return wrap_operand(state, call, {"1.0*", ""});
  const bool is_variable =
      is_reference && call.operand.front().kind == Token::Kind::Name && is_primary(call.operand);
  const bool is_bare = is_variable ? !could_be_variable(call.whole, consumer)
                                   : is_primary(call.operand) || stands_alone(call.whole);
  return surround(state, call, is_bare ? Wrapping{} : Wrapping{"(", ")"});
}

}  // namespace gfunits::native
