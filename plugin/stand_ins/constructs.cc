#include "plugin/stand_ins/constructs.h"

#include <algorithm>

#include "plugin/model/word_lists.h"
#include "plugin/scan/statement_parts.h"

namespace gfunits::stand_ins {
namespace {

// The keywords of the headers that a branch or an END can belong to.
std::string_view headers_for(std::string_view keyword) {
  static const std::map<std::string_view, std::string_view> kHeaders = {
      {"elseif", "if"},
      {"else", "if"},
      {"endif", "if"},
      {"enddo", "do"},
      {"elsewhere", "where"},
      {"endwhere", "where"},
      {"endforall", "forall"},
      {"case", "selectcase"},
      {"rank", "selectrank"},
      {"typeis", "selecttype"},
      {"classis", "selecttype"},
      {"classdefault", "selecttype"},
      {"endselect", "selectcase selecttype selectrank"},
      {"endassociate", "associate"},
      {"endblock", "block"},
      {"endcritical", "critical"},
      {"endteam", "changeteam"}};
  const auto found = kHeaders.find(keyword);
  return found != kHeaders.end() ? found->second : std::string_view();
}

int label_that_ends(const ScannedStatement& header) {
  return header.keyword == "do" ? digits_value(after_keyword(header)[0].text) : 0;
}

}  // namespace

bool opens_construct(const ScannedStatement& statement) {
  if (statement.kind != ScannedStatement::Kind::Executable || statement.action_token >= 0)
    return false;
  if (statement.keyword == "if") return statement.tokens.back().is("then");
  return is_among(statement.keyword,
                  "do where forall selectcase selecttype selectrank associate block critical "
                  "changeteam");
}

bool continues_construct(const ScannedStatement& statement) {
  return statement.kind == ScannedStatement::Kind::Executable &&
         !headers_for(statement.keyword).empty();
}

int loop_control_at(const ScannedStatement& statement) {
  return statement.keyword_token + (label_that_ends(statement) != 0 ? 2 : 1);
}

Constructs::Constructs(const ScannedFile& file) {
  std::vector<const ScannedStatement*> open;
  for (const ScannedStatement& statement : file.statements) {
    const int index = statement.index;
    if (opens_construct(statement)) {
      open.push_back(&statement);
      by_header_[index].parts = {index};
      headers_[index] = index;
      continue;
    }
    const auto header = std::find_if(open.rbegin(), open.rend(), [&](const ScannedStatement* one) {
      return continues_construct(statement) &&
             is_among(one->keyword, headers_for(statement.keyword));
    });
    if (header != open.rend()) {
      Construct& construct = by_header_[headers_[index] = (*header)->index];
      construct.parts.push_back(index);
      const bool ends = statement.keyword.substr(0, 3) == "end";
      if (ends) construct.last = index;
      open.erase(header.base() - (ends ? 1 : 0), open.end());
    }
    for (;
         statement.label != 0 && !open.empty() && label_that_ends(*open.back()) == statement.label;
         open.pop_back())
      by_header_[open.back()->index].last = index;
    // The definitions that a BLOCK may hold have an END too.
    const bool is_in_block = !open.empty() && open.back()->keyword == "block";
    if (statement.kind == ScannedStatement::Kind::Closing && !is_in_block) open.clear();
  }
}

const Construct* Constructs::of(int statement) const {
  const auto header = headers_.find(statement);
  return header != headers_.end() ? &by_header_.at(header->second) : nullptr;
}

}  // namespace gfunits::stand_ins
