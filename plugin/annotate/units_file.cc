#include "plugin/annotate/units_file.h"

#include <algorithm>

#include "plugin/annotate/comment_parts.h"
#include "plugin/annotate/comments/word_search.h"
#include "plugin/annotate/directive_syntax.h"
#include "plugin/model/word_lists.h"
#include "plugin/scan/near_miss.h"

namespace gfunits {
namespace {

using Names = UnitsFile::Names;
using Section = UnitsFile::Section;

// The rest of a line that is no directive, in lower case.
class Phrase {
 public:
  explicit Phrase(std::string_view text) : rest_(trim(text)) {}

  [[nodiscard]] bool empty() const { return rest_.empty(); }

  bool take(std::string_view symbol) {
    return rest_.substr(0, symbol.size()) == symbol && !pass(symbol.size()).empty();
  }

  std::string take_name() { return std::string(pass(skip_while(rest_, 0, is_name_character))); }

  // Empty if a name is lacking.
  Names take_names() {
    Names names;
    do {
      if (names.emplace_back(take_name()).empty()) return {};
    } while (take(","));
    return names;
  }

 private:
  std::string_view pass(size_t length) {
    const std::string_view passed = rest_.substr(0, length);
    rest_ = trim(rest_.substr(length));
    return passed;
  }

  std::string_view rest_;
};

class Reader {
 public:
  UnitsFile read(std::string_view text, int line) && {
    if (contains(text, std::string_view("\0", 1))) {
      where_ = {{line, 0}, {line, 0}};
      fail("it is not text in UTF-8; save it as that");
      return std::move(file_);
    }
    for (const std::string_view written : split(text, '\n')) read_line(written, line++);
    if (!continued_.empty()) fail("the last line ends with '&'");
    return std::move(file_);
  }

 private:
  void read_line(std::string_view written, int line) {
    const std::string plain = plain_text(written);
    const size_t start = skip_blanks(plain, 0);
    const std::string text(trim(plain));
    const Position begin = {line, static_cast<int>(written_offset(written, start))};
    if (text.empty()) return;
    if (continued_.empty()) where_ = {begin, {line, static_cast<int>(trim_end(written).size())}};
    if (text.front() == '!') return read_directive(text, begin);
    if (continued_.empty() && Phrase(lower_case(text)).take_name() == "unit")
      return read_directive("!=" + text, {line, begin.column - 2});
    continued_ += lower_case(trim(text.substr(0, text.find('!'))).substr(text[0] == '&' ? 1 : 0));
    if (!continued_.empty() && continued_.back() == '&') {
      continued_.back() = ' ';
      return;
    }
    read_statement(Phrase(continued_));
    continued_.clear();
  }

  void read_directive(const std::string& text, Position start) {
    const Comment comment = {text, text, {start, where_.end}};
    const std::optional<Directive> directive = parse_directive(comment);
    if (!directive) {
      if (const std::optional<NearMiss> miss = find_near_miss(text, false)) fail(miss->reason);
    } else if (directive->fault != nullptr) {
      where_ = span_in(comment, directive->fault_at);
      fail(directive->fault);
    } else if (directive->kind == Directive::Kind::Alias) {
      file_.aliases.push_back({text, start});
    } else if (directive->names.empty()) {
      fail("expected a unit, '::' and the names that have it");
    } else if (!join(directive->subscripts, "").empty()) {
      fail("it cannot name elements of an array; give the array a list, such as [m, m/s]");
    } else if (!current_) {
      fail("a heading such as 'module NAME' must come first");
    } else {
      for (const std::string_view name : directive->names)
        file_.sections[*current_].statements.push_back({lower_case(name), span_in(comment, name),
                                                        std::string(directive->unit),
                                                        span_in(comment, directive->unit)});
    }
  }

  void read_statement(Phrase words) {
    const std::string keyword = words.take_name();
    if (is_among(keyword, "module type program subroutine function"))
      return read_heading(keyword, words);
    if (is_among(keyword, "intent factor replaced when")) return read_roles(keyword, words);
    if (keyword == "sentinel") {
      words.take("::");
      append(words, file_.sentinels);
    } else if (keyword.rfind("end", 0) == 0) {
      if (current_ == module_) module_.reset();
      current_ = module_;
    } else if (keyword != "contains") {
      fail("expected 'unit', or a heading: module, type, program, subroutine or function");
    }
  }

  void read_heading(const std::string& keyword, Phrase words) {
    words.take("::");
    current_ = file_.sections.size();
    Section& section = file_.sections.emplace_back();
    section.kind = keyword == "module"    ? Section::Kind::Module
                   : keyword == "type"    ? Section::Kind::Type
                   : keyword == "program" ? Section::Kind::Program
                                          : Section::Kind::Procedure;
    section.where = where_;
    section.owners = words.take_names();
    if (section.kind == Section::Kind::Module) module_ = current_;
    bool is_sound = !section.owners.empty();
    if (section.kind == Section::Kind::Procedure && words.take("(")) {
      section.arguments = words.take_names();
      is_sound &= words.take(")");
    }
    if (keyword == "function" && words.take("result")) {
      is_sound &= words.take("(");
      section.result = words.take_name();
      is_sound &= words.take(")");
    }
    if (is_sound && words.empty()) return;
    section.owners.clear();
    fail("expected '" + keyword + " NAME" +
         (section.kind == Section::Kind::Procedure ? "(ARGUMENTS)'" : "'"));
  }

  void read_roles(const std::string& keyword, Phrase words) {
    if (!current_ || !file_.sections[*current_].arguments)
      return fail(quoted(keyword) + " belongs below a procedure's heading with its arguments");
    Section& section = file_.sections[*current_];
    if (keyword == "when") {
      section.condition = {words.take_name()};
      if (!words.take("=")) return fail("expected 'when ARGUMENT = CONSTANTS'");
      if (are_arguments(section.condition, section)) append(words, section.condition);
      return;
    }
    Names unwritten;
    Names* names = keyword == "factor" ? &section.factors : &section.replaced;
    if (keyword == "intent") {
      const std::string intent = words.take("(") ? words.take_name() : "";
      if (!is_among(intent, "in out inout") || !words.take(")"))
        return fail("expected intent(in), intent(out) or intent(inout)");
      names = intent == "in" ? &unwritten : &section.written;
    }
    words.take("::");
    append(words, *names);
    are_arguments(*names, section);
  }

  bool are_arguments(const Names& names, const Section& section) {
    const Names& arguments = section.arguments.value_or(Names());
    const auto stranger = std::find_if(names.begin(), names.end(), [&](const std::string& name) {
      return std::count(arguments.begin(), arguments.end(), name) == 0;
    });
    if (stranger != names.end()) fail(quoted(*stranger) + " is no argument in the heading");
    return stranger == names.end();
  }

  void append(Phrase words, Names& names) {
    const Names more = words.take_names();
    if (more.empty() || !words.empty()) fail("expected names with commas between them");
    names.insert(names.end(), more.begin(), more.end());
  }

  void fail(const std::string& cause) {
    constexpr size_t kMostErrors = 20;
    if (file_.findings.size() < kMostErrors)
      file_.findings.push_back({Code::UnitsFile, where_, "invalid units file: " + cause});
  }

  UnitsFile file_;
  Span where_;
  std::string continued_;
  std::optional<size_t> current_;
  std::optional<size_t> module_;  // To which an END leads back.
};

}  // namespace

UnitsFile read_units_file(std::string_view text, int first_line) {
  return Reader().read(text, first_line);
}

}  // namespace gfunits
