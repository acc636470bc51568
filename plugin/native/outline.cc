#include "plugin/native/outline.h"

#include "plugin/scan/statement_parts.h"

namespace gfunits::native {
namespace {

Region::Kind kind_opened_by(std::string_view keyword) {
  using Kind = Region::Kind;
  if (keyword == "module") return Kind::Module;
  if (keyword == "submodule") return Kind::Submodule;
  if (keyword == "program" || keyword == "blockdata") return Kind::OtherUnit;
  if (keyword == "block") return Kind::Block;
  if (keyword == "interface" || keyword == "abstractinterface") return Kind::Interface;
  if (keyword == "type" || keyword == "enum" || keyword == "structure") return Kind::Type;
  return Kind::Subprogram;
}

std::string name_opened_by(const ScannedStatement& statement) {
  const Tokens all(statement);
  if (statement.keyword == "submodule") {
    return std::string(all[2].text) + "@" + std::string(all.back().text);
  }
  if (statement.keyword == "block") return "block";
  return std::string(list_of(statement).front().text);
}

bool may_list_units(const ScannedStatement& statement) {
  const std::string_view keyword = statement.keyword;
  if (keyword == "unit") return !Tokens(statement)[1].is("(");
  return keyword == "public" || keyword == "private" || keyword == "abstract" ||
         keyword == "excludearithmetic" || keyword == "exclude_arithmetic";
}

}  // namespace

std::vector<int> Region::statements_that_list(std::string_view name) const {
  std::vector<int> found;
  const auto [first, last] = listings.equal_range(name);
  for (auto listing = first; listing != last; ++listing) found.push_back(listing->second);
  return found;
}

Outline::Outline(const ScannedFile& file) {
  std::vector<Region*> nest;
  for (const ScannedStatement& statement : file.statements) {
    const bool opens =
        statement.kind == ScannedStatement::Kind::Opening || statement.keyword == "block";
    const Region::Kind kind = kind_opened_by(statement.keyword);
    // A main program needs no PROGRAM statement.
    if (nest.empty() && (!opens || kind >= Region::Kind::Block)) {
      Region& main = regions_.emplace_back();
      main.top = &main;
      nest.push_back(&main);
    }
    if (opens) nest.push_back(open(statement, nest.empty() ? nullptr : nest.back()));
    nest.back()->statements.push_back(statement.index);
    if (may_list_units(statement)) {
      for (const Tokens item : list_of(statement).items()) {
        if (!item.empty()) nest.back()->listings.emplace(item.front().text, statement.index);
      }
    }
    owners_.push_back(nest.back());
    const bool is_stray_directive = statement.kind == ScannedStatement::Kind::Directive &&
                                    nest.size() == 1 && nest.back()->statements.size() == 1;
    if (statement.kind == ScannedStatement::Kind::Closing || statement.keyword == "endblock" ||
        is_stray_directive) {
      nest.pop_back();
    }
  }
}

Region* Outline::open(const ScannedStatement& statement, const Region* parent) {
  Region& region = regions_.emplace_back();
  region.kind = kind_opened_by(statement.keyword);
  region.name = name_opened_by(statement);
  region.parent = parent;
  region.top = parent ? parent->top : &region;
  return &region;
}

}  // namespace gfunits::native
