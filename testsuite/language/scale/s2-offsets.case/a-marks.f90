module marks
  real :: melt = 273.15   != unit K
  real :: tuned = 273.15  != unit K
  real :: moved = 273.15  != unit K
contains
  subroutine tune(t)
    real :: t != unit K
    tuned = t
  end subroutine
end module
