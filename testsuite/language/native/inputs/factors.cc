// Prints a Fortran program that compares conversions with factors that MPFR rounded. The arguments
// are pairs of a real kind and its digits.
#include <mpfr.h>

#include <cstdio>
#include <cstdlib>
#include <initializer_list>

namespace {

// numerator/denominator * pi**power_of_pi, raised to 1/root.
struct Case {
  const char* conversion;
  const char* numerator;
  const char* denominator;
  int power_of_pi = 0;
  unsigned root = 1;
};

void print_check(const Case& test, const char* kind, long digits, int number) {
  constexpr mpfr_prec_t kWide = 1000;
  mpfr_t exact;
  mpfr_t part;
  mpfr_inits2(kWide, exact, part, static_cast<mpfr_ptr>(nullptr));
  mpfr_set_str(exact, test.numerator, 10, MPFR_RNDN);
  mpfr_set_str(part, test.denominator, 10, MPFR_RNDN);
  mpfr_div(exact, exact, part, MPFR_RNDN);
  mpfr_const_pi(part, MPFR_RNDN);
  mpfr_pow_si(part, part, test.power_of_pi, MPFR_RNDN);
  mpfr_mul(exact, exact, part, MPFR_RNDN);
  mpfr_rootn_ui(exact, exact, test.root, MPFR_RNDN);
  mpfr_prec_round(exact, digits, MPFR_RNDN);
  std::printf("  if (unitless(%s(one_%s))) /= &\n", test.conversion, kind);
  mpfr_printf("      %.50Re_%s) stop %d\n", exact, kind, number);
  mpfr_clears(exact, part, static_cast<mpfr_ptr>(nullptr));
}

}  // namespace

int main(int argc, char** argv) {
  std::puts(
      "program factors\n"
      "  use gfunits_si, only: meter, second, degree, electronvolt, joule, parsec\n"
      "  real, parameter :: stored = 0.1\n"
      "  unit :: inch = meter/0.0254, foot = inch/12, mile = foot/5280, hour = second/3600\n"
      "  unit :: km = meter/1000, mph = mile/hour, mps = meter/second, tenth = meter/stored\n"
      "  unit :: grad = 50*radian/atan(1.0), odd = exp(1.0)*meter/exp(1.0d0)/3\n"
      "  unit :: root_foot = foot**(1/2), root_meter = meter**(1/2)");
  for (int at = 1; at + 1 < argc; at += 2) {
    std::printf("  real(%s), volatile :: one_%s = 1\n", argv[at], argv[at]);
  }
  int number = 0;
  for (int at = 1; at + 1 < argc; at += 2) {
    for (const Case& test : std::initializer_list<Case>{
             {"meter(inch", "0.0254", "1"},
             {"mile(meter", "1", "1609.344"},
             {"km(meter", "1", "1000"},
             {"mph(mps", "3600", "1609.344"},
             {"meter(tenth", "13421773", "134217728"},
             {"meter(odd", "3", "1"},
             {"radian(grad", "1", "200", 1},
             {"degree(radian", "180", "1", -1},
             {"degree(grad", "0.9", "1"},
             {"root_meter(root_foot", "0.3048", "1", 0, 2},
             {"electronvolt(joule", "1", "1.602176634e-19"},
             {"meter(parsec", "96939420213600000", "1", -1},
         }) {
      print_check(test, argv[at], std::strtol(argv[at + 1], nullptr, 10), ++number);
    }
  }
  std::puts("end program");
}
