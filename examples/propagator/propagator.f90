! Follows a low orbit for a day, and compares the drift of its node with theory.
program propagator
  use adaptive
  use dynamics
  implicit none
  real(dp), parameter :: pi = acos(-1.0_dp)  != unit 1
  real(dp), parameter :: day = 86400         != unit s
  real(dp) :: inclination = 51.6_dp          != unit deg
  real(dp) :: y(6), tolerance(6)             != unit state
  real(dp) :: drift, theory                  != unit deg
  real(dp) :: t, r, speed, tilt, mean_motion
  type(vec3) :: momentum
  integer :: steps

  r = radius + base_height
  speed = sqrt(mu/r)
  tilt = inclination*pi/180
  y = [r, 0.0_dp, 0.0_dp, 0.0_dp, speed*cos(tilt), speed*sin(tilt)]
  tolerance(1:3) = 1.0e-9_dp*r
  tolerance(4:6) = 1.0e-9_dp*speed
  mean_motion = sqrt(mu/semi_major_axis(y)**3)
  theory = -1.5_dp*mean_motion*j2*(radius/r)**2*cos(tilt)*day*180/pi

  t = 0
  call integrate(motion, t, day, y, tolerance, steps)
  momentum = cross(position(y), velocity(y))
  drift = atan2(momentum%x, -momentum%y)*180/pi
  print '(a, f6.1, a)', 'drift of node', drift, ' deg'
  print '(a, f6.1, a)', 'in theory    ', theory, ' deg'
end program
