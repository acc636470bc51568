! N8: generics that share a name with a type or a specific, optional and elemental specifics,
! deferred bindings, and generics of inner scopes.
! { dg-do run }
module forms
  implicit none
  unit :: m, s, km = m/1000
  unit, abstract :: u, u2 = u**2
  integer :: shown = 0
  type t
    real, unit(m) :: x
  end type
  interface t
    module procedure t_km, t_s
  end interface
  interface show
    module procedure show, show_s
  end interface
  interface pair
    module procedure pair_c, pair_a
  end interface
  interface opt
    module procedure opt_m, opt_s
  end interface
  interface get
    module procedure get_m, get_s
  end interface
  interface twice
    module procedure twice_m, twice_s
  end interface
  type, abstract :: ab
  contains
    procedure(im), deferred :: pm
    procedure(is), deferred :: ps
    generic :: p => pm, ps
    generic :: operator(.dot.) => pm, ps
  end type
  abstract interface
    integer function im(a, x)
      import
      class(ab), intent(in) :: a
      real, unit(m), intent(in) :: x
    end
    integer function is(a, x)
      import
      class(ab), intent(in) :: a
      real, unit(s), intent(in) :: x
    end
  end interface
  type, extends(ab) :: co
  contains
    procedure :: pm => cm, ps => cs
  end type
  type holder
    type(co) :: c(2)
  end type
contains
  integer function cm(a, x)
    class(co), intent(in) :: a
    real, unit(m), intent(in) :: x
    cm = 1
  end
  integer function cs(a, x)
    class(co), intent(in) :: a
    real, unit(s), intent(in) :: x
    cs = 2
  end
  type(t) function t_km(x)
    real, unit(km) :: x
    t_km%x = m(x)
  end
  type(t) function t_s(x)
    real, unit(s) :: x
    t_s%x = m(-1.)
  end
  subroutine show(x)
    real, unit(m) :: x
    shown = 1
  end
  subroutine show_s(x)
    real, unit(s) :: x
    shown = 2
  end
  integer function pair_c(a, b)
    unit :: m2 = m**2
    real :: a*m, b*m2
    pair_c = 1
  end
  integer function pair_a(a, b)
    real :: a*u, b*u2
    pair_a = 2
  end
  integer function opt_m(a, n)
    real :: a*m
    integer, optional :: n
    opt_m = 1
  end
  integer function opt_s(a)
    real :: a*s
    opt_s = 2
  end
  subroutine get_m(x)
    real, unit(m), intent(out) :: x(:)
    x = m(1.)
  end
  pure subroutine get_s(x)
    real, unit(s), intent(in) :: x(:)
  end
  elemental function twice_m(x)
    real, intent(in) :: x*m
    real :: twice_m*m
    twice_m = 2*x
  end
  elemental function twice_s(x)
    real, intent(in) :: x*s
    real(8) :: twice_s*s
    twice_s = 3*x
  end
  subroutine show_km(x)
    real, unit(km) :: x
    shown = 3
  end
  pure subroutine stays_pure()
    call get([s(1.)])
  end
end module

program generic_forms
  use forms
  implicit none
  type(t) :: a, b
  class(ab), allocatable :: o
  type(holder) :: h
  real :: xs(2)*m
  a = t(km(1.))
  b = t(s(1.))
  if (a%x /= m(1000.) .or. b%x /= m(-1.)) stop 1
  call show(s(1.))
  if (shown /= 2) stop 2
  if (any([pair(m(1.), m(1.)**2), pair(s(1.), s(1.)**2), pair(1., 1.)] /= [1, 2, 2])) stop 3
  if (any([opt(m(1.)), opt(m(1.), 2), opt(s(1.))] /= [1, 1, 2])) stop 4
  allocate (co :: o)
  if (any([o%p(m(1.)), o%p(s(1.)), o .dot. s(1.), h%c(2)%p(s(1.))] /= [1, 2, 2, 2])) stop 5
  call get(xs)
  if (any(twice(twice(xs)) /= m(4.)) .or. any(twice(s([1., 2.])) /= s([3d0, 6d0]))) stop 6
  associate (q => twice(s(1.)))
    if (q /= s(3d0)) stop 7
  end associate
  call inner()
contains
  subroutine inner()
    interface show
      module procedure show_km
    end interface
    call show(km(1.))
    if (shown /= 3) stop 8
    call show(s(1.))
    if (shown /= 2) stop 9
    call show(m(1.))
    if (shown /= 1) stop 10
  end subroutine
end program
