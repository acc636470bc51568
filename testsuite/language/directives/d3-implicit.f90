! D3: implicitly typed names, statement functions, externals and a main program without a header.
!= unit m :: x
!= unit s :: t, clock, twice
external clock
dimension y(3)       != unit m
parameter (g = 9.8)  != unit m/s**2
twice(a) = 2*a
read *, t
y = g*t**2
x = y(1)
t = clock() + twice(t)
x = t        ! { dg-error "" }
y = g*t      ! { dg-error "" }
x = clock()  ! { dg-error "" }
end
