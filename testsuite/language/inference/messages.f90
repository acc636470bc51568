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
  x = x0 + v0           ! { dg-error "m and m/s" }
  x = x0 + v0/dt        ! { dg-error "m/s" }
  force = mass*g*dt     ! { dg-error "kg m/s" }
  x = r                 ! { dg-error "1000" }
  call push(mass*g*x)   ! { dg-error "push" }
contains
  subroutine push(f)
    real :: f != unit N
  end subroutine
end subroutine
