! L2: what LAPACK overwrites in another unit fits any, and so do its work arrays.
subroutine vibration(k, mass, load, u, omega2, period, modes, work)
  double precision :: k(3, 3)     != unit N/m
  double precision :: mass(3, 3)  != unit kg
  double precision :: load(3)     != unit N
  double precision :: u(3)        != unit m
  double precision :: omega2(3)   != unit 1/s**2
  double precision :: period(3)   != unit s
  double precision :: modes(3, 3) != unit 1
  double precision :: work(30), af(3, 3), r(3), c(3), rcond, ferr(1), berr(1)
  integer :: ip(3), iw(3), info
  character :: e
  call dgesv(3, 1, k, 3, ip, load, 3, info)
  call dgesv(3, 1, k, 3, ip, u, 3, info)
  call dgesvx('N', 'N', 3, 1, k, 3, af, 3, ip, e, r, c, load, 3, u, 3, rcond, ferr, berr, work, iw, info)
  call dgesvx('N', 'N', 3, 1, k, 3, af, 3, ip, e, r, c, u, 3, load, 3, rcond, ferr, berr, work, iw, info) ! { dg-warning "argument 'x'" }
  call dsygv(1, 'V', 'U', 3, k, 3, mass, 3, omega2, work, 30, info)
  call dsygv(1, 'V', 'U', 3, mass, 3, k, 3, omega2, work, 30, info) ! { dg-warning "argument 'w'" }
  call dsygv(2, 'V', 'U', 3, mass, 3, k, 3, period, work, 30, info)
  call dsyev('V', 'U', 3, modes, 3, omega2, work, 30, info)
  call dsyev('N', 'U', 3, k, 3, omega2, work, 30, info) ! { dg-warning "argument 'w'" }
end subroutine
