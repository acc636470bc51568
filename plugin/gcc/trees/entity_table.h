// Gives each of gfortran's symbols and components its one Entity.
#pragma once

#include "plugin/model/program.h"

#include "plugin/gcc/trees/statement_lines.h"

namespace gfunits::trees {

class EntityTable {
 public:
  EntityTable(Program& program, const StatementLines& lines) : program_(program), lines_(lines) {}

  // Says where the symbols of a namespace are declared. It must precede the first use of any.
  void place(const gfc_namespace* symbols, const Scope& scope) { scopes_[symbols] = &scope; }

  // The entity of a symbol, which lacks its components, dummies and result until complete().
  Entity& of(gfc_symbol* symbol);
  // Likewise, but one that no other way leads to.
  Entity& separate(gfc_symbol* symbol);
  // The result of a function that has no RESULT variable.
  Entity& result_named_as(gfc_symbol* function);
  // Fills in what those lack, but for the procedures that have been given a body.
  void complete();
  // The entity of a symbol with nothing lacking.
  const Entity& completed(gfc_symbol* symbol);

  [[nodiscard]] gfc_symbol* symbol_of(const Entity& entity) const;
  // Inherited and parent components too; null when there is none of that name.
  Entity* component(const Entity& type, std::string_view name);
  [[nodiscard]] const gfc_component* component_of(const Entity& entity) const;
  // gfortran keeps the place of the first mention, which need not be the declaration.
  void set_declared(Entity& entity, Span name);
  // The procedure or ENTRY that other program units reach by its global name.
  void define_external(const Entity& procedure, const gfc_symbol* symbol);

 private:
  using Members = std::unordered_map<std::string_view, Entity*>;

  void describe_object(Entity& entity, const gfc_typespec& type, gfc_array_spec* shape);
  void complete(Entity& entity);
  void complete_type(Entity& type, gfc_symbol* symbol);
  void add_components(Entity& type, gfc_component* first);
  Entity& add_component(Entity& type, gfc_component* component);
  void complete_procedure(Entity& procedure, gfc_symbol* symbol);
  bool adopt_interface(Entity& procedure, gfc_symbol* interface);
  void add_implicit_result(Entity& procedure);

  Program& program_;
  const StatementLines& lines_;
  std::unordered_map<const gfc_namespace*, const Scope*> scopes_;
  std::unordered_map<const gfc_symbol*, Entity*> by_symbol_;
  std::unordered_map<std::string_view, Entity*> by_key_;
  std::unordered_map<const Entity*, gfc_symbol*> symbols_;
  std::unordered_map<const Entity*, const gfc_component*> components_;
  std::unordered_map<const Entity*, Members> members_;
  std::unordered_map<std::string, const Entity*> externals_;
  std::unordered_map<const Entity*, Entity*> implicit_results_;
  std::vector<Entity*> queue_;
  std::unordered_set<const Entity*> incomplete_;
};

}  // namespace gfunits::trees
