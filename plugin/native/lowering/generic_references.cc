#include "plugin/native/lowering/generic_references.h"

#include <algorithm>

#include "plugin/model/word_lists.h"
#include "plugin/native/generics/alias_names.h"
#include "plugin/native/generics/candidates.h"

namespace gfunits::native {
namespace {

// Writes the call of a specific in place of a reference to its generic.
class Redirector {
 public:
  Redirector(const NativeFile& file, const Expr& call, OutputEdits& edits)
      : file_(file),
        call_(call),
        edits_(edits),
        index_(statement_at(file.scanned, call.focus.begin)),
        all_(file.statements[index_]),
        token_(token_at(all_.statement(), call.focus.begin)) {}

  void redirect(const Generic& generic, const Specific& specific) {
    if (!is_operator(generic.name)) return edits_.add({call_.focus, specific.alias});
    if (generic.name == "=") return redirect_assignment(generic, specific);
    const bool is_unary = call_.arguments.size() < 2;
    const Span span = call_.span;
    if (is_operator(specific.alias)) {
      // A defined operator binds differently.
      insert(span.begin, is_unary ? "(" : "((");
      edits_.add({call_.focus, (is_unary ? "" : ") ") + specific.alias + " ("});
      return insert(span.end, "))");
    }
    if (!is_unary) insert(span.begin, specific.alias + "(");
    edits_.add({call_.focus, is_unary ? specific.alias + "(" : ","});
    insert(span.end, ")");
  }

 private:
  void insert(Position place, const std::string& text) { edits_.add({{place, place}, text}); }

  [[nodiscard]] bool is_masked() const {
    int depth = 0;
    for (const int index : file_.outline.region_of(index_).statements) {
      const ScannedStatement& statement = file_.statements[index];
      const bool masks = is_among(statement.keyword, "where forall");
      if (index == index_) return masks || depth > 0;
      if (masks && statement.action_token < 0) ++depth;
      if (is_among(statement.keyword, "endwhere endforall")) --depth;
    }
    return false;
  }

  void redirect_assignment(const Generic& generic, const Specific& specific) {
    const Tokens variable = all_.slice(std::max(0, all_.statement().action_token), token_);
    const Tokens value = all_.from(token_ + 1);
    const bool passes_value = generic.type && specific.passed_object != 0;
    if (is_masked() || (passes_value && !value.is_name())) {
      return file_.error(Code::GenericAssignment, call_.focus,
                         "units choose " + quoted(specific.name) + " for this assignment, " +
                             "which cannot be compiled here; call it by name");
    }
    const std::string& alias = specific.alias;
    insert(variable.span().begin, !generic.type  ? "call " + alias + "("
                                  : passes_value ? "call " + value.text() + "%" + alias + "("
                                                 : "call ");
    if (passes_value) return edits_.add({all_.from(token_).span(), ")"});
    edits_.add({call_.focus, generic.type ? "%" + alias + "((" : ", ("});
    insert(value.span().end, "))");
  }

