! N3: unit functions convert in selectors and clauses as anywhere else.
! { dg-do run }
! { dg-options "-fopenmp" }
module spans
  use gfunits_si, only: meter, kilometer
  real(8), unit(kilometer), parameter :: span = 0.008d0
  interface team_for
    module procedure for_near, for_far
  end interface
contains
  integer function for_near(x)
    real, unit(meter) :: x
    for_near = 1
  end function

  integer function for_far(x)
    real, unit(kilometer) :: x
    for_far = 2
  end function

  real(nint(unitless(meter(span)))) function wide()
    wide = 1
  end function
end module

program kinds
  use spans
  use omp_lib
  implicit real(nint(unitless(meter(span)))) (z)
  real(kind(meter(span))), unit(meter) :: x
  integer(nint(unitless(meter(span)))) :: n
  real, unit(kilometer) :: reach = 0.003
  character(:), allocatable :: text
  class(*), allocatable :: item
  integer :: threads

  if (kind(x) /= 8 .or. kind(n) /= 8 .or. kind(z) /= 8 .or. kind(wide()) /= 8) stop 1
  allocate (character(nint(unitless(meter(reach)))) :: text)
  if (len(text) /= 3) stop 2
  if (kind([real(nint(unitless(meter(span)))) :: 1]) /= 8) stop 3
  item = 1d0
  select type (item)
  type is (real(nint(unitless(meter(span)))))
  class default
    stop 4
  end select
  call omp_set_dynamic(.false.)
  !$omp parallel num_threads(nint(unitless(meter(reach))))
  !$omp single
  threads = omp_get_num_threads()
  !$omp end single
  !$omp end parallel
  if (threads /= 3) stop 5
  !$omp parallel num_threads(team_for(reach))
  !$omp single
  threads = omp_get_num_threads()
  !$omp end single
  !$omp end parallel
  if (threads /= 2) stop 6
end program
