submodule (base) body
contains
  module procedure later
    later = which(s(1.0))
  end procedure
end submodule
