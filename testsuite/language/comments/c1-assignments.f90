! C1: the comment on the one assignment to an undocumented variable gives its unit.
! { dg-options "-fplugin-arg-units-comments" }
subroutine trip(speed, span, given)
  real :: speed ! [m/s]
  real :: span  ! [s]
  real :: given, way, cleared, twice, operand, changed, slots(2)
  way = speed ! distance covered (m) { dg-warning "m/s to 'way', which is m" }
  cleared = 0.0
  if (span > 0) cleared = speed ! distance (m) { dg-warning "m/s to 'cleared'" }
  twice = speed ! distance (m)
  twice = span
  operand = speed*span ! with span in seconds
  changed = speed ! (m/s -> km/h)
  slots(1) = speed ! distance (m)
  given = given*span ! distance (m)
end subroutine
