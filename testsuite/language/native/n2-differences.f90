! N2: a difference stays one, and no offset is added to it in silence.
subroutine differences(a, b, ta, tb, ka, kb, w, z, lapse, k, c, f)
  use gfunits_si, only: celsius, kelvin, meter
  use gfunits_us, only: fahrenheit
  use gfunits_differences
  implicit none
  unit :: gradient = celsius/meter
  real, unit(celsius) :: a, b, c, ta(3), tb(3), night
  real, unit(kelvin) :: k, ka, kb
  real, unit(fahrenheit) :: f
  real, unit(meter) :: z
  real, unit(gradient) :: lapse
  real :: w
  real, unit(celsius), parameter :: boil = 100, melt = 0.01
  real, unit(kelvin) :: span = boil - melt      ! { dg-warning "difference in celsius to kelvin" }
  k = kelvin(a - b)                             ! { dg-warning "kelvin\(delta_celsius\(\.\.\.\)\)" }
  k = kelvin(abs(a - b))                        ! { dg-warning "difference" }
  k = kelvin(-(a - b))                          ! { dg-warning "difference" }
  k = kelvin(-a + b)                            ! { dg-warning "difference" }
  k = kelvin(w*(a - b)/2)                       ! { dg-warning "difference" }
  k = kelvin(0.5*a - 0.5*b)                     ! { dg-warning "difference" }
  k = kelvin(sign(a - b, w))                    ! { dg-warning "difference" }
  k = kelvin(max(a - b, 0.0))                   ! { dg-warning "difference" }
  k = kelvin(min(a - b, c))                     ! { dg-warning "difference" }
  k = kelvin(merge(a - b, b - a, a > b))        ! { dg-warning "difference" }
  k = kelvin(sum(ta - tb)/size(ta))             ! { dg-warning "difference" }
  k = kelvin(maxval(ta) - minval(ta))           ! { dg-warning "difference" }
  k = kelvin(maxval(abs([a - b, b - c])))       ! { dg-warning "difference" }
  k = kelvin(a - sum(ta)/size(ta))              ! { dg-warning "difference" }
  k = kelvin(real(a - b, 8))                    ! { dg-warning "difference" }
  k = kelvin(dim(a, b))                         ! { dg-warning "difference" }
  k = kelvin(sqrt(sum((ta - tb)**2)/3))         ! { dg-warning "difference" }
  k = kelvin((a - b) + (b - c))                 ! { dg-warning "difference" }
  k = kelvin(lapse*z)                           ! { dg-warning "difference" }
  k = kelvin(celsius(delta_celsius(a - b)))     ! { dg-warning "difference" }
  c = celsius(abs(ka - kb))                     ! { dg-warning "difference in kelvin to celsius" }
  f = fahrenheit(2*(a - b))                     ! { dg-warning "difference" }
  associate (gap => a - b, same => a)
    associate (half => gap/2)
      k = kelvin(half)                          ! { dg-warning "difference" }
      k = kelvin(same + half)
    end associate
    k = kelvin(same)
  end associate

  ! These are readings.
  k = kelvin((a + b)/2)
  k = kelvin(0.5*(a + b))
  k = kelvin(a + w*(b - a))
  k = kelvin(a - w*(b - c))
  k = kelvin(w*a + (1 - w)*b)
  k = kelvin(2*a - b)
  k = kelvin(a - b + c)
  k = kelvin(a - lapse*z)
  k = kelvin(a - 0.0)
  k = kelvin(max(a, b))
  k = kelvin(sum(ta)/size(ta))
  k = kelvin(sum(w*ta)/w)
  k = kelvin(a/w)
  night = a - b
  k = kelvin(night) ! { dg-warning "converting a difference" }
  k = kelvin(a - b) != unchecked
end subroutine

subroutine products(rho, t, t2, p, p2, r, cp, q, k)
  use gfunits_si
  use gfunits_differences
  implicit none
  unit :: per_degree = joule/celsius, soak = celsius*second, long_soak = celsius*hour
  real, unit(kilogram_per_cubic_meter) :: rho
  real, unit(joule_per_kilogram_kelvin) :: r
  real, unit(celsius) :: t, t2
  real, unit(pascal) :: p, p2
  real, unit(per_degree) :: cp
  real, unit(kilojoule) :: q
  real, unit(kelvin) :: k
  real, unit(long_soak) :: dose
  real, unit(watt_per_square_meter) :: glow
  p = pascal(rho*r*t)                           ! { dg-warning "ignores the offset.*with kelvin" }
  p = pascal(rho*r*(t + t2)/2)                  ! { dg-warning "ignores the offset" }
  p = pascal(rho*r*max(t, t2))                  ! { dg-warning "ignores the offset" }
  rho = kilogram_per_cubic_meter(p/(r*t))       ! { dg-warning "ignores the offset" }
  glow = watt_per_square_meter(stefan_boltzmann_constant*(t**4 - t2**4)) ! { dg-warning "offset" }
  k = kelvin(t*p2/p)                            ! { dg-warning "ignores the offset" }
  p = pascal(rho*r*(t - t2))
  p = pascal(rho*r*delta_celsius(t))
  p = rho*r*kelvin(t)
  t = celsius(p/(rho*r))
  q = kilojoule(cp*t)
  dose = long_soak(t*second(60.0))
end subroutine

subroutine own_units(a, b, p)
  unit :: absolute, gauge = absolute - 14.7
  real, unit(gauge) :: a, b
  real, unit(absolute) :: p
  p = absolute(abs(a - b))                      ! { dg-warning "absolute\(a\) - absolute\(b\)" }
end subroutine

subroutine units_of_differences(a, b, f, d)
  use gfunits_si, only: celsius
  use gfunits_us, only: fahrenheit
  use gfunits_differences, only: rise => delta_celsius
  real, unit(celsius) :: a, b
  real, unit(fahrenheit) :: f
  real, unit(rise) :: d
  d = a                                         ! { dg-error "cannot assign" }
  a = d                                         ! { dg-error "cannot assign" }
  d = d + a                                     ! { dg-error "cannot assign" }
  d = d - a                                     ! { dg-error "cannot subtract" }
  f = f + d                                     ! { dg-error "cannot add" }
end subroutine
