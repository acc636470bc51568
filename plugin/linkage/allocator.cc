// Small blocks come from one array, in which each page holds blocks of one size. Like gfortran, the
// plugin has a single thread.
#include "plugin/linkage/allocator.h"

#include <array>
#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <new>
#include <utility>

// A shared C++ library would hand our blocks to its own operator delete, and the address sanitizer
// has to see each allocation.
#if !defined(GFUNITS_OWN_LIBSTDCXX) || defined(__SANITIZE_ADDRESS__)

void gfunits::use_pooled_allocation() {}

#else

namespace {

constexpr size_t kStep = alignof(std::max_align_t);
constexpr size_t kLargestBlock = 512;
constexpr size_t kPageSize = 4096;
constexpr size_t kPageCount = 8192;  // Beyond these 32 MB, malloc serves.

struct FreeBlock {
  FreeBlock* next;
};

alignas(kPageSize) std::array<char, kPageCount * kPageSize> pages;
std::array<std::uint8_t, kPageCount> size_class_of_page;
size_t used_pages = kPageCount;  // None is handed out before use_pooled_allocation().

struct SizeClass {
  FreeBlock* freed = nullptr;
  char* fresh = nullptr;  // The next block of the newest page.
  size_t fresh_count = 0;
};
std::array<SizeClass, kLargestBlock / kStep + 1> size_classes;

// Null when the pages have run out.
void* allocate_small(size_t index) {
  SizeClass& size_class = size_classes[index];
  if (FreeBlock* block = size_class.freed) {
    size_class.freed = block->next;
    return block;
  }
  const size_t size = index * kStep;
  if (size_class.fresh_count == 0) {
    if (used_pages == kPageCount) return nullptr;
    size_class_of_page[used_pages] = static_cast<std::uint8_t>(index);
    size_class.fresh = &pages[used_pages++ * kPageSize];
    size_class.fresh_count = kPageSize / size;
  }
  --size_class.fresh_count;
  return std::exchange(size_class.fresh, size_class.fresh + size);
}

}  // namespace

void gfunits::use_pooled_allocation() { used_pages = 0; }

void* operator new(size_t size) {
  const bool is_small = size != 0 && size <= kLargestBlock;
  void* block = is_small ? allocate_small((size + kStep - 1) / kStep) : nullptr;
  if (!block) block = std::malloc(size == 0 ? 1 : size);
  if (!block) throw std::bad_alloc();
  return block;
}

void operator delete(void* block) noexcept {
  const auto offset =
      reinterpret_cast<std::uintptr_t>(block) - reinterpret_cast<std::uintptr_t>(pages.data());
  if (offset >= pages.size()) return std::free(block);
  SizeClass& size_class = size_classes[size_class_of_page[offset / kPageSize]];
  size_class.freed = new (block) FreeBlock{size_class.freed};
}

void operator delete(void* block, size_t /*size*/) noexcept { operator delete(block); }

#endif
