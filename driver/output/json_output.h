// Results as JSON.
#pragma once

#include <string>
#include <vector>

#include "driver/output/results.h"

namespace gfunits::driver {

std::string findings_as_json(const CheckResult& result);
std::string units_as_json(const Analysis& analysis);
std::string suggestions_as_json(const std::vector<Suggestion>& suggestions);

}  // namespace gfunits::driver
