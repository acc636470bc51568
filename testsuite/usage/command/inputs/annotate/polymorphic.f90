function cube(x)
  real :: x
  real :: cube
  cube = x**3
end function
