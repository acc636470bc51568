#include "plugin/analysis/option_parser.h"

#include <array>

#include "plugin/model/nearest_name.h"
#include "plugin/model/word_lists.h"

namespace gfunits {
namespace {

struct OptionSpelling {
  std::string_view key;
  std::string_view value;  // As the help shows it; empty for a switch.
  std::string_view purpose;
  bool Options::*flag = nullptr;
  std::string Options::*text = nullptr;
};

constexpr std::array kSpellings = {
    OptionSpelling{"rules", "auto|strict|infer",
                   "Strict rules where there is native syntax (auto), everywhere, or nowhere."},
    OptionSpelling{"pedantic", "", "Reject the extensions to N2113.", &Options::pedantic},
    OptionSpelling{"warn", "", "Report mismatches as warnings, and go on compiling.",
                   &Options::warn},
    OptionSpelling{"comments", "", "Read units from documentation comments.", &Options::comments},
    OptionSpelling{"all", "", "Also analyse files that have no units.", &Options::all},
    OptionSpelling{"show", "", "Print the unit of each variable and function result.",
                   &Options::show},
    OptionSpelling{"ignore", "CODE,...", "Give no warnings with these codes."},
    OptionSpelling{"no-allowance", "NAME,...",
                   "With comments: report what these allowances let pass; 'all' names every one."},
    OptionSpelling{"file", "FILE", "Read units from this units file too; it may be repeated."},
    OptionSpelling{"report", "FILE", "For the gfunits command: write the results there.", nullptr,
                   &Options::report},
    OptionSpelling{"help", "", "Print this list.", &Options::help},
    OptionSpelling{"version", "", "Print the plugin's version.", &Options::version},
};

std::string spelled(std::string_view prefix, std::string_view key, std::string_view value = "") {
  return std::string(prefix).append(key).append(value.empty() ? "" : "=").append(value);
}

std::optional<RuleChoice> rule_choice(std::string_view word) {
  if (word == "auto") return RuleChoice::Auto;
  if (word == "strict") return RuleChoice::Strict;
  if (word == "infer") return RuleChoice::Infer;
  return std::nullopt;
}

const OptionSpelling& nearest_option(std::string_view key) {
  // The values of `rules` are easily taken for options.
  if (rule_choice(key)) return kSpellings.front();
  return nearest(key, kSpellings, &OptionSpelling::key);
}

std::optional<std::string> ignore_codes(std::string_view list, const std::string& option,
                                        Options& options) {
  for (const std::string_view name : split(list, ',')) {
    const std::optional<Code> code = find_code(name);
    if (!code) {
      return "unknown code " + quoted(name) + " in " + option + "; did you mean " +
             quoted(nearest(name, kCodes, &CodeEntry::name).name) + "?";
    }
    options.ignored.insert(*code);
  }
  return std::nullopt;
}

std::optional<std::string> disable_allowances(std::string_view list, const std::string& option,
                                              Options& options) {
  for (const std::string_view name : split(list, ',')) {
    const AllowanceEntry& entry = nearest(name, kAllowances, &AllowanceEntry::name);
    if (name == "all") {
      options.disabled_allowances.set();
    } else if (name == entry.name) {
      options.disabled_allowances.set(&entry - kAllowances.data());
    } else {
      const bool means_all = edit_distance(name, "all") < 2;
      return "unknown allowance " + quoted(name) + " in " + option + "; did you mean " +
             quoted(means_all ? "all" : entry.name) + "?";
    }
  }
  return std::nullopt;
}

}  // namespace

std::optional<std::string> apply_option(std::string_view prefix, std::string_view key,
                                        std::optional<std::string_view> value, Options& options) {
  const OptionSpelling& option = nearest_option(key);
  const std::string given = "'" + spelled(prefix, key) + "'";
  if (option.key != key) {
    return "unknown option " + given + "; did you mean '" +
           spelled(prefix, option.key, rule_choice(key) ? key : option.value) + "'?";
  }
  if (option.flag != nullptr) {
    if (value) return "the option " + given + " takes no value";
    options.*option.flag = true;
    return std::nullopt;
  }
  if (!value || value->empty()) {
    return "the option " + given + " needs a value: '" + spelled(prefix, key, option.value) + "'";
  }
  if (option.text != nullptr) {
    options.*option.text = *value;
    return std::nullopt;
  }
  if (key == "file") {
    options.units_files.emplace_back(*value);
    return std::nullopt;
  }
  if (key == "ignore") return ignore_codes(*value, given, options);
  if (key == "no-allowance") return disable_allowances(*value, given, options);
  const std::optional<RuleChoice> rules = rule_choice(*value);
  if (!rules) {
    return "unknown value '" + std::string(*value) + "' of " + given +
           "; the values are 'auto', 'strict' and 'infer'";
  }
  options.rules = *rules;
  return std::nullopt;
}

std::string describe_options(std::string_view prefix) {
  std::string text;
  for (const OptionSpelling& option : kSpellings) {
    text.append("  ").append(spelled(prefix, option.key, option.value));
    text.append("\n      ").append(option.purpose).append("\n");
  }
  return text;
}

}  // namespace gfunits
