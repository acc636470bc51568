#include "plugin/native/generic_calls.h"

#include <algorithm>

#include "plugin/model/word_lists.h"
#include "plugin/native/aliases.h"

namespace gfunits::native {
namespace {

using Specific = Generic::Specific;

const Specific* find_specific(State& state, const Generic& generic, const Entity* procedure) {
  for (const Specific& specific : generic.specifics) {
    if (state.front_end.entity_of(specific.procedure) == procedure) return &specific;
  }
  return nullptr;
}

// How many scopes lie between a statement and the scope of a generic; negative if it is outside.
int distance_to(const State& state, const Generic& generic, int statement) {
  const Region* scope = &state.outline.region_of(generic.statement).scope();
  int distance = 0;
  for (const Region* region = &state.outline.region_of(statement); region;
       region = region->parent) {
    if (region == scope) return distance;
    ++distance;
  }
  return -1;
}

const Entity* type_of(const Expr* value) {
  if (!value) return nullptr;
  if (value->kind == Expr::Kind::Operation) return type_of(value->operands.front());
  const Entity* entity = value->entity;
  if (!entity || entity->kind == Entity::Kind::DerivedType) return entity;
  return (entity->result ? entity->result : entity)->derived_type;
}

class Site {
 public:
  Site(State& state, const Expr& call)
      : state_(state), call_(call), index_(statement_at(state.file, call.focus.begin)) {
    if (index_ < 0) return;
    all_ = Tokens::all(state.file.statements[index_]);
    token_ = token_at(*all_.statement, call.focus.begin);
  }

  // The innermost one that the call names and that holds the specific which gfortran took.
  [[nodiscard]] const Generic* generic() const {
    const std::string_view name = usual_spelling(all_.at(token_).text);
    const bool is_bound = all_.at(token_ - 1).is("%");
    const Generic* best = nullptr;
    std::tuple<bool, int, size_t> best_cost;
    for (const Generic& generic : state_.generics) {
      if (generic.local_name != name ||
          (!is_operator(name) && is_bound != (generic.type != nullptr))) {
        continue;
      }
      const int distance = distance_to(state_, generic, index_);
      if (distance < 0 || !find_specific(state_, generic, call_.entity)) continue;
      const std::tuple cost = {generic.type && !is_of_type(generic), distance,
                               generic.specifics.size()};
      if (!best || cost < best_cost) {
        best = &generic;
        best_cost = cost;
      }
    }
    return best;
  }

  void redirect(const Generic& generic, const Specific& specific) {
    if (!is_operator(generic.name)) return state_.edits.add({call_.focus, specific.alias});
    if (generic.name == "=") return redirect_assignment(generic, specific);
    const bool is_unary = call_.arguments.size() < 2;
    const Span whole = call_.span;
    if (is_operator(specific.alias)) {
      // A defined operator binds differently.
      insert(whole.begin, is_unary ? "(" : "((");
      state_.edits.add({call_.focus, (is_unary ? "" : ") ") + specific.alias + " ("});
      return insert(whole.end, "))");
    }
    if (!is_unary) insert(whole.begin, specific.alias + "(");
    state_.edits.add({call_.focus, is_unary ? specific.alias + "(" : ","});
    insert(whole.end, ")");
  }

 private:
  [[nodiscard]] bool is_of_type(const Generic& generic) const {
    const Entity* type = state_.front_end.entity_of(generic.type);
    const Specific* specific = find_specific(state_, generic, call_.entity);
    const auto place = static_cast<size_t>(specific->passed_object);
    if (place < call_.arguments.size()) return type_of(call_.arguments[place].value) == type;
    const Scope* scope = state_.program->contexts[index_].scope;
    const Entity* object = scope ? state_.program->find(*scope, all_.at(token_ - 2).text) : nullptr;
    return object && object->derived_type == type;
  }

  void insert(Position place, const std::string& text) { state_.edits.add({{place, place}, text}); }

