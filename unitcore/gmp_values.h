// GMP and MPFR numbers that free themselves.
#pragma once

#include <gmp.h>
#include <mpfr.h>

#include "unitcore/rational.h"

namespace gfunits {

class GmpRational {
 public:
  GmpRational() { mpq_init(value_); }
  explicit GmpRational(const Rational& value) : GmpRational() { value.to_mpq(value_); }
  GmpRational(const GmpRational&) = delete;
  GmpRational& operator=(const GmpRational&) = delete;
  ~GmpRational() { mpq_clear(value_); }

  mpq_ptr get() { return value_; }
  mpz_ptr numerator() { return mpq_numref(value_); }
  mpz_ptr denominator() { return mpq_denref(value_); }

 private:
  mpq_t value_;
};

class MpfrReal {
 public:
  explicit MpfrReal(mpfr_prec_t precision) { mpfr_init2(value_, precision); }
  MpfrReal(const MpfrReal&) = delete;
  MpfrReal& operator=(const MpfrReal&) = delete;
  ~MpfrReal() { mpfr_clear(value_); }

  mpfr_ptr get() { return value_; }

 private:
  mpfr_t value_;
};

}  // namespace gfunits
