! D8: an array constructor may mix units wherever it meets an `any`.
subroutine filter(x, v, a, dt, weights, pair)
  implicit none
  real :: x, pair(2) != unit m
  real :: v          != unit m/s
  real :: a          != unit m/s**2
  real :: dt         != unit s
  real :: weights(2) != unit 1
  real :: step(2, 2), state(2) != unit any
  step = transpose(reshape([x*x, x*v, v*x, v*v], [2, 2]))
  state = matmul(step, [x, v])
  pair = matmul([x, v], step)
  state = matmul(reshape([1.0, 0.0, dt, 1.0], [2, 2]), [x, v])
  x = dot_product(state, [x, v]) + sum(state*[x, v])
  state = state + dt*[v, a]
  state = -2*([x, v])
  if (all(abs(state - [x, v]) < state)) state = max(state, [x, v])
  call advance(2*[x, v])
  associate (same => state)
    x = norm2(same - [x, v])
  end associate
  pair = 2*[x, v]                       ! { dg-error "in one array" }
  state(1) = sum([x, v])                ! { dg-error "in one array" }
  state(1) = dot_product(weights, [x, v]) ! { dg-error "in one array" }
  state = matmul(step, [x + v, v])      ! { dg-error "cannot add" }
  state = [x, x] + [v, v]               ! { dg-error "cannot add" }
contains
  subroutine advance(y)
    real :: y(2) != unit any
  end subroutine
end subroutine
