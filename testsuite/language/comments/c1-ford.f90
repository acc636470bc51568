! C1: FORD puts its blocks below.
! { dg-options "-fplugin-arg-units-comments -fplugin-arg-units-show" }
subroutine ford(r, mu, plain)
  !! Propagates an orbit over one step [s].
  real :: r(3)     ! { dg-note "'r' has unit km" }
  !! The position, see [[s]] and \(m\) [km]
  real :: mu       ! { dg-note "'mu' has unit km\*\*3/s\*\*2" }
  !! The gravitational parameter [\(km^{3}/s^{2}\)]

  real :: plain    ! { dg-bogus "has unit" }
end subroutine
