!> Scalar and array calls through the module.
program compare_module
  use timing
  use geodarc
  implicit none

  call scatter()
  do while (timed('one inverse'))
    do i = 1, n
      call geodesic_inverse(wgs84, lat1(i), lon1(i), lat2(i), lon2(i), p(i), q(i), r(i))
    end do
  end do
  do while (timed('one distance'))
    do i = 1, n
      p(i) = geodesic_distance(wgs84, lat1(i), lon1(i), lat2(i), lon2(i))
    end do
  end do
  do while (timed('one direct'))
    do i = 1, n
      call geodesic_direct(wgs84, lat1(i), lon1(i), lon2(i), s(i), p(i), q(i), r(i))
    end do
  end do
  do while (timed('one to_cartesian'))
    do i = 1, n
      call to_cartesian(wgs84, lat1(i), lon1(i), s(i), p(i), q(i), r(i))
    end do
  end do
  do while (timed('one to_geodetic'))
    do i = 1, n
      call to_geodetic(wgs84, xyz(1, i), xyz(2, i), xyz(3, i), p(i), q(i), r(i))
    end do
  end do
  do while (timed('one nearest_on_segment'))
    do i = 1, n
      call nearest_on_segment(wgs84, lat1(i), lon1(i), lat2(i), lon2(i), 0.1_wp, 0.2_wp, p(i), q(i))
    end do
  end do
  do while (timed('inverse array'))
    call geodesic_inverse(wgs84, lat1, lon1, lat2, lon2, p, q, r)
  end do
  do while (timed('direct array'))
    call geodesic_direct(wgs84, lat1, lon1, lon2, s, p, q, r)
  end do
  do while (timed('to_geodetic of rows'))
    call to_geodetic(wgs84, xyz(1, :), xyz(2, :), xyz(3, :), p, q, r)
  end do
  do while (timed('inverse, eight a call'))
    do i = 1, n, 8
      call geodesic_inverse(wgs84, lat1(i:i + 7), lon1(i:i + 7), lat2(i:i + 7), lon2(i:i + 7), p(i:i + 7))
    end do
  end do
end program
