module relay
  use receiver
end module
