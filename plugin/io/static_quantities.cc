#include "plugin/io/static_quantities.h"

#include <algorithm>

namespace gfunits {
namespace {

bool is_local_quantity(const Entity& entity) {
  return entity.kind == Entity::Kind::Variable && entity.derived_type != nullptr &&
         entity.derived_type->key == "gfunits_quantities::quantity" && !entity.is_dummy &&
         !entity.is_result && !entity.is_saved && !entity.is_associate_name;
}

void warn_in(const Scope& scope, const std::string& sharers, Findings& findings) {
  for (const Entity* entity : scope.entities)
    if (is_local_quantity(*entity))
      findings.push_back({Code::StaticQuantity, entity->declared,
                          "this gfortran makes the quantity " + quoted(entity->name) +
                              " static, so " + sharers + " would share it"});
  for (const Scope* child : scope.children)
    if (child->kind == Scope::Kind::Construct) warn_in(*child, sharers, findings);
}

}  // namespace

void warn_of_static_quantities(const Source& source, const ScannedFile& scanned,
                               const Program& program, Findings& findings) {
  for (const ScannedStatement& statement : scanned.statements) {
    const Scope* scope = program.contexts[statement.index].scope;
    if (statement.kind != ScannedStatement::Kind::Opening || scope == nullptr ||
        scope->kind != Scope::Kind::Procedure || !(scope->span.begin == statement.span.begin))
      continue;
    const auto prefix = statement.tokens.begin();
    if (std::any_of(prefix, prefix + statement.keyword_token,
                    [](const Token& token) { return token.is("recursive"); }))
      warn_in(*scope, "recursive calls", findings);
    else if (source.openmp)
      warn_in(*scope, "threads that call this procedure", findings);
  }
}

}  // namespace gfunits
