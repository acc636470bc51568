module constants
  real, parameter :: g = 9.81     ! gravity [m/s2]
  real, parameter :: rho = 1025.0 ! density [kg/m3]
end module
