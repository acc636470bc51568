! D3: directives that stand in the wrong place, or contradict each other.
!= unit m :: shared        ! { dg-error "specification part" }
module home
  implicit none
  real :: shared, twice, same, warm
  != unit m :: twice
  != unit km :: twice      ! { dg-error "km.* m" }
  != unit N :: same
  != unit kg m/s**2 :: same
  != unit K :: warm
  != unit degC :: warm     ! { dg-error "degC.* K" }
  type :: base
    real :: inherited
  end type
  type, extends(base) :: child
    != unit m :: inherited ! { dg-error "declared elsewhere" }
    real :: own
  end type
  != unit m :: own         ! { dg-error "'own' is not declared" }
  != unit m                ! { dg-error "no declaration follows" }
contains
  != unit m :: x           ! { dg-error "specification part" }
  real function f(x)
    != unit m :: shared    ! { dg-error "declared elsewhere" }
    real :: x, y
    y = x != unit m        ! { dg-error "nothing is declared" }
    != unit m :: y         ! { dg-error "specification part" }
    f = y
  end function
end module

subroutine user
  use home
  != unit m :: shared      ! { dg-error "declared elsewhere" }
end subroutine
