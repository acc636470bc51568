#include "plugin/annotate/comments/blank_marks.h"

#include "plugin/annotate/comments/quantities.h"
#include "plugin/annotate/comments/word_search.h"

namespace gfunits {
namespace {

// The comments on some kind of entity that has no unit at all.
struct Tally {
  int comments = 0;
  int marks = 0;

  void add(bool has_mark) {
    ++comments;
    marks += has_mark ? 1 : 0;
  }
  [[nodiscard]] bool shows_habit() const { return marks > 1 && 2 * marks > comments; }
};

// Whether the mark is all that there is, or stands on a quantity that has a dimension.
bool is_misplaced(std::string_view text, std::string_view mark) {
  return text == mark || describes_dimensional_quantity(lower_case(text));
}

// A careful author may mark a flag now and then. A generator marks most of them, and lengths too.
bool is_blank_mark(std::string_view mark, const std::vector<Attachment>& attachments,
                   const Places& places) {
  Tally flags_and_strings;
  Tally components;
  bool is_ever_misplaced = false;
  for (const Attachment& attachment : attachments) {
    if (attachment.distance > Attachment::Distance::Block || attachment.passages.empty()) continue;
    const std::string_view text = attachment.passages.back().text;
    const bool has_mark =
        text.size() >= mark.size() && text.substr(text.size() - mark.size()) == mark;
    const std::string_view type = places.statement(attachment.statement)->keyword;
    if (is_listed(type, "logical character")) flags_and_strings.add(has_mark);
    if (!is_listed(type, "logical character type class")) {
      is_ever_misplaced =
          is_ever_misplaced || (has_mark && type != "integer" && is_misplaced(text, mark));
    } else if (places.of_statement(attachment.statement).derived_type != nullptr) {
      components.add(has_mark);
    }
  }
  return flags_and_strings.shows_habit() || components.shows_habit() ||
         (is_ever_misplaced && flags_and_strings.marks > 0);
}

}  // namespace

std::vector<std::string_view> find_blank_marks(const std::vector<Attachment>& attachments,
                                               const Places& places) {
  std::vector<std::string_view> marks;
  for (const std::string_view mark : {"[-]", "(-)"}) {
    if (is_blank_mark(mark, attachments, places)) marks.push_back(mark);
  }
  return marks;
}

}  // namespace gfunits
