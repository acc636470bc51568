subroutine plain(x, r, volume, slowness)
  use kept_plain
  real :: x        != unit m
  real :: r        != unit km
  real :: volume   != unit m**3
  real :: slowness != unit pace
  type(runner) :: one
  x = thousandfold(r) + state(1) + nothing
  volume = pi*cube(x)
  slowness = one%best
end subroutine

program native
  use kept_native
  if (unitless(span(arm)) /= 2) stop 1
end program
