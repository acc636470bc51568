module melt
  real, parameter :: one = 1.0, puny = 1.0e-11
contains
  subroutine thin(depth, rate, dt, mass, weight)
    real :: depth  ! ice thickness (m)
    real :: rate   ! melt rate [m s-1]
    real :: dt     ! time step (s)
    real :: mass   ! [kg]
    real :: weight ! [N]
    real :: loss, work
    if (depth < puny .or. dt < puny) return
    loss = rate*dt
    depth = max(depth - loss, one)
    dt = one
    work = depth
    depth = work
    work = dt
    weight = mass*9.81
  end subroutine
end module
