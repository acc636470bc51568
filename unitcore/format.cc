#include "unitcore/format.h"

#include <climits>

namespace gfunits {

using Kind = FormatItem::Kind;

namespace {

bool is_digit(char c) { return c >= '0' && c <= '9'; }

template <typename... Set>
bool is_one_of(char c, Set... set) {
  return ((c == set) || ...);
}

bool takes_item(Kind kind) {
  return kind == Kind::Real || kind == Kind::Data || kind == Kind::Defined || kind == Kind::Name;
}

void append(FormatText& result, std::string_view text) { result.append(text.data(), text.size()); }

}  // namespace

class Format::Reader {
 public:
  explicit Reader(Format& format) : format_(format), text_(format.text_) { move_to(0); }

  bool read_all() {
    if (peek() != '(') return false;
    do {
      while (take(',')) continue;
      FormatItem item;
      if (!read_item(item) || format_.fault_ != nullptr) return false;
      add(item);
    } while (open_ >= 0);
    return true;
  }

 private:
  [[nodiscard]] char peek() const { return next_; }

  // Moves to the first non-blank character from there, as blanks mean nothing outside strings.
  void move_to(std::size_t offset) {
    at_ = offset;
    while (at_ < text_.size() && is_one_of(text_[at_], ' ', '\t', '\r', '\n')) ++at_;
    const char c = at_ < text_.size() ? text_[at_] : '\0';
    next_ = c >= 'a' && c <= 'z' ? static_cast<char>(c - 'a' + 'A') : c;
  }

  bool take(char wanted) {
    if (peek() != wanted) return false;
    move_to(at_ + 1);
    return true;
  }

  template <typename... Set>
  bool take_one_of(Set... set) {
    return is_one_of(peek(), set...) && take(peek());
  }

  // Reads a number. The result is negative when there is none.
  int number() {
    if (!is_digit(peek())) return -1;
    int value = 0;
    for (; is_digit(peek()); move_to(at_ + 1))
      value = value > (INT_MAX - 9) / 10 ? INT_MAX : value * 10 + (text_[at_] - '0');
    return value;
  }

  bool skip_past(char last) {
    const std::size_t found = text_.find(last, at_);
    if (found != std::string_view::npos) move_to(found + 1);
    return found != std::string_view::npos;
  }

  // A doubled quote reads as two strings, which comes to the same.
  bool skip_strings() {
    while (is_one_of(peek(), '\'', '"'))
      if (!skip_past(text_[at_++])) return false;
    return true;
  }

  bool read_item(FormatItem& item) {
    item.begin = at_;
    take_one_of('+', '-');
    const bool is_unlimited = take('*');
    const int count = number();
    item.letters = at_;
    if (!read_descriptor(item, count)) return false;
    item.name = at_;
    if (item.kind == Kind::Name || (takes_item(item.kind) && peek() == 'U')) read_name(item, count);
    item.end = at_;
    if (item.kind != Kind::Open && !takes_item(item.kind)) return true;
    if (count >= 0) item.repeat = count;
    if (is_unlimited) item.repeat = FormatItem::kUnlimited;
    return count != 0 && (!is_unlimited || item.kind == Kind::Open);
  }

  bool read_descriptor(FormatItem& item, int count) {
    const char letter = peek();
    if (letter == '\0') return false;
    item.kind = Kind::Move;
    if (is_one_of(letter, '\'', '"')) return skip_strings();
    if (letter == 'U') {
      item.kind = Kind::Name;
      return true;
    }
    if (letter == 'H') return skip_hollerith(count);
    take(letter);
    if (letter == 'T') {
      take_one_of('L', 'R');
      return number() >= 0;
    }
    if (is_one_of(letter, 'X', '/')) return true;
    if (is_one_of(letter, '(', ')')) {
      item.kind = letter == '(' ? Kind::Open : Kind::Close;
      return true;
    }
    item.kind = Kind::Mode;
    return read_mode(letter) || read_data_descriptor(letter, item);
  }

