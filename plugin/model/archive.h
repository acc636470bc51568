// Records as bytes, for another process of the same release on the same machine.
//
// `Fields::transfer(archive, record)` passes each field of a record to `archive(...)`. That one
// list serves both directions.
#pragma once

#include <cstring>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

namespace gfunits {

template <typename Fields>
class ArchiveWriter {
 public:
  template <typename... Values>
  void operator()(const Values&... values) {
    (write(values), ...);
  }

  std::string take() { return std::move(bytes_); }

 private:
  void write(const std::string& text) {
    write(text.size());
    bytes_ += text;
  }

  template <typename Item>
  void write(const std::vector<Item>& items) {
    write(items.size());
    for (const Item& item : items) write(item);
  }

  void write(const std::map<std::string, std::string>& entries) {
    write(entries.size());
    for (const auto& [key, value] : entries) (*this)(key, value);
  }

  template <typename Value>
  void write(const Value& value) {
    if constexpr (std::is_trivially_copyable_v<Value>) {
      bytes_.append(reinterpret_cast<const char*>(&value), sizeof value);
    } else {
      Fields::transfer(*this, value);
    }
  }

  std::string bytes_;
};

template <typename Fields>
class ArchiveReader {
 public:
  explicit ArchiveReader(std::string_view bytes) : rest_(bytes) {}

  template <typename... Values>
  void operator()(Values&... values) {
    (read(values), ...);
  }

  [[nodiscard]] bool read_all() const { return is_sound_ && rest_.empty(); }

 private:
  std::string_view take(size_t size) {
    is_sound_ = is_sound_ && size <= rest_.size();
    const std::string_view taken = rest_.substr(0, is_sound_ ? size : 0);
    rest_.remove_prefix(taken.size());
    return taken;
  }

  size_t read_size() {
    size_t size = 0;
    read(size);
    return size;
  }

  void read(std::string& text) { text = take(read_size()); }

  template <typename Item>
  void read(std::vector<Item>& items) {
    for (size_t left = read_size(); left > 0 && is_sound_; --left) read(items.emplace_back());
  }

  void read(std::map<std::string, std::string>& entries) {
    for (size_t left = read_size(); left > 0 && is_sound_; --left) {
      std::string key;
      read(key);
      read(entries[key]);
    }
  }

  template <typename Value>
  void read(Value& value) {
    if constexpr (std::is_trivially_copyable_v<Value>) {
      const std::string_view bytes = take(sizeof value);
      if (is_sound_) std::memcpy(&value, bytes.data(), sizeof value);
    } else {
      Fields::transfer(*this, value);
    }
  }

  std::string_view rest_;
  bool is_sound_ = true;
};

template <typename Fields, typename Record>
std::string to_archive(const Record& record) {
  ArchiveWriter<Fields> writer;
  writer(record);
  return writer.take();
}

// Reads a record back. Nothing unless the bytes are exactly one record.
template <typename Fields, typename Record>
std::optional<Record> from_archive(std::string_view bytes) {
  Record record;
  ArchiveReader<Fields> reader(bytes);
  reader(record);
  if (!reader.read_all()) return std::nullopt;
  return record;
}

}  // namespace gfunits
