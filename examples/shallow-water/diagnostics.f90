! Integrals over the basin.
module diagnostics
  use dynamics
  implicit none
contains
  != unit kg :: total_mass
  pure real(dp) function total_mass(state)
    type(flow), intent(in) :: state
    total_mass = density*sum(state%thickness)*spacing**2
  end function

  ! Kinetic, and potential beyond that of a flat surface.
  != unit TJ :: total_energy
  pure real(dp) function total_energy(state)
    type(flow), intent(in) :: state
    real(dp) :: per_area(n, n)
    per_area = density*(state%thickness*state%kinetic_energy() + g*(state%thickness - depth)**2/2)
    total_energy = sum(per_area)*spacing**2/1.0e12_dp
  end function
end module
