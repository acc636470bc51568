#include "plugin/stand_ins/mending.h"

#include <algorithm>
#include <unordered_set>

#include "plugin/scan/characters.h"

namespace gfunits::stand_ins {
namespace {

bool mentions_stand_in(const Expr* expression) {
  if (expression == nullptr) return false;
  if (expression->entity != nullptr && expression->entity->is_stand_in) return true;
  const std::vector<const Expr*>& operands = expression->operands;
  const std::vector<Argument>& arguments = expression->arguments;
  return std::any_of(operands.begin(), operands.end(), mentions_stand_in) ||
         std::any_of(arguments.begin(), arguments.end(),
                     [](const Argument& argument) { return mentions_stand_in(argument.value); });
}

// The checker would take such an exponent for a variable, and demand a unitless base (I5).
void stand_in_for_powers(Program& program) {
  for (Expr& power : program.expressions) {
    if (power.kind != Expr::Kind::Operation || power.op != Operator::Power ||
        !mentions_stand_in(power.operands.back()))
      continue;
    Entity& result = program.entities.emplace_back();
    result.type = power.type;
    result.is_stand_in = true;
    power.kind = Expr::Kind::Reference;
    power.entity = power.base = &result;
  }
}

std::string reason_for(const Rejection* rejection) {
  if (rejection == nullptr) return "it depends on what is missing or rejected";
  // gfortran would speak of the type that stands in.
  const std::string& message = rejection->message;
  if (message.find("LOGICAL(1)") != std::string::npos || message.rfind("Logicals at", 0) == 0)
    return "it needs a type that is missing";
  return "gfortran rejects it: " + message;
}

}  // namespace

Mending::Mending(const Source& source, ScannedFile& file, const Outside& outside,
                 Rejections rejections)
    : file_(file),
      rejections_(std::move(rejections)),
      plan_(make_plan(source, file, outside, rejections_)) {
  for (const auto& [index, repair] : plan_.repairs) spans_[index] = file.statements[index].span;
  for (const auto& [index, rejection] : rejections_) spans_[index] = file.statements[index].span;
  remove_dropped(file);
  for (const auto& [index, repair] : plan_.repairs)
    if (!repair.is_dropped) read_[current_index(index)].missing_names = repair.missing_names;
}

bool Mending::is_dropped(int original, bool Repair::*how) const {
  const auto repair = plan_.repairs.find(original);
  return repair != plan_.repairs.end() && repair->second.*how;
}

// What describes a dropped declaration must not pass to its neighbour.
bool Mending::is_orphan(const Comment& comment) const {
  if (!comment.is_alone || comment.is_inside)
    return is_dropped(comment.statement, &Repair::is_dropped);
  const bool follows_lost = is_dropped(comment.statement, &Repair::is_lost);
  const bool precedes_lost = is_dropped(comment.statement + 1, &Repair::is_lost);
  if (comment.text.find("::") != std::string_view::npos) return follows_lost && precedes_lost;
  const bool looks_ahead = is_one_of(byte_at(comment.text, 1), "=>");
  return precedes_lost || (follows_lost && !looks_ahead);
}

void Mending::remove_dropped(ScannedFile& file) {
  std::vector<ScannedStatement> statements;
  std::vector<int> last_kept;
  for (ScannedStatement& statement : file.statements) {
    if (!is_dropped(statement.index, &Repair::is_dropped)) {
      original_indices_.push_back(statement.index);
      statement.index = static_cast<int>(statements.size());
      statements.push_back(std::move(statement));
    }
    last_kept.push_back(static_cast<int>(statements.size()) - 1);
  }
  std::vector<Comment> comments;
  for (Comment comment : file.comments) {
    if (is_orphan(comment)) continue;
    if (comment.statement >= 0) comment.statement = last_kept[comment.statement];
    comments.push_back(comment);
  }
  file.statements = std::move(statements);
  file.comments = std::move(comments);
}

int Mending::current_index(int original) const {
  const auto next = std::upper_bound(original_indices_.begin(), original_indices_.end(), original);
  return std::max(0, static_cast<int>(next - original_indices_.begin()) - 1);
}

const Repair* Mending::repair_of(int statement) const {
  const auto found = plan_.repairs.find(original_index(statement));
  return found != plan_.repairs.end() ? &found->second : nullptr;
}

bool Mending::is_left_out(int statement) const {
  const auto read = read_.find(statement);
  if (read == read_.end()) return false;
  const ScannedStatement::Kind kind = file_.statements[statement].kind;
  if (kind == ScannedStatement::Kind::Opening || kind == ScannedStatement::Kind::Closing)
    return false;
  return read->second.is_unreadable ||
         (rejections_.count(original_index(statement)) != 0 && !read->second.has_stand_in);
}

void Mending::mark_doubtful_names(Program& program, const Annotations& annotations) const {
  std::unordered_set<const Entity*> doubtful;
  for (const auto& [statement, name] : plan_.doubtful_names)
    if (const Scope* scope = program.contexts[current_index(statement)].scope)
      doubtful.insert(program.find(*scope, name));
  for (Entity& entity : program.entities) {
    if (doubtful.count(&entity) != 0 && entity.kind == Entity::Kind::Variable &&
        annotations.stated.count(&entity) == 0)
      entity.is_stand_in = true;
  }
}

// A directive may name what is missing, or stand where a declaration has gone.
bool Mending::comes_of_stand_in(const Finding& finding) const {
  if (finding.code != Code::DirectiveName && finding.code != Code::DirectivePlace) return false;
  // A rejected declaration may have been taken for the end of the specification part.
  if (finding.code == Code::DirectivePlace && !rejections_.empty()) return true;
  const std::string message = lower_case(finding.message);
  const auto is_named = [&](const std::string& name) {
    return message.find('\'' + name + '\'') != std::string::npos;
  };
  const auto is_beside = [&](const auto& entry) {
    const int line = finding.where.begin.line;
    return entry.second.begin.line - 1 <= line && line <= entry.second.end.line &&
           rejections_.count(entry.first) != 0;
  };
  const auto is_dropped_line = [&](const auto& entry) {
    const Repair& repair = entry.second;
    return !repair.missing_names.empty() &&
           spans_.at(entry.first).end.line == finding.where.begin.line;
  };
  return std::any_of(plan_.stand_in_names.begin(), plan_.stand_in_names.end(), is_named) ||
         std::any_of(spans_.begin(), spans_.end(), is_beside) ||
         std::any_of(plan_.repairs.begin(), plan_.repairs.end(), is_dropped_line);
}

void Mending::apply(Program& program, Annotations& annotations, Findings& findings) const {
  if (program.contexts.empty()) return;
  for (const auto& [statement, unused] : read_)
    if (is_left_out(statement)) annotations.unchecked_statements.insert(statement);
  mark_doubtful_names(program, annotations);
  stand_in_for_powers(program);
  std::unordered_set<const Scope*> guessed;
  for (const int statement : plan_.guessed_layouts)
    guessed.insert(program.contexts[current_index(statement)].scope);
  for (Scope& scope : program.scopes)
    if (guessed.count(&scope) != 0) scope.common_blocks.clear();
  findings.erase(std::remove_if(findings.begin(), findings.end(),
                                [&](const Finding& one) { return comes_of_stand_in(one); }),
                 findings.end());
}

report::Gaps Mending::gaps(const std::function<report::Place(Span)>& place_of) const {
  report::Gaps gaps;
  gaps.exports = plan_.exports;
  for (const auto& [span, origin] : plan_.missing) gaps.missing.push_back({origin, place_of(span)});
  for (const auto& [index, span] : spans_) {
    static const Repair kNone;
    const auto found = plan_.repairs.find(index);
    const Repair& repair = found != plan_.repairs.end() ? found->second : kNone;
    const auto rejection = rejections_.find(index);
    const bool is_rejected = rejection != rejections_.end();
    const report::Place place = place_of(span);
    if (repair.origin) gaps.statements.push_back({*repair.origin, place});
    const bool is_lost = repair.is_dropped ? repair.is_lost : is_left_out(current_index(index));
    if (is_lost)
      gaps.left_out.push_back({place, reason_for(is_rejected ? &rejection->second : nullptr)});
    const auto read = repair.is_dropped ? read_.end() : read_.find(current_index(index));
    if (is_rejected && (is_lost || read == read_.end() || !read->second.has_stand_in))
      gaps.rejections.push_back({place, rejection->second.message});
  }
  return gaps;
}

}  // namespace gfunits::stand_ins
