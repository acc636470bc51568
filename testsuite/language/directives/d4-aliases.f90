! D4: where an alias is visible.
!= unit :: speed = m/s
module vehicle
  implicit none
  real :: before != unit pace
  != unit :: pace = 1/speed, area = m2
  != unit :: bar = kg
  real :: after   != unit pace
  real :: inverse != unit s/m
  real :: lump    != unit bar
  real :: mass    != unit kg
  real :: field   != unit area2
  real :: fourth  != unit m**4
contains
  subroutine inner(v, w)
    real :: v != unit speed
    != unit :: speed = km/h
    real :: w != unit speed
    after = inverse
    after = 1/v
    lump = mass
    field = fourth
    before = after  ! { dg-error "pace" }
    w = v           ! { dg-error "" }
  end subroutine

  subroutine sibling(v)
    real :: v != unit speed
    inverse = 1/v
  end subroutine
end module

subroutine stranger(p, q, warm, kelvin)
  real :: p != unit pace
  real :: q != unit s/m
  ! unit :: warmth = degC
  real :: warm   != unit warmth
  real :: kelvin != unit K
  p = q          ! { dg-error "pace" }
  kelvin = warm  ! { dg-error "" }
end subroutine
