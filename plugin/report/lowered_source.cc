#include "plugin/report/lowered_source.h"

#include <algorithm>

#include "plugin/report/locator.h"
#include "plugin/scan/statement_parts.h"

namespace gfunits::report {
namespace {

bool needs_library(const PlannedStatement& planned) {
  if (planned.format_has_names) return true;
  if (planned.units == UnitsSpecifier::No) return false;
  if (planned.units != UnitsSpecifier::Absent && planned.units != UnitsSpecifier::Yes) return true;
  return !planned.members.empty() ||
         std::any_of(planned.items.begin(), planned.items.end(),
                     [](const PlannedItem& item) { return first_with_unit(item) != nullptr; });
}

// A UNITS= with a constant value, and one comma beside it.
std::optional<Span> units_specifier(const std::vector<Token>& tokens) {
  for (size_t at = 1; at + 4 <= tokens.size(); ++at) {
    if (!tokens[at].is("units") || !tokens[at + 1].is("=") ||
        tokens[at + 2].kind != Token::Kind::String)
      continue;
    if (tokens[at - 1].is(",")) return Span{tokens[at - 1].span.begin, tokens[at + 2].span.end};
    if (tokens[at + 3].is(",")) return Span{tokens[at].span.begin, tokens[at + 3].span.end};
  }
  return std::nullopt;
}

std::string on_separate_lines(std::string statements) {
  if (statements.find_first_of("'\"") == std::string::npos)
    std::replace(statements.begin(), statements.end(), ';', '\n');
  return statements;
}

class Lowerer {
 public:
  Lowerer(const Analysed& file, Report& report)
      : file_(file), locator_(file.source, file.scanned, file.program), report_(report) {}

  void replace(const Edit& edit) {
    if (!is_as_written(edit.span.begin) || !is_as_written(edit.span.end))
      return refuse(edit.span, "cannot lower native syntax that follows a macro on its line");
    report_.replacements.push_back({place(edit.span), on_separate_lines(edit.text)});
    const std::vector<Comment>& comments = file_.scanned.comments;
    auto comment = std::partition_point(comments.begin(), comments.end(), [&](const Comment& one) {
      return one.span.begin < edit.span.begin;
    });
    for (; comment != comments.end() && comment->span.begin < edit.span.end; ++comment)
      report_.added_comments.push_back({place(edit.span), std::string(comment->written)});
  }

  void add_directive(const StandardForm::Directive& directive) {
    const ScannedStatement& statement = file_.scanned.statements[directive.statement];
    if (statement.starts_line)
      report_.added_comments.push_back({place(statement.span), directive.text});
    else
      report_.replacements.push_back(
          {place({statement.span.begin, statement.span.begin}), '\n' + directive.text + '\n'});
  }

  void lower_io(const PlannedStatement& planned) {
    const ScannedStatement& statement = file_.scanned.statements[planned.statement];
    const std::optional<Span> specifier = units_specifier(statement.tokens);
    if (needs_library(planned) || (planned.units != UnitsSpecifier::Absent && !specifier))
      refuse(statement.span, "cannot lower this statement: it needs the unit I/O of libgfunits");
    else if (planned.units != UnitsSpecifier::Absent)
      replace({*specifier, ""});
  }

  void note_use(const ScannedStatement& use, const StandardForm& form) {
    const Token* name = read_use_statement(use).module;
    if (name->is("gfunits"))
      refuse(use.span, "cannot lower this statement: the module gfunits needs libgfunits");
    if (std::count(form.shipped_modules.begin(), form.shipped_modules.end(), name->text) != 0)
      report_.shipped_uses.push_back({place(use.span), std::string(name->text)});
  }

 private:
  [[nodiscard]] Place place(Span span) const { return locator_.place(span, Numbering::Written); }

  // Whether the preprocessor left the line alone up to there.
  [[nodiscard]] bool is_as_written(Position position) const {
    const SourceLine& line = file_.source.lines[position.line];
    if (line.is_rewritten) return false;
    return line.original.empty() || line.original.find('\t') != std::string::npos ||
           line.original.compare(0, position.column, line.text, 0, position.column) == 0;
  }

  void refuse(Span where, const char* reason) {
    report_.refusals.push_back(locator_.diagnostic({Code::NotLowerable, where, reason}));
  }

  const Analysed& file_;
  Locator locator_;
  Report& report_;
};

}  // namespace

void add_standard_form(const Analysed& file, const StandardForm& form, const IoPlan& plan,
                       Report& report) {
  Lowerer lowerer(file, report);
  for (const ScannedStatement& statement : file.scanned.statements)
    if (statement.keyword == "use") lowerer.note_use(statement, form);
  for (const StandardForm::Directive& directive : form.directives) lowerer.add_directive(directive);
  for (const Edit& edit : form.edits) lowerer.replace(edit);
  for (const PlannedStatement& planned : plan) lowerer.lower_io(planned);
}

}  // namespace gfunits::report
