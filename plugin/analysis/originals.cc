#include "plugin/analysis/originals.h"

#include <sys/stat.h>

#include <algorithm>
#include <deque>
#include <map>
#include <set>
#include <tuple>
#include <vector>

#include "plugin/analysis/macro_match.h"
#include "plugin/scan/characters.h"
#include "plugin/scan/numbered_lines.h"
#include "plugin/scan/pasted_text.h"
#include "plugin/scan/survey.h"

namespace gfunits {
namespace {

constexpr int kFixedCodeOffset = 6;

using Lines = std::vector<std::string_view>;

// Reads each file once.
class Files {
 public:
  explicit Files(const SourceReader& read) : read_(read) {}

  // Empty if the file cannot be read.
  const Lines& lines(const std::string& path) {
    const auto [entry, is_new] = lines_.try_emplace(path);
    if (is_new) {
      std::string& text = texts_.emplace_back(read_(path).value_or(""));
      // In UTF-16, gfortran's copy without the null bytes is the one that can be read.
      if (text.find('\0') != std::string::npos) {
        text.erase(std::remove(text.begin(), text.end(), '\0'), text.end());
      }
      entry->second = lines_of(text);
    }
    return entry->second;
  }

 private:
  const SourceReader& read_;
  std::deque<std::string> texts_;
  std::map<std::string, Lines> lines_;
};

struct WrittenLine {
  long marked_number = 0;
  std::string_view text = {};
  const std::string* path = nullptr;  // Where it stands, whatever markers say.
  int number = 0;
  size_t candidates_taken = 0;  // Counted in the first of them.

  bool operator<(const WrittenLine& other) const { return marked_number < other.marked_number; }
};

// The lines of some files, by the names and numbers that markers give them. The lines that a loop
// in a template has made share one number.
class LineIndex {
 public:
  // The lines of one name and number, in the order of their files.
  class Candidates {
   public:
    Candidates(WrittenLine* first, WrittenLine* last) : first_(first), last_(last) {}

    [[nodiscard]] const WrittenLine* begin() const { return first_; }
    [[nodiscard]] const WrittenLine* end() const { return last_; }

    // The next in turn that passes the test. After the last it starts again, as a file may be
    // included twice.
    template <typename Test>
    const WrittenLine* take(Test test) {
      const size_t count = last_ - first_;
      for (size_t tries = 0; tries < count; ++tries) {
        const WrittenLine& next = first_[first_->candidates_taken++ % count];
        if (test(next.text)) return &next;
      }
      return nullptr;
    }

   private:
    WrittenLine* first_;
    WrittenLine* last_;
  };

  void add(const std::string& path, const Lines& lines, const std::vector<Stretch>& stretches) {
    const std::string* kept_path = &*paths_.insert(path).first;
    for (const Stretch& stretch : stretches) {
      std::vector<WrittenLine>& named = lines_[stretch.name];
      long number = stretch.first_number;
      for (size_t index = stretch.begin; index < stretch.end; ++index, ++number) {
        if (byte_at(lines[index], 0) == '#') continue;
        named.push_back({number, lines[index], kept_path, static_cast<int>(index) + 1});
      }
    }
  }

  // Whether a file of that name has been added, or is named by a marker in one.
  [[nodiscard]] bool knows(const std::string& name) const { return lines_.count(name) != 0; }

  // Call between add() and find().
  void sort() {
    for (auto& [name, lines] : lines_) {
      if (!std::is_sorted(lines.begin(), lines.end())) std::stable_sort(lines.begin(), lines.end());
    }
  }

  Candidates find(const std::string& name, int number) {
    std::vector<WrittenLine>& lines = lines_[name];
    const auto [first, last] =
        std::equal_range(lines.data(), lines.data() + lines.size(), WrittenLine{number});
    return {first, last};
  }

