#include "plugin/annotate/comments/description.h"

#include <algorithm>

#include "plugin/annotate/comment_parts.h"
#include "plugin/annotate/comments/word_search.h"

namespace gfunits {
namespace {

using Kind = Spelled::Kind;

constexpr size_t kNowhere = std::string_view::npos;
// No unit is looked for beyond this, which bounds the work on a comment of any length.
constexpr size_t kMaxDescription = 4000;

// A pair of brackets, and what stands between them.
struct Group {
  size_t open = 0;
  size_t close = 0;
  Spelled spelled;
};

size_t closing_bracket(std::string_view text, size_t open) {
  const char closer = text[open] == '[' ? ']' : ')';
  int depth = 0;
  for (size_t at = open; at < text.size(); ++at) {
    depth += static_cast<int>(text[at] == text[open]) - static_cast<int>(text[at] == closer);
    if (depth == 0) return at;
  }
  return kNowhere;
}

// The offset of the next opening bracket, or else the size of the text.
size_t next_bracket(std::string_view text, size_t at) {
  while (at < text.size() && text[at] != '[' && text[at] != '(') ++at;
  return at;
}

// The blank-delimited word that ends before the offset, which moves to its start.
std::string_view word_before(std::string_view text, size_t& offset) {
  const std::string_view before = trim_end(text.substr(0, offset));
  offset = before.size();
  while (offset > 0 && before[offset - 1] != ' ' && before[offset - 1] != '\t') --offset;
  return before.substr(offset);
}

class Reader {
 public:
  Reader(const Description& description, const Dialect& dialect)
      : description_(description), dialect_(dialect) {
    for (const Passage& passage : description.passages) {
      if (text_.size() > kMaxDescription) break;
      starts_.push_back(text_.size());
      text_.append(passage.text.substr(0, kMaxDescription)).append(" ");
    }
    prose_ = lower_case(text_);
    is_in_capitals_ = std::none_of(text_.begin(), text_.end(), is_lower);
  }

  DescribedUnit run() {
    std::vector<Group> groups = groups_in('[');
    if (std::none_of(groups.begin(), groups.end(),
                     [](const Group& group) { return group.spelled.kind > Kind::Unlikely; })) {
      for (Group& group : groups_in('(')) groups.push_back(std::move(group));
    }
    Spelled spelled = choose(groups);
    if (const size_t at = find_varying_units(); at != kNowhere && spelled.kind != Kind::Varies) {
      spelled = {Kind::Varies, {}, std::string_view(text_).substr(at, 5)};
    }
    if (spelled.kind == Kind::Prose) return {};
    return {spelled.kind, std::move(spelled.factors), std::string(spelled.text),
            span_of(spelled.text), spelled.reason};
  }

 private:
  [[nodiscard]] std::vector<Group> groups_in(char bracket) const {
    std::vector<Group> groups;
    // Square brackets count inside parentheses, but parentheses do not inside square brackets.
    const auto next = [&](size_t at) {
      return bracket == '[' ? text_.find('[', at) : next_bracket(text_, at);
    };
    for (size_t open = next(0); open < text_.size(); open = next(open + 1)) {
      const size_t close = closing_bracket(text_, open);
      if (close == kNowhere) continue;
      // FORD writes links as [[name]] and formulas as \(m\).
      const bool is_markup = text_[open + 1] == '[' || byte_at(text_, open - 1) == '\\';
      Group group = {open, close, {}};
      if (text_[open] == bracket && !is_markup) read_group(group);
      open = group.close;
      if (group.spelled.kind != Kind::Prose) groups.push_back(std::move(group));
    }
    return groups;
  }

  void read_group(Group& group) const {
    const std::string_view text = text_;
    const Surroundings around = {dialect_, text[group.open] == '[', prose_, is_in_capitals_};
    group.spelled =
        read_spelling(text.substr(group.open + 1, group.close - group.open - 1), around);
    if (group.spelled.kind != Kind::Unit) return;
    if (is_one_of(byte_at(text, group.open - 1), "/*^") ||
        is_one_of(text[group.close + 1], "/*^") || is_followed_by_unit(group, around)) {
      // The brackets are only a part, as in (m/s)^2.
      const size_t begin = text.find_last_of(" \t", group.open) + 1;
      group.close = text.find_first_of(" \t", group.close) - 1;
      const std::string_view whole = text.substr(begin, group.close + 1 - begin);
      group.spelled = read_spelling(whole, around);
      if (group.spelled.kind != Kind::Unit) {
        group.spelled = {Kind::Unlikely, {}, whole, "it may be part of a formula"};
      }
    } else if (const char* reason = reason_to_pass_over(group)) {
      group.spelled = {Kind::Unlikely, {}, group.spelled.text, reason};
    }
  }

