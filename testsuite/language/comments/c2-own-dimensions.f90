! C2: a file whose dimensions are rescaled at run time.
! { dg-options "-fplugin-arg-units-comments -fplugin-arg-units-show" }
subroutine rescaled(u, dt, x, h, z, warm, heat, scale, field, other)
  real :: u      !< velocity [L T-1 ~> m s-1]           { dg-note "'u' has unit L/T" }
  real :: dt     !< step [T ~> s]
  real :: x      !< place [L]
  real :: h      !< thickness [H ~> m or kg m-2]
  real :: z      !< height [Z ~> m]
  real :: warm   !< temperature [C]                     { dg-note "'warm' has unit C" }
  real :: heat   !< flux [W m-2]                        { dg-note "'heat' has unit W/m\*\*2" }
  real :: scale  !< factor [H Z-1 ~> nondim or kg m-3]
  real :: field  !< anything [A ~> a]                   { dg-bogus "has unit" }
  real :: other  !< anything [a]                        { dg-bogus "has unit" }
  x = u*dt
  h = scale*z
  field = x
  field = h
  other = z
  h = z  ! { dg-warning "H.*Z|Z.*H" }
end subroutine
