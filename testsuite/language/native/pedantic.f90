! N5, N6: the extensions.
! { dg-options "-fplugin-arg-units-pedantic" }
module extensions
  unit :: m, s
  unit :: km = m/1000, mm = km*1e6, per_s = s**(-1), root = rational_power(m, 1, 2)
  unit :: hz = 1/s                       ! { dg-error "extension" }
  unit :: half = m**(1/2)                ! { dg-error "extension" }
  real :: x*m                            ! { dg-error "extension" }
  real, unit(m) :: y = 1.0               ! { dg-error "" }
  real, unit(m) :: z = km(1.0)           ! { dg-error "" }
  real, unit(m) :: w = m(1.0)
contains
  real unit(m) function f()              ! { dg-error "extension" }
    f = m(1)                             ! { dg-error "extension" }
    f = 0                                ! { dg-error "" }
  end function
end module
