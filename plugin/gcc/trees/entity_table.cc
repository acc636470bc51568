#include "plugin/gcc/trees/entity_table.h"

#include "plugin/gcc/symbols.h"

namespace gfunits::trees {
namespace {

Intent intent_of(const symbol_attribute& attributes) {
  if (attributes.value) return Intent::In;  // As its callers see it.
  switch (attributes.intent) {
    case INTENT_IN:
      return Intent::In;
    case INTENT_OUT:
      return Intent::Out;
    case INTENT_INOUT:
      return Intent::InOut;
    default:
      return Intent::Unstated;
  }
}

bool is_pointer(const symbol_attribute& attributes, const gfc_typespec& type) {
  const gfc_component* data = class_data_of(type);
  return attributes.proc_pointer ||
         (data != nullptr ? data->attr.class_pointer : attributes.pointer);
}

bool has_own_save(const gfc_symbol* symbol) {
  const bool saves_all =
      (symbol->ns != nullptr && symbol->ns->save_all != 0) || flag_automatic == 0;
  return symbol->attr.data || symbol->attr.save == SAVE_IMPLICIT ||
         (symbol->attr.save == SAVE_EXPLICIT && !saves_all);
}

void copy_attributes(Entity& entity, const gfc_symbol* symbol) {
  const symbol_attribute& attributes = symbol->attr;
  entity.is_dummy = attributes.dummy;
  entity.is_optional = attributes.optional;
  entity.is_saved = entity.kind == Entity::Kind::Variable && has_own_save(symbol);
  entity.is_pointer = is_pointer(attributes, symbol->ts);
  entity.is_aliased = attributes.target || attributes.volatile_ || attributes.in_common ||
                      attributes.in_equivalence || attributes.in_namelist ||
                      attributes.cray_pointee;
  entity.is_associate_name = symbol->assoc != nullptr;
  entity.is_assumed_type = symbol->ts.type == BT_ASSUMED;
  entity.intent = intent_of(attributes);
}

// The symbol that holds the type and shape. gfortran gives no type to a name that it folded away.
const gfc_typespec& typespec_of(gfc_symbol* symbol) {
  const bool is_implicit = symbol->ts.type == BT_UNKNOWN && ISLOWER(symbol->name[0]) &&
                           kind_of(symbol) == Entity::Kind::Variable && symbol->ns != nullptr &&
                           symbol->assoc == nullptr;
  return is_implicit ? *gfc_get_default_type(symbol->name, symbol->ns) : symbol->ts;
}

std::string global_name_of(const gfc_symbol* symbol) {
  return symbol->binding_label != nullptr ? std::string("bind ") + symbol->binding_label
                                          : symbol->name;
}

bool is_external(const gfc_symbol* symbol) {
  const symbol_attribute& attributes = symbol->attr;
  if (attributes.dummy || attributes.proc_pointer || attributes.intrinsic || attributes.abstract ||
      attributes.module_procedure) {
    return false;
  }
  return attributes.external || attributes.if_source != IFSRC_DECL;
}

std::optional<long> bound_of(const gfc_expr* bound) {
  const bool is_known = bound != nullptr && bound->expr_type == EXPR_CONSTANT &&
                        bound->ts.type == BT_INTEGER && mpz_fits_sint_p(bound->value.integer) != 0;
  return is_known ? std::optional(mpz_get_si(bound->value.integer)) : std::nullopt;
}

Extent extent_of(const gfc_expr* lower, const gfc_expr* upper) {
  Extent extent{lower != nullptr ? bound_of(lower) : 1, bound_of(upper)};
  if (upper != nullptr && upper->expr_type == EXPR_VARIABLE && upper->ref == nullptr &&
      upper->symtree != nullptr)
    extent.upper_name = upper->symtree->n.sym->name;
  return extent;
}

void copy_type_and_rank(const Entity& from, Entity& to) {
  to.type = from.type;
  to.type_kind = from.type_kind;
  to.rank = from.rank;
  to.extents = from.extents;
  to.derived_type = from.derived_type;
}

}  // namespace

Entity& EntityTable::of(gfc_symbol* symbol) {
  if (const auto known = by_symbol_.find(symbol); known != by_symbol_.end()) return *known->second;
  std::string key = key_of(symbol);
  if (const auto known = by_key_.find(key); known != by_key_.end()) {
    return *(by_symbol_[symbol] = known->second);
  }
  Entity& entity = separate(symbol);
  by_symbol_[symbol] = &entity;
  entity.key = std::move(key);
  if (!entity.key.empty()) by_key_[entity.key] = &entity;
  if (const auto scope = scopes_.find(symbol->ns);
      scope != scopes_.end() && !is_from_module_file(symbol)) {
    entity.scope = scope->second;
    entity.declared = lines_.span_of_name(entity.name, symbol->declared_at);
  }
  return entity;
}

Entity& EntityTable::separate(gfc_symbol* symbol) {
  Entity& entity = program_.entities.emplace_back();
  symbols_[&entity] = symbol;
  entity.kind = kind_of(symbol);
  entity.name = name_of(symbol);
  copy_attributes(entity, symbol);
  if (entity.kind == Entity::Kind::DerivedType || entity.kind == Entity::Kind::Procedure) {
    queue_.push_back(&entity);
    incomplete_.insert(&entity);
  }
  if (entity.kind == Entity::Kind::DerivedType || entity.kind == Entity::Kind::Other) return entity;
  gfc_symbol* typed = symbol->attr.function && symbol->result != nullptr ? symbol->result : symbol;
  describe_object(entity, typespec_of(typed), typed->as);
  if (entity.kind == Entity::Kind::Constant) entity.value = value_of(symbol->value);
  return entity;
}

Entity& EntityTable::result_named_as(gfc_symbol* function) {
  Entity& result = program_.entities.emplace_back();
  result.name = name_of(function);
  result.is_result = true;
  result.is_pointer = is_pointer(function->attr, function->ts);
  result.is_aliased = function->attr.target || function->attr.volatile_;
  describe_object(result, function->ts, function->as);
  return result;
}

void EntityTable::describe_object(Entity& entity, const gfc_typespec& type, gfc_array_spec* shape) {
  entity.type = type_of(type);
  entity.type_kind = entity.type == Type::Derived ? 0 : type.kind;
  if (const gfc_component* data = class_data_of(type); data != nullptr && shape == nullptr) {
    shape = data->as;
  }
  entity.rank = shape != nullptr ? shape->rank : 0;
  entity.extents.clear();
  for (int dimension = 0; dimension < entity.rank; ++dimension)
    entity.extents.push_back(extent_of(shape->lower[dimension], shape->upper[dimension]));
  if (entity.kind != Entity::Kind::Procedure) entity.size = size_of(type, shape);
  if (gfc_symbol* derived = derived_type_of(type)) entity.derived_type = &of(derived);
}

void EntityTable::complete() {
  while (!queue_.empty()) {
    Entity& entity = *queue_.back();
    queue_.pop_back();
    complete(entity);
  }
}

const Entity& EntityTable::completed(gfc_symbol* symbol) {
  const Entity& entity = of(symbol);
  complete();
  return entity;
}

void EntityTable::complete(Entity& entity) {
  if (incomplete_.erase(&entity) == 0) return;
  if (entity.kind == Entity::Kind::DerivedType) {
    complete_type(entity, symbol_of(entity));
  } else if (const gfc_component* pointer = component_of(entity)) {
    if (!adopt_interface(entity, pointer->ts.interface) && pointer->attr.function) {
      add_implicit_result(entity);
    }
  } else {
    complete_procedure(entity, symbol_of(entity));
  }
}

// The first component of an extended type is its parent.
void EntityTable::complete_type(Entity& type, gfc_symbol* symbol) {
  type.may_be_redefined =
      symbol->attr.sequence || symbol->attr.is_bind_c || symbol->attr.flavor == FL_STRUCT;
  gfc_component* own = symbol->components;
  gfc_symbol* parent_symbol =
      symbol->attr.extension != 0 && own != nullptr ? derived_type_of(own->ts) : nullptr;
  if (parent_symbol != nullptr) {
    Entity& parent = of(parent_symbol);
    complete(parent);
    type.components = parent.components;
    members_[&type] = Members(members_[&parent]);
    add_component(type, own).is_parent_component = true;
    own = own->next;
  }
  add_components(type, own);
}

void EntityTable::add_components(Entity& type, gfc_component* first) {
  for (gfc_component* component = first; component != nullptr; component = component->next) {
    if (component->ts.type == BT_UNION) {
      for (const gfc_component* map = component->ts.u.derived->components; map != nullptr;
           map = map->next) {
        add_components(type, map->ts.u.derived->components);
      }
    } else if (!is_made_up(component->name)) {
      type.components.push_back(&add_component(type, component));
    }
  }
}

Entity& EntityTable::add_component(Entity& type, gfc_component* component) {
  Entity& entity = program_.entities.emplace_back();
  components_[&entity] = component;
  entity.kind = component->attr.proc_pointer ? Entity::Kind::Procedure : Entity::Kind::Component;
  entity.name = component->name;
  if (!type.key.empty()) entity.key = type.key + '%' + entity.name;
  entity.scope = type.scope;
  entity.declared = lines_.span_of_name(entity.name, component->loc);
  entity.is_pointer = is_pointer(component->attr, component->ts);
  describe_object(entity, component->ts, component->as);
  members_[&type][entity.name] = &entity;
  if (entity.kind == Entity::Kind::Procedure) {
    queue_.push_back(&entity);
    incomplete_.insert(&entity);
  }
  return entity;
}

void EntityTable::complete_procedure(Entity& procedure, gfc_symbol* symbol) {
  procedure.is_external = is_external(symbol);
  if (procedure.is_external) {
    const auto definition = externals_.find(global_name_of(symbol));
    if (definition != externals_.end() && definition->second != &procedure) {
      procedure.definition = definition->second;
    }
  }
  if (procedure.body != nullptr || symbol->attr.intrinsic) return;
  const bool is_declared_by_interface = symbol->attr.procedure || symbol->attr.proc_pointer;
  if (is_declared_by_interface && adopt_interface(procedure, symbol->ts.interface)) return;
  procedure.has_explicit_interface = symbol->attr.if_source != IFSRC_UNKNOWN;
  if (procedure.has_explicit_interface) {
    for (const gfc_formal_arglist* dummy = symbol->formal; dummy != nullptr; dummy = dummy->next) {
      procedure.dummies.push_back(dummy->sym != nullptr ? &separate(dummy->sym) : nullptr);
    }
  }
  if (symbol->attr.function || symbol->ts.type != BT_UNKNOWN) add_implicit_result(procedure);
}

bool EntityTable::adopt_interface(Entity& procedure, gfc_symbol* interface) {
  // PROCEDURE(REAL) has an interface without a name.
  if (interface == nullptr || interface->name[0] == '\0' || interface->attr.intrinsic) return false;
  Entity& source = of(interface);
  complete(source);
  if (&source == &procedure || !source.has_explicit_interface) return false;
  procedure.interface = &source;
  procedure.has_explicit_interface = true;
  procedure.dummies = source.dummies;
  procedure.result = source.result;
  copy_type_and_rank(source, procedure);
  return true;
}

void EntityTable::add_implicit_result(Entity& procedure) {
  Entity& result = program_.entities.emplace_back();
  result.name = procedure.name;
  result.is_result = true;
  copy_type_and_rank(procedure, result);
  result.scope = procedure.scope;
  result.declared = procedure.declared;
  procedure.result = implicit_results_[&procedure] = &result;
}

void EntityTable::set_declared(Entity& entity, Span name) {
  entity.declared = name;
  if (const auto result = implicit_results_.find(&entity); result != implicit_results_.end()) {
    result->second->declared = name;
  }
}

gfc_symbol* EntityTable::symbol_of(const Entity& entity) const {
  const auto found = symbols_.find(&entity);
  return found == symbols_.end() ? nullptr : found->second;
}

Entity* EntityTable::component(const Entity& type, std::string_view name) {
  const Members& members = members_[&type];
  const auto found = members.find(name);
  return found == members.end() ? nullptr : found->second;
}

const gfc_component* EntityTable::component_of(const Entity& entity) const {
  const auto found = components_.find(&entity);
  return found == components_.end() ? nullptr : found->second;
}

void EntityTable::define_external(const Entity& procedure, const gfc_symbol* symbol) {
  externals_.emplace(global_name_of(symbol), &procedure);
}

}  // namespace gfunits::trees
