! I1, I6: what a module states, infers and leaves open reaches its users.
module library
  implicit none
  real, parameter :: pi = 3.14159265, nothing = 0
  real :: open_length, open_area
  real :: boiling != unit degC
  real :: vector(3) != unit any
  real, external :: clock != unit s
  abstract interface
    real function curve(x)
      real, intent(in) :: x
    end function
  end interface
contains
  subroutine relate()
    open_area = open_length**2
  end subroutine

  real function thousandfold(x)
    real, intent(in) :: x
    thousandfold = 1000*x
  end function

  real function slope(f, x)
    procedure(curve) :: f
    real, intent(in) :: x
    slope = f(x)/x
  end function

  != unit 'a :: larger
  real function larger(a, b)
    real, intent(in) :: a, b != unit 'a
    larger = max(a, b)
  end function

  real function cube(x)
    real, intent(in) :: x
    cube = x**3
  end function
end module
