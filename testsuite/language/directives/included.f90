! The directives of an included file hold in each scope that includes it.
subroutine first(x, t)
  include 'inputs/time.inc'
  real :: x != unit m
  x = t  ! { dg-error "" }
end subroutine

subroutine second(rate, t)
  include 'inputs/time.inc'
  real :: rate != unit Hz
  rate = 1/t
  rate = t  ! { dg-error "" }
end subroutine
