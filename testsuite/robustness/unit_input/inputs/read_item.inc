    namelist /group/ x
    line = '-7 -7'
    read (line, *, units='no') x
    if (way == 1) read (11, *, iostat=status) x(2)
    if (way == 2) read (11, '(F3.1U)', iostat=status) x(2)
    if (way == 3) read (11, group, iostat=status)
    if (way == 4) read (11, *, iostat=status) x
    print '(I0,ES25.16E3)', status, x(2)
