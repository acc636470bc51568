! A trip, in native syntax.
program trip
  use gfunits_si, only: meter, second, speed_of_light
  implicit none
  unit :: km = meter/1000   ! for the map
  unit :: mps = meter/second
  real, unit(km) :: distance  ! as the crow flies
  real, &
    ! on the clock
    unit(second) :: time
  integer :: legs; real, unit(mps) :: speed

  legs = 2
  distance = km(42.195); time = second(7300.0)
  speed = meter(distance)/time + meter(distance)/time + meter(distance)/time + meter(distance)/time - legs*meter(distance)/time
  write (*, *, units='no') speed, speed/speed_of_light
  print '(a, f8.3)', 'km; or so!', distance
end program
