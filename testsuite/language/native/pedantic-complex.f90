! N12 is an extension.
! { dg-options "-fplugin-arg-units-pedantic" }
subroutine s(x)
  unit :: meter, second
  unit, abstract :: u
  unit, abstract :: rate = u/second ! { dg-error "not abstract" }
  real, unit(u) :: x
  real, unit(meter/second) :: v     ! { dg-error "extension" }
  complex, unit(meter) :: z         ! { dg-error "not of type REAL" }
  real, unit(meter) :: y
  complex :: plain
  plain = cmplx(y)                  ! { dg-error "cannot pass meter" }
  plain = plain*y/y                 ! { dg-error "factor of a complex value" }
end subroutine
