!> Scalar calls in a `do concurrent` that a compiler finds worth vectorising give each element its own answer,
!> whether their arguments are variables or expressions.
program test_concurrent
  use, intrinsic :: iso_c_binding, only: wp => c_double, sp => c_float
  use geodarc
  use geodesic_module, only: direct_vincenty, geodetic_to_cartesian, great_circle_distance, heikkinen, &
    in_degrees => inverse, geocentric_radius
  implicit none

  integer, parameter :: n = 1000, jobs = 14
  real(wp), parameter :: a = wgs84%a, f = wgs84%f, zero = 0, one = 1
  real(wp) :: lat(n), lon(n), r(3, n), x(n, 9), found(n, jobs), right(n, jobs)
  real(sp) :: single(n)
  integer :: i, codes(n, 2)
  type(geodarc_station) :: site
  type(geodarc_index) :: points

  lat = [(1.5_wp*sin(one*i), i = 1, n)]
  lon = [(3*cos(2*one*i), i = 1, n)]
  call geodarc_to_cartesian(wgs84, lat, lon, a, r)
  call site%build(wgs84, one, one, one)
  call points%build(wgs84, lat(:9), lon(:9))

  ! The compiler cannot vectorise this loop, which may stop.
  do i = 1, n
    call each(i, i, right)
    if (right(i, 1) < 0) stop 1
  end do
  call each(1, n, found)
  do i = 1, jobs
    if (any(abs(found(:, i) - right(:, i)) > 1e-6_wp*abs(right(:, i)))) then
      print *, 'elements have others'' answers in loop', i
      error stop 1
    end if
  end do

contains

  subroutine each(first, last, y)
    integer, intent(in) :: first, last
    real(wp), intent(inout) :: y(n, jobs)
    integer :: i
    do concurrent (i = first:last)
      y(i, 1) = geodesic_distance(wgs84, one, one, lat(i), lon(i) + sin(lat(i)))
    end do
    do concurrent (i = first:last)
      call geodesic_direct(wgs84, lat(i), lon(i), cos(lon(i)), a*sin(lat(i)), y(i, 2), x(i, 1))
    end do
    do concurrent (i = first:last)
      call geodesic_inverse(wgs84, 0.5_sp, 0.5_sp, real(lat(i), sp), real(sin(lon(i)), sp), single(i))
      y(i, 3) = single(i)
    end do
    do concurrent (i = first:last)
      call inverse(a, 1/f, one, one, lat(i), sin(lon(i)), x(i, 1), x(i, 2), y(i, 4), codes(i, 1), x(i, 3), x(i, 4), codes(i, 2))
    end do
    do concurrent (i = first:last)
      call direct(a, f, lat(i), lon(i), y(i, 5), x(i, 1), sin(lon(i)), x(i, 2), a)
    end do
    do concurrent (i = first:last)
      y(i, 6) = gcdist(a, one, one, lat(i), sin(lon(i))) + gcdist_vincenty(a, one, zero, cos(lat(i)), lon(i))
    end do
    do concurrent (i = first:last)
      call site%look(r(:, i), elevation=y(i, 7))
      y(i, 7) = y(i, 7) + merge(9, 0, geodarc_visible(wgs84, r(:, i), r(:, 1), a*sin(lon(i))))
    end do
    do concurrent (i = first:last)
      call geodarc_footprint(wgs84, r(:, i), abs(sin(lat(i))), cos(lon(i)), y(i, 8), x(i, 1))
    end do
    do concurrent (i = first:last)
      call points%nearest(sin(lat(i)), lon(i), codes(i, 1), y(i, 9))
    end do
    do concurrent (i = first:last)
      call direct_vincenty(a, f, lat(i), lon(i), sin(lon(i)), a, y(i, 10), x(i, 1), x(i, 2))
    end do
    do concurrent (i = first:last)
      call in_degrees(a, f, zero, zero, lat(i), sin(lon(i)), y(i, 11), x(i, 1), x(i, 2), 0, x(i, 3), x(i, 4), x(i, 5), &
        x(i, 6), x(i, 7))
    end do
    do concurrent (i = first:last)
      y(i, 12) = great_circle_distance(a, one, one, sin(lon(i)), lat(i))
    end do
    do concurrent (i = first:last)
      y(i, 13) = geocentric_radius(a, a/2, sin(lat(i)))
    end do
    do concurrent (i = first:last)
      call geodetic_to_cartesian(a, a/2, sin(lat(i)), cos(lon(i)), a, r(:, i))
      call heikkinen(r(:, i), a, a*cos(lat(i)/9), y(i, 14), x(i, 1), x(i, 2))
      call geodarc_to_cartesian(wgs84, lat(i), lon(i), a, r(:, i))
    end do
  end subroutine
end program
