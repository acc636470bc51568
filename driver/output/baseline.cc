#include "driver/output/baseline.h"

#include <algorithm>
#include <nlohmann/json.hpp>

#include "driver/settings.h"
#include "driver/support/paths.h"
#include "driver/support/user_text.h"

namespace gfunits::driver {
namespace {

constexpr int kFormatVersion = 1;
constexpr std::array<const char*, 5> kFields = {"file", "scope", "statement", "code", "message"};
constexpr size_t kFile = 0;
constexpr size_t kScope = 1;
constexpr size_t kMessage = 4;

std::string program_unit_of(const std::string& scope) { return scope.substr(0, scope.find(':')); }

}  // namespace

Baseline::Baseline(std::string path, bool may_be_missing) : path_(std::move(path)) {
  if (!is_file(path_)) {
    if (may_be_missing) return;
    throw Failure("there is no baseline '" + path_ + "'; --update-baseline writes one");
  }
  const std::string text = load_file(path_);
  if (!text.empty() || !may_be_missing) entries_ = parse(text, path_);
}

std::multiset<Baseline::Entry> Baseline::parse(std::string_view text, const std::string& path) {
  std::multiset<Entry> entries;
  try {
    const auto stored = nlohmann::json::parse(text);
    const int version = stored.at("version").get<int>();
    if (version != kFormatVersion)
      throw Failure("baseline '" + path + "' has format version " + std::to_string(version) +
                    ", and this gfunits reads version " + std::to_string(kFormatVersion));
    for (const nlohmann::json& finding : stored.at("findings")) {
      Entry entry;
      for (size_t i = 0; i < kFields.size(); ++i)
        entry[i] = finding.at(kFields[i]).get<std::string>();
      entries.insert(entry);
    }
  } catch (const nlohmann::json::exception& error) {
    throw Failure("'" + path + "' is not a baseline: " + error.what());
  }
  return entries;
}

// Relative to the baseline, so that the command may run anywhere.
std::string Baseline::stored_name(const std::string& file) const {
  return to_utf8(relative_to(real_path(file), real_path(folder_of(path_))));
}

Baseline::Entry Baseline::entry_for(const report::Diagnostic& finding) const {
  return {stored_name(finding.place.file), finding.scope, to_utf8(finding.statement),
          std::string(name_of(finding.code)), to_utf8(finding.message)};
}

void Baseline::update(const std::vector<report::Diagnostic>& findings, const Extent& extent) {
  std::set<std::string> whole;
  std::set<std::string> shared;
  std::set<std::string> units;
  for (const std::string& file : extent.files) whole.insert(stored_name(file));
  for (const std::string& file : extent.shared_files) shared.insert(stored_name(file));
  for (const std::string& scope : extent.scopes) units.insert(program_unit_of(scope));
  const auto is_inside = [&](const Entry& entry) {
    return whole.count(entry[kFile]) != 0 ||
           (shared.count(entry[kFile]) != 0 && units.count(program_unit_of(entry[kScope])) != 0);
  };
  for (auto entry = entries_.begin(); entry != entries_.end();) {
    const bool is_stale = is_inside(*entry) || !is_file(resolve((*entry)[kFile], folder_of(path_)));
    entry = is_stale ? entries_.erase(entry) : std::next(entry);
  }
  for (const report::Diagnostic& finding : findings)
    if (const Entry entry = entry_for(finding); is_inside(entry)) entries_.insert(entry);

  nlohmann::json stored = {{"version", kFormatVersion}, {"findings", nlohmann::json::array()}};
  for (const Entry& entry : entries_) {
    nlohmann::json& finding = stored["findings"].emplace_back();
    for (size_t i = 0; i < kFields.size(); ++i) finding[kFields[i]] = entry[i];
  }
  save_file(path_, stored.dump(2, ' ', false, nlohmann::json::error_handler_t::replace) + '\n');
}

size_t Baseline::remove_known(std::vector<report::Diagnostic>& findings) const {
  std::multiset<Entry> left = entries_;
  for (const bool needs_same_message : {true, false}) {
    const auto is_known = [&](const report::Diagnostic& finding) {
      Entry wanted = entry_for(finding);
      if (!needs_same_message) wanted[kMessage].clear();
      const auto found = needs_same_message ? left.find(wanted) : left.lower_bound(wanted);
      if (found == left.end() ||
          !std::equal(wanted.begin(), wanted.begin() + kMessage, found->begin()))
        return false;
      left.erase(found);
      return true;
    };
    findings.erase(std::remove_if(findings.begin(), findings.end(), is_known), findings.end());
  }
  return entries_.size() - left.size();
}

}  // namespace gfunits::driver
