! The numbers of a declared reduction may have any unit, so no conversion is compiled on a guess.
! { dg-options "-fopenmp" }
subroutine reduce_lengths()
  unit :: m, km = m/1000
  !$omp declare reduction(far : real : omp_out = m(omp_in))  ! { dg-error "'m' cannot be compiled here, as its argument went unchecked" }
end subroutine
