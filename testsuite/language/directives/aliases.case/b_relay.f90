module relay
  use names, only:
  private
  != unit :: acceleration = speed/s
  public :: later
  interface
    module subroutine later()
    end subroutine
  end interface
end module
