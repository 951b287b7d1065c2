!> Regrids scattered observations onto a one-degree grid, by inverse-distance weights of the 4 nearest.
program regrid
  use geodarc
  implicit none

  integer, parameter :: stations = 50000, nx = 360, ny = 180
  real, parameter :: degree = acos(-1.0)/180
  real, allocatable :: lat(:), lon(:), observed(:), grid_lat(:, :), grid_lon(:, :), field(:, :), s(:, :, :)
  integer, allocatable :: which(:, :, :)
  type(geodarc_index) :: network
  real :: weights(4)
  integer :: i, j

  allocate (lat(stations), lon(stations), observed(stations), which(4, nx, ny), s(4, nx, ny))
  allocate (grid_lat(nx, ny), grid_lon(nx, ny), field(nx, ny))
  call random_number(lat)
  call random_number(lon)
  lat = asin(2*lat - 1)/degree
  lon = 360*lon
  observed = temperature(lat, lon)
  grid_lon = spread([(i - 0.5, i = 1, nx)], 2, ny)
  grid_lat = spread([(j - 90.5, j = 1, ny)], 1, nx)

  call network%build(wgs84, lat, lon, degrees=.true.)
  call network%nearest(grid_lat, grid_lon, which, s, degrees=.true.)
  do j = 1, ny
    do i = 1, nx
      ! The floor of a metre lets a station lie on a grid point.
      weights = 1/max(s(:, i, j), 1.0)**2
      field(i, j) = sum(weights*observed(which(:, i, j)))/sum(weights)
    end do
  end do
  print '(a, f4.2, a)', 'Mean error of the regridded field: ', &
    sum(abs(field - temperature(grid_lat, grid_lon)))/size(field), ' K'

contains

  elemental real function temperature(lat, lon)
    real, intent(in) :: lat, lon
    temperature = 250 + cos(lat*degree)**2*(50 + 5*sin(3*lon*degree))
  end function
end program
