// What the JSON and the SARIF output share.
#pragma once

#include <nlohmann/json.hpp>
#include <string>
#include <vector>

#include "driver/output/results.h"

namespace gfunits::driver {

using Json = nlohmann::ordered_json;

inline std::string dump(const Json& json) {
  return json.dump(2, ' ', false, Json::error_handler_t::replace) + '\n';
}

template <typename Item, typename Convert>
Json list_of(const std::vector<Item>& items, Convert convert) {
  Json list = Json::array();
  for (const Item& item : items) list.push_back(convert(item));
  return list;
}

Json summary_json(const CheckResult& result);

}  // namespace gfunits::driver
