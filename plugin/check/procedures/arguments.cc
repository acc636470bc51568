#include "plugin/check/procedures/arguments.h"

#include <algorithm>

#include "plugin/model/word_lists.h"

namespace gfunits {
namespace {

std::string key_of_names(const Entity& external) { return "::" + external.name + "=dummies"; }

}  // namespace

std::size_t place_among_dummies(const Expr& call, std::size_t argument, const Entity& procedure) {
  const std::vector<const Entity*>& taken = call.entity->dummies;
  if (&procedure == call.entity || argument >= taken.size()) return argument;
  const auto is_object = [](const Entity* dummy) { return dummy && dummy->type == Type::Derived; };
  const bool wants_object = is_object(taken[argument]);
  const auto is_alike = [&](const Entity* dummy) { return is_object(dummy) == wants_object; };
  const std::string& keyword = call.arguments[argument].name;
  // Objects and other arguments are counted apart, as a passed object takes no position in a call.
  auto earlier =
      std::count_if(taken.begin(), taken.begin() + static_cast<long>(argument), is_alike);
  const std::vector<const Entity*>& dummies = procedure.dummies;
  const auto found = std::find_if(dummies.begin(), dummies.end(), [&](const Entity* dummy) {
    return keyword.empty() ? is_alike(dummy) && earlier-- == 0 : dummy && dummy->name == keyword;
  });
  return found - dummies.begin();
}

void store_dummy_names(Facts& facts, const Entity& external) {
  const Fact* stored = facts.find("::" + external.name);
  if (stored == nullptr) return;
  Fact signature = *stored;
  Fact names{signature.needs.emplace_back(key_of_names(external)), ""};
  for (const Entity* dummy : external.dummies) names.text += (dummy ? dummy->name : "") + " ";
  facts.add(std::move(signature));
  facts.add(std::move(names));
}

std::string_view stored_dummy_name(const Facts& facts, const Entity& external, std::size_t place) {
  const Fact* fact = facts.find(key_of_names(external));
  const std::vector<std::string_view> names = split(fact ? std::string_view(fact->text) : "", ' ');
  return place < names.size() ? names[place] : "";
}

}  // namespace gfunits
