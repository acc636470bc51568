subroutine plain(x, kelvins)
  use kept_plain
  real :: x       != unit m
  real :: kelvins != unit K
  type(runner) :: one
  x = one%best
  x = cube(x)
  x = thousandfold(x)
  kelvins = boiling
  x = depth
  call sample(cube)
end subroutine

subroutine native(i)
  use kept_native
  i = kind_of(beat(1.0))
  i = kind_of(arm)
end subroutine
