// Mends type declarations, so that their names stay declared.
#include "plugin/scan/declarations.h"

#include "plugin/model/word_lists.h"
#include "plugin/stand_ins/planner.h"

namespace gfunits::stand_ins {
namespace {

using Use = Planner::Use;

// A valid kind for every type but CHARACTER, and a length and an upper bound too.
constexpr std::string_view kAnyNumber = "8";

// What is kept of a declaration that gfortran has rejected once.
constexpr std::string_view kPlainAttributes =
    "allocatable dimension intent optional parameter pointer private public save target";

const Origin kRejected = {Origin::Kind::Rejected};

bool is_plain(Tokens bound) {
  return bound.empty() || (bound.size() == 1 && bound[0].kind != Token::Kind::Name) ||
         bound[0].is(".");
}

class DeclarationMender {
 public:
  DeclarationMender(Planner& planner, const ScannedStatement& statement)
      : planner_(planner),
        statement_(statement),
        declaration_(read_declaration(statement)),
        is_rejected_(planner.rejections_of(statement.index) > 0),
        is_changed_(is_rejected_) {}

  // Each entity gets a statement of its own, as only some may stay constants.
  void mend() {
    const Tokens written = declaration_.selector.widened(1, 0);
    const std::string type =
        changed_or_same(with_known_type(planner_, written, is_rejected_), written);
    is_opaque_ = type == kOpaqueType && is_among(statement_.keyword, "type class");
    const std::string attributes = attributes_but_parameter();
    std::vector<std::string> statements;
    for (const Declarator& entity : declaration_.entities) {
      const std::optional<std::string> rest = declarator(entity);
      if (rest) statements.push_back(type + attributes + *rest);
    }
    if (is_changed_) planner_.replace(Tokens(statement_), join(statements, "; "));
  }

 private:
  std::string changed_or_same(const std::optional<std::string>& changed, Tokens written) {
    is_changed_ = is_changed_ || changed;
    return changed ? *changed : planner_.text_of(written);
  }

  std::string group(Tokens list) {
    return '(' + changed_or_same(with_constant_bounds(planner_, list, is_rejected_), list) + ')';
  }

  std::string attributes_but_parameter() {
    std::string text;
    for (const Tokens attribute : declaration_.attributes) {
      const std::string_view word = attribute[0].text;
      if (word == "parameter" || (is_rejected_ && !is_among(word, kPlainAttributes))) continue;
      text += ", " + (word == "dimension" ? "dimension" + group(attribute.inside(1))
                                          : planner_.text_of(attribute));
    }
    return text;
  }

  std::string head_of(const Declarator& entity) {
    std::string text(entity.name().spelling);
    if (entity.head[1].is("(")) text += group(entity.array_bounds());
    if (entity.head.has("[") && !is_rejected_)
      text += '[' + planner_.text_of(entity.head.inside(entity.head.find("["))) + ']';
    const Tokens length = entity.suffix();
    if (length[0].is("*") && statement_.keyword == "character")
      text += '*' + group(length[1].is("(") ? length.inside(1) : length.from(1));
    return text;
  }

  // What follows the other attributes, or nothing if the entity is not to be declared.
  std::optional<std::string> declarator(const Declarator& entity) {
    const std::string_view name = entity.name().text;
    const std::string head = " :: " + head_of(entity);
    const bool is_constant = declaration_.has_attribute("parameter");
    std::optional<Origin> lack = planner_.find_missing(entity.value, Use::Constant);
    if (is_opaque_) {
      const Origin origin = planner_.repair_of(statement_).origin.value_or(kRejected);
      planner_.declare(statement_, name, {Meaning::Kind::Opaque, origin});
      if (!entity.has("=>")) lack = origin;
    }
    if (is_rejected_ && !lack) lack = kRejected;
    if (entity.mark == nullptr) return head;
    if (!lack && entity.has("/"))
      return head + "; data " + std::string(name) + " /" + planner_.text_of(entity.value) + '/';
    if (!lack) {
      return (is_constant ? ", parameter" : "") + head + ' ' + std::string(entity.mark->text) +
             ' ' + planner_.text_of(entity.value);
    }
    is_changed_ = true;
    if (!is_constant) return head;
    // No value is made up. A real becomes a variable, and so keeps the unit that it states.
    const bool is_real = is_among(statement_.keyword, "real doubleprecision complex");
    planner_.declare(statement_, name,
                     {is_real ? Meaning::Kind::Valueless : Meaning::Kind::Missing, *lack});
    return is_real ? std::optional(head) : std::nullopt;
  }

