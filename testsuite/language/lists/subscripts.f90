! V1 to V3: constant subscripts, sections, constructors and loops.
module states
  implicit none
  integer, parameter :: dims = 3
  != unit :: state = [dims*m, 3*m/s], rate = state/s
  real, parameter :: mu = 3.986e14 != unit m**3/s**2
contains
  subroutine sections(y, dydt, dt, r, k)
    real :: y(6)    != unit state
    real :: dydt(6) != unit rate
    real :: dt      != unit s
    real :: r(3)    != unit m
    real :: z(0:5)  != unit [3*km, 3*km/s]
    real :: w(6)    != unit 1/state
    real :: copy(6), ratio
    integer :: k
    dydt = [y(4:), -mu*y(:3)/norm2(y(1:3))**3]
    y = y + dt*[y(4:6), dydt(4:6)]
    y = [r(1), 0., 0., 0., 7500., 0.]
    z = y/1000
    r = 1000*z(0:2)
    r = y(3:1:-1)
    copy = abs(y)
    r = copy(:3)
    r(1) = y(k)
    ratio = dot_product(y, w) + maxval(abs(copy/y)) + sum(y*w)
    where (y > copy) y = copy
    associate (same => z, speeds => y(4:))
      r(1) = 1000*same(2) + dt*speeds(1) + dt*1000*same(3)
    end associate
    call shift(y(1), r)
    call shift(y, r)
    call shift(y(4), r)          ! { dg-error "cannot pass m to the argument 'by'" }
    y = dydt                     ! { dg-error "cannot assign m/s to 'y', which is m \(in element 1 of 'y'\)" }
    y(3:4) = r(1:2)              ! { dg-error "in element 4 of 'y'" }
    r = y(1:5:2)                 ! { dg-error "in element 5 of 'y'" }
    y = [r, r]                   ! { dg-error "in element 4 of 'y'" }
    y = y + dt                   ! { dg-error "cannot add m and s" }
    z = y                        ! { dg-error "in element 0 of 'z'.*factor of 0.001" }
    r(1) = copy(4)               ! { dg-error "cannot assign m/s" }
    y = y/dt                     ! { dg-error "cannot assign m/s to 'y', which is m \(in element 1" }
    r = y(4)*[1., 0., 0.]        ! { dg-error "cannot assign m/s" }
    copy(1) = copy(4)            ! { dg-error "cannot assign m/s" }
    ratio = sum(y)/r(1)          ! { dg-error "cannot pass m and m/s to 'sum'.*elements 1 and 4" }
    k = maxloc(y, 1)             ! { dg-error "'maxloc'" }
    dt = dot_product(y, dydt)    ! { dg-error "'dot_product'" }
    copy = exp(y)                ! { dg-error "'exp'" }
  end subroutine

  subroutine shift(x, by)
    real :: x(3), by(3)
    x = x + by
  end subroutine

  subroutine loops(y, dydt, dt, n, some, total)
    integer :: n, some, i
    real :: y(n)    != unit state
    real :: dydt(:) != unit rate
    real :: dt      != unit s
    real :: next(6), change, total
    do i = 1, 3
      dydt(i) = y(i + 3)
    end do
    do i = size(y), 1, -1
      change = dt*dydt(i)
      next(i) = y(i) + change
    end do
    do i = 1, 6
      if (i <= 3) y(i) = dt*y(4)
      if (i > 3) cycle
      y(i) = y(1)
    end do
    do i = 1, some
      y(i) = y(1)
    end do
    do i = 1, n
      y(i) = y(1)                         ! { dg-error "where 'i' is 4" }
      total = total + y(i)                ! { dg-error "cannot add" }
    end do
    forall (i = 1:4) y(i) = dt*y(4)       ! { dg-error "where 'i' is 4" }
    do concurrent (i = 1:size(dydt))
      if (dydt(i) > 0) dydt(i) = next(i)  ! { dg-error "where 'i' is 1" }
    end do
  end subroutine
end module
