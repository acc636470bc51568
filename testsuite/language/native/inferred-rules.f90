! Under rules=infer, unit functions still convert, and a value of unknown unit is unitless.
! { dg-do run }
! { dg-options "-fplugin-arg-units-rules=infer" }
program inferred
  implicit none
  unit :: m, km = m/1000
  real, unit(km) :: far
  real, unit(m) :: x
  real :: copy, unknown
  far = 2.0
  copy = far
  x = m(copy)
  if (x /= 2000) stop 1
  unknown = 5
  x = m(unknown)
  if (x /= 5) stop 2
end program
