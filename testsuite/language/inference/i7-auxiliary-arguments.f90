! I7: a kind, a dimension or a shift has nothing to do with the unit of the value.
subroutine auxiliary(x, xs, grid, t, z, ratio)
  implicit none
  != unit m :: x, xs, grid, z
  != unit s :: t, dp, one
  != unit 1 :: ratio
  real :: x, xs(3), grid(3, 3), t, ratio
  complex :: z
  integer, parameter :: dp = kind(1d0), one = 1
  integer :: i != unit m
  x = real(x, dp) + real(x, kind=dp) + real(z, dp) + aint(x, dp) + anint(x, dp)
  i = int(x, dp) + nint(x, dp) + floor(x, dp) + ceiling(x, dp) + ifix(x) + idint(dble(x))
  z = cmplx(x, x, dp) + cmplx(x, kind=dp) + dcmplx(x, x) + complex(x, x)
  x = sngl(dble(x)) + float(i) + amax0(i, i) + max1(x, x) + dreal(dcmplx(x)) + dimag(dcmplx(z))
  x = dabs(dble(x)) + cabs(z) + iabs(i) + amod(x, x) + isign(i, one) + dnint(dble(x))
  xs = sum(grid, one) + maxval(grid, one) + minval(grid, one, grid > 0) + norm2(grid, one)
  xs = cshift(xs, one, one) + eoshift(xs, one, x, one) + scale(xs, one) + set_exponent(xs, one)
  grid = spread(xs, one, 3*one) + reshape(xs, [3*one, 3*one], xs, [one, 2*one])
  xs = unpack(xs, xs > 0, x) + pack(xs, xs > 0, xs)
  ratio = datan2(dble(x), dble(x)) + atan(x, x) + sum(product(grid/x, one))
  t = real(x, dp)                        ! { dg-error "cannot assign m to 't'" }
  ratio = datan2(dble(x), dble(t))       ! { dg-error "'atan2'" }
  t = amax0(i, i)                        ! { dg-error "cannot assign m to 't'" }
  t = dimag(dcmplx(z))                   ! { dg-error "cannot assign m to 't'" }
end subroutine
