! An included procedure has the units of each place that includes it.
! { dg-do run }
module in_meters
  use gfunits_si, only: meter
  real, unit(meter) :: depth = 1
  interface
    module subroutine through_submodule(line)
      character(*), intent(out) :: line
    end subroutine
  end interface
contains
  include 'inputs/show-depth.inc'
end module

module in_feet
  use gfunits_us, only: foot
  real, unit(foot) :: depth = 2
contains
  include 'inputs/show-depth.inc'
end module

submodule(in_meters) in_miles
  use gfunits_us, only: mile
contains
  module subroutine through_submodule(line)
    character(*), intent(out) :: line
    real, unit(mile) :: depth = 3
    call show(line)
  contains
    include 'inputs/show-depth.inc'
  end subroutine
end submodule

use in_meters, only: show_meters => show, through_submodule
use in_feet, only: show_feet => show
use gfunits_us, only: inch
real, unit(inch) :: depth = 4
character(10) :: lines(4)
call show(lines(4))
call show_feet(lines(2))
call through_submodule(lines(3))
call show_meters(lines(1))
if (any(lines /= [character(10) :: '1.0 meter', '2.0 foot', '3.0 mile', '4.0 inch'])) error stop
contains
include 'inputs/show-depth.inc'
end
