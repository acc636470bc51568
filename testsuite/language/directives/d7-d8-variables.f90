! D7, D8: unit variables, and `any`.
module generic
  implicit none
  real :: global != unit 'a         ! { dg-error "only the entities of a procedure" }
  type :: box
    real :: content != unit 'a      ! A parameter of the type (T1).
  end type
  real :: part != unit any/s        ! { dg-error "part of a larger unit" }
contains
  real function rate(change, time)
    != unit 'a :: change
    != unit s :: time
    != unit 'a/s :: rate
    real :: change, time
    rate = change/time
  end function

  subroutine not_for_every_unit(a, b)
    real :: a != unit 'a
    real :: b != unit 'b
    a = b  ! { dg-error "'b" }
  end subroutine

  subroutine caller(x, v, mass, flow, t, state)
    real :: x != unit m
    real :: v != unit m/s
    real :: mass != unit kg
    real :: flow != unit kg/s
    real :: t != unit s
    real :: state(2) != unit any
    v = rate(x, t)
    flow = rate(mass, t)
    state(1) = x
    state(2) = v
    x = state(1) + state(2)*t
    v = rate(mass, t)  ! { dg-error "" }
  end subroutine
end module
