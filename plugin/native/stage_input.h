// What every stage of native syntax is given.
#pragma once

#include <algorithm>
#include <string>
#include <utility>
#include <vector>

#include "plugin/model/edit.h"
#include "plugin/model/finding.h"
#include "plugin/model/options.h"
#include "plugin/native/units/unit_lookup.h"
#include "plugin/scan/source.h"
#include "plugin/scan/statement_parts.h"

namespace gfunits::native {

struct StageInput {
  const Source& source;
  const std::vector<ScannedStatement>& statements;
  const ScannedFile& scanned;
  const Outline& outline;
  const Options& options;
  FrontEnd& front_end;
  UnitLookup& units;
  Facts& facts;
  Findings& findings;

  void error(Code code, Span where, std::string message, std::vector<Note> notes = {}) const {
    findings.push_back({code, where, std::move(message), {}, std::move(notes)});
  }
  // Reports an extension under the option `pedantic`.
  void extension(Span where, const std::string& what) const {
    if (options.pedantic) error(Code::Extension, where, what + " is an extension to N2113");
  }
  [[nodiscard]] bool has_errors() const {
    return std::any_of(findings.begin(), findings.end(),
                       [](const Finding& finding) { return finding.severity == Severity::Error; });
  }
};

// The edits for the two programs that are written in the end: the one that is compiled, and the
// standard Fortran of `gfunits lower`.
struct OutputEdits {
  Edits compilation;
  Edits standard_form;

  void add(const Edit& edit) {
    compilation.push_back(edit);
    standard_form.push_back(edit);
  }
};

}  // namespace gfunits::native
