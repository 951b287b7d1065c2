!> geodarc: geodesics and great circles. Compile this file with your program, and link -lgeodarc.
!>
!> The classic routines take radians. The rest share these optional arguments:
!>
!>     degrees    angles are degrees, not radians
!>     parallel   a large call may use every core; no bit changes
!>     stat       geodarc_ok, or why the call or its first bad element was refused
!>     errmsg     on a refusal, the cause and the likely mistake
!>
!> A bad value gives NaN in its own element. Without stat, a bad ellipsoid or mismatched shapes stop
!> the program. Scalar forms are pure. geodarc.h gives the ranges and conventions in full.
!>
!> SPDX-License-Identifier: MIT OR Apache-2.0
module geodarc
  use, intrinsic :: iso_c_binding, only: wp => c_double, c_char, c_int, c_int32_t, c_int64_t, &
    c_loc, c_null_char, c_null_ptr, c_ptr, c_size_t
  implicit none
  private

  public :: gcdist, gcdist_haversine, gcdist_vincenty, inverse, direct
  public :: geodesic_inverse, geodesic_distance, geodesic_direct, geodesic_matrix, gcdist_array
  public :: geodesic_waypoints, geodesic_positions, geodesic_measures, geodesic_intersection
  public :: polyline_length, polygon_area, nearest_on_segment, nearest_on_line
  public :: to_cartesian, to_geodetic
  public :: geodarc_status_message, geodarc_version, geodarc_backend

  !> An ellipsoid of revolution.
  type, bind(C), public :: geodarc_ellipsoid
    real(wp) :: a !! equatorial radius, which sets the unit of every length
    real(wp) :: f !! flattening, in [-0.2, 0.2]
  end type

  !> An ellipsoid with semiaxes along x, y and z, for to_cartesian and to_geodetic.
  type, bind(C), public :: geodarc_triaxial
    real(wp) :: a, b, c
  end type

  ! In metres. The bodies' names have a prefix because programs already own names such as mars.
  type(geodarc_ellipsoid), parameter, public :: &
    wgs84 = geodarc_ellipsoid(6378137.0_wp, 1/298.257223563_wp), &
    grs80 = geodarc_ellipsoid(6378137.0_wp, 1/298.257222101_wp), &
    wgs72 = geodarc_ellipsoid(6378135.0_wp, 1/298.26_wp), &
    clarke1866 = geodarc_ellipsoid(6378206.4_wp, (6378206.4_wp - 6356583.8_wp)/6378206.4_wp), &
    clarke1880 = geodarc_ellipsoid(6378249.145_wp, 1/293.465_wp), &
    international1924 = geodarc_ellipsoid(6378388.0_wp, 1/297.0_wp), &
    bessel1841 = geodarc_ellipsoid(6377397.155_wp, 1/299.1528128_wp), &
    airy1830 = geodarc_ellipsoid(6377563.396_wp, 1/299.3249646_wp), &
    krassovsky1940 = geodarc_ellipsoid(6378245.0_wp, 1/298.3_wp), &
    geodarc_moon = geodarc_ellipsoid(1737400.0_wp, 0.0_wp), &
    geodarc_mercury = geodarc_ellipsoid(2440530.0_wp, (2440530 - 2438260)/2440530.0_wp), &
    geodarc_venus = geodarc_ellipsoid(6051800.0_wp, 0.0_wp), &
    geodarc_mars = geodarc_ellipsoid(3396190.0_wp, (3396190 - 3376200)/3396190.0_wp), &
    geodarc_jupiter = geodarc_ellipsoid(71492000.0_wp, (71492000 - 66854000)/71492000.0_wp), &
    geodarc_saturn = geodarc_ellipsoid(60268000.0_wp, (60268000 - 54364000)/60268000.0_wp), &
    geodarc_uranus = geodarc_ellipsoid(25559000.0_wp, (25559000 - 24973000)/25559000.0_wp), &
    geodarc_neptune = geodarc_ellipsoid(24764000.0_wp, (24764000 - 24341000)/24764000.0_wp)

  !> The values of stat.
  integer, parameter, public :: geodarc_ok = 0, geodarc_bad_radius = 1, &
    geodarc_bad_flattening = 2, geodarc_bad_flags = 3, geodarc_null_pointer = 4, &
    geodarc_overlap = 5, geodarc_too_large = 6, geodarc_bad_shape = 7, geodarc_not_finite = 8, &
    geodarc_bad_latitude = 9, geodarc_bad_longitude = 10, geodarc_bad_azimuth = 11, &
    geodarc_bad_distance = 12, geodarc_bad_coordinate = 13, geodarc_bad_axes = 14, &
    geodarc_no_line = 15, geodarc_internal = 16

  !> The kinds of geodesic_intersection.
  integer, parameter, public :: geodarc_miss = 0, geodarc_cross = 1, geodarc_touch = 2, &
    geodarc_coincide = 3

  !> The length s of the shortest geodesic between two points, and its azimuths faz and baz.
  interface geodesic_inverse
    module procedure inverse_0, inverse_1, inverse_2, inverse_3
  end interface

  !> That length alone, as a function.
  interface geodesic_distance
    module procedure distance_0, distance_1, distance_2, distance_3
  end interface

  !> The point at distance s from a point along the azimuth faz, and the back azimuth there.
  interface geodesic_direct
    module procedure direct_0, direct_1, direct_2, direct_3
  end interface

  !> Great-circle distances on the sphere of radius r, to round-off.
  interface gcdist_array
    module procedure sphere_1, sphere_2, sphere_3
  end interface

  !> The position at height h above a point, on either kind of ellipsoid.
  interface to_cartesian
    module procedure cartesian_0, cartesian_1, cartesian_2, cartesian_3
    module procedure triaxial_cartesian_0, triaxial_cartesian_1, triaxial_cartesian_2, &
      triaxial_cartesian_3
  end interface

  !> The latitude, longitude and height of a position, on either kind of ellipsoid.
  interface to_geodetic
    module procedure geodetic_0, geodetic_1, geodetic_2, geodetic_3
    module procedure triaxial_geodetic_0, triaxial_geodetic_1, triaxial_geodetic_2, &
      triaxial_geodetic_3
  end interface

  ! The C results. Their real members are in the order of geodarc.h.
  type, bind(C) :: result_3
    real(wp) :: values(3)
    integer(c_int32_t) :: status
  end type

  type, bind(C) :: result_4
    real(wp) :: values(4)
    integer(c_int32_t) :: status
  end type

  type, bind(C) :: result_8
    real(wp) :: values(8)
    integer(c_int32_t) :: status
  end type

  type, bind(C) :: result_of_intersection
    real(wp) :: values(5)
    integer(c_int32_t) :: kind, status
  end type

  !> One of the caller's arrays, of rank 1 to 3. The rank is 0 if it is absent.
  type :: view
    integer :: rank = 0
    integer(c_size_t) :: extents(3) = 1
    type(c_ptr) :: address = c_null_ptr !! set if its elements lie side by side
    logical :: scattered = .false.
    real(wp), pointer :: line(:) => null(), plane(:, :) => null(), box(:, :, :) => null()
  end type

  !> An element-by-element C call, less its arrays.
  type :: job
    character(20) :: name
    type(geodarc_ellipsoid) :: e = wgs84
    type(geodarc_triaxial) :: t = geodarc_triaxial(1, 1, 1)
    real(wp) :: start(3) = 0
  end type

  integer(c_int32_t), parameter :: degrees_flag = 1, parallel_flag = 2

  abstract interface
    pure real(wp) function c_formula(r, lat1, long1, lat2, long2) bind(C)
      import
      real(wp), value :: r, lat1, long1, lat2, long2
    end function

    pure type(result_3) function c_line(e, flags, lat1, lon1, third, fourth) bind(C)
      import
      type(geodarc_ellipsoid), value :: e
      integer(c_int32_t), value :: flags
      real(wp), value :: lat1, lon1, third, fourth
    end function

    integer(c_int32_t) function c_lines(e, flags, n, in1, in2, in3, in4, out1, out2, out3) bind(C)
      import
      type(geodarc_ellipsoid), value :: e
      integer(c_int32_t), value :: flags
      integer(c_size_t), value :: n
      type(c_ptr), value :: in1, in2, in3, in4, out1, out2, out3
    end function

    pure type(result_4) function c_nearest(e, flags, lat1, lon1, lat2, lon2, lat, lon) bind(C)
      import
      type(geodarc_ellipsoid), value :: e
      integer(c_int32_t), value :: flags
      real(wp), value :: lat1, lon1, lat2, lon2, lat, lon
    end function

    pure type(result_3) function c_point(body, flags, in1, in2, in3) bind(C)
      import
      type(geodarc_ellipsoid), value :: body
      integer(c_int32_t), value :: flags
      real(wp), value :: in1, in2, in3
    end function

    function c_points(body, flags, n, in1, in2, in3, out1, out2, out3) bind(C)
      import
      integer(c_int32_t) :: c_points
      type(geodarc_ellipsoid), value :: body
      integer(c_int32_t), value :: flags
      integer(c_size_t), value :: n
      type(c_ptr), value :: in1, in2, in3, out1, out2, out3
    end function

    pure type(result_3) function c_triaxial_point(body, flags, in1, in2, in3) bind(C)
      import
      type(geodarc_triaxial), value :: body
      integer(c_int32_t), value :: flags
      real(wp), value :: in1, in2, in3
    end function

    function c_triaxial_points(body, flags, n, in1, in2, in3, out1, out2, out3) bind(C)
      import
      integer(c_int32_t) :: c_triaxial_points
      type(geodarc_triaxial), value :: body
      integer(c_int32_t), value :: flags
      integer(c_size_t), value :: n
      type(c_ptr), value :: in1, in2, in3, out1, out2, out3
    end function

    pure type(c_ptr) function c_text() bind(C)
      import
    end function
  end interface

  procedure(c_formula), bind(C, name='geodarc_gcdist') :: c_gcdist
  procedure(c_formula), bind(C, name='geodarc_gcdist_haversine') :: c_gcdist_haversine
  procedure(c_formula), bind(C, name='geodarc_gcdist_vincenty') :: c_gcdist_vincenty
  procedure(c_line), bind(C, name='geodarc_geodesic_inverse') :: c_geodesic_inverse
  procedure(c_line), bind(C, name='geodarc_geodesic_direct') :: c_geodesic_direct
  procedure(c_lines), bind(C, name='geodarc_geodesic_inverse_array') :: c_geodesic_inverse_array
  procedure(c_lines), bind(C, name='geodarc_geodesic_direct_array') :: c_geodesic_direct_array
  procedure(c_nearest), bind(C, name='geodarc_nearest_on_segment') :: c_nearest_on_segment
  procedure(c_nearest), bind(C, name='geodarc_nearest_on_line') :: c_nearest_on_line
  procedure(c_point), bind(C, name='geodarc_to_cartesian') :: c_to_cartesian
  procedure(c_point), bind(C, name='geodarc_to_geodetic') :: c_to_geodetic
  procedure(c_points), bind(C, name='geodarc_to_cartesian_array') :: c_to_cartesian_array
  procedure(c_points), bind(C, name='geodarc_to_geodetic_array') :: c_to_geodetic_array
  procedure(c_triaxial_point), bind(C, name='geodarc_triaxial_to_cartesian') :: &
    c_triaxial_to_cartesian
  procedure(c_triaxial_point), bind(C, name='geodarc_triaxial_to_geodetic') :: &
    c_triaxial_to_geodetic
  procedure(c_triaxial_points), bind(C, name='geodarc_triaxial_to_cartesian_array') :: &
    c_triaxial_to_cartesian_array
  procedure(c_triaxial_points), bind(C, name='geodarc_triaxial_to_geodetic_array') :: &
    c_triaxial_to_geodetic_array
  procedure(c_text), bind(C, name='geodarc_version') :: c_version
  procedure(c_text), bind(C, name='geodarc_backend') :: c_backend

  interface
    pure subroutine c_inverse(a, rf, b1, l1, b2, l2, faz, baz, s, it, sig, lam, kind) &
      bind(C, name='geodarc_inverse')
      import
      real(wp), value :: a, rf, b1, l1, b2, l2
      real(wp), intent(out) :: faz, baz, s, sig, lam
      integer(c_int), intent(out) :: it, kind
    end subroutine

    pure subroutine c_direct(a, f, glat1, glon1, glat2, glon2, faz, baz, s) &
      bind(C, name='geodarc_direct')
      import
      real(wp), value :: a, f, glat1, glon1, faz, s
      real(wp), intent(out) :: glat2, glon2, baz
    end subroutine

    pure real(wp) function c_geodesic_distance(e, flags, lat1, lon1, lat2, lon2) &
      bind(C, name='geodarc_geodesic_distance')
      import
      type(geodarc_ellipsoid), value :: e
      integer(c_int32_t), value :: flags
      real(wp), value :: lat1, lon1, lat2, lon2
    end function

    integer(c_int32_t) function c_gcdist_array(r, flags, n, lat1, lon1, lat2, lon2, s) &
      bind(C, name='geodarc_gcdist_array')
      import
      real(wp), value :: r
      integer(c_int32_t), value :: flags
      integer(c_size_t), value :: n
      type(c_ptr), value :: lat1, lon1, lat2, lon2, s
    end function

    integer(c_int32_t) function c_matrix(e, flags, n1, lat1, lon1, n2, lat2, lon2, s) &
      bind(C, name='geodarc_geodesic_matrix')
      import
      type(geodarc_ellipsoid), value :: e
      integer(c_int32_t), value :: flags
      integer(c_size_t), value :: n1, n2
      real(wp), intent(in) :: lat1(*), lon1(*), lat2(*), lon2(*)
      real(wp), intent(out) :: s(*)
    end function

    integer(c_int32_t) function c_waypoints(e, flags, lat1, lon1, lat2, lon2, n, lat, lon, baz) &
      bind(C, name='geodarc_geodesic_waypoints')
      import
      type(geodarc_ellipsoid), value :: e
      integer(c_int32_t), value :: flags
      real(wp), value :: lat1, lon1, lat2, lon2
      integer(c_size_t), value :: n
      real(wp), intent(out) :: lat(*), lon(*)
      type(c_ptr), value :: baz
    end function

    integer(c_int32_t) function c_positions(e, flags, lat1, lon1, faz, n, s, lat, lon, baz) &
      bind(C, name='geodarc_geodesic_positions')
      import
      type(geodarc_ellipsoid), value :: e
      integer(c_int32_t), value :: flags
      real(wp), value :: lat1, lon1, faz
      integer(c_size_t), value :: n
      type(c_ptr), value :: s, lat, lon, baz
    end function

    integer(c_int32_t) function c_polyline_length(e, flags, n, lat, lon, length) &
      bind(C, name='geodarc_polyline_length')
      import
      type(geodarc_ellipsoid), value :: e
      integer(c_int32_t), value :: flags
      integer(c_size_t), value :: n
      real(wp), intent(in) :: lat(*), lon(*)
      real(wp), intent(out) :: length
    end function

    integer(c_int32_t) function c_polygon_area(e, flags, n, lat, lon, area, perimeter) &
      bind(C, name='geodarc_polygon_area')
      import
      type(geodarc_ellipsoid), value :: e
      integer(c_int32_t), value :: flags
      integer(c_size_t), value :: n
      real(wp), intent(in) :: lat(*), lon(*)
      real(wp), intent(out) :: area, perimeter
    end function

    pure type(result_8) function c_measures(e, flags, lat1, lon1, lat2, lon2) &
      bind(C, name='geodarc_geodesic_measures')
      import
      type(geodarc_ellipsoid), value :: e
      integer(c_int32_t), value :: flags
      real(wp), value :: lat1, lon1, lat2, lon2
    end function

    pure function c_intersection(e, flags, lat1, lon1, lat2, lon2, lat3, lon3, lat4, lon4) &
      bind(C, name='geodarc_geodesic_intersection')
      import
      type(result_of_intersection) :: c_intersection
      type(geodarc_ellipsoid), value :: e
      integer(c_int32_t), value :: flags
      real(wp), value :: lat1, lon1, lat2, lon2, lat3, lon3, lat4, lon4
    end function

    pure type(c_ptr) function c_status_message(status) bind(C, name='geodarc_status_message')
      import
      integer(c_int32_t), value :: status
    end function

    ! Pure procedures cannot use c_f_pointer to read a C string.
    pure subroutine c_strncpy(copy, text, room) bind(C, name='strncpy')
      import
      character(kind=c_char), intent(out) :: copy(*)
      type(c_ptr), value :: text
      integer(c_size_t), value :: room
    end subroutine
  end interface

