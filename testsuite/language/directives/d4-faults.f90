! D4: aliases that cannot be.
module first
  != unit :: length = m
  != unit :: length = metre
  != unit :: length = ft     ! { dg-error "already has another meaning" }
  != unit :: two words = m   ! { dg-error "name of the alias" }
  != unit :: empty =         ! { dg-error "unit is missing" }
  != unit :: open = 'a/s     ! { dg-error "unit variable" }
  != unit :: time = s
end module

module second
  != unit :: length = km, time = s
end module

subroutine both(x, t)
  use first
  use second
  real :: x != unit length   ! { dg-error "different meanings" }
  real :: t != unit time
end subroutine

subroutine chosen(x)
  use first
  use second
  != unit :: length = m
  real :: x != unit length
end subroutine
