// The two additions to the syntax of I/O statements, U in formats (O2) and UNITS= (O5), and the
// edits that hide them from gfortran.
#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <string_view>

#include "plugin/model/edit.h"
#include "plugin/model/finding.h"
#include "plugin/model/options.h"
#include "plugin/scan/statement.h"
#include "runtime/libgfunits/abi.h"

namespace gfunits {

enum class IoKind { Read, Write, Open, Inquire };

struct ConstantFormat {
  std::string text;  // With its U's.
  Span where;
  bool is_replaced = false;  // gfortran gets a text without them.
};

struct IoStatement {
  enum class Editing { None, List, Format, Namelist };

  IoKind kind = IoKind::Read;
  Editing editing = Editing::None;
  UnitsSpecifier units = UnitsSpecifier::Absent;
  Span file;  // Of its unit or internal file, if it names one.
  int format_label = 0;
  std::optional<ConstantFormat> format;
  bool may_have_names = false;  // Its format is an expression in which a U can be seen.
};

// What a name means at the statement being parsed.
struct IoName {
  bool is_namelist = false;
  std::optional<std::string> text;  // Of a scalar character constant.
};

class IoSyntax {
 public:
  using LookUp = std::function<IoName(std::string_view name)>;

  // All arguments must outlive the object.
  IoSyntax(const ScannedFile& file, const Options& options, Findings& findings)
      : file_(file), options_(options), findings_(findings) {}

  // For each statement, just before gfortran parses it. The edits serve the compilation too.
  Edits before_statement(int statement, const LookUp& look_up);

  [[nodiscard]] const Edits& edits() const { return edits_; }
  // Both by the index of the scanned statement.
  [[nodiscard]] const std::map<int, IoStatement>& statements() const { return statements_; }
  [[nodiscard]] const std::map<int, ConstantFormat>& format_statements() const { return formats_; }
  // Whether a variable or constant is given a format with U, which any statement might then use.
  [[nodiscard]] bool stores_format_with_names() const { return stores_format_with_names_; }

 private:
  class Reader;

  const ScannedFile& file_;
  const Options& options_;
  Findings& findings_;
  Edits edits_;
  std::map<int, IoStatement> statements_;
  std::map<int, ConstantFormat> formats_;
  bool stores_format_with_names_ = false;
};

// The text as a Fortran literal, with its quotes doubled.
std::string character_literal(std::string_view text);

}  // namespace gfunits
