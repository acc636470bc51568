! A satellite in the field of the oblate, turning Earth, slowed by its air.
module dynamics
  use vectors
  implicit none
  != unit :: state = [3*m, 3*m/s]
  real(dp), parameter :: mu = 3.986004418e14_dp     != unit m**3/s**2
  real(dp), parameter :: radius = 6378137           != unit m
  real(dp), parameter :: j2 = 1.08263e-3_dp         != unit 1
  real(dp), parameter :: turning = 7.292115e-5_dp   != unit 1/s
  real(dp), parameter :: base_density = 3.0e-12_dp  != unit kg/m**3
  real(dp), parameter :: base_height = 400.0e3_dp   != unit m
  real(dp), parameter :: scale_height = 58.0e3_dp   != unit m
  real(dp), parameter :: drag_area = 8              != unit m**2
  real(dp), parameter :: mass = 600                 != unit kg
contains
  function motion(t, y) result(dydt)
    real(dp), intent(in) :: t     != unit s
    real(dp), intent(in) :: y(:)  != unit state
    real(dp) :: dydt(size(y))     != unit state/s
    type(vec3) :: a
    if (t < 0) error stop 'the clock runs from zero'
    a = gravity(position(y)) + drag(position(y), velocity(y))
    dydt = [y(4:6), a%x, a%y, a%z]
  end function

  pure type(vec3) function position(y)
    real(dp), intent(in) :: y(:)  != unit state
    position = vec3(y(1), y(2), y(3))
  end function

  pure type(vec3) function velocity(y)
    real(dp), intent(in) :: y(:)  != unit state
    velocity = vec3(y(4), y(5), y(6))
  end function

  pure function gravity(r)
    type(vec3), intent(in) :: r  != unit m
    type(vec3) :: gravity        != unit m/s**2
    real(dp) :: distance, bulge, polar
    distance = r%length()
    bulge = 1.5_dp*j2*(radius/distance)**2
    polar = 5*(r%z/distance)**2
    gravity = (-mu/distance**3)*(r + bulge*vec3(r%x*(1 - polar), r%y*(1 - polar), r%z*(3 - polar)))
  end function

  pure function drag(r, v)
    type(vec3), intent(in) :: r  != unit m
    type(vec3), intent(in) :: v  != unit m/s
    type(vec3) :: drag           != unit m/s**2
    type(vec3) :: airspeed
    real(dp) :: density
    airspeed = v + cross(r, vec3(0, 0, turning))
    density = base_density*exp((radius + base_height - r%length())/scale_height)
    drag = (-density*drag_area*airspeed%length()/(2*mass))*airspeed
  end function

  pure function semi_major_axis(y)
    real(dp), intent(in) :: y(:)  != unit state
    real(dp) :: semi_major_axis   != unit m
    semi_major_axis = 1/(2/norm2(y(1:3)) - dot(velocity(y), velocity(y))/mu)
  end function
end module
