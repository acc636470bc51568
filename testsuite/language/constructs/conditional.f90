! A conditional expression has the unit of its values, which must agree.
! { dg-require-gfortran 16 }
module choices
  implicit none
  interface operator(.per.)
    module procedure per
  end interface
contains
  real function per(a, b)
    real, intent(in) :: a, b
    per = a/b
  end function

  real function larger(a, b)
    real, intent(in) :: a, b
    larger = (a > b ? a : b)
  end function

  subroutine choose(c, d, x, y, t, v, n, name)
    logical :: c, d
    real :: x, y, t, v
    integer :: n
    character(4) :: name
    != unit m :: x, y
    != unit s :: t
    != unit m/s :: v
    y = (c ? x : 2*y)
    y = (c ? x : 0.0)
    y = (c ? 1.5 : x)
    v = (x > y ? x .per. t : d ? y/t : larger(v, v))
    y = (.true. ? x : y)
    y = (c ? x : t)                        ! { dg-error "cannot choose between m and s" }
    y = (c ? t : t)                        ! { dg-error "cannot assign s" }
    y = (.true. ? x : t)                   ! { dg-error "cannot choose between m and s" }
    y = (c ? x : d ? y : t)                ! { dg-error "cannot choose between m and s" }
    y = (c ? (d ? x : v) : y)              ! { dg-error "cannot choose between m and m/s" }
    y = (x > t ? x : y)                    ! { dg-error "cannot compare m" }
    y = (c ? x .per. t : y)                ! { dg-error "cannot choose between m/s and m" }
    y = x + 2*(c ? t : 0.0)                ! { dg-error "cannot add" }
    y = larger(x, (c ? t : t))             ! { dg-error "larger" }
    y = larger(t, t)                       ! { dg-error "cannot assign s" }
    name = (x < t ? 'near' : 'far ')       ! { dg-error "cannot compare m" }
    if ((c ? x > v : d)) n = 1             ! { dg-error "cannot compare m" }
    print *, (c ? x : t)                   ! { dg-error "cannot choose between m and s" }
  end subroutine
end module
