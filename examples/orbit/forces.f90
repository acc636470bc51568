! The accelerations of a satellite in low orbit.
module forces
  use earth
  implicit none
  type :: satellite
    real(dp) :: mass              != unit kg
    real(dp) :: area              != unit m**2
    real(dp) :: drag_coefficient  != unit 1
  end type
contains
  ! A point mass, and the equatorial bulge.
  pure function gravity(position)
    real(dp), intent(in) :: position(3)
    real(dp) :: gravity(3), r, bulge, sine_squared
    r = norm2(position)
    sine_squared = (position(3)/r)**2
    bulge = 1.5_dp*j2*(radius/r)**2
    gravity = -mu*position/r**3*(1 + bulge*([1, 1, 3] - 5*sine_squared))
  end function

  ! The air turns with the Earth.
  pure function drag(craft, position, velocity)
    type(satellite), intent(in) :: craft
    real(dp), intent(in) :: position(3), velocity(3)
    real(dp) :: drag(3), wind(3), pressure
    wind = cross([0.0_dp, 0.0_dp, spin_rate], position) - velocity
    pressure = air_density(norm2(position) - radius)*sum(wind**2)/2
    drag = pressure*craft%drag_coefficient*craft%area/craft%mass*wind/norm2(wind)
  end function
end module
