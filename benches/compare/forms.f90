!> Calls through the module in real32, from a station, and on an index and an outline.
program compare_forms
  use timing
  use geodarc
  implicit none
  real(sp) :: lat(n), lon(n), found(n, 3)
  type(geodarc_index) :: points
  type(geodarc_outline) :: ring
  integer :: which, count, list(n)

  call scatter()
  lat = real(lat1, sp)
  lon = real(lon1, sp)
  call points%build(wgs84, lat1, lon1)
  call ring%build(wgs84, lat1(:3), lon1(:3), rings=.true.)
  do while (timed('one real32 inverse'))
    do i = 1, n
      call geodesic_inverse(wgs84, lat(1), lon(1), lat(i), lon(i), found(i, 1), found(i, 2), found(i, 3))
    end do
  end do
  do while (timed('a station and a real32 array'))
    call geodesic_inverse(wgs84, lat(1), lon(1), lat, lon, found(:, 1))
  end do
  do while (timed('one to_aer'))
    do i = 1, n
      call geodarc_to_aer(wgs84, 0.7_wp, 0.1_wp, 90.0_wp, xyz(1, i), xyz(2, i), xyz(3, i), p(i), q(i), r(i))
    end do
  end do
  do while (timed('one nearest point'))
    do i = 1, n
      call points%nearest(lat2(i), lon2(i), which, p(i))
    end do
  end do
  do while (timed('one radius'))
    do i = 1, n
      call points%within(lat2(i), lon2(i), 5e5_wp, count, list, p)
    end do
  end do
  do while (timed('one locate'))
    do i = 1, n
      call ring%locate(lat2(i), lon2(i), which)
    end do
  end do
end program
