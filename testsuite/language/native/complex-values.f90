! N12: a complex entity has one unit for both parts.
! { dg-do run }
module phasors
  use gfunits_si, only: ampere, volt
  interface kind_of
    module procedure of_current, of_voltage
  end interface
contains
  integer function of_current(z)
    complex, unit(ampere) :: z
    of_current = 1
  end function
  integer function of_voltage(z)
    complex, unit(volt) :: z
    of_voltage = 2
  end function
end module

use phasors
use gfunits_si, only: ohm, millivolt, kilovolt, celsius, kelvin
implicit none
complex, parameter :: j = (0, 1)
complex, unit(ohm) :: z = (3, 4)
complex, unit(ampere) :: current
complex, unit(volt) :: drop, start = kilovolt((1.0, 2.0))
complex(8), unit(millivolt) :: fine = (1, 3)
complex, unit(celsius) :: wave = (20, 5)
current = ampere(2.0)*j
drop = z*current
if (drop /= cmplx(volt(-8.0), volt(6.0)) .or. abs(drop) /= volt(10.0)) stop 1
if (real(drop) + aimag(conjg(drop)) + drop%im /= volt(-8.0)) stop 2
if (unitless(millivolt(drop)) /= (-8000, 6000) .or. unitless(start) /= (1000, 2000)) stop 3
if (unitless(volt(fine)) /= cmplx(0.001d0, 0.003d0, 8)) stop 4
if (unitless(kelvin(wave)) /= (293.15, 5)) stop 5
if (kind_of(current) /= 1 .or. kind_of(z*current) /= 2) stop 6
end
