module first
  use base, only: pick => which, sine => sin, operator(.mark.) => operator(.tag.)
end module

module second
  use base, only: kg
  use first, choose => pick
  interface choose
    module procedure of_kg
  end interface
contains
  integer function of_kg(x)
    real, unit(kg), intent(in) :: x
    of_kg = 3
  end function
end module
