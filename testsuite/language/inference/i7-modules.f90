! I7: the procedures of the intrinsic modules, and gfortran's timers. Their findings are warnings.
subroutine twins(x, y, t, area, n)
  use, intrinsic :: ieee_arithmetic, rest => ieee_rem
  implicit none
  real :: x, y != unit m
  real :: t    != unit s
  real :: area != unit m**2
  integer :: n != unit 1
  real :: copy
  x = ieee_copy_sign(y, t) + rest(x, y) + ieee_rint(x) + ieee_scalb(x, n)
  x = ieee_next_after(x, y) + ieee_next_after(x, 1.0) + ieee_next_after(x, huge(x))
  t = ieee_value(x, ieee_quiet_nan)
  x = y*ieee_copy_sign(1.0, t)*ieee_logb(t)
  if (ieee_is_nan(x) .or. ieee_unordered(x, t) .or. ieee_class(t) == ieee_positive_inf) return
  call ieee_set_rounding_mode(ieee_up)
  n = ieee_selected_real_kind(6)
  t = ieee_copy_sign(x, t)          ! { dg-warning "cannot assign m to 't'" }
  t = ieee_copy_sign(y=t, x=x)      ! { dg-warning "cannot assign m to 't'" }
  x = rest(x, t)                    ! { dg-warning "cannot pass m and s to 'rest'" }
  area = ieee_rint(x)               ! { dg-warning "cannot assign m" }
  area = ieee_scalb(x, 2)           ! { dg-warning "cannot assign m" }
  x = ieee_next_after(x, t)         ! { dg-warning "cannot pass m and s" }
  t = x*ieee_copy_sign(1.0, x)      ! { dg-warning "cannot assign m to 't'" }
  copy = ieee_rint(x)
  t = copy                          ! { dg-warning "cannot assign m to 't'" }
  t = x                             ! { dg-error "cannot assign m to 't'" }
end subroutine

subroutine strict(x, t, plain)
  use, intrinsic :: ieee_arithmetic
  use gfunits_si, only: meter, second
  real, unit(meter) :: x
  real, unit(second) :: t
  x = ieee_copy_sign(x, t) + ieee_value(0.0, ieee_quiet_nan) + ieee_next_after(x, 1.0)
  plain = ieee_rint(x)              ! { dg-warning "cannot assign meter" }
  x = ieee_copy_sign(1.0, x)        ! { dg-warning "cannot assign unitless" }
  x = meter(ieee_rint(t))           ! { dg-warning "another family" }
end subroutine

subroutine timers(t, ms, x, v)
  use omp_lib, only: omp_get_wtime
  real :: t, parts(2) != unit s
  real :: ms          != unit ms
  real :: x           != unit m
  real :: v           != unit m/s
  t = etime(parts) + secnds(t) + omp_get_wtime()
  ms = 1000*dtime(parts)
  v = x/secnds(0.0)
  ms = secnds(0.0)                  ! { dg-warning "factor of 1000" }
  ms = omp_get_wtime()              ! { dg-warning "factor of 1000" }
  call second(x)                    ! { dg-warning "which needs s" }
end subroutine
