// What module files say about units: a store of keyed lines of text, loaded on demand.
#pragma once

#include <functional>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "plugin/model/program.h"

namespace gfunits {

// Facts hold no source positions, so that moving a line leaves the module file unchanged.
struct Fact {
  std::string key;  // Starts with "module::". Entities use Entity::key.
  std::string text;
  std::vector<std::string> needs = {};  // Keys of the facts that `text` refers to.
};

// Stored facts begin with this text and the number of their format.
inline constexpr const char* kFactsHeading = "GFUNITS facts version ";
inline constexpr int kFactsVersion = 2;  // Every earlier one is read too.

class Facts {
 public:
  // Gives the facts stored in a module's file, or nothing when it has none.
  using Reader = std::function<std::optional<std::string>(const std::string& module)>;

  explicit Facts(Reader reader);

  // Makes known what a used module stores. Returns why that failed, if it did, the first time only.
  std::optional<std::string> load(const std::string& module);

  // What a Reader gives for a module that was built without the plugin, and holds generics by unit
  // from other modules. Loading it loads those.
  static std::string passing_on(const std::string& module, const std::vector<std::string>& origins);
  // Those other modules, at any remove. None for any other kind of module.
  [[nodiscard]] std::set<std::string> origins_of(const std::string& module) const;

  // Says that this file defines the module, so that an older module file is never read.
  void define(const std::string& module);

  // Whether the module was analysed: it is defined here or loaded, or a loaded one re-exports it.
  [[nodiscard]] bool is_known(const std::string& module) const;

  // Null for what was not analysed. The pointer stays valid.
  [[nodiscard]] const Fact* find(const std::string& key) const;

  // Records a fact of a module in this file.
  void add(Fact fact);

  // The text for a module's file: its own facts, those of `imported_keys`, and all that they need.
  [[nodiscard]] std::string stored_form(const Scope& module) const;

 private:
  Reader reader_;
  std::set<std::string> settled_;  // The modules that are defined here, or that were looked for.
  std::map<std::string, Fact, std::less<>> facts_;
};

}  // namespace gfunits
