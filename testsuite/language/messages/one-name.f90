! Two units of one name are told apart.
module mine
  unit :: fathom, tick
  real, unit(fathom) :: shaft
  real, unit(tick) :: shift
end module
module harbour
  unit :: fathom
  real, unit(fathom) :: berth
end module
module road
  != unit :: speed = km/h
  real :: car != unit speed
end module
module sea
  != unit :: speed = m/s
  real :: ship != unit speed
end module
subroutine native()
  use mine, only: shaft, shift
  use harbour, only: berth
  unit :: tick
  real, unit(tick) :: watch
  real :: x
  shaft = berth ! { dg-error "cannot assign fathom of 'harbour' to 'shaft', which is fathom of 'mine'" }
  if (shaft/shift > shaft/watch) x = 1 ! { dg-error "fathom/tick \(tick of 'mine'\) with fathom/tick \(tick of 'native'\)" }
end subroutine
subroutine aliases()
  use road, only: car
  use sea, only: ship
  car = ship ! { dg-error "speed \(speed = m/s\) to 'car', which is speed \(speed = \(5/18\) m/s\)" }
end subroutine
