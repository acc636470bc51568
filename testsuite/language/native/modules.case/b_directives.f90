module directive_side
  use native_side, only: speed, gadget => widget, stock, meter
  implicit none
  != unit gadget :: count
  real :: count
  != unit km :: far
  real :: far = 3
contains
  != unit m :: stride
  real function stride(t)
    != unit s :: t
    real, intent(in) :: t
    count = gadget(stock)
    stride = speed(meter(far), t)*t
  end function
end module
