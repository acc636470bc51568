! Members keep their units under any name that gfortran gives them: it uses the declared name up to
! version 13, and a local one from 14 on.
! { dg-do run }
module tank
  unit :: meter, second
  type probe
    real, unit(meter) :: depth = 4
    real, unit(second) :: delay = 5
  end type
  real, unit(meter) :: level = 1
  real, unit(second) :: period = 2
  type(probe) :: sensor
end module

module pump
  use tank, only: second
  real, unit(second) :: level = 3
end module

subroutine one_renamed
  use tank, height => level
  character(80) :: lines(8)
  integer :: status
  namelist /state/ height, period
  lines = ''
  write (lines, nml=state)
  if (index(lines(2), ' meter') == 0 .or. index(lines(3), ' second') == 0) stop 1
  height = meter(0.0)
  read (lines, nml=state)
  if (height /= meter(1.0)) stop 2
  lines(2)(index(lines(2), 'meter'):) = ','
  read (lines, nml=state, iostat=status)
  if (status <= 0) stop 3
end subroutine

subroutine several_renamed
  use tank, height => level, interval => period, device => sensor
  use pump, only: stroke => level
  character(80) :: lines(8)
  namelist /state/ interval, device, stroke, height
  lines = ''
  write (lines, nml=state)
  if (index(lines(2), '2.00000000 second') == 0) stop 4
  if (index(lines(3), '4.00000000 meter') == 0) stop 5
  if (index(lines(4), '5.00000000 second') == 0) stop 6
  if (index(lines(5), '3.00000000 second') == 0) stop 7
  if (index(lines(6), '1.00000000 meter') == 0) stop 8
end subroutine

program renamed
  call one_renamed
  call several_renamed
end program
