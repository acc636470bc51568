! Expressions are checked wherever a statement may hold one.
program actions
  implicit none
  real, target :: x, a(3)          != unit m
  real, target :: t                != unit s
  real, pointer :: p, row(:)       != unit m
  real, allocatable :: grown(:)    != unit s
  complex :: z                     != unit m
  character(9) :: text
  integer :: status

  p => x
  p => t                                 ! { dg-error "" }
  row(0:) => a
  nullify (p)
  allocate (grown(3), source=t, stat=status)
  allocate (grown, source=a)             ! { dg-error "" }
  allocate (grown, mold=a)
  allocate (real :: grown(nint(x + t)))  ! { dg-error "" }
  deallocate (grown, stat=status)
  x = a(nint(x - t))                     ! { dg-error "" }
  text(1:nint(x - t)) = 'a' // "b"       ! { dg-error "" }
  x = z%re + z%im
  t = z%im                               ! { dg-error "" }

  open (9, file='data', recl=nint(x + t), err=10)  ! { dg-error "" }
  read (9, *, end=10, iostat=status) x, a(nint(x + t))  ! { dg-error "" }
  read *, x, t
  write (text, '(f9.1)') x + t           ! { dg-error "" }
  print '(f9.1)', x, t, x - t            ! { dg-error "" }
  inquire (iolength=status) x + t        ! { dg-error "" }
  rewind nint(x + t)                     ! { dg-error "" }
  backspace (nint(x + t))                ! { dg-error "" }
  flush (unit=nint(x + t))               ! { dg-error "" }
  endfile 9
  close (nint(x + t))                    ! { dg-error "" }
  call unknown(x + t)                    ! { dg-error "" }
  if (x < 0) error stop nint(x + t)      ! { dg-error "" }
10 stop nint(x + t)                      ! { dg-error "" }
end program
