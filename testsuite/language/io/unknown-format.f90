! O2: a format of which the compiler sees nothing may have U for a unitless item.
! { dg-do run }
program unknown_format
  use gfunits_si, only: meter
  implicit none
  character(20) :: form, line
  real :: plain
  form = '(F4.1'//achar(85)//'5,"|")'
  write (line, form) meter(2.5)
  if (line /= ' 2.5 meter|') error stop line
  write (line, form) 1.5
  if (line /= ' 1.5      |') error stop line
  form(8:) = ')'
  read (line, form) plain
  if (plain /= 1.5) error stop 1
end program
