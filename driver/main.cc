// Reads the command line, runs one subcommand and prints its outcome.
#include <sched.h>

#include <CLI/CLI.hpp>
#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <cstring>

#include "driver/commands/commands.h"
#include "driver/support/paths.h"
#include "driver/support/user_text.h"
#include "driver/tree/flags.h"
#include "unitcore/version.h"

namespace gfunits::driver {
namespace {

int usable_cores() {
  cpu_set_t cores;
  return sched_getaffinity(0, sizeof cores, &cores) == 0 ? CPU_COUNT(&cores) : 1;
}

class CommandLine {
 public:
  CommandLine() {
    settings_.jobs = usable_cores();
    app_.set_version_flag("--version", std::string("gfunits ") + kVersion);
    app_.require_subcommand(0, 1);
    app_.footer("Exit status: 0 clean, 1 findings, 2 could not do the job.");
    add_check();
    add_format(add_tree_command("infer", "List every variable's unit and procedure's signature",
                                run_infer),
               false);
    add_suggest();
    add_annotate();
    add_tree_command("lower", "Rewrite native syntax as standard Fortran with directives",
                     run_lower)
        ->add_option("-o,--output", settings_.output_folder, "The folder to write to")
        ->type_name("DIR")
        ->required();
    add_explain();
    add_catalogue_commands();
  }

  Outcome run(std::vector<std::string> words) {
    prepare(words);
    std::reverse(words.begin(), words.end());
    try {
      app_.parse(words);
    } catch (const CLI::Success& request) {
      std::ostringstream text;
      app_.exit(request, text, text);
      return {Status::Clean, text.str(), ""};
    } catch (const CLI::ParseError& error) {
      throw Failure(error.what() + std::string("\nTry 'gfunits --help'."));
    }
    if (app_.get_subcommands().empty()) return {Status::Failed, "", app_.help()};
    return outcome_;
  }

 private:
  // Splits off gfortran's flags, and rewrites file names and numbers that look like options.
  void prepare(std::vector<std::string>& words) {
    if (words.empty() || words.front() == "units" || words.front() == "explain") return;
    if (words.front() == "convert") {
      if (words.size() > 1 && starts_with(words[1], "-.")) words[1].insert(1, "0");
      return;
    }
    const auto dashes = std::find(words.begin(), words.end(), "--");
    const std::vector<std::string> rest(dashes == words.end() ? dashes : dashes + 1, words.end());
    words.erase(dashes, words.end());
    for (const std::string& word : rest) {
      const bool is_source = has_fortran_suffix(word) && is_file(word) &&
                             (settings_.flags.empty() || settings_.flags.back() != "-include");
      (is_source ? words : settings_.flags).push_back(word);
    }
    for (std::string& word : words)
      if (starts_with(word, "-") && !is_option(word) && (is_file(word) || is_folder(word)))
        word.insert(0, "./");
  }

  bool is_option(const std::string& word) {
    return !app_.get_subcommands([&](CLI::App* command) {
                  return command->get_option_no_throw(word) != nullptr;
                })
                .empty();
  }

  // Adds a subcommand that analyses source files, with the options that all of those share.
  CLI::App* add_tree_command(const char* name, const char* purpose,
                             Outcome (*run)(const Settings&)) {
    CLI::App* command = app_.add_subcommand(name, purpose);
    command->add_option("PATH", settings_.paths, "Files, folders, or a compile_commands.json")
        ->type_name("")
        ->required();
    command->add_flag("--comments", settings_.comments, "Read units from documentation comments");
    command->add_option("--rules", settings_.rules, "Which rules apply")
        ->check(CLI::IsMember({"auto", "strict", "infer"}));
    command->add_flag("--pedantic", settings_.pedantic, "Reject extensions to native syntax");
    add_list(command, "--ignore", "CODE,...", "Show no warnings with these codes",
             [this](const std::string& code) { settings_.ignored.insert(parse_code(code)); });
    add_list(command, "--no-allowance", "NAME,...", "Turn these allowances of --comments off",
             [this](const std::string& name) { settings_.disabled_allowances.push_back(name); });
    command->add_option("-j,--jobs", settings_.jobs, "How many files to analyse at once")
        ->check(CLI::Range(1, 4096));
    command->add_option("--fc", settings_.compiler, "The gfortran to run");
    command->add_option("--plugin", settings_.plugin, "The path of units.so");
    command->footer("Flags after -- go to gfortran.");
    command->callback([this, run] { outcome_ = run(settings_); });
    return command;
  }

