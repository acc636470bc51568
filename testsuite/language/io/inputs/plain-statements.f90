! No statement here carries a unit, so it needs no library.
program plain
  unit :: m
  real, unit(m) :: x
  real :: y
  character :: digit
  x = m(2.0)
  y = 1
  write (*, *) unitless(x), y
  write (*, '(F4.1)') x
  digit = '4'
  write (*, '("v, u = 1.5u, E1.0U",F'//digit//'.1)') y
  open (10, status='scratch', form='unformatted')
  write (10) x
end program
