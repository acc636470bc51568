// What libgfortran.so.5 shares with compiled code, which holds for as long as that soname does, and
// the private state that it keeps beside it. connection.cc checks the latter before any use.
#pragma once

#include <pthread.h>
#include <sys/types.h>

#include <array>
#include <cstddef>
#include <cstdint>

namespace gfunits {

enum class ItemType : int { Unknown, Integer, Logical, Real, Complex, Derived, Character, Class };

enum class IoStatus : std::int32_t {
  End = -1,
  BadOption = 5002,
  BadFormat = 5006,
  BadValue = 5010,
  Overflow = 5011,
};

// Bits of Common::flags.
inline constexpr std::uint32_t kOutcomeMask = 3;
inline constexpr std::uint32_t kOutcomeError = 1;
inline constexpr std::uint32_t kHasIostat = 1U << 5U;
inline constexpr std::uint32_t kHasIomsg = 1U << 6U;
// For data transfer only.
inline constexpr std::uint32_t kIsListDirected = 1U << 7U;
inline constexpr std::uint32_t kHasRec = 1U << 9U;
inline constexpr std::uint32_t kHasSize = 1U << 10U;
inline constexpr std::uint32_t kHasFormat = 1U << 12U;
inline constexpr std::uint32_t kHasAdvance = 1U << 13U;
inline constexpr std::uint32_t kIsInternal = 1U << 14U;
inline constexpr std::uint32_t kHasNamelist = 1U << 15U;
inline constexpr std::uint32_t kReadsNamelist = 1U << 8U;
inline constexpr std::uint32_t kHasId = 1U << 16U;
inline constexpr std::uint32_t kHasAsynchronous = 1U << 18U;
inline constexpr std::uint32_t kHasMembers = 1U << 31U;

// Character specifiers come in these two layouts.
struct TextThenLength {
  char* text;
  std::size_t length;
};
struct LengthThenText {
  std::size_t length;
  char* text;
};

struct Common {
  std::uint32_t flags;
  std::int32_t unit;
  const char* source_file;
  std::int32_t source_line;
  LengthThenText iomsg;
  std::int32_t* iostat;

  [[nodiscard]] bool ok() const { return (flags & kOutcomeMask) == 0; }
};

struct Dimension {
  std::ptrdiff_t stride;  // In elements.
  std::ptrdiff_t lower;
  std::ptrdiff_t upper;

