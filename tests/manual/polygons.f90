!> The manual's Fortran for regions and outlines.
program polygons
  use checks
  use geodarc
  implicit none
  real(wp), parameter :: whole_earth = 510065621724088.4_wp
  !> The latitude of a cube's corners.
  real(wp), parameter :: corner = 35.26438968_wp

  call kinds_of_edge()
  call across_the_antimeridian()
  call meshes()
  call cells()
  call a_long_border(45.0_wp, 172.8_wp, 45.0_wp, 187.2_wp)
  call a_long_border(50.0_wp, 11.0_wp, 31.0_wp, 9.0_wp)
  call a_coast()
  call a_range_ring(62.9_wp, 10.0_wp, 1) ! It passes close to the pole, where the tolerance counts.
  call a_range_ring(30.0_wp, 179.8_wp, 2)
  call a_range_ring(-80.0_wp, 0.0_wp, 1)
  call a_course(40.71427_wp, -74.00597_wp, 51.5_wp, -0.16667_wp)

contains

  subroutine kinds_of_edge()
    ! A box, and two that overlap and have one number. The first vertex is skipped.
    real(wp) :: ring_lat(13) = [77, -90, -90, -60, -60, 0, 0, 2, 2, 1, 1, 3, 3]
    real(wp) :: ring_lon(13) = [77, -180, 180, 180, -180, 0, 2, 2, 0, 1, 3, 3, 1]
    real(wp) :: corner_lat(4, 1, 1) = corner, corner_lon(4, 1, 1) = reshape([45, 135, -135, -45], [4, 1, 1])
    real(wp) :: lat(4) = [-90.0_wp, 0.5_wp, 1.5_wp, 45.01_wp], lon(4) = [200.0_wp, 0.5_wp, 1.5_wp, 0.0_wp]
    integer :: starts(4) = [2, 6, 10, 14], code(3) = [672, 5, 5], which(4)
    ! manual: regions Choose the kind of edge
    call check('codes', all(which == [672, 5, 0, 0]))
    call cells%locate([45.01_wp, 44.99_wp, 90.0_wp], [0.0_wp, 180.0_wp, 9.0_wp], which(:3), degrees=.true.)
    call check('a cube''s face ends at 45 degrees', all(which(:3) == [1, 0, 1]))
  end subroutine

  subroutine across_the_antimeridian()
    real :: ring_lon(4) = [179, -179, -179, 179]
    type(geodarc_regions) :: box
    integer :: which(4)
    ! manual: regions Rules
    call box%build(wgs84, [-1.0, -1.0, 1.0, 1.0], ring_lon, geodarc_straight_edges, degrees=.true.)
    call box%locate([0.0, 0.0, 0.0, 0.0], [179.5, -179.5, 0.0, -178.0], which, degrees=.true.)
    call check('the short way', all(which == [1, 1, 0, 0]))
  end subroutine

  !> A cube, whose top is two triangles, from each kind of file. One cell is clockwise.
  subroutine meshes()
    integer, parameter :: cube(4, 7) = reshape([1, 2, 3, 0, 1, 3, 4, 0, 1, 5, 6, 2, 2, 6, 7, 3, 3, 7, 8, 4, &
      4, 8, 5, 1, 5, 6, 7, 8], [4, 7])
    integer, parameter :: fill_value = -999, nEdgesOnCell(7) = [3, 3, 4, 4, 4, 4, 4]
    integer, parameter :: verticesOnCell(4, 7) = merge(cube, 8, cube > 0)
    real(wp), parameter :: node_lat(8) = corner*[1, 1, 1, 1, -1, -1, -1, -1], latVertex(8) = node_lat*degree
    real(wp), parameter :: node_lon(8) = [45, 135, 225, 315, 45, 135, 225, 315], lonVertex(8) = node_lon*degree
    real(wp), parameter :: fills(2) = [9.96921e36_wp, -999.0_wp]
    real(wp), allocatable :: ring_lat(:), ring_lon(:)
    real(wp) :: lat_bounds(4, 7), lon_bounds(4, 7)
    integer, allocatable :: face_nodes(:, :), corners(:), nodes(:)
    integer :: start_index, way, i
    logical :: cells_come_first
    allocate (face_nodes(0, 0), corners(0), nodes(0), ring_lat(0), ring_lon(0))
    do way = 0, 3
      start_index = way/2
      cells_come_first = mod(way, 2) == 1
      face_nodes = merge(cube - 1 + start_index, fill_value, cube > 0)
      if (cells_come_first) face_nodes = transpose(face_nodes)
      ! manual: regions A mesh from its file
      call a_mesh('degrees_north', corners, ring_lat, ring_lon)
    end do
    do way = 1, 2
      ! manual: regions A mesh from its file
      call a_mesh(merge('radians', '       ', way == 1), corners, ring_lat, ring_lon)
      lat_bounds = merge(reshape(node_lat([verticesOnCell]), [4, 7]), fills(way), cube > 0)
      lon_bounds = merge(reshape(node_lon([verticesOnCell]), [4, 7]), fills(way), cube > 0)
      ! manual: regions A mesh from its file
      call a_mesh(merge('Degrees', 'DEGREES', way == 1), corners, ring_lat, ring_lon)
    end do
  end subroutine

  subroutine a_mesh(units, corners, ring_lat, ring_lon)
    character(*), intent(in) :: units
    integer, intent(in) :: corners(:)
    real(wp), intent(inout) :: ring_lat(:), ring_lon(:)
    real(wp) :: lat(5) = [45.01_wp, 44.99_wp, 0.0_wp, -90.0_wp, 80.0_wp], lon(5) = [0, 0, -180, 0, 135], area(7)
    integer :: cell(5), i
    ! manual: regions A mesh from its file
    call check('cells', all(cell == [2, 6, 4, 7, 1]))
    call near('areas', area/(4*pi*sphere%a**2), [1, 1, 2, 2, 2, 2, 2]/12.0_wp, 1e-9_wp)
  end subroutine

  subroutine a_range_ring(lat0, lon0, parts)
    real(wp), intent(in) :: lat0, lon0
    integer, intent(in) :: parts
    real(wp) :: lat(720), lon(720), middle(2)
    integer :: i
    ! manual: toolbox Drawing on a map
    call check('its parts', size(starts) == parts + 1 .and. starts(1) == 1 .and. starts(parts + 1) == size(map_lat) + 1)
    do i = 2, size(map_lat)
      middle = [sum(map_lat(i - 1:i)), sum(map_lon(i - 1:i))]/2
      if (any(starts == i) .or. any(abs(middle) >= [90, 180])) cycle
      call near('its range', [geodesic_distance(wgs84, lat0, lon0, middle(1), middle(2), degrees=.true.)], [3e6_wp], 100.0_wp)
    end do
  end subroutine

  !> The figures are RhumbSolve's.
  subroutine a_course(lat1, lon1, lat2, lon2)
    real(wp), intent(in) :: lat1, lon1, lat2, lon2
    real(wp) :: s, azimuth, half_lat, half_lon
    integer :: stat
    ! manual: toolbox Rhumb lines
    call near('a rhumb line', [s/1e6_wp, azimuth, half_lat, half_lon], &
      [5.807014121_wp, 78.085489785_wp, 46.109682957_wp, -38.893484808_wp], 1e-8_wp)
  end subroutine

  subroutine cells()
    real(wp) :: lat(721), area(721), step = 0.25_wp, west = 179.875_wp, east = -179.875_wp, one
    integer :: i
    lat = [(90 - step*i, i = 0, 720)]
    ! manual: regions The area of a cell
    call near('at the poles', area([1, 721]), [425271.961_wp, 425271.961_wp], 1e-3_wp)
    call near('the whole Earth', [1440*sum(area)/whole_earth], [1.0_wp], 1e-14_wp)
    call near('across the seam', [one], area(361:361), 1e-4_wp)
  end subroutine

  subroutine a_long_border(lat1, lon1, lat2, lon2)
    real(wp), intent(in) :: lat1, lon1, lat2, lon2
    real(wp) :: off, worst
    real(wp), allocatable :: lat(:), lon(:)
    integer :: i, n
    call geodarc_nearest_on_segment(wgs84, 45.0_wp, 172.8_wp, 45.0_wp, 187.2_wp, 45.0_wp, 180.0_wp, &
      cross_track=off, degrees=.true.)
    call near('as one geodesic', [off], [25e3_wp], 500.0_wp)
    allocate (lat(0), lon(0))
    ! manual: regions Distances and areas along straight edges
    call geodarc_nearest_on_segment(wgs84, lat(1), lon(1), lat(2), lon(2), (lat(1) + lat(2))/2, (lon(1) + lon(2))/2, &
      cross_track=worst, degrees=.true.)
    call check('in short steps', abs(worst) < 0.02_wp .and. max(abs(lat(2) - lat(1)), abs(lon(2) - lon(1))) < 0.01001_wp)
    call near('with the same ends', [lat(1), lon(1), lon(size(lon)), lat(size(lat))], [lat1, lon1, lon2, lat2], 1e-12_wp)
  end subroutine

  subroutine a_coast()
    ! An island across the antimeridian, and a cap around the south pole.
    real :: coast_lat(7) = [-1, -1, 1, 1, -70, -70, -70], coast_lon(7) = [179, -179, -179, 179, 0, 120, 240]
    real :: lat(4) = [0, -90, 0, 1], lon(4) = [180, 0, 178, 179], s(4), near_lat(4), near_lon(4)
    integer :: starts(3) = [1, 5, 8], place(4), edge(4)
    ! manual: outlines Outlines
    call check('places', all(place == [geodarc_inside, geodarc_inside, geodarc_outside, geodarc_on_edge]) .and. edge(3) == 4)
    call near('the shore', real([s(3:), near_lat(3), near_lon(3)], wp), [111319.49_wp, 0.0_wp, 0.0_wp, 179.0_wp], 0.01_wp)
  end subroutine
end program
