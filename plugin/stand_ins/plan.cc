#include "plugin/stand_ins/plan.h"

#include <algorithm>

#include "plugin/model/word_lists.h"
#include "plugin/stand_ins/planner.h"
#include "plugin/stand_ins/rejections.h"

namespace gfunits::stand_ins {
namespace {

using Kind = ScannedStatement::Kind;

bool is_executable(const ScannedStatement& statement) {
  return statement.kind == Kind::Assignment || statement.kind == Kind::Executable;
}

bool marks_missing_include(const Comment& comment) {
  return comment.text.substr(0, report::kMissingIncludeMark.size()) == report::kMissingIncludeMark;
}

class PlanMaker {
 public:
  PlanMaker(const ScannedFile& file, const Outside& outside, const Rejections& rejections)
      : planner_(file, outside, rejections),
        statements_(file.statements),
        rejections_(rejections) {}

  Plan make(const Source& source) && {
    for (const Comment& comment : planner_.file.comments)
      if (marks_missing_include(comment)) note_missing_include(source, comment);
    for (const Region& region : planner_.outline.regions()) drop_what_is_rejected(region);
    // One program unit after another, as a later one may use an earlier one.
    for (size_t first = 0, end = 0; first < statements_.size(); first = end) {
      while (end < statements_.size() && top_of(end) == top_of(first)) ++end;
      for (const auto step : {&PlanMaker::note, &PlanMaker::mend, &PlanMaker::mend_lists})
        for (size_t at = first; at < end; ++at) (this->*step)(statements_[at]);
      if (top_of(first)->kind == Region::Kind::Module) add_exports(*top_of(first));
    }
    for (auto& [index, repair] : planner_.plan.repairs) complete(repair);
    return std::move(planner_.plan);
  }

 private:
  [[nodiscard]] const Region* top_of(size_t statement) const {
    return planner_.region_of(statements_[statement]).top;
  }

  void note_missing_include(const Source& source, const Comment& mark) {
    std::string name = source.files[source.lines[mark.span.begin.line].file];
    if (const size_t folder = name.find(report::kMissingIncludeFolder); folder != std::string::npos)
      name.erase(0, folder + report::kMissingIncludeFolder.size());
    const Origin origin = {Origin::Kind::Include, name};
    const Region* region = nullptr;
    Span place;
    if (mark.statement >= 0 && statements_[mark.statement].kind != Kind::Directive) {
      const ScannedStatement& before = statements_[mark.statement];
      region = &planner_.region_of(before);
      if (before.kind == Kind::Closing) region = region->parent;
      planner_.plan.guessed_layouts.insert(before.index);
      place = before.span;
    }
    planner_.names.note_gap(region, origin);
    planner_.plan.missing.emplace_back(place, origin);
  }

  // The statements of which gfortran has rejected every mended form, and all that goes with them.
  void drop_what_is_rejected(const Region& region) {
    const int first = region.statements.front();
    const int last = region.statements.back();
    const int at_end = statements_[last].kind == Kind::Closing ? planner_.rejections_of(last) : 0;
    for (const int index : region.statements) {
      const ScannedStatement& statement = statements_[index];
      if (planner_.rejections_of(index) < rejections_until_dropped(statement)) continue;
      if (statement.kind == Kind::Opening || statement.kind == Kind::Closing)
        return drop_region(region);
      planner_.drop(statement, statement.keyword != "use");
      if (!is_executable(statement)) planner_.plan.guessed_layouts.insert(first);
    }
    for (int index = first; at_end > 1 && index < last; ++index) {
      const Region& owner = planner_.outline.region_of(index);
      if (&owner == &region ? is_executable(statements_[index]) : owner.kind == Region::Kind::Block)
        planner_.drop(statements_[index], true);
    }
    if (region.kind == Region::Kind::Interface && has_rejected_specific(region)) dissolve(region);
  }

  void drop_region(const Region& region) {
    for (int index = region.statements.front(); index <= region.statements.back(); ++index)
      planner_.drop(statements_[index], is_executable(statements_[index]));
    if (region.parent != nullptr) lose_name(region);
  }

  void lose_name(const Region& region) {
    planner_.names.set(*region.parent, region.name,
                       {Meaning::Kind::Missing, {Origin::Kind::Rejected}});
  }

  // Specifics that differ only in what is missing have become ambiguous.
  bool has_rejected_specific(const Region& generic) {
    if (list_of(statements_[generic.statements.front()]).empty()) return false;
    if (rejected_procedures_.empty()) {
      for (const Region& region : planner_.outline.regions())
        if (planner_.rejections_of(region.statements.front()) > 0)
          rejected_procedures_.emplace(region.top, region.name);
    }
    for (int index = generic.statements.front(); index <= generic.statements.back(); ++index) {
      const ScannedStatement& statement = statements_[index];
      const bool is_own = &planner_.region_of(statement) == &generic;
      if ((is_own || statement.kind == Kind::Opening) && planner_.rejections_of(index) > 0)
        return true;
      for (const Token& token : is_own ? statement.tokens : std::vector<Token>())
        if (rejected_procedures_.count({generic.top, std::string(token.text)}) != 0) return true;
    }
    return false;
  }

