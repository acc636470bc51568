#include "runtime/libgfunits/private_state/connection.h"

#include <unistd.h>

#include <atomic>

#include "runtime/libgfunits/private_state/internal_file.h"

namespace gfunits {
namespace {

constexpr char kNamesOff = 0;  // Its address is the mark.

// libgfortran's reader of internal files, which is also how to step to their next record. Null
// until the layout has been checked.
std::atomic<NextCharacter> next_internal_character;
// Which of kPlacesOfReadingState the libgfortran of this process has.
std::atomic<std::size_t> place_of_reading_state;

// Finds the layout by the probe's known state: it is no child statement, and has pushed back a `2`.
bool find_reading_state(const FileUnit& probed) {
  for (const std::size_t place : kPlacesOfReadingState) {
    if (probed.rest[place] != 0 || probed.rest[place + 1] != '2') continue;
    place_of_reading_state.store(place, std::memory_order_relaxed);
    return true;
  }
  return false;
}

bool looks_as_expected(const Transfer& probe) {
  const TransferState& state = probe.state;
  const FileUnit* unit = state.unit;
  return state.item_count == 1 && state.seen_comma && !state.seen_slash && !state.is_first_item &&
         state.saved_type == ItemType::Integer && unit->number == probe.common.unit &&
         unit->record_length == static_cast<std::int64_t>(probe.internal.length) &&
         unit->bytes_left == 1 && unit->internal == probe.internal.text &&
         unit->internal_kind == 1 && unit->spare == nullptr && unit->decimal == Decimal::Point &&
         unit->buffer->position == 0 && unit->next_character != nullptr;
}

// Only a data transfer finds a unit by its number. This one holds the unit's lock, and fails for
// its ADVANCE= before it can touch the file.
template <typename Action>
void with_unit(int number, Action action) {
  check_libgfortran();
  std::array<char, 2> no = {'n', 'o'};
  std::int32_t status = 0;
  Transfer transfer = {};
  transfer.common = {kHasIostat | kIsListDirected | kHasAdvance, number, "", 0, {}, &status};
  transfer.advance = {no.size(), no.data()};
  libgfortran::st_read(&transfer);
  if (transfer.state.unit != nullptr) action(*transfer.state.unit);
  libgfortran::st_read_done(&transfer);
}

}  // namespace

void check_libgfortran() {
  if (next_internal_character.load(std::memory_order_acquire) != nullptr) return;
  std::array<char, 4> text = {'1', ',', '2', '3'};
  InternalStatement probe(text.data(), text.size(), kIsListDirected);
  std::int32_t value = 0;
  libgfortran::st_read(probe.get());
  libgfortran::transfer_integer(probe.get(), &value, sizeof value);
  if (!looks_as_expected(*probe.get()) || !find_reading_state(*probe->state.unit))
    libgfortran::runtime_error("this release of libgfunits cannot work with this libgfortran");
  next_internal_character.store(probe->state.unit->next_character, std::memory_order_release);
  libgfortran::st_read_done(probe.get());
}

ReadingState& reading_state_of(FileUnit& unit) {
  int* start = &unit.rest[place_of_reading_state.load(std::memory_order_relaxed)];
  return *reinterpret_cast<ReadingState*>(start);
}

bool has_names_off(const FileUnit& unit) { return unit.spare != nullptr; }

bool has_names_off(int unit_number) {
  bool off = false;
  with_unit(unit_number, [&](const FileUnit& unit) { off = has_names_off(unit); });
  return off;
}

void set_names_off(int unit_number, bool off) {
  with_unit(unit_number, [&](FileUnit& unit) { unit.spare = off ? &kNamesOff : nullptr; });
}

bool Connection::fill_buffer() {
  constexpr std::size_t kChunk = 80;
  RecordBuffer& buffer = *unit_.buffer;
  if (buffer.filled + kChunk > buffer.capacity) {
    buffer.capacity = 2 * (buffer.filled + kChunk);
    buffer.bytes = static_cast<char*>(reallocate_or_stop(buffer.bytes, buffer.capacity));
  }
  const ssize_t count =
      unit_.stream->methods->read(unit_.stream, buffer.bytes + buffer.filled, kChunk);
  if (count > 0) buffer.filled += count;
  return count > 0;
}

int Connection::internal_character(std::ptrdiff_t offset) const {
  const std::ptrdiff_t index = unit_.stream->methods->tell(unit_.stream) + offset;
  if (unit_.internal_kind == 1) return static_cast<unsigned char>(unit_.internal[index]);
  char32_t code = 0;
  std::memcpy(&code, unit_.internal + index * unit_.internal_kind, sizeof code);
  return code <= 0xFF ? static_cast<int>(code) : '?';
}

int Connection::peek_beyond_buffer(std::size_t offset) {
  if (has_fixed_records_ && static_cast<std::int64_t>(offset) >= unit_.bytes_left) return kEnd;
  if (is_internal()) return internal_character(static_cast<std::ptrdiff_t>(offset));
  if (state().seen_end_of_record != 0) return kEnd;
  const RecordBuffer& buffer = *unit_.buffer;
  while (buffer.position + offset >= buffer.filled)
    if (!fill_buffer()) return kEnd;
  return unless_line_end(buffer.bytes[buffer.position + offset]);
}

void Connection::skip(std::size_t count) {
  const auto distance = static_cast<std::int64_t>(count);
  if (is_internal()) {
    unit_.stream->methods->seek(unit_.stream, distance, SEEK_CUR);
    unit_.bytes_left -= distance;
  } else {
    unit_.buffer->position += count;
    if (unit_.access == Access::Stream) unit_.stream_position += distance;
  }
}

void Connection::skip_in_format(std::size_t count) {
  skip(count);
  if (!is_internal()) unit_.bytes_left -= static_cast<std::int64_t>(count);
}

bool Connection::skip_byte_order_mark() {
  // A look at a terminal would use up an end of file that the user types.
  constexpr int kStandardInput = 5;
  const bool may_have_one = is_internal() || unit_.access != Access::Stream
                                ? unit_.last_record == 0 && unit_.access != Access::Direct
                                : unit_.stream_position == 1;
  if (!may_have_one || reading_.child_depth > 0) return true;
  if (unit_.number == kStandardInput && isatty(STDIN_FILENO) != 0) return true;
  const int lead = peek(0);
  if (lead == 0xEF && peek(1) == 0xBB && peek(2) == 0xBF) skip(3);
  return !((lead == 0xFF && peek(1) == 0xFE) || (lead == 0xFE && peek(1) == 0xFF));
}

bool Connection::would_drop_lines() {
  if (has_fixed_records_ || !is_advancing() || reading_.child_depth > 0 || state().at_end_of_line ||
      state().seen_end_of_record != 0)
    return false;
  const RecordBuffer& buffer = *unit_.buffer;
  // List-directed input takes a carriage return for a blank, and may be past one already.
  std::size_t at = buffer.position;
  if (at > 0 && reading_.pushed_back >= 0) --at;
  while (at > 0 && is_blank(buffer.bytes[at - 1])) --at;
  constexpr std::size_t kLongestLine = 1U << 16U;
  bool has_return = false;
  for (const std::size_t end = at + kLongestLine; at < end; ++at) {
    if ((at >= buffer.filled && !fill_buffer()) || buffer.bytes[at] == '\n') break;
    if (has_return && !is_blank(buffer.bytes[at])) return true;
    has_return |= buffer.bytes[at] == '\r';
  }
  return false;
}

void Connection::text_since(std::int64_t start, Text& text) const {
  const std::int64_t end = mark();
  for (std::int64_t at = std::max<std::int64_t>(start, 0); at < end; ++at)
    text << (is_internal() ? static_cast<char>(internal_character(at - end))
                           : unit_.buffer->bytes[at]);
}

void Connection::wait_for_records(int records) {
  const RecordBuffer& buffer = *unit_.buffer;
  std::size_t at = buffer.position;
  while (records > 0 && buffer.filled - buffer.position < kLookAhead) {
    const std::size_t end = std::string_view(buffer.bytes, buffer.filled).find('\n', at);
    if (end != std::string_view::npos) {
      at = end + 1;
      --records;
    } else if (!fill_buffer()) {
      return;
    }
  }
}

bool Connection::raise_unless_malformed(IoStatus status, std::string_view message) {
  if (first(message, 8) == "Bad real" || first(message, 9) == "Bad value") return false;
  Text text;
  libgfortran::generate_error(&transfer_.common, status, (text << trimmed(message)).c_str());
  return true;
}

// An item after a slash reads nothing, but has libgfortran choose its reader and drop what is read.
void Connection::prepare_characters() {
  state().is_first_item = false;
  state().seen_slash = true;
  std::int32_t ignored = 0;
  transfer(ItemType::Integer, &ignored, sizeof ignored, sizeof ignored);
}

void Connection::skip_in_list(std::size_t count) {
  if (count == 0) return;
  if (reading_.pushed_back != kNothingPushedBack) --count;
  reading_.pushed_back = kNothingPushedBack;
  skip(count);
}

std::size_t Connection::find_value() {
  std::size_t at = 0;
  // A look at a terminal would use up an end of file that the user types.
  const bool can_peek =
      is_internal() || reading_.pushed_back != kNothingPushedBack || !buffered().empty();
  if (reading_.pushed_back == kNothingPushedBack)
    for (const std::string_view ahead = buffered(); at < ahead.size() && ahead[at] == ' ';) ++at;
  while (can_peek && is_blank(peek_in_list(at))) ++at;
  if ((!can_peek || peek_in_list(at) == kEnd) && (!is_internal() || is_internal_array())) {
    skip_blank_records();
    at = 0;
  }
  // A comma that begins a record separates, unless one has ended the record before.
  if (state().at_end_of_line && !state().seen_comma && peek_in_list(at) == value_separator())
    for (++at; is_blank(peek_in_list(at));) ++at;
  return at;
}

bool Connection::is_plain_word_in_list(std::size_t offset) {
  const int lead = peek_in_list(offset);
  if (lead < 0 || lead > '9') return false;
  const std::size_t next = reading_.pushed_back != kNothingPushedBack ? offset : offset + 1;
  constexpr std::size_t kLongNumber = 26;
  std::string_view ahead = after(buffered(), next);
  if (!is_internal() && ahead.size() < kLongNumber && ahead.find('\n') == std::string_view::npos &&
      peek(buffered().size()) != kEnd)
    ahead = after(buffered(), next);
  std::size_t at = 0;
  while (at < ahead.size() && static_cast<unsigned char>(ahead[at] - '+') <= '9' - '+') ++at;
  if (at + 1 < ahead.size() && ahead[at] == 'E' && (ahead[at + 1] == '+' || ahead[at + 1] == '-'))
    for (at += 2; at < ahead.size() && is_digit(ahead[at]);) ++at;
  return at < ahead.size() && ahead[at] == ' ';
}

void Connection::choose_byte_reader() {
  if (byte_reader_ != nullptr && unit_.next_character == byte_reader_) return;
  const int item_count = state().item_count;
  prepare_characters();
  byte_reader_ = unit_.next_character;
  state().item_count = item_count;
  state().seen_slash = false;
}

void Connection::take_value(std::size_t length) {
  choose_byte_reader();
  skip_in_list(length);
  state().is_first_item = false;
  state().at_end_of_line = false;
  take_separator();
}

void Connection::skip_blank_records() {
  TransferState& now = state();
  const bool was_first = now.is_first_item;
  const bool was_at_end = now.at_end_of_line;
  choose_byte_reader();
  bool has_left_record = false;
  int c = skip_blanks();
  for (; c == '\n' && ok(); c = skip_blanks()) has_left_record = true;
  reading_.pushed_back = c;
  now.is_first_item = was_first && (!has_left_record || c == kEnd);
  now.at_end_of_line = was_at_end || has_left_record;
}

int Connection::skip_blanks() {
  int c = next_character();
  while (is_blank(c)) c = next_character();
  return c;
}

void Connection::take_separator() {
  const int c = skip_blanks();
  state().seen_comma = c == ';' || c == value_separator();
  if (state().seen_comma)
    reading_.pushed_back = skip_blanks();
  else if (c == '/')
    state().seen_slash = true;
  else if (c != '\n' && c != kEnd)
    reading_.pushed_back = c;
}

void Connection::write_real_without_padding(void* value, int kind, std::size_t size) {
  // libgfortran empties a large buffer right after an item, which would put the blanks out of
  // reach.
  constexpr std::size_t kLargeBuffer = 1U << 16U;
  RecordBuffer& buffer = *unit_.buffer;
  if (!is_internal() && buffer.position > kLargeBuffer && buffer.position == buffer.filled &&
      unit_.stream->methods->write(unit_.stream, buffer.bytes,
                                   static_cast<ssize_t>(buffer.position)) >= 0)
    buffer.position = buffer.filled = 0;

  transfer(ItemType::Real, value, kind, size);
  if (!ok()) return;
  std::int64_t blanks = 0;
  if (is_internal()) {
    while (internal_character(-blanks - 1) == ' ') ++blanks;
    unit_.stream->methods->seek(unit_.stream, -blanks, SEEK_CUR);
  } else {
    const bool is_at_end = buffer.position == buffer.filled;
    for (; buffer.position > 0 && buffer.bytes[buffer.position - 1] == ' '; --buffer.position)
      ++blanks;
    if (is_at_end) buffer.filled = buffer.position;
  }
  if (unit_.access != Access::Stream) unit_.bytes_left += blanks;
  unit_.stream_position -= blanks;
}

// Neither a separator nor a delimiter comes between two character items under DELIM="none".
void Connection::write_verbatim(Text& text) {
  const Delimiter delimiter = unit_.delimiter;
  unit_.delimiter = Delimiter::None;
  state().after_character_item = true;
  transfer(text);
  state().after_character_item = false;
  unit_.delimiter = delimiter;
}

// As namelist output does it: an internal file of one record gets a blank.
void Connection::start_next_record() {
  Text text;
  if (is_internal_array())
    text.blanks(unit_.bytes_left);
  else
    text << (is_internal() ? ' ' : '\n');
  write_verbatim(text);
  if (!is_internal_array() || !ok()) return;
  reading_.pushed_back = kNothingPushedBack;
  next_internal_character.load(std::memory_order_relaxed)(&transfer_);
}

}  // namespace gfunits
