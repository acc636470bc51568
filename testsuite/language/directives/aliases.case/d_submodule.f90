submodule (relay) body
contains
  module subroutine later()
    real :: a != unit acceleration
    real :: b != unit m/s**2
    real :: v != unit speed
    read *, a
    b = a
    v = a  ! { dg-error "" }
  end subroutine
end submodule
