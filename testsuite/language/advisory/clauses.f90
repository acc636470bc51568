! { dg-options "-fopenmp -fopenacc" }
module sums
  type :: state
    real :: x = 0  != unit m
    real :: t = 0  != unit s
  end type
  !$omp declare reduction(wrong : state : omp_out%x = omp_out%x + omp_in%t)  ! { dg-warning "cannot add m and s" }
  !$omp declare reduction(start : state : omp_out = omp_in) initializer(omp_priv%x = omp_orig%t)  ! { dg-warning "cannot assign s" }
  !$omp declare reduction(called : state : gather(omp_out%x, omp_in%t))      ! { dg-warning "cannot pass s" }
contains
  subroutine gather(total, part)
    real :: total, part  != unit m
    total = total + part
  end subroutine
end module

subroutine with_openmp(a, t, cells, steps)
  use sums
  implicit none
  real :: a(9), x  != unit m
  real :: t        != unit s
  integer :: cells != unit cell
  integer :: steps != unit step
  integer :: i, static
  type(state) :: total
  common /i/ static
  !$omp declare reduction(right : state : omp_out%x = omp_out%x + omp_in%x) initializer(omp_priv = state(0, 0))
  !$omp declare reduction(largest : real, integer : omp_out = max(omp_out, omp_in))

  !$omp parallel num_threads(cells + steps)           ! { dg-warning "cannot add cell and step" }
  !$omp do schedule(static, int(max(x, t)))           ! { dg-warning "cannot pass m and s" }
  do i = 1, 9
  end do
  !$omp task depend(in: a(1:cells + steps))           ! { dg-warning "cannot add" }
  !$omp end task
  !$omp task priority(2*cells) depend(out: a(cells)) shared(/i/)
  !$omp end task
  !$omp end parallel
  !$omp target map(always, to: a(cells + steps:))     ! { dg-warning "cannot add" }
  !$omp end target
  !$omp simd linear(static: cells + steps)            ! { dg-warning "cannot add" }
  do i = 1, 9
  end do
  !$omp parallel reduction(+: x) reduction(right: total)
  !$omp end parallel
  !$omp parallel reduction(largest: x)                ! { dg-note "the unit m went unchecked here: a declared reduction" }
  !$omp end parallel
end subroutine

subroutine with_openacc(a, cells, steps)
  real :: a(9)
  integer :: cells != unit cell
  integer :: steps != unit step
  !$acc parallel num_gangs(cells + steps)             ! { dg-warning "cannot add" }
  !$acc end parallel
  !$acc kernels loop gang(num: cells + steps)         ! { dg-warning "cannot add" }
  do i = 1, 9
  end do
  !$acc update host(a(:cells + steps))                ! { dg-warning "cannot add" }
  !$acc wait(cells + steps)                           ! { dg-warning "cannot add" }
end subroutine
