! N2: a variable whose only value is a difference of readings holds a difference.
subroutine s(a, b, t, k)
  use gfunits_si, only: celsius, kelvin
  real, unit(celsius) :: a, b, t, d, half, mean, twice
  real, unit(kelvin) :: k
  d = a - b
  k = kelvin(d)     ! { dg-warning "converting a difference" }
  half = abs(d)/2
  k = kelvin(half)  ! { dg-warning "converting a difference" }
  k = kelvin(b + d)
  k = kelvin(a - half)
  mean = (a + b)/2
  k = kelvin(mean)
  twice = a - b
  twice = twice + b
  k = kelvin(twice)
end subroutine
