#include "plugin/native/generics/candidates.h"

#include <algorithm>
#include <tuple>

#include "plugin/native/generics/alias_names.h"

namespace gfunits::native {
namespace {

const Entity* type_of(const Expr* value) {
  if (!value) return nullptr;
  if (value->kind == Expr::Kind::Operation) return type_of(value->operands.front());
  const Entity* entity = value->entity;
  if (!entity || entity->kind == Entity::Kind::DerivedType) return entity;
  return (entity->result ? entity->result : entity)->derived_type;
}

// Whether the object of a call has the type to which the generic is bound. `object` is the name
// before the `%`.
bool is_of_type(const NativeFile& file, const Program& program, const Generic& generic,
                const Expr& call, Tokens object) {
  const Entity* type = file.front_end.entity_of(generic.type);
  const auto place = static_cast<size_t>(find_specific(file, generic, call.entity)->passed_object);
  if (place < call.arguments.size()) return type_of(call.arguments[place].value) == type;
  const Scope* scope = program.contexts[object.statement().index].scope;
  const Entity* entity = scope ? program.find(*scope, object.front().text) : nullptr;
  return entity && entity->derived_type == type;
}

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
const Entity* default_of(const NativeFile& file, const Generic& generic, const Expr& call,
                         IntrinsicEntities& intrinsics) {
  for (const Entity* candidate : call.candidates) {
    const Specific& specific = *find_specific(file, generic, candidate);
    if (!specific.may_hide_default || specific.alias.empty()) return nullptr;
  }
  if (generic.constructed_type) return file.front_end.entity_of(generic.constructed_type);
  Entity& intrinsic = intrinsics[generic.name];
  intrinsic.kind = Entity::Kind::Other;
  intrinsic.name = generic.name;
  return &intrinsic;
}

}  // namespace

const Specific* find_specific(const NativeFile& file, const Generic& generic,
                              const Entity* procedure) {
  for (const Specific& specific : generic.specifics) {
    if (file.front_end.entity_of(specific.procedure) == procedure) return &specific;
  }
  return nullptr;
}

int distance_to(const NativeFile& file, const Generic& generic, int statement) {
  const Region* scope = &file.outline.region_of(generic.statement).scope();
  int distance = 0;
  for (const Region* region = &file.outline.region_of(statement); region; region = region->parent) {
    if (region == scope) return distance;
    ++distance;
  }
  return -1;
}

const Generic* generic_of(const NativeFile& file, const Program& program, const GenericSets& sets,
                          const Expr& call) {
  const int statement = statement_at(file.scanned, call.focus.begin);
  if (statement < 0) return nullptr;
  const Tokens all(file.statements[statement]);
  const int at = token_at(all.statement(), call.focus.begin);
  const std::string_view name = usual_spelling(all[at].text);
  const bool is_bound = all[at - 1].is("%");
  const Generic* best = nullptr;
  std::tuple<bool, int, size_t> best_cost;
  for (const Generic& generic : sets.generics) {
    if (generic.local_name != name || (!is_operator(name) && is_bound != (generic.type != nullptr)))
      continue;
    const int distance = distance_to(file, generic, statement);
    if (distance < 0 || !find_specific(file, generic, call.entity)) continue;
    const std::tuple cost = {
        generic.type && !is_of_type(file, program, generic, call, all.slice(at - 2, at - 1)),
        distance, generic.specifics.size()};
    if (!best || cost < best_cost) {
      best = &generic;
      best_cost = cost;
    }
  }
  return best;
}

void find_candidates(const NativeFile& file, const GenericSets& sets, Program& program,
                     IntrinsicEntities& intrinsics) {
  if (sets.generics.empty()) return;
  for (Expr& call : program.expressions) {
    if (call.kind != Expr::Kind::Call || !call.entity) continue;
    const Generic* generic = generic_of(file, program, sets, call);
    if (!generic) continue;
    const Specific& taken = *find_specific(file, *generic, call.entity);
    std::vector<bool> clashes(generic->specifics.size());
    for (const size_t index : taken.clashes) clashes[index] = true;
    for (size_t index = 0; index < generic->specifics.size(); ++index) {
      const Specific& specific = generic->specifics[index];
      const Entity* procedure = file.front_end.entity_of(specific.procedure);
      if (&specific == &taken ||
          (clashes[index] && procedure && fits(call, *procedure, specific.is_elemental))) {
        call.candidates.push_back(procedure);
      }
    }
    if (const Entity* last = default_of(file, *generic, call, intrinsics))
      call.candidates.push_back(last);
    if (call.candidates.size() == 1) call.candidates.clear();
  }
}

}  // namespace gfunits::native
