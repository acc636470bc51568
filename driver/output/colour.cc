#include "driver/output/colour.h"

#include <unistd.h>

#include <array>

#include "driver/support/environment.h"
#include "driver/support/user_text.h"

namespace gfunits::driver {
namespace {

constexpr std::string_view kBold = "1";
constexpr std::string_view kCommandName = "gfunits:";
constexpr std::string_view kEmptyMargin = "      | ";

struct Keyword {
  std::string_view text;
  std::string_view style;
};

constexpr std::array kSeverities = {Keyword{": error:", "1;31"}, Keyword{": warning:", "1;35"},
                                    Keyword{": note:", "1;36"}};

std::string styled(std::string_view text, std::string_view style) {
  return "\033[" + std::string(style) + 'm' + std::string(text) + "\033[m";
}

bool quotes_source(std::string_view line) {
  const size_t bar = line.find_first_not_of(" 0123456789");
  return bar != 0 && bar != std::string_view::npos && line[bar] == '|';
}

// `style` is that of the latest severity, which the underlines below it share.
std::string line_with_colour(const std::string& line, std::string_view& style) {
  if (starts_with(line, kEmptyMargin))
    return std::string(kEmptyMargin) + styled(line.substr(kEmptyMargin.size()), style);
  if (quotes_source(line)) return line;
  if (starts_with(line, kCommandName))
    return styled(kCommandName, kBold) + line.substr(kCommandName.size());
  const Keyword* first = kSeverities.data();
  for (const Keyword& severity : kSeverities)
    if (line.find(severity.text) < line.find(first->text)) first = &severity;
  const size_t at = line.find(first->text);
  if (at == std::string::npos) return line;
  style = first->style;
  return styled(line.substr(0, at + 1), kBold) + ' ' + styled(first->text.substr(2), style) +
         line.substr(at + first->text.size());
}

}  // namespace

bool wants_colour(Colour choice, int descriptor) {
  if (choice != Colour::Auto) return choice == Colour::Always;
  if (!environment_variable("NO_COLOR").empty()) return false;
  if (!environment_variable("FORCE_COLOR").empty())
    return environment_variable("FORCE_COLOR") != "0";
  return isatty(descriptor) != 0 && !environment_variable("TERM").empty() &&
         environment_variable("TERM") != "dumb";
}

std::string with_colour(const std::string& text) {
  Lines all(text);
  std::string_view style = kBold;
  for (Lines::Line& line : all.lines) line.text = line_with_colour(line.text, style);
  return all.bytes();
}

}  // namespace gfunits::driver
