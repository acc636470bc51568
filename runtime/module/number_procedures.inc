  elemental type(quantity) function NAMED(quantity_of_)(value, unit) result(q)
    NUMBER, intent(in) :: value
    character(*), intent(in) :: unit
    q = from_unit(real(value, dp), unit)
  end function

  elemental type(quantity) function NAMED(times_)(a, x) result(q)
    type(quantity), intent(in) :: a
    NUMBER, intent(in) :: x
    q = with_value(a, a%value*x)
  end function

  elemental type(quantity) function NAMED(scaled_by_)(x, a) result(q)
    NUMBER, intent(in) :: x
    type(quantity), intent(in) :: a
    q = with_value(a, x*a%value)
  end function

  elemental type(quantity) function NAMED(over_)(a, x) result(q)
    type(quantity), intent(in) :: a
    NUMBER, intent(in) :: x
    q = with_value(a, a%value/x)
  end function

  elemental type(quantity) function NAMED(dividing_)(x, a) result(q)
    NUMBER, intent(in) :: x
    type(quantity), intent(in) :: a
    q%value = x/a%value
    q%parts = -a%parts
  end function

  elemental type(quantity) function NAMED(to_the_)(a, x) result(q)
    type(quantity), intent(in) :: a
    NUMBER, intent(in) :: x
    q = power(a, real(x, dp))
  end function
#undef NAMED
#undef NUMBER
