#include "plugin/annotate/comments/attachment.h"

#include <algorithm>
#include <unordered_map>

#include "plugin/annotate/comment_parts.h"
#include "plugin/annotate/comments/word_search.h"
#include "plugin/scan/declarations.h"

namespace gfunits {
namespace {

using Distance = Attachment::Distance;
using Comments = std::vector<const Comment*>;

int line_of(const Comment& comment) { return comment.span.begin.line; }

// The command of Doxygen that the text begins with, such as "param" for `@param`; else empty.
std::string command_of(std::string_view text) {
  if (!is_one_of(byte_at(text, 0), "@\\")) return {};
  return lower_case(text.substr(1, skip_while(text, 1, is_letter) - 1));
}

// A declaration that has been commented out, with a comment of its own.
bool looks_like_code(const Comment& comment) {
  const std::string_view body = comment_body(comment);
  const size_t mark = body.find('!');
  return contains(body, "::") ||
         (mark != std::string_view::npos && mark > 0 && mark + 1 < body.size());
}

// A line of source on which names are declared, or on which the declaration of one continues.
struct DeclaringLine {
  int statement = 0;
  int indent = 0;
  std::vector<std::string_view> names;
};

// Comments on successive lines, without code.
struct Run {
  size_t begin = 0;
  size_t end = 0;
};

class Attacher {
 public:
  Attacher(const ScannedFile& file, const Comments& comments) : file_(file), comments_(comments) {
    lines_.reserve(file.statements.size());
    attachments_.reserve(comments.size());
    for (size_t index = 0; index < file.statements.size(); ++index) {
      index_lines(static_cast<int>(index));
    }
  }

  std::vector<Attachment> run() {
    count_styles();
    for (size_t at = 0; at < comments_.size();) at = attach_from(at);
    return std::move(attachments_);
  }

 private:
  // Records in `lines_` which names each line of the statement declares.
  void index_lines(int index) {
    const ScannedStatement& statement = file_.statements[index];
    const std::vector<const Token*> names = declared_names(statement);
    if (names.empty() || statement.keyword == "procedure") return;
    const bool is_procedure = opens_procedure(statement);
    auto next = names.begin();
    for (auto token = statement.tokens.begin(); token != statement.tokens.end();) {
      const Position start = token->span.begin;
      const auto [entry, is_new] = lines_.try_emplace(start.line);
      DeclaringLine& line = entry->second;
      if (is_new) line.indent = start.column;
      line.statement = index;
      for (; token != statement.tokens.end() && token->span.begin.line == start.line; ++token) {
        if (next != names.end() && *next == &*token) line.names.push_back((*next++)->text);
      }
      if (is_procedure) {
        keep_described_name(statement, line);
      } else if (line.names.empty() && (next != names.begin() || names.size() == 1)) {
        line.names.push_back((*(next == names.begin() ? next : next - 1))->text);
      }
    }
  }

  // A comment on a procedure's statement is about its result, or an argument that has a line to
  // itself.
  static void keep_described_name(const ScannedStatement& statement, DeclaringLine& line) {
    if (statement.span.begin.line == statement.span.end.line) {
      line.names.resize(opens_function(statement) ? 1 : 0);
    } else if (line.names.size() > 1) {
      line.names.clear();
    }
  }

  [[nodiscard]] const DeclaringLine* declaring(int line) const {
    const auto found = lines_.find(line);
    return found == lines_.end() ? nullptr : &found->second;
  }

  [[nodiscard]] bool is_declaration(const DeclaringLine* line) const {
    return line != nullptr && !opens_procedure(file_.statements[line->statement]);
  }

  // The comments from `begin` on that follow each other closely and pass the test.
  template <typename Test>
  [[nodiscard]] Run run_from(size_t begin, Test test) const {
    size_t end = begin + 1;
    while (end < comments_.size() && comments_[end]->is_alone &&
           line_of(*comments_[end]) == line_of(*comments_[end - 1]) + 1 && test(*comments_[end])) {
      ++end;
    }
    return {begin, end};
  }

