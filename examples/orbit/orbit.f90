! Follows a space station for one day, and compares the drift of its orbital plane with theory.
program orbit
  use integrator
  implicit none
  real(dp), parameter :: height = 420          != unit km
  real(dp), parameter :: inclination = 51.6_dp != unit deg
  real(dp), parameter :: duration = 24         != unit hour
  real(dp), parameter :: dt = 10               != unit s
  type(satellite), parameter :: station = satellite(420.0e3_dp, 1500.0_dp, 2.2_dp)
  type(state) :: s
  real(dp) :: tilt, theory
  real(dp) :: time                             != unit s
  real(dp) :: drift                            != unit deg

  tilt = inclination*pi/180
  s = circular_orbit(1000*height, tilt)
  theory = -3*pi/period(s)*j2*(radius/semi_major_axis(s))**2*cos(tilt)
  print '(a, f7.2, a)', 'period         ', period(s)/60, ' min'

  time = 0
  do while (time < 3600*duration)
    call advance(station, s, dt)
    time = time + dt
  end do

  drift = node(s)*180/pi
  print '(a, f7.2, a)', 'drift of node  ', drift, ' deg'
  drift = theory*time*180/pi
  print '(a, f7.2, a)', 'in theory      ', drift, ' deg'
end program
