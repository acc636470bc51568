// Plans of stand-ins, for any text and whichever of its statements gfortran may reject.
#include "plugin/read/statement_text.h"
#include "plugin/stand_ins/mending.h"
#include "testsuite/robustness/fuzz/annotated_source.h"

// A line with "rejected" in a comment is rejected once for each exclamation mark in that comment.
int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  using namespace gfunits;
  const std::string_view input = fuzz::text_of(data, size);
  const Source source = fuzz::source_of(input);
  ScannedFile file = scan(source);
  stand_ins::Rejections rejections;
  std::vector<stand_ins::CompilerError> errors = stand_ins::read_errors(input, 0);
  for (const Comment& comment : file.comments) {
    if (comment.statement < 0 || comment.text.find("rejected") == std::string_view::npos) continue;
    const auto count = static_cast<int>(std::count(comment.text.begin(), comment.text.end(), '!'));
    rejections[comment.statement].count = count;
    errors.push_back({comment.statement, count % 2 == 0, ""});
  }
  fuzz::require(stand_ins::first_causes(file, errors).size() <= errors.size(),
                "no cause is made up");

  const stand_ins::Outside outside = {
      [&](const std::string& module) {
        return module == "present" ? std::optional<std::string>(input) : std::nullopt;
      },
      [](std::string_view name) { return name == "max"; },
      {{"present", "lost *"}}};
  const stand_ins::Mending mending(source, file, outside, rejections);
  for (const ScannedStatement& statement : file.statements) {
    const stand_ins::Repair* repair = mending.repair_of(statement.index);
    if (repair == nullptr) continue;
    fuzz::require(!repair->is_dropped, "a dropped statement is gone");
    std::vector<int> offsets;
    read::as_one_line(statement, source.form, repair->edits, offsets);
  }
  const report::Gaps gaps = mending.gaps([](Span /*span*/) { return report::Place(); });
  fuzz::require(gaps.rejections.size() <= rejections.size(), "no rejection is made up");
  return 0;
}
