subroutine composites(x, dt, y)
  use kept_composites
  real :: x    != unit m
  real :: dt   != unit s
  real :: y(4) != unit state
  x = wind%east*dt
  x = length(wind)*dt
  x = slots(2, 1) + slots(3, 1)
  x = y(2)
  x = largest(y(1:2))
  x = wind%east
  x = length(wind)
  x = slots(1, 2)
  x = y(3)
  x = largest(y)
end subroutine
