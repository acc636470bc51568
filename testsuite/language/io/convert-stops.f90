! O6: without stat, a failed conversion stops the program and names both units.
! { dg-do run }
! { dg-shouldfail "unrelated" }
! { dg-output "cannot convert 'Hz' to 'rad/s'" }
use gfunits
x = 1
call convert_units(x, 'Hz', 'rad/s')
end
