#include "plugin/gcc/trees/scope_contents.h"

#include "plugin/gcc/symbols.h"

namespace gfunits::trees {
namespace {

// The procedure, then its ENTRYs. With those, the namespace is named after one that gfortran made.
std::vector<gfc_symbol*> procedures_of(const gfc_namespace* symbols) {
  std::vector<gfc_symbol*> procedures;
  for (const gfc_entry_list* entry = symbols->entries; entry != nullptr; entry = entry->next) {
    procedures.push_back(entry->sym);
  }
  if (procedures.empty()) procedures.push_back(symbols->proc_name);
  return procedures;
}

bool is_listed(const gfc_symtree& node, const gfc_namespace* symbols) {
  const gfc_symbol* symbol = node.n.sym;
  if (symbol == nullptr || symbol->ns != symbols || is_from_module_file(symbol) ||
      is_made_up(node.name)) {
    return false;
  }
  const Entity::Kind kind = kind_of(symbol);
  if (kind == Entity::Kind::Variable && symbol->attr.flavor == FL_UNKNOWN) {
    return symbol->ts.type != BT_UNKNOWN || symbol->attr.dummy;
  }
  return kind != Entity::Kind::Other && !is_intrinsic(symbol) && !symbol->attr.pdt_type &&
         symbol->attr.flavor != FL_UNION;
}

class ScopeFiller {
 public:
  ScopeFiller(ScopeRecord& record, EntityTable& entities, const StatementLines& lines)
      : record_(record), scope_(record.scope), entities_(entities), lines_(lines) {}

  // What must be known of every scope before any entity is completed.
  void define() {
    if (is_module()) claim_keys();
    if (scope_.kind == Scope::Kind::StatementFunction) {
      define_statement_function();
    } else if (record_.subject != nullptr) {
      define_selected_name();
    } else if (scope_.kind == Scope::Kind::Procedure || scope_.kind == Scope::Kind::InterfaceBody) {
      for (gfc_symbol* symbol : procedures_of(record_.symbols)) define_procedure(symbol);
      scope_.name = scope_.procedures.front()->name;
    } else if (scope_.kind != Scope::Kind::Construct && record_.symbols->proc_name != nullptr) {
      const char* name = record_.symbols->proc_name->name;
      if (ISLOWER(name[0])) scope_.name = module_file_name(name);
    }
  }

  void list_contents() {
    if (record_.subject != nullptr) return;
    for_each_node(record_.symbols->sym_root, [this](const gfc_symtree& node) {
      if (node.n.sym == nullptr) return;
      if (is_listed(node, record_.symbols)) list(node.n.sym);
      if (is_module()) list_imported_keys(node.n.sym);
    });
    list_common_block("", record_.symbols->blank_common);
    for_each_node(record_.symbols->common_root, [this](const gfc_symtree& node) {
      list_common_block(node.n.common->name, *node.n.common);
    });
  }

 private:
  [[nodiscard]] bool is_module() const {
    return scope_.kind == Scope::Kind::Module || scope_.kind == Scope::Kind::Submodule;
  }

  // Later units hold copies from the module file, which know no place in the source.
  void claim_keys() {
    for_each_node(record_.symbols->sym_root, [this](const gfc_symtree& node) {
      if (is_listed(node, record_.symbols)) entities_.of(node.n.sym);
    });
  }

  [[nodiscard]] Span span_in_header(std::string_view name) const {
    return lines_.span_of_name(name, lines_.start_of(lines_.tokens(record_.first_statement)));
  }

  Entity& declare_here(Entity& entity, Span where) {
    entity.scope = &scope_;
    entity.declared = where;
    scope_.entities.push_back(&entity);
    return entity;
  }

  void define_procedure(gfc_symbol* symbol) {
    Entity* procedure = &entities_.of(symbol);
    if (symbol->attr.module_procedure && scope_.kind == Scope::Kind::Procedure) {
      const Entity* interface = std::exchange(procedure, &entities_.separate(symbol));
      procedure->interface = interface;
      procedure->declared = span_in_header(procedure->name);
      procedure->scope = scope_.parent;
      record_.parent->scope.entities.push_back(procedure);
    } else if (scope_.procedures.empty()) {
      procedure->declared = span_in_header(procedure->name);
    }
    if (scope_.parent == nullptr) entities_.define_external(*procedure, symbol);
    if (scope_.parent != nullptr && procedure->scope == &scope_) {
      procedure->scope = scope_.parent;
      record_.parent->scope.entities.push_back(procedure);
    }
    procedure->body = &scope_;
    procedure->has_explicit_interface = true;
    for (const gfc_formal_arglist* dummy = symbol->formal; dummy != nullptr; dummy = dummy->next) {
      procedure->dummies.push_back(dummy->sym != nullptr ? &local(dummy->sym) : nullptr);
    }
    if (symbol->attr.function) procedure->result = &define_result(symbol, procedure->declared);
    scope_.procedures.push_back(procedure);
  }

  // A separate module procedure and its interface are one symbol, with the dummies of the later.
  Entity& local(gfc_symbol* symbol) {
    gfc_symbol* declared = find_symbol(record_.symbols, symbol->name);
    Entity& entity = entities_.of(declared != nullptr ? declared : symbol);
    if (!entity.declared.known()) entity.declared = span_in_header(entity.name);
    return entity;
  }