  // Were one specific to go, its calls might reach another. So the whole generic goes.
  void dissolve(const Region& generic) {
    for (const int index : generic.statements) {
      const ScannedStatement& statement = statements_[index];
      if (statement.kind == Kind::Opening || statement.kind == Kind::Closing)
        planner_.replace(after_keyword(statement), "");
      else
        planner_.drop(statement, false);
    }
    if (generic.parent != nullptr) lose_name(generic);
  }

  void note(const ScannedStatement& statement) {
    const Region& region = planner_.region_of(statement);
    if (statement.keyword == "use") {
      const Token& name = *read_use_statement(statement).module;
      const std::string module(name.text);
      // A fatal error says that the module's file cannot be read.
      const auto rejection = rejections_.find(statement.index);
      const bool is_missing =
          rejection != rejections_.end()
              ? rejection->second.message.rfind(kFatal, 0) == 0
              : name.kind == Token::Kind::Name && planner_.names.is_missing_module(module);
      if (is_missing)
        planner_.plan.missing.emplace_back(statement.span, Origin{Origin::Kind::Module, module});
      if (is_missing || planner_.is_dropped(statement.index)) {
        planner_.drop(statement, false);
        return planner_.names.note_unusable(statement, region, is_missing);
      }
    }
    if (!planner_.is_dropped(statement.index)) planner_.names.note(statement, region);
  }

  void mend(const ScannedStatement& statement) {
    for (; !associations_.empty() && associations_.back().first < statement.index;
         associations_.pop_back())
      planner_.names.pop_to(associations_.back().second);
    if (planner_.is_dropped(statement.index)) return;
    if (const Construct* construct = planner_.constructs.of(statement.index)) {
      if (construct->parts.front() != statement.index) return;
      associations_.emplace_back(construct->last, planner_.names.pushed());
      mend_construct(planner_, *construct);
    } else if (continues_construct(statement)) {
      planner_.drop(statement, false);
    } else if (is_executable(statement)) {
      mend_action(planner_, statement);
    } else if (statement.kind == Kind::TypeDeclaration) {
      mend_declaration(planner_, statement);
    } else if (statement.kind == Kind::Specification) {
      mend_specification(planner_, statement);
    } else if (statement.kind == Kind::Opening) {
      mend_opening(planner_, statement);
    } else if (statement.kind == Kind::Closing && planner_.rejections_of(statement.index) > 0) {
      planner_.repair_of(statement).edits = {{statement.span, plain_end_of(statement)}};
    }
  }

  [[nodiscard]] std::string plain_end_of(const ScannedStatement& closing) const {
    const std::string_view opened =
        statements_[planner_.region_of(closing).statements.front()].keyword;
    if (opened == "abstractinterface") return "end interface";
    return is_among(opened, "enum function interface module subroutine type")
               ? "end " + std::string(opened)
               : "end";
  }

  // These come last, as a PUBLIC statement may name a constant that turns out to be missing.
  void mend_lists(const ScannedStatement& statement) {
    planner_.names.pop_to(0);
    if (statement.kind == Kind::Specification && !planner_.is_dropped(statement.index))
      mend_list_of_names(planner_, statement);
  }

  void add_exports(const Region& module) {
    const auto is_bare_private = [&](int index) {
      return statements_[index].keyword == "private" && statements_[index].tokens.size() == 1;
    };
    const NameTable& table = planner_.names.table_of(module);
    const bool is_private =
        std::any_of(module.statements.begin(), module.statements.end(), is_bare_private);
    for (const auto& [name, meaning] : table.entries) {
      const bool is_declared_here = meaning.origin.name != name;
      if (meaning.kind == Meaning::Kind::Missing && (!is_private || is_declared_here))
        planner_.plan.exports.push_back({module.name, name, meaning.origin});
      if (meaning.kind == Meaning::Kind::Valueless)
        planner_.plan.exports.push_back({module.name, name + '=', meaning.origin});
    }
    if (table.gap && !is_private) planner_.plan.exports.push_back({module.name, "", *table.gap});
  }

  // Kinds are replaced wherever no larger edit has taken their place.
  static void complete(Repair& repair) {
    std::sort(repair.missing_names.begin(), repair.missing_names.end());
    const Edits larger = repair.edits;
    for (const Edit& kind : repair.kind_edits) {
      const auto covers = [&](const Edit& edit) {
        return !(kind.span.begin < edit.span.begin) && !(edit.span.end < kind.span.end);
      };
      if (std::none_of(larger.begin(), larger.end(), covers)) repair.edits.push_back(kind);
    }
  }

  Planner planner_;
  const std::vector<ScannedStatement>& statements_;
  const Rejections& rejections_;
  std::set<std::pair<const Region*, std::string>> rejected_procedures_;  // With their units.
  // For each open construct: its last statement, and how many names were pushed before it.
  std::vector<std::pair<int, size_t>> associations_;
};

}  // namespace

Plan make_plan(const Source& source, const ScannedFile& file, const Outside& outside,
               const Rejections& rejections) {
  return PlanMaker(file, outside, rejections).make(source);
}

bool is_known_to_have_gaps(const ScannedFile& file, const std::vector<std::string>& missing_modules,
                           const Outside& outside) {
  return !missing_modules.empty() || !outside.lacking_names.empty() ||
         std::any_of(file.comments.begin(), file.comments.end(), marks_missing_include);
}

}  // namespace gfunits::stand_ins
