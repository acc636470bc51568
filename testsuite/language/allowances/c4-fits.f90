! C4: formulas that were fitted to data. Beside each is a mistake that still shows.
! { dg-options "-fplugin-arg-units-comments" }
subroutine means(n, grain, typical, share)
  integer :: n, i
  real :: grain(n), typical ! [m]
  real :: share             ! [-]
  real :: total
  total = 0
  do i = 1, n
    total = total + log(grain(i))
  end do
  typical = exp(total/n)
  typical = exp(2*log(share)) ! { dg-warning "cannot assign" }
end subroutine

subroutine curves(t, depth, share)
  real, parameter :: stone = 4, pipe = 2, twopi = 6.2831853
  real, parameter :: crest = 0.3 ! of the weir [m]
  real :: t     ! [K]
  real :: depth ! [m]
  real :: share ! [-]
  share = 0.973**t
  share = 1.5*depth + 0.37
  share = min(1.0, 100*depth)
  depth = stone*share + pipe*share
  depth = twopi*share         ! { dg-warning "cannot assign" }
  share = 2.0**t              ! { dg-warning "as an exponent" }
  share = tanh(depth - crest) ! { dg-warning "cannot pass m to 'tanh'" }
end subroutine

subroutine powers(depth, crest, shape, head, share)
  real :: depth, crest, head ! [m]
  real :: shape, share       ! [-]
  share = depth**shape
  head = crest*(depth/crest)**shape
  head = crest*depth**shape ! { dg-warning "cannot raise m" }
end subroutine

subroutine pure_numbers(vapour, pressure, q)
  real :: vapour   ! [hPa]
  real :: pressure ! [Pa]
  real :: q        ! [kg/kg]
  q = 0.622*100*vapour/pressure
  q = 0.622*vapour/pressure ! { dg-warning "a factor of 100" }
end subroutine

subroutine placeholder(number)
  real :: number ! [1/kg]
  real :: mu     ! Mean of x1 [-]
  mu = number
end subroutine

subroutine looked_up(radius, table, i, found)
  real :: radius ! [um]
  real :: table(9), found, weight
  integer :: i
  weight = radius - real(i)
  found = table(i) + weight*(table(i + 1) - table(i))
end subroutine
