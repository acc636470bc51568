#include "plugin/read/directive_reader.h"

#include "plugin/model/word_lists.h"

namespace gfunits::read {
namespace {

constexpr std::string_view kAnyUnit = "a declared reduction serves values of many units";

// In fixed form a clause's name runs into the words before it.
bool ends_with(std::string_view text, std::string_view end) {
  return text.size() >= end.size() && text.substr(text.size() - end.size()) == end;
}

bool is_intrinsic_reduction(const Token& identifier) {
  return is_among(identifier.text, "+ - * .and. .or. .eqv. .neqv. max min iand ior ieor");
}

}  // namespace

void DirectiveReader::read(Tokens directive) {
  std::string words;
  const int open = directive.find("(");
  for (int at = 0; at < open; ++at) words += directive[at].text;
  if (words == "declarereduction") {
    read_reduction_declaration(directive.from(open));
  } else if (words == "declaremapper") {
    const Tokens head = directive.inside(open);
    const int colons = head.find("::");
    declare(head.back(), head.slice(head.has(":") ? head.find(":") + 1 : 0, colons));
    read_clauses(directive.from(directive.next(open)));
  } else {
    for (int at = 0; at < directive.size(); at = directive.next(at)) {
      if (!directive[at + 1].is("(")) continue;
      const Tokens list = directive.inside(at + 1);
      // These two have always been checked, so they are no asides.
      if (is_among(directive[at].text, "if final") && words.rfind("declare", 0) != 0)
        blocks_.evaluate({&expressions_.read(list.from(list.has(":") ? list.find(":") + 1 : 0))});
      else
        read_clause(directive[at].text, list);
    }
  }
}

DirectiveReader::~DirectiveReader() { forget_names(); }

void DirectiveReader::read_clauses(Tokens clauses) {
  for (int at = 0; at < clauses.size(); at = clauses.next(at))
    if (clauses[at + 1].is("(")) read_clause(clauses[at].text, clauses.inside(at + 1));
}

// Commas and colons part a clause into expressions, modifiers and, in a metadirective, directives.
void DirectiveReader::read_clause(std::string_view name, Tokens list) {
  if (name == "iterator") {
    for (const Tokens item : list.items()) {
      const Tokens range = expressions_.after_type(item);
      expressions_.read_aside(range);
      forgetters_.push_back(resolver_.hide_with(scope_, expressions_.declare_loop_index(range[0])));
    }
    return;
  }
  const int colon = list.find(":");
  if (ends_with(name, "reduction") && !is_intrinsic_reduction(list[colon - 1])) {
    for (const Tokens item : list.from(colon + 1).items()) {
      const Entity* variable = resolver_.find(scope_, item[0].text);
      if (variable != nullptr && is_numeric(variable->type))
        expressions_.leave_unchecked(item.before(1), kAnyUnit);
    }
  }
  for (const Tokens item : list.items()) {
    for (const Tokens part : item.bounds()) {
      if (is_expression(part))
        expressions_.read_aside(part);
      else
        read_clauses(part);
    }
  }
}

bool DirectiveReader::is_expression(Tokens part) {
  // Slashes hold the name of a COMMON block, and braces the conditions of a variant.
  if (part[0].is("/") || part.has("{") || part.has("}")) return false;
  for (int at = 1; at < part.size(); ++at) {
    const Token& before = part[at - 1];
    if (part[at].kind == Token::Kind::Name && (before.kind == Token::Kind::Name || before.is(")")))
      return false;
  }
  if (!part.from(1).is_one_group() || part[0].kind != Token::Kind::Name) return true;
  if (resolver_.is_unit_function(part) || resolver_.intrinsic_function(&scope_, part[0].text))
    return true;
  // A modifier, such as `step(2)`, may have the name of a scalar.
  const Entity* meaning = resolver_.find(scope_, part[0].text);
  return meaning != nullptr && (meaning->kind != Entity::Kind::Variable || meaning->rank != 0 ||
                                part.inside(1).is_range());
}

// `(identifier : types : combiner) initializer(...)`
void DirectiveReader::read_reduction_declaration(Tokens directive) {
  const std::vector<Tokens> parts = directive.inside(0).bounds();
  if (parts.size() < 2) return;
  const std::vector<Tokens> types = parts[parts.size() - 2].items();
  for (const Tokens type : types) {
    expressions_.read_type_parameters(type);
    bool is_derived = false;
    for (const std::string_view name : {"omp_in", "omp_out", "omp_priv", "omp_orig"})
      is_derived = declare({Token::Kind::Name, name, name, {}}, type);
    // Otherwise one text stands for values of many units, and no conversion would suit them all.
    const bool has_units = is_derived && types.size() == 1;
    for (const Tokens combiner : {parts.back(), directive.inside(directive.next(0) + 1)}) {
      if (has_units)
        read_combiner(combiner);
      else
        expressions_.leave_unchecked(combiner, kAnyUnit);
    }
    forget_names();
  }
}

// An assignment, or a subroutine and its arguments.
void DirectiveReader::read_combiner(Tokens combiner) {
  if (combiner.empty()) return;
  expressions_.try_aside(combiner, [&] {
    const int equals = combiner.find("=");
    if (equals < combiner.size()) {
      const Expr& variable = expressions_.read(combiner.before(equals));
      const Expr& value = expressions_.read(combiner.from(equals + 1));
      expressions_.set_aside(combiner, Statement::Kind::Assign, {&variable, &value}).focus =
          combiner[equals].span;
    } else {
      expressions_.set_aside(combiner, Statement::Kind::Evaluate,
                             {&expressions_.read_specific_call(combiner)});
    }
  });
}

// Declares a variable that belongs to the directive alone. False if the type is no derived one.
bool DirectiveReader::declare(const Token& name, Tokens type) {
  const Entity* derived = resolver_.find(scope_, type[type[0].is("type") ? 2 : 0].text);
  const bool is_derived = derived != nullptr && derived->kind == Entity::Kind::DerivedType;
  Entity& variable = expressions_.declare_loop_index(name);
  variable.type = is_derived ? Type::Derived : Type::Other;
  variable.derived_type = is_derived ? derived : nullptr;
  forgetters_.push_back(resolver_.hide_with(scope_, variable));
  return is_derived;
}

void DirectiveReader::forget_names() {
  for (; !forgetters_.empty(); forgetters_.pop_back()) forgetters_.back()();
}

}  // namespace gfunits::read
