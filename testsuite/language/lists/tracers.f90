! V1: units element by element, in any one dimension.
module tracers
  implicit none
  integer, parameter :: i_heat = 1, i_vapour = 2, i_ice = 4, i_spare = 5
  type :: column
    real, allocatable :: q(:, :)
    != unit K :: q(:, i_heat)
    != unit kg/kg :: q(:, i_vapour:i_ice)
  end type
contains
  subroutine step(air, flux, dt, t, celsius)
    type(column) :: air
    real :: flux(5, 10)
    != unit K/s :: flux(i_heat, :)
    != unit 1/s :: flux(i_vapour:i_ice, :)
    real :: dt      != unit s
    real :: t(10)   != unit K
    real :: celsius != unit degC
    real :: old(10, 5), totals(5), turned(5, 10)
    integer :: k, n
    old = air%q
    t = old(:, i_heat)
    air%q(:, i_spare) = dt
    air%q = air%q + dt*transpose(flux)
    totals = sum(old, dim=1)
    t(1) = totals(i_heat) + sum(air%q(:, i_heat))
    do n = 1, i_ice
      totals(n) = sum(old(:, n))
      do k = 1, 10
        air%q(k, n) = air%q(k, n) + dt*flux(n, k)
        turned(n, k) = old(k, n)
        air%q(k, n) = flux(n, k)      ! { dg-error "where 'n' is 1" }
      end do
    end do
    t = turned(i_heat, :)
    t = turned(i_ice, :)              ! { dg-error "cannot assign" }
    t = air%q(:, i_vapour)            ! { dg-error "cannot assign" }
    t(1) = totals(i_ice)              ! { dg-error "cannot assign" }
    t = sum(old, dim=2)               ! { dg-error "'sum'" }
    celsius = air%q(1, i_heat)        ! { dg-error "subtract 273.15" }
  end subroutine
end module
