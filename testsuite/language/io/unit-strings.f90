! O6: the spellings of NetCDF and GRIB files.
! { dg-do run }
program strings
  use gfunits
  implicit none
  real(8), parameter :: knot = 1852/3600d0
  character(200) :: message
  character(8) :: label
  type(quantity) :: q
  real(8) :: x
  integer :: status

  ! Any string converts to itself, and an unknown one to nothing else.
  call gives('dBZ', ' dBZ'//achar(0), 1d0)
  call gives('Code table 4.222', 'Code table 4.222', 1d0)
  call gives('', '', 1d0)
  call refuses('dBZ', 'dB', units_unknown)

  ! Labels.
  call gives('gC/m2/d', 'kgC/m2/s', 1/86400d3)
  call gives('g C m-2', 'kgC m-2', 1d-3)
  call gives('Pg C yr-1', 'GtC/yr', 1d0)
  call gives('g(C) m-2', 'g-C/m2', 1d0)
  call gives('umol CO2 m-2 s-1', 'molCO2/m2/s', 1d-6)
  call gives('gCO3', 'kgCO3', 1d-3)
  call gives('gC2 m-4', 'kgC2 m-4', 1d-6)
  call gives('mmol N m-3', 'umol_N/L', 1d0)
  call gives('g C/g N', 'gC kgN-1', 1d3)
  call gives('g C g N-1', 'g C kg N-1', 1d3)
  call gives('mg P/L', 'gP m-3', 1d0)
  call gives('kg C/kg C', '%', 100d0)
  call refuses('gC m-2', 'g m-2', units_unrelated)
  if (index(message, 'label') == 0) error stop message
  call refuses('gC', 'gN', units_unrelated)
  call refuses('gC', 'molC', units_unrelated)
  call refuses('kgCO2', 'kgC', units_unrelated)
  call refuses('gC', 'g A s', units_unrelated)
  call refuses('mol C/mol N', 'mol N/mol C', units_unrelated)
  ! These are no labels.
  call gives('g N-1 s-1', 'kg N-1 s-1', 1d-3)
  call gives('kg N', 'kg2 m s-2', 1d0)
  call gives('J/mol K', 'J K/mol', 1d0)
  call gives('g Mg-1', 'ppm', 1d0)

  ! The other side chooses between two meanings.
  call gives('kt', 'm s-1', knot)
  call gives('m/s', 'kt', 1/knot)
  call gives('kt', 'kg', 1d6)
  call gives('kt a-1', 't/yr', 1d3)
  call gives('Sv', 'm3 s-1', 1d6)
  call gives('Sv', 'mSv', 1d3)
  call gives('gpm', 'km', 1d-3)
  call gives('gpm', 'm**2 s**-2', 9.80665d0)
  call refuses('kt', 'm', units_unrelated)
  if (abs(value_in(quantity(knot, 'm/s'), 'kt') - 1) > 1d-15) error stop 'a speed in kt'
  if (value_in(quantity(1, 'kt'), 't') /= 1000) error stop 'a mass in kt'

  ! Numbers.
  call gives('2nT', 'T', 2d-9)
  call gives('2eV', 'eV', 2d0)
  call gives('1e3km', 'm', 1d6)
  call gives('10**-3 m**-2', 'km-2', 1d3)
  call gives('10^6 km^2', 'm2', 1d12)
  call gives('1e-3/s', 'Hz', 1d-3)
  call gives('1/2 m', 'm', 0.5d0)
  call gives('mm/3hr', 'mm/d', 8d0)
  call gives('L/100 km', 'mL/km', 10d0)
  call gives('K/(100 m)', 'K/km', 10d0)
  call gives('degC/10', 'K', 273.25d0)
  call gives('K @ 273.15', 'degC', 1d0)
  call gives('m2/3 s-1', 'm**(2/3)/min', 60d0)
  call refuses('cm2/3 s-1', 'mm2/3 s-1', units_unknown)
  call refuses('W m 2', 'W m', units_unknown)
  call refuses('m s -1', 'm s', units_unknown)
  call refuses('0 m', 'm', units_unknown)

  ! Words.
  call gives('m s**-1', 'km per hour', 3.6d0)
  call gives('/s', 'per minute', 60d0)
  call gives('N-m', 'Joules', 1d0)
  call refuses('W/m-K', 'W/m-degF', units_unknown)
  call gives('(0 - 1)', '%', 100d0)
  call gives('Fraction', 'per mil', 1d3)
  call gives('m of water equivalent s**-1', 'mm/s', 1d3)
  call gives('Degree true', 'DEGREES', 1d0)
  call gives('Degrees C', 'K', 274.15d0)
  call gives('degrees west', 'degrees_east', -1d0)
  call gives('Degree s-1', 'deg/min', 60d0)
  call gives('count/cm3', 'm-3', 1d6)
  call gives('molecules cm-2', 'mol m-2', 1d4/6.02214076d23)
  call gives('microeinsteins m-2', 'umol m-2', 1d0)
  call refuses('MM', 'm', units_unknown)
  call refuses('ppt', '1', units_unknown)

  ! Differences of temperatures.
  call gives('delta_degC', 'delta_fahrenheit', 1.8d0)
  call gives('delta_degC', 'degF', 1.8d0)
  call gives('degC', 'delta_degF', 1.8d0)
  call gives('delta_degF', 'K', 1/1.8d0)

  message = '2nT 3e2km'
  block
    type(quantity) :: other
    read (message, *) q, other
    if (q /= quantity(2, 'nT') .or. value_in(other, 'km') /= 300) error stop 'no blank'
  end block
  call cannot_read('3 gC')
  call cannot_read('3 mm per day')
  call cannot_read('3 m ** 2')
  call cannot_read('3 m s-1')
  call cannot_read('3 degrees west')
  message = '3 m sea-bed'
  read (message, *) q, label
  if (label /= 'sea-bed') error stop 'a word after a quantity'

contains

  subroutine cannot_read(text)
    character(*), intent(in) :: text
    read (text, *, iostat=status) q
    if (status <= 0) error stop text
  end subroutine

  subroutine gives(from, to, wanted)
    character(*), intent(in) :: from, to
    real(8), intent(in) :: wanted
    x = 1
    call convert_units(x, from, to)
    if (abs(x - wanted) > 2*spacing(wanted)) error stop from//' to '//to
  end subroutine

  subroutine refuses(from, to, wanted)
    character(*), intent(in) :: from, to
    integer, intent(in) :: wanted
    x = 7
    call convert_units(x, from, to, status, message)
    if (status /= wanted .or. x /= 7) error stop from//' to '//to
  end subroutine

end program
