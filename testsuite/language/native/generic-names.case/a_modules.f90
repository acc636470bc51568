! N8: names do not decide which specifics a generic has. They may be private, shared or renamed.
module lengths
  implicit none
  private
  unit, public :: yard, tick, stone, amp
  public :: code, operator(.one.), operator(.two.), sin_of_yards
  interface code
    module procedure impl, anything
  end interface
  ! Both keep `anything`, and each has its own concrete specific.
  interface operator(.one.)
    module procedure anything, impl
  end interface
  interface operator(.two.)
    module procedure anything, of_ticks
  end interface
  interface sin
    module procedure of_ticks
  end interface
contains
  integer function impl(x)
    real, unit(yard), intent(in) :: x
    impl = 1
  end function
  integer function of_ticks(x)
    real, unit(tick), intent(in) :: x
    of_ticks = 2
  end function
  integer function anything(x)
    unit, abstract :: u
    real, unit(u), intent(in) :: x
    anything = 0
  end function
  integer function sin_of_yards(x)
    real, unit(yard), intent(in) :: x
    sin_of_yards = 7
  end function
end module

module weights
  use lengths, only: stone, amp
  implicit none
  private
  public :: tag
  interface tag
    module procedure of_amps, impl
  end interface
contains
  integer function impl(x)
    real, unit(stone), intent(in) :: x
    impl = 3
  end function
  integer function of_amps(x)
    real, unit(amp), intent(in) :: x
    of_amps = 4
  end function
end module
