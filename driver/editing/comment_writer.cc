#include "driver/editing/comment_writer.h"

#include <algorithm>
#include <optional>

#include "plugin/scan/characters.h"
#include "unitcore/catalogue.h"

namespace gfunits::driver {
namespace {

constexpr size_t kNowhere = std::string_view::npos;

// The parts of a line that holds only `PREFIX unit UNIT :: REST`.
struct DirectiveLine {
  std::string_view prefix;  // With the keyword.
  std::string_view unit;
  std::string_view rest;
  bool is_certain = false;  // It has the `=` that prose never has.
};

std::optional<DirectiveLine> read_directive(std::string_view line, bool is_fixed_form) {
  const size_t mark = skip_blanks(line, 0);
  const bool has_equals = byte_at(line, mark + 1) == '=';
  const bool is_old_mark = is_fixed_form && has_equals && is_one_of(byte_at(line, 0), "cC*");
  if (byte_at(line, mark) != '!' && !is_old_mark) return std::nullopt;
  const size_t word =
      skip_blanks(line, mark + (is_one_of(byte_at(line, mark + 1), "=!<>") ? 2 : 1));
  const size_t end = word + 4;
  const size_t colons = line.find("::");
  if (!has_word_at(line, word, "unit") || is_name_character(byte_at(line, end)) ||
      colons == kNowhere)
    return std::nullopt;
  return DirectiveLine{line.substr(mark, end - mark), trim(line.substr(end, colons - end)),
                       trim(line.substr(colons + 2)), has_equals};
}

std::optional<std::vector<NamedPower>> factors_of(std::string_view unit) {
  const WrittenUnit written = parse_unit_syntax(
      unit, [](std::string_view name) { return find_in_catalogue(name).has_value(); });
  if (!written.ok()) return std::nullopt;
  std::vector<NamedPower> powers;
  for (const WrittenFactor& factor : written)
    powers.push_back({std::string(factor.name), to_rational(factor.exponent)});
  return powers;
}

// Whether a 1 stands as a factor, other than alone or as the numerator of `1/s`.
bool has_needless_one(std::string_view unit) {
  for (size_t at = unit.find('1'); at != kNowhere; at = unit.find('1', at + 1)) {
    const std::string_view before = trim(unit.substr(0, at));
    const std::string_view after = trim(unit.substr(at + 1));
    const bool is_whole = (at == 0 || is_one_of(unit[at - 1], " */")) &&
                          (after.empty() || is_one_of(unit[at + 1], " */"));
    const bool is_exponent = before.find_first_of("(^") != kNowhere ||
                             (before.size() > 1 && before.substr(before.size() - 2) == "**");
    if (is_whole && !is_exponent && !(before.empty() && (after.empty() || after.front() == '/')))
      return true;
  }
  return false;
}

std::vector<std::string> split_names(std::string_view list) {
  std::vector<std::string> names;
  for (size_t at = 0; at <= list.size();) {
    const size_t end = std::min(list.find(',', at), list.size());
    names.emplace_back(trim(list.substr(at, end - at)));
    at = end + 1;
  }
  return names;
}

}  // namespace

std::string comment_indent(std::string_view line, bool is_fixed_form) {
  const std::string indent(line.substr(0, line.find_first_not_of(" \t")));
  // In column 6 a `!` would continue the statement above.
  return is_fixed_form && indent.size() <= 5 && indent != "\t" ? "" : indent;
}

CommentWriter::CommentWriter(const std::string& text, const report::Report& report)
    : lines_(text), report_(report), line_limit_(report.is_fixed_form ? 72 : 132) {
  if (report.line_length > 0) line_limit_ = std::min<size_t>(report.line_length, 132);
  for (const Lines::Line& line : lines_.lines) {
    const auto directive = read_directive(line.text, report.is_fixed_form);
    if (!directive) continue;
    if (directive->is_certain || directive->unit.empty() || factors_of(directive->unit)) {
      prefix_ = directive->prefix;
      break;
    }
  }
}

std::string CommentWriter::indent_for(int line, std::string_view prefix) const {
  const std::string indent = comment_indent(lines_.text(line), report_.is_fixed_form);
  return starts_with(prefix, "!") && indent.size() < line_limit_ / 2 ? indent : "";
}

void CommentWriter::add_directive(const report::Variable& variable) {
  Additions& here = additions_[variable.anchor.above_line];
  here.indent_line = variable.anchor.indent_line;
  auto group = std::find_if(here.groups.begin(), here.groups.end(),
                            [&](const Group& one) { return one.unit == variable.directive_unit; });
  if (group == here.groups.end()) group = here.groups.insert(group, {variable.directive_unit, {}});
  group->names.push_back(variable.name);
}

void CommentWriter::add_comment(report::Anchor anchor, const std::string& comment) {
  const std::string indent = indent_for(anchor.indent_line, comment);
  std::vector<std::string> wrapped = {indent + comment};
  while (!fits(wrapped.back())) {
    const size_t blank = wrapped.back().rfind(' ', line_limit_);
    if (blank == kNowhere || blank <= indent.size() + 3) break;
    const std::string rest = indent + "!  " + wrapped.back().substr(blank);
    wrapped.back().resize(blank);
    wrapped.push_back(rest);
  }
  if (stands_above(anchor.above_line, wrapped)) return;
  std::vector<std::string>& comments = additions_[anchor.above_line].comments;
  if (std::search(comments.begin(), comments.end(), wrapped.begin(), wrapped.end()) ==
      comments.end())
    comments.insert(comments.end(), wrapped.begin(), wrapped.end());
}

// Whether these comments are already among the comment lines directly above a line.
bool CommentWriter::stands_above(int line, const std::vector<std::string>& comments) const {
  std::vector<std::string_view> block;
  while (starts_with(trim(lines_.text(--line)), "!"))
    block.insert(block.begin(), lines_.text(line));
  return std::search(block.begin(), block.end(), comments.begin(), comments.end(),
                     [](std::string_view left, std::string_view right) {
                       return trim(left) == trim(right);
                     }) != block.end();
}

void CommentWriter::drop_needless_ones() {
  for (Lines::Line& line : lines_.lines) {
    const auto directive = read_directive(line.text, report_.is_fixed_form);
    if (!directive || !has_needless_one(directive->unit)) continue;
    if (const auto factors = factors_of(directive->unit)) {
      line.text.replace(directive->unit.data() - line.text.data(), directive->unit.size(),
                        print_product(*factors));
    }
  }
}

// Adds the names to a directive for the same unit, in the order of their declarations.
bool CommentWriter::extend_directive_above(int line, const Group& group) {
  std::map<std::string, size_t> ranks;
  for (int number = line - 1;; --number) {
    const std::string_view text = lines_.text(number);
    const auto directive = read_directive(text, report_.is_fixed_form);
    if (!directive) return false;
    const auto factors = factors_of(directive->unit);
    if (!factors || factors != factors_of(group.unit) || directive->rest.find('!') != kNowhere)
      continue;
    std::vector<std::string> names = split_names(directive->rest);
    names.insert(names.end(), group.names.begin(), group.names.end());
    for (const report::Variable& variable : report_.variables)
      if (variable.anchor.above_line == line)
        ranks.emplace(lower_case(variable.name), ranks.size() + 1);
    const auto is_declared_here = [&](const std::string& name) {
      return ranks.count(lower_case(name)) != 0;
    };
    if (!std::all_of(names.begin(), names.end(), is_declared_here)) continue;
    std::stable_sort(names.begin(), names.end(), [&](const auto& left, const auto& right) {
      return ranks[lower_case(left)] < ranks[lower_case(right)];
    });
    const std::string extended =
        std::string(text.substr(0, directive->rest.data() - text.data())) + join(names, ", ");
    if (!fits(extended)) continue;
    lines_.lines[number - 1].text = extended;
    return true;
  }
}

std::vector<std::string> CommentWriter::directive_lines(int indent_line, const Group& group) const {
  const std::string start = indent_for(indent_line, prefix_) + prefix_ + ' ' + group.unit + " :: ";
  std::vector<std::string> lines;
  for (const std::string& name : group.names) {
    if (!lines.empty() && fits(lines.back() + ", " + name)) {
      lines.back() += ", " + name;
    } else {
      lines.emplace_back(fits(start + name) ? start + name : std::string(trim(start + name)));
    }
  }
  return lines;
}

std::string CommentWriter::finish() && {
  for (auto entry = additions_.rbegin(); entry != additions_.rend(); ++entry) {
    const auto& [line, here] = *entry;
    std::vector<std::string> added;
    for (const Group& group : here.groups) {
      if (extend_directive_above(line, group)) continue;
      const std::vector<std::string> lines = directive_lines(here.indent_line, group);
      added.insert(added.end(), lines.begin(), lines.end());
    }
    added.insert(added.end(), here.comments.begin(), here.comments.end());
    // `!= unchecked` has to stay next to its statement.
    const bool is_exempt = starts_with(trim(lines_.text(line - 1)), "!= unchecked");
    lines_.insert_above(is_exempt ? line - 1 : line, added);
  }
  return lines_.bytes();
}

}  // namespace gfunits::driver
