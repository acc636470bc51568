module money
  implicit none
  private
  unit, public :: Cent, day
  unit :: Dollar = cent/100
  unit :: owed = -1*cent
  unit :: week = day/7
  unit, public :: wage = cent/day
  unit, public :: heat
  unit :: shifted = 1.8*heat + 32
  real, unit(cent), public :: balance
end module
