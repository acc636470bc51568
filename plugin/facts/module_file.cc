#include "plugin/facts/module_file.h"

#define ZLIB_CONST
#include <zlib.h>

#include <algorithm>
#include <array>
#include <climits>
#include <cstdint>

#include "plugin/facts/facts.h"

namespace gfunits {
namespace {

using namespace std::string_view_literals;

// RFC 1952: deflate, no flags, no time, no hint on the level, Unix.
constexpr std::string_view kPlainHeader = "\x1f\x8b\x08\x00\x00\x00\x00\x00\x00\x03"sv;
// The same with an extra field of 13 bytes: the subfield "GU" of 9, an offset and a byte of flags.
constexpr std::string_view kMarkedHeader =
    "\x1f\x8b\x08\x04\x00\x00\x00\x00\x00\x03\x0d\x00GU\x09\x00"sv;
constexpr size_t kOffsetSize = 8;
constexpr char kNeedsLowering = 1;
static_assert(kMarkedHeader.size() + kOffsetSize + 1 == kMarkedHeaderSize);

constexpr int kGzipWindow = MAX_WBITS + 16;
constexpr size_t kLongestText = size_t{1} << 30;

bool starts_with(std::string_view text, std::string_view prefix) {
  return text.substr(0, prefix.size()) == prefix;
}

void set_input(z_stream& stream, std::string_view bytes) {
  stream.next_in = reinterpret_cast<const Bytef*>(bytes.data());
  stream.avail_in = bytes.size();
}

// Appends the text of one gzip member, or stops at `limit`. Returns whether it was whole.
bool inflate_member(std::string_view member, size_t limit, std::string& text) {
  z_stream stream = {};
  if (inflateInit2(&stream, kGzipWindow) != Z_OK) return false;
  set_input(stream, member);
  std::array<char, 16384> block;
  int status = Z_OK;
  while (status == Z_OK && text.size() < limit) {
    stream.next_out = reinterpret_cast<Bytef*>(block.data());
    const size_t room = std::min(block.size(), limit - text.size());
    stream.avail_out = room;
    status = inflate(&stream, Z_NO_FLUSH);
    text.append(block.data(), room - stream.avail_out);
  }
  inflateEnd(&stream);
  return status == Z_STREAM_END;
}

std::optional<std::string> deflate_member(std::string_view text) {
  constexpr int kMemoryLevel = 8;
  z_stream stream = {};
  if (deflateInit2(&stream, Z_BEST_SPEED, Z_DEFLATED, kGzipWindow, kMemoryLevel,
                   Z_DEFAULT_STRATEGY) != Z_OK) {
    return std::nullopt;
  }
  std::string member(deflateBound(&stream, text.size()), '\0');
  set_input(stream, text);
  stream.next_out = reinterpret_cast<Bytef*>(member.data());
  stream.avail_out = member.size();
  const int status = deflate(&stream, Z_FINISH);
  member.resize(stream.total_out);
  deflateEnd(&stream);
  if (status != Z_STREAM_END) return std::nullopt;
  return member;
}

std::optional<std::string> search_whole_text(std::string_view file) {
  const std::string text = text_of_module(file);
  const size_t line_break = text.rfind(std::string("\n") + kFactsHeading);
  if (line_break == std::string::npos) return std::nullopt;
  return text.substr(line_break + 1);
}

// gfortran keeps an old file of the same text, even one that another tool has compressed anew.
std::optional<std::string> repack(std::string_view file) {
  std::string text;
  if (extract_facts(file) || !inflate_member(file, kLongestText, text)) return std::nullopt;
  return deflate_member(text);
}

}  // namespace

std::optional<FactsMark> read_mark(std::string_view file) {
  if (file.size() < kMarkedHeaderSize || starts_with(file, kPlainHeader)) return std::nullopt;
  if (!starts_with(file, kMarkedHeader)) return FactsMark{0, true};
  uint64_t offset = 0;
  for (size_t byte = kOffsetSize; byte-- > 0;) {
    offset = offset << CHAR_BIT | static_cast<unsigned char>(file[kMarkedHeader.size() + byte]);
  }
  return FactsMark{offset, (file[kMarkedHeaderSize - 1] & kNeedsLowering) != 0};
}

std::optional<std::string> extract_facts(std::string_view file) {
  const std::optional<FactsMark> mark = read_mark(file);
  if (!mark) return std::nullopt;
  if (mark->offset == 0) return search_whole_text(file);
  std::string text;
  const bool is_whole =
      mark->offset < file.size() && inflate_member(file.substr(mark->offset), kLongestText, text);
  return is_whole ? text : "";
}

std::optional<std::string> attach_facts(std::string_view plain, std::string_view facts,
                                        bool needs_lowering) {
  std::optional<std::string> repacked;
  if (!starts_with(plain, kPlainHeader)) {
    repacked = repack(plain);
    if (!repacked) return std::nullopt;
    plain = *repacked;
  }
  const std::optional<std::string> member = deflate_member(facts);
  if (!member) return std::nullopt;
  plain.remove_prefix(kPlainHeader.size());
  std::string file(kMarkedHeader);
  const uint64_t offset = kMarkedHeaderSize + plain.size();
  for (size_t byte = 0; byte < kOffsetSize; ++byte) {
    file += static_cast<char>(offset >> (byte * CHAR_BIT));
  }
  file += needs_lowering ? kNeedsLowering : '\0';
  return file.append(plain).append(*member);
}

std::string text_of_module(std::string_view file) {
  std::string text;
  inflate_member(file, kLongestText, text);
  return text;
}

std::string source_of_module(std::string_view file) {
  constexpr std::string_view kLead = " created from ";
  constexpr size_t kLongestFirstLine = 512;
  std::string text;
  inflate_member(file, kLongestFirstLine, text);
  const size_t lead = text.find(kLead);
  const size_t end = text.find('\n');
  if (end == std::string::npos || lead > end) return "";
  return text.substr(lead + kLead.size(), end - lead - kLead.size());
}

std::string module_file_name(const std::string& module) {
  return module + (module.find('@') == std::string::npos ? ".mod" : ".smod");
}

}  // namespace gfunits
