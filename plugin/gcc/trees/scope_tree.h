// The tree of scopes, where each statement stands in it, and what a name means there.
#pragma once

#include "plugin/gcc/trees/entity_table.h"
#include "plugin/gcc/trees/parser_state.h"

namespace gfunits::trees {

// A Scope with what gfortran holds for it.
struct ScopeRecord {
  Scope& scope;
  ScopeRecord* parent = nullptr;
  gfc_namespace* symbols = nullptr;
  int first_statement = 0;
  // Of a statement function, its symbol; of a SELECT TYPE or RANK block, the associate name's.
  gfc_symbol* subject = nullptr;
  std::string_view subject_name = {};
  // Names that gfortran's namespace does not tell apart: a function's result from the function, or
  // a statement function's dummy from the variable of that name.
  std::unordered_map<std::string_view, Entity*> own_names = {};
  bool in_specification_part = true;
};

struct Meaning {
  Entity* entity = nullptr;
  gfc_symbol* symbol = nullptr;  // Under that very name, which may be the generic one of a type.
};

class ScopeTree {
 public:
  // Builds the scopes and Program::contexts, without any entity.
  ScopeTree(Program& program, const StatementLines& lines, const ParserStates& states,
            EntityTable& entities);

  std::deque<ScopeRecord>& records() { return records_; }
  // The scope of a statement. Null for a directive between program units.
  [[nodiscard]] ScopeRecord* at(int statement) const { return by_statement_[statement]; }
  [[nodiscard]] ScopeRecord& record_of(const Scope& scope) const {
    if (last_asked_ == nullptr || &last_asked_->scope != &scope) last_asked_ = by_scope_.at(&scope);
    return *last_asked_;
  }
  [[nodiscard]] Meaning find(const Scope& where, std::string_view name) const;

 private:
  // What is open besides scopes, so that each END finds its own.
  struct Level {
    ScopeRecord* record = nullptr;
    bool is_select = false;
    std::string_view associate_name = {};  // Of a SELECT TYPE or RANK.
  };

  void take(int statement);
  void take_opening(int statement);
  void take_executable(int statement);
  void take_assignment(int statement);
  ScopeRecord& open(Scope::Kind kind, int statement, gfc_namespace* symbols);
  void close(int last_statement);
  void close_select_block(int last_statement);

  Program& program_;
  const StatementLines& lines_;
  const ParserStates& states_;
  EntityTable& entities_;
  std::deque<ScopeRecord> records_;
  std::vector<ScopeRecord*> by_statement_;
  std::unordered_map<const Scope*, ScopeRecord*> by_scope_;
  std::vector<Level> levels_;
  ScopeRecord* current_ = nullptr;
  mutable ScopeRecord* last_asked_ = nullptr;
};

}  // namespace gfunits::trees
