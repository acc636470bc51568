// Remembers what the last few short texts meant, as loops and elemental calls repeat them.
#pragma once

#include <algorithm>
#include <array>
#include <optional>
#include <string_view>

namespace gfunits {

template <typename Value>
class Recent {
 public:
  [[nodiscard]] std::optional<Value> find(std::string_view text) const {
    for (const Entry& entry : entries_)
      if (text == std::string_view(entry.text.data(), entry.length)) return entry.value;
    return std::nullopt;
  }

  void add(std::string_view text, const Value& value) {
    if (text.size() > kLongest) return;
    Entry& entry = entries_[oldest_++ % entries_.size()];
    entry = {{}, text.size(), value};
    std::copy(text.begin(), text.end(), entry.text.begin());
  }

 private:
  static constexpr std::size_t kLongest = 120;
  struct Entry {
    std::array<char, kLongest> text = {};
    std::size_t length = 0;
    std::optional<Value> value;
  };

  std::array<Entry, 8> entries_ = {};
  std::size_t oldest_ = 0;
};

}  // namespace gfunits
