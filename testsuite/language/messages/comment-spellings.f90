! The spelling of a comment goes into a message only as far as it makes sense there.
! { dg-options "-fplugin-arg-units-comments" }
subroutine melt(fraction, depth, surface, charge)
  real :: fraction ! of the cell that ice covers [-] { dg-note "'fraction' is documented as 1 here" }
  real :: depth    ! of the snow [m]
  real :: surface  ! temperature [C]
  real :: charge   != unit C
  fraction = depth ! { dg-warning "which is 1 \(unitless\)" }
  charge = surface ! { dg-warning "assign C \(degC\) to 'charge', which is C \[" }
end subroutine
