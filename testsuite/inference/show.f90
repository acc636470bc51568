! Units print as the user would write them, and what is open does not print.
! { dg-options "-fplugin-arg-units-show" }
subroutine spelled(power, area, flux, t, mass, g, theta, r, tc)
  implicit none
  real :: power   != unit W
  real :: area    != unit m2
  real :: flux    != unit W/m**2
  real :: t       != unit s
  real :: mass    != unit kg
  real :: g       != unit m s-2
  real :: theta   != unit rad
  real :: r       != unit km
  real :: tc      != unit degC
  real :: per_area, from_base_units, speed, arc, spin, scaled, ratio, tk, open, also_open
  per_area = power/area
  from_base_units = mass*g**2*t/area
  speed = g*t
  arc = r*theta
  spin = theta/t
  scaled = 1000*r
  ratio = flux*area/power
  tk = tc + 273.15
  open = also_open*t
end subroutine
