! O1: list-directed output puts the name one blank after the last digit of each value.
! { dg-do run }
module output_types
  use gfunits_si, only: meter, second
  implicit none
  type :: sample
    integer :: id
    real, unit(meter) :: at(2)
    real :: weight
  end type
  type, extends(sample) :: timed
    real(8), unit(second) :: time
  end type
end module

program list_output
  use output_types
  use gfunits_si, only: Kilo => kilogram
  implicit none
  unit :: MetersPerSecond = meter/second
  real, unit(meter), target :: x, row(3)
  real, unit(meter), pointer :: view(:)
  real, unit(second) :: t
  real, unit(MetersPerSecond) :: v
  real, unit(kilo) :: mass
  type(timed) :: samples(2)
  character(300) :: line
  character(40, kind=4) :: wide
  integer :: i

  x = meter(2.5)
  t = second(1e20)
  v = MetersPerSecond(3.0)
  mass = kilo(1.0)
  row = meter([1.0, 2.0, 3.0])
  write (line, *) x
  if (line /= '   2.50000000 meter') error stop line
  write (line, *) 'at', x, 'after', t, 7, 1.5
  call shows('at 2.50000000 meter after 1.00000002E+20 second 7 1.50000000')
  write (line, *) v, mass, 2*x, x/x
  call shows('3.00000000 MetersPerSecond 1.00000000 Kilo 5.00000000 meter 1.00000000')
  write (line, *) row(3:1:-2), (row(i), i, i=2, 2), row(1:0)
  call shows('3.00000000 meter 1.00000000 meter 2.00000000 meter 2')
  view => row(1:3:2)
  write (line, *) view, row(:1) + x, maxval(row), size(row)
  call shows('1.00000000 meter 3.00000000 meter 3.50000000 meter 3.00000000 meter 3')
  write (line, *) x*x, x/x/second(2.0)
  call shows('6.25000000 meter**2 0.500000000 1/second')

  samples = timed(1, meter([1.0, 2.0]), 0.5, second(4d0))
  write (line, *) samples(1), samples%at(2)
  call shows('1 1.00000000 meter 2.00000000 meter 0.500000000 4.0000000000000000 second '// &
             '2.00000000 meter 2.00000000 meter')
  write (line, *) samples(2)%sample, sample(2, row(:2), 1.0)
  call shows('1 1.00000000 meter 2.00000000 meter 0.500000000 '// &
             '2 1.00000000 meter 2.00000000 meter 1.00000000')

  write (line, *, decimal='comma', delim='quote') x, 'a'
  call shows('2,50000000 meter "a"')
  write (wide, *) x
  if (wide /= 4_'   2.50000000 meter') error stop 'kind 4'
  if (i > 0) write (line, *) 1; write (line, *) x; if (.false.) write (line, *) t
  call shows('2.50000000 meter')

contains

  ! With each run of blanks as one.
  subroutine shows(wanted)
    character(*), intent(in) :: wanted
    integer :: at
    line = adjustl(line)
    do
      at = index(trim(line), '  ')
      if (at == 0) exit
      line(at:) = line(at + 1:)
    end do
    if (line /= wanted) error stop trim(line)//' is not '//wanted
  end subroutine

end program
