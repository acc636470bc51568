! The source of the module files beside it. The first release wrote those, and they must never be
! written again. Each specific gives its own number.
module kept_generics
  implicit none
  private
  unit, public :: meter, second, gram, turn
  public :: tell, weigh, rate, operator(.tell.), operator(+), sin, mark, twice
  type :: mark
    real :: number
  end type
  interface tell
    module procedure of_length, of_time
  end interface
  interface weigh
    module procedure of_length, of_mass
  end interface
  interface rate
    module procedure of_anything, of_time
  end interface
  interface operator(.tell.)
    module procedure of_length, of_time
  end interface
  interface operator(+)
    module procedure plus_length, plus_time
  end interface
  interface sin
    module procedure of_turns
  end interface
  interface mark
    module procedure mark_of_time
  end interface
  interface twice
    module procedure twice_length
  end interface
contains
  integer function of_anything(x)
    unit, abstract :: u
    real, unit(u), intent(in) :: x
    of_anything = 0
  end function
  integer function of_length(x)
    real, unit(meter), intent(in) :: x
    of_length = 1
  end function
  integer function of_time(x)
    real, unit(second), intent(in) :: x
    of_time = 2
  end function
  integer function of_mass(x)
    real, unit(gram), intent(in) :: x
    of_mass = 3
  end function
  integer function plus_length(flag, x)
    logical, intent(in) :: flag
    real, unit(meter), intent(in) :: x
    plus_length = 4
  end function
  integer function plus_time(flag, x)
    logical, intent(in) :: flag
    real, unit(second), intent(in) :: x
    plus_time = 5
  end function
  real function of_turns(x)
    real, unit(turn), intent(in) :: x
    of_turns = 6
  end function
  type(mark) function mark_of_time(x)
    real, unit(second), intent(in) :: x
    mark_of_time%number = 7
  end function
  integer function twice_length(x)
    real, unit(meter), intent(in) :: x
    twice_length = 8
  end function
end module

module kept_extension
  use kept_generics
  interface twice
    module procedure twice_time
  end interface
contains
  integer function twice_time(x)
    real, unit(second), intent(in) :: x
    twice_time = 9
  end function
end module
