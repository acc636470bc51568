! Where no unit is known, nothing is compiled on a guess.
! { dg-options "-fopenmp" }
module places
  unit :: m, s, km = m/1000
  interface threads
    module procedure for_m, for_s
  end interface
contains
  integer function for_m(x)
    real, unit(m) :: x
    for_m = 1
  end function
  integer function for_s(x)
    real, unit(s) :: x
    for_s = 2
  end function
  subroutine run(x, t)
    real :: x*km, t*s
    !$omp declare reduction(most : real : omp_out = threads(omp_in)) ! { dg-error "cannot choose a specific of 'threads'" }
    !$omp parallel if (unitless(x) > 1 .and. t > s(1.0))
    !$omp end parallel
    !$omp parallel num_threads(threads(t))
    !$omp end parallel
  end subroutine
end module