  [[nodiscard]] Run marked_run_from(size_t begin) const {
    return run_from(begin,
                    [](const Comment& next) { return is_one_of(comment_prefix(next), "!<"); });
  }

  // FORD puts `!!` below a declaration, but some authors put it above. Between two declarations
  // only the habit of the file can tell.
  void count_styles() {
    for (size_t at = 0; at < comments_.size();) {
      const Comment& first = *comments_[at];
      const Run run = marked_run_from(at);
      at = run.end;
      if (!first.is_alone || comment_prefix(first) != '!') continue;
      const bool follows = is_declaration(declaring(line_of(first) - 1));
      const bool leads = is_declaration(declaring(line_of(*comments_[run.end - 1]) + 1));
      if (follows && !leads) ++blocks_below_;
      if (leads && !follows && !follows_opening(first)) ++blocks_above_;
    }
  }

  [[nodiscard]] bool follows_opening(const Comment& comment) const {
    return comment.statement >= 0 && !comment.is_inside &&
           file_.statements[comment.statement].kind == ScannedStatement::Kind::Opening;
  }

  // Whether a comment below a declaring line belongs to the description of that line.
  [[nodiscard]] bool continues(const Comment& comment, const DeclaringLine& line) const {
    const char prefix = comment_prefix(comment);
    // Below a procedure's statement stands the description of the whole procedure.
    if (!is_declaration(&line) && !comment.is_inside) return false;
    if (prefix == '>' || looks_like_code(comment)) return false;
    if (prefix == '<' || (prefix == '!' && blocks_above_ <= blocks_below_)) return true;
    if (comment.text[0] == '!') return comment.span.begin.column > line.indent;
    // In fixed form the mark stays in column 1, and headings are often indented a little.
    return static_cast<int>(skip_blanks(comment.text, 1)) > 2 * line.indent;
  }

  // The declaring line that the comment stands on, or that it begins to describe from below.
  [[nodiscard]] const DeclaringLine* line_described_by(const Comment& comment) const {
    if (!comment.is_alone) return declaring(line_of(comment));
    const DeclaringLine* above = declaring(line_of(comment) - 1);
    return above != nullptr && continues(comment, *above) ? above : nullptr;
  }

  // Deals with the comment at that index and those that go with it. Returns the index after them.
  size_t attach_from(size_t at) {
    const Comment& first = *comments_[at];
    if (const DeclaringLine* line = line_described_by(first)) {
      const Run run = run_from(at, [&](const Comment& next) { return continues(next, *line); });
      add(line->statement, line->names, run, Distance::Beside);
      attachments_.back().describes_function =
          opens_function(file_.statements[line->statement]) && !first.is_inside;
      return run.end;
    }
    if (!first.is_alone) return at + 1;
    const char prefix = comment_prefix(first);
    const Run run = run_from(
        at, [&](const Comment& next) { return prefix == '>' || (comment_prefix(next) == prefix); });
    if (follows_opening(first) && (prefix == '!' || (prefix == '>' && describes_procedure(run)))) {
      attach_to_procedure(first.statement, run);
    } else {
      attach_to_next(run, prefix == '>' || (prefix == '!' && blocks_above_ > blocks_below_));
    }
    return run.end;
  }

  // Whether a `!>` block just inside a procedure is about that, not about the first declaration.
  // It is not if the declarations after that have such blocks too, or it declares the one argument.
  [[nodiscard]] bool describes_procedure(Run run) const {
    const int opening = comments_[run.begin]->statement;
    if (!opens_procedure(file_.statements[opening])) return false;
    const Comment& last = *comments_[run.end - 1];
    const DeclaringLine* below = declaring(line_of(last) + 1);
    if (!is_declaration(below) || passage_of(last).text.empty()) return true;
    for (size_t at = run.end; at < comments_.size() && comments_[at]->statement <= below->statement;
         ++at) {
      if (comment_prefix(*comments_[at]) == '>') return false;
    }
    return declared_names(file_.statements[opening]).size() > 1;
  }

