! A semicolon after a unit's name parts two values with every libgfortran, though from release 13.4
! on it refuses one after a bare number unless DECIMAL='comma'.
! { dg-do run }
program semicolons
  implicit none
  unit :: meter, km = meter/1000
  real, unit(meter) :: x, y, depths(3)
  character(40) :: line
  integer :: status

  line = '3 meter;4 km'
  read (line, *) x, y
  if (x /= meter(3.0) .or. y /= meter(4000.0)) stop 1
  line = '3 meter ; 5 km'
  read (line, *) x, y
  if (x /= meter(3.0) .or. y /= meter(5000.0)) stop 2
  line = '1,5 km;2,5;3,5 km'
  read (line, *, decimal='comma') depths
  if (any(depths /= meter([1500.0, 2500.0, 3500.0]))) stop 3

  ! It is read rightly or refused, never misread.
  line = '1 km;2;3 km'
  depths = meter(0.0)
  read (line, *, iostat=status) depths
  if (status < 0) stop 4
  if (status == 0 .and. any(depths /= meter([1000.0, 2000.0, 3000.0]))) stop 5
  if (status > 0 .and. depths(3) /= meter(0.0)) stop 6
end program
