! Formulas whose intermediate values have units that nobody would name.
! { dg-do run }
program formulas
  use gfunits_si
  use gfunits_cgs, only: dyne
  implicit none
  unit :: esu = rational_power(gram, 1, 2)*rational_power(centimeter, 3, 2)/second
  real(8), unit(volt) :: u = 100
  real(8), unit(meter) :: gap = 0.01d0, h = 10
  real(8), unit(ampere_per_square_meter) :: j
  real(8), unit(kelvin) :: t = 5772
  real(8), unit(watt_per_square_meter) :: flux
  real(8), unit(kilogram_per_cubic_meter) :: rho = 1000
  real(8), unit(meter_per_second_squared), parameter :: g = standard_gravity
  real(8), unit(pascal) :: p(7)
  real(8), unit(esu) :: q = 3
  real(8), unit(dyne) :: force

  ! Schottky-Langmuir
  j = 4d0/9*vacuum_permittivity*sqrt(2*elementary_charge/electron_mass)*rational_power(u, 3, 2)/gap**2
  if (abs(unitless(j) - 23.33952d0) > 1d-4) stop 1

  ! Stefan-Boltzmann
  flux = stefan_boltzmann_constant*t**4
  if (abs(unitless(flux)/6.29386d7 - 1) > 1d-5) stop 2

  p = [rho*g*h, rho*h*g, g*rho*h, g*h*rho, h*rho*g, h*g*rho, rho*(g*h)]
  if (any(abs(p - pascal(98066.5d0)) > pascal(1d-9))) stop 3

  ! Coulomb's law in the electrostatic system
  force = q*q/centimeter(2d0)**2
  if (force /= dyne(2.25d0) .or. sqrt(force)*centimeter(2d0) /= q) stop 4
end program
