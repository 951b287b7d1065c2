!> Finds the latitude and longitude of each pixel of a geostationary imager, and corrects them for the
!> parallax of clouds. The clouds are invented: put a product's heights in their place.
program full_disc
  use, intrinsic :: iso_fortran_env, only: wp => real64
  use, intrinsic :: ieee_arithmetic, only: ieee_is_finite
  use geodarc
  implicit none

  integer, parameter :: n = 600
  !> The satellite is over longitude 0. Its scan angles, in radians, reach just past the limb.
  real(wp), parameter :: x0 = 42164e3_wp, y0 = 0, z0 = 0, half_scan = 0.154_wp
  real(wp), allocatable, dimension(:, :) :: east, north, dx, dy, dz, cloud, range, lat, lon, true_lat, true_lon, &
    azimuth, elevation, shift
  logical, allocatable :: earth(:, :), oblique(:, :)
  integer :: i

  allocate (east(n, n), north(n, n), dx(n, n), dy(n, n), dz(n, n), cloud(n, n), range(n, n), lat(n, n), lon(n, n), &
    true_lat(n, n), true_lon(n, n), azimuth(n, n), elevation(n, n), shift(n, n), earth(n, n), oblique(n, n))
  east(:, :) = spread([(half_scan*(2*i - 1 - n)/n, i = 1, n)], 2, n)
  north(:, :) = transpose(east)
  dx(:, :) = -cos(east)*cos(north)
  dy(:, :) = sin(east)*cos(north)
  dz(:, :) = sin(north)
  cloud(:, :) = 10e3_wp

  ! One satellite and many directions. A pixel that sees space has an infinite range, and NaN for the rest.
  call geodarc_ray_intercept(wgs84, x0, y0, z0, dx, dy, dz, 0.0_wp, range, lat, lon, degrees=.true.)
  earth(:, :) = ieee_is_finite(range)
  call geodarc_ray_intercept(wgs84, x0, y0, z0, dx, dy, dz, cloud, range, true_lat, true_lon, degrees=.true.)
  call geodesic_inverse(wgs84, lat, lon, true_lat, true_lon, shift, degrees=.true.)

  ! Many stations and one satellite.
  call geodarc_to_aer(wgs84, lat, lon, 0.0_wp, x0, y0, z0, azimuth, elevation, range, degrees=.true.)
  oblique(:, :) = abs(merge(elevation, 0.0_wp, earth) - 30) < 0.1_wp

  print '(i0, a)', nint(100.0*count(earth)/size(earth)), '% of the pixels see the Earth.'
  print '(a, f0.1, a)', 'A cloud 10 km up at a zenith angle of 60 degrees moves by ', &
    sum(shift, oblique)/count(oblique)/1e3_wp, ' km.'
end program
