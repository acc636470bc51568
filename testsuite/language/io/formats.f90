! O2, O4: the U descriptor.
! { dg-do run }
! { dg-options "-Wall" } { dg-prune-output "The H format specifier" }
module format_constants
  character(*), parameter :: tenths = 'F4.1U'
  character(*), parameter :: choices(2) = ['(F5.1U)', '(F5.2U)']
end module

program formats
  use gfunits_si, only: meter, second
  use format_constants
  implicit none
  real, unit(meter) :: x, y, row(3)
  real, unit(second) :: t
  real :: plain
  character(80) :: line, records(3), built
  character(200) :: message
  integer :: n, status

  x = meter(2.5)
  t = second(1.0)
  row = meter([1.0, 2.0, 3.0])
  write (line, '(F4.1U,"|",f4.1 u7.2,"|",F4.1U3.0,"|",F4.1,"|")') x, x, x, x
  call shows(' 2.5 meter| 2.5    meter| 2.5met| 2.5|')
  write (line, '(D9.2U,E9.2E1U,EN9.1U,ES9.1U,G8.2U)') x, x, x, x, x
  call shows(' 0.25D+01 meter  0.25E+1 meter  2.5E+00 meter  2.5E+00 meter 2.5     meter')
  write (line, '(G0.2U,1P2E8.1U)') x, x, t
  call shows('2.5 meter 2.5E+00 meter 1.0E+00 second')
  write (line, '(F4.1U6,"|U''s")') 1.5
  call shows(" 1.5       |U's")
  write (line, '(F4.1," [",U,"]",F4.1,U7)') x, t
  call shows(' 2.5 [meter] 1.0 second')
  write (line, '(*(F4.1U,:,","))') row
  call shows(' 1.0 meter, 2.0 meter, 3.0 meter')
  write (line, '(2F4.1,I2,RU,F4.1U)') (1.0, 2.0), 3, x
  call shows(' 1.0 2.0 3 2.5 meter')
  write (line, 10) x, 4, t
10 format(F4.1U, 2H U, I2, &
          F4.1U7)
  call shows(' 2.5 meter U 4 1.0  second')
  write (line, '('//tenths//')') x
  call shows(' 2.5 meter')
  write (built, '("(",I0,"F4.1U)")') 2
  write (line, built) x, t
  call shows(' 2.5 meter 1.0 second')

  built = '(F4.1U3,"|")'
  write (line, built) 1.5
  call shows(' 1.5    |')
  write (line, choices(2)) x
  call shows(' 2.50 meter')

  write (records, '("a",2F4.1U)') row
  if (records(2) /= 'a 3.0 meter') error stop 'reversion to the start'
  write (records, '("a",(I1),2F4.1U)') 1, x, x, 2, t
  if (records(2) /= '2 1.0 second') error stop 'reversion to a group'

  call reads('(F4.1U,1X,F4.1U)', ' 1.5 km  2.5 m', 1500.0, 2.5)
  call reads('(2F4.1U)', ' 1.5   km 2.5 m', 1500.0, 2.5)
  call reads('(2F4.1U)', ' 1.5 km,2.5  cm', 1500.0, 0.025)
  call reads('(F4.1U,1X,F4.1U)', ' 1.5 km,12.5 m', 1500.0, 12.5)
  call reads('(2F4.1U5)', ' 1.5 km    2.5    cm', 1500.0, 0.025)
  call reads('(2F4.1U6.0)', ' 1.5 km    2.5N m/N', 1500.0, 2.5)
  call reads('(2F4.1U2)', ' 1.5km  2.5 m', 1500.0, 2.5)
  call reads('(2F4.1U)', '-1.5 meter-2.5 meter', -1.5, -2.5)
  call reads('(T9,F3.1U,T1,F3.1,1X,U)', '2.5 m   1.5 km', 1500.0, 2.5)
  call reads('(DC,2F4.1U)', ' 1,5 km 2,5 m', 1500.0, 2.5)

  call refuses('(F4.1U)', ' 1.5', 'meter')
  call refuses('(F4.1U5)', ' 1.5 goats', 'goats')
  call refuses('(F4.1U)', ' 1.5 m/s', 'm/s')
  call refuses('(F4.1U1)', ' 1.5 m/s', 'm/s')
  call refuses('(F4.1)', ' 1.5 m', 'no U')
  call refuses('(F4.1U0)', ' 1.5 m', 'zero')
  call refuses('(I4U)', '   1 m', 'only')
  call refuses('(U,F4.1)', 'm 1.5', 'before U')
  call refuses('(F4.1U', ' 1.5 m', 'format')

  line = ' 1.5       2.5 m'
  read (line, '(F4.1U5,F4.1U)') plain, x
  if (plain /= 1.5 .or. x /= meter(2.5)) error stop 'unitless'
  line = ' 1.5 m'
  read (line, '(F4.1U5)', iostat=status) plain
  if (status <= 0) error stop 'a name for a unitless item'
  built = '(G4.1U)'
  write (line, built, iostat=status) 1, x
  if (status <= 0) error stop 'an integer'
  records = [character(20) :: '3 1.0 km', ' 2.0 m', ' 3.0 cm']
  read (records, '(I1,(F4.1U))') n, row
  if (n /= 3 .or. any(abs(unitless(row) - [1e3, 2.0, 0.03]) > 0)) error stop 'records'

contains

  subroutine shows(wanted)
    character(*), intent(in) :: wanted
    if (line /= wanted) error stop trim(line)//' is not '//wanted
  end subroutine

  subroutine reads(format, text, first, second)
    character(*), intent(in) :: format, text
    real, intent(in) :: first, second
    read (text, format) x, y
    if (unitless(x) /= first .or. unitless(y) /= second) error stop format//text
  end subroutine

  subroutine refuses(format, text, word)
    character(*), intent(in) :: format, text, word
    x = meter(-1.0)
    read (text, format, iostat=status, iomsg=message) x
    if (status <= 0 .or. x /= meter(-1.0)) error stop format//text
    if (index(message, word) == 0) error stop message
  end subroutine

end program
