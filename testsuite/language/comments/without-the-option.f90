! Comments are read only on request.
subroutine unread(x, t, v)
  real :: x ! [m]
  real :: t ! [s]
  real :: v != unit m/s
  x = t
end subroutine
