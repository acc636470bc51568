! C4: one comment, or none, on what serves many units. Beside each is a mistake that still shows.
! { dg-options "-fplugin-arg-units-comments" }
subroutine limits(length, span, margin, share)
  real :: length        ! [m]
  real :: span          ! [s]
  real :: margin, share ! [-]
  if (length < margin .and. span < margin) return
  if (length < share) return ! { dg-warning "cannot compare" }
end subroutine

subroutine tracers(q, ice, drops, heat, number, energy, air, z, top, n)
  integer :: ice, drops, heat, top, n, k
  real :: q(n, 9)        ! [kg/kg]
  real :: number         ! [1/kg]
  real :: energy         ! [J/kg]
  real :: air, z(n)      ! [m]
  q(1, ice) = 0
  number = q(1, drops)
  energy = q(1, heat)
  do k = 1, n
    z(k) = air
  end do
  energy = z(top) ! { dg-warning "cannot assign m to 'energy'" }
end subroutine

subroutine stepping(dt, speed)
  type :: body
    real :: x ! [m]
  end type
  type(body) :: old, new, slope, xdot
  real :: dt    ! [s]
  real :: speed ! [m/s]
  xdot%x = speed
  new%x = old%x + 0.5*dt*slope%x
  new%x = old%x*dt ! { dg-warning "cannot assign" }
end subroutine

subroutine packing(buffer, length, span)
  real :: buffer(9)
  real :: length ! [m]
  real :: span   ! [s]
  associate (part => buffer(2:3), alias => length)
    part = length
    part = span
    alias = span ! { dg-warning "cannot assign" }
  end associate
end subroutine
