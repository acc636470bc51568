! L2: the strict rules allow these calls, and a copy that is written to gets a warning.
module steps
  use gfunits_si, only: meter, second, newton, joule
  implicit none
  interface
    subroutine sswap(n, x, incx, y, incy)
      integer :: n, incx, incy
      real :: x(*), y(*)
    end subroutine
  end interface
contains
  subroutine step(x, v, dt, force, work)
    real, unit(meter) :: x(3)
    real, unit(meter/second) :: v(3)
    real, unit(second) :: dt
    real, unit(newton) :: force(3)
    real, unit(joule) :: work
    real, external :: sdot
    call saxpy(3, dt, v, 1, x, 1)
    call saxpy(3, dt, x, 1, v, 1) ! { dg-warning "argument 'y'" }
    call sswap(3, x, 1, x, 1)
    call sswap(3, x, 1, v, 1) ! { dg-warning "argument 'y'" }
    work = sdot(3, force, 1, x, 1)
    work = joule(sdot(3, unitless(force), 1, unitless(x), 1))
    call unknown(x) ! { dg-error "explicit interface" }

    call saxpy(3, unitless(dt), unitless(v), 1, unitless(x), 1) ! { dg-warning "'x' keeps its old value" }
    call doubles(unitless(dt))    ! { dg-warning "'dt' keeps its old value" }
    call relays(unitless(x(1)))   ! { dg-warning "'x' keeps its old value" }
    call looks(unitless(dt), unitless(dt))
  end subroutine
  subroutine doubles(a)
    real :: a
    a = 2*a
  end subroutine
  subroutine relays(a)
    real :: a
    call doubles(a)
  end subroutine
  subroutine looks(a, b)
    real :: a
    real, value :: b
    b = a
  end subroutine
end module
