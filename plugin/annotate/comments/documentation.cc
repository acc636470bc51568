#include "plugin/annotate/comments/documentation.h"

#include <algorithm>
#include <set>
#include <unordered_map>

#include "plugin/annotate/comments/attachment.h"
#include "plugin/scan/declarations.h"
#include "unitcore/catalogue_data.h"

namespace gfunits {
namespace {

using Kind = Spelled::Kind;
using Distance = Attachment::Distance;
using Subject = Description::Subject;

// The names inside the parentheses of a declaration: the extents of arrays, or arguments.
std::vector<std::string_view> names_in_parentheses(const ScannedStatement& statement) {
  std::vector<std::string_view> names;
  if (statement.kind != ScannedStatement::Kind::TypeDeclaration && !opens_function(statement))
    return names;
  int depth = 0;
  for (const Token& token : statement.tokens) {
    depth += static_cast<int>(token.is("(")) - static_cast<int>(token.is(")"));
    if (depth > 0 && token.kind == Token::Kind::Name &&
        std::find(names.begin(), names.end(), token.text) == names.end()) {
      names.push_back(token.text);
    }
  }
  return names;
}

class DocumentationReader {
 public:
  DocumentationReader(const Places& places, Aliases& aliases, UnitTable& units,
                      Annotations& annotations)
      : places_(places), aliases_(aliases), units_(units), annotations_(annotations) {
    for (const auto& [entity, stated] : annotations.stated) {
      if (stated.way != StatedUnit::Way::Directive) continue;
      for (const UnitExpression::Factor& factor : stated.unit.factors) {
        const NamedUnit& unit = units[factor.unit];
        const bool is_own_base = unit.native_key.empty() && unit.meaning == Unit::base(unit.name);
        if (is_own_base && !find_in_catalogue(unit.name)) base_names_.insert(unit.name);
      }
    }
    dialect_.is_users_name = [this](std::string_view name) {
      const Alias* alias = aliases_.find(scope_, name);
      return alias != nullptr ? !alias->is_any && !alias->is_ambiguous
                              : base_names_.count(name) > 0;
    };
  }

  Findings run(const ScannedFile& file, const std::vector<const Comment*>& comments) {
    for (const Comment* comment : comments) dialect_.learn(comment->text);
    for (Attachment& attachment : attach_comments(file, comments)) read(attachment);
    std::stable_sort(notes_.begin(), notes_.end(), [](const Finding& a, const Finding& b) {
      return a.where.begin < b.where.begin;
    });
    return std::move(notes_);
  }

 private:
  // The numeric entities that it names, unless a directive or a closer comment has given a unit.
  std::vector<const Entity*> undocumented_entities(const Attachment& attachment) {
    const StatementContext context = places_.of_statement(attachment.statement);
    scope_ = context.scope;
    std::vector<const Entity*> entities;
    for (const std::string_view name : attachment.names) {
      const Entity* named = places_.find(context, name);
      const Entity* entity = unit_bearer(named);
      if (entity == nullptr || !is_declared_in(*named, context)) continue;
      const auto documented = documented_.find(entity);
      if (documented != documented_.end() ? documented->second == attachment.distance
                                          : annotations_.stated.count(entity) == 0) {
        entities.push_back(entity);
      }
    }
    return entities;
  }

  void read(Attachment& attachment) {
    const std::vector<const Entity*> entities = undocumented_entities(attachment);
    if (entities.empty()) return;
    if (attachment.statement != extents_of_) {
      description_.extents = names_in_parentheses(*places_.statement(attachment.statement));
      extents_of_ = attachment.statement;
    }
    description_.passages = std::move(attachment.passages);
    description_.subject =
        entities.front()->type == Type::Integer ? Subject::Integer : Subject::Real;
    if (attachment.describes_function) {
      description_.subject =
          attachment.distance == Distance::Beside ? Subject::Result : Subject::Function;
    }
    const DescribedUnit described = read_description(description_, dialect_);
    if (described.kind == Kind::Prose) return;
    if (attachment.distance == Distance::PlainAbove) {
      if (described.kind != Kind::Unit) return;
      note(described, *entities.front(),
           "a plain comment above a declaration may be a heading; begin it with '!>'");
    } else if (described.kind < Kind::Varies) {
      note(described, *entities.front(), described.reason);
      if (described.kind == Kind::Unlikely) return;
      for (const Entity* entity : entities) documented_.emplace(entity, attachment.distance);
    } else {
      if (described.reason != nullptr) note(described, *entities.front(), described.reason);
      for (const Entity* entity : entities) state(*entity, described, attachment.distance);
    }
  }

  // Gives the entity the unit. Two equally close comments that disagree cancel each other.
  void state(const Entity& entity, const DescribedUnit& described, Distance distance) {
    StatedUnit stated = {StatedUnit::Way::Comment, described.kind == Kind::Varies,
                         expression_of(described.factors), described.text, described.where};
    if (documented_.emplace(&entity, distance).second) {
      annotations_.stated.emplace(&entity, std::move(stated));
      return;
    }
    const auto earlier = annotations_.stated.find(&entity);
    if (earlier == annotations_.stated.end() ||
        (earlier->second.is_any == stated.is_any &&
         units_.are_equal(earlier->second.unit, stated.unit))) {
      return;
    }
    annotations_.stated.erase(earlier);
    note(described, entity, "another comment gives it a different unit");
  }

  UnitExpression expression_of(const std::vector<LooseFactor>& factors) {
    UnitExpression expression;
    expression.factors.reserve(factors.size());
    for (const LooseFactor& factor : factors) {
      const UnitWord& word = factor.word;
      const Alias* alias =
          word.kind == UnitWord::Kind::UsersName ? aliases_.find(scope_, word.name) : nullptr;
      if (alias != nullptr) {
        for (const auto& [unit, exponent] : alias->unit.factors) {
          expression.factors.push_back({unit, exponent * factor.exponent});
        }
      } else if (word.kind != UnitWord::Kind::Count) {
        expression.factors.push_back({id_of(word), factor.exponent});
      }
    }
    return expression;
  }

  UnitId id_of(const UnitWord& word) {
    if (word.kind == UnitWord::Kind::OwnDimension || word.kind == UnitWord::Kind::PerThousand) {
      return units_.intern({word.name, meaning_of(word), 0});
    }
    return units_.from_catalogue(word.name);
  }

  void note(const DescribedUnit& described, const Entity& entity, const char* reason) {
    notes_.push_back(
        {Code::UnreadComment, described.where,
         "'" + described.text + "' was not read as the unit of '" + entity.name + "': " + reason});
  }

  const Places& places_;
  Aliases& aliases_;
  UnitTable& units_;
  Annotations& annotations_;
  std::set<std::string, std::less<>> base_names_;  // The base units that directives introduce.
  Dialect dialect_;
  // For each entity, the distance of the comment that has decided its unit.
  std::unordered_map<const Entity*, Distance> documented_;
  Findings notes_;

  const Scope* scope_ = nullptr;  // The scope of the comment being read.
  Description description_;
  int extents_of_ = -1;  // The statement that its extents come from.
};

}  // namespace

Findings read_documentation(const ScannedFile& file, const std::vector<const Comment*>& comments,
                            const Places& places, Aliases& aliases, UnitTable& units,
                            Annotations& annotations) {
  return DocumentationReader(places, aliases, units, annotations).run(file, comments);
}

}  // namespace gfunits
