! A mound of water collapses, sheds gravity waves, and leaves a vortex in geostrophic balance.
program basin
  use diagnostics
  implicit none
  real(dp), parameter :: mound = 1, width = 150.0e3_dp  != unit m
  real(dp), parameter :: interval = 6                   != unit hour
  type(flow) :: state
  real(dp) :: time                                      != unit s
  real(dp) :: dt, distance, first_mass
  integer :: i, j, report

  do j = 1, n
    do i = 1, n
      distance = spacing*hypot(i - n/2.0_dp, j - n/2.0_dp)
      state%thickness(i, j) = depth + mound*exp(-(distance/width)**2)
    end do
  end do
  state%u = 0
  state%v = 0
  first_mass = total_mass(state)

  print '(a)', 'hours  energy/TJ  speed/(m/s)'
  time = 0
  do report = 0, 4
    do while (time < 3600*interval*report)
      dt = stable_step(state)
      call state%step(dt)
      time = time + dt
    end do
    print '(i5, f11.0, f13.2)', nint(time/3600), total_energy(state), maxval(abs(state%u))
  end do
  print '(a, l2)', 'mass is conserved:', abs(total_mass(state)/first_mass - 1) < 1.0e-12_dp
end program
