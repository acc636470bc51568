! L1: a TYPE(*) dummy argument can have a unit.
module buffers
  interface
    subroutine move(from, to)
      type(*), dimension(..) :: from, to != unit 'a
    end subroutine
    subroutine store(lengths)
      type(*) :: lengths(*) != unit m
    end subroutine
  end interface
end module
