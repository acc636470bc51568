module ocean
  use constants
contains
  subroutine waves(depth, speed, time, reach)
    real :: depth ! [m]
    real :: speed ! [m/s]
    real :: time  ! [s]
    real :: reach ! [m]
    real :: square
    square = g*depth
    speed = sqrt(square)
    if (speed*time > reach) reach = speed*time
  end subroutine

  subroutine drag(speed, stress, depth, time)
    real :: speed  ! [m/s]
    real :: stress ! [Pa]
    real :: depth  ! [m]
    real :: time   ! [s]
    stress = 0.0013*rho*speed**2
    call plot(speed*time)
    speed = speed - time*stress/(rho*depth)
    call weigh(stress, speed*time)
  end subroutine

  subroutine scratch(a)
    real :: a
    real :: b, c
    b = 0
    c = a*b
  end subroutine

  subroutine weigh(pressure, depth)
    real :: pressure ! [Pa]
    real :: depth    ! [m]
    real :: load
    load = rho*depth
    pressure = max(pressure, load*g)
    depth = depth*exp(pressure/(g*rho*depth))
  end subroutine
end module
