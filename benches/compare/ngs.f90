!> The replacements for NGS's routines.
program compare_ngs
  use timing
  implicit none
  real(wp) :: ellipsoid(2)
  common /elipsoid/ ellipsoid
  external :: dirct1, gpnhri, inver1

  call scatter()
  ellipsoid = [a, f]
  do while (timed('DIRCT1'))
    do i = 1, n
      call dirct1(lat1(i), lon1(i), p(i), q(i), lon2(i), r(i), s(i))
    end do
  end do
  do while (timed('INVER1'))
    do i = 1, n
      call inver1(lat1(i), lon1(i), lat2(i), lon2(i), p(i), q(i), r(i))
    end do
  end do
  do while (timed('GPNHRI'))
    do i = 1, n
      call gpnhri(a, f, f*(2 - f), acos(-1.0_wp), lat1(i), lon1(i), lat2(i), lon2(i), p(i), q(i), r(i))
    end do
  end do
end program
