! N10: the new words stay free as names.
! { dg-do run }
! { dg-options "-fplugin-arg-units-all" }
module words
  implicit none
  type :: radian
    real :: unit(2)
  end type
contains
  real function early(x)
    real :: x
    early = unitless(x)
  end function
  real function unitless(x)
    real :: x
    unitless = 10*x
  end function
end module

real function rational_power(x)
  rational_power = x + 1
end function

subroutine legacy(y)
  radian(x) = x/2
  y = radian(rational_power(7.0))
end subroutine

program names
  use words
  implicit none
  unit :: m
  real, unit(m) :: unit(2), abstract
  real :: exclude_arithmetic, y
  type(radian) :: r
  unit(1) = m(1.0)
  abstract = unit(1)
  unit = abstract
  exclude_arithmetic = early(2.0)
  r = radian([1.0, 2.0])
  call legacy(y)
  units: if (exclude_arithmetic /= 20 .or. r%unit(2) /= 2 .or. y /= 4) then
    stop 1
  end if units
end program
