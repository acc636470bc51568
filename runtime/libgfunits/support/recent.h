// Remembers what the last few short texts meant, as loops and elemental calls repeat them.
#pragma once

#include <algorithm>
#include <array>
#include <optional>
#include <string_view>

namespace gfunits {

// The meaning of a text may depend on a Setting.
template <typename Value, std::size_t kCount = 8, typename Setting = bool>
class Recent {
 public:
  [[nodiscard]] std::optional<Value> find(std::string_view text, Setting setting = {}) const {
    for (const Entry& entry : entries_)
      if (entry.setting == setting && text == std::string_view(entry.text.data(), entry.length))
        return entry.value;
    return std::nullopt;
  }

  void add(std::string_view text, const Value& value, Setting setting = {}) {
    if (text.size() > kLongest) return;
    Entry& entry = entries_[oldest_++ % entries_.size()];
    entry = {setting, {}, text.size(), value};
    std::copy(text.begin(), text.end(), entry.text.begin());
  }

 private:
  static constexpr std::size_t kLongest = 120;
  struct Entry {
    Setting setting = {};
    std::array<char, kLongest> text = {};
    std::size_t length = 0;
    std::optional<Value> value;
  };

  std::array<Entry, kCount> entries_ = {};
  std::size_t oldest_ = 0;
};

}  // namespace gfunits
