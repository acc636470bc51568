// Fortran formats with the U descriptor (O2), read only as far as it takes to tell which descriptor
// each item meets. All else is left to gfortran. Freestanding, like syntax.h.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

#include "unitcore/buffer.h"

namespace gfunits {

struct FormatItem {
  enum class Kind : std::uint8_t {
    Open,
    Close,
    Real,     // D, E, EN, ES, F or G.
    Data,     // Any other that takes an item.
    Defined,  // DT
    Name,     // U alone.
    Move,     // X, T, TL, TR, a slash or a string.
    Mode,     // Any other that takes no item.
  };
  static constexpr int kUnlimited = -1;

  Kind kind = Kind::Mode;
  bool has_name = false;    // U, alone or as a suffix.
  bool holds_data = false;  // Of an Open: some descriptor in its group takes an item.
  int repeat = 1;
  int width = 0;    // Of U; zero when absent.
  int gap = 0;      // The blanks before the name.
  int partner = 0;  // Of a parenthesis: the index of the matching one.
  int done = 0;     // Repetitions so far, for FormatCursor.
  // Offsets of its repeat count, its letters, its U (else its end) and its end.
  std::size_t begin = 0;
  std::size_t letters = 0;
  std::size_t name = 0;
  std::size_t end = 0;
};

using FormatText = Buffer<char, 128>;

class Format {
 public:
  // The widest field and gap of a U.
  static constexpr int kMaxNameWidth = 4096;

  explicit Format(std::string_view text);

  // Whether the parentheses were followed to the end. If not, gfortran will say why.
  [[nodiscard]] bool is_whole() const { return is_whole_; }
  // What is wrong with a U, or null.
  [[nodiscard]] const char* fault() const { return fault_; }
  [[nodiscard]] bool has_names() const { return has_names_; }
  [[nodiscard]] bool has(FormatItem::Kind kind) const;
  [[nodiscard]] const FormatItem* begin() const { return items_.begin(); }
  [[nodiscard]] const FormatItem* end() const { return items_.end(); }
  // Whether each U is a suffix without a width, and nothing but the items moves the position.
  [[nodiscard]] bool has_only_free_names() const;
  // Whether it owns no memory outside itself.
  [[nodiscard]] bool is_inline() const { return items_.is_inline(); }

  // Writes it with an A for each U, so that names are items of their own. It reverts as before.
  void write_with_name_items(FormatText& result) const;
  // For gfortran to check at compile time: without the suffixes, and with A for each U alone.
  void write_without_names(FormatText& result) const;

 private:
  friend class FormatCursor;
  class Reader;

  [[nodiscard]] std::size_t reversion_point() const;
  [[nodiscard]] bool names_would_move_reversion() const;
  void copy(std::size_t begin, std::size_t end, FormatText& result) const;
  void write_name_item(const FormatItem& item, FormatText& result) const;

  std::string_view text_;
  Buffer<FormatItem, 24> items_;
  const char* fault_ = nullptr;
  bool is_whole_ = false;
  bool has_names_ = false;
};

// Steps through the descriptors that take items, with repetition and reversion.
class FormatCursor {
 public:
  struct Step {
    const FormatItem* item = nullptr;  // Null when the format has none left.
    bool after_move = false;           // More than modes lie between it and the one before.
    bool after_reversion = false;
  };

  // The format must be whole, and serve no other cursor meanwhile.
  explicit FormatCursor(Format& format);

  [[nodiscard]] const Step& upcoming() const { return upcoming_; }
  const FormatItem* take();
  // The U, alone or as a suffix, that belongs to the descriptor just taken; else null.
  const FormatItem* take_name(const FormatItem& taken);

 private:
  void find_next();
  bool close_group(Step& step);

  Format& format_;
  std::size_t at_ = 1;
  Step upcoming_;
};

}  // namespace gfunits
