! { dg-do run }
program main
  use everything, only: which, operator(.tag.), box, crate, m, s, kg, amp
  use base, only: later
  implicit none
  type(crate) :: c
  class(box), allocatable :: b
  if (any([which(m(1.)), which(t=s(1.)), which(kg(1.)), which(amp(1.)), which('a')] /= [1, 2, 3, 4, 5])) stop 1
  if (.tag. s(1.0) /= 2 .or. .tag. m(1.0) /= 1 .or. later() /= 2) stop 2
  if (.tag. amp(1.0) /= 4 .or. .tag. 'a' /= 5) stop 9
  call c%put(kg(1.0))
  if (c%last /= 23) stop 3
  call c%put(s(1.0))
  if (c%last /= 2) stop 4
  allocate (crate :: b)
  call b%put(m(1.0))
  if (b%last /= 21) stop 5
  b = s(1.0)
  if (b%last /= 2) stop 6
  if (m('four') /= m(4.0)) stop 7
  call merged()
end program

subroutine merged()
  use base, only: which, s, amp, operator(.tag.)
  use apart, only: which, operator(.tag.)
  if (.tag. s(1.0) /= 2 .or. .tag. amp(1.0) /= 4) stop 10
  if (which(s(1.0)) /= 2 .or. which(amp(1.0)) /= 4) stop 8
end subroutine