  // Adds an option that may be repeated, and whose value is a list with commas.
  static void add_list(CLI::App* command, const char* name, const char* form, const char* purpose,
                       const std::function<void(std::string)>& take_item) {
    command->add_option(name)
        ->description(purpose)
        ->type_name(form)
        ->delimiter(',')
        ->take_all()
        ->each(take_item);
  }

  void add_format(CLI::App* command, bool with_sarif) {
    std::vector<std::string> names = {"text", "json"};
    if (with_sarif) names.emplace_back("sarif");
    const auto choose = [this](const std::string& name) {
      settings_.format = name == "text"   ? Format::Text
                         : name == "json" ? Format::Json
                                          : Format::Sarif;
    };
    command->add_option_function<std::string>("--format", choose, "The form of the output")
        ->check(CLI::IsMember(names));
  }

  void add_check() {
    CLI::App* command =
        add_tree_command("check", "Report what disagrees, across files too", run_check);
    add_format(command, true);
    CLI::Option* baseline =
        command
            ->add_option("--baseline", settings_.baseline, "Leave out the findings that it lists")
            ->type_name("FILE");
    command
        ->add_flag("--update-baseline", settings_.update_baseline, "Write today's findings to it")
        ->needs(baseline);
    command->add_flag("--list-unchecked", settings_.list_unchecked,
                      "List all that went unchecked, and why");
  }

  void add_suggest() {
    CLI::App* command = add_tree_command(
        "suggest", "Name the fewest variables whose units would fix the rest", run_suggest);
    add_format(command, false);
    command->add_flag("--polymorphic", settings_.polymorphic, "Count polymorphic units as unknown");
  }

  void add_annotate() {
    CLI::App* command =
        add_tree_command("annotate", "Write inferred units into the source", run_annotate);
    command->add_flag("-i,--in-place", settings_.in_place, "Change the files, and print no diff");
    command->add_flag("--mark-errors", settings_.mark_errors, "Put a comment above each mismatch");
    command->add_flag("--polymorphic", settings_.polymorphic,
                      "Write unit variables such as 'a too");
  }

  void add_explain() {
    CLI::App* command =
        app_.add_subcommand("explain", "Explain the code of a finding, or list all");
    CLI::Option* code = command->add_option("CODE", code_, "Such as mismatch")->type_name("");
    command->add_flag("--markdown", as_markdown_, "Explain every code, as a page")->excludes(code);
    command->callback([this, code] {
      outcome_ = code->empty() ? run_list_codes(as_markdown_) : run_explain(parse_code(code_));
    });
  }

  void add_catalogue_commands() {
    CLI::App* convert = app_.add_subcommand("convert", "Convert a value: convert 36 km/h m/s");
    convert->add_option("VALUE", value_)->type_name("")->required();
    convert->add_option("FROM", unit_)->type_name("")->required();
    convert->add_option("TO", target_)->type_name("")->required();
    convert->add_option("--calendar", calendar_, "The CF calendar of dates")->type_name("NAME");
    convert->callback([this] { outcome_ = run_convert(value_, unit_, target_, calendar_); });

    CLI::App* units = app_.add_subcommand("units", "List the catalogue, or explain a unit");
    CLI::Option* name = units->add_option("NAME", unit_, "A name or an expression")->type_name("");
    units->add_flag("--markdown", as_markdown_, "List every spelling, in tables")->excludes(name);
    units->callback([this, name] {
      outcome_ = name->empty() ? run_list_units(as_markdown_) : run_describe_unit(unit_);
    });
  }

  CLI::App app_{"Units of measure for a tree of Fortran sources.", "gfunits"};
  Settings settings_;
  std::string code_;
  std::string value_;
  std::string unit_;
  std::string target_;
  std::string calendar_;
  bool as_markdown_ = false;
  Outcome outcome_;
};

bool print(const std::string& text, std::FILE* stream) {
  return std::fwrite(text.data(), 1, text.size(), stream) == text.size() &&
         std::fflush(stream) == 0;
}

}  // namespace
}  // namespace gfunits::driver

int main(int count, char** words) {
  namespace driver = gfunits::driver;
  try {
    const driver::Outcome outcome = driver::CommandLine().run({words + 1, words + count});
    driver::print(outcome.messages, stderr);
    if (!driver::print(outcome.output, stdout))
      throw driver::Failure(std::string("cannot write the output: ") + std::strerror(errno));
    return static_cast<int>(outcome.status);
  } catch (const std::exception& error) {
    std::fprintf(stderr, "gfunits: %s\n", error.what());
    return static_cast<int>(driver::Status::Failed);
  }
}
