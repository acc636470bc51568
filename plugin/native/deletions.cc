#include "plugin/native/deletions.h"

namespace gfunits::native {

Edit delete_statement(const ScannedStatement& statement) {
  const Position begin = statement.label != 0 ? statement.label_span.begin : statement.span.begin;
  return {{begin, statement.span.end}, ""};
}

void delete_items(const std::vector<Tokens>& items, const std::vector<bool>& marked, Edits& edits) {
  bool keeps_earlier = false;
  for (size_t index = 0; index < items.size(); ++index) {
    keeps_earlier = keeps_earlier || !marked[index];
    if (!marked[index]) continue;
    const Tokens deleted = keeps_earlier
                               ? items[index].widened(1, 0)
                               : items[index].widened(0, index + 1 < items.size() ? 1 : 0);
    if (!deleted.empty()) edits.push_back({deleted.span(), ""});
  }
}

}  // namespace gfunits::native
