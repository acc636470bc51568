#include "plugin/native/declarations.h"

#include <algorithm>

#include "plugin/model/word_lists.h"
#include "plugin/native/estimates.h"

namespace gfunits::native {
namespace {

Named faulty_unit() {
  static const Definition faulty = [] {
    Definition unit;
    unit.is_faulty = true;
    return unit;
  }();
  return {&faulty, ""};
}

// The name in the `UNIT(name)` that starts at `keyword`. Null after an error.
const Token* unit_name_in(State& state, Tokens tokens, int keyword) {
  const Tokens inner = tokens.inside(keyword + 1);
  if (inner.is_name() && tokens.at(keyword + 1).partner >= 0) return &inner.front();
  state.error(Code::UnitSyntax, inner.span(),
              "UNIT takes the name of one unit; define a name for any other expression");
  return nullptr;
}

Named look_up(State& state, const Token* name) {
  if (!name) return faulty_unit();
  const std::optional<Symbol> symbol = state.front_end.look_up(name->text);
  if (symbol && symbol->is_ambiguous) {
    state.error(Code::C517, name->span, ambiguity_of(*name));
    return faulty_unit();
  }
  std::optional<Named> unit = state.find_unit(name->text);
  return unit ? std::move(*unit) : unknown_unit(state, *name);
}

// Whether a unit could not be defined because something else has that name.
bool was_refused(const State& state, std::string_view name) {
  return std::any_of(state.findings.begin(), state.findings.end(), [&](const Finding& finding) {
    const int index = statement_at(state.file, finding.where.begin);
    if (finding.code != Code::UnitName || index < 0) return false;
    const ScannedStatement& statement = state.file.statements[index];
    return Tokens::all(statement).at(token_at(statement, finding.where.begin)).is(name);
  });
}

void remove(State& state, Span span, Edits& edits) {
  edits.push_back({span, ""});
  state.edits.add(edits.back());
}

int first_entity(const ScannedStatement& declaration) {
  const Tokens all = Tokens::all(declaration);
  if (const int colons = all.find("::"); colons < all.end) return colons + 1;
  int at = declaration.keyword_token + 1;
  if (all.at(at).is("*")) {
    at = all.after(at + 1);
  } else if (all.at(at).is("(")) {
    at = all.after(at);
  }
  return all.at(at).is(",") ? at + 1 : at;
}

// Only after CHARACTER may a comma lead the first entity.
void report_missing_colons(State& state, Tokens all, Edits& edits) {
  const int first = first_entity(*all.statement);
  if (all.statement->keyword == "character" || !all.at(first - 1).is(",") ||
      !all.at(first).is("unit") || !all.at(first + 1).is("("))
    return;
  const Span span = all.from(first - 1).until(all.after(first + 1)).span();
  state.error(Code::UnitSyntax, span, "a declaration with the UNIT attribute needs '::'");
  state.faulty_statements.insert(state.current_statement);
  edits.push_back({span, " "});
}

// Takes the UNIT attribute off a declaration.
std::optional<Declared> read_attribute(State& state, int statement, Edits& edits) {
  const Tokens all = Tokens::all(state.file.statements[statement]);
  std::optional<Declared> given;
  if (all.find("::") == all.end) {
    report_missing_colons(state, all, edits);
    return given;
  }
  for (Tokens item : all.until(all.find("::")).items()) {
    if (item.begin == 0 || !item.front().is("unit") || !item.at(item.begin + 1).is("(")) continue;
    if (given) {
      state.error(Code::UnitTwice, item.span(), "the UNIT attribute is specified more than once");
    } else {
      const Token* name = unit_name_in(state, item, item.begin);
      given = {Declared::Way::Attribute, statement, nullptr, name, look_up(state, name)};
    }
    item.end = std::min(item.end, item.after(item.begin + 1));
    --item.begin;
    remove(state, item.span(), edits);
  }
  return given;
}

// Takes the `*unit` off an entity.
const Token* read_suffix(State& state, Tokens entity, Edits& edits) {
  if (entity.front().kind != Token::Kind::Name) return nullptr;
  int at = entity.begin + 1;
  while (entity.at(at).is("(") || entity.at(at).is("[")) at = entity.after(at);
  const Token& name = entity.at(at + 1);
  if (!entity.at(at).is("*") || name.kind != Token::Kind::Name) return nullptr;
  const Span span = {entity.at(at).span.begin, name.span.end};
  state.extension(span, "a unit after the name of an entity");
  remove(state, span, edits);
  return &name;
}

// A second declaration of a unit's name would make gfortran speak of the constant behind it.
bool drop_unit_names(State& state, const std::vector<Tokens>& entities, Edits& edits) {
  std::vector<bool> is_unit;
  for (const Tokens entity : entities) {
    const Token& name = entity.front();
    const std::optional<Symbol> symbol = state.front_end.look_up(name.text);
    is_unit.push_back(symbol && symbol->is_local && state.find_unit(name.text, *symbol));
    if (is_unit.back()) {
      state.error(Code::UnitName, name.span,
                  quoted(name.spelling) + " is already the name of a unit in this scope");
    }
  }
  if (std::find(is_unit.begin(), is_unit.end(), true) == is_unit.end()) return false;
  edits = {delete_statement(*entities.front().statement)};
  state.faulty_statements.insert(state.current_statement);
  return true;
}

}  // namespace

Named unknown_unit(State& state, const Token& name) {
  if (was_refused(state, name.text)) return faulty_unit();
  state.error(Code::C517, name.span,
              quoted(name.spelling) + " is not a unit that is defined before this point or " +
                  "accessible by use or host association");
  return faulty_unit();
}

std::vector<Tokens> entities_of(const ScannedStatement& declaration) {
  const Tokens all = Tokens::all(declaration);
  const bool has_colons = all.find("::") < all.end;
  std::vector<Tokens> entities;
  bool in_values = false;  // Of the old form `real x(2) /1., 2./`.
  for (const Tokens item : all.from(first_entity(declaration)).items()) {
    if (in_values) {
      entities.back().end = item.end;
    } else {
      entities.push_back(item);
    }
    for (int at = item.begin; !has_colons && at < item.end; at = item.after(at)) {
      if (item.at(at).is("/")) in_values = !in_values;
    }
  }
  return entities;
}

void read_type_declaration(State& state, int statement, Edits& edits) {
  const std::vector<Tokens> entities = entities_of(state.file.statements[statement]);
  const bool declares_components = state.outline.region_of(statement).kind == Region::Kind::Type;
  if (state.is_native(statement) && !declares_components &&
      drop_unit_names(state, entities, edits)) {
    return;
  }
  const std::optional<Declared> attribute = read_attribute(state, statement, edits);
  for (const Tokens entity : entities) {
    std::optional<Declared> given = attribute;
    if (const Token* suffix = read_suffix(state, entity, edits)) {
      given = {Declared::Way::Attribute, statement, nullptr, suffix, look_up(state, suffix)};
    }
    if (!declares_components) state.entity_units.erase(std::string(entity.front().text));
    if (!given || entity.front().kind != Token::Kind::Name) continue;
    note_unit_of(state, statement, entity.front().text, *given->unit.unit);
    given->name = &entity.front();
    state.declared.push_back(std::move(*given));
    state.mark_strict(statement);
  }
}

void read_unit_statement(State& state, int statement, Edits& edits) {
  const ScannedStatement& scanned = state.file.statements[statement];
  const Region& region = state.outline.region_of(statement);
  const Tokens all = Tokens::all(scanned);
  state.mark_strict(statement);
  remove(state, delete_statement(scanned).span, edits);
  if (&region.scope() != &region) {
    return state.error(Code::UnitSyntax, scanned.span,
                       "a UNIT statement cannot stand inside a type definition or between "
                       "interface bodies; use the UNIT attribute");
  }
  const Token* unit_name = unit_name_in(state, all, 0);
  const Named unit = look_up(state, unit_name);
  const Tokens list = all.from(all.after(1) + all.at(all.after(1)).is("::"));
  const bool must_exist = region.is_module() || state.front_end.has_implicit_none();
  for (const Tokens item : list.empty() ? std::vector{list} : list.items()) {
    if (item.is_name()) {
      note_unit_of(state, statement, item.front().text, *unit.unit);
      state.declared.push_back(
          {Declared::Way::Statement, statement, &item.front(), unit_name, unit, must_exist});
    } else if (unit_name) {
      state.error(Code::C521, item.span(),
                  "a UNIT statement lists names of variables, constants or external functions");
    }
  }
}

void read_attribute_statement(State& state, int statement, Edits& edits) {
  const ScannedStatement& scanned = state.file.statements[statement];
  const Tokens list = list_of(scanned);
  std::vector<Tokens> names;
  for (int at = list.begin; at < list.end; at = list.after(at)) {
    const bool names_block = list.at(at - 1).is("/") && list.at(at + 1).is("/");
    if (list.at(at).kind == Token::Kind::Name && !names_block)
      names.push_back(list.from(at).until(at + 1));
  }
  drop_unit_names(state, names, edits);
}

bool is_attribute_statement(const ScannedStatement& statement) {
  return is_among(statement.keyword,
                  "dimension codimension common namelist external save target pointer allocatable "
                  "optional intent value volatile asynchronous contiguous protected");
}

void read_prefix(State& state, int statement, Edits& edits) {
  const ScannedStatement& scanned = state.file.statements[statement];
  const Tokens all = Tokens::all(scanned);
  for (int at = 0; at < scanned.keyword_token; at = all.after(at)) {
    if (!all.at(at).is("unit") || !all.at(at + 1).is("(")) continue;
    const Span span = all.from(at).until(all.after(at + 1)).span();
    state.extension(span, "UNIT in the prefix of a function");
    state.mark_strict(statement);
    // A blank keeps the words on both sides apart.
    edits.push_back({span, " "});
    state.edits.add(edits.back());
    const Token* unit_name = unit_name_in(state, all, at);
    state.declared.push_back({Declared::Way::Prefix, statement, &all.at(scanned.keyword_token + 1),
                              unit_name, unit_name ? Named{} : faulty_unit()});
  }
}

}  // namespace gfunits::native
