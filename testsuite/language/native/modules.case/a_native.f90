! N2113 5.2.12, 5.4.3; D6: association across files, and native code beside directives.
module native_side
  use gfunits_si, only: meter, second, kilometer
  implicit none
  unit :: Widget, dozen = widget/12, pace = meter/second
  unit, private :: secret
  real, unit(secret) :: hidden = 1
  real, unit(dozen) :: stock = 2
contains
  real unit(pace) function speed(x, t)
    real, intent(in) :: x*meter, t*second
    speed = x/t
  end function
end module
