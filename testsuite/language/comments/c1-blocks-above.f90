! C1: in a file that puts `!!` above its declarations, a block between two belongs to the second.
! { dg-options "-fplugin-arg-units-comments -fplugin-arg-units-show" }
subroutine above(depth, speed)
  implicit none
  !! The depth [m]
  real :: depth    ! { dg-note "'depth' has unit m" }
  !! The speed [km/h]
  real :: speed    ! { dg-note "'speed' has unit km/h" }
end subroutine
