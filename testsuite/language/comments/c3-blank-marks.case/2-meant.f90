! C3: a mark on one flag does not make the others blanks.
! { dg-options "-fplugin-arg-units-comments" }
subroutine meant(is_wet, is_cold, cover, depth)
  logical :: is_wet  ! Whether it rains [-]
  logical :: is_cold ! Whether it freezes
  real :: cover      ! Area fraction of cloud [-]
  real :: depth      ! [m]
  cover = depth ! { dg-warning "m to 'cover'" }
end subroutine
