program fall
  implicit none
  real, parameter :: g = 9.81  != unit m/s**2
  real :: height = 100.        != unit m
  real :: time                 != unit s
  real :: speed
  time = 3.
  speed = g*time
  height = height - 0.5*g*time
  print '(a, f5.1, a, f5.1, a)', 'At', height, ' m, falling at', speed, ' m/s'
end program
