!> The replacement for geodesic-fortran.
program compare_geodesic
  use timing
  use geodesic_module, only: direct, inverse
  implicit none
  real(wp) :: m(5)

  call scatter()
  do while (timed('inverse'))
    do i = 1, n
      call inverse(a, f, 57*lat1(i), 57*lon1(i), 57*lat2(i), 57*lon2(i), p(i), q(i), r(i), 0, &
        m(1), m(2), m(3), m(4), m(5))
    end do
  end do
  do while (timed('direct'))
    do i = 1, n
      call direct(a, f, 57*lat1(i), 57*lon1(i), 57*lon2(i), s(i), 0, p(i), q(i), r(i), 0, &
        m(1), m(2), m(3), m(4), m(5))
    end do
  end do
end program
