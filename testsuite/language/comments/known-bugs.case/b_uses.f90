! { dg-options "-fplugin-arg-units-comments" }
subroutine uses(g, volume, moved, dt, diffusivity, courant, slope, mixed)
  use grid
  implicit none
  type(layers) :: g
  real :: volume       !< [H L2 ~> m3 or kg]
  real :: moved        !< [H L2 ~> m3 or kg]
  real :: dt           !< [T ~> s]
  real :: diffusivity  !< [Z2 T-1 ~> m2 s-1]
  real :: courant      !< [nondim]
  real :: slope        !< [nondim]
  real :: mixed        !< [H ~> m or kg m-2]
  real :: tiny_layer   !< [H ~> m or kg m-2]
  tiny_layer = g%least
  courant = moved/(volume + tiny_layer*g%area(1))
  courant = moved/(volume + tiny_layer)                       ! { dg-warning "H L2 and H" }
  slope = (g%floor(2) - g%floor(1))/max(g%floor(1), g%least)  ! { dg-warning "Z and H" }
  mixed = g%z_to_h*sqrt(dt*diffusivity)
  mixed = sqrt(dt*diffusivity)                                ! { dg-warning "assign Z" }
end subroutine
