// The file of a statement under way, below the level of items. This is where the library relies on
// the way libgfortran works inside.
#pragma once

#include <cstddef>
#include <string_view>
#include <utility>

#include "runtime/libgfunits/libgfortran.h"
#include "runtime/libgfunits/support/text.h"

namespace gfunits {

// Stops the program with a message unless libgfortran's private state is laid out as expected.
void check_libgfortran();

// The unit's state of list-directed input. Call check_libgfortran() first, which finds its place.
ReadingState& reading_state_of(FileUnit& unit);

// Whether UNITS= has turned names off for an open unit. The mark goes when the unit is closed.
bool has_names_off(const FileUnit& unit);
bool has_names_off(int unit_number);
void set_names_off(int unit_number, bool off);

class Connection {
 public:
  static constexpr int kEnd = -1;

  // After st_read or st_write has succeeded.
  explicit Connection(Transfer& transfer)
      : transfer_(transfer), unit_(*transfer.state.unit), transfer_items_(state().transfer_items) {}

  [[nodiscard]] TransferState& state() const { return transfer_.state; }
  [[nodiscard]] const FileUnit& unit() const { return unit_; }
  [[nodiscard]] bool ok() const { return transfer_.common.ok(); }
  [[nodiscard]] bool is_internal() const { return unit_.internal_kind > 0; }
  [[nodiscard]] bool is_internal_array() const {
    return is_internal() && transfer_.internal_array != nullptr;
  }
  [[nodiscard]] bool is_advancing() const { return state().advance == Advance::Yes; }
  [[nodiscard]] bool is_utf8() const { return unit_.encoding == Encoding::Utf8; }
  [[nodiscard]] char decimal_point() const { return unit_.decimal == Decimal::Comma ? ',' : '.'; }
  [[nodiscard]] bool is_child() const { return reading_.child_depth > 0; }
  [[nodiscard]] char value_separator() const { return unit_.decimal == Decimal::Comma ? ';' : ','; }

  // Has libgfortran transfer items, as it would without the library.
  void transfer(ItemType type, void* data, int kind, std::size_t size, std::size_t count = 1) {
    if (ok()) transfer_items_(&transfer_, type, data, kind, size, count);
  }
  void transfer(Text& text) { transfer(ItemType::Character, text.begin(), 1, text.size()); }

  // A byte ahead in the record, else kEnd. It never waits for the next record unless asked past a
  // kEnd.
  int peek(std::size_t offset) {
    const RecordBuffer& buffer = *unit_.buffer;
    if (has_fixed_records_ || state().seen_end_of_record != 0 ||
        buffer.position + offset >= buffer.filled)
      return peek_beyond_buffer(offset);
    return unless_line_end(buffer.bytes[buffer.position + offset]);
  }
  // Some of what comes next in an external file, perhaps of further records. It may be empty.
  [[nodiscard]] std::string_view buffered() const {
    if (has_fixed_records_ || state().seen_end_of_record != 0) return {};
    const RecordBuffer& buffer = *unit_.buffer;
    return after({buffer.bytes, buffer.filled}, buffer.position);
  }
  // After an attempt to read: whether there was no record. libgfortran reads blanks past the end of
  // a stream, and tells of the end only when it leaves the record.
  [[nodiscard]] bool is_past_last_record() const {
    return !has_fixed_records_ && unit_.buffer->filled == 0;
  }
  // Consumes bytes that were peeked at.
  void skip(std::size_t count);
  // Likewise in a statement with a format, which counts its columns.
  void skip_in_format(std::size_t count);
  // False if the file starts with the mark of UTF-16.
  bool skip_byte_order_mark();

  // Whether leaving the record now would pass over lines that end in a bare carriage return.
  bool would_drop_lines();

