! O6: times since a date, in the calendars of the CF conventions.
! { dg-do run }
program time_axes
  use gfunits
  implicit none
  character(*), parameter :: y2k = 'hours since 2000-01-01'
  character(200) :: message
  real(8) :: t
  real :: single(2)
  integer :: status

  call gives(1.5d0, 'days since 2000-1-2', y2k, 60d0)
  call gives(0d0, 'Days Since 2000', y2k, 0d0)
  call gives(0d0, 'd after 2000-02', y2k, 744d0)
  call gives(0d0, 's @ 20000102T0630', y2k, 30.5d0)
  call gives(0d0, 'sec since 2000-01-01T06:00:00Z', y2k, 6d0)
  call gives(0d0, 'hr since 2000-01-01_06:00:00', y2k, 6d0)
  call gives(0d0, 'h since 2000-1-1 6', y2k, 6d0)
  call gives(0d0, 'h since 2000-1-1 UTC', y2k, 0d0)
  call gives(0d0, 'h since 2000-1-1 0:0:0 0:00', y2k, 0d0)
  call gives(0d0, 'h since 2000-1-1 00:00:00 -6:00', y2k, 6d0)
  call gives(0d0, 'h since 2000-1-1 00:00-00:30', y2k, 0.5d0)
  call gives(0d0, 'h since 2000-01-01T12:00:00.000+0530', y2k, 6.5d0)
  call gives(0d0, 's since 2000-1-1 0:0:1.25', 'ms since 2000-1-1', 1250d0)
  call gives(2d0, '3 hours since 2000-1-1', y2k, 6d0)

  ! Calendars. Year 1 of NCEP's reanalysis is Julian.
  call gives(17067072d0, 'hours since 1-1-1 00:00:0.0', 'days since 1948-01-01', 0d0)
  call gives(17067072d0, 'hours since 1-1-1', 'days since 1948-01-01', 2d0, 'proleptic_gregorian')
  call gives(1d0, 'days since 1582-10-04', 'days since 1582-10-15', 0d0, 'Gregorian')
  call gives(0d0, 'days since 2000-01-01 12:00', 'days since -4713-01-01 12:00', 2451545d0)
  call gives(0d0, 'days since 2001-01-01', 'days since 1900-01-01', 36890d0, '')
  call gives(0d0, 'days since 2001-01-01', 'days since 1900-01-01', 36891d0, 'julian')
  call gives(0d0, 'days since 2001-01-01', 'days since 1900-01-01', 36865d0, 'noleap'//achar(0))
  call gives(0d0, 'days since 2001-01-01', 'days since 1900-01-01', 36966d0, '366_day')
  call gives(0d0, 'days since 2001-02-30', 'days since 1900-01-01', 36419d0, '360_day')
  call gives(0d0, 'days since 1-1-1', 'days since 0000-01-01', 365d0, '365_day')
  call gives(0d0, 'days since 1-1-1', 'days since 0000-01-01', 366d0, 'proleptic_gregorian')
  call gives(48d0, 'hours since 0000-01-01', 'days since 0-1-1', 2d0)
  call gives(48d0, y2k, 'days since 2000-1-1', 2d0, 'none')
  call gives(1d0, 'km', 'm', 1000d0, 'not needed')
  call refuses('days since 0000-01-01', y2k, 'no year 0')
  call refuses('days since 1582-10-10', y2k, 'does not exist')
  call refuses('days since 1900-02-29', y2k, 'does not exist')
  call refuses('days since 2000-02-29', y2k, 'does not exist', 'noleap')
  call refuses('days since 2000-01-31', y2k, 'does not exist', '360_day')
  call refuses('days since 2000-13-01', y2k, 'does not exist')
  call refuses('days since 2001-01-01', y2k, 'cannot be counted', 'utc')
  call refuses(y2k, y2k, "'martian' is not a calendar", 'martian')
  call refuses('days since 2000-01-01 25:00', y2k, 'not a date')
  call refuses('days since 2000-01-01 00:00 EST', y2k, 'not a date')
  call refuses('days since 2000-01-01 -6:00', y2k, 'not a date')
  call refuses('days since 31-01-2000', y2k, 'not a date')
  call refuses('days since', y2k, 'not a date')
  call refuses('days', y2k, 'only one')
  call refuses('m since 2000-01-01', y2k, 'dimensions differ')

  ! Months and years.
  call gives(6d0, 'months since 2000-01', 'years since 1990-01-01', 10.5d0)
  call gives(2d0, 'months since 2000-01-01', y2k, 1440d0, '360_day')
  call gives(1d0, 'years since 2000-01-01', y2k, 8760d0, 'noleap')
  call gives(1d0, 'common_years since 2000-01-01', y2k, 8760d0)
  call gives(1d0, '487 days since 2000-01-01', y2k, 11688d0, '360_day')
  call refuses('months since 2000-01-01', y2k, 'no fixed length')
  call refuses('0.1 yr since 2000-01-01', y2k, 'no fixed length')
  call refuses('months since 2000-01-01', y2k, 'no fixed length', 'noleap')
  call refuses(y2k, 'yr since 2000-01-01', 'no fixed length', 'julian')
  call refuses('months since 2000-01-15', 'months since 2000-01-01', 'no fixed length')

  ! A large offset is not rounded before it is added.
  single = [946684800., 946684864.]
  call convert_units(single, 's since 1970-01-01', 's since 2000-01-01 00:00:01')
  if (any(single /= [-1, 63])) error stop 'single precision'
  call gives(63082454400d0, 's since 1-1-1', 'ms since 2000-1-1 0:0:0.001', -1d0)

contains

  ! `calendar` is passed on whether it is present or not.
  subroutine gives(value, from, to, wanted, calendar)
    real(8), intent(in) :: value, wanted
    character(*), intent(in) :: from, to
    character(*), intent(in), optional :: calendar
    t = value
    call convert_units(t, from, to, calendar=calendar)
    if (t /= wanted) error stop from//' to '//to
  end subroutine

  subroutine refuses(from, to, reason, calendar)
    character(*), intent(in) :: from, to, reason
    character(*), intent(in), optional :: calendar
    t = 7
    call convert_units(t, from, to, status, message, calendar)
    if (status /= units_unknown .or. t /= 7) error stop from//' to '//to
    if (index(message, reason) == 0) error stop message
  end subroutine

end program
