! The Earth's gravity field and upper atmosphere.
module earth
  implicit none
  integer, parameter :: dp = kind(1.0d0)
  real(dp), parameter :: pi = 3.141592653589793_dp             != unit 1
  real(dp), parameter :: mu = 3.986004418e14_dp                != unit m**3/s**2
  real(dp), parameter :: radius = 6378137.0_dp                 != unit m
  real(dp), parameter :: j2 = 1.08263e-3_dp                    != unit 1
  real(dp), parameter :: spin_rate = 7.292115e-5_dp            != unit rad/s
contains
  ! An exponential fit that is fair between 350 and 450 km.
  pure real(dp) function air_density(height)
    real(dp), intent(in) :: height
    real(dp), parameter :: base_height = 400.0e3_dp, scale_height = 58.5e3_dp  != unit m
    real(dp), parameter :: base_density = 3.7e-12_dp           != unit kg/m**3
    air_density = base_density*exp((base_height - height)/scale_height)
  end function

  ! It states no unit, so it works for any two.
  pure function cross(a, b)
    real(dp), intent(in) :: a(3), b(3)
    real(dp) :: cross(3)
    cross = [a(2)*b(3) - a(3)*b(2), a(3)*b(1) - a(1)*b(3), a(1)*b(2) - a(2)*b(1)]
  end function
end module
