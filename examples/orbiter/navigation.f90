! The navigators work in SI. They need not know what the file holds: READ converts, or refuses.
program navigation
  use gfunits_si, only: newton, second
  implicit none
  unit :: newton_second = newton*second
  real, unit(newton_second) :: impulse, total
  character(200) :: message
  integer :: status

  total = 0
  do
    read (*, *, iostat=status, iomsg=message) impulse
    if (is_iostat_end(status)) exit
    if (status /= 0) then
      print '(A)', trim(message)
      stop 1
    end if
    print '("firing", F8.2U)', impulse
    total = total + impulse
  end do
  print '("total ", F8.2U)', total
end program
