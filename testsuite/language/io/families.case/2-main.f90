! O1, O3: the names that input accepts for units that the program defines.
! { dg-do run }
program families
  use money, only: penny => cent, wage, heat, balance
  implicit none
  unit :: dime = penny/10
  real, unit(penny) :: x
  real, unit(wage) :: pay
  real, unit(heat) :: h
  character(60) :: line
  integer :: status

  x = penny(1.0)
  balance = x
  write (line, '(2F4.1U)') x, balance
  if (line /= ' 1.0 penny 1.0 Cent') error stop line
  call reads('2 PENNY', 2.0)
  call reads('2 cent', 2.0)
  call reads('2 dime', 20.0)
  call reads('2 dollar', 200.0)
  call reads('2 owed', -2.0)
  call reads('2 wage*week', 14.0)
  line = '7 Dollar/Week 212 shifted'
  read (line, *) pay, h
  if (pay /= wage(100.0) .or. h /= heat(100.0)) error stop 1
  ! The program's day is not the catalogue's, so the catalogue's hour is no kin of it.
  line = '1 cent/h'
  read (line, *, iostat=status) pay
  if (status <= 0) error stop 2
  block
    unit :: nickel = penny/5
    line = '2 nickel'
    read (line, *) x
    if (x /= penny(10.0)) error stop 3
  end block
  read (line, *, iostat=status) x
  if (status <= 0) error stop 4

contains

  subroutine reads(text, wanted)
    character(*), intent(in) :: text
    real, intent(in) :: wanted
    read (text, *) x
    if (unitless(x) /= wanted) error stop text
  end subroutine

end program
