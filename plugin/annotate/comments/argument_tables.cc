#include "plugin/annotate/comments/argument_tables.h"

#include <algorithm>
#include <optional>
#include <unordered_set>

#include "plugin/annotate/comment_parts.h"
#include "plugin/annotate/comments/word_search.h"

namespace gfunits {
namespace {

using Kind = ScannedStatement::Kind;
using Comments = std::vector<const Comment*>;

constexpr size_t kNowhere = std::string_view::npos;

// A line that begins with names.
struct Row {
  std::vector<std::string_view> names;
  std::string_view description;
  int indent = 0;
  bool has_separator = false;  // Else one blank follows the names, as in a sentence.
};

int column_of(const Comment& comment, std::string_view part) {
  return comment.span.begin.column + static_cast<int>(part.data() - comment.text.data());
}

// Without the edges of a box of comments.
std::string_view text_of(const Comment& comment) {
  std::string_view text = trim(comment_body(comment));
  while (!text.empty() && is_one_of(text.back(), "!|")) text.remove_suffix(1);
  if (text.size() > 2 && text.back() == '*' && is_blank(text[text.size() - 2]))
    text.remove_suffix(1);
  return trim(text.substr(skip_while(text, 0, [](char c) { return is_one_of(c, "!*|"); })));
}

// The offset after a bullet, `@param[in]` or a heading such as "Input:".
size_t skip_lead(std::string_view text) {
  size_t at = skip_while(text, 0, [](char c) { return is_one_of(c, "-*+@\\ "); });
  const size_t end = skip_while(text, at, is_letter);
  const std::string word = lower_case(text.substr(at, end - at));
  if (at > 0 && word == "param") {
    at = byte_at(text, end) == '[' ? std::min(text.find(']', end), text.size() - 1) + 1 : end;
  } else if (is_listed(word, "in out inout input inputs output outputs") &&
             byte_at(text, skip_blanks(text, end)) == ':') {
    at = skip_blanks(text, end) + 1;
  }
  return skip_blanks(text, at);
}

// The offset after the shape that may follow a name, as in `t (im, km)`. A unit is no shape.
size_t skip_shape(std::string_view text, size_t at, const Entity* entity) {
  const size_t open = skip_blanks(text, at);
  const size_t close = byte_at(text, open) == '(' ? text.find(')', open) : kNowhere;
  if (close == kNowhere || entity == nullptr || entity->rank == 0) return at;
  const bool is_unit = text.substr(open, close - open).find_first_of("/^") != kNowhere;
  return is_unit ? at : close + 1;
}

// Whether the text after `name =` is code that has been commented out, or a value.
bool is_code(std::string_view text) {
  const std::string_view start = text.substr(0, std::min(text.find(" ("), text.find(" [")));
  const size_t first_word = skip_while(start, 0, is_name_character);
  return !is_letter(byte_at(text, 0)) || start.find_first_of("*+=%&!") != kNowhere ||
         contains(start, " / ") || contains(start, " - ") ||
         is_one_of(byte_at(start, first_word), "(/");
}

class TableReader {
 public:
  TableReader(const Places& places, int procedure, std::vector<Attachment>& rows)
      : places_(places),
        procedure_(procedure),
        context_(places.of_statement(procedure)),
        rows_(rows) {}

  // Reads comments on successive lines.
  void read(const Comments& lines) {
    std::vector<std::optional<Row>> rows;
    for (const Comment* line : lines) rows.push_back(row_in(*line));
    const Row* current = nullptr;
    int description_column = 0;
    for (size_t at = 0; at < lines.size(); ++at) {
      const std::string_view text = text_of(*lines[at]);
      const int indent = column_of(*lines[at], text);
      const bool is_deeper = current != nullptr && indent > current->indent + 1 && !text.empty();
      if (is_row(rows, at) && !(is_deeper && indent >= description_column)) {
        current = &*rows[at];
        description_column = column_of(*lines[at], current->description);
        rows_.push_back({procedure_,
                         current->names,
                         {{lines[at], current->description}},
                         Attachment::Distance::Table});
      } else if (is_deeper && !looks_like_other_row(text)) {
        rows_.back().passages.push_back({lines[at], text});
      } else {
        current = nullptr;
      }
    }
  }

 private:
  [[nodiscard]] const Entity* find(std::string_view name) const {
    const Entity* entity = name.empty() ? nullptr : places_.find(context_, name);
    return entity != nullptr && is_declared_in(*entity, context_) ? entity : nullptr;
  }

  // A sentence may begin with a name too, so without a separator it takes two rows in line.
  static bool is_row(const std::vector<std::optional<Row>>& rows, size_t at) {
    if (!rows[at]) return false;
    const auto is_in_line = [&](size_t other) {
      return other < rows.size() && rows[other] && rows[other]->indent == rows[at]->indent;
    };
    return rows[at]->has_separator || is_in_line(at - 1) || is_in_line(at + 1);
  }

