module extended
  use lengths
  use weights, only: code => tag
  implicit none
  private :: impl
  interface code
    module procedure impl
  end interface
  interface pair
    module procedure any_pair, swapped_pair
  end interface
  type :: gauge
  contains
    procedure :: read_any
    procedure, pass(self) :: read_ticks
    generic :: read => read_any, read_ticks
  end type
contains
  integer function impl(x)
    real, unit(tick), intent(in) :: x
    impl = 5
  end function
  integer function any_pair(a, b)
    unit, abstract :: u, v
    real, intent(in) :: a*u, b*v
    any_pair = 0
  end function
  integer function swapped_pair(b, a)
    real, intent(in) :: a*yard, b*tick
    swapped_pair = 1
  end function
  integer function read_any(self, x)
    unit, abstract :: u
    class(gauge), intent(in) :: self
    real, unit(u), intent(in) :: x
    read_any = 0
  end function
  integer function read_ticks(x, self)
    class(gauge), intent(in) :: self
    real, unit(tick), intent(in) :: x
    read_ticks = 1
  end function
  ! The generic of this scope adds to the one that its host has just made.
  integer function inside()
    use weights, only: code => tag
    inside = 1000*code(yard(1.0)) + 100*code(tick(1.0)) + 10*code(amp(1.0)) + code(1.0)
  end function
end module
