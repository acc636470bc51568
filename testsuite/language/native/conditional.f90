! Conversions, generics by unit and unit I/O inside conditional expressions.
! { dg-require-gfortran 16 }
! { dg-do run }
module named
  unit :: inch, foot = inch/12, sec
  interface kind_of
    module procedure length, time
  end interface
contains
  integer function length(x)
    real, unit(inch) :: x
    length = 1
  end function
  integer function time(t)
    real, unit(sec) :: t
    time = 2
  end function
end module

program conditional
  use named
  implicit none
  real, unit(inch) :: x = 3
  real, unit(foot) :: y = 2
  real, unit(sec) :: t = 1
  logical :: near = .false.
  character(40) :: line
  if ((near ? x : inch(y)) /= inch(24.0)) stop 1
  if ((.not. near ? inch(y + y) : x) /= inch(48.0)) stop 2
  if (inch((near ? y : 2*y)) /= inch(48.0)) stop 3
  if ((near ? kind_of(t) : kind_of(x)) /= 1) stop 4
  write (line, '(f4.1u)') 1*(near ? x : inch(y)) + inch(0.0)
  if (line /= '24.0 inch') stop 5
end program
