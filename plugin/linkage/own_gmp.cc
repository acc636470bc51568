#include "plugin/linkage/own_gmp.h"

#include <dlfcn.h>
#include <gmp.h>
#include <mpfr.h>

#include <cstdlib>
#include <stdexcept>
#include <string>

namespace gfunits {
namespace {

static_assert(MPFR_VERSION_MAJOR == 4, "another major version has another file name");
constexpr const char* kMpfr = "libmpfr.so.6";  // It brings GMP with it.

using AnyFunction = void (*)();

void* libraries;

template <const char* const& Symbol, typename Result, typename... Arguments>
Result pass_on(Arguments... arguments) {
  static const auto real = reinterpret_cast<Result (*)(Arguments...)>(dlsym(libraries, Symbol));
  return real(arguments...);
}

// The argument serves only to give the function's type.
template <const char* const& Symbol, typename Result, typename... Arguments>
AnyFunction forwarder(Result (* /*declared*/)(Arguments...)) {
  return reinterpret_cast<AnyFunction>(pass_on<Symbol, Result, Arguments...>);
}

}  // namespace

void load_gmp_and_mpfr() {
  // RTLD_DEEPBIND has the libraries call their own functions too.
  libraries = dlopen(kMpfr, RTLD_NOW | RTLD_LOCAL | RTLD_DEEPBIND);
  if (libraries == nullptr) throw std::runtime_error(dlerror());
  // That would bypass a preloaded allocator, and we free some numbers that the compiler made.
  mp_set_memory_functions(
      std::malloc,
      [](void* block, size_t /*old_size*/, size_t size) { return std::realloc(block, size); },
      [](void* block, size_t /*size*/) { std::free(block); });
}

}  // namespace gfunits

// An indirect function is the one way to define a function without spelling out its parameters.
#define PASS_ON(symbol)                                                                          \
  constexpr const char* kName_of_##symbol = #symbol;                                             \
  extern "C" gfunits::AnyFunction resolve_for_##symbol() {                                       \
    return gfunits::forwarder<kName_of_##symbol>(static_cast<decltype(&(symbol))>(nullptr));     \
  }                                                                                              \
  [[gnu::ifunc("resolve_for_" #symbol), gnu::visibility("hidden")]] void own_##symbol() __asm__( \
      #symbol);

// The build fails if the plugin calls one that is missing here.
PASS_ON(__gmp_set_memory_functions)
PASS_ON(mpfr_acos)
PASS_ON(mpfr_add)
PASS_ON(mpfr_asin)
PASS_ON(mpfr_atan)
PASS_ON(mpfr_atan2)
PASS_ON(mpfr_clear)
PASS_ON(mpfr_const_pi)
PASS_ON(mpfr_cos)
PASS_ON(mpfr_cosh)
PASS_ON(mpfr_equal_p)
PASS_ON(mpfr_exp)
PASS_ON(mpfr_get_d)
PASS_ON(mpfr_get_emax)
PASS_ON(mpfr_get_emax_max)
PASS_ON(mpfr_get_emin)
PASS_ON(mpfr_get_emin_min)
PASS_ON(mpfr_get_q)
PASS_ON(mpfr_get_str)
PASS_ON(mpfr_init2)
PASS_ON(mpfr_log)
PASS_ON(mpfr_log10)
PASS_ON(mpfr_mul_q)
PASS_ON(mpfr_number_p)
PASS_ON(mpfr_pow)
PASS_ON(mpfr_set_emax)
PASS_ON(mpfr_set_emin)
PASS_ON(mpfr_set_q)
PASS_ON(mpfr_set_str)
PASS_ON(mpfr_set_zero)
PASS_ON(mpfr_sin)
PASS_ON(mpfr_sinh)
PASS_ON(mpfr_sqrt)
PASS_ON(mpfr_tan)
PASS_ON(mpfr_tanh)
PASS_ON(__gmpq_add)
PASS_ON(__gmpq_clear)
PASS_ON(__gmpq_div)
PASS_ON(__gmpq_get_str)
PASS_ON(__gmpq_init)
PASS_ON(__gmpq_mul)
PASS_ON(__gmpq_neg)
PASS_ON(__gmpq_set)
PASS_ON(__gmpq_set_d)
PASS_ON(__gmpq_set_z)
PASS_ON(__gmpz_clear)
PASS_ON(__gmpz_cmp_ui)
PASS_ON(__gmpz_divisible_ui_p)
PASS_ON(__gmpz_export)
PASS_ON(__gmpz_fdiv_q)
PASS_ON(__gmpz_fits_sint_p)
PASS_ON(__gmpz_fits_slong_p)
PASS_ON(__gmpz_gcd)
PASS_ON(__gmpz_get_d)
PASS_ON(__gmpz_get_d_2exp)
PASS_ON(__gmpz_get_si)
PASS_ON(__gmpz_import)
PASS_ON(__gmpz_lcm)
PASS_ON(__gmpz_mul_si)
PASS_ON(__gmpz_neg)
PASS_ON(__gmpz_remove)
PASS_ON(__gmpz_root)
PASS_ON(__gmpz_set)
PASS_ON(__gmpz_set_str)
PASS_ON(__gmpz_sizeinbase)
