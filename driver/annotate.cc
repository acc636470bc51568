// Directives are added in steps to copies of the files. Each step is checked before the next, and
// the user's files change only at the end, so what is written is known to check clean.
#include <algorithm>
#include <functional>
#include <set>

#include "driver/commands.h"
#include "driver/comment_writer.h"
#include "driver/paths.h"
#include "driver/render.h"
#include "driver/results.h"
#include "plugin/scan/characters.h"

namespace gfunits::driver {
namespace {

using report::Diagnostic;
using report::Origin;
using report::Variable;

constexpr int kMaxSteps = 100;

bool is_mismatch(const Diagnostic& finding) {
  return starts_with(name_of(finding.code), "mismatch") || finding.code == Code::WrongComment;
}

bool is_inconsistency(const Diagnostic& finding) {
  return finding.severity == Severity::Error || is_mismatch(finding);
}

std::string error_mark(const Diagnostic& finding, SourceLines& lines) {
  const std::vector<report::Remark>& labels = finding.labels;
  if (!is_mismatch(finding) || labels.size() != 2) return "! ERROR: " + finding.message;
  return "! ERROR: " + std::string(text_at(labels[0].place, lines)) + " and " +
         std::string(text_at(labels[1].place, lines)) + " are inconsistent because " +
         labels[0].text + " != " + labels[1].text;
}

// Those in its statement, and those that its words quote.
std::set<std::string> names_in(const Diagnostic& finding) {
  std::set<std::string> names;
  const auto add_between = [&](const std::string& text, char mark) {
    for (size_t at = text.find(mark), end = 0; at != std::string::npos; at = end)
      names.insert(text.substr(at + 1, (end = text.find(mark, at + 1)) - at - 1));
  };
  add_between(' ' + finding.statement, ' ');
  add_between(finding.message, '\'');
  for (const report::Remark& note : finding.notes) add_between(note.text, '\'');
  return names;
}

// The names that have a part in one finding.
struct Suspects {
  std::string scope;
  std::set<std::string> names;

  [[nodiscard]] bool include(const Variable& variable) const {
    const std::string owner = variable.scope.substr(variable.scope.rfind(':') + 1);
    return names.count(lower_case(variable.name)) != 0 &&
           (!variable.key.empty() || starts_with(scope + ':', variable.scope + ':') ||
            names.count(owner) != 0);
  }
};

class Annotator {
 public:
  Annotator(const Settings& settings, Outcome& outcome)
      : settings_(settings), outcome_(outcome), tree_(settings, outcome), asked_(tree_, settings) {}

  void run() {
    asked_.tell_troubles(outcome_);
    SourceLines lines(tree_.files);
    for (const Diagnostic& finding : all_findings(asked_))
      outcome_.messages += render(finding, lines);
    admit_files();
    if (settings_.comments) {
      Settings without_comments = settings_;
      without_comments.comments = false;
      without_comments_.emplace(tree_, without_comments);
    }
    for (int step = 0; take_step(); ++step)
      if (step == kMaxSteps) throw Failure("the annotations do not settle; nothing was written");
    for (int file = 0; file < asked_.file_count(); ++file)
      if (admitted_.count(file) == 0) mark_or_refuse(file, lines);
    if (settings_.comments) warn_of_errors_elsewhere();
    for (const SourceFile& file : tree_.files)
      if (file.text != file.saved_text) deliver(file);
  }

 private:
  using VariableId = std::pair<int, std::ptrdiff_t>;
  using Edit = void (Annotator::*)(int file, CommentWriter& writer);

  // The analysis that a build with the plugin would make.
  const Analysis& plain() { return without_comments_ ? *without_comments_ : asked_; }

  [[nodiscard]] std::vector<Diagnostic> inconsistencies(const Analysis& analysis, int file) const {
    std::vector<Diagnostic> found = analysis.findings(file);
    found.erase(std::remove_if(found.begin(), found.end(), std::not_fn(is_inconsistency)),
                found.end());
    return found;
  }

  // Opens the files that are consistent. One can become so through the directives of others.
  bool admit_files() {
    const size_t before = admitted_.size();
    for (int file = 0; file < asked_.file_count(); ++file) {
      if (!asked_.is_sound(file) || !inconsistencies(asked_, file).empty() ||
          !admitted_.insert(file).second)
        continue;
      open_.insert(file);
      for (const Variable& variable : asked_.report(file)->variables)
        if (variable.origin == Origin::Unknown && variable.is_any)
          loose_.insert(id_of(file, variable));
    }
    return admitted_.size() != before;
  }

