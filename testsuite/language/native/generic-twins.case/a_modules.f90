! N8: two specifics that units cannot tell apart are an error, wherever they come from.
module loads
  unit :: stone, tick, load = 1*stone
  type :: scale
  contains
    procedure :: by_stones, by_ticks
    generic :: put => by_stones, by_ticks
  end type
contains
  subroutine one(x)
    real, unit(stone) :: x
  end subroutine
  subroutine two(x)
    real, unit(load) :: x
  end subroutine
  subroutine by_stones(self, x)
    class(scale) :: self
    real, unit(stone) :: x
  end subroutine
  subroutine by_ticks(self, x)
    class(scale) :: self
    real, unit(tick) :: x
  end subroutine
end module

module left
  use loads
  private :: impl
  interface weigh
    module procedure one, impl
  end interface
contains
  subroutine impl(x)
    real, unit(tick) :: x
  end subroutine
end module

module right
  use loads
  private :: impl
  interface weigh
    module procedure impl
  end interface
contains
  subroutine impl(x)
    real, unit(tick) :: x
  end subroutine
end module

module relay
  use right, balance => weigh
end module
