! N12: the unit of a complex value is checked as that of a real is.
use gfunits_si, only: ampere, volt, ohm, meter, second
complex, unit(ohm) :: z
complex, unit(volt) :: drop
complex :: plain
real, unit(ampere) :: current
real, unit(meter/1000) :: far       ! { dg-error "no conversion" }
real, unit(meter/hour) :: slow      ! { dg-error "'hour' is neither" }
real, unit(meter, second) :: both   ! { dg-error "one unit" }
real, unit(meter/second) :: v
drop = z/current                    ! { dg-error "cannot assign" }
plain = z                           ! { dg-error "cannot assign ohm" }
z = cmplx(real(z), current)         ! { dg-error "equal units" }
current = aimag(z)                  ! { dg-error "cannot assign ohm" }
plain = exp(z)                      ! { dg-error "cannot pass ohm" }
drop = volt(z)                      ! { dg-error "another family" }
v = meter(1.0)*second(1.0)          ! { dg-error "which is meter/second" }
end
