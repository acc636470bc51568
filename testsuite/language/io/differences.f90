! N2: no offset applies when a difference is read, whatever the program calls its unit.
! { dg-do run }
program differences
  use gfunits_si, only: kelvin
  use gfunits_differences, only: step => delta_celsius, delta_fahrenheit
  implicit none
  real, unit(step) :: rise
  real, unit(delta_fahrenheit) :: fall
  real, unit(kelvin) :: gap
  character(40) :: line = '5 celsius, 5 degC, 9 delta_degF'
  read (line, *) rise, fall, gap
  if (unitless(rise) /= 5 .or. unitless(fall) /= 9 .or. unitless(gap) /= 5) error stop
end program
