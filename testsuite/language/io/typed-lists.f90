! O3, O4: text after a unit, in lists of several items, arrays and structures.
! { dg-do run }
program typed_lists
  use gfunits_si, only: meter, second, degree, meter_per_second, joule
  implicit none
  unit :: mm = meter*1000
  type :: leg
    real, unit(meter) :: length
    logical :: is_done
    real, unit(second) :: time
  end type
  real, unit(meter) :: x, row(3), grid(2, 2)
  real, unit(meter_per_second) :: speeds(2)
  real, unit(second) :: t, times(2), s
  real, unit(degree) :: angles(2)
  real, unit(joule) :: torque
  real, unit(mm) :: gap
  type(leg) :: trip
  complex :: z
  character(8) :: word
  character(80) :: line, records(3)
  character(200) :: message
  logical :: flag
  integer :: status, n, i
  namelist /group/ x, row, grid, speeds, t, times, s, angles, trip

  ! A character or logical item takes a word that could be a unit, but not an operation.
  call holds('3 m A 30 degrees west')
  read (line, *) x, word, angles(1), records(1)
  if (x /= meter(3.) .or. word /= 'A' .or. angles(1) /= degree(30.) .or. records(1) /= 'west') stop 1
  call holds('1 m 2 3 km T')
  read (line, *) row, flag
  if (row(3) /= meter(3e3) .or. .not. flag) stop 2
  call holds('5 N m A')
  read (line, *) torque, word
  if (torque /= joule(5.) .or. word /= 'A') stop 3
  call holds('3*2 m T')
  read (line, *) row, flag
  if (any(row /= meter(2.))) stop 4
  call holds('3 mm per day')
  read (line, *, iostat=status, iomsg=message) x, word
  call refused('mm per day', x == meter(-1.))
  call holds('3 m kg 4')
  read (line, *, iostat=status, iomsg=message) x, n
  call refused('m kg', x == meter(-1.))

  ! Arrays.
  call holds('1 m s-1 2 km s-1')
  read (line, *) speeds
  if (any(unitless(speeds) /= [1., 2e3])) stop 5
  call holds('30 degrees north 20 deg E')
  read (line, *) angles
  if (any(unitless(angles) /= [30., 20.])) stop 6
  call holds('1 m 2 3 m kg')
  read (line, *, iostat=status, iomsg=message) row
  call refused('m kg', all(unitless(row) == [1., 2., -1.]))
  read (line, *, iostat=status, iomsg=message) row([3, 1, 2])
  call refused('m kg', .true.)
  call holds('3*2 m kg')
  read (line, *, iostat=status, iomsg=message) row
  call refused('m kg', all(row == meter(-1.)))
  call holds('1 m 2 m 5 ft 3 in')
  read (line, *, iostat=status, iomsg=message) (row(i), i=1, 3)
  call refused('two parts', row(3) == meter(-1.))
  call holds('1 h 30 min')
  read (line, *) times
  if (any(unitless(times) /= [3600., 1800.])) stop 7

  ! Glued units and typographic minus signs.
  call holds('2*1.5km,3m (1,2) 4s')
  read (line, *) row, z, t
  if (any(unitless(row) /= [1500., 1500., 3.]) .or. z /= (1, 2) .or. t /= second(4.)) stop 8
  call holds('1m −2 −3km')
  read (line, *) row
  if (any(unitless(row) /= [1., -2., -3e3])) stop 9
  records = [character(10) :: '', '1km', ' , 2m,,']
  read (records, *) row
  if (any(unitless(row) /= [1e3, 2., -3e3])) stop 10
  call holds('2*1km')
  read (line, *, iostat=status, iomsg=message) x, n
  call refused('repeated', .true.)
  call holds('−1.0 m')
  read (line, '(F6.1U)', iostat=status, iomsg=message) x
  call refused('minus', x == meter(-1.))

  ! The program's `mm` has no case, but is no megametre.
  call holds('2 MM')
  read (line, *) gap
  call holds('3 Mm')
  read (line, *, iostat=status, iomsg=message) gap
  call refused('ambiguous', gap == mm(2.))

  ! With a format.
  call holds(' 1.0 m s-1 2.0 km / s')
  read (line, '(2F4.1U)') speeds
  if (any(unitless(speeds) /= [1., 2e3])) stop 11
  call holds(' 1.0 m A   2.0 km')
  read (line, '(F4.1U,A4,F4.1U)') x, word, row(1)
  if (x /= meter(1.) .or. word /= ' A' .or. row(1) /= meter(2e3)) stop 12
  call holds('30.0 deg W     Lisbon')
  read (line, '(F4.1U,T16,A)', iostat=status, iomsg=message) angles(1), word
  call refused('deg W', angles(1) == degree(-1.))
  call holds(' 1.0 m / 2.0 km')
  read (line, '(F4.1U,2X,F4.1U)') row(:2)
  if (any(unitless(row(:2)) /= [1., 2e3])) stop 13
  write (line, '(F4.1U5,I1)') meter(2.5), 7
  read (line, '(F4.1U5)') x
  if (x /= meter(2.5)) stop 20
  call narrow(' 3.0 m s-1', '(F4.1U1)', 'm s-1')
  call narrow(' 3.0 m s-1', '(F4.1U2,/)', 'm s-1')
  call narrow(' 3.0 m2', '(F4.1U1)', 'm2')
  call narrow(' 3.0 m**2', '(F4.1U1)', 'm**2')
  call narrow('12341 m', '(F4.0U)', "'1'")

  ! Under DECIMAL='comma' no comma separates.
  call holds('3 km,4 km,5 km')
  read (line, *, decimal='comma', iostat=status, iomsg=message) row
  call refused('semicolon', all(row(2:) == meter(-1.)))
  call holds('1,5km;2,5 3,5km,')
  read (line, *, decimal='comma') row
  if (any(unitless(row) /= [1500., 2500., 3500.])) stop 14
  call holds('&group row=3 km,4 km,5 km /')
  read (line, group, decimal='comma', iostat=status, iomsg=message)
  call refused('semicolon', all(row == meter(-1.)))
  call holds('&group row=3 km , 4 km /')
  read (line, group, decimal='comma', iostat=status, iomsg=message)
  call refused("','", all(row(2:) == meter(-1.)))
  call holds('&group row=1,5km; ,5 m ,25 km /')
  read (line, group, decimal='comma')
  if (any(unitless(row) /= [1500., .5, 250.])) stop 15

  ! Namelists.
  call holds('&group x=3 m s=4 s speeds=2*1 km s-1 trip=2km T 1min angles=3 deg N 4 deg E/')
  read (line, group)
  if (x /= meter(3.) .or. s /= second(4.) .or. any(speeds /= meter_per_second(1e3))) stop 16
  if (trip%length /= meter(2e3) .or. .not. trip%is_done .or. trip%time /= second(60.)) stop 17
  if (any(unitless(angles) /= [3., 4.])) stop 18
  call holds('&group grid(1,1)=1 m 2 m 3 m row(3:1:-2)=4 m 5 m /')
  read (line, group)
  if (grid(1, 2) /= meter(3.) .or. row(1) /= meter(5.)) stop 19
  call in_group('t=1 h 30 min', '1 h 30 min')
  call in_group('times(2)=1 h 30 min', '1 h 30 min')
  call in_group('times(:1)=1 h 30 min', '1 h 30 min')
  call in_group('times=, 1 h 30 min', '1 h 30 min')
  call in_group('trip%time=1 h 30 min', '1 h 30 min')
  call in_group('trip=,,1 h 30 min', '1 h 30 min')
  call in_group('grid(2,2)=5 ft 3 in', '5 ft 3 in')
  call in_group('row(2)=3 m of rope', 'm of rope')
  call in_group('row=3*1 m s-1', 'm s-1')

contains

  subroutine holds(text)
    character(*), intent(in) :: text
    line = text
    x = meter(-1.)
    row = x
    t = second(-1.)
    times = t
    trip = leg(x, .false., t)
    angles = degree(-1.)
  end subroutine

  subroutine refused(words, is_kept)
    character(*), intent(in) :: words
    logical, intent(in) :: is_kept
    if (status <= 0 .or. .not. is_kept .or. index(message, words) == 0) error stop line//message
  end subroutine

  subroutine narrow(text, format, words)
    character(*), intent(in) :: text, format, words
    call holds(text)
    records = text
    read (records, format, iostat=status, iomsg=message) x
    call refused(words, x == meter(-1.))
  end subroutine

  subroutine in_group(text, words)
    character(*), intent(in) :: text, words
    call holds('&group '//text//' /')
    read (line, group, iostat=status, iomsg=message)
    call refused(words, all([t, times, trip%time] == second(-1.)) .and. all(row == meter(-1.)))
  end subroutine

end program
