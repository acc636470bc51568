! T3: a component without a unit variable has one unit for all objects, and a note says the cure.
subroutine two_uses(x, speed)
  type :: vec
    real :: x ! { dg-note "the component 'x' has one unit for all objects.*!= unit 'a" }
  end type
  type(vec) :: r, v
  real :: x     != unit m
  real :: speed != unit m/s
  r%x = x
  v%x = speed ! { dg-error "cannot assign m/s" }
end subroutine
