// What a mismatch says about objects and lists.
#pragma once

#include <string>

#include "plugin/check/context.h"

namespace gfunits {

// Says which element or unit parameter the message is about.
void name_part(Finding& finding, const std::string& part);
// Names the element at a position along the axis by its subscript, or the trip by its variable.
void name_element(Context& context, const Demand& demand, const Axis& axis, long position,
                  Finding& finding);

// Adds where the objects in the demand have their units from, and the cure if the mismatch may come
// from a component that has one unit for all objects (T3).
void explain_composites(Context& context, const Demand& demand, Finding& finding);

}  // namespace gfunits
