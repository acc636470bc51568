! N2113 C516: an access statement for a unit that is never defined.
module access
  implicit none
  unit :: m
  public :: m, s                         ! { dg-error "'s'" }
end module
