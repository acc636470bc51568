! N2113 5.11 to 5.13: arguments, results, explicit interfaces and procedure pointers.
module library
  implicit none
  unit :: m, s, area = m**2
  unit, abstract :: u, u2 = u**2
  abstract interface
    real unit(m) function of_time(t)
      import
      real, unit(s), intent(in) :: t
    end function
  end interface
contains
  real unit(m) function walk(t)
    real, unit(s), intent(in) :: t
    walk = m(unitless(t))
  end function
  real unit(s) function wait(t)
    real, unit(s), intent(in) :: t
    wait = t
  end function
  real unit(u) function side(a, b)
    real, intent(in) :: a*u2, b*u
    side = a/b + u(1.0)
    side = a                             ! { dg-error "u" }
  end function
  subroutine apply(f)
    procedure(of_time) :: f
  end subroutine
end module

subroutine outside(x)
  use library, only: m
  real, unit(m) :: x
end subroutine

program procedures
  use library
  implicit none
  real :: x*m, t*s, plain
  real, external, unit(m) :: elsewhere
  procedure(of_time), pointer :: typed
  procedure(real), pointer :: bare
  x = walk(t) + side(x*x, x) + elsewhere(plain)
  plain = side(plain, plain)
  x = walk(x)                            ! { dg-error "s" }
  t = walk(t)                            ! { dg-error "m" }
  x = side(x*t, x)                       ! { dg-error "" }
  t = elsewhere(plain)                   ! { dg-error "m" }
  call outside(x)                        ! { dg-error "interface" }
  call apply(walk)
  call apply(wait)                       ! { dg-error "" }
  typed => walk
  typed => wait                          ! { dg-error "" }
  bare => walk                           ! { dg-error "" }
end program
