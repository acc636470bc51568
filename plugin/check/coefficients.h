// C4: what an undocumented number may stand for, judged by its value.
#pragma once

#include "plugin/check/value.h"

namespace gfunits {

// 2, 0.5 and 4*pi/3 are plain numbers; 1000 and 86400 may be conversions; 9.81 may be anything.
Slack slack_of(double number);

}  // namespace gfunits