 private:
  std::set<std::string> paths_;
  std::map<std::string, std::vector<WrittenLine>> lines_;
};

// Whether gfortran makes `text` of `whole`, by cutting it, padding it and expanding a tab.
bool is_copy_of(std::string_view whole, std::string_view text, int line_length) {
  if (whole == text) return true;
  size_t at = skip_blanks(whole, 0);
  for (const char c : text) {
    if (is_blank(c)) continue;
    if (byte_at(whole, at) != c) return false;
    at = skip_blanks(whole, at + 1);
  }
  return at == whole.size() ||
         (line_length > 0 && static_cast<int>(at) + kFixedCodeOffset >= line_length);
}

bool has_changed_since(const std::string& path, const std::string& other) {
  struct stat first = {};
  struct stat second = {};
  return stat(path.c_str(), &first) == 0 && stat(other.c_str(), &second) == 0 &&
         std::tie(first.st_mtim.tv_sec, first.st_mtim.tv_nsec) >
             std::tie(second.st_mtim.tv_sec, second.st_mtim.tv_nsec);
}

class OriginalFinder {
 public:
  OriginalFinder(Source& source, const CompiledFile& compiled, const SourceReader& read)
      : source_(source), compiled_(compiled), files_(read), macros_(files_.lines(compiled.path)) {}

  void run() {
    const std::vector<Stretch> stretches = add_compiled(compiled_.path, source_.files.front());
    const auto is_built_in = [](const Stretch& stretch) { return stretch.name == "<built-in>"; };
    is_preprocessed_ = std::any_of(stretches.begin(), stretches.end(), is_built_in);
    if (is_preprocessed_) add_inputs_of_preprocessor(stretches);
    if (!compiled_.is_temporary && stretches.size() > 1) source_.is_generated = true;
    // What remains was included in an unusual way.
    for (const std::string& name : source_.files) {
      if (!compiled_lines_.knows(name) && !files_.lines(compiled_.path).empty()) {
        add_compiled(name, name);
      }
    }
    compiled_lines_.sort();
    input_lines_.sort();
    for (SourceLine& line : source_.lines) complete(line);
  }

 private:
  // Adds a file that gfortran has read, and those of its INCLUDE lines.
  std::vector<Stretch> add_compiled(const std::string& path, const std::string& name) {
    const Lines& lines = files_.lines(path);
    std::vector<Stretch> stretches = stretches_of(lines, name, MarkerReader::Compiler);
    compiled_lines_.add(path, lines, stretches);
    for (const std::string_view line : lines) {
      const std::string included = byte_at(line, 0) == '#' ? "" : included_name(line);
      if (!included.empty() && included_.insert(included).second) add_compiled(included, included);
    }
    return stretches;
  }

  // The first marker names the preprocessor's main file. A later one with the flag 1 names an
  // included file, unless the preprocessor has only passed that marker on.
  void add_inputs_of_preprocessor(const std::vector<Stretch>& output) {
    for (size_t index = 1; index < output.size(); ++index) {
      const std::string& path = output[index].name;
      if ((index > 1 && !output[index].enters_file) || input_lines_.knows(path)) continue;
      const Lines& lines = files_.lines(path);
      std::vector<Stretch> stretches = stretches_of(lines, path, MarkerReader::Preprocessor);
      if (index == 1 && stretches.size() > 1) source_.is_generated = true;
      if (!compiled_.is_temporary && has_changed_since(path, compiled_.path)) {
        for (Stretch& stretch : stretches) stretch.end = stretch.begin;
      }
      input_lines_.add(path, lines, stretches);
      macros_.add_input(lines);
    }
  }

  const WrittenLine* find_compiled(const SourceLine& line) {
    return compiled_lines_.find(source_.files[line.file], line.number)
        .take([&](std::string_view whole) {
          return is_copy_of(whole, line.text, source_.line_length);
        });
  }

  // The line from which the preprocessor made `output`, if there is no doubt about its text.
  const WrittenLine* find_input(const SourceLine& line, std::string_view output) {
    LineIndex::Candidates inputs = input_lines_.find(source_.files[line.file], line.number);
    const WrittenLine* same = inputs.take([&](std::string_view input) { return input == output; });
    if (same != nullptr) return same;
    // A blank line is what is left of code that an #if has dropped.
    if (trim(output).empty()) return nullptr;
    const WrittenLine* found = nullptr;
    for (const WrittenLine& input : inputs) {
      if (!macros_.can_become(input.text, output)) continue;
      if (found != nullptr && found->text != input.text) return nullptr;
      found = &input;
    }
    return found;
  }

