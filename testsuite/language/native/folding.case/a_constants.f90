module constants
  use gfunits_si, only: kelvin, celsius
  real, parameter, unit(celsius) :: cold = -17.15
  real, parameter, unit(kelvin) :: ice = celsius(0.0)
  real, parameter :: ratio = kelvin(546.3)/ice
end module
