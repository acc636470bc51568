! N9: the shipped modules. The expected values are those of the SI Brochure and NIST SP 811.
! { dg-do run }
program shipped
  use gfunits_si
  use gfunits_cgs
  use gfunits_us
  implicit none
  real(8), unit(newton) :: force
  real(8), unit(dyne) :: small
  real(8), unit(metre) :: x = meter(2d0)
  real(8), parameter :: pi = acos(-1d0)
  force = kilogram(3d0)*x/second(1d0)**2
  small = gram(1d0)*centimetre(1d0)/second(1d0)**2
  call expect(1, unitless(newton(small) + force), 6.00001d0)
  call expect(2, unitless(kilometre(mile(1d0))), 1.609344d0)
  call expect(3, unitless(newton(pound_force(1d0))), 4.4482216152605d0)
  call expect(4, unitless(celsius(fahrenheit(98.6d0))), 37d0)
  call expect(5, unitless(hectare(kilometer(1d0)*meter(10d0))), 1d0)
  call expect(6, unitless(radian(degree(90d0))), pi/2)
  call expect(7, unitless(megajoule(kilowatt(1d0)*hour(1d0))), 3.6d0)
  call expect(8, unitless(hectopascal(psi(1d0))), 68.94757293168361d0)
  call expect(9, unitless(pound_force(slug(1d0)*foot(1d0)/second(1d0)**2)), 1d0)
  call expect(10, unitless(liter(gallon(1d0))), 3.785411784d0)
  call expect(11, unitless(meter_per_second(knot(3600d0))), 1852d0)

  ! The constants agree with each other, in their units too.
  associate (h => planck_constant, c => speed_of_light, k => boltzmann_constant, &
             e => elementary_charge, alpha => fine_structure_constant, me => electron_mass)
    call expect(20, h/(2*pi)/reduced_planck_constant, 1d0)
    call expect(21, k*avogadro_constant/molar_gas_constant, 1d0)
    call expect(22, e*avogadro_constant/faraday_constant, 1d0)
    call expect(23, 2*pi**5*k**4/(15*h**3*c**2)/stefan_boltzmann_constant, 1d0)
    call expect(24, h*c/(k*4.965114231744276d0)/wien_displacement_constant, 1d0)
    call measured(25, vacuum_permittivity*vacuum_permeability*c**2)
    call measured(26, e**2/(2*vacuum_permittivity*h*c)/alpha)
    call measured(27, alpha**2*me*c/(2*h)/rydberg_constant)
    call measured(28, reduced_planck_constant/(alpha*me*c)/bohr_radius)
    call measured(29, e*reduced_planck_constant/(2*me)/bohr_magneton)
    call measured(30, proton_mass/me/1836.152673426d0)
    call measured(31, neutron_mass/atomic_mass_constant/1.00866491606d0)
    call measured(32, proton_mass/atomic_mass_constant/1.0072764665789d0)
  end associate
  call expect(33, unitless(gravitational_constant), 6.67430d-11)
  call expect(34, unitless(atmosphere(standard_atmosphere)), 1d0)
  call expect(35, unitless(pound_force(pound(1d0)*standard_gravity)), 1d0)
contains
  subroutine expect(number, value, wanted)
    integer, intent(in) :: number
    real(8), intent(in) :: value, wanted
    if (abs(value/wanted - 1) > 4d-15) stop number
  end subroutine
  subroutine measured(number, ratio)
    integer, intent(in) :: number
    real(8), intent(in) :: ratio
    if (abs(ratio - 1) > 3d-11) stop number
  end subroutine
end program
