#include "plugin/native/headings.h"

#include <algorithm>

#include "plugin/native/declarations.h"
#include "plugin/native/words.h"

namespace gfunits::native {
namespace {

using Dummy = Heading::Dummy;

Type type_named(std::string_view keyword) {
  if (keyword == "integer") return Type::Integer;
  if (is_among(keyword, "real doubleprecision")) return Type::Real;
  if (is_among(keyword, "complex doublecomplex")) return Type::Complex;
  return is_among(keyword, "type class") ? Type::Derived : Type::Other;
}

int rank_after_name(Tokens tokens) {
  const int open = tokens.begin + 1;
  return tokens.at(open).is("(") ? static_cast<int>(tokens.inside(open).items().size()) : 0;
}

class HeadingReader {
 public:
  HeadingReader(State& state, Guesser& guesser) : state_(state), guesser_(guesser) {}

  Dummy implicit(std::string_view name) {
    Dummy dummy{std::string(name)};
    dummy.type = name >= "i" && name < "o" ? Type::Integer : Type::Real;
    dummy.kind = guesser_.default_kind();
    dummy.unit = unit_named("unitless");
    return dummy;
  }

  // All that the region's type declarations declare, in their order.
  std::vector<Dummy> entities_in(const Region& region) {
    std::vector<Dummy> entities;
    for (const int index : region.statements) {
      const ScannedStatement& statement = state_.file.statements[index];
      if (statement.keyword == "contains") break;
      if (statement.kind != ScannedStatement::Kind::TypeDeclaration) continue;
      const Dummy shared = shared_by_entities(statement, region.kind == Region::Kind::Type);
      for (const Tokens entity : entities_of(statement)) {
        Dummy& dummy = entities.emplace_back(shared);
        dummy.name = entity.front().text;
        if (const int rank = rank_after_name(entity)) dummy.rank = rank;
        const int value = std::min(entity.find("="), entity.find("=>"));
        if (const int star = entity.find("*"); star < value && is_numeric(dummy.type))
          dummy.unit = unit_named(entity.at(star + 1).text);
        dummy.is_optional = dummy.is_optional || value < entity.end;
      }
    }
    return entities;
  }

  // Applies the region's UNIT and DIMENSION statements.
  void amend(Dummy& dummy, const Region& region) {
    for (const int index : region.statements) {
      const ScannedStatement& statement = state_.file.statements[index];
      const Tokens all = Tokens::all(statement);
      const bool gives_unit = statement.keyword == "unit" && all.at(1).is("(");
      if (!gives_unit && statement.keyword != "dimension") continue;
      const Tokens list = all.from(gives_unit ? all.after(1) : 1);
      const int name = list.find(dummy.name);
      if (name == list.end) continue;
      if (gives_unit) {
        dummy.unit = unit_named(all.at(2).text);
      } else {
        dummy.rank = rank_after_name(list.from(name));
      }
    }
  }

 private:
  const Definition* unit_named(std::string_view name) {
    return state_.find_unit(name).value_or(Named{}).unit;
  }

  Dummy shared_by_entities(const ScannedStatement& statement, bool are_components) {
    const Tokens all = Tokens::all(statement);
    Dummy dummy = implicit("x");
    dummy.type = type_named(statement.keyword);
    const std::string_view selector = all.at(1).is("(")   ? all.inside(1).back().text
                                      : all.at(1).is("*") ? all.at(2).text
                                                          : "";
    if (!is_numeric(dummy.type)) {
      dummy.type_name = dummy.type == Type::Derived ? selector : statement.keyword;
    } else if (!selector.empty()) {
      dummy.kind = guesser_.kind_named(selector);
    } else if (is_among(statement.keyword, "doubleprecision doublecomplex")) {
      dummy.kind *= 2;
    }
    const int colons = all.find("::");
    for (const Tokens attribute : all.until(colons < all.end ? colons : 0).items()) {
      const Token& word = attribute.front();
      if (word.is("unit")) dummy.unit = unit_named(attribute.at(attribute.begin + 2).text);
      if (word.is("dimension")) dummy.rank = rank_after_name(attribute);
      if (word.is(are_components ? "allocatable" : "optional")) dummy.is_optional = true;
    }
    return dummy;
  }

  State& state_;
  Guesser& guesser_;
};

}  // namespace

Heading guess_heading(State& state, Guesser& guesser, const Region& procedure) {
  const ScannedStatement& statement = state.file.statements[procedure.statements.front()];
  const Tokens all = Tokens::all(statement);
  Heading heading{procedure.top->name + "::" + procedure.name};
  heading.is_function = statement.keyword == "function";
  heading.is_elemental = all.find("elemental") < statement.keyword_token;
  const int open = statement.keyword_token + 2;
  if (!all.at(open).is("(")) return heading;

  HeadingReader reader(state, guesser);
  const std::vector<Dummy> entities = reader.entities_in(procedure);
  for (const Tokens item : all.inside(open).items()) {
    const auto found = std::find_if(entities.begin(), entities.end(), [&](const Dummy& entity) {
      return item.front().is(entity.name);
    });
    heading.dummies.push_back(found != entities.end() ? *found
                                                      : reader.implicit(item.front().text));
    reader.amend(heading.dummies.back(), procedure);
  }
  return heading;
}

Heading guess_constructor(State& state, Guesser& guesser, const Region& type) {
  return {type.name, HeadingReader(state, guesser).entities_in(type)};
}

}  // namespace gfunits::native
