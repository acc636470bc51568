! UNSIGNED has units as INTEGER has, and DO CONCURRENT may state locality.
! { dg-require-gfortran 15 }
! { dg-options "-funsigned" }
subroutine counters(ticks, bytes, x, t, xs, n)
  implicit none
  unsigned :: ticks         != unit s
  unsigned(8) :: bytes      != unit byte
  unsigned, parameter :: minute = 60u   != unit s
  real :: x, xs(n)          != unit m
  real :: t                 != unit s
  integer :: n
  real :: total, each
  integer :: i
  ticks = ticks + 1u + 2u_4*minute
  ticks = uint(t)
  bytes = bytes*8u_8
  bytes = ticks                 ! { dg-error "cannot assign s" }
  ticks = uint(x)               ! { dg-error "cannot assign m" }
  x = real(ticks + minute)      ! { dg-error "cannot assign s" }
  ticks = ticks*minute          ! { dg-error "cannot assign s\*\*2" }
  if (out_of_range(x + t, 1)) return   ! { dg-error "cannot add" }
  t = reduce(xs, add)           ! { dg-error "cannot assign m" }

  total = x
  do concurrent (i = 1:n) local(each) shared(xs, t) reduce(+:total)
    each = xs(i)
    total = total + each/t      ! { dg-error "cannot add" }
  end do
contains
  pure real function add(a, b)
    real, intent(in) :: a, b
    add = a + b
  end function
  unsigned function later(start)
    unsigned :: start           != unit s
    later = start + uint(bytes)       ! { dg-error "cannot add" }
  end function
end subroutine
