! A name that is taken is one error, whichever comes first.
subroutine dummy(m)
  unit :: m                              ! { dg-error "already the name of something else" }
  real, unit(m) :: x
end subroutine

module types
  unit :: m
  type :: m                              ! { dg-error "already the name of a unit" }
    real :: x
  end type
end module