  const NativeFile& file_;
  const Expr& call_;
  OutputEdits& edits_;
  const int index_;
  const Tokens all_;
  const int token_;
};

// Whether an intrinsic operator or an `=` in the statement may be a defined one that was not read.
bool may_hide_defined_operator(const NativeFile& file, const Program& program, int index) {
  const ScannedStatement& statement = file.statements[index];
  const bool is_unread =
      statement.kind == ScannedStatement::Kind::Directive ||
      std::any_of(file.findings.begin(), file.findings.end(), [&](const Finding& finding) {
        return finding.code == Code::Unchecked && finding.where.begin == statement.span.begin;
      });
  return is_unread &&
         std::any_of(statement.tokens.begin(), statement.tokens.end(), [&](const Token& token) {
           const Entity* entity = token.kind == Token::Kind::Name
                                      ? program.find(*program.contexts[index].scope, token.text)
                                      : nullptr;
           return entity && entity->type == Type::Derived;
         });
}

// A reference that the checker never saw would reach the specific that stayed, whatever its units.
void report_unseen_references(const NativeFile& file, const Program& program,
                              const GenericSets& sets, int index, const std::set<Position>& seen) {
  const ScannedStatement& statement = file.statements[index];
  const Tokens all(statement);
  const Scope* scope = program.contexts[index].scope;
  if (!scope || is_among(statement.keyword,
                         "use import public private generic interface endinterface format"))
    return;
  const bool is_action = statement.kind == ScannedStatement::Kind::Executable ||
                         statement.kind == ScannedStatement::Kind::Assignment;
  const bool symbols_count = may_hide_defined_operator(file, program, index);
  for (int at = is_action ? 1 : all.find("("), group_end = at; at < all.size(); ++at) {
    const Token& token = all[at];
    group_end = std::max(group_end, token.partner);
    const bool follows_operand = !is_among(all[at - 1].text, "( , : print read");
    const bool is_reference =
        token.kind == Token::Kind::Dotted ||
        (token.kind == Token::Kind::Name && all[at + 1].is("(")) ||
        (token.kind == Token::Kind::Symbol && symbols_count &&
         (token.is("=") ? at > group_end : follows_operand || !token.is("*")));
    if (!is_reference || (!is_action && at > group_end) || seen.count(token.span.begin) != 0)
      continue;
    const auto is_named = [&](const Generic& generic) {
      if (!generic.is_called(usual_spelling(token.text)) || distance_to(file, generic, index) < 0)
        return false;
      if (is_operator(generic.name)) return true;
      if (all[at - 1].is("%")) return generic.type != nullptr;
      const Entity* entity = program.find(*scope, token.text);
      return !generic.type && (!entity || entity->kind >= Entity::Kind::Procedure);
    };
    if (std::any_of(sets.generics.begin(), sets.generics.end(), is_named))
      report_unresolved(file, token.span, token.spelling);
  }
}

void report_unsettled_references(const NativeFile& file, const Program& program,
                                 const GenericSets& sets, const Solution& solution) {
  std::set<Position> seen;
  for (const Expr& part : program.expressions) {
    if (part.candidates.empty() || solution.chosen_specifics.count(&part) != 0)
      seen.insert(part.focus.begin);
  }
  for (const Expr& part : program.expressions) {
    if (seen.insert(part.focus.begin).second) report_unresolved(file, part.focus, part.name);
  }
  for (int index = 0; index < static_cast<int>(file.statements.size()); ++index) {
    if (file.is_native(index)) report_unseen_references(file, program, sets, index, seen);
  }
}

}  // namespace

std::set<std::string> redirect_calls(const NativeFile& file, const Program& program,
                                     const GenericSets& sets, const Solution& solution,
                                     OutputEdits& edits) {
  std::set<std::string> aliases;
  if (sets.generics.empty()) return aliases;
  if (!file.has_errors()) report_unsettled_references(file, program, sets, solution);
  std::map<Position, const Expr*> by_place;
  for (const Expr& call : program.expressions) {
    if (call.kind == Expr::Kind::Call && call.entity) by_place.emplace(call.focus.begin, &call);
  }
  std::vector<const Expr*> calls;
  calls.reserve(by_place.size());
  for (const auto& [place, call] : by_place) calls.push_back(call);
  // Where two begin together, the text of the outer one goes first.
  std::stable_sort(calls.begin(), calls.end(),
                   [](const Expr* a, const Expr* b) { return b->span.end < a->span.end; });
  for (const Expr* call : calls) {
    const Generic* generic = generic_of(file, program, sets, *call);
    if (!generic) continue;
    const auto chosen = solution.chosen_specifics.find(call);
    const Specific* specific = find_specific(
        file, *generic, chosen == solution.chosen_specifics.end() ? call->entity : chosen->second);
    if (!specific || specific->alias.empty()) continue;
    Redirector(file, *call, edits).redirect(*generic, *specific);
    aliases.insert(specific->alias);
  }
  return aliases;
}

}  // namespace gfunits::native
