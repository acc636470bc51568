! A doubly periodic Arakawa C grid on a rotating plane.
module grid
  implicit none
  integer, parameter :: dp = kind(1.0d0)
  integer, parameter :: n = 48
  != unit :: speed = m/s
  != unit m :: spacing, depth
  != unit m/s**2 :: g
  != unit 1/s :: coriolis
  != unit kg/m**3 :: density
  real(dp), parameter :: spacing = 20.0e3_dp, depth = 100
  real(dp), parameter :: g = 9.81_dp, coriolis = 1.0e-4_dp, density = 1025
end module