  [[nodiscard]] bool is_masked() const {
    int depth = 0;
    for (const int index : state_.outline.region_of(index_).statements) {
      const ScannedStatement& statement = state_.file.statements[index];
      const bool masks = is_among(statement.keyword, "where forall");
      if (index == index_) return masks || depth > 0;
      if (masks && statement.action_token < 0) ++depth;
      if (is_among(statement.keyword, "endwhere endforall")) --depth;
    }
    return false;
  }

  void redirect_assignment(const Generic& generic, const Specific& specific) {
    const Tokens variable = all_.from(std::max(0, all_.statement->action_token)).until(token_);
    const Tokens value = all_.from(token_ + 1);
    const bool passes_value = generic.type && specific.passed_object != 0;
    if (is_masked() || (passes_value && !value.is_name())) {
      return state_.error(Code::GenericAssignment, call_.focus,
                          "units choose " + quoted(specific.name) + " for this assignment, " +
                              "which cannot be compiled here; call it by name");
    }
    const std::string& alias = specific.alias;
    insert(variable.span().begin, !generic.type  ? "call " + alias + "("
                                  : passes_value ? "call " + value.text() + "%" + alias + "("
                                                 : "call ");
    if (passes_value) return state_.edits.add({all_.from(token_).span(), ")"});
    state_.edits.add({call_.focus, generic.type ? "%" + alias + "((" : ", ("});
    insert(value.span().end, "))");
  }

