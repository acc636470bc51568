// Answers the questions of plugin/read/resolver.h from gfortran's symbols and trees.
#include "plugin/read/statement_reader.h"

#include "plugin/gcc/trees/gfortran_resolver.h"

#include "plugin/gcc/symbols.h"
#include "plugin/gcc/trees/intrinsic_symbols.h"
#include "plugin/gcc/trees/resolved_nodes.h"
#include "plugin/gcc/trees/scope_contents.h"

namespace gfunits::trees {
namespace {

using read::Binding;
using read::IntrinsicProcedure;
using read::Resolved;

const gfc_typebound_proc* find_binding(gfc_symbol* type, const std::string& name) {
  const gfc_symtree* node = gfc_find_typebound_proc(type, nullptr, name.c_str(), true, nullptr);
  return node != nullptr ? node->n.tb : nullptr;
}

// The specific bindings that a binding of a type stands for, inherited ones included.
std::vector<const gfc_typebound_proc*> specifics_of(gfc_symbol* type, const std::string& name) {
  std::vector<const gfc_typebound_proc*> specifics;
  for (gfc_symbol* owner = type; owner != nullptr; owner = gfc_get_derived_super_type(owner)) {
    const gfc_typebound_proc* binding = find_binding(owner, name);
    if (binding == nullptr) break;
    if (!binding->is_generic) return {binding};
    for (const gfc_tbp_generic* entry = binding->u.generic; entry != nullptr; entry = entry->next) {
      if (const gfc_typebound_proc* specific = find_binding(type, entry->specific_st->name)) {
        specifics.push_back(specific);
      }
    }
  }
  return specifics;
}

Binding describe(const gfc_typebound_proc* binding, const Entity& procedure) {
  if (binding == nullptr || binding->nopass) return {&procedure, std::nullopt};
  for (size_t at = 0; binding->pass_arg != nullptr && at < procedure.dummies.size(); ++at) {
    const Entity* dummy = procedure.dummies[at];
    if (dummy != nullptr && dummy->name == binding->pass_arg) return {&procedure, at};
  }
  return {&procedure, 0};
}

IntrinsicProcedure describe(const gfc_intrinsic_sym& specific, const gfc_intrinsic_sym& generic) {
  IntrinsicProcedure intrinsic = {generic.name, {}, type_of(specific.ts), specific.ts.kind};
  for (const gfc_intrinsic_arg* dummy = generic.formal; dummy != nullptr; dummy = dummy->next)
    intrinsic.dummies.emplace_back(dummy->name);
  return intrinsic;
}

class GfortranResolver final : public read::Resolver {
 public:
  GfortranResolver(Program& program, const StatementLines& lines, const ParserStates& states,
                   const std::set<Gap>& unit_functions)
      : lines_(lines),
        states_(states),
        unit_functions_(unit_functions),
        entities_(program, lines),
        scopes_(program, lines, states, entities_),
        nodes_(lines) {
    fill_scopes(scopes_, entities_, lines_);
    for (const ScopeRecord& record : scopes_.records()) {
      if (record.subject != nullptr) continue;
      if (record.scope.kind != Scope::Kind::Construct) nodes_.add_code(record.symbols);
      nodes_.add_specifications(record.symbols);
    }
  }

  const Entity* entity_of(gfc_symbol* symbol) {
    return symbol != nullptr ? &entities_.completed(symbol) : nullptr;
  }

  read::Dialect dialect() override {
    return {gfc_default_integer_kind, gfc_default_real_kind,
            gfc_default_double_kind,  flag_real4_kind,
            flag_real8_kind,          flag_dec != 0,
            flag_dec_structure != 0,  kConstructorsSkipTypeParameters};
  }

