// A growing array for the code that the runtime library links, which has no C++ library.
#pragma once

#include <array>
#include <cstddef>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <type_traits>

namespace gfunits {

// Like libgfortran, stops the program when memory runs out.
inline void* reallocate_or_stop(void* memory, std::size_t bytes) {
  void* moved = std::realloc(memory, bytes);
  if (moved == nullptr) {
    std::perror("gfunits");
    std::abort();
  }
  return moved;
}

// The first `InlineCount` elements need no allocation.
template <typename Element, std::size_t InlineCount>
class Buffer {
  static_assert(std::is_trivially_copyable_v<Element>);

 public:
  // Not defaulted, as value-initialisation would then clear the storage.
  Buffer() {}  // NOLINT(modernize-use-equals-default)
  Buffer(const Buffer&) = delete;
  Buffer& operator=(const Buffer&) = delete;
  ~Buffer() {
    if (!is_inline()) std::free(data_);
  }

  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] bool empty() const { return size_ == 0; }
  [[nodiscard]] bool is_inline() const { return capacity_ == InlineCount; }
  Element* begin() { return data_; }
  Element* end() { return data_ + size_; }
  [[nodiscard]] const Element* begin() const { return data_; }
  [[nodiscard]] const Element* end() const { return begin() + size_; }
  Element& operator[](std::size_t index) { return begin()[index]; }
  const Element& operator[](std::size_t index) const { return begin()[index]; }
  Element& back() { return begin()[size_ - 1]; }

  void clear() { size_ = 0; }
  // Added elements are not initialised.
  void resize(std::size_t size) {
    if (size > capacity_) grow(size);
    size_ = size;
  }
  void push_back(const Element& element) {
    resize(size_ + 1);
    back() = element;
  }
  void append(const Element* first, std::size_t count) {
    if (count == 0) return;
    resize(size_ + count);
    std::memcpy(end() - count, first, count * sizeof(Element));
  }

 private:
  [[gnu::noinline]] void grow(std::size_t size) {
    const std::size_t capacity = size > 2 * capacity_ ? size : 2 * capacity_;
    void* memory = reallocate_or_stop(is_inline() ? nullptr : data_, capacity * sizeof(Element));
    if (is_inline()) std::memcpy(memory, data_, size_ * sizeof(Element));
    data_ = static_cast<Element*>(memory);
    capacity_ = capacity;
  }

  alignas(Element) std::array<unsigned char, InlineCount * sizeof(Element)> inline_;
  Element* data_ = reinterpret_cast<Element*>(inline_.data());
  std::size_t size_ = 0;
  std::size_t capacity_ = InlineCount;
};

}  // namespace gfunits
