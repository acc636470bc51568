! D7, I6: a body has to hold for every binding of its unit variables.
module generic
  implicit none
  real :: shared
contains
  subroutine leaks(x)
    real :: x != unit 'a
    real :: copy
    copy = x
    shared = copy                        ! { dg-error "cannot assign 'a to 'shared'" }
  end subroutine

  subroutine mixes(x, y)
    real :: x != unit 'a
    real :: y != unit 'b
    x = y                                ! { dg-error "cannot assign 'b to 'x', which is 'a" }
    x = sin(x)                           ! { dg-error "'sin'" }
    call own(x)
    call own(y)
    call hosts(x)
    call hosts(y)                        ! { dg-error "cannot pass 'b" }
  contains
    subroutine own(z)
      real :: z != unit 'a
      z = 2*z
    end subroutine
    subroutine hosts(z)
      real :: z != unit 'a
      z = z + x
    end subroutine
  end subroutine

  != unit 'x 'y :: integral
  real function integral(f, a, b)
    interface
      != unit 'y :: f
      real function f(x)
        real, intent(in) :: x != unit 'x
      end function
    end interface
    real, intent(in) :: a, b != unit 'x
    integral = f(a)*(b - a)
    integral = f(a)                      ! { dg-error "cannot assign 'y" }
  end function

  real function square(x)
    real, intent(in) :: x
    square = x*x
  end function

  subroutine uses(x, volume)
    real :: x      != unit m
    real :: volume != unit m**3
    volume = integral(square, 1., x)
    x = integral(square, 1., x)          ! { dg-error "cannot assign m\*\*3" }
  end subroutine
end module
