! A name means one entity however it is reached, and whenever gfortran settles what it is.
module stock
  implicit none
  private
  public :: crate, packed, length_of, time_of, masses
  type :: label
    real :: length  != unit m
  end type
  type :: crate
    type(label) :: tag
  end type
  real :: masses(3)  != unit kg
contains
  function packed(length) result(box)
    real, intent(in) :: length
    type(crate) :: box
    box%tag%length = defined_later(length)
  end function

  real function defined_later(x)
    real, intent(in) :: x
    defined_later = x
  end function

  real function length_of(a)
    real :: a, time_of, b
    != unit m :: a, length_of
    != unit s :: b, time_of
    length_of = a
    return
  entry time_of(b)
    time_of = b
    time_of = a                          ! { dg-error "" }
  end function
end module

program names
  use stock, only: parcel => crate, packed, length_of, time_of, weights => masses
  use, intrinsic :: iso_fortran_env, only: dp => real64
  use, intrinsic :: iso_c_binding, only: bytes => c_sizeof
  implicit real (a-z)
  != unit m :: x, outside
  != unit s :: t
  type(parcel) :: box
  real :: sin
  real, external :: outside

  box = packed(x)
  box = packed(t)                        ! { dg-error "" }
  t = box%tag%length                     ! { dg-error "" }
  x = weights(1)                         ! { dg-error "" }
  x = length_of(t)                       ! { dg-error "" }
  x = time_of(t)                         ! { dg-error "" }
  t = outside(t)                         ! { dg-error "" }
  x = x*sin(x)                           ! { dg-error "" }
  x = 1.0_dp*x*bytes(t)
  x = sign(b=t, a=x) + real(kind=dp, a=x) + real(x, dp)
  x = sign(b=x, a=t)                     ! { dg-error "" }
  x = maxval([x, -x], [.true., .false.])*atan(t, t)
  end = x
  if = end
  t = if                                 ! { dg-error "" }
end program
