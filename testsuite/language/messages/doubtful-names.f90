! A mismatch says how it read a name that may have been meant otherwise.
subroutine glued(force, arm, moment, lag, dose, viscosity, p, t)
  real :: force     != unit kN
  real :: arm       != unit m
  real :: moment    != unit kNm
  real :: t         != unit s
  real :: lag       != unit ms
  real :: dose      != unit Tm
  real :: p         != unit Pa
  real :: viscosity != unit Pas
  real :: field     != unit T
  moment = force*arm ! { dg-error "" } { dg-note "'kNm' is not a known unit.*did you mean 'kN m'" }
  viscosity = p*t    ! { dg-error "" } { dg-note "did you mean 'Pa s'" }
  lag = arm*t        ! { dg-error "" } { dg-note "'ms' is the millisecond; did you mean 'm s'" }
  dose = field*arm   ! { dg-error "" } { dg-note "'Tm' is read as one name; did you mean 'T m'" }
  lag = arm          ! { dg-error "" } { dg-bogus "did you mean" }
end subroutine

subroutine second_meanings(transport, u, area, water, air, p, load, stock)
  real :: transport != unit Sv
  real :: u         != unit m/s
  real :: area      != unit m**2
  real :: water     != unit C
  real :: air       != unit degC
  real :: p         != unit Pa
  real :: load      != unit KPa
  real :: stock     != unit fish
  transport = 1e-6*u*area ! { dg-error "" } { dg-note "'Sv' is the sievert; did you mean 'sverdrup'" }
  water = air             ! { dg-error "" } { dg-note "'C' is the coulomb; did you mean 'degC'" }
  load = p/1000           ! { dg-error "" } { dg-note "did you mean 'kPa'" }
  stock = area            ! { dg-error "" } { dg-note "'fish' is not a known unit, so it is a base unit of its own" }
end subroutine
