! S2: offsets in longer formulas, and in variables that keep their initial value.
subroutine fahrenheit(tf, tf2, tc, tk, tr)
  implicit none
  real :: tf, tf2 != unit degF
  real :: tc      != unit degC
  real :: tk      != unit K
  real :: tr      != unit degR
  real, parameter :: ice = 32 != unit degF
  real :: scaled
  tc = (tf - 32)/1.8
  tc = 5./9.*(tf - ice)
  tc = tf/1.8 - 17.78
  tc = (0.5*(tf + tf2) - 32)*5/9
  tf = 32 + 9*tc/5 + 5
  tf = 1.8*(tc + 40) - 40
  tf = 1.8*(tk - 273.15) + 32
  tf = 1.8*tk - 460
  tf = 1.8*tk - 1.8*273.15 + 32
  tk = (tf + 459.67)/1.8
  tk = (tf - 32)/1.8 + 273
  tr = 1.8*tc + 491.67
  tf2 = tf - 32
  tc = tc + 32
  tf = 1.8*tc
  tf = tf + 32
  if (tf - 32 > tf2 - 32 .or. 1.8*tc + 32 > tf) return
  tc = (tf + 32)/1.8                ! { dg-warning "the conversion of x is \(x - 32\)/1.8" }
  tc = (tf + ice)*5/9               ! { dg-warning "does not turn degF into degC" }
  tc = tf/1.8 - 32                  ! { dg-warning "does not turn" }
  tf = 1.8*tc - 32                  ! { dg-warning "the conversion of x is 1.8\*x \+ 32" }
  tf = 1.8*(tc + 32)                ! { dg-warning "does not turn" }
  tf = 1.8*tk + 32                  ! { dg-warning "1.8\*x - 459.67" }
  tf = 1.8*(tk - 273.15)            ! { dg-warning "does not turn K into degF" }
  tk = (tf - 32)/1.8                ! { dg-warning "\(x \+ 459.67\)/1.8" }
  tk = (tf - 32)/1.8 - 273.15       ! { dg-warning "does not turn" }
  tc = max(0.0, (tf + 32)/1.8)      ! { dg-warning "does not turn" }
  tf2 = tf + 32                     ! { dg-warning "does not belong here" }
  if (1.8*tc - 32 > tf) return      ! { dg-warning "does not turn" }
  call warm((tf + 32)/1.8)          ! { dg-warning "does not turn" }
  tf = tc                           ! { dg-error "1.8" } { dg-note "reading x with 1.8\*x \+ 32" }
  scaled = 1.8*tc
  tf = scaled - 32                  ! { dg-warning "does not turn" }
contains
  subroutine warm(t)
    real :: t != unit degC
  end subroutine
end subroutine

subroutine variables(tc, tc2, tk, tk2)
  use marks
  implicit none
  real :: tc, tc2 != unit degC
  real :: tk, tk2 != unit K
  real :: kept = 273.15, filled, passed = 273.15, typed = 273.15, aliased = 273.15
  data filled /273.16/
  call tune(passed)
  read *, typed
  moved = tk
  associate (other => aliased)
    other = tk
  end associate
  tk = tc + melt
  tc = tk - kept
  tk2 = tk - melt
  tk = tc - tuned
  tk = tc - moved
  tk = tc - passed
  tk = tc - typed
  tk = tc - aliased
  tk = tc - melt                    ! { dg-warning "the conversion of x is x \+ 273.15" }
  tc = kept + tk                    ! { dg-warning "x - 273.15" }
  tc2 = min(tc2, tc - filled)       ! { dg-warning "does not belong here" }
end subroutine
