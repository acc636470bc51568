! A model that scales its own dimensions at run time, and converts at its edges.
! { dg-options "-fplugin-arg-units-comments" }
subroutine rescale(h, z, depth, m_to_z, z_to_h, m_to_l, span)
  implicit none
  real :: h                ! thickness [H ~> m or kg m-2]
  real :: z                ! height [Z ~> m]
  real :: depth            ! [m]
  real :: m_to_z           ! [Z m-1 ~> 1]
  real :: z_to_h           ! [H Z-1 ~> 1 or kg m-3]
  real, optional :: m_to_l ! [L m-1 ~> 1]
  real :: span             ! [L ~> m]
  z = 2.0*m_to_z
  z = -1.0*m_to_z + 1.e-3*m_to_z
  h = z_to_h*z
  read (*, *) z
  z = m_to_z*z
  if (m_to_z == 1.0) z = depth
  span = depth
  if (present(m_to_l)) span = span*m_to_l
  if (present(m_to_l)) then
    span = m_to_l*depth
  else
    span = depth
  end if
  h = 1.e-3*m_to_z         ! { dg-warning "to 'h'" }
  span = 0.37*z            ! { dg-warning "cannot assign Z" }
  depth = h                ! { dg-warning "cannot assign H" }
end subroutine
