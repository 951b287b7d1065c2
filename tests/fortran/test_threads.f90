!> One point a call from many threads, through every Fortran source, gives what one thread gives.
program test_threads
  use, intrinsic :: iso_c_binding, only: wp => c_double
  use geodarc, only: geodarc_index, geodarc_outline, geodarc_station, geodarc_status_message, geodarc_to_aer, &
    geodarc_visible, geodesic_direct, geodesic_distance, geodesic_inverse, to_cartesian, to_geodetic, wgs84
  use geodesic_module, only: direct_vincenty, geodetic_to_cartesian, great_circle_distance, heikkinen, inverse
  implicit none

  integer, parameter :: n = 40000
  real(wp), allocatable :: together(:, :), alone(:, :)
  type(geodarc_index) :: corners
  type(geodarc_outline) :: triangle
  integer :: i

  call corners%build(wgs84, [0.0_wp, 0.0_wp, 1.0_wp], [0.0_wp, 1.0_wp, 0.0_wp])
  call triangle%build(wgs84, [0.0_wp, 0.0_wp, 1.0_wp], [0.0_wp, 1.0_wp, 0.0_wp], rings=.true.)
  allocate (together(32, n), alone(32, n))
  !$omp parallel do schedule(static, 1)
  do i = 1, n
    call ask(sin(real(i, wp)), cos(real(3*i, wp)), together(:, i))
  end do
  do i = 1, n
    call ask(sin(real(i, wp)), cos(real(3*i, wp)), alone(:, i))
  end do
  if (any(abs(together - alone) > 0)) error stop 'threads disturb one another'
  call ask(0.0_wp, 1.0_wp, alone(:, 1))
  if (abs(alone(1, 1) - wgs84%a) > 1e-8_wp) error stop 'a radian of the equator is not a radius long'

contains

  recursive subroutine ask(lat, lon, x)
    real(wp), intent(in) :: lat, lon
    real(wp), intent(out) :: x(32)
    real(wp), parameter :: a = wgs84%a, f = wgs84%f, zero = 0
    real(wp) :: unwanted(5)
    integer :: codes(5)
    character(100) :: errmsg
    type(geodarc_station) :: site
    call geodesic_inverse(wgs84, zero, zero, lat, lon, x(1), x(2))
    call geodesic_direct(wgs84, zero, zero, x(2), x(1), x(3), x(4), degrees=.true.)
    call to_cartesian(wgs84, lat, lon, x(1), x(5), x(6), x(7))
    call to_geodetic(wgs84, x(5), x(6), x(7), x(8), x(9), x(10))
    call geodarc_to_aer(wgs84, zero, zero, zero, x(5), x(6), x(7), x(11), x(12), x(13))
    x(14) = geodesic_distance(wgs84, lat, lon, lon, lat) + great_circle_distance(a, lat, lon, lon, lat)
    call geodetic_to_cartesian(a, a*(1 - f), lat, lon, x(1), x(15:17))
    call heikkinen(x(15:17), a, a*(1 - f), x(18), x(19), x(20))
    call direct_vincenty(a, f, lat, lon, x(2), x(1), x(21), x(22), x(23))
    call inverse(a, f, zero, zero, lat, lon, x(24), x(25), x(26), 0, unwanted(1), unwanted(2), unwanted(3), &
      unwanted(4), unwanted(5))
    call invers(a, 1/f, zero, zero, lat, lon, x(27), x(28), x(29), codes(1), x(30), unwanted(1), codes(2))
    call corners%nearest(lat, lon, codes(3), x(31))
    call triangle%locate(lat, lon, codes(4))
    call geodesic_inverse(wgs84, lat + 3, lon, zero, zero, unwanted(1), stat=codes(5), errmsg=errmsg)
    if (errmsg /= geodarc_status_message(codes(5)) .or. codes(5) == 0) error stop 'a message is wrong'
    call site%build(wgs84, lon, lat, zero)
    call site%look(x(5:7), unwanted(1))
    x(32) = sum(codes*[1, 10, 100, 1000, 10000]) + merge(unwanted(1), zero, geodarc_visible(wgs84, x(5:7), [a, a, a]))
  end subroutine
end program
