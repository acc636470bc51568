! Constructs that declare names of their own.
module shapes
  implicit none
  type :: shape
    real :: width   != unit m
  end type
  type, extends(shape) :: moving
    real :: speed   != unit m/s
  end type
end module

subroutine scopes(thing, anything, field)
  use shapes
  implicit none
  class(shape) :: thing
  class(*) :: anything
  real :: field(..)  != unit K
  real :: x          != unit m
  real :: t          != unit s

  block
    real :: x        != unit s
    real :: work(nint(t + thing%width))  ! { dg-error "" }
    x = t
    x = thing%width                      ! { dg-error "" }
  end block
  x = thing%width

  associate (x => t, t => x, v => x/t)
    t = v*x
    x = thing%width                      ! { dg-error "" }
  end associate
  associate (wrong => x + t)             ! { dg-error "" }
  end associate

  select type (it => thing)
  type is (moving)
    x = it%speed*t + it%shape%width
    x = it%speed                         ! { dg-error "" }
  class is (moving)
    t = it%width                         ! { dg-error "" }
  class default
    t = it%width                         ! { dg-error "" }
  end select
  select type (anything)
  type is (real)
    x = anything
    t = anything                         ! { dg-error "" }
  type is (integer)
    t = anything
  end select

  select rank (field)
  rank (0)
    x = field                            ! { dg-error "" }
  rank (1)
    field(1) = field(2)
    field(1) = t                         ! { dg-error "" }
  rank default
    x = t                                ! { dg-error "" }
  end select
end subroutine
