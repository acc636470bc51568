#include "runtime/libgfunits/namelist/namelist_input.h"

#include "runtime/libgfunits/namelist/namelist_rewriter.h"
#include "runtime/libgfunits/private_state/internal_file.h"
#include "runtime/libgfunits/transfer/continuation.h"
#include "runtime/libgfunits/transfer/name_scanner.h"

namespace gfunits {
namespace {

// Takes one group from the file, through the end of its last record.
class GroupReader {
 public:
  GroupReader(Connection& connection, const char* names) : connection_(connection), names_(names) {
    connection.prepare_characters();
    advance();
  }

  bool find(std::string_view group) {
    while (current_ != Connection::kEnd) {
      if (current_ == '!') skip_line();
      const bool is_mark = current_ == '&' || current_ == '$';
      advance();
      if (is_mark && take_word(group) && !is_letter(current_) && !is_digit(current_) &&
          current_ != '_')
        return true;
    }
    return false;
  }

  // Leaves out comments, and calls `shorten` when the body grows long. False when the file ends
  // first.
  template <typename Shorten>
  bool read_body(Text& body, Shorten shorten) {
    constexpr std::size_t kPiece = 1U << 18U;
    std::size_t limit = kPiece;
    for (int quote = 0; current_ != Connection::kEnd; advance()) {
      if (quote == 0 && current_ == '!') skip_line();
      if (quote == 0 && ends_group(body)) {
        skip_line();
        return true;
      }
      if (is_quote(current_) && (quote == 0 || quote == current_))
        quote = quote == 0 ? current_ : 0;
      if (current_ != Connection::kEnd) body << static_cast<char>(current_);
      if (quote != 0) continue;
      take_plain_text(body);
      if (body.size() < limit) continue;
      connection_.prepare_characters();
      shorten();
      limit = 2 * body.size() + kPiece;
    }
    return false;
  }

 private:
  // A short cut through numbers and names, which also keeps libgfortran's buffer small.
  void take_plain_text(Text& body) {
    if (current_ == '\n') connection_.prepare_characters();
    const std::string_view ahead = connection_.buffered();
    const auto* end = std::find_if(ahead.begin(), ahead.end(),
                                   [](char c) { return c != ' ' && (c < '(' || c == '/'); });
    body << first(ahead, end - ahead.begin());
    connection_.skip(end - ahead.begin());
  }

  void advance() {
    if (current_ != Connection::kEnd)
      current_ = connection_.ok() ? connection_.next_character() : Connection::kEnd;
    // Else a comment would run to the end of a file whose lines end in a bare carriage return.
    if (current_ == '\r' && connection_.peek(0) != Connection::kEnd) current_ = '\n';
  }

  void skip_line() {
    while (current_ != '\n' && current_ != Connection::kEnd) advance();
  }

  bool take_word(std::string_view word) {
    for (const char wanted : word) {
      if (current_ < 0 || to_lower(static_cast<char>(current_)) != to_lower(wanted)) return false;
      advance();
    }
    return true;
  }

  bool ends_group(const Text& body) {
    const auto ahead = [this](std::size_t at) {
      return to_lower(static_cast<char>(connection_.peek(at)));
    };
    if (current_ == '&' || current_ == '$')
      return ahead(0) == 'e' && ahead(1) == 'n' && ahead(2) == 'd';
    return current_ == '/' && !divides_units(body.view());
  }

  // Whether the slash just read, which comes after `before`, is part of a unit.
  bool divides_units(std::string_view before) {
    const auto peek = [&](std::size_t at) {
      if (at < before.size()) return byte_at(before, at);
      return at == before.size() ? '/' : connection_.peek(at - before.size() - 1);
    };
    const std::optional<std::size_t> start = start_of_unit(before);
    if (!start) return false;
    Text name;
    const std::size_t end =
        *start + scan_unit_name([&](std::size_t at) { return peek(*start + at); }, name);
    return end > before.size() ||
           (end > *start &&
            end + longest_continuation(name.view(), {peek, end}, names_) > before.size());
  }

  // Where the text after the last value begins, if that value is a number on the last line.
  [[nodiscard]] std::optional<std::size_t> start_of_unit(std::string_view before) const {
    const auto peek = [&](std::size_t at) { return byte_at(before, at); };
    for (std::size_t end = before.size(); end > 0 && end + kMaxUnitLength > before.size();) {
      const std::size_t start = first(before, end).find_last_of(" \t\r\n,;=") + 1;
      const std::string_view word = first(after(before, start), end - start);
      end = first(before, start).find_last_not_of(" \t") + 1;
      const std::size_t value = scan_repeat_count(peek, start).end;
      std::size_t unit = end_of_number(peek, value, '.');
      if (is_named_number(after(word, end_of_sign(peek, value) - start)))
        unit = start + word.size();
      const bool is_exponent = end > 0 && std::strchr("*^(/", before[end - 1]) != nullptr;
      // The 1 of `1/s` is no value.
      const bool is_one =
          peek(start) == '1' && (start + 1 == before.size() || peek(start + 1) == '/');
      if (unit > value && !is_exponent && !is_one) {
        while (is_blank(peek(unit)) || peek(unit) == ')') ++unit;
        return unit;
      }
      if (end == start) break;
    }
    return std::nullopt;
  }

  Connection& connection_;
  const char* names_;
  int current_ = 0;
};

// The members pass to a statement of their own, which frees them.
void read_members(Transfer& transfer, Text& text, Failure& failure) {
  InternalStatement inner(text.begin(), text.size(), kHasNamelist | kReadsNamelist | kHasMembers);
  inner->namelist = transfer.namelist;
  inner->state.members = transfer.state.members;
  transfer.state.members = nullptr;
  libgfortran::st_read(inner.get());
  inner.follow_modes_of(*transfer.state.unit);
  libgfortran::st_read_done(inner.get());
  // An error here comes earlier in the text than any that cut it short.
  if (!inner->common.ok()) failure.begin(inner.status()) << inner.message();
}

}  // namespace

void read_namelist(Transfer& transfer, Connection& connection, Failure& failure, const char* names,
                   const char* units) {
  const std::string_view name(transfer.namelist.text, transfer.namelist.length);
  const ReadingBytes bytes(connection);
  GroupReader reader(connection, names);
  if (!reader.find(name)) {
    // libgfortran will meet the end of the file too, and do what it does about it.
    transfer.common.flags &= ~kIsListDirected;
    reading_state_of(*transfer.state.unit).pushed_back = Connection::kEnd;
    return;
  }
  Text text;
  text << '&' << name << ' ';
  const NamelistGroup group(transfer.state.members, units);
  NamelistRewriter rewriter(group, connection.unit(), names, failure, text);
  Text body;
  const bool is_whole = reader.read_body(body, [&] {
    if (connection.ok()) rewriter.rewrite_start(body);
    // A failure is raised at the end of the statement. Until then, reading goes on.
    if (failure.happened()) transfer.common.flags &= ~kOutcomeMask;
  });
  transfer.state.at_end_of_line = true;
  if (!connection.ok()) {
    transfer.common.flags &= ~kHasNamelist;
    return;
  }
  rewriter.rewrite(body.view());
  read_members(transfer, text << " /\n", failure);
  if (!is_whole && !failure.happened()) failure.end_of_file();
}

}  // namespace gfunits
