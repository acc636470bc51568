#include "plugin/analysis/plain_modules.h"

#include <algorithm>
#include <set>

#include "plugin/analysis/originals.h"
#include "plugin/facts/facts.h"
#include "plugin/facts/module_file.h"
#include "plugin/native/generics/alias_names.h"
#include "plugin/scan/characters.h"
#include "plugin/system/file.h"

namespace gfunits {
namespace {

// If a line begins the record of a symbol, `12 'name' 'module' ...`, the name of that module.
std::optional<std::string> module_of_record(std::string_view text) {
  if (text.substr(0, 1) == "(") text.remove_prefix(1);
  const size_t digits = text.find_first_not_of("0123456789");
  if (digits == 0) return std::nullopt;
  text.remove_prefix(std::min(digits, text.size()));
  std::string module;
  for (int field = 0; field < 2; ++field) {
    const size_t end = text.find('\'', 2);
    if ((text.substr(0, 2) != " '" && text.substr(0, 2) != "\n'") || end == std::string_view::npos)
      return std::nullopt;
    module = text.substr(2, end - 2);
    text.remove_prefix(end + 1);
  }
  std::replace(module.begin(), module.end(), '.', '@');
  return module;
}

}  // namespace

std::vector<std::string> origins_of_generics(std::string_view text) {
  std::set<std::string> origins;
  size_t searched = 0;  // No line before this place has anything new to tell.
  for (size_t at = 0; (at = native::find_added_name(text, at)) != std::string::npos;
       searched = at) {
    // An empty line begins each section, and only one of them has records.
    for (size_t line = at; line > searched;) {
      line = text.rfind('\n', line - 1);
      if (line == std::string::npos || text[line + 1] == '\n') break;
      const std::optional<std::string> module = module_of_record(text.substr(line + 1));
      if (!module) continue;
      if (is_letter(byte_at(*module, 0)) && module->find('/') == std::string::npos)
        origins.insert(*module);
      break;
    }
  }
  return {origins.begin(), origins.end()};
}

bool passes_on_generics(const std::string& module, const std::string& path) {
  const std::vector<std::string> origins =
      origins_of_generics(text_of_module(read_file(path).value_or("")));
  return std::any_of(origins.begin(), origins.end(),
                     [&](const std::string& origin) { return origin != module; });
}

std::optional<std::string> facts_in(const std::string& module, std::string_view file) {
  if (std::optional<std::string> facts = extract_facts(file)) return facts;
  const std::vector<std::string> origins = origins_of_generics(text_of_module(file));
  return origins.empty() ? std::nullopt : std::optional(Facts::passing_on(module, origins));
}

std::optional<ModuleSource> source_of(const std::string& path, std::string_view head,
                                      const std::vector<std::string>& include_folders) {
  const std::string name = source_of_module(head);
  if (name.empty()) return std::nullopt;
  std::vector<std::string> candidates = {path.substr(0, path.rfind('/') + 1) + name};
  for (std::string folder : include_folders) {
    if (!folder.empty() && folder.back() != '/') folder += '/';
    candidates.push_back(folder.append(name));
  }
  candidates.push_back(name);
  for (std::string& candidate : candidates)
    if (std::optional<std::string> text = read_file(candidate))
      return ModuleSource{std::move(candidate), std::move(*text)};
  return std::nullopt;
}

std::optional<std::string> annotated_source_of(const std::string& path, std::string_view head,
                                               const std::vector<std::string>& include_folders) {
  const auto source = read_mark(head) ? std::nullopt : source_of(path, head, include_folders);
  if (!source || !holds_directives(source->text)) return std::nullopt;
  return source_of_module(head);
}

}  // namespace gfunits
