// Keeps the library's own arithmetic from the program's floating-point traps and flags.
#pragma once

#include <cfenv>

namespace gfunits {

// While it lives nothing traps. Afterwards the traps and flags are as they were.
class HeldExceptions {
 public:
  HeldExceptions() { std::feholdexcept(&saved_); }
  HeldExceptions(const HeldExceptions&) = delete;
  HeldExceptions& operator=(const HeldExceptions&) = delete;
  ~HeldExceptions() {
    std::fesetenv(&saved_);
    if (has_underflowed_ && (fegetexcept() & FE_UNDERFLOW) == 0) std::feraiseexcept(FE_UNDERFLOW);
  }

  // Runs the step that computes the program's results. If one underflows, the flag is left
  // signalling, unless that would trap.
  template <typename Step>
  void keep_underflow_of(Step step) {
    std::feclearexcept(FE_UNDERFLOW);
    step();
    has_underflowed_ = std::fetestexcept(FE_UNDERFLOW) != 0;
  }

 private:
  std::fenv_t saved_ = {};
  bool has_underflowed_ = false;
};

}  // namespace gfunits
