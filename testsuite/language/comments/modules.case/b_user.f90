! { dg-options "-fplugin-arg-units-comments" }
subroutine user(height, width, salinity)
  use state
  real :: height    ! [Z ~> m]
  real :: width     ! [L ~> m]
  real :: salinity  ! [g/kg]
  height = depth
  salinity = salt
  width = depth  ! { dg-warning "Z" }
end subroutine
