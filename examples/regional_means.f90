!> Averages a field over some regions, with each cell of its grid weighted by its area.
!> The field is invented, and the regions are boxes: put a shapefile's rings in their place.
program regional_means
  use, intrinsic :: iso_fortran_env, only: wp => real64
  use geodarc
  implicit none

  integer, parameter :: nx = 360, ny = 180
  character(*), parameter :: names(3) = [character(8) :: 'Nino 3.4', 'Tropics', 'Arctic']
  !> The corners of each box. A point in two of them belongs to the first.
  real(wp), parameter :: box_lat(4, 3) = reshape([-5, -5, 5, 5, -23, -23, 23, 23, 66, 66, 90, 90], [4, 3])
  real(wp), parameter :: box_lon(4, 3) = reshape([-170, -120, -120, -170, 0, 360, 360, 0, -180, 180, 180, -180], [4, 3])
  real(wp), allocatable :: lat(:, :), lon(:, :), area(:, :), kelvin(:, :)
  integer, allocatable :: which(:, :)
  type(geodarc_regions) :: regions
  integer :: i, j

  allocate (lat(nx, ny), lon(nx, ny), area(nx, ny), kelvin(nx, ny), which(nx, ny))
  lon(:, :) = spread([(i - 0.5_wp, i = 1, nx)], 2, ny)
  lat(:, :) = spread([(j - 90.5_wp, j = 1, ny)], 1, nx)
  kelvin(:, :) = 301 - 50*(lat/90)**2

  call regions%build(wgs84, box_lat, box_lon, geodarc_straight_edges, degrees=.true.)
  call regions%locate(lat, lon, which, degrees=.true.)
  call geodarc_cell_area(wgs84, lat - 0.5_wp, lat + 0.5_wp, 1.0_wp, area, degrees=.true.)

  do i = 1, size(names)
    print '(a, f7.2, a, f6.1, a)', names(i), sum(area, which == i)/1e12_wp, ' million km2', &
      sum(kelvin*area, which == i)/sum(area, which == i), ' K'
  end do
end program
