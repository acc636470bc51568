! C3: where flags and strings have [-] too, it is a blank. The rest of the comment still counts.
! { dg-options "-fplugin-arg-units-comments" }
module generated
  type :: rig
    logical :: echo      !< Whether to echo the input [-]
    character(8) :: name !< Name of the rig [-]
    real :: boom         !< Boom [-]
    real :: step         !< Time step in seconds [-]
    real :: gain         !< Gain [(-)]
  end type
contains
  subroutine set(r, reach)
    type(rig) :: r
    real :: reach ! [m]
    r%boom = reach
    r%step = reach ! { dg-warning "which is seconds" }
    r%gain = reach ! { dg-warning "m to '(r%)?gain'" }
  end subroutine
end module
