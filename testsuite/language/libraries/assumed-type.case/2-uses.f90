subroutine uses(x, y, t, name)
  use buffers
  real :: x(2), y(2) != unit m
  integer :: t(2)    != unit s
  character(2) :: name
  call move(x, y)
  call move(name, y)
  call move(x, t) ! { dg-error "cannot pass s to the argument 'to'" }
end subroutine

subroutine passes_on(times, anything)
  use buffers
  type(*) :: times(*) != unit s
  type(*) :: anything(*)
  call store(anything)
  call store(times) ! { dg-error "cannot pass s" }
end subroutine

subroutine native(lengths, times)
  use buffers
  use gfunits_si, only: meter, second
  type(*), unit(meter) :: lengths(*)
  type(*), unit(second) :: times(*)
  call store(lengths)
  call store(times) ! { dg-error "cannot pass second" }
end subroutine
