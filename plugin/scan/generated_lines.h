// What a finding says about generated source (D11).
#pragma once

#include <vector>

#include "plugin/model/finding.h"
#include "plugin/scan/source.h"

namespace gfunits {

// A finding stands where line markers say, which may be a template's line with another text. Then
// a first note shows the line that was compiled. Notes are to be placed with Numbering::Quotable.
inline std::vector<Note> notes_of(const Finding& finding, const Source& source) {
  std::vector<Note> notes = finding.notes;
  const auto line = static_cast<size_t>(finding.where.begin.line);
  if (finding.code != Code::Show && line < source.lines.size() &&
      source.lines[line].differs_from_template) {
    notes.insert(notes.begin(), {finding.where, "this is the line as it was generated"});
  }
  return notes;
}

}  // namespace gfunits
