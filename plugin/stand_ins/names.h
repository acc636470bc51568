// Which of the names in a file have no declaration that gfortran can find.
#pragma once

#include <functional>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "plugin/native/outline.h"
#include "plugin/report/gaps.h"
#include "plugin/scan/statement_parts.h"

namespace gfunits::stand_ins {

using native::Region;
using Origin = report::GapOrigin;

// What the compiler and the command know about the world outside the file.
struct Outside {
  // The text of a module's file; nothing if there is none.
  std::function<std::optional<std::string>(const std::string& module)> read_module;
  std::function<bool(std::string_view name)> is_intrinsic;
  std::map<std::string, std::string> lacking_names;  // As in report::Request.
};

struct Meaning {
  enum class Kind {
    Known,
    Missing,
    Opaque,     // A variable whose type is missing.
    Valueless,  // A constant that became a variable, as its value is missing.
    Doubtful,   // It is typed implicitly, unless something that is missing declares it.
  };

  Kind kind = Kind::Known;
  Origin origin = {};
};

// The names of one scope or module.
struct NameTable {
  std::map<std::string, Meaning, std::less<>> entries;
  std::vector<const NameTable*> used;  // The modules that it uses without ONLY.
  std::optional<Origin> gap;           // Something missing, which could declare any name.
  std::optional<bool> types_implicitly;

  [[nodiscard]] const Meaning* find(std::string_view name) const;
};

class Names {
 public:
  explicit Names(const Outside& outside) : outside_(outside) {}

  // Notes what a statement declares or imports. All statements of a scope must be noted before any
  // of its names is looked up.
  void note(const ScannedStatement& statement, const Region& region);
  // Has the USE statement bring only missing names: its module is missing, or else it is rejected.
  void note_unusable(const ScannedStatement& use, const Region& region, bool is_missing);
  // Without a region, the gap is the whole file's.
  void note_gap(const Region* region, const Origin& origin);
  void set(const Region& region, std::string_view name, const Meaning& meaning);

  // An associate name hides others until it is popped.
  void push(std::string_view name, const Meaning& meaning) { hiding_.emplace_back(name, meaning); }
  void pop_to(size_t count) { hiding_.resize(count); }
  [[nodiscard]] size_t pushed() const { return hiding_.size(); }

  [[nodiscard]] Meaning look_up(const Region& region, std::string_view name) const;
  // Whether any scope in sight has the name, even as a missing one.
  [[nodiscard]] bool is_declared(const Region& region, std::string_view name) const;
  [[nodiscard]] bool is_missing_module(const std::string& module);
  [[nodiscard]] const NameTable& table_of(const Region& region) { return scopes_[&region.scope()]; }

 private:
  void note_use(const UseStatement& use, const NameTable& module, NameTable& table);
  const NameTable& module_named(const std::string& module);
  [[nodiscard]] const Meaning* find(const Region& region, std::string_view name) const;

  const Outside& outside_;
  std::map<const Region*, NameTable> scopes_;  // The null region stands for the file.
  std::map<std::string, NameTable> module_files_;
  std::map<std::string, const NameTable*> own_modules_;
  std::set<std::string> missing_modules_;
  std::vector<std::pair<std::string_view, Meaning>> hiding_;
};

}  // namespace gfunits::stand_ins
