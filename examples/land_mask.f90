!> Makes a land mask and a distance-to-coast field for a grid, and writes them as land_mask.ppm.
!> The continents are invented: put a real coastline's vertices and starts in their place.
program land_mask
  use geodarc
  implicit none

  integer, parameter :: nx = 720, ny = 360, corners = 2000
  !> The latitude, longitude and size in kilometres of each ring. The last is a lake.
  real, parameter :: rings(3, 6) = reshape([42, -95, 2900, -12, -45, 1900, 25, 60, 3900, &
    -28, 172, 1700, -88, 0, 2200, 30, 52, 900], [3, 6])
  real, allocatable :: coast_lat(:, :), coast_lon(:, :), lat(:, :), lon(:, :), s(:, :)
  integer, allocatable :: place(:, :)
  type(geodarc_outline) :: coast
  integer :: i, j, file

  allocate (coast_lat(corners, 6), coast_lon(corners, 6), lat(nx, ny), lon(nx, ny), s(nx, ny), place(nx, ny))
  do j = 1, 6
    call invent(rings(:, j), coast_lat(:, j), coast_lon(:, j))
  end do
  lon(:, :) = spread([((i - 0.5)*360/nx - 180, i = 1, nx)], 2, ny)
  lat(:, :) = spread([(90 - (j - 0.5)*180/ny, j = 1, ny)], 1, nx)

  call coast%build(wgs84, coast_lat, coast_lon, rings=.true., degrees=.true.)
  call coast%locate(lat, lon, place, degrees=.true., parallel=.true.)
  call coast%nearest(lat, lon, s, degrees=.true., parallel=.true.)

  open (newunit=file, file='land_mask.ppm', access='stream', status='replace')
  write (file) 'P6 720 360 255', new_line(''), ((colour(place(i, j), s(i, j)), i = 1, nx), j = 1, ny)
  close (file)
  print '(a, i0, a, i0, a)', 'Land: ', nint(100.0*count(place == geodarc_inside)/size(place)), &
    '% of the points. Farthest from a coast: ', nint(maxval(s)/1e3), ' km'

contains

  subroutine invent(ring, ring_lat, ring_lon)
    real, intent(in) :: ring(3)
    real, intent(inout) :: ring_lat(corners), ring_lon(corners)
    real :: turn(corners), reach(corners)
    integer :: k
    turn = [(k*2*acos(-1.0)/corners, k = 1, corners)]
    reach = 1
    do k = 2, 200
      reach = reach + 0.35*sin(real(k)*turn + real(k*k)*ring(3)/999)/real(k)**1.2
    end do
    call geodesic_direct(wgs84, ring(1), ring(2), turn*180/acos(-1.0), 1e3*ring(3)*reach, ring_lat, ring_lon, &
      degrees=.true.)
  end subroutine

  !> Green or blue, a shade darker for each 300 km from the coast.
  character(3) function colour(where, distance)
    integer, intent(in) :: where
    real, intent(in) :: distance
    integer :: rgb(3)
    rgb = merge([196, 214, 150], [190, 222, 245], where == geodarc_inside)
    rgb = nint(real(rgb)*[0.86, 0.9, 0.94]**int(distance/300e3))
    colour = char(rgb(1))//char(rgb(2))//char(rgb(3))
  end function
end program
