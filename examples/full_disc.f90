!> Finds the latitude and longitude of each pixel of a geostationary imager, and corrects them for the
!> parallax of clouds. The clouds are invented: put a product's heights in their place.
program full_disc
  use, intrinsic :: iso_fortran_env, only: wp => real64
  use, intrinsic :: ieee_arithmetic, only: ieee_is_finite
  use geodarc
  implicit none

  integer, parameter :: n = 600
  !> The satellite is over longitude 0. Its scan angles, in radians, reach just past the limb.
  real(wp), parameter :: satellite(3) = [42164e3_wp, 0.0_wp, 0.0_wp], half_scan = 0.154_wp
  real(wp), allocatable, dimension(:, :) :: cloud, range, lat, lon, zenith, true_lat, true_lon, shift
  real(wp), allocatable :: d(:, :, :)
  logical, allocatable :: earth(:, :), oblique(:, :)
  real(wp) :: angle(n)
  integer :: i, j

  allocate (d(3, n, n), cloud(n, n), range(n, n), lat(n, n), lon(n, n), zenith(n, n), true_lat(n, n), true_lon(n, n), &
    shift(n, n), earth(n, n), oblique(n, n))
  angle = [(half_scan*(2*i - 1 - n)/n, i = 1, n)]
  do concurrent (i = 1:n, j = 1:n)
    d(:, i, j) = [-cos(angle(i))*cos(angle(j)), sin(angle(i))*cos(angle(j)), sin(angle(j))]
  end do
  cloud(:, :) = 10e3_wp

  ! A pixel that sees space has an infinite range, and NaN for the rest.
  call geodarc_geolocate(wgs84, satellite, d, 0.0_wp, lat, lon, range, zenith, degrees=.true.)
  earth(:, :) = ieee_is_finite(range)
  call geodarc_geolocate(wgs84, satellite, d, cloud, true_lat, true_lon, degrees=.true.)
  call geodesic_inverse(wgs84, lat, lon, true_lat, true_lon, shift, degrees=.true.)
  oblique(:, :) = abs(merge(zenith, 0.0_wp, earth) - 60) < 0.1_wp

  print '(i0, a)', nint(100.0*count(earth)/size(earth)), '% of the pixels see the Earth.'
  print '(a, f0.1, a)', 'A cloud 10 km up at a zenith angle of 60 degrees moves by ', &
    sum(shift, oblique)/count(oblique)/1e3_wp, ' km.'
end program
