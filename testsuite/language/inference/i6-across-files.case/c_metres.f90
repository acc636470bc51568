subroutine metres(x, r, area, t, kelvins, degrees, angle)
  use facade
  implicit none
  real :: x       != unit m
  real :: r       != unit km
  real :: area    != unit m**2
  real :: t       != unit s
  real :: kelvins != unit K
  real :: degrees != unit degree
  real :: angle   != unit rad
  open_length = x
  area = open_area
  x = open_area                          ! { dg-error "cannot assign m\*\*2" }
  x = thousandfold(r)
  t = thousandfold(t)
  r = thousandfold(x)                    ! { dg-error "factor of 0.001" }
  area = slope(cube, x)
  x = slope(cube, x)                     ! { dg-error "cannot assign m\*\*2" }
  x = larger(x, t)                       ! { dg-error "argument 'b' of 'larger', which is m" }
  kelvins = boiling                      ! { dg-error "add 273.15" }
  x = vector(1) + nothing
  t = vector(2) + nothing
  x = clock()                            ! { dg-error "cannot assign s" }
  angle = degrees*pi/180
  area = pi*x**2
end subroutine
