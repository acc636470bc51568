#include "plugin/analysis/plain_modules.h"

#include <algorithm>
#include <set>

#include "plugin/analysis/originals.h"
#include "plugin/facts/facts.h"
#include "plugin/facts/module_file.h"
#include "plugin/facts/module_symbols.h"
#include "plugin/native/generics/alias_names.h"
#include "plugin/system/file.h"

namespace gfunits {
namespace {

std::vector<std::string> all_origins(const std::string& module, std::string_view file,
                                     const native::ModuleFinder& find_file) {
  const std::string text = text_of_module(file);
  std::set<std::string> origins = native::find_released_generics(module, text, find_file).origins;
  for (const std::string& origin : origins_of_generics(text)) origins.insert(origin);
  return {origins.begin(), origins.end()};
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
      const std::optional<SymbolRecord> record = read_symbol_record(text.substr(line + 1));
      if (!record) continue;
      if (!record->module.empty()) origins.insert(record->module);
      break;
    }
  }
  return {origins.begin(), origins.end()};
}

bool passes_on_generics(const std::string& module, const std::string& path,
                        const native::ModuleFinder& find_file) {
  const std::vector<std::string> origins =
      all_origins(module, read_file(path).value_or(""), find_file);
  return std::any_of(origins.begin(), origins.end(),
                     [&](const std::string& origin) { return origin != module; });
}

std::optional<std::string> facts_in(const std::string& module, std::string_view file,
                                    const native::ModuleFinder& find_file) {
  if (std::optional<std::string> facts = extract_facts(file)) return facts;
  const std::vector<std::string> origins = all_origins(module, file, find_file);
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
