// The state that the parts of make_plan() share, and the steps that they all take.
#pragma once

#include "plugin/stand_ins/constructs.h"
#include "plugin/stand_ins/kinds.h"
#include "plugin/stand_ins/plan.h"

namespace gfunits::stand_ins {

// What stands in for every missing type. No unit is lost in it, and real code hardly uses it.
inline constexpr std::string_view kOpaqueType = "logical(1)";

class Planner {
 public:
  Planner(const ScannedFile& file, const Outside& outside, const Rejections& rejections)
      : file(file),
        outline(file),
        constructs(file),
        names(outside),
        kinds_(file),
        outside_(outside),
        rejections_(rejections) {}

  // Where a name stands, which decides whether gfortran can take it.
  enum class Use { Variable, Constant };

  // Notes the missing names among the tokens in the repair of their statement. Returns the origin
  // of the first. Missing kinds do not count, as they are replaced by numbers.
  std::optional<Origin> find_missing(Tokens tokens, Use use);
  // The tokens as gfortran can take them if no name is missing: with numbers for missing kinds.
  [[nodiscard]] std::string text_of(Tokens tokens) const;

  Repair& repair_of(const ScannedStatement& statement) { return plan.repairs[statement.index]; }
  void replace(Tokens tokens, std::string text);
  // Keeps the statement from gfortran, but for its label.
  void withhold(const ScannedStatement& statement);
  void drop(const ScannedStatement& statement, bool may_hold_checks);
  // Deletes those of the items that `is_gone` picks, or the statement if that is all of them.
  void delete_items(const std::vector<Tokens>& items, const std::function<bool(Tokens)>& is_gone);
  void declare(const ScannedStatement& statement, std::string_view name, const Meaning& meaning);

  [[nodiscard]] int rejections_of(int statement) const;
  [[nodiscard]] bool is_dropped(int statement) const;
  [[nodiscard]] const Region& region_of(const ScannedStatement& statement) const {
    return outline.region_of(statement.index);
  }

  const ScannedFile& file;
  const native::Outline outline;
  const Constructs constructs;
  Names names;
  Plan plan;

 private:
  [[nodiscard]] Meaning meaning_at(Tokens tokens, int at, Use use) const;
  // The text for a missing kind, or for a number that has one.
  [[nodiscard]] std::optional<std::string> with_guessed_kind(Tokens tokens, int at) const;

  const Kinds kinds_;
  const Outside& outside_;
  const Rejections& rejections_;
};

// Each mends the statements of one kind.
void mend_declaration(Planner& planner, const ScannedStatement& statement);
void mend_specification(Planner& planner, const ScannedStatement& statement);
void mend_list_of_names(Planner& planner, const ScannedStatement& statement);
void mend_opening(Planner& planner, const ScannedStatement& statement);
void mend_action(Planner& planner, const ScannedStatement& statement);
void mend_construct(Planner& planner, const Construct& construct);

// A list of bounds or type parameters, with a constant for each that is missing, or else for each
// that is no plain number if `trusts_nothing`. Nothing if it can stay.
std::optional<std::string> with_constant_bounds(Planner& planner, Tokens list, bool trusts_nothing);
// Likewise for a type, such as `real(kind(x))` or `type(grid)`.
std::optional<std::string> with_known_type(Planner& planner, Tokens type, bool trusts_nothing);

}  // namespace gfunits::stand_ins
