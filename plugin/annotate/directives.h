// Carries out directives: defines aliases, gives entities their units, exempts statements.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "plugin/annotate/directive_syntax.h"
#include "plugin/annotate/places.h"
#include "plugin/annotate/stated_lists.h"
#include "plugin/annotate/unit_reader.h"

namespace gfunits {

class DirectiveReader {
 public:
  DirectiveReader(const Places& places, Aliases& aliases, const NativeUnitLookup& native_unit,
                  UnitTable& units, Annotations& annotations, Findings& findings)
      : places_(places),
        aliases_(aliases),
        reader_(aliases, native_unit, units,
                [&places](const Scope* scope, std::string_view count) {
                  return constant_in(places, {scope}, count);
                }),
        elements_(places, units),
        units_(units),
        annotations_(annotations),
        findings_(findings) {}

  // Carries out the comment if it is a directive, and else returns false. Call in source order.
  bool read(const Comment& comment);
  // Call after the last comment.
  void finish();

 private:
  // What a directive would be if its pasted characters were not replaced. Code that compiles
  // without that step (D10) still does, so what only that step finds is a warning.
  enum class AsWritten { Same, Valid, Prose };

  // A name that a directive applies to, and the place in which it is looked up.
  struct Target {
    std::string_view name;
    Span where;
    StatementContext context;
    std::string_view subscripts = {};  // With their parentheses.
  };

  [[nodiscard]] AsWritten read_as_written() const;
  void exempt_statement();
  bool define_aliases();
  void define_alias(std::string_view name, const StatedUnit& meaning);
  bool give_unit();
  // Nothing for a faulty unit. It sets `is_prose` if the fault shows the comment to be no
  // directive.
  std::optional<StatedUnit> read_unit(std::string_view text, const Scope* scope, bool& is_prose);

  [[nodiscard]] std::vector<Target> named_targets() const;
  [[nodiscard]] std::vector<Target> targets_on_line(int last_statement, int line) const;
  [[nodiscard]] std::vector<Target> targets_below() const;
  void bind(const Target& target, const StatedUnit& unit);
  void bind_elements(const Target& target, const Entity& array, const StatedUnit& unit);
  void state(const Entity& entity, const Target& target, const StatedUnit& unit);
  const Entity* resolve(const Target& target);

  // An error after `!=`, and a warning after the other prefixes or where only D10 finds it.
  Finding& report(Code code, Span where, std::string message);
  [[nodiscard]] Span span_of(std::string_view part) const;

  const Places& places_;
  Aliases& aliases_;
  UnitReader reader_;
  ElementUnits elements_;
  UnitTable& units_;
  Annotations& annotations_;
  Findings& findings_;

  // The directive being read.
  const Comment* comment_ = nullptr;
  Directive directive_;
  StatementContext context_;
  AsWritten as_written_ = AsWritten::Same;
};

}  // namespace gfunits
