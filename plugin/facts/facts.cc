// The stored form is a heading with the format's version, a line for each fact, and a line "end".
// A fact's line holds its key, its text and its needs, with tabs between them. The fact with the
// key "module::" says that the module was analysed.
#include "plugin/facts/facts.h"

#include <algorithm>
#include <string_view>
#include <unordered_set>
#include <utility>

namespace gfunits {
namespace {

constexpr std::string_view kLastLine = "end\n";

std::string heading() { return kFactsHeading + std::to_string(kFactsVersion) + "\n"; }

std::string key_of_module(const std::string& module) { return module + "::"; }

// No module file holds such a fact. Its needs are names of modules.
std::string key_of_origins(const std::string& module) { return module + "::=origins"; }

bool starts_with(std::string_view text, std::string_view prefix) {
  return text.substr(0, prefix.size()) == prefix;
}

// Removes from `text` what precedes the first `separator`, and that byte too.
std::string_view take_until(std::string_view& text, char separator) {
  const std::string_view taken = text.substr(0, text.find(separator));
  text.remove_prefix(std::min(text.size(), taken.size() + 1));
  return taken;
}

void append_escaped(std::string& line, std::string_view field) {
  for (const char c : field) {
    if (c == '\\' || c == '\t' || c == '\n' || c == '\0') line += '\\';
    line += c == '\t' ? 't' : c == '\n' ? 'n' : c == '\0' ? '0' : c;
  }
}

std::string unescaped(std::string_view field) {
  std::string text(take_until(field, '\\'));
  while (!field.empty()) {
    const char c = field.front();
    field.remove_prefix(1);
    text += c == 't' ? '\t' : c == 'n' ? '\n' : c == '0' ? '\0' : c;
    text += take_until(field, '\\');
  }
  return text;
}

void append_line(std::string& text, const Fact& fact) {
  append_escaped(text, fact.key);
  text += '\t';
  append_escaped(text, fact.text);
  for (const std::string& need : fact.needs) {
    text += '\t';
    append_escaped(text, need);
  }
  text += '\n';
}

Fact parse_line(std::string_view line) {
  Fact fact;
  fact.key = unescaped(take_until(line, '\t'));
  fact.text = unescaped(take_until(line, '\t'));
  while (!line.empty()) {
    std::string need = unescaped(take_until(line, '\t'));
    if (!need.empty()) fact.needs.push_back(std::move(need));
  }
  return fact;
}

// Leaves the lines of facts in `stored`, or returns what is wrong with it.
std::optional<std::string> strip_frame(std::string_view& stored) {
  const std::string damaged = "its unit facts are damaged";
  std::string_view version = take_until(stored, '\n');
  if (!starts_with(version, kFactsHeading)) return damaged;
  version.remove_prefix(std::string_view(kFactsHeading).size());
  constexpr size_t kLongestVersion = 9;
  if (version.empty() || version.size() > kLongestVersion ||
      version.find_first_not_of("0123456789") != std::string_view::npos) {
    return damaged;
  }
  // Each version has only added to the one before, so one reader serves them all.
  if (const int number = std::stoi(std::string(version)); number < 1 || number > kFactsVersion) {
    return "its unit facts have format version " + std::string(version) +
           ", and this release reads versions 1 to " + std::to_string(kFactsVersion);
  }
  if (stored.size() < kLastLine.size()) return damaged;
  const size_t end = stored.size() - kLastLine.size();
  if (stored.substr(end) != kLastLine || (end > 0 && stored[end - 1] != '\n')) return damaged;
  stored.remove_suffix(kLastLine.size());
  return std::nullopt;
}

}  // namespace

Facts::Facts(Reader reader) : reader_(std::move(reader)) {}

std::optional<std::string> Facts::load(const std::string& module) {
  if (!settled_.insert(module).second || !reader_) return std::nullopt;
  const std::optional<std::string> stored = reader_(module);
  if (!stored) return std::nullopt;
  std::string_view lines = *stored;
  if (std::optional<std::string> fault = strip_frame(lines)) return fault;

  // A module's own facts replace the copies that came through a module that re-exports it.
  const std::string own_prefix = key_of_module(module);
  while (!lines.empty()) {
    const std::string_view line = take_until(lines, '\n');
    const std::string_view key = line.substr(0, line.find('\t'));
    if (starts_with(key, own_prefix) || facts_.find(key) == facts_.end()) add(parse_line(line));
  }

  std::optional<std::string> fault;
  for (const std::string& origin : origins_of(module)) {
    if (!load(origin) && (is_known(origin) || find(key_of_origins(origin)) != nullptr)) continue;
    fault =
        "it was compiled without the plugin, and the units of its generics are in the file of "
        "module '" +
        origin + "', which is missing or unreadable";
  }
  return fault;
}

std::string Facts::passing_on(const std::string& module, const std::vector<std::string>& origins) {
  std::string text = heading();
  append_line(text, {key_of_origins(module), "", origins});
  return text.append(kLastLine);
}

std::set<std::string> Facts::origins_of(const std::string& module) const {
  std::set<std::string> origins;
  for (std::vector<std::string> open = {module}; !open.empty();) {
    const Fact* fact = find(key_of_origins(open.back()));
    open.pop_back();
    if (fact == nullptr) continue;
    for (const std::string& origin : fact->needs) {
      if (origin != module && origins.insert(origin).second) open.push_back(origin);
    }
  }
  return origins;
}

void Facts::define(const std::string& module) {
  settled_.insert(module);
  add({key_of_module(module), ""});
}

bool Facts::is_known(const std::string& module) const {
  return find(key_of_module(module)) != nullptr;
}

const Fact* Facts::find(const std::string& key) const {
  const auto found = facts_.find(key);
  return found == facts_.end() ? nullptr : &found->second;
}

void Facts::add(Fact fact) {
  Fact& slot = facts_[fact.key];
  slot = std::move(fact);
}

std::string Facts::stored_form(const Scope& module) const {
  std::vector<const Fact*> chosen;
  std::unordered_set<const Fact*> seen;
  const auto choose = [&](std::string_view key) {
    const auto found = facts_.find(key);
    if (found != facts_.end() && seen.insert(&found->second).second) {
      chosen.push_back(&found->second);
    }
  };

  const std::string own_prefix = key_of_module(module.name);
  for (auto own = facts_.lower_bound(own_prefix);
       own != facts_.end() && starts_with(own->first, own_prefix); ++own) {
    seen.insert(&own->second);
    chosen.push_back(&own->second);
  }
  for (const std::string_view key : module.imported_keys) {
    choose(key);
    choose(key.substr(0, key.find("::") + 2));
  }
  // NOLINTNEXTLINE(modernize-loop-convert): it grows.
  for (size_t next = 0; next < chosen.size(); ++next) {
    for (const std::string& need : chosen[next]->needs) choose(need);
  }

  std::sort(chosen.begin(), chosen.end(),
            [](const Fact* a, const Fact* b) { return a->key < b->key; });
  std::string text = heading();
  for (const Fact* fact : chosen) append_line(text, *fact);
  return text.append(kLastLine);
}

}  // namespace gfunits
