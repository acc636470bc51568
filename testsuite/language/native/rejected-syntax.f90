! A faulty definition does not hide a syntax error that has nothing to do with it.
module faulty
  unit :: m
  unit :: metre = m                      ! { dg-error "bare unit name" }
end module

program main
  use faulty
  real, unit(m) :: x
  x = (                                  ! { dg-error "Syntax error" }
end program
