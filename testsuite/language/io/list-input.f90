! O3, O4: list-directed input.
! { dg-do run }
program list_input
  use gfunits_si, only: meter, second, celsius
  implicit none
  unit :: mps = meter/second
  unit :: rate = 1/second
  type :: probe
    real, unit(meter) :: at(3)
    integer :: id
    real, unit(second) :: time
  end type
  real, unit(meter), target :: x, y, row(4), grid(2, 2)
  real, unit(meter), pointer :: view(:)
  real(8), unit(mps) :: v
  real, unit(rate) :: rates(3)
  real, unit(celsius) :: warmth
  type(probe) :: p
  real :: plain
  character(8) :: word
  character(200) :: line, message, records(3)
  integer :: status, i, n

  call length_is('3 meter', 3.0)
  call length_is('3   METER, 4', 3.0)
  call length_is('2.5e-1 km', 250.0)
  call length_is('1 ft/', 0.3048)
  call length_is('2 km / the depth', 2000.0)
  call length_is('2 mps*s', 2.0)
  call length_is('2 "km h-1 h"', 2000.0)
  call length_is('2 Mm', 2e6)
  call length_is('2 mm', 2e-3)
  call length_is('2 KM', 2000.0)
  call length_is('2 nm', 2e-9)
  call length_is('2'//achar(9)//'in', 0.0508)
  call length_is('2 µm', 2e-6)
  call length_is('2 '//char(181)//'m', 2e-6)
  call length_is(',', -1.0)
  call length_is('/', -1.0)
  call length_is('1*', -1.0)

  call refuses('3', 'meter')
  call refuses('3, m', 'meter')
  call refuses('3 4 m', "'3 4'")
  call refuses('0.3', "'0.3'")
  call refuses(' 3.5.1 km, 4 km', "'3.5.1'")
  call refuses('km', "'km'")
  call refuses('3 m s-1', 'm s-1')
  call refuses('3 goats', 'goats')
  call refuses('3 s', '''s''')
  call refuses('3 m/s', 'm/s')
  call refuses('3 m / s', 'm / s')
  call refuses('3 MM', 'ambiguous')
  call refuses('3 S*m/s', 'S*m/s')
  call refuses('3 m*s/S', 'case')
  call refuses('3 m**', 'exponent')
  call refuses('3 "km', '"km')
  call refuses('1e38 km', 'overflow')
  call refuses('3 '//repeat('(', 70)//'m'//repeat(')', 70), 'nested')

  line = '36 km/h 212 °F, 60 1/min 2 3 Hz'
  read (line, *) v, warmth, rates
  if (v /= mps(10d0) .or. warmth /= celsius(100.0) .or. any(unitless(rates) /= [1., 2./60, 3.])) &
    error stop 1
  line = '36 KM/H 273.15 K'
  read (line, *) v, warmth
  if (v /= mps(10d0) .or. warmth /= celsius(0.0)) error stop 2
  line = '5 1 km abc 2.5 2 m'
  read (line, *) n, x, word, plain, y
  if (n /= 5 .or. x /= meter(1e3) .or. word /= 'abc' .or. plain /= 2.5 .or. y /= meter(2.)) &
    error stop 3
  line = '2*3 km'
  read (line, *) x, y
  if (x /= meter(3e3) .or. y /= x) error stop 4
  read (line, *, iostat=status) x, plain
  if (status <= 0) error stop 5
  line = '2*3'
  read (line, *, iostat=status) plain, x
  if (status <= 0) error stop 6
  line = '1,5 km; 2,5 m'
  read (line, *, decimal='comma') x, y
  if (x /= meter(1500.) .or. y /= meter(2.5)) error stop 7

  call row_is('1 km 2 3 m 4 cm', [1e3, 2e3, 3.0, 0.04], .true.)
  call row_is('1 km, 1, 1 ,4 m', [1e3, 1e3, 1e3, 4.0], .true.)
  call row_is('2*1 km 2*3 m', [1e3, 1e3, 3.0, 3.0], .true.)
  call row_is(', 2 km, , 4 m', [-1.0, 2e3, -1.0, 4.0], .true.)
  call row_is('1 km 2* 4 m', [1e3, -1.0, -1.0, 4.0], .true.)
  call row_is('1 km 2 m /', [1e3, 2.0, -1.0, -1.0], .true.)
  call row_is('1 2 3 4 m', [-1.0, -1.0, -1.0, -1.0], .false.)
  call row_is('1 m 2 3 4', [1.0, 2.0, 3.0, -1.0], .false.)
  call row_is('1 m 2 /', [1.0, -1.0, -1.0, -1.0], .false.)
  call row_is('1 m 2 s 3 m 4 m', [1.0, -1.0, -1.0, -1.0], .false.)
  line = '1 m 2 inf nan m'
  read (line, *) row
  if (unitless(row(3)) < huge(1.0) .or. row(4) == row(4)) error stop 8

  line = '1 m 2 3 m'
  read (line, *, iostat=status) (row(i), i=1, 3)
  if (status <= 0) error stop 9
  read (line, *) row([4, 1, 2])
  if (any(unitless(row([4, 1, 2])) /= [1, 2, 3])) error stop 10
  view => row(4:2:-1)
  read (line, *) view
  if (any(unitless(row(2:)) /= [3, 2, 1])) error stop 11
  line = '1 m 2 3 4 m'
  read (line, *, iostat=status) (grid(:, i), i=1, 1), grid(:, 2)
  if (status <= 0) error stop 12
  line = '1 km 2 3 m 7 1 min'
  read (line, *) p
  if (any(unitless(p%at) /= [1e3, 2e3, 3.]) .or. p%id /= 7 .or. p%time /= second(60.)) error stop 13
  line = '1 km 2 3 7 1 min'
  read (line, *, iostat=status) p
  if (status <= 0) error stop 14

  records = [character(10) :: '1 km 2', '', '3 4 m']
  read (records, *) grid
  if (any(unitless(grid) /= reshape([1e3, 2e3, 3e3, 4.], [2, 2]))) error stop 15
  records = [character(10) :: '1', 'km', '']
  read (records, *, iostat=status) x
  if (status <= 0) error stop 16
  line = '1 km'
  read (line, *, end=10) x, y
  error stop 17
10 line = '1 s'
  read (line, *, err=20) x
  error stop 18
20 continue

contains

  subroutine length_is(text, wanted)
    character(*), intent(in) :: text
    real, intent(in) :: wanted
    x = meter(-1.0)
    read (text, *) x
    if (unitless(x) /= wanted) error stop text
  end subroutine

  subroutine refuses(text, word)
    character(*), intent(in) :: text, word
    x = meter(-1.0)
    read (text, *, iostat=status, iomsg=message) x
    if (status <= 0 .or. x /= meter(-1.0)) error stop text
    if (index(message, word) == 0 .or. index(message, 'meter') == 0) error stop message
  end subroutine

  subroutine row_is(text, wanted, succeeds)
    character(*), intent(in) :: text
    real, intent(in) :: wanted(4)
    logical, intent(in) :: succeeds
    row = meter(-1.0)
    read (text, *, iostat=status) row
    if (status < 0 .or. (status == 0 .neqv. succeeds) .or. any(unitless(row) /= wanted)) &
      error stop text
  end subroutine

end program
