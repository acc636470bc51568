subroutine seconds(t)
  use library
  real :: t != unit s
  open_length = t
  t = sqrt(open_area)
end subroutine