  void mark_or_refuse(int file, SourceLines& lines) {
    SourceFile& source = tree_.files[file];
    const std::vector<Diagnostic> errors = inconsistencies(asked_, file);
    if (errors.empty()) return;
    outcome_.raise_to(Status::Findings);
    if (!settings_.mark_errors) {
      outcome_.say("not annotating " + source.name +
                   ": its units are inconsistent; --mark-errors marks the places");
      return;
    }
    CommentWriter writer(source.text, *asked_.report(file));
    for (const Diagnostic& error : errors)
      if (error.anchor.above_line != 0) writer.add_comment(error.anchor, error_mark(error, lines));
    source.text = std::move(writer).finish();
  }

  // Whether anything changed.
  bool take_step() {
    if (settings_.comments) {
      if (apply(&Annotator::add_documented)) return true;
      gather_suspects(false);
      if (apply(&Annotator::add_any) || apply(&Annotator::add_exemptions)) return true;
    }
    return withdraw_failures() || add_harmless_inferences() || admit_files();
  }

  // A directive can say more than the code did, as for a variable that is in degC and then in K.
  // Those that a finding names are left out, and the others are tried again.
  bool add_harmless_inferences() {
    const SourceFiles before = tree_.files;
    std::set<VariableId> left_out = tried_;
    if (!apply(&Annotator::add_inferred)) return false;
    gather_suspects(true);
    const size_t count = left_out.size();
    for (const auto& [file, index] : tried_)
      if (asked_.report(file) != nullptr && is_suspect(asked_.report(file)->variables.at(index)))
        left_out.emplace(file, index);
    if (left_out.size() == count) return true;
    tried_ = left_out;
    for (size_t file = 0; file < before.size(); ++file) tree_.files[file].text = before[file].text;
    analyse();
    return true;
  }

  bool apply(Edit edit) {
    bool has_changed = false;
    for (const int file : open_) {
      if (!asked_.is_sound(file) || !plain().is_sound(file)) continue;
      std::string& text = tree_.files[file].text;
      CommentWriter writer(text, *asked_.report(file));
      (this->*edit)(file, writer);
      std::string edited = std::move(writer).finish();
      has_changed |= edited != text;
      text = std::move(edited);
    }
    if (has_changed) analyse();
    return has_changed;
  }

  void analyse() {
    asked_.update();
    if (without_comments_) without_comments_->update();
  }

  // Directives do not change the order of a file's variables.
  [[nodiscard]] VariableId id_of(int file, const Variable& variable) const {
    return {file, &variable - asked_.report(file)->variables.data()};
  }

  // Each variable is tried once, so that a directive without effect cannot be added for ever.
  void state(int file, const Variable& variable, CommentWriter& writer) {
    if (variable.anchor.above_line != 0 && tried_.insert(id_of(file, variable)).second)
      writer.add_directive(variable);
  }

  void add_documented(int file, CommentWriter& writer) {
    for (const Variable& variable : asked_.report(file)->variables)
      if (variable.origin == Origin::Comment) state(file, variable, writer);
  }

  // The result is to be clean with the option `comments` too, which reads undocumented constants
  // in its own way.
  std::vector<Diagnostic> objections(int file) {
    std::vector<Diagnostic> all = inconsistencies(plain(), file);
    return all.empty() && open_.count(file) != 0 ? inconsistencies(asked_, file) : all;
  }

  void gather_suspects(bool in_open_files_only) {
    suspects_.clear();
    for (int file = 0; file < asked_.file_count(); ++file)
      if (!in_open_files_only || open_.count(file) != 0)
        for (const Diagnostic& finding : objections(file))
          suspects_.push_back({finding.scope, names_in(finding)});
  }

  [[nodiscard]] bool is_suspect(const Variable& variable) const {
    return std::any_of(suspects_.begin(), suspects_.end(),
                       [&](const Suspects& suspects) { return suspects.include(variable); });
  }

  // For what the lenient rules let fit many units, but only where the plain ones object.
  void add_any(int file, CommentWriter& writer) {
    for (const Variable& variable : asked_.report(file)->variables)
      if (variable.is_any && loose_.count(id_of(file, variable)) != 0 && is_suspect(variable))
        state(file, variable, writer);
  }

