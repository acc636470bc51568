! Differences and means between the points of the grid. Each works on a field of any unit.
! `towards` is 1 for the point half a cell ahead along `axis`, and -1 for the one behind.
module operators
  use grid
  implicit none
  integer, parameter :: x = 1, y = 2
contains
  pure function mean(field, axis, towards)
    real(dp), intent(in) :: field(n, n)
    integer, intent(in) :: axis, towards
    real(dp) :: mean(n, n)
    mean = (field + cshift(field, towards, axis))/2
  end function

  pure function slope(field, axis, towards)
    != unit 'a :: field
    != unit 1 :: towards
    != unit 'a/m :: slope
    real(dp), intent(in) :: field(n, n)
    integer, intent(in) :: axis, towards
    real(dp) :: slope(n, n)
    slope = towards*(cshift(field, towards, axis) - field)/spacing
  end function

  pure function laplacian(field)
    real(dp), intent(in) :: field(n, n)
    real(dp) :: laplacian(n, n)
    laplacian = slope(slope(field, x, 1), x, -1) + slope(slope(field, y, 1), y, -1)
  end function
end module
