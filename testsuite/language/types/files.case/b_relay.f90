module relay
  use vectors
  type, extends(vec3) :: weighted
    real :: weight != unit 'w
  end type
end module
