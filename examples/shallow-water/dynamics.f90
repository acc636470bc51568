! The shallow-water equations in vector-invariant form, stepped forward and backward.
module dynamics
  use operators
  implicit none
  type :: flow
    != unit speed :: u, v
    real(dp) :: u(n, n), v(n, n)
    real(dp) :: thickness(n, n)
  contains
    procedure :: step, kinetic_energy
  end type
  real(dp), parameter :: viscosity = 500  != unit m**2/s
contains
  ! Per unit mass, at the centres of the cells.
  pure function kinetic_energy(self)
    class(flow), intent(in) :: self
    real(dp) :: kinetic_energy(n, n)
    kinetic_energy = (mean(self%u**2, x, -1) + mean(self%v**2, y, -1))/2
  end function

  pure subroutine step(self, dt)
    class(flow), intent(inout) :: self
    real(dp), intent(in) :: dt
    real(dp), dimension(n, n) :: divergence, vorticity, head, force
    associate (u => self%u, v => self%v, h => self%thickness)
      divergence = slope(u*mean(h, x, 1), x, -1) + slope(v*mean(h, y, 1), y, -1)
      h = h - dt*divergence
      vorticity = coriolis + slope(v, x, 1) - slope(u, y, 1)
      head = g*h + self%kinetic_energy()
      force = mean(vorticity*mean(v, x, 1), y, -1) - slope(head, x, 1)
      u = u + dt*(force + viscosity*laplacian(u))
      force = -mean(vorticity*mean(u, y, 1), x, -1) - slope(head, y, 1)
      v = v + dt*(force + viscosity*laplacian(v))
    end associate
  end subroutine

  ! A gravity wave crosses a third of a cell in this time.
  pure real(dp) function stable_step(state)
    type(flow), intent(in) :: state
    stable_step = spacing/(3*sqrt(g*maxval(state%thickness)))
  end function
end module
