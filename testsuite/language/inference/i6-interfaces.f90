! I6: an interface governs dummy procedures, pointers, bindings and separate bodies.
module shapes
  implicit none
  type, abstract :: shape
  contains
    procedure(area_of), deferred :: area
  end type
  type, extends(shape) :: square
    real :: side != unit m
  contains
    procedure :: area => square_area
  end type
  type, extends(shape) :: line
    real :: length != unit m
  contains
    procedure :: area => line_area       ! { dg-error "'line_area' here: its result is m" }
  end type
  abstract interface
    != unit m**2 :: area_of
    real function area_of(self)
      import :: shape
      class(shape), intent(in) :: self
    end function
    != unit m/s :: speed_at
    real function speed_at(t)
      real, intent(in) :: t != unit s
    end function
    real function any_function(x)
      real, intent(in) :: x
    end function
  end interface
  interface
    module subroutine stretch(x, t)
      real :: x != unit m
      real :: t != unit s
    end subroutine
  end interface
  real :: g != unit m/s**2
contains
  real function square_area(self)
    class(square), intent(in) :: self
    square_area = self%side**2
  end function

  real function line_area(self)
    class(line), intent(in) :: self
    line_area = self%length
  end function

  real function falling(t)
    real, intent(in) :: t
    falling = g*t
  end function

  real function fallen(t)
    real, intent(in) :: t
    fallen = g*t*t/2
  end function

  real function distance(speed, t)
    procedure(speed_at) :: speed
    real, intent(in) :: t
    distance = speed(t)*t
  end function

  real function integral(f, a, b)
    procedure(any_function) :: f
    real, intent(in) :: a, b
    integral = (f(a) + f(b))*(b - a)/2
  end function

  subroutine uses(any_shape, x, t)
    class(shape) :: any_shape
    real :: x != unit m
    real :: t != unit s
    procedure(speed_at), pointer :: p
    intrinsic :: sin
    x = sqrt(any_shape%area())
    x = any_shape%area()                 ! { dg-error "cannot assign m\*\*2" }
    x = distance(falling, t)
    x = distance(fallen, t)              ! { dg-error "'fallen' here: its result is m" }
    x = distance(falling, x)             ! { dg-error "cannot pass m" }
    x = integral(falling, 0., t)
    x = integral(fallen, 0., t)          ! { dg-error "cannot assign m s" }
    x = integral(sin, 0., x)             ! { dg-error "'sin'" }
    p => falling
    p => fallen                          ! { dg-error "'fallen'" }
    x = p(t)                             ! { dg-error "cannot assign m/s" }
  end subroutine
end module

submodule(shapes) bodies
contains
  module procedure stretch
    x = x + g*t*t
    x = t                                ! { dg-error "cannot assign s" }
  end procedure
end submodule
