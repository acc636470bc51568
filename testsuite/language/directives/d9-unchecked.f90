! D9: exempting one statement.
! { dg-options "-fopenmp" }
subroutine exempt(x, t)
  implicit none
  real :: x != unit m
  real :: t != unit s
  real :: free
  x = t  != unchecked
  != UNCHECKED ! with a reason
  x = t
  x = x + & != unchecked
      t
  x = x + &
      t != unchecked
  != unchecked
  !$omp atomic
  x = x + t
  free = x != unchecked
  t = free
  if (x > t) then != unchecked
    x = t  ! { dg-error "" }
  end if
  x = t; t = x != unchecked  ! { dg-error "" }
  ! unchecked
  x = t  ! { dg-error "" }
  != unchecked  ! { dg-warning "exempts nothing" }
end subroutine
