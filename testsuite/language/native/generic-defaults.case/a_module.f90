! Arguments that no specific takes go on to the intrinsic function or the structure constructor.
module defaults
  implicit none
  private
  unit, public :: m, s, kg, degree = radian*45/atan(1.0)
  public :: sin, abs, load, half_turn
  type :: load
    real, unit(kg) :: mass
    integer :: origin = 0
  end type
  interface load
    module procedure load_of_length, load_of_time
  end interface
  interface sin
    module procedure sin_of_degrees
  end interface
  interface abs
    module procedure abs_of_length, abs_of_time
  end interface
contains
  elemental real function sin_of_degrees(x)
    real, unit(degree), intent(in) :: x
    sin_of_degrees = sin(radian(x))
  end function
  real function half_turn()
    half_turn = sin(degree(90.0)) + sin(0.0)
  end function
  real function abs_of_length(a)
    real, unit(m), intent(in) :: a
    abs_of_length = -1
  end function
  real function abs_of_time(a)
    real, unit(s), intent(in) :: a
    abs_of_time = -2
  end function
  type(load) function load_of_length(x)
    real, unit(m), intent(in) :: x
    load_of_length = load(kg(unitless(x)), 1)
  end function
  type(load) function load_of_time(x)
    real, unit(s), intent(in) :: x
    load_of_time = load(kg(unitless(x)))
    load_of_time%origin = 2
  end function
end module
