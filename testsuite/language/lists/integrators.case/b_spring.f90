module spring
  implicit none
  != unit :: state = [m, m/s]
  real, parameter :: stiffness = 4      != unit 1/s**2
  real, parameter :: start(2) = [1., 0.] != unit state
  type :: system
    real, allocatable :: y(:) != unit 'y
  end type
contains
  subroutine swing(t, y, dydt)
    real, intent(in) :: t        != unit s
    real, intent(in) :: y(:)     != unit state
    real, intent(out) :: dydt(:) != unit state/s
    dydt = [y(2), -stiffness*y(1)]
  end subroutine
  subroutine stuck(t, y, dydt)
    real, intent(in) :: t        != unit s
    real, intent(in) :: y(:)     != unit state
    real, intent(out) :: dydt(:) != unit [2*m/s]
    dydt = y(2)
  end subroutine
end module
