// Keeps from gfortran the executable statements that it would reject.
#include <algorithm>

#include "plugin/model/word_lists.h"
#include "plugin/stand_ins/planner.h"

namespace gfunits::stand_ins {
namespace {

using Use = Planner::Use;

// Its header, branches and END go, and the statements between them stay.
void drop_parts(Planner& planner, const Construct& construct) {
  for (const int part : construct.parts) planner.drop(planner.file.statements[part], false);
}

// Each item is `name => selector`, or in SELECT TYPE a lone name. Returns which have to go.
std::vector<bool> associate_names(Planner& planner, const std::vector<Tokens>& items,
                                  std::optional<Origin> common_lack) {
  std::vector<std::optional<Origin>> lacks;
  for (const Tokens item : items) {
    const std::optional<Origin> lack =
        planner.find_missing(item.from(item[1].is("=>") ? 2 : 0), Use::Variable);
    lacks.push_back(lack ? lack : common_lack);
  }
  std::vector<bool> is_gone;
  for (size_t at = 0; at < items.size(); ++at) {
    const std::optional<Origin>& lack = lacks[at];
    planner.names.push(items[at][0].text,
                       lack ? Meaning{Meaning::Kind::Missing, *lack} : Meaning());
    if (lack) planner.find_missing(items[at].before(1), Use::Variable);
    is_gone.push_back(lack.has_value());
  }
  return is_gone;
}

// ASSOCIATE, SELECT TYPE and SELECT RANK have names of their own, which gfortran must declare.
void mend_association(Planner& planner, const Construct& construct, bool is_rejected) {
  const ScannedStatement& header = planner.file.statements[construct.parts.front()];
  std::optional<Origin> lack;
  for (const int part : construct.parts) {
    const ScannedStatement& guard = planner.file.statements[part];
    if (is_guard(guard.keyword) && !lack)
      lack = planner.find_missing(after_keyword(guard).inside(0), Use::Constant);
  }
  if (is_rejected && !lack) lack = {Origin::Kind::Rejected};
  const std::vector<Tokens> items = after_keyword(header).inside(0).items();
  const std::vector<bool> is_gone = associate_names(planner, items, lack);
  if (std::count(is_gone.begin(), is_gone.end(), false) == 0) return drop_parts(planner, construct);
  size_t next = 0;
  planner.delete_items(items, [&](Tokens /*item*/) { return is_gone[next++]; });
}

}  // namespace

void mend_action(Planner& planner, const ScannedStatement& statement) {
  const Tokens all(statement);
  const bool has_condition = statement.keyword == "if" && statement.action_token >= 0;
  const Tokens condition = has_condition ? after_keyword(statement).inside(0) : all.before(0);
  const bool lacks_condition = planner.find_missing(condition, Use::Variable).has_value();
  if (planner.find_missing(all.from(has_condition ? statement.action_token : 0), Use::Variable) ||
      planner.rejections_of(statement.index) > 0) {
    planner.withhold(statement);
  } else if (lacks_condition) {
    planner.replace(condition, ".true.");
  }
}

void mend_construct(Planner& planner, const Construct& construct) {
  const ScannedStatement& header = planner.file.statements[construct.parts.front()];
  int rejections = 0;
  for (const int part : construct.parts) rejections += planner.rejections_of(part);
  const bool is_unended = construct.last < 0;
  if (is_among(header.keyword, "associate selecttype selectrank"))
    return mend_association(planner, construct, rejections > 0 || is_unended);
  if (is_unended || (rejections > 0 && header.keyword == "block") ||
      (rejections > 1 && header.keyword == "do"))
    return drop_parts(planner, construct);
  bool must_go = rejections > 0;
  for (const int part : construct.parts) {
    const ScannedStatement& statement = planner.file.statements[part];
    const Use use = statement.keyword == "case" ? Use::Constant : Use::Variable;
    if (!planner.find_missing(after_keyword(statement), use)) continue;
    if (header.keyword == "if")
      planner.replace(after_keyword(statement).inside(0), ".true.");
    else
      must_go = true;
  }
  if (!must_go) return;
  // The reader nests the other constructs by itself, but takes the end of a DO from gfortran.
  if (header.keyword == "do")
    return planner.replace(Tokens(header).from(loop_control_at(header)), "");
  for (const int part : construct.parts) planner.withhold(planner.file.statements[part]);
}

}  // namespace gfunits::stand_ins
