! C3: doubt means unknown, and `show` says why.
! { dg-options "-fplugin-arg-units-comments -fplugin-arg-units-show" }
subroutine doubt(m, flux, level, solution, mixed, precise, pair, other, x, t)
  integer :: m
  real :: flux         ! rain (kg/m^2 s)             { dg-note "where the denominator ends" }
  real :: level        ! value at level (k)          { dg-note "index or a name" }
  real :: solution(m)  ! the unknowns (m)            { dg-note "subscript" }
  real :: mixed        ! tracer [units vary]         { dg-bogus "has unit" }
  real :: precise      ! [dp]                        { dg-note "not a known unit" }
  real :: pair         ! [km] or [degrees]           { dg-note "several units" }
  real :: other        ! melt (m/step)               { dg-note "not all of it" }
  real :: x            ! [m]
  real :: t            ! [s]
  flux = t
  level = t
  solution = t
  precise = t
  other = t
  mixed = x
  mixed = t
  pair = x
  pair = t
end subroutine
