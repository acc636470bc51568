! I9, S2: Celsius and kelvin mix in arithmetic, but not as readings.
subroutine temperatures(tk, tc, tk2, tc2, tf, capacity, heat)
  implicit none
  != unit K :: tk, tk2, freezing
  != unit degC :: tc, tc2
  != unit degF :: tf
  != unit J/K :: capacity
  != unit J :: heat
  real :: tk, tc, tk2, tc2, tf, capacity, heat, copy, shifted, reused
  real, parameter :: freezing = 273.16
  heat = capacity*(tc - tc2) + capacity*tc
  tk = tk2 + (tc - tc2)
  tk = tc + 273.15
  tk = 273 + tc
  tk = tc + freezing
  tc = tk - 273.15
  tk2 = tk - freezing
  tc = tc2 + 10
  tf = 1.8*tc + 32
  tc = (tf - 32)*5./9.
  if (tc + 273.15 > tk) tc = max(tc, tc2)
  tk = tc                                ! { dg-error "degC to 'tk', which is K: .* add 273.15" }
  tc = (tk)                              ! { dg-error "subtract 273.15" }
  if (tc > tk) tc = 0                    ! { dg-error "compare degC with K" }
  tk = max(tk2, tc)                      ! { dg-error "'max'" }
  call warm(tc)                          ! { dg-error "cannot pass degC" }
  call warm(tc + 273.15)
  tk = tc - 273.15                       ! { dg-error "add 273.15" }
  tc = tk + 273.15                       ! { dg-error "subtract 273.15" }
  tc2 = tc + 273.15                      ! { dg-error "" }
  tf = tc                                ! { dg-error "1.8" }
  copy = tc
  tk = copy                              ! { dg-error "add 273.15" }
  shifted = tc + 273.15
  tk = shifted
  tc = shifted                           ! { dg-error "subtract 273.15" }
  reused = tc
  reused = reused + 273.15
  tk = reused
contains
  subroutine warm(t)
    real :: t != unit K
  end subroutine
end subroutine
