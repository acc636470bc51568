module listed
  use loads
  interface weigh  ! { dg-error "specifics 'one' and 'two' of 'weigh' are ambiguous" }
    module procedure one, two
  end interface
end module

module extended
  use left
  interface weigh  ! { dg-error "specifics 'one' and 'two' of 'weigh' are ambiguous" }
    module procedure two
  end interface
end module

module merged
  use left
  use relay, weigh => balance  ! { dg-error "'impl' from 'left' and 'impl' from 'right' of" }
end module

module bound
  use loads
  type, extends(scale) :: clock
  contains
    procedure :: by_time
    generic :: put => by_time  ! { dg-error "'by_ticks' and 'by_time' of 'put' are ambiguous" }
  end type
contains
  subroutine by_time(self, x)
    class(clock) :: self
    real, unit(tick) :: x
  end subroutine
end module

module hosted
  use left
contains
  subroutine inner()
    use right  ! { dg-error "of 'weigh' are ambiguous" }
  end subroutine
end module
