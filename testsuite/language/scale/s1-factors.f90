! S1: any selection of a term's numbers may be the conversion.
subroutine factors(d, r, d2, area, v, kmh, t, hours, deg, theta, percent, ratio, inches)
  implicit none
  != unit m :: d, d2
  != unit km :: r
  != unit m**2 :: area
  != unit m/s :: v
  != unit km/h :: kmh
  != unit s :: t
  != unit h :: hours
  != unit degree :: deg
  != unit rad :: theta
  != unit percent :: percent
  != unit 1 :: ratio, thousand
  != unit inch :: inches
  real :: d, r, d2, area, v, kmh, t, hours, deg, theta, percent, ratio, inches
  real, parameter :: pi = 4*atan(1.), to_radians = pi/180, thousand = 1000, per_hour = 3600
  real, parameter :: m_per_km = 1000 != unit m/km
  d = 0.5*1000.*r
  d = r*thousand + m_per_km*r - r/1.e-3
  d = 10.**3*r
  d = 1002*r
  d = 1000*d2
  d = 1000*(r + 2*r)
  d = abs(1000*r)
  d = max(1000*r, d2)
  area = (1000*r)**2 + 1.e6*r*r + pi*d**2
  d = sqrt(1.e6*r*r)
  v = kmh/3.6
  v = kmh*1000./3600.
  v = kmh*(1000./per_hour)
  t = hours*60*60
  theta = deg*pi/180.
  theta = deg*to_radians + 30*to_radians
  deg = theta/to_radians
  ratio = sin(deg*pi/180) + exp(1000*r/d)
  percent = 100*d/d2
  inches = d/0.0254
  if (1000*r > d) d = 0
  d = r                                  ! { dg-error "factor of 1000" }
  d = 100.*r                             ! { dg-error "factor of 1000" }
  d = r/1000.                            ! { dg-error "factor of 1000" }
  d = 1010*r                             ! { dg-error "factor of 1000" }
  r = 1000*d                             ! { dg-error "factor of 0.001 \(1/1000\)" }
  d = 1000*(r + d2)                      ! { dg-error "cannot add km and m" }
  area = 1000*r*r                        ! { dg-error "1000000|1e6" }
  v = kmh*3.6                            ! { dg-error "5/18" }
  theta = deg*180/pi                     ! { dg-error "pi/180" }
  theta = deg/to_radians                 ! { dg-error "pi/180" }
  percent = d/d2                         ! { dg-error "factor of 100" }
  d = 1000*t                             ! { dg-error "cannot assign s" }
end subroutine

subroutine later_uses_decide(d, r, small)
  implicit none
  real :: d     != unit m
  real :: r     != unit km
  real :: small != unit mm
  real :: x, y, z
  x = 1000.*r
  y = 1000.*r
  z = 2*x
  d = z
  r = y
  r = x                                  ! { dg-error "cannot assign m" }
  d = y                                  ! { dg-error "cannot assign km" }
  d = in_metres(r)
  small = in_metres(d)
  small = in_metres(r)                   ! { dg-error "factor" }
contains
  real function in_metres(length)
    real :: length
    in_metres = length*1000
  end function
end subroutine
