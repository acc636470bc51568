! O3, O4: a unit as people type it is read whole or refused, in every kind of input.
! { dg-do run }
program typed_values
  implicit none
  integer :: failures = 0
  call lengths(failures)
  call speeds(failures)
  call energies(failures)
  call masses(failures)
  call times(failures)
  call angles(failures)
  call temperatures(failures)
  if (failures > 0) error stop
end program

subroutine lengths(failures)
  use gfunits_si, only: meter
  implicit none
  integer, intent(inout) :: failures
  real, unit(meter) :: x
  real, unit(meter), parameter :: old = meter(-7.0)
  call try('3 m ** 2', 4, word='m ** 2')
  call try('3 m ^2', 4, word='m ^2')
  call try('3 m^ 2', 4, word='m^ 2')
  call try('3 m **(2)', 4, word='m **(2)')
  call try('3 m ²', 4, word='m ²')
  call try('3 m * kg', 4, word='m * kg')
  call try('3 m *kg', 4, word='m *kg')
  call try('3 m · s⁻¹', 4, word='m · s⁻¹')
  call try('3 m × s', 4, word='m × s')
  call try('3 m . s-1', 4, word='m . s-1')
  call try('3 mm per day', 4, word='mm per day')
  call try('3 MM PER DAY', 4, word='MM PER DAY')
  call try('3 mm per annum', 4, word='mm per annum')
  call try('3 mm a day', 4, word='mm a day')
  call try('3 mm daily', 4, word='mm daily')
  call try('3 m s-1', 4, word='m s-1')
  call try('3 M S-1', 4, word='M S-1')
  call try('3 m s^-1', 4, word='m s^-1')
  call try('3 m s^{-1}', 4, word='m s^{-1}')
  call try('3 m s**-1', 4, word='m s**-1')
  call try('3 m s−1', 4, word='m s−1')
  call try('3 mm a-1', 4, word='mm a-1')
  call try('3 mm decade-1', 4, word='mm decade-1')
  call try('3 m 1/s', 4, word='m 1/s')
  call try('3 m (s-1)', 4, word='m (s-1)')
  call try('3 m /s', 4, word='m /s')
  call try('3 m/ s', 4, word='m/ s')
  call try('3 mm / a', 4, word='mm / a')
  call try('3 mm / 24 h', 4, word='mm / 24 h')
  call try('3 mm/3h', 4, word='mm/3h')
  call try('3 m kg', 4, word='m kg')
  call try('3 m m', 4, word='m m')
  call try('3 m squared', 4, word='m squared')
  call try('3 mm Hg', 4, word='mm Hg')
  call try('3 sq m', 4, word='sq m')
  call try('3 m'//char(194)//char(160)//'s-1', 4, word='s-1')
  call try('3 m '//char(226)//char(128)//char(131)//'s-1', 4, word='s-1')
  call try('3 m / s downstream', 4, word='m / s')
  call try('3 m s-1 at noon', 4, word='m s-1')
  call try('5 ft 3 in', 3, word='ft 3 in')
  call try('1 m 80 cm', 3, word='m 80 cm')
  call try('5 ft 3"', 1, word='ft 3"')
  call try('3 km h-1 h', 4, 3e3)
  call try('3 m ** 2 / km', 4, 3e-3)
  call try('3 (km s) / s', 4, 3e3)
  ! What comes after the last item.
  call try('3 m in total', 1, 3.)
  call try('3 m at 5 pm', 1, 3.)
  call try('3 m as measured', 1, 3.)
  call try('3 m deep', 1, 3.)
  call try('3 m second try', 1, 3.)
  call try('3 m bar height', 1, 3.)
  call try('3 m N of the mast', 1, 3.)
  call try('3 m (approx)', 1, 3.)
  call try('3 m [depth]', 1, 3.)
  call try('3 m - the depth', 1, 3.)
  call try('3 m / in the bay', 1, 3.)
  call try('3 m / second sample', 1, 3.)
  call try('3 m / 4 m', 1, 3.)
  call try('3 m * see below', 1, 3.)
  call try('3 m ***', 1, 3.)
  call try('3 m m.s.l.', 1, 3.)
  call try('3 m site-1', 1, 3.)
  call try('3 m 4 m', 1, 3.)
  call try('3 m 4 s', 1, 3.)
  call try('3 m 200 cm', 1, 3.)
  call try('3 m , s', 1, 3.)
  call try('3 m ! s-1', 1, 3.)
  call try('3 m    h', 1, 3.)
  call try('3 m per the manual', 1, 3.)
  call try('2.5 km 300 m', 1, 2500.)
  call try('3.0 meter T', 1, 3.)
  ! Glued to its number.
  call try('3.5km', 2, 3500.)
  call try('3e3m', 2, 3e3)
  call try('2dm', 2, .2)
  call try('2d1m', 2, 20.)
  call try('.5Em', 2, 5e17)
  call try('3.m', 2, 3.)
  call try('2µm', 2, 2e-6)
  call try('1*2km', 2, 2e3)
  call try('−1 m', 2, -1.)
  call try('–2km', 2, -2e3)
  call try('1e−3 km', 2, 1.)
  call try('2e', 2, word='''e''')
  call try('3m/s', 2, word='m/s')
  call try('3m / s', 2, word='m / s')
  call try('3m s-1', 2, word='m s-1')
  ! The case of letters.
  call try('2 nm', 4, 2e-9)
  call try('2 Km', 4, 2e3)
  call try('2 UM', 4, 2e-6)
  call try('2 NM', 4, word='ambiguous')
  call try('2 Nm', 4, word='ambiguous')
  call try('2 FM', 4, word='ambiguous')
contains
  include 'inputs/typed-values.inc'
end subroutine

subroutine speeds(failures)
  use gfunits_si, only: meter_per_second
  implicit none
  integer, intent(inout) :: failures
  real, unit(meter_per_second) :: x
  real, unit(meter_per_second), parameter :: old = meter_per_second(-7.0)
  call try('3 m s-1', 4, 3.)
  call try('3 m / s', 4, 3.)
  call try('3 km per s', 4, 3e3)
  call try('3 KM PER S', 4, 3e3)
  call try('3 m · s⁻¹', 4, 3.)
  call try('3 m * s ** -1', 4, 3.)
  call try('3 km / (1/Hz)', 4, 3e3)
  call try('36km/h', 2, 10.)
  call try('36km / h', 2, 10.)
  call try('3 m s-1 kg', 4, word='m s-1 kg')
  call try('3 m s-1 in the bay', 1, 3.)
contains
  include 'inputs/typed-values.inc'
end subroutine

subroutine energies(failures)
  use gfunits_si, only: joule
  implicit none
  integer, intent(inout) :: failures
  real, unit(joule) :: x
  real, unit(joule), parameter :: old = joule(-7.0)
  call try('5 N m', 4, 5.)
  call try('5 N   m', 4, 5.)
  call try('1 lbf in', 4, 0.1129848)
  call try('3.5eV', 2, 5.60762e-19)
  call try('1 kW h', 4, 3.6e6)
  call try('5 newton meters at most', 1, 5.)
  call try('5 N m s', 4, word='N m s')
  call try('5 N   m s-1', 4, word='N   m s-1')
  call try('5 Cal', 4, word='ambiguous')
  call try('5 Kcal', 4, 20920.)
contains
  include 'inputs/typed-values.inc'
end subroutine

subroutine masses(failures)
  use gfunits_si, only: kilogram
  implicit none
  integer, intent(inout) :: failures
  real, unit(kilogram) :: x
  real, unit(kilogram), parameter :: old = kilogram(-7.0)
  call try('3 mt', 4, word='ambiguous')
  call try('3 MT', 4, word='MT')
  call try('3 pound force', 4, word='pound force')
  call try('3 kg m-2 s-1', 4, word='kg m-2 s-1')
  call try('2 lb 3 oz', 3, word='lb 3 oz')
  call try('3 Mt', 4, 3e9)
  call try('3 KG', 4, 3.)
  call try('3 KT', 4, 3e6)
contains
  include 'inputs/typed-values.inc'
end subroutine

subroutine times(failures)
  use gfunits_si, only: second
  implicit none
  integer, intent(inout) :: failures
  real, unit(second) :: x
  real, unit(second), parameter :: old = second(-7.0)
  call try('1d', 2, 86400.)
  call try('1d0d', 2, 86400.)
  call try('5 NS', 4, 5e-9)
  call try('5 MS', 4, word='MS')
  call try('1 h 30 min', 3, word='h 30 min')
  call try('1 h and 30 min', 3, word='h and')
  call try('1h 30m', 2, word='h 30m')
contains
  include 'inputs/typed-values.inc'
end subroutine

subroutine angles(failures)
  use gfunits_si, only: degree
  implicit none
  integer, intent(inout) :: failures
  real, unit(degree) :: x
  real, unit(degree), parameter :: old = degree(-7.0)
  call try('30 degrees north', 4, 30.)
  call try('30 deg E', 4, 30.)
  call try('30 deg W', 4, word='deg W')
  call try('30 degree S', 4, word='degree S')
  call try('20 deg C', 4, word='deg C')
  call try('45 deg 30 min', 3, word='deg 30 min')
  call try('30 deg west of here', 4, word='deg west')
  call try('45°', 2, 45.)
contains
  include 'inputs/typed-values.inc'
end subroutine

subroutine temperatures(failures)
  use gfunits_si, only: kelvin
  implicit none
  integer, intent(inout) :: failures
  real, unit(kelvin) :: x
  real, unit(kelvin), parameter :: old = kelvin(-7.0)
  call try('20 deg C', 4, 293.15)
  call try('20 degrees Celsius', 4, 293.15)
  call try('20°C', 2, 293.15)
  call try('20 C', 4, word='degC')
  call try('20 F', 4, word='degC')
  call try('20 c', 4, word='degC')
  call try('20 DEG C', 4, word='degC')
  call try('20 K / decade', 4, word='K / decade')
contains
  include 'inputs/typed-values.inc'
end subroutine
