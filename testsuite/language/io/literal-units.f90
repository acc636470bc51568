! O6: a literal unit string is checked against the variable.
subroutine bridge(range, height, speed, tc, tc2, plain, text)
  use gfunits, wrap => quantity
  implicit none
  real(8) :: range   != unit km
  real(8) :: height  != unit m
  real :: speed      != unit m/s
  real(8) :: tc, tc2 != unit degC
  real(8) :: plain, kept
  character(*) :: text
  character(*), parameter :: feet = 'ft'
  type(wrap) :: q
  q = wrap(range, 'km') + wrap(1000*range, "m") + wrap(height, ' meter ') + wrap(plain, 'ft')
  q = wrap(speed, 'm s-1')*wrap(range, text)*wrap(3, 's')*wrap(range, 'k'//'m')
  q = wrap(tc, 'degree C') + wrap(tc - tc2, 'K') + wrap(tc + 273.15, 'K')
  height = value_in(q, 'm') + 0.3048*value_in(q, 'ft')
  tc = value_in(q, 'K') - 273.15
  q = wrap(range, 'm')                  ! { dg-warning "told 'm', but its value is in km" }
  q = wrap(unit='s', value=2*range)     ! { dg-warning "told 's'" }
  q = wrap(speed, 'km/h')               ! { dg-warning "told 'km/h'" }
  q = wrap(height/speed, 'min')         ! { dg-warning "told 'min'" }
  q = wrap(tc, 'K')                     ! { dg-warning "told 'K'" }
  q = wrap(height, feet)                ! { dg-warning "told 'ft'" }
  height = value_in(q, 'ft')            ! { dg-warning "in 'ft', but it is used as m" }
  speed = real(value_in(q, 'mph'))      ! { dg-warning "'mph'" }
  tc = value_in(q, 'K')                 ! { dg-warning "'K'" }
  height = height + value_in(q, 'km')   ! { dg-warning "'km'" }
  if (value_in(q, 'm') > range) return  ! { dg-warning "'m'" }
  kept = value_in(q, 'ft')
  height = kept                         ! { dg-warning "'ft'" }
end subroutine

subroutine native(q, height, own, plain)
  use gfunits
  use gfunits_si, only: meter
  unit :: pace
  type(quantity) :: q
  real(8), unit(meter) :: height
  real(8), unit(pace) :: own
  real(8) :: plain
  plain = value_in(q, 'ft')
  height = meter(1000*value_in(q, 'km'))
  q = quantity(height, 'm') + quantity(plain, 'ft') + quantity(own, 'm')
  q = quantity(height, 'ft')            ! { dg-warning "told 'ft'" }
  height = meter(value_in(q, 'ft'))     ! { dg-warning "'ft'" }
end subroutine
