! The kinds of bug that real models have had, reduced to one statement each.
! { dg-options "-fplugin-arg-units-comments" }
module grid
  type :: layers
    real :: least     !< A thickness that is lost in rounding [H ~> m or kg m-2].
    real :: z_to_h    !< Converts heights to thicknesses [H Z-1 ~> nondim or kg m-3].
    real :: floor(3)  !< The depth of the sea [Z ~> m].
    real :: area(3)   !< Of each cell [L2 ~> m2].
  end type
end module
