! A hint never leads to a wrong number. hinted-code.f90 runs what these ask for.
subroutine hints(a, b, k, dk, nk, energy, d, f, omega)
  use gfunits_si
  real, unit(celsius) :: a, b
  real, unit(kelvin) :: k, dk
  real, unit(joule_per_kelvin) :: nk
  real, unit(joule) :: energy
  real, unit(degree) :: d
  real, unit(hertz) :: f
  real, unit(radian_per_second) :: omega
  k = a          ! { dg-error "assign" } { dg-note "convert it with kelvin\(\.\.\.\) if it is a reading" }
  dk = a - b     ! { dg-error "assign" } { dg-note "so write kelvin\(delta_celsius\(\.\.\.\)\)" }
  k = k + (a - b) ! { dg-error "add" } { dg-note "so write kelvin\(delta_celsius\(\.\.\.\)\)" }
  a = b + dk     ! { dg-error "add" } { dg-note "difference, write celsius\(delta_celsius\(" }
  if (a - b > dk) stop ! { dg-error "compare" } { dg-note "meets a difference, so write celsius\(delta" }
  energy = nk*a  ! { dg-error "assign" } { dg-note "first convert the reading in celsius with kelvin" }
  x = sin(d)     ! { dg-error "which needs radian" } { dg-note "convert it with radian" }
  omega = radian_per_second(f) ! { dg-error "another family" } { dg-note "radian\(2\*pi\)" }
end subroutine