  [[nodiscard]] std::ptrdiff_t extent() const { return upper < lower ? 0 : upper - lower + 1; }
};

inline constexpr int kMaxRank = 15;

// Only `rank` of the dimensions exist.
struct ArrayDescriptor {
  char* data;
  std::size_t offset;
  std::size_t element_size;
  int version;
  std::int8_t rank;
  std::int8_t type;
  std::int16_t attribute;
  std::ptrdiff_t span;
  std::array<Dimension, kMaxRank> dimensions;
};

struct OpenParameters {
  Common common;
  std::int64_t recl;
  LengthThenText file;
  TextThenLength status;
  LengthThenText access;
  TextThenLength form;
  LengthThenText blank;
  TextThenLength position;
  LengthThenText action;
  TextThenLength delim;
  LengthThenText pad;
  TextThenLength convert;
  LengthThenText decimal;
  TextThenLength encoding;
  LengthThenText round;
  TextThenLength sign;
  LengthThenText asynchronous;
  std::int32_t* newunit;
};

struct InquireParameters {
  Common common;
  std::int32_t* exist;
  std::int32_t* opened;
  std::int32_t* number;
  std::int32_t* named;
  std::array<std::int64_t*, 3> positions;
  TextThenLength file;
  LengthThenText access;
  TextThenLength form;
  LengthThenText blank;
  TextThenLength position;
  LengthThenText action;
  TextThenLength delim;
  LengthThenText pad;
  std::array<TextThenLength, 9> name_to_convert;
  std::uint32_t more_flags;
  TextThenLength asynchronous;
  LengthThenText decimal;
  TextThenLength encoding;
  LengthThenText round;
  TextThenLength sign;
};

// From here on, the layouts are libgfortran's own, but for the fields of Transfer before `state`.

struct Transfer;
struct Stream;

struct StreamMethods {
  ssize_t (*read)(Stream*, void*, ssize_t);
  ssize_t (*write)(Stream*, const void*, ssize_t);
  std::int64_t (*seek)(Stream*, std::int64_t, int);
  std::int64_t (*tell)(Stream*);
};

struct Stream {
  const StreamMethods* methods;
};

// Holds what is read from or written to an external file during a statement.
struct RecordBuffer {
  char* bytes;
  std::size_t capacity;
  std::size_t filled;
  std::size_t position;
};

enum class Access : int { Sequential, Direct, Append, Stream };
enum class Advance : int { Yes };
enum class Decimal : int { Point, Comma };
enum class Rounding : int { ProcessorDefined = 11, Unspecified };
enum class Delimiter : int { None };
enum class Encoding : int { Utf8, Default };

using NextCharacter = int (*)(Transfer*);

struct FileUnit {
  int number;
  Stream* stream;
  std::array<void*, 2> tree;
  std::array<int, 7> priority_to_mode;
  Access access;
  std::array<int, 11> action_to_decimal;
  Encoding encoding;
  std::array<int, 7> round_to_pad;
  Decimal decimal;
  Delimiter delimiter;
  Rounding round;
  std::int64_t record_length;
  std::int64_t last_record;
  std::int64_t max_record;
  std::int64_t bytes_left;
  std::int64_t stream_position;
  std::array<std::int64_t, 2> subrecord;
  int continued;
  void* asynchronous;
  pthread_mutex_t lock;
  std::array<int, 2> waiting_and_closed;
  void* loop;
  int rank;
  char* file_name;
  std::array<void*, 48> format_cache;
  RecordBuffer* buffer;
  NextCharacter next_character;  // Set by the first list-directed item.
  void* push_character;
  char* internal;
  std::size_t internal_length;
  const void* spare;  // Null when the unit is opened, and never used by libgfortran.
  int internal_kind;
  std::array<int, 3> rest;  // Holds a ReadingState, at a place that depends on the release.
};

struct ReadingState {
  int child_depth;  // Of derived-type I/O.
  int pushed_back;  // A character of list-directed input, or kNothingPushedBack.
};

// Where in FileUnit::rest it may begin: at once up to libgfortran 15, and after a flag in 16.
inline constexpr std::array<std::size_t, 2> kPlacesOfReadingState = {0, 1};

inline constexpr int kNothingPushedBack = -2;

// A variable of a namelist, or a component of one. Components follow their parent.
struct NamelistMember {
  ItemType type;
  char* name;  // "a%b"; a `+` stands for the `%` after an extended type.
  char* data;
  void* defined_io;
  void* type_table;
  int touched;
  int kind;
  int rank;
  std::ptrdiff_t element_size;
  std::ptrdiff_t string_length;
  Dimension* dimensions;
  void* loop;
  NamelistMember* next;
};

using TransferItems = void (*)(Transfer*, ItemType, void* data, int kind, std::size_t size,
                               std::size_t count);

struct TransferState {
  TransferItems transfer_items;
  FileUnit* unit;
  int item_count;
  std::array<int, 7> mode_to_pending_spaces;
  int seen_end_of_record;
  Advance advance;
  unsigned reverted : 1;
  unsigned is_first_item : 1;
  unsigned seen_dollar : 1;
  unsigned has_eor_condition : 1;
  unsigned no_leading_blank : 1;
  unsigned after_character_item : 1;
  unsigned seen_slash : 1;
  unsigned at_end_of_line : 1;
  unsigned seen_comma : 1;
  unsigned is_namelist : 1;
  int child_status;
  int namelist_delimiter;
  int repeats_left;
  std::array<int, 2> saved_sizes;
  ItemType saved_type;  // Unknown after a null value.
  std::array<void*, 4> saved_string_to_format;
  NamelistMember* members;
};

// A READ or WRITE statement.
struct Transfer {
  Common common;
  std::int64_t rec;
  std::int64_t* size;
  void* statement;  // IOLENGTH=, which neither READ nor WRITE has: libgfunits keeps its state here.
  ArrayDescriptor* internal_array;
  TextThenLength format;
  LengthThenText advance;
  TextThenLength internal;
  LengthThenText namelist;
  std::int32_t* id;
  std::int64_t pos;
  TextThenLength asynchronous;
  LengthThenText blank;
  TextThenLength decimal;
  LengthThenText delim;
  TextThenLength pad;
  LengthThenText round;
  TextThenLength sign;
  TransferState state;
  std::array<char, 16 * sizeof(void*) + 32 * sizeof(int) - sizeof(TransferState)> rest_of_state;
};

namespace libgfortran {

void st_read(Transfer*) __asm__("_gfortran_st_read");
void st_read_done(Transfer*) __asm__("_gfortran_st_read_done");
void st_write(Transfer*) __asm__("_gfortran_st_write");
void st_write_done(Transfer*) __asm__("_gfortran_st_write_done");
void st_open(OpenParameters*) __asm__("_gfortran_st_open");
void st_inquire(InquireParameters*) __asm__("_gfortran_st_inquire");
void transfer_integer(Transfer*, void* data, int kind) __asm__("_gfortran_transfer_integer");
void transfer_real(Transfer*, void* data, int kind) __asm__("_gfortran_transfer_real");
// Sets IOSTAT= and IOMSG=, or stops the program with the statement's place.
void generate_error(Common*, IoStatus, const char* message) __asm__("_gfortran_generate_error");
[[noreturn]] void runtime_error(const char* format, ...) __asm__("_gfortran_runtime_error");

}  // namespace libgfortran
}  // namespace gfunits
