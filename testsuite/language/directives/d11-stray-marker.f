! D11: a short line is not taken for one that was cut, even where a
! stray marker keeps it from being found.
      subroutine stray(x)
      real x != unit m
# 18 "elsewhere.F" 2
      end
! { dg-prune-output "left but not entered" }
