// Mends the statements of a specification part other than type declarations, and those that open
// procedures and types.
#include "plugin/model/word_lists.h"
#include "plugin/scan/declarations.h"
#include "plugin/stand_ins/planner.h"

namespace gfunits::stand_ins {
namespace {

using Use = Planner::Use;

void mend_parameters(Planner& planner, const ScannedStatement& statement) {
  const Tokens rest = after_keyword(statement);
  planner.delete_items((rest[0].is("(") ? rest.inside(0) : rest).items(), [&](Tokens item) {
    const std::optional<Origin> lack = planner.find_missing(item.from(2), Use::Constant);
    if (lack) planner.declare(statement, item[0].text, {Meaning::Kind::Valueless, *lack});
    return lack.has_value();
  });
}

void mend_bounds(Planner& planner, Tokens list) {
  for (int at = list.find("("); at < list.size(); at = list.find("(", list.next(at)))
    if (auto bounds = with_constant_bounds(planner, list.inside(at), false))
      planner.replace(list.inside(at), std::move(*bounds));
}

// The last parentheses of each item hold its letters.
void mend_implicit(Planner& planner, Tokens list) {
  for (const Tokens item : list.items()) {
    const Tokens type = item.before(item.opening_of(item.size() - 1));
    if (auto known = with_known_type(planner, type, false))
      planner.replace(type, std::move(*known));
  }
}

// What stands before FUNCTION or SUBROUTINE is a list of words, some with parentheses.
void mend_prefix(Planner& planner, const ScannedStatement& statement, bool is_rejected) {
  const Tokens all(statement);
  const Tokens prefix = all.before(statement.keyword_token);
  for (int at = 0; at < prefix.size(); at = prefix.next(at)) {
    if (prefix[at + 1].is("(")) {
      const Tokens type = prefix.slice(at, prefix.next(at + 1));
      if (auto known = with_known_type(planner, type, is_rejected))
        planner.replace(type, std::move(*known));
    } else if (is_rejected && is_among(prefix[at].text, "pure impure elemental")) {
      planner.replace(prefix.slice(at, at + 1), "");
    }
  }
  const int binding = all.find("bind", statement.keyword_token + 2);
  if (is_rejected) planner.replace(all.slice(binding, all.next(binding + 1)), "");
}

void mend_type_attributes(Planner& planner, const ScannedStatement& statement, bool is_rejected) {
  const Tokens rest = after_keyword(statement);
  if (!rest.has("::")) return;
  for (const Tokens attribute : rest.slice(1, rest.find("::")).items()) {
    const bool lacks_parent =
        attribute[0].is("extends") && planner.find_missing(attribute.inside(1), Use::Constant);
    if (lacks_parent || (is_rejected && !is_among(attribute[0].text, "public private")))
      planner.replace(attribute.widened(1, 0), "");
  }
}

}  // namespace

void mend_specification(Planner& planner, const ScannedStatement& statement) {
  const std::string_view keyword = statement.keyword;
  const Tokens rest = after_keyword(statement);
  if (keyword == "format" && planner.rejections_of(statement.index) > 0) {
    planner.replace(Tokens(statement), "format()");
  } else if (keyword == "parameter") {
    mend_parameters(planner, statement);
  } else if (keyword == "implicit") {
    // Without IMPLICIT NONE, a dummy argument survives the loss of its declaration.
    rest[0].is("none") ? planner.drop(statement, false) : mend_implicit(planner, rest);
  } else if (is_among(keyword, "allocatable common dimension target")) {
    mend_bounds(planner, rest);
  } else if (is_among(keyword, "data equivalence") && planner.find_missing(rest, Use::Variable)) {
    planner.drop(statement, true);
  }
}

void mend_list_of_names(Planner& planner, const ScannedStatement& statement) {
  const std::string_view keyword = statement.keyword;
  Tokens list = list_of(statement);
  if (keyword == "namelist") list = list.from(list.find("/", 1) + 1);
  if (keyword == "import" && list[0].is(",")) list = list.from(list.find(":") + 1);
  // The names after PRIVATE in a type are none of the scope's.
  if (planner.region_of(statement).kind == Region::Kind::Type && keyword != "final") return;
  if (!is_among(keyword, "final import moduleprocedure namelist private protected public")) return;
  const Region& region = planner.region_of(statement);
  planner.delete_items(list.items(), [&](Tokens item) {
    if (!item.is_name()) return false;
    const Meaning meaning = planner.names.look_up(region, item[0].text);
    if (meaning.kind != Meaning::Kind::Missing && meaning.kind != Meaning::Kind::Doubtful)
      return false;
    if (keyword == "public")
      planner.plan.exports.push_back({region.name, std::string(item[0].text), meaning.origin});
    return true;
  });
}

void mend_opening(Planner& planner, const ScannedStatement& statement) {
  const int rejections = planner.rejections_of(statement.index);
  // The first rejection of a procedure only takes it out of its generics.
  if (is_among(statement.keyword, "function subroutine"))
    mend_prefix(planner, statement, rejections > 1);
  if (statement.keyword == "type") mend_type_attributes(planner, statement, rejections > 0);
}

}  // namespace gfunits::stand_ins
