!> geodarc: geodesics and great circles. Compile this file with your program, and link -lgeodarc.
!> It is generated from the templates in geodarc's fortran/templates, so do not edit it.
!>
!> The classic routines take radians. The rest take real32 or real64, scalars or arrays of rank 1
!> to 3, and are pure. They share these optional arguments:
!>
!>     degrees    angles are degrees, not radians
!>     parallel   a large call may use every core; no bit changes
!>     stat       geodarc_ok, or why the call or its first bad element was refused
!>     errmsg     on a refusal, the cause and the likely mistake
!>
!> The direct problem also takes by_arc, which makes s an arc on the auxiliary sphere, and unroll,
!> which lets the longitude run on without wrapping.
!>
!> A bad value gives NaN in its own element. Without stat, a bad ellipsoid or mismatched shapes stop
!> the program. Outputs are intent(inout) only so that a variable can be an input too: they need no
!> value. geodarc.h gives the ranges and conventions in full.
!>
!> SPDX-License-Identifier: MIT OR Apache-2.0
module geodarc
  use, intrinsic :: iso_c_binding, only: wp => c_double, sp => c_float, c_char, c_funloc, c_funptr, &
    c_int, c_int32_t, c_intptr_t, c_loc, c_null_ptr, c_ptr, c_size_t
  implicit none
  private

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

  !> The kinds of geodesic_intersection.
  integer, parameter, public :: geodarc_miss = 0
  integer, parameter, public :: geodarc_cross = 1
  integer, parameter, public :: geodarc_touch = 2
  integer, parameter, public :: geodarc_coincide = 3

  type, bind(C) :: column
    type(c_ptr) :: data
    integer(c_int32_t) :: type
    integer(c_intptr_t) :: stride(3)
  end type

  abstract interface
    integer(c_int32_t) function c_operation(body, flags, rank, shape, inputs, outputs) bind(C)
      import :: c_int32_t, c_ptr, c_size_t
      type(c_ptr), value :: body, shape, inputs, outputs
      integer(c_int32_t), value :: flags
      integer(c_size_t), value :: rank
    end function
  end interface

  !> The length s of the shortest geodesic between two points, and its azimuths faz and baz.
  public :: geodesic_inverse
  interface geodesic_inverse
    module procedure geodesic_inverse, inverse_64_111, inverse_64_101, inverse_64_011, &
        inverse_64_222, inverse_64_202, inverse_64_022, inverse_64_333, inverse_64_303, &
        inverse_64_033, inverse_32_000, inverse_32_111, inverse_32_101, inverse_32_011, &
        inverse_32_222, inverse_32_202, inverse_32_022, inverse_32_333, inverse_32_303, &
        inverse_32_033
  end interface

  !> That length alone, as a function.
  public :: geodesic_distance
  interface geodesic_distance
    module procedure geodesic_distance, distance_64_111, distance_64_101, distance_64_011, &
        distance_64_222, distance_64_202, distance_64_022, distance_64_333, distance_64_303, &
        distance_64_033, distance_32_000, distance_32_111, distance_32_101, distance_32_011, &
        distance_32_222, distance_32_202, distance_32_022, distance_32_333, distance_32_303, &
        distance_32_033
  end interface

  !> The point at distance s from a point along the azimuth faz, and the back azimuth there.
  public :: geodesic_direct
  interface geodesic_direct
    module procedure geodesic_direct, direct_64_1111, direct_64_1101, direct_64_1011, &
        direct_64_1001, direct_64_0111, direct_64_0101, direct_64_0011, direct_64_2222, &
        direct_64_2202, direct_64_2022, direct_64_2002, direct_64_0222, direct_64_0202, &
        direct_64_0022, direct_64_3333, direct_64_3303, direct_64_3033, direct_64_3003, &
        direct_64_0333, direct_64_0303, direct_64_0033, direct_32_0000, direct_32_1111, &
        direct_32_1101, direct_32_1011, direct_32_1001, direct_32_0111, direct_32_0101, &
        direct_32_0011, direct_32_2222, direct_32_2202, direct_32_2022, direct_32_2002, &
        direct_32_0222, direct_32_0202, direct_32_0022, direct_32_3333, direct_32_3303, &
        direct_32_3033, direct_32_3003, direct_32_0333, direct_32_0303, direct_32_0033
  end interface

  !> geodesic_direct, and the measures of the line.
  public :: geodesic_direct_measures
  interface geodesic_direct_measures
    module procedure geodesic_direct_measures, direct_measures_64_011, direct_measures_64_111, &
        direct_measures_64_022, direct_measures_64_222, direct_measures_64_033, &
        direct_measures_64_333, direct_measures_32_000, direct_measures_32_011, &
        direct_measures_32_111, direct_measures_32_022, direct_measures_32_222, &
        direct_measures_32_033, direct_measures_32_333
  end interface

  !> Great-circle distances on the sphere of radius r, to round-off.
  public :: gcdist_array
  interface gcdist_array
    module procedure gcdist_array, gcdist_array_64_111, gcdist_array_64_101, gcdist_array_64_011, &
        gcdist_array_64_222, gcdist_array_64_202, gcdist_array_64_022, gcdist_array_64_333, &
        gcdist_array_64_303, gcdist_array_64_033, gcdist_array_32_000, gcdist_array_32_111, &
        gcdist_array_32_101, gcdist_array_32_011, gcdist_array_32_222, gcdist_array_32_202, &
        gcdist_array_32_022, gcdist_array_32_333, gcdist_array_32_303, gcdist_array_32_033
  end interface

  !> The distance s(i, j) from point i of the first list to point j of the second.
  public :: geodesic_matrix
  interface geodesic_matrix
    module procedure geodesic_matrix, matrix_32_112
  end interface

  !> As many evenly spaced points as lat has room for, from point 1 to point 2 exactly.
  public :: geodesic_waypoints
  interface geodesic_waypoints
    module procedure geodesic_waypoints, waypoints_32_01
  end interface

  !> geodesic_direct from one start and azimuth to each of the distances s.
  public :: geodesic_positions
  interface geodesic_positions
    module procedure geodesic_positions, positions_32_011
  end interface

  !> geodesic_inverse, and how the line's neighbours behave.
  public :: geodesic_measures
  interface geodesic_measures
    module procedure geodesic_measures, measures_64_111, measures_64_101, measures_64_011, &
        measures_64_222, measures_64_202, measures_64_022, measures_64_333, measures_64_303, &
        measures_64_033, measures_32_000, measures_32_111, measures_32_101, measures_32_011, &
        measures_32_222, measures_32_202, measures_32_022, measures_32_333, measures_32_303, &
        measures_32_033
  end interface

  !> The point nearest to (lat, lon) on the shortest geodesic from point 1 to point 2.
  public :: nearest_on_segment
  interface nearest_on_segment
    module procedure nearest_on_segment, nearest_on_segment_64_111, nearest_on_segment_64_101, &
        nearest_on_segment_64_011, nearest_on_segment_64_222, nearest_on_segment_64_202, &
        nearest_on_segment_64_022, nearest_on_segment_64_333, nearest_on_segment_64_303, &
        nearest_on_segment_64_033, nearest_on_segment_32_000, nearest_on_segment_32_111, &
        nearest_on_segment_32_101, nearest_on_segment_32_011, nearest_on_segment_32_222, &
        nearest_on_segment_32_202, nearest_on_segment_32_022, nearest_on_segment_32_333, &
        nearest_on_segment_32_303, nearest_on_segment_32_033
  end interface

  !> The same on the whole line through them, for one circuit.
  public :: nearest_on_line
  interface nearest_on_line
    module procedure nearest_on_line, nearest_on_line_64_111, nearest_on_line_64_101, &
        nearest_on_line_64_011, nearest_on_line_64_222, nearest_on_line_64_202, &
        nearest_on_line_64_022, nearest_on_line_64_333, nearest_on_line_64_303, &
        nearest_on_line_64_033, nearest_on_line_32_000, nearest_on_line_32_111, &
        nearest_on_line_32_101, nearest_on_line_32_011, nearest_on_line_32_222, &
        nearest_on_line_32_202, nearest_on_line_32_022, nearest_on_line_32_333, &
        nearest_on_line_32_303, nearest_on_line_32_033
  end interface

  !> Where the shortest geodesic from point 1 to point 2 meets that from point 3 to point 4.
  public :: geodesic_intersection
  interface geodesic_intersection
    module procedure geodesic_intersection, intersection_64_111, intersection_64_101, &
        intersection_64_011, intersection_64_222, intersection_64_202, intersection_64_022, &
        intersection_64_333, intersection_64_303, intersection_64_033, intersection_32_000, &
        intersection_32_111, intersection_32_101, intersection_32_011, intersection_32_222, &
        intersection_32_202, intersection_32_022, intersection_32_333, intersection_32_303, &
        intersection_32_033
  end interface

  !> Where the lines through two points at two azimuths cross, nearest to those points.
  public :: geodesic_crossing
  interface geodesic_crossing
    module procedure geodesic_crossing, crossing_64_01011, crossing_64_11111, crossing_64_02022, &
        crossing_64_22222, crossing_64_03033, crossing_64_33333, crossing_32_00000, &
        crossing_32_01011, crossing_32_11111, crossing_32_02022, crossing_32_22222, &
        crossing_32_03033, crossing_32_33333
  end interface

  !> The length of the shortest geodesics from each vertex to the next, along the first dimension.
  public :: polyline_length
  interface polyline_length
    module procedure polyline_length, polyline_length_64_21, polyline_length_64_32, &
        polyline_length_32_10, polyline_length_32_21, polyline_length_32_32
  end interface

  !> The area of each ring along the first dimension: positive counter-clockwise, at most half the body's.
  public :: polygon_area
  interface polygon_area
    module procedure polygon_area, polygon_area_64_21, polygon_area_64_32, polygon_area_32_10, &
        polygon_area_32_21, polygon_area_32_32
  end interface

  !> The position at height h above a point, on either kind of ellipsoid.
  public :: to_cartesian
  interface to_cartesian
    module procedure to_cartesian, to_cartesian_64_111, to_cartesian_64_101, to_cartesian_64_011, &
        to_cartesian_64_222, to_cartesian_64_202, to_cartesian_64_022, to_cartesian_64_333, &
        to_cartesian_64_303, to_cartesian_64_033, to_cartesian_32_000, to_cartesian_32_111, &
        to_cartesian_32_101, to_cartesian_32_011, to_cartesian_32_222, to_cartesian_32_202, &
        to_cartesian_32_022, to_cartesian_32_333, to_cartesian_32_303, to_cartesian_32_033, &
        triaxial_to_cartesian_64_000, triaxial_to_cartesian_64_111, triaxial_to_cartesian_64_101, &
        triaxial_to_cartesian_64_011, triaxial_to_cartesian_64_222, triaxial_to_cartesian_64_202, &
        triaxial_to_cartesian_64_022, triaxial_to_cartesian_64_333, triaxial_to_cartesian_64_303, &
        triaxial_to_cartesian_64_033, triaxial_to_cartesian_32_000, triaxial_to_cartesian_32_111, &
        triaxial_to_cartesian_32_101, triaxial_to_cartesian_32_011, triaxial_to_cartesian_32_222, &
        triaxial_to_cartesian_32_202, triaxial_to_cartesian_32_022, triaxial_to_cartesian_32_333, &
        triaxial_to_cartesian_32_303, triaxial_to_cartesian_32_033
  end interface

  !> The latitude, longitude and height of a position, on either kind of ellipsoid.
  public :: to_geodetic
  interface to_geodetic
    module procedure to_geodetic, to_geodetic_64_11, to_geodetic_64_22, to_geodetic_64_33, &
        to_geodetic_32_00, to_geodetic_32_11, to_geodetic_32_22, to_geodetic_32_33, &
        triaxial_to_geodetic_64_00, triaxial_to_geodetic_64_11, triaxial_to_geodetic_64_22, &
        triaxial_to_geodetic_64_33, triaxial_to_geodetic_32_00, triaxial_to_geodetic_32_11, &
        triaxial_to_geodetic_32_22, triaxial_to_geodetic_32_33
  end interface

  !> From x, y, z to east, north, up, for the station at height h0 above a point.
  public :: geodarc_to_enu
  interface geodarc_to_enu
    module procedure geodarc_to_enu, to_enu_64_011, to_enu_64_022, to_enu_64_033, to_enu_32_000, &
        to_enu_32_011, to_enu_32_022, to_enu_32_033
  end interface

  !> From east, north, up to x, y, z, for the station at height h0 above a point.
  public :: geodarc_from_enu
  interface geodarc_from_enu
    module procedure geodarc_from_enu, from_enu_64_011, from_enu_64_022, from_enu_64_033, &
        from_enu_32_000, from_enu_32_011, from_enu_32_022, from_enu_32_033
  end interface

  !> From x, y, z to azimuth, elevation, range, for the station at height h0 above a point.
  public :: geodarc_to_aer
  interface geodarc_to_aer
    module procedure geodarc_to_aer, to_aer_64_011, to_aer_64_022, to_aer_64_033, to_aer_32_000, &
        to_aer_32_011, to_aer_32_022, to_aer_32_033
  end interface

  !> From azimuth, elevation, range to x, y, z, for the station at height h0 above a point.
  public :: geodarc_from_aer
  interface geodarc_from_aer
    module procedure geodarc_from_aer, from_aer_64_011, from_aer_64_022, from_aer_64_033, &
        from_aer_32_000, from_aer_32_011, from_aer_32_022, from_aer_32_033
  end interface

  procedure(c_operation), bind(C, name='geodarc_geodesic_inverse_columns') :: c_geodesic_inverse
  procedure(c_operation), bind(C, name='geodarc_geodesic_direct_columns') :: c_geodesic_direct
  procedure(c_operation), bind(C, name='geodarc_geodesic_direct_measures_columns') :: &
      c_geodesic_direct_measures
  procedure(c_operation), bind(C, name='geodarc_gcdist_columns') :: c_gcdist
  procedure(c_operation), bind(C, name='geodarc_geodesic_matrix_columns') :: c_geodesic_matrix
  procedure(c_operation), bind(C, name='geodarc_geodesic_waypoints_columns') :: &
      c_geodesic_waypoints
  procedure(c_operation), bind(C, name='geodarc_geodesic_positions_columns') :: &
      c_geodesic_positions
  procedure(c_operation), bind(C, name='geodarc_geodesic_measures_columns') :: c_geodesic_measures
  procedure(c_operation), bind(C, name='geodarc_nearest_on_segment_columns') :: &
      c_nearest_on_segment
  procedure(c_operation), bind(C, name='geodarc_nearest_on_line_columns') :: c_nearest_on_line
  procedure(c_operation), bind(C, name='geodarc_geodesic_intersection_columns') :: &
      c_geodesic_intersection
  procedure(c_operation), bind(C, name='geodarc_geodesic_crossing_columns') :: c_geodesic_crossing
  procedure(c_operation), bind(C, name='geodarc_polyline_length_columns') :: c_polyline_length
  procedure(c_operation), bind(C, name='geodarc_polygon_area_columns') :: c_polygon_area
  procedure(c_operation), bind(C, name='geodarc_to_cartesian_columns') :: c_to_cartesian
  procedure(c_operation), bind(C, name='geodarc_triaxial_to_cartesian_columns') :: &
      c_triaxial_to_cartesian
  procedure(c_operation), bind(C, name='geodarc_to_geodetic_columns') :: c_to_geodetic
  procedure(c_operation), bind(C, name='geodarc_triaxial_to_geodetic_columns') :: &
      c_triaxial_to_geodetic
  procedure(c_operation), bind(C, name='geodarc_to_enu_columns') :: c_to_enu
  procedure(c_operation), bind(C, name='geodarc_from_enu_columns') :: c_from_enu
  procedure(c_operation), bind(C, name='geodarc_to_aer_columns') :: c_to_aer
  procedure(c_operation), bind(C, name='geodarc_from_aer_columns') :: c_from_aer

  !> A copy of some points, arranged for searching. Every answer is that of a scan with
  !> geodesic_distance, and ties go to the lower number. Points count from 1 in array element order,
  !> and 0 means none. Any number of threads may search at once.
  type, public :: geodarc_index
    private
    real(wp), allocatable :: storage(:)
    integer :: width = 1
  contains
    !> build(e, lat, lon): a list or a grid. A bad point is left out, and keeps its number.
    procedure, private :: index_build_64_1, index_build_64_2, index_build_32_1, index_build_32_2
    generic :: build => index_build_64_1, index_build_64_2, index_build_32_1, index_build_32_2
    !> nearest(lat, lon, which, s, radius): the nearest point to each query or, if the outputs have one
    !> more dimension in front, that many in order.
    procedure, private :: index_nearest_64_00, index_nearest_64_01, index_nearest_64_11, &
        index_nearest_64_12, index_nearest_64_22, index_nearest_64_23, index_nearest_32_00, &
        index_nearest_32_01, index_nearest_32_11, index_nearest_32_12, index_nearest_32_22, &
        index_nearest_32_23
    generic :: nearest => index_nearest_64_00, index_nearest_64_01, index_nearest_64_11, &
        index_nearest_64_12, index_nearest_64_22, index_nearest_64_23, index_nearest_32_00, &
        index_nearest_32_01, index_nearest_32_11, index_nearest_32_12, index_nearest_32_22, &
        index_nearest_32_23
    !> within(lat, lon, radius, which, s): every point within the radius, in arrays that it allocates.
    !> within(lat, lon, radius, found, which, s): the same, in the first `found` places of the caller's.
    !> within(lat(:), lon(:), radius, starts, which, s): query i has starts(i) to starts(i + 1) - 1.
    procedure, private :: index_within_64_0, index_within_64_1, index_within_64_2, &
        index_within_32_0, index_within_32_1, index_within_32_2, index_fill_64, index_fill_32
    generic :: within => index_within_64_0, index_within_64_1, index_within_64_2, &
        index_within_32_0, index_within_32_1, index_within_32_2, index_fill_64, index_fill_32
    !> subscripts(which, i, j): where a point is in the grid that was given, counting from 1.
    procedure :: subscripts => index_subscripts
  end type

  procedure(c_operation), bind(C, name='geodarc_index_store_columns') :: c_index_store
  procedure(c_operation), bind(C, name='geodarc_index_nearest_columns') :: c_index_nearest
  procedure(c_operation), bind(C, name='geodarc_index_within_columns') :: c_index_within

  !> A copy of some polylines or rings, arranged for searching. A ring encloses its smaller side, and a
  !> point is inside if an odd number of rings enclose it. Any number of threads may search at once.
  type, public :: geodarc_outline
    private
    real(wp), allocatable :: storage(:)
  contains
    !> build(e, lat, lon, starts, rings): part i has the vertices starts(i) to starts(i + 1) - 1.
    !> Without starts, each part lies along the first dimension. A bad vertex refuses them all.
    procedure, private :: outline_build_64_1, outline_build_64_2, outline_build_64_3, &
        outline_build_32_1, outline_build_32_2, outline_build_32_3
    generic :: build => outline_build_64_1, outline_build_64_2, outline_build_64_3, &
        outline_build_32_1, outline_build_32_2, outline_build_32_3
    !> locate(lat, lon, place): geodarc_outside, geodarc_inside, geodarc_on_edge, or -1 if bad.
    procedure, private :: outline_locate_64_0, outline_locate_64_1, outline_locate_64_2, &
        outline_locate_64_3, outline_locate_32_0, outline_locate_32_1, outline_locate_32_2, &
        outline_locate_32_3
    generic :: locate => outline_locate_64_0, outline_locate_64_1, outline_locate_64_2, &
        outline_locate_64_3, outline_locate_32_0, outline_locate_32_1, outline_locate_32_2, &
        outline_locate_32_3
    !> nearest(lat, lon, s, near_lat, near_lon, edge): edge is the number of its first vertex, or 0.
    procedure, private :: outline_nearest_64_0, outline_nearest_64_1, outline_nearest_64_2, &
        outline_nearest_64_3, outline_nearest_32_0, outline_nearest_32_1, outline_nearest_32_2, &
        outline_nearest_32_3
    generic :: nearest => outline_nearest_64_0, outline_nearest_64_1, outline_nearest_64_2, &
        outline_nearest_64_3, outline_nearest_32_0, outline_nearest_32_1, outline_nearest_32_2, &
        outline_nearest_32_3
  end type

  integer, parameter, public :: geodarc_outside = 0
  integer, parameter, public :: geodarc_inside = 1
  integer, parameter, public :: geodarc_on_edge = 2

  !> polygon_area(e, lat, lon, starts, area, perimeter) takes rings of any sizes.
  interface polygon_area
    module procedure polygon_areas_64, polygon_areas_32
  end interface

  public :: geodarc_surface_area

  procedure(c_operation), bind(C, name='geodarc_surface_area_columns') :: c_surface_area
  procedure(c_operation), bind(C, name='geodarc_outline_store_columns') :: c_outline_store
  procedure(c_operation), bind(C, name='geodarc_outline_locate_columns') :: c_outline_locate
  procedure(c_operation), bind(C, name='geodarc_outline_nearest_columns') :: c_outline_nearest
  procedure(c_operation), bind(C, name='geodarc_polygon_area_array_columns') :: &
      c_polygon_area_array

  public :: gcdist, gcdist_haversine, gcdist_vincenty, inverse, direct

  interface
    pure real(wp) function c_classic_gcdist(r, lat1, long1, lat2, long2) &
      bind(C, name='geodarc_gcdist')
      import :: wp
      real(wp), value :: r, lat1, long1, lat2, long2
    end function

    pure real(wp) function c_classic_gcdist_haversine(r, lat1, long1, lat2, long2) &
      bind(C, name='geodarc_gcdist_haversine')
      import :: wp
      real(wp), value :: r, lat1, long1, lat2, long2
    end function

    pure real(wp) function c_classic_gcdist_vincenty(r, lat1, long1, lat2, long2) &
      bind(C, name='geodarc_gcdist_vincenty')
      import :: wp
      real(wp), value :: r, lat1, long1, lat2, long2
    end function

    pure subroutine c_inverse(a, rf, b1, l1, b2, l2, faz, baz, s, it, sig, lam, kind) &
      bind(C, name='geodarc_inverse')
      import :: c_int, wp
      real(wp), value :: a, rf, b1, l1, b2, l2
      real(wp), intent(out) :: faz, baz, s, sig, lam
      integer(c_int), intent(out) :: it, kind
    end subroutine

    pure subroutine c_direct(a, f, glat1, glon1, glat2, glon2, faz, baz, s) &
      bind(C, name='geodarc_direct')
      import :: wp
      real(wp), value :: a, f, glat1, glon1, faz, s
      real(wp), intent(out) :: glat2, glon2, baz
    end subroutine
  end interface

  !> The arguments of one call: the inputs, and then the outputs.
  type :: table
    type(column) :: columns(14)
    integer :: count
    integer(c_size_t) :: shape(3) !! negative until an array gives it
    integer(c_int32_t) :: refusal !! geodarc_ok while the call can be made
  end type

  interface
    ! The outputs are the caller's own, so writing through their addresses is pure.
    pure subroutine c_apply(operation, body, flags, rank, shape, inputs, outputs, status) &
        bind(C, name='geodarc_apply')
      import :: c_funptr, c_int32_t, c_ptr, c_size_t, column
      type(c_funptr), value :: operation
      type(c_ptr), value :: body
      integer(c_int32_t), value :: flags
      integer(c_size_t), value :: rank
      integer(c_size_t), intent(in) :: shape(*)
      type(column), intent(inout), target :: inputs(*), outputs(*)
      integer(c_int32_t), intent(out) :: status
    end subroutine
  end interface

  !> The values of stat.
  integer, parameter, public :: geodarc_ok = 0
  integer, parameter, public :: geodarc_bad_radius = 1
  integer, parameter, public :: geodarc_bad_flattening = 2
  integer, parameter, public :: geodarc_bad_flags = 3
  integer, parameter, public :: geodarc_null_pointer = 4
  integer, parameter, public :: geodarc_overlap = 5
  integer, parameter, public :: geodarc_too_large = 6
  integer, parameter, public :: geodarc_bad_shape = 7
  integer, parameter, public :: geodarc_not_finite = 8
  integer, parameter, public :: geodarc_bad_latitude = 9
  integer, parameter, public :: geodarc_bad_longitude = 10
  integer, parameter, public :: geodarc_bad_azimuth = 11
  integer, parameter, public :: geodarc_bad_distance = 12
  integer, parameter, public :: geodarc_bad_coordinate = 13
  integer, parameter, public :: geodarc_bad_axes = 14
  integer, parameter, public :: geodarc_no_line = 15
  integer, parameter, public :: geodarc_internal = 16
  integer, parameter, public :: geodarc_bad_column = 17
  integer, parameter, public :: geodarc_bad_starts = 18
  integer, parameter, public :: geodarc_same_line = 19
  integer, parameter, public :: geodarc_no_room = 20
  integer, parameter, public :: geodarc_no_memory = 21
  integer, parameter, public :: geodarc_bad_reach = 22
  integer, parameter, public :: geodarc_not_rings = 23

  public :: geodarc_status_message, geodarc_version, geodarc_backend

  interface
    pure type(c_ptr) function c_status_message(status) bind(C, name='geodarc_status_message')
      import :: c_int32_t, c_ptr
      integer(c_int32_t), value :: status
    end function

    pure type(c_ptr) function c_version() bind(C, name='geodarc_version')
      import :: c_ptr
    end function

    pure type(c_ptr) function c_backend() bind(C, name='geodarc_backend')
      import :: c_ptr
    end function

    pure integer(c_size_t) function c_strlen(text) bind(C, name='strlen')
      import :: c_ptr, c_size_t
      type(c_ptr), value :: text
    end function

    ! Pure procedures cannot use c_f_pointer to read a C string.
    pure subroutine c_strncpy(copy, text, room) bind(C, name='strncpy')
      import :: c_char, c_ptr, c_size_t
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
    gcdist = c_classic_gcdist(r, lat1, long1, lat2, long2)
  end function

  !> Great-circle distance on the sphere of radius r, by the haversine formula.
  elemental real(wp) function gcdist_haversine(r, lat1, long1, lat2, long2)
    real(wp), intent(in) :: r, lat1, long1, lat2, long2
    gcdist_haversine = c_classic_gcdist_haversine(r, lat1, long1, lat2, long2)
  end function

  !> Great-circle distance on the sphere of radius r, by Vincenty's formula.
  elemental real(wp) function gcdist_vincenty(r, lat1, long1, lat2, long2)
    real(wp), intent(in) :: r, lat1, long1, lat2, long2
    gcdist_vincenty = c_classic_gcdist_vincenty(r, lat1, long1, lat2, long2)
  end function

  !> Vincenty's inverse solution.
  elemental subroutine inverse(a, rf, b1, l1, b2, l2, faz, baz, s, it, sig, lam, kind)
    real(wp), value :: a, rf               !! equatorial radius and reciprocal flattening
    real(wp), value :: b1, l1, b2, l2      !! latitude and longitude of each point
    real(wp), intent(inout) :: faz, baz, s !! azimuths and distance
    integer, intent(out) :: it             !! iterations
    real(wp), intent(inout) :: sig, lam    !! arc and longitude on the auxiliary sphere
    integer, intent(out) :: kind           !! 1 for a long line, 2 near the antipode
    integer(c_int) :: iterations, solution
    call c_inverse(a, rf, b1, l1, b2, l2, faz, baz, s, iterations, sig, lam, solution)
    it = iterations
    kind = solution
  end subroutine

  !> Vincenty's direct solution.
  elemental subroutine direct(a, f, glat1, glon1, glat2, glon2, faz, baz, s)
    real(wp), value :: a, f                 !! equatorial radius and flattening
    real(wp), value :: glat1, glon1         !! the start
    real(wp), intent(inout) :: glat2, glon2 !! the end
    real(wp), value :: faz, s               !! azimuth and distance
    real(wp), intent(inout) :: baz          !! back azimuth
    call c_direct(a, f, glat1, glon1, glat2, glon2, faz, baz, s)
  end subroutine

  ! Statuses and text

  pure integer function status_message_length(stat) result(length)
    integer, intent(in) :: stat
    length = int(c_strlen(c_status_message(int(stat, c_int32_t))))
  end function

  !> The cause of a status, and the likely mistake.
  pure function geodarc_status_message(stat) result(text)
    integer, intent(in) :: stat
    character(status_message_length(stat)) :: text
    call c_strncpy(text, c_status_message(int(stat, c_int32_t)), len(text, c_size_t))
  end function

  pure integer function version_length() result(length)
    length = int(c_strlen(c_version()))
  end function

  !> The library's version.
  pure function geodarc_version() result(text)
    character(version_length()) :: text
    call c_strncpy(text, c_version(), len(text, c_size_t))
  end function

  pure integer function backend_length() result(length)
    length = int(c_strlen(c_backend()))
  end function

  !> The instruction set in use: avx512, avx2, neon or scalar.
  pure function geodarc_backend() result(text)
    character(backend_length()) :: text
    call c_strncpy(text, c_backend(), len(text, c_size_t))
  end function

  !> Hands a status to the caller, or stops if it concerns the whole call and has nowhere to go.
  pure subroutine conclude(status, stat, errmsg)
    integer(c_int32_t), intent(in) :: status
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    if (present(stat)) stat = status
    if (status == geodarc_ok) return
    if (present(errmsg)) errmsg = geodarc_status_message(int(status))
    if (present(stat)) return
    select case (status)
    case (geodarc_not_finite, geodarc_bad_latitude, geodarc_bad_longitude, geodarc_bad_azimuth, &
        geodarc_bad_distance, geodarc_bad_coordinate, geodarc_no_line, geodarc_same_line)
      ! The NaN says it.
    case default
      call halt(status)
    end select
  end subroutine

  !> Older compilers take only a constant as the stop code.
  pure subroutine halt(status)
    integer(c_int32_t), intent(in) :: status
    select case (status)
    case (geodarc_bad_radius)
      error stop 'geodarc: the radius is not finite and positive: are a and f swapped, or unset?'
    case (geodarc_bad_flattening)
      error stop 'geodarc: the flattening is not in [-0.2, 0.2]: was 1/f given as f?'
    case (geodarc_bad_flags)
      error stop 'geodarc: a flag that this call does not take, or an angle unit other than that of the index or&
        & outline'
    case (geodarc_null_pointer)
      error stop 'geodarc: an input is NULL, or an index or outline is not built: only outputs may be left out'
    case (geodarc_overlap)
      error stop 'geodarc: an output overlaps another array: at most it may be the very same array as an input'
    case (geodarc_too_large)
      error stop 'geodarc: more elements than can be addressed or counted: was a negative count given?'
    case (geodarc_bad_shape)
      error stop 'geodarc: the arrays differ in length or shape'
    case (geodarc_not_finite)
      error stop 'geodarc: an input is NaN or infinite: is a value missing or unset?'
    case (geodarc_bad_latitude)
      error stop 'geodarc: a latitude is beyond a pole: were degrees given as radians, or latitude and longitude&
        & swapped?'
    case (geodarc_bad_longitude)
      error stop 'geodarc: a longitude is over 1e9 in size: is it a fill value, or unset?'
    case (geodarc_bad_azimuth)
      error stop 'geodarc: an azimuth is over 1e9 in size: is it a fill value, or unset?'
    case (geodarc_bad_distance)
      error stop 'geodarc: a distance is over a million radii: is it in the same unit as a?'
    case (geodarc_bad_coordinate)
      error stop 'geodarc: a height or Cartesian coordinate is over 1e100 radii: is it a fill value, or unset?'
    case (geodarc_bad_axes)
      error stop 'geodarc: a semiaxis is not finite, or is under a millionth of the largest: was a flattening given as&
        & an axis?'
    case (geodarc_no_line)
      error stop 'geodarc: the two points coincide, so they fix no line'
    case (geodarc_internal)
      error stop 'geodarc: an internal fault in geodarc: please report the input'
    case (geodarc_bad_column)
      error stop 'geodarc: a column has a type that is unknown or cannot hold its result, or the rank is over 3'
    case (geodarc_bad_starts)
      error stop 'geodarc: the starts of the parts decrease: were sizes given as starts?'
    case (geodarc_same_line)
      error stop 'geodarc: the two lines are the same, so they fix no point'
    case (geodarc_no_room)
      error stop 'geodarc: more points were found than there is room for: allocate as many as were counted, and ask&
        & again'
    case (geodarc_no_memory)
      error stop 'geodarc: out of memory'
    case (geodarc_bad_reach)
      error stop 'geodarc: the radius of a search is negative or NaN'
    case (geodarc_not_rings)
      error stop 'geodarc: an outline of polylines encloses nothing: build it of rings'
    case default
      error stop 'geodarc: a status that this module does not know: is the library newer?'
    end select
  end subroutine

  ! Columns

  pure subroutine begin(given)
    type(table), intent(out) :: given
    given%count = 0
    given%shape = -1
    given%refusal = geodarc_ok
  end subroutine

  !> Appends an output that is not wanted.
  pure subroutine omit(given)
    type(table), intent(inout) :: given
    given%count = given%count + 1
    given%columns(given%count)%data = c_null_ptr
    given%columns(given%count)%type = 0
    given%columns(given%count)%stride = 0
  end subroutine

  !> The last column has this extent in the table's dimension `d`.
  pure subroutine extend(given, d, extent)
    type(table), intent(inout) :: given
    integer, intent(in) :: d
    integer(c_size_t), intent(in) :: extent
    if (given%shape(d) < 0) given%shape(d) = extent
    if (given%shape(d) /= extent) given%refusal = geodarc_bad_shape
  end subroutine

  pure integer(c_intptr_t) function bytes_between(from, to)
    type(c_ptr), intent(in) :: from, to
    bytes_between = transfer(to, 0_c_intptr_t) - transfer(from, 0_c_intptr_t)
  end function

  ! Each of these appends a column, whose dimensions are the table's from `first` on.

  pure subroutine add_64_0(given, x)
    type(table), intent(inout) :: given
    real(wp), intent(in), target, optional :: x
    call omit(given)
    if (.not. present(x)) return
    associate (last => given%columns(given%count))
      last%data = c_loc(x)
      last%type = 8
    end associate
  end subroutine

  pure subroutine add_64_1(given, x, first)
    type(table), intent(inout) :: given
    integer, intent(in) :: first
    real(wp), intent(in), target, optional :: x(:)
    call omit(given)
    if (.not. present(x)) return
    call extend(given, first, size(x, 1, c_size_t))
    if (size(x, kind=c_size_t) == 0) return
    associate (last => given%columns(given%count))
      last%data = c_loc(x(1))
      last%type = 8
      if (size(x, 1, c_size_t) > 1) last%stride(1) = bytes_between(last%data, c_loc(x(2)))
    end associate
  end subroutine

  pure subroutine add_64_2(given, x, first)
    type(table), intent(inout) :: given
    integer, intent(in) :: first
    real(wp), intent(in), target, optional :: x(:, :)
    call omit(given)
    if (.not. present(x)) return
    call extend(given, first, size(x, 1, c_size_t))
    call extend(given, first + 1, size(x, 2, c_size_t))
    if (size(x, kind=c_size_t) == 0) return
    associate (last => given%columns(given%count))
      last%data = c_loc(x(1, 1))
      last%type = 8
      if (size(x, 1, c_size_t) > 1) last%stride(1) = bytes_between(last%data, c_loc(x(2, 1)))
      if (size(x, 2, c_size_t) > 1) last%stride(2) = bytes_between(last%data, c_loc(x(1, 2)))
    end associate
  end subroutine

  pure subroutine add_64_3(given, x, first)
    type(table), intent(inout) :: given
    integer, intent(in) :: first
    real(wp), intent(in), target, optional :: x(:, :, :)
    call omit(given)
    if (.not. present(x)) return
    call extend(given, first, size(x, 1, c_size_t))
    call extend(given, first + 1, size(x, 2, c_size_t))
    call extend(given, first + 2, size(x, 3, c_size_t))
    if (size(x, kind=c_size_t) == 0) return
    associate (last => given%columns(given%count))
      last%data = c_loc(x(1, 1, 1))
      last%type = 8
      if (size(x, 1, c_size_t) > 1) last%stride(1) = bytes_between(last%data, c_loc(x(2, 1, 1)))
      if (size(x, 2, c_size_t) > 1) last%stride(2) = bytes_between(last%data, c_loc(x(1, 2, 1)))
      if (size(x, 3, c_size_t) > 1) last%stride(3) = bytes_between(last%data, c_loc(x(1, 1, 2)))
    end associate
  end subroutine

  pure subroutine add_32_0(given, x)
    type(table), intent(inout) :: given
    real(sp), intent(in), target, optional :: x
    call omit(given)
    if (.not. present(x)) return
    associate (last => given%columns(given%count))
      last%data = c_loc(x)
      last%type = 4
    end associate
  end subroutine

  pure subroutine add_32_1(given, x, first)
    type(table), intent(inout) :: given
    integer, intent(in) :: first
    real(sp), intent(in), target, optional :: x(:)
    call omit(given)
    if (.not. present(x)) return
    call extend(given, first, size(x, 1, c_size_t))
    if (size(x, kind=c_size_t) == 0) return
    associate (last => given%columns(given%count))
      last%data = c_loc(x(1))
      last%type = 4
      if (size(x, 1, c_size_t) > 1) last%stride(1) = bytes_between(last%data, c_loc(x(2)))
    end associate
  end subroutine

  pure subroutine add_32_2(given, x, first)
    type(table), intent(inout) :: given
    integer, intent(in) :: first
    real(sp), intent(in), target, optional :: x(:, :)
    call omit(given)
    if (.not. present(x)) return
    call extend(given, first, size(x, 1, c_size_t))
    call extend(given, first + 1, size(x, 2, c_size_t))
    if (size(x, kind=c_size_t) == 0) return
    associate (last => given%columns(given%count))
      last%data = c_loc(x(1, 1))
      last%type = 4
      if (size(x, 1, c_size_t) > 1) last%stride(1) = bytes_between(last%data, c_loc(x(2, 1)))
      if (size(x, 2, c_size_t) > 1) last%stride(2) = bytes_between(last%data, c_loc(x(1, 2)))
    end associate
  end subroutine

  pure subroutine add_32_3(given, x, first)
    type(table), intent(inout) :: given
    integer, intent(in) :: first
    real(sp), intent(in), target, optional :: x(:, :, :)
    call omit(given)
    if (.not. present(x)) return
    call extend(given, first, size(x, 1, c_size_t))
    call extend(given, first + 1, size(x, 2, c_size_t))
    call extend(given, first + 2, size(x, 3, c_size_t))
    if (size(x, kind=c_size_t) == 0) return
    associate (last => given%columns(given%count))
      last%data = c_loc(x(1, 1, 1))
      last%type = 4
      if (size(x, 1, c_size_t) > 1) last%stride(1) = bytes_between(last%data, c_loc(x(2, 1, 1)))
      if (size(x, 2, c_size_t) > 1) last%stride(2) = bytes_between(last%data, c_loc(x(1, 2, 1)))
      if (size(x, 3, c_size_t) > 1) last%stride(3) = bytes_between(last%data, c_loc(x(1, 1, 2)))
    end associate
  end subroutine

  pure subroutine add_code_0(given, x)
    type(table), intent(inout) :: given
    integer, intent(in), target, optional :: x
    call omit(given)
    if (.not. present(x)) return
    associate (last => given%columns(given%count))
      last%data = c_loc(x)
      last%type = -storage_size(0)/8
    end associate
  end subroutine

  pure subroutine add_code_1(given, x, first)
    type(table), intent(inout) :: given
    integer, intent(in) :: first
    integer, intent(in), target, optional :: x(:)
    call omit(given)
    if (.not. present(x)) return
    call extend(given, first, size(x, 1, c_size_t))
    if (size(x, kind=c_size_t) == 0) return
    associate (last => given%columns(given%count))
      last%data = c_loc(x(1))
      last%type = -storage_size(0)/8
      if (size(x, 1, c_size_t) > 1) last%stride(1) = bytes_between(last%data, c_loc(x(2)))
    end associate
  end subroutine

  pure subroutine add_code_2(given, x, first)
    type(table), intent(inout) :: given
    integer, intent(in) :: first
    integer, intent(in), target, optional :: x(:, :)
    call omit(given)
    if (.not. present(x)) return
    call extend(given, first, size(x, 1, c_size_t))
    call extend(given, first + 1, size(x, 2, c_size_t))
    if (size(x, kind=c_size_t) == 0) return
    associate (last => given%columns(given%count))
      last%data = c_loc(x(1, 1))
      last%type = -storage_size(0)/8
      if (size(x, 1, c_size_t) > 1) last%stride(1) = bytes_between(last%data, c_loc(x(2, 1)))
      if (size(x, 2, c_size_t) > 1) last%stride(2) = bytes_between(last%data, c_loc(x(1, 2)))
    end associate
  end subroutine

  pure subroutine add_code_3(given, x, first)
    type(table), intent(inout) :: given
    integer, intent(in) :: first
    integer, intent(in), target, optional :: x(:, :, :)
    call omit(given)
    if (.not. present(x)) return
    call extend(given, first, size(x, 1, c_size_t))
    call extend(given, first + 1, size(x, 2, c_size_t))
    call extend(given, first + 2, size(x, 3, c_size_t))
    if (size(x, kind=c_size_t) == 0) return
    associate (last => given%columns(given%count))
      last%data = c_loc(x(1, 1, 1))
      last%type = -storage_size(0)/8
      if (size(x, 1, c_size_t) > 1) last%stride(1) = bytes_between(last%data, c_loc(x(2, 1, 1)))
      if (size(x, 2, c_size_t) > 1) last%stride(2) = bytes_between(last%data, c_loc(x(1, 2, 1)))
      if (size(x, 3, c_size_t) > 1) last%stride(3) = bytes_between(last%data, c_loc(x(1, 1, 2)))
    end associate
  end subroutine

  !> Calls a C function on a table that begins with this many inputs.
  pure subroutine solve(operation, body, given, inputs, degrees, parallel, sorted, rings, by_arc, &
      unroll, stat, errmsg)
    type(c_funptr), value :: operation
    type(c_ptr), intent(in), target :: body
    type(table), intent(inout), target :: given
    integer, intent(in) :: inputs
    logical, intent(in), optional :: degrees, parallel, sorted, rings, by_arc, unroll
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer(c_int32_t) :: flags, status
    flags = 0
    if (present(degrees)) flags = merge(ior(flags, 1_c_int32_t), flags, degrees)
    if (present(parallel)) flags = merge(ior(flags, 2_c_int32_t), flags, parallel)
    if (present(sorted)) flags = merge(ior(flags, 4_c_int32_t), flags, sorted)
    if (present(rings)) flags = merge(ior(flags, 8_c_int32_t), flags, rings)
    if (present(by_arc)) flags = merge(ior(flags, 16_c_int32_t), flags, by_arc)
    if (present(unroll)) flags = merge(ior(flags, 32_c_int32_t), flags, unroll)
    status = given%refusal
    if (status == geodarc_ok) call c_apply(operation, body, flags, count(given%shape >= 0, kind=c_size_t), &
      given%shape, given%columns(:inputs), given%columns(inputs + 1:), status)
    call conclude(status, stat, errmsg)
  end subroutine

  ! The point index

  pure subroutine reserve(storage, words, status)
    real(wp), allocatable, intent(out) :: storage(:)
    real(wp), intent(in) :: words
    integer, intent(out) :: status
    allocate (storage(int(words, c_size_t)), stat=status)
    if (status /= 0) status = geodarc_no_memory
  end subroutine

  !> The handle that C knows a block by. It is null if nothing has been built.
  pure type(c_ptr) function handle(storage)
    real(wp), allocatable, intent(in), target :: storage(:)
    handle = c_null_ptr
    if (allocated(storage)) handle = c_loc(storage(1))
  end function

  elemental subroutine index_subscripts(self, which, i, j)
    class(geodarc_index), intent(in) :: self
    integer, value :: which
    integer, intent(out) :: i, j
    i = merge(mod(which - 1, self%width) + 1, 0, which > 0)
    j = merge((which - 1)/self%width + 1, 0, which > 0)
  end subroutine

  pure subroutine index_nearest_64_00(self, lat, lon, which, s, radius, degrees, parallel, stat, &
      errmsg)
    class(geodarc_index), intent(in), target :: self
    real(wp), value, target :: lat, lon
    integer, intent(inout), target :: which
    real(wp), intent(inout), target, optional :: s
    real(wp), intent(in), optional :: radius
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    real(wp), target :: reach
    reach = huge(reach)
    if (present(radius)) reach = real(radius, wp)
    call begin(given)
    given%shape(1) = 1
    call add_64_0(given, lat)
    call add_64_0(given, lon)
    call add_64_0(given, reach)
    call add_code_0(given, which)
    call add_64_0(given, s)
    which = -1
    call solve(c_funloc(c_index_nearest), handle(self%storage), given, 3, degrees=degrees, &
      parallel=parallel, stat=stat, errmsg=errmsg)
    which = which + 1
  end subroutine

  pure subroutine index_nearest_64_01(self, lat, lon, which, s, radius, degrees, parallel, stat, &
      errmsg)
    class(geodarc_index), intent(in), target :: self
    real(wp), value, target :: lat, lon
    integer, dimension(:), intent(inout), target :: which
    real(wp), dimension(:), intent(inout), target, optional :: s
    real(wp), intent(in), optional :: radius
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    real(wp), target :: reach
    reach = huge(reach)
    if (present(radius)) reach = real(radius, wp)
    call begin(given)
    call add_64_0(given, lat)
    call add_64_0(given, lon)
    call add_64_0(given, reach)
    call add_code_1(given, which, 1)
    call add_64_1(given, s, 1)
    which = -1
    call solve(c_funloc(c_index_nearest), handle(self%storage), given, 3, degrees=degrees, &
      parallel=parallel, stat=stat, errmsg=errmsg)
    which = which + 1
  end subroutine

  pure subroutine index_within_64_0(self, lat, lon, radius, which, s, sorted, degrees, parallel, &
      stat, errmsg)
    class(geodarc_index), intent(in), target :: self
    real(wp), value, target :: lat, lon
    real(wp), value, target :: radius
    integer, allocatable, intent(out), target :: which(:)
    real(wp), allocatable, intent(out), target, optional :: s(:)
    logical, intent(in), optional :: sorted, degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    integer :: status, pass, room
    integer, target :: starts(2)
    starts = 0
    status = 0
    ! The first pass only counts.
    room = 0
    do pass = 1, 2
      if (status == 0) allocate (which(room), stat=status)
      if (status == 0 .and. present(s)) allocate (s(room), stat=status)
      if (status /= 0) then
        status = geodarc_no_memory
        exit
      end if
      call begin(given)
      call add_64_0(given, lat)
      call add_64_0(given, lon)
      call add_64_0(given, radius)
      call add_starts(given, starts)
      call add_code_1(given, which, 1)
      ! flang cannot pass on an allocatable that is absent.
      if (present(s)) call add_64_1(given, s, 1)
      if (.not. present(s)) call omit(given)
      call solve(c_funloc(c_index_within), handle(self%storage), given, 3, sorted=sorted, &
        degrees=degrees, parallel=parallel, stat=status)
      if (status /= geodarc_no_room) then
        starts = starts + 1
        which = which + 1
        exit
      end if
      room = starts(size(starts))
      status = 0
      deallocate (which)
      if (present(s)) deallocate (s)
    end do
    call conclude(int(status, c_int32_t), stat, errmsg)
  end subroutine

  pure subroutine index_build_64_1(self, e, lat, lon, degrees, parallel, stat, errmsg)
    class(geodarc_index), intent(inout), target :: self
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:), intent(in), target :: lat, lon
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    real(wp), target :: words
    integer :: status
    call begin(given)
    call add_64_1(given, lat, 1)
    call add_64_1(given, lon, 1)
    call add_64_0(given, words)
    call omit(given)
    call solve(c_funloc(c_index_store), c_loc(e), given, 2, degrees=degrees, parallel=parallel, stat=status)
    if (allocated(self%storage)) deallocate (self%storage)
    if (status == geodarc_ok) call reserve(self%storage, words, status)
    if (status == geodarc_ok) then
      given%count = given%count - 1
      call add_64_0(given, self%storage(1))
      given%columns(given%count)%stride(1) = 8
      call solve(c_funloc(c_index_store), c_loc(e), given, 2, degrees=degrees, parallel=parallel, stat=status)
    end if
    self%width = max(size(lat, 1), 1)
    call conclude(int(status, c_int32_t), stat, errmsg)
  end subroutine

  pure subroutine index_nearest_64_11(self, lat, lon, which, s, radius, degrees, parallel, stat, &
      errmsg)
    class(geodarc_index), intent(in), target :: self
    real(wp), dimension(:), intent(in), target :: lat, lon
    integer, dimension(:), intent(inout), target :: which
    real(wp), dimension(:), intent(inout), target, optional :: s
    real(wp), intent(in), optional :: radius
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    real(wp), target :: reach
    reach = huge(reach)
    if (present(radius)) reach = real(radius, wp)
    call begin(given)
    given%shape(1) = 1
    call add_64_1(given, lat, 2)
    call add_64_1(given, lon, 2)
    call add_64_0(given, reach)
    call add_code_1(given, which, 2)
    call add_64_1(given, s, 2)
    given%columns(4)%stride = cshift(given%columns(4)%stride, -1)
    given%columns(5)%stride = cshift(given%columns(5)%stride, -1)
    which = -1
    call solve(c_funloc(c_index_nearest), handle(self%storage), given, 3, degrees=degrees, &
      parallel=parallel, stat=stat, errmsg=errmsg)
    which = which + 1
  end subroutine

  pure subroutine index_nearest_64_12(self, lat, lon, which, s, radius, degrees, parallel, stat, &
      errmsg)
    class(geodarc_index), intent(in), target :: self
    real(wp), dimension(:), intent(in), target :: lat, lon
    integer, dimension(:, :), intent(inout), target :: which
    real(wp), dimension(:, :), intent(inout), target, optional :: s
    real(wp), intent(in), optional :: radius
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    real(wp), target :: reach
    reach = huge(reach)
    if (present(radius)) reach = real(radius, wp)
    call begin(given)
    call add_64_1(given, lat, 2)
    call add_64_1(given, lon, 2)
    call add_64_0(given, reach)
    call add_code_2(given, which, 1)
    call add_64_2(given, s, 1)
    which = -1
    call solve(c_funloc(c_index_nearest), handle(self%storage), given, 3, degrees=degrees, &
      parallel=parallel, stat=stat, errmsg=errmsg)
    which = which + 1
  end subroutine

  pure subroutine index_within_64_1(self, lat, lon, radius, starts, which, s, sorted, degrees, &
      parallel, stat, errmsg)
    class(geodarc_index), intent(in), target :: self
    real(wp), dimension(:), intent(in), target :: lat, lon
    real(wp), value, target :: radius
    integer, allocatable, intent(out), target :: starts(:), which(:)
    real(wp), allocatable, intent(out), target, optional :: s(:)
    logical, intent(in), optional :: sorted, degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    integer :: status, pass, room
    allocate (starts(size(lat, kind=c_size_t) + 1), source=0, stat=status)
    ! The first pass only counts.
    room = 0
    do pass = 1, 2
      if (status == 0) allocate (which(room), stat=status)
      if (status == 0 .and. present(s)) allocate (s(room), stat=status)
      if (status /= 0) then
        status = geodarc_no_memory
        exit
      end if
      call begin(given)
      call add_64_1(given, lat, 2)
      call add_64_1(given, lon, 2)
      call add_64_0(given, radius)
      call add_starts(given, starts)
      call add_code_1(given, which, 1)
      ! flang cannot pass on an allocatable that is absent.
      if (present(s)) call add_64_1(given, s, 1)
      if (.not. present(s)) call omit(given)
      call solve(c_funloc(c_index_within), handle(self%storage), given, 3, sorted=sorted, &
        degrees=degrees, parallel=parallel, stat=status)
      if (status /= geodarc_no_room) then
        starts = starts + 1
        which = which + 1
        exit
      end if
      room = starts(size(starts))
      status = 0
      deallocate (which)
      if (present(s)) deallocate (s)
    end do
    call conclude(int(status, c_int32_t), stat, errmsg)
  end subroutine

  pure subroutine index_build_64_2(self, e, lat, lon, degrees, parallel, stat, errmsg)
    class(geodarc_index), intent(inout), target :: self
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :), intent(in), target :: lat, lon
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    real(wp), target :: words
    integer :: status
    call begin(given)
    call add_64_2(given, lat, 1)
    call add_64_2(given, lon, 1)
    call add_64_0(given, words)
    call omit(given)
    call solve(c_funloc(c_index_store), c_loc(e), given, 2, degrees=degrees, parallel=parallel, stat=status)
    if (allocated(self%storage)) deallocate (self%storage)
    if (status == geodarc_ok) call reserve(self%storage, words, status)
    if (status == geodarc_ok) then
      given%count = given%count - 1
      call add_64_0(given, self%storage(1))
      given%columns(given%count)%stride(1) = 8
      call solve(c_funloc(c_index_store), c_loc(e), given, 2, degrees=degrees, parallel=parallel, stat=status)
    end if
    self%width = max(size(lat, 1), 1)
    call conclude(int(status, c_int32_t), stat, errmsg)
  end subroutine

  pure subroutine index_nearest_64_22(self, lat, lon, which, s, radius, degrees, parallel, stat, &
      errmsg)
    class(geodarc_index), intent(in), target :: self
    real(wp), dimension(:, :), intent(in), target :: lat, lon
    integer, dimension(:, :), intent(inout), target :: which
    real(wp), dimension(:, :), intent(inout), target, optional :: s
    real(wp), intent(in), optional :: radius
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    real(wp), target :: reach
    reach = huge(reach)
    if (present(radius)) reach = real(radius, wp)
    call begin(given)
    given%shape(1) = 1
    call add_64_2(given, lat, 2)
    call add_64_2(given, lon, 2)
    call add_64_0(given, reach)
    call add_code_2(given, which, 2)
    call add_64_2(given, s, 2)
    given%columns(4)%stride = cshift(given%columns(4)%stride, -1)
    given%columns(5)%stride = cshift(given%columns(5)%stride, -1)
    which = -1
    call solve(c_funloc(c_index_nearest), handle(self%storage), given, 3, degrees=degrees, &
      parallel=parallel, stat=stat, errmsg=errmsg)
    which = which + 1
  end subroutine

  pure subroutine index_nearest_64_23(self, lat, lon, which, s, radius, degrees, parallel, stat, &
      errmsg)
    class(geodarc_index), intent(in), target :: self
    real(wp), dimension(:, :), intent(in), target :: lat, lon
    integer, dimension(:, :, :), intent(inout), target :: which
    real(wp), dimension(:, :, :), intent(inout), target, optional :: s
    real(wp), intent(in), optional :: radius
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    real(wp), target :: reach
    reach = huge(reach)
    if (present(radius)) reach = real(radius, wp)
    call begin(given)
    call add_64_2(given, lat, 2)
    call add_64_2(given, lon, 2)
    call add_64_0(given, reach)
    call add_code_3(given, which, 1)
    call add_64_3(given, s, 1)
    which = -1
    call solve(c_funloc(c_index_nearest), handle(self%storage), given, 3, degrees=degrees, &
      parallel=parallel, stat=stat, errmsg=errmsg)
    which = which + 1
  end subroutine

  pure subroutine index_within_64_2(self, lat, lon, radius, starts, which, s, sorted, degrees, &
      parallel, stat, errmsg)
    class(geodarc_index), intent(in), target :: self
    real(wp), dimension(:, :), intent(in), target :: lat, lon
    real(wp), value, target :: radius
    integer, allocatable, intent(out), target :: starts(:), which(:)
    real(wp), allocatable, intent(out), target, optional :: s(:)
    logical, intent(in), optional :: sorted, degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    integer :: status, pass, room
    allocate (starts(size(lat, kind=c_size_t) + 1), source=0, stat=status)
    ! The first pass only counts.
    room = 0
    do pass = 1, 2
      if (status == 0) allocate (which(room), stat=status)
      if (status == 0 .and. present(s)) allocate (s(room), stat=status)
      if (status /= 0) then
        status = geodarc_no_memory
        exit
      end if
      call begin(given)
      call add_64_2(given, lat, 2)
      call add_64_2(given, lon, 2)
      call add_64_0(given, radius)
      call add_starts(given, starts)
      call add_code_1(given, which, 1)
      ! flang cannot pass on an allocatable that is absent.
      if (present(s)) call add_64_1(given, s, 1)
      if (.not. present(s)) call omit(given)
      call solve(c_funloc(c_index_within), handle(self%storage), given, 3, sorted=sorted, &
        degrees=degrees, parallel=parallel, stat=status)
      if (status /= geodarc_no_room) then
        starts = starts + 1
        which = which + 1
        exit
      end if
      room = starts(size(starts))
      status = 0
      deallocate (which)
      if (present(s)) deallocate (s)
    end do
    call conclude(int(status, c_int32_t), stat, errmsg)
  end subroutine

  pure subroutine index_nearest_32_00(self, lat, lon, which, s, radius, degrees, parallel, stat, &
      errmsg)
    class(geodarc_index), intent(in), target :: self
    real(sp), value, target :: lat, lon
    integer, intent(inout), target :: which
    real(sp), intent(inout), target, optional :: s
    real(sp), intent(in), optional :: radius
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    real(wp), target :: reach
    reach = huge(reach)
    if (present(radius)) reach = real(radius, wp)
    call begin(given)
    given%shape(1) = 1
    call add_32_0(given, lat)
    call add_32_0(given, lon)
    call add_64_0(given, reach)
    call add_code_0(given, which)
    call add_32_0(given, s)
    which = -1
    call solve(c_funloc(c_index_nearest), handle(self%storage), given, 3, degrees=degrees, &
      parallel=parallel, stat=stat, errmsg=errmsg)
    which = which + 1
  end subroutine

  pure subroutine index_nearest_32_01(self, lat, lon, which, s, radius, degrees, parallel, stat, &
      errmsg)
    class(geodarc_index), intent(in), target :: self
    real(sp), value, target :: lat, lon
    integer, dimension(:), intent(inout), target :: which
    real(sp), dimension(:), intent(inout), target, optional :: s
    real(sp), intent(in), optional :: radius
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    real(wp), target :: reach
    reach = huge(reach)
    if (present(radius)) reach = real(radius, wp)
    call begin(given)
    call add_32_0(given, lat)
    call add_32_0(given, lon)
    call add_64_0(given, reach)
    call add_code_1(given, which, 1)
    call add_32_1(given, s, 1)
    which = -1
    call solve(c_funloc(c_index_nearest), handle(self%storage), given, 3, degrees=degrees, &
      parallel=parallel, stat=stat, errmsg=errmsg)
    which = which + 1
  end subroutine

  pure subroutine index_within_32_0(self, lat, lon, radius, which, s, sorted, degrees, parallel, &
      stat, errmsg)
    class(geodarc_index), intent(in), target :: self
    real(sp), value, target :: lat, lon
    real(sp), value, target :: radius
    integer, allocatable, intent(out), target :: which(:)
    real(sp), allocatable, intent(out), target, optional :: s(:)
    logical, intent(in), optional :: sorted, degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    integer :: status, pass, room
    integer, target :: starts(2)
    starts = 0
    status = 0
    ! The first pass only counts.
    room = 0
    do pass = 1, 2
      if (status == 0) allocate (which(room), stat=status)
      if (status == 0 .and. present(s)) allocate (s(room), stat=status)
      if (status /= 0) then
        status = geodarc_no_memory
        exit
      end if
      call begin(given)
      call add_32_0(given, lat)
      call add_32_0(given, lon)
      call add_32_0(given, radius)
      call add_starts(given, starts)
      call add_code_1(given, which, 1)
      ! flang cannot pass on an allocatable that is absent.
      if (present(s)) call add_32_1(given, s, 1)
      if (.not. present(s)) call omit(given)
      call solve(c_funloc(c_index_within), handle(self%storage), given, 3, sorted=sorted, &
        degrees=degrees, parallel=parallel, stat=status)
      if (status /= geodarc_no_room) then
        starts = starts + 1
        which = which + 1
        exit
      end if
      room = starts(size(starts))
      status = 0
      deallocate (which)
      if (present(s)) deallocate (s)
    end do
    call conclude(int(status, c_int32_t), stat, errmsg)
  end subroutine

  pure subroutine index_build_32_1(self, e, lat, lon, degrees, parallel, stat, errmsg)
    class(geodarc_index), intent(inout), target :: self
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:), intent(in), target :: lat, lon
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    real(wp), target :: words
    integer :: status
    call begin(given)
    call add_32_1(given, lat, 1)
    call add_32_1(given, lon, 1)
    call add_64_0(given, words)
    call omit(given)
    call solve(c_funloc(c_index_store), c_loc(e), given, 2, degrees=degrees, parallel=parallel, stat=status)
    if (allocated(self%storage)) deallocate (self%storage)
    if (status == geodarc_ok) call reserve(self%storage, words, status)
    if (status == geodarc_ok) then
      given%count = given%count - 1
      call add_64_0(given, self%storage(1))
      given%columns(given%count)%stride(1) = 8
      call solve(c_funloc(c_index_store), c_loc(e), given, 2, degrees=degrees, parallel=parallel, stat=status)
    end if
    self%width = max(size(lat, 1), 1)
    call conclude(int(status, c_int32_t), stat, errmsg)
  end subroutine

  pure subroutine index_nearest_32_11(self, lat, lon, which, s, radius, degrees, parallel, stat, &
      errmsg)
    class(geodarc_index), intent(in), target :: self
    real(sp), dimension(:), intent(in), target :: lat, lon
    integer, dimension(:), intent(inout), target :: which
    real(sp), dimension(:), intent(inout), target, optional :: s
    real(sp), intent(in), optional :: radius
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    real(wp), target :: reach
    reach = huge(reach)
    if (present(radius)) reach = real(radius, wp)
    call begin(given)
    given%shape(1) = 1
    call add_32_1(given, lat, 2)
    call add_32_1(given, lon, 2)
    call add_64_0(given, reach)
    call add_code_1(given, which, 2)
    call add_32_1(given, s, 2)
    given%columns(4)%stride = cshift(given%columns(4)%stride, -1)
    given%columns(5)%stride = cshift(given%columns(5)%stride, -1)
    which = -1
    call solve(c_funloc(c_index_nearest), handle(self%storage), given, 3, degrees=degrees, &
      parallel=parallel, stat=stat, errmsg=errmsg)
    which = which + 1
  end subroutine

  pure subroutine index_nearest_32_12(self, lat, lon, which, s, radius, degrees, parallel, stat, &
      errmsg)
    class(geodarc_index), intent(in), target :: self
    real(sp), dimension(:), intent(in), target :: lat, lon
    integer, dimension(:, :), intent(inout), target :: which
    real(sp), dimension(:, :), intent(inout), target, optional :: s
    real(sp), intent(in), optional :: radius
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    real(wp), target :: reach
    reach = huge(reach)
    if (present(radius)) reach = real(radius, wp)
    call begin(given)
    call add_32_1(given, lat, 2)
    call add_32_1(given, lon, 2)
    call add_64_0(given, reach)
    call add_code_2(given, which, 1)
    call add_32_2(given, s, 1)
    which = -1
    call solve(c_funloc(c_index_nearest), handle(self%storage), given, 3, degrees=degrees, &
      parallel=parallel, stat=stat, errmsg=errmsg)
    which = which + 1
  end subroutine

  pure subroutine index_within_32_1(self, lat, lon, radius, starts, which, s, sorted, degrees, &
      parallel, stat, errmsg)
    class(geodarc_index), intent(in), target :: self
    real(sp), dimension(:), intent(in), target :: lat, lon
    real(sp), value, target :: radius
    integer, allocatable, intent(out), target :: starts(:), which(:)
    real(sp), allocatable, intent(out), target, optional :: s(:)
    logical, intent(in), optional :: sorted, degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    integer :: status, pass, room
    allocate (starts(size(lat, kind=c_size_t) + 1), source=0, stat=status)
    ! The first pass only counts.
    room = 0
    do pass = 1, 2
      if (status == 0) allocate (which(room), stat=status)
      if (status == 0 .and. present(s)) allocate (s(room), stat=status)
      if (status /= 0) then
        status = geodarc_no_memory
        exit
      end if
      call begin(given)
      call add_32_1(given, lat, 2)
      call add_32_1(given, lon, 2)
      call add_32_0(given, radius)
      call add_starts(given, starts)
      call add_code_1(given, which, 1)
      ! flang cannot pass on an allocatable that is absent.
      if (present(s)) call add_32_1(given, s, 1)
      if (.not. present(s)) call omit(given)
      call solve(c_funloc(c_index_within), handle(self%storage), given, 3, sorted=sorted, &
        degrees=degrees, parallel=parallel, stat=status)
      if (status /= geodarc_no_room) then
        starts = starts + 1
        which = which + 1
        exit
      end if
      room = starts(size(starts))
      status = 0
      deallocate (which)
      if (present(s)) deallocate (s)
    end do
    call conclude(int(status, c_int32_t), stat, errmsg)
  end subroutine

  pure subroutine index_build_32_2(self, e, lat, lon, degrees, parallel, stat, errmsg)
    class(geodarc_index), intent(inout), target :: self
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :), intent(in), target :: lat, lon
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    real(wp), target :: words
    integer :: status
    call begin(given)
    call add_32_2(given, lat, 1)
    call add_32_2(given, lon, 1)
    call add_64_0(given, words)
    call omit(given)
    call solve(c_funloc(c_index_store), c_loc(e), given, 2, degrees=degrees, parallel=parallel, stat=status)
    if (allocated(self%storage)) deallocate (self%storage)
    if (status == geodarc_ok) call reserve(self%storage, words, status)
    if (status == geodarc_ok) then
      given%count = given%count - 1
      call add_64_0(given, self%storage(1))
      given%columns(given%count)%stride(1) = 8
      call solve(c_funloc(c_index_store), c_loc(e), given, 2, degrees=degrees, parallel=parallel, stat=status)
    end if
    self%width = max(size(lat, 1), 1)
    call conclude(int(status, c_int32_t), stat, errmsg)
  end subroutine

  pure subroutine index_nearest_32_22(self, lat, lon, which, s, radius, degrees, parallel, stat, &
      errmsg)
    class(geodarc_index), intent(in), target :: self
    real(sp), dimension(:, :), intent(in), target :: lat, lon
    integer, dimension(:, :), intent(inout), target :: which
    real(sp), dimension(:, :), intent(inout), target, optional :: s
    real(sp), intent(in), optional :: radius
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    real(wp), target :: reach
    reach = huge(reach)
    if (present(radius)) reach = real(radius, wp)
    call begin(given)
    given%shape(1) = 1
    call add_32_2(given, lat, 2)
    call add_32_2(given, lon, 2)
    call add_64_0(given, reach)
    call add_code_2(given, which, 2)
    call add_32_2(given, s, 2)
    given%columns(4)%stride = cshift(given%columns(4)%stride, -1)
    given%columns(5)%stride = cshift(given%columns(5)%stride, -1)
    which = -1
    call solve(c_funloc(c_index_nearest), handle(self%storage), given, 3, degrees=degrees, &
      parallel=parallel, stat=stat, errmsg=errmsg)
    which = which + 1
  end subroutine

  pure subroutine index_nearest_32_23(self, lat, lon, which, s, radius, degrees, parallel, stat, &
      errmsg)
    class(geodarc_index), intent(in), target :: self
    real(sp), dimension(:, :), intent(in), target :: lat, lon
    integer, dimension(:, :, :), intent(inout), target :: which
    real(sp), dimension(:, :, :), intent(inout), target, optional :: s
    real(sp), intent(in), optional :: radius
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    real(wp), target :: reach
    reach = huge(reach)
    if (present(radius)) reach = real(radius, wp)
    call begin(given)
    call add_32_2(given, lat, 2)
    call add_32_2(given, lon, 2)
    call add_64_0(given, reach)
    call add_code_3(given, which, 1)
    call add_32_3(given, s, 1)
    which = -1
    call solve(c_funloc(c_index_nearest), handle(self%storage), given, 3, degrees=degrees, &
      parallel=parallel, stat=stat, errmsg=errmsg)
    which = which + 1
  end subroutine

  pure subroutine index_within_32_2(self, lat, lon, radius, starts, which, s, sorted, degrees, &
      parallel, stat, errmsg)
    class(geodarc_index), intent(in), target :: self
    real(sp), dimension(:, :), intent(in), target :: lat, lon
    real(sp), value, target :: radius
    integer, allocatable, intent(out), target :: starts(:), which(:)
    real(sp), allocatable, intent(out), target, optional :: s(:)
    logical, intent(in), optional :: sorted, degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    integer :: status, pass, room
    allocate (starts(size(lat, kind=c_size_t) + 1), source=0, stat=status)
    ! The first pass only counts.
    room = 0
    do pass = 1, 2
      if (status == 0) allocate (which(room), stat=status)
      if (status == 0 .and. present(s)) allocate (s(room), stat=status)
      if (status /= 0) then
        status = geodarc_no_memory
        exit
      end if
      call begin(given)
      call add_32_2(given, lat, 2)
      call add_32_2(given, lon, 2)
      call add_32_0(given, radius)
      call add_starts(given, starts)
      call add_code_1(given, which, 1)
      ! flang cannot pass on an allocatable that is absent.
      if (present(s)) call add_32_1(given, s, 1)
      if (.not. present(s)) call omit(given)
      call solve(c_funloc(c_index_within), handle(self%storage), given, 3, sorted=sorted, &
        degrees=degrees, parallel=parallel, stat=status)
      if (status /= geodarc_no_room) then
        starts = starts + 1
        which = which + 1
        exit
      end if
      room = starts(size(starts))
      status = 0
      deallocate (which)
      if (present(s)) deallocate (s)
    end do
    call conclude(int(status, c_int32_t), stat, errmsg)
  end subroutine

  pure subroutine index_fill_64(self, lat, lon, radius, found, which, s, sorted, degrees, &
      parallel, stat, errmsg)
    class(geodarc_index), intent(in), target :: self
    real(wp), value, target :: lat, lon, radius
    integer, intent(out) :: found !! more than size(which) if stat is geodarc_no_room
    integer, dimension(:), intent(inout), target :: which
    real(wp), dimension(:), intent(inout), target, optional :: s
    logical, intent(in), optional :: sorted, degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    integer, target :: starts(2)
    starts = 0
    call begin(given)
    call add_64_0(given, lat)
    call add_64_0(given, lon)
    call add_64_0(given, radius)
    call add_starts(given, starts)
    call add_code_1(given, which, 1)
    call add_64_1(given, s, 1)
    call solve(c_funloc(c_index_within), handle(self%storage), given, 3, sorted=sorted, &
      degrees=degrees, parallel=parallel, stat=stat, errmsg=errmsg)
    found = starts(2)
    which(:min(found, size(which))) = which(:min(found, size(which))) + 1
  end subroutine

  pure subroutine index_fill_32(self, lat, lon, radius, found, which, s, sorted, degrees, &
      parallel, stat, errmsg)
    class(geodarc_index), intent(in), target :: self
    real(sp), value, target :: lat, lon, radius
    integer, intent(out) :: found !! more than size(which) if stat is geodarc_no_room
    integer, dimension(:), intent(inout), target :: which
    real(sp), dimension(:), intent(inout), target, optional :: s
    logical, intent(in), optional :: sorted, degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    integer, target :: starts(2)
    starts = 0
    call begin(given)
    call add_32_0(given, lat)
    call add_32_0(given, lon)
    call add_32_0(given, radius)
    call add_starts(given, starts)
    call add_code_1(given, which, 1)
    call add_32_1(given, s, 1)
    call solve(c_funloc(c_index_within), handle(self%storage), given, 3, sorted=sorted, &
      degrees=degrees, parallel=parallel, stat=stat, errmsg=errmsg)
    found = starts(2)
    which(:min(found, size(which))) = which(:min(found, size(which))) + 1
  end subroutine

  !> Appends a list whose length is not among the table's extents.
  pure subroutine add_starts(given, starts)
    type(table), intent(inout) :: given
    integer, intent(in), target :: starts(:)
    call add_code_0(given, starts(1))
    if (size(starts) > 1) given%columns(given%count)%stride(1) = bytes_between(c_loc(starts(1)), c_loc(starts(2)))
  end subroutine

  ! Areas and outlines

  !> The area of the whole body.
  pure function geodarc_surface_area(e) result(area)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), target :: area
    type(table) :: given
    call begin(given)
    call add_64_0(given, area)
    call solve(c_funloc(c_surface_area), c_loc(e), given, 0)
  end function

  !> Appends the starts of some parts, which C counts from 0. Their number is the second extent.
  pure subroutine add_parts(given, starts, offsets)
    type(table), intent(inout) :: given
    integer, intent(in) :: starts(:)
    integer(c_size_t), allocatable, intent(out), target :: offsets(:)
    integer :: status
    call omit(given)
    allocate (offsets(size(starts)), stat=status)
    if (status /= 0 .or. size(starts) == 0) then
      given%refusal = merge(geodarc_no_memory, geodarc_bad_shape, status /= 0)
      return
    end if
    if (starts(1) < 1) given%refusal = geodarc_bad_starts
    offsets(:) = int(starts, c_size_t) - 1
    call extend(given, 2, size(starts, kind=c_size_t) - 1)
    given%columns(given%count)%data = c_loc(offsets(1))
    given%columns(given%count)%type = -storage_size(offsets)/8
    given%columns(given%count)%stride(1) = storage_size(offsets)/8
  end subroutine

  pure subroutine polygon_areas_64(e, lat, lon, starts, area, perimeter, degrees, parallel, stat, &
      errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:), intent(in), target :: lat, lon
    integer, intent(in) :: starts(:)
    real(wp), dimension(:), intent(inout), target :: area
    real(wp), dimension(:), intent(inout), target, optional :: perimeter
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    integer(c_size_t), allocatable, target :: offsets(:)
    call begin(given)
    call add_64_1(given, lat, 1)
    call add_64_1(given, lon, 1)
    call add_parts(given, starts, offsets)
    call add_64_1(given, area, 2)
    call add_64_1(given, perimeter, 2)
    call solve(c_funloc(c_polygon_area_array), c_loc(e), given, 3, degrees=degrees, parallel=parallel, &
      stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine polygon_areas_32(e, lat, lon, starts, area, perimeter, degrees, parallel, stat, &
      errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:), intent(in), target :: lat, lon
    integer, intent(in) :: starts(:)
    real(sp), dimension(:), intent(inout), target :: area
    real(sp), dimension(:), intent(inout), target, optional :: perimeter
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    integer(c_size_t), allocatable, target :: offsets(:)
    call begin(given)
    call add_32_1(given, lat, 1)
    call add_32_1(given, lon, 1)
    call add_parts(given, starts, offsets)
    call add_32_1(given, area, 2)
    call add_32_1(given, perimeter, 2)
    call solve(c_funloc(c_polygon_area_array), c_loc(e), given, 3, degrees=degrees, parallel=parallel, &
      stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine outline_build_64_1(self, e, lat, lon, starts, rings, degrees, parallel, stat, &
      errmsg)
    class(geodarc_outline), intent(inout), target :: self
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:), intent(in), target :: lat, lon
    integer, intent(in), optional :: starts(:)
    integer(c_size_t), allocatable, target :: offsets(:)
    logical, intent(in), optional :: rings, degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    real(wp), target :: words
    integer :: status
    call begin(given)
    call add_64_1(given, lat, 1)
    call add_64_1(given, lon, 1)
    if (present(starts)) call add_parts(given, starts, offsets)
    if (.not. present(starts)) call omit(given)
    call add_64_0(given, words)
    call omit(given)
    call solve(c_funloc(c_outline_store), c_loc(e), given, 3, rings=rings, degrees=degrees, parallel=parallel,&
      & stat=status)
    if (allocated(self%storage)) deallocate (self%storage)
    if (status == geodarc_ok) call reserve(self%storage, words, status)
    if (status == geodarc_ok) then
      given%count = given%count - 1
      call add_64_0(given, self%storage(1))
      given%columns(given%count)%stride(1) = 8
      call solve(c_funloc(c_outline_store), c_loc(e), given, 3, rings=rings, degrees=degrees, parallel=parallel,&
        & stat=status)
    end if
    if (status /= geodarc_ok .and. allocated(self%storage)) deallocate (self%storage)
    ! No NaN can say that a vertex was bad.
    if (status /= geodarc_ok .and. .not. present(stat)) call halt(int(status, c_int32_t))
    call conclude(int(status, c_int32_t), stat, errmsg)
  end subroutine

  pure subroutine outline_build_64_2(self, e, lat, lon, rings, degrees, parallel, stat, errmsg)
    class(geodarc_outline), intent(inout), target :: self
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :), intent(in), target :: lat, lon
    logical, intent(in), optional :: rings, degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    real(wp), target :: words
    integer :: status
    call begin(given)
    call add_64_2(given, lat, 1)
    call add_64_2(given, lon, 1)
    call omit(given)
    call add_64_0(given, words)
    call omit(given)
    call solve(c_funloc(c_outline_store), c_loc(e), given, 3, rings=rings, degrees=degrees, parallel=parallel,&
      & stat=status)
    if (allocated(self%storage)) deallocate (self%storage)
    if (status == geodarc_ok) call reserve(self%storage, words, status)
    if (status == geodarc_ok) then
      given%count = given%count - 1
      call add_64_0(given, self%storage(1))
      given%columns(given%count)%stride(1) = 8
      call solve(c_funloc(c_outline_store), c_loc(e), given, 3, rings=rings, degrees=degrees, parallel=parallel,&
        & stat=status)
    end if
    if (status /= geodarc_ok .and. allocated(self%storage)) deallocate (self%storage)
    ! No NaN can say that a vertex was bad.
    if (status /= geodarc_ok .and. .not. present(stat)) call halt(int(status, c_int32_t))
    call conclude(int(status, c_int32_t), stat, errmsg)
  end subroutine

  pure subroutine outline_build_64_3(self, e, lat, lon, rings, degrees, parallel, stat, errmsg)
    class(geodarc_outline), intent(inout), target :: self
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :, :), intent(in), target :: lat, lon
    logical, intent(in), optional :: rings, degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    real(wp), target :: words
    integer :: status
    call begin(given)
    call add_64_3(given, lat, 1)
    call add_64_3(given, lon, 1)
    call omit(given)
    call add_64_0(given, words)
    call omit(given)
    call solve(c_funloc(c_outline_store), c_loc(e), given, 3, rings=rings, degrees=degrees, parallel=parallel,&
      & stat=status)
    if (allocated(self%storage)) deallocate (self%storage)
    if (status == geodarc_ok) call reserve(self%storage, words, status)
    if (status == geodarc_ok) then
      given%count = given%count - 1
      call add_64_0(given, self%storage(1))
      given%columns(given%count)%stride(1) = 8
      call solve(c_funloc(c_outline_store), c_loc(e), given, 3, rings=rings, degrees=degrees, parallel=parallel,&
        & stat=status)
    end if
    if (status /= geodarc_ok .and. allocated(self%storage)) deallocate (self%storage)
    ! No NaN can say that a vertex was bad.
    if (status /= geodarc_ok .and. .not. present(stat)) call halt(int(status, c_int32_t))
    call conclude(int(status, c_int32_t), stat, errmsg)
  end subroutine

  pure subroutine outline_build_32_1(self, e, lat, lon, starts, rings, degrees, parallel, stat, &
      errmsg)
    class(geodarc_outline), intent(inout), target :: self
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:), intent(in), target :: lat, lon
    integer, intent(in), optional :: starts(:)
    integer(c_size_t), allocatable, target :: offsets(:)
    logical, intent(in), optional :: rings, degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    real(wp), target :: words
    integer :: status
    call begin(given)
    call add_32_1(given, lat, 1)
    call add_32_1(given, lon, 1)
    if (present(starts)) call add_parts(given, starts, offsets)
    if (.not. present(starts)) call omit(given)
    call add_64_0(given, words)
    call omit(given)
    call solve(c_funloc(c_outline_store), c_loc(e), given, 3, rings=rings, degrees=degrees, parallel=parallel,&
      & stat=status)
    if (allocated(self%storage)) deallocate (self%storage)
    if (status == geodarc_ok) call reserve(self%storage, words, status)
    if (status == geodarc_ok) then
      given%count = given%count - 1
      call add_64_0(given, self%storage(1))
      given%columns(given%count)%stride(1) = 8
      call solve(c_funloc(c_outline_store), c_loc(e), given, 3, rings=rings, degrees=degrees, parallel=parallel,&
        & stat=status)
    end if
    if (status /= geodarc_ok .and. allocated(self%storage)) deallocate (self%storage)
    ! No NaN can say that a vertex was bad.
    if (status /= geodarc_ok .and. .not. present(stat)) call halt(int(status, c_int32_t))
    call conclude(int(status, c_int32_t), stat, errmsg)
  end subroutine

  pure subroutine outline_build_32_2(self, e, lat, lon, rings, degrees, parallel, stat, errmsg)
    class(geodarc_outline), intent(inout), target :: self
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :), intent(in), target :: lat, lon
    logical, intent(in), optional :: rings, degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    real(wp), target :: words
    integer :: status
    call begin(given)
    call add_32_2(given, lat, 1)
    call add_32_2(given, lon, 1)
    call omit(given)
    call add_64_0(given, words)
    call omit(given)
    call solve(c_funloc(c_outline_store), c_loc(e), given, 3, rings=rings, degrees=degrees, parallel=parallel,&
      & stat=status)
    if (allocated(self%storage)) deallocate (self%storage)
    if (status == geodarc_ok) call reserve(self%storage, words, status)
    if (status == geodarc_ok) then
      given%count = given%count - 1
      call add_64_0(given, self%storage(1))
      given%columns(given%count)%stride(1) = 8
      call solve(c_funloc(c_outline_store), c_loc(e), given, 3, rings=rings, degrees=degrees, parallel=parallel,&
        & stat=status)
    end if
    if (status /= geodarc_ok .and. allocated(self%storage)) deallocate (self%storage)
    ! No NaN can say that a vertex was bad.
    if (status /= geodarc_ok .and. .not. present(stat)) call halt(int(status, c_int32_t))
    call conclude(int(status, c_int32_t), stat, errmsg)
  end subroutine

  pure subroutine outline_build_32_3(self, e, lat, lon, rings, degrees, parallel, stat, errmsg)
    class(geodarc_outline), intent(inout), target :: self
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :, :), intent(in), target :: lat, lon
    logical, intent(in), optional :: rings, degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    real(wp), target :: words
    integer :: status
    call begin(given)
    call add_32_3(given, lat, 1)
    call add_32_3(given, lon, 1)
    call omit(given)
    call add_64_0(given, words)
    call omit(given)
    call solve(c_funloc(c_outline_store), c_loc(e), given, 3, rings=rings, degrees=degrees, parallel=parallel,&
      & stat=status)
    if (allocated(self%storage)) deallocate (self%storage)
    if (status == geodarc_ok) call reserve(self%storage, words, status)
    if (status == geodarc_ok) then
      given%count = given%count - 1
      call add_64_0(given, self%storage(1))
      given%columns(given%count)%stride(1) = 8
      call solve(c_funloc(c_outline_store), c_loc(e), given, 3, rings=rings, degrees=degrees, parallel=parallel,&
        & stat=status)
    end if
    if (status /= geodarc_ok .and. allocated(self%storage)) deallocate (self%storage)
    ! No NaN can say that a vertex was bad.
    if (status /= geodarc_ok .and. .not. present(stat)) call halt(int(status, c_int32_t))
    call conclude(int(status, c_int32_t), stat, errmsg)
  end subroutine

  pure subroutine outline_locate_64_0(self, lat, lon, place, degrees, parallel, stat, errmsg)
    class(geodarc_outline), intent(in), target :: self
    real(wp), value, target :: lat, lon
    integer, intent(inout), target :: place
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_0(given, lat)
    call add_64_0(given, lon)
    call add_code_0(given, place)
    call solve(c_funloc(c_outline_locate), handle(self%storage), given, 2, degrees=degrees, &
      parallel=parallel, stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine outline_nearest_64_0(self, lat, lon, s, near_lat, near_lon, edge, degrees, &
      parallel, stat, errmsg)
    class(geodarc_outline), intent(in), target :: self
    real(wp), value, target :: lat, lon
    real(wp), intent(inout), target :: s
    real(wp), intent(inout), target, optional :: near_lat, near_lon
    integer, intent(inout), target, optional :: edge
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_0(given, lat)
    call add_64_0(given, lon)
    call add_64_0(given, s)
    call add_64_0(given, near_lat)
    call add_64_0(given, near_lon)
    call add_code_0(given, edge)
    if (present(edge)) edge = -1
    call solve(c_funloc(c_outline_nearest), handle(self%storage), given, 2, degrees=degrees, &
      parallel=parallel, stat=stat, errmsg=errmsg)
    if (present(edge)) edge = edge + 1
  end subroutine

  pure subroutine outline_locate_64_1(self, lat, lon, place, degrees, parallel, stat, errmsg)
    class(geodarc_outline), intent(in), target :: self
    real(wp), dimension(:), intent(in), target :: lat, lon
    integer, dimension(:), intent(inout), target :: place
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_1(given, lat, 1)
    call add_64_1(given, lon, 1)
    call add_code_1(given, place, 1)
    call solve(c_funloc(c_outline_locate), handle(self%storage), given, 2, degrees=degrees, &
      parallel=parallel, stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine outline_nearest_64_1(self, lat, lon, s, near_lat, near_lon, edge, degrees, &
      parallel, stat, errmsg)
    class(geodarc_outline), intent(in), target :: self
    real(wp), dimension(:), intent(in), target :: lat, lon
    real(wp), dimension(:), intent(inout), target :: s
    real(wp), dimension(:), intent(inout), target, optional :: near_lat, near_lon
    integer, dimension(:), intent(inout), target, optional :: edge
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_1(given, lat, 1)
    call add_64_1(given, lon, 1)
    call add_64_1(given, s, 1)
    call add_64_1(given, near_lat, 1)
    call add_64_1(given, near_lon, 1)
    call add_code_1(given, edge, 1)
    if (present(edge)) edge = -1
    call solve(c_funloc(c_outline_nearest), handle(self%storage), given, 2, degrees=degrees, &
      parallel=parallel, stat=stat, errmsg=errmsg)
    if (present(edge)) edge = edge + 1
  end subroutine

  pure subroutine outline_locate_64_2(self, lat, lon, place, degrees, parallel, stat, errmsg)
    class(geodarc_outline), intent(in), target :: self
    real(wp), dimension(:, :), intent(in), target :: lat, lon
    integer, dimension(:, :), intent(inout), target :: place
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_2(given, lat, 1)
    call add_64_2(given, lon, 1)
    call add_code_2(given, place, 1)
    call solve(c_funloc(c_outline_locate), handle(self%storage), given, 2, degrees=degrees, &
      parallel=parallel, stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine outline_nearest_64_2(self, lat, lon, s, near_lat, near_lon, edge, degrees, &
      parallel, stat, errmsg)
    class(geodarc_outline), intent(in), target :: self
    real(wp), dimension(:, :), intent(in), target :: lat, lon
    real(wp), dimension(:, :), intent(inout), target :: s
    real(wp), dimension(:, :), intent(inout), target, optional :: near_lat, near_lon
    integer, dimension(:, :), intent(inout), target, optional :: edge
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_2(given, lat, 1)
    call add_64_2(given, lon, 1)
    call add_64_2(given, s, 1)
    call add_64_2(given, near_lat, 1)
    call add_64_2(given, near_lon, 1)
    call add_code_2(given, edge, 1)
    if (present(edge)) edge = -1
    call solve(c_funloc(c_outline_nearest), handle(self%storage), given, 2, degrees=degrees, &
      parallel=parallel, stat=stat, errmsg=errmsg)
    if (present(edge)) edge = edge + 1
  end subroutine

  pure subroutine outline_locate_64_3(self, lat, lon, place, degrees, parallel, stat, errmsg)
    class(geodarc_outline), intent(in), target :: self
    real(wp), dimension(:, :, :), intent(in), target :: lat, lon
    integer, dimension(:, :, :), intent(inout), target :: place
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_3(given, lat, 1)
    call add_64_3(given, lon, 1)
    call add_code_3(given, place, 1)
    call solve(c_funloc(c_outline_locate), handle(self%storage), given, 2, degrees=degrees, &
      parallel=parallel, stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine outline_nearest_64_3(self, lat, lon, s, near_lat, near_lon, edge, degrees, &
      parallel, stat, errmsg)
    class(geodarc_outline), intent(in), target :: self
    real(wp), dimension(:, :, :), intent(in), target :: lat, lon
    real(wp), dimension(:, :, :), intent(inout), target :: s
    real(wp), dimension(:, :, :), intent(inout), target, optional :: near_lat, near_lon
    integer, dimension(:, :, :), intent(inout), target, optional :: edge
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_3(given, lat, 1)
    call add_64_3(given, lon, 1)
    call add_64_3(given, s, 1)
    call add_64_3(given, near_lat, 1)
    call add_64_3(given, near_lon, 1)
    call add_code_3(given, edge, 1)
    if (present(edge)) edge = -1
    call solve(c_funloc(c_outline_nearest), handle(self%storage), given, 2, degrees=degrees, &
      parallel=parallel, stat=stat, errmsg=errmsg)
    if (present(edge)) edge = edge + 1
  end subroutine

  pure subroutine outline_locate_32_0(self, lat, lon, place, degrees, parallel, stat, errmsg)
    class(geodarc_outline), intent(in), target :: self
    real(sp), value, target :: lat, lon
    integer, intent(inout), target :: place
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_0(given, lat)
    call add_32_0(given, lon)
    call add_code_0(given, place)
    call solve(c_funloc(c_outline_locate), handle(self%storage), given, 2, degrees=degrees, &
      parallel=parallel, stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine outline_nearest_32_0(self, lat, lon, s, near_lat, near_lon, edge, degrees, &
      parallel, stat, errmsg)
    class(geodarc_outline), intent(in), target :: self
    real(sp), value, target :: lat, lon
    real(sp), intent(inout), target :: s
    real(sp), intent(inout), target, optional :: near_lat, near_lon
    integer, intent(inout), target, optional :: edge
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_0(given, lat)
    call add_32_0(given, lon)
    call add_32_0(given, s)
    call add_32_0(given, near_lat)
    call add_32_0(given, near_lon)
    call add_code_0(given, edge)
    if (present(edge)) edge = -1
    call solve(c_funloc(c_outline_nearest), handle(self%storage), given, 2, degrees=degrees, &
      parallel=parallel, stat=stat, errmsg=errmsg)
    if (present(edge)) edge = edge + 1
  end subroutine

  pure subroutine outline_locate_32_1(self, lat, lon, place, degrees, parallel, stat, errmsg)
    class(geodarc_outline), intent(in), target :: self
    real(sp), dimension(:), intent(in), target :: lat, lon
    integer, dimension(:), intent(inout), target :: place
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_1(given, lat, 1)
    call add_32_1(given, lon, 1)
    call add_code_1(given, place, 1)
    call solve(c_funloc(c_outline_locate), handle(self%storage), given, 2, degrees=degrees, &
      parallel=parallel, stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine outline_nearest_32_1(self, lat, lon, s, near_lat, near_lon, edge, degrees, &
      parallel, stat, errmsg)
    class(geodarc_outline), intent(in), target :: self
    real(sp), dimension(:), intent(in), target :: lat, lon
    real(sp), dimension(:), intent(inout), target :: s
    real(sp), dimension(:), intent(inout), target, optional :: near_lat, near_lon
    integer, dimension(:), intent(inout), target, optional :: edge
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_1(given, lat, 1)
    call add_32_1(given, lon, 1)
    call add_32_1(given, s, 1)
    call add_32_1(given, near_lat, 1)
    call add_32_1(given, near_lon, 1)
    call add_code_1(given, edge, 1)
    if (present(edge)) edge = -1
    call solve(c_funloc(c_outline_nearest), handle(self%storage), given, 2, degrees=degrees, &
      parallel=parallel, stat=stat, errmsg=errmsg)
    if (present(edge)) edge = edge + 1
  end subroutine

  pure subroutine outline_locate_32_2(self, lat, lon, place, degrees, parallel, stat, errmsg)
    class(geodarc_outline), intent(in), target :: self
    real(sp), dimension(:, :), intent(in), target :: lat, lon
    integer, dimension(:, :), intent(inout), target :: place
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_2(given, lat, 1)
    call add_32_2(given, lon, 1)
    call add_code_2(given, place, 1)
    call solve(c_funloc(c_outline_locate), handle(self%storage), given, 2, degrees=degrees, &
      parallel=parallel, stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine outline_nearest_32_2(self, lat, lon, s, near_lat, near_lon, edge, degrees, &
      parallel, stat, errmsg)
    class(geodarc_outline), intent(in), target :: self
    real(sp), dimension(:, :), intent(in), target :: lat, lon
    real(sp), dimension(:, :), intent(inout), target :: s
    real(sp), dimension(:, :), intent(inout), target, optional :: near_lat, near_lon
    integer, dimension(:, :), intent(inout), target, optional :: edge
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_2(given, lat, 1)
    call add_32_2(given, lon, 1)
    call add_32_2(given, s, 1)
    call add_32_2(given, near_lat, 1)
    call add_32_2(given, near_lon, 1)
    call add_code_2(given, edge, 1)
    if (present(edge)) edge = -1
    call solve(c_funloc(c_outline_nearest), handle(self%storage), given, 2, degrees=degrees, &
      parallel=parallel, stat=stat, errmsg=errmsg)
    if (present(edge)) edge = edge + 1
  end subroutine

  pure subroutine outline_locate_32_3(self, lat, lon, place, degrees, parallel, stat, errmsg)
    class(geodarc_outline), intent(in), target :: self
    real(sp), dimension(:, :, :), intent(in), target :: lat, lon
    integer, dimension(:, :, :), intent(inout), target :: place
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_3(given, lat, 1)
    call add_32_3(given, lon, 1)
    call add_code_3(given, place, 1)
    call solve(c_funloc(c_outline_locate), handle(self%storage), given, 2, degrees=degrees, &
      parallel=parallel, stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine outline_nearest_32_3(self, lat, lon, s, near_lat, near_lon, edge, degrees, &
      parallel, stat, errmsg)
    class(geodarc_outline), intent(in), target :: self
    real(sp), dimension(:, :, :), intent(in), target :: lat, lon
    real(sp), dimension(:, :, :), intent(inout), target :: s
    real(sp), dimension(:, :, :), intent(inout), target, optional :: near_lat, near_lon
    integer, dimension(:, :, :), intent(inout), target, optional :: edge
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_3(given, lat, 1)
    call add_32_3(given, lon, 1)
    call add_32_3(given, s, 1)
    call add_32_3(given, near_lat, 1)
    call add_32_3(given, near_lon, 1)
    call add_code_3(given, edge, 1)
    if (present(edge)) edge = -1
    call solve(c_funloc(c_outline_nearest), handle(self%storage), given, 2, degrees=degrees, &
      parallel=parallel, stat=stat, errmsg=errmsg)
    if (present(edge)) edge = edge + 1
  end subroutine


  ! geodesic_inverse

  pure subroutine geodesic_inverse(e, lat1, lon1, lat2, lon2, s, faz, baz, degrees, parallel, &
      stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat1, lon1
    real(wp), value, target :: lat2, lon2
    real(wp), intent(inout), target :: s
    real(wp), intent(inout), target, optional :: faz, baz
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_0(given, lat1)
    call add_64_0(given, lon1)
    call add_64_0(given, lat2)
    call add_64_0(given, lon2)
    call add_64_0(given, s)
    call add_64_0(given, faz)
    call add_64_0(given, baz)
    call solve(c_funloc(c_geodesic_inverse), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine inverse_64_111(e, lat1, lon1, lat2, lon2, s, faz, baz, degrees, parallel, stat, &
      errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:), intent(in), target :: lat1, lon1
    real(wp), dimension(:), intent(in), target :: lat2, lon2
    real(wp), dimension(:), intent(inout), target :: s
    real(wp), dimension(:), intent(inout), target, optional :: faz, baz
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_1(given, lat1, 1)
    call add_64_1(given, lon1, 1)
    call add_64_1(given, lat2, 1)
    call add_64_1(given, lon2, 1)
    call add_64_1(given, s, 1)
    call add_64_1(given, faz, 1)
    call add_64_1(given, baz, 1)
    call solve(c_funloc(c_geodesic_inverse), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine inverse_64_101(e, lat1, lon1, lat2, lon2, s, faz, baz, degrees, parallel, stat, &
      errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:), intent(in), target :: lat1, lon1
    real(wp), value, target :: lat2, lon2
    real(wp), dimension(:), intent(inout), target :: s
    real(wp), dimension(:), intent(inout), target, optional :: faz, baz
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_1(given, lat1, 1)
    call add_64_1(given, lon1, 1)
    call add_64_0(given, lat2)
    call add_64_0(given, lon2)
    call add_64_1(given, s, 1)
    call add_64_1(given, faz, 1)
    call add_64_1(given, baz, 1)
    call solve(c_funloc(c_geodesic_inverse), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine inverse_64_011(e, lat1, lon1, lat2, lon2, s, faz, baz, degrees, parallel, stat, &
      errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat1, lon1
    real(wp), dimension(:), intent(in), target :: lat2, lon2
    real(wp), dimension(:), intent(inout), target :: s
    real(wp), dimension(:), intent(inout), target, optional :: faz, baz
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_0(given, lat1)
    call add_64_0(given, lon1)
    call add_64_1(given, lat2, 1)
    call add_64_1(given, lon2, 1)
    call add_64_1(given, s, 1)
    call add_64_1(given, faz, 1)
    call add_64_1(given, baz, 1)
    call solve(c_funloc(c_geodesic_inverse), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine inverse_64_222(e, lat1, lon1, lat2, lon2, s, faz, baz, degrees, parallel, stat, &
      errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :), intent(in), target :: lat1, lon1
    real(wp), dimension(:, :), intent(in), target :: lat2, lon2
    real(wp), dimension(:, :), intent(inout), target :: s
    real(wp), dimension(:, :), intent(inout), target, optional :: faz, baz
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_2(given, lat1, 1)
    call add_64_2(given, lon1, 1)
    call add_64_2(given, lat2, 1)
    call add_64_2(given, lon2, 1)
    call add_64_2(given, s, 1)
    call add_64_2(given, faz, 1)
    call add_64_2(given, baz, 1)
    call solve(c_funloc(c_geodesic_inverse), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine inverse_64_202(e, lat1, lon1, lat2, lon2, s, faz, baz, degrees, parallel, stat, &
      errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :), intent(in), target :: lat1, lon1
    real(wp), value, target :: lat2, lon2
    real(wp), dimension(:, :), intent(inout), target :: s
    real(wp), dimension(:, :), intent(inout), target, optional :: faz, baz
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_2(given, lat1, 1)
    call add_64_2(given, lon1, 1)
    call add_64_0(given, lat2)
    call add_64_0(given, lon2)
    call add_64_2(given, s, 1)
    call add_64_2(given, faz, 1)
    call add_64_2(given, baz, 1)
    call solve(c_funloc(c_geodesic_inverse), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine inverse_64_022(e, lat1, lon1, lat2, lon2, s, faz, baz, degrees, parallel, stat, &
      errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat1, lon1
    real(wp), dimension(:, :), intent(in), target :: lat2, lon2
    real(wp), dimension(:, :), intent(inout), target :: s
    real(wp), dimension(:, :), intent(inout), target, optional :: faz, baz
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_0(given, lat1)
    call add_64_0(given, lon1)
    call add_64_2(given, lat2, 1)
    call add_64_2(given, lon2, 1)
    call add_64_2(given, s, 1)
    call add_64_2(given, faz, 1)
    call add_64_2(given, baz, 1)
    call solve(c_funloc(c_geodesic_inverse), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine inverse_64_333(e, lat1, lon1, lat2, lon2, s, faz, baz, degrees, parallel, stat, &
      errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :, :), intent(in), target :: lat1, lon1
    real(wp), dimension(:, :, :), intent(in), target :: lat2, lon2
    real(wp), dimension(:, :, :), intent(inout), target :: s
    real(wp), dimension(:, :, :), intent(inout), target, optional :: faz, baz
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_3(given, lat1, 1)
    call add_64_3(given, lon1, 1)
    call add_64_3(given, lat2, 1)
    call add_64_3(given, lon2, 1)
    call add_64_3(given, s, 1)
    call add_64_3(given, faz, 1)
    call add_64_3(given, baz, 1)
    call solve(c_funloc(c_geodesic_inverse), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine inverse_64_303(e, lat1, lon1, lat2, lon2, s, faz, baz, degrees, parallel, stat, &
      errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :, :), intent(in), target :: lat1, lon1
    real(wp), value, target :: lat2, lon2
    real(wp), dimension(:, :, :), intent(inout), target :: s
    real(wp), dimension(:, :, :), intent(inout), target, optional :: faz, baz
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_3(given, lat1, 1)
    call add_64_3(given, lon1, 1)
    call add_64_0(given, lat2)
    call add_64_0(given, lon2)
    call add_64_3(given, s, 1)
    call add_64_3(given, faz, 1)
    call add_64_3(given, baz, 1)
    call solve(c_funloc(c_geodesic_inverse), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine inverse_64_033(e, lat1, lon1, lat2, lon2, s, faz, baz, degrees, parallel, stat, &
      errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat1, lon1
    real(wp), dimension(:, :, :), intent(in), target :: lat2, lon2
    real(wp), dimension(:, :, :), intent(inout), target :: s
    real(wp), dimension(:, :, :), intent(inout), target, optional :: faz, baz
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_0(given, lat1)
    call add_64_0(given, lon1)
    call add_64_3(given, lat2, 1)
    call add_64_3(given, lon2, 1)
    call add_64_3(given, s, 1)
    call add_64_3(given, faz, 1)
    call add_64_3(given, baz, 1)
    call solve(c_funloc(c_geodesic_inverse), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine inverse_32_000(e, lat1, lon1, lat2, lon2, s, faz, baz, degrees, parallel, stat, &
      errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat1, lon1
    real(sp), value, target :: lat2, lon2
    real(sp), intent(inout), target :: s
    real(sp), intent(inout), target, optional :: faz, baz
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_0(given, lat1)
    call add_32_0(given, lon1)
    call add_32_0(given, lat2)
    call add_32_0(given, lon2)
    call add_32_0(given, s)
    call add_32_0(given, faz)
    call add_32_0(given, baz)
    call solve(c_funloc(c_geodesic_inverse), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine inverse_32_111(e, lat1, lon1, lat2, lon2, s, faz, baz, degrees, parallel, stat, &
      errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:), intent(in), target :: lat1, lon1
    real(sp), dimension(:), intent(in), target :: lat2, lon2
    real(sp), dimension(:), intent(inout), target :: s
    real(sp), dimension(:), intent(inout), target, optional :: faz, baz
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_1(given, lat1, 1)
    call add_32_1(given, lon1, 1)
    call add_32_1(given, lat2, 1)
    call add_32_1(given, lon2, 1)
    call add_32_1(given, s, 1)
    call add_32_1(given, faz, 1)
    call add_32_1(given, baz, 1)
    call solve(c_funloc(c_geodesic_inverse), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine inverse_32_101(e, lat1, lon1, lat2, lon2, s, faz, baz, degrees, parallel, stat, &
      errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:), intent(in), target :: lat1, lon1
    real(sp), value, target :: lat2, lon2
    real(sp), dimension(:), intent(inout), target :: s
    real(sp), dimension(:), intent(inout), target, optional :: faz, baz
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_1(given, lat1, 1)
    call add_32_1(given, lon1, 1)
    call add_32_0(given, lat2)
    call add_32_0(given, lon2)
    call add_32_1(given, s, 1)
    call add_32_1(given, faz, 1)
    call add_32_1(given, baz, 1)
    call solve(c_funloc(c_geodesic_inverse), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine inverse_32_011(e, lat1, lon1, lat2, lon2, s, faz, baz, degrees, parallel, stat, &
      errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat1, lon1
    real(sp), dimension(:), intent(in), target :: lat2, lon2
    real(sp), dimension(:), intent(inout), target :: s
    real(sp), dimension(:), intent(inout), target, optional :: faz, baz
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_0(given, lat1)
    call add_32_0(given, lon1)
    call add_32_1(given, lat2, 1)
    call add_32_1(given, lon2, 1)
    call add_32_1(given, s, 1)
    call add_32_1(given, faz, 1)
    call add_32_1(given, baz, 1)
    call solve(c_funloc(c_geodesic_inverse), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine inverse_32_222(e, lat1, lon1, lat2, lon2, s, faz, baz, degrees, parallel, stat, &
      errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :), intent(in), target :: lat1, lon1
    real(sp), dimension(:, :), intent(in), target :: lat2, lon2
    real(sp), dimension(:, :), intent(inout), target :: s
    real(sp), dimension(:, :), intent(inout), target, optional :: faz, baz
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_2(given, lat1, 1)
    call add_32_2(given, lon1, 1)
    call add_32_2(given, lat2, 1)
    call add_32_2(given, lon2, 1)
    call add_32_2(given, s, 1)
    call add_32_2(given, faz, 1)
    call add_32_2(given, baz, 1)
    call solve(c_funloc(c_geodesic_inverse), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine inverse_32_202(e, lat1, lon1, lat2, lon2, s, faz, baz, degrees, parallel, stat, &
      errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :), intent(in), target :: lat1, lon1
    real(sp), value, target :: lat2, lon2
    real(sp), dimension(:, :), intent(inout), target :: s
    real(sp), dimension(:, :), intent(inout), target, optional :: faz, baz
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_2(given, lat1, 1)
    call add_32_2(given, lon1, 1)
    call add_32_0(given, lat2)
    call add_32_0(given, lon2)
    call add_32_2(given, s, 1)
    call add_32_2(given, faz, 1)
    call add_32_2(given, baz, 1)
    call solve(c_funloc(c_geodesic_inverse), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine inverse_32_022(e, lat1, lon1, lat2, lon2, s, faz, baz, degrees, parallel, stat, &
      errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat1, lon1
    real(sp), dimension(:, :), intent(in), target :: lat2, lon2
    real(sp), dimension(:, :), intent(inout), target :: s
    real(sp), dimension(:, :), intent(inout), target, optional :: faz, baz
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_0(given, lat1)
    call add_32_0(given, lon1)
    call add_32_2(given, lat2, 1)
    call add_32_2(given, lon2, 1)
    call add_32_2(given, s, 1)
    call add_32_2(given, faz, 1)
    call add_32_2(given, baz, 1)
    call solve(c_funloc(c_geodesic_inverse), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine inverse_32_333(e, lat1, lon1, lat2, lon2, s, faz, baz, degrees, parallel, stat, &
      errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :, :), intent(in), target :: lat1, lon1
    real(sp), dimension(:, :, :), intent(in), target :: lat2, lon2
    real(sp), dimension(:, :, :), intent(inout), target :: s
    real(sp), dimension(:, :, :), intent(inout), target, optional :: faz, baz
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_3(given, lat1, 1)
    call add_32_3(given, lon1, 1)
    call add_32_3(given, lat2, 1)
    call add_32_3(given, lon2, 1)
    call add_32_3(given, s, 1)
    call add_32_3(given, faz, 1)
    call add_32_3(given, baz, 1)
    call solve(c_funloc(c_geodesic_inverse), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine inverse_32_303(e, lat1, lon1, lat2, lon2, s, faz, baz, degrees, parallel, stat, &
      errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :, :), intent(in), target :: lat1, lon1
    real(sp), value, target :: lat2, lon2
    real(sp), dimension(:, :, :), intent(inout), target :: s
    real(sp), dimension(:, :, :), intent(inout), target, optional :: faz, baz
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_3(given, lat1, 1)
    call add_32_3(given, lon1, 1)
    call add_32_0(given, lat2)
    call add_32_0(given, lon2)
    call add_32_3(given, s, 1)
    call add_32_3(given, faz, 1)
    call add_32_3(given, baz, 1)
    call solve(c_funloc(c_geodesic_inverse), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine inverse_32_033(e, lat1, lon1, lat2, lon2, s, faz, baz, degrees, parallel, stat, &
      errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat1, lon1
    real(sp), dimension(:, :, :), intent(in), target :: lat2, lon2
    real(sp), dimension(:, :, :), intent(inout), target :: s
    real(sp), dimension(:, :, :), intent(inout), target, optional :: faz, baz
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_0(given, lat1)
    call add_32_0(given, lon1)
    call add_32_3(given, lat2, 1)
    call add_32_3(given, lon2, 1)
    call add_32_3(given, s, 1)
    call add_32_3(given, faz, 1)
    call add_32_3(given, baz, 1)
    call solve(c_funloc(c_geodesic_inverse), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg)
  end subroutine

  ! geodesic_distance

  pure function geodesic_distance(e, lat1, lon1, lat2, lon2, degrees, parallel) result(s)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat1, lon1
    real(wp), value, target :: lat2, lon2
    real(wp), target :: s
    logical, intent(in), optional :: degrees, parallel
    type(table) :: given
    call begin(given)
    call add_64_0(given, lat1)
    call add_64_0(given, lon1)
    call add_64_0(given, lat2)
    call add_64_0(given, lon2)
    call add_64_0(given, s)
    call omit(given)
    call omit(given)
    call solve(c_funloc(c_geodesic_inverse), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel)
  end function

  pure function distance_64_111(e, lat1, lon1, lat2, lon2, degrees, parallel) result(s)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:), intent(in), target :: lat1, lon1
    real(wp), dimension(:), intent(in), target :: lat2, lon2
    real(wp), target :: s(size(lat1, 1, c_size_t))
    logical, intent(in), optional :: degrees, parallel
    type(table) :: given
    call begin(given)
    call add_64_1(given, lat1, 1)
    call add_64_1(given, lon1, 1)
    call add_64_1(given, lat2, 1)
    call add_64_1(given, lon2, 1)
    call add_64_1(given, s, 1)
    call omit(given)
    call omit(given)
    call solve(c_funloc(c_geodesic_inverse), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel)
  end function

  pure function distance_64_101(e, lat1, lon1, lat2, lon2, degrees, parallel) result(s)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:), intent(in), target :: lat1, lon1
    real(wp), value, target :: lat2, lon2
    real(wp), target :: s(size(lat1, 1, c_size_t))
    logical, intent(in), optional :: degrees, parallel
    type(table) :: given
    call begin(given)
    call add_64_1(given, lat1, 1)
    call add_64_1(given, lon1, 1)
    call add_64_0(given, lat2)
    call add_64_0(given, lon2)
    call add_64_1(given, s, 1)
    call omit(given)
    call omit(given)
    call solve(c_funloc(c_geodesic_inverse), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel)
  end function

  pure function distance_64_011(e, lat1, lon1, lat2, lon2, degrees, parallel) result(s)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat1, lon1
    real(wp), dimension(:), intent(in), target :: lat2, lon2
    real(wp), target :: s(size(lat2, 1, c_size_t))
    logical, intent(in), optional :: degrees, parallel
    type(table) :: given
    call begin(given)
    call add_64_0(given, lat1)
    call add_64_0(given, lon1)
    call add_64_1(given, lat2, 1)
    call add_64_1(given, lon2, 1)
    call add_64_1(given, s, 1)
    call omit(given)
    call omit(given)
    call solve(c_funloc(c_geodesic_inverse), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel)
  end function

  pure function distance_64_222(e, lat1, lon1, lat2, lon2, degrees, parallel) result(s)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :), intent(in), target :: lat1, lon1
    real(wp), dimension(:, :), intent(in), target :: lat2, lon2
    real(wp), target :: s(size(lat1, 1, c_size_t), size(lat1, 2, c_size_t))
    logical, intent(in), optional :: degrees, parallel
    type(table) :: given
    call begin(given)
    call add_64_2(given, lat1, 1)
    call add_64_2(given, lon1, 1)
    call add_64_2(given, lat2, 1)
    call add_64_2(given, lon2, 1)
    call add_64_2(given, s, 1)
    call omit(given)
    call omit(given)
    call solve(c_funloc(c_geodesic_inverse), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel)
  end function

  pure function distance_64_202(e, lat1, lon1, lat2, lon2, degrees, parallel) result(s)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :), intent(in), target :: lat1, lon1
    real(wp), value, target :: lat2, lon2
    real(wp), target :: s(size(lat1, 1, c_size_t), size(lat1, 2, c_size_t))
    logical, intent(in), optional :: degrees, parallel
    type(table) :: given
    call begin(given)
    call add_64_2(given, lat1, 1)
    call add_64_2(given, lon1, 1)
    call add_64_0(given, lat2)
    call add_64_0(given, lon2)
    call add_64_2(given, s, 1)
    call omit(given)
    call omit(given)
    call solve(c_funloc(c_geodesic_inverse), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel)
  end function

  pure function distance_64_022(e, lat1, lon1, lat2, lon2, degrees, parallel) result(s)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat1, lon1
    real(wp), dimension(:, :), intent(in), target :: lat2, lon2
    real(wp), target :: s(size(lat2, 1, c_size_t), size(lat2, 2, c_size_t))
    logical, intent(in), optional :: degrees, parallel
    type(table) :: given
    call begin(given)
    call add_64_0(given, lat1)
    call add_64_0(given, lon1)
    call add_64_2(given, lat2, 1)
    call add_64_2(given, lon2, 1)
    call add_64_2(given, s, 1)
    call omit(given)
    call omit(given)
    call solve(c_funloc(c_geodesic_inverse), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel)
  end function

  pure function distance_64_333(e, lat1, lon1, lat2, lon2, degrees, parallel) result(s)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :, :), intent(in), target :: lat1, lon1
    real(wp), dimension(:, :, :), intent(in), target :: lat2, lon2
    real(wp), target :: s(size(lat1, 1, c_size_t), size(lat1, 2, c_size_t), size(lat1, 3, &
        c_size_t))
    logical, intent(in), optional :: degrees, parallel
    type(table) :: given
    call begin(given)
    call add_64_3(given, lat1, 1)
    call add_64_3(given, lon1, 1)
    call add_64_3(given, lat2, 1)
    call add_64_3(given, lon2, 1)
    call add_64_3(given, s, 1)
    call omit(given)
    call omit(given)
    call solve(c_funloc(c_geodesic_inverse), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel)
  end function

  pure function distance_64_303(e, lat1, lon1, lat2, lon2, degrees, parallel) result(s)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :, :), intent(in), target :: lat1, lon1
    real(wp), value, target :: lat2, lon2
    real(wp), target :: s(size(lat1, 1, c_size_t), size(lat1, 2, c_size_t), size(lat1, 3, &
        c_size_t))
    logical, intent(in), optional :: degrees, parallel
    type(table) :: given
    call begin(given)
    call add_64_3(given, lat1, 1)
    call add_64_3(given, lon1, 1)
    call add_64_0(given, lat2)
    call add_64_0(given, lon2)
    call add_64_3(given, s, 1)
    call omit(given)
    call omit(given)
    call solve(c_funloc(c_geodesic_inverse), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel)
  end function

  pure function distance_64_033(e, lat1, lon1, lat2, lon2, degrees, parallel) result(s)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat1, lon1
    real(wp), dimension(:, :, :), intent(in), target :: lat2, lon2
    real(wp), target :: s(size(lat2, 1, c_size_t), size(lat2, 2, c_size_t), size(lat2, 3, &
        c_size_t))
    logical, intent(in), optional :: degrees, parallel
    type(table) :: given
    call begin(given)
    call add_64_0(given, lat1)
    call add_64_0(given, lon1)
    call add_64_3(given, lat2, 1)
    call add_64_3(given, lon2, 1)
    call add_64_3(given, s, 1)
    call omit(given)
    call omit(given)
    call solve(c_funloc(c_geodesic_inverse), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel)
  end function

  pure function distance_32_000(e, lat1, lon1, lat2, lon2, degrees, parallel) result(s)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat1, lon1
    real(sp), value, target :: lat2, lon2
    real(sp), target :: s
    logical, intent(in), optional :: degrees, parallel
    type(table) :: given
    call begin(given)
    call add_32_0(given, lat1)
    call add_32_0(given, lon1)
    call add_32_0(given, lat2)
    call add_32_0(given, lon2)
    call add_32_0(given, s)
    call omit(given)
    call omit(given)
    call solve(c_funloc(c_geodesic_inverse), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel)
  end function

  pure function distance_32_111(e, lat1, lon1, lat2, lon2, degrees, parallel) result(s)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:), intent(in), target :: lat1, lon1
    real(sp), dimension(:), intent(in), target :: lat2, lon2
    real(sp), target :: s(size(lat1, 1, c_size_t))
    logical, intent(in), optional :: degrees, parallel
    type(table) :: given
    call begin(given)
    call add_32_1(given, lat1, 1)
    call add_32_1(given, lon1, 1)
    call add_32_1(given, lat2, 1)
    call add_32_1(given, lon2, 1)
    call add_32_1(given, s, 1)
    call omit(given)
    call omit(given)
    call solve(c_funloc(c_geodesic_inverse), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel)
  end function

  pure function distance_32_101(e, lat1, lon1, lat2, lon2, degrees, parallel) result(s)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:), intent(in), target :: lat1, lon1
    real(sp), value, target :: lat2, lon2
    real(sp), target :: s(size(lat1, 1, c_size_t))
    logical, intent(in), optional :: degrees, parallel
    type(table) :: given
    call begin(given)
    call add_32_1(given, lat1, 1)
    call add_32_1(given, lon1, 1)
    call add_32_0(given, lat2)
    call add_32_0(given, lon2)
    call add_32_1(given, s, 1)
    call omit(given)
    call omit(given)
    call solve(c_funloc(c_geodesic_inverse), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel)
  end function

  pure function distance_32_011(e, lat1, lon1, lat2, lon2, degrees, parallel) result(s)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat1, lon1
    real(sp), dimension(:), intent(in), target :: lat2, lon2
    real(sp), target :: s(size(lat2, 1, c_size_t))
    logical, intent(in), optional :: degrees, parallel
    type(table) :: given
    call begin(given)
    call add_32_0(given, lat1)
    call add_32_0(given, lon1)
    call add_32_1(given, lat2, 1)
    call add_32_1(given, lon2, 1)
    call add_32_1(given, s, 1)
    call omit(given)
    call omit(given)
    call solve(c_funloc(c_geodesic_inverse), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel)
  end function

  pure function distance_32_222(e, lat1, lon1, lat2, lon2, degrees, parallel) result(s)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :), intent(in), target :: lat1, lon1
    real(sp), dimension(:, :), intent(in), target :: lat2, lon2
    real(sp), target :: s(size(lat1, 1, c_size_t), size(lat1, 2, c_size_t))
    logical, intent(in), optional :: degrees, parallel
    type(table) :: given
    call begin(given)
    call add_32_2(given, lat1, 1)
    call add_32_2(given, lon1, 1)
    call add_32_2(given, lat2, 1)
    call add_32_2(given, lon2, 1)
    call add_32_2(given, s, 1)
    call omit(given)
    call omit(given)
    call solve(c_funloc(c_geodesic_inverse), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel)
  end function

  pure function distance_32_202(e, lat1, lon1, lat2, lon2, degrees, parallel) result(s)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :), intent(in), target :: lat1, lon1
    real(sp), value, target :: lat2, lon2
    real(sp), target :: s(size(lat1, 1, c_size_t), size(lat1, 2, c_size_t))
    logical, intent(in), optional :: degrees, parallel
    type(table) :: given
    call begin(given)
    call add_32_2(given, lat1, 1)
    call add_32_2(given, lon1, 1)
    call add_32_0(given, lat2)
    call add_32_0(given, lon2)
    call add_32_2(given, s, 1)
    call omit(given)
    call omit(given)
    call solve(c_funloc(c_geodesic_inverse), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel)
  end function

  pure function distance_32_022(e, lat1, lon1, lat2, lon2, degrees, parallel) result(s)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat1, lon1
    real(sp), dimension(:, :), intent(in), target :: lat2, lon2
    real(sp), target :: s(size(lat2, 1, c_size_t), size(lat2, 2, c_size_t))
    logical, intent(in), optional :: degrees, parallel
    type(table) :: given
    call begin(given)
    call add_32_0(given, lat1)
    call add_32_0(given, lon1)
    call add_32_2(given, lat2, 1)
    call add_32_2(given, lon2, 1)
    call add_32_2(given, s, 1)
    call omit(given)
    call omit(given)
    call solve(c_funloc(c_geodesic_inverse), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel)
  end function

  pure function distance_32_333(e, lat1, lon1, lat2, lon2, degrees, parallel) result(s)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :, :), intent(in), target :: lat1, lon1
    real(sp), dimension(:, :, :), intent(in), target :: lat2, lon2
    real(sp), target :: s(size(lat1, 1, c_size_t), size(lat1, 2, c_size_t), size(lat1, 3, &
        c_size_t))
    logical, intent(in), optional :: degrees, parallel
    type(table) :: given
    call begin(given)
    call add_32_3(given, lat1, 1)
    call add_32_3(given, lon1, 1)
    call add_32_3(given, lat2, 1)
    call add_32_3(given, lon2, 1)
    call add_32_3(given, s, 1)
    call omit(given)
    call omit(given)
    call solve(c_funloc(c_geodesic_inverse), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel)
  end function

  pure function distance_32_303(e, lat1, lon1, lat2, lon2, degrees, parallel) result(s)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :, :), intent(in), target :: lat1, lon1
    real(sp), value, target :: lat2, lon2
    real(sp), target :: s(size(lat1, 1, c_size_t), size(lat1, 2, c_size_t), size(lat1, 3, &
        c_size_t))
    logical, intent(in), optional :: degrees, parallel
    type(table) :: given
    call begin(given)
    call add_32_3(given, lat1, 1)
    call add_32_3(given, lon1, 1)
    call add_32_0(given, lat2)
    call add_32_0(given, lon2)
    call add_32_3(given, s, 1)
    call omit(given)
    call omit(given)
    call solve(c_funloc(c_geodesic_inverse), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel)
  end function

  pure function distance_32_033(e, lat1, lon1, lat2, lon2, degrees, parallel) result(s)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat1, lon1
    real(sp), dimension(:, :, :), intent(in), target :: lat2, lon2
    real(sp), target :: s(size(lat2, 1, c_size_t), size(lat2, 2, c_size_t), size(lat2, 3, &
        c_size_t))
    logical, intent(in), optional :: degrees, parallel
    type(table) :: given
    call begin(given)
    call add_32_0(given, lat1)
    call add_32_0(given, lon1)
    call add_32_3(given, lat2, 1)
    call add_32_3(given, lon2, 1)
    call add_32_3(given, s, 1)
    call omit(given)
    call omit(given)
    call solve(c_funloc(c_geodesic_inverse), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel)
  end function

  ! geodesic_direct

  pure subroutine geodesic_direct(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, parallel, stat, &
      errmsg, by_arc, unroll)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat1, lon1
    real(wp), value, target :: faz
    real(wp), value, target :: s
    real(wp), intent(inout), target :: lat2, lon2
    real(wp), intent(inout), target, optional :: baz
    logical, intent(in), optional :: degrees, parallel, by_arc, unroll
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_0(given, lat1)
    call add_64_0(given, lon1)
    call add_64_0(given, faz)
    call add_64_0(given, s)
    call add_64_0(given, lat2)
    call add_64_0(given, lon2)
    call add_64_0(given, baz)
    call solve(c_funloc(c_geodesic_direct), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg, by_arc=by_arc, unroll=unroll)
  end subroutine

  pure subroutine direct_64_1111(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, parallel, stat, &
      errmsg, by_arc, unroll)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:), intent(in), target :: lat1, lon1
    real(wp), dimension(:), intent(in), target :: faz
    real(wp), dimension(:), intent(in), target :: s
    real(wp), dimension(:), intent(inout), target :: lat2, lon2
    real(wp), dimension(:), intent(inout), target, optional :: baz
    logical, intent(in), optional :: degrees, parallel, by_arc, unroll
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_1(given, lat1, 1)
    call add_64_1(given, lon1, 1)
    call add_64_1(given, faz, 1)
    call add_64_1(given, s, 1)
    call add_64_1(given, lat2, 1)
    call add_64_1(given, lon2, 1)
    call add_64_1(given, baz, 1)
    call solve(c_funloc(c_geodesic_direct), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg, by_arc=by_arc, unroll=unroll)
  end subroutine

  pure subroutine direct_64_1101(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, parallel, stat, &
      errmsg, by_arc, unroll)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:), intent(in), target :: lat1, lon1
    real(wp), dimension(:), intent(in), target :: faz
    real(wp), value, target :: s
    real(wp), dimension(:), intent(inout), target :: lat2, lon2
    real(wp), dimension(:), intent(inout), target, optional :: baz
    logical, intent(in), optional :: degrees, parallel, by_arc, unroll
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_1(given, lat1, 1)
    call add_64_1(given, lon1, 1)
    call add_64_1(given, faz, 1)
    call add_64_0(given, s)
    call add_64_1(given, lat2, 1)
    call add_64_1(given, lon2, 1)
    call add_64_1(given, baz, 1)
    call solve(c_funloc(c_geodesic_direct), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg, by_arc=by_arc, unroll=unroll)
  end subroutine

  pure subroutine direct_64_1011(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, parallel, stat, &
      errmsg, by_arc, unroll)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:), intent(in), target :: lat1, lon1
    real(wp), value, target :: faz
    real(wp), dimension(:), intent(in), target :: s
    real(wp), dimension(:), intent(inout), target :: lat2, lon2
    real(wp), dimension(:), intent(inout), target, optional :: baz
    logical, intent(in), optional :: degrees, parallel, by_arc, unroll
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_1(given, lat1, 1)
    call add_64_1(given, lon1, 1)
    call add_64_0(given, faz)
    call add_64_1(given, s, 1)
    call add_64_1(given, lat2, 1)
    call add_64_1(given, lon2, 1)
    call add_64_1(given, baz, 1)
    call solve(c_funloc(c_geodesic_direct), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg, by_arc=by_arc, unroll=unroll)
  end subroutine

  pure subroutine direct_64_1001(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, parallel, stat, &
      errmsg, by_arc, unroll)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:), intent(in), target :: lat1, lon1
    real(wp), value, target :: faz
    real(wp), value, target :: s
    real(wp), dimension(:), intent(inout), target :: lat2, lon2
    real(wp), dimension(:), intent(inout), target, optional :: baz
    logical, intent(in), optional :: degrees, parallel, by_arc, unroll
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_1(given, lat1, 1)
    call add_64_1(given, lon1, 1)
    call add_64_0(given, faz)
    call add_64_0(given, s)
    call add_64_1(given, lat2, 1)
    call add_64_1(given, lon2, 1)
    call add_64_1(given, baz, 1)
    call solve(c_funloc(c_geodesic_direct), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg, by_arc=by_arc, unroll=unroll)
  end subroutine

  pure subroutine direct_64_0111(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, parallel, stat, &
      errmsg, by_arc, unroll)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat1, lon1
    real(wp), dimension(:), intent(in), target :: faz
    real(wp), dimension(:), intent(in), target :: s
    real(wp), dimension(:), intent(inout), target :: lat2, lon2
    real(wp), dimension(:), intent(inout), target, optional :: baz
    logical, intent(in), optional :: degrees, parallel, by_arc, unroll
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_0(given, lat1)
    call add_64_0(given, lon1)
    call add_64_1(given, faz, 1)
    call add_64_1(given, s, 1)
    call add_64_1(given, lat2, 1)
    call add_64_1(given, lon2, 1)
    call add_64_1(given, baz, 1)
    call solve(c_funloc(c_geodesic_direct), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg, by_arc=by_arc, unroll=unroll)
  end subroutine

  pure subroutine direct_64_0101(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, parallel, stat, &
      errmsg, by_arc, unroll)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat1, lon1
    real(wp), dimension(:), intent(in), target :: faz
    real(wp), value, target :: s
    real(wp), dimension(:), intent(inout), target :: lat2, lon2
    real(wp), dimension(:), intent(inout), target, optional :: baz
    logical, intent(in), optional :: degrees, parallel, by_arc, unroll
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_0(given, lat1)
    call add_64_0(given, lon1)
    call add_64_1(given, faz, 1)
    call add_64_0(given, s)
    call add_64_1(given, lat2, 1)
    call add_64_1(given, lon2, 1)
    call add_64_1(given, baz, 1)
    call solve(c_funloc(c_geodesic_direct), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg, by_arc=by_arc, unroll=unroll)
  end subroutine

  pure subroutine direct_64_0011(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, parallel, stat, &
      errmsg, by_arc, unroll)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat1, lon1
    real(wp), value, target :: faz
    real(wp), dimension(:), intent(in), target :: s
    real(wp), dimension(:), intent(inout), target :: lat2, lon2
    real(wp), dimension(:), intent(inout), target, optional :: baz
    logical, intent(in), optional :: degrees, parallel, by_arc, unroll
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_0(given, lat1)
    call add_64_0(given, lon1)
    call add_64_0(given, faz)
    call add_64_1(given, s, 1)
    call add_64_1(given, lat2, 1)
    call add_64_1(given, lon2, 1)
    call add_64_1(given, baz, 1)
    call solve(c_funloc(c_geodesic_direct), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg, by_arc=by_arc, unroll=unroll)
  end subroutine

  pure subroutine direct_64_2222(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, parallel, stat, &
      errmsg, by_arc, unroll)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :), intent(in), target :: lat1, lon1
    real(wp), dimension(:, :), intent(in), target :: faz
    real(wp), dimension(:, :), intent(in), target :: s
    real(wp), dimension(:, :), intent(inout), target :: lat2, lon2
    real(wp), dimension(:, :), intent(inout), target, optional :: baz
    logical, intent(in), optional :: degrees, parallel, by_arc, unroll
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_2(given, lat1, 1)
    call add_64_2(given, lon1, 1)
    call add_64_2(given, faz, 1)
    call add_64_2(given, s, 1)
    call add_64_2(given, lat2, 1)
    call add_64_2(given, lon2, 1)
    call add_64_2(given, baz, 1)
    call solve(c_funloc(c_geodesic_direct), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg, by_arc=by_arc, unroll=unroll)
  end subroutine

  pure subroutine direct_64_2202(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, parallel, stat, &
      errmsg, by_arc, unroll)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :), intent(in), target :: lat1, lon1
    real(wp), dimension(:, :), intent(in), target :: faz
    real(wp), value, target :: s
    real(wp), dimension(:, :), intent(inout), target :: lat2, lon2
    real(wp), dimension(:, :), intent(inout), target, optional :: baz
    logical, intent(in), optional :: degrees, parallel, by_arc, unroll
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_2(given, lat1, 1)
    call add_64_2(given, lon1, 1)
    call add_64_2(given, faz, 1)
    call add_64_0(given, s)
    call add_64_2(given, lat2, 1)
    call add_64_2(given, lon2, 1)
    call add_64_2(given, baz, 1)
    call solve(c_funloc(c_geodesic_direct), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg, by_arc=by_arc, unroll=unroll)
  end subroutine

  pure subroutine direct_64_2022(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, parallel, stat, &
      errmsg, by_arc, unroll)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :), intent(in), target :: lat1, lon1
    real(wp), value, target :: faz
    real(wp), dimension(:, :), intent(in), target :: s
    real(wp), dimension(:, :), intent(inout), target :: lat2, lon2
    real(wp), dimension(:, :), intent(inout), target, optional :: baz
    logical, intent(in), optional :: degrees, parallel, by_arc, unroll
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_2(given, lat1, 1)
    call add_64_2(given, lon1, 1)
    call add_64_0(given, faz)
    call add_64_2(given, s, 1)
    call add_64_2(given, lat2, 1)
    call add_64_2(given, lon2, 1)
    call add_64_2(given, baz, 1)
    call solve(c_funloc(c_geodesic_direct), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg, by_arc=by_arc, unroll=unroll)
  end subroutine

  pure subroutine direct_64_2002(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, parallel, stat, &
      errmsg, by_arc, unroll)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :), intent(in), target :: lat1, lon1
    real(wp), value, target :: faz
    real(wp), value, target :: s
    real(wp), dimension(:, :), intent(inout), target :: lat2, lon2
    real(wp), dimension(:, :), intent(inout), target, optional :: baz
    logical, intent(in), optional :: degrees, parallel, by_arc, unroll
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_2(given, lat1, 1)
    call add_64_2(given, lon1, 1)
    call add_64_0(given, faz)
    call add_64_0(given, s)
    call add_64_2(given, lat2, 1)
    call add_64_2(given, lon2, 1)
    call add_64_2(given, baz, 1)
    call solve(c_funloc(c_geodesic_direct), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg, by_arc=by_arc, unroll=unroll)
  end subroutine

  pure subroutine direct_64_0222(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, parallel, stat, &
      errmsg, by_arc, unroll)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat1, lon1
    real(wp), dimension(:, :), intent(in), target :: faz
    real(wp), dimension(:, :), intent(in), target :: s
    real(wp), dimension(:, :), intent(inout), target :: lat2, lon2
    real(wp), dimension(:, :), intent(inout), target, optional :: baz
    logical, intent(in), optional :: degrees, parallel, by_arc, unroll
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_0(given, lat1)
    call add_64_0(given, lon1)
    call add_64_2(given, faz, 1)
    call add_64_2(given, s, 1)
    call add_64_2(given, lat2, 1)
    call add_64_2(given, lon2, 1)
    call add_64_2(given, baz, 1)
    call solve(c_funloc(c_geodesic_direct), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg, by_arc=by_arc, unroll=unroll)
  end subroutine

  pure subroutine direct_64_0202(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, parallel, stat, &
      errmsg, by_arc, unroll)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat1, lon1
    real(wp), dimension(:, :), intent(in), target :: faz
    real(wp), value, target :: s
    real(wp), dimension(:, :), intent(inout), target :: lat2, lon2
    real(wp), dimension(:, :), intent(inout), target, optional :: baz
    logical, intent(in), optional :: degrees, parallel, by_arc, unroll
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_0(given, lat1)
    call add_64_0(given, lon1)
    call add_64_2(given, faz, 1)
    call add_64_0(given, s)
    call add_64_2(given, lat2, 1)
    call add_64_2(given, lon2, 1)
    call add_64_2(given, baz, 1)
    call solve(c_funloc(c_geodesic_direct), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg, by_arc=by_arc, unroll=unroll)
  end subroutine

  pure subroutine direct_64_0022(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, parallel, stat, &
      errmsg, by_arc, unroll)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat1, lon1
    real(wp), value, target :: faz
    real(wp), dimension(:, :), intent(in), target :: s
    real(wp), dimension(:, :), intent(inout), target :: lat2, lon2
    real(wp), dimension(:, :), intent(inout), target, optional :: baz
    logical, intent(in), optional :: degrees, parallel, by_arc, unroll
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_0(given, lat1)
    call add_64_0(given, lon1)
    call add_64_0(given, faz)
    call add_64_2(given, s, 1)
    call add_64_2(given, lat2, 1)
    call add_64_2(given, lon2, 1)
    call add_64_2(given, baz, 1)
    call solve(c_funloc(c_geodesic_direct), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg, by_arc=by_arc, unroll=unroll)
  end subroutine

  pure subroutine direct_64_3333(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, parallel, stat, &
      errmsg, by_arc, unroll)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :, :), intent(in), target :: lat1, lon1
    real(wp), dimension(:, :, :), intent(in), target :: faz
    real(wp), dimension(:, :, :), intent(in), target :: s
    real(wp), dimension(:, :, :), intent(inout), target :: lat2, lon2
    real(wp), dimension(:, :, :), intent(inout), target, optional :: baz
    logical, intent(in), optional :: degrees, parallel, by_arc, unroll
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_3(given, lat1, 1)
    call add_64_3(given, lon1, 1)
    call add_64_3(given, faz, 1)
    call add_64_3(given, s, 1)
    call add_64_3(given, lat2, 1)
    call add_64_3(given, lon2, 1)
    call add_64_3(given, baz, 1)
    call solve(c_funloc(c_geodesic_direct), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg, by_arc=by_arc, unroll=unroll)
  end subroutine

  pure subroutine direct_64_3303(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, parallel, stat, &
      errmsg, by_arc, unroll)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :, :), intent(in), target :: lat1, lon1
    real(wp), dimension(:, :, :), intent(in), target :: faz
    real(wp), value, target :: s
    real(wp), dimension(:, :, :), intent(inout), target :: lat2, lon2
    real(wp), dimension(:, :, :), intent(inout), target, optional :: baz
    logical, intent(in), optional :: degrees, parallel, by_arc, unroll
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_3(given, lat1, 1)
    call add_64_3(given, lon1, 1)
    call add_64_3(given, faz, 1)
    call add_64_0(given, s)
    call add_64_3(given, lat2, 1)
    call add_64_3(given, lon2, 1)
    call add_64_3(given, baz, 1)
    call solve(c_funloc(c_geodesic_direct), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg, by_arc=by_arc, unroll=unroll)
  end subroutine

  pure subroutine direct_64_3033(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, parallel, stat, &
      errmsg, by_arc, unroll)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :, :), intent(in), target :: lat1, lon1
    real(wp), value, target :: faz
    real(wp), dimension(:, :, :), intent(in), target :: s
    real(wp), dimension(:, :, :), intent(inout), target :: lat2, lon2
    real(wp), dimension(:, :, :), intent(inout), target, optional :: baz
    logical, intent(in), optional :: degrees, parallel, by_arc, unroll
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_3(given, lat1, 1)
    call add_64_3(given, lon1, 1)
    call add_64_0(given, faz)
    call add_64_3(given, s, 1)
    call add_64_3(given, lat2, 1)
    call add_64_3(given, lon2, 1)
    call add_64_3(given, baz, 1)
    call solve(c_funloc(c_geodesic_direct), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg, by_arc=by_arc, unroll=unroll)
  end subroutine

  pure subroutine direct_64_3003(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, parallel, stat, &
      errmsg, by_arc, unroll)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :, :), intent(in), target :: lat1, lon1
    real(wp), value, target :: faz
    real(wp), value, target :: s
    real(wp), dimension(:, :, :), intent(inout), target :: lat2, lon2
    real(wp), dimension(:, :, :), intent(inout), target, optional :: baz
    logical, intent(in), optional :: degrees, parallel, by_arc, unroll
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_3(given, lat1, 1)
    call add_64_3(given, lon1, 1)
    call add_64_0(given, faz)
    call add_64_0(given, s)
    call add_64_3(given, lat2, 1)
    call add_64_3(given, lon2, 1)
    call add_64_3(given, baz, 1)
    call solve(c_funloc(c_geodesic_direct), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg, by_arc=by_arc, unroll=unroll)
  end subroutine

  pure subroutine direct_64_0333(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, parallel, stat, &
      errmsg, by_arc, unroll)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat1, lon1
    real(wp), dimension(:, :, :), intent(in), target :: faz
    real(wp), dimension(:, :, :), intent(in), target :: s
    real(wp), dimension(:, :, :), intent(inout), target :: lat2, lon2
    real(wp), dimension(:, :, :), intent(inout), target, optional :: baz
    logical, intent(in), optional :: degrees, parallel, by_arc, unroll
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_0(given, lat1)
    call add_64_0(given, lon1)
    call add_64_3(given, faz, 1)
    call add_64_3(given, s, 1)
    call add_64_3(given, lat2, 1)
    call add_64_3(given, lon2, 1)
    call add_64_3(given, baz, 1)
    call solve(c_funloc(c_geodesic_direct), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg, by_arc=by_arc, unroll=unroll)
  end subroutine

  pure subroutine direct_64_0303(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, parallel, stat, &
      errmsg, by_arc, unroll)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat1, lon1
    real(wp), dimension(:, :, :), intent(in), target :: faz
    real(wp), value, target :: s
    real(wp), dimension(:, :, :), intent(inout), target :: lat2, lon2
    real(wp), dimension(:, :, :), intent(inout), target, optional :: baz
    logical, intent(in), optional :: degrees, parallel, by_arc, unroll
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_0(given, lat1)
    call add_64_0(given, lon1)
    call add_64_3(given, faz, 1)
    call add_64_0(given, s)
    call add_64_3(given, lat2, 1)
    call add_64_3(given, lon2, 1)
    call add_64_3(given, baz, 1)
    call solve(c_funloc(c_geodesic_direct), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg, by_arc=by_arc, unroll=unroll)
  end subroutine

  pure subroutine direct_64_0033(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, parallel, stat, &
      errmsg, by_arc, unroll)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat1, lon1
    real(wp), value, target :: faz
    real(wp), dimension(:, :, :), intent(in), target :: s
    real(wp), dimension(:, :, :), intent(inout), target :: lat2, lon2
    real(wp), dimension(:, :, :), intent(inout), target, optional :: baz
    logical, intent(in), optional :: degrees, parallel, by_arc, unroll
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_0(given, lat1)
    call add_64_0(given, lon1)
    call add_64_0(given, faz)
    call add_64_3(given, s, 1)
    call add_64_3(given, lat2, 1)
    call add_64_3(given, lon2, 1)
    call add_64_3(given, baz, 1)
    call solve(c_funloc(c_geodesic_direct), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg, by_arc=by_arc, unroll=unroll)
  end subroutine

  pure subroutine direct_32_0000(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, parallel, stat, &
      errmsg, by_arc, unroll)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat1, lon1
    real(sp), value, target :: faz
    real(sp), value, target :: s
    real(sp), intent(inout), target :: lat2, lon2
    real(sp), intent(inout), target, optional :: baz
    logical, intent(in), optional :: degrees, parallel, by_arc, unroll
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_0(given, lat1)
    call add_32_0(given, lon1)
    call add_32_0(given, faz)
    call add_32_0(given, s)
    call add_32_0(given, lat2)
    call add_32_0(given, lon2)
    call add_32_0(given, baz)
    call solve(c_funloc(c_geodesic_direct), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg, by_arc=by_arc, unroll=unroll)
  end subroutine

  pure subroutine direct_32_1111(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, parallel, stat, &
      errmsg, by_arc, unroll)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:), intent(in), target :: lat1, lon1
    real(sp), dimension(:), intent(in), target :: faz
    real(sp), dimension(:), intent(in), target :: s
    real(sp), dimension(:), intent(inout), target :: lat2, lon2
    real(sp), dimension(:), intent(inout), target, optional :: baz
    logical, intent(in), optional :: degrees, parallel, by_arc, unroll
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_1(given, lat1, 1)
    call add_32_1(given, lon1, 1)
    call add_32_1(given, faz, 1)
    call add_32_1(given, s, 1)
    call add_32_1(given, lat2, 1)
    call add_32_1(given, lon2, 1)
    call add_32_1(given, baz, 1)
    call solve(c_funloc(c_geodesic_direct), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg, by_arc=by_arc, unroll=unroll)
  end subroutine

  pure subroutine direct_32_1101(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, parallel, stat, &
      errmsg, by_arc, unroll)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:), intent(in), target :: lat1, lon1
    real(sp), dimension(:), intent(in), target :: faz
    real(sp), value, target :: s
    real(sp), dimension(:), intent(inout), target :: lat2, lon2
    real(sp), dimension(:), intent(inout), target, optional :: baz
    logical, intent(in), optional :: degrees, parallel, by_arc, unroll
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_1(given, lat1, 1)
    call add_32_1(given, lon1, 1)
    call add_32_1(given, faz, 1)
    call add_32_0(given, s)
    call add_32_1(given, lat2, 1)
    call add_32_1(given, lon2, 1)
    call add_32_1(given, baz, 1)
    call solve(c_funloc(c_geodesic_direct), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg, by_arc=by_arc, unroll=unroll)
  end subroutine

  pure subroutine direct_32_1011(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, parallel, stat, &
      errmsg, by_arc, unroll)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:), intent(in), target :: lat1, lon1
    real(sp), value, target :: faz
    real(sp), dimension(:), intent(in), target :: s
    real(sp), dimension(:), intent(inout), target :: lat2, lon2
    real(sp), dimension(:), intent(inout), target, optional :: baz
    logical, intent(in), optional :: degrees, parallel, by_arc, unroll
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_1(given, lat1, 1)
    call add_32_1(given, lon1, 1)
    call add_32_0(given, faz)
    call add_32_1(given, s, 1)
    call add_32_1(given, lat2, 1)
    call add_32_1(given, lon2, 1)
    call add_32_1(given, baz, 1)
    call solve(c_funloc(c_geodesic_direct), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg, by_arc=by_arc, unroll=unroll)
  end subroutine

  pure subroutine direct_32_1001(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, parallel, stat, &
      errmsg, by_arc, unroll)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:), intent(in), target :: lat1, lon1
    real(sp), value, target :: faz
    real(sp), value, target :: s
    real(sp), dimension(:), intent(inout), target :: lat2, lon2
    real(sp), dimension(:), intent(inout), target, optional :: baz
    logical, intent(in), optional :: degrees, parallel, by_arc, unroll
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_1(given, lat1, 1)
    call add_32_1(given, lon1, 1)
    call add_32_0(given, faz)
    call add_32_0(given, s)
    call add_32_1(given, lat2, 1)
    call add_32_1(given, lon2, 1)
    call add_32_1(given, baz, 1)
    call solve(c_funloc(c_geodesic_direct), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg, by_arc=by_arc, unroll=unroll)
  end subroutine

  pure subroutine direct_32_0111(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, parallel, stat, &
      errmsg, by_arc, unroll)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat1, lon1
    real(sp), dimension(:), intent(in), target :: faz
    real(sp), dimension(:), intent(in), target :: s
    real(sp), dimension(:), intent(inout), target :: lat2, lon2
    real(sp), dimension(:), intent(inout), target, optional :: baz
    logical, intent(in), optional :: degrees, parallel, by_arc, unroll
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_0(given, lat1)
    call add_32_0(given, lon1)
    call add_32_1(given, faz, 1)
    call add_32_1(given, s, 1)
    call add_32_1(given, lat2, 1)
    call add_32_1(given, lon2, 1)
    call add_32_1(given, baz, 1)
    call solve(c_funloc(c_geodesic_direct), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg, by_arc=by_arc, unroll=unroll)
  end subroutine

  pure subroutine direct_32_0101(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, parallel, stat, &
      errmsg, by_arc, unroll)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat1, lon1
    real(sp), dimension(:), intent(in), target :: faz
    real(sp), value, target :: s
    real(sp), dimension(:), intent(inout), target :: lat2, lon2
    real(sp), dimension(:), intent(inout), target, optional :: baz
    logical, intent(in), optional :: degrees, parallel, by_arc, unroll
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_0(given, lat1)
    call add_32_0(given, lon1)
    call add_32_1(given, faz, 1)
    call add_32_0(given, s)
    call add_32_1(given, lat2, 1)
    call add_32_1(given, lon2, 1)
    call add_32_1(given, baz, 1)
    call solve(c_funloc(c_geodesic_direct), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg, by_arc=by_arc, unroll=unroll)
  end subroutine

  pure subroutine direct_32_0011(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, parallel, stat, &
      errmsg, by_arc, unroll)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat1, lon1
    real(sp), value, target :: faz
    real(sp), dimension(:), intent(in), target :: s
    real(sp), dimension(:), intent(inout), target :: lat2, lon2
    real(sp), dimension(:), intent(inout), target, optional :: baz
    logical, intent(in), optional :: degrees, parallel, by_arc, unroll
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_0(given, lat1)
    call add_32_0(given, lon1)
    call add_32_0(given, faz)
    call add_32_1(given, s, 1)
    call add_32_1(given, lat2, 1)
    call add_32_1(given, lon2, 1)
    call add_32_1(given, baz, 1)
    call solve(c_funloc(c_geodesic_direct), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg, by_arc=by_arc, unroll=unroll)
  end subroutine

  pure subroutine direct_32_2222(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, parallel, stat, &
      errmsg, by_arc, unroll)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :), intent(in), target :: lat1, lon1
    real(sp), dimension(:, :), intent(in), target :: faz
    real(sp), dimension(:, :), intent(in), target :: s
    real(sp), dimension(:, :), intent(inout), target :: lat2, lon2
    real(sp), dimension(:, :), intent(inout), target, optional :: baz
    logical, intent(in), optional :: degrees, parallel, by_arc, unroll
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_2(given, lat1, 1)
    call add_32_2(given, lon1, 1)
    call add_32_2(given, faz, 1)
    call add_32_2(given, s, 1)
    call add_32_2(given, lat2, 1)
    call add_32_2(given, lon2, 1)
    call add_32_2(given, baz, 1)
    call solve(c_funloc(c_geodesic_direct), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg, by_arc=by_arc, unroll=unroll)
  end subroutine

  pure subroutine direct_32_2202(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, parallel, stat, &
      errmsg, by_arc, unroll)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :), intent(in), target :: lat1, lon1
    real(sp), dimension(:, :), intent(in), target :: faz
    real(sp), value, target :: s
    real(sp), dimension(:, :), intent(inout), target :: lat2, lon2
    real(sp), dimension(:, :), intent(inout), target, optional :: baz
    logical, intent(in), optional :: degrees, parallel, by_arc, unroll
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_2(given, lat1, 1)
    call add_32_2(given, lon1, 1)
    call add_32_2(given, faz, 1)
    call add_32_0(given, s)
    call add_32_2(given, lat2, 1)
    call add_32_2(given, lon2, 1)
    call add_32_2(given, baz, 1)
    call solve(c_funloc(c_geodesic_direct), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg, by_arc=by_arc, unroll=unroll)
  end subroutine

  pure subroutine direct_32_2022(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, parallel, stat, &
      errmsg, by_arc, unroll)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :), intent(in), target :: lat1, lon1
    real(sp), value, target :: faz
    real(sp), dimension(:, :), intent(in), target :: s
    real(sp), dimension(:, :), intent(inout), target :: lat2, lon2
    real(sp), dimension(:, :), intent(inout), target, optional :: baz
    logical, intent(in), optional :: degrees, parallel, by_arc, unroll
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_2(given, lat1, 1)
    call add_32_2(given, lon1, 1)
    call add_32_0(given, faz)
    call add_32_2(given, s, 1)
    call add_32_2(given, lat2, 1)
    call add_32_2(given, lon2, 1)
    call add_32_2(given, baz, 1)
    call solve(c_funloc(c_geodesic_direct), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg, by_arc=by_arc, unroll=unroll)
  end subroutine

  pure subroutine direct_32_2002(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, parallel, stat, &
      errmsg, by_arc, unroll)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :), intent(in), target :: lat1, lon1
    real(sp), value, target :: faz
    real(sp), value, target :: s
    real(sp), dimension(:, :), intent(inout), target :: lat2, lon2
    real(sp), dimension(:, :), intent(inout), target, optional :: baz
    logical, intent(in), optional :: degrees, parallel, by_arc, unroll
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_2(given, lat1, 1)
    call add_32_2(given, lon1, 1)
    call add_32_0(given, faz)
    call add_32_0(given, s)
    call add_32_2(given, lat2, 1)
    call add_32_2(given, lon2, 1)
    call add_32_2(given, baz, 1)
    call solve(c_funloc(c_geodesic_direct), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg, by_arc=by_arc, unroll=unroll)
  end subroutine

  pure subroutine direct_32_0222(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, parallel, stat, &
      errmsg, by_arc, unroll)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat1, lon1
    real(sp), dimension(:, :), intent(in), target :: faz
    real(sp), dimension(:, :), intent(in), target :: s
    real(sp), dimension(:, :), intent(inout), target :: lat2, lon2
    real(sp), dimension(:, :), intent(inout), target, optional :: baz
    logical, intent(in), optional :: degrees, parallel, by_arc, unroll
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_0(given, lat1)
    call add_32_0(given, lon1)
    call add_32_2(given, faz, 1)
    call add_32_2(given, s, 1)
    call add_32_2(given, lat2, 1)
    call add_32_2(given, lon2, 1)
    call add_32_2(given, baz, 1)
    call solve(c_funloc(c_geodesic_direct), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg, by_arc=by_arc, unroll=unroll)
  end subroutine

  pure subroutine direct_32_0202(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, parallel, stat, &
      errmsg, by_arc, unroll)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat1, lon1
    real(sp), dimension(:, :), intent(in), target :: faz
    real(sp), value, target :: s
    real(sp), dimension(:, :), intent(inout), target :: lat2, lon2
    real(sp), dimension(:, :), intent(inout), target, optional :: baz
    logical, intent(in), optional :: degrees, parallel, by_arc, unroll
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_0(given, lat1)
    call add_32_0(given, lon1)
    call add_32_2(given, faz, 1)
    call add_32_0(given, s)
    call add_32_2(given, lat2, 1)
    call add_32_2(given, lon2, 1)
    call add_32_2(given, baz, 1)
    call solve(c_funloc(c_geodesic_direct), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg, by_arc=by_arc, unroll=unroll)
  end subroutine

  pure subroutine direct_32_0022(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, parallel, stat, &
      errmsg, by_arc, unroll)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat1, lon1
    real(sp), value, target :: faz
    real(sp), dimension(:, :), intent(in), target :: s
    real(sp), dimension(:, :), intent(inout), target :: lat2, lon2
    real(sp), dimension(:, :), intent(inout), target, optional :: baz
    logical, intent(in), optional :: degrees, parallel, by_arc, unroll
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_0(given, lat1)
    call add_32_0(given, lon1)
    call add_32_0(given, faz)
    call add_32_2(given, s, 1)
    call add_32_2(given, lat2, 1)
    call add_32_2(given, lon2, 1)
    call add_32_2(given, baz, 1)
    call solve(c_funloc(c_geodesic_direct), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg, by_arc=by_arc, unroll=unroll)
  end subroutine

  pure subroutine direct_32_3333(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, parallel, stat, &
      errmsg, by_arc, unroll)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :, :), intent(in), target :: lat1, lon1
    real(sp), dimension(:, :, :), intent(in), target :: faz
    real(sp), dimension(:, :, :), intent(in), target :: s
    real(sp), dimension(:, :, :), intent(inout), target :: lat2, lon2
    real(sp), dimension(:, :, :), intent(inout), target, optional :: baz
    logical, intent(in), optional :: degrees, parallel, by_arc, unroll
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_3(given, lat1, 1)
    call add_32_3(given, lon1, 1)
    call add_32_3(given, faz, 1)
    call add_32_3(given, s, 1)
    call add_32_3(given, lat2, 1)
    call add_32_3(given, lon2, 1)
    call add_32_3(given, baz, 1)
    call solve(c_funloc(c_geodesic_direct), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg, by_arc=by_arc, unroll=unroll)
  end subroutine

  pure subroutine direct_32_3303(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, parallel, stat, &
      errmsg, by_arc, unroll)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :, :), intent(in), target :: lat1, lon1
    real(sp), dimension(:, :, :), intent(in), target :: faz
    real(sp), value, target :: s
    real(sp), dimension(:, :, :), intent(inout), target :: lat2, lon2
    real(sp), dimension(:, :, :), intent(inout), target, optional :: baz
    logical, intent(in), optional :: degrees, parallel, by_arc, unroll
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_3(given, lat1, 1)
    call add_32_3(given, lon1, 1)
    call add_32_3(given, faz, 1)
    call add_32_0(given, s)
    call add_32_3(given, lat2, 1)
    call add_32_3(given, lon2, 1)
    call add_32_3(given, baz, 1)
    call solve(c_funloc(c_geodesic_direct), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg, by_arc=by_arc, unroll=unroll)
  end subroutine

  pure subroutine direct_32_3033(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, parallel, stat, &
      errmsg, by_arc, unroll)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :, :), intent(in), target :: lat1, lon1
    real(sp), value, target :: faz
    real(sp), dimension(:, :, :), intent(in), target :: s
    real(sp), dimension(:, :, :), intent(inout), target :: lat2, lon2
    real(sp), dimension(:, :, :), intent(inout), target, optional :: baz
    logical, intent(in), optional :: degrees, parallel, by_arc, unroll
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_3(given, lat1, 1)
    call add_32_3(given, lon1, 1)
    call add_32_0(given, faz)
    call add_32_3(given, s, 1)
    call add_32_3(given, lat2, 1)
    call add_32_3(given, lon2, 1)
    call add_32_3(given, baz, 1)
    call solve(c_funloc(c_geodesic_direct), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg, by_arc=by_arc, unroll=unroll)
  end subroutine

  pure subroutine direct_32_3003(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, parallel, stat, &
      errmsg, by_arc, unroll)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :, :), intent(in), target :: lat1, lon1
    real(sp), value, target :: faz
    real(sp), value, target :: s
    real(sp), dimension(:, :, :), intent(inout), target :: lat2, lon2
    real(sp), dimension(:, :, :), intent(inout), target, optional :: baz
    logical, intent(in), optional :: degrees, parallel, by_arc, unroll
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_3(given, lat1, 1)
    call add_32_3(given, lon1, 1)
    call add_32_0(given, faz)
    call add_32_0(given, s)
    call add_32_3(given, lat2, 1)
    call add_32_3(given, lon2, 1)
    call add_32_3(given, baz, 1)
    call solve(c_funloc(c_geodesic_direct), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg, by_arc=by_arc, unroll=unroll)
  end subroutine

  pure subroutine direct_32_0333(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, parallel, stat, &
      errmsg, by_arc, unroll)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat1, lon1
    real(sp), dimension(:, :, :), intent(in), target :: faz
    real(sp), dimension(:, :, :), intent(in), target :: s
    real(sp), dimension(:, :, :), intent(inout), target :: lat2, lon2
    real(sp), dimension(:, :, :), intent(inout), target, optional :: baz
    logical, intent(in), optional :: degrees, parallel, by_arc, unroll
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_0(given, lat1)
    call add_32_0(given, lon1)
    call add_32_3(given, faz, 1)
    call add_32_3(given, s, 1)
    call add_32_3(given, lat2, 1)
    call add_32_3(given, lon2, 1)
    call add_32_3(given, baz, 1)
    call solve(c_funloc(c_geodesic_direct), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg, by_arc=by_arc, unroll=unroll)
  end subroutine

  pure subroutine direct_32_0303(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, parallel, stat, &
      errmsg, by_arc, unroll)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat1, lon1
    real(sp), dimension(:, :, :), intent(in), target :: faz
    real(sp), value, target :: s
    real(sp), dimension(:, :, :), intent(inout), target :: lat2, lon2
    real(sp), dimension(:, :, :), intent(inout), target, optional :: baz
    logical, intent(in), optional :: degrees, parallel, by_arc, unroll
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_0(given, lat1)
    call add_32_0(given, lon1)
    call add_32_3(given, faz, 1)
    call add_32_0(given, s)
    call add_32_3(given, lat2, 1)
    call add_32_3(given, lon2, 1)
    call add_32_3(given, baz, 1)
    call solve(c_funloc(c_geodesic_direct), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg, by_arc=by_arc, unroll=unroll)
  end subroutine

  pure subroutine direct_32_0033(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, parallel, stat, &
      errmsg, by_arc, unroll)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat1, lon1
    real(sp), value, target :: faz
    real(sp), dimension(:, :, :), intent(in), target :: s
    real(sp), dimension(:, :, :), intent(inout), target :: lat2, lon2
    real(sp), dimension(:, :, :), intent(inout), target, optional :: baz
    logical, intent(in), optional :: degrees, parallel, by_arc, unroll
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_0(given, lat1)
    call add_32_0(given, lon1)
    call add_32_0(given, faz)
    call add_32_3(given, s, 1)
    call add_32_3(given, lat2, 1)
    call add_32_3(given, lon2, 1)
    call add_32_3(given, baz, 1)
    call solve(c_funloc(c_geodesic_direct), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg, by_arc=by_arc, unroll=unroll)
  end subroutine

  ! geodesic_direct_measures

  pure subroutine geodesic_direct_measures(e, lat1, lon1, faz, s, lat2, lon2, baz, length, arc, &
      reduced_length, scale12, scale21, area, degrees, parallel, stat, errmsg, by_arc, unroll)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat1, lon1
    real(wp), value, target :: faz, s
    real(wp), intent(inout), target, optional :: lat2, lon2, baz, length, arc, reduced_length, &
        scale12, scale21, area
    logical, intent(in), optional :: degrees, parallel, by_arc, unroll
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_0(given, lat1)
    call add_64_0(given, lon1)
    call add_64_0(given, faz)
    call add_64_0(given, s)
    call add_64_0(given, lat2)
    call add_64_0(given, lon2)
    call add_64_0(given, baz)
    call add_64_0(given, length)
    call add_64_0(given, arc)
    call add_64_0(given, reduced_length)
    call add_64_0(given, scale12)
    call add_64_0(given, scale21)
    call add_64_0(given, area)
    call solve(c_funloc(c_geodesic_direct_measures), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg, by_arc=by_arc, unroll=unroll)
  end subroutine

  pure subroutine direct_measures_64_011(e, lat1, lon1, faz, s, lat2, lon2, baz, length, arc, &
      reduced_length, scale12, scale21, area, degrees, parallel, stat, errmsg, by_arc, unroll)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat1, lon1
    real(wp), dimension(:), intent(in), target :: faz, s
    real(wp), dimension(:), intent(inout), target, optional :: lat2, lon2, baz, length, arc, &
        reduced_length, scale12, scale21, area
    logical, intent(in), optional :: degrees, parallel, by_arc, unroll
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_0(given, lat1)
    call add_64_0(given, lon1)
    call add_64_1(given, faz, 1)
    call add_64_1(given, s, 1)
    call add_64_1(given, lat2, 1)
    call add_64_1(given, lon2, 1)
    call add_64_1(given, baz, 1)
    call add_64_1(given, length, 1)
    call add_64_1(given, arc, 1)
    call add_64_1(given, reduced_length, 1)
    call add_64_1(given, scale12, 1)
    call add_64_1(given, scale21, 1)
    call add_64_1(given, area, 1)
    call solve(c_funloc(c_geodesic_direct_measures), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg, by_arc=by_arc, unroll=unroll)
  end subroutine

  pure subroutine direct_measures_64_111(e, lat1, lon1, faz, s, lat2, lon2, baz, length, arc, &
      reduced_length, scale12, scale21, area, degrees, parallel, stat, errmsg, by_arc, unroll)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:), intent(in), target :: lat1, lon1
    real(wp), dimension(:), intent(in), target :: faz, s
    real(wp), dimension(:), intent(inout), target, optional :: lat2, lon2, baz, length, arc, &
        reduced_length, scale12, scale21, area
    logical, intent(in), optional :: degrees, parallel, by_arc, unroll
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_1(given, lat1, 1)
    call add_64_1(given, lon1, 1)
    call add_64_1(given, faz, 1)
    call add_64_1(given, s, 1)
    call add_64_1(given, lat2, 1)
    call add_64_1(given, lon2, 1)
    call add_64_1(given, baz, 1)
    call add_64_1(given, length, 1)
    call add_64_1(given, arc, 1)
    call add_64_1(given, reduced_length, 1)
    call add_64_1(given, scale12, 1)
    call add_64_1(given, scale21, 1)
    call add_64_1(given, area, 1)
    call solve(c_funloc(c_geodesic_direct_measures), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg, by_arc=by_arc, unroll=unroll)
  end subroutine

  pure subroutine direct_measures_64_022(e, lat1, lon1, faz, s, lat2, lon2, baz, length, arc, &
      reduced_length, scale12, scale21, area, degrees, parallel, stat, errmsg, by_arc, unroll)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat1, lon1
    real(wp), dimension(:, :), intent(in), target :: faz, s
    real(wp), dimension(:, :), intent(inout), target, optional :: lat2, lon2, baz, length, arc, &
        reduced_length, scale12, scale21, area
    logical, intent(in), optional :: degrees, parallel, by_arc, unroll
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_0(given, lat1)
    call add_64_0(given, lon1)
    call add_64_2(given, faz, 1)
    call add_64_2(given, s, 1)
    call add_64_2(given, lat2, 1)
    call add_64_2(given, lon2, 1)
    call add_64_2(given, baz, 1)
    call add_64_2(given, length, 1)
    call add_64_2(given, arc, 1)
    call add_64_2(given, reduced_length, 1)
    call add_64_2(given, scale12, 1)
    call add_64_2(given, scale21, 1)
    call add_64_2(given, area, 1)
    call solve(c_funloc(c_geodesic_direct_measures), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg, by_arc=by_arc, unroll=unroll)
  end subroutine

  pure subroutine direct_measures_64_222(e, lat1, lon1, faz, s, lat2, lon2, baz, length, arc, &
      reduced_length, scale12, scale21, area, degrees, parallel, stat, errmsg, by_arc, unroll)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :), intent(in), target :: lat1, lon1
    real(wp), dimension(:, :), intent(in), target :: faz, s
    real(wp), dimension(:, :), intent(inout), target, optional :: lat2, lon2, baz, length, arc, &
        reduced_length, scale12, scale21, area
    logical, intent(in), optional :: degrees, parallel, by_arc, unroll
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_2(given, lat1, 1)
    call add_64_2(given, lon1, 1)
    call add_64_2(given, faz, 1)
    call add_64_2(given, s, 1)
    call add_64_2(given, lat2, 1)
    call add_64_2(given, lon2, 1)
    call add_64_2(given, baz, 1)
    call add_64_2(given, length, 1)
    call add_64_2(given, arc, 1)
    call add_64_2(given, reduced_length, 1)
    call add_64_2(given, scale12, 1)
    call add_64_2(given, scale21, 1)
    call add_64_2(given, area, 1)
    call solve(c_funloc(c_geodesic_direct_measures), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg, by_arc=by_arc, unroll=unroll)
  end subroutine

  pure subroutine direct_measures_64_033(e, lat1, lon1, faz, s, lat2, lon2, baz, length, arc, &
      reduced_length, scale12, scale21, area, degrees, parallel, stat, errmsg, by_arc, unroll)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat1, lon1
    real(wp), dimension(:, :, :), intent(in), target :: faz, s
    real(wp), dimension(:, :, :), intent(inout), target, optional :: lat2, lon2, baz, length, arc, &
        reduced_length, scale12, scale21, area
    logical, intent(in), optional :: degrees, parallel, by_arc, unroll
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_0(given, lat1)
    call add_64_0(given, lon1)
    call add_64_3(given, faz, 1)
    call add_64_3(given, s, 1)
    call add_64_3(given, lat2, 1)
    call add_64_3(given, lon2, 1)
    call add_64_3(given, baz, 1)
    call add_64_3(given, length, 1)
    call add_64_3(given, arc, 1)
    call add_64_3(given, reduced_length, 1)
    call add_64_3(given, scale12, 1)
    call add_64_3(given, scale21, 1)
    call add_64_3(given, area, 1)
    call solve(c_funloc(c_geodesic_direct_measures), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg, by_arc=by_arc, unroll=unroll)
  end subroutine

  pure subroutine direct_measures_64_333(e, lat1, lon1, faz, s, lat2, lon2, baz, length, arc, &
      reduced_length, scale12, scale21, area, degrees, parallel, stat, errmsg, by_arc, unroll)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :, :), intent(in), target :: lat1, lon1
    real(wp), dimension(:, :, :), intent(in), target :: faz, s
    real(wp), dimension(:, :, :), intent(inout), target, optional :: lat2, lon2, baz, length, arc, &
        reduced_length, scale12, scale21, area
    logical, intent(in), optional :: degrees, parallel, by_arc, unroll
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_3(given, lat1, 1)
    call add_64_3(given, lon1, 1)
    call add_64_3(given, faz, 1)
    call add_64_3(given, s, 1)
    call add_64_3(given, lat2, 1)
    call add_64_3(given, lon2, 1)
    call add_64_3(given, baz, 1)
    call add_64_3(given, length, 1)
    call add_64_3(given, arc, 1)
    call add_64_3(given, reduced_length, 1)
    call add_64_3(given, scale12, 1)
    call add_64_3(given, scale21, 1)
    call add_64_3(given, area, 1)
    call solve(c_funloc(c_geodesic_direct_measures), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg, by_arc=by_arc, unroll=unroll)
  end subroutine

  pure subroutine direct_measures_32_000(e, lat1, lon1, faz, s, lat2, lon2, baz, length, arc, &
      reduced_length, scale12, scale21, area, degrees, parallel, stat, errmsg, by_arc, unroll)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat1, lon1
    real(sp), value, target :: faz, s
    real(sp), intent(inout), target, optional :: lat2, lon2, baz, length, arc, reduced_length, &
        scale12, scale21, area
    logical, intent(in), optional :: degrees, parallel, by_arc, unroll
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_0(given, lat1)
    call add_32_0(given, lon1)
    call add_32_0(given, faz)
    call add_32_0(given, s)
    call add_32_0(given, lat2)
    call add_32_0(given, lon2)
    call add_32_0(given, baz)
    call add_32_0(given, length)
    call add_32_0(given, arc)
    call add_32_0(given, reduced_length)
    call add_32_0(given, scale12)
    call add_32_0(given, scale21)
    call add_32_0(given, area)
    call solve(c_funloc(c_geodesic_direct_measures), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg, by_arc=by_arc, unroll=unroll)
  end subroutine

  pure subroutine direct_measures_32_011(e, lat1, lon1, faz, s, lat2, lon2, baz, length, arc, &
      reduced_length, scale12, scale21, area, degrees, parallel, stat, errmsg, by_arc, unroll)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat1, lon1
    real(sp), dimension(:), intent(in), target :: faz, s
    real(sp), dimension(:), intent(inout), target, optional :: lat2, lon2, baz, length, arc, &
        reduced_length, scale12, scale21, area
    logical, intent(in), optional :: degrees, parallel, by_arc, unroll
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_0(given, lat1)
    call add_32_0(given, lon1)
    call add_32_1(given, faz, 1)
    call add_32_1(given, s, 1)
    call add_32_1(given, lat2, 1)
    call add_32_1(given, lon2, 1)
    call add_32_1(given, baz, 1)
    call add_32_1(given, length, 1)
    call add_32_1(given, arc, 1)
    call add_32_1(given, reduced_length, 1)
    call add_32_1(given, scale12, 1)
    call add_32_1(given, scale21, 1)
    call add_32_1(given, area, 1)
    call solve(c_funloc(c_geodesic_direct_measures), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg, by_arc=by_arc, unroll=unroll)
  end subroutine

  pure subroutine direct_measures_32_111(e, lat1, lon1, faz, s, lat2, lon2, baz, length, arc, &
      reduced_length, scale12, scale21, area, degrees, parallel, stat, errmsg, by_arc, unroll)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:), intent(in), target :: lat1, lon1
    real(sp), dimension(:), intent(in), target :: faz, s
    real(sp), dimension(:), intent(inout), target, optional :: lat2, lon2, baz, length, arc, &
        reduced_length, scale12, scale21, area
    logical, intent(in), optional :: degrees, parallel, by_arc, unroll
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_1(given, lat1, 1)
    call add_32_1(given, lon1, 1)
    call add_32_1(given, faz, 1)
    call add_32_1(given, s, 1)
    call add_32_1(given, lat2, 1)
    call add_32_1(given, lon2, 1)
    call add_32_1(given, baz, 1)
    call add_32_1(given, length, 1)
    call add_32_1(given, arc, 1)
    call add_32_1(given, reduced_length, 1)
    call add_32_1(given, scale12, 1)
    call add_32_1(given, scale21, 1)
    call add_32_1(given, area, 1)
    call solve(c_funloc(c_geodesic_direct_measures), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg, by_arc=by_arc, unroll=unroll)
  end subroutine

  pure subroutine direct_measures_32_022(e, lat1, lon1, faz, s, lat2, lon2, baz, length, arc, &
      reduced_length, scale12, scale21, area, degrees, parallel, stat, errmsg, by_arc, unroll)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat1, lon1
    real(sp), dimension(:, :), intent(in), target :: faz, s
    real(sp), dimension(:, :), intent(inout), target, optional :: lat2, lon2, baz, length, arc, &
        reduced_length, scale12, scale21, area
    logical, intent(in), optional :: degrees, parallel, by_arc, unroll
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_0(given, lat1)
    call add_32_0(given, lon1)
    call add_32_2(given, faz, 1)
    call add_32_2(given, s, 1)
    call add_32_2(given, lat2, 1)
    call add_32_2(given, lon2, 1)
    call add_32_2(given, baz, 1)
    call add_32_2(given, length, 1)
    call add_32_2(given, arc, 1)
    call add_32_2(given, reduced_length, 1)
    call add_32_2(given, scale12, 1)
    call add_32_2(given, scale21, 1)
    call add_32_2(given, area, 1)
    call solve(c_funloc(c_geodesic_direct_measures), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg, by_arc=by_arc, unroll=unroll)
  end subroutine

  pure subroutine direct_measures_32_222(e, lat1, lon1, faz, s, lat2, lon2, baz, length, arc, &
      reduced_length, scale12, scale21, area, degrees, parallel, stat, errmsg, by_arc, unroll)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :), intent(in), target :: lat1, lon1
    real(sp), dimension(:, :), intent(in), target :: faz, s
    real(sp), dimension(:, :), intent(inout), target, optional :: lat2, lon2, baz, length, arc, &
        reduced_length, scale12, scale21, area
    logical, intent(in), optional :: degrees, parallel, by_arc, unroll
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_2(given, lat1, 1)
    call add_32_2(given, lon1, 1)
    call add_32_2(given, faz, 1)
    call add_32_2(given, s, 1)
    call add_32_2(given, lat2, 1)
    call add_32_2(given, lon2, 1)
    call add_32_2(given, baz, 1)
    call add_32_2(given, length, 1)
    call add_32_2(given, arc, 1)
    call add_32_2(given, reduced_length, 1)
    call add_32_2(given, scale12, 1)
    call add_32_2(given, scale21, 1)
    call add_32_2(given, area, 1)
    call solve(c_funloc(c_geodesic_direct_measures), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg, by_arc=by_arc, unroll=unroll)
  end subroutine

  pure subroutine direct_measures_32_033(e, lat1, lon1, faz, s, lat2, lon2, baz, length, arc, &
      reduced_length, scale12, scale21, area, degrees, parallel, stat, errmsg, by_arc, unroll)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat1, lon1
    real(sp), dimension(:, :, :), intent(in), target :: faz, s
    real(sp), dimension(:, :, :), intent(inout), target, optional :: lat2, lon2, baz, length, arc, &
        reduced_length, scale12, scale21, area
    logical, intent(in), optional :: degrees, parallel, by_arc, unroll
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_0(given, lat1)
    call add_32_0(given, lon1)
    call add_32_3(given, faz, 1)
    call add_32_3(given, s, 1)
    call add_32_3(given, lat2, 1)
    call add_32_3(given, lon2, 1)
    call add_32_3(given, baz, 1)
    call add_32_3(given, length, 1)
    call add_32_3(given, arc, 1)
    call add_32_3(given, reduced_length, 1)
    call add_32_3(given, scale12, 1)
    call add_32_3(given, scale21, 1)
    call add_32_3(given, area, 1)
    call solve(c_funloc(c_geodesic_direct_measures), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg, by_arc=by_arc, unroll=unroll)
  end subroutine

  pure subroutine direct_measures_32_333(e, lat1, lon1, faz, s, lat2, lon2, baz, length, arc, &
      reduced_length, scale12, scale21, area, degrees, parallel, stat, errmsg, by_arc, unroll)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :, :), intent(in), target :: lat1, lon1
    real(sp), dimension(:, :, :), intent(in), target :: faz, s
    real(sp), dimension(:, :, :), intent(inout), target, optional :: lat2, lon2, baz, length, arc, &
        reduced_length, scale12, scale21, area
    logical, intent(in), optional :: degrees, parallel, by_arc, unroll
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_3(given, lat1, 1)
    call add_32_3(given, lon1, 1)
    call add_32_3(given, faz, 1)
    call add_32_3(given, s, 1)
    call add_32_3(given, lat2, 1)
    call add_32_3(given, lon2, 1)
    call add_32_3(given, baz, 1)
    call add_32_3(given, length, 1)
    call add_32_3(given, arc, 1)
    call add_32_3(given, reduced_length, 1)
    call add_32_3(given, scale12, 1)
    call add_32_3(given, scale21, 1)
    call add_32_3(given, area, 1)
    call solve(c_funloc(c_geodesic_direct_measures), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg, by_arc=by_arc, unroll=unroll)
  end subroutine

  ! gcdist_array

  pure subroutine gcdist_array(r, lat1, lon1, lat2, lon2, s, degrees, parallel, stat, errmsg)
    real(wp), intent(in), target :: r
    real(wp), value, target :: lat1, lon1
    real(wp), value, target :: lat2, lon2
    real(wp), intent(inout), target :: s
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    real(wp), target :: radius
    radius = real(r, wp)
    call begin(given)
    call add_64_0(given, lat1)
    call add_64_0(given, lon1)
    call add_64_0(given, lat2)
    call add_64_0(given, lon2)
    call add_64_0(given, s)
    call solve(c_funloc(c_gcdist), c_loc(radius), given, 4, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine gcdist_array_64_111(r, lat1, lon1, lat2, lon2, s, degrees, parallel, stat, &
      errmsg)
    real(wp), intent(in), target :: r
    real(wp), dimension(:), intent(in), target :: lat1, lon1
    real(wp), dimension(:), intent(in), target :: lat2, lon2
    real(wp), dimension(:), intent(inout), target :: s
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    real(wp), target :: radius
    radius = real(r, wp)
    call begin(given)
    call add_64_1(given, lat1, 1)
    call add_64_1(given, lon1, 1)
    call add_64_1(given, lat2, 1)
    call add_64_1(given, lon2, 1)
    call add_64_1(given, s, 1)
    call solve(c_funloc(c_gcdist), c_loc(radius), given, 4, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine gcdist_array_64_101(r, lat1, lon1, lat2, lon2, s, degrees, parallel, stat, &
      errmsg)
    real(wp), intent(in), target :: r
    real(wp), dimension(:), intent(in), target :: lat1, lon1
    real(wp), value, target :: lat2, lon2
    real(wp), dimension(:), intent(inout), target :: s
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    real(wp), target :: radius
    radius = real(r, wp)
    call begin(given)
    call add_64_1(given, lat1, 1)
    call add_64_1(given, lon1, 1)
    call add_64_0(given, lat2)
    call add_64_0(given, lon2)
    call add_64_1(given, s, 1)
    call solve(c_funloc(c_gcdist), c_loc(radius), given, 4, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine gcdist_array_64_011(r, lat1, lon1, lat2, lon2, s, degrees, parallel, stat, &
      errmsg)
    real(wp), intent(in), target :: r
    real(wp), value, target :: lat1, lon1
    real(wp), dimension(:), intent(in), target :: lat2, lon2
    real(wp), dimension(:), intent(inout), target :: s
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    real(wp), target :: radius
    radius = real(r, wp)
    call begin(given)
    call add_64_0(given, lat1)
    call add_64_0(given, lon1)
    call add_64_1(given, lat2, 1)
    call add_64_1(given, lon2, 1)
    call add_64_1(given, s, 1)
    call solve(c_funloc(c_gcdist), c_loc(radius), given, 4, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine gcdist_array_64_222(r, lat1, lon1, lat2, lon2, s, degrees, parallel, stat, &
      errmsg)
    real(wp), intent(in), target :: r
    real(wp), dimension(:, :), intent(in), target :: lat1, lon1
    real(wp), dimension(:, :), intent(in), target :: lat2, lon2
    real(wp), dimension(:, :), intent(inout), target :: s
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    real(wp), target :: radius
    radius = real(r, wp)
    call begin(given)
    call add_64_2(given, lat1, 1)
    call add_64_2(given, lon1, 1)
    call add_64_2(given, lat2, 1)
    call add_64_2(given, lon2, 1)
    call add_64_2(given, s, 1)
    call solve(c_funloc(c_gcdist), c_loc(radius), given, 4, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine gcdist_array_64_202(r, lat1, lon1, lat2, lon2, s, degrees, parallel, stat, &
      errmsg)
    real(wp), intent(in), target :: r
    real(wp), dimension(:, :), intent(in), target :: lat1, lon1
    real(wp), value, target :: lat2, lon2
    real(wp), dimension(:, :), intent(inout), target :: s
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    real(wp), target :: radius
    radius = real(r, wp)
    call begin(given)
    call add_64_2(given, lat1, 1)
    call add_64_2(given, lon1, 1)
    call add_64_0(given, lat2)
    call add_64_0(given, lon2)
    call add_64_2(given, s, 1)
    call solve(c_funloc(c_gcdist), c_loc(radius), given, 4, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine gcdist_array_64_022(r, lat1, lon1, lat2, lon2, s, degrees, parallel, stat, &
      errmsg)
    real(wp), intent(in), target :: r
    real(wp), value, target :: lat1, lon1
    real(wp), dimension(:, :), intent(in), target :: lat2, lon2
    real(wp), dimension(:, :), intent(inout), target :: s
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    real(wp), target :: radius
    radius = real(r, wp)
    call begin(given)
    call add_64_0(given, lat1)
    call add_64_0(given, lon1)
    call add_64_2(given, lat2, 1)
    call add_64_2(given, lon2, 1)
    call add_64_2(given, s, 1)
    call solve(c_funloc(c_gcdist), c_loc(radius), given, 4, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine gcdist_array_64_333(r, lat1, lon1, lat2, lon2, s, degrees, parallel, stat, &
      errmsg)
    real(wp), intent(in), target :: r
    real(wp), dimension(:, :, :), intent(in), target :: lat1, lon1
    real(wp), dimension(:, :, :), intent(in), target :: lat2, lon2
    real(wp), dimension(:, :, :), intent(inout), target :: s
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    real(wp), target :: radius
    radius = real(r, wp)
    call begin(given)
    call add_64_3(given, lat1, 1)
    call add_64_3(given, lon1, 1)
    call add_64_3(given, lat2, 1)
    call add_64_3(given, lon2, 1)
    call add_64_3(given, s, 1)
    call solve(c_funloc(c_gcdist), c_loc(radius), given, 4, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine gcdist_array_64_303(r, lat1, lon1, lat2, lon2, s, degrees, parallel, stat, &
      errmsg)
    real(wp), intent(in), target :: r
    real(wp), dimension(:, :, :), intent(in), target :: lat1, lon1
    real(wp), value, target :: lat2, lon2
    real(wp), dimension(:, :, :), intent(inout), target :: s
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    real(wp), target :: radius
    radius = real(r, wp)
    call begin(given)
    call add_64_3(given, lat1, 1)
    call add_64_3(given, lon1, 1)
    call add_64_0(given, lat2)
    call add_64_0(given, lon2)
    call add_64_3(given, s, 1)
    call solve(c_funloc(c_gcdist), c_loc(radius), given, 4, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine gcdist_array_64_033(r, lat1, lon1, lat2, lon2, s, degrees, parallel, stat, &
      errmsg)
    real(wp), intent(in), target :: r
    real(wp), value, target :: lat1, lon1
    real(wp), dimension(:, :, :), intent(in), target :: lat2, lon2
    real(wp), dimension(:, :, :), intent(inout), target :: s
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    real(wp), target :: radius
    radius = real(r, wp)
    call begin(given)
    call add_64_0(given, lat1)
    call add_64_0(given, lon1)
    call add_64_3(given, lat2, 1)
    call add_64_3(given, lon2, 1)
    call add_64_3(given, s, 1)
    call solve(c_funloc(c_gcdist), c_loc(radius), given, 4, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine gcdist_array_32_000(r, lat1, lon1, lat2, lon2, s, degrees, parallel, stat, &
      errmsg)
    real(sp), intent(in), target :: r
    real(sp), value, target :: lat1, lon1
    real(sp), value, target :: lat2, lon2
    real(sp), intent(inout), target :: s
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    real(wp), target :: radius
    radius = real(r, wp)
    call begin(given)
    call add_32_0(given, lat1)
    call add_32_0(given, lon1)
    call add_32_0(given, lat2)
    call add_32_0(given, lon2)
    call add_32_0(given, s)
    call solve(c_funloc(c_gcdist), c_loc(radius), given, 4, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine gcdist_array_32_111(r, lat1, lon1, lat2, lon2, s, degrees, parallel, stat, &
      errmsg)
    real(sp), intent(in), target :: r
    real(sp), dimension(:), intent(in), target :: lat1, lon1
    real(sp), dimension(:), intent(in), target :: lat2, lon2
    real(sp), dimension(:), intent(inout), target :: s
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    real(wp), target :: radius
    radius = real(r, wp)
    call begin(given)
    call add_32_1(given, lat1, 1)
    call add_32_1(given, lon1, 1)
    call add_32_1(given, lat2, 1)
    call add_32_1(given, lon2, 1)
    call add_32_1(given, s, 1)
    call solve(c_funloc(c_gcdist), c_loc(radius), given, 4, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine gcdist_array_32_101(r, lat1, lon1, lat2, lon2, s, degrees, parallel, stat, &
      errmsg)
    real(sp), intent(in), target :: r
    real(sp), dimension(:), intent(in), target :: lat1, lon1
    real(sp), value, target :: lat2, lon2
    real(sp), dimension(:), intent(inout), target :: s
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    real(wp), target :: radius
    radius = real(r, wp)
    call begin(given)
    call add_32_1(given, lat1, 1)
    call add_32_1(given, lon1, 1)
    call add_32_0(given, lat2)
    call add_32_0(given, lon2)
    call add_32_1(given, s, 1)
    call solve(c_funloc(c_gcdist), c_loc(radius), given, 4, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine gcdist_array_32_011(r, lat1, lon1, lat2, lon2, s, degrees, parallel, stat, &
      errmsg)
    real(sp), intent(in), target :: r
    real(sp), value, target :: lat1, lon1
    real(sp), dimension(:), intent(in), target :: lat2, lon2
    real(sp), dimension(:), intent(inout), target :: s
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    real(wp), target :: radius
    radius = real(r, wp)
    call begin(given)
    call add_32_0(given, lat1)
    call add_32_0(given, lon1)
    call add_32_1(given, lat2, 1)
    call add_32_1(given, lon2, 1)
    call add_32_1(given, s, 1)
    call solve(c_funloc(c_gcdist), c_loc(radius), given, 4, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine gcdist_array_32_222(r, lat1, lon1, lat2, lon2, s, degrees, parallel, stat, &
      errmsg)
    real(sp), intent(in), target :: r
    real(sp), dimension(:, :), intent(in), target :: lat1, lon1
    real(sp), dimension(:, :), intent(in), target :: lat2, lon2
    real(sp), dimension(:, :), intent(inout), target :: s
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    real(wp), target :: radius
    radius = real(r, wp)
    call begin(given)
    call add_32_2(given, lat1, 1)
    call add_32_2(given, lon1, 1)
    call add_32_2(given, lat2, 1)
    call add_32_2(given, lon2, 1)
    call add_32_2(given, s, 1)
    call solve(c_funloc(c_gcdist), c_loc(radius), given, 4, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine gcdist_array_32_202(r, lat1, lon1, lat2, lon2, s, degrees, parallel, stat, &
      errmsg)
    real(sp), intent(in), target :: r
    real(sp), dimension(:, :), intent(in), target :: lat1, lon1
    real(sp), value, target :: lat2, lon2
    real(sp), dimension(:, :), intent(inout), target :: s
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    real(wp), target :: radius
    radius = real(r, wp)
    call begin(given)
    call add_32_2(given, lat1, 1)
    call add_32_2(given, lon1, 1)
    call add_32_0(given, lat2)
    call add_32_0(given, lon2)
    call add_32_2(given, s, 1)
    call solve(c_funloc(c_gcdist), c_loc(radius), given, 4, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine gcdist_array_32_022(r, lat1, lon1, lat2, lon2, s, degrees, parallel, stat, &
      errmsg)
    real(sp), intent(in), target :: r
    real(sp), value, target :: lat1, lon1
    real(sp), dimension(:, :), intent(in), target :: lat2, lon2
    real(sp), dimension(:, :), intent(inout), target :: s
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    real(wp), target :: radius
    radius = real(r, wp)
    call begin(given)
    call add_32_0(given, lat1)
    call add_32_0(given, lon1)
    call add_32_2(given, lat2, 1)
    call add_32_2(given, lon2, 1)
    call add_32_2(given, s, 1)
    call solve(c_funloc(c_gcdist), c_loc(radius), given, 4, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine gcdist_array_32_333(r, lat1, lon1, lat2, lon2, s, degrees, parallel, stat, &
      errmsg)
    real(sp), intent(in), target :: r
    real(sp), dimension(:, :, :), intent(in), target :: lat1, lon1
    real(sp), dimension(:, :, :), intent(in), target :: lat2, lon2
    real(sp), dimension(:, :, :), intent(inout), target :: s
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    real(wp), target :: radius
    radius = real(r, wp)
    call begin(given)
    call add_32_3(given, lat1, 1)
    call add_32_3(given, lon1, 1)
    call add_32_3(given, lat2, 1)
    call add_32_3(given, lon2, 1)
    call add_32_3(given, s, 1)
    call solve(c_funloc(c_gcdist), c_loc(radius), given, 4, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine gcdist_array_32_303(r, lat1, lon1, lat2, lon2, s, degrees, parallel, stat, &
      errmsg)
    real(sp), intent(in), target :: r
    real(sp), dimension(:, :, :), intent(in), target :: lat1, lon1
    real(sp), value, target :: lat2, lon2
    real(sp), dimension(:, :, :), intent(inout), target :: s
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    real(wp), target :: radius
    radius = real(r, wp)
    call begin(given)
    call add_32_3(given, lat1, 1)
    call add_32_3(given, lon1, 1)
    call add_32_0(given, lat2)
    call add_32_0(given, lon2)
    call add_32_3(given, s, 1)
    call solve(c_funloc(c_gcdist), c_loc(radius), given, 4, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine gcdist_array_32_033(r, lat1, lon1, lat2, lon2, s, degrees, parallel, stat, &
      errmsg)
    real(sp), intent(in), target :: r
    real(sp), value, target :: lat1, lon1
    real(sp), dimension(:, :, :), intent(in), target :: lat2, lon2
    real(sp), dimension(:, :, :), intent(inout), target :: s
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    real(wp), target :: radius
    radius = real(r, wp)
    call begin(given)
    call add_32_0(given, lat1)
    call add_32_0(given, lon1)
    call add_32_3(given, lat2, 1)
    call add_32_3(given, lon2, 1)
    call add_32_3(given, s, 1)
    call solve(c_funloc(c_gcdist), c_loc(radius), given, 4, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

  ! geodesic_matrix

  pure subroutine geodesic_matrix(e, lat1, lon1, lat2, lon2, s, degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:), intent(in), target :: lat1, lon1
    real(wp), dimension(:), intent(in), target :: lat2, lon2
    real(wp), dimension(:, :), intent(inout), target :: s
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_1(given, lat2, 2)
    call add_64_1(given, lon2, 2)
    call add_64_1(given, lat1, 1)
    call add_64_1(given, lon1, 1)
    call add_64_2(given, s, 1)
    call solve(c_funloc(c_geodesic_matrix), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine matrix_32_112(e, lat1, lon1, lat2, lon2, s, degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:), intent(in), target :: lat1, lon1
    real(sp), dimension(:), intent(in), target :: lat2, lon2
    real(sp), dimension(:, :), intent(inout), target :: s
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_1(given, lat2, 2)
    call add_32_1(given, lon2, 2)
    call add_32_1(given, lat1, 1)
    call add_32_1(given, lon1, 1)
    call add_32_2(given, s, 1)
    call solve(c_funloc(c_geodesic_matrix), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg)
  end subroutine

  ! geodesic_waypoints

  pure subroutine geodesic_waypoints(e, lat1, lon1, lat2, lon2, lat, lon, baz, degrees, parallel, &
      stat, errmsg, unroll)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat1, lon1, lat2, lon2
    real(wp), dimension(:), intent(inout), target :: lat, lon
    real(wp), dimension(:), intent(inout), target, optional :: baz
    logical, intent(in), optional :: degrees, parallel, unroll
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_0(given, lat1)
    call add_64_0(given, lon1)
    call add_64_0(given, lat2)
    call add_64_0(given, lon2)
    call add_64_1(given, lat, 1)
    call add_64_1(given, lon, 1)
    call add_64_1(given, baz, 1)
    call solve(c_funloc(c_geodesic_waypoints), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg, unroll=unroll)
  end subroutine

  pure subroutine waypoints_32_01(e, lat1, lon1, lat2, lon2, lat, lon, baz, degrees, parallel, &
      stat, errmsg, unroll)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat1, lon1, lat2, lon2
    real(sp), dimension(:), intent(inout), target :: lat, lon
    real(sp), dimension(:), intent(inout), target, optional :: baz
    logical, intent(in), optional :: degrees, parallel, unroll
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_0(given, lat1)
    call add_32_0(given, lon1)
    call add_32_0(given, lat2)
    call add_32_0(given, lon2)
    call add_32_1(given, lat, 1)
    call add_32_1(given, lon, 1)
    call add_32_1(given, baz, 1)
    call solve(c_funloc(c_geodesic_waypoints), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg, unroll=unroll)
  end subroutine

  ! geodesic_positions

  pure subroutine geodesic_positions(e, lat1, lon1, faz, s, lat, lon, baz, degrees, parallel, &
      stat, errmsg, by_arc, unroll)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat1, lon1, faz
    real(wp), dimension(:), intent(in), target :: s
    real(wp), dimension(:), intent(inout), target :: lat, lon
    real(wp), dimension(:), intent(inout), target, optional :: baz
    logical, intent(in), optional :: degrees, parallel, by_arc, unroll
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_0(given, lat1)
    call add_64_0(given, lon1)
    call add_64_0(given, faz)
    call add_64_1(given, s, 1)
    call add_64_1(given, lat, 1)
    call add_64_1(given, lon, 1)
    call add_64_1(given, baz, 1)
    call solve(c_funloc(c_geodesic_positions), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg, by_arc=by_arc, unroll=unroll)
  end subroutine

  pure subroutine positions_32_011(e, lat1, lon1, faz, s, lat, lon, baz, degrees, parallel, stat, &
      errmsg, by_arc, unroll)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat1, lon1, faz
    real(sp), dimension(:), intent(in), target :: s
    real(sp), dimension(:), intent(inout), target :: lat, lon
    real(sp), dimension(:), intent(inout), target, optional :: baz
    logical, intent(in), optional :: degrees, parallel, by_arc, unroll
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_0(given, lat1)
    call add_32_0(given, lon1)
    call add_32_0(given, faz)
    call add_32_1(given, s, 1)
    call add_32_1(given, lat, 1)
    call add_32_1(given, lon, 1)
    call add_32_1(given, baz, 1)
    call solve(c_funloc(c_geodesic_positions), c_loc(e), given, 4, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg, by_arc=by_arc, unroll=unroll)
  end subroutine

  ! geodesic_measures

  pure subroutine geodesic_measures(e, lat1, lon1, lat2, lon2, s, faz, baz, arc, reduced_length, &
      scale12, scale21, area, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat1, lon1
    real(wp), value, target :: lat2, lon2
    real(wp), intent(inout), target, optional :: s, faz, baz, arc, reduced_length, scale12, &
        scale21, area
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_0(given, lat1)
    call add_64_0(given, lon1)
    call add_64_0(given, lat2)
    call add_64_0(given, lon2)
    call add_64_0(given, s)
    call add_64_0(given, faz)
    call add_64_0(given, baz)
    call add_64_0(given, arc)
    call add_64_0(given, reduced_length)
    call add_64_0(given, scale12)
    call add_64_0(given, scale21)
    call add_64_0(given, area)
    call solve(c_funloc(c_geodesic_measures), c_loc(e), given, 4, degrees=degrees, stat=stat, &
        errmsg=errmsg, parallel=parallel)
  end subroutine

  pure subroutine measures_64_111(e, lat1, lon1, lat2, lon2, s, faz, baz, arc, reduced_length, &
      scale12, scale21, area, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:), intent(in), target :: lat1, lon1
    real(wp), dimension(:), intent(in), target :: lat2, lon2
    real(wp), dimension(:), intent(inout), target, optional :: s, faz, baz, arc, reduced_length, &
        scale12, scale21, area
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_1(given, lat1, 1)
    call add_64_1(given, lon1, 1)
    call add_64_1(given, lat2, 1)
    call add_64_1(given, lon2, 1)
    call add_64_1(given, s, 1)
    call add_64_1(given, faz, 1)
    call add_64_1(given, baz, 1)
    call add_64_1(given, arc, 1)
    call add_64_1(given, reduced_length, 1)
    call add_64_1(given, scale12, 1)
    call add_64_1(given, scale21, 1)
    call add_64_1(given, area, 1)
    call solve(c_funloc(c_geodesic_measures), c_loc(e), given, 4, degrees=degrees, stat=stat, &
        errmsg=errmsg, parallel=parallel)
  end subroutine

  pure subroutine measures_64_101(e, lat1, lon1, lat2, lon2, s, faz, baz, arc, reduced_length, &
      scale12, scale21, area, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:), intent(in), target :: lat1, lon1
    real(wp), value, target :: lat2, lon2
    real(wp), dimension(:), intent(inout), target, optional :: s, faz, baz, arc, reduced_length, &
        scale12, scale21, area
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_1(given, lat1, 1)
    call add_64_1(given, lon1, 1)
    call add_64_0(given, lat2)
    call add_64_0(given, lon2)
    call add_64_1(given, s, 1)
    call add_64_1(given, faz, 1)
    call add_64_1(given, baz, 1)
    call add_64_1(given, arc, 1)
    call add_64_1(given, reduced_length, 1)
    call add_64_1(given, scale12, 1)
    call add_64_1(given, scale21, 1)
    call add_64_1(given, area, 1)
    call solve(c_funloc(c_geodesic_measures), c_loc(e), given, 4, degrees=degrees, stat=stat, &
        errmsg=errmsg, parallel=parallel)
  end subroutine

  pure subroutine measures_64_011(e, lat1, lon1, lat2, lon2, s, faz, baz, arc, reduced_length, &
      scale12, scale21, area, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat1, lon1
    real(wp), dimension(:), intent(in), target :: lat2, lon2
    real(wp), dimension(:), intent(inout), target, optional :: s, faz, baz, arc, reduced_length, &
        scale12, scale21, area
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_0(given, lat1)
    call add_64_0(given, lon1)
    call add_64_1(given, lat2, 1)
    call add_64_1(given, lon2, 1)
    call add_64_1(given, s, 1)
    call add_64_1(given, faz, 1)
    call add_64_1(given, baz, 1)
    call add_64_1(given, arc, 1)
    call add_64_1(given, reduced_length, 1)
    call add_64_1(given, scale12, 1)
    call add_64_1(given, scale21, 1)
    call add_64_1(given, area, 1)
    call solve(c_funloc(c_geodesic_measures), c_loc(e), given, 4, degrees=degrees, stat=stat, &
        errmsg=errmsg, parallel=parallel)
  end subroutine

  pure subroutine measures_64_222(e, lat1, lon1, lat2, lon2, s, faz, baz, arc, reduced_length, &
      scale12, scale21, area, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :), intent(in), target :: lat1, lon1
    real(wp), dimension(:, :), intent(in), target :: lat2, lon2
    real(wp), dimension(:, :), intent(inout), target, optional :: s, faz, baz, arc, &
        reduced_length, scale12, scale21, area
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_2(given, lat1, 1)
    call add_64_2(given, lon1, 1)
    call add_64_2(given, lat2, 1)
    call add_64_2(given, lon2, 1)
    call add_64_2(given, s, 1)
    call add_64_2(given, faz, 1)
    call add_64_2(given, baz, 1)
    call add_64_2(given, arc, 1)
    call add_64_2(given, reduced_length, 1)
    call add_64_2(given, scale12, 1)
    call add_64_2(given, scale21, 1)
    call add_64_2(given, area, 1)
    call solve(c_funloc(c_geodesic_measures), c_loc(e), given, 4, degrees=degrees, stat=stat, &
        errmsg=errmsg, parallel=parallel)
  end subroutine

  pure subroutine measures_64_202(e, lat1, lon1, lat2, lon2, s, faz, baz, arc, reduced_length, &
      scale12, scale21, area, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :), intent(in), target :: lat1, lon1
    real(wp), value, target :: lat2, lon2
    real(wp), dimension(:, :), intent(inout), target, optional :: s, faz, baz, arc, &
        reduced_length, scale12, scale21, area
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_2(given, lat1, 1)
    call add_64_2(given, lon1, 1)
    call add_64_0(given, lat2)
    call add_64_0(given, lon2)
    call add_64_2(given, s, 1)
    call add_64_2(given, faz, 1)
    call add_64_2(given, baz, 1)
    call add_64_2(given, arc, 1)
    call add_64_2(given, reduced_length, 1)
    call add_64_2(given, scale12, 1)
    call add_64_2(given, scale21, 1)
    call add_64_2(given, area, 1)
    call solve(c_funloc(c_geodesic_measures), c_loc(e), given, 4, degrees=degrees, stat=stat, &
        errmsg=errmsg, parallel=parallel)
  end subroutine

  pure subroutine measures_64_022(e, lat1, lon1, lat2, lon2, s, faz, baz, arc, reduced_length, &
      scale12, scale21, area, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat1, lon1
    real(wp), dimension(:, :), intent(in), target :: lat2, lon2
    real(wp), dimension(:, :), intent(inout), target, optional :: s, faz, baz, arc, &
        reduced_length, scale12, scale21, area
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_0(given, lat1)
    call add_64_0(given, lon1)
    call add_64_2(given, lat2, 1)
    call add_64_2(given, lon2, 1)
    call add_64_2(given, s, 1)
    call add_64_2(given, faz, 1)
    call add_64_2(given, baz, 1)
    call add_64_2(given, arc, 1)
    call add_64_2(given, reduced_length, 1)
    call add_64_2(given, scale12, 1)
    call add_64_2(given, scale21, 1)
    call add_64_2(given, area, 1)
    call solve(c_funloc(c_geodesic_measures), c_loc(e), given, 4, degrees=degrees, stat=stat, &
        errmsg=errmsg, parallel=parallel)
  end subroutine

  pure subroutine measures_64_333(e, lat1, lon1, lat2, lon2, s, faz, baz, arc, reduced_length, &
      scale12, scale21, area, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :, :), intent(in), target :: lat1, lon1
    real(wp), dimension(:, :, :), intent(in), target :: lat2, lon2
    real(wp), dimension(:, :, :), intent(inout), target, optional :: s, faz, baz, arc, &
        reduced_length, scale12, scale21, area
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_3(given, lat1, 1)
    call add_64_3(given, lon1, 1)
    call add_64_3(given, lat2, 1)
    call add_64_3(given, lon2, 1)
    call add_64_3(given, s, 1)
    call add_64_3(given, faz, 1)
    call add_64_3(given, baz, 1)
    call add_64_3(given, arc, 1)
    call add_64_3(given, reduced_length, 1)
    call add_64_3(given, scale12, 1)
    call add_64_3(given, scale21, 1)
    call add_64_3(given, area, 1)
    call solve(c_funloc(c_geodesic_measures), c_loc(e), given, 4, degrees=degrees, stat=stat, &
        errmsg=errmsg, parallel=parallel)
  end subroutine

  pure subroutine measures_64_303(e, lat1, lon1, lat2, lon2, s, faz, baz, arc, reduced_length, &
      scale12, scale21, area, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :, :), intent(in), target :: lat1, lon1
    real(wp), value, target :: lat2, lon2
    real(wp), dimension(:, :, :), intent(inout), target, optional :: s, faz, baz, arc, &
        reduced_length, scale12, scale21, area
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_3(given, lat1, 1)
    call add_64_3(given, lon1, 1)
    call add_64_0(given, lat2)
    call add_64_0(given, lon2)
    call add_64_3(given, s, 1)
    call add_64_3(given, faz, 1)
    call add_64_3(given, baz, 1)
    call add_64_3(given, arc, 1)
    call add_64_3(given, reduced_length, 1)
    call add_64_3(given, scale12, 1)
    call add_64_3(given, scale21, 1)
    call add_64_3(given, area, 1)
    call solve(c_funloc(c_geodesic_measures), c_loc(e), given, 4, degrees=degrees, stat=stat, &
        errmsg=errmsg, parallel=parallel)
  end subroutine

  pure subroutine measures_64_033(e, lat1, lon1, lat2, lon2, s, faz, baz, arc, reduced_length, &
      scale12, scale21, area, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat1, lon1
    real(wp), dimension(:, :, :), intent(in), target :: lat2, lon2
    real(wp), dimension(:, :, :), intent(inout), target, optional :: s, faz, baz, arc, &
        reduced_length, scale12, scale21, area
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_0(given, lat1)
    call add_64_0(given, lon1)
    call add_64_3(given, lat2, 1)
    call add_64_3(given, lon2, 1)
    call add_64_3(given, s, 1)
    call add_64_3(given, faz, 1)
    call add_64_3(given, baz, 1)
    call add_64_3(given, arc, 1)
    call add_64_3(given, reduced_length, 1)
    call add_64_3(given, scale12, 1)
    call add_64_3(given, scale21, 1)
    call add_64_3(given, area, 1)
    call solve(c_funloc(c_geodesic_measures), c_loc(e), given, 4, degrees=degrees, stat=stat, &
        errmsg=errmsg, parallel=parallel)
  end subroutine

  pure subroutine measures_32_000(e, lat1, lon1, lat2, lon2, s, faz, baz, arc, reduced_length, &
      scale12, scale21, area, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat1, lon1
    real(sp), value, target :: lat2, lon2
    real(sp), intent(inout), target, optional :: s, faz, baz, arc, reduced_length, scale12, &
        scale21, area
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_0(given, lat1)
    call add_32_0(given, lon1)
    call add_32_0(given, lat2)
    call add_32_0(given, lon2)
    call add_32_0(given, s)
    call add_32_0(given, faz)
    call add_32_0(given, baz)
    call add_32_0(given, arc)
    call add_32_0(given, reduced_length)
    call add_32_0(given, scale12)
    call add_32_0(given, scale21)
    call add_32_0(given, area)
    call solve(c_funloc(c_geodesic_measures), c_loc(e), given, 4, degrees=degrees, stat=stat, &
        errmsg=errmsg, parallel=parallel)
  end subroutine

  pure subroutine measures_32_111(e, lat1, lon1, lat2, lon2, s, faz, baz, arc, reduced_length, &
      scale12, scale21, area, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:), intent(in), target :: lat1, lon1
    real(sp), dimension(:), intent(in), target :: lat2, lon2
    real(sp), dimension(:), intent(inout), target, optional :: s, faz, baz, arc, reduced_length, &
        scale12, scale21, area
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_1(given, lat1, 1)
    call add_32_1(given, lon1, 1)
    call add_32_1(given, lat2, 1)
    call add_32_1(given, lon2, 1)
    call add_32_1(given, s, 1)
    call add_32_1(given, faz, 1)
    call add_32_1(given, baz, 1)
    call add_32_1(given, arc, 1)
    call add_32_1(given, reduced_length, 1)
    call add_32_1(given, scale12, 1)
    call add_32_1(given, scale21, 1)
    call add_32_1(given, area, 1)
    call solve(c_funloc(c_geodesic_measures), c_loc(e), given, 4, degrees=degrees, stat=stat, &
        errmsg=errmsg, parallel=parallel)
  end subroutine

  pure subroutine measures_32_101(e, lat1, lon1, lat2, lon2, s, faz, baz, arc, reduced_length, &
      scale12, scale21, area, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:), intent(in), target :: lat1, lon1
    real(sp), value, target :: lat2, lon2
    real(sp), dimension(:), intent(inout), target, optional :: s, faz, baz, arc, reduced_length, &
        scale12, scale21, area
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_1(given, lat1, 1)
    call add_32_1(given, lon1, 1)
    call add_32_0(given, lat2)
    call add_32_0(given, lon2)
    call add_32_1(given, s, 1)
    call add_32_1(given, faz, 1)
    call add_32_1(given, baz, 1)
    call add_32_1(given, arc, 1)
    call add_32_1(given, reduced_length, 1)
    call add_32_1(given, scale12, 1)
    call add_32_1(given, scale21, 1)
    call add_32_1(given, area, 1)
    call solve(c_funloc(c_geodesic_measures), c_loc(e), given, 4, degrees=degrees, stat=stat, &
        errmsg=errmsg, parallel=parallel)
  end subroutine

  pure subroutine measures_32_011(e, lat1, lon1, lat2, lon2, s, faz, baz, arc, reduced_length, &
      scale12, scale21, area, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat1, lon1
    real(sp), dimension(:), intent(in), target :: lat2, lon2
    real(sp), dimension(:), intent(inout), target, optional :: s, faz, baz, arc, reduced_length, &
        scale12, scale21, area
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_0(given, lat1)
    call add_32_0(given, lon1)
    call add_32_1(given, lat2, 1)
    call add_32_1(given, lon2, 1)
    call add_32_1(given, s, 1)
    call add_32_1(given, faz, 1)
    call add_32_1(given, baz, 1)
    call add_32_1(given, arc, 1)
    call add_32_1(given, reduced_length, 1)
    call add_32_1(given, scale12, 1)
    call add_32_1(given, scale21, 1)
    call add_32_1(given, area, 1)
    call solve(c_funloc(c_geodesic_measures), c_loc(e), given, 4, degrees=degrees, stat=stat, &
        errmsg=errmsg, parallel=parallel)
  end subroutine

  pure subroutine measures_32_222(e, lat1, lon1, lat2, lon2, s, faz, baz, arc, reduced_length, &
      scale12, scale21, area, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :), intent(in), target :: lat1, lon1
    real(sp), dimension(:, :), intent(in), target :: lat2, lon2
    real(sp), dimension(:, :), intent(inout), target, optional :: s, faz, baz, arc, &
        reduced_length, scale12, scale21, area
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_2(given, lat1, 1)
    call add_32_2(given, lon1, 1)
    call add_32_2(given, lat2, 1)
    call add_32_2(given, lon2, 1)
    call add_32_2(given, s, 1)
    call add_32_2(given, faz, 1)
    call add_32_2(given, baz, 1)
    call add_32_2(given, arc, 1)
    call add_32_2(given, reduced_length, 1)
    call add_32_2(given, scale12, 1)
    call add_32_2(given, scale21, 1)
    call add_32_2(given, area, 1)
    call solve(c_funloc(c_geodesic_measures), c_loc(e), given, 4, degrees=degrees, stat=stat, &
        errmsg=errmsg, parallel=parallel)
  end subroutine

  pure subroutine measures_32_202(e, lat1, lon1, lat2, lon2, s, faz, baz, arc, reduced_length, &
      scale12, scale21, area, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :), intent(in), target :: lat1, lon1
    real(sp), value, target :: lat2, lon2
    real(sp), dimension(:, :), intent(inout), target, optional :: s, faz, baz, arc, &
        reduced_length, scale12, scale21, area
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_2(given, lat1, 1)
    call add_32_2(given, lon1, 1)
    call add_32_0(given, lat2)
    call add_32_0(given, lon2)
    call add_32_2(given, s, 1)
    call add_32_2(given, faz, 1)
    call add_32_2(given, baz, 1)
    call add_32_2(given, arc, 1)
    call add_32_2(given, reduced_length, 1)
    call add_32_2(given, scale12, 1)
    call add_32_2(given, scale21, 1)
    call add_32_2(given, area, 1)
    call solve(c_funloc(c_geodesic_measures), c_loc(e), given, 4, degrees=degrees, stat=stat, &
        errmsg=errmsg, parallel=parallel)
  end subroutine

  pure subroutine measures_32_022(e, lat1, lon1, lat2, lon2, s, faz, baz, arc, reduced_length, &
      scale12, scale21, area, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat1, lon1
    real(sp), dimension(:, :), intent(in), target :: lat2, lon2
    real(sp), dimension(:, :), intent(inout), target, optional :: s, faz, baz, arc, &
        reduced_length, scale12, scale21, area
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_0(given, lat1)
    call add_32_0(given, lon1)
    call add_32_2(given, lat2, 1)
    call add_32_2(given, lon2, 1)
    call add_32_2(given, s, 1)
    call add_32_2(given, faz, 1)
    call add_32_2(given, baz, 1)
    call add_32_2(given, arc, 1)
    call add_32_2(given, reduced_length, 1)
    call add_32_2(given, scale12, 1)
    call add_32_2(given, scale21, 1)
    call add_32_2(given, area, 1)
    call solve(c_funloc(c_geodesic_measures), c_loc(e), given, 4, degrees=degrees, stat=stat, &
        errmsg=errmsg, parallel=parallel)
  end subroutine

  pure subroutine measures_32_333(e, lat1, lon1, lat2, lon2, s, faz, baz, arc, reduced_length, &
      scale12, scale21, area, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :, :), intent(in), target :: lat1, lon1
    real(sp), dimension(:, :, :), intent(in), target :: lat2, lon2
    real(sp), dimension(:, :, :), intent(inout), target, optional :: s, faz, baz, arc, &
        reduced_length, scale12, scale21, area
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_3(given, lat1, 1)
    call add_32_3(given, lon1, 1)
    call add_32_3(given, lat2, 1)
    call add_32_3(given, lon2, 1)
    call add_32_3(given, s, 1)
    call add_32_3(given, faz, 1)
    call add_32_3(given, baz, 1)
    call add_32_3(given, arc, 1)
    call add_32_3(given, reduced_length, 1)
    call add_32_3(given, scale12, 1)
    call add_32_3(given, scale21, 1)
    call add_32_3(given, area, 1)
    call solve(c_funloc(c_geodesic_measures), c_loc(e), given, 4, degrees=degrees, stat=stat, &
        errmsg=errmsg, parallel=parallel)
  end subroutine

  pure subroutine measures_32_303(e, lat1, lon1, lat2, lon2, s, faz, baz, arc, reduced_length, &
      scale12, scale21, area, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :, :), intent(in), target :: lat1, lon1
    real(sp), value, target :: lat2, lon2
    real(sp), dimension(:, :, :), intent(inout), target, optional :: s, faz, baz, arc, &
        reduced_length, scale12, scale21, area
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_3(given, lat1, 1)
    call add_32_3(given, lon1, 1)
    call add_32_0(given, lat2)
    call add_32_0(given, lon2)
    call add_32_3(given, s, 1)
    call add_32_3(given, faz, 1)
    call add_32_3(given, baz, 1)
    call add_32_3(given, arc, 1)
    call add_32_3(given, reduced_length, 1)
    call add_32_3(given, scale12, 1)
    call add_32_3(given, scale21, 1)
    call add_32_3(given, area, 1)
    call solve(c_funloc(c_geodesic_measures), c_loc(e), given, 4, degrees=degrees, stat=stat, &
        errmsg=errmsg, parallel=parallel)
  end subroutine

  pure subroutine measures_32_033(e, lat1, lon1, lat2, lon2, s, faz, baz, arc, reduced_length, &
      scale12, scale21, area, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat1, lon1
    real(sp), dimension(:, :, :), intent(in), target :: lat2, lon2
    real(sp), dimension(:, :, :), intent(inout), target, optional :: s, faz, baz, arc, &
        reduced_length, scale12, scale21, area
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_0(given, lat1)
    call add_32_0(given, lon1)
    call add_32_3(given, lat2, 1)
    call add_32_3(given, lon2, 1)
    call add_32_3(given, s, 1)
    call add_32_3(given, faz, 1)
    call add_32_3(given, baz, 1)
    call add_32_3(given, arc, 1)
    call add_32_3(given, reduced_length, 1)
    call add_32_3(given, scale12, 1)
    call add_32_3(given, scale21, 1)
    call add_32_3(given, area, 1)
    call solve(c_funloc(c_geodesic_measures), c_loc(e), given, 4, degrees=degrees, stat=stat, &
        errmsg=errmsg, parallel=parallel)
  end subroutine

  ! nearest_on_segment

  pure subroutine nearest_on_segment(e, lat1, lon1, lat2, lon2, lat, lon, near_lat, near_lon, &
      cross_track, along_track, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat1, lon1, lat2, lon2
    real(wp), value, target :: lat, lon
    real(wp), intent(inout), target, optional :: near_lat, near_lon, cross_track, along_track
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_0(given, lat1)
    call add_64_0(given, lon1)
    call add_64_0(given, lat2)
    call add_64_0(given, lon2)
    call add_64_0(given, lat)
    call add_64_0(given, lon)
    call add_64_0(given, near_lat)
    call add_64_0(given, near_lon)
    call add_64_0(given, cross_track)
    call add_64_0(given, along_track)
    call solve(c_funloc(c_nearest_on_segment), c_loc(e), given, 6, degrees=degrees, stat=stat, &
        errmsg=errmsg, parallel=parallel)
  end subroutine

  pure subroutine nearest_on_segment_64_111(e, lat1, lon1, lat2, lon2, lat, lon, near_lat, &
      near_lon, cross_track, along_track, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:), intent(in), target :: lat1, lon1, lat2, lon2
    real(wp), dimension(:), intent(in), target :: lat, lon
    real(wp), dimension(:), intent(inout), target, optional :: near_lat, near_lon, cross_track, &
        along_track
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_1(given, lat1, 1)
    call add_64_1(given, lon1, 1)
    call add_64_1(given, lat2, 1)
    call add_64_1(given, lon2, 1)
    call add_64_1(given, lat, 1)
    call add_64_1(given, lon, 1)
    call add_64_1(given, near_lat, 1)
    call add_64_1(given, near_lon, 1)
    call add_64_1(given, cross_track, 1)
    call add_64_1(given, along_track, 1)
    call solve(c_funloc(c_nearest_on_segment), c_loc(e), given, 6, degrees=degrees, stat=stat, &
        errmsg=errmsg, parallel=parallel)
  end subroutine

  pure subroutine nearest_on_segment_64_101(e, lat1, lon1, lat2, lon2, lat, lon, near_lat, &
      near_lon, cross_track, along_track, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:), intent(in), target :: lat1, lon1, lat2, lon2
    real(wp), value, target :: lat, lon
    real(wp), dimension(:), intent(inout), target, optional :: near_lat, near_lon, cross_track, &
        along_track
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_1(given, lat1, 1)
    call add_64_1(given, lon1, 1)
    call add_64_1(given, lat2, 1)
    call add_64_1(given, lon2, 1)
    call add_64_0(given, lat)
    call add_64_0(given, lon)
    call add_64_1(given, near_lat, 1)
    call add_64_1(given, near_lon, 1)
    call add_64_1(given, cross_track, 1)
    call add_64_1(given, along_track, 1)
    call solve(c_funloc(c_nearest_on_segment), c_loc(e), given, 6, degrees=degrees, stat=stat, &
        errmsg=errmsg, parallel=parallel)
  end subroutine

  pure subroutine nearest_on_segment_64_011(e, lat1, lon1, lat2, lon2, lat, lon, near_lat, &
      near_lon, cross_track, along_track, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat1, lon1, lat2, lon2
    real(wp), dimension(:), intent(in), target :: lat, lon
    real(wp), dimension(:), intent(inout), target, optional :: near_lat, near_lon, cross_track, &
        along_track
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_0(given, lat1)
    call add_64_0(given, lon1)
    call add_64_0(given, lat2)
    call add_64_0(given, lon2)
    call add_64_1(given, lat, 1)
    call add_64_1(given, lon, 1)
    call add_64_1(given, near_lat, 1)
    call add_64_1(given, near_lon, 1)
    call add_64_1(given, cross_track, 1)
    call add_64_1(given, along_track, 1)
    call solve(c_funloc(c_nearest_on_segment), c_loc(e), given, 6, degrees=degrees, stat=stat, &
        errmsg=errmsg, parallel=parallel)
  end subroutine

  pure subroutine nearest_on_segment_64_222(e, lat1, lon1, lat2, lon2, lat, lon, near_lat, &
      near_lon, cross_track, along_track, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :), intent(in), target :: lat1, lon1, lat2, lon2
    real(wp), dimension(:, :), intent(in), target :: lat, lon
    real(wp), dimension(:, :), intent(inout), target, optional :: near_lat, near_lon, cross_track, &
        along_track
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_2(given, lat1, 1)
    call add_64_2(given, lon1, 1)
    call add_64_2(given, lat2, 1)
    call add_64_2(given, lon2, 1)
    call add_64_2(given, lat, 1)
    call add_64_2(given, lon, 1)
    call add_64_2(given, near_lat, 1)
    call add_64_2(given, near_lon, 1)
    call add_64_2(given, cross_track, 1)
    call add_64_2(given, along_track, 1)
    call solve(c_funloc(c_nearest_on_segment), c_loc(e), given, 6, degrees=degrees, stat=stat, &
        errmsg=errmsg, parallel=parallel)
  end subroutine

  pure subroutine nearest_on_segment_64_202(e, lat1, lon1, lat2, lon2, lat, lon, near_lat, &
      near_lon, cross_track, along_track, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :), intent(in), target :: lat1, lon1, lat2, lon2
    real(wp), value, target :: lat, lon
    real(wp), dimension(:, :), intent(inout), target, optional :: near_lat, near_lon, cross_track, &
        along_track
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_2(given, lat1, 1)
    call add_64_2(given, lon1, 1)
    call add_64_2(given, lat2, 1)
    call add_64_2(given, lon2, 1)
    call add_64_0(given, lat)
    call add_64_0(given, lon)
    call add_64_2(given, near_lat, 1)
    call add_64_2(given, near_lon, 1)
    call add_64_2(given, cross_track, 1)
    call add_64_2(given, along_track, 1)
    call solve(c_funloc(c_nearest_on_segment), c_loc(e), given, 6, degrees=degrees, stat=stat, &
        errmsg=errmsg, parallel=parallel)
  end subroutine

  pure subroutine nearest_on_segment_64_022(e, lat1, lon1, lat2, lon2, lat, lon, near_lat, &
      near_lon, cross_track, along_track, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat1, lon1, lat2, lon2
    real(wp), dimension(:, :), intent(in), target :: lat, lon
    real(wp), dimension(:, :), intent(inout), target, optional :: near_lat, near_lon, cross_track, &
        along_track
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_0(given, lat1)
    call add_64_0(given, lon1)
    call add_64_0(given, lat2)
    call add_64_0(given, lon2)
    call add_64_2(given, lat, 1)
    call add_64_2(given, lon, 1)
    call add_64_2(given, near_lat, 1)
    call add_64_2(given, near_lon, 1)
    call add_64_2(given, cross_track, 1)
    call add_64_2(given, along_track, 1)
    call solve(c_funloc(c_nearest_on_segment), c_loc(e), given, 6, degrees=degrees, stat=stat, &
        errmsg=errmsg, parallel=parallel)
  end subroutine

  pure subroutine nearest_on_segment_64_333(e, lat1, lon1, lat2, lon2, lat, lon, near_lat, &
      near_lon, cross_track, along_track, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :, :), intent(in), target :: lat1, lon1, lat2, lon2
    real(wp), dimension(:, :, :), intent(in), target :: lat, lon
    real(wp), dimension(:, :, :), intent(inout), target, optional :: near_lat, near_lon, &
        cross_track, along_track
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_3(given, lat1, 1)
    call add_64_3(given, lon1, 1)
    call add_64_3(given, lat2, 1)
    call add_64_3(given, lon2, 1)
    call add_64_3(given, lat, 1)
    call add_64_3(given, lon, 1)
    call add_64_3(given, near_lat, 1)
    call add_64_3(given, near_lon, 1)
    call add_64_3(given, cross_track, 1)
    call add_64_3(given, along_track, 1)
    call solve(c_funloc(c_nearest_on_segment), c_loc(e), given, 6, degrees=degrees, stat=stat, &
        errmsg=errmsg, parallel=parallel)
  end subroutine

  pure subroutine nearest_on_segment_64_303(e, lat1, lon1, lat2, lon2, lat, lon, near_lat, &
      near_lon, cross_track, along_track, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :, :), intent(in), target :: lat1, lon1, lat2, lon2
    real(wp), value, target :: lat, lon
    real(wp), dimension(:, :, :), intent(inout), target, optional :: near_lat, near_lon, &
        cross_track, along_track
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_3(given, lat1, 1)
    call add_64_3(given, lon1, 1)
    call add_64_3(given, lat2, 1)
    call add_64_3(given, lon2, 1)
    call add_64_0(given, lat)
    call add_64_0(given, lon)
    call add_64_3(given, near_lat, 1)
    call add_64_3(given, near_lon, 1)
    call add_64_3(given, cross_track, 1)
    call add_64_3(given, along_track, 1)
    call solve(c_funloc(c_nearest_on_segment), c_loc(e), given, 6, degrees=degrees, stat=stat, &
        errmsg=errmsg, parallel=parallel)
  end subroutine

  pure subroutine nearest_on_segment_64_033(e, lat1, lon1, lat2, lon2, lat, lon, near_lat, &
      near_lon, cross_track, along_track, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat1, lon1, lat2, lon2
    real(wp), dimension(:, :, :), intent(in), target :: lat, lon
    real(wp), dimension(:, :, :), intent(inout), target, optional :: near_lat, near_lon, &
        cross_track, along_track
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_0(given, lat1)
    call add_64_0(given, lon1)
    call add_64_0(given, lat2)
    call add_64_0(given, lon2)
    call add_64_3(given, lat, 1)
    call add_64_3(given, lon, 1)
    call add_64_3(given, near_lat, 1)
    call add_64_3(given, near_lon, 1)
    call add_64_3(given, cross_track, 1)
    call add_64_3(given, along_track, 1)
    call solve(c_funloc(c_nearest_on_segment), c_loc(e), given, 6, degrees=degrees, stat=stat, &
        errmsg=errmsg, parallel=parallel)
  end subroutine

  pure subroutine nearest_on_segment_32_000(e, lat1, lon1, lat2, lon2, lat, lon, near_lat, &
      near_lon, cross_track, along_track, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat1, lon1, lat2, lon2
    real(sp), value, target :: lat, lon
    real(sp), intent(inout), target, optional :: near_lat, near_lon, cross_track, along_track
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_0(given, lat1)
    call add_32_0(given, lon1)
    call add_32_0(given, lat2)
    call add_32_0(given, lon2)
    call add_32_0(given, lat)
    call add_32_0(given, lon)
    call add_32_0(given, near_lat)
    call add_32_0(given, near_lon)
    call add_32_0(given, cross_track)
    call add_32_0(given, along_track)
    call solve(c_funloc(c_nearest_on_segment), c_loc(e), given, 6, degrees=degrees, stat=stat, &
        errmsg=errmsg, parallel=parallel)
  end subroutine

  pure subroutine nearest_on_segment_32_111(e, lat1, lon1, lat2, lon2, lat, lon, near_lat, &
      near_lon, cross_track, along_track, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:), intent(in), target :: lat1, lon1, lat2, lon2
    real(sp), dimension(:), intent(in), target :: lat, lon
    real(sp), dimension(:), intent(inout), target, optional :: near_lat, near_lon, cross_track, &
        along_track
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_1(given, lat1, 1)
    call add_32_1(given, lon1, 1)
    call add_32_1(given, lat2, 1)
    call add_32_1(given, lon2, 1)
    call add_32_1(given, lat, 1)
    call add_32_1(given, lon, 1)
    call add_32_1(given, near_lat, 1)
    call add_32_1(given, near_lon, 1)
    call add_32_1(given, cross_track, 1)
    call add_32_1(given, along_track, 1)
    call solve(c_funloc(c_nearest_on_segment), c_loc(e), given, 6, degrees=degrees, stat=stat, &
        errmsg=errmsg, parallel=parallel)
  end subroutine

  pure subroutine nearest_on_segment_32_101(e, lat1, lon1, lat2, lon2, lat, lon, near_lat, &
      near_lon, cross_track, along_track, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:), intent(in), target :: lat1, lon1, lat2, lon2
    real(sp), value, target :: lat, lon
    real(sp), dimension(:), intent(inout), target, optional :: near_lat, near_lon, cross_track, &
        along_track
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_1(given, lat1, 1)
    call add_32_1(given, lon1, 1)
    call add_32_1(given, lat2, 1)
    call add_32_1(given, lon2, 1)
    call add_32_0(given, lat)
    call add_32_0(given, lon)
    call add_32_1(given, near_lat, 1)
    call add_32_1(given, near_lon, 1)
    call add_32_1(given, cross_track, 1)
    call add_32_1(given, along_track, 1)
    call solve(c_funloc(c_nearest_on_segment), c_loc(e), given, 6, degrees=degrees, stat=stat, &
        errmsg=errmsg, parallel=parallel)
  end subroutine

  pure subroutine nearest_on_segment_32_011(e, lat1, lon1, lat2, lon2, lat, lon, near_lat, &
      near_lon, cross_track, along_track, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat1, lon1, lat2, lon2
    real(sp), dimension(:), intent(in), target :: lat, lon
    real(sp), dimension(:), intent(inout), target, optional :: near_lat, near_lon, cross_track, &
        along_track
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_0(given, lat1)
    call add_32_0(given, lon1)
    call add_32_0(given, lat2)
    call add_32_0(given, lon2)
    call add_32_1(given, lat, 1)
    call add_32_1(given, lon, 1)
    call add_32_1(given, near_lat, 1)
    call add_32_1(given, near_lon, 1)
    call add_32_1(given, cross_track, 1)
    call add_32_1(given, along_track, 1)
    call solve(c_funloc(c_nearest_on_segment), c_loc(e), given, 6, degrees=degrees, stat=stat, &
        errmsg=errmsg, parallel=parallel)
  end subroutine

  pure subroutine nearest_on_segment_32_222(e, lat1, lon1, lat2, lon2, lat, lon, near_lat, &
      near_lon, cross_track, along_track, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :), intent(in), target :: lat1, lon1, lat2, lon2
    real(sp), dimension(:, :), intent(in), target :: lat, lon
    real(sp), dimension(:, :), intent(inout), target, optional :: near_lat, near_lon, cross_track, &
        along_track
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_2(given, lat1, 1)
    call add_32_2(given, lon1, 1)
    call add_32_2(given, lat2, 1)
    call add_32_2(given, lon2, 1)
    call add_32_2(given, lat, 1)
    call add_32_2(given, lon, 1)
    call add_32_2(given, near_lat, 1)
    call add_32_2(given, near_lon, 1)
    call add_32_2(given, cross_track, 1)
    call add_32_2(given, along_track, 1)
    call solve(c_funloc(c_nearest_on_segment), c_loc(e), given, 6, degrees=degrees, stat=stat, &
        errmsg=errmsg, parallel=parallel)
  end subroutine

  pure subroutine nearest_on_segment_32_202(e, lat1, lon1, lat2, lon2, lat, lon, near_lat, &
      near_lon, cross_track, along_track, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :), intent(in), target :: lat1, lon1, lat2, lon2
    real(sp), value, target :: lat, lon
    real(sp), dimension(:, :), intent(inout), target, optional :: near_lat, near_lon, cross_track, &
        along_track
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_2(given, lat1, 1)
    call add_32_2(given, lon1, 1)
    call add_32_2(given, lat2, 1)
    call add_32_2(given, lon2, 1)
    call add_32_0(given, lat)
    call add_32_0(given, lon)
    call add_32_2(given, near_lat, 1)
    call add_32_2(given, near_lon, 1)
    call add_32_2(given, cross_track, 1)
    call add_32_2(given, along_track, 1)
    call solve(c_funloc(c_nearest_on_segment), c_loc(e), given, 6, degrees=degrees, stat=stat, &
        errmsg=errmsg, parallel=parallel)
  end subroutine

  pure subroutine nearest_on_segment_32_022(e, lat1, lon1, lat2, lon2, lat, lon, near_lat, &
      near_lon, cross_track, along_track, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat1, lon1, lat2, lon2
    real(sp), dimension(:, :), intent(in), target :: lat, lon
    real(sp), dimension(:, :), intent(inout), target, optional :: near_lat, near_lon, cross_track, &
        along_track
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_0(given, lat1)
    call add_32_0(given, lon1)
    call add_32_0(given, lat2)
    call add_32_0(given, lon2)
    call add_32_2(given, lat, 1)
    call add_32_2(given, lon, 1)
    call add_32_2(given, near_lat, 1)
    call add_32_2(given, near_lon, 1)
    call add_32_2(given, cross_track, 1)
    call add_32_2(given, along_track, 1)
    call solve(c_funloc(c_nearest_on_segment), c_loc(e), given, 6, degrees=degrees, stat=stat, &
        errmsg=errmsg, parallel=parallel)
  end subroutine

  pure subroutine nearest_on_segment_32_333(e, lat1, lon1, lat2, lon2, lat, lon, near_lat, &
      near_lon, cross_track, along_track, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :, :), intent(in), target :: lat1, lon1, lat2, lon2
    real(sp), dimension(:, :, :), intent(in), target :: lat, lon
    real(sp), dimension(:, :, :), intent(inout), target, optional :: near_lat, near_lon, &
        cross_track, along_track
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_3(given, lat1, 1)
    call add_32_3(given, lon1, 1)
    call add_32_3(given, lat2, 1)
    call add_32_3(given, lon2, 1)
    call add_32_3(given, lat, 1)
    call add_32_3(given, lon, 1)
    call add_32_3(given, near_lat, 1)
    call add_32_3(given, near_lon, 1)
    call add_32_3(given, cross_track, 1)
    call add_32_3(given, along_track, 1)
    call solve(c_funloc(c_nearest_on_segment), c_loc(e), given, 6, degrees=degrees, stat=stat, &
        errmsg=errmsg, parallel=parallel)
  end subroutine

  pure subroutine nearest_on_segment_32_303(e, lat1, lon1, lat2, lon2, lat, lon, near_lat, &
      near_lon, cross_track, along_track, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :, :), intent(in), target :: lat1, lon1, lat2, lon2
    real(sp), value, target :: lat, lon
    real(sp), dimension(:, :, :), intent(inout), target, optional :: near_lat, near_lon, &
        cross_track, along_track
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_3(given, lat1, 1)
    call add_32_3(given, lon1, 1)
    call add_32_3(given, lat2, 1)
    call add_32_3(given, lon2, 1)
    call add_32_0(given, lat)
    call add_32_0(given, lon)
    call add_32_3(given, near_lat, 1)
    call add_32_3(given, near_lon, 1)
    call add_32_3(given, cross_track, 1)
    call add_32_3(given, along_track, 1)
    call solve(c_funloc(c_nearest_on_segment), c_loc(e), given, 6, degrees=degrees, stat=stat, &
        errmsg=errmsg, parallel=parallel)
  end subroutine

  pure subroutine nearest_on_segment_32_033(e, lat1, lon1, lat2, lon2, lat, lon, near_lat, &
      near_lon, cross_track, along_track, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat1, lon1, lat2, lon2
    real(sp), dimension(:, :, :), intent(in), target :: lat, lon
    real(sp), dimension(:, :, :), intent(inout), target, optional :: near_lat, near_lon, &
        cross_track, along_track
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_0(given, lat1)
    call add_32_0(given, lon1)
    call add_32_0(given, lat2)
    call add_32_0(given, lon2)
    call add_32_3(given, lat, 1)
    call add_32_3(given, lon, 1)
    call add_32_3(given, near_lat, 1)
    call add_32_3(given, near_lon, 1)
    call add_32_3(given, cross_track, 1)
    call add_32_3(given, along_track, 1)
    call solve(c_funloc(c_nearest_on_segment), c_loc(e), given, 6, degrees=degrees, stat=stat, &
        errmsg=errmsg, parallel=parallel)
  end subroutine

  ! nearest_on_line

  pure subroutine nearest_on_line(e, lat1, lon1, lat2, lon2, lat, lon, near_lat, near_lon, &
      cross_track, along_track, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat1, lon1, lat2, lon2
    real(wp), value, target :: lat, lon
    real(wp), intent(inout), target, optional :: near_lat, near_lon, cross_track, along_track
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_0(given, lat1)
    call add_64_0(given, lon1)
    call add_64_0(given, lat2)
    call add_64_0(given, lon2)
    call add_64_0(given, lat)
    call add_64_0(given, lon)
    call add_64_0(given, near_lat)
    call add_64_0(given, near_lon)
    call add_64_0(given, cross_track)
    call add_64_0(given, along_track)
    call solve(c_funloc(c_nearest_on_line), c_loc(e), given, 6, degrees=degrees, stat=stat, &
        errmsg=errmsg, parallel=parallel)
  end subroutine

  pure subroutine nearest_on_line_64_111(e, lat1, lon1, lat2, lon2, lat, lon, near_lat, near_lon, &
      cross_track, along_track, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:), intent(in), target :: lat1, lon1, lat2, lon2
    real(wp), dimension(:), intent(in), target :: lat, lon
    real(wp), dimension(:), intent(inout), target, optional :: near_lat, near_lon, cross_track, &
        along_track
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_1(given, lat1, 1)
    call add_64_1(given, lon1, 1)
    call add_64_1(given, lat2, 1)
    call add_64_1(given, lon2, 1)
    call add_64_1(given, lat, 1)
    call add_64_1(given, lon, 1)
    call add_64_1(given, near_lat, 1)
    call add_64_1(given, near_lon, 1)
    call add_64_1(given, cross_track, 1)
    call add_64_1(given, along_track, 1)
    call solve(c_funloc(c_nearest_on_line), c_loc(e), given, 6, degrees=degrees, stat=stat, &
        errmsg=errmsg, parallel=parallel)
  end subroutine

  pure subroutine nearest_on_line_64_101(e, lat1, lon1, lat2, lon2, lat, lon, near_lat, near_lon, &
      cross_track, along_track, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:), intent(in), target :: lat1, lon1, lat2, lon2
    real(wp), value, target :: lat, lon
    real(wp), dimension(:), intent(inout), target, optional :: near_lat, near_lon, cross_track, &
        along_track
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_1(given, lat1, 1)
    call add_64_1(given, lon1, 1)
    call add_64_1(given, lat2, 1)
    call add_64_1(given, lon2, 1)
    call add_64_0(given, lat)
    call add_64_0(given, lon)
    call add_64_1(given, near_lat, 1)
    call add_64_1(given, near_lon, 1)
    call add_64_1(given, cross_track, 1)
    call add_64_1(given, along_track, 1)
    call solve(c_funloc(c_nearest_on_line), c_loc(e), given, 6, degrees=degrees, stat=stat, &
        errmsg=errmsg, parallel=parallel)
  end subroutine

  pure subroutine nearest_on_line_64_011(e, lat1, lon1, lat2, lon2, lat, lon, near_lat, near_lon, &
      cross_track, along_track, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat1, lon1, lat2, lon2
    real(wp), dimension(:), intent(in), target :: lat, lon
    real(wp), dimension(:), intent(inout), target, optional :: near_lat, near_lon, cross_track, &
        along_track
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_0(given, lat1)
    call add_64_0(given, lon1)
    call add_64_0(given, lat2)
    call add_64_0(given, lon2)
    call add_64_1(given, lat, 1)
    call add_64_1(given, lon, 1)
    call add_64_1(given, near_lat, 1)
    call add_64_1(given, near_lon, 1)
    call add_64_1(given, cross_track, 1)
    call add_64_1(given, along_track, 1)
    call solve(c_funloc(c_nearest_on_line), c_loc(e), given, 6, degrees=degrees, stat=stat, &
        errmsg=errmsg, parallel=parallel)
  end subroutine

  pure subroutine nearest_on_line_64_222(e, lat1, lon1, lat2, lon2, lat, lon, near_lat, near_lon, &
      cross_track, along_track, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :), intent(in), target :: lat1, lon1, lat2, lon2
    real(wp), dimension(:, :), intent(in), target :: lat, lon
    real(wp), dimension(:, :), intent(inout), target, optional :: near_lat, near_lon, cross_track, &
        along_track
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_2(given, lat1, 1)
    call add_64_2(given, lon1, 1)
    call add_64_2(given, lat2, 1)
    call add_64_2(given, lon2, 1)
    call add_64_2(given, lat, 1)
    call add_64_2(given, lon, 1)
    call add_64_2(given, near_lat, 1)
    call add_64_2(given, near_lon, 1)
    call add_64_2(given, cross_track, 1)
    call add_64_2(given, along_track, 1)
    call solve(c_funloc(c_nearest_on_line), c_loc(e), given, 6, degrees=degrees, stat=stat, &
        errmsg=errmsg, parallel=parallel)
  end subroutine

  pure subroutine nearest_on_line_64_202(e, lat1, lon1, lat2, lon2, lat, lon, near_lat, near_lon, &
      cross_track, along_track, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :), intent(in), target :: lat1, lon1, lat2, lon2
    real(wp), value, target :: lat, lon
    real(wp), dimension(:, :), intent(inout), target, optional :: near_lat, near_lon, cross_track, &
        along_track
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_2(given, lat1, 1)
    call add_64_2(given, lon1, 1)
    call add_64_2(given, lat2, 1)
    call add_64_2(given, lon2, 1)
    call add_64_0(given, lat)
    call add_64_0(given, lon)
    call add_64_2(given, near_lat, 1)
    call add_64_2(given, near_lon, 1)
    call add_64_2(given, cross_track, 1)
    call add_64_2(given, along_track, 1)
    call solve(c_funloc(c_nearest_on_line), c_loc(e), given, 6, degrees=degrees, stat=stat, &
        errmsg=errmsg, parallel=parallel)
  end subroutine

  pure subroutine nearest_on_line_64_022(e, lat1, lon1, lat2, lon2, lat, lon, near_lat, near_lon, &
      cross_track, along_track, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat1, lon1, lat2, lon2
    real(wp), dimension(:, :), intent(in), target :: lat, lon
    real(wp), dimension(:, :), intent(inout), target, optional :: near_lat, near_lon, cross_track, &
        along_track
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_0(given, lat1)
    call add_64_0(given, lon1)
    call add_64_0(given, lat2)
    call add_64_0(given, lon2)
    call add_64_2(given, lat, 1)
    call add_64_2(given, lon, 1)
    call add_64_2(given, near_lat, 1)
    call add_64_2(given, near_lon, 1)
    call add_64_2(given, cross_track, 1)
    call add_64_2(given, along_track, 1)
    call solve(c_funloc(c_nearest_on_line), c_loc(e), given, 6, degrees=degrees, stat=stat, &
        errmsg=errmsg, parallel=parallel)
  end subroutine

  pure subroutine nearest_on_line_64_333(e, lat1, lon1, lat2, lon2, lat, lon, near_lat, near_lon, &
      cross_track, along_track, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :, :), intent(in), target :: lat1, lon1, lat2, lon2
    real(wp), dimension(:, :, :), intent(in), target :: lat, lon
    real(wp), dimension(:, :, :), intent(inout), target, optional :: near_lat, near_lon, &
        cross_track, along_track
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_3(given, lat1, 1)
    call add_64_3(given, lon1, 1)
    call add_64_3(given, lat2, 1)
    call add_64_3(given, lon2, 1)
    call add_64_3(given, lat, 1)
    call add_64_3(given, lon, 1)
    call add_64_3(given, near_lat, 1)
    call add_64_3(given, near_lon, 1)
    call add_64_3(given, cross_track, 1)
    call add_64_3(given, along_track, 1)
    call solve(c_funloc(c_nearest_on_line), c_loc(e), given, 6, degrees=degrees, stat=stat, &
        errmsg=errmsg, parallel=parallel)
  end subroutine

  pure subroutine nearest_on_line_64_303(e, lat1, lon1, lat2, lon2, lat, lon, near_lat, near_lon, &
      cross_track, along_track, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :, :), intent(in), target :: lat1, lon1, lat2, lon2
    real(wp), value, target :: lat, lon
    real(wp), dimension(:, :, :), intent(inout), target, optional :: near_lat, near_lon, &
        cross_track, along_track
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_3(given, lat1, 1)
    call add_64_3(given, lon1, 1)
    call add_64_3(given, lat2, 1)
    call add_64_3(given, lon2, 1)
    call add_64_0(given, lat)
    call add_64_0(given, lon)
    call add_64_3(given, near_lat, 1)
    call add_64_3(given, near_lon, 1)
    call add_64_3(given, cross_track, 1)
    call add_64_3(given, along_track, 1)
    call solve(c_funloc(c_nearest_on_line), c_loc(e), given, 6, degrees=degrees, stat=stat, &
        errmsg=errmsg, parallel=parallel)
  end subroutine

  pure subroutine nearest_on_line_64_033(e, lat1, lon1, lat2, lon2, lat, lon, near_lat, near_lon, &
      cross_track, along_track, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat1, lon1, lat2, lon2
    real(wp), dimension(:, :, :), intent(in), target :: lat, lon
    real(wp), dimension(:, :, :), intent(inout), target, optional :: near_lat, near_lon, &
        cross_track, along_track
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_0(given, lat1)
    call add_64_0(given, lon1)
    call add_64_0(given, lat2)
    call add_64_0(given, lon2)
    call add_64_3(given, lat, 1)
    call add_64_3(given, lon, 1)
    call add_64_3(given, near_lat, 1)
    call add_64_3(given, near_lon, 1)
    call add_64_3(given, cross_track, 1)
    call add_64_3(given, along_track, 1)
    call solve(c_funloc(c_nearest_on_line), c_loc(e), given, 6, degrees=degrees, stat=stat, &
        errmsg=errmsg, parallel=parallel)
  end subroutine

  pure subroutine nearest_on_line_32_000(e, lat1, lon1, lat2, lon2, lat, lon, near_lat, near_lon, &
      cross_track, along_track, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat1, lon1, lat2, lon2
    real(sp), value, target :: lat, lon
    real(sp), intent(inout), target, optional :: near_lat, near_lon, cross_track, along_track
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_0(given, lat1)
    call add_32_0(given, lon1)
    call add_32_0(given, lat2)
    call add_32_0(given, lon2)
    call add_32_0(given, lat)
    call add_32_0(given, lon)
    call add_32_0(given, near_lat)
    call add_32_0(given, near_lon)
    call add_32_0(given, cross_track)
    call add_32_0(given, along_track)
    call solve(c_funloc(c_nearest_on_line), c_loc(e), given, 6, degrees=degrees, stat=stat, &
        errmsg=errmsg, parallel=parallel)
  end subroutine

  pure subroutine nearest_on_line_32_111(e, lat1, lon1, lat2, lon2, lat, lon, near_lat, near_lon, &
      cross_track, along_track, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:), intent(in), target :: lat1, lon1, lat2, lon2
    real(sp), dimension(:), intent(in), target :: lat, lon
    real(sp), dimension(:), intent(inout), target, optional :: near_lat, near_lon, cross_track, &
        along_track
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_1(given, lat1, 1)
    call add_32_1(given, lon1, 1)
    call add_32_1(given, lat2, 1)
    call add_32_1(given, lon2, 1)
    call add_32_1(given, lat, 1)
    call add_32_1(given, lon, 1)
    call add_32_1(given, near_lat, 1)
    call add_32_1(given, near_lon, 1)
    call add_32_1(given, cross_track, 1)
    call add_32_1(given, along_track, 1)
    call solve(c_funloc(c_nearest_on_line), c_loc(e), given, 6, degrees=degrees, stat=stat, &
        errmsg=errmsg, parallel=parallel)
  end subroutine

  pure subroutine nearest_on_line_32_101(e, lat1, lon1, lat2, lon2, lat, lon, near_lat, near_lon, &
      cross_track, along_track, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:), intent(in), target :: lat1, lon1, lat2, lon2
    real(sp), value, target :: lat, lon
    real(sp), dimension(:), intent(inout), target, optional :: near_lat, near_lon, cross_track, &
        along_track
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_1(given, lat1, 1)
    call add_32_1(given, lon1, 1)
    call add_32_1(given, lat2, 1)
    call add_32_1(given, lon2, 1)
    call add_32_0(given, lat)
    call add_32_0(given, lon)
    call add_32_1(given, near_lat, 1)
    call add_32_1(given, near_lon, 1)
    call add_32_1(given, cross_track, 1)
    call add_32_1(given, along_track, 1)
    call solve(c_funloc(c_nearest_on_line), c_loc(e), given, 6, degrees=degrees, stat=stat, &
        errmsg=errmsg, parallel=parallel)
  end subroutine

  pure subroutine nearest_on_line_32_011(e, lat1, lon1, lat2, lon2, lat, lon, near_lat, near_lon, &
      cross_track, along_track, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat1, lon1, lat2, lon2
    real(sp), dimension(:), intent(in), target :: lat, lon
    real(sp), dimension(:), intent(inout), target, optional :: near_lat, near_lon, cross_track, &
        along_track
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_0(given, lat1)
    call add_32_0(given, lon1)
    call add_32_0(given, lat2)
    call add_32_0(given, lon2)
    call add_32_1(given, lat, 1)
    call add_32_1(given, lon, 1)
    call add_32_1(given, near_lat, 1)
    call add_32_1(given, near_lon, 1)
    call add_32_1(given, cross_track, 1)
    call add_32_1(given, along_track, 1)
    call solve(c_funloc(c_nearest_on_line), c_loc(e), given, 6, degrees=degrees, stat=stat, &
        errmsg=errmsg, parallel=parallel)
  end subroutine

  pure subroutine nearest_on_line_32_222(e, lat1, lon1, lat2, lon2, lat, lon, near_lat, near_lon, &
      cross_track, along_track, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :), intent(in), target :: lat1, lon1, lat2, lon2
    real(sp), dimension(:, :), intent(in), target :: lat, lon
    real(sp), dimension(:, :), intent(inout), target, optional :: near_lat, near_lon, cross_track, &
        along_track
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_2(given, lat1, 1)
    call add_32_2(given, lon1, 1)
    call add_32_2(given, lat2, 1)
    call add_32_2(given, lon2, 1)
    call add_32_2(given, lat, 1)
    call add_32_2(given, lon, 1)
    call add_32_2(given, near_lat, 1)
    call add_32_2(given, near_lon, 1)
    call add_32_2(given, cross_track, 1)
    call add_32_2(given, along_track, 1)
    call solve(c_funloc(c_nearest_on_line), c_loc(e), given, 6, degrees=degrees, stat=stat, &
        errmsg=errmsg, parallel=parallel)
  end subroutine

  pure subroutine nearest_on_line_32_202(e, lat1, lon1, lat2, lon2, lat, lon, near_lat, near_lon, &
      cross_track, along_track, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :), intent(in), target :: lat1, lon1, lat2, lon2
    real(sp), value, target :: lat, lon
    real(sp), dimension(:, :), intent(inout), target, optional :: near_lat, near_lon, cross_track, &
        along_track
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_2(given, lat1, 1)
    call add_32_2(given, lon1, 1)
    call add_32_2(given, lat2, 1)
    call add_32_2(given, lon2, 1)
    call add_32_0(given, lat)
    call add_32_0(given, lon)
    call add_32_2(given, near_lat, 1)
    call add_32_2(given, near_lon, 1)
    call add_32_2(given, cross_track, 1)
    call add_32_2(given, along_track, 1)
    call solve(c_funloc(c_nearest_on_line), c_loc(e), given, 6, degrees=degrees, stat=stat, &
        errmsg=errmsg, parallel=parallel)
  end subroutine

  pure subroutine nearest_on_line_32_022(e, lat1, lon1, lat2, lon2, lat, lon, near_lat, near_lon, &
      cross_track, along_track, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat1, lon1, lat2, lon2
    real(sp), dimension(:, :), intent(in), target :: lat, lon
    real(sp), dimension(:, :), intent(inout), target, optional :: near_lat, near_lon, cross_track, &
        along_track
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_0(given, lat1)
    call add_32_0(given, lon1)
    call add_32_0(given, lat2)
    call add_32_0(given, lon2)
    call add_32_2(given, lat, 1)
    call add_32_2(given, lon, 1)
    call add_32_2(given, near_lat, 1)
    call add_32_2(given, near_lon, 1)
    call add_32_2(given, cross_track, 1)
    call add_32_2(given, along_track, 1)
    call solve(c_funloc(c_nearest_on_line), c_loc(e), given, 6, degrees=degrees, stat=stat, &
        errmsg=errmsg, parallel=parallel)
  end subroutine

  pure subroutine nearest_on_line_32_333(e, lat1, lon1, lat2, lon2, lat, lon, near_lat, near_lon, &
      cross_track, along_track, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :, :), intent(in), target :: lat1, lon1, lat2, lon2
    real(sp), dimension(:, :, :), intent(in), target :: lat, lon
    real(sp), dimension(:, :, :), intent(inout), target, optional :: near_lat, near_lon, &
        cross_track, along_track
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_3(given, lat1, 1)
    call add_32_3(given, lon1, 1)
    call add_32_3(given, lat2, 1)
    call add_32_3(given, lon2, 1)
    call add_32_3(given, lat, 1)
    call add_32_3(given, lon, 1)
    call add_32_3(given, near_lat, 1)
    call add_32_3(given, near_lon, 1)
    call add_32_3(given, cross_track, 1)
    call add_32_3(given, along_track, 1)
    call solve(c_funloc(c_nearest_on_line), c_loc(e), given, 6, degrees=degrees, stat=stat, &
        errmsg=errmsg, parallel=parallel)
  end subroutine

  pure subroutine nearest_on_line_32_303(e, lat1, lon1, lat2, lon2, lat, lon, near_lat, near_lon, &
      cross_track, along_track, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :, :), intent(in), target :: lat1, lon1, lat2, lon2
    real(sp), value, target :: lat, lon
    real(sp), dimension(:, :, :), intent(inout), target, optional :: near_lat, near_lon, &
        cross_track, along_track
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_3(given, lat1, 1)
    call add_32_3(given, lon1, 1)
    call add_32_3(given, lat2, 1)
    call add_32_3(given, lon2, 1)
    call add_32_0(given, lat)
    call add_32_0(given, lon)
    call add_32_3(given, near_lat, 1)
    call add_32_3(given, near_lon, 1)
    call add_32_3(given, cross_track, 1)
    call add_32_3(given, along_track, 1)
    call solve(c_funloc(c_nearest_on_line), c_loc(e), given, 6, degrees=degrees, stat=stat, &
        errmsg=errmsg, parallel=parallel)
  end subroutine

  pure subroutine nearest_on_line_32_033(e, lat1, lon1, lat2, lon2, lat, lon, near_lat, near_lon, &
      cross_track, along_track, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat1, lon1, lat2, lon2
    real(sp), dimension(:, :, :), intent(in), target :: lat, lon
    real(sp), dimension(:, :, :), intent(inout), target, optional :: near_lat, near_lon, &
        cross_track, along_track
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_0(given, lat1)
    call add_32_0(given, lon1)
    call add_32_0(given, lat2)
    call add_32_0(given, lon2)
    call add_32_3(given, lat, 1)
    call add_32_3(given, lon, 1)
    call add_32_3(given, near_lat, 1)
    call add_32_3(given, near_lon, 1)
    call add_32_3(given, cross_track, 1)
    call add_32_3(given, along_track, 1)
    call solve(c_funloc(c_nearest_on_line), c_loc(e), given, 6, degrees=degrees, stat=stat, &
        errmsg=errmsg, parallel=parallel)
  end subroutine

  ! geodesic_intersection

  pure subroutine geodesic_intersection(e, lat1, lon1, lat2, lon2, lat3, lon3, lat4, lon4, kind, &
      lat, lon, along1, along2, overlap, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat1, lon1, lat2, lon2
    real(wp), value, target :: lat3, lon3, lat4, lon4
    integer, intent(inout), target :: kind
    real(wp), intent(inout), target, optional :: lat, lon, along1, along2, overlap
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_0(given, lat1)
    call add_64_0(given, lon1)
    call add_64_0(given, lat2)
    call add_64_0(given, lon2)
    call add_64_0(given, lat3)
    call add_64_0(given, lon3)
    call add_64_0(given, lat4)
    call add_64_0(given, lon4)
    call add_code_0(given, kind)
    call add_64_0(given, lat)
    call add_64_0(given, lon)
    call add_64_0(given, along1)
    call add_64_0(given, along2)
    call add_64_0(given, overlap)
    call solve(c_funloc(c_geodesic_intersection), c_loc(e), given, 8, degrees=degrees, stat=stat, &
        errmsg=errmsg, parallel=parallel)
  end subroutine

  pure subroutine intersection_64_111(e, lat1, lon1, lat2, lon2, lat3, lon3, lat4, lon4, kind, &
      lat, lon, along1, along2, overlap, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:), intent(in), target :: lat1, lon1, lat2, lon2
    real(wp), dimension(:), intent(in), target :: lat3, lon3, lat4, lon4
    integer, dimension(:), intent(inout), target :: kind
    real(wp), dimension(:), intent(inout), target, optional :: lat, lon, along1, along2, overlap
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_1(given, lat1, 1)
    call add_64_1(given, lon1, 1)
    call add_64_1(given, lat2, 1)
    call add_64_1(given, lon2, 1)
    call add_64_1(given, lat3, 1)
    call add_64_1(given, lon3, 1)
    call add_64_1(given, lat4, 1)
    call add_64_1(given, lon4, 1)
    call add_code_1(given, kind, 1)
    call add_64_1(given, lat, 1)
    call add_64_1(given, lon, 1)
    call add_64_1(given, along1, 1)
    call add_64_1(given, along2, 1)
    call add_64_1(given, overlap, 1)
    call solve(c_funloc(c_geodesic_intersection), c_loc(e), given, 8, degrees=degrees, stat=stat, &
        errmsg=errmsg, parallel=parallel)
  end subroutine

  pure subroutine intersection_64_101(e, lat1, lon1, lat2, lon2, lat3, lon3, lat4, lon4, kind, &
      lat, lon, along1, along2, overlap, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:), intent(in), target :: lat1, lon1, lat2, lon2
    real(wp), value, target :: lat3, lon3, lat4, lon4
    integer, dimension(:), intent(inout), target :: kind
    real(wp), dimension(:), intent(inout), target, optional :: lat, lon, along1, along2, overlap
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_1(given, lat1, 1)
    call add_64_1(given, lon1, 1)
    call add_64_1(given, lat2, 1)
    call add_64_1(given, lon2, 1)
    call add_64_0(given, lat3)
    call add_64_0(given, lon3)
    call add_64_0(given, lat4)
    call add_64_0(given, lon4)
    call add_code_1(given, kind, 1)
    call add_64_1(given, lat, 1)
    call add_64_1(given, lon, 1)
    call add_64_1(given, along1, 1)
    call add_64_1(given, along2, 1)
    call add_64_1(given, overlap, 1)
    call solve(c_funloc(c_geodesic_intersection), c_loc(e), given, 8, degrees=degrees, stat=stat, &
        errmsg=errmsg, parallel=parallel)
  end subroutine

  pure subroutine intersection_64_011(e, lat1, lon1, lat2, lon2, lat3, lon3, lat4, lon4, kind, &
      lat, lon, along1, along2, overlap, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat1, lon1, lat2, lon2
    real(wp), dimension(:), intent(in), target :: lat3, lon3, lat4, lon4
    integer, dimension(:), intent(inout), target :: kind
    real(wp), dimension(:), intent(inout), target, optional :: lat, lon, along1, along2, overlap
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_0(given, lat1)
    call add_64_0(given, lon1)
    call add_64_0(given, lat2)
    call add_64_0(given, lon2)
    call add_64_1(given, lat3, 1)
    call add_64_1(given, lon3, 1)
    call add_64_1(given, lat4, 1)
    call add_64_1(given, lon4, 1)
    call add_code_1(given, kind, 1)
    call add_64_1(given, lat, 1)
    call add_64_1(given, lon, 1)
    call add_64_1(given, along1, 1)
    call add_64_1(given, along2, 1)
    call add_64_1(given, overlap, 1)
    call solve(c_funloc(c_geodesic_intersection), c_loc(e), given, 8, degrees=degrees, stat=stat, &
        errmsg=errmsg, parallel=parallel)
  end subroutine

  pure subroutine intersection_64_222(e, lat1, lon1, lat2, lon2, lat3, lon3, lat4, lon4, kind, &
      lat, lon, along1, along2, overlap, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :), intent(in), target :: lat1, lon1, lat2, lon2
    real(wp), dimension(:, :), intent(in), target :: lat3, lon3, lat4, lon4
    integer, dimension(:, :), intent(inout), target :: kind
    real(wp), dimension(:, :), intent(inout), target, optional :: lat, lon, along1, along2, &
        overlap
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_2(given, lat1, 1)
    call add_64_2(given, lon1, 1)
    call add_64_2(given, lat2, 1)
    call add_64_2(given, lon2, 1)
    call add_64_2(given, lat3, 1)
    call add_64_2(given, lon3, 1)
    call add_64_2(given, lat4, 1)
    call add_64_2(given, lon4, 1)
    call add_code_2(given, kind, 1)
    call add_64_2(given, lat, 1)
    call add_64_2(given, lon, 1)
    call add_64_2(given, along1, 1)
    call add_64_2(given, along2, 1)
    call add_64_2(given, overlap, 1)
    call solve(c_funloc(c_geodesic_intersection), c_loc(e), given, 8, degrees=degrees, stat=stat, &
        errmsg=errmsg, parallel=parallel)
  end subroutine

  pure subroutine intersection_64_202(e, lat1, lon1, lat2, lon2, lat3, lon3, lat4, lon4, kind, &
      lat, lon, along1, along2, overlap, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :), intent(in), target :: lat1, lon1, lat2, lon2
    real(wp), value, target :: lat3, lon3, lat4, lon4
    integer, dimension(:, :), intent(inout), target :: kind
    real(wp), dimension(:, :), intent(inout), target, optional :: lat, lon, along1, along2, &
        overlap
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_2(given, lat1, 1)
    call add_64_2(given, lon1, 1)
    call add_64_2(given, lat2, 1)
    call add_64_2(given, lon2, 1)
    call add_64_0(given, lat3)
    call add_64_0(given, lon3)
    call add_64_0(given, lat4)
    call add_64_0(given, lon4)
    call add_code_2(given, kind, 1)
    call add_64_2(given, lat, 1)
    call add_64_2(given, lon, 1)
    call add_64_2(given, along1, 1)
    call add_64_2(given, along2, 1)
    call add_64_2(given, overlap, 1)
    call solve(c_funloc(c_geodesic_intersection), c_loc(e), given, 8, degrees=degrees, stat=stat, &
        errmsg=errmsg, parallel=parallel)
  end subroutine

  pure subroutine intersection_64_022(e, lat1, lon1, lat2, lon2, lat3, lon3, lat4, lon4, kind, &
      lat, lon, along1, along2, overlap, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat1, lon1, lat2, lon2
    real(wp), dimension(:, :), intent(in), target :: lat3, lon3, lat4, lon4
    integer, dimension(:, :), intent(inout), target :: kind
    real(wp), dimension(:, :), intent(inout), target, optional :: lat, lon, along1, along2, &
        overlap
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_0(given, lat1)
    call add_64_0(given, lon1)
    call add_64_0(given, lat2)
    call add_64_0(given, lon2)
    call add_64_2(given, lat3, 1)
    call add_64_2(given, lon3, 1)
    call add_64_2(given, lat4, 1)
    call add_64_2(given, lon4, 1)
    call add_code_2(given, kind, 1)
    call add_64_2(given, lat, 1)
    call add_64_2(given, lon, 1)
    call add_64_2(given, along1, 1)
    call add_64_2(given, along2, 1)
    call add_64_2(given, overlap, 1)
    call solve(c_funloc(c_geodesic_intersection), c_loc(e), given, 8, degrees=degrees, stat=stat, &
        errmsg=errmsg, parallel=parallel)
  end subroutine

  pure subroutine intersection_64_333(e, lat1, lon1, lat2, lon2, lat3, lon3, lat4, lon4, kind, &
      lat, lon, along1, along2, overlap, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :, :), intent(in), target :: lat1, lon1, lat2, lon2
    real(wp), dimension(:, :, :), intent(in), target :: lat3, lon3, lat4, lon4
    integer, dimension(:, :, :), intent(inout), target :: kind
    real(wp), dimension(:, :, :), intent(inout), target, optional :: lat, lon, along1, along2, &
        overlap
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_3(given, lat1, 1)
    call add_64_3(given, lon1, 1)
    call add_64_3(given, lat2, 1)
    call add_64_3(given, lon2, 1)
    call add_64_3(given, lat3, 1)
    call add_64_3(given, lon3, 1)
    call add_64_3(given, lat4, 1)
    call add_64_3(given, lon4, 1)
    call add_code_3(given, kind, 1)
    call add_64_3(given, lat, 1)
    call add_64_3(given, lon, 1)
    call add_64_3(given, along1, 1)
    call add_64_3(given, along2, 1)
    call add_64_3(given, overlap, 1)
    call solve(c_funloc(c_geodesic_intersection), c_loc(e), given, 8, degrees=degrees, stat=stat, &
        errmsg=errmsg, parallel=parallel)
  end subroutine

  pure subroutine intersection_64_303(e, lat1, lon1, lat2, lon2, lat3, lon3, lat4, lon4, kind, &
      lat, lon, along1, along2, overlap, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :, :), intent(in), target :: lat1, lon1, lat2, lon2
    real(wp), value, target :: lat3, lon3, lat4, lon4
    integer, dimension(:, :, :), intent(inout), target :: kind
    real(wp), dimension(:, :, :), intent(inout), target, optional :: lat, lon, along1, along2, &
        overlap
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_3(given, lat1, 1)
    call add_64_3(given, lon1, 1)
    call add_64_3(given, lat2, 1)
    call add_64_3(given, lon2, 1)
    call add_64_0(given, lat3)
    call add_64_0(given, lon3)
    call add_64_0(given, lat4)
    call add_64_0(given, lon4)
    call add_code_3(given, kind, 1)
    call add_64_3(given, lat, 1)
    call add_64_3(given, lon, 1)
    call add_64_3(given, along1, 1)
    call add_64_3(given, along2, 1)
    call add_64_3(given, overlap, 1)
    call solve(c_funloc(c_geodesic_intersection), c_loc(e), given, 8, degrees=degrees, stat=stat, &
        errmsg=errmsg, parallel=parallel)
  end subroutine

  pure subroutine intersection_64_033(e, lat1, lon1, lat2, lon2, lat3, lon3, lat4, lon4, kind, &
      lat, lon, along1, along2, overlap, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat1, lon1, lat2, lon2
    real(wp), dimension(:, :, :), intent(in), target :: lat3, lon3, lat4, lon4
    integer, dimension(:, :, :), intent(inout), target :: kind
    real(wp), dimension(:, :, :), intent(inout), target, optional :: lat, lon, along1, along2, &
        overlap
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_0(given, lat1)
    call add_64_0(given, lon1)
    call add_64_0(given, lat2)
    call add_64_0(given, lon2)
    call add_64_3(given, lat3, 1)
    call add_64_3(given, lon3, 1)
    call add_64_3(given, lat4, 1)
    call add_64_3(given, lon4, 1)
    call add_code_3(given, kind, 1)
    call add_64_3(given, lat, 1)
    call add_64_3(given, lon, 1)
    call add_64_3(given, along1, 1)
    call add_64_3(given, along2, 1)
    call add_64_3(given, overlap, 1)
    call solve(c_funloc(c_geodesic_intersection), c_loc(e), given, 8, degrees=degrees, stat=stat, &
        errmsg=errmsg, parallel=parallel)
  end subroutine

  pure subroutine intersection_32_000(e, lat1, lon1, lat2, lon2, lat3, lon3, lat4, lon4, kind, &
      lat, lon, along1, along2, overlap, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat1, lon1, lat2, lon2
    real(sp), value, target :: lat3, lon3, lat4, lon4
    integer, intent(inout), target :: kind
    real(sp), intent(inout), target, optional :: lat, lon, along1, along2, overlap
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_0(given, lat1)
    call add_32_0(given, lon1)
    call add_32_0(given, lat2)
    call add_32_0(given, lon2)
    call add_32_0(given, lat3)
    call add_32_0(given, lon3)
    call add_32_0(given, lat4)
    call add_32_0(given, lon4)
    call add_code_0(given, kind)
    call add_32_0(given, lat)
    call add_32_0(given, lon)
    call add_32_0(given, along1)
    call add_32_0(given, along2)
    call add_32_0(given, overlap)
    call solve(c_funloc(c_geodesic_intersection), c_loc(e), given, 8, degrees=degrees, stat=stat, &
        errmsg=errmsg, parallel=parallel)
  end subroutine

  pure subroutine intersection_32_111(e, lat1, lon1, lat2, lon2, lat3, lon3, lat4, lon4, kind, &
      lat, lon, along1, along2, overlap, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:), intent(in), target :: lat1, lon1, lat2, lon2
    real(sp), dimension(:), intent(in), target :: lat3, lon3, lat4, lon4
    integer, dimension(:), intent(inout), target :: kind
    real(sp), dimension(:), intent(inout), target, optional :: lat, lon, along1, along2, overlap
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_1(given, lat1, 1)
    call add_32_1(given, lon1, 1)
    call add_32_1(given, lat2, 1)
    call add_32_1(given, lon2, 1)
    call add_32_1(given, lat3, 1)
    call add_32_1(given, lon3, 1)
    call add_32_1(given, lat4, 1)
    call add_32_1(given, lon4, 1)
    call add_code_1(given, kind, 1)
    call add_32_1(given, lat, 1)
    call add_32_1(given, lon, 1)
    call add_32_1(given, along1, 1)
    call add_32_1(given, along2, 1)
    call add_32_1(given, overlap, 1)
    call solve(c_funloc(c_geodesic_intersection), c_loc(e), given, 8, degrees=degrees, stat=stat, &
        errmsg=errmsg, parallel=parallel)
  end subroutine

  pure subroutine intersection_32_101(e, lat1, lon1, lat2, lon2, lat3, lon3, lat4, lon4, kind, &
      lat, lon, along1, along2, overlap, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:), intent(in), target :: lat1, lon1, lat2, lon2
    real(sp), value, target :: lat3, lon3, lat4, lon4
    integer, dimension(:), intent(inout), target :: kind
    real(sp), dimension(:), intent(inout), target, optional :: lat, lon, along1, along2, overlap
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_1(given, lat1, 1)
    call add_32_1(given, lon1, 1)
    call add_32_1(given, lat2, 1)
    call add_32_1(given, lon2, 1)
    call add_32_0(given, lat3)
    call add_32_0(given, lon3)
    call add_32_0(given, lat4)
    call add_32_0(given, lon4)
    call add_code_1(given, kind, 1)
    call add_32_1(given, lat, 1)
    call add_32_1(given, lon, 1)
    call add_32_1(given, along1, 1)
    call add_32_1(given, along2, 1)
    call add_32_1(given, overlap, 1)
    call solve(c_funloc(c_geodesic_intersection), c_loc(e), given, 8, degrees=degrees, stat=stat, &
        errmsg=errmsg, parallel=parallel)
  end subroutine

  pure subroutine intersection_32_011(e, lat1, lon1, lat2, lon2, lat3, lon3, lat4, lon4, kind, &
      lat, lon, along1, along2, overlap, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat1, lon1, lat2, lon2
    real(sp), dimension(:), intent(in), target :: lat3, lon3, lat4, lon4
    integer, dimension(:), intent(inout), target :: kind
    real(sp), dimension(:), intent(inout), target, optional :: lat, lon, along1, along2, overlap
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_0(given, lat1)
    call add_32_0(given, lon1)
    call add_32_0(given, lat2)
    call add_32_0(given, lon2)
    call add_32_1(given, lat3, 1)
    call add_32_1(given, lon3, 1)
    call add_32_1(given, lat4, 1)
    call add_32_1(given, lon4, 1)
    call add_code_1(given, kind, 1)
    call add_32_1(given, lat, 1)
    call add_32_1(given, lon, 1)
    call add_32_1(given, along1, 1)
    call add_32_1(given, along2, 1)
    call add_32_1(given, overlap, 1)
    call solve(c_funloc(c_geodesic_intersection), c_loc(e), given, 8, degrees=degrees, stat=stat, &
        errmsg=errmsg, parallel=parallel)
  end subroutine

  pure subroutine intersection_32_222(e, lat1, lon1, lat2, lon2, lat3, lon3, lat4, lon4, kind, &
      lat, lon, along1, along2, overlap, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :), intent(in), target :: lat1, lon1, lat2, lon2
    real(sp), dimension(:, :), intent(in), target :: lat3, lon3, lat4, lon4
    integer, dimension(:, :), intent(inout), target :: kind
    real(sp), dimension(:, :), intent(inout), target, optional :: lat, lon, along1, along2, &
        overlap
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_2(given, lat1, 1)
    call add_32_2(given, lon1, 1)
    call add_32_2(given, lat2, 1)
    call add_32_2(given, lon2, 1)
    call add_32_2(given, lat3, 1)
    call add_32_2(given, lon3, 1)
    call add_32_2(given, lat4, 1)
    call add_32_2(given, lon4, 1)
    call add_code_2(given, kind, 1)
    call add_32_2(given, lat, 1)
    call add_32_2(given, lon, 1)
    call add_32_2(given, along1, 1)
    call add_32_2(given, along2, 1)
    call add_32_2(given, overlap, 1)
    call solve(c_funloc(c_geodesic_intersection), c_loc(e), given, 8, degrees=degrees, stat=stat, &
        errmsg=errmsg, parallel=parallel)
  end subroutine

  pure subroutine intersection_32_202(e, lat1, lon1, lat2, lon2, lat3, lon3, lat4, lon4, kind, &
      lat, lon, along1, along2, overlap, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :), intent(in), target :: lat1, lon1, lat2, lon2
    real(sp), value, target :: lat3, lon3, lat4, lon4
    integer, dimension(:, :), intent(inout), target :: kind
    real(sp), dimension(:, :), intent(inout), target, optional :: lat, lon, along1, along2, &
        overlap
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_2(given, lat1, 1)
    call add_32_2(given, lon1, 1)
    call add_32_2(given, lat2, 1)
    call add_32_2(given, lon2, 1)
    call add_32_0(given, lat3)
    call add_32_0(given, lon3)
    call add_32_0(given, lat4)
    call add_32_0(given, lon4)
    call add_code_2(given, kind, 1)
    call add_32_2(given, lat, 1)
    call add_32_2(given, lon, 1)
    call add_32_2(given, along1, 1)
    call add_32_2(given, along2, 1)
    call add_32_2(given, overlap, 1)
    call solve(c_funloc(c_geodesic_intersection), c_loc(e), given, 8, degrees=degrees, stat=stat, &
        errmsg=errmsg, parallel=parallel)
  end subroutine

  pure subroutine intersection_32_022(e, lat1, lon1, lat2, lon2, lat3, lon3, lat4, lon4, kind, &
      lat, lon, along1, along2, overlap, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat1, lon1, lat2, lon2
    real(sp), dimension(:, :), intent(in), target :: lat3, lon3, lat4, lon4
    integer, dimension(:, :), intent(inout), target :: kind
    real(sp), dimension(:, :), intent(inout), target, optional :: lat, lon, along1, along2, &
        overlap
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_0(given, lat1)
    call add_32_0(given, lon1)
    call add_32_0(given, lat2)
    call add_32_0(given, lon2)
    call add_32_2(given, lat3, 1)
    call add_32_2(given, lon3, 1)
    call add_32_2(given, lat4, 1)
    call add_32_2(given, lon4, 1)
    call add_code_2(given, kind, 1)
    call add_32_2(given, lat, 1)
    call add_32_2(given, lon, 1)
    call add_32_2(given, along1, 1)
    call add_32_2(given, along2, 1)
    call add_32_2(given, overlap, 1)
    call solve(c_funloc(c_geodesic_intersection), c_loc(e), given, 8, degrees=degrees, stat=stat, &
        errmsg=errmsg, parallel=parallel)
  end subroutine

  pure subroutine intersection_32_333(e, lat1, lon1, lat2, lon2, lat3, lon3, lat4, lon4, kind, &
      lat, lon, along1, along2, overlap, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :, :), intent(in), target :: lat1, lon1, lat2, lon2
    real(sp), dimension(:, :, :), intent(in), target :: lat3, lon3, lat4, lon4
    integer, dimension(:, :, :), intent(inout), target :: kind
    real(sp), dimension(:, :, :), intent(inout), target, optional :: lat, lon, along1, along2, &
        overlap
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_3(given, lat1, 1)
    call add_32_3(given, lon1, 1)
    call add_32_3(given, lat2, 1)
    call add_32_3(given, lon2, 1)
    call add_32_3(given, lat3, 1)
    call add_32_3(given, lon3, 1)
    call add_32_3(given, lat4, 1)
    call add_32_3(given, lon4, 1)
    call add_code_3(given, kind, 1)
    call add_32_3(given, lat, 1)
    call add_32_3(given, lon, 1)
    call add_32_3(given, along1, 1)
    call add_32_3(given, along2, 1)
    call add_32_3(given, overlap, 1)
    call solve(c_funloc(c_geodesic_intersection), c_loc(e), given, 8, degrees=degrees, stat=stat, &
        errmsg=errmsg, parallel=parallel)
  end subroutine

  pure subroutine intersection_32_303(e, lat1, lon1, lat2, lon2, lat3, lon3, lat4, lon4, kind, &
      lat, lon, along1, along2, overlap, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :, :), intent(in), target :: lat1, lon1, lat2, lon2
    real(sp), value, target :: lat3, lon3, lat4, lon4
    integer, dimension(:, :, :), intent(inout), target :: kind
    real(sp), dimension(:, :, :), intent(inout), target, optional :: lat, lon, along1, along2, &
        overlap
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_3(given, lat1, 1)
    call add_32_3(given, lon1, 1)
    call add_32_3(given, lat2, 1)
    call add_32_3(given, lon2, 1)
    call add_32_0(given, lat3)
    call add_32_0(given, lon3)
    call add_32_0(given, lat4)
    call add_32_0(given, lon4)
    call add_code_3(given, kind, 1)
    call add_32_3(given, lat, 1)
    call add_32_3(given, lon, 1)
    call add_32_3(given, along1, 1)
    call add_32_3(given, along2, 1)
    call add_32_3(given, overlap, 1)
    call solve(c_funloc(c_geodesic_intersection), c_loc(e), given, 8, degrees=degrees, stat=stat, &
        errmsg=errmsg, parallel=parallel)
  end subroutine

  pure subroutine intersection_32_033(e, lat1, lon1, lat2, lon2, lat3, lon3, lat4, lon4, kind, &
      lat, lon, along1, along2, overlap, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat1, lon1, lat2, lon2
    real(sp), dimension(:, :, :), intent(in), target :: lat3, lon3, lat4, lon4
    integer, dimension(:, :, :), intent(inout), target :: kind
    real(sp), dimension(:, :, :), intent(inout), target, optional :: lat, lon, along1, along2, &
        overlap
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_0(given, lat1)
    call add_32_0(given, lon1)
    call add_32_0(given, lat2)
    call add_32_0(given, lon2)
    call add_32_3(given, lat3, 1)
    call add_32_3(given, lon3, 1)
    call add_32_3(given, lat4, 1)
    call add_32_3(given, lon4, 1)
    call add_code_3(given, kind, 1)
    call add_32_3(given, lat, 1)
    call add_32_3(given, lon, 1)
    call add_32_3(given, along1, 1)
    call add_32_3(given, along2, 1)
    call add_32_3(given, overlap, 1)
    call solve(c_funloc(c_geodesic_intersection), c_loc(e), given, 8, degrees=degrees, stat=stat, &
        errmsg=errmsg, parallel=parallel)
  end subroutine

  ! geodesic_crossing

  pure subroutine geodesic_crossing(e, lat1, lon1, faz1, lat2, lon2, faz2, lat, lon, along1, &
      along2, degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat1, lon1
    real(wp), value, target :: faz1
    real(wp), value, target :: lat2, lon2
    real(wp), value, target :: faz2
    real(wp), intent(inout), target :: lat, lon
    real(wp), intent(inout), target, optional :: along1, along2
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_0(given, lat1)
    call add_64_0(given, lon1)
    call add_64_0(given, faz1)
    call add_64_0(given, lat2)
    call add_64_0(given, lon2)
    call add_64_0(given, faz2)
    call add_64_0(given, lat)
    call add_64_0(given, lon)
    call add_64_0(given, along1)
    call add_64_0(given, along2)
    call solve(c_funloc(c_geodesic_crossing), c_loc(e), given, 6, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine crossing_64_01011(e, lat1, lon1, faz1, lat2, lon2, faz2, lat, lon, along1, &
      along2, degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat1, lon1
    real(wp), dimension(:), intent(in), target :: faz1
    real(wp), value, target :: lat2, lon2
    real(wp), dimension(:), intent(in), target :: faz2
    real(wp), dimension(:), intent(inout), target :: lat, lon
    real(wp), dimension(:), intent(inout), target, optional :: along1, along2
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_0(given, lat1)
    call add_64_0(given, lon1)
    call add_64_1(given, faz1, 1)
    call add_64_0(given, lat2)
    call add_64_0(given, lon2)
    call add_64_1(given, faz2, 1)
    call add_64_1(given, lat, 1)
    call add_64_1(given, lon, 1)
    call add_64_1(given, along1, 1)
    call add_64_1(given, along2, 1)
    call solve(c_funloc(c_geodesic_crossing), c_loc(e), given, 6, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine crossing_64_11111(e, lat1, lon1, faz1, lat2, lon2, faz2, lat, lon, along1, &
      along2, degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:), intent(in), target :: lat1, lon1
    real(wp), dimension(:), intent(in), target :: faz1
    real(wp), dimension(:), intent(in), target :: lat2, lon2
    real(wp), dimension(:), intent(in), target :: faz2
    real(wp), dimension(:), intent(inout), target :: lat, lon
    real(wp), dimension(:), intent(inout), target, optional :: along1, along2
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_1(given, lat1, 1)
    call add_64_1(given, lon1, 1)
    call add_64_1(given, faz1, 1)
    call add_64_1(given, lat2, 1)
    call add_64_1(given, lon2, 1)
    call add_64_1(given, faz2, 1)
    call add_64_1(given, lat, 1)
    call add_64_1(given, lon, 1)
    call add_64_1(given, along1, 1)
    call add_64_1(given, along2, 1)
    call solve(c_funloc(c_geodesic_crossing), c_loc(e), given, 6, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine crossing_64_02022(e, lat1, lon1, faz1, lat2, lon2, faz2, lat, lon, along1, &
      along2, degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat1, lon1
    real(wp), dimension(:, :), intent(in), target :: faz1
    real(wp), value, target :: lat2, lon2
    real(wp), dimension(:, :), intent(in), target :: faz2
    real(wp), dimension(:, :), intent(inout), target :: lat, lon
    real(wp), dimension(:, :), intent(inout), target, optional :: along1, along2
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_0(given, lat1)
    call add_64_0(given, lon1)
    call add_64_2(given, faz1, 1)
    call add_64_0(given, lat2)
    call add_64_0(given, lon2)
    call add_64_2(given, faz2, 1)
    call add_64_2(given, lat, 1)
    call add_64_2(given, lon, 1)
    call add_64_2(given, along1, 1)
    call add_64_2(given, along2, 1)
    call solve(c_funloc(c_geodesic_crossing), c_loc(e), given, 6, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine crossing_64_22222(e, lat1, lon1, faz1, lat2, lon2, faz2, lat, lon, along1, &
      along2, degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :), intent(in), target :: lat1, lon1
    real(wp), dimension(:, :), intent(in), target :: faz1
    real(wp), dimension(:, :), intent(in), target :: lat2, lon2
    real(wp), dimension(:, :), intent(in), target :: faz2
    real(wp), dimension(:, :), intent(inout), target :: lat, lon
    real(wp), dimension(:, :), intent(inout), target, optional :: along1, along2
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_2(given, lat1, 1)
    call add_64_2(given, lon1, 1)
    call add_64_2(given, faz1, 1)
    call add_64_2(given, lat2, 1)
    call add_64_2(given, lon2, 1)
    call add_64_2(given, faz2, 1)
    call add_64_2(given, lat, 1)
    call add_64_2(given, lon, 1)
    call add_64_2(given, along1, 1)
    call add_64_2(given, along2, 1)
    call solve(c_funloc(c_geodesic_crossing), c_loc(e), given, 6, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine crossing_64_03033(e, lat1, lon1, faz1, lat2, lon2, faz2, lat, lon, along1, &
      along2, degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat1, lon1
    real(wp), dimension(:, :, :), intent(in), target :: faz1
    real(wp), value, target :: lat2, lon2
    real(wp), dimension(:, :, :), intent(in), target :: faz2
    real(wp), dimension(:, :, :), intent(inout), target :: lat, lon
    real(wp), dimension(:, :, :), intent(inout), target, optional :: along1, along2
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_0(given, lat1)
    call add_64_0(given, lon1)
    call add_64_3(given, faz1, 1)
    call add_64_0(given, lat2)
    call add_64_0(given, lon2)
    call add_64_3(given, faz2, 1)
    call add_64_3(given, lat, 1)
    call add_64_3(given, lon, 1)
    call add_64_3(given, along1, 1)
    call add_64_3(given, along2, 1)
    call solve(c_funloc(c_geodesic_crossing), c_loc(e), given, 6, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine crossing_64_33333(e, lat1, lon1, faz1, lat2, lon2, faz2, lat, lon, along1, &
      along2, degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :, :), intent(in), target :: lat1, lon1
    real(wp), dimension(:, :, :), intent(in), target :: faz1
    real(wp), dimension(:, :, :), intent(in), target :: lat2, lon2
    real(wp), dimension(:, :, :), intent(in), target :: faz2
    real(wp), dimension(:, :, :), intent(inout), target :: lat, lon
    real(wp), dimension(:, :, :), intent(inout), target, optional :: along1, along2
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_3(given, lat1, 1)
    call add_64_3(given, lon1, 1)
    call add_64_3(given, faz1, 1)
    call add_64_3(given, lat2, 1)
    call add_64_3(given, lon2, 1)
    call add_64_3(given, faz2, 1)
    call add_64_3(given, lat, 1)
    call add_64_3(given, lon, 1)
    call add_64_3(given, along1, 1)
    call add_64_3(given, along2, 1)
    call solve(c_funloc(c_geodesic_crossing), c_loc(e), given, 6, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine crossing_32_00000(e, lat1, lon1, faz1, lat2, lon2, faz2, lat, lon, along1, &
      along2, degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat1, lon1
    real(sp), value, target :: faz1
    real(sp), value, target :: lat2, lon2
    real(sp), value, target :: faz2
    real(sp), intent(inout), target :: lat, lon
    real(sp), intent(inout), target, optional :: along1, along2
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_0(given, lat1)
    call add_32_0(given, lon1)
    call add_32_0(given, faz1)
    call add_32_0(given, lat2)
    call add_32_0(given, lon2)
    call add_32_0(given, faz2)
    call add_32_0(given, lat)
    call add_32_0(given, lon)
    call add_32_0(given, along1)
    call add_32_0(given, along2)
    call solve(c_funloc(c_geodesic_crossing), c_loc(e), given, 6, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine crossing_32_01011(e, lat1, lon1, faz1, lat2, lon2, faz2, lat, lon, along1, &
      along2, degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat1, lon1
    real(sp), dimension(:), intent(in), target :: faz1
    real(sp), value, target :: lat2, lon2
    real(sp), dimension(:), intent(in), target :: faz2
    real(sp), dimension(:), intent(inout), target :: lat, lon
    real(sp), dimension(:), intent(inout), target, optional :: along1, along2
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_0(given, lat1)
    call add_32_0(given, lon1)
    call add_32_1(given, faz1, 1)
    call add_32_0(given, lat2)
    call add_32_0(given, lon2)
    call add_32_1(given, faz2, 1)
    call add_32_1(given, lat, 1)
    call add_32_1(given, lon, 1)
    call add_32_1(given, along1, 1)
    call add_32_1(given, along2, 1)
    call solve(c_funloc(c_geodesic_crossing), c_loc(e), given, 6, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine crossing_32_11111(e, lat1, lon1, faz1, lat2, lon2, faz2, lat, lon, along1, &
      along2, degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:), intent(in), target :: lat1, lon1
    real(sp), dimension(:), intent(in), target :: faz1
    real(sp), dimension(:), intent(in), target :: lat2, lon2
    real(sp), dimension(:), intent(in), target :: faz2
    real(sp), dimension(:), intent(inout), target :: lat, lon
    real(sp), dimension(:), intent(inout), target, optional :: along1, along2
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_1(given, lat1, 1)
    call add_32_1(given, lon1, 1)
    call add_32_1(given, faz1, 1)
    call add_32_1(given, lat2, 1)
    call add_32_1(given, lon2, 1)
    call add_32_1(given, faz2, 1)
    call add_32_1(given, lat, 1)
    call add_32_1(given, lon, 1)
    call add_32_1(given, along1, 1)
    call add_32_1(given, along2, 1)
    call solve(c_funloc(c_geodesic_crossing), c_loc(e), given, 6, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine crossing_32_02022(e, lat1, lon1, faz1, lat2, lon2, faz2, lat, lon, along1, &
      along2, degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat1, lon1
    real(sp), dimension(:, :), intent(in), target :: faz1
    real(sp), value, target :: lat2, lon2
    real(sp), dimension(:, :), intent(in), target :: faz2
    real(sp), dimension(:, :), intent(inout), target :: lat, lon
    real(sp), dimension(:, :), intent(inout), target, optional :: along1, along2
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_0(given, lat1)
    call add_32_0(given, lon1)
    call add_32_2(given, faz1, 1)
    call add_32_0(given, lat2)
    call add_32_0(given, lon2)
    call add_32_2(given, faz2, 1)
    call add_32_2(given, lat, 1)
    call add_32_2(given, lon, 1)
    call add_32_2(given, along1, 1)
    call add_32_2(given, along2, 1)
    call solve(c_funloc(c_geodesic_crossing), c_loc(e), given, 6, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine crossing_32_22222(e, lat1, lon1, faz1, lat2, lon2, faz2, lat, lon, along1, &
      along2, degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :), intent(in), target :: lat1, lon1
    real(sp), dimension(:, :), intent(in), target :: faz1
    real(sp), dimension(:, :), intent(in), target :: lat2, lon2
    real(sp), dimension(:, :), intent(in), target :: faz2
    real(sp), dimension(:, :), intent(inout), target :: lat, lon
    real(sp), dimension(:, :), intent(inout), target, optional :: along1, along2
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_2(given, lat1, 1)
    call add_32_2(given, lon1, 1)
    call add_32_2(given, faz1, 1)
    call add_32_2(given, lat2, 1)
    call add_32_2(given, lon2, 1)
    call add_32_2(given, faz2, 1)
    call add_32_2(given, lat, 1)
    call add_32_2(given, lon, 1)
    call add_32_2(given, along1, 1)
    call add_32_2(given, along2, 1)
    call solve(c_funloc(c_geodesic_crossing), c_loc(e), given, 6, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine crossing_32_03033(e, lat1, lon1, faz1, lat2, lon2, faz2, lat, lon, along1, &
      along2, degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat1, lon1
    real(sp), dimension(:, :, :), intent(in), target :: faz1
    real(sp), value, target :: lat2, lon2
    real(sp), dimension(:, :, :), intent(in), target :: faz2
    real(sp), dimension(:, :, :), intent(inout), target :: lat, lon
    real(sp), dimension(:, :, :), intent(inout), target, optional :: along1, along2
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_0(given, lat1)
    call add_32_0(given, lon1)
    call add_32_3(given, faz1, 1)
    call add_32_0(given, lat2)
    call add_32_0(given, lon2)
    call add_32_3(given, faz2, 1)
    call add_32_3(given, lat, 1)
    call add_32_3(given, lon, 1)
    call add_32_3(given, along1, 1)
    call add_32_3(given, along2, 1)
    call solve(c_funloc(c_geodesic_crossing), c_loc(e), given, 6, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine crossing_32_33333(e, lat1, lon1, faz1, lat2, lon2, faz2, lat, lon, along1, &
      along2, degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :, :), intent(in), target :: lat1, lon1
    real(sp), dimension(:, :, :), intent(in), target :: faz1
    real(sp), dimension(:, :, :), intent(in), target :: lat2, lon2
    real(sp), dimension(:, :, :), intent(in), target :: faz2
    real(sp), dimension(:, :, :), intent(inout), target :: lat, lon
    real(sp), dimension(:, :, :), intent(inout), target, optional :: along1, along2
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_3(given, lat1, 1)
    call add_32_3(given, lon1, 1)
    call add_32_3(given, faz1, 1)
    call add_32_3(given, lat2, 1)
    call add_32_3(given, lon2, 1)
    call add_32_3(given, faz2, 1)
    call add_32_3(given, lat, 1)
    call add_32_3(given, lon, 1)
    call add_32_3(given, along1, 1)
    call add_32_3(given, along2, 1)
    call solve(c_funloc(c_geodesic_crossing), c_loc(e), given, 6, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg)
  end subroutine

  ! polyline_length

  pure subroutine polyline_length(e, lat, lon, length, degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:), intent(in), target :: lat, lon
    real(wp), intent(inout), target :: length
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_1(given, lat, 1)
    call add_64_1(given, lon, 1)
    call add_64_0(given, length)
    call solve(c_funloc(c_polyline_length), c_loc(e), given, 2, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine polyline_length_64_21(e, lat, lon, length, degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :), intent(in), target :: lat, lon
    real(wp), dimension(:), intent(inout), target :: length
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_2(given, lat, 1)
    call add_64_2(given, lon, 1)
    call add_64_1(given, length, 2)
    call solve(c_funloc(c_polyline_length), c_loc(e), given, 2, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine polyline_length_64_32(e, lat, lon, length, degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :, :), intent(in), target :: lat, lon
    real(wp), dimension(:, :), intent(inout), target :: length
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_3(given, lat, 1)
    call add_64_3(given, lon, 1)
    call add_64_2(given, length, 2)
    call solve(c_funloc(c_polyline_length), c_loc(e), given, 2, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine polyline_length_32_10(e, lat, lon, length, degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:), intent(in), target :: lat, lon
    real(sp), intent(inout), target :: length
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_1(given, lat, 1)
    call add_32_1(given, lon, 1)
    call add_32_0(given, length)
    call solve(c_funloc(c_polyline_length), c_loc(e), given, 2, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine polyline_length_32_21(e, lat, lon, length, degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :), intent(in), target :: lat, lon
    real(sp), dimension(:), intent(inout), target :: length
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_2(given, lat, 1)
    call add_32_2(given, lon, 1)
    call add_32_1(given, length, 2)
    call solve(c_funloc(c_polyline_length), c_loc(e), given, 2, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine polyline_length_32_32(e, lat, lon, length, degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :, :), intent(in), target :: lat, lon
    real(sp), dimension(:, :), intent(inout), target :: length
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_3(given, lat, 1)
    call add_32_3(given, lon, 1)
    call add_32_2(given, length, 2)
    call solve(c_funloc(c_polyline_length), c_loc(e), given, 2, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg)
  end subroutine

  ! polygon_area

  pure subroutine polygon_area(e, lat, lon, area, perimeter, degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:), intent(in), target :: lat, lon
    real(wp), intent(inout), target :: area
    real(wp), intent(inout), target, optional :: perimeter
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_1(given, lat, 1)
    call add_64_1(given, lon, 1)
    call add_64_0(given, area)
    call add_64_0(given, perimeter)
    call solve(c_funloc(c_polygon_area), c_loc(e), given, 2, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine polygon_area_64_21(e, lat, lon, area, perimeter, degrees, parallel, stat, &
      errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :), intent(in), target :: lat, lon
    real(wp), dimension(:), intent(inout), target :: area
    real(wp), dimension(:), intent(inout), target, optional :: perimeter
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_2(given, lat, 1)
    call add_64_2(given, lon, 1)
    call add_64_1(given, area, 2)
    call add_64_1(given, perimeter, 2)
    call solve(c_funloc(c_polygon_area), c_loc(e), given, 2, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine polygon_area_64_32(e, lat, lon, area, perimeter, degrees, parallel, stat, &
      errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :, :), intent(in), target :: lat, lon
    real(wp), dimension(:, :), intent(inout), target :: area
    real(wp), dimension(:, :), intent(inout), target, optional :: perimeter
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_3(given, lat, 1)
    call add_64_3(given, lon, 1)
    call add_64_2(given, area, 2)
    call add_64_2(given, perimeter, 2)
    call solve(c_funloc(c_polygon_area), c_loc(e), given, 2, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine polygon_area_32_10(e, lat, lon, area, perimeter, degrees, parallel, stat, &
      errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:), intent(in), target :: lat, lon
    real(sp), intent(inout), target :: area
    real(sp), intent(inout), target, optional :: perimeter
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_1(given, lat, 1)
    call add_32_1(given, lon, 1)
    call add_32_0(given, area)
    call add_32_0(given, perimeter)
    call solve(c_funloc(c_polygon_area), c_loc(e), given, 2, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine polygon_area_32_21(e, lat, lon, area, perimeter, degrees, parallel, stat, &
      errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :), intent(in), target :: lat, lon
    real(sp), dimension(:), intent(inout), target :: area
    real(sp), dimension(:), intent(inout), target, optional :: perimeter
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_2(given, lat, 1)
    call add_32_2(given, lon, 1)
    call add_32_1(given, area, 2)
    call add_32_1(given, perimeter, 2)
    call solve(c_funloc(c_polygon_area), c_loc(e), given, 2, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine polygon_area_32_32(e, lat, lon, area, perimeter, degrees, parallel, stat, &
      errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :, :), intent(in), target :: lat, lon
    real(sp), dimension(:, :), intent(inout), target :: area
    real(sp), dimension(:, :), intent(inout), target, optional :: perimeter
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_3(given, lat, 1)
    call add_32_3(given, lon, 1)
    call add_32_2(given, area, 2)
    call add_32_2(given, perimeter, 2)
    call solve(c_funloc(c_polygon_area), c_loc(e), given, 2, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

  ! to_cartesian

  pure subroutine to_cartesian(e, lat, lon, h, x, y, z, degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat, lon
    real(wp), value, target :: h
    real(wp), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_0(given, lat)
    call add_64_0(given, lon)
    call add_64_0(given, h)
    call add_64_0(given, x)
    call add_64_0(given, y)
    call add_64_0(given, z)
    call solve(c_funloc(c_to_cartesian), c_loc(e), given, 3, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine to_cartesian_64_111(e, lat, lon, h, x, y, z, degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:), intent(in), target :: lat, lon
    real(wp), dimension(:), intent(in), target :: h
    real(wp), dimension(:), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_1(given, lat, 1)
    call add_64_1(given, lon, 1)
    call add_64_1(given, h, 1)
    call add_64_1(given, x, 1)
    call add_64_1(given, y, 1)
    call add_64_1(given, z, 1)
    call solve(c_funloc(c_to_cartesian), c_loc(e), given, 3, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine to_cartesian_64_101(e, lat, lon, h, x, y, z, degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:), intent(in), target :: lat, lon
    real(wp), value, target :: h
    real(wp), dimension(:), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_1(given, lat, 1)
    call add_64_1(given, lon, 1)
    call add_64_0(given, h)
    call add_64_1(given, x, 1)
    call add_64_1(given, y, 1)
    call add_64_1(given, z, 1)
    call solve(c_funloc(c_to_cartesian), c_loc(e), given, 3, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine to_cartesian_64_011(e, lat, lon, h, x, y, z, degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat, lon
    real(wp), dimension(:), intent(in), target :: h
    real(wp), dimension(:), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_0(given, lat)
    call add_64_0(given, lon)
    call add_64_1(given, h, 1)
    call add_64_1(given, x, 1)
    call add_64_1(given, y, 1)
    call add_64_1(given, z, 1)
    call solve(c_funloc(c_to_cartesian), c_loc(e), given, 3, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine to_cartesian_64_222(e, lat, lon, h, x, y, z, degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :), intent(in), target :: lat, lon
    real(wp), dimension(:, :), intent(in), target :: h
    real(wp), dimension(:, :), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_2(given, lat, 1)
    call add_64_2(given, lon, 1)
    call add_64_2(given, h, 1)
    call add_64_2(given, x, 1)
    call add_64_2(given, y, 1)
    call add_64_2(given, z, 1)
    call solve(c_funloc(c_to_cartesian), c_loc(e), given, 3, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine to_cartesian_64_202(e, lat, lon, h, x, y, z, degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :), intent(in), target :: lat, lon
    real(wp), value, target :: h
    real(wp), dimension(:, :), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_2(given, lat, 1)
    call add_64_2(given, lon, 1)
    call add_64_0(given, h)
    call add_64_2(given, x, 1)
    call add_64_2(given, y, 1)
    call add_64_2(given, z, 1)
    call solve(c_funloc(c_to_cartesian), c_loc(e), given, 3, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine to_cartesian_64_022(e, lat, lon, h, x, y, z, degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat, lon
    real(wp), dimension(:, :), intent(in), target :: h
    real(wp), dimension(:, :), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_0(given, lat)
    call add_64_0(given, lon)
    call add_64_2(given, h, 1)
    call add_64_2(given, x, 1)
    call add_64_2(given, y, 1)
    call add_64_2(given, z, 1)
    call solve(c_funloc(c_to_cartesian), c_loc(e), given, 3, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine to_cartesian_64_333(e, lat, lon, h, x, y, z, degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :, :), intent(in), target :: lat, lon
    real(wp), dimension(:, :, :), intent(in), target :: h
    real(wp), dimension(:, :, :), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_3(given, lat, 1)
    call add_64_3(given, lon, 1)
    call add_64_3(given, h, 1)
    call add_64_3(given, x, 1)
    call add_64_3(given, y, 1)
    call add_64_3(given, z, 1)
    call solve(c_funloc(c_to_cartesian), c_loc(e), given, 3, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine to_cartesian_64_303(e, lat, lon, h, x, y, z, degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :, :), intent(in), target :: lat, lon
    real(wp), value, target :: h
    real(wp), dimension(:, :, :), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_3(given, lat, 1)
    call add_64_3(given, lon, 1)
    call add_64_0(given, h)
    call add_64_3(given, x, 1)
    call add_64_3(given, y, 1)
    call add_64_3(given, z, 1)
    call solve(c_funloc(c_to_cartesian), c_loc(e), given, 3, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine to_cartesian_64_033(e, lat, lon, h, x, y, z, degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat, lon
    real(wp), dimension(:, :, :), intent(in), target :: h
    real(wp), dimension(:, :, :), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_0(given, lat)
    call add_64_0(given, lon)
    call add_64_3(given, h, 1)
    call add_64_3(given, x, 1)
    call add_64_3(given, y, 1)
    call add_64_3(given, z, 1)
    call solve(c_funloc(c_to_cartesian), c_loc(e), given, 3, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine to_cartesian_32_000(e, lat, lon, h, x, y, z, degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat, lon
    real(sp), value, target :: h
    real(sp), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_0(given, lat)
    call add_32_0(given, lon)
    call add_32_0(given, h)
    call add_32_0(given, x)
    call add_32_0(given, y)
    call add_32_0(given, z)
    call solve(c_funloc(c_to_cartesian), c_loc(e), given, 3, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine to_cartesian_32_111(e, lat, lon, h, x, y, z, degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:), intent(in), target :: lat, lon
    real(sp), dimension(:), intent(in), target :: h
    real(sp), dimension(:), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_1(given, lat, 1)
    call add_32_1(given, lon, 1)
    call add_32_1(given, h, 1)
    call add_32_1(given, x, 1)
    call add_32_1(given, y, 1)
    call add_32_1(given, z, 1)
    call solve(c_funloc(c_to_cartesian), c_loc(e), given, 3, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine to_cartesian_32_101(e, lat, lon, h, x, y, z, degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:), intent(in), target :: lat, lon
    real(sp), value, target :: h
    real(sp), dimension(:), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_1(given, lat, 1)
    call add_32_1(given, lon, 1)
    call add_32_0(given, h)
    call add_32_1(given, x, 1)
    call add_32_1(given, y, 1)
    call add_32_1(given, z, 1)
    call solve(c_funloc(c_to_cartesian), c_loc(e), given, 3, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine to_cartesian_32_011(e, lat, lon, h, x, y, z, degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat, lon
    real(sp), dimension(:), intent(in), target :: h
    real(sp), dimension(:), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_0(given, lat)
    call add_32_0(given, lon)
    call add_32_1(given, h, 1)
    call add_32_1(given, x, 1)
    call add_32_1(given, y, 1)
    call add_32_1(given, z, 1)
    call solve(c_funloc(c_to_cartesian), c_loc(e), given, 3, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine to_cartesian_32_222(e, lat, lon, h, x, y, z, degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :), intent(in), target :: lat, lon
    real(sp), dimension(:, :), intent(in), target :: h
    real(sp), dimension(:, :), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_2(given, lat, 1)
    call add_32_2(given, lon, 1)
    call add_32_2(given, h, 1)
    call add_32_2(given, x, 1)
    call add_32_2(given, y, 1)
    call add_32_2(given, z, 1)
    call solve(c_funloc(c_to_cartesian), c_loc(e), given, 3, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine to_cartesian_32_202(e, lat, lon, h, x, y, z, degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :), intent(in), target :: lat, lon
    real(sp), value, target :: h
    real(sp), dimension(:, :), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_2(given, lat, 1)
    call add_32_2(given, lon, 1)
    call add_32_0(given, h)
    call add_32_2(given, x, 1)
    call add_32_2(given, y, 1)
    call add_32_2(given, z, 1)
    call solve(c_funloc(c_to_cartesian), c_loc(e), given, 3, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine to_cartesian_32_022(e, lat, lon, h, x, y, z, degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat, lon
    real(sp), dimension(:, :), intent(in), target :: h
    real(sp), dimension(:, :), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_0(given, lat)
    call add_32_0(given, lon)
    call add_32_2(given, h, 1)
    call add_32_2(given, x, 1)
    call add_32_2(given, y, 1)
    call add_32_2(given, z, 1)
    call solve(c_funloc(c_to_cartesian), c_loc(e), given, 3, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine to_cartesian_32_333(e, lat, lon, h, x, y, z, degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :, :), intent(in), target :: lat, lon
    real(sp), dimension(:, :, :), intent(in), target :: h
    real(sp), dimension(:, :, :), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_3(given, lat, 1)
    call add_32_3(given, lon, 1)
    call add_32_3(given, h, 1)
    call add_32_3(given, x, 1)
    call add_32_3(given, y, 1)
    call add_32_3(given, z, 1)
    call solve(c_funloc(c_to_cartesian), c_loc(e), given, 3, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine to_cartesian_32_303(e, lat, lon, h, x, y, z, degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :, :), intent(in), target :: lat, lon
    real(sp), value, target :: h
    real(sp), dimension(:, :, :), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_3(given, lat, 1)
    call add_32_3(given, lon, 1)
    call add_32_0(given, h)
    call add_32_3(given, x, 1)
    call add_32_3(given, y, 1)
    call add_32_3(given, z, 1)
    call solve(c_funloc(c_to_cartesian), c_loc(e), given, 3, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine to_cartesian_32_033(e, lat, lon, h, x, y, z, degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat, lon
    real(sp), dimension(:, :, :), intent(in), target :: h
    real(sp), dimension(:, :, :), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_0(given, lat)
    call add_32_0(given, lon)
    call add_32_3(given, h, 1)
    call add_32_3(given, x, 1)
    call add_32_3(given, y, 1)
    call add_32_3(given, z, 1)
    call solve(c_funloc(c_to_cartesian), c_loc(e), given, 3, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

  ! triaxial_to_cartesian

  pure subroutine triaxial_to_cartesian_64_000(t, lat, lon, h, x, y, z, degrees, parallel, stat, &
      errmsg)
    type(geodarc_triaxial), intent(in), target :: t
    real(wp), value, target :: lat, lon
    real(wp), value, target :: h
    real(wp), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_0(given, lat)
    call add_64_0(given, lon)
    call add_64_0(given, h)
    call add_64_0(given, x)
    call add_64_0(given, y)
    call add_64_0(given, z)
    call solve(c_funloc(c_triaxial_to_cartesian), c_loc(t), given, 3, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine triaxial_to_cartesian_64_111(t, lat, lon, h, x, y, z, degrees, parallel, stat, &
      errmsg)
    type(geodarc_triaxial), intent(in), target :: t
    real(wp), dimension(:), intent(in), target :: lat, lon
    real(wp), dimension(:), intent(in), target :: h
    real(wp), dimension(:), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_1(given, lat, 1)
    call add_64_1(given, lon, 1)
    call add_64_1(given, h, 1)
    call add_64_1(given, x, 1)
    call add_64_1(given, y, 1)
    call add_64_1(given, z, 1)
    call solve(c_funloc(c_triaxial_to_cartesian), c_loc(t), given, 3, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine triaxial_to_cartesian_64_101(t, lat, lon, h, x, y, z, degrees, parallel, stat, &
      errmsg)
    type(geodarc_triaxial), intent(in), target :: t
    real(wp), dimension(:), intent(in), target :: lat, lon
    real(wp), value, target :: h
    real(wp), dimension(:), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_1(given, lat, 1)
    call add_64_1(given, lon, 1)
    call add_64_0(given, h)
    call add_64_1(given, x, 1)
    call add_64_1(given, y, 1)
    call add_64_1(given, z, 1)
    call solve(c_funloc(c_triaxial_to_cartesian), c_loc(t), given, 3, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine triaxial_to_cartesian_64_011(t, lat, lon, h, x, y, z, degrees, parallel, stat, &
      errmsg)
    type(geodarc_triaxial), intent(in), target :: t
    real(wp), value, target :: lat, lon
    real(wp), dimension(:), intent(in), target :: h
    real(wp), dimension(:), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_0(given, lat)
    call add_64_0(given, lon)
    call add_64_1(given, h, 1)
    call add_64_1(given, x, 1)
    call add_64_1(given, y, 1)
    call add_64_1(given, z, 1)
    call solve(c_funloc(c_triaxial_to_cartesian), c_loc(t), given, 3, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine triaxial_to_cartesian_64_222(t, lat, lon, h, x, y, z, degrees, parallel, stat, &
      errmsg)
    type(geodarc_triaxial), intent(in), target :: t
    real(wp), dimension(:, :), intent(in), target :: lat, lon
    real(wp), dimension(:, :), intent(in), target :: h
    real(wp), dimension(:, :), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_2(given, lat, 1)
    call add_64_2(given, lon, 1)
    call add_64_2(given, h, 1)
    call add_64_2(given, x, 1)
    call add_64_2(given, y, 1)
    call add_64_2(given, z, 1)
    call solve(c_funloc(c_triaxial_to_cartesian), c_loc(t), given, 3, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine triaxial_to_cartesian_64_202(t, lat, lon, h, x, y, z, degrees, parallel, stat, &
      errmsg)
    type(geodarc_triaxial), intent(in), target :: t
    real(wp), dimension(:, :), intent(in), target :: lat, lon
    real(wp), value, target :: h
    real(wp), dimension(:, :), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_2(given, lat, 1)
    call add_64_2(given, lon, 1)
    call add_64_0(given, h)
    call add_64_2(given, x, 1)
    call add_64_2(given, y, 1)
    call add_64_2(given, z, 1)
    call solve(c_funloc(c_triaxial_to_cartesian), c_loc(t), given, 3, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine triaxial_to_cartesian_64_022(t, lat, lon, h, x, y, z, degrees, parallel, stat, &
      errmsg)
    type(geodarc_triaxial), intent(in), target :: t
    real(wp), value, target :: lat, lon
    real(wp), dimension(:, :), intent(in), target :: h
    real(wp), dimension(:, :), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_0(given, lat)
    call add_64_0(given, lon)
    call add_64_2(given, h, 1)
    call add_64_2(given, x, 1)
    call add_64_2(given, y, 1)
    call add_64_2(given, z, 1)
    call solve(c_funloc(c_triaxial_to_cartesian), c_loc(t), given, 3, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine triaxial_to_cartesian_64_333(t, lat, lon, h, x, y, z, degrees, parallel, stat, &
      errmsg)
    type(geodarc_triaxial), intent(in), target :: t
    real(wp), dimension(:, :, :), intent(in), target :: lat, lon
    real(wp), dimension(:, :, :), intent(in), target :: h
    real(wp), dimension(:, :, :), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_3(given, lat, 1)
    call add_64_3(given, lon, 1)
    call add_64_3(given, h, 1)
    call add_64_3(given, x, 1)
    call add_64_3(given, y, 1)
    call add_64_3(given, z, 1)
    call solve(c_funloc(c_triaxial_to_cartesian), c_loc(t), given, 3, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine triaxial_to_cartesian_64_303(t, lat, lon, h, x, y, z, degrees, parallel, stat, &
      errmsg)
    type(geodarc_triaxial), intent(in), target :: t
    real(wp), dimension(:, :, :), intent(in), target :: lat, lon
    real(wp), value, target :: h
    real(wp), dimension(:, :, :), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_3(given, lat, 1)
    call add_64_3(given, lon, 1)
    call add_64_0(given, h)
    call add_64_3(given, x, 1)
    call add_64_3(given, y, 1)
    call add_64_3(given, z, 1)
    call solve(c_funloc(c_triaxial_to_cartesian), c_loc(t), given, 3, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine triaxial_to_cartesian_64_033(t, lat, lon, h, x, y, z, degrees, parallel, stat, &
      errmsg)
    type(geodarc_triaxial), intent(in), target :: t
    real(wp), value, target :: lat, lon
    real(wp), dimension(:, :, :), intent(in), target :: h
    real(wp), dimension(:, :, :), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_0(given, lat)
    call add_64_0(given, lon)
    call add_64_3(given, h, 1)
    call add_64_3(given, x, 1)
    call add_64_3(given, y, 1)
    call add_64_3(given, z, 1)
    call solve(c_funloc(c_triaxial_to_cartesian), c_loc(t), given, 3, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine triaxial_to_cartesian_32_000(t, lat, lon, h, x, y, z, degrees, parallel, stat, &
      errmsg)
    type(geodarc_triaxial), intent(in), target :: t
    real(sp), value, target :: lat, lon
    real(sp), value, target :: h
    real(sp), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_0(given, lat)
    call add_32_0(given, lon)
    call add_32_0(given, h)
    call add_32_0(given, x)
    call add_32_0(given, y)
    call add_32_0(given, z)
    call solve(c_funloc(c_triaxial_to_cartesian), c_loc(t), given, 3, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine triaxial_to_cartesian_32_111(t, lat, lon, h, x, y, z, degrees, parallel, stat, &
      errmsg)
    type(geodarc_triaxial), intent(in), target :: t
    real(sp), dimension(:), intent(in), target :: lat, lon
    real(sp), dimension(:), intent(in), target :: h
    real(sp), dimension(:), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_1(given, lat, 1)
    call add_32_1(given, lon, 1)
    call add_32_1(given, h, 1)
    call add_32_1(given, x, 1)
    call add_32_1(given, y, 1)
    call add_32_1(given, z, 1)
    call solve(c_funloc(c_triaxial_to_cartesian), c_loc(t), given, 3, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine triaxial_to_cartesian_32_101(t, lat, lon, h, x, y, z, degrees, parallel, stat, &
      errmsg)
    type(geodarc_triaxial), intent(in), target :: t
    real(sp), dimension(:), intent(in), target :: lat, lon
    real(sp), value, target :: h
    real(sp), dimension(:), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_1(given, lat, 1)
    call add_32_1(given, lon, 1)
    call add_32_0(given, h)
    call add_32_1(given, x, 1)
    call add_32_1(given, y, 1)
    call add_32_1(given, z, 1)
    call solve(c_funloc(c_triaxial_to_cartesian), c_loc(t), given, 3, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine triaxial_to_cartesian_32_011(t, lat, lon, h, x, y, z, degrees, parallel, stat, &
      errmsg)
    type(geodarc_triaxial), intent(in), target :: t
    real(sp), value, target :: lat, lon
    real(sp), dimension(:), intent(in), target :: h
    real(sp), dimension(:), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_0(given, lat)
    call add_32_0(given, lon)
    call add_32_1(given, h, 1)
    call add_32_1(given, x, 1)
    call add_32_1(given, y, 1)
    call add_32_1(given, z, 1)
    call solve(c_funloc(c_triaxial_to_cartesian), c_loc(t), given, 3, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine triaxial_to_cartesian_32_222(t, lat, lon, h, x, y, z, degrees, parallel, stat, &
      errmsg)
    type(geodarc_triaxial), intent(in), target :: t
    real(sp), dimension(:, :), intent(in), target :: lat, lon
    real(sp), dimension(:, :), intent(in), target :: h
    real(sp), dimension(:, :), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_2(given, lat, 1)
    call add_32_2(given, lon, 1)
    call add_32_2(given, h, 1)
    call add_32_2(given, x, 1)
    call add_32_2(given, y, 1)
    call add_32_2(given, z, 1)
    call solve(c_funloc(c_triaxial_to_cartesian), c_loc(t), given, 3, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine triaxial_to_cartesian_32_202(t, lat, lon, h, x, y, z, degrees, parallel, stat, &
      errmsg)
    type(geodarc_triaxial), intent(in), target :: t
    real(sp), dimension(:, :), intent(in), target :: lat, lon
    real(sp), value, target :: h
    real(sp), dimension(:, :), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_2(given, lat, 1)
    call add_32_2(given, lon, 1)
    call add_32_0(given, h)
    call add_32_2(given, x, 1)
    call add_32_2(given, y, 1)
    call add_32_2(given, z, 1)
    call solve(c_funloc(c_triaxial_to_cartesian), c_loc(t), given, 3, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine triaxial_to_cartesian_32_022(t, lat, lon, h, x, y, z, degrees, parallel, stat, &
      errmsg)
    type(geodarc_triaxial), intent(in), target :: t
    real(sp), value, target :: lat, lon
    real(sp), dimension(:, :), intent(in), target :: h
    real(sp), dimension(:, :), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_0(given, lat)
    call add_32_0(given, lon)
    call add_32_2(given, h, 1)
    call add_32_2(given, x, 1)
    call add_32_2(given, y, 1)
    call add_32_2(given, z, 1)
    call solve(c_funloc(c_triaxial_to_cartesian), c_loc(t), given, 3, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine triaxial_to_cartesian_32_333(t, lat, lon, h, x, y, z, degrees, parallel, stat, &
      errmsg)
    type(geodarc_triaxial), intent(in), target :: t
    real(sp), dimension(:, :, :), intent(in), target :: lat, lon
    real(sp), dimension(:, :, :), intent(in), target :: h
    real(sp), dimension(:, :, :), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_3(given, lat, 1)
    call add_32_3(given, lon, 1)
    call add_32_3(given, h, 1)
    call add_32_3(given, x, 1)
    call add_32_3(given, y, 1)
    call add_32_3(given, z, 1)
    call solve(c_funloc(c_triaxial_to_cartesian), c_loc(t), given, 3, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine triaxial_to_cartesian_32_303(t, lat, lon, h, x, y, z, degrees, parallel, stat, &
      errmsg)
    type(geodarc_triaxial), intent(in), target :: t
    real(sp), dimension(:, :, :), intent(in), target :: lat, lon
    real(sp), value, target :: h
    real(sp), dimension(:, :, :), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_3(given, lat, 1)
    call add_32_3(given, lon, 1)
    call add_32_0(given, h)
    call add_32_3(given, x, 1)
    call add_32_3(given, y, 1)
    call add_32_3(given, z, 1)
    call solve(c_funloc(c_triaxial_to_cartesian), c_loc(t), given, 3, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine triaxial_to_cartesian_32_033(t, lat, lon, h, x, y, z, degrees, parallel, stat, &
      errmsg)
    type(geodarc_triaxial), intent(in), target :: t
    real(sp), value, target :: lat, lon
    real(sp), dimension(:, :, :), intent(in), target :: h
    real(sp), dimension(:, :, :), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_0(given, lat)
    call add_32_0(given, lon)
    call add_32_3(given, h, 1)
    call add_32_3(given, x, 1)
    call add_32_3(given, y, 1)
    call add_32_3(given, z, 1)
    call solve(c_funloc(c_triaxial_to_cartesian), c_loc(t), given, 3, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg)
  end subroutine

  ! to_geodetic

  pure subroutine to_geodetic(e, x, y, z, lat, lon, h, degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: x, y, z
    real(wp), intent(inout), target :: lat, lon, h
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_0(given, x)
    call add_64_0(given, y)
    call add_64_0(given, z)
    call add_64_0(given, lat)
    call add_64_0(given, lon)
    call add_64_0(given, h)
    call solve(c_funloc(c_to_geodetic), c_loc(e), given, 3, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine to_geodetic_64_11(e, x, y, z, lat, lon, h, degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:), intent(in), target :: x, y, z
    real(wp), dimension(:), intent(inout), target :: lat, lon, h
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_1(given, x, 1)
    call add_64_1(given, y, 1)
    call add_64_1(given, z, 1)
    call add_64_1(given, lat, 1)
    call add_64_1(given, lon, 1)
    call add_64_1(given, h, 1)
    call solve(c_funloc(c_to_geodetic), c_loc(e), given, 3, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine to_geodetic_64_22(e, x, y, z, lat, lon, h, degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :), intent(in), target :: x, y, z
    real(wp), dimension(:, :), intent(inout), target :: lat, lon, h
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_2(given, x, 1)
    call add_64_2(given, y, 1)
    call add_64_2(given, z, 1)
    call add_64_2(given, lat, 1)
    call add_64_2(given, lon, 1)
    call add_64_2(given, h, 1)
    call solve(c_funloc(c_to_geodetic), c_loc(e), given, 3, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine to_geodetic_64_33(e, x, y, z, lat, lon, h, degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :, :), intent(in), target :: x, y, z
    real(wp), dimension(:, :, :), intent(inout), target :: lat, lon, h
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_3(given, x, 1)
    call add_64_3(given, y, 1)
    call add_64_3(given, z, 1)
    call add_64_3(given, lat, 1)
    call add_64_3(given, lon, 1)
    call add_64_3(given, h, 1)
    call solve(c_funloc(c_to_geodetic), c_loc(e), given, 3, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine to_geodetic_32_00(e, x, y, z, lat, lon, h, degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: x, y, z
    real(sp), intent(inout), target :: lat, lon, h
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_0(given, x)
    call add_32_0(given, y)
    call add_32_0(given, z)
    call add_32_0(given, lat)
    call add_32_0(given, lon)
    call add_32_0(given, h)
    call solve(c_funloc(c_to_geodetic), c_loc(e), given, 3, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine to_geodetic_32_11(e, x, y, z, lat, lon, h, degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:), intent(in), target :: x, y, z
    real(sp), dimension(:), intent(inout), target :: lat, lon, h
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_1(given, x, 1)
    call add_32_1(given, y, 1)
    call add_32_1(given, z, 1)
    call add_32_1(given, lat, 1)
    call add_32_1(given, lon, 1)
    call add_32_1(given, h, 1)
    call solve(c_funloc(c_to_geodetic), c_loc(e), given, 3, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine to_geodetic_32_22(e, x, y, z, lat, lon, h, degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :), intent(in), target :: x, y, z
    real(sp), dimension(:, :), intent(inout), target :: lat, lon, h
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_2(given, x, 1)
    call add_32_2(given, y, 1)
    call add_32_2(given, z, 1)
    call add_32_2(given, lat, 1)
    call add_32_2(given, lon, 1)
    call add_32_2(given, h, 1)
    call solve(c_funloc(c_to_geodetic), c_loc(e), given, 3, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine to_geodetic_32_33(e, x, y, z, lat, lon, h, degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :, :), intent(in), target :: x, y, z
    real(sp), dimension(:, :, :), intent(inout), target :: lat, lon, h
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_3(given, x, 1)
    call add_32_3(given, y, 1)
    call add_32_3(given, z, 1)
    call add_32_3(given, lat, 1)
    call add_32_3(given, lon, 1)
    call add_32_3(given, h, 1)
    call solve(c_funloc(c_to_geodetic), c_loc(e), given, 3, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

  ! triaxial_to_geodetic

  pure subroutine triaxial_to_geodetic_64_00(t, x, y, z, lat, lon, h, degrees, parallel, stat, &
      errmsg)
    type(geodarc_triaxial), intent(in), target :: t
    real(wp), value, target :: x, y, z
    real(wp), intent(inout), target :: lat, lon, h
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_0(given, x)
    call add_64_0(given, y)
    call add_64_0(given, z)
    call add_64_0(given, lat)
    call add_64_0(given, lon)
    call add_64_0(given, h)
    call solve(c_funloc(c_triaxial_to_geodetic), c_loc(t), given, 3, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine triaxial_to_geodetic_64_11(t, x, y, z, lat, lon, h, degrees, parallel, stat, &
      errmsg)
    type(geodarc_triaxial), intent(in), target :: t
    real(wp), dimension(:), intent(in), target :: x, y, z
    real(wp), dimension(:), intent(inout), target :: lat, lon, h
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_1(given, x, 1)
    call add_64_1(given, y, 1)
    call add_64_1(given, z, 1)
    call add_64_1(given, lat, 1)
    call add_64_1(given, lon, 1)
    call add_64_1(given, h, 1)
    call solve(c_funloc(c_triaxial_to_geodetic), c_loc(t), given, 3, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine triaxial_to_geodetic_64_22(t, x, y, z, lat, lon, h, degrees, parallel, stat, &
      errmsg)
    type(geodarc_triaxial), intent(in), target :: t
    real(wp), dimension(:, :), intent(in), target :: x, y, z
    real(wp), dimension(:, :), intent(inout), target :: lat, lon, h
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_2(given, x, 1)
    call add_64_2(given, y, 1)
    call add_64_2(given, z, 1)
    call add_64_2(given, lat, 1)
    call add_64_2(given, lon, 1)
    call add_64_2(given, h, 1)
    call solve(c_funloc(c_triaxial_to_geodetic), c_loc(t), given, 3, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine triaxial_to_geodetic_64_33(t, x, y, z, lat, lon, h, degrees, parallel, stat, &
      errmsg)
    type(geodarc_triaxial), intent(in), target :: t
    real(wp), dimension(:, :, :), intent(in), target :: x, y, z
    real(wp), dimension(:, :, :), intent(inout), target :: lat, lon, h
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_3(given, x, 1)
    call add_64_3(given, y, 1)
    call add_64_3(given, z, 1)
    call add_64_3(given, lat, 1)
    call add_64_3(given, lon, 1)
    call add_64_3(given, h, 1)
    call solve(c_funloc(c_triaxial_to_geodetic), c_loc(t), given, 3, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine triaxial_to_geodetic_32_00(t, x, y, z, lat, lon, h, degrees, parallel, stat, &
      errmsg)
    type(geodarc_triaxial), intent(in), target :: t
    real(sp), value, target :: x, y, z
    real(sp), intent(inout), target :: lat, lon, h
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_0(given, x)
    call add_32_0(given, y)
    call add_32_0(given, z)
    call add_32_0(given, lat)
    call add_32_0(given, lon)
    call add_32_0(given, h)
    call solve(c_funloc(c_triaxial_to_geodetic), c_loc(t), given, 3, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine triaxial_to_geodetic_32_11(t, x, y, z, lat, lon, h, degrees, parallel, stat, &
      errmsg)
    type(geodarc_triaxial), intent(in), target :: t
    real(sp), dimension(:), intent(in), target :: x, y, z
    real(sp), dimension(:), intent(inout), target :: lat, lon, h
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_1(given, x, 1)
    call add_32_1(given, y, 1)
    call add_32_1(given, z, 1)
    call add_32_1(given, lat, 1)
    call add_32_1(given, lon, 1)
    call add_32_1(given, h, 1)
    call solve(c_funloc(c_triaxial_to_geodetic), c_loc(t), given, 3, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine triaxial_to_geodetic_32_22(t, x, y, z, lat, lon, h, degrees, parallel, stat, &
      errmsg)
    type(geodarc_triaxial), intent(in), target :: t
    real(sp), dimension(:, :), intent(in), target :: x, y, z
    real(sp), dimension(:, :), intent(inout), target :: lat, lon, h
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_2(given, x, 1)
    call add_32_2(given, y, 1)
    call add_32_2(given, z, 1)
    call add_32_2(given, lat, 1)
    call add_32_2(given, lon, 1)
    call add_32_2(given, h, 1)
    call solve(c_funloc(c_triaxial_to_geodetic), c_loc(t), given, 3, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine triaxial_to_geodetic_32_33(t, x, y, z, lat, lon, h, degrees, parallel, stat, &
      errmsg)
    type(geodarc_triaxial), intent(in), target :: t
    real(sp), dimension(:, :, :), intent(in), target :: x, y, z
    real(sp), dimension(:, :, :), intent(inout), target :: lat, lon, h
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_3(given, x, 1)
    call add_32_3(given, y, 1)
    call add_32_3(given, z, 1)
    call add_32_3(given, lat, 1)
    call add_32_3(given, lon, 1)
    call add_32_3(given, h, 1)
    call solve(c_funloc(c_triaxial_to_geodetic), c_loc(t), given, 3, degrees=degrees, &
        parallel=parallel, stat=stat, errmsg=errmsg)
  end subroutine

  ! geodarc_to_enu

  pure subroutine geodarc_to_enu(e, lat0, lon0, h0, x, y, z, east, north, up, degrees, parallel, &
      stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat0, lon0, h0
    real(wp), value, target :: x, y, z
    real(wp), intent(inout), target :: east, north, up
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_0(given, lat0)
    call add_64_0(given, lon0)
    call add_64_0(given, h0)
    call add_64_0(given, x)
    call add_64_0(given, y)
    call add_64_0(given, z)
    call add_64_0(given, east)
    call add_64_0(given, north)
    call add_64_0(given, up)
    call solve(c_funloc(c_to_enu), c_loc(e), given, 6, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine to_enu_64_011(e, lat0, lon0, h0, x, y, z, east, north, up, degrees, parallel, &
      stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat0, lon0, h0
    real(wp), dimension(:), intent(in), target :: x, y, z
    real(wp), dimension(:), intent(inout), target :: east, north, up
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_0(given, lat0)
    call add_64_0(given, lon0)
    call add_64_0(given, h0)
    call add_64_1(given, x, 1)
    call add_64_1(given, y, 1)
    call add_64_1(given, z, 1)
    call add_64_1(given, east, 1)
    call add_64_1(given, north, 1)
    call add_64_1(given, up, 1)
    call solve(c_funloc(c_to_enu), c_loc(e), given, 6, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine to_enu_64_022(e, lat0, lon0, h0, x, y, z, east, north, up, degrees, parallel, &
      stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat0, lon0, h0
    real(wp), dimension(:, :), intent(in), target :: x, y, z
    real(wp), dimension(:, :), intent(inout), target :: east, north, up
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_0(given, lat0)
    call add_64_0(given, lon0)
    call add_64_0(given, h0)
    call add_64_2(given, x, 1)
    call add_64_2(given, y, 1)
    call add_64_2(given, z, 1)
    call add_64_2(given, east, 1)
    call add_64_2(given, north, 1)
    call add_64_2(given, up, 1)
    call solve(c_funloc(c_to_enu), c_loc(e), given, 6, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine to_enu_64_033(e, lat0, lon0, h0, x, y, z, east, north, up, degrees, parallel, &
      stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat0, lon0, h0
    real(wp), dimension(:, :, :), intent(in), target :: x, y, z
    real(wp), dimension(:, :, :), intent(inout), target :: east, north, up
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_0(given, lat0)
    call add_64_0(given, lon0)
    call add_64_0(given, h0)
    call add_64_3(given, x, 1)
    call add_64_3(given, y, 1)
    call add_64_3(given, z, 1)
    call add_64_3(given, east, 1)
    call add_64_3(given, north, 1)
    call add_64_3(given, up, 1)
    call solve(c_funloc(c_to_enu), c_loc(e), given, 6, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine to_enu_32_000(e, lat0, lon0, h0, x, y, z, east, north, up, degrees, parallel, &
      stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat0, lon0, h0
    real(sp), value, target :: x, y, z
    real(sp), intent(inout), target :: east, north, up
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_0(given, lat0)
    call add_32_0(given, lon0)
    call add_32_0(given, h0)
    call add_32_0(given, x)
    call add_32_0(given, y)
    call add_32_0(given, z)
    call add_32_0(given, east)
    call add_32_0(given, north)
    call add_32_0(given, up)
    call solve(c_funloc(c_to_enu), c_loc(e), given, 6, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine to_enu_32_011(e, lat0, lon0, h0, x, y, z, east, north, up, degrees, parallel, &
      stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat0, lon0, h0
    real(sp), dimension(:), intent(in), target :: x, y, z
    real(sp), dimension(:), intent(inout), target :: east, north, up
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_0(given, lat0)
    call add_32_0(given, lon0)
    call add_32_0(given, h0)
    call add_32_1(given, x, 1)
    call add_32_1(given, y, 1)
    call add_32_1(given, z, 1)
    call add_32_1(given, east, 1)
    call add_32_1(given, north, 1)
    call add_32_1(given, up, 1)
    call solve(c_funloc(c_to_enu), c_loc(e), given, 6, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine to_enu_32_022(e, lat0, lon0, h0, x, y, z, east, north, up, degrees, parallel, &
      stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat0, lon0, h0
    real(sp), dimension(:, :), intent(in), target :: x, y, z
    real(sp), dimension(:, :), intent(inout), target :: east, north, up
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_0(given, lat0)
    call add_32_0(given, lon0)
    call add_32_0(given, h0)
    call add_32_2(given, x, 1)
    call add_32_2(given, y, 1)
    call add_32_2(given, z, 1)
    call add_32_2(given, east, 1)
    call add_32_2(given, north, 1)
    call add_32_2(given, up, 1)
    call solve(c_funloc(c_to_enu), c_loc(e), given, 6, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine to_enu_32_033(e, lat0, lon0, h0, x, y, z, east, north, up, degrees, parallel, &
      stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat0, lon0, h0
    real(sp), dimension(:, :, :), intent(in), target :: x, y, z
    real(sp), dimension(:, :, :), intent(inout), target :: east, north, up
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_0(given, lat0)
    call add_32_0(given, lon0)
    call add_32_0(given, h0)
    call add_32_3(given, x, 1)
    call add_32_3(given, y, 1)
    call add_32_3(given, z, 1)
    call add_32_3(given, east, 1)
    call add_32_3(given, north, 1)
    call add_32_3(given, up, 1)
    call solve(c_funloc(c_to_enu), c_loc(e), given, 6, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

  ! geodarc_from_enu

  pure subroutine geodarc_from_enu(e, lat0, lon0, h0, east, north, up, x, y, z, degrees, parallel, &
      stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat0, lon0, h0
    real(wp), value, target :: east, north, up
    real(wp), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_0(given, lat0)
    call add_64_0(given, lon0)
    call add_64_0(given, h0)
    call add_64_0(given, east)
    call add_64_0(given, north)
    call add_64_0(given, up)
    call add_64_0(given, x)
    call add_64_0(given, y)
    call add_64_0(given, z)
    call solve(c_funloc(c_from_enu), c_loc(e), given, 6, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine from_enu_64_011(e, lat0, lon0, h0, east, north, up, x, y, z, degrees, parallel, &
      stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat0, lon0, h0
    real(wp), dimension(:), intent(in), target :: east, north, up
    real(wp), dimension(:), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_0(given, lat0)
    call add_64_0(given, lon0)
    call add_64_0(given, h0)
    call add_64_1(given, east, 1)
    call add_64_1(given, north, 1)
    call add_64_1(given, up, 1)
    call add_64_1(given, x, 1)
    call add_64_1(given, y, 1)
    call add_64_1(given, z, 1)
    call solve(c_funloc(c_from_enu), c_loc(e), given, 6, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine from_enu_64_022(e, lat0, lon0, h0, east, north, up, x, y, z, degrees, parallel, &
      stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat0, lon0, h0
    real(wp), dimension(:, :), intent(in), target :: east, north, up
    real(wp), dimension(:, :), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_0(given, lat0)
    call add_64_0(given, lon0)
    call add_64_0(given, h0)
    call add_64_2(given, east, 1)
    call add_64_2(given, north, 1)
    call add_64_2(given, up, 1)
    call add_64_2(given, x, 1)
    call add_64_2(given, y, 1)
    call add_64_2(given, z, 1)
    call solve(c_funloc(c_from_enu), c_loc(e), given, 6, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine from_enu_64_033(e, lat0, lon0, h0, east, north, up, x, y, z, degrees, parallel, &
      stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat0, lon0, h0
    real(wp), dimension(:, :, :), intent(in), target :: east, north, up
    real(wp), dimension(:, :, :), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_0(given, lat0)
    call add_64_0(given, lon0)
    call add_64_0(given, h0)
    call add_64_3(given, east, 1)
    call add_64_3(given, north, 1)
    call add_64_3(given, up, 1)
    call add_64_3(given, x, 1)
    call add_64_3(given, y, 1)
    call add_64_3(given, z, 1)
    call solve(c_funloc(c_from_enu), c_loc(e), given, 6, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine from_enu_32_000(e, lat0, lon0, h0, east, north, up, x, y, z, degrees, parallel, &
      stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat0, lon0, h0
    real(sp), value, target :: east, north, up
    real(sp), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_0(given, lat0)
    call add_32_0(given, lon0)
    call add_32_0(given, h0)
    call add_32_0(given, east)
    call add_32_0(given, north)
    call add_32_0(given, up)
    call add_32_0(given, x)
    call add_32_0(given, y)
    call add_32_0(given, z)
    call solve(c_funloc(c_from_enu), c_loc(e), given, 6, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine from_enu_32_011(e, lat0, lon0, h0, east, north, up, x, y, z, degrees, parallel, &
      stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat0, lon0, h0
    real(sp), dimension(:), intent(in), target :: east, north, up
    real(sp), dimension(:), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_0(given, lat0)
    call add_32_0(given, lon0)
    call add_32_0(given, h0)
    call add_32_1(given, east, 1)
    call add_32_1(given, north, 1)
    call add_32_1(given, up, 1)
    call add_32_1(given, x, 1)
    call add_32_1(given, y, 1)
    call add_32_1(given, z, 1)
    call solve(c_funloc(c_from_enu), c_loc(e), given, 6, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine from_enu_32_022(e, lat0, lon0, h0, east, north, up, x, y, z, degrees, parallel, &
      stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat0, lon0, h0
    real(sp), dimension(:, :), intent(in), target :: east, north, up
    real(sp), dimension(:, :), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_0(given, lat0)
    call add_32_0(given, lon0)
    call add_32_0(given, h0)
    call add_32_2(given, east, 1)
    call add_32_2(given, north, 1)
    call add_32_2(given, up, 1)
    call add_32_2(given, x, 1)
    call add_32_2(given, y, 1)
    call add_32_2(given, z, 1)
    call solve(c_funloc(c_from_enu), c_loc(e), given, 6, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine from_enu_32_033(e, lat0, lon0, h0, east, north, up, x, y, z, degrees, parallel, &
      stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat0, lon0, h0
    real(sp), dimension(:, :, :), intent(in), target :: east, north, up
    real(sp), dimension(:, :, :), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_0(given, lat0)
    call add_32_0(given, lon0)
    call add_32_0(given, h0)
    call add_32_3(given, east, 1)
    call add_32_3(given, north, 1)
    call add_32_3(given, up, 1)
    call add_32_3(given, x, 1)
    call add_32_3(given, y, 1)
    call add_32_3(given, z, 1)
    call solve(c_funloc(c_from_enu), c_loc(e), given, 6, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

  ! geodarc_to_aer

  pure subroutine geodarc_to_aer(e, lat0, lon0, h0, x, y, z, azimuth, elevation, range, degrees, &
      parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat0, lon0, h0
    real(wp), value, target :: x, y, z
    real(wp), intent(inout), target :: azimuth, elevation, range
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_0(given, lat0)
    call add_64_0(given, lon0)
    call add_64_0(given, h0)
    call add_64_0(given, x)
    call add_64_0(given, y)
    call add_64_0(given, z)
    call add_64_0(given, azimuth)
    call add_64_0(given, elevation)
    call add_64_0(given, range)
    call solve(c_funloc(c_to_aer), c_loc(e), given, 6, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine to_aer_64_011(e, lat0, lon0, h0, x, y, z, azimuth, elevation, range, degrees, &
      parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat0, lon0, h0
    real(wp), dimension(:), intent(in), target :: x, y, z
    real(wp), dimension(:), intent(inout), target :: azimuth, elevation, range
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_0(given, lat0)
    call add_64_0(given, lon0)
    call add_64_0(given, h0)
    call add_64_1(given, x, 1)
    call add_64_1(given, y, 1)
    call add_64_1(given, z, 1)
    call add_64_1(given, azimuth, 1)
    call add_64_1(given, elevation, 1)
    call add_64_1(given, range, 1)
    call solve(c_funloc(c_to_aer), c_loc(e), given, 6, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine to_aer_64_022(e, lat0, lon0, h0, x, y, z, azimuth, elevation, range, degrees, &
      parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat0, lon0, h0
    real(wp), dimension(:, :), intent(in), target :: x, y, z
    real(wp), dimension(:, :), intent(inout), target :: azimuth, elevation, range
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_0(given, lat0)
    call add_64_0(given, lon0)
    call add_64_0(given, h0)
    call add_64_2(given, x, 1)
    call add_64_2(given, y, 1)
    call add_64_2(given, z, 1)
    call add_64_2(given, azimuth, 1)
    call add_64_2(given, elevation, 1)
    call add_64_2(given, range, 1)
    call solve(c_funloc(c_to_aer), c_loc(e), given, 6, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine to_aer_64_033(e, lat0, lon0, h0, x, y, z, azimuth, elevation, range, degrees, &
      parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat0, lon0, h0
    real(wp), dimension(:, :, :), intent(in), target :: x, y, z
    real(wp), dimension(:, :, :), intent(inout), target :: azimuth, elevation, range
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_0(given, lat0)
    call add_64_0(given, lon0)
    call add_64_0(given, h0)
    call add_64_3(given, x, 1)
    call add_64_3(given, y, 1)
    call add_64_3(given, z, 1)
    call add_64_3(given, azimuth, 1)
    call add_64_3(given, elevation, 1)
    call add_64_3(given, range, 1)
    call solve(c_funloc(c_to_aer), c_loc(e), given, 6, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine to_aer_32_000(e, lat0, lon0, h0, x, y, z, azimuth, elevation, range, degrees, &
      parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat0, lon0, h0
    real(sp), value, target :: x, y, z
    real(sp), intent(inout), target :: azimuth, elevation, range
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_0(given, lat0)
    call add_32_0(given, lon0)
    call add_32_0(given, h0)
    call add_32_0(given, x)
    call add_32_0(given, y)
    call add_32_0(given, z)
    call add_32_0(given, azimuth)
    call add_32_0(given, elevation)
    call add_32_0(given, range)
    call solve(c_funloc(c_to_aer), c_loc(e), given, 6, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine to_aer_32_011(e, lat0, lon0, h0, x, y, z, azimuth, elevation, range, degrees, &
      parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat0, lon0, h0
    real(sp), dimension(:), intent(in), target :: x, y, z
    real(sp), dimension(:), intent(inout), target :: azimuth, elevation, range
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_0(given, lat0)
    call add_32_0(given, lon0)
    call add_32_0(given, h0)
    call add_32_1(given, x, 1)
    call add_32_1(given, y, 1)
    call add_32_1(given, z, 1)
    call add_32_1(given, azimuth, 1)
    call add_32_1(given, elevation, 1)
    call add_32_1(given, range, 1)
    call solve(c_funloc(c_to_aer), c_loc(e), given, 6, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine to_aer_32_022(e, lat0, lon0, h0, x, y, z, azimuth, elevation, range, degrees, &
      parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat0, lon0, h0
    real(sp), dimension(:, :), intent(in), target :: x, y, z
    real(sp), dimension(:, :), intent(inout), target :: azimuth, elevation, range
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_0(given, lat0)
    call add_32_0(given, lon0)
    call add_32_0(given, h0)
    call add_32_2(given, x, 1)
    call add_32_2(given, y, 1)
    call add_32_2(given, z, 1)
    call add_32_2(given, azimuth, 1)
    call add_32_2(given, elevation, 1)
    call add_32_2(given, range, 1)
    call solve(c_funloc(c_to_aer), c_loc(e), given, 6, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine to_aer_32_033(e, lat0, lon0, h0, x, y, z, azimuth, elevation, range, degrees, &
      parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat0, lon0, h0
    real(sp), dimension(:, :, :), intent(in), target :: x, y, z
    real(sp), dimension(:, :, :), intent(inout), target :: azimuth, elevation, range
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_0(given, lat0)
    call add_32_0(given, lon0)
    call add_32_0(given, h0)
    call add_32_3(given, x, 1)
    call add_32_3(given, y, 1)
    call add_32_3(given, z, 1)
    call add_32_3(given, azimuth, 1)
    call add_32_3(given, elevation, 1)
    call add_32_3(given, range, 1)
    call solve(c_funloc(c_to_aer), c_loc(e), given, 6, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

  ! geodarc_from_aer

  pure subroutine geodarc_from_aer(e, lat0, lon0, h0, azimuth, elevation, range, x, y, z, degrees, &
      parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat0, lon0, h0
    real(wp), value, target :: azimuth, elevation, range
    real(wp), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_0(given, lat0)
    call add_64_0(given, lon0)
    call add_64_0(given, h0)
    call add_64_0(given, azimuth)
    call add_64_0(given, elevation)
    call add_64_0(given, range)
    call add_64_0(given, x)
    call add_64_0(given, y)
    call add_64_0(given, z)
    call solve(c_funloc(c_from_aer), c_loc(e), given, 6, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine from_aer_64_011(e, lat0, lon0, h0, azimuth, elevation, range, x, y, z, degrees, &
      parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat0, lon0, h0
    real(wp), dimension(:), intent(in), target :: azimuth, elevation, range
    real(wp), dimension(:), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_0(given, lat0)
    call add_64_0(given, lon0)
    call add_64_0(given, h0)
    call add_64_1(given, azimuth, 1)
    call add_64_1(given, elevation, 1)
    call add_64_1(given, range, 1)
    call add_64_1(given, x, 1)
    call add_64_1(given, y, 1)
    call add_64_1(given, z, 1)
    call solve(c_funloc(c_from_aer), c_loc(e), given, 6, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine from_aer_64_022(e, lat0, lon0, h0, azimuth, elevation, range, x, y, z, degrees, &
      parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat0, lon0, h0
    real(wp), dimension(:, :), intent(in), target :: azimuth, elevation, range
    real(wp), dimension(:, :), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_0(given, lat0)
    call add_64_0(given, lon0)
    call add_64_0(given, h0)
    call add_64_2(given, azimuth, 1)
    call add_64_2(given, elevation, 1)
    call add_64_2(given, range, 1)
    call add_64_2(given, x, 1)
    call add_64_2(given, y, 1)
    call add_64_2(given, z, 1)
    call solve(c_funloc(c_from_aer), c_loc(e), given, 6, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine from_aer_64_033(e, lat0, lon0, h0, azimuth, elevation, range, x, y, z, degrees, &
      parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat0, lon0, h0
    real(wp), dimension(:, :, :), intent(in), target :: azimuth, elevation, range
    real(wp), dimension(:, :, :), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_64_0(given, lat0)
    call add_64_0(given, lon0)
    call add_64_0(given, h0)
    call add_64_3(given, azimuth, 1)
    call add_64_3(given, elevation, 1)
    call add_64_3(given, range, 1)
    call add_64_3(given, x, 1)
    call add_64_3(given, y, 1)
    call add_64_3(given, z, 1)
    call solve(c_funloc(c_from_aer), c_loc(e), given, 6, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine from_aer_32_000(e, lat0, lon0, h0, azimuth, elevation, range, x, y, z, degrees, &
      parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat0, lon0, h0
    real(sp), value, target :: azimuth, elevation, range
    real(sp), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_0(given, lat0)
    call add_32_0(given, lon0)
    call add_32_0(given, h0)
    call add_32_0(given, azimuth)
    call add_32_0(given, elevation)
    call add_32_0(given, range)
    call add_32_0(given, x)
    call add_32_0(given, y)
    call add_32_0(given, z)
    call solve(c_funloc(c_from_aer), c_loc(e), given, 6, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine from_aer_32_011(e, lat0, lon0, h0, azimuth, elevation, range, x, y, z, degrees, &
      parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat0, lon0, h0
    real(sp), dimension(:), intent(in), target :: azimuth, elevation, range
    real(sp), dimension(:), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_0(given, lat0)
    call add_32_0(given, lon0)
    call add_32_0(given, h0)
    call add_32_1(given, azimuth, 1)
    call add_32_1(given, elevation, 1)
    call add_32_1(given, range, 1)
    call add_32_1(given, x, 1)
    call add_32_1(given, y, 1)
    call add_32_1(given, z, 1)
    call solve(c_funloc(c_from_aer), c_loc(e), given, 6, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine from_aer_32_022(e, lat0, lon0, h0, azimuth, elevation, range, x, y, z, degrees, &
      parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat0, lon0, h0
    real(sp), dimension(:, :), intent(in), target :: azimuth, elevation, range
    real(sp), dimension(:, :), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_0(given, lat0)
    call add_32_0(given, lon0)
    call add_32_0(given, h0)
    call add_32_2(given, azimuth, 1)
    call add_32_2(given, elevation, 1)
    call add_32_2(given, range, 1)
    call add_32_2(given, x, 1)
    call add_32_2(given, y, 1)
    call add_32_2(given, z, 1)
    call solve(c_funloc(c_from_aer), c_loc(e), given, 6, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

  pure subroutine from_aer_32_033(e, lat0, lon0, h0, azimuth, elevation, range, x, y, z, degrees, &
      parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat0, lon0, h0
    real(sp), dimension(:, :, :), intent(in), target :: azimuth, elevation, range
    real(sp), dimension(:, :, :), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    call begin(given)
    call add_32_0(given, lat0)
    call add_32_0(given, lon0)
    call add_32_0(given, h0)
    call add_32_3(given, azimuth, 1)
    call add_32_3(given, elevation, 1)
    call add_32_3(given, range, 1)
    call add_32_3(given, x, 1)
    call add_32_3(given, y, 1)
    call add_32_3(given, z, 1)
    call solve(c_funloc(c_from_aer), c_loc(e), given, 6, degrees=degrees, parallel=parallel, &
        stat=stat, errmsg=errmsg)
  end subroutine

end module
