subroutine wrong()
  use native_side, only: hidden, speed, second
  use directive_side
  implicit none
  unit :: widget                         ! Another unit, whatever its name.
  real, unit(secret) :: s                ! { dg-error "'secret' is not a unit" }
  real, unit(dozen) :: d                 ! { dg-error "'dozen' is not a unit" }
  real, unit(widget) :: w
  real, unit(meter) :: x
  w = count                              ! { dg-error "widget" }
  x = hidden                             ! { dg-error "secret" }
  x = far                                ! { dg-error "km" }
  x = stride(x)                          ! { dg-error "meter" }
  x = speed(x, second(1.0))              ! { dg-error "meter" }
end subroutine