  read::Surroundings go_to(const ScannedStatement& statement) override {
    if (statement.index > 0) nodes_.release(statement_);
    statement_ = statement.index;
    ScopeRecord* const record = scopes_.at(statement_);
    if (record == nullptr) return {};
    ScopeRecord* unit = record;
    while (unit->scope.kind == Scope::Kind::Construct) unit = unit->parent;
    const bool opens = statement.kind == ScannedStatement::Kind::Opening;
    return {&record->scope, &unit->scope.body,
            entity_of(states_[statement_ + (opens ? 1 : 0)].derived_type),
            states_[statement_ + 1].open_loops, lines_.is_edited(statement_)};
  }

  Entity* find(const Scope& scope, std::string_view name) override {
    return scopes_.find(scope, name).entity;
  }

  Entity* component(const Entity& type, std::string_view name) override {
    return entities_.component(type, name);
  }

  std::vector<Entity*> type_parameters(const Entity& type) override {
    std::vector<Entity*> parameters;
    if (!entities_.symbol_of(type)->attr.pdt_template) return parameters;
    for (const Entity* part : type.components) {
      const symbol_attribute& attributes = entities_.component_of(*part)->attr;
      if (attributes.pdt_kind || attributes.pdt_len)
        parameters.push_back(component(type, part->name));
    }
    return parameters;
  }

  bool is_elemental(const Entity& procedure) override {
    const gfc_symbol* symbol = entities_.symbol_of(procedure);
    return symbol != nullptr && symbol->attr.elemental;
  }

  bool is_overloaded(const Scope& scope, std::string_view type) override {
    const gfc_symbol* generic = scopes_.find(scope, type).symbol;
    for (const gfc_interface* entry = generic != nullptr ? generic->generic : nullptr;
         entry != nullptr; entry = entry->next) {
      if (!gfc_fl_struct(entry->sym->attr.flavor)) return true;
    }
    return false;
  }

  bool is_defined_operator(const Scope& scope, std::string_view name) override {
    for (gfc_namespace* host = scopes_.record_of(scope).symbols; host != nullptr;
         host = host->parent) {
      if (gfc_find_uop(std::string(name).c_str(), host) != nullptr) return true;
    }
    return false;
  }

  std::optional<IntrinsicProcedure> intrinsic_function(const Scope* scope,
                                                       std::string_view name) override {
    const gfc_intrinsic_sym* function = find_intrinsic_function(
        name, scope != nullptr ? scopes_.find(*scope, name).symbol : nullptr);
    if (function == nullptr) return std::nullopt;
    return describe(*function, generic_of(*function));
  }

  std::vector<const Entity*> namelist_members(const Entity& group) override {
    std::vector<const Entity*> members;
    const gfc_symbol* symbol = entities_.symbol_of(group);
    if (symbol == nullptr || symbol->attr.flavor != FL_NAMELIST) return members;
    for (const gfc_namelist* member = symbol->namelist; member != nullptr; member = member->next)
      members.push_back(entity_of(member->sym));
    return members;
  }

  std::vector<Binding> bindings(const Entity& type, std::string_view name) override {
    std::vector<Binding> found;
    for (const gfc_typebound_proc* binding :
         specifics_of(entities_.symbol_of(type), std::string(name)))
      found.push_back(describe(binding, *entity_of(binding->u.specific->n.sym)));
    return found;
  }

  std::optional<Binding> pointer_binding(const Entity& component) override {
    const gfc_component* pointer = entities_.component_of(component);
    return pointer != nullptr ? std::optional(describe(pointer->tb, component)) : std::nullopt;
  }

  void set_declared(Entity& entity, Span name) override { entities_.set_declared(entity, name); }

  std::function<void()> hide_with(const Scope& scope, Entity& entity) override {
    auto& names = scopes_.record_of(scope).own_names;
    Entity* const hidden = std::exchange(names[entity.name], &entity);
    return [&names, &entity, hidden] {
      if (hidden != nullptr) names[entity.name] = hidden;
      if (hidden == nullptr) names.erase(entity.name);
    };
  }

  bool is_unit_function(Tokens reference) override {
    return unit_functions_.count({statement_, reference.index_in_statement(0)}) != 0;
  }

