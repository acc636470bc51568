module column
  implicit none
  real, parameter :: half = 0.5
  real, parameter :: g = 9.81  ! gravity [m/s2]
  type :: layer
    real :: density            ! [kg/m3]
  end type
contains
  subroutine weigh(water, dz, speed, p, unsaid)
    type(layer) :: water
    real :: dz(3)   ! thickness [m]
    real :: speed   ! [m/s]
    real :: p       ! pressure [Pa]
    real :: unsaid
    p = water%density*g* &
        dz(1); speed = sqrt(g*dz(2))
    if (p > 0) p = p + half*water%density*speed**2
    p = unsaid*dz(3)
    p = g*dz(1)
#ifdef NEVER
    p = water%density*g*dz(2)
#endif
  end subroutine
end module