  // Whether another unit in parentheses follows at once, as in (m/s)(kg/kg).
  [[nodiscard]] bool is_followed_by_unit(const Group& group, const Surroundings& around) const {
    const size_t open = group.close + 1;
    const size_t close = text_[open] == '(' ? closing_bracket(text_, open) : kNowhere;
    return close != kNowhere &&
           read_spelling(std::string_view(text_).substr(open + 1, close - open - 1), around).kind ==
               Kind::Unit;
  }

  // Why a group that reads as a unit is not the unit of the entity, or null.
  [[nodiscard]] const char* reason_to_pass_over(const Group& group) const {
    const std::string_view unit = group.spelled.text;
    size_t offset = group.open;
    const std::string_view previous = word_before(prose_, offset);
    const bool follows_number =
        !previous.empty() && previous.find_first_not_of("0123456789.") == kNowhere;
    if (follows_number &&
        is_listed(word_before(prose_, offset), "at above below than within top upper")) {
      return "it belongs to the number before it";
    }
    if (is_listed(previous, "to from into") &&
        mentions(prose_, "convert converts conversion factor")) {
      return "it is one side of a conversion";
    }
    if (unit == "-" && (contains(text_, "(+)") || contains(text_, "[+]")))
      return "it may be a sign";
    if (text_[group.open] == '(' && is_digit(byte_at(previous, 0)) && lower_case(unit) == "none")
      return "it may name a choice";
    if (unit == "1" &&
        (text_[group.open] == '(' || is_listed(previous, "see ref ref. in of by from"))) {
      return "it may be the number of an equation or a reference";
    }
    return text_[group.open] == '(' && may_be_subscript(group, previous) ? "it may be a subscript"
                                                                         : nullptr;
  }

  [[nodiscard]] bool may_be_subscript(const Group& group, std::string_view previous) const {
    const std::string_view unit = group.spelled.text;
    const bool is_attached = is_name_character(byte_at(text_, group.open - 1));
    if (!is_attached && contains(unit, "/")) return false;
    const std::vector<std::string_view> words = words_in(unit);
    if (words.size() != 1 || contains(unit, "/") || contains(unit, "^")) {
      return is_attached && words.size() < 2;
    }
    const std::string name = lower_case(words.front());
    if (is_in_declaration(name)) return true;
    if (is_attached) {
      return name == "s" || previous.size() < (name.size() == 1 ? 5 : 4) ||
             !std::all_of(previous.begin(), previous.end(), is_letter);
    }
    if (name.size() > 1) return false;
    const bool is_own = group.spelled.factors.front().word.kind == UnitWord::Kind::OwnDimension;
    const bool is_offset = unit.size() > 1;
    if (is_listed(previous, "index indices dimensioned") && name != "c") return true;
    if (is_own) return text_.find("~>", group.open) > group.close;
    if (name == "j") return is_offset || is_listed(previous, "row column point cell");
    return name == "k" && !mentions_stem(prose_, kTemperatureCues) &&
           ((is_offset && is_in_capitals_) || is_listed(previous, "level layer interface at"));
  }

  // Picks the group that gives the unit. Groups that disagree mean that the unit varies.
  [[nodiscard]] Spelled choose(std::vector<Group>& groups) const {
    Group* chosen = nullptr;
    for (Group& group : groups) {
      if (chosen == nullptr ||
          (chosen->spelled.kind == Kind::Unlikely && group.spelled.kind > Kind::Unlikely)) {
        chosen = &group;
      } else if (group.spelled.kind > Kind::Unlikely &&
                 !mean_the_same(chosen->spelled, group.spelled)) {
        // The entity may hold one after another, so nothing is inferred for it either.
        return {Kind::Varies, {}, chosen->spelled.text, "the comment states several units"};
      }
    }
    if (chosen == nullptr) return {};
    if (chosen->spelled.kind == Kind::Unit && is_one_of_several(*chosen, groups))
      return {Kind::Varies, {}, chosen->spelled.text, "the comment states several units"};
    if (chosen->spelled.kind == Kind::Unit && is_example(*chosen))
      return {Kind::Varies, {}, chosen->spelled.text, "the comment gives it as an example"};
    const char* reason = chosen->spelled.kind == Kind::Unit ? reason_to_doubt(*chosen) : nullptr;
    return reason == nullptr ? std::move(chosen->spelled)
                             : Spelled{Kind::Ambiguous, {}, chosen->spelled.text, reason};
  }

