! Type-bound procedures and procedure pointers, with the passed object anywhere.
module bodies
  implicit none
  abstract interface
    real function law(t)
      != unit m :: law
      real, intent(in) :: t  != unit s
    end function
  end interface
  type :: body
    real :: speed  != unit m/s
    procedure(law), pointer, nopass :: path => null()
    procedure(travel), pointer :: own => null()
  contains
    procedure :: travel, times
    procedure, pass(self) :: move
    procedure, nopass :: half
    generic :: go => travel, half
    generic :: operator(*) => times
  end type
  type, extends(body) :: rocket
    real :: burn  != unit s
  end type
  type :: box(k)
    integer, kind :: k
    real(k) :: side  != unit m
  end type
contains
  real function travel(self, t)
    class(body), intent(in) :: self
    real, intent(in) :: t  != unit s
    travel = self%speed*t
  end function
  real function times(self, factor)
    class(body), intent(in) :: self
    real, intent(in) :: factor
    times = self%speed*factor
  end function
  subroutine move(x, self, t)
    real, intent(inout) :: x  != unit m
    class(body), intent(in) :: self
    real, intent(in) :: t
    x = x + self%travel(t)
  end subroutine
  real function half(n)
    integer, intent(in) :: n
    half = n/2.
  end function
  real function same(t)
    != unit s :: t, same
    real, intent(in) :: t
    same = t
  end function
end module

subroutine uses_bodies(b, fleet)
  use bodies
  implicit none
  class(body) :: b
  type(rocket) :: fleet(2)
  type(box(8)) :: crate
  procedure(law), pointer :: p
  real :: x     != unit m
  real :: t     != unit s
  integer :: n  != unit s

  x = b%travel(t) + fleet(1)%travel(t=t) + fleet(2)%body%go(t) + b*t + fleet(1)*t
  x = b%travel(x)                        ! { dg-error "" }
  t = b%go(n)
  t = b%go(t)                            ! { dg-error "" }
  t = b*t                                ! { dg-error "" }
  t = fleet(1)*t                         ! { dg-error "" }
  call b%move(x, t)
  call fleet(1)%move(t=t, x=x)
  call b%move(t, t)                      ! { dg-error "" }
  x = b%path(t) + b%own(t) + p(t)
  x = b%path(x)                          ! { dg-error "" }
  x = b%own(x)                           ! { dg-error "" }
  t = p(t)                               ! { dg-error "" }
  p => same                              ! { dg-error "" }
  b%path => p
  fleet(1) = rocket(speed=x/t, burn=t)
  fleet(2) = rocket(x/t, null(), null(), x)  ! { dg-error "" }
  x = crate%side
  t = crate%side                         ! { dg-error "" }
end subroutine
