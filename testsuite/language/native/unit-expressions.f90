! N12: expressions in the UNIT attribute, and abstract units beside concrete ones.
! { dg-do run }
module rates
  implicit none
  interface order
    module procedure of_rate, of_area
  end interface
contains
  function hourly(change) result(rate)
    use gfunits_si, only: second, hour
    unit, abstract :: u, per_hour = u/hour
    real, unit(u) :: change
    real, unit(u/second) :: fast
    real, unit(u/hour) :: rate
    fast = change/second(1.0)
    rate = per_hour(fast)
  end function
  real unit(meter/second) function pace()
    use gfunits_si, only: meter, second
    pace = meter(3.0)/second(1.0)
  end function
  integer function of_rate(x)
    use gfunits_si, only: meter, second
    real, unit(meter/second) :: x
    of_rate = 1
  end function
  integer function of_area(x)
    use gfunits_si, only: meter
    real, unit(meter**2) :: x
    of_area = 2
  end function
end module

use rates
use gfunits_si, only: meter, kilometer, second, hour
implicit none
real, unit(meter/hour) :: slow
real, unit(kilometer/hour), parameter :: limit = meter(10.0)/second(1.0)
real, unit(meter/meter) :: ratio
real :: v
unit(meter*second**(-1)) :: v
slow = hourly(meter(2.0))
if (unitless(slow) /= 7200 .or. abs(unitless(limit) - 36) > 1e-5) stop 1
v = pace()
ratio = v/pace()
if (order(v) /= 1 .or. order(meter(ratio)**2) /= 2) stop 2
end
