#include "plugin/annotate/described_units.h"

#include <algorithm>
#include <set>

#include "plugin/annotate/comments/word_search.h"
#include "plugin/annotate/directives.h"
#include "plugin/annotate/libraries/libraries.h"
#include "plugin/annotate/stated_lists.h"
#include "plugin/units/outside_signature.h"

namespace gfunits {
namespace {

using Names = UnitsFile::Names;
using Section = UnitsFile::Section;
using Line = UnitsFile::Statement;
// By the name of the procedure, and by the generic name that leads to it, as in mpi_f08.
using Calls = std::multimap<std::string_view, const Expr*>;

bool has(const Names& names, const std::string& name) {
  return std::find(names.begin(), names.end(), name) != names.end();
}

bool is_result(const Section& section, const std::string& name) {
  return name == section.result || has(section.owners, name);
}

bool is_external(const Entity& procedure) { return procedure.is_external || procedure.is_stand_in; }

// The calls of procedures whose statements are not in this file.
Calls calls_to_other_files(const Program& program) {
  Calls calls;
  for (const Expr& call : program.expressions) {
    const Entity* procedure = call.kind == Expr::Kind::Call ? call.entity : nullptr;
    if (procedure == nullptr || procedure->is_dummy || procedure->is_pointer ||
        procedure->definition != nullptr ||
        (procedure->body != nullptr && procedure->body->kind != Scope::Kind::InterfaceBody))
      continue;
    calls.emplace(procedure->name, &call);
    if (call.name != procedure->name && procedure->name.rfind(call.name + "_f08", 0) == 0)
      calls.emplace(call.name, &call);
  }
  return calls;
}

// What a file of the user's may name, beyond what a `.meta` file may.
struct Index {
  explicit Index(const Program& program) : members(members_of(program)) {
    for (const Scope& scope : program.scopes) add_scope(scope);
    for (const Entity& entity : program.entities) {
      const bool is_type = entity.kind == Entity::Kind::DerivedType;
      if (is_type) (entity.scope != nullptr ? declared : used).insert(entity.name);
      if (entity.kind == Entity::Kind::Procedure) used.insert(entity.name);
      if (entity.scope != nullptr || entity.key.empty()) continue;
      for (const Entity* component : entity.components)
        members.insert({{entity.name, component->name}, component});
      const std::string_view module = std::string_view(entity.key).substr(0, entity.key.find(':'));
      used.insert(module);
      if (entity.kind == Entity::Kind::Variable || entity.kind == Entity::Kind::Constant)
        members.insert({{module, entity.name}, &entity});
    }
  }

  void add_scope(const Scope& scope) {
    declared.insert(scope.name);
    used.insert(scope.used_modules.begin(), scope.used_modules.end());
    for (const Entity* procedure : scope.procedures) {
      procedures.emplace(procedure->name, procedure);
      declared.insert(procedure->name);
    }
    if (scope.kind == Scope::Kind::Module) return;
    for (const Entity* entity : scope.entities)
      if (entity->kind != Entity::Kind::Component && !entity->is_dummy && !entity->is_result)
        members.insert({{scope.name, entity->name}, entity});
  }

  // The arguments in a heading count by their position.
  [[nodiscard]] std::vector<const Entity*> find(const Section& section, const std::string& owner,
                                                const std::string& name) const {
    std::vector<const Entity*> found;
    const Names& listed = section.arguments.value_or(Names());
    const size_t place = std::find(listed.begin(), listed.end(), name) - listed.begin();
    for (auto [entry, end] = procedures.equal_range(owner); entry != end; ++entry) {
      const Entity& procedure = *entry->second;
      if (is_result(section, name)) found.push_back(procedure.result);
      if (place < listed.size() && listed.size() == procedure.dummies.size())
        found.push_back(procedure.dummies[place]);
    }
    if (!found.empty()) return found;
    for (auto [entry, end] = members.equal_range({owner, name}); entry != end; ++entry)
      found.push_back(entry->second);
    return found;
  }

  Members members;
  std::multimap<std::string_view, const Entity*> procedures;
  std::set<std::string_view> declared;  // The owners that this file declares.
  std::set<std::string_view> used;      // And those that it gets from elsewhere.
};

class FileBinder : Describing {
 public:
  FileBinder(const UnitsFile& file, const Describing& describing)
      : Describing(describing),
        file_(file),
        aliases_(program, units, facts),
        reader_(aliases_, native_unit, units) {
    findings.insert(findings.end(), file.findings.begin(), file.findings.end());
    DirectiveReader directives(places, aliases_, native_unit, units, annotations, findings);
    for (const auto& [text, start] : file.aliases) directives.read({text, text, {start, start}});
  }

  void state_units(const Index& index) {
    for (const Section& section : file_.sections) {
      for (const std::string& owner : section.owners) {
        if (file_.is_beside_source && index.declared.count(owner) + index.used.count(owner) == 0)
          warn(section.where, "the source has no " + quoted(owner));
        for (const Line& line : section.statements) state_unit(index, section, owner, line);
      }
    }
  }

  void give_signatures(const Calls& calls, bool is_shipped) {
    for (const Section& section : file_.sections) {
      if (section.kind != Section::Kind::Procedure) continue;
      for (const std::string& owner : section.owners) {
        for (auto [entry, end] = calls.equal_range(owner); entry != end; ++entry)
          if (!is_shipped || is_external(*entry->second->entity))
            give_signature(section, *entry->second, is_shipped);
      }
    }
  }

