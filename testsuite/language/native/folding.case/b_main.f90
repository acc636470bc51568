! N3: constant expressions that are valid only once their conversions are made.
! { dg-do run }
program folding
  use constants
  use gfunits_si, only: meter, kilometer
  implicit none
  real, parameter, unit(kelvin) :: frost = cold
  real :: grid(nint(unitless(meter(kilometer(0.003))))) = [1, 2, 3]
  if (abs(ratio - 2) > 1e-6 .or. size(grid) /= 3) stop 1
  if (abs(unitless(sqrt(kelvin(cold))) - 16) > 1e-5) stop 2
  if (abs(log(frost/kelvin(celsius(-17.15)))) > 1e-6) stop 3
  if (abs(unitless(1/(meter(2*kilometer(0.5)) - meter(1.0))) - 1/999.0) > 1e-9) stop 4
end program
