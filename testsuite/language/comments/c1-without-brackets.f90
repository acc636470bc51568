! C1: a unit needs no brackets, and a file without any is analysed too.
! { dg-options "-fplugin-arg-units-comments" }
program bare
  real :: way   ! km
  real :: speed ! of the cart, m/s
  real :: span  ! length of the ride in seconds
  real :: share ! a dimensionless weight
  way = speed   ! { dg-warning "m/s to 'way', which is km" }
  span = share  ! { dg-warning "to 'span', which is seconds" }
end program
