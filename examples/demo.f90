!> Prints the tables of Jacob Williams's articles on great circles and geodesics, then solves a
!> million pairs. Run it with `make demo`.
program demo
  use, intrinsic :: iso_fortran_env, only: int64, wp => real64
  use geodarc
  implicit none

  real(wp), parameter :: pi = acos(-1.0_wp), degree = pi/180
  real(wp), parameter :: houston(2) = [29.97_wp, -95.35_wp]*degree
  real(wp), parameter :: new_york(2) = [40.77_wp, -73.98_wp]*degree

  call great_circles('Close points', [0.0_wp, 1e-6_wp], [0.0_wp, 0.0_wp])
  call great_circles('Houston to New York', houston, new_york)
  call great_circles('Antipodal points', [0.0_wp, 0.0_wp], [0.0_wp, pi])
  call great_circles('Nearly antipodal points', [1e-8_wp, 1e-8_wp], [0.0_wp, pi])
  call vincenty()
  call a_million_pairs()

contains

  subroutine great_circles(title, p, q)
    character(*), intent(in) :: title
    real(wp), intent(in) :: p(2), q(2)
    print '(a, 3(/, 2x, a, t22, g0.17, " m"), /)', title, &
      'gcdist', gcdist(wgs84%a, p(1), p(2), q(1), q(2)), &
      'gcdist_haversine', gcdist_haversine(wgs84%a, p(1), p(2), q(1), q(2)), &
      'gcdist_vincenty', gcdist_vincenty(wgs84%a, p(1), p(2), q(1), q(2))
  end subroutine

  subroutine vincenty()
    real(wp) :: lat, lon, faz, baz, s, sig, lam
    integer :: it, kind
    call direct(wgs84%a, wgs84%f, houston(1), houston(2), lat, lon, 20*degree, baz, 50e3_wp)
    print '(a, 2(/, 2x, a, t22, f0.6, " degrees"), /)', &
      'Direct: 50 km from Houston at azimuth 20', &
      'latitude', lat/degree, 'longitude', lon/degree
    call inverse(wgs84%a, 1/wgs84%f, houston(1), houston(2), new_york(1), new_york(2), &
      faz, baz, s, it, sig, lam, kind)
    print '(a, /, 2x, a, t22, f0.6, " degrees", /, 2x, a, t22, f0.3, " km", /)', &
      'Inverse: Houston to New York', 'azimuth', faz/degree, 'distance', s/1000
  end subroutine

  subroutine a_million_pairs()
    integer, parameter :: n = 1000000
    real(wp), allocatable :: lat(:, :), lon(:, :), s(:), faz(:), baz(:)
    integer(int64) :: start, finish, ticks_per_second

    allocate (lat(n, 2), lon(n, 2), s(n), faz(n), baz(n), source=0.0_wp)
    call random_number(lat)
    call random_number(lon)
    lat = asin(2*lat - 1)/degree
    lon = 360*lon - 180
    ! Memory is mapped when first written, which is no part of the solver's time.
    call random_number(s)
    faz = s
    baz = s

    call system_clock(start, ticks_per_second)
    call geodesic_inverse(wgs84, lat(:, 1), lon(:, 1), lat(:, 2), lon(:, 2), s, faz, baz, &
      degrees=.true.)
    call system_clock(finish)

    print '(a, /, 2x, a, t22, a, 2(/, 2x, a, t22, f0.1, a))', &
      'A million random pairs on one core', &
      'back end', geodarc_backend(), 'mean distance', sum(s)/n/1000, ' km', &
      'rate', real(ticks_per_second, wp)/real(finish - start, wp), ' million pairs a second'
  end subroutine
end program
