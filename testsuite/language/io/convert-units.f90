! O6: conversion between unit strings, as NetCDF attributes spell them.
! { dg-do run }
program convert
  use gfunits
  use iso_fortran_env, only: real_kinds
  use ieee_arithmetic
  implicit none
  integer, parameter :: widest = real_kinds(size(real_kinds))
  type :: pair
    real(8) :: x, y
  end type
  type(pair), target :: pairs(3)
  real(8), pointer :: column(:)
  real(8) :: x, grid(3, 4), before(3, 4)
  real :: small(700), none(0)
  real(widest) :: wide
  character(200) :: message
  integer :: status, i
  logical :: raised(size(ieee_usual))

  call gives(3d0, 'km', 'm', 3000d0)
  call gives(9d0, 'm', 'km', 0.009d0)
  call gives(1d0, 'kg m-2 s-1', 'g/cm**2/h', 360d0)
  call gives(20d0, 'degree_Celsius', 'K', 293.15d0)
  call gives(20d0, 'degree C', 'K', 293.15d0)
  call gives(273.15d0, 'K', 'degC', 0d0)
  call gives(212d0, 'degF', 'degC', 100d0)
  call gives(32d0, 'degF', 'degC', 0d0)
  call gives(2d0, 'degC/h', 'K/h', 2d0)
  call gives(5d0, 'W/m2', 'mW m^-2', 5000d0)
  call gives(2d0, 'Hz', 'rpm', 120d0)
  call gives(50d0, '%', '1', 0.5d0)
  call gives(35d0, '1e-3', '1', 0.035d0)
  call gives(2d0, '100 Pa', 'hPa', 2d0)
  call gives(4d0, 'cm**0.5', 'm**(1/2)', 0.4d0)
  call gives(180d0, 'degrees_north', 'rad', acos(-1d0))
  call gives(3d0, ' km'//achar(0), 'm   ', 3000d0)

  call refuses('Hz', 'rad/s', units_unrelated)
  call refuses('m', 's', units_unrelated)
  call refuses('goats', 'm', units_unknown)
  call refuses('m', 'KM', units_unknown)
  call refuses('days since 1970-01-01', 's', units_unknown)
  call refuses('km**999999999999', 'm**999999999999', units_unknown)
  call refuses(repeat('(', 9000), 'm', units_unknown)
  call refuses('', 'm', units_unknown)

  grid = reshape([(real(i, 8), i=1, 12)], shape(grid))
  before = grid
  call convert_units(grid(1:3:2, 4:2:-2), 'km', 'm', status)
  before(1:3:2, 2:4:2) = 1000*before(1:3:2, 2:4:2)
  if (status /= 0 .or. any(grid /= before)) error stop 'section'

  pairs = pair(1, 2)
  column => pairs%y
  call convert_units(column, 'km', 'm')
  call convert_units(pairs%x, 'm', 'cm')
  if (any(pairs%x /= 100) .or. any(pairs%y /= 2000)) error stop 'component'
  call convert_units(none, 'km', 'm')

  do i = 1, size(small)
    small = 1
    small(i) = -1e36
    call convert_units(small, 'km', 'm', status, message)
    if (status /= units_overflow .or. count(small == 1) /= size(small) - 1) error stop 'overflow'
  end do
  small = [(i, i=1, size(small))]
  small(300) = ieee_value(1.0, ieee_quiet_nan)
  small(301) = ieee_value(1.0, ieee_positive_inf)
  call ieee_set_flag(ieee_usual, .false.)
  call convert_units(small, 'km', 'm')
  call ieee_get_flag(ieee_usual, raised)
  if (any(raised)) error stop 'a floating-point exception'
  if (count(small == [(1000*i, i=1, size(small))]) /= size(small) - 2) error stop 'a long array'
  small = 1e-30
  call convert_units(small, 'Qm', 'qm')
  if (any(abs(small/1e30 - 1) > 1e-6)) error stop 'a factor beyond the kind'

  wide = 1
  call convert_units(wide, 'inch', 'm')
  if (wide /= 0.0254_widest) error stop 'widest kind'
  call of_assumed_size(grid)

contains

  subroutine gives(value, from, to, wanted)
    real(8), intent(in) :: value, wanted
    character(*), intent(in) :: from, to
    x = value
    call convert_units(x, from, to)
    if (abs(x - wanted) > spacing(wanted)) error stop from//' to '//to
  end subroutine

  subroutine refuses(from, to, wanted)
    character(*), intent(in) :: from, to
    integer, intent(in) :: wanted
    x = 7
    call convert_units(x, from, to, stat=status, errmsg=message)
    if (status /= wanted .or. x /= 7) error stop from//' to '//to
    if (index(message, from(:min(len(from), 30))) == 0 .or. index(message, to) == 0) &
      error stop message
  end subroutine

  subroutine of_assumed_size(values)
    real(8) :: values(*)
    call convert_units(values, 'km', 'm', status, message)
    if (status /= units_assumed_size .or. index(message, 'assumed size') == 0) error stop 'assumed size'
  end subroutine

end program
