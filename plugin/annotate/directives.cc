#include "plugin/annotate/directives.h"

#include <algorithm>

#include "plugin/annotate/comment_parts.h"
#include "plugin/scan/declarations.h"
#include "unitcore/syntax.h"

namespace gfunits {
namespace {

using Kind = ScannedStatement::Kind;

// Whether the text is one name as a unit expression would hold it.
bool is_unit_name(std::string_view text) {
  const auto is_known = [&](std::string_view name) { return name == text; };
  const WrittenUnit written = parse_unit_syntax(text, is_known);
  return written.count == 1 && written.factors[0].name == text && !written.factors[0].is_variable();
}

// The scope whose specification part holds what is declared in this one.
const Scope* program_unit_or_procedure(const Scope* scope) {
  while (scope != nullptr && scope->kind == Scope::Kind::Construct) scope = scope->parent;
  return scope;
}

bool admits_unit_variables(const Entity& entity) {
  const Scope* scope = program_unit_or_procedure(entity.scope);
  if (entity.kind == Entity::Kind::Component) return true;
  return scope != nullptr &&
         (scope->kind == Scope::Kind::Procedure || scope->kind == Scope::Kind::InterfaceBody ||
          scope->kind == Scope::Kind::StatementFunction);
}

// An object may bear a unit too. Only the checker knows whether its type has a parameter to bind.
const Entity* bearer_of(const Entity* entity) {
  const Entity* object = entity->kind == Entity::Kind::Procedure ? entity->result : entity;
  return object != nullptr && object->derived_type != nullptr ? object : unit_bearer(entity);
}

// Why the entity cannot have the unit. Empty if it can.
std::string misfit_of(const UnitTable& units, const StatedUnit& unit, const Entity& entity) {
  const std::string name = quoted(entity.name);
  if (!unit.bindings.empty() && is_numeric(entity.type))
    return name + " is not of a derived type, so it has no unit parameters to bind";
  for (const StatedUnit& binding : unit.bindings)
    if (std::string misfit = misfit_of(units, binding, entity); !misfit.empty()) return misfit;
  if (unit.unit.variables.empty() || admits_unit_variables(entity))
    return misfit_of_list(units, unit.unit, entity);
  return name + " cannot have the unit variable " + unit.unit.variables.front().name +
         ": only the entities of a procedure can, and the components of a type";
}

bool are_equal(const UnitTable& units, const StatedUnit& one, const StatedUnit& other) {
  const auto are_same = [&](const StatedUnit& left, const StatedUnit& right) {
    return left.parameter == right.parameter && are_equal(units, left, right);
  };
  return one.is_any == other.is_any && units.are_equal(one.unit, other.unit) &&
         std::is_permutation(one.bindings.begin(), one.bindings.end(), other.bindings.begin(),
                             other.bindings.end(), are_same);
}

// Whether the statement may stand between a directive without names and its declaration.
bool is_passed_over(const ScannedStatement& statement) {
  return statement.kind == Kind::Directive ||
         (statement.kind == Kind::Specification && statement.keyword != "contains" &&
          declared_names(statement).empty());
}

}  // namespace

bool DirectiveReader::read(const Comment& comment) {
  std::optional<Directive> directive = parse_directive(comment);
  if (!directive) return false;
  comment_ = &comment;
  directive_ = std::move(*directive);
  context_ = places_.of_comment(comment);
  as_written_ = read_as_written();

  if (comment.may_be_cut && directive_.kind != Directive::Kind::Unchecked &&
      comment.text.find('!', 2) == std::string_view::npos) {
    report(Code::DirectiveSyntax, span_of(directive_.keyword),
           "this directive is not read: it may go on beyond the line-length limit, and its file "
           "cannot be read again")
        .severity = Severity::Note;
  } else if (!directive_.cut_off.empty()) {
    report(Code::DirectiveSyntax, span_of(directive_.cut_off),
           "this part of the directive stands beyond column 72, in the sequence field");
  } else if (directive_.fault != nullptr) {
    report(Code::DirectiveSyntax, span_of(directive_.fault_at),
           std::string("invalid unit directive: ") + directive_.fault);
  } else if (directive_.kind == Directive::Kind::Unchecked) {
    exempt_statement();
  } else {
    return directive_.kind == Directive::Kind::Alias ? define_aliases() : give_unit();
  }
  return true;
}

void DirectiveReader::finish() {
  as_written_ = AsWritten::Same;
  directive_.is_explicit = true;
  for (const auto& [array, list] : elements_.take())
    state(*array, {array->name, list.where, {}}, list);
}

DirectiveReader::AsWritten DirectiveReader::read_as_written() const {
  if (comment_->text == comment_->written) return AsWritten::Same;
  Comment written = *comment_;
  written.text = written.written;
  const std::optional<Directive> directive = parse_directive(written);
  if (!directive) return AsWritten::Prose;
  const auto parses = [](std::string_view unit) {
    return parse_unit_syntax(unit, [](std::string_view) { return false; }).ok();
  };
  const bool is_valid =
      directive->fault == nullptr &&
      (directive->aliases.empty()
           ? parses(directive->unit)
           : std::all_of(directive->aliases.begin(), directive->aliases.end(),
                         [&](const Directive::Alias& alias) { return parses(alias.unit); }));
  if (is_valid) return AsWritten::Valid;
  return directive->is_explicit ? AsWritten::Same : AsWritten::Prose;
}

void DirectiveReader::exempt_statement() {
  int index = comment_->statement;
  if (comment_->is_alone && !comment_->is_inside) {
    do {
      ++index;
    } while (places_.statement(index) != nullptr &&
             places_.statement(index)->kind == Kind::Directive);
  }
  const ScannedStatement* statement = places_.statement(index);
  if (statement != nullptr && statement->kind != Kind::Closing) {
    annotations_.unchecked_statements.insert(index);
    return;
  }
  report(Code::DirectivePlace, span_of(directive_.keyword),
         "this directive exempts nothing: it belongs after a statement, or on the line above it")
      .severity = Severity::Warning;
}

std::optional<StatedUnit> DirectiveReader::read_unit(std::string_view text, const Scope* scope,
                                                     bool& is_prose) {
  std::variant<StatedUnit, UnitFault> result = reader_.read(scope, text);
  if (auto* unit = std::get_if<StatedUnit>(&result)) {
    unit->where = span_of(text);
    if (as_written_ == AsWritten::Prose) unit->way = StatedUnit::Way::Comment;
    unit->is_explicit = directive_.is_explicit && as_written_ != AsWritten::Prose;
    for (StatedUnit& binding : unit->bindings) binding.where = unit->where;
    // `!! unit [m] :: x` is prose with a unit in brackets, and no list.
    is_prose = !directive_.is_explicit && lengths_of_lists(units_, unit->unit) == std::vector{1L};
    return is_prose ? std::nullopt : std::optional(std::move(*unit));
  }
  const UnitFault& fault = std::get<UnitFault>(result);
  is_prose = fault.is_syntax && !directive_.is_explicit;
  if (!is_prose) {
    report(fault.is_syntax ? Code::DirectiveSyntax : Code::DirectiveUnit, span_of(fault.where),
           (text.empty() ? "invalid unit directive" : "invalid unit " + quoted(text)) + ": " +
               fault.reason);
  }
  return std::nullopt;
}

bool DirectiveReader::define_aliases() {
  // Above a main program that has no PROGRAM statement, it still holds for the file.
  if (comment_->is_alone && places_.of_statement(comment_->statement).scope == nullptr) {
    context_.scope = nullptr;
  }
  for (const auto& [name, text] : directive_.aliases) {
    if (!is_unit_name(name)) {
      if (!directive_.is_explicit) return false;
      report(Code::DirectiveSyntax, span_of(name),
             "invalid unit directive: expected the name of the alias before '='");
      continue;
    }
    bool is_prose = false;
    if (const auto meaning = read_unit(text, context_.scope, is_prose))
      define_alias(name, *meaning);
    if (is_prose) return false;
  }
  return true;
}

void DirectiveReader::define_alias(std::string_view name, const StatedUnit& meaning) {
  if (!meaning.unit.variables.empty() || !meaning.bindings.empty()) {
    report(Code::DirectiveUnit, meaning.where, "an alias cannot hold a unit variable");
    return;
  }
  Alias alias = {meaning.unit, meaning.is_any, false, span_of(name)};
  // Native units keep their own names, as the strict rules tell them apart by definition.
  const std::vector<UnitExpression::Factor>& factors = meaning.unit.factors;
  if (!lengths_of_lists(units_, meaning.unit).empty()) {
    alias.unit.factors = {
        {units_.intern_list(multiplied_out(units_, meaning.unit), std::string(name)), 1}};
  } else if (!meaning.is_any &&
             std::all_of(factors.begin(), factors.end(), [&](const auto& factor) {
               return units_[factor.unit].native_key.empty();
             })) {
    const UnitId id =
        units_.intern({std::string(name), units_.meaning(meaning.unit), units_.zero(meaning.unit)});
    alias.unit.factors = {{id, 1}};
  }
  if (const Alias* earlier = aliases_.define(context_.scope, name, alias)) {
    Finding& finding = report(Code::DirectiveConflict, alias.where,
                              "the alias " + quoted(name) + " already has another meaning");
    if (as_written_ != AsWritten::Prose) finding.severity = Severity::Error;
    finding.notes.push_back({earlier->where, "it is defined here"});
  }
}

bool DirectiveReader::give_unit() {
  std::vector<Target> targets = named_targets();
  if (directive_.names.empty()) {
    targets = comment_->is_alone ? targets_below()
                                 : targets_on_line(comment_->statement, comment_->span.begin.line);
  }
  bool is_prose = false;
  const std::optional<StatedUnit> unit = read_unit(
      directive_.unit, targets.empty() ? context_.scope : targets.front().context.scope, is_prose);
  if (!unit) return !is_prose;
  if (targets.empty()) {
    report(
        Code::DirectivePlace, unit->where,
        comment_->is_alone
            ? "no declaration follows this directive; name its variables after '::'"
            : "nothing is declared on the line of this directive; name its variables after '::'");
  }
  for (const Target& target : targets) bind(target, *unit);
  return true;
}

std::vector<DirectiveReader::Target> DirectiveReader::named_targets() const {
  const int next = comment_->statement + 1;
  const bool is_above_function = comment_->is_alone && !comment_->is_inside &&
                                 places_.statement(next) != nullptr &&
                                 opens_function(*places_.statement(next));
  StatementContext function = places_.of_statement(next);
  function.in_specification_part = true;
  std::vector<Target> targets;
  for (const std::string_view name : directive_.names) {
    const Entity* entity = is_above_function ? places_.find(function, name) : nullptr;
    const Entity* bearer = entity != nullptr && entity->result != nullptr ? entity->result : entity;
    const bool is_result =
        bearer != nullptr && bearer->is_result && bearer->scope == function.scope;
    targets.push_back({name, span_of(name), is_result ? function : context_,
                       directive_.subscripts[targets.size()]});
  }
  return targets;
}

// A negative line stands for all lines of the statement.
std::vector<DirectiveReader::Target> DirectiveReader::targets_on_line(int last_statement,
                                                                      int line) const {
  int first = last_statement;
  while (line >= 0 && first > 0 && places_.statement(first - 1)->span.end.line == line) --first;
  std::vector<Target> targets;
  for (int index = std::max(first, 0); index <= last_statement; ++index) {
    const ScannedStatement& statement = *places_.statement(index);
    StatementContext context = places_.of_statement(index);
    context.in_specification_part = true;
    const std::vector<const Token*> names = declared_names(statement);
    for (const Token* name : names) {
      if (line >= 0 && name->span.end.line != line) continue;
      targets.push_back({name->spelling, span_of(directive_.unit), context});
      if (opens_function(statement) && name == names.front()) break;
    }
  }
  return targets;
}

std::vector<DirectiveReader::Target> DirectiveReader::targets_below() const {
  if (comment_->is_inside) {
    for (const Token* name : declared_names(*places_.statement(comment_->statement))) {
      if (comment_->span.begin < name->span.begin) {
        return targets_on_line(comment_->statement, name->span.end.line);
      }
    }
    return {};
  }
  int index = comment_->statement + 1;
  while (places_.statement(index) != nullptr && is_passed_over(*places_.statement(index))) ++index;
  const ScannedStatement* next = places_.statement(index);
  if (next == nullptr || next->keyword == "subroutine") return {};
  return targets_on_line(index, -1);
}

const Entity* DirectiveReader::resolve(const Target& target) {
  const std::string name = quoted(target.name);
  const StatementContext& context = target.context;
  const Entity* entity = places_.find(context, target.name);
  const bool is_associate_name = entity != nullptr && entity->is_associate_name;
  if (context.scope == nullptr || !(context.in_specification_part || is_associate_name)) {
    report(Code::DirectivePlace, target.where,
           "the directive for " + name + " must stand in the specification part that declares it");
  } else if (entity == nullptr) {
    report(Code::DirectiveName, target.where,
           name + " is not declared in this scope, so it cannot be given a unit");
  } else if (bearer_of(entity) == nullptr) {
    report(Code::DirectiveName, target.where,
           name + " is not a real, integer or complex entity, so it cannot have a unit");
  } else if (!is_declared_in(*entity, context)) {
    Finding& finding =
        report(Code::DirectivePlace, target.where,
               name + " is declared elsewhere; its directive must stand with its declaration");
    if (entity->declared.known())
      finding.notes.push_back({entity->declared, "it is declared here"});
  } else {
    return bearer_of(entity);
  }
  return nullptr;
}

void DirectiveReader::bind(const Target& target, const StatedUnit& unit) {
  const Entity* entity = resolve(target);
  if (entity == nullptr) return;
  if (!target.subscripts.empty()) return bind_elements(target, *entity, unit);
  const std::string misfit = misfit_of(units_, unit, *entity);
  if (misfit.empty()) return state(*entity, target, unit);
  report(Code::DirectiveUnit, unit.where, misfit);
  // One mistake gives one error, and not one more for each element.
  if (unit.is_explicit && entity->rank != 0)
    annotations_.stated.try_emplace(entity, StatedUnit{unit.way, true, {}, "any", unit.where});
}

void DirectiveReader::bind_elements(const Target& target, const Entity& array,
                                    const StatedUnit& unit) {
  const std::string_view list = target.subscripts.substr(1, target.subscripts.size() - 2);
  const std::optional<ElementUnits::Fault> fault = elements_.add(array, target.context, list, unit);
  if (!fault) return;
  const bool is_conflict = fault->earlier.known();
  Finding& finding = report(is_conflict ? Code::DirectiveConflict : Code::DirectiveName,
                            span_of(target.subscripts), fault->reason);
  if (is_conflict) finding.notes.push_back({fault->earlier, "it is declared here"});
}

void DirectiveReader::state(const Entity& entity, const Target& target, const StatedUnit& unit) {
  const auto [entry, is_new] = annotations_.stated.try_emplace(&entity, unit);
  if (is_new) return;
  const StatedUnit earlier = entry->second;
  const bool was_prose = earlier.way == StatedUnit::Way::Comment;
  if (was_prose && as_written_ != AsWritten::Prose) entry->second = unit;
  if (are_equal(units_, earlier, unit)) return;
  Finding& finding = report(Code::DirectiveConflict, target.where,
                            quoted(target.name) + " is given the unit " + unit.text +
                                ", but already has the unit " + earlier.text);
  finding.severity =
      was_prose || as_written_ == AsWritten::Prose ? Severity::Warning : Severity::Error;
  finding.notes.push_back({earlier.where, "it is declared " + earlier.text + " here"});
}

Finding& DirectiveReader::report(Code code, Span where, std::string message) {
  Finding finding = {code, where, std::move(message)};
  const bool is_about_text = code == Code::DirectiveSyntax || code == Code::DirectiveUnit;
  if (!directive_.is_explicit || as_written_ == AsWritten::Prose ||
      (as_written_ == AsWritten::Valid && is_about_text)) {
    finding.severity = Severity::Warning;
  }
  return findings_.emplace_back(std::move(finding));
}

Span DirectiveReader::span_of(std::string_view part) const { return span_in(*comment_, part); }

}  // namespace gfunits
