! N2113 5.3.2, 5.3.3, 5.3.5, 5.4, 5.5, 5.6: every form of definition and declaration.
! { dg-do run }
! { dg-options "-Wall -Wextra -Wno-compare-reals" }
module lengths
  implicit none
  private
  public :: Meter, area                  ! Before the definitions.
  unit Meter, sec
  unit, public :: speed = meter/sec, root = rational_power(meter, 1, 2)
  unit :: area = meter**2, volume = (meter*area), hz = sec**(-1), odd = meter/sec*hz
  unit :: same = 1*meter
  unit :: level; exclude_arithmetic level
  unit :: loud = level/sec
  exclude arithmetic :: loud
  public sec, volume, hz, odd, same, level, loud
  type, public :: body
    real, unit(meter) :: x = 1.5
    real(8), dimension(2), unit(speed) :: v = 0
  end type
end module

program definitions
  use lengths, only: m => meter, sec, speed, area, volume, hz, odd, same, root, body
  implicit none
  real, parameter :: per_inch = 0.0254
  unit :: inch = m/per_inch
  real, unit(m) :: x = 4.0
  real :: t, v
  unit(sec) t
  unit(speed) :: v
  real, unit(volume) :: w
  real, unit(odd) :: a
  real, unit(same) :: y
  real, unit(root) :: r
  type(body) :: b
  t = sec(2.0)
  v = x/t
  w = x*area(x*x)
  a = v*hz(1/t)
  y = x + b%x
  r = sqrt(x)
  if (v /= speed(2.0) .or. unitless(w) /= 64 .or. unitless(a) /= 1) stop 1
  if (y /= m(5.5) .or. unitless(r) /= 2) stop 2
  if (abs(unitless(inch(x)) - 157.48031) > 1e-4) stop 3
  block
    un&
    &it :: k&
      &m = m/1000
    real, un&
      ! A comment inside.
      &it(km) :: far
    far = k&
      &m(x &
      )
    if (far /= km(0.004)) stop 4
  end block
  call inner()
contains
  subroutine inner()
    real :: m(2)                         ! Hides the unit.
    real, unit(sec) :: wait
    m = [1.0, 2.0]
    wait = sec(m(2))
    if (wait /= t) stop 5
  end subroutine
end program
