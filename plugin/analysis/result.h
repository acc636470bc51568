// What the analysis hands to the compilation, and the form in which it crosses between processes.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>

#include "plugin/model/edit.h"
#include "plugin/model/finding.h"

namespace gfunits {

struct AnalysisResult {
  // False when gfortran rejected the source. `edits` then serve only to let it say why.
  bool is_complete = false;
  std::string fault;       // What went wrong with the analysis itself, as its parent saw it.
  bool is_lost = false;    // It never began, or ended without a word on the source.
  bool is_mended = false;  // gfortran would not accept the file as written.
  Findings findings;
  Edits edits;  // They turn the source into what gfortran is to compile.
  std::map<std::string, std::string> module_facts;  // The stored form, by Scope::name.
  bool holds_native_syntax = false;  // Then the users of its modules may need edits too.
  std::string io_plan;               // For the pass that redirects I/O statements.
};

std::string encode(const AnalysisResult& result);

// Nothing when the bytes are cut short or damaged.
std::optional<AnalysisResult> decode_result(std::string_view bytes);

}  // namespace gfunits
