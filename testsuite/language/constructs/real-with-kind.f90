! The KIND argument of REAL takes no part in the unit, however it is given.
program real_with_kind
  implicit none
  unit :: meter, sec
  integer, parameter :: dp = kind(1d0)
  real, unit(meter) :: x = 1
  real(dp), unit(meter) :: y
  real(dp), unit(sec) :: t
  y = real(x, dp)
  y = real(x, kind=dp)
  t = real(x, dp)  ! { dg-error "meter.*sec" }
end program
