! { dg-do run }
program main
  use relay
  implicit none
  real, unit(kg) :: mass
  type(load) :: l
  type(cargo) :: c(2)
  if (abs(sin(degree(30.0)) - 0.5) > 1e-6) stop 1
  if (abs(sin(0.5) - 0.4794255) > 1e-6) stop 2
  if (abs(sin(radian(0.5)) - 0.4794255) > 1e-6) stop 3
  if (abs(sin(turn(0.25)) - half_turn()) > 1e-6) stop 4
  mass = abs(kg(-3.0))
  if (mass /= kg(3.0) .or. abs(m(1.0)) /= -1 .or. abs(s(1.0)) /= -2) stop 5
  l = load(s(1.0))
  if (l%origin /= 2) stop 6
  l = load(m(1.0))
  if (l%origin /= 1) stop 7
  l = load(mass)
  if (l%origin /= 0 .or. l%mass /= mass) stop 8
  c = [cargo(mass), cargo(s(1.0))]
  if (c(1)%is_timed .or. .not. c(2)%is_timed) stop 10
  call inferred(0.5)
end program

subroutine inferred(x)
  use defaults, only: sine => sin
  real :: x
  if (abs(sine(x) - 0.4794255) > 1e-6) stop 9
end subroutine
