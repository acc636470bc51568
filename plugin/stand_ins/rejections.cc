#include "plugin/stand_ins/rejections.h"

#include <algorithm>
#include <climits>

#include "plugin/model/word_lists.h"
#include "plugin/scan/characters.h"
#include "plugin/scan/declarations.h"
#include "plugin/stand_ins/constructs.h"
#include "plugin/stand_ins/kinds.h"

namespace gfunits::stand_ins {
namespace {

using Kind = ScannedStatement::Kind;

// A fatal error in a module file has no place. It belongs to the USE above that it names.
int use_named_in(const ScannedFile& file, const CompilerError& error) {
  const std::string message = lower_case(error.message);
  for (const ScannedStatement& statement : file.statements) {
    if (statement.keyword != "use") continue;
    const std::string module(read_use_statement(statement).module->text);
    if (message.find(module + ".mod") != std::string::npos) return statement.index;
  }
  return -1;
}

class CauseFinder {
 public:
  explicit CauseFinder(const ScannedFile& file) : file_(file), outline_(file) {}

  // Returns false once the parser has lost track of the scopes, so that no later error counts.
  bool take(const CompilerError& error) {
    const ScannedStatement& statement = file_.statements[error.statement];
    const Region& scope = outline_.region_of(statement.index).scope();
    const bool is_frame = statement.kind == Kind::Opening || statement.kind == Kind::Closing ||
                          statement.keyword == "contains";
    if (!follows_from_earlier(statement, scope, error.is_at_once))
      causes_.try_emplace(statement.index, error);
    if (!error.is_at_once) return true;
    if (opens_construct(statement) || statement.kind == Kind::Unknown) lost_nesting_.insert(&scope);
    if (statement.kind == Kind::TypeDeclaration || statement.kind == Kind::Specification) {
      for (const Token* name : declared_names(statement)) undeclared_.insert(name->text);
      if (statement.keyword != "format") lost_names_.insert(&scope);
    }
    return !is_frame;
  }

  [[nodiscard]] const std::map<int, CompilerError>& causes() const { return causes_; }

 private:
  [[nodiscard]] bool follows_from_earlier(const ScannedStatement& statement, const Region& scope,
                                          bool is_at_once) const {
    const bool depends_on_nesting = continues_construct(statement) ||
                                    statement.kind == Kind::Closing ||
                                    is_among(action_of(statement).keyword, "contains cycle exit");
    if (depends_on_nesting && lost_nesting_.count(&scope) != 0) return true;
    const auto is_undeclared = [&](const Token& token) {
      return undeclared_.count(token.text) != 0 || undeclared_.count(kind_suffix_of(token)) != 0;
    };
    for (const Region* region = &scope; region != nullptr; region = region->parent) {
      if (lost_names_.count(region) == 0) continue;
      return !is_at_once ||
             std::any_of(statement.tokens.begin(), statement.tokens.end(), is_undeclared);
    }
    return false;
  }

  const ScannedFile& file_;
  const native::Outline outline_;
  std::map<int, CompilerError> causes_;
  std::set<const Region*> lost_nesting_;  // Scopes in which a header was rejected.
  std::set<const Region*> lost_names_;    // Scopes in which a declaration was.
  std::set<std::string_view> undeclared_;
};

}  // namespace

// "<statement>:12:5: Error: text". An error with two places has a line before it, which ends in
// (1).
std::vector<CompilerError> read_errors(std::string_view printed, int last_statement) {
  const std::string start = std::string(kStatementFile) + ':';
  std::vector<CompilerError> errors;
  for (std::string_view line : split(printed, '\n')) {
    CompilerError error;
    if (line.substr(0, start.size()) == start) {
      line.remove_prefix(start.size());
      error.statement = digits_value(line.substr(0, line.find(':'))) - 1;
      error.is_at_once = error.statement == last_statement;
    }
    const size_t kind = line.find(": ");
    const size_t text = kind != std::string_view::npos ? line.find(": ", kind + 1) : kind;
    if (text == std::string_view::npos) continue;
    const bool is_fatal = line.substr(kind + 2, kFatal.size()) == kFatal;
    error.message = line.substr((is_fatal ? kind : text) + 2);
    if (!errors.empty() && errors.back().message == "(1)") errors.back().message = error.message;
    errors.push_back(std::move(error));
  }
  return errors;
}

std::vector<CompilerError> first_causes(const ScannedFile& file,
                                        const std::vector<CompilerError>& errors) {
  CauseFinder finder(file);
  for (CompilerError error : errors) {
    if (error.statement < 0 || error.statement >= static_cast<int>(file.statements.size()))
      error.statement = use_named_in(file, error);
    if (error.statement < 0) continue;
    // A module of this file that has errors is not written, and so cannot be used further down.
    if (error.message.rfind(kFatal, 0) == 0 && !finder.causes().empty()) break;
    if (!finder.take(error)) break;
  }
  std::vector<CompilerError> causes;
  for (const auto& [statement, error] : finder.causes()) causes.push_back(error);
  return causes;
}

int rejections_until_dropped(const ScannedStatement& statement) {
  switch (statement.kind) {
    case Kind::TypeDeclaration:
    case Kind::Closing:
      return 3;
    case Kind::Opening:
      return is_among(statement.keyword, "function subroutine") ? 3 : 2;
    case Kind::Assignment:
    case Kind::Executable:
      // The parts of a construct go together.
      return opens_construct(statement) || continues_construct(statement) ? INT_MAX : 2;
    default:
      return statement.keyword == "format" ? 2 : 1;
  }
}

}  // namespace gfunits::stand_ins
