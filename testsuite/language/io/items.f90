! O1: items of every form, in every place.
! { dg-do run }
! { dg-options "-O2 -g -fcheck=all -std=f2018" }
module things
  use gfunits_si, only: meter, second
  implicit none
  real, unit(meter), parameter :: step = meter(0.5)
  type :: point
    real, unit(meter) :: x
  end type
  type :: track
    character(2) :: tag = 'ab'
    type(point) :: ends(2)
    complex :: z = 0
    logical :: ok = .true.
  end type
  type :: holder
    real, unit(meter), allocatable :: values(:)
  end type
  real, unit(meter) :: shared
  namelist /group/ shared
  character(400) :: line
  interface
    module subroutine elsewhere(x)
      real, unit(meter), intent(in) :: x
    end subroutine
  end interface
contains
  function height()
    real, unit(meter) :: height
    height = step
  end function

  type(point) function origin()
    origin%x = step
  end function

  function twice(x)
    unit, abstract :: a
    real, unit(a), intent(in) :: x
    real, unit(a) :: twice
    twice = 2*x
  end function

  subroutine names(count, which)
    integer, intent(in) :: count
    character(*), intent(in) :: which
    integer :: at
    if (count /= sum([(merge(1, 0, line(at:at + 5) == ' meter'), at=1, len(line) - 5)])) &
      error stop which//': '//trim(line)
  end subroutine
end module

submodule(things) more
contains
  module procedure elsewhere
    write (line, *) x
  end procedure
end submodule

program items
  use things, renamed => shared
  implicit none
  real, unit(meter) :: x, grid(2, 2)
  real, unit(meter), allocatable :: grown(:)
  real, unit(radian) :: angle
  type(track) :: tracks(2)
  type(holder) :: h
  class(point), allocatable :: any_point
  integer :: i, j
  namelist /local/ grown

  x = step
  grid = step
  tracks = track(ends=point(step))
  h%values = [x, x]
  write (line, *) step, (x), -x, abs(x), height(), twice(x), meter(1.0), sqrt(x*x)
  call names(8, 'expressions')
  write (line, *) [x, step], [(x*i, i=1, 2)], sum(grid, 1), transpose(grid), h%values
  call names(12, 'arrays')
  write (line, *) ((grid(i, j), i=1, 2), j=1, 2), (grid(:, j), j, j=1, 1), (x, i=1, 0)
  call names(6, 'loops')
  write (line, *) tracks(1), origin(), [point(x)], (tracks(2)%ends), merge(origin(), origin(), i > 0)
  call names(7, 'structures')
  write (line, *) trim(tracks(1)%tag)//'c', matmul(unitless(grid), grid), epsilon(x), x > step
  call names(4, 'what the front end rewrites')
  associate (alias => grid(1, :), computed => 2*x)
    write (line, *) alias, computed, 2*alias(1)
  end associate
  call names(4, 'associate')
  any_point = point(x)
  select type (any_point)
  type is (point)
    write (line, *) any_point
  end select
  call names(1, 'select type')
  call elsewhere(x)
  call names(1, 'submodule')
  write (line, *) x != unchecked
  call names(1, 'unchecked')
  renamed = x
  write (line, group)
  call names(1, 'renamed member')
  grown = [x, x, x]
  write (line, local)
  call names(3, 'allocatable member')

  line = '180 deg 2 km 3 m'
  read (line, *) angle, h%values
  if (abs(unitless(angle) - acos(-1.0)) > 1e-6 .or. h%values(1) /= meter(2e3)) error stop 'angle'
  write (line, '(F4.1U)') angle
  if (line /= ' 3.1 radian' .and. line /= ' 3.1 RADIAN') error stop line
  deallocate (grown, any_point, h%values)
  call inferred
end program

! Native entities keep their names under the inferred rules, and no other entity gets one (I10).
subroutine inferred
  use things
  real :: copy
  real :: stated != unit m
  copy = shared
  stated = shared
  write (line, *) shared, 2*shared, copy, 2*copy, stated
  call names(2, 'inferred rules')
end subroutine
