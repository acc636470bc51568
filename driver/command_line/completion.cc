#include "driver/command_line/completion.h"

#include "driver/support/user_text.h"

namespace gfunits::driver {
namespace {

using Commands = std::vector<CommandSyntax>;

// All three shells read this alike, as the texts hold no backslash.
std::string in_quotes(const std::string& text) {
  return "'" + replace_all(text, "'", "'\\''") + "'";
}

// Bash splits --format=json into three words. Where a function offers nothing, `-o default` makes
// it offer files.
constexpr const char* kBashScript = R"bash(_gfunits() {
  local word=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]} choices=
  if [[ $word = = ]]; then
    word=
  elif [[ $previous = = ]]; then
    previous=${COMP_WORDS[COMP_CWORD - 2]}
  fi
  case "${COMP_WORDS[1]} $previous $word" in
@CASES@  esac
  ((COMP_CWORD > 1)) || choices='@COMMANDS@--help --version'
  mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
}
complete -o default -F _gfunits gfunits
)bash";

std::string bash_script(const Commands& commands) {
  std::string names;
  std::string cases;
  const auto add_case = [&](const std::string& pattern, const std::vector<std::string>& choices) {
    cases += "    " + pattern + ") choices=" + in_quotes(join(choices, " ")) + " ;;\n";
  };
  for (const CommandSyntax& command : commands) {
    names += command.name + ' ';
    std::vector<std::string> options;
    for (const OptionSyntax& option : command.options) {
      options.push_back(option.name);
      if (option.operand)
        add_case(in_quotes(command.name + ' ' + option.name + ' ') + '*', option.operand->choices);
    }
    add_case(in_quotes(command.name + ' ') + "*' -'*", options);
    add_case(in_quotes(command.name + ' ') + '*', command.operand.choices);
  }
  return replace_all(replace_all(kBashScript, "@CASES@", cases), "@COMMANDS@", names);
}

constexpr const char* kZshScript = R"zsh(#compdef gfunits
_gfunits() {
  local -a commands=(
@COMMANDS@  )
  if ((CURRENT == 2)); then
    _describe command commands
    return
  fi
  shift words
  ((CURRENT--))
  case $words[1] in
@CASES@  esac
}
if [[ $funcstack[1] = _gfunits ]]; then _gfunits "$@"; else compdef _gfunits gfunits; fi
)zsh";

std::string zsh_action(const Operand& operand) {
  if (operand.is_path) return ":path:_files";
  return operand.choices.empty() ? ":value: " : ":value:(" + join(operand.choices, " ") + ')';
}

std::string zsh_script(const Commands& commands) {
  std::string names;
  std::string cases;
  for (const CommandSyntax& command : commands) {
    names += "    " + in_quotes(command.name + ':' + command.purpose) + '\n';
    cases += "    " + command.name + ") _arguments -S";
    for (const OptionSyntax& option : command.options) {
      const char* link = !option.operand ? "" : starts_with(option.name, "--") ? "=" : "+";
      cases += " \\\n      " + in_quotes('*' + option.name + link + '[' + option.purpose + ']' +
                                         (option.operand ? zsh_action(*option.operand) : ""));
    }
    cases += " \\\n      " + in_quotes('*' + zsh_action(command.operand)) + " ;;\n";
  }
  return replace_all(replace_all(kZshScript, "@CASES@", cases), "@COMMANDS@", names);
}

std::string fish_action(const Operand& operand) {
  if (operand.is_path) return " -F";
  return operand.choices.empty() ? " -f" : " -f -a " + in_quotes(join(operand.choices, " "));
}

std::string fish_script(const Commands& commands) {
  std::string script;
  for (const CommandSyntax& command : commands) {
    script += "complete -c gfunits -n __fish_use_subcommand -f -a " + command.name + " -d " +
              in_quotes(command.purpose) + '\n';
    const std::string start =
        "complete -c gfunits -n '__fish_seen_subcommand_from " + command.name + "'";
    script += start + fish_action(command.operand) + '\n';
    for (const OptionSyntax& option : command.options) {
      script += start + (starts_with(option.name, "--") ? " -l " + option.name.substr(2)
                                                        : " -s " + option.name.substr(1));
      if (option.operand) script += " -r" + fish_action(*option.operand);
      script += " -d " + in_quotes(option.purpose) + '\n';
    }
  }
  return script;
}

}  // namespace

std::string completion_script(const std::string& shell, const Commands& commands) {
  if (shell == "bash") return bash_script(commands);
  return shell == "zsh" ? zsh_script(commands) : fish_script(commands);
}

}  // namespace gfunits::driver