  std::optional<Resolved> function(Tokens reference) override {
    gfc_expr* node = nodes_.function(reference);
    // gfortran 11 leaves one operand unresolved after an error in the other, which native syntax
    // allows.
    return resolved(node != nullptr && node->ts.type != BT_UNKNOWN ? node : nullptr);
  }

  std::optional<Resolved> resolve_again(const Scope& scope, Tokens primary) override {
    return resolved(nodes_.match_again(primary, scopes_.record_of(scope).symbols));
  }

  std::optional<long> count_elements(const Scope& scope, Tokens variable) override {
    gfc_expr* node = nodes_.match_again(variable, scopes_.record_of(scope).symbols);
    if (node != nullptr && node->rank == 0) return 1;
    mpz_t count;
    if (node == nullptr || !gfc_array_size(node, &count)) return std::nullopt;
    const long elements = mpz_get_si(count);
    mpz_clear(count);
    return elements;
  }

  const Entity* whole_name(const Scope& scope, Tokens name, std::string& intrinsic) override {
    const Meaning meaning = scopes_.find(scope, name[0].text);
    if (meaning.symbol == nullptr) return meaning.entity;
    // Which procedure a name means may be settled only after the scope that mentions it has ended.
    gfc_symbol* const procedure = nodes_.named_procedure(name);
    gfc_symbol* const symbol = procedure != nullptr ? procedure : meaning.symbol;
    if (is_intrinsic(symbol)) {
      const gfc_intrinsic_sym* function = find_intrinsic_function(symbol->name, symbol);
      if (function != nullptr) intrinsic = generic_of(*function).name;
    }
    return procedure != nullptr ? entity_of(procedure) : meaning.entity;
  }

  std::optional<Resolved> take_defined_operation(Tokens operation, int at, int operands) override {
    return resolved(nodes_.take_defined_operation(operation, at, operands));
  }

  read::Callee subroutine() override {
    const gfc_code* code = nodes_.call(statement_);
    if (code == nullptr) return {};
    if (code->resolved_isym != nullptr)
      return {nullptr, describe(*code->resolved_isym, *code->resolved_isym)};
    const bool is_resolved = code->resolved_sym != nullptr || code->symtree == nullptr;
    return {entity_of(is_resolved ? code->resolved_sym : code->symtree->n.sym)};
  }

  const Entity* defined_assignment(const Entity* variable_type) override {
    const gfc_code* code = nodes_.call(statement_);
    if (code == nullptr || code->resolved_isym != nullptr || code->resolved_sym == nullptr)
      return nullptr;
    // An intrinsic assignment calls the defined assignments of its components.
    const Entity* assigned = entity_of(derived_type_of(code->ext.actual->expr->ts));
    return assigned == nullptr || assigned == variable_type ? entity_of(code->resolved_sym)
                                                            : nullptr;
  }

 private:
  std::optional<Resolved> resolved(gfc_expr* node) {
    if (node == nullptr) return std::nullopt;
    return Resolved{entity_of(function_called_by(node)), type_of(node->ts), node->ts.kind,
                    node->rank, value_of(node)};
  }

  const StatementLines& lines_;
  const ParserStates& states_;
  const std::set<Gap>& unit_functions_;
  EntityTable entities_;
  ScopeTree scopes_;
  ResolvedNodes nodes_;
  int statement_ = 0;
};

}  // namespace

ParsedFile import_program(const ScannedFile& file, const StatementLines& lines,
                          const ParserStates& states, const std::set<Gap>& unit_functions,
                          read::MendedStatements* mended) {
  static Program program;
  static GfortranResolver resolver(program, lines, states, unit_functions);
  program.find = [](const Scope& scope, std::string_view name) -> const Entity* {
    return resolver.find(scope, name);
  };
  return {&program, read::read_statements(file, resolver, program, mended),
          [](gfc_symbol* symbol) { return resolver.entity_of(symbol); }};
}

}  // namespace gfunits::trees