  // Attaches a block of comments to the declaration or the procedure below it.
  void attach_to_next(Run run, bool is_documentation) {
    const Comment& last = *comments_[run.end - 1];
    if (!is_documentation && looks_like_code(last)) return;
    const Distance distance = is_documentation ? Distance::Block : Distance::PlainAbove;
    if (last.is_inside) {
      const DeclaringLine* line = declaring(line_of(last) + 1);
      if (line != nullptr) add(line->statement, line->names, run, distance);
      return;
    }
    const int index = last.statement + 1;
    if (static_cast<size_t>(index) >= file_.statements.size()) return;
    const ScannedStatement& next = file_.statements[index];
    const bool is_adjacent = next.span.begin.line == line_of(last) + 1;
    const bool is_last_block =
        run.end == comments_.size() || next.span.begin < comments_[run.end]->span.begin;
    if (opens_procedure(next)) {
      if (is_documentation) attach_to_procedure(index, run);
    } else if (next.kind == ScannedStatement::Kind::TypeDeclaration &&
               next.keyword != "procedure" &&
               (is_adjacent || (comment_prefix(*comments_[run.begin]) == '>' && is_last_block))) {
      std::vector<std::string_view> names;
      for (const Token* name : declared_names(next)) names.push_back(name->text);
      add(index, std::move(names), run, distance);
    }
  }

  // Each @param describes an argument. @return, or else the opening text, describes the result.
  void attach_to_procedure(int index, Run run) {
    const ScannedStatement& statement = file_.statements[index];
    if (!opens_procedure(statement)) return;
    const std::vector<const Token*> names = declared_names(statement);
    std::vector<std::string_view> result;
    if (opens_function(statement) && !names.empty()) result.push_back(names.front()->text);
    attachments_.push_back({index, result, {}, Distance::Procedure, true});
    for (size_t at = run.begin; at < run.end; ++at) {
      Passage passage = passage_of(*comments_[at]);
      const std::string command = command_of(passage.text);
      const bool ends_paragraph = passage.text.empty() && !attachments_.back().passages.empty();
      if (command == "param") {
        attachments_.push_back({index, take_parameter_names(passage.text), {}, Distance::Block});
      } else if (is_listed(command, "return returns result retval")) {
        attachments_.push_back({index, result, {}, Distance::Block});
      } else if (ends_paragraph || (!command.empty() && !is_listed(command, "brief f"))) {
        attachments_.push_back({index, {}, {}, Distance::Procedure});
      }
      if (!passage.text.empty()) attachments_.back().passages.push_back(passage);
    }
  }

  // Removes `@param[in] a,b` from the text.
  static std::vector<std::string_view> take_parameter_names(std::string_view& text) {
    size_t at = skip_blanks(text, skip_while(text, 1, is_letter));
    if (byte_at(text, at) == '[')
      at = skip_blanks(text, std::min(text.find(']', at), text.size() - 1) + 1);
    const size_t end =
        skip_while(text, at, [](char c) { return is_name_character(c) || c == ','; });
    const std::vector<std::string_view> names = split(text.substr(at, end - at), ",");
    text.remove_prefix(end);
    return names;
  }

  void add(int statement, std::vector<std::string_view> names, Run run, Distance distance) {
    Attachment attachment = {statement, std::move(names), {}, distance};
    for (size_t at = run.begin; at < run.end; ++at) {
      attachment.passages.push_back(passage_of(*comments_[at]));
    }
    attachments_.push_back(std::move(attachment));
  }

  const ScannedFile& file_;
  const Comments& comments_;
  std::unordered_map<int, DeclaringLine> lines_;
  int blocks_below_ = 0;
  int blocks_above_ = 0;
  std::vector<Attachment> attachments_;
};

}  // namespace

Passage passage_of(const Comment& comment) {
  const std::string_view body = comment_body(comment);
  return {&comment, trim(body.substr(byte_at(body, 0) == '<' ? 1 : 0))};
}

bool opens_procedure(const ScannedStatement& statement) {
  return statement.keyword == "function" || statement.keyword == "subroutine";
}

std::vector<Attachment> attach_comments(const ScannedFile& file, const Comments& comments) {
  return Attacher(file, comments).run();
}

}  // namespace gfunits
