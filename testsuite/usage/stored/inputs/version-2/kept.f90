! The source of the module files beside it. Those were written with the option `comments` in format
! version 2, and must never be written again.
module kept_plain
  implicit none
  != unit :: pace = s/km
  real, parameter :: pi = 3.14159265, nothing = 0
  real :: boiling  != unit degC
  real :: state(2) != unit any
  real :: depth    ! of the layer [Z ~> m]
  type :: runner
    real :: best   != unit pace
  end type
contains
  real function thousandfold(x)
    real, intent(in) :: x != unit 'a
    != unit 'a m/km :: thousandfold
    thousandfold = 1000*x
  end function

  real function cube(x)
    real, intent(in) :: x
    cube = x**3
  end function

  subroutine sample(f)
    interface
      real function f(t)
        != unit m :: f
        real, intent(in) :: t != unit s
      end function
    end interface
  end subroutine
end module

module kept_native
  implicit none
  unit :: span, beat, cubit = span/2
  real, unit(cubit), parameter :: arm = 1
  interface kind_of
    module procedure of_span, of_beat
  end interface
contains
  integer function of_span(x)
    real, unit(span), intent(in) :: x
    of_span = 1
  end function

  integer function of_beat(x)
    real, unit(beat), intent(in) :: x
    of_beat = 2
  end function
end module

module kept_composites
  implicit none
  != unit :: state = [2*m, 2*m/s]
  type :: pair
    real :: east, north != unit 'a
  end type
  type(pair) :: wind    != unit m/s
  real :: slots(3, 5)
  != unit K :: slots(1, :)
  != unit m :: slots(2, :)
contains
  real function length(p)
    type(pair), intent(in) :: p
    length = hypot(p%east, p%north)
  end function

  real function largest(y)
    real, intent(in) :: y(:)
    largest = maxval(y)
  end function
end module
