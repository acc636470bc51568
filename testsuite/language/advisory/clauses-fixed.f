! { dg-options "-fopenmp" }
      subroutine s(x, t)
      real x != unit m
      real t != unit s
c$omp parallel if (x .gt. t) ! { dg-warning "cannot compare" }
c$omp end parallel
      end
