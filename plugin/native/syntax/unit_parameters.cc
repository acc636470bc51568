#include "plugin/native/syntax/unit_parameters.h"

#include <algorithm>

#include "plugin/native/syntax/unit_declarations.h"
#include "plugin/scan/declarations.h"
#include "plugin/scan/statement_parts.h"

namespace gfunits::native {
namespace {

// gfortran cannot hold a constant inside a type, so UnitLookup keeps these names itself.
void define_parameter(NativeFile& file, int statement, const Token& name) {
  Definition unit{file.units.key_prefix(file.outline.region_of(statement)) + std::string(name.text),
                  std::string(name.spelling)};
  unit.meaning = unit.atomic_form = Unit::base(unit.key);
  unit.is_abstract = true;
  file.units.type_parameters[std::string(name.text)] = file.units.definitions.add(std::move(unit));
}

bool extends_type(const NativeFile& file, const Region& region) {
  if (region.kind != Region::Kind::Type) return false;
  const Tokens head(file.statements[region.statements.front()]);
  return head.has("::") && head.before(head.find("::")).has("extends");
}

void inherit_names_in(NativeFile& file, int statement, Tokens unit) {
  for (int at = 0; at < unit.size(); ++at) {
    const Token& name = unit[at];
    if (name.kind != Token::Kind::Name || unit[at + 1].is("=") || file.units.find(name.text))
      continue;
    define_parameter(file, statement, name);
    file.inherited_parameters.emplace_back(statement, &name);
  }
}

void bind_by_name(NativeFile& file, const TypeDeclaration& declaration, Tokens list) {
  std::vector<Declared> bindings;
  for (const Tokens binding : list.items()) {
    if (binding.keyword().empty() || binding.without_keyword().empty()) {
      return file.error(Code::UnitSyntax, binding.span(),
                        "expected a unit parameter and its unit, as in t=second");
    }
    bindings.push_back({Declared::Way::Attribute, list.statement().index, nullptr, &binding[2],
                        read_unit(file, binding.without_keyword()), false, &binding.front()});
  }
  for (const Declarator& entity : declaration.entities) {
    if (entity.name().kind != Token::Kind::Name) continue;
    for (const Declared& binding : bindings)
      file.declared.emplace_back(binding).name = &entity.name();
  }
}

}  // namespace

bool defines_unit_parameters(const NativeFile& file, int statement) {
  const Tokens all(file.statements[statement]);
  return file.outline.region_of(statement).kind == Region::Kind::Type && all[0].is("unit") &&
         all[1].is(",") && all[2].is("abstract") && all[3].is("::") && all.size() > 4;
}

Edits read_unit_parameters(NativeFile& file, int statement) {
  const ScannedStatement& scanned = file.statements[statement];
  file.mark_strict(statement);
  file.extension(scanned.span, "a unit parameter of a type");
  for (const Tokens item : list_of(scanned).items()) {
    if (!item.is_name()) {
      file.error(Code::UnitSyntax, item.span(),
                 "a unit parameter of a type is a name alone; write an expression in the UNIT "
                 "attribute of the component");
    } else if (file.units.type_parameters.count(item.front().text) != 0) {
      file.error(Code::UnitName, item.span(),
                 quoted(item.front().spelling) + " is already a unit parameter of this type");
    }
    if (item.front().kind == Token::Kind::Name) define_parameter(file, statement, item.front());
  }
  file.edits.add(delete_statement(scanned));
  return {delete_statement(scanned)};
}

void inherit_unit_parameters(NativeFile& file, int statement) {
  if (!extends_type(file, file.outline.region_of(statement))) return;
  for (const Tokens item : read_declaration(file.statements[statement]).attributes)
    if (item[0].is("unit") && item[1].is("(")) inherit_names_in(file, statement, item.inside(1));
}

bool read_bindings_by_name(NativeFile& file, int statement, Edits& edits) {
  const ScannedStatement& scanned = file.statements[statement];
  if (!Tokens(scanned).has("unit")) return false;
  const TypeDeclaration declaration = read_declaration(scanned);
  const auto attribute =
      std::find_if(declaration.attributes.begin(), declaration.attributes.end(), [](Tokens item) {
        return item[0].is("unit") && item.opens_group(1) && item.inside(1).has("=");
      });
  if (attribute == declaration.attributes.end()) return false;
  file.mark_strict(statement);
  file.extension(attribute->span(), "a unit parameter that is bound by name");
  bind_by_name(file, declaration, attribute->inside(1));
  edits.push_back({attribute->before(attribute->next(1)).widened(1, 0).span(), ""});
  file.edits.add(edits.back());
  return true;
}

bool is_parameter_of_type(const StageInput& file, int statement, const Definition& unit) {
  const std::string& prefix = file.units.key_prefix(file.outline.region_of(statement));
  const std::vector<NamedPower>& atoms = unit.atomic_form.dimensions();
  return std::all_of(atoms.begin(), atoms.end(), [&](const NamedPower& atom) {
    const Definition* part = file.units.definitions.find(atom.name);
    return part == nullptr || !part->is_abstract || atom.name.rfind(prefix, 0) == 0;
  });
}

}  // namespace gfunits::native
