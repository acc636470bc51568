// Line markers, and the search for the line from which the preprocessor made another.
#include "plugin/analysis/originals.h"
#include "plugin/scan/numbered_lines.h"
#include "plugin/scan/statement.h"
#include "testsuite/robustness/fuzz/target.h"

// The input is the compiled file, and after a form feed the text of every other file.
int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  using namespace gfunits;
  const std::string_view input = fuzz::text_of(data, size);
  const std::string_view compiled = input.substr(0, input.find('\f'));
  const std::string_view other = input.substr(std::min(input.size(), compiled.size() + 1));
  const std::vector<std::string_view> lines = lines_of(compiled);
  Source source;
  source.line_length = 40;
  for (const Stretch& stretch : stretches_of(lines, "compiled", MarkerReader::Compiler)) {
    const auto file = static_cast<int>(source.files.size());
    source.files.push_back(stretch.name);
    for (size_t index = stretch.begin; index < stretch.end; ++index) {
      source.lines.push_back({std::string(lines[index].substr(0, source.line_length)),
                              {},
                              file,
                              static_cast<int>(stretch.first_number + index - stretch.begin)});
    }
  }
  attach_originals(source, {"compiled"}, [&](const std::string& path) {
    return std::string(path == "compiled" ? compiled : other);
  });
  for (const Comment& comment : scan(source).comments) {
    const std::string_view line = source.lines.at(comment.span.begin.line).whole();
    fuzz::require(
        line.substr(comment.span.begin.column, comment.written.size()) == comment.written &&
            line.at(comment.span.begin.column) == '!',
        "a comment begins at a mark of its own line");
  }
  return 0;
}
