#include "driver/tree/cross_file.h"

#include <algorithm>
#include <set>

#include "driver/tree/graphs.h"
#include "plugin/scan/declaration_search.h"

namespace gfunits::driver {

using report::Diagnostic;

CrossFileLinks::CrossFileLinks(const SourceFiles& files, const Reports& reports)
    : files_(files),
      reports_(reports),
      definers_(definers_of(files)),
      callees_(files.size()),
      told_(files.size()),
      common_(reports, &report::Report::common_members, groups_),
      common_without_comments_(reports, &report::Report::common_without_comments, groups_) {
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
  Edges links(count);
  std::vector<int> programs;
  for (int file = 0; file < count; ++file) {
    links[file] = callees(file);
    for (const SourceFile::Use& use : files_[file].uses) links[file].push_back(use.file);
    if (reports_[file] && reports_[file]->has_main_program) programs.push_back(file);
  }
  const std::vector<int> linked = components(links);
  std::set<int> with_program;
  for (const int program : programs) with_program.insert(linked[program]);
  for (int file = 0; file < count; ++file)
    if (with_program.insert(linked[file]).second)
      links[file].push_back(programs.empty() ? 0 : nearest(files_, file, programs).front());
  groups_ = components(links);
}

std::vector<int> CrossFileLinks::callees(int file) const {
  std::set<int> all;
  for (const auto& [name, callee] : callees_[file]) all.insert(callee);
  return {all.begin(), all.end()};
}

bool CrossFileLinks::spread_common_units() {
  const bool has_spread = common_.spread();
  return common_without_comments_.spread() || has_spread;
}

// A file may call an external that depends on it in turn, and their signatures may then alternate
// for ever. Each of them is sound, so the file keeps what it has when an earlier state comes again.
std::vector<Fact> CrossFileLinks::facts_for(int file) {
  std::vector<Fact> facts;
  DigestBuilder state;
  for (const auto& [name, callee] : callees_[file]) {
    if (!reports_[callee]) continue;
    for (const report::External& external : reports_[callee]->externals)
      if (external.name == name)
        facts.insert(facts.end(), external.facts.begin(), external.facts.end());
  }
  for (const Fact& fact : facts) state.add(fact.key).add(fact.text);
  Told& told = told_[file];
  if (told.earlier.insert(state.digest()).second) told.facts = std::move(facts);
  return told.facts;
}

report::Request CrossFileLinks::request_for(int file) {
  report::Request request;
  request.facts = facts_for(file);
  request.common_members = common_.assumed_by(file);
  request.common_without_comments = common_without_comments_.assumed_by(file);
  return request;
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

// Moves a note about an entity of another module to its declaration.
void CrossFileLinks::point_at_declaration(int file, report::Remark& note) const {
  if (note.key.empty()) return;
  const std::string module = note.key.substr(0, note.key.find(':'));
  const auto definers = definers_.find(module);
  if (definers == definers_.end()) return;
  int definer = nearest(files_, file, definers->second).front();
  for (const SourceFile::Use& use : files_[file].uses)
    if (use.module == module) definer = use.file;
  const SourceFile& source = files_[definer];
  const auto [begin, end] = find_declaration(source.text, note.key);
  if (begin.line >= 0)
    note.place = {source.name, begin.line + 1, begin.column + 1, end.line + 1, end.column + 1};
}

void CrossFileLinks::complete(int file, std::vector<Diagnostic>& diagnostics) const {
  for (Diagnostic& diagnostic : diagnostics) {
    (diagnostic.rests_on_directives_alone ? common_without_comments_ : common_)
        .explain_assumptions(file, diagnostic);
    point_at_definitions(file, diagnostic);
    for (report::Remark& note : diagnostic.notes) point_at_declaration(file, note);
  }
  std::vector<Diagnostic> added = common_.disagreements(file);
  for (Diagnostic& proven : common_without_comments_.disagreements(file)) {
    const auto is_there = [&](const Diagnostic& other) { return other.place == proven.place; };
    proven.severity = Severity::Warning;
    if (std::none_of(added.begin(), added.end(), is_there)) added.push_back(std::move(proven));
  }
  for (const std::vector<Diagnostic>& more : {added, common_.overlaps(file)})
    diagnostics.insert(diagnostics.end(), more.begin(), more.end());
}

}  // namespace gfunits::driver
