#include "driver/tree/cross_file.h"

#include <algorithm>
#include <numeric>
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

CrossFileLinks::CrossFileLinks(const SourceFiles& files, const Reports& reports)
    : files_(files), reports_(reports), callees_(files.size()), assumed_(files.size()) {
  find_callees();
  find_groups();
}

// Where several files define a name, the nearest counts. If two are as near, neither does.
void CrossFileLinks::find_callees() {
  const auto count = static_cast<int>(files_.size());
  std::map<std::string, std::vector<int>> definers;
  for (int file = 0; file < count; ++file)
    if (reports_[file])
      for (const report::External& external : reports_[file]->externals)
        definers[external.name].push_back(file);
  for (int file = 0; file < count; ++file) {
    if (!reports_[file]) continue;
    for (const std::string& name : reports_[file]->called_externals) {
      std::vector<int> candidates;
      for (const int other : definers[name])
        if (other != file &&
            !(reports_[file]->has_main_program && reports_[other]->has_main_program))
          candidates.push_back(other);
      const std::vector<int> best = nearest(files_, file, candidates);
      if (best.size() == 1) callees_[file][name] = best.front();
    }
  }
}

// Files that use or call each other form a group. One without a main program joins the nearest.
void CrossFileLinks::find_groups() {
  const auto count = static_cast<int>(files_.size());
  groups_.resize(count);
  std::iota(groups_.begin(), groups_.end(), 0);
  const auto unite = [&](int left, int right) {
    const int from = groups_[left];
    const int to = groups_[right];
    if (from != to) std::replace(groups_.begin(), groups_.end(), from, to);
  };
  std::vector<int> programs;
  for (int file = 0; file < count; ++file) {
    for (const SourceFile::Use& use : files_[file].uses) unite(file, use.file);
    for (const int callee : callees(file)) unite(file, callee);
    if (reports_[file] && reports_[file]->has_main_program) programs.push_back(file);
  }
  for (int file = 0; file < count; ++file) {
    const auto is_with_file = [&](int program) { return groups_[program] == groups_[file]; };
    if (std::none_of(programs.begin(), programs.end(), is_with_file))
      unite(file, programs.empty() ? 0 : nearest(files_, file, programs).front());
  }
}

std::vector<int> CrossFileLinks::callees(int file) const {
  std::set<int> all;
  for (const auto& [name, callee] : callees_[file]) all.insert(callee);
  return {all.begin(), all.end()};
}

CrossFileLinks::Slot CrossFileLinks::slot_of(int file, const CommonMember& member) const {
  return {groups_[file], member.block, member.offset, member.size};
}

void CrossFileLinks::spread_common_units() {
  const auto for_each_member = [&](const auto& visit) {
    for (int file = 0; file < static_cast<int>(files_.size()); ++file)
      if (reports_[file])
        for (const CommonMember& member : reports_[file]->common_members)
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
  for_each_member([&](int file, const Slot& slot, const CommonMember& member) {
    const auto found = settled_.find(slot);
    if (found == settled_.end() || stated.count({file, slot}) != 0) return;
    const auto& [origin, first] = found->second;
    if (origin != file && !agree(member, first)) assumed_[file].try_emplace(slot, first);
  });
}

report::Request CrossFileLinks::request_for(int file) const {
  report::Request request;
  for (const auto& [name, callee] : callees_[file]) {
    if (!reports_[callee]) continue;
    for (const report::External& external : reports_[callee]->externals)
      if (external.name == name)
        request.facts.insert(request.facts.end(), external.facts.begin(), external.facts.end());
  }
  for (const auto& [slot, member] : assumed_[file]) request.common_members.push_back(member);
  return request;
}

// Rewrites the notes about units that came from other files. To the checker such a unit looks like
// one that is stated at the member's name.
void CrossFileLinks::explain_assumptions(int file, Diagnostic& diagnostic) const {
  std::vector<report::Remark>& notes = diagnostic.notes;
  for (const CommonMember& member : reports_[file]->common_members) {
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

// Adds a note at the definition of each external procedure that the message quotes.
void CrossFileLinks::point_at_definitions(int file, Diagnostic& diagnostic) const {
  for (const auto& [name, callee] : callees_[file]) {
    if (!reports_[callee] || diagnostic.message.find("'" + name + "'") == std::string::npos)
      continue;
    for (const report::External& external : reports_[callee]->externals)
      if (external.name == name)
        diagnostic.notes.push_back({external.place, "'" + name + "' is defined here"});
  }
}

void CrossFileLinks::complete(int file, std::vector<Diagnostic>& diagnostics) const {
  for (Diagnostic& diagnostic : diagnostics) {
    explain_assumptions(file, diagnostic);
    point_at_definitions(file, diagnostic);
  }
  std::set<Slot> seen;
  for (const CommonMember& member : reports_[file]->common_members) {
    const Slot slot = slot_of(file, member);
    const auto found = settled_.find(slot);
    if (!member.is_stated || found == settled_.end() || !seen.insert(slot).second) continue;
    const auto& [origin, first] = found->second;
    if (origin != file && !agree(member, first)) diagnostics.push_back(disagreement(member, first));
  }
  note_overlaps(file, diagnostics);
}

void CrossFileLinks::note_overlaps(int file, std::vector<Diagnostic>& diagnostics) const {
  for (const CommonMember& member : reports_[file]->common_members) {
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
}

}  // namespace gfunits::driver
