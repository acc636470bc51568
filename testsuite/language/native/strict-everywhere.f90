! Under rules=strict, a program unit without native syntax gets the strict rules too.
! { dg-options "-fplugin-arg-units-rules=strict" }
subroutine plain(x, y)
  != unit m :: x
  real :: x, y
  y = x                                  ! { dg-error "m" }
end subroutine
