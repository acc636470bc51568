#include "plugin/read/statement_reader.h"

#include "plugin/read/construct_reader.h"
#include "plugin/read/specification_reader.h"

namespace gfunits::read {
namespace {

using StatementKind = ScannedStatement::Kind;

bool is_executable(const ScannedStatement& statement, const Scope& scope) {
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

class StatementReader {
 public:
  StatementReader(Resolver& resolver, Program& program, Findings& findings)
      : resolver_(resolver),
        program_(program),
        findings_(findings),
        expressions_(program, resolver),
        constructs_(expressions_, resolver,
                    [this](const std::function<void()>& step) { attempt(step); }) {}

  void read(const ScannedStatement& statement, MendedStatement* mended) {
    statement_ = &statement;
    mended_ = mended;
    expressions_.set_mended(mended);
    const Surroundings surroundings = resolver_.go_to(statement);
    if (surroundings.scope == nullptr) return;
    program_.contexts[statement.index].derived_type = surroundings.type;
    expressions_.enter(*surroundings.scope);
    if (is_executable(statement, *surroundings.scope)) {
      constructs_.read(statement, surroundings);
    } else if (statement.kind != StatementKind::Unknown) {
      read_specification(surroundings);
    } else if (!surroundings.is_edited) {
      report({"it is of an unknown kind"});
    }
  }

 private:
  // Inside a type's definition, its parameters hide other things of their names.
  void read_specification(const Surroundings& surroundings) {
    std::vector<std::function<void()>> at_end;
    if (surroundings.type != nullptr) {
      for (Entity* parameter : resolver_.type_parameters(*surroundings.type))
        at_end.push_back(resolver_.hide_with(*surroundings.scope, *parameter));
    }
    attempt(
        [&] { SpecificationReader(expressions_, resolver_, *statement_, surroundings).read(); });
    for (const auto& action : at_end) action();
    for (Statement& aside : expressions_.take_asides())
      surroundings.scope->specification.push_back(std::move(aside));
  }

  void attempt(const std::function<void()>& step) {
    try {
      step();
    } catch (const Unreadable& unreadable) {
      report(unreadable);
    }
  }

  void report(const Unreadable& unreadable) {
    if (mended_ != nullptr) {
      mended_->is_unreadable = true;
      return;
    }
    const Span where = statement_->span;
    if (!findings_.empty() && findings_.back().where.begin == where.begin) return;
    findings_.push_back({Code::Unchecked, where,
                         "the units of this statement went unchecked: " + unreadable.reason});
  }

  Resolver& resolver_;
  Program& program_;
  Findings& findings_;
  ExpressionReader expressions_;
  ConstructReader constructs_;
  const ScannedStatement* statement_ = nullptr;
  MendedStatement* mended_ = nullptr;
};

}  // namespace

Findings read_statements(const ScannedFile& file, Resolver& resolver, Program& program,
                         MendedStatements* mended) {
  Findings findings;
  StatementReader reader(resolver, program, findings);
  for (const ScannedStatement& statement : file.statements) {
    const bool is_mended = mended != nullptr && mended->count(statement.index) != 0;
    reader.read(statement, is_mended ? &mended->at(statement.index) : nullptr);
  }
  for (Scope& scope : program.scopes) {
    std::stable_sort(
        scope.entities.begin(), scope.entities.end(),
        [](const Entity* a, const Entity* b) { return a->declared.begin < b->declared.begin; });
  }
  return findings;
}

}  // namespace gfunits::read