  State& state_;
  const Expr& call_;
  const int index_;
  Tokens all_;
  int token_ = -1;
};

bool accepts(const Entity& dummy, const Argument& argument, const Entity& like, bool is_elemental) {
  const Expr& value = *argument.value;
  const bool has_rank = is_elemental || dummy.rank == value.rank || dummy.rank < 0;
  return dummy.type == like.type &&
         (!is_numeric(dummy.type) || dummy.type_kind == like.type_kind) &&
         (has_rank || dummy.kind == Entity::Kind::Procedure) &&
         (argument.name.empty() || argument.name == dummy.name);
}

// Whether the arguments, which fit the specific that gfortran took, fit this one but for units.
bool fits(const Expr& call, const Entity& procedure, bool is_elemental) {
  const std::vector<const Entity*>& dummies = procedure.dummies;
  for (size_t index = 0; index < std::max(dummies.size(), call.arguments.size()); ++index) {
    const Entity* dummy = index < dummies.size() ? dummies[index] : nullptr;
    if (index >= call.arguments.size() || !call.arguments[index].value) {
      if (dummy && !dummy->is_optional) return false;
      continue;
    }
    const Entity* like =
        index < call.entity->dummies.size() ? call.entity->dummies[index] : nullptr;
    if (!dummy || !like || !accepts(*dummy, call.arguments[index], *like, is_elemental))
      return false;
  }
  return true;
}

// The type or the intrinsic function that the call reaches if it is not redirected, if any.
const Entity* default_of(State& state, const Generic& generic, const Expr& call) {
  for (const Entity* candidate : call.candidates) {
    const Specific& specific = *find_specific(state, generic, candidate);
    if (!specific.may_hide_default || specific.alias.empty()) return nullptr;
  }
  if (generic.constructed_type) return state.front_end.entity_of(generic.constructed_type);
  Entity& intrinsic = state.intrinsics[generic.name];
  intrinsic.kind = Entity::Kind::Other;
  intrinsic.name = generic.name;
  return &intrinsic;
}

// A reference that the checker never saw would reach the specific that stayed, whatever its units.
void report_unseen_references(State& state, int index, const std::set<Position>& seen) {
  const ScannedStatement& statement = state.file.statements[index];
  const Tokens all = Tokens::all(statement);
  const Scope* scope = state.program->contexts[index].scope;
  if (!scope || is_among(statement.keyword,
                         "use import public private generic interface endinterface format"))
    return;
  const bool is_action = statement.kind == ScannedStatement::Kind::Executable ||
                         statement.kind == ScannedStatement::Kind::Assignment;
  for (int at = is_action ? 1 : all.find("("), group_end = at; at < all.end; ++at) {
    const Token& token = all.at(at);
    group_end = std::max(group_end, token.partner);
    const bool is_reference = token.kind == Token::Kind::Dotted ||
                              (token.kind == Token::Kind::Name && all.at(at + 1).is("("));
    if (!is_reference || (!is_action && at > group_end) || seen.count(token.span.begin) != 0)
      continue;
    const auto is_named = [&](const Generic& generic) {
      if (generic.local_name != token.text || distance_to(state, generic, index) < 0) return false;
      if (is_operator(generic.name)) return true;
      if (all.at(at - 1).is("%")) return generic.type != nullptr;
      const Entity* entity = state.program->find(*scope, token.text);
      return !generic.type && (!entity || entity->kind >= Entity::Kind::Procedure);
    };
    if (std::none_of(state.generics.begin(), state.generics.end(), is_named)) continue;
    state.error(Code::GenericUnresolved, token.span,
                "units cannot choose a specific of " + quoted(token.spelling) +
                    " in this place; assign the result to a variable first");
  }
}

// Those whose specific is settled, and all that is no call.
std::set<Position> settled_references(const State& state, const Solution& solution) {
  std::set<Position> places;
  for (const Expr& part : state.program->expressions) {
    if (part.candidates.empty() || solution.chosen_specifics.count(&part) != 0)
      places.insert(part.focus.begin);
  }
  return places;
}

}  // namespace

void find_candidates(State& state, Program& program) {
  if (state.generics.empty()) return;
  for (Expr& call : program.expressions) {
    if (call.kind != Expr::Kind::Call || !call.entity) continue;
    const Generic* generic = Site(state, call).generic();
    if (!generic) continue;
    const Specific& taken = *find_specific(state, *generic, call.entity);
    for (size_t index = 0; index < generic->specifics.size(); ++index) {
      const Specific& specific = generic->specifics[index];
      const Entity* procedure = state.front_end.entity_of(specific.procedure);
      const bool clashes = std::count(taken.clashes.begin(), taken.clashes.end(), index) != 0;
      if (&specific == &taken ||
          (clashes && procedure && fits(call, *procedure, specific.is_elemental))) {
        call.candidates.push_back(procedure);
      }
    }
    if (const Entity* last = default_of(state, *generic, call)) call.candidates.push_back(last);
    if (call.candidates.size() == 1) call.candidates.clear();
  }
}

std::set<std::string> redirect_calls(State& state, const Solution& solution) {
  std::set<std::string> aliases;
  if (state.generics.empty()) return aliases;
  if (!state.has_errors()) {
    const std::set<Position> settled = settled_references(state, solution);
    for (int index = 0; index < static_cast<int>(state.file.statements.size()); ++index) {
      if (state.is_native(index)) report_unseen_references(state, index, settled);
    }
  }
  std::map<Position, const Expr*> by_place;
  for (const Expr& call : state.program->expressions) {
    if (call.kind == Expr::Kind::Call && call.entity) by_place.emplace(call.focus.begin, &call);
  }
  std::vector<const Expr*> calls;
  calls.reserve(by_place.size());
  for (const auto& [place, call] : by_place) calls.push_back(call);
  // Where two begin together, the text of the outer one goes first.
  std::stable_sort(calls.begin(), calls.end(),
                   [](const Expr* a, const Expr* b) { return b->span.end < a->span.end; });
  for (const Expr* call : calls) {
    Site site(state, *call);
    const Generic* generic = site.generic();
    if (!generic) continue;
    const auto chosen = solution.chosen_specifics.find(call);
    const Specific* specific = find_specific(
        state, *generic, chosen == solution.chosen_specifics.end() ? call->entity : chosen->second);
    if (!specific || specific->alias.empty()) continue;
    site.redirect(*generic, *specific);
    aliases.insert(specific->alias);
  }
  return aliases;
}

}  // namespace gfunits::native
