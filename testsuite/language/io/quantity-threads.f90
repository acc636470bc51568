! Threads compute with quantities and convert without sharing anything.
! { dg-do run }
! { dg-options "-fopenmp" }
program threads
  use gfunits
  implicit none
  integer :: i, wrong
  real(8) :: x

  wrong = 0
  !$omp parallel do num_threads(4) private(x) reduction(+:wrong)
  do i = 1, 50000
    x = i
    call convert_units(x, 'km', 'm')
    if (value_in(2*quantity(i, 'km')*quantity(1, 's')/2, 'm s') /= x) wrong = wrong + 1
  end do
  if (wrong > 0) error stop
end program
