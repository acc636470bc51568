#include "plugin/stand_ins/planner.h"

#include <algorithm>

#include "plugin/model/word_lists.h"
#include "plugin/native/deletions.h"

namespace gfunits::stand_ins {
namespace {

// Words of the language that stand where a name could.
bool is_inner_keyword(std::string_view word, const ScannedStatement& statement) {
  if (is_among(word, "integer real double precision doubleprecision complex character logical"))
    return true;
  if (statement.keyword == "do")
    return is_among(word, "while concurrent local local_init shared default none reduce");
  return (is_among(statement.keyword, "if elseif") && is_among(word, "then where forall")) ||
         (statement.keyword == "case" && word == "default") ||
         (statement.keyword == "assign" && word == "to");
}

// Whether the name refers to an entity, and is no keyword, component or loop index.
bool is_reference(Tokens tokens, int at) {
  const ScannedStatement& statement = tokens.statement();
  const int index = tokens.index_in_statement(at);
  const Tokens all(statement);
  const bool is_keyword = (index == statement.keyword_token && !statement.keyword.empty()) ||
                          (index == statement.action_token && !statement.action_keyword.empty());
  const bool is_in_list = all[index - 1].is("(") || all[index - 1].is(",");
  return all[index].kind == Token::Kind::Name && !is_keyword && !all[index - 1].is("%") &&
         !(is_in_list && all[index + 1].is("="));
}

std::string_view kind_name_of(const Token& token) {
  const std::string_view suffix = kind_suffix_of(token);
  return suffix.empty() ? token.text : suffix;
}

// `(i, i = 1, n)` may use a name that nothing declares.
bool is_implied_index(Tokens tokens, std::string_view name) {
  for (int at = 1; at < tokens.size(); ++at)
    if (tokens[at].is(name) && tokens[at - 1].is(",") && tokens[at + 1].is("=")) return true;
  return false;
}

}  // namespace

Meaning Planner::meaning_at(Tokens tokens, int at, Use use) const {
  if (!is_reference(tokens, at)) return {};
  const Tokens name = tokens.slice(at, at + 1);
  const std::string_view text = name[0].text;
  Meaning meaning = names.look_up(region_of(tokens.statement()), text);
  const bool has_parts = name.following().is("(") || name.following().is("%");
  switch (meaning.kind) {
    case Meaning::Kind::Known:
      return meaning;
    case Meaning::Kind::Opaque:
      if (!tokens[tokens.next(at + 1)].is("%") && !name.following().is("%")) return {};
      return {Meaning::Kind::Missing, meaning.origin};
    case Meaning::Kind::Valueless:
      return use == Use::Constant ? Meaning{Meaning::Kind::Missing, meaning.origin} : Meaning();
    case Meaning::Kind::Missing:
    case Meaning::Kind::Doubtful:
      break;
  }
  if (!names.is_declared(region_of(tokens.statement()), text) &&
      (name.preceding().is("call") ? !name.following().is("%")
                                   : is_inner_keyword(text, tokens.statement()) ||
                                         (has_parts && outside_.is_intrinsic(text))))
    return {};
  const bool needs_declaration =
      has_parts || (use == Use::Constant && !is_implied_index(tokens, text));
  if (needs_declaration) meaning.kind = Meaning::Kind::Missing;
  return meaning;
}

std::optional<std::string> Planner::with_guessed_kind(Tokens tokens, int at) const {
  const Token& token = tokens[at];
  const std::string_view name = kind_name_of(token);
  if (name == token.text && (!is_reference(tokens, at) || tokens[at + 1].is("(")))
    return std::nullopt;
  if (!kinds_.guess(name, name)) return std::nullopt;
  const Meaning meaning = names.look_up(region_of(tokens.statement()), name);
  if (meaning.kind != Meaning::Kind::Missing && meaning.kind != Meaning::Kind::Doubtful)
    return std::nullopt;
  return std::string(token.text.substr(0, token.text.size() - name.size())) +
         std::to_string(*kinds_.guess(name, meaning.origin.name));
}

std::optional<Origin> Planner::find_missing(Tokens tokens, Use use) {
  std::optional<Origin> first;
  for (int at = 0; at < tokens.size(); ++at) {
    if (std::optional<std::string> text = with_guessed_kind(tokens, at)) {
      Repair& repair = repair_of(tokens.statement());
      repair.kind_edits.push_back({tokens[at].span, std::move(*text)});
      if (!repair.origin)
        repair.origin =
            names.look_up(region_of(tokens.statement()), kind_name_of(tokens[at])).origin;
      continue;
    }
    const Meaning meaning = meaning_at(tokens, at, use);
    if (meaning.kind == Meaning::Kind::Doubtful)
      plan.doubtful_names.emplace(tokens.statement().index, tokens[at].text);
    if (meaning.kind != Meaning::Kind::Missing) continue;
    Repair& repair = repair_of(tokens.statement());
    repair.missing_names.push_back(tokens.index_in_statement(at));
    plan.stand_in_names.emplace(tokens[at].text);
    if (!repair.origin) repair.origin = meaning.origin;
    if (!first) first = meaning.origin;
  }
  return first;
}

std::string Planner::text_of(Tokens tokens) const {
  std::string text;
  for (int at = 0; at < tokens.size(); ++at) {
    if (at > 0 && tokens[at - 1].span.end < tokens[at].span.begin) text += ' ';
    text += with_guessed_kind(tokens, at).value_or(std::string(tokens[at].spelling));
  }
  return text;
}

void Planner::replace(Tokens tokens, std::string text) {
  if (!tokens.empty())
    repair_of(tokens.statement()).edits.push_back({tokens.span(), std::move(text)});
}

void Planner::withhold(const ScannedStatement& statement) {
  repair_of(statement).edits = {{statement.span, statement.label != 0 ? "continue" : ""}};
}

void Planner::drop(const ScannedStatement& statement, bool may_hold_checks) {
  Repair& repair = repair_of(statement);
  repair.is_dropped = true;
  repair.is_lost = may_hold_checks;
}

void Planner::delete_items(const std::vector<Tokens>& items,
                           const std::function<bool(Tokens)>& is_gone) {
  std::vector<bool> marked(items.size());
  std::transform(items.begin(), items.end(), marked.begin(), is_gone);
  const auto count = static_cast<size_t>(std::count(marked.begin(), marked.end(), true));
  if (count == 0) return;
  const ScannedStatement& statement = items.front().statement();
  if (count == items.size()) return drop(statement, false);
  native::delete_items(items, marked, repair_of(statement).edits);
}

void Planner::declare(const ScannedStatement& statement, std::string_view name,
                      const Meaning& meaning) {
  const Region& region = region_of(statement);
  if (region.kind == Region::Kind::Type && statement.keyword != "enumerator") return;
  names.set(region, name, meaning);
  if (meaning.kind == Meaning::Kind::Valueless) plan.doubtful_names.emplace(statement.index, name);
  if (meaning.kind == Meaning::Kind::Missing) plan.stand_in_names.emplace(name);
}

int Planner::rejections_of(int statement) const {
  const auto found = rejections_.find(statement);
  return found != rejections_.end() ? found->second.count : 0;
}

bool Planner::is_dropped(int statement) const {
  const auto found = plan.repairs.find(statement);
  return found != plan.repairs.end() && found->second.is_dropped;
}

}  // namespace gfunits::stand_ins
