module everything
  use more
  use apart
end module
