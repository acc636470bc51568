  elemental type(quantity) function NAMED(quantity_of_)(value, unit) result(q)
    NUMBER, intent(in) :: value
    character(*), intent(in) :: unit
    q = from_unit(real(value, dp), unit)
  end function

  elemental type(quantity) function NAMED(times_)(a, x) result(q)
    type(quantity), intent(in) :: a
    NUMBER, intent(in) :: x
    q = scaled(a, real(x, dp), 1.0_dp)
  end function

  elemental type(quantity) function NAMED(scaled_by_)(x, a) result(q)
    NUMBER, intent(in) :: x
    type(quantity), intent(in) :: a
    q = scaled(a, real(x, dp), 1.0_dp)
  end function

  elemental type(quantity) function NAMED(over_)(a, x) result(q)
    type(quantity), intent(in) :: a
    NUMBER, intent(in) :: x
    q = scaled(a, 1.0_dp, real(x, dp))
  end function

  elemental type(quantity) function NAMED(dividing_)(x, a) result(q)
    NUMBER, intent(in) :: x
    type(quantity), intent(in) :: a
    q = quantity(value=real(x, dp))/a
  end function

  elemental type(quantity) function NAMED(to_the_)(a, x) result(q)
    type(quantity), intent(in) :: a
    NUMBER, intent(in) :: x
    q = power(a, real(x, dp))
  end function
#undef NAMED
#undef NUMBER
