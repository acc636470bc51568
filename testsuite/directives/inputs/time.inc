  real :: t != unit s
