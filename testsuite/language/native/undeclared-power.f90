! RATIONAL_POWER is intrinsic under implicit typing too (N2113 1.6.1a).
! { dg-do run }
if (abs(rational_power(8.0, 2, 3) - 4) > 1e-5) stop 1
end
