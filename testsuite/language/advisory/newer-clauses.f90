! { dg-require-gfortran 15 }
! { dg-options "-fopenmp" }
subroutine variants(a, x, t, cells, steps)
  implicit none
  real :: a(9), x  != unit m
  real :: t        != unit s
  integer :: cells != unit cell
  integer :: steps != unit step
  integer :: i, step
  !$omp metadirective when(user={condition(abs(x) > t)}: parallel do)  ! { dg-warning "cannot compare m with s" }
  do i = 1, 9
  end do
  !$omp metadirective when(user={condition(x > 0)}: simd) otherwise(parallel do num_threads(cells + steps))  ! { dg-warning "cannot add" }
  do i = 1, 9
  end do
  !$omp task depend(iterator(j=1:cells + steps), in: a(j))  ! { dg-warning "cannot add" }
  !$omp end task
  !$omp task depend(iterator(integer :: j=1:cells), in: a(j + 1))
  !$omp end task
  !$omp simd linear(step: step(cells + steps))              ! { dg-warning "cannot add" }
  do i = 1, 9
  end do
  !$omp assume holds(x > t)                                 ! { dg-warning "cannot compare" }
  !$omp end assume
end subroutine
