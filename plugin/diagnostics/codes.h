// The kinds of finding. Each has one entry in the registry, from which come its code, its severity,
// `gfunits explain`, the reference page and the rules of SARIF.
//
// A code is stored in users' baselines and build files, so it is never renamed or reused.
#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace gfunits {

enum class Severity { Error, Warning, Note };

enum class Code {
#define DIAGNOSTIC(identifier, ...) identifier,
#include "plugin/diagnostics/registry/all.def"
#undef DIAGNOSTIC
};

struct CodeEntry {
  std::string_view name;  // As the user sees it, such as "mismatch" or "C517".
  Severity severity;      // The usual one. The explanation says when a finding has another.
};

// In the order of Code.
inline constexpr std::array kCodes = {
#define DIAGNOSTIC(identifier, name, severity, ...) CodeEntry{name, Severity::severity},
#include "plugin/diagnostics/registry/all.def"
#undef DIAGNOSTIC
};

constexpr std::string_view name_of(Code code) {
  return kCodes[static_cast<std::size_t>(code)].name;
}
constexpr Severity severity_of(Code code) {
  return kCodes[static_cast<std::size_t>(code)].severity;
}

constexpr std::optional<Code> find_code(std::string_view name) {
  for (std::size_t index = 0; index < kCodes.size(); ++index) {
    if (kCodes[index].name == name) return static_cast<Code>(index);
  }
  return std::nullopt;
}

// What ends the first line of a finding. The notes of the option `show` are a listing that scripts
// read, and have no such ending.
inline std::string tag_of(Code code) {
  return code == Code::Show ? "" : " [units:" + std::string(name_of(code)) + "]";
}

}  // namespace gfunits
