  subroutine show(line)
    character(*), intent(out) :: line
    write (line, '(F3.1U)') depth
  end subroutine
