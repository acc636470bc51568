#include "plugin/annotate/ccpp_meta.h"

#include <algorithm>
#include <string>

#include "plugin/model/word_lists.h"
#include "plugin/scan/characters.h"

namespace gfunits {
namespace {

constexpr size_t kNowhere = std::string_view::npos;

// The unit as a comment would spell it. Empty for a word that states none: `none` stands on pure
// numbers, but also on whatever the author did not think about.
std::string spelling_of(std::string_view unit, std::optional<Type> type) {
  const std::string lower = lower_case(unit);
  if (is_among(lower, "none flag index count ddt mpi_comm")) return {};
  if (is_among(lower, "mixed various variable")) return "any";
  // An error code has the unit 1, and is no quantity.
  if (is_among(lower, "1 frac fraction ratio")) return type == Type::Integer ? "" : "1";
  return std::string(unit);
}

Type type_named(const std::string& name) {
  if (name == "integer") return Type::Integer;
  if (name == "real" || has_word_at(name, 0, "double")) return Type::Real;
  return name == "complex" ? Type::Complex : Type::Other;
}

class MetaReader {
 public:
  MetaReader(std::string_view text, int first_line) : text_(text), first_line_(first_line) {
    if (text.substr(0, 3) == "\xEF\xBB\xBF") text_.erase(0, 3);
    for (size_t at = 0; at < text_.size(); ++at) {
      if (text_[at] == '\r' && byte_at(text_, at + 1) != '\n') text_[at] = '\n';
      if (has_word_at(text_, at, "\xC2\xA0")) text_.replace(at, 2, "  ");  // A no-break space.
    }
    // Blanks take the place of a backslash at the end of a line, so that no offset changes.
    for (size_t end = text_.find('\n'); end != kNowhere; end = text_.find('\n', end + 1)) {
      const size_t start = line_starts_.back();
      const std::string_view line = trim_end(std::string_view(text_).substr(start, end - start));
      if (!line.empty() && line.back() == '\\') text_[start + line.size() - 1] = text_[end] = ' ';
      line_starts_.push_back(end + 1);
    }
  }

  OutsideUnits run() {
    for (const std::string_view line : split(text_, '\n')) read_line(trim(line));
    end_section();
    const Position start = {first_line_, 0};
    if (!has_table_) return {{}, {unusable_side_file({start, start}, "it holds no CCPP table")}};
    if (result_.units.empty() && !result_.findings.empty()) {
      const Finding& first = result_.findings.front();
      return {{}, {unusable_side_file(first.where, first.message)}};
    }
    return std::move(result_);
  }

 private:
  // The lines from one name in square brackets to the next.
  struct Section {
    std::string name;
    std::string owner = {};
    std::string_view unit = {};
    std::optional<Type> type = {};
    bool is_damaged = false;
  };

  void read_line(std::string_view line) {
    if (line.empty() || is_one_of(line[0], "#;")) return;
    if (line[0] == '[') {
      end_section();
      section_ = {lower_case(trim(line.substr(1, line.find(']') - 1)))};
      if (has_word_at(section_.name, 0, "ccpp-")) {
        has_table_ = true;
        owner_.clear();
      }
      return;
    }
    for (const std::string_view property : split(line, '|')) {
      const size_t equals = property.find('=');
      if (equals != kNowhere) {
        set(lower_case(trim(property.substr(0, equals))), trim(property.substr(equals + 1)));
      } else if (!trim(property).empty()) {
        damaged(trim(property), "it is neither 'key = value' nor '[name]'");
      }
    }
  }

  void set(const std::string& key, std::string_view value) {
    if (key == "name") {
      // Within an entry, it shows that the head of the next table is lost.
      owner_ = section_.name == "ccpp-arg-table" ? lower_case(value) : "";
    } else if (key == "type") {
      section_.type = type_named(lower_case(value));
    } else if (key == "units" && !section_.unit.empty()) {
      damaged(value, "its entry has units already");
    } else if (key == "units" && owner_.empty()) {
      damaged(value, "it stands in no [ccpp-arg-table] that has a name");
    } else if (key == "units" && !section_.is_damaged) {
      section_.unit = value;
      section_.owner = owner_;
    }
  }

  // The line may have been the head of another entry, so no later unit is given to this one.
  void damaged(std::string_view part, const std::string& reason) {
    if (section_.is_damaged) return;
    section_.is_damaged = true;
    result_.findings.push_back(
        {Code::UnreadComment, span_of(part), "this was not read, as " + reason});
  }

  void end_section() {
    const std::string& name = section_.name;
    // Other entries describe a section of an array, or a component.
    const bool is_name = !name.empty() && std::all_of(name.begin(), name.end(), is_name_character);
    std::string unit = spelling_of(section_.unit, section_.type);
    if (!is_name || unit.empty() || section_.type == Type::Other) return;
    result_.units.push_back(
        {section_.owner, name, std::move(unit), span_of(section_.unit), section_.type});
  }

  [[nodiscard]] Span span_of(std::string_view part) const {
    const auto position = [&](size_t offset) {
      const auto start = std::upper_bound(line_starts_.begin(), line_starts_.end(), offset) - 1;
      return Position{first_line_ + static_cast<int>(start - line_starts_.begin()),
                      static_cast<int>(offset - *start)};
    };
    const size_t begin = part.data() - text_.data();
    return {position(begin), position(begin + part.size())};
  }

  std::string text_;
  const int first_line_;
  std::vector<size_t> line_starts_ = {0};
  bool has_table_ = false;
  std::string owner_;  // The name of the current table.
  Section section_;
  OutsideUnits result_;
};

}  // namespace

OutsideUnits read_ccpp_meta(std::string_view text, int first_line) {
  return MetaReader(text, first_line).run();
}

}  // namespace gfunits
