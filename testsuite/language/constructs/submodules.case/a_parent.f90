module parent
  implicit none
  real, private :: reach  != unit m
  interface
    module function fall(t) result(depth)
      real, intent(in) :: t  != unit s
      real :: depth          != unit m
    end function
    module subroutine wait_for(t)
      real, intent(inout) :: t  != unit s
    end subroutine
    module subroutine nearby(t)
      real, intent(inout) :: t  != unit s
    end subroutine
  end interface
contains
  module procedure nearby
    t = 2*t
  end procedure
end module
