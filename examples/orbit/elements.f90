! The state of a satellite, and the orbital elements that follow from it.
module elements
  use earth
  implicit none
  type :: state
    real(dp) :: position(3)  != unit m
    real(dp) :: velocity(3)  != unit m/s
  end type
contains
  ! At the ascending node of a circular orbit.
  pure type(state) function circular_orbit(height, inclination) result(s)
    real(dp), intent(in) :: height, inclination
    real(dp) :: r, speed
    r = radius + height
    speed = sqrt(mu/r)
    s%position = [r, 0.0_dp, 0.0_dp]
    s%velocity = speed*[0.0_dp, cos(inclination), sin(inclination)]
  end function

  pure real(dp) function semi_major_axis(s)
    type(state), intent(in) :: s
    real(dp) :: energy
    energy = sum(s%velocity**2)/2 - mu/norm2(s%position)
    semi_major_axis = -mu/(2*energy)
  end function

  pure real(dp) function period(s)
    type(state), intent(in) :: s
    period = 2*pi*sqrt(semi_major_axis(s)**3/mu)
  end function

  ! The right ascension of the ascending node.
  pure real(dp) function node(s)
    type(state), intent(in) :: s
    real(dp) :: momentum(3)
    momentum = cross(s%position, s%velocity)
    node = atan2(momentum(1), -momentum(2))
  end function
end module
