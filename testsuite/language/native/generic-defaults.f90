! Arguments that neither a specific nor the intrinsic or constructor takes are still an error.
module defaults
  unit :: m, s, kg
  type :: load
    real, unit(kg) :: mass
  end type
  interface load
    module procedure load_of_length
  end interface
  interface exp
    module procedure exp_of_length, exp_of_time
  end interface
contains
  type(load) function load_of_length(x)
    real, unit(m), intent(in) :: x
    load_of_length = load(s(1.0))        ! { dg-error "cannot pass s" }
  end function
  real function exp_of_length(x)
    real, unit(m), intent(in) :: x
    exp_of_length = exp(kg(1.0))         ! { dg-error "no specific of 'exp'" }
  end function
  real function exp_of_time(x)
    real, unit(s), intent(in) :: x
    exp_of_time = s(exp(1.0))            ! { dg-error "cannot assign s" }
  end function
end module
