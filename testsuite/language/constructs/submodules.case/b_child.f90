submodule (parent) child
  real :: speed  != unit m/s
end submodule
