! The whole text of the commonest findings.
subroutine messages(x, x0, g, dt, r, force, mass)
  implicit none
  != unit m :: x, x0
  != unit km :: r
  != unit m/s**2 :: g
  != unit s :: dt
  != unit N :: force
  != unit kg :: mass
  real :: x, x0, g, dt, r, force, mass, v0
  v0 = g*dt
  x = x0 + v0
  x = x0 + v0/dt
  force = mass*g*dt
  x = r
  call push(mass*g*x)
contains
  subroutine push(f)
    real :: f != unit N
  end subroutine
end subroutine
