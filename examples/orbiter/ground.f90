! The spacecraft's makers report each firing of the thrusters, in their own units.
program ground
  use gfunits_us, only: pound_force
  use gfunits_si, only: second
  implicit none
  real, unit(pound_force) :: thrust
  real, unit(second) :: burns(3)
  integer :: i

  thrust = pound_force(0.2)
  burns = second([62.5, 30.0, 12.5])
  do i = 1, size(burns)
    print '(F8.3U)', thrust*burns(i)
  end do
end program
