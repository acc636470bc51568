#include "driver/output/code_texts.h"

#include "driver/output/render.h"

namespace gfunits::driver {
namespace {

constexpr std::array kTexts = {
#define DIAGNOSTIC(identifier, name, severity, ...) CodeTexts{__VA_ARGS__},
#include "plugin/diagnostics/registry/all.def"
#undef DIAGNOSTIC
};

std::string indented(std::string_view example) {
  return replace_all(std::string(example.substr(0, example.size() - 1)), "\n", "\n    ") + '\n';
}

}  // namespace

const CodeTexts& texts_of(Code code) { return kTexts.at(static_cast<size_t>(code)); }

std::string explain_as_text(Code code) {
  const auto& [summary, explanation, wrong, right] = texts_of(code);
  return std::string(name_of(code)) + " (" + name_of(severity_of(code)) +
         "): " + std::string(summary) + '\n' + std::string(explanation) +
         "\nWrong:" + indented(wrong) + "\nRight:" + indented(right);
}

std::string explain_as_markdown(Code code) {
  const auto& [summary, explanation, wrong, right] = texts_of(code);
  return "\n## " + std::string(name_of(code)) + "\n\n" + std::string(summary) + " (" +
         name_of(severity_of(code)) + ")\n" + std::string(explanation) + "\nWrong:\n\n```fortran" +
         std::string(wrong) + "```\n\nRight:\n\n```fortran" + std::string(right) + "```\n";
}

}  // namespace gfunits::driver
