! Threads convert on their own, and share a file statement by statement.
! { dg-do run }
! { dg-options "-fopenmp -O2" }
program threads
  use gfunits_si, only: meter
  implicit none
  integer, parameter :: count = 2000
  real, unit(meter) :: x, y
  character(40) :: line
  integer :: i, n, u, total
  open (newunit=u, status='scratch')
  !$omp parallel do private(x, line) num_threads(4)
  do i = 1, count
    write (line, *) i, merge(' km', ' Mm', mod(i, 2) == 0)
    read (line, *) x
    if (x /= meter(real(i*merge(1d3, 1d6, mod(i, 2) == 0)))) error stop line
    write (u, *) x, i, -x
  end do
  rewind (u)
  total = 0
  !$omp parallel do private(x, y, n) reduction(+:total) num_threads(4)
  do i = 1, count
    read (u, *) x, n, y
    if (x /= -y) error stop 'a record was torn'
    total = total + n
  end do
  if (total /= count*(count + 1)/2) error stop 'a record was lost'
end program