  // Where input stands, for text_since().
  [[nodiscard]] std::int64_t mark() const {
    return is_internal() ? unit_.stream->methods->tell(unit_.stream)
                         : static_cast<std::int64_t>(unit_.buffer->position);
  }
  [[nodiscard]] std::int64_t mark_in_list() const {
    return mark() - (reading_.pushed_back >= 0 ? 1 : 0);
  }
  // For messages: appends what has been read since, unless libgfortran has dropped it.
  void text_since(std::int64_t start, Text& text) const;
  // Appends the first bytes to come in an external file. It waits for no more than `records`
  // records, the current one included.
  void look_ahead(int records, Text& text) {
    if (has_fixed_records_) return;
    if (state().seen_end_of_record != 0) {
      text << '\n';
      --records;
    }
    const RecordBuffer& buffer = *unit_.buffer;
    if (buffer.filled - buffer.position < kLookAhead) wait_for_records(records);
    const char* ahead = buffer.bytes + buffer.position;
    // A copy of fixed size needs no call.
    if (buffer.position + kLookAhead <= buffer.capacity) {
      const std::size_t size = text.size() + std::min(buffer.filled - buffer.position, kLookAhead);
      text.append(ahead, kLookAhead);
      text.resize(size);
    } else {
      text.append(ahead, buffer.filled - buffer.position);
    }
  }
  // Transfers a real. A malformed one is not reported, but gives false and leaves the statement for
  // Failure::bad_number().
  bool read_number(void* value, int kind, std::size_t size, ItemType type = ItemType::Real) {
    if (!ok()) return true;
    Common& common = transfer_.common;
    const std::uint32_t flags = common.flags;
    std::array<char, 256> message;
    std::int32_t status = 0;
    std::int32_t* const iostat = std::exchange(common.iostat, &status);
    const LengthThenText iomsg = std::exchange(common.iomsg, {message.size(), message.data()});
    common.flags |= kHasIostat | kHasIomsg;
    transfer_items_(&transfer_, type, value, kind, size, 1);
    common.flags = flags;
    common.iostat = iostat;
    common.iomsg = iomsg;
    return status == 0 ||
           raise_unless_malformed(static_cast<IoStatus>(status), {message.data(), message.size()});
  }

  // For list-directed input. Characters run on over records, each of which ends in '\n'.
  void prepare_characters();
  int next_character() { return unit_.next_character(&transfer_); }
  // Like peek and skip, but from the character that libgfortran has pushed back, if any.
  int peek_in_list(std::size_t offset) {
    const int held = reading_.pushed_back;
    if (held == kNothingPushedBack) return peek(offset);
    if (held == kEnd || held == '\n') return kEnd;
    return offset == 0 ? held & 0xFF : peek(offset - 1);
  }
  void skip_in_list(std::size_t count);
  // The offset for peek_in_list() of the next value, or of the separator of a null one. It moves on
  // to the record that has it, as libgfortran is about to.
  std::size_t find_value();
  // A quick test for a number as output writes it, with a blank after it and only E in it.
  bool is_plain_word_in_list(std::size_t offset);
  // Passes a value that has been read without libgfortran, and what separates it from the next.
  void take_value(std::size_t length);
  // Leaves the state that libgfortran leaves after a value.
  void take_separator();

  // For list-directed output.
  void write_real_without_padding(void* value, int kind, std::size_t size);
  void write_verbatim(Text& text);
  void start_next_record();

 private:
  static constexpr std::size_t kLookAhead = 64;

  void wait_for_records(int records);
  bool raise_unless_malformed(IoStatus status, std::string_view message);
  static int unless_line_end(char c) {
    return c == '\n' || c == '\r' ? kEnd : static_cast<unsigned char>(c);
  }
  int peek_beyond_buffer(std::size_t offset);
  bool fill_buffer();
  [[nodiscard]] int internal_character(std::ptrdiff_t offset) const;
  int skip_blanks();
  void choose_byte_reader();
  void skip_blank_records();

  Transfer& transfer_;
  FileUnit& unit_;
  ReadingState& reading_ = reading_state_of(unit_);
  TransferItems transfer_items_;
  NextCharacter byte_reader_ = nullptr;  // Other items may have libgfortran choose another.
  bool has_fixed_records_ = is_internal() || unit_.access == Access::Direct;
};

// While it lasts, list-directed input sees bytes. Under ENCODING="utf-8" libgfortran fails on a
// word that starts outside ASCII, as it decodes the character that it has pushed back a second
// time.
class ReadingBytes {
 public:
  explicit ReadingBytes(const Connection& connection)
      : unit_(*connection.state().unit), encoding_(unit_.encoding) {
    unit_.encoding = Encoding::Default;
  }
  ReadingBytes(const ReadingBytes&) = delete;
  ReadingBytes& operator=(const ReadingBytes&) = delete;
  ~ReadingBytes() { unit_.encoding = encoding_; }

 private:
  FileUnit& unit_;
  Encoding encoding_;
};

}  // namespace gfunits
