// Guesses which specifics of a generic name will be set apart, and which one a call will reach.
#pragma once

#include <map>
#include <string>
#include <utility>
#include <vector>

#include "plugin/native/guesses.h"
#include "plugin/native/state.h"

namespace gfunits::native {

class GenericGuesser {
 public:
  GenericGuesser(State& state, Guesser& guesser) : state_(state), guesser_(guesser) {}

  // The edits for the generic that the current INTERFACE statement opens, in all its blocks.
  Edits move_specifics();

  // Adds the edits for the calls in the current statement. Returns false if it has no good guess.
  bool redirect_calls(Edits& edits);

  // What the scope is expected to set apart, and what it inherits.
  [[nodiscard]] std::vector<SetApart> set_apart_in(const Region& scope) const;

 private:
  struct Choice {
    Heading heading;
    std::string alias = {};
  };
  using Choices = std::vector<Choice>;

  const Choices& choices_for(std::string_view name);
  Choices imported_choices(std::string_view name, const std::string& declared_name);
  void add_units(Heading& heading);
  std::vector<std::pair<std::string, Heading>> listed_in(const Region& block);
  bool may_hide_default(const Heading& specific, const Region& block);
  bool redirect_call(Tokens call, const Choices& choices, Edits& edits);

  State& state_;
  Guesser& guesser_;
  std::map<const Region*, std::vector<SetApart>> set_apart_;
  // By a scope and a name in it.
  std::map<std::pair<const Region*, std::string>, Choices> choices_;
  std::map<std::string, Heading> headings_;  // Of the specifics in this file, by their keys.
};

}  // namespace gfunits::native
