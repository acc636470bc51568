! A documented unit crosses module files, and a finding that rests on it is still a warning.
! { dg-options "-fplugin-arg-units-comments" }
module state
  real :: depth  ! [Z ~> m]
  real :: salt   ! [ppt]
end module
