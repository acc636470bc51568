// The lines as they were written, beside gfortran's cut and preprocessed copies of them (D11).
//
// gfortran numbers lines as line markers say, so a number may lead to a template, or to another
// line. Whole lines are therefore taken only from the files that gfortran read, by following the
// same markers. If such a file is the output of the C preprocessor, which expands macros in
// comments too, the same step is taken once more, to the files that the preprocessor read.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "plugin/model/finding.h"
#include "plugin/scan/source.h"

namespace gfunits {

// GCC's name for a source that is read from standard input.
inline constexpr const char* kStandardInput = "<stdin>";

// Gives the bytes of a source file, or nothing.
using SourceReader = std::function<std::optional<std::string>(const std::string&)>;

// The file from which gfortran took its lines.
struct CompiledFile {
  std::string path;
  bool is_temporary = false;  // gfortran's own preprocessor has just written it.
};

// Fills in what each SourceLine says beyond its text and number, and Source::is_generated.
void attach_originals(Source& source, const CompiledFile& compiled, const SourceReader& read);

// Adds a note on the first directive in which macros could not be undone.
void note_expanded_directives(const Source& source, Findings& findings);

// Whether the text of a source file, in either form, seems to hold a directive.
bool holds_directives(std::string_view text);

// The offset in the user's line. It differs from the column where gfortran has expanded a tab.
int offset_in_file(const Source& source, Position position);

}  // namespace gfunits
