// Findings as text, in the manner of GCC.
#pragma once

#include <string>

#include "driver/output/unchecked.h"
#include "driver/tree/sources.h"
#include "plugin/report/report.h"

namespace gfunits::driver {

using gfunits::name_of;
const char* name_of(Severity severity);

// "file:line:column".
std::string describe(const report::Place& place);

// The column in characters of one that counts bytes. Both count from 1.
size_t character_column(std::string_view line, int byte_column);

// A whole finding, with the source line, its underlines and labels, and the notes.
std::string render(const report::Diagnostic& finding, SourceLines& lines);

// The text of a place, as far as its first line holds it.
std::string_view text_at(const report::Place& place, SourceLines& lines);

// One line, with the place and the reason.
std::string render(const Unchecked& unchecked);

}  // namespace gfunits::driver
