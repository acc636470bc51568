! { dg-do run }
program main
  use directive_side
  use gfunits_us, only: second, foot
  implicit none
  real, unit(meter) :: x
  real, unit(gadget) :: n
  x = stride(second(2.0))
  n = count
  if (x /= meter(3000.0) .or. n /= gadget(24.0)) stop 1
  if (abs(foot(x) - foot(9842.52)) > foot(0.01)) stop 2
end program