  Entity& define_result(gfc_symbol* function, Span function_name) {
    gfc_symbol* symbol = function->result != nullptr ? function->result : function;
    const bool has_own_name = symbol != function && !is_made_up(symbol->name);
    gfc_symbol* variable = has_own_name ? find_symbol(record_.symbols, symbol->name) : nullptr;
    // The body of MODULE PROCEDURE borrows the result variable of the interface.
    const bool borrows_result = lines_[record_.first_statement].keyword == "moduleprocedure";
    if (variable != nullptr && variable->ns == record_.symbols && !borrows_result) {
      Entity& result = local(variable);
      result.is_result = true;
      return result;
    }
    Entity& result =
        is_made_up(symbol->name) ? entities_.separate(symbol) : entities_.result_named_as(symbol);
    result.name = name_of(has_own_name ? symbol : function);
    result.is_result = true;
    record_.own_names[result.name] = &result;
    return declare_here(result, function_name);
  }

  void define_statement_function() {
    const Tokens tokens = lines_.tokens(record_.first_statement);
    Entity& function = entities_.of(record_.subject);
    function.body = &scope_;
    function.has_explicit_interface = true;
    for (const Tokens name : tokens.inside(1).items()) {
      Entity& dummy = entities_.separate(statement_function_dummy(name[0].text));
      dummy.kind = Entity::Kind::Variable;
      dummy.is_dummy = true;
      dummy.is_saved = dummy.is_aliased = dummy.is_optional = false;
      dummy.intent = Intent::In;
      dummy.value.reset();
      function.dummies.push_back(&declare_here(dummy, name.span()));
      record_.own_names[dummy.name] = &dummy;
    }
    function.result = &declare_here(entities_.result_named_as(record_.subject), tokens[0].span);
    scope_.name = function.name;
    scope_.procedures.push_back(&function);
  }

  [[nodiscard]] gfc_symbol* statement_function_dummy(std::string_view name) const {
    const gfc_formal_arglist* dummy = record_.subject->formal;
    while (dummy->next != nullptr && dummy->sym->name != name) dummy = dummy->next;
    return dummy->sym;
  }

  void define_selected_name() {
    Entity& entity = entities_.separate(record_.subject);
    entity.name = record_.subject_name;
    entity.is_associate_name = true;
    entity.is_dummy = entity.is_optional = false;
    record_.own_names[record_.subject_name] = &declare_here(entity, scope_header());
  }

  [[nodiscard]] Span scope_header() const { return lines_[record_.first_statement].span; }

  void list(gfc_symbol* symbol) {
    const Entity& entity = entities_.completed(symbol);
    if (entity.scope != &scope_ || entity.body == &scope_) return;
    scope_.entities.push_back(&entity);
    const bool has_implicit_result = entity.result != nullptr && !entity.has_explicit_interface;
    if (has_implicit_result) scope_.entities.push_back(entity.result);
    if (entity.kind != Entity::Kind::DerivedType) return;
    const gfc_symbol* parent = gfc_get_derived_super_type(symbol);
    const size_t inherited =
        parent == nullptr
            ? 0
            : entities_.completed(derived_type_of(symbol->components->ts)).components.size();
    for (size_t at = inherited; at < entity.components.size(); ++at) {
      scope_.entities.push_back(entity.components[at]);
    }
    if (symbol->f2k_derived != nullptr) list_overrides(symbol->f2k_derived->tb_sym_root);
  }

  void list_overrides(gfc_symtree* bindings) {
    for_each_node(bindings, [this](const gfc_symtree& node) {
      const gfc_typebound_proc* binding = node.n.tb;
      if (binding == nullptr || binding->is_generic || binding->overridden == nullptr) return;
      scope_.overrides.push_back({&entities_.completed(binding->u.specific->n.sym),
                                  &entities_.completed(binding->overridden->u.specific->n.sym),
                                  lines_.span_of_name(node.name, binding->where)});
    });
  }

  void list_imported_keys(const gfc_symbol* symbol) {
    if (!is_from_module_file(symbol) || is_made_up(symbol->name)) return;
    const std::string key = key_of(symbol);
    if (key.empty()) return;
    scope_.imported_keys.push_back(key);
    if (!gfc_fl_struct(symbol->attr.flavor)) return;
    for (const gfc_component* part = symbol->components; part != nullptr; part = part->next) {
      if (!is_made_up(part->name)) scope_.imported_keys.push_back(key + '%' + part->name);
    }
  }

  void list_common_block(const char* name, const gfc_common_head& head) {
    if (head.head == nullptr || head.use_assoc != 0 || is_from_module_file(head.head)) return;
    CommonBlock& block = scope_.common_blocks.emplace_back();
    block.name = name;
    block.where = lines_.span_of_name(name[0] != '\0' ? name : "common", head.where);
    if (!block.where.known()) block.where = entities_.completed(head.head).declared;
    long offset = 0;
    for (gfc_symbol* member = head.head; member != nullptr; member = member->common_next) {
      const Entity& entity = entities_.completed(member);
      block.members.push_back({&entity, offset, entity.size});
      offset += entity.size;
    }
  }

  ScopeRecord& record_;
  Scope& scope_;
  EntityTable& entities_;
  const StatementLines& lines_;
};

}  // namespace

void fill_scopes(ScopeTree& scopes, EntityTable& entities, const StatementLines& lines) {
  for (ScopeRecord& record : scopes.records()) ScopeFiller(record, entities, lines).define();
  entities.complete();
  for (ScopeRecord& record : scopes.records()) ScopeFiller(record, entities, lines).list_contents();
}

}  // namespace gfunits::trees
