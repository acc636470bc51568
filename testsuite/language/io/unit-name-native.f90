! O6: unit_name of native units.
! { dg-do run }
program names
  use gfunits
  use gfunits_si, only: meter, second, celsius
  implicit none
  unit :: mps = meter/second, league = meter/4000, goat
  real, unit(meter) :: depth
  real, unit(mps) :: wind
  real, unit(league) :: way
  real, unit(celsius) :: warmth
  real, unit(goat) :: herd
  real :: raw
  if (unit_name(depth) /= 'meter' .or. unit_name(herd) /= 'goat') error stop 1
  if (unit_name(wind) /= 'm/s' .or. unit_name(1.0) /= '1') error stop 2
  raw = 8
  call convert_units(raw, 'km', unit_name(way))
  if (raw /= 2) error stop 3
  warmth = celsius(212.0)
  call convert_units(warmth, 'degF', unit_name(warmth))
  if (warmth /= celsius(100.0)) error stop 4
end program
