#include "plugin/io/plan.h"

#include <tuple>
#include <utility>

#include "plugin/model/archive.h"

namespace gfunits {
namespace {

struct PlanFields {
  template <typename Archive, typename Record>
  static void transfer(Archive& archive, Record& record) {
    if constexpr (std::is_same_v<std::remove_const_t<Record>, PlannedItem>) {
      archive(record.kind, record.rank, record.unit, record.components, record.is_copy);
    } else {
      archive(record.kind, record.file, record.first_line, record.last_line, record.procedure,
              record.hosts, record.units, record.format_has_names, record.format, record.names,
              record.members, record.items);
    }
  }
};

bool fits(const PlannedItem& item, TransferCall call) {
  if (item.kind == PlannedItem::Kind::Structure) return call == TransferCall::Defined;
  // An implied DO of scalars may have been turned into an array.
  return call == TransferCall::Array ||
         call == (item.kind == PlannedItem::Kind::Real ? TransferCall::Real : TransferCall::Other);
}

// `pending` holds the items still to match, the next one last. Only the calls show which structures
// have defined I/O, and a structure that starts with such a component looks at first like one too.
bool match_rest(std::vector<const PlannedItem*> pending, const std::vector<TransferCall>& calls,
                std::vector<const PlannedItem*>& matched, int& guesses_left) {
  while (!pending.empty()) {
    const PlannedItem& item = *pending.back();
    pending.pop_back();
    const size_t at = matched.size();
    const bool takes_call = at < calls.size() && fits(item, calls[at]);
    if (takes_call) matched.push_back(&item);
    if (item.kind != PlannedItem::Kind::Structure) {
      if (!takes_call) return false;
      continue;
    }
    if (takes_call && guesses_left-- > 0 && match_rest(pending, calls, matched, guesses_left))
      return true;
    matched.resize(at);
    for (auto part = item.components.rbegin(); part != item.components.rend(); ++part)
      pending.push_back(&*part);
  }
  return matched.size() == calls.size();
}

}  // namespace

const PlannedItem* first_with_unit(const PlannedItem& item) {
  if (!item.unit.empty()) return &item;
  for (const PlannedItem& component : item.components)
    if (const PlannedItem* found = first_with_unit(component)) return found;
  return nullptr;
}

std::string encode(const IoPlan& plan) { return to_archive<PlanFields>(plan); }

std::optional<IoPlan> decode_io_plan(std::string_view bytes) {
  return from_archive<PlanFields, IoPlan>(bytes);
}

std::optional<std::vector<const PlannedItem*>> match_items(const std::vector<PlannedItem>& items,
                                                           const std::vector<TransferCall>& calls) {
  std::vector<const PlannedItem*> pending;
  for (auto item = items.rbegin(); item != items.rend(); ++item) pending.push_back(&*item);
  std::vector<const PlannedItem*> matched;
  int guesses_left = 10000;
  if (!match_rest(std::move(pending), calls, matched, guesses_left)) return std::nullopt;
  return matched;
}

PlanIndex::PlanIndex(IoPlan plan) : plan_(std::move(plan)), is_taken_(plan_.size()) {
  for (size_t index = 0; index < plan_.size(); ++index)
    for (int line = plan_[index].first_line; line <= plan_[index].last_line; ++line)
      by_line_.emplace(line, index);
}

// A line holds several statements after a semicolon, or when its file is included more than once.
// gfortran may have dropped some of them as unreachable.
const PlannedStatement* PlanIndex::take(const Compiled& compiled) {
  const auto merit = [&](size_t index) {
    return std::make_tuple(match_items(plan_[index].items, compiled.calls).has_value(),
                           plan_[index].procedure == compiled.procedure,
                           plan_[index].hosts == compiled.hosts, !is_taken_[index]);
  };
  std::optional<size_t> best;
  for (auto [entry, end] = by_line_.equal_range(compiled.line); entry != end; ++entry) {
    const PlannedStatement& planned = plan_[entry->second];
    if (planned.kind != compiled.kind || planned.file != compiled.file) continue;
    if (!best || merit(entry->second) > merit(*best)) best = entry->second;
  }
  if (!best) return nullptr;
  is_taken_[*best] = true;
  return &plan_[*best];
}

}  // namespace gfunits
