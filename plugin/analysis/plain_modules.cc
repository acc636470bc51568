#include "plugin/analysis/plain_modules.h"

#include "plugin/analysis/originals.h"
#include "plugin/facts/module_file.h"
#include "plugin/system/file.h"

namespace gfunits {

std::optional<std::string> annotated_source_of(const std::string& path, std::string_view head,
                                               const std::vector<std::string>& include_folders) {
  const std::string name = read_mark(head) ? "" : source_of_module(head);
  if (name.empty()) return std::nullopt;
  std::optional<std::string> text = read_file(path.substr(0, path.rfind('/') + 1) + name);
  for (std::string folder : include_folders) {
    if (!text) text = read_file(folder.append("/").append(name));
  }
  if (!text) text = read_file(name);
  if (!text || !holds_directives(*text)) return std::nullopt;
  return name;
}

}  // namespace gfunits
