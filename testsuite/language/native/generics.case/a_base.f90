! N8 across files: private specifics, extension, re-export, merging, submodules, C1215a.
module base
  implicit none
  private
  unit, public :: m, s, kg, amp
  public :: which, operator(.tag.), later
  type, public :: box
    integer :: last = 0
  contains
    procedure :: put_m
    procedure, private :: put_s
    generic :: put => put_m, put_s
    generic :: assignment(=) => put_m, put_s
  end type
  interface which
    module procedure of_m, of_s
  end interface
  interface operator(.tag.)
    module procedure of_m, of_s
  end interface
  interface m
    module procedure m_of_text
  end interface
  interface
    module integer function later()
    end function
  end interface
contains
  integer function of_m(x)
    real, unit(m), intent(in) :: x
    of_m = 1
  end function
  integer function of_s(t)
    real, unit(s), intent(in) :: t
    of_s = 2
  end function
  real unit(m) function m_of_text(text)
    character(*), intent(in) :: text
    m_of_text = m(real(len(text)))
  end function
  subroutine put_m(this, x)
    class(box), intent(inout) :: this
    real, unit(m), intent(in) :: x
    this%last = 1
  end subroutine
  subroutine put_s(this, x)
    class(box), intent(inout) :: this
    real, unit(s), intent(in) :: x
    this%last = 2
  end subroutine
end module