  bool skip_hollerith(int count) {
    if (count <= 0 || static_cast<std::size_t>(count) >= text_.size() - at_) return false;
    move_to(at_ + 1 + count);
    return true;
  }

  bool read_mode(char letter) {
    if (letter == 'S') take_one_of('S', 'P');
    return is_one_of(letter, 'P', 'S', ':', '$', '\\') ||
           (letter == 'B' && take_one_of('N', 'Z')) || (letter == 'D' && take_one_of('C', 'P')) ||
           (letter == 'R' && take_one_of('U', 'D', 'Z', 'N', 'C', 'P'));
  }

  bool read_data_descriptor(char letter, FormatItem& item) {
    if (letter == 'D' && take('T')) {
      item.kind = Kind::Defined;
      return skip_strings() && (!take('(') || skip_past(')'));
    }
    if (!is_one_of(letter, 'D', 'E', 'F', 'G', 'I', 'B', 'O', 'Z', 'L', 'A')) return false;
    item.kind = is_one_of(letter, 'D', 'E', 'F', 'G') ? Kind::Real : Kind::Data;
    if (letter == 'E') take_one_of('N', 'S', 'X');
    number();
    if (take('.')) number();
    if (is_one_of(letter, 'D', 'E', 'G') && take('E')) number();
    return true;
  }

  void read_name(FormatItem& item, int count) {
    format_.has_names_ = item.has_name = take('U');
    const int width = number();
    item.width = width < 0 ? 0 : width;
    item.gap = item.kind == Kind::Name ? 0 : 1;
    if (take('.')) item.gap = number();
    if (item.kind == Kind::Name && count >= 0)
      format_.fault_ = "U alone takes no repeat count";
    else if (item.kind != Kind::Name && item.kind != Kind::Real)
      format_.fault_ = "U can follow only D, E, EN, ES, F and G";
    else if (width == 0)
      format_.fault_ = "the width after U must not be zero";
    else if (item.gap < 0)
      format_.fault_ = "a number of blanks must follow the period after U";
    else if (item.width > kMaxNameWidth || item.gap > kMaxNameWidth)
      format_.fault_ = "the numbers after U must not exceed 4096";
  }

  // Until its group closes, the partner of an Open is the Open around it.
  void add(FormatItem item) {
    auto& items = format_.items_;
    const int index = static_cast<int>(items.size());
    if (item.kind == Kind::Open) {
      item.partner = open_;
      open_ = index;
    } else if (item.kind == Kind::Close) {
      FormatItem& open = items[open_];
      item.partner = open_;
      open_ = open.partner;
      open.partner = index;
      if (open_ >= 0 && open.holds_data) items[open_].holds_data = true;
    } else if (takes_item(item.kind)) {
      items[open_].holds_data = true;
    }
    items.push_back(item);
  }

