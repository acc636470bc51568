! { dg-do run }
! What the hints ask for gives the right numbers.
program hinted
  use gfunits_si
  use gfunits_us, only: fahrenheit, rankine
  use gfunits_differences
  implicit none
  unit :: heating = celsius/second
  real, parameter :: pi = acos(-1.0)
  real, unit(celsius) :: hot = 30, cold = 20, c
  real, unit(fahrenheit) :: warm = 68, cool = 50
  real, unit(kelvin) :: dk = 5, k = 300
  real, unit(delta_celsius) :: d
  real, unit(delta_fahrenheit) :: df
  real, unit(delta_celsius), parameter :: span = celsius(100.0) - celsius(1.0)
  real, unit(joule_per_kelvin) :: nk = 2
  real, unit(heating) :: rate = 2
  real, unit(kilometer) :: route = 1
  real, unit(meter) :: lap = 400

  call expect(unitless(kelvin(delta_celsius(hot - cold))), 10.0)
  call expect(unitless(kelvin(delta_fahrenheit(warm - cool))), 10.0)
  call expect(unitless(fahrenheit(delta_celsius(hot - cold))), 18.0)
  call expect(unitless(celsius(delta_celsius(k - dk))), 295.0)
  call expect(unitless(rankine(delta_celsius(hot - cold))), 18.0)
  call expect(unitless(delta_celsius(warm - cool)), 10.0)
  call expect(unitless(k + kelvin(delta_celsius(hot - cold))), 310.0)
  call expect(unitless(cold + celsius(delta_celsius(dk))), 25.0)
  call expect(unitless(span), 99.0)
  d = hot - cold
  df = delta_fahrenheit(d)
  call expect(unitless(df), 18.0)
  c = cold + d
  call expect(unitless(c), 30.0)
  call expect(unitless(kelvin(d + cold)), 303.15)
  call expect(unitless(kelvin(cold - d/2)), 288.15)
  call expect(unitless(celsius(cool + df)), 20.0)
  call expect(unitless(k - d), 290.0)
  call expect(unitless(joule(nk*d)), 20.0)
  call expect(unitless(nk*kelvin(cold)), 586.3)
  call expect(unitless(celsius(rate*second(3.0))), 6.0)
  call expect(unitless(degree(radian(atan2(lap, lap)))), 45.0)
  call expect(unitless(radian(degree(asind(0.5)))), pi/6)
  call expect(sin(radian(degree(30.0))), 0.5)
  call expect(unitless(meter(route)/lap), 2.5)
  call expect(unitless(mod(route, kilometer(lap))), 0.2)
  call expect(unitless(radian_per_second(radian(2*pi)*hertz(1.0))), 2*pi)
  call with_directives(10.0)
contains
  subroutine expect(found, wanted)
    real, intent(in) :: found, wanted
    if (abs(found - wanted) <= 1e-5*abs(wanted)) return
    print *, 'found', found, 'instead of', wanted
    error stop
  end subroutine
end program

subroutine with_directives(number)
  use gfunits_si, only: celsius
  real :: number != unit any
  real :: rise   != unit delta_degC
  rise = number
  if (unitless(celsius(rise)) /= 10) error stop 'an offset was applied to delta_degC'
end subroutine
