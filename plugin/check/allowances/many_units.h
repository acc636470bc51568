// What has one comment or none, and serves many units: tolerances, arrays with named slots, rates
// that are kept in the type of their state, and names for buffers (C4).
#pragma once

#include "plugin/check/context.h"

namespace gfunits {

bool is_named_as_tolerance(const Entity& entity);

// Makes a bare number of a reference to a tolerance that is documented as unitless.
void allow_tolerance(Context& context, Value& value);

// Lets the rates of states, the tables of tracers and the names for buffers in the scope fit any
// unit.
void free_containers(Context& context, const Scope& scope);

// Takes the mismatch that has just been reported.
void record_lone_conflicts(Context& context, const Demand& demand, const Value& left,
                           const Value& right);
// Excuses the mismatches of what has met several dimensions, and so has none of its own.
void excuse_lone_conflicts(Context& context);

}  // namespace gfunits
