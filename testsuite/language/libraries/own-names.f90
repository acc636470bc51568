! L2: a shipped signature never applies to a procedure of the user's with that name.
module own
contains
  subroutine scopy(n, x, incx, y, incy)
    real :: x(n), y(n)
    y(1) = 0
  end subroutine
end module

subroutine sswap(n, x, incx, y, incy)
  real :: x(n), y(n)
end subroutine

subroutine uses(x, t, ccopy)
  use own
  real :: x(2) != unit m
  real :: t(2) != unit s
  external ccopy
  interface
    subroutine zcopy(n, x, incx, y, incy)
      real :: x(n) != unit m
      real :: y(n) != unit s
    end subroutine
    subroutine saxpy(n, sa, sx, incx, sy, incy)
      real :: sx(n), sy(n)
    end subroutine
  end interface
  call scopy(2, x, 1, t, 1)
  call sswap(2, x, 1, t, 1)
  call ccopy(2, x, 1, t, 1)
  call zcopy(2, x, 1, t, 1)
  call dcopy(2, x, 1, t)
  ! An interface without units defines nothing.
  call saxpy(2, 1.0, sy=t, sx=x, incx=1, incy=1) ! { dg-warning "argument 'y'" }
end subroutine
