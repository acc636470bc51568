! C3: a unit that may belong to only one of several names is given to none.
! { dg-options "-fplugin-arg-units-comments" }
subroutine several(span)
  real :: span        ! [s]
  real :: p, t        ! pressure and temperature (K)
  real :: gain, floor ! floor is the lowest level [m]
  real :: u, v        ! zonal and meridional speed (m/s)
  p = span
  gain = span
  v = span ! { dg-warning "s to 'v', which is m/s" }
end subroutine
