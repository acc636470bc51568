// Where unit facts lie in a .mod or .smod file.
//
// gfortran writes one gzip member, and ignores text after its own. The facts are a second member.
// An extra field in the first one's header says where that begins, so that the first bytes tell
// whether a file has facts, and a file that was cut short is never taken for one without any.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace gfunits {

struct FactsMark {
  size_t offset = 0;            // Of the second member.
  bool needs_lowering = false;  // The module holds or passes on native syntax.
};

// How much of a module file read_mark() needs.
inline constexpr size_t kMarkedHeaderSize = 25;

// Nothing for a file without facts. One that another tool has compressed anew has lost its mark;
// it gets one of offset 0, as only its whole text can tell.
std::optional<FactsMark> read_mark(std::string_view file);

// The stored form; empty if it is damaged. Nothing for a file without facts.
std::optional<std::string> extract_facts(std::string_view file);

// Nothing unless `plain` is a whole module file without facts.
std::optional<std::string> attach_facts(std::string_view plain, std::string_view facts,
                                        bool needs_lowering);

// All that gfortran wrote, or as much as is whole.
std::string text_of_module(std::string_view file);

// The name, without its folder, of the source that the module was compiled from; or empty.
std::string source_of_module(std::string_view file);

// "m.mod" for "m", and "m@s.smod" for a submodule.
std::string module_file_name(const std::string& module);

}  // namespace gfunits
