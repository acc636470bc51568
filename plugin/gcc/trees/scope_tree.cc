#include "plugin/scan/statement_parts.h"

#include "plugin/gcc/trees/scope_tree.h"

#include "plugin/gcc/symbols.h"

namespace gfunits::trees {
namespace {

using StatementKind = ScannedStatement::Kind;

std::optional<Scope::Kind> kind_opened_by(std::string_view keyword) {
  if (keyword == "program") return Scope::Kind::Program;
  if (keyword == "module") return Scope::Kind::Module;
  if (keyword == "submodule") return Scope::Kind::Submodule;
  if (keyword == "blockdata") return Scope::Kind::BlockData;
  if (keyword == "function" || keyword == "subroutine" || keyword == "moduleprocedure") {
    return Scope::Kind::Procedure;
  }
  return std::nullopt;
}

bool sees_host(const ScopeRecord& record) {
  if (record.scope.kind != Scope::Kind::InterfaceBody) return true;
  return record.symbols->has_import_set || record.symbols->proc_name->attr.module_procedure;
}

}  // namespace

ScopeTree::ScopeTree(Program& program, const StatementLines& lines, const ParserStates& states,
                     EntityTable& entities)
    : program_(program), lines_(lines), states_(states), entities_(entities) {
  for (int statement = 0; statement < lines.count(); ++statement) take(statement);
}

void ScopeTree::take(int statement) {
  const ScannedStatement& scanned = lines_[statement];
  const bool opens_unit = scanned.kind == StatementKind::Opening && kind_opened_by(scanned.keyword);
  if (current_ == nullptr && !opens_unit && scanned.kind != StatementKind::Directive) {
    open(Scope::Kind::Program, statement, states_[statement].scope);
  }
  if (scanned.kind == StatementKind::Opening) take_opening(statement);
  if (scanned.kind == StatementKind::Executable) take_executable(statement);
  if (scanned.kind == StatementKind::Assignment) take_assignment(statement);
  if (scanned.keyword == "contains" && states_[statement].derived_type == nullptr) {
    current_->in_specification_part = false;
  }
  by_statement_.push_back(current_);
  StatementContext& context = program_.contexts.emplace_back();
  if (current_ == nullptr) return;
  context.scope = &current_->scope;
  context.in_specification_part = current_->in_specification_part;
  if (scanned.keyword == "endselect") {
    close_select_block(statement);
    close(statement);
  } else if (scanned.kind == StatementKind::Closing || scanned.keyword == "endblock" ||
             scanned.keyword == "endassociate" ||
             (scanned.keyword == "endteam" &&
              lines_[current_->first_statement].keyword == "changeteam" &&
              current_->scope.kind == Scope::Kind::Construct) ||
             current_->scope.kind == Scope::Kind::StatementFunction) {
    close(statement);
  }
}

void ScopeTree::take_opening(int statement) {
  const std::optional<Scope::Kind> kind = kind_opened_by(lines_[statement].keyword);
  if (!kind) {
    levels_.emplace_back();
    return;
  }
  const bool is_in_interface = !levels_.empty() && levels_.back().record == nullptr;
  open(is_in_interface ? Scope::Kind::InterfaceBody : *kind, statement,
       states_[statement + 1].scope);
}

void ScopeTree::take_executable(int statement) {
  const ScannedStatement& scanned = lines_[statement];
  const ParserState& after = states_[statement + 1];
  current_->in_specification_part = false;
  // Older versions of gfortran give CHANGE TEAM no names of its own.
  if (scanned.keyword == "block" || scanned.keyword == "associate" ||
      (scanned.keyword == "changeteam" && after.scope != states_[statement].scope)) {
    ScopeRecord& record = open(Scope::Kind::Construct, statement, after.scope);
    record.in_specification_part = scanned.keyword == "block";
  } else if (scanned.keyword.substr(0, strlen("select")) == "select") {
    levels_.push_back({nullptr, true, lines_.tokens(statement)[scanned.keyword_token + 2].text});
  } else if (is_guard(scanned.keyword)) {
    close_select_block(statement - 1);
    const std::string_view name = levels_.back().associate_name;
    ScopeRecord& record = open(Scope::Kind::Construct, statement, after.scope);
    record.subject = after.selected;
    record.subject_name = name;
    record.in_specification_part = false;
  }
}

void ScopeTree::take_assignment(int statement) {
  const std::string_view name = lines_.tokens(statement)[0].text;
  gfc_symbol* symbol =
      current_->in_specification_part ? find_symbol(current_->symbols, name) : nullptr;
  if (symbol == nullptr || symbol->attr.proc != PROC_ST_FUNCTION) {
    current_->in_specification_part = false;
    return;
  }
  ScopeRecord& record = open(Scope::Kind::StatementFunction, statement, current_->symbols);
  record.subject = symbol;
  record.subject_name = name;
}

ScopeRecord& ScopeTree::open(Scope::Kind kind, int statement, gfc_namespace* symbols) {
  Scope& scope = program_.scopes.emplace_back();
  scope.kind = kind;
  scope.span = lines_[statement].span;
  if (current_ != nullptr) scope.parent = &current_->scope;
  (current_ != nullptr ? current_->scope.children : program_.units).push_back(&scope);
  if (kind != Scope::Kind::StatementFunction) entities_.place(symbols, scope);
  current_ = &records_.emplace_back(ScopeRecord{scope, current_, symbols, statement});
  by_scope_[&scope] = current_;
  levels_.push_back({current_});
  return *current_;
}

void ScopeTree::close(int last_statement) {
  if (const ScopeRecord* record = levels_.back().record) {
    record->scope.span.end = lines_[last_statement].span.end;
    current_ = record->parent;
  }
  levels_.pop_back();
}

void ScopeTree::close_select_block(int last_statement) {
  if (!levels_.back().is_select) close(last_statement);
}

Meaning ScopeTree::find(const Scope& where, std::string_view name) const {
  for (const ScopeRecord* record = &record_of(where); record != nullptr; record = record->parent) {
    if (const auto own = record->own_names.find(name); own != record->own_names.end()) {
      return {own->second, nullptr};
    }
    // The namespace of a statement function or SELECT block adds nothing that its host lacks, but
    // for the names that are first mentioned there.
    gfc_symbol* symbol = record->scope.kind == Scope::Kind::StatementFunction
                             ? nullptr
                             : find_symbol(record->symbols, name);
    gfc_symbol* meant = symbol;
    if (symbol == nullptr || kind_of(symbol) == Entity::Kind::Other) {
      if (gfc_symbol* type = find_derived_type(record->symbols, name)) meant = type;
    }
    if (meant != nullptr) {
      Entity& entity = entities_.of(meant);
      entities_.complete();
      return {&entity, symbol};
    }
    if (!sees_host(*record)) break;
  }
  return {};
}

}  // namespace gfunits::trees
