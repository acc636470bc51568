! The classical Runge-Kutta method. The units of its variables are inferred.
module integrator
  use elements
  use forces
  implicit none
contains
  pure subroutine advance(craft, s, dt)
    type(satellite), intent(in) :: craft
    type(state), intent(inout) :: s
    real(dp), intent(in) :: dt
    real(dp), parameter :: lead(4) = [0.0_dp, 0.5_dp, 0.5_dp, 1.0_dp]  != unit 1
    real(dp) :: v(3, 0:4), a(3, 0:4), position(3)
    integer :: stage
    v = 0
    a = 0
    do stage = 1, 4
      position = s%position + lead(stage)*dt*v(:, stage - 1)
      v(:, stage) = s%velocity + lead(stage)*dt*a(:, stage - 1)
      a(:, stage) = gravity(position) + drag(craft, position, v(:, stage))
    end do
    s%position = s%position + dt*weighted(v(:, 1:))
    s%velocity = s%velocity + dt*weighted(a(:, 1:))
  end subroutine

  pure function weighted(slopes)
    real(dp), intent(in) :: slopes(3, 4)
    real(dp) :: weighted(3)
    weighted = (slopes(:, 1) + 2*slopes(:, 2) + 2*slopes(:, 3) + slopes(:, 4))/6
  end function
end module
