// Checks that can only warn. They cover places where older releases accepted any unit, and a
// program that was accepted once must go on compiling. So their mismatches are warnings, and they
// run after all other checks, to which they hand nothing that they infer.
#pragma once

#include <functional>
#include <optional>
#include <string>

#include "plugin/check/context.h"

namespace gfunits {

// Whether the statement is left to check_advisories(). One whose compiled code depends on units is
// not, as what it assumes of them has to hold everywhere.
bool is_deferred(const Statement& statement);

// Runs every advisory check of the file.
void check_advisories(Context& context);

// Runs `check` as one statement. What it infers is known to later advisory checks only.
void advise(Context& context, const std::function<void()>& check);

// Makes warnings of the errors from that index on.
void soften_findings(Context& context, std::size_t first);

// The procedure that a Call reaches, once units have chosen among the specifics. It may be null.
const Entity* callee_of(const Context& context, const Expr& call);
// What declares the dummies of a procedure: itself, or without an interface its definition.
const Entity& declaration_of(const Entity& procedure);

// The unit of an expression that has been checked. Nothing is reported or kept.
Value unit_of_checked(Context& context, const Expr& expr);

// The value's unit as text, if it rests on a stated unit and is not 1.
std::optional<std::string> stated_unit(Context& context, const Value& value);
// The same for an entity, or for the first such component of it.
std::optional<std::string> stated_unit(Context& context, const Entity& entity);

// Says that a unit could be wrong here without a finding. Right programs do this, so it is a note.
void note_unchecked(Context& context, Span where, const std::string& unit, std::string_view reason);

}  // namespace gfunits
