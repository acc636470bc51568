! One line of an included file, with another unit in each procedure.
! { dg-do run }
module shows
  unit :: m, s
  character(20) :: line
contains
  subroutine show_length(x)
    real, unit(m) :: x
    include 'inputs/show.inc'
  end subroutine
  subroutine show_time(x)
    real, unit(s) :: x
    include 'inputs/show.inc'
  end subroutine
end module

program included
  use shows
  call show_time(s(1.0))
  if (line /= ' 1.0 s') error stop line
  call show_length(m(2.0))
  if (line /= ' 2.0 m') error stop line
end program