  Format& format_;
  std::string_view text_;
  std::size_t at_ = 0;
  char next_ = '\0';  // In upper case.
  int open_ = -1;
};

Format::Format(std::string_view text) : text_(text) { is_whole_ = Reader(*this).read_all(); }

bool Format::has(Kind kind) const {
  for (const FormatItem& item : items_)
    if (item.kind == kind) return true;
  return false;
}

// Where the format reverts to: the last group of the outermost level, else the first item.
std::size_t Format::reversion_point() const {
  for (std::size_t at = items_.size() - 2; at > 0; --at)
    if (items_[at].kind == Kind::Close) return items_[at].partner;
  return 1;
}

// A repeated suffix becomes a group, which must not be taken for the place to revert to.
bool Format::names_would_move_reversion() const {
  const FormatItem& point = items_[reversion_point()];
  if (point.repeat == FormatItem::kUnlimited && point.holds_data) return false;
  for (std::size_t at = point.kind == Kind::Open ? point.partner : 1; at < items_.size(); ++at)
    if (items_[at].has_name && items_[at].repeat > 1) return true;
  return false;
}

void Format::copy(std::size_t begin, std::size_t end, FormatText& result) const {
  result.append(text_.data() + begin, end - begin);
}

bool Format::has_only_free_names() const {
  for (const FormatItem& item : items_)
    if (item.has_name && item.width != 0) return false;
  return !has(Kind::Move) && !has(Kind::Name) && !has(Kind::Defined);
}

void Format::write_name_item(const FormatItem& item, FormatText& result) const {
  if (item.kind == Kind::Name) return append(result, "A");
  const bool is_repeated = item.repeat > 1;
  // After P, gfortran lets the comma be left out before a descriptor, but not before a group.
  if (is_repeated && is_one_of(result.back(), 'P', 'p')) append(result, ",");
  copy(item.begin, item.letters, result);
  if (is_repeated) append(result, "(");
  copy(item.letters, item.name, result);
  append(result, is_repeated ? ",A)" : ",A");
}

void Format::write_with_name_items(FormatText& result) const {
  const std::size_t wrapped = names_would_move_reversion() ? reversion_point() : 0;
  std::size_t copied = 0;
  for (std::size_t at = 0; at < items_.size(); ++at) {
    const FormatItem& item = items_[at];
    copy(copied, item.begin, result);
    // Without a comma, gfortran would reject the group after P, and take it for the list of a DT.
    if (wrapped != 0 && at == wrapped) append(result, at > 1 && copied == item.begin ? ",(" : "(");
    if (item.has_name)
      write_name_item(item, result);
    else
      copy(item.begin, item.end, result);
    copied = item.end;
  }
  if (wrapped != 0) append(result, ")");
}

void Format::write_without_names(FormatText& result) const {
  std::size_t copied = 0;
  for (const FormatItem& item : items_) {
    if (!item.has_name) continue;
    copy(copied, item.name, result);
    if (item.kind == Kind::Name) append(result, "A");
    copied = item.end;
  }
  copy(copied, text_.size(), result);
}

FormatCursor::FormatCursor(Format& format) : format_(format) {
  for (FormatItem& item : format.items_) item.done = 0;
  find_next();
}

const FormatItem* FormatCursor::take() {
  const FormatItem* item = upcoming_.item;
  if (item != nullptr) find_next();
  return item;
}

const FormatItem* FormatCursor::take_name(const FormatItem& taken) {
  if (taken.has_name) return &taken;
  const FormatItem* next = upcoming_.item;
  return next != nullptr && next->kind == Kind::Name && !upcoming_.after_reversion ? take()
                                                                                   : nullptr;
}

void FormatCursor::find_next() {
  Step& step = upcoming_ = {};
  while (true) {
    FormatItem& item = format_.items_[at_];
    if (takes_item(item.kind)) {
      if (++item.done == item.repeat) {
        item.done = 0;
        ++at_;
      }
      step.item = &item;
      return;
    }
    if (item.kind == Kind::Close) {
      if (close_group(step)) continue;
      step = {};
      return;
    }
    const bool is_idle_group = item.kind == Kind::Open && !item.holds_data;
    step.after_move |= is_idle_group || item.kind == Kind::Move;
    at_ = (is_idle_group ? item.partner : at_) + 1;
  }
}

// False when reversion leads to no item.
bool FormatCursor::close_group(Step& step) {
  const int start = format_.items_[at_].partner;
  if (start == 0) {
    if (step.after_reversion) return false;
    step.after_move = step.after_reversion = true;
    at_ = format_.items_.size() > 2 ? format_.reversion_point() : at_;
    return true;
  }
  FormatItem& open = format_.items_[start];
  if (open.repeat == FormatItem::kUnlimited || ++open.done < open.repeat) {
    at_ = start + 1;
  } else {
    open.done = 0;
    ++at_;
  }
  return true;
}

}  // namespace gfunits
