module facade
  use library
end module
