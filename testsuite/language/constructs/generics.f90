! The specific that gfortran chose decides what a generic name, operator or assignment needs.
module generics
  implicit none
  type :: span
    real :: length  != unit m
  end type
  interface span
    module procedure span_of_steps
  end interface
  interface scaled
    module procedure scaled_real, scaled_integer
  end interface
  interface operator(.per.)
    module procedure per
  end interface
  interface operator(.twice.)
    module procedure twice
  end interface
  interface operator(*)
    module procedure stretch
  end interface
  interface operator(==)
    module procedure has_length
  end interface
  interface assignment(=)
    module procedure set_length
  end interface
  interface sqrt
    module procedure root_of_span
  end interface
contains
  type(span) function span_of_steps(steps)
    integer, intent(in) :: steps  != unit 1
    span_of_steps%length = 0
  end function
  real function scaled_real(x, by)
    real, intent(in) :: x, by
    scaled_real = x*by
  end function
  real function scaled_integer(n, by)
    integer, intent(in) :: n
    real, intent(in) :: by
    scaled_integer = n/by
  end function
  real function per(a, b)
    real, intent(in) :: a, b
    per = a/b
  end function
  real function twice(a)
    real, intent(in) :: a
    twice = 2*a
  end function
  real function stretch(s, factor)
    type(span), intent(in) :: s
    real, intent(in) :: factor
    stretch = s%length*factor
  end function
  logical function has_length(s, length)
    type(span), intent(in) :: s
    real, intent(in) :: length
    has_length = s%length == length
  end function
  subroutine set_length(s, length)
    type(span), intent(out) :: s
    real, intent(in) :: length
    s%length = length
  end subroutine
  real function root_of_span(s)
    type(span), intent(in) :: s
    root_of_span = s%length
  end function
end module

program uses_generics
  use generics
  implicit none
  real :: x     != unit m
  real :: t     != unit s
  real :: v     != unit m/s
  integer :: n  != unit m
  type(span) :: s

  x = scaled(v, t) + scaled(by=t, x=v)
  v = scaled(n, t)
  v = scaled(x, t)                       ! { dg-error "" }
  v = x + x .per. .twice. t
  v = t .per. x                          ! { dg-error "" }
  x = s*t/t + s*v*t/x - x
  x = s*t                                ! { dg-error "" }
  if (s == v*t) x = 0
  if (s == s*t/t) x = 0
  if (s == v*v) x = 0                    ! { dg-error "" }
  s = x
  s = t                                  ! { dg-error "" }
  s = span(x)
  s = span(t)                            ! { dg-error "" }
  s = span(n)                            ! { dg-error "" }
  x = sqrt(s) + sqrt(x*x)
  t = sqrt(s)                            ! { dg-error "" }
end program
