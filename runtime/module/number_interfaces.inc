  ! The generics in which a plain number of one type meets a quantity.
  interface quantity
    module procedure NAMED(quantity_of_)
  end interface
  interface operator(*)
    module procedure NAMED(times_), NAMED(scaled_by_)
  end interface
  interface operator(/)
    module procedure NAMED(over_), NAMED(dividing_)
  end interface
  interface operator(**)
    module procedure NAMED(to_the_)
  end interface
#undef NAMED