 private:
  void state_unit(const Index& index, const Section& section, const std::string& owner,
                  const Line& line) {
    bool is_bound = false;
    for (const Entity* named : index.find(section, owner, line.name)) {
      const Entity* entity = unit_bearer(named);
      if (entity == nullptr) continue;
      is_bound = true;
      const std::optional<StatedUnit> unit = read_unit(line, entity->scope);
      if (!unit) continue;
      if (!unit->unit.variables.empty() && section.kind != Section::Kind::Procedure) {
        report({Code::DirectiveUnit, line.unit_at,
                quoted(line.name) + " cannot have a unit variable: it is of no procedure"});
        continue;
      }
      if (const std::string misfit = misfit_of_list(units, unit->unit, *entity); !misfit.empty()) {
        report({Code::DirectiveUnit, line.unit_at, misfit});
        continue;
      }
      const StatedUnit& first = annotations.stated.try_emplace(entity, *unit).first->second;
      if (first.is_any == unit->is_any && units.are_equal(first.unit, unit->unit)) continue;
      report({Code::DirectiveConflict,
              line.name_at,
              quoted(line.name) + " is " + unit->text + " here, but already " + first.text,
              {},
              {{first.where, "it is declared " + first.text + " here"}}});
    }
    if (!is_bound && index.declared.count(owner) != 0)
      warn(line.name_at, quoted(owner) + " has no numeric " + quoted(line.name));
  }

  void give_signature(const Section& section, const Expr& call, bool is_shipped) {
    const Entity& procedure = *call.entity;
    const size_t given =
        procedure.has_explicit_interface ? procedure.dummies.size() : call.arguments.size();
    const size_t listed = section.arguments ? section.arguments->size() : given;
    // A missing interface may have optional arguments.
    if (procedure.is_stand_in ? given > listed : given != listed) {
      if (!is_shipped)
        warn(call.focus, quoted(call.name) + " has " + std::to_string(given) +
                             " arguments here, and " + std::to_string(listed) + " in its heading");
    } else if (annotations.outside_signatures.count(&procedure) == 0) {
      annotations.outside_signatures[&procedure] =
          std::make_shared<OutsideSignature>(signature_for(section, procedure, is_shipped));
    }
  }

  OutsideSignature signature_for(const Section& section, const Entity& procedure, bool is_shipped) {
    OutsideSignature signature = {{}, {}, section.condition, file_.sentinels, is_shipped};
    Names names;
    for (const Entity* dummy : procedure.dummies) names.push_back(dummy ? dummy->name : "");
    if (section.arguments) names = *section.arguments;
    for (const std::string& name : names) {
      const bool is_replaced = has(section.replaced, name);
      signature.arguments.push_back({name, std::nullopt, is_replaced || has(section.written, name),
                                     has(section.factors, name), is_replaced});
    }
    for (const Line& line : section.statements) {
      const size_t place = std::find(names.begin(), names.end(), line.name) - names.begin();
      if (place < names.size())
        signature.arguments[place].unit = read_unit(line, nullptr);
      else if (is_result(section, line.name))
        signature.result.unit = read_unit(line, nullptr);
      else if (procedure.body == nullptr && is_external(procedure))
        warn(line.name_at, quoted(line.name) + " is no argument in the heading");
      else if (procedure.body == nullptr && file_.is_beside_source)
        warn(line.name_at, quoted(procedure.name) + " has no argument " + quoted(line.name));
    }
    return signature;
  }

  std::optional<StatedUnit> read_unit(const Line& line, const Scope* scope) {
    std::variant<StatedUnit, UnitFault> result = reader_.read(scope, line.unit);
    if (auto* unit = std::get_if<StatedUnit>(&result)) {
      unit->where = line.unit_at;
      if (unit->bindings.empty()) return std::move(*unit);
      result = UnitFault{"a units file cannot bind the parameters of a type", {}, false};
    }
    const UnitFault& fault = std::get<UnitFault>(result);
    report({fault.is_syntax ? Code::DirectiveSyntax : Code::DirectiveUnit, line.unit_at,
            "invalid unit " + quoted(line.unit) + ": " + fault.reason});
    return std::nullopt;
  }

  void warn(Span where, const std::string& cause) {
    report({Code::UnitsFile, where, "units went unchecked: " + cause, {}, {}, Severity::Warning});
  }

  // A line may serve several names and owners.
  void report(Finding finding) {
    if (reported_.emplace(finding.where.begin, finding.message).second)
      findings.push_back(std::move(finding));
  }

  const UnitsFile& file_;
  Aliases aliases_;  // Those of the file stay in it.
  UnitReader reader_;
  std::set<std::pair<Position, std::string>> reported_;
};

bool may_describe_a_call(std::string_view text, const Calls& calls) {
  for (auto call = calls.begin(); call != calls.end(); call = calls.upper_bound(call->first)) {
    const std::string name = " " + std::string(call->first);
    if (contains(text, name + ",") || contains(text, name + "(")) return true;
  }
  return false;
}

}  // namespace

void apply_units_files(const std::vector<UnitsFile>& files, const Describing& describing) {
  const Calls calls = calls_to_other_files(describing.program);
  if (!files.empty()) {
    describing.annotations.may_hold_directives = true;
    const Index index(describing.program);
    for (const UnitsFile& file : files) {
      FileBinder binder(file, describing);
      binder.state_units(index);
      binder.give_signatures(calls, false);
    }
  }
  for (const std::string_view text : shipped_units_files()) {
    if (!may_describe_a_call(text, calls)) continue;
    const UnitsFile file = read_units_file(text, 0);
    FileBinder(file, describing).give_signatures(calls, true);
  }
}

}  // namespace gfunits
