module more
  use base, only: which, operator(.tag.), box, m, s, kg
  implicit none
  private
  public :: which, operator(.tag.), box, m, s, kg
  interface which
    module procedure of_kg
  end interface
  type, extends(box), public :: crate
  contains
    procedure :: put_m => crate_m
    procedure, private :: put_kg
    generic :: put => put_kg
  end type
contains
  integer function of_kg(x)
    real, unit(kg), intent(in) :: x
    of_kg = 3
  end function
  subroutine crate_m(this, x)
    class(crate), intent(inout) :: this
    real, unit(m), intent(in) :: x
    this%last = 21
  end subroutine
  subroutine put_kg(this, x)
    class(crate), intent(inout) :: this
    real, unit(kg), intent(in) :: x
    this%last = 23
  end subroutine
end module

module apart
  use base, only: amp
  implicit none
  interface which
    module procedure of_amp, of_text
  end interface
  interface operator(.tag.)
    module procedure of_amp, of_text
  end interface
contains
  integer function of_amp(x)
    real, unit(amp), intent(in) :: x
    of_amp = 4
  end function
  integer function of_text(x)
    character(*), intent(in) :: x
    of_text = 5
  end function
end module
