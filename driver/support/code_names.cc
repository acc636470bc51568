#include "driver/support/code_names.h"

#include "driver/settings.h"
#include "driver/support/user_text.h"
#include "plugin/model/finding.h"
#include "plugin/model/nearest_name.h"
#include "plugin/scan/characters.h"

namespace gfunits::driver {

Code parse_code(const std::string& text) {
  std::string name = lower_case(trim(text));
  if (starts_with(name, "[") && name.back() == ']') name = name.substr(1, name.size() - 2);
  if (starts_with(name, "units:")) name.erase(0, name.find(':') + 1);
  // The only capital in any code is the C before the number of a constraint.
  if (starts_with(name, "c") && is_digit(byte_at(name, 1))) name.front() = 'C';
  if (const std::optional<Code> code = find_code(name)) return *code;
  throw Failure("unknown code " + quoted(std::string_view(text)) + "; did you mean " +
                quoted(gfunits::nearest(name, kCodes, &CodeEntry::name).name) + "?");
}

}  // namespace gfunits::driver
