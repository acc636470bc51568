! I6: inferred signatures, in any order of definition, through recursion and external procedures.
module kinematics
  implicit none
  interface rate
    module procedure real_rate, double_rate
  end interface
  interface operator(.per.)
    module procedure real_rate
  end interface
  real :: kept
contains
  subroutine uses(x, t, v, area)
    real :: x    != unit m
    real :: t    != unit s
    real :: v    != unit m/s
    real :: area != unit m**2
    real :: twice, y
    twice(y) = y + y
    v = rate(x, t)
    v = rate(dble(x), dble(t))
    v = rate(time=t, change=x)
    v = rate(t, x)                       ! { dg-error "cannot assign s/m" }
    v = x .per. t
    v = x .per. v                        ! { dg-error "cannot assign s" }
    x = twice(x)
    t = twice(t)
    t = twice(x)                         ! { dg-error "cannot assign m" }
    x = even(x, 4)
    t = odd(t, 3)
    t = odd(x, 3)                        ! { dg-error "cannot assign m" }
    call keep(x)
    call keep(t)                         ! { dg-error "argument 'value' of 'keep', which is m" }
    call swap(x, t)                      ! { dg-error "cannot pass s" }
    call square(x, area)
    call square(t, area)                 ! { dg-error "which is s\*\*2" }
    call unknown(x, t)
  end subroutine

  real function real_rate(change, time)
    real, intent(in) :: change, time
    real_rate = change/time
  end function

  real(8) function double_rate(change, time)
    real(8), intent(in) :: change, time
    double_rate = change/time
  end function

  recursive real function even(x, n) result(y)
    real :: x
    integer :: n
    y = x
    if (n > 0) y = odd(x, n - 1)
  end function

  recursive real function odd(x, n) result(y)
    real :: x
    integer :: n
    y = -even(x, n - 1)
  end function

  subroutine keep(value)
    real :: value
    kept = value
  end subroutine

  subroutine swap(a, b)
    real :: a, b
    call inner()
  contains
    subroutine inner()
      real :: held
      held = a
      a = b
      b = held
    end subroutine
  end subroutine
end module

subroutine square(side, area)
  area = side*side
end subroutine
