! I7, I8: one accepted and one rejected use of each pattern of intrinsic.
subroutine intrinsics(x, xs, grid, t, ts, area, ratio, angle, heading, z, n)
  implicit none
  != unit m :: x, xs, grid, z
  != unit s :: t, ts
  != unit m**2 :: area
  != unit 1 :: ratio
  != unit rad :: angle
  != unit degree :: heading
  real :: x, xs(3), grid(3, 3), t, ts(3), area, ratio, angle, heading
  complex :: z
  integer :: n(1)
  x = abs(z) + real(z) + aimag(z) + sum(xs, mask=ts > t) + norm2(xs) + nint(x) + floor(x)
  x = amax1(x, 1., xs(1)) + mod(x, xs(2)) + dim(x, 1.) + hypot(x, x) + merge(x, 0., t > 0)
  x = dsqrt(dble(area)) + sign(x, t) + maxval(grid) + spacing(x) + nearest(x, t)
  xs = cshift(xs, 1) + eoshift(xs, 1, x) + pack(xs, ts > 0) + sum(grid, dim=1)
  grid = reshape(xs, [3, 3], pad=xs) + transpose(grid) + spread(xs, 1, 3)
  z = cmplx(x, x) + conjg(z)
  area = dot_product(xs, xs) + dprod(x, x) + sum(matmul(grid, xs))
  ratio = exp(ratio) + log(x/xs(1)) + product(xs/x) + atan2(x, xs(1)) + atan(t, ts(1))
  x = size(ts) + count(ts > 0) + epsilon(t) + huge(t) + transfer(t, x) + x*size(ts)  ! { dg-note "went unchecked here: TRANSFER" }
  n = maxloc(xs) + findloc(ts, t)
  x = x*angle + x*sin(angle) + x*sind(heading)
  heading = asind(ratio)
  call cpu_time(t)
  call random_number(x)
  x = size(xs)*t                         ! { dg-error "cannot assign s" }
  t = sum(xs)                            ! { dg-error "cannot assign m" }
  t = int(x)                             ! { dg-error "cannot assign m" }
  t = sign(x, t)                         ! { dg-error "cannot assign m" }
  x = sqrt(x)                            ! { dg-error "m\*\*\(1/2\)" }
  x = min(1., x, t)                      ! { dg-error "m and s to 'min'" }
  x = modulo(x, t)                       ! { dg-error "'modulo'" }
  x = merge(x, t, x > 0)                 ! { dg-error "'merge'" }
  z = cmplx(x, t)                        ! { dg-error "'cmplx'" }
  xs = eoshift(xs, 1, t)                 ! { dg-error "'eoshift'" }
  x = dot_product(xs, ts)                ! { dg-error "cannot assign m s" }
  ratio = atan2(x, t)                    ! { dg-error "'atan2'" }
  ratio = product(xs)                    ! { dg-error "'product'" }
  ratio = alog(x)                        ! { dg-error "needs 1" }
  x = exp(ratio)                         ! { dg-error "cannot assign 1" }
  n = findloc(ts, x)                     ! { dg-error "'findloc'" }
  ratio = cos(heading)                   ! { dg-error "pi/180" }
  ratio = sind(angle)                    ! { dg-error "needs degree" }
  heading = asin(ratio)                  ! { dg-error "180/pi" }
  call cpu_time(x)                       ! { dg-error "needs s" }
end subroutine
