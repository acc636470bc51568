! N3: coercions and remainders that drop a factor.
subroutine angles(x, y, d, r)
  use gfunits_si, only: meter, degree, arcminute
  implicit none
  real, parameter :: pi = acos(-1.0)
  real, unit(meter) :: x, y
  real, unit(degree) :: d
  real, unit(radian) :: r
  real :: s, bearing
  d = degree(atan2(y, x))                       ! { dg-warning "'atan2' gives radians" }
  d = degree(asin(0.5))                         ! { dg-warning "'asin' gives radians" }
  d = degree(-2*abs(atan(y/x)))                 ! { dg-warning "radians" }
  d = degree(pi/2 - acos(y/x))                  ! { dg-warning "radians" }
  d = degree(modulo(atan2(y, x) + 2*pi, 2*pi))  ! { dg-warning "radians" }
  d = degree(arcminute(datan(1d0)))             ! { dg-warning "takes for arcminute" }
  d = degree(s + max(atan2(y, x), 0.0))         ! { dg-warning "radians" }
  bearing = atan2(x, y)
  d = degree(bearing)                           ! { dg-warning "radians" }
  r = radian(atan2d(y, x))                      ! { dg-warning "gives degrees" }
  s = sind(atan2(y, x))                         ! { dg-warning "'sind' takes for degree" }
  d = degree(radian(atan2(y, x)))
  d = degree(atan2(y, x)*180/pi)
  d = degree(180/pi*asin(0.5))
  d = degree(45*atan2(y, x)/atan(1.0))
  d = degree(57.3*bearing)
  d = degree(90 - atan2(y, x)*180/pi)
  d = degree(atan2d(y, x))
  r = radian(2*atan(y/x))
  r = radian(atan2d(y, x)*pi/180)
end subroutine

subroutine scales(route, lap, t, v, share, tc, tk)
  use, intrinsic :: ieee_arithmetic
  use gfunits_si
  implicit none
  unit :: whole, hundredth = whole*100
  real, unit(kilometer) :: route
  real, unit(meter) :: lap
  real, unit(second) :: t
  real, unit(kilometer_per_hour) :: v
  real, unit(hundredth) :: share
  real, unit(celsius) :: tc
  real, unit(kelvin) :: tk
  real :: n
  n = unitless(route/lap)                       ! { dg-warning "drops a factor of 1000" }
  n = unitless((lap/route)**2)                  ! { dg-warning "drops a factor" }
  n = unitless(v*t/lap)                         ! { dg-warning "drops a factor of 5/18" }
  n = unitless(tc/tk)                           ! { dg-warning "drops the offset of celsius" }
  route = mod(route, lap)                       ! { dg-warning "'mod' of kilometer and meter" }
  lap = modulo(p=route, a=lap)                  ! { dg-warning "drops a factor of 1000" }
  route = ieee_rem(route, lap)                  ! { dg-warning "drops a factor" }
  n = unitless(meter(route)/lap) + unitless(route) + unitless(route/t) + unitless(share)
  n = unitless((tc - celsius(tk))/tk) + unitless(liter(1.0)/decimeter(1.0)**3)
  route = mod(route, kilometer(lap)) + mod(route, 2.0) + mod(route, t)
end subroutine

subroutine excluded(levels, weights, total)
  unit, exclude_arithmetic :: loud
  real, unit(loud) :: levels(3), total
  real :: weights(3)
  total = sum(levels, mask=weights > 0)         ! { dg-warning "'sum' adds or subtracts values in loud" }
  total = dot_product(weights, levels)          ! { dg-warning "'dot_product' adds" }
  levels = matmul(spread(weights, 1, 3), levels) ! { dg-warning "'matmul' adds" }
  total = norm2(levels)                         ! { dg-warning "'norm2' adds" }
  total = hypot(total, total)                   ! { dg-warning "'hypot' adds" }
  total = dim(total, levels(1))                 ! { dg-warning "'dim' adds" }
  total = scale(total, 2)                       ! { dg-warning "'scale' scales" }
  total = max(maxval(levels), abs(total))
  total = loud(log10(sum(10**unitless(levels))))
end subroutine
