! No statement here carries a unit, so it needs no library.
program plain
  unit :: m
  real, unit(m) :: x
  real :: y
  x = m(2.0)
  y = 1
  write (*, *) unitless(x), y
  write (*, '(F4.1)') x
  open (10, status='scratch', form='unformatted')
  write (10) x
end program
