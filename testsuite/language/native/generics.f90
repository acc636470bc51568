! N2113 5.14, N8: names, operators, assignment and bindings, in one file.
! { dg-do run }
! { dg-options "-Wall -Wextra -Wno-unused-dummy-argument" }
module kinds
  implicit none
  private
  unit, public :: m, s, kg
  public :: which, operator(.tag.), operator(*), operator(==), assignment(=), outside
  type, public :: box
    integer :: last = 0
  contains
    procedure, private :: put_m, put_s, add_m, add_s
    procedure, private, pass(this) :: from_m, from_s
    generic :: put => put_m, put_s
    generic :: operator(+) => add_m
    generic :: operator(+) => add_s
    generic :: operator(-) => from_m, from_s
  end type
  interface which
    module procedure of_any, of_m, of_s
    module procedure of_plain, of_double
  end interface which
  interface operator(.tag.)
    procedure :: of_m, of_s
  end interface
  interface operator(*)
    module procedure times_m, times_s
  end interface
  interface operator(.eq.)
    module procedure times_m, times_s
  end interface
  interface assignment(=)
    module procedure set_m, set_s
  end interface
  interface outside
    integer function outside_m(x)
      import
      real, unit(m) :: x
    end function
    integer function outside_s(x)
      import :: s
      real, unit(s) :: x
    end function
  end interface outside
contains
  integer function of_m(length)
    real, unit(m), intent(in) :: length
    of_m = 1
  end function
  integer function of_s(time)
    real, unit(s), intent(in) :: time
    of_s = 2
  end function
  elemental integer function of_any(x)
    unit, abstract :: u
    real, unit(u), intent(in) :: x
    of_any = 3
  end function
  integer function of_plain(x)
    real, intent(in) :: x
    of_plain = 3 + which(m(x))
  end function
  integer function of_double(x)
    real(8), unit(m), intent(in) :: x
    of_double = 5
  end function
  integer function times_m(b, x)
    type(box), intent(in) :: b
    real, unit(m), intent(in) :: x
    times_m = 1
  end function
  integer function times_s(b, x)
    type(box), intent(in) :: b
    real, unit(s), intent(in) :: x
    times_s = 2
  end function
  subroutine set_m(b, x)
    type(box), intent(out) :: b
    real, unit(m), intent(in) :: x
    b%last = 1
  end subroutine
  subroutine set_s(b, x)
    type(box), intent(out) :: b
    real, unit(s), intent(in) :: x
    b%last = 2
  end subroutine
  subroutine put_m(this, x)
    class(box) :: this
    real, unit(m) :: x
    this%last = 11
  end subroutine
  subroutine put_s(this, x)
    class(box) :: this
    real, unit(s) :: x
    this%last = 12
  end subroutine
  type(box) function add_m(this, x)
    class(box), intent(in) :: this
    real, unit(m), intent(in) :: x
    add_m%last = 10*this%last + 1
  end function
  type(box) function add_s(this, x)
    class(box), intent(in) :: this
    real, unit(s), intent(in) :: x
    add_s%last = 10*this%last + 2
  end function
  integer function from_m(x, this)
    class(box), intent(in) :: this
    real, unit(m), intent(in) :: x
    from_m = 1
  end function
  integer function from_s(x, this)
    class(box), intent(in) :: this
    real, unit(s), intent(in) :: x
    from_s = 2
  end function
end module

integer function outside_m(x)
  use kinds, only: m
  real, unit(m) :: x
  outside_m = 1
end function

integer function outside_s(x)
  use kinds, only: s
  real, unit(s) :: x
  outside_s = 2
end function

program generics
  use kinds, pick => which
  implicit none
  real, unit(m) :: x = 1
  real, unit(s) :: t = 1
  type(box) :: b
  if (any([pick(x), pick(t), pick(x/t), pick(x/x), pick(m(1d0)), pick(0.0)] /= [1, 2, 3, 4, 5, 4])) stop 1
  if (pick(time=t) /= 2 .or. pick(length=x) /= 1 .or. pick(x=t) /= 3) stop 2
  if (any(pick([t, t]) /= 3)) stop 3
  if (.tag. x /= 1 .or. 2*.tag. t /= 4 .or. .tag. (x*t/x) /= 2) stop 4
  if (b*x + b*t*10 /= 21 .or. (b == t) /= 2 .or. (b .eq. x) /= 1) stop 5
  b = x
  if (b%last /= 1) stop 6
  if (b%last == 1) b = s(2.0)*2
  if (b%last /= 2) stop 7
  b = b + t + x + s(1.0)*3
  if (b%last /= 2212 .or. x - b /= 1 .or. t - b /= 2) stop 8
  call b%put(t)
  if (b%last /= 12) stop 9
  call b%put(x)
  if (b%last /= 11) stop 10
  if (outside(x) /= 1 .or. outside(t) /= 2) stop 11
end program
