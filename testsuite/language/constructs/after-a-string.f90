! What follows a leading string in a constructor or in parentheses is checked too.
subroutine labels(x, t, names)
  real :: x != unit m
  real :: t != unit s
  character(4) :: names(2)
  names = ['near', merge('late', 'soon', x > t)]    ! { dg-error "cannot compare m" }
  names = ('ne' // merge('ar', 'xt', x > t))        ! { dg-error "cannot compare m" }
end subroutine
