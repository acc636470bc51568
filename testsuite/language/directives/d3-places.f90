! D3: where a directive may stand, and what it then applies to.
! { dg-options "-fplugin-arg-units-show" }
module places
  != unit kg :: early
  implicit none
  real :: early, late             ! { dg-note "'early' has unit kg" }
  != unit kg :: late
  real :: mass                    ! { dg-note "'mass' has unit kg" }
  type :: sample
    != unit g :: mass
    real :: mass                  ! { dg-note "mass' has unit g" }
    real :: age != unit yr        ! { dg-note "age' has unit yr" }
  end type
  != unit kg :: mass
  != unit A

  real :: first, &                ! { dg-note "'first' has unit A" }
          second(2) = [1., 2.]    ! { dg-note "'second' has unit A" }
  real :: width, & != unit m      ! { dg-note "'width' has unit m" }
          != unit s
          delay, &                ! { dg-note "'delay' has unit s" }
          other                   ! { dg-bogus "has unit" }
  real :: left; real :: right != unit cd  ! { dg-note "'left' has unit cd" }
  interface
    != unit Pa :: outside
    real function outside(z)      ! { dg-note "'outside' has unit Pa" }
      real :: z != unit km        ! { dg-note "'z' has unit km" }
    end function
    ! Here the module goes on.
    != unit K :: warmth
  end interface
  real :: warmth                  ! { dg-note "'warmth' has unit K" }
contains
  != unit J :: work
  real function work()            ! { dg-note "'work' has unit J" }
    work = 0
  end function

  != unit W :: power
  function power() result(rate)
    real :: rate                  ! { dg-note "'rate' has unit W" }
    rate = 0
  end function

  != unit N
  real function force(x)          ! { dg-note "'force' has unit N" }
    real :: x                     ! { dg-bogus "has unit N" }
    force = 0
  end function

  real function charge(x) != unit C  ! { dg-note "'charge' has unit C" }
    real :: x                     ! { dg-bogus "has unit C" }
    charge = 0
    block
      != unit V :: x
      real :: x                   ! { dg-note "'x' has unit V" }
      x = 0
    end block
  end function
end module
