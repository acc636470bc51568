  interface convert_units
    module procedure NAMED(convert_), NAMED(convert_in_calendar_), NAMED(convert_with_long_stat_)
  end interface
  private :: NAMED(convert_), NAMED(convert_in_calendar_), NAMED(convert_with_long_stat_)
#undef NAMED
