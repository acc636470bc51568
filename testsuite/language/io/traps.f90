! No conversion traps, and each leaves the IEEE flags as its results deserve.
! { dg-do run }
! { dg-options "-ffpe-trap=invalid,zero,overflow,underflow" }
program traps
  use gfunits
  use gfunits_si, only: meter, kelvin
  use ieee_arithmetic
  implicit none
  real, parameter :: fill = 9.96921e36
  real :: x(40)
  real(8) :: y(40)
  real, unit(meter) :: length
  real, unit(kelvin) :: temperature
  character(40) :: line
  integer :: status
  logical :: raised(4), halts

  call ieee_set_flag(ieee_all, .false.)
  x = 1
  x(7) = fill
  call convert_units(x, 'km', 'm', status)
  if (status /= units_overflow .or. x(1) /= 1) error stop 1
  x(7) = -huge(x)
  call convert_units(x, '1000 degrees_west', 'degrees_east', status)
  if (status /= units_overflow) error stop 2
  call convert_units(x, 'degC', 'degF', status)
  if (status /= units_overflow) error stop 3
  call convert_units(x, 'days since 2000-1-1', 's since 1970-1-1', status)
  if (status /= units_overflow) error stop 4
  y = huge(y)
  call convert_units(y, 'km', 'm', status)
  if (status /= units_overflow) error stop 5
  call convert_units(y, 'km**99999', 'mm**99999', status)
  if (status /= units_unknown) error stop 6
  call convert_units(y, '1e9999 m', '1/0 m', status)
  if (status /= units_unknown) error stop 7

  ! A signalling NaN, a quiet one and an infinity.
  x = 0
  x(1:3) = transfer([2141192192, 2143289344, 2139095040], x)
  call convert_units(x, 'degC', 'degF')
  call convert_units(x, 'km', 'm')
  if (.not. all(ieee_is_nan(x(1:2))) .or. ieee_is_finite(x(3)) .or. x(4) /= 32000) error stop 8
  x = 1e-30
  call convert_units(x, 'Qm', 'qm')
  x = 1e-37
  call convert_units(x, 'nm', 'Tm')
  if (any(x /= 0)) error stop 9

  line = '1e38 km'
  read (line, *, iostat=status) length
  if (status <= 0) error stop 10
  line = '1 km**9999/mm**9998'
  read (line, *, iostat=status) length
  if (status <= 0) error stop 11
  line = '1e-30 qm NaN degF'
  read (line, *) length, temperature
  if (length /= 0) error stop 12
  if (.not. ieee_is_nan(value_in(quantity(ieee_value(1d0, ieee_quiet_nan), 'degC') - &
                                 quantity(1, 'K'), 'degF'))) error stop 13

  call ieee_get_flag([ieee_usual, ieee_underflow], raised)
  if (any(raised)) error stop 'a flag signals'
  call ieee_get_halting_mode(ieee_overflow, halts)
  if (ieee_support_halting(ieee_overflow) .and. .not. halts) error stop 'the traps are off'

  call ieee_set_halting_mode(ieee_all, .false.)
  call ieee_set_flag(ieee_divide_by_zero, .true.)
  x = 1e-37
  call convert_units(x, 'nm', 'Tm')
  call ieee_get_flag([ieee_usual, ieee_underflow], raised)
  if (any(raised .neqv. [.false., .true., .false., .true.])) error stop 'earlier and earned flags'
  call ieee_set_flag(ieee_all, .false.)
end program
