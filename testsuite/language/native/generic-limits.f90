! What standard Fortran cannot express is refused, never compiled to something else.
module common
  unit :: m, s
  type :: box
    integer :: i
  end type
  interface assignment(=)
    module procedure set_m, set_s
  end interface
contains
  elemental subroutine set_m(b, x)
    type(box), intent(out) :: b
    real, unit(m), intent(in) :: x
    b%i = 1
  end subroutine
  elemental subroutine set_s(b, x)
    type(box), intent(out) :: b
    real, unit(s), intent(in) :: x
    b%i = 2
  end subroutine
end module

module lengths
  use common
  interface operator(*)
    module procedure times_m, double_times_m
  end interface
contains
  integer function double_times_m(b, x)
    type(box), intent(in) :: b
    real(8), unit(m), intent(in) :: x
    double_times_m = 1
  end function
  integer function times_m(b, x)
    type(box), intent(in) :: b
    real, unit(m), intent(in) :: x
    times_m = 1
  end function
end module

module times
  use common
  interface operator(*)
    module procedure times_s, double_times_s
  end interface
contains
  integer function double_times_s(b, x)
    type(box), intent(in) :: b
    real(8), unit(s), intent(in) :: x
    double_times_s = 2
  end function
  integer function times_s(b, x)
    type(box), intent(in) :: b
    real, unit(s), intent(in) :: x
    times_s = 2
  end function
end module

subroutine limits(b, mask)
  use lengths
  use times                              ! { dg-error "come from separate modules" }
  type(box) :: b(2)
  logical :: mask(2)
  real, unit(m), parameter :: one = 1
  unit :: mm = 1000*m, cm = 100*m
  real :: a*mm, c*cm
  data a, c /2*one/                      ! { dg-error "in a list of data" }
  where (mask) b = s(1.0)                ! { dg-error "units choose 'set_s'" }
end subroutine
