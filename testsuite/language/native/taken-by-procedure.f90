! gfortran would speak of the constant behind the unit, and then of the END.
module procedures
  unit :: m
contains
  subroutine m                           ! { dg-error "already the name of a unit" }
  end subroutine
end module
