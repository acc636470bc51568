! O6: a mismatch between quantities stops the program and names both units.
! { dg-do run }
! { dg-shouldfail "mismatch" }
! { dg-output "cannot add quantities in m and m/s" }
use gfunits
print *, quantity(1, 'km') + quantity(1, 'knot')
end
