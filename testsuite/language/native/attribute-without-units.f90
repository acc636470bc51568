! The file has no other native syntax that would draw the plugin's attention.
subroutine lone()
  abstract :: u             ! { dg-error "ABSTRACT needs a unit that is defined.*C514" }
  exclude arithmetic :: v   ! { dg-error "needs a unit that is defined.*C515" }
end subroutine
