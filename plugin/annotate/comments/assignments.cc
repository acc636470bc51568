#include "plugin/annotate/comments/assignments.h"

#include <algorithm>
#include <unordered_map>

#include "plugin/scan/tokens.h"

namespace gfunits {
namespace {

// `name = value` or `name(subscripts) = value`, also as the action of an IF or a WHERE.
struct Assignment {
  const Entity* variable = nullptr;
  Tokens subscripts = {};
  Tokens value = {};
};

Assignment assignment_in(const ScannedStatement& statement, const Places& places) {
  const bool is_governed = statement.action_token >= 0 && statement.action_keyword.empty();
  if (statement.kind != ScannedStatement::Kind::Assignment && !is_governed) return {};
  const Tokens tokens = Tokens(statement).from(std::max(statement.action_token, 0));
  const int equals = tokens[1].is("(") ? tokens.next(1) : 1;
  if (!tokens[equals].is("=")) return {};
  return {places.find(places.of_statement(statement.index), tokens.front().text), tokens.inside(1),
          tokens.from(equals + 1)};
}

// Zero fits every unit, so a variable that is cleared first still has one assignment.
bool is_zero(Tokens value) {
  const std::string_view text = value.front().text;
  const size_t other = text.find_first_not_of("0.");
  return value.size() == 1 && other > 0 &&
         (other == std::string_view::npos || text[other] == '_' || text[other] == 'd' ||
          text[other] == 'e');
}

// Otherwise the variable has had a value from elsewhere, or has other elements, in any unit.
bool defines_whole_variable(const Assignment& assignment, const StatementContext& context,
                            const Places& places) {
  const Tokens value = assignment.value;
  for (int at = 0; at < value.size(); ++at) {
    if (value[at].is(assignment.variable->name) && !value[at - 1].is("%")) return false;
  }
  const std::vector<Tokens> subscripts = assignment.subscripts.items();
  return std::none_of(subscripts.begin(), subscripts.end(), [&](Tokens subscript) {
    const Entity* named =
        subscript.is_name() ? places.find(context, subscript.front().text) : nullptr;
    return (subscript.size() == 1 && subscript.front().kind == Token::Kind::Integer) ||
           (named != nullptr && named->kind == Entity::Kind::Constant);
  });
}

}  // namespace

std::vector<Attachment> attach_to_assignments(const ScannedFile& file,
                                              const std::vector<const Comment*>& comments,
                                              const Places& places) {
  std::unordered_map<const Entity*, int> counts;
  for (const ScannedStatement& statement : file.statements) {
    const Assignment assignment = assignment_in(statement, places);
    if (assignment.variable != nullptr && !is_zero(assignment.value)) ++counts[assignment.variable];
  }
  // Several comments on one statement describe its terms.
  std::unordered_map<int, int> comments_on;
  for (const Comment* comment : comments)
    comments_on[comment->statement] += comment->is_alone ? 0 : 1;

  std::vector<Attachment> attachments;
  for (const Comment* comment : comments) {
    const ScannedStatement* statement = places.statement(comment->statement);
    if (comment->is_alone || statement == nullptr || !statement->starts_line ||
        comments_on[statement->index] != 1) {
      continue;
    }
    const Assignment assignment = assignment_in(*statement, places);
    const Entity* variable = unit_bearer(assignment.variable);
    if (variable == nullptr || variable->type == Type::Integer || variable->scope == nullptr ||
        is_zero(assignment.value) || counts[assignment.variable] != 1 ||
        !defines_whole_variable(assignment, places.of_statement(statement->index), places)) {
      continue;
    }
    attachments.push_back({statement->index,
                           {assignment.variable->name},
                           {passage_of(*comment)},
                           Attachment::Distance::Assignment});
  }
  return attachments;
}

}  // namespace gfunits
