  elemental type(quantity) function NAMED(quantity_of_)(value, unit)
    NUMBER, intent(in) :: value
    character(*), intent(in) :: unit
    NAMED(quantity_of_) = from_unit(real(value, dp), unit)
  end function

  elemental type(quantity) function NAMED(times_)(a, x)
    type(quantity), intent(in) :: a
    NUMBER, intent(in) :: x
    NAMED(times_) = scaled(a, real(x, dp))
  end function

  elemental type(quantity) function NAMED(scaled_by_)(x, a)
    NUMBER, intent(in) :: x
    type(quantity), intent(in) :: a
    NAMED(scaled_by_) = scaled(a, real(x, dp))
  end function

  elemental type(quantity) function NAMED(over_)(a, x)
    type(quantity), intent(in) :: a
    NUMBER, intent(in) :: x
    NAMED(over_) = with_value(a, a%value/real(x, dp))
    if (has_role(a)) NAMED(over_) = gfunits_scaled_temperature(a, 1.0_dp, real(x, dp))
  end function

  elemental type(quantity) function NAMED(dividing_)(x, a)
    NUMBER, intent(in) :: x
    type(quantity), intent(in) :: a
    NAMED(dividing_) = quantity(value=real(x, dp))/a
  end function

  elemental type(quantity) function NAMED(to_the_)(a, x)
    type(quantity), intent(in) :: a
    NUMBER, intent(in) :: x
    NAMED(to_the_) = power(a, real(x, dp))
  end function
#undef NAMED
#undef NUMBER
