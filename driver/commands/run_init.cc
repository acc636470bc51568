// `gfunits init`: writes a gfunits.toml from the command line and from what the analysis guessed.
#include <algorithm>

#include "driver/commands/commands.h"
#include "driver/project/flag_groups.h"
#include "driver/project/settings_file.h"
#include "driver/support/paths.h"
#include "driver/tree/tree_analysis.h"

namespace gfunits::driver {
namespace {

using Words = std::vector<std::string>;

std::string toml_string(const std::string& text) {
  constexpr std::string_view kHex = "0123456789ABCDEF";
  std::string result = "\"";
  for (const char c : text) {
    const auto byte = static_cast<unsigned char>(c);
    if (c == '"' || c == '\\') result += '\\';
    if (byte < ' ' || byte == 0x7F)
      result += {'\\', 'u', '0', '0', kHex[byte / 16], kHex[byte % 16]};
    else
      result += c;
  }
  return result + '"';
}

std::string toml_list(Words items) {
  constexpr size_t kLongestLine = 72;
  std::transform(items.begin(), items.end(), items.begin(), toml_string);
  const std::string line = join(items, ", ");
  return line.size() <= kLongestLine ? '[' + line + ']' : "[\n  " + join(items, ",\n  ") + ",\n]";
}

// An empty list gives way to an example, as a comment.
std::string list_setting(const std::string& key, const Words& items, const char* example) {
  return items.empty() ? "# " + key + " = " + toml_list({example}) + '\n'
                       : key + " = " + toml_list(items) + '\n';
}

bool documents_units(const Analysis& analysis) {
  for (int file = 0; file < analysis.file_count(); ++file) {
    if (analysis.report(file) == nullptr) continue;
    for (const report::Variable& variable : analysis.report(file)->variables)
      if (variable.origin == report::Origin::Comment) return true;
  }
  return false;
}

std::string sources_section(const Settings& settings) {
  Words paths;
  for (const std::string& path : settings.paths)
    paths.push_back(starts_with(path, "/") ? display_path(path) : relative_to(path, "."));
  Words excluded;
  for (const PathPattern& pattern : settings.excluded) excluded.push_back(pattern.text());
  return "\n# Files, folders, or a compile_commands.json. What git ignores is skipped anyway.\n"
         "paths = " +
         toml_list(paths) + '\n' + list_setting("exclude", excluded, "old/");
}

std::string checking_section(const Settings& settings, bool reads_comments) {
  Words codes;
  for (const Code code : settings.ignored) codes.emplace_back(name_of(code));
  std::string text = "\n# Read units from documentation comments, such as `! depth [m]`.\n";
  text += reads_comments ? "comments = true\n" : "# comments = true\n";
  if (!settings.disabled_allowances.empty())
    text += "no-allowance = " + toml_list(settings.disabled_allowances) + '\n';
  if (settings.rules != "auto") text += "rules = " + toml_string(settings.rules) + '\n';
  if (settings.pedantic) text += "pedantic = true\n";
  if (settings.is_exact) text += "exact = true\n";
  return text + "\n# Warnings to hide. `gfunits explain` lists the codes.\n" +
         list_setting("ignore", codes, "directive-syntax") +
         "\n# Findings to live with. `gfunits check --update-baseline` writes the file.\n"
         "# baseline = \"gfunits-baseline.json\"\n";
}

std::string flags_section(const Settings& settings, const SourceFiles& files) {
  const std::string& folder = settings.project.folder;
  const FlagGroups groups = group_guessed_flags(files, folder);
  Flags common = flags_to_write(portable_flags(settings.flags, "."), folder);
  common.insert(common.begin(), groups.common.begin(), groups.common.end());
  const bool has_guesses = !groups.common.empty() || !groups.by_pattern.empty();
  std::string text = "\n# For gfortran.";
  if (has_guesses) text += " Some were guessed, so compare them with those of your build.";
  text += '\n' + list_setting("flags", common, "-DMPI");
  if (!groups.by_pattern.empty()) text += "\n[per-path-flags]\n";
  for (const auto& [pattern, flags] : groups.by_pattern)
    text += toml_string(pattern) + " = " + toml_list(flags) + '\n';
  return text;
}

void refuse_to_overwrite() {
  if (is_present(kSettingsFileName))
    throw Failure(std::string("there is a ") + kSettingsFileName +
                  " already; remove it to start anew");
}

}  // namespace

Settings settings_for_init() {
  Settings settings;
  settings.project.folder = resolve(".");
  settings.paths = {"."};
  settings.comments = true;  // To learn whether they hold any unit.
  return settings;
}

Outcome run_init(const Settings& settings) {
  refuse_to_overwrite();
  Outcome outcome;
  Tree tree(settings, outcome);
  const Analysis analysis(tree, settings);
  const std::string text =
      "# Settings of gfunits. Paths are relative to this file.\n" + sources_section(settings) +
      checking_section(settings, documents_units(analysis)) + flags_section(settings, tree.files);
  parse_settings_file(text, kSettingsFileName);  // Nothing is written that cannot be read.
  const std::string outer = find_upwards(kSettingsFileName, resolve("."));
  refuse_to_overwrite();
  save_file(kSettingsFileName, text);
  outcome.say(std::string("wrote ") + kSettingsFileName + "; now run 'gfunits check'");
  if (!outer.empty())
    outcome.say("in this folder it replaces " + resolve(kSettingsFileName, outer));
  if (const size_t count = analysis.failures().size())
    outcome.say(counted(count, "file") + " could not be checked, and that command says why");
  return outcome;
}

}  // namespace gfunits::driver