contains

  ! The classic routines

  !> Great-circle distance on the sphere of radius r, by the law of cosines.
  elemental real(wp) function gcdist(r, lat1, long1, lat2, long2)
    real(wp), intent(in) :: r, lat1, long1, lat2, long2
    gcdist = c_gcdist(r, lat1, long1, lat2, long2)
  end function

  !> Great-circle distance on the sphere of radius r, by the haversine formula.
  elemental real(wp) function gcdist_haversine(r, lat1, long1, lat2, long2)
    real(wp), intent(in) :: r, lat1, long1, lat2, long2
    gcdist_haversine = c_gcdist_haversine(r, lat1, long1, lat2, long2)
  end function

  !> Great-circle distance on the sphere of radius r, by Vincenty's formula.
  elemental real(wp) function gcdist_vincenty(r, lat1, long1, lat2, long2)
    real(wp), intent(in) :: r, lat1, long1, lat2, long2
    gcdist_vincenty = c_gcdist_vincenty(r, lat1, long1, lat2, long2)
  end function

  !> Vincenty's inverse solution.
  elemental subroutine inverse(a, rf, b1, l1, b2, l2, faz, baz, s, it, sig, lam, kind)
    real(wp), intent(in) :: a, rf          !! equatorial radius and reciprocal flattening
    real(wp), intent(in) :: b1, l1, b2, l2 !! latitude and longitude of each point
    real(wp), intent(out) :: faz, baz, s   !! azimuths and distance
    integer, intent(out) :: it             !! iterations
    real(wp), intent(out) :: sig, lam      !! arc and longitude on the auxiliary sphere
    integer, intent(out) :: kind           !! 1 for a long line, 2 near the antipode
    integer(c_int) :: iterations, solution
    call c_inverse(a, rf, b1, l1, b2, l2, faz, baz, s, iterations, sig, lam, solution)
    it = iterations
    kind = solution
  end subroutine

  !> Vincenty's direct solution.
  elemental subroutine direct(a, f, glat1, glon1, glat2, glon2, faz, baz, s)
    real(wp), intent(in) :: a, f          !! equatorial radius and flattening
    real(wp), intent(in) :: glat1, glon1  !! the start
    real(wp), intent(out) :: glat2, glon2 !! the end
    real(wp), intent(in) :: faz, s        !! azimuth and distance
    real(wp), intent(out) :: baz          !! back azimuth
    call c_direct(a, f, glat1, glon1, glat2, glon2, faz, baz, s)
  end subroutine

  ! The direct and inverse problems

  pure subroutine inverse_0(e, lat1, lon1, lat2, lon2, s, faz, baz, degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in) :: e
    real(wp), intent(in) :: lat1, lon1, lat2, lon2
    real(wp), intent(out) :: s
    real(wp), intent(out), optional :: faz, baz
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call deliver(c_geodesic_inverse(e, flags_of(degrees, parallel), lat1, lon1, lat2, lon2), &
      s, faz, baz, stat, errmsg)
  end subroutine

  subroutine inverse_1(e, lat1, lon1, lat2, lon2, s, faz, baz, degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in) :: e
    real(wp), intent(in), dimension(:), target :: lat1, lon1, lat2, lon2
    real(wp), intent(out), dimension(:), target :: s
    real(wp), intent(out), dimension(:), target, optional :: faz, baz
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call run(job('inverse', e), [of1(lat1), of1(lon1), of1(lat2), of1(lon2)], &
      [of1(s), of1(faz), of1(baz)], flags_of(degrees, parallel), stat, errmsg)
  end subroutine

  subroutine inverse_2(e, lat1, lon1, lat2, lon2, s, faz, baz, degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in) :: e
    real(wp), intent(in), dimension(:, :), target :: lat1, lon1, lat2, lon2
    real(wp), intent(out), dimension(:, :), target :: s
    real(wp), intent(out), dimension(:, :), target, optional :: faz, baz
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call run(job('inverse', e), [of2(lat1), of2(lon1), of2(lat2), of2(lon2)], &
      [of2(s), of2(faz), of2(baz)], flags_of(degrees, parallel), stat, errmsg)
  end subroutine

  subroutine inverse_3(e, lat1, lon1, lat2, lon2, s, faz, baz, degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in) :: e
    real(wp), intent(in), dimension(:, :, :), target :: lat1, lon1, lat2, lon2
    real(wp), intent(out), dimension(:, :, :), target :: s
    real(wp), intent(out), dimension(:, :, :), target, optional :: faz, baz
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call run(job('inverse', e), [of3(lat1), of3(lon1), of3(lat2), of3(lon2)], &
      [of3(s), of3(faz), of3(baz)], flags_of(degrees, parallel), stat, errmsg)
  end subroutine

  pure real(wp) function distance_0(e, lat1, lon1, lat2, lon2, degrees, parallel) result(s)
    type(geodarc_ellipsoid), intent(in) :: e
    real(wp), intent(in) :: lat1, lon1, lat2, lon2
    logical, intent(in), optional :: degrees, parallel
    s = c_geodesic_distance(e, flags_of(degrees, parallel), lat1, lon1, lat2, lon2)
    ! A NaN may mean a bad ellipsoid. Its bits tell, where a comparison could trap.
    if (ibits(transfer(s, 0_c_int64_t), 52, 11) == 2047) then
      call inverse_0(e, lat1, lon1, lat2, lon2, s, degrees=degrees)
    end if
  end function

  function distance_1(e, lat1, lon1, lat2, lon2, degrees, parallel) result(s)
    type(geodarc_ellipsoid), intent(in) :: e
    real(wp), intent(in), dimension(:), target :: lat1, lon1, lat2, lon2
    logical, intent(in), optional :: degrees, parallel
    real(wp), target :: s(size(lat1, 1, c_size_t))
    call inverse_1(e, lat1, lon1, lat2, lon2, s, degrees=degrees, parallel=parallel)
  end function

  function distance_2(e, lat1, lon1, lat2, lon2, degrees, parallel) result(s)
    type(geodarc_ellipsoid), intent(in) :: e
    real(wp), intent(in), dimension(:, :), target :: lat1, lon1, lat2, lon2
    logical, intent(in), optional :: degrees, parallel
    real(wp), target :: s(size(lat1, 1, c_size_t), size(lat1, 2, c_size_t))
    call inverse_2(e, lat1, lon1, lat2, lon2, s, degrees=degrees, parallel=parallel)
  end function

  function distance_3(e, lat1, lon1, lat2, lon2, degrees, parallel) result(s)
    type(geodarc_ellipsoid), intent(in) :: e
    real(wp), intent(in), dimension(:, :, :), target :: lat1, lon1, lat2, lon2
    logical, intent(in), optional :: degrees, parallel
    real(wp), target :: s(size(lat1, 1, c_size_t), size(lat1, 2, c_size_t), size(lat1, 3, c_size_t))
    call inverse_3(e, lat1, lon1, lat2, lon2, s, degrees=degrees, parallel=parallel)
  end function

  pure subroutine direct_0(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in) :: e
    real(wp), intent(in) :: lat1, lon1, faz, s
    real(wp), intent(out) :: lat2, lon2
    real(wp), intent(out), optional :: baz
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call deliver(c_geodesic_direct(e, flags_of(degrees, parallel), lat1, lon1, faz, s), &
      lat2, lon2, baz, stat, errmsg)
  end subroutine

  subroutine direct_1(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in) :: e
    real(wp), intent(in), dimension(:), target :: lat1, lon1, faz, s
    real(wp), intent(out), dimension(:), target :: lat2, lon2
    real(wp), intent(out), dimension(:), target, optional :: baz
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call run(job('direct', e), [of1(lat1), of1(lon1), of1(faz), of1(s)], &
      [of1(lat2), of1(lon2), of1(baz)], flags_of(degrees, parallel), stat, errmsg)
  end subroutine

  subroutine direct_2(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in) :: e
    real(wp), intent(in), dimension(:, :), target :: lat1, lon1, faz, s
    real(wp), intent(out), dimension(:, :), target :: lat2, lon2
    real(wp), intent(out), dimension(:, :), target, optional :: baz
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call run(job('direct', e), [of2(lat1), of2(lon1), of2(faz), of2(s)], &
      [of2(lat2), of2(lon2), of2(baz)], flags_of(degrees, parallel), stat, errmsg)
  end subroutine

  subroutine direct_3(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in) :: e
    real(wp), intent(in), dimension(:, :, :), target :: lat1, lon1, faz, s
    real(wp), intent(out), dimension(:, :, :), target :: lat2, lon2
    real(wp), intent(out), dimension(:, :, :), target, optional :: baz
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call run(job('direct', e), [of3(lat1), of3(lon1), of3(faz), of3(s)], &
      [of3(lat2), of3(lon2), of3(baz)], flags_of(degrees, parallel), stat, errmsg)
  end subroutine

  subroutine sphere_1(r, lat1, lon1, lat2, lon2, s, degrees, parallel, stat, errmsg)
    real(wp), intent(in) :: r
    real(wp), intent(in), dimension(:), target :: lat1, lon1, lat2, lon2
    real(wp), intent(out), dimension(:), target :: s
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call run(job('sphere', geodarc_ellipsoid(r, 0)), &
      [of1(lat1), of1(lon1), of1(lat2), of1(lon2)], [of1(s)], &
      flags_of(degrees, parallel), stat, errmsg)
  end subroutine

  subroutine sphere_2(r, lat1, lon1, lat2, lon2, s, degrees, parallel, stat, errmsg)
    real(wp), intent(in) :: r
    real(wp), intent(in), dimension(:, :), target :: lat1, lon1, lat2, lon2
    real(wp), intent(out), dimension(:, :), target :: s
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call run(job('sphere', geodarc_ellipsoid(r, 0)), &
      [of2(lat1), of2(lon1), of2(lat2), of2(lon2)], [of2(s)], &
      flags_of(degrees, parallel), stat, errmsg)
  end subroutine

  subroutine sphere_3(r, lat1, lon1, lat2, lon2, s, degrees, parallel, stat, errmsg)
    real(wp), intent(in) :: r
    real(wp), intent(in), dimension(:, :, :), target :: lat1, lon1, lat2, lon2
    real(wp), intent(out), dimension(:, :, :), target :: s
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call run(job('sphere', geodarc_ellipsoid(r, 0)), &
      [of3(lat1), of3(lon1), of3(lat2), of3(lon2)], [of3(s)], &
      flags_of(degrees, parallel), stat, errmsg)
  end subroutine

  !> The distance s(i, j) from point i of the first list to point j of the second.
  subroutine geodesic_matrix(e, lat1, lon1, lat2, lon2, s, degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in) :: e
    real(wp), intent(in), dimension(:), contiguous :: lat1, lon1, lat2, lon2
    real(wp), intent(out), target :: s(:, :)
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer(c_size_t) :: n1, n2, j
    integer(c_int32_t) :: flags, status
    type(view) :: cells

    n1 = size(lat1, kind=c_size_t)
    n2 = size(lat2, kind=c_size_t)
    cells = of2(s)
    flags = flags_of(degrees, parallel)
    status = geodarc_ok
    ! The distance is symmetric to the bit, so exchanging the lists gives Fortran's order.
    if (any([shape(lon1, c_size_t), shape(lon2, c_size_t)] /= [n1, n2]) &
      .or. any(cells%extents(:2) /= [n1, n2])) then
      status = geodarc_bad_shape
    else if (cells%scattered) then
      do j = 1, n2
        call keep_first(status, c_matrix(e, flags, 1_c_size_t, lat2(j:), lon2(j:), &
          n1, lat1, lon1, s(:, j)))
      end do
    else
      status = c_matrix(e, flags, n2, lat2, lon2, n1, lat1, lon1, s)
    end if
    call conclude(status, stat, errmsg)
  end subroutine

  ! The toolbox

  !> As many evenly spaced points as lat has room for, from point 1 to point 2 exactly.
  subroutine geodesic_waypoints(e, lat1, lon1, lat2, lon2, lat, lon, baz, &
      degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in) :: e
    real(wp), intent(in) :: lat1, lon1, lat2, lon2
    real(wp), intent(out), dimension(:), target :: lat, lon
    real(wp), intent(out), dimension(:), target, optional :: baz
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer(c_int32_t) :: status
    real(wp), allocatable, target :: copy(:)
    type(view) :: azimuths

    status = geodarc_bad_shape
    azimuths = of1(baz)
    if (conform([of1(lat), of1(lon), azimuths])) then
      if (azimuths%scattered) then
        allocate (copy(azimuths%extents(1)))
        azimuths%address = c_loc(copy)
      end if
      status = c_waypoints(e, flags_of(degrees, parallel), lat1, lon1, lat2, lon2, &
        size(lat, kind=c_size_t), lat, lon, azimuths%address)
      if (allocated(copy)) baz = copy
    end if
    call conclude(status, stat, errmsg)
  end subroutine

  !> geodesic_direct from one start and azimuth to each of the distances s.
  subroutine geodesic_positions(e, lat1, lon1, faz, s, lat, lon, baz, &
      degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in) :: e
    real(wp), intent(in) :: lat1, lon1, faz
    real(wp), intent(in), dimension(:), target :: s
    real(wp), intent(out), dimension(:), target :: lat, lon
    real(wp), intent(out), dimension(:), target, optional :: baz
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call run(job('positions', e, start=[lat1, lon1, faz]), [of1(s)], &
      [of1(lat), of1(lon), of1(baz)], flags_of(degrees, parallel), stat, errmsg)
  end subroutine

  !> The length of the shortest geodesics from each vertex to the next.
  subroutine polyline_length(e, lat, lon, length, degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in) :: e
    real(wp), intent(in), dimension(:), target :: lat, lon
    real(wp), intent(out) :: length
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer(c_int32_t) :: status
    status = geodarc_bad_shape
    if (conform([of1(lat), of1(lon)])) status = c_polyline_length(e, &
      flags_of(degrees, parallel), size(lat, kind=c_size_t), lat, lon, length)
    call conclude(status, stat, errmsg)
  end subroutine

  !> The area of a ring, open or closed: positive counter-clockwise, at most half the body's.
  subroutine polygon_area(e, lat, lon, area, perimeter, degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in) :: e
    real(wp), intent(in), dimension(:), target :: lat, lon
    real(wp), intent(out) :: area
    real(wp), intent(out), optional :: perimeter
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer(c_int32_t) :: status
    real(wp) :: length
    status = geodarc_bad_shape
    if (conform([of1(lat), of1(lon)])) then
      status = c_polygon_area(e, flags_of(degrees, parallel), size(lat, kind=c_size_t), &
        lat, lon, area, length)
      if (present(perimeter)) perimeter = length
    end if
    call conclude(status, stat, errmsg)
  end subroutine

  !> The point nearest to (lat, lon) on the shortest geodesic from point 1 to point 2.
  pure subroutine nearest_on_segment(e, lat1, lon1, lat2, lon2, lat, lon, &
      near_lat, near_lon, cross_track, along_track, degrees, stat, errmsg)
    type(geodarc_ellipsoid), intent(in) :: e
    real(wp), intent(in) :: lat1, lon1, lat2, lon2, lat, lon
    real(wp), intent(out), optional :: near_lat, near_lon
    real(wp), intent(out), optional :: cross_track !! positive to the right of the line
    real(wp), intent(out), optional :: along_track !! from point 1
    logical, intent(in), optional :: degrees
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(result_4) :: found
    found = c_nearest_on_segment(e, flags_of(degrees), lat1, lon1, lat2, lon2, lat, lon)
    call assign(found%values, near_lat, near_lon, cross_track, along_track)
    call conclude(found%status, stat, errmsg)
  end subroutine

  !> The same on the whole line through them, for one circuit.
  pure subroutine nearest_on_line(e, lat1, lon1, lat2, lon2, lat, lon, &
      near_lat, near_lon, cross_track, along_track, degrees, stat, errmsg)
    type(geodarc_ellipsoid), intent(in) :: e
    real(wp), intent(in) :: lat1, lon1, lat2, lon2, lat, lon
    real(wp), intent(out), optional :: near_lat, near_lon
    real(wp), intent(out), optional :: cross_track !! positive to the right of the line
    real(wp), intent(out), optional :: along_track !! from point 1
    logical, intent(in), optional :: degrees
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(result_4) :: found
    found = c_nearest_on_line(e, flags_of(degrees), lat1, lon1, lat2, lon2, lat, lon)
    call assign(found%values, near_lat, near_lon, cross_track, along_track)
    call conclude(found%status, stat, errmsg)
  end subroutine

  !> Where the shortest geodesic from point 1 to point 2 meets that from point 3 to point 4.
  pure subroutine geodesic_intersection(e, lat1, lon1, lat2, lon2, lat3, lon3, lat4, lon4, &
      kind, lat, lon, along1, along2, overlap, degrees, stat, errmsg)
    type(geodarc_ellipsoid), intent(in) :: e
    real(wp), intent(in) :: lat1, lon1, lat2, lon2, lat3, lon3, lat4, lon4
    integer, intent(out) :: kind                      !! geodarc_miss, _cross, _touch or _coincide
    real(wp), intent(out), optional :: lat, lon       !! the first common point; NaN for a miss
    real(wp), intent(out), optional :: along1, along2 !! its distance from points 1 and 3
    real(wp), intent(out), optional :: overlap        !! the length of the common stretch
    logical, intent(in), optional :: degrees
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(result_of_intersection) :: found
    found = c_intersection(e, flags_of(degrees), lat1, lon1, lat2, lon2, lat3, lon3, lat4, lon4)
    kind = found%kind
    call assign(found%values, lat, lon, along1, along2)
    call assign(found%values(5:), overlap)
    call conclude(found%status, stat, errmsg)
  end subroutine

  !> geodesic_inverse, and how the line's neighbours behave.
  pure subroutine geodesic_measures(e, lat1, lon1, lat2, lon2, s, faz, baz, &
      arc, reduced_length, scale12, scale21, area, degrees, stat, errmsg)
    type(geodarc_ellipsoid), intent(in) :: e
    real(wp), intent(in) :: lat1, lon1, lat2, lon2
    real(wp), intent(out), optional :: s, faz, baz
    real(wp), intent(out), optional :: arc              !! on the auxiliary sphere
    real(wp), intent(out), optional :: reduced_length   !! m12
    real(wp), intent(out), optional :: scale12, scale21 !! the geodesic scales M12 and M21
    real(wp), intent(out), optional :: area             !! S12, between the line and the equator
    logical, intent(in), optional :: degrees
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(result_8) :: found
    found = c_measures(e, flags_of(degrees), lat1, lon1, lat2, lon2)
    call assign(found%values, s, faz, baz, arc)
    call assign(found%values(5:), reduced_length, scale12, scale21, area)
    call conclude(found%status, stat, errmsg)
  end subroutine

  ! Geodetic and Cartesian coordinates

  pure subroutine cartesian_0(e, lat, lon, h, x, y, z, degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in) :: e
    real(wp), intent(in) :: lat, lon, h
    real(wp), intent(out) :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call deliver(c_to_cartesian(e, flags_of(degrees, parallel), lat, lon, h), x, y, z, stat, errmsg)
  end subroutine

  subroutine cartesian_1(e, lat, lon, h, x, y, z, degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in) :: e
    real(wp), intent(in), dimension(:), target :: lat, lon, h
    real(wp), intent(out), dimension(:), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call run(job('cartesian', e), [of1(lat), of1(lon), of1(h)], &
      [of1(x), of1(y), of1(z)], flags_of(degrees, parallel), stat, errmsg)
  end subroutine

  subroutine cartesian_2(e, lat, lon, h, x, y, z, degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in) :: e
    real(wp), intent(in), dimension(:, :), target :: lat, lon, h
    real(wp), intent(out), dimension(:, :), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call run(job('cartesian', e), [of2(lat), of2(lon), of2(h)], &
      [of2(x), of2(y), of2(z)], flags_of(degrees, parallel), stat, errmsg)
  end subroutine

  subroutine cartesian_3(e, lat, lon, h, x, y, z, degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in) :: e
    real(wp), intent(in), dimension(:, :, :), target :: lat, lon, h
    real(wp), intent(out), dimension(:, :, :), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call run(job('cartesian', e), [of3(lat), of3(lon), of3(h)], &
      [of3(x), of3(y), of3(z)], flags_of(degrees, parallel), stat, errmsg)
  end subroutine

  pure subroutine geodetic_0(e, x, y, z, lat, lon, h, degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in) :: e
    real(wp), intent(in) :: x, y, z
    real(wp), intent(out) :: lat, lon, h
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call deliver(c_to_geodetic(e, flags_of(degrees, parallel), x, y, z), lat, lon, h, stat, errmsg)
  end subroutine

  subroutine geodetic_1(e, x, y, z, lat, lon, h, degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in) :: e
    real(wp), intent(in), dimension(:), target :: x, y, z
    real(wp), intent(out), dimension(:), target :: lat, lon, h
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call run(job('geodetic', e), [of1(x), of1(y), of1(z)], &
      [of1(lat), of1(lon), of1(h)], flags_of(degrees, parallel), stat, errmsg)
  end subroutine

  subroutine geodetic_2(e, x, y, z, lat, lon, h, degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in) :: e
    real(wp), intent(in), dimension(:, :), target :: x, y, z
    real(wp), intent(out), dimension(:, :), target :: lat, lon, h
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call run(job('geodetic', e), [of2(x), of2(y), of2(z)], &
      [of2(lat), of2(lon), of2(h)], flags_of(degrees, parallel), stat, errmsg)
  end subroutine

  subroutine geodetic_3(e, x, y, z, lat, lon, h, degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in) :: e
    real(wp), intent(in), dimension(:, :, :), target :: x, y, z
    real(wp), intent(out), dimension(:, :, :), target :: lat, lon, h
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call run(job('geodetic', e), [of3(x), of3(y), of3(z)], &
      [of3(lat), of3(lon), of3(h)], flags_of(degrees, parallel), stat, errmsg)
  end subroutine

  pure subroutine triaxial_cartesian_0(t, lat, lon, h, x, y, z, degrees, parallel, stat, errmsg)
    type(geodarc_triaxial), intent(in) :: t
    real(wp), intent(in) :: lat, lon, h
    real(wp), intent(out) :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call deliver(c_triaxial_to_cartesian(t, flags_of(degrees, parallel), lat, lon, h), &
      x, y, z, stat, errmsg)
  end subroutine

  subroutine triaxial_cartesian_1(t, lat, lon, h, x, y, z, degrees, parallel, stat, errmsg)
    type(geodarc_triaxial), intent(in) :: t
    real(wp), intent(in), dimension(:), target :: lat, lon, h
    real(wp), intent(out), dimension(:), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call run(job('triaxial_cartesian', t=t), [of1(lat), of1(lon), of1(h)], &
      [of1(x), of1(y), of1(z)], flags_of(degrees, parallel), stat, errmsg)
  end subroutine

  subroutine triaxial_cartesian_2(t, lat, lon, h, x, y, z, degrees, parallel, stat, errmsg)
    type(geodarc_triaxial), intent(in) :: t
    real(wp), intent(in), dimension(:, :), target :: lat, lon, h
    real(wp), intent(out), dimension(:, :), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call run(job('triaxial_cartesian', t=t), [of2(lat), of2(lon), of2(h)], &
      [of2(x), of2(y), of2(z)], flags_of(degrees, parallel), stat, errmsg)
  end subroutine

  subroutine triaxial_cartesian_3(t, lat, lon, h, x, y, z, degrees, parallel, stat, errmsg)
    type(geodarc_triaxial), intent(in) :: t
    real(wp), intent(in), dimension(:, :, :), target :: lat, lon, h
    real(wp), intent(out), dimension(:, :, :), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call run(job('triaxial_cartesian', t=t), [of3(lat), of3(lon), of3(h)], &
      [of3(x), of3(y), of3(z)], flags_of(degrees, parallel), stat, errmsg)
  end subroutine

  pure subroutine triaxial_geodetic_0(t, x, y, z, lat, lon, h, degrees, parallel, stat, errmsg)
    type(geodarc_triaxial), intent(in) :: t
    real(wp), intent(in) :: x, y, z
    real(wp), intent(out) :: lat, lon, h
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call deliver(c_triaxial_to_geodetic(t, flags_of(degrees, parallel), x, y, z), &
      lat, lon, h, stat, errmsg)
  end subroutine

  subroutine triaxial_geodetic_1(t, x, y, z, lat, lon, h, degrees, parallel, stat, errmsg)
    type(geodarc_triaxial), intent(in) :: t
    real(wp), intent(in), dimension(:), target :: x, y, z
    real(wp), intent(out), dimension(:), target :: lat, lon, h
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call run(job('triaxial_geodetic', t=t), [of1(x), of1(y), of1(z)], &
      [of1(lat), of1(lon), of1(h)], flags_of(degrees, parallel), stat, errmsg)
  end subroutine

  subroutine triaxial_geodetic_2(t, x, y, z, lat, lon, h, degrees, parallel, stat, errmsg)
    type(geodarc_triaxial), intent(in) :: t
    real(wp), intent(in), dimension(:, :), target :: x, y, z
    real(wp), intent(out), dimension(:, :), target :: lat, lon, h
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call run(job('triaxial_geodetic', t=t), [of2(x), of2(y), of2(z)], &
      [of2(lat), of2(lon), of2(h)], flags_of(degrees, parallel), stat, errmsg)
  end subroutine

  subroutine triaxial_geodetic_3(t, x, y, z, lat, lon, h, degrees, parallel, stat, errmsg)
    type(geodarc_triaxial), intent(in) :: t
    real(wp), intent(in), dimension(:, :, :), target :: x, y, z
    real(wp), intent(out), dimension(:, :, :), target :: lat, lon, h
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call run(job('triaxial_geodetic', t=t), [of3(x), of3(y), of3(z)], &
      [of3(lat), of3(lon), of3(h)], flags_of(degrees, parallel), stat, errmsg)
  end subroutine

  ! Text

  !> The cause of a status, and the likely mistake.
  pure function geodarc_status_message(stat) result(text)
    integer, intent(in) :: stat
    character(:), allocatable :: text
    text = trim(padded(c_status_message(int(stat, c_int32_t))))
  end function

  pure function geodarc_version() result(text)
    character(:), allocatable :: text
    text = trim(padded(c_version()))
  end function

  !> The instruction set in use: avx512, avx2, neon or scalar.
  pure function geodarc_backend() result(text)
    character(:), allocatable :: text
    text = trim(padded(c_backend()))
  end function

  pure function padded(c_string) result(text)
    type(c_ptr), intent(in) :: c_string
    character(160, c_char) :: text
    call c_strncpy(text, c_string, len(text, c_size_t))
    text(index(text//c_null_char, c_null_char):) = ''
  end function

  ! Arguments and results

  pure integer(c_int32_t) function flags_of(degrees, parallel) result(flags)
    logical, intent(in), optional :: degrees, parallel
    flags = 0
    if (present(degrees)) flags = merge(degrees_flag, flags, degrees)
    if (present(parallel)) flags = merge(flags + parallel_flag, flags, parallel)
  end function

  pure subroutine assign(values, first, second, third, fourth)
    real(wp), intent(in) :: values(:)
    real(wp), intent(out), optional :: first, second, third, fourth
    if (present(first)) first = values(1)
    if (present(second)) second = values(2)
    if (present(third)) third = values(3)
    if (present(fourth)) fourth = values(4)
  end subroutine

  pure subroutine deliver(found, first, second, third, stat, errmsg)
    type(result_3), intent(in) :: found
    real(wp), intent(out), optional :: first, second, third
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call assign(found%values, first, second, third)
    call conclude(found%status, stat, errmsg)
  end subroutine

  !> Hands a status to the caller, or stops if it concerns the whole call and has nowhere to go.
  pure subroutine conclude(status, stat, errmsg)
    integer(c_int32_t), intent(in) :: status
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    character(:), allocatable :: message

    if (present(stat)) stat = status
    if (status == geodarc_ok) return
    if (present(errmsg)) errmsg = padded(c_status_message(status))
    if (present(stat)) return
    select case (status)
    case (geodarc_not_finite:geodarc_bad_coordinate, geodarc_no_line)
      ! The NaN says it.
    case default
      message = 'geodarc: '//trim(padded(c_status_message(status)))
      error stop message
    end select
  end subroutine

  pure subroutine keep_first(status, later)
    integer(c_int32_t), intent(inout) :: status
    integer(c_int32_t), intent(in) :: later
    if (status == geodarc_ok) status = later
  end subroutine

  ! Arrays of any rank and stride

  ! One function of assumed rank would do for these three, but flang 19 cannot compile it.
  type(view) function of1(array) result(seen)
    real(wp), target, optional :: array(:)
    if (.not. present(array)) return
    seen = outline(shape(array, c_size_t), is_contiguous(array))
    seen%line => array
    if (all(seen%extents > 0) .and. .not. seen%scattered) seen%address = c_loc(array(1))
  end function

  type(view) function of2(array) result(seen)
    real(wp), target, optional :: array(:, :)
    if (.not. present(array)) return
    seen = outline(shape(array, c_size_t), is_contiguous(array))
    seen%plane => array
    if (all(seen%extents > 0) .and. .not. seen%scattered) seen%address = c_loc(array(1, 1))
  end function

  type(view) function of3(array) result(seen)
    real(wp), target, optional :: array(:, :, :)
    if (.not. present(array)) return
    seen = outline(shape(array, c_size_t), is_contiguous(array))
    seen%box => array
    if (all(seen%extents > 0) .and. .not. seen%scattered) seen%address = c_loc(array(1, 1, 1))
  end function

  type(view) function outline(extents, packed) result(seen)
    integer(c_size_t), intent(in) :: extents(:)
    logical, intent(in) :: packed
    seen%rank = size(extents)
    seen%extents(:seen%rank) = extents
    seen%scattered = all(extents > 0) .and. .not. packed
  end function

  !> Whether every array that is present has the shape of the first.
  pure logical function conform(arrays)
    type(view), intent(in) :: arrays(:)
    integer :: i
    conform = .true.
    do i = 2, size(arrays)
      if (arrays(i)%rank > 0) conform = conform .and. all(arrays(i)%extents == arrays(1)%extents)
    end do
  end function

  subroutine run(task, inputs, outputs, flags, stat, errmsg)
    type(job), intent(in) :: task
    type(view), intent(in) :: inputs(:), outputs(:)
    integer(c_int32_t), intent(in) :: flags
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(view) :: arrays(7)
    type(c_ptr) :: addresses(7)
    integer(c_int32_t) :: status

    arrays(:size(inputs)) = inputs
    arrays(size(inputs) + 1:size(inputs) + size(outputs)) = outputs
    if (.not. conform(arrays)) then
      status = geodarc_bad_shape
    else if (any(arrays%scattered)) then
      status = solve_in_blocks(task, flags, arrays, size(inputs))
    else
      addresses = arrays%address
      status = solve(task, flags, product(arrays(1)%extents), addresses)
    end if
    call conclude(status, stat, errmsg)
  end subroutine

  !> Copies a block at a time, so that sections with strides need no memory that grows with them.
  integer(c_int32_t) function solve_in_blocks(task, flags, arrays, inputs) result(status)
    type(job), intent(in) :: task
    integer(c_int32_t), intent(in) :: flags
    type(view), intent(in) :: arrays(7)
    integer, intent(in) :: inputs !! how many of the arrays come before the outputs
    real(wp), allocatable, target :: buffers(:, :)
    type(c_ptr) :: addresses(7)
    integer(c_size_t) :: total, room, first, n
    integer :: i

    total = product(arrays(1)%extents)
    room = min(total, merge(196608_c_size_t, 480_c_size_t, iand(flags, parallel_flag) /= 0))
    allocate (buffers(room, 7))
    addresses = c_null_ptr
    do i = 1, 7
      if (arrays(i)%rank > 0) addresses(i) = c_loc(buffers(1, i))
    end do
    status = geodarc_ok
    do first = 0, total - 1, room
      n = min(room, total - first)
      do i = 1, inputs
        call exchange(arrays(i), first, buffers(:n, i), fetch=.true.)
      end do
      call keep_first(status, solve(task, flags, n, addresses))
      do i = inputs + 1, 7
        if (arrays(i)%rank > 0) call exchange(arrays(i), first, buffers(:n, i), fetch=.false.)
      end do
    end do
  end function

  !> Fetches or stores the elements of an array that follow the first `skip`.
  subroutine exchange(array, skip, buffer, fetch)
    type(view), intent(in) :: array
    integer(c_size_t), intent(in) :: skip
    real(wp), intent(inout) :: buffer(:)
    logical, intent(in) :: fetch
    real(wp), pointer :: column(:)
    integer(c_size_t) :: done, i, j, n

    done = 0
    i = mod(skip, array%extents(1))
    j = skip/array%extents(1)
    do while (done < size(buffer))
      select case (array%rank)
      case (1)
        column => array%line
      case (2)
        column => array%plane(:, j + 1)
      case default
        column => array%box(:, mod(j, array%extents(2)) + 1, j/array%extents(2) + 1)
      end select
      n = min(array%extents(1) - i, size(buffer) - done)
      if (fetch) then
        buffer(done + 1:done + n) = column(i + 1:i + n)
      else
        column(i + 1:i + n) = buffer(done + 1:done + n)
      end if
      done = done + n
      i = 0
      j = j + 1
    end do
  end subroutine

  integer(c_int32_t) function solve(task, flags, n, p) result(status)
    type(job), intent(in) :: task
    integer(c_int32_t), intent(in) :: flags
    integer(c_size_t), intent(in) :: n
    type(c_ptr), intent(in) :: p(7) !! the inputs, then the outputs
    character(len(task%name)) :: name

    ! With no local variable in play, flang 19 makes tail calls of these and loses task%t.
    name = task%name
    select case (name)
    case ('inverse')
      status = c_geodesic_inverse_array(task%e, flags, n, p(1), p(2), p(3), p(4), p(5), p(6), p(7))
    case ('direct')
      status = c_geodesic_direct_array(task%e, flags, n, p(1), p(2), p(3), p(4), p(5), p(6), p(7))
    case ('sphere')
      status = c_gcdist_array(task%e%a, flags, n, p(1), p(2), p(3), p(4), p(5))
    case ('positions')
      status = c_positions(task%e, flags, task%start(1), task%start(2), task%start(3), &
        n, p(1), p(2), p(3), p(4))
    case ('cartesian')
      status = c_to_cartesian_array(task%e, flags, n, p(1), p(2), p(3), p(4), p(5), p(6))
    case ('geodetic')
      status = c_to_geodetic_array(task%e, flags, n, p(1), p(2), p(3), p(4), p(5), p(6))
    case ('triaxial_cartesian')
      status = c_triaxial_to_cartesian_array(task%t, flags, n, p(1), p(2), p(3), p(4), p(5), p(6))
    case ('triaxial_geodetic')
      status = c_triaxial_to_geodetic_array(task%t, flags, n, p(1), p(2), p(3), p(4), p(5), p(6))
    case default
      status = geodarc_internal
    end select
  end function
end module
