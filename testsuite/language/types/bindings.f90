! T1: each wrong binding gets one error, on its directive.
module kinds_of_pair
  type :: pair
    real :: x != unit 'x
    real :: t != unit 't
  end type
  type :: plain
    real :: x
  end type
  type(pair) :: lone    != unit m                  ! { dg-error "bind each by name" }
  type(pair) :: unknown != unit 'z = m             ! { dg-error "no unit parameter 'z; it has 't, 'x" }
  type(pair) :: twice   != unit 'x = m, 'x = s     ! { dg-error "bound twice" }
  type(pair) :: cut     != unit 'x = m, s          ! { dg-error "expected a unit parameter" }
  type(pair) :: free    != unit 'x = 'a            ! { dg-error "cannot have the unit variable" }
  type(pair) :: listed  != unit 'x = [m, s]        ! { dg-error "a list needs an array" }
  type(plain) :: none   != unit m                  ! { dg-error "cannot have a unit" }
  real :: number        != unit 'x = m             ! { dg-error "not of a derived type" }
  type(pair) :: mixed   != unit any
contains
  subroutine uses
    lone = mixed
    mixed%x = mixed%t
  end subroutine
end module
