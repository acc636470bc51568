// Foresees the edits for the compilation while gfortran parses, before any unit is solved.
#pragma once

#include "plugin/native/call_text.h"
#include "plugin/native/generic_guesses.h"
#include "plugin/native/guesses.h"
#include "plugin/native/native.h"
#include "plugin/native/state.h"

namespace gfunits::native {

class Forecaster {
 public:
  explicit Forecaster(State& state)
      : state_(state),
        kinds_(state.front_end.real_kinds()),
        guesser_(state),
        generics_(state, guesser_) {}

  // For each statement in turn, once it has been read into the state.
  Outlook add_edits(Edits& edits);

 private:
  void add_uses(Edits& edits);
  void add_aliases(Edits& edits);
  // Each returns false where it has no good guess.
  bool add_initial_value(const Declared& declared, Tokens value, Edits& edits);
  bool add_call(const FunctionCall& call, Edits& edits);
  Consumer consumer_of(const FunctionCall& call);

  State& state_;
  const std::vector<RealKind> kinds_;
  Guesser guesser_;
  GenericGuesser generics_;
  // How many items of the state's lists have been dealt with.
  size_t edits_ = 0;
  size_t uses_ = 0;
  size_t declared_ = 0;
  size_t calls_ = 0;
  // They wait until gfortran has read their declaration, and so knows their kind.
  std::vector<std::pair<size_t, Tokens>> initial_values_;
  Edits moves_;  // Those of specifics, for the statements still to come.
};

}  // namespace gfunits::native