  // Whether the unit is an alternative to one that cannot be read: `[degrees of latitude] or [m]`.
  [[nodiscard]] bool is_one_of_several(const Group& group, const std::vector<Group>& groups) const {
    const auto is_unit = [](const Group& other) { return other.spelled.kind == Kind::Unit; };
    if (std::count_if(groups.begin(), groups.end(), is_unit) > 1) return false;
    size_t offset = group.open;
    if (word_before(prose_, offset) == "or") {
      const std::string_view other = word_before(prose_, offset);
      return !other.empty() && other.back() == text_[group.close];
    }
    const std::string_view after = std::string_view(prose_).substr(group.close + 1, 5);
    return after == std::string(" or ") + text_[group.open];
  }

  [[nodiscard]] bool is_example(const Group& group) const {
    size_t offset = group.open;
    const std::string_view previous = word_before(prose_, offset);
    return is_listed(previous, "like perhaps e.g. e.g., example example, often typically") ||
           (previous == "as" && word_before(prose_, offset) == "such");
  }

  // Why the only unit in the comment may not be that of the entity, or null.
  [[nodiscard]] const char* reason_to_doubt(const Group& group) const {
    const std::string_view before = std::string_view(prose_).substr(0, group.open);
    const size_t start = skip_while(before, 0, [](char c) { return !is_letter(c); });
    const std::string_view first =
        before.substr(start, skip_while(before, start, is_letter) - start);
    if (!group.spelled.factors.empty() &&
        (is_listed(first, "log ln logarithm") || contains(before, "log of ") ||
         contains(before, "logarithm of "))) {
      return "it may be that of the argument of the logarithm";
    }
    if (description_.subject == Description::Subject::Integer &&
        mentions(before, "index indices id ids handle flag option switch pointer diagnostic")) {
      return "it may be that of what this integer refers to";
    }
    return may_be_about_argument(before) ? "it may be that of an argument" : nullptr;
  }

  // Whether a function's comment may give the unit of an argument. `before` leads up to that unit.
  [[nodiscard]] bool may_be_about_argument(std::string_view before) const {
    if (description_.subject == Description::Subject::Function) {
      return mentions(before, "given from using for at with as when where if input argument takes");
    }
    size_t end = before.size();
    return description_.subject == Description::Subject::Result &&
           (mentions(before, "given from") || is_in_declaration(word_before(before, end)));
  }

  [[nodiscard]] bool is_in_declaration(std::string_view name) const {
    const std::vector<std::string_view>& names = description_.extents;
    return std::find(names.begin(), names.end(), name) != names.end();
  }

  // The offset of the word `units` where the prose says that they vary.
  [[nodiscard]] size_t find_varying_units() const {
    for (size_t at = prose_.find("units"); at != kNowhere; at = prose_.find("units", at + 1)) {
      size_t offset = at;
      if (is_listed(word_before(prose_, offset), "various varying variable arbitrary other") ||
          has_word_at(prose_, at, "units vary") || has_word_at(prose_, at, "units that vary") ||
          has_word_at(prose_, at, "units depend")) {
        return at;
      }
    }
    return kNowhere;
  }

  // The place in the source of a part of `text_`, cut off at the end of its passage.
  [[nodiscard]] Span span_of(std::string_view part) const {
    const size_t offset = part.data() - text_.data();
    const size_t index =
        std::upper_bound(starts_.begin(), starts_.end(), offset) - starts_.begin() - 1;
    const Passage& passage = description_.passages[index];
    const size_t start = std::min(offset - starts_[index], passage.text.size());
    return span_in(*passage.comment, passage.text.substr(start, part.size()));
  }

  const Description& description_;
  const Dialect& dialect_;
  std::string text_;            // The passages, each followed by a blank.
  std::string prose_;           // The same in lower case.
  std::vector<size_t> starts_;  // Where each passage begins in both.
  bool is_in_capitals_ = false;
};

}  // namespace

DescribedUnit read_description(const Description& description, const Dialect& dialect) {
  return Reader(description, dialect).run();
}

}  // namespace gfunits
