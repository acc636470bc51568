#include "plugin/gcc/trees/import.h"

#include "plugin/gcc/trees/constructs.h"
#include "plugin/gcc/trees/scope_contents.h"
#include "plugin/gcc/trees/specifications.h"
#include "plugin/gcc/trees/symbols.h"

namespace gfunits::trees {
namespace {

using StatementKind = ScannedStatement::Kind;

class Importer {
 public:
  Importer(const StatementLines& lines, const ParserStates& states,
           const std::set<Gap>& unit_functions)
      : lines_(lines),
        states_(states),
        entities_(program_, lines),
        scopes_(program_, lines, states, entities_),
        nodes_(lines),
        expressions_(program_, entities_, scopes_, nodes_, unit_functions),
        specifications_(expressions_, entities_, scopes_),
        constructs_(expressions_, entities_,
                    [this](const std::function<void()>& step) { attempt(step); }) {}

  ParsedFile run() {
    fill_scopes(scopes_, entities_, lines_);
    index_trees();
    for (statement_ = 0; statement_ < lines_.count(); ++statement_) {
      read_statement();
      nodes_.release(statement_);
    }
    for (ScopeRecord& record : scopes_.records()) sort_entities(record.scope);
    program_.find = [this](const Scope& scope, std::string_view name) -> const Entity* {
      return scopes_.find(scopes_.record_of(scope), name).entity;
    };
    return {&program_, std::move(findings_),
            [this](gfc_symbol* symbol) { return &entities_.completed(symbol); }};
  }

 private:
  void index_trees() {
    for (const ScopeRecord& record : scopes_.records()) {
      if (record.subject != nullptr) continue;
      if (record.scope.kind != Scope::Kind::Construct) nodes_.add_code(record.symbols);
      nodes_.add_specifications(record.symbols);
    }
  }

  void read_statement() {
    ScopeRecord* scope = scopes_.at(statement_);
    if (scope == nullptr) return;
    const ScannedStatement& statement = lines_[statement_];
    const Tokens tokens = lines_.tokens(statement_);
    const Entity* type = program_.contexts[statement_].derived_type = enclosing_type();
    expressions_.enter(*scope);
    if (is_executable(statement, scope->scope)) {
      constructs_.read(statement, tokens, *scope, states_[statement_ + 1].open_loops);
    } else if (statement.kind == StatementKind::Unknown) {
      if (!lines_.is_edited(statement_)) report({"it is of an unknown kind"});
    } else {
      const std::vector<std::function<void()>> at_end = show_type_parameters(type, *scope);
      attempt([&] { specifications_.read(statement, tokens, *scope, type); });
      for (const auto& action : at_end) action();
    }
  }

  // Inside a type's definition, its parameters hide other things of their names.
  std::vector<std::function<void()>> show_type_parameters(const Entity* type, ScopeRecord& scope) {
    std::vector<std::function<void()>> at_end;
    if (type == nullptr || !entities_.symbol_of(*type)->attr.pdt_template) return at_end;
    for (const Entity* component : type->components) {
      if (entities_.is_type_parameter(*component))
        at_end.push_back(scope.hide_with(*entities_.component(*type, component->name)));
    }
    return at_end;
  }

  // The statements that open and close a type definition stand inside it.
  const Entity* enclosing_type() {
    const bool opens = lines_[statement_].kind == StatementKind::Opening;
    gfc_symbol* type = states_[statement_ + (opens ? 1 : 0)].derived_type;
    return type != nullptr ? &entities_.completed(type) : nullptr;
  }

  static bool is_executable(const ScannedStatement& statement, const Scope& scope) {
    switch (statement.kind) {
      case StatementKind::Assignment:
        return scope.kind != Scope::Kind::StatementFunction;
      case StatementKind::Executable:
      case StatementKind::Directive:
        return true;
      case StatementKind::Closing:
        return statement.label != 0;
      default:
        return false;
    }
  }

  void attempt(const std::function<void()>& step) {
    try {
      step();
    } catch (const Unreadable& unreadable) {
      report(unreadable);
    }
  }

  void report(const Unreadable& unreadable) {
    const Span where = lines_[statement_].span;
    if (!findings_.empty() && findings_.back().where.begin == where.begin) return;
    findings_.push_back({Code::Unchecked, where,
                         "the units of this statement went unchecked: " + unreadable.reason});
  }

  static void sort_entities(Scope& scope) {
    std::stable_sort(
        scope.entities.begin(), scope.entities.end(),
        [](const Entity* a, const Entity* b) { return a->declared.begin < b->declared.begin; });
  }

  const StatementLines& lines_;
  const ParserStates& states_;
  Program program_;
  EntityTable entities_;
  ScopeTree scopes_;
  ResolvedNodes nodes_;
  ExpressionReader expressions_;
  SpecificationReader specifications_;
  ConstructReader constructs_;
  Findings findings_;
  int statement_ = 0;
};

}  // namespace

ParsedFile import_program(const StatementLines& lines, const ParserStates& states,
                          const std::set<Gap>& unit_functions) {
  static Importer importer(lines, states, unit_functions);
  return importer.run();
}

}  // namespace gfunits::trees
