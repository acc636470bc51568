! D2: after the other prefixes only a whole directive counts.
subroutine prefixes(a, b, c, d, t, free)
  implicit none
  ! unit m :: a
  !! unit m :: b
  !> unit(m) :: c
  real :: d !< unit m :: d
  ! unit s :: t
  ! unit vectors are normalised
  ! unit m
  ! unit test :: checks the free variable
  ! unit m** :: free
  ! unit :: see the manual
  ! unchecked
  real :: a, b, c, t, free
  free = t
  a = t  ! { dg-error "" }
  b = t  ! { dg-error "" }
  c = t  ! { dg-error "" }
  d = t  ! { dg-error "" }
end subroutine