  // A row for a name that the procedure no longer has, or for a field or a value of the one above.
  static bool looks_like_other_row(std::string_view text) {
    const size_t end = skip_while(
        text, skip_lead(text), [](char c) { return is_name_character(c) || is_one_of(c, "%(,)"); });
    const size_t next = skip_blanks(text, end);
    return is_one_of(byte_at(text, next), ":=") || (next > end && byte_at(text, next) == '-');
  }

  [[nodiscard]] std::optional<Row> row_in(const Comment& comment) const {
    const std::string_view text = text_of(comment);
    size_t at = skip_lead(text);
    Row row;
    row.indent = column_of(comment, text.substr(at));
    for (size_t start = at;; start = skip_blanks(text, at + 1)) {
      start = skip_while(text, start, [](char c) { return is_one_of(c, "`'\""); });
      const size_t end = skip_while(text, start, is_name_character);
      const Entity* entity = find(text.substr(start, end - start));
      if (entity == nullptr) break;
      row.names.push_back(text.substr(start, end - start));
      at = skip_shape(text, skip_while(text, end, [](char c) { return is_one_of(c, "`'\"*"); }),
                      entity);
      if (byte_at(text, at) != ',') break;
    }
    if (row.names.empty() ||
        !(is_blank(byte_at(text, at)) || is_one_of(byte_at(text, at), ":=,-.|[")))
      return std::nullopt;
    const size_t mark = skip_blanks(text, at);
    const size_t end = skip_while(text, mark, [](char c) { return is_one_of(c, "-:=.,|>"); });
    row.description = trim(text.substr(end));
    // A hyphen within a word is no separator: "x-component of the wind".
    if (row.description.empty() ||
        (end == at + 1 && is_one_of(text[at], "-.") && !is_blank(text[end])) ||
        (text[mark] == '=' && is_code(row.description))) {
      return std::nullopt;
    }
    row.has_separator = (end > mark && text[mark] != ',') || mark > at + 1 || text[at] == '\t' ||
                        is_one_of(text[mark], "([");
    return row;
  }

  const Places& places_;
  const int procedure_;
  const StatementContext context_;
  std::vector<Attachment>& rows_;
};

// For each statement, the procedure whose head goes on after it, or -1. The head is the opening
// statement and the specification part, without the types and interfaces in it.
std::vector<int> heads_of(const ScannedFile& file, const Places& places) {
  std::vector<int> heads;
  std::vector<int> open;  // The opening statements that have not been closed.
  for (const ScannedStatement& statement : file.statements) {
    if (statement.kind == Kind::Opening) {
      open.push_back(opens_procedure(statement) ? statement.index : -1);
    } else if (statement.kind == Kind::Closing && !open.empty()) {
      open.pop_back();
    } else if (!open.empty() && (statement.keyword == "contains" ||
                                 !places.of_statement(statement.index).in_specification_part)) {
      open.back() = -1;
    }
    heads.push_back(open.empty() ? -1 : open.back());
  }
  return heads;
}

}  // namespace

std::vector<Attachment> attach_table_rows(const ScannedFile& file, const Comments& comments,
                                          const std::vector<Attachment>& taken,
                                          const Places& places) {
  std::unordered_set<const Comment*> of_declarations;
  for (const Attachment& attachment : taken) {
    if (attachment.distance > Attachment::Distance::Block) continue;
    for (const Passage& passage : attachment.passages) of_declarations.insert(passage.comment);
  }
  const std::vector<int> heads = heads_of(file, places);
  const auto procedure_of = [&](const Comment& comment) {
    if (!comment.is_alone || of_declarations.count(&comment) != 0) return -1;
    const ScannedStatement* next = places.statement(comment.statement + 1);
    if (!comment.is_inside && next != nullptr && opens_procedure(*next)) return next->index;
    return comment.statement < 0 ? -1 : heads[comment.statement];
  };
  std::vector<Attachment> rows;
  Comments lines;
  for (size_t at = 0; at < comments.size(); ++at) {
    const int procedure = procedure_of(*comments[at]);
    if (procedure < 0 || places.of_statement(procedure).scope == nullptr) continue;
    lines.push_back(comments[at]);
    if (at + 1 < comments.size() && procedure_of(*comments[at + 1]) == procedure &&
        comments[at + 1]->span.begin.line == comments[at]->span.begin.line + 1) {
      continue;
    }
    TableReader(places, procedure, rows).read(lines);
    lines.clear();
  }
  return rows;
}

}  // namespace gfunits
