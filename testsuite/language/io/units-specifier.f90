! O5: UNITS= on OPEN, READ, WRITE and INQUIRE.
! { dg-do run }
program specifier
  use gfunits_si, only: meter
  implicit none
  character(*), parameter :: off = 'No '
  real, unit(meter) :: x
  character(60) :: line
  character(10) :: mode, answer, rounding
  integer :: u, status
  namelist /site/ x

  x = meter(2.5)
  write (line, '(F4.1U6,"|",F4.1,"[",U,"]")', units='no') x, x
  if (line /= ' 2.5| 2.5[]') error stop line
  write (units=off, unit=line, fmt=*) x
  if (index(line, 'm') > 0) error stop line
  mode = 'no'
  write (line, nml=site, units=mode, round='up')
  if (index(line, 'meter') > 0) error stop line
  read (line, nml=site, units=trim(mode))
  line = ' 1.5 3.5'
  read (line, '(F4.1)', units='NO') x
  if (x /= meter(1.5)) error stop 1
  read (line, '(2F4.1U)', units=mode) x, x
  if (x /= meter(3.5)) error stop 2
  mode = 'perhaps'
  read (line, *, units=mode, iostat=status) x
  if (status <= 0) error stop 3
  open (12, status='scratch', units=mode, iostat=status)
  if (status <= 0) error stop 4

  open (newunit=u, file='bare.txt', units=off)
  call mode_is(u, 'NO')
  inquire (file='bare.txt', units=answer, round=rounding)
  if (answer /= 'NO' .or. rounding == 'NO') error stop 5
  write (u, *) x
  write (u, *, units='yes') x
  rewind (u)
  read (u, '(F16.0)') x
  read (u, '(A)') line
  if (x /= meter(3.5) .or. index(line, 'meter') == 0) error stop 6
  open (u, pad='yes')
  call mode_is(u, 'NO')
  open (u, units='yes')
  call mode_is(u, 'YES')
  close (u, status='delete')
  call mode_is(12, 'UNDEFINED')

  open (12, status='scratch', units='no')
  close (12)
  open (12, status='scratch')
  call mode_is(12, 'YES')
  open (13, status='scratch', form='unformatted')
  write (13, units='yes') x
  call mode_is(13, 'UNDEFINED')
  call mode_is(6, 'YES')

contains

  subroutine mode_is(unit, wanted)
    integer, intent(in) :: unit
    character(*), intent(in) :: wanted
    inquire (unit, units=answer)
    if (answer /= wanted) error stop answer//' is not '//wanted
  end subroutine

end program
