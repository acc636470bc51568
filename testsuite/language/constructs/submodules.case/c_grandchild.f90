! A body takes its units from its interface, and sees what its ancestors keep private.
submodule (parent:child) grandchild
contains
  module procedure fall
    depth = reach + speed*t
    depth = speed                        ! { dg-error "" }
  end procedure
  module subroutine wait_for(t)
    real, intent(inout) :: t
    t = fall(t)/speed
    t = reach                            ! { dg-error "" }
    call nearby(speed)                   ! { dg-error "" }
  end subroutine
end submodule
