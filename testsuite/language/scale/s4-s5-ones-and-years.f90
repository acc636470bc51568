! S4: the 1 in a sum is the pure number.
subroutine ones(r, q, rh, h, radius, angle, done)
  implicit none
  real :: r       != unit g/kg
  real :: q       != unit kg/kg
  real :: rh      != unit percent
  real :: h       != unit m
  real :: radius  != unit km
  real :: angle   != unit deg
  integer :: done != unit percent
  real, parameter :: point = 1 != unit percent
  real :: fraction
  q = r/(1 + r)                     ! { dg-warning "other term is in g/kg: .* factor of 0.001" }
  rh = 1.0 - rh                     ! { dg-warning "percent" }
  r = r - 1d0                       ! { dg-warning "pure number" }
  q = r/(1 + 0.61*r)                ! { dg-warning "pure number" }
  print *, 1 + r/100                ! { dg-warning "pure number" }
  print *, 1 + h/radius             ! { dg-warning "pure number" }
  q = q*(1 + r)                     ! { dg-error "factor" } { dg-note "is a pure number" }
  q = 0.001*r/(1 + 0.001*r)
  q = q/(1 - q) + (1 - rh/100) + (1 + h/(1000*radius))
  print *, 1 + 0.61e-3*r, 100 - rh, 1000 + r, rh + point, angle + 1, h + 1
  fraction = r/1000
  q = 1 + fraction
  done = done + 1
end subroutine

! S5: the years of models.
subroutine years(s, days, yr, kyr, myr, julian, rate, yearly)
  implicit none
  real :: s      != unit s
  real :: days   != unit day
  real :: yr     != unit yr
  real :: kyr    != unit kyr
  real :: myr    != unit Ma
  real :: julian != unit julian_year
  real :: rate   != unit m/s
  real :: yearly != unit mm/year
  real, parameter :: model_year = 360*86400.
  real, parameter :: per_day = 86400        != unit s/day
  real, parameter :: per_year = 360*per_day != unit s/yr
  real, parameter :: upside = 360           != unit yr/day ! { dg-warning "is 360" }
  days = 360*yr
  days = 365*yr
  days = 365.25*yr
  days = 366*yr
  yr = s/model_year
  s = 1000*kyr*model_year
  kyr = days/3.6e5
  myr = s/3.1104e13
  yearly = 1000*rate*86400*360
  days = 356*yr                     ! { dg-error "factor of 365.25" }
  days = 370*yr                     ! { dg-error "factor" }
  days = yr/360                     ! { dg-error "factor" }
  days = 360*julian                 ! { dg-error "factor" }
  kyr = 0.000986*yr                 ! { dg-error "factor" }
end subroutine