  Planner& planner_;
  const ScannedStatement& statement_;
  const TypeDeclaration declaration_;
  const bool is_rejected_;
  bool is_changed_;
  bool is_opaque_ = false;
};

// Dummy arguments must still have some type.
void declare_as_stand_ins(Planner& planner, const ScannedStatement& statement,
                          const std::string& type, const Origin& origin) {
  std::vector<std::string_view> names;
  for (const Token* name : declared_names(statement)) {
    names.push_back(name->spelling);
    planner.declare(statement, name->text, {Meaning::Kind::Missing, origin});
  }
  if (names.empty()) return planner.drop(statement, true);
  planner.replace(Tokens(statement), type + " :: " + join(names));
  planner.plan.guessed_layouts.insert(statement.index);
}

// A procedure with a named interface, a procedure pointer, or a binding.
void mend_procedure_declaration(Planner& planner, const ScannedStatement& statement) {
  const TypeDeclaration declaration = read_declaration(statement);
  std::optional<Origin> lack = planner.find_missing(declaration.selector, Use::Constant);
  if (!lack && planner.rejections_of(statement.index) > 0) lack = kRejected;
  const Region::Kind place = planner.region_of(statement).kind;
  const bool declares_names = place != Region::Kind::Type && place != Region::Kind::Interface;
  if (lack && declares_names) return declare_as_stand_ins(planner, statement, "external", *lack);
  if (lack) return planner.drop(statement, false);
  if (declares_names || !declaration.selector.empty()) return;
  planner.delete_items(list_of(statement).items(), [&](Tokens binding) {
    return planner.find_missing(binding.from(binding.size() - 1), Use::Constant).has_value();
  });
}

}  // namespace

std::optional<std::string> with_constant_bounds(Planner& planner, Tokens list,
                                                bool trusts_nothing) {
  bool is_changed = false;
  const auto bound = [&](Tokens tokens, std::string_view constant) {
    const bool is_unusable =
        planner.find_missing(tokens, Use::Constant) || (trusts_nothing && !is_plain(tokens));
    is_changed = is_changed || is_unusable;
    return is_unusable ? std::string(constant) : planner.text_of(tokens);
  };
  std::vector<std::string> items;
  for (const Tokens item : list.items()) {
    const Tokens range = item.without_keyword();
    const int colon = range.find(":");
    std::string text = item.keyword().empty() ? "" : std::string(item.keyword()) + '=';
    if (colon < range.size()) text += bound(range.before(colon), "1") + ':';
    items.push_back(text + bound(range.from(colon < range.size() ? colon + 1 : 0), kAnyNumber));
  }
  if (!is_changed) return std::nullopt;
  planner.plan.guessed_layouts.insert(list.statement().index);
  return join(items);
}

std::optional<std::string> with_known_type(Planner& planner, Tokens type, bool trusts_nothing) {
  const int open = type.find("(");
  if (open == type.size()) return std::nullopt;
  const Tokens parameters = type.inside(open);
  if (!is_among(type[0].text, "type class")) {
    // A kind that has a name is far likelier to be right than a bound that has one.
    const bool is_doubted = trusts_nothing && (type[0].is("character") || parameters.has("("));
    const std::optional<std::string> known = with_constant_bounds(planner, parameters, is_doubted);
    if (!known) return std::nullopt;
    return planner.text_of(type.before(open)) + '(' + *known + ')';
  }
  if (!planner.find_missing(parameters, Use::Constant)) return std::nullopt;
  planner.plan.guessed_layouts.insert(type.statement().index);
  return std::string(kOpaqueType);
}

void mend_declaration(Planner& planner, const ScannedStatement& statement) {
  const int rejections = planner.rejections_of(statement.index);
  if (statement.keyword == "procedure") return mend_procedure_declaration(planner, statement);
  if (statement.keyword == "enumerator") {
    for (const Declarator& entity : read_declaration(statement).entities)
      if (planner.find_missing(entity.value, Use::Constant) || rejections > 0)
        planner.replace(entity.value, std::string(kAnyNumber));
    return;
  }
  if (rejections > 1)
    return declare_as_stand_ins(planner, statement, std::string(kOpaqueType), kRejected);
  DeclarationMender(planner, statement).mend();
}

}  // namespace gfunits::stand_ins
