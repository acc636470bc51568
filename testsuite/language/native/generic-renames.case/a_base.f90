! N8: a generic keeps its specifics under each name that a module gives it.
module base
  implicit none
  unit :: m, s, kg, degree = radian*45/atan(1.0)
  interface which
    module procedure of_any, of_m, of_s
  end interface
  interface operator(.tag.)
    module procedure of_m, of_s
  end interface
  interface sin
    module procedure sin_of_degrees
  end interface
contains
  integer function of_any(x)
    unit, abstract :: u
    real, unit(u), intent(in) :: x
    of_any = 0
  end function
  integer function of_m(x)
    real, unit(m), intent(in) :: x
    of_m = 1
  end function
  integer function of_s(x)
    real, unit(s), intent(in) :: x
    of_s = 2
  end function
  real function sin_of_degrees(x)
    real, unit(degree), intent(in) :: x
    sin_of_degrees = sin(radian(x))
  end function
end module
