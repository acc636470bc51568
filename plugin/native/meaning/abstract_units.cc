#include "plugin/native/meaning/abstract_units.h"

#include "plugin/native/meaning/solved_units.h"
#include "plugin/native/syntax/unit_parameters.h"

namespace gfunits::native {
namespace {

// The units that some given ones determine: all products of their rational powers.
class Closure {
 public:
  void add(const Unit& unit) {
    const Unit rest = reduce(unit);
    if (!rest.is_one()) basis_.push_back(rest);
  }
  [[nodiscard]] bool holds(const Unit& unit) const { return reduce(unit).is_one(); }

 private:
  // Each member of the basis removes its first dimension, which no later member has.
  [[nodiscard]] Unit reduce(Unit unit) const {
    for (const Unit& member : basis_) {
      const NamedPower& pivot = member.dimensions().front();
      unit /= member.pow(unit.exponent_of(pivot.name) / pivot.exponent);
    }
    return unit;
  }

  std::vector<Unit> basis_;
};

bool is_procedure(const Scope& scope) {
  return scope.kind == Scope::Kind::Procedure || scope.kind == Scope::Kind::InterfaceBody;
}

class AbstractCheck {
 public:
  AbstractCheck(const StageInput& file, const Bindings& bindings)
      : file_(file), program_(*bindings.program) {
    for (const BoundEntity& declared : bindings.entities) {
      const Definition* unit = declared.unit.unit;
      if (unit->is_abstract) units_.emplace(declared.entity, unit);
    }
  }

  // Returns whether the entity is sound.
  bool check(const BoundEntity& declared) {
    const Entity& entity = *declared.entity;
    const Definition& unit = *declared.unit.unit;
    const Scope& scope = *program_.contexts[declared.statement].scope;
    const std::string subject = quoted(declared.name->spelling);
    const std::string name = "the abstract unit " + declared.unit.spelling;
    Closure known;
    const bool is_in_procedure = add_arguments(scope, entity, known);
    if (entity.kind == Entity::Kind::Component) {
      if (is_parameter_of_type(file_, declared.statement, unit)) return true;
      return fail(Code::C519, declared,
                  "the component " + subject + " cannot have " + name +
                      ", as its type does not define that");
    }
    if (!is_in_procedure) {
      return fail(Code::C519, declared, subject + " cannot have " + name + " outside a procedure");
    }
    if (known.holds(abstract_part(file_.units, unit)) || (!entity.is_result && !unit.is_composite))
      return true;
    return fail(unit.is_composite ? Code::C519 : Code::C520, declared,
                "the dummy arguments that are not optional do not determine " + name + " of " +
                    (entity.is_result ? "the result " : "") + subject);
  }

 private:
  // Those of the procedure and of its hosts. Returns whether there is any procedure.
  bool add_arguments(const Scope& innermost, const Entity& entity, Closure& known) const {
    bool is_in_procedure = false;
    for (const Scope* scope = &innermost; scope; scope = scope->parent) {
      if (!is_procedure(*scope)) continue;
      is_in_procedure = true;
      for (const Entity* procedure : scope->procedures) {
        const bool is_other_entry = entity.is_result && scope->procedures.size() > 1 &&
                                    scope == &innermost && procedure->result != &entity;
        if (!is_other_entry) add_dummies(*procedure, entity, known);
      }
    }
    return is_in_procedure;
  }

  // The signature of a dummy procedure binds units as well.
  void add_dummies(const Entity& procedure, const Entity& asked, Closure& known) const {
    for (const Entity* dummy : procedure.dummies) {
      if (!dummy || dummy->is_optional) continue;
      const auto [first, last] = units_.equal_range(dummy->result ? dummy->result : dummy);
      for (auto unit = first; unit != last; ++unit)
        known.add(abstract_part(file_.units, *unit->second));
      if (dummy->body && dummy->body != asked.scope && dummy->body->parent == procedure.body) {
        add_dummies(*dummy, asked, known);
      }
    }
  }

  bool fail(Code code, const BoundEntity& declared, const std::string& message) {
    file_.error(code, declared.name->span, message);
    return false;
  }

  const StageInput& file_;
  const Program& program_;
  std::multimap<const Entity*, const Definition*> units_;  // An object may bind several.
};

}  // namespace

void check_abstract_units(const StageInput& file, const Bindings& bindings,
                          Annotations& annotations) {
  AbstractCheck check(file, bindings);
  for (const BoundEntity& declared : bindings.entities) {
    if (!declared.unit.unit->is_abstract || declared.unit.unit->is_faulty) continue;
    if (check.check(declared)) continue;
    StatedUnit& stated = annotations.stated[declared.entity];
    stated.is_any = true;
    stated.unit = {};
    stated.bindings.clear();
  }
}

}  // namespace gfunits::native
