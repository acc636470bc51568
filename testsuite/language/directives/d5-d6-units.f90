! D5, D6: expressions and names.
subroutine expressions
  implicit none
  real :: force1  != unit N
  real :: force2  != unit kg m/s**2
  real :: force3  != unit kg*m.s^-2
  real :: force4  != unit kg m s-2
  real :: force5  != unit kilogram/second**2 metres
  real :: force6  != unit kg/(s2/m)
  real :: root1   != unit m**(1/2)
  real :: root2   != unit m^0.5
  real :: pure    != unit 1
  real :: ratio   != unit inch/cm
  real :: heat1   != unit kJ/kg
  real :: heat2   != unit J/g
  real :: press1  != unit hPa
  real :: press2  != unit mbar
  real :: big     != unit MW
  real :: small   != unit mW
  real :: fruit   != unit apple
  real :: fruit2  != unit apple2
  real :: letter  != unit a
  real :: year    != unit yr
  real :: charge  != unit C
  real :: flow    != unit A s
  real :: warm    != unit °C
  real :: warmer  != unit celsius
  force1 = force2 + force3 + force4 + force5 + force6
  root1 = root2
  heat1 = heat2
  press1 = press2
  charge = flow
  warm = warmer
  pure = ratio       ! { dg-error "inch/cm" }
  big = small        ! { dg-error "mW" }
  fruit2 = fruit**2  ! { dg-error "apple2" }
  letter = year      ! { dg-error "yr" }
  warm = charge      ! { dg-error "" }
end subroutine
