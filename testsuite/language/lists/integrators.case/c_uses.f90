! V4: a general procedure takes a list if it keeps the elements apart.
subroutine run(t, dt, x, v, other)
  use solvers
  use spring
  implicit none
  real :: t, dt    != unit s
  real :: x        != unit m
  real :: v        != unit m/s
  real :: other(2) != unit [K, Pa]
  type(system) :: s != unit state
  real :: y(2), atol(2), error, direction(2)
  y = start
  call rk4(swing, t, y, dt)
  call rk4(swing, t, s%y, 0.1)
  call heun(swing, 2, t, y, dt, [1e-3*x, 1e-3*v], error)
  call heun(swing, 2, t, y, dt, atol, error)
  call tableau(swing, t, y, dt)
  call tableau(stuck, t, y, dt)               ! { dg-error "cannot use 'stuck'" }
  y = halved(y)
  x = size_of(y(1:1)) + atol(1) + s%y(1)
  error = size_of(y/atol)
  x = s%y(2)                                  ! { dg-error "cannot assign m/s" }
  x = atol(2)                                 ! { dg-error "cannot assign m/s" }
  call rk4(swing, t, other, dt)               ! { dg-error "cannot use 'swing'" }
  call rk4(stuck, t, y, dt)                   ! { dg-error "cannot use 'stuck'.*element 2" }
  call rk4(swing, t, y, x)                    ! { dg-error "cannot pass m" }
  call heun(swing, 2, t, y, dt, [x, x], error) ! { dg-error "element 2" }
  print *, size_of(y)                         ! { dg-error "'size_of', which needs equal units" }
  if (is_small(y, x)) return                  ! { dg-error "cannot pass m" }
  call normalise(y, direction)                ! { dg-error "'normalise'" }
  call swap_ends(y)                           ! { dg-error "'swap_ends'" }
  call smooth(y)                              ! { dg-error "'smooth'" }
end subroutine
