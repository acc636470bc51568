module relay
  use defaults
  implicit none
  unit :: turn = degree/360
  interface sin
    module procedure sin_of_turns
  end interface
  type, extends(load) :: cargo
    logical :: is_timed = .false.
  end type
  interface cargo
    module procedure cargo_of_time
  end interface
contains
  type(cargo) function cargo_of_time(x)
    real, unit(s), intent(in) :: x
    cargo_of_time = cargo(kg(unitless(x)))
    cargo_of_time%is_timed = .true.
  end function
  elemental real function sin_of_turns(x)
    real, unit(turn), intent(in) :: x
    sin_of_turns = sin(degree(x))
  end function
end module
