! The statements under OpenMP's newer directives are checked, each once.
! { dg-require-gfortran 15 }
! { dg-options "-fopenmp" }
subroutine variants(xs, t, n)
  implicit none
  integer :: n, i
  real :: xs(n)  != unit m
  real :: t      != unit s
  !$omp metadirective when(user={condition(n > 100)}: parallel do) &
  !$omp   when(device={kind(gpu)}: teams distribute) otherwise(simd)
  do i = 1, n
    xs(i) = sqrt(t*t)                  ! { dg-error "cannot assign s" }
  end do
  !$omp begin metadirective when(user={condition(n > 100)}: parallel) otherwise(nothing)
  block
    real :: late != unit s
    late = abs(xs(1))                  ! { dg-error "cannot assign m" }
    call move(t)                       ! { dg-error "move" }
  end block
  !$omp end metadirective
  !$omp tile sizes(4)
  do i = 1, n
    t = xs(i)                          ! { dg-error "cannot assign m" }
  end do
  t = xs(1)                            ! { dg-error "cannot assign m" }
contains
  subroutine move(x)
    real :: x != unit m
    x = 2*x
  end subroutine
end subroutine
