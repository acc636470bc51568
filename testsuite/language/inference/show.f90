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
  real :: per_area        ! { dg-note "has unit W/m\*\*2$" }
  real :: from_base_units ! { dg-note "has unit W/m\*\*2$" }
  real :: speed           ! { dg-note "has unit m/s$" }
  real :: arc             ! { dg-note "has unit km$" }
  real :: spin            ! { dg-note "has unit rad/s$" }
  real :: scaled          ! { dg-note "has unit km$" }
  real :: ratio           ! { dg-note "has unit 1$" }
  real :: tk              ! { dg-note "has unit K$" }
  real :: momentum        ! { dg-note "has unit kg m/s$" }
  real :: open, also_open ! { dg-bogus "has unit" }
  per_area = power/area
  from_base_units = mass*g**2*t/area
  speed = g*t
  arc = r*theta
  spin = theta/t
  scaled = 1000*r
  ratio = flux*area/power
  tk = tc + 273.15
  momentum = speed*mass
  open = also_open*t
end subroutine
