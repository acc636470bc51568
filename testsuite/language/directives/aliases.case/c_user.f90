subroutine user(v, a, t, x, y, c, k, square)
  use relay, only:
  real :: v      != unit speed
  real :: a      != unit acceleration
  real :: t      != unit s
  real :: x      != unit m
  real :: y(2)   != unit state
  real :: c      != unit warmth
  real :: k      != unit K
  real :: square != unit µs_squared
  x = v*t + a*t**2
  y(1) = x
  y(2) = v
  square = 1.e12*t**2
  x = v  ! { dg-error "speed" }
  k = c  ! { dg-error "" }
end subroutine
