! N2113 5.17, and the cube root of the 2003 paper (N6, N7).
! { dg-do run }
program powers
  implicit none
  intrinsic :: rational_power, unitless
  unit :: length, area = length**2, volume = length**3, root = length**(1/2)
  real(8), unit(volume) :: v(2) = [8, -27]
  real, unit(area), parameter :: face = rational_power(volume(8.0), 2, 3)
  real(8), unit(length) :: side(2)
  real, unit(root) :: r
  integer :: n = 3
  side = cbrt(v)
  if (any(abs(unitless(side) - [2, -3]) > 1d-15*4) .or. abs(unitless(face) - 4) > 1e-6) stop 1
  r = rational_power(d=4, x=face, n=1)
  if (abs(unitless(r) - sqrt(2.0)) > 1e-6) stop 2
  if (abs(rational_power(4, n, 2) - 8) > 1e-6) stop 3
  if (abs(rational_power((0.0, 2.0), 1, 2) - (1.0, 1.0)) > 1e-6) stop 4
  if (rational_power(face, -2, 2)*face /= 1) stop 5
contains
  elemental real(8) unit(ur) function cbrt(a)
    unit, abstract :: ur, ua = ur**3
    real(8), unit(ua), intent(in) :: a
    cbrt = rational_power(a, 1, 3)
  end function
end program
