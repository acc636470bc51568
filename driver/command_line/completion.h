// The scripts with which shells complete a gfunits command.
#pragma once

#include <optional>
#include <string>
#include <vector>

namespace gfunits::driver {

struct Operand {
  bool is_path = false;
  std::vector<std::string> choices;
};

struct OptionSyntax {
  std::string name;  // With its dashes.
  std::string purpose;
  std::optional<Operand> operand;
};

struct CommandSyntax {
  std::string name;
  std::string purpose;
  std::vector<OptionSyntax> options;
  Operand operand;
};

// `shell` is bash, zsh or fish.
std::string completion_script(const std::string& shell, const std::vector<CommandSyntax>& commands);

}  // namespace gfunits::driver
