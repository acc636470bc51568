! N2113 5.3.6 to 5.3.8, 5.15, 5.16; N2, N3, N5.
! { dg-do run }
module measures
  implicit none
  integer, parameter :: dp = kind(1.0d0)
  real(dp), parameter :: feet(2) = [3, 5280]
  unit :: foot, sec, kelvin
  unit :: mile = foot/feet(2), hour = sec/3600.0, depth = -foot
  unit :: fps = foot/sec, mph = mile/hour, sink = depth/sec
  unit :: celsius = kelvin - 273.15, fahrenheit = 1.8*celsius + 32, back = (fahrenheit - 32)*5/9
  unit :: warming = celsius/hour, heating = kelvin/sec
  unit :: degree = 45*radian/atan(1.0)
  unit :: strip = mile*foot, square = foot**2, acre = square/43560
  real(dp), unit(fps), parameter :: limit = fps(mph(60.0_dp))
  real, unit(foot), parameter :: yard = 3
  type :: path
    real, unit(foot) :: length = mile(2.0)
  end type
contains
  elemental function in_feet(x)
    real(dp), unit(mile), intent(in) :: x
    real(dp), unit(foot) :: in_feet
    in_feet = foot(x)
  end function
end module

program conversions
  use measures
  implicit none
  real(dp), unit(celsius) :: t(2) = fahrenheit([32.0_dp, 212.0_dp])
  real(dp), unit(radian) :: angle = degree(180)
  real, unit(depth) :: d, e
  real, unit(kelvin) :: ice
  real :: plain, buffer(int(unitless(foot(2.0))))
  type(path) :: p
  real :: miles*mile, as_feet*foot
  parameter (ice = celsius(0.0))
  data d, e /yard, 7.0/
  as_feet(miles) = foot(miles)
  if (unitless(limit) /= 88 .or. size(buffer) /= 2) stop 1
  if (any(abs(unitless(t) - [0, 100]) > 2d-14) .or. unitless(t(1)) /= 0) stop 2
  if (unitless(angle) /= acos(-1.0_dp) .or. abs(cos(angle) + 1) > 1d-15) stop 3
  if (unitless(d) /= -3 .or. unitless(e) /= 7 .or. unitless(ice) /= 273.15) stop 4
  if (unitless(p%length) /= 10560) stop 5
  if (any(unitless(in_feet(mile([1.0_dp, 2.0_dp]))) /= [5280, 10560])) stop 6
  if (unitless(heating(warming(7200.0))) /= 2) stop 7
  if (unitless(acre(strip(8.25))) /= 1) stop 8
  if (unitless(back(celsius(20.0))) /= 20 .or. unitless(fps(sink(2.0))) /= -2) stop 9
  ! The call is a primary, whatever stands around it and inside it.
  if (unitless(2/foot(mile(1.0) - mile(0.5))**2) /= 2/2640.0**2) stop 10
  if (unitless(-foot(-1.0)*foot(2.0 + 1)) /= 3 .or. unitless(foot(1)/2) /= 0.5) stop 11
  if (2*unitless(kelvin(celsius(1.0))) /= 2*274.15 .or. unitless(a=yard) /= 3) stop 12
  if (2*unitless(foot(1.0 + 2)) /= 6) stop 13
  if (unitless(as_feet(mile(1.0))) /= 5280) stop 16
  ! Its result is a value, never the variable.
  plain = 1
  call overwrite(foot(plain), plain)
  associate (copy => foot(plain))
    plain = 3
    if (unitless(copy) /= 2) stop 15
  end associate
contains
  subroutine overwrite(x, y)
    real, unit(foot), intent(in) :: x
    real, intent(out) :: y
    y = 2
    if (unitless(x) /= 1) stop 14
  end subroutine
end program
