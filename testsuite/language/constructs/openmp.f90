! { dg-options "-fopenmp -fopenacc" }
subroutine with_openmp(a, b, x, t)
  implicit none
  real :: a(9), x  != unit m
  real :: b(9), t  != unit s
  integer :: i

  !$ x = t                               ! { dg-error "" }
  !$omp parallel do reduction(+:x) &
  !$omp&  schedule(static)
  do i = 1, 9
    x = x + b(i)                         ! { dg-error "" }
  end do
  !$omp parallel if (x > t)              ! { dg-error "" }
  !$omp sections
  !$omp section
  x = t                                  ! { dg-error "" }
  !$omp end sections
  !$omp workshare
  a = b                                  ! { dg-error "" }
  !$omp end workshare
  !$omp atomic
  t = t + x                              ! { dg-error "" }
  !$omp end parallel
  !$omp target map(a)
  a(1) = t                               ! { dg-error "" }
  !$omp end target
end subroutine

subroutine with_openacc(a, b)
  implicit none
  real :: a(9)  != unit m
  real :: b(9)  != unit s
  integer :: i

  !$acc data copy(a, b)
  !$acc parallel loop
  do i = 1, 9
    a(i) = b(i)                          ! { dg-error "" }
  end do
  !$acc kernels if (a(1) > b(1))         ! { dg-error "" }
  b = a                                  ! { dg-error "" }
  !$acc end kernels
  !$acc end data
end subroutine
