! The types are local to their procedures, so no module names them.
module receiver
  use gfunits_si, only: kilometer, meter
  unit :: tick
contains
  subroutine receive(r)
    type :: record
      sequence
      real, unit(kilometer) :: x
      real, unit(tick) :: t
    end type
    type(record) :: r
  end subroutine
end module