  // For statements that pass only under the lenient rules. A later one may be a mere consequence,
  // but exempting it too costs less than another analysis for each.
  void add_exemptions(int file, CommentWriter& writer) {
    for (const Diagnostic& finding : objections(file))
      if (finding.anchor.above_line != 0) writer.add_comment(finding.anchor, "!= unchecked");
  }

  // The lenient rules and the plain ones must agree on a unit.
  void add_inferred(int file, CommentWriter& writer) {
    writer.drop_needless_ones();
    const std::vector<Variable>& variables = asked_.report(file)->variables;
    const std::vector<Variable>& plainly = plain().report(file)->variables;
    for (size_t i = 0; i < std::min(variables.size(), plainly.size()); ++i) {
      const bool is_wanted = variables[i].origin == Origin::Inferred ||
                             (variables[i].origin == Origin::Polymorphic && settings_.polymorphic);
      if (is_wanted && variables[i].directive_unit == plainly[i].directive_unit)
        state(file, variables[i], writer);
    }
  }

  // Restores each file that does not check clean. If those were unchanged, others are to blame.
  bool withdraw_failures() {
    std::vector<int> failing;
    for (const int file : open_)
      if (!plain().is_sound(file) || !inconsistencies(plain(), file).empty())
        failing.push_back(file);
    if (failing.empty()) return false;
    SourceLines lines(tree_.files);
    for (const int file : failing)
      for (const Diagnostic& finding : inconsistencies(plain(), file))
        outcome_.messages += "gfunits: with the new directives:\n" + render(finding, lines);
    const auto is_changed = [&](int file) {
      return tree_.files[file].text != tree_.files[file].saved_text;
    };
    if (std::none_of(failing.begin(), failing.end(), is_changed))
      failing = std::vector<int>(open_.begin(), open_.end());
    for (const int file : failing) {
      if (is_changed(file)) {
        outcome_.say("not annotating " + tree_.files[file].name +
                     ": the result would not check clean");
        outcome_.raise_to(Status::Failed);
      }
      tree_.files[file].text = tree_.files[file].saved_text;
      open_.erase(file);
    }
    analyse();
    return true;
  }

  // A file that was left alone now meets directives where it met comments.
  void warn_of_errors_elsewhere() {
    for (int file = 0; file < asked_.file_count(); ++file) {
      const size_t count = inconsistencies(plain(), file).size();
      if (count != 0)
        outcome_.say("without --comments, " + tree_.files[file].name + " will have " +
                     counted(count, "finding"));
    }
  }

  void deliver(const SourceFile& file) {
    try {
      if (load_file(file.name) != file.saved_text)
        throw Failure("not annotating " + file.name + ": it has changed meanwhile");
      if (settings_.in_place) {
        save_file(file.name, file.text);
        outcome_.say("annotated " + file.name);
      } else {
        outcome_.output += difference(file);
      }
    } catch (const Failure& failure) {
      if (tree_.workspace.is_interrupted()) throw;
      outcome_.say(failure.what());
      outcome_.raise_to(Status::Failed);
    }
  }

  std::string difference(const SourceFile& file) {
    const std::string copy = tree_.workspace.new_path();
    save_file(copy, file.text);
    // A tab tells `patch` where a name with blanks ends.
    const std::string label =
        "--label=" + file.name + (file.name.find(' ') == std::string::npos ? "" : "\t");
    const Finished diff =
        tree_.workspace.run({{"diff", "-au", label, label, file.path, copy}, "", ""});
    if (diff.status != 1) throw Failure("cannot compare " + file.name + ": " + diff.errors);
    return diff.output;
  }

  const Settings& settings_;
  Outcome& outcome_;
  Tree tree_;
  Analysis asked_;  // With the user's options.
  std::optional<Analysis> without_comments_;
  std::set<int> admitted_;
  std::set<int> open_;  // Those of them that may still be changed.
  std::set<VariableId> tried_;
  std::set<VariableId> loose_;  // Those that fitted many units before their file was changed.
  std::vector<Suspects> suspects_;
};

}  // namespace

Outcome run_annotate(const Settings& settings) {
  Outcome outcome;
  Annotator(settings, outcome).run();
  return outcome;
}

}  // namespace gfunits::driver
