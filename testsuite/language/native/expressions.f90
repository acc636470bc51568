! N2113 5.2.6, 5.3.4, 5.3.5, 5.7 to 5.9, 5.18, and their constraints in clause 7; N3 to N5.
subroutine expressions(n)
  implicit none
  unit :: m, s, km = m/1000, also_km = m/1000, area = m**2, square = m*m
  unit, exclude_arithmetic :: db
  real, target :: x*m, t*s, far*km, other*also_km, a*area, b*square, level*db, plain, v(2)*m
  real, unit(radian) :: angle
  real, unit(m), parameter :: wrong = s(1.0)  ! { dg-error "" }
  real, unit(m), pointer :: p
  complex :: z
  integer :: n
  a = b
  far = other                            ! { dg-error "also_km" }
  x = far                                ! { dg-error "km" }
  x = 1.0                                ! { dg-error "m" }
  n = x                                  ! { dg-error "m" }
  x = 0
  p => x
  p => t                                 ! { dg-error "s" }
  v = [x, t]                             ! { dg-error "s" }
  x = x + t                              ! { dg-error "s" }
  x = x + n                              ! { dg-error "m" }
  if (x > t) return                      ! { dg-error "s" }
  if (x > 1) return                      ! { dg-error "m" }
  a = x**2
  a = x**n                               ! { dg-error "" }
  a = x**2.0                             ! { dg-error "" }
  plain = plain**x                       ! { dg-error "m" }
  z = z*x                                ! { dg-error "m" }
  level = level + level                  ! { dg-error "db" }
  level = 2*level                        ! { dg-error "db" }
  level = level*t/t
  x = m(t)                               ! { dg-error "s" }
  associate (alias => x/t)
    x = alias                            ! { dg-error "m/s" }
  end associate
  plain = sin(angle) + cos(plain) + atan2(x, x) + epsilon(x) + size(v)
  angle = asin(plain)                    ! { dg-error "radian" }
  plain = angle                          ! { dg-error "radian" }
  plain = sin(x)                         ! { dg-error "m" }
  plain = log(x)                         ! { dg-error "m" }
  plain = atan2(x, t)                    ! { dg-error "s" }
  n = int(x)                             ! { dg-error "m" }
  x = sqrt(a) + abs(x) + maxval(v) + mod(x, t) + sign(x, t)
  x = max(x, t)                          ! { dg-error "s" }
  a = dot_product(v, v)
  call random_number(x)
  x = rational_power(a, 1, n)            ! { dg-error "area" }
  x = rational_power(a, 1, 3)            ! { dg-error "" }
end subroutine
