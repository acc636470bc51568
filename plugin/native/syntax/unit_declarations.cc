#include "plugin/native/syntax/unit_declarations.h"

#include <algorithm>

#include "plugin/model/word_lists.h"
#include "plugin/native/meaning/solved_units.h"
#include "plugin/native/syntax/constant_folding.h"
#include "plugin/native/syntax/unit_expression.h"

namespace gfunits::native {
namespace {

bool begins_with_unit(Tokens tokens) { return tokens[0].is("unit") && tokens[1].is("("); }

// The first token in the `UNIT(...)` that the tokens begin with. Null after an error.
const Token* unit_name_in(NativeFile& file, Tokens tokens) {
  const Tokens inner = tokens.inside(1);
  if (!inner.empty() && tokens.opens_group(1) && inner.items().size() == 1) return &inner.front();
  file.error(Code::UnitSyntax, inner.span(),
             "UNIT takes the name of one unit, or an expression such as meter/second");
  return nullptr;
}

Named look_up(NativeFile& file, const Token* name) {
  if (!name) return faulty_unit();
  const std::optional<Symbol> symbol = file.front_end.look_up(name->text);
  if (symbol && symbol->is_ambiguous) {
    file.error(Code::C517, name->span, ambiguity_of(*name));
    return faulty_unit();
  }
  std::optional<Named> unit = file.units.find(name->text);
  return unit ? std::move(*unit) : unknown_unit(file, *name);
}

// The rules for definitions, such as C512, do not hold here (N11).
Named multiply(NativeFile& file, const UnitFormula& formula, const std::string& text) {
  UnitExpression product;
  Unit abstract;
  for (const UnitFactor& factor : formula.factors) {
    if (factor.unit.unit->is_faulty) return faulty_unit();
    const UnitExpression part = expression_of(file.units, factor.unit);
    for (const auto& [unit, exponent] : part.factors)
      product.factors.push_back({unit, exponent * factor.exponent});
    abstract *= abstract_part(file.units, *factor.unit.unit).pow(factor.exponent);
  }
  for (const auto& [key, exponent] : abstract.dimensions())
    product.variables.push_back({name_in_key(key), exponent});
  Definition& unit = file.units.products.emplace_back(definition_of(file.units, product));
  unit.key = unit.name = text;
  unit.meaning *= abstract;
  unit.atomic_form *= abstract;
  unit.is_abstract = !abstract.is_one();
  unit.is_composite = true;
  return {&unit, text, std::move(product)};
}

// Whether a unit could not be defined because something else has that name.
bool was_refused(const StageInput& file, std::string_view name) {
  return std::any_of(file.findings.begin(), file.findings.end(), [&](const Finding& finding) {
    const int index = statement_at(file.scanned, finding.where.begin);
    if (finding.code != Code::UnitName || index < 0) return false;
    const ScannedStatement& statement = file.statements[index];
    return Tokens(statement)[token_at(statement, finding.where.begin)].is(name);
  });
}

void remove(NativeFile& file, Span span, Edits& edits) {
  edits.push_back({span, ""});
  file.edits.add(edits.back());
}

// Only after CHARACTER may a comma lead the first entity.
void report_missing_colons(NativeFile& file, const TypeDeclaration& declaration, Edits& edits) {
  if (declaration.entities.empty()) return;
  const Tokens first = declaration.entities.front().head;
  if (first.statement().keyword == "character" || !first.preceding().is(",") ||
      !begins_with_unit(first))
    return;
  const Span span = first.before(first.next(1)).widened(1, 0).span();
  file.error(Code::UnitSyntax, span, "a declaration with the UNIT attribute needs '::'");
  file.faulty_statements.insert(first.statement().index);
  edits.push_back({span, " "});
}

// Takes the UNIT attribute off a declaration.
std::optional<Declared> read_attribute(NativeFile& file, const TypeDeclaration& declaration,
                                       Edits& edits) {
  std::optional<Declared> given;
  if (!declaration.has_colons) report_missing_colons(file, declaration, edits);
  for (const Tokens item : declaration.attributes) {
    if (!begins_with_unit(item)) continue;
    if (given) {
      file.error(Code::UnitTwice, item.span(), "the UNIT attribute is specified more than once");
    } else {
      const Token* name = unit_name_in(file, item);
      given = {Declared::Way::Attribute, item.statement().index, nullptr, name,
               name ? read_unit(file, item.inside(1)) : faulty_unit()};
    }
    remove(file, item.before(item.next(1)).widened(1, 0).span(), edits);
  }
  return given;
}

// Takes the `*unit` off an entity.
const Token* read_suffix(NativeFile& file, const Declarator& entity, Edits& edits) {
  const Tokens suffix = entity.suffix().before(2);
  if (entity.name().kind != Token::Kind::Name || !suffix[0].is("*") || !suffix.from(1).is_name())
    return nullptr;
  file.extension(suffix.span(), "a unit after the name of an entity");
  remove(file, suffix.span(), edits);
  return &suffix[1];
}

// A second declaration of a unit's name would make gfortran speak of the constant behind it.
bool drop_unit_names(NativeFile& file, const ScannedStatement& statement,
                     const std::vector<const Token*>& names, Edits& edits) {
  bool names_unit = false;
  for (const Token* name : names) {
    const std::optional<Symbol> symbol = file.front_end.look_up(name->text);
    if (!symbol || !symbol->is_local || !file.units.find(name->text, *symbol)) continue;
    names_unit = true;
    file.error(Code::UnitName, name->span,
               quoted(name->spelling) + " is already the name of a unit in this scope");
  }
  if (!names_unit) return false;
  edits = {delete_statement(statement)};
  file.faulty_statements.insert(statement.index);
  return true;
}

}  // namespace

Named unknown_unit(const StageInput& file, const Token& name) {
  if (was_refused(file, name.text)) return faulty_unit();
  file.error(Code::C517, name.span,
             quoted(name.spelling) + " is not a unit that is defined before this point or " +
                 "accessible by use or host association");
  return faulty_unit();
}

Named read_unit(NativeFile& file, Tokens tokens) {
  if (tokens.is_name()) return look_up(file, &tokens.front());
  if (file.options.pedantic) {
    file.extension(tokens.span(), "an expression in the UNIT attribute");
    return faulty_unit();
  }
  const std::optional<UnitFormula> formula =
      read_unit_expression(file, tokens.statement().index, tokens,
                           [&](std::string_view name) { return file.units.find(name); });
  if (!formula) return faulty_unit();
  if (!formula->is_conversion) return multiply(file, *formula, tokens.text());
  file.error(Code::UnitSyntax, tokens.span(),
             "UNIT takes no conversion; define a name for it, as in 'unit :: km = meter/1000'");
  return faulty_unit();
}

void read_type_declaration(NativeFile& file, int statement, Edits& edits) {
  const ScannedStatement& scanned = file.statements[statement];
  const TypeDeclaration declaration = read_declaration(scanned);
  const bool declares_components = file.outline.region_of(statement).kind == Region::Kind::Type;
  if (file.is_native(statement) && !declares_components &&
      drop_unit_names(file, scanned, declared_names(scanned), edits)) {
    return;
  }
  const std::optional<Declared> attribute = read_attribute(file, declaration, edits);
  for (const Declarator& entity : declaration.entities) {
    std::optional<Declared> given = attribute;
    if (const Token* suffix = read_suffix(file, entity, edits)) {
      given = {Declared::Way::Attribute, statement, nullptr, suffix, look_up(file, suffix)};
    }
    if (!declares_components) file.entity_units.erase(std::string(entity.name().text));
    if (!given || entity.name().kind != Token::Kind::Name) continue;
    note_unit_of(file, statement, entity.name().text, *given->unit.unit);
    given->name = &entity.name();
    file.declared.push_back(std::move(*given));
    file.mark_strict(statement);
  }
}

void read_unit_statement(NativeFile& file, int statement, Edits& edits) {
  const ScannedStatement& scanned = file.statements[statement];
  const Region& region = file.outline.region_of(statement);
  const Tokens all(scanned);
  file.mark_strict(statement);
  remove(file, delete_statement(scanned).span, edits);
  if (&region.scope() != &region) {
    return file.error(Code::UnitSyntax, scanned.span,
                      "a UNIT statement cannot stand inside a type definition or between "
                      "interface bodies; use the UNIT attribute");
  }
  const Token* unit_name = unit_name_in(file, all);
  const Named unit = unit_name ? read_unit(file, all.inside(1)) : faulty_unit();
  const Tokens list = all.from(all.next(1) + all[all.next(1)].is("::"));
  const bool must_exist = region.is_module() || file.front_end.has_implicit_none();
  for (const Tokens item : list.empty() ? std::vector{list} : list.items()) {
    if (item.is_name()) {
      note_unit_of(file, statement, item.front().text, *unit.unit);
      file.declared.push_back(
          {Declared::Way::Statement, statement, &item.front(), unit_name, unit, must_exist});
    } else if (unit_name) {
      file.error(Code::C521, item.span(),
                 "a UNIT statement lists names of variables, constants or external functions");
    }
  }
}

void read_attribute_statement(NativeFile& file, int statement, Edits& edits) {
  const ScannedStatement& scanned = file.statements[statement];
  const Tokens list = list_of(scanned);
  std::vector<const Token*> names;
  for (int at = 0; at < list.size(); at = list.next(at)) {
    const bool names_block = list[at - 1].is("/") && list[at + 1].is("/");
    if (list[at].kind == Token::Kind::Name && !names_block) names.push_back(&list[at]);
  }
  drop_unit_names(file, scanned, names, edits);
}

bool is_attribute_statement(const ScannedStatement& statement) {
  return is_among(statement.keyword,
                  "dimension codimension common namelist external save target pointer allocatable "
                  "optional intent value volatile asynchronous contiguous protected");
}

void read_prefix(NativeFile& file, int statement, Edits& edits) {
  const ScannedStatement& scanned = file.statements[statement];
  const Tokens all(scanned);
  for (int at = 0; at < scanned.keyword_token; at = all.next(at)) {
    if (!begins_with_unit(all.from(at))) continue;
    const Span span = all.slice(at, all.next(at + 1)).span();
    file.extension(span, "UNIT in the prefix of a function");
    file.mark_strict(statement);
    // A blank keeps the words on both sides apart.
    edits.push_back({span, " "});
    file.edits.add(edits.back());
    const Token* unit_name = unit_name_in(file, all.from(at));
    if (unit_name && !all.inside(at + 1).is_name()) continue;
    file.declared.push_back({Declared::Way::Prefix, statement, &all[scanned.keyword_token + 1],
                             unit_name, unit_name ? Named{} : faulty_unit()});
  }
}

void read_expression_in_prefix(NativeFile& file, int statement) {
  const Region& region = file.outline.region_of(statement);
  const std::vector<int>& own = region.statements;
  if (region.kind != Region::Kind::Subprogram || own.size() < 2) return;
  const bool is_done =
      own.back() == statement && file.statements[own[own.size() - 2]].keyword == "contains";
  if (is_done) return;
  const ScannedStatement& heading = file.statements[own.front()];
  const Tokens all(heading);
  for (int at = 0; at < heading.keyword_token; at = all.next(at)) {
    if (!begins_with_unit(all.from(at))) continue;
    const Tokens inner = all.inside(at + 1);
    if (inner.empty() || inner.is_name() || inner.items().size() > 1) continue;
    file.declared.push_back({Declared::Way::Prefix, heading.index, &all[heading.keyword_token + 1],
                             &inner.front(), read_unit(file, inner)});
  }
}

}  // namespace gfunits::native