  void complete(SourceLine& line) {
    const WrittenLine* written = find_compiled(line);
    if (written == nullptr) {
      // Fixed form is padded with blanks, so there only text up to the limit is a sign of a cut.
      const size_t length = source_.form == SourceForm::Fixed ? line.text.find_last_not_of(' ') + 2
                                                              : line.text.size();
      line.may_be_cut = source_.line_length > 0 && static_cast<int>(length) >= source_.line_length;
      return;
    }
    if (*written->path == compiled_.path) {
      const WrittenLine* input = find_input(line, written->text);
      if (input != nullptr) written = input;
      line.may_be_expanded = is_preprocessed_ && input == nullptr;
    }
    if (trim_end(written->text) != trim_end(line.text)) line.original = written->text;
    if (compiled_.is_temporary && *written->path == compiled_.path) {
      line.is_rewritten = true;
    } else if (*written->path != source_.files[line.file] || written->number != line.number) {
      note_place(*written, line);
    }
  }

  void note_place(const WrittenLine& written, SourceLine& line) {
    const Lines& named = files_.lines(source_.files[line.file]);
    line.differs_from_template = line.number < 1 || line.number > static_cast<int>(named.size()) ||
                                 named[line.number - 1] != written.text;
    const auto known = std::find(source_.files.begin(), source_.files.end(), *written.path);
    line.written_file = static_cast<int>(known - source_.files.begin());
    line.written_number = written.number;
    if (known == source_.files.end()) source_.files.push_back(*written.path);
  }

  Source& source_;
  const CompiledFile& compiled_;
  Files files_;
  MacroMatch macros_;
  bool is_preprocessed_ = false;
  std::set<std::string> included_;
  LineIndex compiled_lines_;
  LineIndex input_lines_;  // What the preprocessor read, if the compiled file is its output.
};

}  // namespace

void attach_originals(Source& source, const CompiledFile& compiled, const SourceReader& read) {
  OriginalFinder(source, compiled, read).run();
}

void note_expanded_directives(const Source& source, Findings& findings) {
  const auto first =
      std::find_if(source.lines.begin(), source.lines.end(), [](const SourceLine& line) {
        return line.may_be_expanded && holds_directives(line.whole());
      });
  if (first == source.lines.end()) return;
  const Position place = {static_cast<int>(first - source.lines.begin()),
                          static_cast<int>(skip_blanks(first->text, 0))};
  findings.push_back(
      {Code::Unchecked,
       {place, place},
       "this directive is read as the preprocessor left it, with any macro expanded: "
       "the line that it was made from is missing, changed or in doubt"});
  findings.back().severity = Severity::Note;
}

bool holds_directives(std::string_view text) {
  Source source;
  source.form = SourceForm::Fixed;  // Its comment marks include that of free form.
  for (const std::string_view line : lines_of(text)) {
    if (line.find("nit") != std::string_view::npos || line.find("NIT") != std::string_view::npos ||
        !is_ascii(line)) {
      source.lines.push_back({std::string(line)});
    }
  }
  return survey(source).may_hold_directives;
}

int offset_in_file(const Source& source, Position position) {
  const std::string_view original = source.lines[position.line].original;
  const size_t tab = original.substr(0, kFixedCodeOffset).find('\t');
  if (source.form != SourceForm::Fixed || tab == std::string_view::npos ||
      position.column < kFixedCodeOffset || is_one_of(original[0], "cC*!")) {
    return position.column;
  }
  const bool continues = is_one_of(byte_at(original, tab + 1), "123456789");
  const int offset =
      position.column - kFixedCodeOffset + static_cast<int>(tab) + (continues ? 2 : 1);
  // The columns of a comment count from the start of the user's line already.
  const bool is_in_comment = original.find('!') <= static_cast<size_t>(offset);
  return is_in_comment ? position.column : offset;
}

}  // namespace gfunits
