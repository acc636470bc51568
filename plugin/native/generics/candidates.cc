#include "plugin/native/generics/candidates.h"

#include <algorithm>
#include <tuple>

#include "plugin/check/procedures/arguments.h"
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

bool accepts(const Entity& dummy, const Expr& value, const Entity& like, bool is_elemental) {
  const bool has_rank = is_elemental || dummy.rank == value.rank || dummy.rank < 0;
  return dummy.type == like.type &&
         (!is_numeric(dummy.type) || dummy.type_kind == like.type_kind) &&
         (has_rank || dummy.kind == Entity::Kind::Procedure);
}

// Whether the arguments, which fit the specific that gfortran took, fit this one but for units.
bool fits(const Expr& call, const Entity& procedure, bool is_elemental) {
  const std::vector<const Entity*>& dummies = procedure.dummies;
  std::vector<bool> is_given(dummies.size());
  for (size_t index = 0; index < call.arguments.size(); ++index) {
    const Expr* value = call.arguments[index].value;
    if (!value) continue;
    const size_t place = place_among_dummies(call, index, procedure);
    const Entity* like =
        index < call.entity->dummies.size() ? call.entity->dummies[index] : nullptr;
    if (place >= dummies.size() || !dummies[place] || is_given[place] || !like ||
        !accepts(*dummies[place], *value, *like, is_elemental)) {
      return false;
    }
    is_given[place] = true;
  }
  for (size_t place = 0; place < dummies.size(); ++place) {
    if (!is_given[place] && dummies[place] && !dummies[place]->is_optional) return false;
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

// Whether the rivals of an operator's specific are shared out between a type and an interface.
bool is_split(const NativeFile& file, const GenericSets& sets, const Generic& generic,
              const Expr& call) {
  if (!is_operator(generic.name)) return false;
  const int statement = statement_at(file.scanned, call.focus.begin);
  return std::any_of(sets.generics.begin(), sets.generics.end(), [&](const Generic& other) {
    if (other.local_name != generic.local_name || !other.type == !generic.type ||
        distance_to(file, other, statement) < 0) {
      return false;
    }
    const Generic& bound = generic.type ? generic : other;
    const Generic& listed = generic.type ? other : generic;
    const Specific* taken = find_specific(file, listed, call.entity);
    return taken && find_specific(file, bound, call.entity) &&
           std::any_of(taken->clashes.begin(), taken->clashes.end(), [&](size_t index) {
             return !find_specific(file, bound,
                                   file.front_end.entity_of(listed.specifics[index].procedure));
           });
  });
}

// With its specifics lost, a reference may also seem to be to an intrinsic function or a
// constructor.
void refuse_references(const NativeFile& file, const GenericSets& sets, const Generic& generic,
                       Program& program) {
  for (Expr& part : program.expressions) {
    const int statement = statement_at(file.scanned, part.focus.begin);
    if (statement < 0 || distance_to(file, generic, statement) < 0) continue;
    const Tokens all(file.statements[statement]);
    const Token& name = all[token_at(all.statement(), part.focus.begin)];
    const bool is_call = part.kind == Expr::Kind::Call && part.entity;
    const bool is_default =
        part.kind == Expr::Kind::Intrinsic || part.kind == Expr::Kind::Structure;
    if (is_call ? generic_of(file, program, sets, part) != &generic
                : !is_default || !generic.is_called(name.text)) {
      continue;
    }
    // The warning on the USE statement has nothing to add.
    const auto says_less = [&](const Finding& finding) {
      return finding.code == Code::UnreadableFacts &&
             finding.message.find(quoted(generic.lost_module)) != std::string::npos;
    };
    Findings& findings = file.findings;
    findings.erase(std::remove_if(findings.begin(), findings.end(), says_less), findings.end());
    file.error(Code::GenericIncomplete, part.focus,
               "units cannot choose a specific of " + quoted(name.spelling) +
                   " without the file of module " + quoted(generic.lost_module) +
                   "; add its folder with -I, or compile the modules between with the plugin");
    if (is_call) part.entity = nullptr;
  }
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
    if (!generic.is_called(name) || (!is_operator(name) && is_bound != (generic.type != nullptr)))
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

void report_unresolved(const NativeFile& file, Span where, std::string_view generic) {
  file.error(Code::GenericUnresolved, where,
             "units cannot choose a specific of " + quoted(generic) +
                 " in this place; assign the result to a variable first");
}

void find_candidates(const NativeFile& file, const GenericSets& sets, Program& program,
                     IntrinsicEntities& intrinsics) {
  if (sets.generics.empty()) return;
  // The check knows of no entity that is made after it.
  for (const Generic& generic : sets.generics) {
    for (const Specific& specific : generic.specifics) file.front_end.entity_of(specific.procedure);
    if (!generic.lost_module.empty()) refuse_references(file, sets, generic, program);
  }
  for (Expr& call : program.expressions) {
    if (call.kind != Expr::Kind::Call || !call.entity) continue;
    const Generic* generic = generic_of(file, program, sets, call);
    if (!generic) continue;
    if (is_split(file, sets, *generic, call)) {
      file.error(Code::GenericMerge, call.focus,
                 "specifics of " + quoted(call.name) +
                     " that differ in units alone are bound to a " +
                     "type, and others are in an interface; bind them all to the type");
    }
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
