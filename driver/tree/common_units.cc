#include "driver/tree/common_units.h"

#include <algorithm>
#include <set>

namespace gfunits::driver {
namespace {

using report::CommonMember;
using report::Diagnostic;

bool agree(const CommonMember& left, const CommonMember& right) {
  return !left.is_open && !right.is_open && left.unit.zero == right.unit.zero &&
         Unit::decode(left.unit.meaning) == Unit::decode(right.unit.meaning);
}

std::string block_of(const CommonMember& member) {
  return member.block.empty() ? "blank COMMON" : "COMMON /" + member.block + '/';
}

report::Remark origin_note(const CommonMember& member) {
  return {member.place, "here that member of " + block_of(member) + " is '" + member.name +
                            "', in " + member.unit.text};
}

Diagnostic disagreement(const CommonMember& member, const CommonMember& first) {
  Diagnostic result;
  const bool rests_on_comment = member.unit.rests_on_comment || first.unit.rests_on_comment;
  result.severity = rests_on_comment ? Severity::Warning : Severity::Error;
  result.code = Code::MismatchCommon;
  result.place = member.place;
  result.message = "'" + member.name + "' is " + member.unit.text + ", but its place in " +
                   block_of(member) + " holds " + first.unit.text + " in another file";
  result.labels = {{member.place, member.unit.text}};
  result.notes = {origin_note(first)};
  result.anchor = member.anchor;
  return result;
}

// A difference is no mismatch here, as work space is reused on purpose.
Diagnostic unchecked_overlap(const CommonMember& member, const CommonMember& other) {
  Diagnostic result;
  result.severity = Severity::Note;
  result.code = Code::Unchecked;
  result.place = member.place;
  result.message = "the unit " + member.unit.text + " went unchecked here: '" + member.name +
                   "' shares storage with '" + other.name + "' of another file, but not one to one";
  result.anchor = member.anchor;
  return result;
}

}  // namespace

CommonUnits::Slot CommonUnits::slot_of(int file, const CommonMember& member) const {
  return {groups_[file], member.block, member.offset, member.size};
}

bool CommonUnits::spread() {
  const auto for_each_member = [&](const auto& visit) {
    for (int file = 0; file < static_cast<int>(reports_.size()); ++file)
      if (reports_[file])
        for (const CommonMember& member : members_of(file))
          visit(file, slot_of(file, member), member);
  };
  std::set<std::pair<int, Slot>> stated;
  for_each_member([&](int file, const Slot& slot, const CommonMember& member) {
    if (!member.is_stated || member.is_open) return;
    settled_.try_emplace(slot, file, member);
    stated.emplace(file, slot);
  });
  for_each_member([&](int file, const Slot& slot, const CommonMember& member) {
    if (!member.is_open) settled_.try_emplace(slot, file, member);
    members_.try_emplace(slot, file, member);
  });
  bool has_spread = false;
  for_each_member([&](int file, const Slot& slot, const CommonMember& member) {
    const auto found = settled_.find(slot);
    if (found == settled_.end() || stated.count({file, slot}) != 0) return;
    const auto& [origin, first] = found->second;
    if (origin != file && !agree(member, first) && assumed_[file].try_emplace(slot, first).second)
      has_spread = true;
  });
  return has_spread;
}

CommonUnits::Members CommonUnits::assumed_by(int file) const {
  Members members;
  for (const auto& [slot, member] : assumed_[file]) members.push_back(member);
  return members;
}

// To the checker such a unit looks like one that is stated at the member's name.
void CommonUnits::explain_assumptions(int file, Diagnostic& diagnostic) const {
  std::vector<report::Remark>& notes = diagnostic.notes;
  for (const CommonMember& member : members_of(file)) {
    const auto assumed = assumed_[file].find(slot_of(file, member));
    const auto note = std::find_if(notes.begin(), notes.end(), [&](const report::Remark& one) {
      return one.place == member.place;
    });
    if (assumed == assumed_[file].end() || note == notes.end()) continue;
    note->text = "'" + member.name + "' is " + assumed->second.unit.text + " because it is in " +
                 block_of(member);
    notes.insert(note + 1, origin_note(assumed->second));
  }
}

std::vector<Diagnostic> CommonUnits::disagreements(int file) const {
  std::vector<Diagnostic> diagnostics;
  std::set<Slot> seen;
  for (const CommonMember& member : members_of(file)) {
    const Slot slot = slot_of(file, member);
    const auto found = settled_.find(slot);
    if (!member.is_stated || found == settled_.end() || !seen.insert(slot).second) continue;
    const auto& [origin, first] = found->second;
    if (origin != file && !agree(member, first)) diagnostics.push_back(disagreement(member, first));
  }
  return diagnostics;
}

std::vector<Diagnostic> CommonUnits::overlaps(int file) const {
  std::vector<Diagnostic> diagnostics;
  for (const CommonMember& member : members_of(file)) {
    if (!member.is_stated || member.is_open) continue;
    const Slot slot = slot_of(file, member);
    for (auto other = members_.lower_bound({groups_[file], member.block, 0, 0});
         other != members_.end() &&
         other->first < Slot{groups_[file], member.block, member.offset + member.size, 0};
         ++other) {
      const auto& [origin, first] = other->second;
      if (origin == file || other->first == slot || first.offset + first.size <= member.offset ||
          agree(member, first))
        continue;
      diagnostics.push_back(unchecked_overlap(member, first));
      break;
    }
  }
  return diagnostics;
}

}  // namespace gfunits::driver
