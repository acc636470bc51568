! O6: unit_name gives text that convert_units understands. I10: directives never change I/O.
! { dg-do run }
program names
  use gfunits
  implicit none
  != unit :: speed = m/s
  real :: wind(2) != unit speed
  real :: depth != unit km
  real :: time != unit s
  real :: herd != unit goat
  real :: inferred
  character(20) :: line
  depth = 2
  time = 4
  herd = 1
  inferred = depth/time
  if (unit_name(depth) /= 'km' .or. unit_name(wind) /= 'm/s') error stop 1
  if (unit_name(inferred) /= 'km/s' .or. unit_name(x=depth*depth) /= 'km**2') error stop 2
  if (unit_name(herd) /= 'goat') error stop 3
  wind = [36, 72]
  call convert_units(wind, 'km h-1', unit_name(wind))
  if (any(abs(wind - [10, 20]) > 1e-5)) error stop 4
  write (line, *) depth
  if (index(line, 'km') /= 0) error stop 5
  read (line, *) depth
end program
