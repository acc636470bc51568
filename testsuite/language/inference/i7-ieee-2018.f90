! { dg-require-gfortran 14 }
! I7: the functions that Fortran 2018 added to IEEE_ARITHMETIC.
subroutine twins(x, v, t)
  use, intrinsic :: ieee_arithmetic
  real :: x != unit m
  real :: v != unit m/s
  real :: t != unit s
  x = ieee_fma(v, t, x) + ieee_max_num(x, v*t) + ieee_min_num_mag(x, 1.0)
  if (ieee_signbit(t) .or. ieee_quiet_lt(x, v*t)) return
  x = ieee_fma(v, x, x)                 ! { dg-warning "cannot add" }
  x = ieee_max_num(x, t)                ! { dg-warning "cannot pass m and s" }
  if (ieee_signaling_ge(x, t)) return   ! { dg-warning "cannot pass m and s" }
end subroutine
