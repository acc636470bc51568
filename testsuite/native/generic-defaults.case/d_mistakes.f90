subroutine mistakes(x)
  use defaults
  real, unit(m) :: x
  type(load) :: l
  y = sin(x)                             ! { dg-error "cannot pass m" }
  y = abs(kg(1.0))                       ! { dg-error "cannot assign kg" }
  l = load(degree(1.0))                  ! { dg-error "no specific of 'load'" }
end subroutine
