! The extensions among the O rules.
! { dg-options "-fplugin-arg-units-pedantic" }
program extensions
  unit :: m
  real, unit(m) :: x
  read (*, '(F5.1U3.1)') x
  print *, x, 2*x
  print *, x*x ! { dg-error "no name is an extension" }
  print '(F5.1,U)', x ! { dg-error "extension" }
  write (*, *, units='no') x ! { dg-error "extension" }
end program
