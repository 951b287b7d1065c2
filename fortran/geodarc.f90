!> geodarc: geodesics and great circles. Compile this file with your program, and link -lgeodarc.
!> It is generated from geodarc's interface/ and fortran/templates, so do not edit it.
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
!> value. docs/reference.md gives every call's arguments and ranges.
!>
!> Procedures are recursive so that their variables stay on the stack under any compiler flags.
!>
!> SPDX-License-Identifier: MIT OR Apache-2.0
module geodarc
  use, intrinsic :: iso_c_binding, only: wp => c_double, sp => c_float, c_char, c_funloc, c_funptr, &
    c_int, c_int32_t, c_int64_t, c_intptr_t, c_loc, c_null_ptr, c_ptr, c_size_t
  implicit none
  private

  !> An ellipsoid of revolution.
  type, bind(C), public :: geodarc_ellipsoid
    real(wp) :: a !! equatorial radius, which sets the unit of every length
    real(wp) :: f !! flattening, in [-0.2, 0.2]
  end type

  !> An ellipsoid with semiaxes along x, y and z.
  type, bind(C), public :: geodarc_triaxial
    real(wp) :: a, b, c
  end type

  ! In metres. The bodies' names have a prefix because programs already own names such as mars.
  type(geodarc_ellipsoid), parameter, public :: wgs84 = geodarc_ellipsoid(6378137.0_wp, &
      1/298.257223563_wp)
  type(geodarc_ellipsoid), parameter, public :: grs80 = geodarc_ellipsoid(6378137.0_wp, &
      1/298.257222101_wp)
  type(geodarc_ellipsoid), parameter, public :: wgs72 = geodarc_ellipsoid(6378135.0_wp, &
      1/298.26_wp)
  type(geodarc_ellipsoid), parameter, public :: clarke1866 = geodarc_ellipsoid(6378206.4_wp, &
      (6378206.4_wp - 6356583.8_wp)/6378206.4_wp)
  type(geodarc_ellipsoid), parameter, public :: clarke1880 = geodarc_ellipsoid(6378249.145_wp, &
      1/293.465_wp)
  type(geodarc_ellipsoid), parameter, public :: international1924 = &
      geodarc_ellipsoid(6378388.0_wp, 1/297.0_wp)
  type(geodarc_ellipsoid), parameter, public :: bessel1841 = geodarc_ellipsoid(6377397.155_wp, &
      1/299.1528128_wp)
  type(geodarc_ellipsoid), parameter, public :: airy1830 = geodarc_ellipsoid(6377563.396_wp, &
      1/299.3249646_wp)
  type(geodarc_ellipsoid), parameter, public :: krassovsky1940 = geodarc_ellipsoid(6378245.0_wp, &
      1/298.3_wp)
  type(geodarc_ellipsoid), parameter, public :: geodarc_moon = geodarc_ellipsoid(1737400.0_wp, &
      0.0_wp)
  type(geodarc_ellipsoid), parameter, public :: geodarc_mercury = geodarc_ellipsoid(2440530.0_wp, &
      (2440530.0_wp - 2438260.0_wp)/2440530.0_wp)
  type(geodarc_ellipsoid), parameter, public :: geodarc_venus = geodarc_ellipsoid(6051800.0_wp, &
      0.0_wp)
  type(geodarc_ellipsoid), parameter, public :: geodarc_mars = geodarc_ellipsoid(3396190.0_wp, &
      (3396190.0_wp - 3376200.0_wp)/3396190.0_wp)
  type(geodarc_ellipsoid), parameter, public :: geodarc_jupiter = geodarc_ellipsoid(71492000.0_wp, &
      (71492000.0_wp - 66854000.0_wp)/71492000.0_wp)
  type(geodarc_ellipsoid), parameter, public :: geodarc_saturn = geodarc_ellipsoid(60268000.0_wp, &
      (60268000.0_wp - 54364000.0_wp)/60268000.0_wp)
  type(geodarc_ellipsoid), parameter, public :: geodarc_uranus = geodarc_ellipsoid(25559000.0_wp, &
      (25559000.0_wp - 24973000.0_wp)/25559000.0_wp)
  type(geodarc_ellipsoid), parameter, public :: geodarc_neptune = geodarc_ellipsoid(24764000.0_wp, &
      (24764000.0_wp - 24341000.0_wp)/24764000.0_wp)

  !> Kind of intersection: the segments have no point in common.
  integer, parameter, public :: geodarc_miss = 0
  !> Kind of intersection: they meet at one point inside both.
  integer, parameter, public :: geodarc_cross = 1
  !> Kind of intersection: they meet at an end of one or both.
  integer, parameter, public :: geodarc_touch = 2
  !> Kind of intersection: they overlap along a stretch.
  integer, parameter, public :: geodarc_coincide = 3
  !> Place: an even number of rings enclose the point.
  integer, parameter, public :: geodarc_outside = 0
  !> Place: an odd number do.
  integer, parameter, public :: geodarc_inside = 1
  !> Place: the point is within 5e-15 a of an edge.
  integer, parameter, public :: geodarc_on_edge = 2

  type, bind(C) :: column
    type(c_ptr) :: data
    integer(c_int32_t) :: type
    integer(c_int32_t) :: padding !! which -fpack-derived would otherwise leave out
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

  !> The distance and azimuths between two points.
  public :: geodesic_inverse
  interface geodesic_inverse
    module procedure geodesic_inverse, inverse_64_111, inverse_64_101, inverse_64_011, &
        inverse_64_222, inverse_64_202, inverse_64_022, inverse_64_333, inverse_64_303, &
        inverse_64_033, inverse_32_000, inverse_32_111, inverse_32_101, inverse_32_011, &
        inverse_32_222, inverse_32_202, inverse_32_022, inverse_32_333, inverse_32_303, &
        inverse_32_033
  end interface

  !> That distance alone, as a function.
  public :: geodesic_distance
  interface geodesic_distance
    module procedure geodesic_distance, distance_64_111, distance_64_101, distance_64_011, &
        distance_64_222, distance_64_202, distance_64_022, distance_64_333, distance_64_303, &
        distance_64_033, distance_32_000, distance_32_111, distance_32_101, distance_32_011, &
        distance_32_222, distance_32_202, distance_32_022, distance_32_333, distance_32_303, &
        distance_32_033
  end interface

  !> The point at a distance and azimuth from another.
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

  !> Distances on a sphere.
  public :: gcdist_array
  interface gcdist_array
    module procedure gcdist_array, gcdist_64_111, gcdist_64_101, gcdist_64_011, gcdist_64_222, &
        gcdist_64_202, gcdist_64_022, gcdist_64_333, gcdist_64_303, gcdist_64_033, gcdist_32_000, &
        gcdist_32_111, gcdist_32_101, gcdist_32_011, gcdist_32_222, gcdist_32_202, gcdist_32_022, &
        gcdist_32_333, gcdist_32_303, gcdist_32_033
  end interface

  !> Every distance between two lists of points.
  public :: geodesic_matrix
  interface geodesic_matrix
    module procedure geodesic_matrix, matrix_32_112
  end interface

  !> The arc, reduced length, scales and area of a line.
  public :: geodesic_measures
  interface geodesic_measures
    module procedure geodesic_measures, measures_64_111, measures_64_101, measures_64_011, &
        measures_64_222, measures_64_202, measures_64_022, measures_64_333, measures_64_303, &
        measures_64_033, measures_32_000, measures_32_111, measures_32_101, measures_32_011, &
        measures_32_222, measures_32_202, measures_32_022, measures_32_333, measures_32_303, &
        measures_32_033
  end interface

  !> The same for a line given by its start and length.
  public :: geodesic_direct_measures
  interface geodesic_direct_measures
    module procedure geodesic_direct_measures, direct_measures_64_011, direct_measures_64_111, &
        direct_measures_64_022, direct_measures_64_222, direct_measures_64_033, &
        direct_measures_64_333, direct_measures_32_000, direct_measures_32_011, &
        direct_measures_32_111, direct_measures_32_022, direct_measures_32_222, &
        direct_measures_32_033, direct_measures_32_333
  end interface

  !> Evenly spaced points between two ends.
  public :: geodesic_waypoints
  interface geodesic_waypoints
    module procedure geodesic_waypoints, waypoints_32_01
  end interface

  !> Points at given distances along one line.
  public :: geodesic_positions
  interface geodesic_positions
    module procedure geodesic_positions, positions_32_011
  end interface

  !> The nearest point of a segment; cross-track distance.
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

  !> The same on the whole line.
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

  !> Where two segments meet.
  public :: geodesic_intersection
  interface geodesic_intersection
    module procedure geodesic_intersection, intersection_64_111, intersection_64_101, &
        intersection_64_011, intersection_64_222, intersection_64_202, intersection_64_022, &
        intersection_64_333, intersection_64_303, intersection_64_033, intersection_32_000, &
        intersection_32_111, intersection_32_101, intersection_32_011, intersection_32_222, &
        intersection_32_202, intersection_32_022, intersection_32_333, intersection_32_303, &
        intersection_32_033
  end interface

  !> Where two bearings cross.
  public :: geodesic_crossing
  interface geodesic_crossing
    module procedure geodesic_crossing, crossing_64_01011, crossing_64_11111, crossing_64_02022, &
        crossing_64_22222, crossing_64_03033, crossing_64_33333, crossing_32_00000, &
        crossing_32_01011, crossing_32_11111, crossing_32_02022, crossing_32_22222, &
        crossing_32_03033, crossing_32_33333
  end interface

  !> The length of a route.
  public :: polyline_length
  interface polyline_length
    module procedure polyline_length, polyline_length_64_21, polyline_length_64_32, &
        polyline_length_32_10, polyline_length_32_21, polyline_length_32_32
  end interface

  !> The area and perimeter of polygons with geodesic edges.
  public :: polygon_area
  interface polygon_area
    module procedure polygon_area, polygon_area_64_21, polygon_area_64_32, polygon_area_32_10, &
        polygon_area_32_21, polygon_area_32_32
  end interface

  !> The area of a cell of latitude and longitude.
  public :: geodarc_cell_area
  interface geodarc_cell_area
    module procedure geodarc_cell_area, cell_area_64_111, cell_area_64_101, cell_area_64_011, &
        cell_area_64_222, cell_area_64_202, cell_area_64_022, cell_area_64_333, cell_area_64_303, &
        cell_area_64_033, cell_area_32_000, cell_area_32_111, cell_area_32_101, cell_area_32_011, &
        cell_area_32_222, cell_area_32_202, cell_area_32_022, cell_area_32_333, cell_area_32_303, &
        cell_area_32_033
  end interface

  !> Latitude, longitude and height to x, y, z.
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

  !> x, y, z to latitude, longitude and height.
  public :: to_geodetic
  interface to_geodetic
    module procedure to_geodetic, to_geodetic_64_11, to_geodetic_64_22, to_geodetic_64_33, &
        to_geodetic_32_00, to_geodetic_32_11, to_geodetic_32_22, to_geodetic_32_33, &
        triaxial_to_geodetic_64_00, triaxial_to_geodetic_64_11, triaxial_to_geodetic_64_22, &
        triaxial_to_geodetic_64_33, triaxial_to_geodetic_32_00, triaxial_to_geodetic_32_11, &
        triaxial_to_geodetic_32_22, triaxial_to_geodetic_32_33
  end interface

  !> East, north and up from a station.
  public :: geodarc_to_enu
  interface geodarc_to_enu
    module procedure geodarc_to_enu, to_enu_64_011, to_enu_64_022, to_enu_64_033, to_enu_32_000, &
        to_enu_32_011, to_enu_32_022, to_enu_32_033
  end interface

  !> Look angles and slant range from a station.
  public :: geodarc_to_aer
  interface geodarc_to_aer
    module procedure geodarc_to_aer, to_aer_64_011, to_aer_64_022, to_aer_64_033, to_aer_32_000, &
        to_aer_32_011, to_aer_32_022, to_aer_32_033
  end interface

  !> A position from east, north and up.
  public :: geodarc_from_enu
  interface geodarc_from_enu
    module procedure geodarc_from_enu, from_enu_64_011, from_enu_64_022, from_enu_64_033, &
        from_enu_32_000, from_enu_32_011, from_enu_32_022, from_enu_32_033
  end interface

  !> A position from look angles and range.
  public :: geodarc_from_aer
  interface geodarc_from_aer
    module procedure geodarc_from_aer, from_aer_64_011, from_aer_64_022, from_aer_64_033, &
        from_aer_32_000, from_aer_32_011, from_aer_32_022, from_aer_32_033
  end interface

  procedure(c_operation), bind(C, name='geodarc_geodesic_inverse_columns') :: c_geodesic_inverse
  procedure(c_operation), bind(C, name='geodarc_geodesic_direct_columns') :: c_geodesic_direct
  procedure(c_operation), bind(C, name='geodarc_gcdist_columns') :: c_gcdist
  procedure(c_operation), bind(C, name='geodarc_geodesic_matrix_columns') :: c_geodesic_matrix
  procedure(c_operation), bind(C, name='geodarc_geodesic_measures_columns') :: c_geodesic_measures
  procedure(c_operation), bind(C, name='geodarc_geodesic_direct_measures_columns') :: &
      c_geodesic_direct_measures
  procedure(c_operation), bind(C, name='geodarc_geodesic_waypoints_columns') :: &
      c_geodesic_waypoints
  procedure(c_operation), bind(C, name='geodarc_geodesic_positions_columns') :: &
      c_geodesic_positions
  procedure(c_operation), bind(C, name='geodarc_nearest_on_segment_columns') :: &
      c_nearest_on_segment
  procedure(c_operation), bind(C, name='geodarc_nearest_on_line_columns') :: c_nearest_on_line
  procedure(c_operation), bind(C, name='geodarc_geodesic_intersection_columns') :: &
      c_geodesic_intersection
  procedure(c_operation), bind(C, name='geodarc_geodesic_crossing_columns') :: c_geodesic_crossing
  procedure(c_operation), bind(C, name='geodarc_polyline_length_columns') :: c_polyline_length
  procedure(c_operation), bind(C, name='geodarc_polygon_area_columns') :: c_polygon_area
  procedure(c_operation), bind(C, name='geodarc_cell_area_columns') :: c_cell_area
  procedure(c_operation), bind(C, name='geodarc_to_cartesian_columns') :: c_to_cartesian
  procedure(c_operation), bind(C, name='geodarc_triaxial_to_cartesian_columns') :: &
      c_triaxial_to_cartesian
  procedure(c_operation), bind(C, name='geodarc_to_geodetic_columns') :: c_to_geodetic
  procedure(c_operation), bind(C, name='geodarc_triaxial_to_geodetic_columns') :: &
      c_triaxial_to_geodetic
  procedure(c_operation), bind(C, name='geodarc_to_enu_columns') :: c_to_enu
  procedure(c_operation), bind(C, name='geodarc_to_aer_columns') :: c_to_aer
  procedure(c_operation), bind(C, name='geodarc_from_enu_columns') :: c_from_enu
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

  !> The kinds of edge: straight in longitude and latitude, as in GIS files and boxes, or shortest geodesics.
  integer, parameter, public :: geodarc_straight_edges = 64
  integer, parameter, public :: geodarc_geodesic_edges = 128

  !> A copy of some numbered polygons, arranged for searching. A region holds a point that an odd number of
  !> its rings enclose, or that is on one of its edges. Any number of threads may search at once.
  type, public :: geodarc_regions
    private
    real(wp), allocatable :: storage(:)
    integer :: offset = 0 !! what C's numbers lack
  contains
    !> build(e, lat, lon, edges, starts, number): the rings are an outline's parts, and each belongs to
    !> the region of its number, from 1. Without number, ring i is the region i.
    procedure, private :: regions_build_64_1_i32, regions_build_64_1_i64, regions_build_64_2_i32, &
        regions_build_64_2_i64, regions_build_64_3_i32, regions_build_64_3_i64, &
        regions_build_32_1_i32, regions_build_32_1_i64, regions_build_32_2_i32, &
        regions_build_32_2_i64, regions_build_32_3_i32, regions_build_32_3_i64
    generic :: build => regions_build_64_1_i32, regions_build_64_1_i64, regions_build_64_2_i32, &
        regions_build_64_2_i64, regions_build_64_3_i32, regions_build_64_3_i64, &
        regions_build_32_1_i32, regions_build_32_1_i64, regions_build_32_2_i32, &
        regions_build_32_2_i64, regions_build_32_3_i32, regions_build_32_3_i64
    !> locate(lat, lon, which): the lowest number that holds each point, or 0.
    procedure, private :: regions_locate_64_0_i32, regions_locate_64_0_i64, &
        regions_locate_64_1_i32, regions_locate_64_1_i64, regions_locate_64_2_i32, &
        regions_locate_64_2_i64, regions_locate_64_3_i32, regions_locate_64_3_i64, &
        regions_locate_32_0_i32, regions_locate_32_0_i64, regions_locate_32_1_i32, &
        regions_locate_32_1_i64, regions_locate_32_2_i32, regions_locate_32_2_i64, &
        regions_locate_32_3_i32, regions_locate_32_3_i64
    generic :: locate => regions_locate_64_0_i32, regions_locate_64_0_i64, &
        regions_locate_64_1_i32, regions_locate_64_1_i64, regions_locate_64_2_i32, &
        regions_locate_64_2_i64, regions_locate_64_3_i32, regions_locate_64_3_i64, &
        regions_locate_32_0_i32, regions_locate_32_0_i64, regions_locate_32_1_i32, &
        regions_locate_32_1_i64, regions_locate_32_2_i32, regions_locate_32_2_i64, &
        regions_locate_32_3_i32, regions_locate_32_3_i64
  end type

  procedure(c_operation), bind(C, name='geodarc_regions_store_columns') :: c_regions_store
  procedure(c_operation), bind(C, name='geodarc_regions_locate_columns') :: c_regions_locate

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
    integer(c_size_t) :: shape(3) !! negative until an array gives it
    integer(c_int32_t) :: flags
    integer(c_int32_t) :: status  !! geodarc_ok while the call can be made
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
  integer, parameter, public :: geodarc_bad_number = 24
  integer, parameter, public :: geodarc_too_wide = 25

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
    pure subroutine c_copy_text(n, text, copy) bind(C, name='geodarc_copy_text')
      import :: c_char, c_ptr, c_size_t
      integer(c_size_t), value :: n
      type(c_ptr), value :: text
      character(kind=c_char), intent(out) :: copy(*)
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
    call inverse_in_default_integers(a, rf, b1, l1, b2, l2, faz, baz, s, it, sig, lam, kind)
  end subroutine

  pure recursive subroutine inverse_in_default_integers(a, rf, b1, l1, b2, l2, faz, baz, s, it, &
      sig, lam, kind)
    real(wp), value :: a, rf, b1, l1, b2, l2
    real(wp), intent(out) :: faz, baz, s, sig, lam
    integer, intent(out) :: it, kind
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

  pure recursive integer function status_message_length(stat) result(length)
    integer, intent(in) :: stat
    length = int(c_strlen(c_status_message(int(stat, c_int32_t))))
  end function

  !> The cause of a status, and the likely mistake.
  pure recursive function geodarc_status_message(stat) result(text)
    integer, intent(in) :: stat
    character(status_message_length(stat)) :: text
    call c_copy_text(len(text, c_size_t), c_status_message(int(stat, c_int32_t)), text)
  end function

  pure recursive integer function version_length() result(length)
    length = int(c_strlen(c_version()))
  end function

  !> The library's version.
  pure recursive function geodarc_version() result(text)
    character(version_length()) :: text
    call c_copy_text(len(text, c_size_t), c_version(), text)
  end function

  pure recursive integer function backend_length() result(length)
    length = int(c_strlen(c_backend()))
  end function

  !> The instruction set in use: avx512, avx2, neon or scalar.
  pure recursive function geodarc_backend() result(text)
    character(backend_length()) :: text
    call c_copy_text(len(text, c_size_t), c_backend(), text)
  end function

  !> Says why a call was refused, or stops if that concerns the whole call and there is no stat.
  pure recursive subroutine report(status, has_stat, errmsg)
    integer(c_int32_t), intent(in) :: status
    logical, intent(in) :: has_stat
    character(*), intent(inout), optional :: errmsg
    if (present(errmsg)) errmsg = geodarc_status_message(int(status))
    if (has_stat) return
    select case (status)
    case (geodarc_not_finite, geodarc_bad_latitude, geodarc_bad_longitude, geodarc_bad_azimuth, &
        geodarc_bad_distance, geodarc_bad_coordinate, geodarc_no_line, geodarc_same_line)
      ! The NaN says it.
    case default
      call halt(status)
    end select
  end subroutine

  !> Older compilers take only a constant as the stop code.
  pure recursive subroutine halt(status)
    integer(c_int32_t), intent(in) :: status
    select case (status)
    case (geodarc_bad_radius)
      error stop 'geodarc: the radius is not finite and positive: are a and f swapped, or unset?'
    case (geodarc_bad_flattening)
      error stop 'geodarc: the flattening is not in [-0.2, 0.2]: was 1/f given as f?'
    case (geodarc_bad_flags)
      error stop 'geodarc: a flag that this call does not take, no one kind of edge, or another angle unit than at&
        & building'
    case (geodarc_null_pointer)
      error stop 'geodarc: an input is NULL, or what is searched is not built: only outputs may be left out'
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
    case (geodarc_bad_number)
      error stop 'geodarc: a region''s number is not a whole number from 0, or in Fortran from 1: is it a fill value?'
    case (geodarc_too_wide)
      error stop 'geodarc: a region spans over two turns of longitude: were degrees given as radians, or is one a fill&
        & value?'
    case default
      error stop 'geodarc: a status that this module does not know: is the library newer?'
    end select
  end subroutine

  ! Columns

  !> Leaves out the column at a place.
  pure recursive subroutine omit(given, place)
    type(table), intent(inout) :: given
    integer, intent(in) :: place
    given%columns(place)%data = c_null_ptr
    given%columns(place)%type = 0
    given%columns(place)%stride = 0
  end subroutine

  !> A column has this extent in the table's dimension `d`.
  pure recursive subroutine extend(given, d, extent)
    type(table), intent(inout) :: given
    integer, intent(in) :: d
    integer(c_size_t), intent(in) :: extent
    if (given%shape(d) < 0) given%shape(d) = extent
    if (given%shape(d) /= extent) given%status = geodarc_bad_shape
  end subroutine

  pure recursive function bytes_between(from, to) result(bytes)
    type(c_ptr), intent(in) :: from, to
    integer(c_intptr_t) :: bytes
    bytes = transfer(to, bytes) - transfer(from, bytes)
  end function

  ! Each of these makes an array the column at a place. Its dimensions are the table's from `first` on.

  pure recursive subroutine add_64_1(given, place, x, first)
    type(table), intent(inout) :: given
    integer, intent(in) :: place, first
    real(wp), intent(in), target, optional :: x(:)
    call omit(given, place)
    if (.not. present(x)) return
    call extend(given, first, size(x, 1, c_size_t))
    if (size(x, kind=c_size_t) == 0) return
    given%columns(place)%data = c_loc(x(1))
    given%columns(place)%type = 8
    if (size(x, 1, c_size_t) > 1) given%columns(place)%stride(1) = bytes_between(c_loc(x(1)), c_loc(x(2)))
  end subroutine

  pure recursive subroutine add_64_2(given, place, x, first)
    type(table), intent(inout) :: given
    integer, intent(in) :: place, first
    real(wp), intent(in), target, optional :: x(:, :)
    call omit(given, place)
    if (.not. present(x)) return
    call extend(given, first, size(x, 1, c_size_t))
    call extend(given, first + 1, size(x, 2, c_size_t))
    if (size(x, kind=c_size_t) == 0) return
    given%columns(place)%data = c_loc(x(1, 1))
    given%columns(place)%type = 8
    if (size(x, 1, c_size_t) > 1) given%columns(place)%stride(1) = bytes_between(c_loc(x(1, 1)), c_loc(x(2, 1)))
    if (size(x, 2, c_size_t) > 1) given%columns(place)%stride(2) = bytes_between(c_loc(x(1, 1)), c_loc(x(1, 2)))
  end subroutine

  pure recursive subroutine add_64_3(given, place, x, first)
    type(table), intent(inout) :: given
    integer, intent(in) :: place, first
    real(wp), intent(in), target, optional :: x(:, :, :)
    call omit(given, place)
    if (.not. present(x)) return
    call extend(given, first, size(x, 1, c_size_t))
    call extend(given, first + 1, size(x, 2, c_size_t))
    call extend(given, first + 2, size(x, 3, c_size_t))
    if (size(x, kind=c_size_t) == 0) return
    given%columns(place)%data = c_loc(x(1, 1, 1))
    given%columns(place)%type = 8
    if (size(x, 1, c_size_t) > 1) given%columns(place)%stride(1) = bytes_between(c_loc(x(1, 1, 1)), c_loc(x(2, 1, 1)))
    if (size(x, 2, c_size_t) > 1) given%columns(place)%stride(2) = bytes_between(c_loc(x(1, 1, 1)), c_loc(x(1, 2, 1)))
    if (size(x, 3, c_size_t) > 1) given%columns(place)%stride(3) = bytes_between(c_loc(x(1, 1, 1)), c_loc(x(1, 1, 2)))
  end subroutine

  pure recursive subroutine add_32_1(given, place, x, first)
    type(table), intent(inout) :: given
    integer, intent(in) :: place, first
    real(sp), intent(in), target, optional :: x(:)
    call omit(given, place)
    if (.not. present(x)) return
    call extend(given, first, size(x, 1, c_size_t))
    if (size(x, kind=c_size_t) == 0) return
    given%columns(place)%data = c_loc(x(1))
    given%columns(place)%type = 4
    if (size(x, 1, c_size_t) > 1) given%columns(place)%stride(1) = bytes_between(c_loc(x(1)), c_loc(x(2)))
  end subroutine

  pure recursive subroutine add_32_2(given, place, x, first)
    type(table), intent(inout) :: given
    integer, intent(in) :: place, first
    real(sp), intent(in), target, optional :: x(:, :)
    call omit(given, place)
    if (.not. present(x)) return
    call extend(given, first, size(x, 1, c_size_t))
    call extend(given, first + 1, size(x, 2, c_size_t))
    if (size(x, kind=c_size_t) == 0) return
    given%columns(place)%data = c_loc(x(1, 1))
    given%columns(place)%type = 4
    if (size(x, 1, c_size_t) > 1) given%columns(place)%stride(1) = bytes_between(c_loc(x(1, 1)), c_loc(x(2, 1)))
    if (size(x, 2, c_size_t) > 1) given%columns(place)%stride(2) = bytes_between(c_loc(x(1, 1)), c_loc(x(1, 2)))
  end subroutine

  pure recursive subroutine add_32_3(given, place, x, first)
    type(table), intent(inout) :: given
    integer, intent(in) :: place, first
    real(sp), intent(in), target, optional :: x(:, :, :)
    call omit(given, place)
    if (.not. present(x)) return
    call extend(given, first, size(x, 1, c_size_t))
    call extend(given, first + 1, size(x, 2, c_size_t))
    call extend(given, first + 2, size(x, 3, c_size_t))
    if (size(x, kind=c_size_t) == 0) return
    given%columns(place)%data = c_loc(x(1, 1, 1))
    given%columns(place)%type = 4
    if (size(x, 1, c_size_t) > 1) given%columns(place)%stride(1) = bytes_between(c_loc(x(1, 1, 1)), c_loc(x(2, 1, 1)))
    if (size(x, 2, c_size_t) > 1) given%columns(place)%stride(2) = bytes_between(c_loc(x(1, 1, 1)), c_loc(x(1, 2, 1)))
    if (size(x, 3, c_size_t) > 1) given%columns(place)%stride(3) = bytes_between(c_loc(x(1, 1, 1)), c_loc(x(1, 1, 2)))
  end subroutine

  pure recursive subroutine add_code_1(given, place, x, first)
    type(table), intent(inout) :: given
    integer, intent(in) :: place, first
    integer, intent(in), target, optional :: x(:)
    call omit(given, place)
    if (.not. present(x)) return
    call extend(given, first, size(x, 1, c_size_t))
    if (size(x, kind=c_size_t) == 0) return
    given%columns(place)%data = c_loc(x(1))
    given%columns(place)%type = -storage_size(0)/8
    if (size(x, 1, c_size_t) > 1) given%columns(place)%stride(1) = bytes_between(c_loc(x(1)), c_loc(x(2)))
  end subroutine

  pure recursive subroutine add_code_2(given, place, x, first)
    type(table), intent(inout) :: given
    integer, intent(in) :: place, first
    integer, intent(in), target, optional :: x(:, :)
    call omit(given, place)
    if (.not. present(x)) return
    call extend(given, first, size(x, 1, c_size_t))
    call extend(given, first + 1, size(x, 2, c_size_t))
    if (size(x, kind=c_size_t) == 0) return
    given%columns(place)%data = c_loc(x(1, 1))
    given%columns(place)%type = -storage_size(0)/8
    if (size(x, 1, c_size_t) > 1) given%columns(place)%stride(1) = bytes_between(c_loc(x(1, 1)), c_loc(x(2, 1)))
    if (size(x, 2, c_size_t) > 1) given%columns(place)%stride(2) = bytes_between(c_loc(x(1, 1)), c_loc(x(1, 2)))
  end subroutine

  pure recursive subroutine add_code_3(given, place, x, first)
    type(table), intent(inout) :: given
    integer, intent(in) :: place, first
    integer, intent(in), target, optional :: x(:, :, :)
    call omit(given, place)
    if (.not. present(x)) return
    call extend(given, first, size(x, 1, c_size_t))
    call extend(given, first + 1, size(x, 2, c_size_t))
    call extend(given, first + 2, size(x, 3, c_size_t))
    if (size(x, kind=c_size_t) == 0) return
    given%columns(place)%data = c_loc(x(1, 1, 1))
    given%columns(place)%type = -storage_size(0)/8
    if (size(x, 1, c_size_t) > 1) given%columns(place)%stride(1) = bytes_between(c_loc(x(1, 1, 1)), c_loc(x(2, 1, 1)))
    if (size(x, 2, c_size_t) > 1) given%columns(place)%stride(2) = bytes_between(c_loc(x(1, 1, 1)), c_loc(x(1, 2, 1)))
    if (size(x, 3, c_size_t) > 1) given%columns(place)%stride(3) = bytes_between(c_loc(x(1, 1, 1)), c_loc(x(1, 1, 2)))
  end subroutine

  pure recursive subroutine add_i32_1(given, place, x, first)
    type(table), intent(inout) :: given
    integer, intent(in) :: place, first
    integer(c_int32_t), intent(in), target, optional :: x(:)
    call omit(given, place)
    if (.not. present(x)) return
    call extend(given, first, size(x, 1, c_size_t))
    if (size(x, kind=c_size_t) == 0) return
    given%columns(place)%data = c_loc(x(1))
    given%columns(place)%type = -4
    if (size(x, 1, c_size_t) > 1) given%columns(place)%stride(1) = bytes_between(c_loc(x(1)), c_loc(x(2)))
  end subroutine

  pure recursive subroutine add_i32_2(given, place, x, first)
    type(table), intent(inout) :: given
    integer, intent(in) :: place, first
    integer(c_int32_t), intent(in), target, optional :: x(:, :)
    call omit(given, place)
    if (.not. present(x)) return
    call extend(given, first, size(x, 1, c_size_t))
    call extend(given, first + 1, size(x, 2, c_size_t))
    if (size(x, kind=c_size_t) == 0) return
    given%columns(place)%data = c_loc(x(1, 1))
    given%columns(place)%type = -4
    if (size(x, 1, c_size_t) > 1) given%columns(place)%stride(1) = bytes_between(c_loc(x(1, 1)), c_loc(x(2, 1)))
    if (size(x, 2, c_size_t) > 1) given%columns(place)%stride(2) = bytes_between(c_loc(x(1, 1)), c_loc(x(1, 2)))
  end subroutine

  pure recursive subroutine add_i32_3(given, place, x, first)
    type(table), intent(inout) :: given
    integer, intent(in) :: place, first
    integer(c_int32_t), intent(in), target, optional :: x(:, :, :)
    call omit(given, place)
    if (.not. present(x)) return
    call extend(given, first, size(x, 1, c_size_t))
    call extend(given, first + 1, size(x, 2, c_size_t))
    call extend(given, first + 2, size(x, 3, c_size_t))
    if (size(x, kind=c_size_t) == 0) return
    given%columns(place)%data = c_loc(x(1, 1, 1))
    given%columns(place)%type = -4
    if (size(x, 1, c_size_t) > 1) given%columns(place)%stride(1) = bytes_between(c_loc(x(1, 1, 1)), c_loc(x(2, 1, 1)))
    if (size(x, 2, c_size_t) > 1) given%columns(place)%stride(2) = bytes_between(c_loc(x(1, 1, 1)), c_loc(x(1, 2, 1)))
    if (size(x, 3, c_size_t) > 1) given%columns(place)%stride(3) = bytes_between(c_loc(x(1, 1, 1)), c_loc(x(1, 1, 2)))
  end subroutine

  pure recursive subroutine add_i64_1(given, place, x, first)
    type(table), intent(inout) :: given
    integer, intent(in) :: place, first
    integer(c_int64_t), intent(in), target, optional :: x(:)
    call omit(given, place)
    if (.not. present(x)) return
    call extend(given, first, size(x, 1, c_size_t))
    if (size(x, kind=c_size_t) == 0) return
    given%columns(place)%data = c_loc(x(1))
    given%columns(place)%type = -8
    if (size(x, 1, c_size_t) > 1) given%columns(place)%stride(1) = bytes_between(c_loc(x(1)), c_loc(x(2)))
  end subroutine

  pure recursive subroutine add_i64_2(given, place, x, first)
    type(table), intent(inout) :: given
    integer, intent(in) :: place, first
    integer(c_int64_t), intent(in), target, optional :: x(:, :)
    call omit(given, place)
    if (.not. present(x)) return
    call extend(given, first, size(x, 1, c_size_t))
    call extend(given, first + 1, size(x, 2, c_size_t))
    if (size(x, kind=c_size_t) == 0) return
    given%columns(place)%data = c_loc(x(1, 1))
    given%columns(place)%type = -8
    if (size(x, 1, c_size_t) > 1) given%columns(place)%stride(1) = bytes_between(c_loc(x(1, 1)), c_loc(x(2, 1)))
    if (size(x, 2, c_size_t) > 1) given%columns(place)%stride(2) = bytes_between(c_loc(x(1, 1)), c_loc(x(1, 2)))
  end subroutine

  pure recursive subroutine add_i64_3(given, place, x, first)
    type(table), intent(inout) :: given
    integer, intent(in) :: place, first
    integer(c_int64_t), intent(in), target, optional :: x(:, :, :)
    call omit(given, place)
    if (.not. present(x)) return
    call extend(given, first, size(x, 1, c_size_t))
    call extend(given, first + 1, size(x, 2, c_size_t))
    call extend(given, first + 2, size(x, 3, c_size_t))
    if (size(x, kind=c_size_t) == 0) return
    given%columns(place)%data = c_loc(x(1, 1, 1))
    given%columns(place)%type = -8
    if (size(x, 1, c_size_t) > 1) given%columns(place)%stride(1) = bytes_between(c_loc(x(1, 1, 1)), c_loc(x(2, 1, 1)))
    if (size(x, 2, c_size_t) > 1) given%columns(place)%stride(2) = bytes_between(c_loc(x(1, 1, 1)), c_loc(x(1, 2, 1)))
    if (size(x, 3, c_size_t) > 1) given%columns(place)%stride(3) = bytes_between(c_loc(x(1, 1, 1)), c_loc(x(1, 1, 2)))
  end subroutine


  ! The point index

  !> Allocates a block, and makes it the column at a place.
  pure recursive subroutine reserve(given, place, storage, words)
    type(table), intent(inout) :: given
    integer, intent(in) :: place
    real(wp), allocatable, intent(out), target :: storage(:)
    real(wp), intent(in) :: words
    integer :: status
    allocate (storage(int(words, c_size_t)), stat=status)
    if (status /= 0) given%status = geodarc_no_memory
    if (status /= 0) return
    given%columns(place)%data = c_loc(storage(1))
    given%columns(place)%type = 8
    given%columns(place)%stride = 0
    given%columns(place)%stride(1) = 8
  end subroutine

  !> The handle that C knows a block by. It is null if nothing has been built.
  pure recursive function handle(storage) result(address)
    real(wp), allocatable, intent(in), target :: storage(:)
    type(c_ptr) :: address
    address = c_null_ptr
    if (allocated(storage)) address = c_loc(storage(1))
  end function

  elemental subroutine index_subscripts(self, which, i, j)
    class(geodarc_index), intent(in) :: self
    integer, value :: which
    integer, intent(out) :: i, j
    i = merge(mod(which - 1, self%width) + 1, 0, which > 0)
    j = merge((which - 1)/self%width + 1, 0, which > 0)
  end subroutine

  pure recursive subroutine index_nearest_64_00(self, lat, lon, which, s, radius, degrees, &
      parallel, stat, errmsg)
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
    given%shape = -1
    given%status = geodarc_ok
    given%shape(1) = 1
    given%columns(1)%data = c_loc(lat)
    given%columns(1)%type = 8
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon)
    given%columns(2)%type = 8
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(reach)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    given%columns(4)%data = c_loc(which)
    given%columns(4)%type = -storage_size(0)/8
    given%columns(4)%stride = 0
    given%columns(5)%data = c_null_ptr
    if (present(s)) given%columns(5)%data = c_loc(s)
    given%columns(5)%type = 8
    given%columns(5)%stride = 0
    which = -1
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_index_nearest), handle(self%storage), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(4), given%status)
    which = which + 1
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine index_nearest_64_01(self, lat, lon, which, s, radius, degrees, &
      parallel, stat, errmsg)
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
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat)
    given%columns(1)%type = 8
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon)
    given%columns(2)%type = 8
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(reach)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    call add_code_1(given, 4, which, 1)
    call add_64_1(given, 5, s, 1)
    which = -1
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_index_nearest), handle(self%storage), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(4), given%status)
    which = which + 1
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine index_within_64_0(self, lat, lon, radius, which, s, sorted, degrees, &
      parallel, stat, errmsg)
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
      given%status = geodarc_no_memory
      if (status /= 0) exit
      given%shape = -1
      given%status = geodarc_ok
      given%columns(1)%data = c_loc(lat)
      given%columns(1)%type = 8
      given%columns(1)%stride = 0
      given%columns(2)%data = c_loc(lon)
      given%columns(2)%type = 8
      given%columns(2)%stride = 0
      given%columns(3)%data = c_loc(radius)
      given%columns(3)%type = 8
      given%columns(3)%stride = 0
      call add_code_1(given, 5, which, 1)
      call add_starts(given, starts)
      call omit(given, 6)
      ! flang cannot pass on an allocatable that is absent.
      if (present(s)) call add_64_1(given, 6, s, 1)
      given%flags = 0
      if (present(sorted)) given%flags = given%flags + merge(4_c_int32_t, 0_c_int32_t, sorted)
      if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
      if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
      if (given%status == geodarc_ok) call c_apply(c_funloc(c_index_within), handle(self%storage), &
          given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
          given%columns(4), given%status)
      if (given%status /= geodarc_no_room) then
        starts = starts + 1
        which = which + 1
        exit
      end if
      room = starts(size(starts))
      deallocate (which)
      if (present(s)) deallocate (s)
    end do
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine index_build_64_1(self, e, lat, lon, degrees, parallel, stat, errmsg)
    class(geodarc_index), intent(inout), target :: self
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:), intent(in), target :: lat, lon
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    real(wp), target :: words
    given%shape = -1
    given%status = geodarc_ok
    call add_64_1(given, 1, lat, 1)
    call add_64_1(given, 2, lon, 1)
    given%columns(3)%data = c_loc(words)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    call omit(given, 4)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_index_store), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(3), &
        given%status)
    if (allocated(self%storage)) deallocate (self%storage)
    if (given%status == geodarc_ok) call reserve(given, 4, self%storage, words)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_index_store), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(3), &
        given%status)
    self%width = max(size(lat, 1), 1)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine index_nearest_64_11(self, lat, lon, which, s, radius, degrees, &
      parallel, stat, errmsg)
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
    given%shape = -1
    given%status = geodarc_ok
    given%shape(1) = 1
    call add_64_1(given, 1, lat, 2)
    call add_64_1(given, 2, lon, 2)
    given%columns(3)%data = c_loc(reach)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    call add_code_1(given, 4, which, 2)
    call add_64_1(given, 5, s, 2)
    given%columns(4)%stride = cshift(given%columns(4)%stride, -1)
    given%columns(5)%stride = cshift(given%columns(5)%stride, -1)
    which = -1
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_index_nearest), handle(self%storage), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(4), given%status)
    which = which + 1
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine index_nearest_64_12(self, lat, lon, which, s, radius, degrees, &
      parallel, stat, errmsg)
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
    given%shape = -1
    given%status = geodarc_ok
    call add_64_1(given, 1, lat, 2)
    call add_64_1(given, 2, lon, 2)
    given%columns(3)%data = c_loc(reach)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    call add_code_2(given, 4, which, 1)
    call add_64_2(given, 5, s, 1)
    which = -1
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_index_nearest), handle(self%storage), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(4), given%status)
    which = which + 1
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine index_within_64_1(self, lat, lon, radius, starts, which, s, sorted, &
      degrees, parallel, stat, errmsg)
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
      given%status = geodarc_no_memory
      if (status /= 0) exit
      given%shape = -1
      given%status = geodarc_ok
      call add_64_1(given, 1, lat, 2)
      call add_64_1(given, 2, lon, 2)
      given%columns(3)%data = c_loc(radius)
      given%columns(3)%type = 8
      given%columns(3)%stride = 0
      call add_code_1(given, 5, which, 1)
      call add_starts(given, starts)
      call omit(given, 6)
      ! flang cannot pass on an allocatable that is absent.
      if (present(s)) call add_64_1(given, 6, s, 1)
      given%flags = 0
      if (present(sorted)) given%flags = given%flags + merge(4_c_int32_t, 0_c_int32_t, sorted)
      if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
      if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
      if (given%status == geodarc_ok) call c_apply(c_funloc(c_index_within), handle(self%storage), &
          given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
          given%columns(4), given%status)
      if (given%status /= geodarc_no_room) then
        starts = starts + 1
        which = which + 1
        exit
      end if
      room = starts(size(starts))
      deallocate (which)
      if (present(s)) deallocate (s)
    end do
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine index_build_64_2(self, e, lat, lon, degrees, parallel, stat, errmsg)
    class(geodarc_index), intent(inout), target :: self
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :), intent(in), target :: lat, lon
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    real(wp), target :: words
    given%shape = -1
    given%status = geodarc_ok
    call add_64_2(given, 1, lat, 1)
    call add_64_2(given, 2, lon, 1)
    given%columns(3)%data = c_loc(words)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    call omit(given, 4)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_index_store), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(3), &
        given%status)
    if (allocated(self%storage)) deallocate (self%storage)
    if (given%status == geodarc_ok) call reserve(given, 4, self%storage, words)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_index_store), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(3), &
        given%status)
    self%width = max(size(lat, 1), 1)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine index_nearest_64_22(self, lat, lon, which, s, radius, degrees, &
      parallel, stat, errmsg)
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
    given%shape = -1
    given%status = geodarc_ok
    given%shape(1) = 1
    call add_64_2(given, 1, lat, 2)
    call add_64_2(given, 2, lon, 2)
    given%columns(3)%data = c_loc(reach)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    call add_code_2(given, 4, which, 2)
    call add_64_2(given, 5, s, 2)
    given%columns(4)%stride = cshift(given%columns(4)%stride, -1)
    given%columns(5)%stride = cshift(given%columns(5)%stride, -1)
    which = -1
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_index_nearest), handle(self%storage), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(4), given%status)
    which = which + 1
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine index_nearest_64_23(self, lat, lon, which, s, radius, degrees, &
      parallel, stat, errmsg)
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
    given%shape = -1
    given%status = geodarc_ok
    call add_64_2(given, 1, lat, 2)
    call add_64_2(given, 2, lon, 2)
    given%columns(3)%data = c_loc(reach)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    call add_code_3(given, 4, which, 1)
    call add_64_3(given, 5, s, 1)
    which = -1
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_index_nearest), handle(self%storage), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(4), given%status)
    which = which + 1
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine index_within_64_2(self, lat, lon, radius, starts, which, s, sorted, &
      degrees, parallel, stat, errmsg)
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
      given%status = geodarc_no_memory
      if (status /= 0) exit
      given%shape = -1
      given%status = geodarc_ok
      call add_64_2(given, 1, lat, 2)
      call add_64_2(given, 2, lon, 2)
      given%columns(3)%data = c_loc(radius)
      given%columns(3)%type = 8
      given%columns(3)%stride = 0
      call add_code_1(given, 5, which, 1)
      call add_starts(given, starts)
      call omit(given, 6)
      ! flang cannot pass on an allocatable that is absent.
      if (present(s)) call add_64_1(given, 6, s, 1)
      given%flags = 0
      if (present(sorted)) given%flags = given%flags + merge(4_c_int32_t, 0_c_int32_t, sorted)
      if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
      if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
      if (given%status == geodarc_ok) call c_apply(c_funloc(c_index_within), handle(self%storage), &
          given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
          given%columns(4), given%status)
      if (given%status /= geodarc_no_room) then
        starts = starts + 1
        which = which + 1
        exit
      end if
      room = starts(size(starts))
      deallocate (which)
      if (present(s)) deallocate (s)
    end do
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine index_nearest_32_00(self, lat, lon, which, s, radius, degrees, &
      parallel, stat, errmsg)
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
    given%shape = -1
    given%status = geodarc_ok
    given%shape(1) = 1
    given%columns(1)%data = c_loc(lat)
    given%columns(1)%type = 4
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon)
    given%columns(2)%type = 4
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(reach)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    given%columns(4)%data = c_loc(which)
    given%columns(4)%type = -storage_size(0)/8
    given%columns(4)%stride = 0
    given%columns(5)%data = c_null_ptr
    if (present(s)) given%columns(5)%data = c_loc(s)
    given%columns(5)%type = 4
    given%columns(5)%stride = 0
    which = -1
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_index_nearest), handle(self%storage), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(4), given%status)
    which = which + 1
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine index_nearest_32_01(self, lat, lon, which, s, radius, degrees, &
      parallel, stat, errmsg)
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
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat)
    given%columns(1)%type = 4
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon)
    given%columns(2)%type = 4
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(reach)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    call add_code_1(given, 4, which, 1)
    call add_32_1(given, 5, s, 1)
    which = -1
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_index_nearest), handle(self%storage), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(4), given%status)
    which = which + 1
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine index_within_32_0(self, lat, lon, radius, which, s, sorted, degrees, &
      parallel, stat, errmsg)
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
      given%status = geodarc_no_memory
      if (status /= 0) exit
      given%shape = -1
      given%status = geodarc_ok
      given%columns(1)%data = c_loc(lat)
      given%columns(1)%type = 4
      given%columns(1)%stride = 0
      given%columns(2)%data = c_loc(lon)
      given%columns(2)%type = 4
      given%columns(2)%stride = 0
      given%columns(3)%data = c_loc(radius)
      given%columns(3)%type = 4
      given%columns(3)%stride = 0
      call add_code_1(given, 5, which, 1)
      call add_starts(given, starts)
      call omit(given, 6)
      ! flang cannot pass on an allocatable that is absent.
      if (present(s)) call add_32_1(given, 6, s, 1)
      given%flags = 0
      if (present(sorted)) given%flags = given%flags + merge(4_c_int32_t, 0_c_int32_t, sorted)
      if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
      if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
      if (given%status == geodarc_ok) call c_apply(c_funloc(c_index_within), handle(self%storage), &
          given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
          given%columns(4), given%status)
      if (given%status /= geodarc_no_room) then
        starts = starts + 1
        which = which + 1
        exit
      end if
      room = starts(size(starts))
      deallocate (which)
      if (present(s)) deallocate (s)
    end do
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine index_build_32_1(self, e, lat, lon, degrees, parallel, stat, errmsg)
    class(geodarc_index), intent(inout), target :: self
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:), intent(in), target :: lat, lon
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    real(wp), target :: words
    given%shape = -1
    given%status = geodarc_ok
    call add_32_1(given, 1, lat, 1)
    call add_32_1(given, 2, lon, 1)
    given%columns(3)%data = c_loc(words)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    call omit(given, 4)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_index_store), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(3), &
        given%status)
    if (allocated(self%storage)) deallocate (self%storage)
    if (given%status == geodarc_ok) call reserve(given, 4, self%storage, words)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_index_store), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(3), &
        given%status)
    self%width = max(size(lat, 1), 1)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine index_nearest_32_11(self, lat, lon, which, s, radius, degrees, &
      parallel, stat, errmsg)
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
    given%shape = -1
    given%status = geodarc_ok
    given%shape(1) = 1
    call add_32_1(given, 1, lat, 2)
    call add_32_1(given, 2, lon, 2)
    given%columns(3)%data = c_loc(reach)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    call add_code_1(given, 4, which, 2)
    call add_32_1(given, 5, s, 2)
    given%columns(4)%stride = cshift(given%columns(4)%stride, -1)
    given%columns(5)%stride = cshift(given%columns(5)%stride, -1)
    which = -1
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_index_nearest), handle(self%storage), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(4), given%status)
    which = which + 1
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine index_nearest_32_12(self, lat, lon, which, s, radius, degrees, &
      parallel, stat, errmsg)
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
    given%shape = -1
    given%status = geodarc_ok
    call add_32_1(given, 1, lat, 2)
    call add_32_1(given, 2, lon, 2)
    given%columns(3)%data = c_loc(reach)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    call add_code_2(given, 4, which, 1)
    call add_32_2(given, 5, s, 1)
    which = -1
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_index_nearest), handle(self%storage), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(4), given%status)
    which = which + 1
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine index_within_32_1(self, lat, lon, radius, starts, which, s, sorted, &
      degrees, parallel, stat, errmsg)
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
      given%status = geodarc_no_memory
      if (status /= 0) exit
      given%shape = -1
      given%status = geodarc_ok
      call add_32_1(given, 1, lat, 2)
      call add_32_1(given, 2, lon, 2)
      given%columns(3)%data = c_loc(radius)
      given%columns(3)%type = 4
      given%columns(3)%stride = 0
      call add_code_1(given, 5, which, 1)
      call add_starts(given, starts)
      call omit(given, 6)
      ! flang cannot pass on an allocatable that is absent.
      if (present(s)) call add_32_1(given, 6, s, 1)
      given%flags = 0
      if (present(sorted)) given%flags = given%flags + merge(4_c_int32_t, 0_c_int32_t, sorted)
      if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
      if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
      if (given%status == geodarc_ok) call c_apply(c_funloc(c_index_within), handle(self%storage), &
          given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
          given%columns(4), given%status)
      if (given%status /= geodarc_no_room) then
        starts = starts + 1
        which = which + 1
        exit
      end if
      room = starts(size(starts))
      deallocate (which)
      if (present(s)) deallocate (s)
    end do
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine index_build_32_2(self, e, lat, lon, degrees, parallel, stat, errmsg)
    class(geodarc_index), intent(inout), target :: self
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :), intent(in), target :: lat, lon
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    real(wp), target :: words
    given%shape = -1
    given%status = geodarc_ok
    call add_32_2(given, 1, lat, 1)
    call add_32_2(given, 2, lon, 1)
    given%columns(3)%data = c_loc(words)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    call omit(given, 4)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_index_store), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(3), &
        given%status)
    if (allocated(self%storage)) deallocate (self%storage)
    if (given%status == geodarc_ok) call reserve(given, 4, self%storage, words)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_index_store), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(3), &
        given%status)
    self%width = max(size(lat, 1), 1)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine index_nearest_32_22(self, lat, lon, which, s, radius, degrees, &
      parallel, stat, errmsg)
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
    given%shape = -1
    given%status = geodarc_ok
    given%shape(1) = 1
    call add_32_2(given, 1, lat, 2)
    call add_32_2(given, 2, lon, 2)
    given%columns(3)%data = c_loc(reach)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    call add_code_2(given, 4, which, 2)
    call add_32_2(given, 5, s, 2)
    given%columns(4)%stride = cshift(given%columns(4)%stride, -1)
    given%columns(5)%stride = cshift(given%columns(5)%stride, -1)
    which = -1
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_index_nearest), handle(self%storage), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(4), given%status)
    which = which + 1
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine index_nearest_32_23(self, lat, lon, which, s, radius, degrees, &
      parallel, stat, errmsg)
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
    given%shape = -1
    given%status = geodarc_ok
    call add_32_2(given, 1, lat, 2)
    call add_32_2(given, 2, lon, 2)
    given%columns(3)%data = c_loc(reach)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    call add_code_3(given, 4, which, 1)
    call add_32_3(given, 5, s, 1)
    which = -1
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_index_nearest), handle(self%storage), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(4), given%status)
    which = which + 1
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine index_within_32_2(self, lat, lon, radius, starts, which, s, sorted, &
      degrees, parallel, stat, errmsg)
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
      given%status = geodarc_no_memory
      if (status /= 0) exit
      given%shape = -1
      given%status = geodarc_ok
      call add_32_2(given, 1, lat, 2)
      call add_32_2(given, 2, lon, 2)
      given%columns(3)%data = c_loc(radius)
      given%columns(3)%type = 4
      given%columns(3)%stride = 0
      call add_code_1(given, 5, which, 1)
      call add_starts(given, starts)
      call omit(given, 6)
      ! flang cannot pass on an allocatable that is absent.
      if (present(s)) call add_32_1(given, 6, s, 1)
      given%flags = 0
      if (present(sorted)) given%flags = given%flags + merge(4_c_int32_t, 0_c_int32_t, sorted)
      if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
      if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
      if (given%status == geodarc_ok) call c_apply(c_funloc(c_index_within), handle(self%storage), &
          given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
          given%columns(4), given%status)
      if (given%status /= geodarc_no_room) then
        starts = starts + 1
        which = which + 1
        exit
      end if
      room = starts(size(starts))
      deallocate (which)
      if (present(s)) deallocate (s)
    end do
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine index_fill_64(self, lat, lon, radius, found, which, s, sorted, &
      degrees, parallel, stat, errmsg)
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
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat)
    given%columns(1)%type = 8
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon)
    given%columns(2)%type = 8
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(radius)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    call add_starts(given, starts)
    call add_code_1(given, 5, which, 1)
    call add_64_1(given, 6, s, 1)
    given%flags = 0
    if (present(sorted)) given%flags = given%flags + merge(4_c_int32_t, 0_c_int32_t, sorted)
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_index_within), handle(self%storage), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(4), given%status)
    found = starts(2)
    which(:min(found, size(which))) = which(:min(found, size(which))) + 1
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine index_fill_32(self, lat, lon, radius, found, which, s, sorted, &
      degrees, parallel, stat, errmsg)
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
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat)
    given%columns(1)%type = 4
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon)
    given%columns(2)%type = 4
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(radius)
    given%columns(3)%type = 4
    given%columns(3)%stride = 0
    call add_starts(given, starts)
    call add_code_1(given, 5, which, 1)
    call add_32_1(given, 6, s, 1)
    given%flags = 0
    if (present(sorted)) given%flags = given%flags + merge(4_c_int32_t, 0_c_int32_t, sorted)
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_index_within), handle(self%storage), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(4), given%status)
    found = starts(2)
    which(:min(found, size(which))) = which(:min(found, size(which))) + 1
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  !> The starts of a search, whose length is not among the table's extents.
  pure recursive subroutine add_starts(given, starts)
    type(table), intent(inout) :: given
    integer, intent(in), target :: starts(:)
    given%columns(4)%data = c_loc(starts(1))
    given%columns(4)%type = -storage_size(0)/8
    given%columns(4)%stride = 0
    if (size(starts) > 1) given%columns(4)%stride(1) = bytes_between(c_loc(starts(1)), c_loc(starts(2)))
  end subroutine

  ! Areas and outlines

  !> The area of the whole body.
  pure recursive function geodarc_surface_area(e) result(area)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), target :: area
    type(table) :: given
    area = 0
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(area)
    given%columns(1)%type = 8
    given%columns(1)%stride = 0
    given%flags = 0
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_surface_area), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(1), &
        given%status)
    if (given%status /= geodarc_ok) call halt(given%status)
  end function

  !> The third column: the starts of some parts, which C counts from 0. Their number is the second extent.
  pure recursive subroutine add_parts(given, starts, offsets)
    type(table), intent(inout) :: given
    integer, intent(in), optional :: starts(:)
    integer(c_size_t), allocatable, intent(out), target :: offsets(:)
    integer :: status
    call omit(given, 3)
    if (.not. present(starts)) return
    allocate (offsets(size(starts)), stat=status)
    if (status /= 0 .or. size(starts) == 0) then
      given%status = merge(geodarc_no_memory, geodarc_bad_shape, status /= 0)
      return
    end if
    if (starts(1) < 1) given%status = geodarc_bad_starts
    offsets(:) = int(starts, c_size_t) - 1
    call extend(given, 2, size(starts, kind=c_size_t) - 1)
    given%columns(3)%data = c_loc(offsets(1))
    given%columns(3)%type = -storage_size(offsets)/8
    given%columns(3)%stride(1) = storage_size(offsets)/8
  end subroutine

  pure recursive subroutine polygon_areas_64(e, lat, lon, starts, area, perimeter, degrees, &
      parallel, stat, errmsg)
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
    given%shape = -1
    given%status = geodarc_ok
    call add_64_1(given, 1, lat, 1)
    call add_64_1(given, 2, lon, 1)
    call add_parts(given, starts, offsets)
    call add_64_1(given, 4, area, 2)
    call add_64_1(given, 5, perimeter, 2)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_polygon_area_array), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(4), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine polygon_areas_32(e, lat, lon, starts, area, perimeter, degrees, &
      parallel, stat, errmsg)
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
    given%shape = -1
    given%status = geodarc_ok
    call add_32_1(given, 1, lat, 1)
    call add_32_1(given, 2, lon, 1)
    call add_parts(given, starts, offsets)
    call add_32_1(given, 4, area, 2)
    call add_32_1(given, 5, perimeter, 2)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_polygon_area_array), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(4), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine outline_build_64_1(self, e, lat, lon, starts, rings, degrees, &
      parallel, stat, errmsg)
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
    given%shape = -1
    given%status = geodarc_ok
    call add_64_1(given, 1, lat, 1)
    call add_64_1(given, 2, lon, 1)
    call add_parts(given, starts, offsets)
    given%columns(4)%data = c_loc(words)
    given%columns(4)%type = 8
    given%columns(4)%stride = 0
    call omit(given, 5)
    given%flags = 0
    if (present(rings)) given%flags = given%flags + merge(8_c_int32_t, 0_c_int32_t, rings)
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_outline_store), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(4), &
        given%status)
    if (allocated(self%storage)) deallocate (self%storage)
    if (given%status == geodarc_ok) call reserve(given, 5, self%storage, words)
    given%flags = 0
    if (present(rings)) given%flags = given%flags + merge(8_c_int32_t, 0_c_int32_t, rings)
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_outline_store), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(4), &
        given%status)
    if (given%status /= geodarc_ok .and. allocated(self%storage)) deallocate (self%storage)
    if (given%status /= geodarc_ok .and. .not. present(stat)) call halt(given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine outline_build_64_2(self, e, lat, lon, rings, degrees, parallel, stat, &
      errmsg)
    class(geodarc_outline), intent(inout), target :: self
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :), intent(in), target :: lat, lon
    logical, intent(in), optional :: rings, degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    real(wp), target :: words
    given%shape = -1
    given%status = geodarc_ok
    call add_64_2(given, 1, lat, 1)
    call add_64_2(given, 2, lon, 1)
    call omit(given, 3)
    given%columns(4)%data = c_loc(words)
    given%columns(4)%type = 8
    given%columns(4)%stride = 0
    call omit(given, 5)
    given%flags = 0
    if (present(rings)) given%flags = given%flags + merge(8_c_int32_t, 0_c_int32_t, rings)
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_outline_store), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(4), &
        given%status)
    if (allocated(self%storage)) deallocate (self%storage)
    if (given%status == geodarc_ok) call reserve(given, 5, self%storage, words)
    given%flags = 0
    if (present(rings)) given%flags = given%flags + merge(8_c_int32_t, 0_c_int32_t, rings)
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_outline_store), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(4), &
        given%status)
    if (given%status /= geodarc_ok .and. allocated(self%storage)) deallocate (self%storage)
    if (given%status /= geodarc_ok .and. .not. present(stat)) call halt(given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine outline_build_64_3(self, e, lat, lon, rings, degrees, parallel, stat, &
      errmsg)
    class(geodarc_outline), intent(inout), target :: self
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :, :), intent(in), target :: lat, lon
    logical, intent(in), optional :: rings, degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    real(wp), target :: words
    given%shape = -1
    given%status = geodarc_ok
    call add_64_3(given, 1, lat, 1)
    call add_64_3(given, 2, lon, 1)
    call omit(given, 3)
    given%columns(4)%data = c_loc(words)
    given%columns(4)%type = 8
    given%columns(4)%stride = 0
    call omit(given, 5)
    given%flags = 0
    if (present(rings)) given%flags = given%flags + merge(8_c_int32_t, 0_c_int32_t, rings)
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_outline_store), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(4), &
        given%status)
    if (allocated(self%storage)) deallocate (self%storage)
    if (given%status == geodarc_ok) call reserve(given, 5, self%storage, words)
    given%flags = 0
    if (present(rings)) given%flags = given%flags + merge(8_c_int32_t, 0_c_int32_t, rings)
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_outline_store), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(4), &
        given%status)
    if (given%status /= geodarc_ok .and. allocated(self%storage)) deallocate (self%storage)
    if (given%status /= geodarc_ok .and. .not. present(stat)) call halt(given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine outline_build_32_1(self, e, lat, lon, starts, rings, degrees, &
      parallel, stat, errmsg)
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
    given%shape = -1
    given%status = geodarc_ok
    call add_32_1(given, 1, lat, 1)
    call add_32_1(given, 2, lon, 1)
    call add_parts(given, starts, offsets)
    given%columns(4)%data = c_loc(words)
    given%columns(4)%type = 8
    given%columns(4)%stride = 0
    call omit(given, 5)
    given%flags = 0
    if (present(rings)) given%flags = given%flags + merge(8_c_int32_t, 0_c_int32_t, rings)
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_outline_store), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(4), &
        given%status)
    if (allocated(self%storage)) deallocate (self%storage)
    if (given%status == geodarc_ok) call reserve(given, 5, self%storage, words)
    given%flags = 0
    if (present(rings)) given%flags = given%flags + merge(8_c_int32_t, 0_c_int32_t, rings)
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_outline_store), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(4), &
        given%status)
    if (given%status /= geodarc_ok .and. allocated(self%storage)) deallocate (self%storage)
    if (given%status /= geodarc_ok .and. .not. present(stat)) call halt(given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine outline_build_32_2(self, e, lat, lon, rings, degrees, parallel, stat, &
      errmsg)
    class(geodarc_outline), intent(inout), target :: self
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :), intent(in), target :: lat, lon
    logical, intent(in), optional :: rings, degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    real(wp), target :: words
    given%shape = -1
    given%status = geodarc_ok
    call add_32_2(given, 1, lat, 1)
    call add_32_2(given, 2, lon, 1)
    call omit(given, 3)
    given%columns(4)%data = c_loc(words)
    given%columns(4)%type = 8
    given%columns(4)%stride = 0
    call omit(given, 5)
    given%flags = 0
    if (present(rings)) given%flags = given%flags + merge(8_c_int32_t, 0_c_int32_t, rings)
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_outline_store), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(4), &
        given%status)
    if (allocated(self%storage)) deallocate (self%storage)
    if (given%status == geodarc_ok) call reserve(given, 5, self%storage, words)
    given%flags = 0
    if (present(rings)) given%flags = given%flags + merge(8_c_int32_t, 0_c_int32_t, rings)
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_outline_store), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(4), &
        given%status)
    if (given%status /= geodarc_ok .and. allocated(self%storage)) deallocate (self%storage)
    if (given%status /= geodarc_ok .and. .not. present(stat)) call halt(given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine outline_build_32_3(self, e, lat, lon, rings, degrees, parallel, stat, &
      errmsg)
    class(geodarc_outline), intent(inout), target :: self
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :, :), intent(in), target :: lat, lon
    logical, intent(in), optional :: rings, degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    real(wp), target :: words
    given%shape = -1
    given%status = geodarc_ok
    call add_32_3(given, 1, lat, 1)
    call add_32_3(given, 2, lon, 1)
    call omit(given, 3)
    given%columns(4)%data = c_loc(words)
    given%columns(4)%type = 8
    given%columns(4)%stride = 0
    call omit(given, 5)
    given%flags = 0
    if (present(rings)) given%flags = given%flags + merge(8_c_int32_t, 0_c_int32_t, rings)
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_outline_store), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(4), &
        given%status)
    if (allocated(self%storage)) deallocate (self%storage)
    if (given%status == geodarc_ok) call reserve(given, 5, self%storage, words)
    given%flags = 0
    if (present(rings)) given%flags = given%flags + merge(8_c_int32_t, 0_c_int32_t, rings)
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_outline_store), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(4), &
        given%status)
    if (given%status /= geodarc_ok .and. allocated(self%storage)) deallocate (self%storage)
    if (given%status /= geodarc_ok .and. .not. present(stat)) call halt(given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine outline_locate_64_0(self, lat, lon, place, degrees, parallel, stat, &
      errmsg)
    class(geodarc_outline), intent(in), target :: self
    real(wp), value, target :: lat, lon
    integer, intent(inout), target :: place
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat)
    given%columns(1)%type = 8
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon)
    given%columns(2)%type = 8
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(place)
    given%columns(3)%type = -storage_size(0)/8
    given%columns(3)%stride = 0
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_outline_locate), handle(self%storage), &
        given%flags, 0_c_size_t, given%shape, given%columns(1), given%columns(3), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine outline_nearest_64_0(self, lat, lon, s, near_lat, near_lon, edge, &
      degrees, parallel, stat, errmsg)
    class(geodarc_outline), intent(in), target :: self
    real(wp), value, target :: lat, lon
    real(wp), intent(inout), target :: s
    real(wp), intent(inout), target, optional :: near_lat, near_lon
    integer, intent(inout), target, optional :: edge
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat)
    given%columns(1)%type = 8
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon)
    given%columns(2)%type = 8
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(s)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    given%columns(4)%data = c_null_ptr
    if (present(near_lat)) given%columns(4)%data = c_loc(near_lat)
    given%columns(4)%type = 8
    given%columns(4)%stride = 0
    given%columns(5)%data = c_null_ptr
    if (present(near_lon)) given%columns(5)%data = c_loc(near_lon)
    given%columns(5)%type = 8
    given%columns(5)%stride = 0
    given%columns(6)%data = c_null_ptr
    if (present(edge)) given%columns(6)%data = c_loc(edge)
    given%columns(6)%type = -storage_size(0)/8
    given%columns(6)%stride = 0
    if (present(edge)) edge = -1
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_outline_nearest), &
        handle(self%storage), given%flags, 0_c_size_t, given%shape, given%columns(1), &
        given%columns(3), given%status)
    if (present(edge)) edge = edge + 1
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine outline_locate_64_1(self, lat, lon, place, degrees, parallel, stat, &
      errmsg)
    class(geodarc_outline), intent(in), target :: self
    real(wp), dimension(:), intent(in), target :: lat, lon
    integer, dimension(:), intent(inout), target :: place
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_64_1(given, 1, lat, 1)
    call add_64_1(given, 2, lon, 1)
    call add_code_1(given, 3, place, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_outline_locate), handle(self%storage), &
        given%flags, 1_c_size_t, given%shape, given%columns(1), given%columns(3), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine outline_nearest_64_1(self, lat, lon, s, near_lat, near_lon, edge, &
      degrees, parallel, stat, errmsg)
    class(geodarc_outline), intent(in), target :: self
    real(wp), dimension(:), intent(in), target :: lat, lon
    real(wp), dimension(:), intent(inout), target :: s
    real(wp), dimension(:), intent(inout), target, optional :: near_lat, near_lon
    integer, dimension(:), intent(inout), target, optional :: edge
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_64_1(given, 1, lat, 1)
    call add_64_1(given, 2, lon, 1)
    call add_64_1(given, 3, s, 1)
    call add_64_1(given, 4, near_lat, 1)
    call add_64_1(given, 5, near_lon, 1)
    call add_code_1(given, 6, edge, 1)
    if (present(edge)) edge = -1
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_outline_nearest), &
        handle(self%storage), given%flags, 1_c_size_t, given%shape, given%columns(1), &
        given%columns(3), given%status)
    if (present(edge)) edge = edge + 1
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine outline_locate_64_2(self, lat, lon, place, degrees, parallel, stat, &
      errmsg)
    class(geodarc_outline), intent(in), target :: self
    real(wp), dimension(:, :), intent(in), target :: lat, lon
    integer, dimension(:, :), intent(inout), target :: place
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_64_2(given, 1, lat, 1)
    call add_64_2(given, 2, lon, 1)
    call add_code_2(given, 3, place, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_outline_locate), handle(self%storage), &
        given%flags, 2_c_size_t, given%shape, given%columns(1), given%columns(3), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine outline_nearest_64_2(self, lat, lon, s, near_lat, near_lon, edge, &
      degrees, parallel, stat, errmsg)
    class(geodarc_outline), intent(in), target :: self
    real(wp), dimension(:, :), intent(in), target :: lat, lon
    real(wp), dimension(:, :), intent(inout), target :: s
    real(wp), dimension(:, :), intent(inout), target, optional :: near_lat, near_lon
    integer, dimension(:, :), intent(inout), target, optional :: edge
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_64_2(given, 1, lat, 1)
    call add_64_2(given, 2, lon, 1)
    call add_64_2(given, 3, s, 1)
    call add_64_2(given, 4, near_lat, 1)
    call add_64_2(given, 5, near_lon, 1)
    call add_code_2(given, 6, edge, 1)
    if (present(edge)) edge = -1
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_outline_nearest), &
        handle(self%storage), given%flags, 2_c_size_t, given%shape, given%columns(1), &
        given%columns(3), given%status)
    if (present(edge)) edge = edge + 1
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine outline_locate_64_3(self, lat, lon, place, degrees, parallel, stat, &
      errmsg)
    class(geodarc_outline), intent(in), target :: self
    real(wp), dimension(:, :, :), intent(in), target :: lat, lon
    integer, dimension(:, :, :), intent(inout), target :: place
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_64_3(given, 1, lat, 1)
    call add_64_3(given, 2, lon, 1)
    call add_code_3(given, 3, place, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_outline_locate), handle(self%storage), &
        given%flags, 3_c_size_t, given%shape, given%columns(1), given%columns(3), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine outline_nearest_64_3(self, lat, lon, s, near_lat, near_lon, edge, &
      degrees, parallel, stat, errmsg)
    class(geodarc_outline), intent(in), target :: self
    real(wp), dimension(:, :, :), intent(in), target :: lat, lon
    real(wp), dimension(:, :, :), intent(inout), target :: s
    real(wp), dimension(:, :, :), intent(inout), target, optional :: near_lat, near_lon
    integer, dimension(:, :, :), intent(inout), target, optional :: edge
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_64_3(given, 1, lat, 1)
    call add_64_3(given, 2, lon, 1)
    call add_64_3(given, 3, s, 1)
    call add_64_3(given, 4, near_lat, 1)
    call add_64_3(given, 5, near_lon, 1)
    call add_code_3(given, 6, edge, 1)
    if (present(edge)) edge = -1
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_outline_nearest), &
        handle(self%storage), given%flags, 3_c_size_t, given%shape, given%columns(1), &
        given%columns(3), given%status)
    if (present(edge)) edge = edge + 1
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine outline_locate_32_0(self, lat, lon, place, degrees, parallel, stat, &
      errmsg)
    class(geodarc_outline), intent(in), target :: self
    real(sp), value, target :: lat, lon
    integer, intent(inout), target :: place
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat)
    given%columns(1)%type = 4
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon)
    given%columns(2)%type = 4
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(place)
    given%columns(3)%type = -storage_size(0)/8
    given%columns(3)%stride = 0
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_outline_locate), handle(self%storage), &
        given%flags, 0_c_size_t, given%shape, given%columns(1), given%columns(3), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine outline_nearest_32_0(self, lat, lon, s, near_lat, near_lon, edge, &
      degrees, parallel, stat, errmsg)
    class(geodarc_outline), intent(in), target :: self
    real(sp), value, target :: lat, lon
    real(sp), intent(inout), target :: s
    real(sp), intent(inout), target, optional :: near_lat, near_lon
    integer, intent(inout), target, optional :: edge
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat)
    given%columns(1)%type = 4
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon)
    given%columns(2)%type = 4
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(s)
    given%columns(3)%type = 4
    given%columns(3)%stride = 0
    given%columns(4)%data = c_null_ptr
    if (present(near_lat)) given%columns(4)%data = c_loc(near_lat)
    given%columns(4)%type = 4
    given%columns(4)%stride = 0
    given%columns(5)%data = c_null_ptr
    if (present(near_lon)) given%columns(5)%data = c_loc(near_lon)
    given%columns(5)%type = 4
    given%columns(5)%stride = 0
    given%columns(6)%data = c_null_ptr
    if (present(edge)) given%columns(6)%data = c_loc(edge)
    given%columns(6)%type = -storage_size(0)/8
    given%columns(6)%stride = 0
    if (present(edge)) edge = -1
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_outline_nearest), &
        handle(self%storage), given%flags, 0_c_size_t, given%shape, given%columns(1), &
        given%columns(3), given%status)
    if (present(edge)) edge = edge + 1
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine outline_locate_32_1(self, lat, lon, place, degrees, parallel, stat, &
      errmsg)
    class(geodarc_outline), intent(in), target :: self
    real(sp), dimension(:), intent(in), target :: lat, lon
    integer, dimension(:), intent(inout), target :: place
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_32_1(given, 1, lat, 1)
    call add_32_1(given, 2, lon, 1)
    call add_code_1(given, 3, place, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_outline_locate), handle(self%storage), &
        given%flags, 1_c_size_t, given%shape, given%columns(1), given%columns(3), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine outline_nearest_32_1(self, lat, lon, s, near_lat, near_lon, edge, &
      degrees, parallel, stat, errmsg)
    class(geodarc_outline), intent(in), target :: self
    real(sp), dimension(:), intent(in), target :: lat, lon
    real(sp), dimension(:), intent(inout), target :: s
    real(sp), dimension(:), intent(inout), target, optional :: near_lat, near_lon
    integer, dimension(:), intent(inout), target, optional :: edge
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_32_1(given, 1, lat, 1)
    call add_32_1(given, 2, lon, 1)
    call add_32_1(given, 3, s, 1)
    call add_32_1(given, 4, near_lat, 1)
    call add_32_1(given, 5, near_lon, 1)
    call add_code_1(given, 6, edge, 1)
    if (present(edge)) edge = -1
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_outline_nearest), &
        handle(self%storage), given%flags, 1_c_size_t, given%shape, given%columns(1), &
        given%columns(3), given%status)
    if (present(edge)) edge = edge + 1
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine outline_locate_32_2(self, lat, lon, place, degrees, parallel, stat, &
      errmsg)
    class(geodarc_outline), intent(in), target :: self
    real(sp), dimension(:, :), intent(in), target :: lat, lon
    integer, dimension(:, :), intent(inout), target :: place
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_32_2(given, 1, lat, 1)
    call add_32_2(given, 2, lon, 1)
    call add_code_2(given, 3, place, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_outline_locate), handle(self%storage), &
        given%flags, 2_c_size_t, given%shape, given%columns(1), given%columns(3), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine outline_nearest_32_2(self, lat, lon, s, near_lat, near_lon, edge, &
      degrees, parallel, stat, errmsg)
    class(geodarc_outline), intent(in), target :: self
    real(sp), dimension(:, :), intent(in), target :: lat, lon
    real(sp), dimension(:, :), intent(inout), target :: s
    real(sp), dimension(:, :), intent(inout), target, optional :: near_lat, near_lon
    integer, dimension(:, :), intent(inout), target, optional :: edge
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_32_2(given, 1, lat, 1)
    call add_32_2(given, 2, lon, 1)
    call add_32_2(given, 3, s, 1)
    call add_32_2(given, 4, near_lat, 1)
    call add_32_2(given, 5, near_lon, 1)
    call add_code_2(given, 6, edge, 1)
    if (present(edge)) edge = -1
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_outline_nearest), &
        handle(self%storage), given%flags, 2_c_size_t, given%shape, given%columns(1), &
        given%columns(3), given%status)
    if (present(edge)) edge = edge + 1
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine outline_locate_32_3(self, lat, lon, place, degrees, parallel, stat, &
      errmsg)
    class(geodarc_outline), intent(in), target :: self
    real(sp), dimension(:, :, :), intent(in), target :: lat, lon
    integer, dimension(:, :, :), intent(inout), target :: place
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_32_3(given, 1, lat, 1)
    call add_32_3(given, 2, lon, 1)
    call add_code_3(given, 3, place, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_outline_locate), handle(self%storage), &
        given%flags, 3_c_size_t, given%shape, given%columns(1), given%columns(3), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine outline_nearest_32_3(self, lat, lon, s, near_lat, near_lon, edge, &
      degrees, parallel, stat, errmsg)
    class(geodarc_outline), intent(in), target :: self
    real(sp), dimension(:, :, :), intent(in), target :: lat, lon
    real(sp), dimension(:, :, :), intent(inout), target :: s
    real(sp), dimension(:, :, :), intent(inout), target, optional :: near_lat, near_lon
    integer, dimension(:, :, :), intent(inout), target, optional :: edge
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_32_3(given, 1, lat, 1)
    call add_32_3(given, 2, lon, 1)
    call add_32_3(given, 3, s, 1)
    call add_32_3(given, 4, near_lat, 1)
    call add_32_3(given, 5, near_lon, 1)
    call add_code_3(given, 6, edge, 1)
    if (present(edge)) edge = -1
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_outline_nearest), &
        handle(self%storage), given%flags, 3_c_size_t, given%shape, given%columns(1), &
        given%columns(3), given%status)
    if (present(edge)) edge = edge + 1
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine


  ! Regions

  pure recursive subroutine regions_build_64_1_i32(self, e, lat, lon, edges, starts, number, &
      degrees, parallel, stat, errmsg)
    class(geodarc_regions), intent(inout), target :: self
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:), intent(in), target :: lat, lon
    integer, intent(in), optional :: starts(:)
    integer(c_size_t), allocatable, target :: offsets(:)
    integer, intent(in) :: edges
    integer(c_int32_t), intent(in), target, optional :: number(:)
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    real(wp), target :: words
    given%shape = -1
    given%status = geodarc_ok
    call add_64_1(given, 1, lat, 1)
    call add_64_1(given, 2, lon, 1)
    call add_parts(given, starts, offsets)
    if (.not. present(starts)) call extend(given, 2, 1_c_size_t)
    call add_i32_1(given, 4, number, 2)
    self%offset = 1
    if (present(number)) self%offset = 0
    if (self%offset == 0) then
      if (any(number < 1)) given%status = geodarc_bad_number
    end if
    if (edges /= geodarc_straight_edges .and. edges /= geodarc_geodesic_edges) given%status = geodarc_bad_flags
    given%columns(5)%data = c_loc(words)
    given%columns(5)%type = 8
    given%columns(5)%stride = 0
    call omit(given, 6)
    given%flags = int(edges, c_int32_t)
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_regions_store), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(5), &
        given%status)
    if (allocated(self%storage)) deallocate (self%storage)
    if (given%status == geodarc_ok) call reserve(given, 6, self%storage, words)
    given%flags = int(edges, c_int32_t)
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_regions_store), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(5), &
        given%status)
    if (given%status /= geodarc_ok .and. allocated(self%storage)) deallocate (self%storage)
    if (given%status /= geodarc_ok .and. .not. present(stat)) call halt(given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine regions_build_64_1_i64(self, e, lat, lon, edges, starts, number, &
      degrees, parallel, stat, errmsg)
    class(geodarc_regions), intent(inout), target :: self
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:), intent(in), target :: lat, lon
    integer, intent(in), optional :: starts(:)
    integer(c_size_t), allocatable, target :: offsets(:)
    integer, intent(in) :: edges
    integer(c_int64_t), intent(in), target :: number(:)
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    real(wp), target :: words
    given%shape = -1
    given%status = geodarc_ok
    call add_64_1(given, 1, lat, 1)
    call add_64_1(given, 2, lon, 1)
    call add_parts(given, starts, offsets)
    if (.not. present(starts)) call extend(given, 2, 1_c_size_t)
    call add_i64_1(given, 4, number, 2)
    self%offset = 1
    self%offset = 0
    if (self%offset == 0) then
      if (any(number < 1)) given%status = geodarc_bad_number
    end if
    if (edges /= geodarc_straight_edges .and. edges /= geodarc_geodesic_edges) given%status = geodarc_bad_flags
    given%columns(5)%data = c_loc(words)
    given%columns(5)%type = 8
    given%columns(5)%stride = 0
    call omit(given, 6)
    given%flags = int(edges, c_int32_t)
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_regions_store), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(5), &
        given%status)
    if (allocated(self%storage)) deallocate (self%storage)
    if (given%status == geodarc_ok) call reserve(given, 6, self%storage, words)
    given%flags = int(edges, c_int32_t)
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_regions_store), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(5), &
        given%status)
    if (given%status /= geodarc_ok .and. allocated(self%storage)) deallocate (self%storage)
    if (given%status /= geodarc_ok .and. .not. present(stat)) call halt(given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine regions_build_64_2_i32(self, e, lat, lon, edges, number, degrees, &
      parallel, stat, errmsg)
    class(geodarc_regions), intent(inout), target :: self
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :), intent(in), target :: lat, lon
    integer, intent(in) :: edges
    integer(c_int32_t), intent(in), target, optional :: number(:)
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    real(wp), target :: words
    given%shape = -1
    given%status = geodarc_ok
    call add_64_2(given, 1, lat, 1)
    call add_64_2(given, 2, lon, 1)
    call omit(given, 3)
    call add_i32_1(given, 4, number, 2)
    self%offset = 1
    if (present(number)) self%offset = 0
    if (self%offset == 0) then
      if (any(number < 1)) given%status = geodarc_bad_number
    end if
    if (edges /= geodarc_straight_edges .and. edges /= geodarc_geodesic_edges) given%status = geodarc_bad_flags
    given%columns(5)%data = c_loc(words)
    given%columns(5)%type = 8
    given%columns(5)%stride = 0
    call omit(given, 6)
    given%flags = int(edges, c_int32_t)
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_regions_store), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(5), &
        given%status)
    if (allocated(self%storage)) deallocate (self%storage)
    if (given%status == geodarc_ok) call reserve(given, 6, self%storage, words)
    given%flags = int(edges, c_int32_t)
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_regions_store), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(5), &
        given%status)
    if (given%status /= geodarc_ok .and. allocated(self%storage)) deallocate (self%storage)
    if (given%status /= geodarc_ok .and. .not. present(stat)) call halt(given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine regions_build_64_2_i64(self, e, lat, lon, edges, number, degrees, &
      parallel, stat, errmsg)
    class(geodarc_regions), intent(inout), target :: self
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :), intent(in), target :: lat, lon
    integer, intent(in) :: edges
    integer(c_int64_t), intent(in), target :: number(:)
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    real(wp), target :: words
    given%shape = -1
    given%status = geodarc_ok
    call add_64_2(given, 1, lat, 1)
    call add_64_2(given, 2, lon, 1)
    call omit(given, 3)
    call add_i64_1(given, 4, number, 2)
    self%offset = 1
    self%offset = 0
    if (self%offset == 0) then
      if (any(number < 1)) given%status = geodarc_bad_number
    end if
    if (edges /= geodarc_straight_edges .and. edges /= geodarc_geodesic_edges) given%status = geodarc_bad_flags
    given%columns(5)%data = c_loc(words)
    given%columns(5)%type = 8
    given%columns(5)%stride = 0
    call omit(given, 6)
    given%flags = int(edges, c_int32_t)
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_regions_store), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(5), &
        given%status)
    if (allocated(self%storage)) deallocate (self%storage)
    if (given%status == geodarc_ok) call reserve(given, 6, self%storage, words)
    given%flags = int(edges, c_int32_t)
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_regions_store), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(5), &
        given%status)
    if (given%status /= geodarc_ok .and. allocated(self%storage)) deallocate (self%storage)
    if (given%status /= geodarc_ok .and. .not. present(stat)) call halt(given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine regions_build_64_3_i32(self, e, lat, lon, edges, number, degrees, &
      parallel, stat, errmsg)
    class(geodarc_regions), intent(inout), target :: self
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :, :), intent(in), target :: lat, lon
    integer, intent(in) :: edges
    integer(c_int32_t), intent(in), target, optional :: number(:, :)
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    real(wp), target :: words
    given%shape = -1
    given%status = geodarc_ok
    call add_64_3(given, 1, lat, 1)
    call add_64_3(given, 2, lon, 1)
    call omit(given, 3)
    call add_i32_2(given, 4, number, 2)
    self%offset = 1
    if (present(number)) self%offset = 0
    if (self%offset == 0) then
      if (any(number < 1)) given%status = geodarc_bad_number
    end if
    if (edges /= geodarc_straight_edges .and. edges /= geodarc_geodesic_edges) given%status = geodarc_bad_flags
    given%columns(5)%data = c_loc(words)
    given%columns(5)%type = 8
    given%columns(5)%stride = 0
    call omit(given, 6)
    given%flags = int(edges, c_int32_t)
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_regions_store), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(5), &
        given%status)
    if (allocated(self%storage)) deallocate (self%storage)
    if (given%status == geodarc_ok) call reserve(given, 6, self%storage, words)
    given%flags = int(edges, c_int32_t)
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_regions_store), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(5), &
        given%status)
    if (given%status /= geodarc_ok .and. allocated(self%storage)) deallocate (self%storage)
    if (given%status /= geodarc_ok .and. .not. present(stat)) call halt(given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine regions_build_64_3_i64(self, e, lat, lon, edges, number, degrees, &
      parallel, stat, errmsg)
    class(geodarc_regions), intent(inout), target :: self
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :, :), intent(in), target :: lat, lon
    integer, intent(in) :: edges
    integer(c_int64_t), intent(in), target :: number(:, :)
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    real(wp), target :: words
    given%shape = -1
    given%status = geodarc_ok
    call add_64_3(given, 1, lat, 1)
    call add_64_3(given, 2, lon, 1)
    call omit(given, 3)
    call add_i64_2(given, 4, number, 2)
    self%offset = 1
    self%offset = 0
    if (self%offset == 0) then
      if (any(number < 1)) given%status = geodarc_bad_number
    end if
    if (edges /= geodarc_straight_edges .and. edges /= geodarc_geodesic_edges) given%status = geodarc_bad_flags
    given%columns(5)%data = c_loc(words)
    given%columns(5)%type = 8
    given%columns(5)%stride = 0
    call omit(given, 6)
    given%flags = int(edges, c_int32_t)
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_regions_store), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(5), &
        given%status)
    if (allocated(self%storage)) deallocate (self%storage)
    if (given%status == geodarc_ok) call reserve(given, 6, self%storage, words)
    given%flags = int(edges, c_int32_t)
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_regions_store), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(5), &
        given%status)
    if (given%status /= geodarc_ok .and. allocated(self%storage)) deallocate (self%storage)
    if (given%status /= geodarc_ok .and. .not. present(stat)) call halt(given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine regions_build_32_1_i32(self, e, lat, lon, edges, starts, number, &
      degrees, parallel, stat, errmsg)
    class(geodarc_regions), intent(inout), target :: self
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:), intent(in), target :: lat, lon
    integer, intent(in), optional :: starts(:)
    integer(c_size_t), allocatable, target :: offsets(:)
    integer, intent(in) :: edges
    integer(c_int32_t), intent(in), target, optional :: number(:)
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    real(wp), target :: words
    given%shape = -1
    given%status = geodarc_ok
    call add_32_1(given, 1, lat, 1)
    call add_32_1(given, 2, lon, 1)
    call add_parts(given, starts, offsets)
    if (.not. present(starts)) call extend(given, 2, 1_c_size_t)
    call add_i32_1(given, 4, number, 2)
    self%offset = 1
    if (present(number)) self%offset = 0
    if (self%offset == 0) then
      if (any(number < 1)) given%status = geodarc_bad_number
    end if
    if (edges /= geodarc_straight_edges .and. edges /= geodarc_geodesic_edges) given%status = geodarc_bad_flags
    given%columns(5)%data = c_loc(words)
    given%columns(5)%type = 8
    given%columns(5)%stride = 0
    call omit(given, 6)
    given%flags = int(edges, c_int32_t)
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_regions_store), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(5), &
        given%status)
    if (allocated(self%storage)) deallocate (self%storage)
    if (given%status == geodarc_ok) call reserve(given, 6, self%storage, words)
    given%flags = int(edges, c_int32_t)
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_regions_store), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(5), &
        given%status)
    if (given%status /= geodarc_ok .and. allocated(self%storage)) deallocate (self%storage)
    if (given%status /= geodarc_ok .and. .not. present(stat)) call halt(given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine regions_build_32_1_i64(self, e, lat, lon, edges, starts, number, &
      degrees, parallel, stat, errmsg)
    class(geodarc_regions), intent(inout), target :: self
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:), intent(in), target :: lat, lon
    integer, intent(in), optional :: starts(:)
    integer(c_size_t), allocatable, target :: offsets(:)
    integer, intent(in) :: edges
    integer(c_int64_t), intent(in), target :: number(:)
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    real(wp), target :: words
    given%shape = -1
    given%status = geodarc_ok
    call add_32_1(given, 1, lat, 1)
    call add_32_1(given, 2, lon, 1)
    call add_parts(given, starts, offsets)
    if (.not. present(starts)) call extend(given, 2, 1_c_size_t)
    call add_i64_1(given, 4, number, 2)
    self%offset = 1
    self%offset = 0
    if (self%offset == 0) then
      if (any(number < 1)) given%status = geodarc_bad_number
    end if
    if (edges /= geodarc_straight_edges .and. edges /= geodarc_geodesic_edges) given%status = geodarc_bad_flags
    given%columns(5)%data = c_loc(words)
    given%columns(5)%type = 8
    given%columns(5)%stride = 0
    call omit(given, 6)
    given%flags = int(edges, c_int32_t)
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_regions_store), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(5), &
        given%status)
    if (allocated(self%storage)) deallocate (self%storage)
    if (given%status == geodarc_ok) call reserve(given, 6, self%storage, words)
    given%flags = int(edges, c_int32_t)
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_regions_store), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(5), &
        given%status)
    if (given%status /= geodarc_ok .and. allocated(self%storage)) deallocate (self%storage)
    if (given%status /= geodarc_ok .and. .not. present(stat)) call halt(given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine regions_build_32_2_i32(self, e, lat, lon, edges, number, degrees, &
      parallel, stat, errmsg)
    class(geodarc_regions), intent(inout), target :: self
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :), intent(in), target :: lat, lon
    integer, intent(in) :: edges
    integer(c_int32_t), intent(in), target, optional :: number(:)
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    real(wp), target :: words
    given%shape = -1
    given%status = geodarc_ok
    call add_32_2(given, 1, lat, 1)
    call add_32_2(given, 2, lon, 1)
    call omit(given, 3)
    call add_i32_1(given, 4, number, 2)
    self%offset = 1
    if (present(number)) self%offset = 0
    if (self%offset == 0) then
      if (any(number < 1)) given%status = geodarc_bad_number
    end if
    if (edges /= geodarc_straight_edges .and. edges /= geodarc_geodesic_edges) given%status = geodarc_bad_flags
    given%columns(5)%data = c_loc(words)
    given%columns(5)%type = 8
    given%columns(5)%stride = 0
    call omit(given, 6)
    given%flags = int(edges, c_int32_t)
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_regions_store), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(5), &
        given%status)
    if (allocated(self%storage)) deallocate (self%storage)
    if (given%status == geodarc_ok) call reserve(given, 6, self%storage, words)
    given%flags = int(edges, c_int32_t)
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_regions_store), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(5), &
        given%status)
    if (given%status /= geodarc_ok .and. allocated(self%storage)) deallocate (self%storage)
    if (given%status /= geodarc_ok .and. .not. present(stat)) call halt(given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine regions_build_32_2_i64(self, e, lat, lon, edges, number, degrees, &
      parallel, stat, errmsg)
    class(geodarc_regions), intent(inout), target :: self
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :), intent(in), target :: lat, lon
    integer, intent(in) :: edges
    integer(c_int64_t), intent(in), target :: number(:)
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    real(wp), target :: words
    given%shape = -1
    given%status = geodarc_ok
    call add_32_2(given, 1, lat, 1)
    call add_32_2(given, 2, lon, 1)
    call omit(given, 3)
    call add_i64_1(given, 4, number, 2)
    self%offset = 1
    self%offset = 0
    if (self%offset == 0) then
      if (any(number < 1)) given%status = geodarc_bad_number
    end if
    if (edges /= geodarc_straight_edges .and. edges /= geodarc_geodesic_edges) given%status = geodarc_bad_flags
    given%columns(5)%data = c_loc(words)
    given%columns(5)%type = 8
    given%columns(5)%stride = 0
    call omit(given, 6)
    given%flags = int(edges, c_int32_t)
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_regions_store), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(5), &
        given%status)
    if (allocated(self%storage)) deallocate (self%storage)
    if (given%status == geodarc_ok) call reserve(given, 6, self%storage, words)
    given%flags = int(edges, c_int32_t)
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_regions_store), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(5), &
        given%status)
    if (given%status /= geodarc_ok .and. allocated(self%storage)) deallocate (self%storage)
    if (given%status /= geodarc_ok .and. .not. present(stat)) call halt(given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine regions_build_32_3_i32(self, e, lat, lon, edges, number, degrees, &
      parallel, stat, errmsg)
    class(geodarc_regions), intent(inout), target :: self
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :, :), intent(in), target :: lat, lon
    integer, intent(in) :: edges
    integer(c_int32_t), intent(in), target, optional :: number(:, :)
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    real(wp), target :: words
    given%shape = -1
    given%status = geodarc_ok
    call add_32_3(given, 1, lat, 1)
    call add_32_3(given, 2, lon, 1)
    call omit(given, 3)
    call add_i32_2(given, 4, number, 2)
    self%offset = 1
    if (present(number)) self%offset = 0
    if (self%offset == 0) then
      if (any(number < 1)) given%status = geodarc_bad_number
    end if
    if (edges /= geodarc_straight_edges .and. edges /= geodarc_geodesic_edges) given%status = geodarc_bad_flags
    given%columns(5)%data = c_loc(words)
    given%columns(5)%type = 8
    given%columns(5)%stride = 0
    call omit(given, 6)
    given%flags = int(edges, c_int32_t)
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_regions_store), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(5), &
        given%status)
    if (allocated(self%storage)) deallocate (self%storage)
    if (given%status == geodarc_ok) call reserve(given, 6, self%storage, words)
    given%flags = int(edges, c_int32_t)
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_regions_store), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(5), &
        given%status)
    if (given%status /= geodarc_ok .and. allocated(self%storage)) deallocate (self%storage)
    if (given%status /= geodarc_ok .and. .not. present(stat)) call halt(given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine regions_build_32_3_i64(self, e, lat, lon, edges, number, degrees, &
      parallel, stat, errmsg)
    class(geodarc_regions), intent(inout), target :: self
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :, :), intent(in), target :: lat, lon
    integer, intent(in) :: edges
    integer(c_int64_t), intent(in), target :: number(:, :)
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    real(wp), target :: words
    given%shape = -1
    given%status = geodarc_ok
    call add_32_3(given, 1, lat, 1)
    call add_32_3(given, 2, lon, 1)
    call omit(given, 3)
    call add_i64_2(given, 4, number, 2)
    self%offset = 1
    self%offset = 0
    if (self%offset == 0) then
      if (any(number < 1)) given%status = geodarc_bad_number
    end if
    if (edges /= geodarc_straight_edges .and. edges /= geodarc_geodesic_edges) given%status = geodarc_bad_flags
    given%columns(5)%data = c_loc(words)
    given%columns(5)%type = 8
    given%columns(5)%stride = 0
    call omit(given, 6)
    given%flags = int(edges, c_int32_t)
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_regions_store), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(5), &
        given%status)
    if (allocated(self%storage)) deallocate (self%storage)
    if (given%status == geodarc_ok) call reserve(given, 6, self%storage, words)
    given%flags = int(edges, c_int32_t)
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_regions_store), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(5), &
        given%status)
    if (given%status /= geodarc_ok .and. allocated(self%storage)) deallocate (self%storage)
    if (given%status /= geodarc_ok .and. .not. present(stat)) call halt(given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine regions_locate_64_0_i32(self, lat, lon, which, degrees, parallel, &
      stat, errmsg)
    class(geodarc_regions), intent(in), target :: self
    real(wp), value, target :: lat, lon
    integer(c_int32_t), intent(inout), target :: which
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat)
    given%columns(1)%type = 8
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon)
    given%columns(2)%type = 8
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(which)
    given%columns(3)%type = -4
    given%columns(3)%stride = 0
    which = -1
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_regions_locate), handle(self%storage), &
        given%flags, 0_c_size_t, given%shape, given%columns(1), given%columns(3), given%status)
    which = max(which + int(self%offset, kind(which)), 0_c_int32_t)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine regions_locate_64_0_i64(self, lat, lon, which, degrees, parallel, &
      stat, errmsg)
    class(geodarc_regions), intent(in), target :: self
    real(wp), value, target :: lat, lon
    integer(c_int64_t), intent(inout), target :: which
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat)
    given%columns(1)%type = 8
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon)
    given%columns(2)%type = 8
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(which)
    given%columns(3)%type = -8
    given%columns(3)%stride = 0
    which = -1
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_regions_locate), handle(self%storage), &
        given%flags, 0_c_size_t, given%shape, given%columns(1), given%columns(3), given%status)
    which = max(which + int(self%offset, kind(which)), 0_c_int64_t)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine regions_locate_64_1_i32(self, lat, lon, which, degrees, parallel, &
      stat, errmsg)
    class(geodarc_regions), intent(in), target :: self
    real(wp), dimension(:), intent(in), target :: lat, lon
    integer(c_int32_t), intent(inout), target :: which(:)
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_64_1(given, 1, lat, 1)
    call add_64_1(given, 2, lon, 1)
    call add_i32_1(given, 3, which, 1)
    which = -1
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_regions_locate), handle(self%storage), &
        given%flags, 1_c_size_t, given%shape, given%columns(1), given%columns(3), given%status)
    which = max(which + int(self%offset, kind(which)), 0_c_int32_t)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine regions_locate_64_1_i64(self, lat, lon, which, degrees, parallel, &
      stat, errmsg)
    class(geodarc_regions), intent(in), target :: self
    real(wp), dimension(:), intent(in), target :: lat, lon
    integer(c_int64_t), intent(inout), target :: which(:)
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_64_1(given, 1, lat, 1)
    call add_64_1(given, 2, lon, 1)
    call add_i64_1(given, 3, which, 1)
    which = -1
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_regions_locate), handle(self%storage), &
        given%flags, 1_c_size_t, given%shape, given%columns(1), given%columns(3), given%status)
    which = max(which + int(self%offset, kind(which)), 0_c_int64_t)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine regions_locate_64_2_i32(self, lat, lon, which, degrees, parallel, &
      stat, errmsg)
    class(geodarc_regions), intent(in), target :: self
    real(wp), dimension(:, :), intent(in), target :: lat, lon
    integer(c_int32_t), intent(inout), target :: which(:, :)
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_64_2(given, 1, lat, 1)
    call add_64_2(given, 2, lon, 1)
    call add_i32_2(given, 3, which, 1)
    which = -1
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_regions_locate), handle(self%storage), &
        given%flags, 2_c_size_t, given%shape, given%columns(1), given%columns(3), given%status)
    which = max(which + int(self%offset, kind(which)), 0_c_int32_t)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine regions_locate_64_2_i64(self, lat, lon, which, degrees, parallel, &
      stat, errmsg)
    class(geodarc_regions), intent(in), target :: self
    real(wp), dimension(:, :), intent(in), target :: lat, lon
    integer(c_int64_t), intent(inout), target :: which(:, :)
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_64_2(given, 1, lat, 1)
    call add_64_2(given, 2, lon, 1)
    call add_i64_2(given, 3, which, 1)
    which = -1
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_regions_locate), handle(self%storage), &
        given%flags, 2_c_size_t, given%shape, given%columns(1), given%columns(3), given%status)
    which = max(which + int(self%offset, kind(which)), 0_c_int64_t)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine regions_locate_64_3_i32(self, lat, lon, which, degrees, parallel, &
      stat, errmsg)
    class(geodarc_regions), intent(in), target :: self
    real(wp), dimension(:, :, :), intent(in), target :: lat, lon
    integer(c_int32_t), intent(inout), target :: which(:, :, :)
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_64_3(given, 1, lat, 1)
    call add_64_3(given, 2, lon, 1)
    call add_i32_3(given, 3, which, 1)
    which = -1
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_regions_locate), handle(self%storage), &
        given%flags, 3_c_size_t, given%shape, given%columns(1), given%columns(3), given%status)
    which = max(which + int(self%offset, kind(which)), 0_c_int32_t)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine regions_locate_64_3_i64(self, lat, lon, which, degrees, parallel, &
      stat, errmsg)
    class(geodarc_regions), intent(in), target :: self
    real(wp), dimension(:, :, :), intent(in), target :: lat, lon
    integer(c_int64_t), intent(inout), target :: which(:, :, :)
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_64_3(given, 1, lat, 1)
    call add_64_3(given, 2, lon, 1)
    call add_i64_3(given, 3, which, 1)
    which = -1
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_regions_locate), handle(self%storage), &
        given%flags, 3_c_size_t, given%shape, given%columns(1), given%columns(3), given%status)
    which = max(which + int(self%offset, kind(which)), 0_c_int64_t)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine regions_locate_32_0_i32(self, lat, lon, which, degrees, parallel, &
      stat, errmsg)
    class(geodarc_regions), intent(in), target :: self
    real(sp), value, target :: lat, lon
    integer(c_int32_t), intent(inout), target :: which
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat)
    given%columns(1)%type = 4
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon)
    given%columns(2)%type = 4
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(which)
    given%columns(3)%type = -4
    given%columns(3)%stride = 0
    which = -1
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_regions_locate), handle(self%storage), &
        given%flags, 0_c_size_t, given%shape, given%columns(1), given%columns(3), given%status)
    which = max(which + int(self%offset, kind(which)), 0_c_int32_t)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine regions_locate_32_0_i64(self, lat, lon, which, degrees, parallel, &
      stat, errmsg)
    class(geodarc_regions), intent(in), target :: self
    real(sp), value, target :: lat, lon
    integer(c_int64_t), intent(inout), target :: which
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat)
    given%columns(1)%type = 4
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon)
    given%columns(2)%type = 4
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(which)
    given%columns(3)%type = -8
    given%columns(3)%stride = 0
    which = -1
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_regions_locate), handle(self%storage), &
        given%flags, 0_c_size_t, given%shape, given%columns(1), given%columns(3), given%status)
    which = max(which + int(self%offset, kind(which)), 0_c_int64_t)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine regions_locate_32_1_i32(self, lat, lon, which, degrees, parallel, &
      stat, errmsg)
    class(geodarc_regions), intent(in), target :: self
    real(sp), dimension(:), intent(in), target :: lat, lon
    integer(c_int32_t), intent(inout), target :: which(:)
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_32_1(given, 1, lat, 1)
    call add_32_1(given, 2, lon, 1)
    call add_i32_1(given, 3, which, 1)
    which = -1
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_regions_locate), handle(self%storage), &
        given%flags, 1_c_size_t, given%shape, given%columns(1), given%columns(3), given%status)
    which = max(which + int(self%offset, kind(which)), 0_c_int32_t)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine regions_locate_32_1_i64(self, lat, lon, which, degrees, parallel, &
      stat, errmsg)
    class(geodarc_regions), intent(in), target :: self
    real(sp), dimension(:), intent(in), target :: lat, lon
    integer(c_int64_t), intent(inout), target :: which(:)
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_32_1(given, 1, lat, 1)
    call add_32_1(given, 2, lon, 1)
    call add_i64_1(given, 3, which, 1)
    which = -1
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_regions_locate), handle(self%storage), &
        given%flags, 1_c_size_t, given%shape, given%columns(1), given%columns(3), given%status)
    which = max(which + int(self%offset, kind(which)), 0_c_int64_t)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine regions_locate_32_2_i32(self, lat, lon, which, degrees, parallel, &
      stat, errmsg)
    class(geodarc_regions), intent(in), target :: self
    real(sp), dimension(:, :), intent(in), target :: lat, lon
    integer(c_int32_t), intent(inout), target :: which(:, :)
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_32_2(given, 1, lat, 1)
    call add_32_2(given, 2, lon, 1)
    call add_i32_2(given, 3, which, 1)
    which = -1
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_regions_locate), handle(self%storage), &
        given%flags, 2_c_size_t, given%shape, given%columns(1), given%columns(3), given%status)
    which = max(which + int(self%offset, kind(which)), 0_c_int32_t)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine regions_locate_32_2_i64(self, lat, lon, which, degrees, parallel, &
      stat, errmsg)
    class(geodarc_regions), intent(in), target :: self
    real(sp), dimension(:, :), intent(in), target :: lat, lon
    integer(c_int64_t), intent(inout), target :: which(:, :)
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_32_2(given, 1, lat, 1)
    call add_32_2(given, 2, lon, 1)
    call add_i64_2(given, 3, which, 1)
    which = -1
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_regions_locate), handle(self%storage), &
        given%flags, 2_c_size_t, given%shape, given%columns(1), given%columns(3), given%status)
    which = max(which + int(self%offset, kind(which)), 0_c_int64_t)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine regions_locate_32_3_i32(self, lat, lon, which, degrees, parallel, &
      stat, errmsg)
    class(geodarc_regions), intent(in), target :: self
    real(sp), dimension(:, :, :), intent(in), target :: lat, lon
    integer(c_int32_t), intent(inout), target :: which(:, :, :)
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_32_3(given, 1, lat, 1)
    call add_32_3(given, 2, lon, 1)
    call add_i32_3(given, 3, which, 1)
    which = -1
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_regions_locate), handle(self%storage), &
        given%flags, 3_c_size_t, given%shape, given%columns(1), given%columns(3), given%status)
    which = max(which + int(self%offset, kind(which)), 0_c_int32_t)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine regions_locate_32_3_i64(self, lat, lon, which, degrees, parallel, &
      stat, errmsg)
    class(geodarc_regions), intent(in), target :: self
    real(sp), dimension(:, :, :), intent(in), target :: lat, lon
    integer(c_int64_t), intent(inout), target :: which(:, :, :)
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_32_3(given, 1, lat, 1)
    call add_32_3(given, 2, lon, 1)
    call add_i64_3(given, 3, which, 1)
    which = -1
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_regions_locate), handle(self%storage), &
        given%flags, 3_c_size_t, given%shape, given%columns(1), given%columns(3), given%status)
    which = max(which + int(self%offset, kind(which)), 0_c_int64_t)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine


  ! geodesic_inverse

  pure recursive subroutine geodesic_inverse(e, lat1, lon1, lat2, lon2, s, faz, baz, degrees, &
      parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat1, lon1
    real(wp), value, target :: lat2, lon2
    real(wp), intent(inout), target :: s
    real(wp), intent(inout), target, optional :: faz, baz
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 8
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 8
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(lat2)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    given%columns(4)%data = c_loc(lon2)
    given%columns(4)%type = 8
    given%columns(4)%stride = 0
    given%columns(5)%data = c_loc(s)
    given%columns(5)%type = 8
    given%columns(5)%stride = 0
    given%columns(6)%data = c_null_ptr
    if (present(faz)) given%columns(6)%data = c_loc(faz)
    given%columns(6)%type = 8
    given%columns(6)%stride = 0
    given%columns(7)%data = c_null_ptr
    if (present(baz)) given%columns(7)%data = c_loc(baz)
    given%columns(7)%type = 8
    given%columns(7)%stride = 0
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_inverse), c_loc(e), &
        given%flags, 0_c_size_t, given%shape, given%columns(1), given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine inverse_64_111(e, lat1, lon1, lat2, lon2, s, faz, baz, degrees, &
      parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:), intent(in), target :: lat1, lon1
    real(wp), dimension(:), intent(in), target :: lat2, lon2
    real(wp), dimension(:), intent(inout), target :: s
    real(wp), dimension(:), intent(inout), target, optional :: faz, baz
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_64_1(given, 1, lat1, 1)
    call add_64_1(given, 2, lon1, 1)
    call add_64_1(given, 3, lat2, 1)
    call add_64_1(given, 4, lon2, 1)
    call add_64_1(given, 5, s, 1)
    call add_64_1(given, 6, faz, 1)
    call add_64_1(given, 7, baz, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_inverse), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine inverse_64_101(e, lat1, lon1, lat2, lon2, s, faz, baz, degrees, &
      parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:), intent(in), target :: lat1, lon1
    real(wp), value, target :: lat2, lon2
    real(wp), dimension(:), intent(inout), target :: s
    real(wp), dimension(:), intent(inout), target, optional :: faz, baz
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_64_1(given, 1, lat1, 1)
    call add_64_1(given, 2, lon1, 1)
    given%columns(3)%data = c_loc(lat2)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    given%columns(4)%data = c_loc(lon2)
    given%columns(4)%type = 8
    given%columns(4)%stride = 0
    call add_64_1(given, 5, s, 1)
    call add_64_1(given, 6, faz, 1)
    call add_64_1(given, 7, baz, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_inverse), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine inverse_64_011(e, lat1, lon1, lat2, lon2, s, faz, baz, degrees, &
      parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat1, lon1
    real(wp), dimension(:), intent(in), target :: lat2, lon2
    real(wp), dimension(:), intent(inout), target :: s
    real(wp), dimension(:), intent(inout), target, optional :: faz, baz
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 8
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 8
    given%columns(2)%stride = 0
    call add_64_1(given, 3, lat2, 1)
    call add_64_1(given, 4, lon2, 1)
    call add_64_1(given, 5, s, 1)
    call add_64_1(given, 6, faz, 1)
    call add_64_1(given, 7, baz, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_inverse), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine inverse_64_222(e, lat1, lon1, lat2, lon2, s, faz, baz, degrees, &
      parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :), intent(in), target :: lat1, lon1
    real(wp), dimension(:, :), intent(in), target :: lat2, lon2
    real(wp), dimension(:, :), intent(inout), target :: s
    real(wp), dimension(:, :), intent(inout), target, optional :: faz, baz
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_64_2(given, 1, lat1, 1)
    call add_64_2(given, 2, lon1, 1)
    call add_64_2(given, 3, lat2, 1)
    call add_64_2(given, 4, lon2, 1)
    call add_64_2(given, 5, s, 1)
    call add_64_2(given, 6, faz, 1)
    call add_64_2(given, 7, baz, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_inverse), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine inverse_64_202(e, lat1, lon1, lat2, lon2, s, faz, baz, degrees, &
      parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :), intent(in), target :: lat1, lon1
    real(wp), value, target :: lat2, lon2
    real(wp), dimension(:, :), intent(inout), target :: s
    real(wp), dimension(:, :), intent(inout), target, optional :: faz, baz
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_64_2(given, 1, lat1, 1)
    call add_64_2(given, 2, lon1, 1)
    given%columns(3)%data = c_loc(lat2)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    given%columns(4)%data = c_loc(lon2)
    given%columns(4)%type = 8
    given%columns(4)%stride = 0
    call add_64_2(given, 5, s, 1)
    call add_64_2(given, 6, faz, 1)
    call add_64_2(given, 7, baz, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_inverse), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine inverse_64_022(e, lat1, lon1, lat2, lon2, s, faz, baz, degrees, &
      parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat1, lon1
    real(wp), dimension(:, :), intent(in), target :: lat2, lon2
    real(wp), dimension(:, :), intent(inout), target :: s
    real(wp), dimension(:, :), intent(inout), target, optional :: faz, baz
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 8
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 8
    given%columns(2)%stride = 0
    call add_64_2(given, 3, lat2, 1)
    call add_64_2(given, 4, lon2, 1)
    call add_64_2(given, 5, s, 1)
    call add_64_2(given, 6, faz, 1)
    call add_64_2(given, 7, baz, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_inverse), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine inverse_64_333(e, lat1, lon1, lat2, lon2, s, faz, baz, degrees, &
      parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :, :), intent(in), target :: lat1, lon1
    real(wp), dimension(:, :, :), intent(in), target :: lat2, lon2
    real(wp), dimension(:, :, :), intent(inout), target :: s
    real(wp), dimension(:, :, :), intent(inout), target, optional :: faz, baz
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_64_3(given, 1, lat1, 1)
    call add_64_3(given, 2, lon1, 1)
    call add_64_3(given, 3, lat2, 1)
    call add_64_3(given, 4, lon2, 1)
    call add_64_3(given, 5, s, 1)
    call add_64_3(given, 6, faz, 1)
    call add_64_3(given, 7, baz, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_inverse), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine inverse_64_303(e, lat1, lon1, lat2, lon2, s, faz, baz, degrees, &
      parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :, :), intent(in), target :: lat1, lon1
    real(wp), value, target :: lat2, lon2
    real(wp), dimension(:, :, :), intent(inout), target :: s
    real(wp), dimension(:, :, :), intent(inout), target, optional :: faz, baz
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_64_3(given, 1, lat1, 1)
    call add_64_3(given, 2, lon1, 1)
    given%columns(3)%data = c_loc(lat2)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    given%columns(4)%data = c_loc(lon2)
    given%columns(4)%type = 8
    given%columns(4)%stride = 0
    call add_64_3(given, 5, s, 1)
    call add_64_3(given, 6, faz, 1)
    call add_64_3(given, 7, baz, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_inverse), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine inverse_64_033(e, lat1, lon1, lat2, lon2, s, faz, baz, degrees, &
      parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat1, lon1
    real(wp), dimension(:, :, :), intent(in), target :: lat2, lon2
    real(wp), dimension(:, :, :), intent(inout), target :: s
    real(wp), dimension(:, :, :), intent(inout), target, optional :: faz, baz
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 8
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 8
    given%columns(2)%stride = 0
    call add_64_3(given, 3, lat2, 1)
    call add_64_3(given, 4, lon2, 1)
    call add_64_3(given, 5, s, 1)
    call add_64_3(given, 6, faz, 1)
    call add_64_3(given, 7, baz, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_inverse), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine inverse_32_000(e, lat1, lon1, lat2, lon2, s, faz, baz, degrees, &
      parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat1, lon1
    real(sp), value, target :: lat2, lon2
    real(sp), intent(inout), target :: s
    real(sp), intent(inout), target, optional :: faz, baz
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 4
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 4
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(lat2)
    given%columns(3)%type = 4
    given%columns(3)%stride = 0
    given%columns(4)%data = c_loc(lon2)
    given%columns(4)%type = 4
    given%columns(4)%stride = 0
    given%columns(5)%data = c_loc(s)
    given%columns(5)%type = 4
    given%columns(5)%stride = 0
    given%columns(6)%data = c_null_ptr
    if (present(faz)) given%columns(6)%data = c_loc(faz)
    given%columns(6)%type = 4
    given%columns(6)%stride = 0
    given%columns(7)%data = c_null_ptr
    if (present(baz)) given%columns(7)%data = c_loc(baz)
    given%columns(7)%type = 4
    given%columns(7)%stride = 0
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_inverse), c_loc(e), &
        given%flags, 0_c_size_t, given%shape, given%columns(1), given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine inverse_32_111(e, lat1, lon1, lat2, lon2, s, faz, baz, degrees, &
      parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:), intent(in), target :: lat1, lon1
    real(sp), dimension(:), intent(in), target :: lat2, lon2
    real(sp), dimension(:), intent(inout), target :: s
    real(sp), dimension(:), intent(inout), target, optional :: faz, baz
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_32_1(given, 1, lat1, 1)
    call add_32_1(given, 2, lon1, 1)
    call add_32_1(given, 3, lat2, 1)
    call add_32_1(given, 4, lon2, 1)
    call add_32_1(given, 5, s, 1)
    call add_32_1(given, 6, faz, 1)
    call add_32_1(given, 7, baz, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_inverse), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine inverse_32_101(e, lat1, lon1, lat2, lon2, s, faz, baz, degrees, &
      parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:), intent(in), target :: lat1, lon1
    real(sp), value, target :: lat2, lon2
    real(sp), dimension(:), intent(inout), target :: s
    real(sp), dimension(:), intent(inout), target, optional :: faz, baz
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_32_1(given, 1, lat1, 1)
    call add_32_1(given, 2, lon1, 1)
    given%columns(3)%data = c_loc(lat2)
    given%columns(3)%type = 4
    given%columns(3)%stride = 0
    given%columns(4)%data = c_loc(lon2)
    given%columns(4)%type = 4
    given%columns(4)%stride = 0
    call add_32_1(given, 5, s, 1)
    call add_32_1(given, 6, faz, 1)
    call add_32_1(given, 7, baz, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_inverse), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine inverse_32_011(e, lat1, lon1, lat2, lon2, s, faz, baz, degrees, &
      parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat1, lon1
    real(sp), dimension(:), intent(in), target :: lat2, lon2
    real(sp), dimension(:), intent(inout), target :: s
    real(sp), dimension(:), intent(inout), target, optional :: faz, baz
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 4
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 4
    given%columns(2)%stride = 0
    call add_32_1(given, 3, lat2, 1)
    call add_32_1(given, 4, lon2, 1)
    call add_32_1(given, 5, s, 1)
    call add_32_1(given, 6, faz, 1)
    call add_32_1(given, 7, baz, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_inverse), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine inverse_32_222(e, lat1, lon1, lat2, lon2, s, faz, baz, degrees, &
      parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :), intent(in), target :: lat1, lon1
    real(sp), dimension(:, :), intent(in), target :: lat2, lon2
    real(sp), dimension(:, :), intent(inout), target :: s
    real(sp), dimension(:, :), intent(inout), target, optional :: faz, baz
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_32_2(given, 1, lat1, 1)
    call add_32_2(given, 2, lon1, 1)
    call add_32_2(given, 3, lat2, 1)
    call add_32_2(given, 4, lon2, 1)
    call add_32_2(given, 5, s, 1)
    call add_32_2(given, 6, faz, 1)
    call add_32_2(given, 7, baz, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_inverse), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine inverse_32_202(e, lat1, lon1, lat2, lon2, s, faz, baz, degrees, &
      parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :), intent(in), target :: lat1, lon1
    real(sp), value, target :: lat2, lon2
    real(sp), dimension(:, :), intent(inout), target :: s
    real(sp), dimension(:, :), intent(inout), target, optional :: faz, baz
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_32_2(given, 1, lat1, 1)
    call add_32_2(given, 2, lon1, 1)
    given%columns(3)%data = c_loc(lat2)
    given%columns(3)%type = 4
    given%columns(3)%stride = 0
    given%columns(4)%data = c_loc(lon2)
    given%columns(4)%type = 4
    given%columns(4)%stride = 0
    call add_32_2(given, 5, s, 1)
    call add_32_2(given, 6, faz, 1)
    call add_32_2(given, 7, baz, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_inverse), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine inverse_32_022(e, lat1, lon1, lat2, lon2, s, faz, baz, degrees, &
      parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat1, lon1
    real(sp), dimension(:, :), intent(in), target :: lat2, lon2
    real(sp), dimension(:, :), intent(inout), target :: s
    real(sp), dimension(:, :), intent(inout), target, optional :: faz, baz
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 4
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 4
    given%columns(2)%stride = 0
    call add_32_2(given, 3, lat2, 1)
    call add_32_2(given, 4, lon2, 1)
    call add_32_2(given, 5, s, 1)
    call add_32_2(given, 6, faz, 1)
    call add_32_2(given, 7, baz, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_inverse), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine inverse_32_333(e, lat1, lon1, lat2, lon2, s, faz, baz, degrees, &
      parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :, :), intent(in), target :: lat1, lon1
    real(sp), dimension(:, :, :), intent(in), target :: lat2, lon2
    real(sp), dimension(:, :, :), intent(inout), target :: s
    real(sp), dimension(:, :, :), intent(inout), target, optional :: faz, baz
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_32_3(given, 1, lat1, 1)
    call add_32_3(given, 2, lon1, 1)
    call add_32_3(given, 3, lat2, 1)
    call add_32_3(given, 4, lon2, 1)
    call add_32_3(given, 5, s, 1)
    call add_32_3(given, 6, faz, 1)
    call add_32_3(given, 7, baz, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_inverse), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine inverse_32_303(e, lat1, lon1, lat2, lon2, s, faz, baz, degrees, &
      parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :, :), intent(in), target :: lat1, lon1
    real(sp), value, target :: lat2, lon2
    real(sp), dimension(:, :, :), intent(inout), target :: s
    real(sp), dimension(:, :, :), intent(inout), target, optional :: faz, baz
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_32_3(given, 1, lat1, 1)
    call add_32_3(given, 2, lon1, 1)
    given%columns(3)%data = c_loc(lat2)
    given%columns(3)%type = 4
    given%columns(3)%stride = 0
    given%columns(4)%data = c_loc(lon2)
    given%columns(4)%type = 4
    given%columns(4)%stride = 0
    call add_32_3(given, 5, s, 1)
    call add_32_3(given, 6, faz, 1)
    call add_32_3(given, 7, baz, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_inverse), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine inverse_32_033(e, lat1, lon1, lat2, lon2, s, faz, baz, degrees, &
      parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat1, lon1
    real(sp), dimension(:, :, :), intent(in), target :: lat2, lon2
    real(sp), dimension(:, :, :), intent(inout), target :: s
    real(sp), dimension(:, :, :), intent(inout), target, optional :: faz, baz
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 4
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 4
    given%columns(2)%stride = 0
    call add_32_3(given, 3, lat2, 1)
    call add_32_3(given, 4, lon2, 1)
    call add_32_3(given, 5, s, 1)
    call add_32_3(given, 6, faz, 1)
    call add_32_3(given, 7, baz, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_inverse), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  ! geodesic_distance

  pure recursive function geodesic_distance(e, lat1, lon1, lat2, lon2, degrees, parallel) &
      result(s)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat1, lon1
    real(wp), value, target :: lat2, lon2
    logical, intent(in), optional :: degrees, parallel
    real(wp) :: s
    call geodesic_inverse(e, lat1, lon1, lat2, lon2, s, degrees=degrees, parallel=parallel)
  end function

  pure recursive function distance_64_111(e, lat1, lon1, lat2, lon2, degrees, parallel) result(s)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:), intent(in), target :: lat1, lon1
    real(wp), dimension(:), intent(in), target :: lat2, lon2
    logical, intent(in), optional :: degrees, parallel
    real(wp) :: s(size(lat1, 1, c_size_t))
    call geodesic_inverse(e, lat1, lon1, lat2, lon2, s, degrees=degrees, parallel=parallel)
  end function

  pure recursive function distance_64_101(e, lat1, lon1, lat2, lon2, degrees, parallel) result(s)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:), intent(in), target :: lat1, lon1
    real(wp), value, target :: lat2, lon2
    logical, intent(in), optional :: degrees, parallel
    real(wp) :: s(size(lat1, 1, c_size_t))
    call geodesic_inverse(e, lat1, lon1, lat2, lon2, s, degrees=degrees, parallel=parallel)
  end function

  pure recursive function distance_64_011(e, lat1, lon1, lat2, lon2, degrees, parallel) result(s)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat1, lon1
    real(wp), dimension(:), intent(in), target :: lat2, lon2
    logical, intent(in), optional :: degrees, parallel
    real(wp) :: s(size(lat2, 1, c_size_t))
    call geodesic_inverse(e, lat1, lon1, lat2, lon2, s, degrees=degrees, parallel=parallel)
  end function

  pure recursive function distance_64_222(e, lat1, lon1, lat2, lon2, degrees, parallel) result(s)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :), intent(in), target :: lat1, lon1
    real(wp), dimension(:, :), intent(in), target :: lat2, lon2
    logical, intent(in), optional :: degrees, parallel
    real(wp) :: s(size(lat1, 1, c_size_t), size(lat1, 2, c_size_t))
    call geodesic_inverse(e, lat1, lon1, lat2, lon2, s, degrees=degrees, parallel=parallel)
  end function

  pure recursive function distance_64_202(e, lat1, lon1, lat2, lon2, degrees, parallel) result(s)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :), intent(in), target :: lat1, lon1
    real(wp), value, target :: lat2, lon2
    logical, intent(in), optional :: degrees, parallel
    real(wp) :: s(size(lat1, 1, c_size_t), size(lat1, 2, c_size_t))
    call geodesic_inverse(e, lat1, lon1, lat2, lon2, s, degrees=degrees, parallel=parallel)
  end function

  pure recursive function distance_64_022(e, lat1, lon1, lat2, lon2, degrees, parallel) result(s)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat1, lon1
    real(wp), dimension(:, :), intent(in), target :: lat2, lon2
    logical, intent(in), optional :: degrees, parallel
    real(wp) :: s(size(lat2, 1, c_size_t), size(lat2, 2, c_size_t))
    call geodesic_inverse(e, lat1, lon1, lat2, lon2, s, degrees=degrees, parallel=parallel)
  end function

  pure recursive function distance_64_333(e, lat1, lon1, lat2, lon2, degrees, parallel) result(s)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :, :), intent(in), target :: lat1, lon1
    real(wp), dimension(:, :, :), intent(in), target :: lat2, lon2
    logical, intent(in), optional :: degrees, parallel
    real(wp) :: s(size(lat1, 1, c_size_t), size(lat1, 2, c_size_t), size(lat1, 3, c_size_t))
    call geodesic_inverse(e, lat1, lon1, lat2, lon2, s, degrees=degrees, parallel=parallel)
  end function

  pure recursive function distance_64_303(e, lat1, lon1, lat2, lon2, degrees, parallel) result(s)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :, :), intent(in), target :: lat1, lon1
    real(wp), value, target :: lat2, lon2
    logical, intent(in), optional :: degrees, parallel
    real(wp) :: s(size(lat1, 1, c_size_t), size(lat1, 2, c_size_t), size(lat1, 3, c_size_t))
    call geodesic_inverse(e, lat1, lon1, lat2, lon2, s, degrees=degrees, parallel=parallel)
  end function

  pure recursive function distance_64_033(e, lat1, lon1, lat2, lon2, degrees, parallel) result(s)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat1, lon1
    real(wp), dimension(:, :, :), intent(in), target :: lat2, lon2
    logical, intent(in), optional :: degrees, parallel
    real(wp) :: s(size(lat2, 1, c_size_t), size(lat2, 2, c_size_t), size(lat2, 3, c_size_t))
    call geodesic_inverse(e, lat1, lon1, lat2, lon2, s, degrees=degrees, parallel=parallel)
  end function

  pure recursive function distance_32_000(e, lat1, lon1, lat2, lon2, degrees, parallel) result(s)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat1, lon1
    real(sp), value, target :: lat2, lon2
    logical, intent(in), optional :: degrees, parallel
    real(sp) :: s
    call geodesic_inverse(e, lat1, lon1, lat2, lon2, s, degrees=degrees, parallel=parallel)
  end function

  pure recursive function distance_32_111(e, lat1, lon1, lat2, lon2, degrees, parallel) result(s)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:), intent(in), target :: lat1, lon1
    real(sp), dimension(:), intent(in), target :: lat2, lon2
    logical, intent(in), optional :: degrees, parallel
    real(sp) :: s(size(lat1, 1, c_size_t))
    call geodesic_inverse(e, lat1, lon1, lat2, lon2, s, degrees=degrees, parallel=parallel)
  end function

  pure recursive function distance_32_101(e, lat1, lon1, lat2, lon2, degrees, parallel) result(s)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:), intent(in), target :: lat1, lon1
    real(sp), value, target :: lat2, lon2
    logical, intent(in), optional :: degrees, parallel
    real(sp) :: s(size(lat1, 1, c_size_t))
    call geodesic_inverse(e, lat1, lon1, lat2, lon2, s, degrees=degrees, parallel=parallel)
  end function

  pure recursive function distance_32_011(e, lat1, lon1, lat2, lon2, degrees, parallel) result(s)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat1, lon1
    real(sp), dimension(:), intent(in), target :: lat2, lon2
    logical, intent(in), optional :: degrees, parallel
    real(sp) :: s(size(lat2, 1, c_size_t))
    call geodesic_inverse(e, lat1, lon1, lat2, lon2, s, degrees=degrees, parallel=parallel)
  end function

  pure recursive function distance_32_222(e, lat1, lon1, lat2, lon2, degrees, parallel) result(s)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :), intent(in), target :: lat1, lon1
    real(sp), dimension(:, :), intent(in), target :: lat2, lon2
    logical, intent(in), optional :: degrees, parallel
    real(sp) :: s(size(lat1, 1, c_size_t), size(lat1, 2, c_size_t))
    call geodesic_inverse(e, lat1, lon1, lat2, lon2, s, degrees=degrees, parallel=parallel)
  end function

  pure recursive function distance_32_202(e, lat1, lon1, lat2, lon2, degrees, parallel) result(s)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :), intent(in), target :: lat1, lon1
    real(sp), value, target :: lat2, lon2
    logical, intent(in), optional :: degrees, parallel
    real(sp) :: s(size(lat1, 1, c_size_t), size(lat1, 2, c_size_t))
    call geodesic_inverse(e, lat1, lon1, lat2, lon2, s, degrees=degrees, parallel=parallel)
  end function

  pure recursive function distance_32_022(e, lat1, lon1, lat2, lon2, degrees, parallel) result(s)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat1, lon1
    real(sp), dimension(:, :), intent(in), target :: lat2, lon2
    logical, intent(in), optional :: degrees, parallel
    real(sp) :: s(size(lat2, 1, c_size_t), size(lat2, 2, c_size_t))
    call geodesic_inverse(e, lat1, lon1, lat2, lon2, s, degrees=degrees, parallel=parallel)
  end function

  pure recursive function distance_32_333(e, lat1, lon1, lat2, lon2, degrees, parallel) result(s)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :, :), intent(in), target :: lat1, lon1
    real(sp), dimension(:, :, :), intent(in), target :: lat2, lon2
    logical, intent(in), optional :: degrees, parallel
    real(sp) :: s(size(lat1, 1, c_size_t), size(lat1, 2, c_size_t), size(lat1, 3, c_size_t))
    call geodesic_inverse(e, lat1, lon1, lat2, lon2, s, degrees=degrees, parallel=parallel)
  end function

  pure recursive function distance_32_303(e, lat1, lon1, lat2, lon2, degrees, parallel) result(s)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :, :), intent(in), target :: lat1, lon1
    real(sp), value, target :: lat2, lon2
    logical, intent(in), optional :: degrees, parallel
    real(sp) :: s(size(lat1, 1, c_size_t), size(lat1, 2, c_size_t), size(lat1, 3, c_size_t))
    call geodesic_inverse(e, lat1, lon1, lat2, lon2, s, degrees=degrees, parallel=parallel)
  end function

  pure recursive function distance_32_033(e, lat1, lon1, lat2, lon2, degrees, parallel) result(s)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat1, lon1
    real(sp), dimension(:, :, :), intent(in), target :: lat2, lon2
    logical, intent(in), optional :: degrees, parallel
    real(sp) :: s(size(lat2, 1, c_size_t), size(lat2, 2, c_size_t), size(lat2, 3, c_size_t))
    call geodesic_inverse(e, lat1, lon1, lat2, lon2, s, degrees=degrees, parallel=parallel)
  end function

  ! geodesic_direct

  pure recursive subroutine geodesic_direct(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, &
      parallel, stat, errmsg, by_arc, unroll)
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
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 8
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 8
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(faz)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    given%columns(4)%data = c_loc(s)
    given%columns(4)%type = 8
    given%columns(4)%stride = 0
    given%columns(5)%data = c_loc(lat2)
    given%columns(5)%type = 8
    given%columns(5)%stride = 0
    given%columns(6)%data = c_loc(lon2)
    given%columns(6)%type = 8
    given%columns(6)%stride = 0
    given%columns(7)%data = c_null_ptr
    if (present(baz)) given%columns(7)%data = c_loc(baz)
    given%columns(7)%type = 8
    given%columns(7)%stride = 0
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (present(by_arc)) given%flags = given%flags + merge(16_c_int32_t, 0_c_int32_t, by_arc)
    if (present(unroll)) given%flags = given%flags + merge(32_c_int32_t, 0_c_int32_t, unroll)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_direct), c_loc(e), &
        given%flags, 0_c_size_t, given%shape, given%columns(1), given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine direct_64_1111(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, &
      parallel, stat, errmsg, by_arc, unroll)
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
    given%shape = -1
    given%status = geodarc_ok
    call add_64_1(given, 1, lat1, 1)
    call add_64_1(given, 2, lon1, 1)
    call add_64_1(given, 3, faz, 1)
    call add_64_1(given, 4, s, 1)
    call add_64_1(given, 5, lat2, 1)
    call add_64_1(given, 6, lon2, 1)
    call add_64_1(given, 7, baz, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (present(by_arc)) given%flags = given%flags + merge(16_c_int32_t, 0_c_int32_t, by_arc)
    if (present(unroll)) given%flags = given%flags + merge(32_c_int32_t, 0_c_int32_t, unroll)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_direct), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine direct_64_1101(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, &
      parallel, stat, errmsg, by_arc, unroll)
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
    given%shape = -1
    given%status = geodarc_ok
    call add_64_1(given, 1, lat1, 1)
    call add_64_1(given, 2, lon1, 1)
    call add_64_1(given, 3, faz, 1)
    given%columns(4)%data = c_loc(s)
    given%columns(4)%type = 8
    given%columns(4)%stride = 0
    call add_64_1(given, 5, lat2, 1)
    call add_64_1(given, 6, lon2, 1)
    call add_64_1(given, 7, baz, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (present(by_arc)) given%flags = given%flags + merge(16_c_int32_t, 0_c_int32_t, by_arc)
    if (present(unroll)) given%flags = given%flags + merge(32_c_int32_t, 0_c_int32_t, unroll)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_direct), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine direct_64_1011(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, &
      parallel, stat, errmsg, by_arc, unroll)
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
    given%shape = -1
    given%status = geodarc_ok
    call add_64_1(given, 1, lat1, 1)
    call add_64_1(given, 2, lon1, 1)
    given%columns(3)%data = c_loc(faz)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    call add_64_1(given, 4, s, 1)
    call add_64_1(given, 5, lat2, 1)
    call add_64_1(given, 6, lon2, 1)
    call add_64_1(given, 7, baz, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (present(by_arc)) given%flags = given%flags + merge(16_c_int32_t, 0_c_int32_t, by_arc)
    if (present(unroll)) given%flags = given%flags + merge(32_c_int32_t, 0_c_int32_t, unroll)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_direct), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine direct_64_1001(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, &
      parallel, stat, errmsg, by_arc, unroll)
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
    given%shape = -1
    given%status = geodarc_ok
    call add_64_1(given, 1, lat1, 1)
    call add_64_1(given, 2, lon1, 1)
    given%columns(3)%data = c_loc(faz)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    given%columns(4)%data = c_loc(s)
    given%columns(4)%type = 8
    given%columns(4)%stride = 0
    call add_64_1(given, 5, lat2, 1)
    call add_64_1(given, 6, lon2, 1)
    call add_64_1(given, 7, baz, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (present(by_arc)) given%flags = given%flags + merge(16_c_int32_t, 0_c_int32_t, by_arc)
    if (present(unroll)) given%flags = given%flags + merge(32_c_int32_t, 0_c_int32_t, unroll)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_direct), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine direct_64_0111(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, &
      parallel, stat, errmsg, by_arc, unroll)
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
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 8
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 8
    given%columns(2)%stride = 0
    call add_64_1(given, 3, faz, 1)
    call add_64_1(given, 4, s, 1)
    call add_64_1(given, 5, lat2, 1)
    call add_64_1(given, 6, lon2, 1)
    call add_64_1(given, 7, baz, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (present(by_arc)) given%flags = given%flags + merge(16_c_int32_t, 0_c_int32_t, by_arc)
    if (present(unroll)) given%flags = given%flags + merge(32_c_int32_t, 0_c_int32_t, unroll)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_direct), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine direct_64_0101(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, &
      parallel, stat, errmsg, by_arc, unroll)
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
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 8
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 8
    given%columns(2)%stride = 0
    call add_64_1(given, 3, faz, 1)
    given%columns(4)%data = c_loc(s)
    given%columns(4)%type = 8
    given%columns(4)%stride = 0
    call add_64_1(given, 5, lat2, 1)
    call add_64_1(given, 6, lon2, 1)
    call add_64_1(given, 7, baz, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (present(by_arc)) given%flags = given%flags + merge(16_c_int32_t, 0_c_int32_t, by_arc)
    if (present(unroll)) given%flags = given%flags + merge(32_c_int32_t, 0_c_int32_t, unroll)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_direct), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine direct_64_0011(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, &
      parallel, stat, errmsg, by_arc, unroll)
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
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 8
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 8
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(faz)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    call add_64_1(given, 4, s, 1)
    call add_64_1(given, 5, lat2, 1)
    call add_64_1(given, 6, lon2, 1)
    call add_64_1(given, 7, baz, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (present(by_arc)) given%flags = given%flags + merge(16_c_int32_t, 0_c_int32_t, by_arc)
    if (present(unroll)) given%flags = given%flags + merge(32_c_int32_t, 0_c_int32_t, unroll)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_direct), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine direct_64_2222(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, &
      parallel, stat, errmsg, by_arc, unroll)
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
    given%shape = -1
    given%status = geodarc_ok
    call add_64_2(given, 1, lat1, 1)
    call add_64_2(given, 2, lon1, 1)
    call add_64_2(given, 3, faz, 1)
    call add_64_2(given, 4, s, 1)
    call add_64_2(given, 5, lat2, 1)
    call add_64_2(given, 6, lon2, 1)
    call add_64_2(given, 7, baz, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (present(by_arc)) given%flags = given%flags + merge(16_c_int32_t, 0_c_int32_t, by_arc)
    if (present(unroll)) given%flags = given%flags + merge(32_c_int32_t, 0_c_int32_t, unroll)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_direct), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine direct_64_2202(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, &
      parallel, stat, errmsg, by_arc, unroll)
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
    given%shape = -1
    given%status = geodarc_ok
    call add_64_2(given, 1, lat1, 1)
    call add_64_2(given, 2, lon1, 1)
    call add_64_2(given, 3, faz, 1)
    given%columns(4)%data = c_loc(s)
    given%columns(4)%type = 8
    given%columns(4)%stride = 0
    call add_64_2(given, 5, lat2, 1)
    call add_64_2(given, 6, lon2, 1)
    call add_64_2(given, 7, baz, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (present(by_arc)) given%flags = given%flags + merge(16_c_int32_t, 0_c_int32_t, by_arc)
    if (present(unroll)) given%flags = given%flags + merge(32_c_int32_t, 0_c_int32_t, unroll)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_direct), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine direct_64_2022(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, &
      parallel, stat, errmsg, by_arc, unroll)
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
    given%shape = -1
    given%status = geodarc_ok
    call add_64_2(given, 1, lat1, 1)
    call add_64_2(given, 2, lon1, 1)
    given%columns(3)%data = c_loc(faz)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    call add_64_2(given, 4, s, 1)
    call add_64_2(given, 5, lat2, 1)
    call add_64_2(given, 6, lon2, 1)
    call add_64_2(given, 7, baz, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (present(by_arc)) given%flags = given%flags + merge(16_c_int32_t, 0_c_int32_t, by_arc)
    if (present(unroll)) given%flags = given%flags + merge(32_c_int32_t, 0_c_int32_t, unroll)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_direct), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine direct_64_2002(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, &
      parallel, stat, errmsg, by_arc, unroll)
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
    given%shape = -1
    given%status = geodarc_ok
    call add_64_2(given, 1, lat1, 1)
    call add_64_2(given, 2, lon1, 1)
    given%columns(3)%data = c_loc(faz)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    given%columns(4)%data = c_loc(s)
    given%columns(4)%type = 8
    given%columns(4)%stride = 0
    call add_64_2(given, 5, lat2, 1)
    call add_64_2(given, 6, lon2, 1)
    call add_64_2(given, 7, baz, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (present(by_arc)) given%flags = given%flags + merge(16_c_int32_t, 0_c_int32_t, by_arc)
    if (present(unroll)) given%flags = given%flags + merge(32_c_int32_t, 0_c_int32_t, unroll)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_direct), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine direct_64_0222(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, &
      parallel, stat, errmsg, by_arc, unroll)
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
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 8
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 8
    given%columns(2)%stride = 0
    call add_64_2(given, 3, faz, 1)
    call add_64_2(given, 4, s, 1)
    call add_64_2(given, 5, lat2, 1)
    call add_64_2(given, 6, lon2, 1)
    call add_64_2(given, 7, baz, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (present(by_arc)) given%flags = given%flags + merge(16_c_int32_t, 0_c_int32_t, by_arc)
    if (present(unroll)) given%flags = given%flags + merge(32_c_int32_t, 0_c_int32_t, unroll)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_direct), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine direct_64_0202(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, &
      parallel, stat, errmsg, by_arc, unroll)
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
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 8
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 8
    given%columns(2)%stride = 0
    call add_64_2(given, 3, faz, 1)
    given%columns(4)%data = c_loc(s)
    given%columns(4)%type = 8
    given%columns(4)%stride = 0
    call add_64_2(given, 5, lat2, 1)
    call add_64_2(given, 6, lon2, 1)
    call add_64_2(given, 7, baz, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (present(by_arc)) given%flags = given%flags + merge(16_c_int32_t, 0_c_int32_t, by_arc)
    if (present(unroll)) given%flags = given%flags + merge(32_c_int32_t, 0_c_int32_t, unroll)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_direct), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine direct_64_0022(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, &
      parallel, stat, errmsg, by_arc, unroll)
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
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 8
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 8
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(faz)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    call add_64_2(given, 4, s, 1)
    call add_64_2(given, 5, lat2, 1)
    call add_64_2(given, 6, lon2, 1)
    call add_64_2(given, 7, baz, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (present(by_arc)) given%flags = given%flags + merge(16_c_int32_t, 0_c_int32_t, by_arc)
    if (present(unroll)) given%flags = given%flags + merge(32_c_int32_t, 0_c_int32_t, unroll)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_direct), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine direct_64_3333(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, &
      parallel, stat, errmsg, by_arc, unroll)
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
    given%shape = -1
    given%status = geodarc_ok
    call add_64_3(given, 1, lat1, 1)
    call add_64_3(given, 2, lon1, 1)
    call add_64_3(given, 3, faz, 1)
    call add_64_3(given, 4, s, 1)
    call add_64_3(given, 5, lat2, 1)
    call add_64_3(given, 6, lon2, 1)
    call add_64_3(given, 7, baz, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (present(by_arc)) given%flags = given%flags + merge(16_c_int32_t, 0_c_int32_t, by_arc)
    if (present(unroll)) given%flags = given%flags + merge(32_c_int32_t, 0_c_int32_t, unroll)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_direct), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine direct_64_3303(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, &
      parallel, stat, errmsg, by_arc, unroll)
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
    given%shape = -1
    given%status = geodarc_ok
    call add_64_3(given, 1, lat1, 1)
    call add_64_3(given, 2, lon1, 1)
    call add_64_3(given, 3, faz, 1)
    given%columns(4)%data = c_loc(s)
    given%columns(4)%type = 8
    given%columns(4)%stride = 0
    call add_64_3(given, 5, lat2, 1)
    call add_64_3(given, 6, lon2, 1)
    call add_64_3(given, 7, baz, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (present(by_arc)) given%flags = given%flags + merge(16_c_int32_t, 0_c_int32_t, by_arc)
    if (present(unroll)) given%flags = given%flags + merge(32_c_int32_t, 0_c_int32_t, unroll)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_direct), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine direct_64_3033(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, &
      parallel, stat, errmsg, by_arc, unroll)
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
    given%shape = -1
    given%status = geodarc_ok
    call add_64_3(given, 1, lat1, 1)
    call add_64_3(given, 2, lon1, 1)
    given%columns(3)%data = c_loc(faz)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    call add_64_3(given, 4, s, 1)
    call add_64_3(given, 5, lat2, 1)
    call add_64_3(given, 6, lon2, 1)
    call add_64_3(given, 7, baz, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (present(by_arc)) given%flags = given%flags + merge(16_c_int32_t, 0_c_int32_t, by_arc)
    if (present(unroll)) given%flags = given%flags + merge(32_c_int32_t, 0_c_int32_t, unroll)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_direct), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine direct_64_3003(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, &
      parallel, stat, errmsg, by_arc, unroll)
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
    given%shape = -1
    given%status = geodarc_ok
    call add_64_3(given, 1, lat1, 1)
    call add_64_3(given, 2, lon1, 1)
    given%columns(3)%data = c_loc(faz)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    given%columns(4)%data = c_loc(s)
    given%columns(4)%type = 8
    given%columns(4)%stride = 0
    call add_64_3(given, 5, lat2, 1)
    call add_64_3(given, 6, lon2, 1)
    call add_64_3(given, 7, baz, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (present(by_arc)) given%flags = given%flags + merge(16_c_int32_t, 0_c_int32_t, by_arc)
    if (present(unroll)) given%flags = given%flags + merge(32_c_int32_t, 0_c_int32_t, unroll)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_direct), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine direct_64_0333(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, &
      parallel, stat, errmsg, by_arc, unroll)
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
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 8
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 8
    given%columns(2)%stride = 0
    call add_64_3(given, 3, faz, 1)
    call add_64_3(given, 4, s, 1)
    call add_64_3(given, 5, lat2, 1)
    call add_64_3(given, 6, lon2, 1)
    call add_64_3(given, 7, baz, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (present(by_arc)) given%flags = given%flags + merge(16_c_int32_t, 0_c_int32_t, by_arc)
    if (present(unroll)) given%flags = given%flags + merge(32_c_int32_t, 0_c_int32_t, unroll)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_direct), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine direct_64_0303(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, &
      parallel, stat, errmsg, by_arc, unroll)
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
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 8
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 8
    given%columns(2)%stride = 0
    call add_64_3(given, 3, faz, 1)
    given%columns(4)%data = c_loc(s)
    given%columns(4)%type = 8
    given%columns(4)%stride = 0
    call add_64_3(given, 5, lat2, 1)
    call add_64_3(given, 6, lon2, 1)
    call add_64_3(given, 7, baz, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (present(by_arc)) given%flags = given%flags + merge(16_c_int32_t, 0_c_int32_t, by_arc)
    if (present(unroll)) given%flags = given%flags + merge(32_c_int32_t, 0_c_int32_t, unroll)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_direct), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine direct_64_0033(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, &
      parallel, stat, errmsg, by_arc, unroll)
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
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 8
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 8
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(faz)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    call add_64_3(given, 4, s, 1)
    call add_64_3(given, 5, lat2, 1)
    call add_64_3(given, 6, lon2, 1)
    call add_64_3(given, 7, baz, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (present(by_arc)) given%flags = given%flags + merge(16_c_int32_t, 0_c_int32_t, by_arc)
    if (present(unroll)) given%flags = given%flags + merge(32_c_int32_t, 0_c_int32_t, unroll)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_direct), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine direct_32_0000(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, &
      parallel, stat, errmsg, by_arc, unroll)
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
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 4
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 4
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(faz)
    given%columns(3)%type = 4
    given%columns(3)%stride = 0
    given%columns(4)%data = c_loc(s)
    given%columns(4)%type = 4
    given%columns(4)%stride = 0
    given%columns(5)%data = c_loc(lat2)
    given%columns(5)%type = 4
    given%columns(5)%stride = 0
    given%columns(6)%data = c_loc(lon2)
    given%columns(6)%type = 4
    given%columns(6)%stride = 0
    given%columns(7)%data = c_null_ptr
    if (present(baz)) given%columns(7)%data = c_loc(baz)
    given%columns(7)%type = 4
    given%columns(7)%stride = 0
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (present(by_arc)) given%flags = given%flags + merge(16_c_int32_t, 0_c_int32_t, by_arc)
    if (present(unroll)) given%flags = given%flags + merge(32_c_int32_t, 0_c_int32_t, unroll)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_direct), c_loc(e), &
        given%flags, 0_c_size_t, given%shape, given%columns(1), given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine direct_32_1111(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, &
      parallel, stat, errmsg, by_arc, unroll)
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
    given%shape = -1
    given%status = geodarc_ok
    call add_32_1(given, 1, lat1, 1)
    call add_32_1(given, 2, lon1, 1)
    call add_32_1(given, 3, faz, 1)
    call add_32_1(given, 4, s, 1)
    call add_32_1(given, 5, lat2, 1)
    call add_32_1(given, 6, lon2, 1)
    call add_32_1(given, 7, baz, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (present(by_arc)) given%flags = given%flags + merge(16_c_int32_t, 0_c_int32_t, by_arc)
    if (present(unroll)) given%flags = given%flags + merge(32_c_int32_t, 0_c_int32_t, unroll)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_direct), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine direct_32_1101(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, &
      parallel, stat, errmsg, by_arc, unroll)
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
    given%shape = -1
    given%status = geodarc_ok
    call add_32_1(given, 1, lat1, 1)
    call add_32_1(given, 2, lon1, 1)
    call add_32_1(given, 3, faz, 1)
    given%columns(4)%data = c_loc(s)
    given%columns(4)%type = 4
    given%columns(4)%stride = 0
    call add_32_1(given, 5, lat2, 1)
    call add_32_1(given, 6, lon2, 1)
    call add_32_1(given, 7, baz, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (present(by_arc)) given%flags = given%flags + merge(16_c_int32_t, 0_c_int32_t, by_arc)
    if (present(unroll)) given%flags = given%flags + merge(32_c_int32_t, 0_c_int32_t, unroll)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_direct), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine direct_32_1011(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, &
      parallel, stat, errmsg, by_arc, unroll)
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
    given%shape = -1
    given%status = geodarc_ok
    call add_32_1(given, 1, lat1, 1)
    call add_32_1(given, 2, lon1, 1)
    given%columns(3)%data = c_loc(faz)
    given%columns(3)%type = 4
    given%columns(3)%stride = 0
    call add_32_1(given, 4, s, 1)
    call add_32_1(given, 5, lat2, 1)
    call add_32_1(given, 6, lon2, 1)
    call add_32_1(given, 7, baz, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (present(by_arc)) given%flags = given%flags + merge(16_c_int32_t, 0_c_int32_t, by_arc)
    if (present(unroll)) given%flags = given%flags + merge(32_c_int32_t, 0_c_int32_t, unroll)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_direct), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine direct_32_1001(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, &
      parallel, stat, errmsg, by_arc, unroll)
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
    given%shape = -1
    given%status = geodarc_ok
    call add_32_1(given, 1, lat1, 1)
    call add_32_1(given, 2, lon1, 1)
    given%columns(3)%data = c_loc(faz)
    given%columns(3)%type = 4
    given%columns(3)%stride = 0
    given%columns(4)%data = c_loc(s)
    given%columns(4)%type = 4
    given%columns(4)%stride = 0
    call add_32_1(given, 5, lat2, 1)
    call add_32_1(given, 6, lon2, 1)
    call add_32_1(given, 7, baz, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (present(by_arc)) given%flags = given%flags + merge(16_c_int32_t, 0_c_int32_t, by_arc)
    if (present(unroll)) given%flags = given%flags + merge(32_c_int32_t, 0_c_int32_t, unroll)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_direct), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine direct_32_0111(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, &
      parallel, stat, errmsg, by_arc, unroll)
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
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 4
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 4
    given%columns(2)%stride = 0
    call add_32_1(given, 3, faz, 1)
    call add_32_1(given, 4, s, 1)
    call add_32_1(given, 5, lat2, 1)
    call add_32_1(given, 6, lon2, 1)
    call add_32_1(given, 7, baz, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (present(by_arc)) given%flags = given%flags + merge(16_c_int32_t, 0_c_int32_t, by_arc)
    if (present(unroll)) given%flags = given%flags + merge(32_c_int32_t, 0_c_int32_t, unroll)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_direct), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine direct_32_0101(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, &
      parallel, stat, errmsg, by_arc, unroll)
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
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 4
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 4
    given%columns(2)%stride = 0
    call add_32_1(given, 3, faz, 1)
    given%columns(4)%data = c_loc(s)
    given%columns(4)%type = 4
    given%columns(4)%stride = 0
    call add_32_1(given, 5, lat2, 1)
    call add_32_1(given, 6, lon2, 1)
    call add_32_1(given, 7, baz, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (present(by_arc)) given%flags = given%flags + merge(16_c_int32_t, 0_c_int32_t, by_arc)
    if (present(unroll)) given%flags = given%flags + merge(32_c_int32_t, 0_c_int32_t, unroll)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_direct), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine direct_32_0011(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, &
      parallel, stat, errmsg, by_arc, unroll)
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
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 4
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 4
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(faz)
    given%columns(3)%type = 4
    given%columns(3)%stride = 0
    call add_32_1(given, 4, s, 1)
    call add_32_1(given, 5, lat2, 1)
    call add_32_1(given, 6, lon2, 1)
    call add_32_1(given, 7, baz, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (present(by_arc)) given%flags = given%flags + merge(16_c_int32_t, 0_c_int32_t, by_arc)
    if (present(unroll)) given%flags = given%flags + merge(32_c_int32_t, 0_c_int32_t, unroll)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_direct), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine direct_32_2222(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, &
      parallel, stat, errmsg, by_arc, unroll)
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
    given%shape = -1
    given%status = geodarc_ok
    call add_32_2(given, 1, lat1, 1)
    call add_32_2(given, 2, lon1, 1)
    call add_32_2(given, 3, faz, 1)
    call add_32_2(given, 4, s, 1)
    call add_32_2(given, 5, lat2, 1)
    call add_32_2(given, 6, lon2, 1)
    call add_32_2(given, 7, baz, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (present(by_arc)) given%flags = given%flags + merge(16_c_int32_t, 0_c_int32_t, by_arc)
    if (present(unroll)) given%flags = given%flags + merge(32_c_int32_t, 0_c_int32_t, unroll)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_direct), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine direct_32_2202(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, &
      parallel, stat, errmsg, by_arc, unroll)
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
    given%shape = -1
    given%status = geodarc_ok
    call add_32_2(given, 1, lat1, 1)
    call add_32_2(given, 2, lon1, 1)
    call add_32_2(given, 3, faz, 1)
    given%columns(4)%data = c_loc(s)
    given%columns(4)%type = 4
    given%columns(4)%stride = 0
    call add_32_2(given, 5, lat2, 1)
    call add_32_2(given, 6, lon2, 1)
    call add_32_2(given, 7, baz, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (present(by_arc)) given%flags = given%flags + merge(16_c_int32_t, 0_c_int32_t, by_arc)
    if (present(unroll)) given%flags = given%flags + merge(32_c_int32_t, 0_c_int32_t, unroll)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_direct), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine direct_32_2022(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, &
      parallel, stat, errmsg, by_arc, unroll)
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
    given%shape = -1
    given%status = geodarc_ok
    call add_32_2(given, 1, lat1, 1)
    call add_32_2(given, 2, lon1, 1)
    given%columns(3)%data = c_loc(faz)
    given%columns(3)%type = 4
    given%columns(3)%stride = 0
    call add_32_2(given, 4, s, 1)
    call add_32_2(given, 5, lat2, 1)
    call add_32_2(given, 6, lon2, 1)
    call add_32_2(given, 7, baz, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (present(by_arc)) given%flags = given%flags + merge(16_c_int32_t, 0_c_int32_t, by_arc)
    if (present(unroll)) given%flags = given%flags + merge(32_c_int32_t, 0_c_int32_t, unroll)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_direct), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine direct_32_2002(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, &
      parallel, stat, errmsg, by_arc, unroll)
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
    given%shape = -1
    given%status = geodarc_ok
    call add_32_2(given, 1, lat1, 1)
    call add_32_2(given, 2, lon1, 1)
    given%columns(3)%data = c_loc(faz)
    given%columns(3)%type = 4
    given%columns(3)%stride = 0
    given%columns(4)%data = c_loc(s)
    given%columns(4)%type = 4
    given%columns(4)%stride = 0
    call add_32_2(given, 5, lat2, 1)
    call add_32_2(given, 6, lon2, 1)
    call add_32_2(given, 7, baz, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (present(by_arc)) given%flags = given%flags + merge(16_c_int32_t, 0_c_int32_t, by_arc)
    if (present(unroll)) given%flags = given%flags + merge(32_c_int32_t, 0_c_int32_t, unroll)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_direct), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine direct_32_0222(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, &
      parallel, stat, errmsg, by_arc, unroll)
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
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 4
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 4
    given%columns(2)%stride = 0
    call add_32_2(given, 3, faz, 1)
    call add_32_2(given, 4, s, 1)
    call add_32_2(given, 5, lat2, 1)
    call add_32_2(given, 6, lon2, 1)
    call add_32_2(given, 7, baz, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (present(by_arc)) given%flags = given%flags + merge(16_c_int32_t, 0_c_int32_t, by_arc)
    if (present(unroll)) given%flags = given%flags + merge(32_c_int32_t, 0_c_int32_t, unroll)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_direct), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine direct_32_0202(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, &
      parallel, stat, errmsg, by_arc, unroll)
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
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 4
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 4
    given%columns(2)%stride = 0
    call add_32_2(given, 3, faz, 1)
    given%columns(4)%data = c_loc(s)
    given%columns(4)%type = 4
    given%columns(4)%stride = 0
    call add_32_2(given, 5, lat2, 1)
    call add_32_2(given, 6, lon2, 1)
    call add_32_2(given, 7, baz, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (present(by_arc)) given%flags = given%flags + merge(16_c_int32_t, 0_c_int32_t, by_arc)
    if (present(unroll)) given%flags = given%flags + merge(32_c_int32_t, 0_c_int32_t, unroll)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_direct), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine direct_32_0022(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, &
      parallel, stat, errmsg, by_arc, unroll)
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
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 4
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 4
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(faz)
    given%columns(3)%type = 4
    given%columns(3)%stride = 0
    call add_32_2(given, 4, s, 1)
    call add_32_2(given, 5, lat2, 1)
    call add_32_2(given, 6, lon2, 1)
    call add_32_2(given, 7, baz, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (present(by_arc)) given%flags = given%flags + merge(16_c_int32_t, 0_c_int32_t, by_arc)
    if (present(unroll)) given%flags = given%flags + merge(32_c_int32_t, 0_c_int32_t, unroll)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_direct), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine direct_32_3333(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, &
      parallel, stat, errmsg, by_arc, unroll)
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
    given%shape = -1
    given%status = geodarc_ok
    call add_32_3(given, 1, lat1, 1)
    call add_32_3(given, 2, lon1, 1)
    call add_32_3(given, 3, faz, 1)
    call add_32_3(given, 4, s, 1)
    call add_32_3(given, 5, lat2, 1)
    call add_32_3(given, 6, lon2, 1)
    call add_32_3(given, 7, baz, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (present(by_arc)) given%flags = given%flags + merge(16_c_int32_t, 0_c_int32_t, by_arc)
    if (present(unroll)) given%flags = given%flags + merge(32_c_int32_t, 0_c_int32_t, unroll)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_direct), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine direct_32_3303(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, &
      parallel, stat, errmsg, by_arc, unroll)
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
    given%shape = -1
    given%status = geodarc_ok
    call add_32_3(given, 1, lat1, 1)
    call add_32_3(given, 2, lon1, 1)
    call add_32_3(given, 3, faz, 1)
    given%columns(4)%data = c_loc(s)
    given%columns(4)%type = 4
    given%columns(4)%stride = 0
    call add_32_3(given, 5, lat2, 1)
    call add_32_3(given, 6, lon2, 1)
    call add_32_3(given, 7, baz, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (present(by_arc)) given%flags = given%flags + merge(16_c_int32_t, 0_c_int32_t, by_arc)
    if (present(unroll)) given%flags = given%flags + merge(32_c_int32_t, 0_c_int32_t, unroll)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_direct), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine direct_32_3033(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, &
      parallel, stat, errmsg, by_arc, unroll)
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
    given%shape = -1
    given%status = geodarc_ok
    call add_32_3(given, 1, lat1, 1)
    call add_32_3(given, 2, lon1, 1)
    given%columns(3)%data = c_loc(faz)
    given%columns(3)%type = 4
    given%columns(3)%stride = 0
    call add_32_3(given, 4, s, 1)
    call add_32_3(given, 5, lat2, 1)
    call add_32_3(given, 6, lon2, 1)
    call add_32_3(given, 7, baz, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (present(by_arc)) given%flags = given%flags + merge(16_c_int32_t, 0_c_int32_t, by_arc)
    if (present(unroll)) given%flags = given%flags + merge(32_c_int32_t, 0_c_int32_t, unroll)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_direct), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine direct_32_3003(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, &
      parallel, stat, errmsg, by_arc, unroll)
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
    given%shape = -1
    given%status = geodarc_ok
    call add_32_3(given, 1, lat1, 1)
    call add_32_3(given, 2, lon1, 1)
    given%columns(3)%data = c_loc(faz)
    given%columns(3)%type = 4
    given%columns(3)%stride = 0
    given%columns(4)%data = c_loc(s)
    given%columns(4)%type = 4
    given%columns(4)%stride = 0
    call add_32_3(given, 5, lat2, 1)
    call add_32_3(given, 6, lon2, 1)
    call add_32_3(given, 7, baz, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (present(by_arc)) given%flags = given%flags + merge(16_c_int32_t, 0_c_int32_t, by_arc)
    if (present(unroll)) given%flags = given%flags + merge(32_c_int32_t, 0_c_int32_t, unroll)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_direct), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine direct_32_0333(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, &
      parallel, stat, errmsg, by_arc, unroll)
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
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 4
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 4
    given%columns(2)%stride = 0
    call add_32_3(given, 3, faz, 1)
    call add_32_3(given, 4, s, 1)
    call add_32_3(given, 5, lat2, 1)
    call add_32_3(given, 6, lon2, 1)
    call add_32_3(given, 7, baz, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (present(by_arc)) given%flags = given%flags + merge(16_c_int32_t, 0_c_int32_t, by_arc)
    if (present(unroll)) given%flags = given%flags + merge(32_c_int32_t, 0_c_int32_t, unroll)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_direct), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine direct_32_0303(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, &
      parallel, stat, errmsg, by_arc, unroll)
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
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 4
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 4
    given%columns(2)%stride = 0
    call add_32_3(given, 3, faz, 1)
    given%columns(4)%data = c_loc(s)
    given%columns(4)%type = 4
    given%columns(4)%stride = 0
    call add_32_3(given, 5, lat2, 1)
    call add_32_3(given, 6, lon2, 1)
    call add_32_3(given, 7, baz, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (present(by_arc)) given%flags = given%flags + merge(16_c_int32_t, 0_c_int32_t, by_arc)
    if (present(unroll)) given%flags = given%flags + merge(32_c_int32_t, 0_c_int32_t, unroll)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_direct), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine direct_32_0033(e, lat1, lon1, faz, s, lat2, lon2, baz, degrees, &
      parallel, stat, errmsg, by_arc, unroll)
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
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 4
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 4
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(faz)
    given%columns(3)%type = 4
    given%columns(3)%stride = 0
    call add_32_3(given, 4, s, 1)
    call add_32_3(given, 5, lat2, 1)
    call add_32_3(given, 6, lon2, 1)
    call add_32_3(given, 7, baz, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (present(by_arc)) given%flags = given%flags + merge(16_c_int32_t, 0_c_int32_t, by_arc)
    if (present(unroll)) given%flags = given%flags + merge(32_c_int32_t, 0_c_int32_t, unroll)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_direct), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  ! gcdist_array

  pure recursive subroutine gcdist_array(r, lat1, lon1, lat2, lon2, s, degrees, parallel, stat, &
      errmsg)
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
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 8
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 8
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(lat2)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    given%columns(4)%data = c_loc(lon2)
    given%columns(4)%type = 8
    given%columns(4)%stride = 0
    given%columns(5)%data = c_loc(s)
    given%columns(5)%type = 8
    given%columns(5)%stride = 0
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_gcdist), c_loc(radius), given%flags, &
        0_c_size_t, given%shape, given%columns(1), given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine gcdist_64_111(r, lat1, lon1, lat2, lon2, s, degrees, parallel, stat, &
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
    given%shape = -1
    given%status = geodarc_ok
    call add_64_1(given, 1, lat1, 1)
    call add_64_1(given, 2, lon1, 1)
    call add_64_1(given, 3, lat2, 1)
    call add_64_1(given, 4, lon2, 1)
    call add_64_1(given, 5, s, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_gcdist), c_loc(radius), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(5), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine gcdist_64_101(r, lat1, lon1, lat2, lon2, s, degrees, parallel, stat, &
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
    given%shape = -1
    given%status = geodarc_ok
    call add_64_1(given, 1, lat1, 1)
    call add_64_1(given, 2, lon1, 1)
    given%columns(3)%data = c_loc(lat2)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    given%columns(4)%data = c_loc(lon2)
    given%columns(4)%type = 8
    given%columns(4)%stride = 0
    call add_64_1(given, 5, s, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_gcdist), c_loc(radius), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(5), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine gcdist_64_011(r, lat1, lon1, lat2, lon2, s, degrees, parallel, stat, &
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
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 8
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 8
    given%columns(2)%stride = 0
    call add_64_1(given, 3, lat2, 1)
    call add_64_1(given, 4, lon2, 1)
    call add_64_1(given, 5, s, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_gcdist), c_loc(radius), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(5), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine gcdist_64_222(r, lat1, lon1, lat2, lon2, s, degrees, parallel, stat, &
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
    given%shape = -1
    given%status = geodarc_ok
    call add_64_2(given, 1, lat1, 1)
    call add_64_2(given, 2, lon1, 1)
    call add_64_2(given, 3, lat2, 1)
    call add_64_2(given, 4, lon2, 1)
    call add_64_2(given, 5, s, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_gcdist), c_loc(radius), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(5), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine gcdist_64_202(r, lat1, lon1, lat2, lon2, s, degrees, parallel, stat, &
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
    given%shape = -1
    given%status = geodarc_ok
    call add_64_2(given, 1, lat1, 1)
    call add_64_2(given, 2, lon1, 1)
    given%columns(3)%data = c_loc(lat2)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    given%columns(4)%data = c_loc(lon2)
    given%columns(4)%type = 8
    given%columns(4)%stride = 0
    call add_64_2(given, 5, s, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_gcdist), c_loc(radius), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(5), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine gcdist_64_022(r, lat1, lon1, lat2, lon2, s, degrees, parallel, stat, &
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
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 8
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 8
    given%columns(2)%stride = 0
    call add_64_2(given, 3, lat2, 1)
    call add_64_2(given, 4, lon2, 1)
    call add_64_2(given, 5, s, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_gcdist), c_loc(radius), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(5), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine gcdist_64_333(r, lat1, lon1, lat2, lon2, s, degrees, parallel, stat, &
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
    given%shape = -1
    given%status = geodarc_ok
    call add_64_3(given, 1, lat1, 1)
    call add_64_3(given, 2, lon1, 1)
    call add_64_3(given, 3, lat2, 1)
    call add_64_3(given, 4, lon2, 1)
    call add_64_3(given, 5, s, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_gcdist), c_loc(radius), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(5), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine gcdist_64_303(r, lat1, lon1, lat2, lon2, s, degrees, parallel, stat, &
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
    given%shape = -1
    given%status = geodarc_ok
    call add_64_3(given, 1, lat1, 1)
    call add_64_3(given, 2, lon1, 1)
    given%columns(3)%data = c_loc(lat2)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    given%columns(4)%data = c_loc(lon2)
    given%columns(4)%type = 8
    given%columns(4)%stride = 0
    call add_64_3(given, 5, s, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_gcdist), c_loc(radius), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(5), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine gcdist_64_033(r, lat1, lon1, lat2, lon2, s, degrees, parallel, stat, &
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
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 8
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 8
    given%columns(2)%stride = 0
    call add_64_3(given, 3, lat2, 1)
    call add_64_3(given, 4, lon2, 1)
    call add_64_3(given, 5, s, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_gcdist), c_loc(radius), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(5), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine gcdist_32_000(r, lat1, lon1, lat2, lon2, s, degrees, parallel, stat, &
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
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 4
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 4
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(lat2)
    given%columns(3)%type = 4
    given%columns(3)%stride = 0
    given%columns(4)%data = c_loc(lon2)
    given%columns(4)%type = 4
    given%columns(4)%stride = 0
    given%columns(5)%data = c_loc(s)
    given%columns(5)%type = 4
    given%columns(5)%stride = 0
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_gcdist), c_loc(radius), given%flags, &
        0_c_size_t, given%shape, given%columns(1), given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine gcdist_32_111(r, lat1, lon1, lat2, lon2, s, degrees, parallel, stat, &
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
    given%shape = -1
    given%status = geodarc_ok
    call add_32_1(given, 1, lat1, 1)
    call add_32_1(given, 2, lon1, 1)
    call add_32_1(given, 3, lat2, 1)
    call add_32_1(given, 4, lon2, 1)
    call add_32_1(given, 5, s, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_gcdist), c_loc(radius), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(5), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine gcdist_32_101(r, lat1, lon1, lat2, lon2, s, degrees, parallel, stat, &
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
    given%shape = -1
    given%status = geodarc_ok
    call add_32_1(given, 1, lat1, 1)
    call add_32_1(given, 2, lon1, 1)
    given%columns(3)%data = c_loc(lat2)
    given%columns(3)%type = 4
    given%columns(3)%stride = 0
    given%columns(4)%data = c_loc(lon2)
    given%columns(4)%type = 4
    given%columns(4)%stride = 0
    call add_32_1(given, 5, s, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_gcdist), c_loc(radius), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(5), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine gcdist_32_011(r, lat1, lon1, lat2, lon2, s, degrees, parallel, stat, &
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
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 4
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 4
    given%columns(2)%stride = 0
    call add_32_1(given, 3, lat2, 1)
    call add_32_1(given, 4, lon2, 1)
    call add_32_1(given, 5, s, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_gcdist), c_loc(radius), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(5), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine gcdist_32_222(r, lat1, lon1, lat2, lon2, s, degrees, parallel, stat, &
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
    given%shape = -1
    given%status = geodarc_ok
    call add_32_2(given, 1, lat1, 1)
    call add_32_2(given, 2, lon1, 1)
    call add_32_2(given, 3, lat2, 1)
    call add_32_2(given, 4, lon2, 1)
    call add_32_2(given, 5, s, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_gcdist), c_loc(radius), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(5), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine gcdist_32_202(r, lat1, lon1, lat2, lon2, s, degrees, parallel, stat, &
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
    given%shape = -1
    given%status = geodarc_ok
    call add_32_2(given, 1, lat1, 1)
    call add_32_2(given, 2, lon1, 1)
    given%columns(3)%data = c_loc(lat2)
    given%columns(3)%type = 4
    given%columns(3)%stride = 0
    given%columns(4)%data = c_loc(lon2)
    given%columns(4)%type = 4
    given%columns(4)%stride = 0
    call add_32_2(given, 5, s, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_gcdist), c_loc(radius), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(5), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine gcdist_32_022(r, lat1, lon1, lat2, lon2, s, degrees, parallel, stat, &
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
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 4
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 4
    given%columns(2)%stride = 0
    call add_32_2(given, 3, lat2, 1)
    call add_32_2(given, 4, lon2, 1)
    call add_32_2(given, 5, s, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_gcdist), c_loc(radius), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(5), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine gcdist_32_333(r, lat1, lon1, lat2, lon2, s, degrees, parallel, stat, &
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
    given%shape = -1
    given%status = geodarc_ok
    call add_32_3(given, 1, lat1, 1)
    call add_32_3(given, 2, lon1, 1)
    call add_32_3(given, 3, lat2, 1)
    call add_32_3(given, 4, lon2, 1)
    call add_32_3(given, 5, s, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_gcdist), c_loc(radius), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(5), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine gcdist_32_303(r, lat1, lon1, lat2, lon2, s, degrees, parallel, stat, &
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
    given%shape = -1
    given%status = geodarc_ok
    call add_32_3(given, 1, lat1, 1)
    call add_32_3(given, 2, lon1, 1)
    given%columns(3)%data = c_loc(lat2)
    given%columns(3)%type = 4
    given%columns(3)%stride = 0
    given%columns(4)%data = c_loc(lon2)
    given%columns(4)%type = 4
    given%columns(4)%stride = 0
    call add_32_3(given, 5, s, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_gcdist), c_loc(radius), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(5), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine gcdist_32_033(r, lat1, lon1, lat2, lon2, s, degrees, parallel, stat, &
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
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 4
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 4
    given%columns(2)%stride = 0
    call add_32_3(given, 3, lat2, 1)
    call add_32_3(given, 4, lon2, 1)
    call add_32_3(given, 5, s, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_gcdist), c_loc(radius), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(5), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  ! geodesic_matrix

  pure recursive subroutine geodesic_matrix(e, lat1, lon1, lat2, lon2, s, degrees, parallel, stat, &
      errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:), intent(in), target :: lat1, lon1
    real(wp), dimension(:), intent(in), target :: lat2, lon2
    real(wp), dimension(:, :), intent(inout), target :: s
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_64_1(given, 1, lat2, 2)
    call add_64_1(given, 2, lon2, 2)
    call add_64_1(given, 3, lat1, 1)
    call add_64_1(given, 4, lon1, 1)
    call add_64_2(given, 5, s, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_matrix), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine matrix_32_112(e, lat1, lon1, lat2, lon2, s, degrees, parallel, stat, &
      errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:), intent(in), target :: lat1, lon1
    real(sp), dimension(:), intent(in), target :: lat2, lon2
    real(sp), dimension(:, :), intent(inout), target :: s
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_32_1(given, 1, lat2, 2)
    call add_32_1(given, 2, lon2, 2)
    call add_32_1(given, 3, lat1, 1)
    call add_32_1(given, 4, lon1, 1)
    call add_32_2(given, 5, s, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_matrix), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  ! geodesic_measures

  pure recursive subroutine geodesic_measures(e, lat1, lon1, lat2, lon2, s, faz, baz, arc, &
      reduced_length, scale12, scale21, area, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat1, lon1
    real(wp), value, target :: lat2, lon2
    real(wp), intent(inout), target, optional :: s, faz, baz, arc, reduced_length, scale12, &
        scale21, area
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 8
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 8
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(lat2)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    given%columns(4)%data = c_loc(lon2)
    given%columns(4)%type = 8
    given%columns(4)%stride = 0
    given%columns(5)%data = c_null_ptr
    if (present(s)) given%columns(5)%data = c_loc(s)
    given%columns(5)%type = 8
    given%columns(5)%stride = 0
    given%columns(6)%data = c_null_ptr
    if (present(faz)) given%columns(6)%data = c_loc(faz)
    given%columns(6)%type = 8
    given%columns(6)%stride = 0
    given%columns(7)%data = c_null_ptr
    if (present(baz)) given%columns(7)%data = c_loc(baz)
    given%columns(7)%type = 8
    given%columns(7)%stride = 0
    given%columns(8)%data = c_null_ptr
    if (present(arc)) given%columns(8)%data = c_loc(arc)
    given%columns(8)%type = 8
    given%columns(8)%stride = 0
    given%columns(9)%data = c_null_ptr
    if (present(reduced_length)) given%columns(9)%data = c_loc(reduced_length)
    given%columns(9)%type = 8
    given%columns(9)%stride = 0
    given%columns(10)%data = c_null_ptr
    if (present(scale12)) given%columns(10)%data = c_loc(scale12)
    given%columns(10)%type = 8
    given%columns(10)%stride = 0
    given%columns(11)%data = c_null_ptr
    if (present(scale21)) given%columns(11)%data = c_loc(scale21)
    given%columns(11)%type = 8
    given%columns(11)%stride = 0
    given%columns(12)%data = c_null_ptr
    if (present(area)) given%columns(12)%data = c_loc(area)
    given%columns(12)%type = 8
    given%columns(12)%stride = 0
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_measures), c_loc(e), &
        given%flags, 0_c_size_t, given%shape, given%columns(1), given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine measures_64_111(e, lat1, lon1, lat2, lon2, s, faz, baz, arc, &
      reduced_length, scale12, scale21, area, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:), intent(in), target :: lat1, lon1
    real(wp), dimension(:), intent(in), target :: lat2, lon2
    real(wp), dimension(:), intent(inout), target, optional :: s, faz, baz, arc, reduced_length, &
        scale12, scale21, area
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_64_1(given, 1, lat1, 1)
    call add_64_1(given, 2, lon1, 1)
    call add_64_1(given, 3, lat2, 1)
    call add_64_1(given, 4, lon2, 1)
    call add_64_1(given, 5, s, 1)
    call add_64_1(given, 6, faz, 1)
    call add_64_1(given, 7, baz, 1)
    call add_64_1(given, 8, arc, 1)
    call add_64_1(given, 9, reduced_length, 1)
    call add_64_1(given, 10, scale12, 1)
    call add_64_1(given, 11, scale21, 1)
    call add_64_1(given, 12, area, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_measures), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine measures_64_101(e, lat1, lon1, lat2, lon2, s, faz, baz, arc, &
      reduced_length, scale12, scale21, area, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:), intent(in), target :: lat1, lon1
    real(wp), value, target :: lat2, lon2
    real(wp), dimension(:), intent(inout), target, optional :: s, faz, baz, arc, reduced_length, &
        scale12, scale21, area
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_64_1(given, 1, lat1, 1)
    call add_64_1(given, 2, lon1, 1)
    given%columns(3)%data = c_loc(lat2)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    given%columns(4)%data = c_loc(lon2)
    given%columns(4)%type = 8
    given%columns(4)%stride = 0
    call add_64_1(given, 5, s, 1)
    call add_64_1(given, 6, faz, 1)
    call add_64_1(given, 7, baz, 1)
    call add_64_1(given, 8, arc, 1)
    call add_64_1(given, 9, reduced_length, 1)
    call add_64_1(given, 10, scale12, 1)
    call add_64_1(given, 11, scale21, 1)
    call add_64_1(given, 12, area, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_measures), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine measures_64_011(e, lat1, lon1, lat2, lon2, s, faz, baz, arc, &
      reduced_length, scale12, scale21, area, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat1, lon1
    real(wp), dimension(:), intent(in), target :: lat2, lon2
    real(wp), dimension(:), intent(inout), target, optional :: s, faz, baz, arc, reduced_length, &
        scale12, scale21, area
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 8
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 8
    given%columns(2)%stride = 0
    call add_64_1(given, 3, lat2, 1)
    call add_64_1(given, 4, lon2, 1)
    call add_64_1(given, 5, s, 1)
    call add_64_1(given, 6, faz, 1)
    call add_64_1(given, 7, baz, 1)
    call add_64_1(given, 8, arc, 1)
    call add_64_1(given, 9, reduced_length, 1)
    call add_64_1(given, 10, scale12, 1)
    call add_64_1(given, 11, scale21, 1)
    call add_64_1(given, 12, area, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_measures), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine measures_64_222(e, lat1, lon1, lat2, lon2, s, faz, baz, arc, &
      reduced_length, scale12, scale21, area, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :), intent(in), target :: lat1, lon1
    real(wp), dimension(:, :), intent(in), target :: lat2, lon2
    real(wp), dimension(:, :), intent(inout), target, optional :: s, faz, baz, arc, &
        reduced_length, scale12, scale21, area
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_64_2(given, 1, lat1, 1)
    call add_64_2(given, 2, lon1, 1)
    call add_64_2(given, 3, lat2, 1)
    call add_64_2(given, 4, lon2, 1)
    call add_64_2(given, 5, s, 1)
    call add_64_2(given, 6, faz, 1)
    call add_64_2(given, 7, baz, 1)
    call add_64_2(given, 8, arc, 1)
    call add_64_2(given, 9, reduced_length, 1)
    call add_64_2(given, 10, scale12, 1)
    call add_64_2(given, 11, scale21, 1)
    call add_64_2(given, 12, area, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_measures), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine measures_64_202(e, lat1, lon1, lat2, lon2, s, faz, baz, arc, &
      reduced_length, scale12, scale21, area, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :), intent(in), target :: lat1, lon1
    real(wp), value, target :: lat2, lon2
    real(wp), dimension(:, :), intent(inout), target, optional :: s, faz, baz, arc, &
        reduced_length, scale12, scale21, area
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_64_2(given, 1, lat1, 1)
    call add_64_2(given, 2, lon1, 1)
    given%columns(3)%data = c_loc(lat2)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    given%columns(4)%data = c_loc(lon2)
    given%columns(4)%type = 8
    given%columns(4)%stride = 0
    call add_64_2(given, 5, s, 1)
    call add_64_2(given, 6, faz, 1)
    call add_64_2(given, 7, baz, 1)
    call add_64_2(given, 8, arc, 1)
    call add_64_2(given, 9, reduced_length, 1)
    call add_64_2(given, 10, scale12, 1)
    call add_64_2(given, 11, scale21, 1)
    call add_64_2(given, 12, area, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_measures), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine measures_64_022(e, lat1, lon1, lat2, lon2, s, faz, baz, arc, &
      reduced_length, scale12, scale21, area, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat1, lon1
    real(wp), dimension(:, :), intent(in), target :: lat2, lon2
    real(wp), dimension(:, :), intent(inout), target, optional :: s, faz, baz, arc, &
        reduced_length, scale12, scale21, area
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 8
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 8
    given%columns(2)%stride = 0
    call add_64_2(given, 3, lat2, 1)
    call add_64_2(given, 4, lon2, 1)
    call add_64_2(given, 5, s, 1)
    call add_64_2(given, 6, faz, 1)
    call add_64_2(given, 7, baz, 1)
    call add_64_2(given, 8, arc, 1)
    call add_64_2(given, 9, reduced_length, 1)
    call add_64_2(given, 10, scale12, 1)
    call add_64_2(given, 11, scale21, 1)
    call add_64_2(given, 12, area, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_measures), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine measures_64_333(e, lat1, lon1, lat2, lon2, s, faz, baz, arc, &
      reduced_length, scale12, scale21, area, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :, :), intent(in), target :: lat1, lon1
    real(wp), dimension(:, :, :), intent(in), target :: lat2, lon2
    real(wp), dimension(:, :, :), intent(inout), target, optional :: s, faz, baz, arc, &
        reduced_length, scale12, scale21, area
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_64_3(given, 1, lat1, 1)
    call add_64_3(given, 2, lon1, 1)
    call add_64_3(given, 3, lat2, 1)
    call add_64_3(given, 4, lon2, 1)
    call add_64_3(given, 5, s, 1)
    call add_64_3(given, 6, faz, 1)
    call add_64_3(given, 7, baz, 1)
    call add_64_3(given, 8, arc, 1)
    call add_64_3(given, 9, reduced_length, 1)
    call add_64_3(given, 10, scale12, 1)
    call add_64_3(given, 11, scale21, 1)
    call add_64_3(given, 12, area, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_measures), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine measures_64_303(e, lat1, lon1, lat2, lon2, s, faz, baz, arc, &
      reduced_length, scale12, scale21, area, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :, :), intent(in), target :: lat1, lon1
    real(wp), value, target :: lat2, lon2
    real(wp), dimension(:, :, :), intent(inout), target, optional :: s, faz, baz, arc, &
        reduced_length, scale12, scale21, area
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_64_3(given, 1, lat1, 1)
    call add_64_3(given, 2, lon1, 1)
    given%columns(3)%data = c_loc(lat2)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    given%columns(4)%data = c_loc(lon2)
    given%columns(4)%type = 8
    given%columns(4)%stride = 0
    call add_64_3(given, 5, s, 1)
    call add_64_3(given, 6, faz, 1)
    call add_64_3(given, 7, baz, 1)
    call add_64_3(given, 8, arc, 1)
    call add_64_3(given, 9, reduced_length, 1)
    call add_64_3(given, 10, scale12, 1)
    call add_64_3(given, 11, scale21, 1)
    call add_64_3(given, 12, area, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_measures), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine measures_64_033(e, lat1, lon1, lat2, lon2, s, faz, baz, arc, &
      reduced_length, scale12, scale21, area, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat1, lon1
    real(wp), dimension(:, :, :), intent(in), target :: lat2, lon2
    real(wp), dimension(:, :, :), intent(inout), target, optional :: s, faz, baz, arc, &
        reduced_length, scale12, scale21, area
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 8
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 8
    given%columns(2)%stride = 0
    call add_64_3(given, 3, lat2, 1)
    call add_64_3(given, 4, lon2, 1)
    call add_64_3(given, 5, s, 1)
    call add_64_3(given, 6, faz, 1)
    call add_64_3(given, 7, baz, 1)
    call add_64_3(given, 8, arc, 1)
    call add_64_3(given, 9, reduced_length, 1)
    call add_64_3(given, 10, scale12, 1)
    call add_64_3(given, 11, scale21, 1)
    call add_64_3(given, 12, area, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_measures), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine measures_32_000(e, lat1, lon1, lat2, lon2, s, faz, baz, arc, &
      reduced_length, scale12, scale21, area, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat1, lon1
    real(sp), value, target :: lat2, lon2
    real(sp), intent(inout), target, optional :: s, faz, baz, arc, reduced_length, scale12, &
        scale21, area
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 4
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 4
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(lat2)
    given%columns(3)%type = 4
    given%columns(3)%stride = 0
    given%columns(4)%data = c_loc(lon2)
    given%columns(4)%type = 4
    given%columns(4)%stride = 0
    given%columns(5)%data = c_null_ptr
    if (present(s)) given%columns(5)%data = c_loc(s)
    given%columns(5)%type = 4
    given%columns(5)%stride = 0
    given%columns(6)%data = c_null_ptr
    if (present(faz)) given%columns(6)%data = c_loc(faz)
    given%columns(6)%type = 4
    given%columns(6)%stride = 0
    given%columns(7)%data = c_null_ptr
    if (present(baz)) given%columns(7)%data = c_loc(baz)
    given%columns(7)%type = 4
    given%columns(7)%stride = 0
    given%columns(8)%data = c_null_ptr
    if (present(arc)) given%columns(8)%data = c_loc(arc)
    given%columns(8)%type = 4
    given%columns(8)%stride = 0
    given%columns(9)%data = c_null_ptr
    if (present(reduced_length)) given%columns(9)%data = c_loc(reduced_length)
    given%columns(9)%type = 4
    given%columns(9)%stride = 0
    given%columns(10)%data = c_null_ptr
    if (present(scale12)) given%columns(10)%data = c_loc(scale12)
    given%columns(10)%type = 4
    given%columns(10)%stride = 0
    given%columns(11)%data = c_null_ptr
    if (present(scale21)) given%columns(11)%data = c_loc(scale21)
    given%columns(11)%type = 4
    given%columns(11)%stride = 0
    given%columns(12)%data = c_null_ptr
    if (present(area)) given%columns(12)%data = c_loc(area)
    given%columns(12)%type = 4
    given%columns(12)%stride = 0
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_measures), c_loc(e), &
        given%flags, 0_c_size_t, given%shape, given%columns(1), given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine measures_32_111(e, lat1, lon1, lat2, lon2, s, faz, baz, arc, &
      reduced_length, scale12, scale21, area, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:), intent(in), target :: lat1, lon1
    real(sp), dimension(:), intent(in), target :: lat2, lon2
    real(sp), dimension(:), intent(inout), target, optional :: s, faz, baz, arc, reduced_length, &
        scale12, scale21, area
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_32_1(given, 1, lat1, 1)
    call add_32_1(given, 2, lon1, 1)
    call add_32_1(given, 3, lat2, 1)
    call add_32_1(given, 4, lon2, 1)
    call add_32_1(given, 5, s, 1)
    call add_32_1(given, 6, faz, 1)
    call add_32_1(given, 7, baz, 1)
    call add_32_1(given, 8, arc, 1)
    call add_32_1(given, 9, reduced_length, 1)
    call add_32_1(given, 10, scale12, 1)
    call add_32_1(given, 11, scale21, 1)
    call add_32_1(given, 12, area, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_measures), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine measures_32_101(e, lat1, lon1, lat2, lon2, s, faz, baz, arc, &
      reduced_length, scale12, scale21, area, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:), intent(in), target :: lat1, lon1
    real(sp), value, target :: lat2, lon2
    real(sp), dimension(:), intent(inout), target, optional :: s, faz, baz, arc, reduced_length, &
        scale12, scale21, area
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_32_1(given, 1, lat1, 1)
    call add_32_1(given, 2, lon1, 1)
    given%columns(3)%data = c_loc(lat2)
    given%columns(3)%type = 4
    given%columns(3)%stride = 0
    given%columns(4)%data = c_loc(lon2)
    given%columns(4)%type = 4
    given%columns(4)%stride = 0
    call add_32_1(given, 5, s, 1)
    call add_32_1(given, 6, faz, 1)
    call add_32_1(given, 7, baz, 1)
    call add_32_1(given, 8, arc, 1)
    call add_32_1(given, 9, reduced_length, 1)
    call add_32_1(given, 10, scale12, 1)
    call add_32_1(given, 11, scale21, 1)
    call add_32_1(given, 12, area, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_measures), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine measures_32_011(e, lat1, lon1, lat2, lon2, s, faz, baz, arc, &
      reduced_length, scale12, scale21, area, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat1, lon1
    real(sp), dimension(:), intent(in), target :: lat2, lon2
    real(sp), dimension(:), intent(inout), target, optional :: s, faz, baz, arc, reduced_length, &
        scale12, scale21, area
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 4
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 4
    given%columns(2)%stride = 0
    call add_32_1(given, 3, lat2, 1)
    call add_32_1(given, 4, lon2, 1)
    call add_32_1(given, 5, s, 1)
    call add_32_1(given, 6, faz, 1)
    call add_32_1(given, 7, baz, 1)
    call add_32_1(given, 8, arc, 1)
    call add_32_1(given, 9, reduced_length, 1)
    call add_32_1(given, 10, scale12, 1)
    call add_32_1(given, 11, scale21, 1)
    call add_32_1(given, 12, area, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_measures), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine measures_32_222(e, lat1, lon1, lat2, lon2, s, faz, baz, arc, &
      reduced_length, scale12, scale21, area, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :), intent(in), target :: lat1, lon1
    real(sp), dimension(:, :), intent(in), target :: lat2, lon2
    real(sp), dimension(:, :), intent(inout), target, optional :: s, faz, baz, arc, &
        reduced_length, scale12, scale21, area
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_32_2(given, 1, lat1, 1)
    call add_32_2(given, 2, lon1, 1)
    call add_32_2(given, 3, lat2, 1)
    call add_32_2(given, 4, lon2, 1)
    call add_32_2(given, 5, s, 1)
    call add_32_2(given, 6, faz, 1)
    call add_32_2(given, 7, baz, 1)
    call add_32_2(given, 8, arc, 1)
    call add_32_2(given, 9, reduced_length, 1)
    call add_32_2(given, 10, scale12, 1)
    call add_32_2(given, 11, scale21, 1)
    call add_32_2(given, 12, area, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_measures), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine measures_32_202(e, lat1, lon1, lat2, lon2, s, faz, baz, arc, &
      reduced_length, scale12, scale21, area, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :), intent(in), target :: lat1, lon1
    real(sp), value, target :: lat2, lon2
    real(sp), dimension(:, :), intent(inout), target, optional :: s, faz, baz, arc, &
        reduced_length, scale12, scale21, area
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_32_2(given, 1, lat1, 1)
    call add_32_2(given, 2, lon1, 1)
    given%columns(3)%data = c_loc(lat2)
    given%columns(3)%type = 4
    given%columns(3)%stride = 0
    given%columns(4)%data = c_loc(lon2)
    given%columns(4)%type = 4
    given%columns(4)%stride = 0
    call add_32_2(given, 5, s, 1)
    call add_32_2(given, 6, faz, 1)
    call add_32_2(given, 7, baz, 1)
    call add_32_2(given, 8, arc, 1)
    call add_32_2(given, 9, reduced_length, 1)
    call add_32_2(given, 10, scale12, 1)
    call add_32_2(given, 11, scale21, 1)
    call add_32_2(given, 12, area, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_measures), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine measures_32_022(e, lat1, lon1, lat2, lon2, s, faz, baz, arc, &
      reduced_length, scale12, scale21, area, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat1, lon1
    real(sp), dimension(:, :), intent(in), target :: lat2, lon2
    real(sp), dimension(:, :), intent(inout), target, optional :: s, faz, baz, arc, &
        reduced_length, scale12, scale21, area
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 4
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 4
    given%columns(2)%stride = 0
    call add_32_2(given, 3, lat2, 1)
    call add_32_2(given, 4, lon2, 1)
    call add_32_2(given, 5, s, 1)
    call add_32_2(given, 6, faz, 1)
    call add_32_2(given, 7, baz, 1)
    call add_32_2(given, 8, arc, 1)
    call add_32_2(given, 9, reduced_length, 1)
    call add_32_2(given, 10, scale12, 1)
    call add_32_2(given, 11, scale21, 1)
    call add_32_2(given, 12, area, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_measures), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine measures_32_333(e, lat1, lon1, lat2, lon2, s, faz, baz, arc, &
      reduced_length, scale12, scale21, area, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :, :), intent(in), target :: lat1, lon1
    real(sp), dimension(:, :, :), intent(in), target :: lat2, lon2
    real(sp), dimension(:, :, :), intent(inout), target, optional :: s, faz, baz, arc, &
        reduced_length, scale12, scale21, area
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_32_3(given, 1, lat1, 1)
    call add_32_3(given, 2, lon1, 1)
    call add_32_3(given, 3, lat2, 1)
    call add_32_3(given, 4, lon2, 1)
    call add_32_3(given, 5, s, 1)
    call add_32_3(given, 6, faz, 1)
    call add_32_3(given, 7, baz, 1)
    call add_32_3(given, 8, arc, 1)
    call add_32_3(given, 9, reduced_length, 1)
    call add_32_3(given, 10, scale12, 1)
    call add_32_3(given, 11, scale21, 1)
    call add_32_3(given, 12, area, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_measures), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine measures_32_303(e, lat1, lon1, lat2, lon2, s, faz, baz, arc, &
      reduced_length, scale12, scale21, area, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :, :), intent(in), target :: lat1, lon1
    real(sp), value, target :: lat2, lon2
    real(sp), dimension(:, :, :), intent(inout), target, optional :: s, faz, baz, arc, &
        reduced_length, scale12, scale21, area
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_32_3(given, 1, lat1, 1)
    call add_32_3(given, 2, lon1, 1)
    given%columns(3)%data = c_loc(lat2)
    given%columns(3)%type = 4
    given%columns(3)%stride = 0
    given%columns(4)%data = c_loc(lon2)
    given%columns(4)%type = 4
    given%columns(4)%stride = 0
    call add_32_3(given, 5, s, 1)
    call add_32_3(given, 6, faz, 1)
    call add_32_3(given, 7, baz, 1)
    call add_32_3(given, 8, arc, 1)
    call add_32_3(given, 9, reduced_length, 1)
    call add_32_3(given, 10, scale12, 1)
    call add_32_3(given, 11, scale21, 1)
    call add_32_3(given, 12, area, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_measures), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine measures_32_033(e, lat1, lon1, lat2, lon2, s, faz, baz, arc, &
      reduced_length, scale12, scale21, area, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat1, lon1
    real(sp), dimension(:, :, :), intent(in), target :: lat2, lon2
    real(sp), dimension(:, :, :), intent(inout), target, optional :: s, faz, baz, arc, &
        reduced_length, scale12, scale21, area
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 4
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 4
    given%columns(2)%stride = 0
    call add_32_3(given, 3, lat2, 1)
    call add_32_3(given, 4, lon2, 1)
    call add_32_3(given, 5, s, 1)
    call add_32_3(given, 6, faz, 1)
    call add_32_3(given, 7, baz, 1)
    call add_32_3(given, 8, arc, 1)
    call add_32_3(given, 9, reduced_length, 1)
    call add_32_3(given, 10, scale12, 1)
    call add_32_3(given, 11, scale21, 1)
    call add_32_3(given, 12, area, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_measures), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  ! geodesic_direct_measures

  pure recursive subroutine geodesic_direct_measures(e, lat1, lon1, faz, s, lat2, lon2, baz, &
      length, arc, reduced_length, scale12, scale21, area, degrees, parallel, stat, errmsg, &
      by_arc, unroll)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat1, lon1
    real(wp), value, target :: faz, s
    real(wp), intent(inout), target, optional :: lat2, lon2, baz, length, arc, reduced_length, &
        scale12, scale21, area
    logical, intent(in), optional :: degrees, parallel, by_arc, unroll
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 8
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 8
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(faz)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    given%columns(4)%data = c_loc(s)
    given%columns(4)%type = 8
    given%columns(4)%stride = 0
    given%columns(5)%data = c_null_ptr
    if (present(lat2)) given%columns(5)%data = c_loc(lat2)
    given%columns(5)%type = 8
    given%columns(5)%stride = 0
    given%columns(6)%data = c_null_ptr
    if (present(lon2)) given%columns(6)%data = c_loc(lon2)
    given%columns(6)%type = 8
    given%columns(6)%stride = 0
    given%columns(7)%data = c_null_ptr
    if (present(baz)) given%columns(7)%data = c_loc(baz)
    given%columns(7)%type = 8
    given%columns(7)%stride = 0
    given%columns(8)%data = c_null_ptr
    if (present(length)) given%columns(8)%data = c_loc(length)
    given%columns(8)%type = 8
    given%columns(8)%stride = 0
    given%columns(9)%data = c_null_ptr
    if (present(arc)) given%columns(9)%data = c_loc(arc)
    given%columns(9)%type = 8
    given%columns(9)%stride = 0
    given%columns(10)%data = c_null_ptr
    if (present(reduced_length)) given%columns(10)%data = c_loc(reduced_length)
    given%columns(10)%type = 8
    given%columns(10)%stride = 0
    given%columns(11)%data = c_null_ptr
    if (present(scale12)) given%columns(11)%data = c_loc(scale12)
    given%columns(11)%type = 8
    given%columns(11)%stride = 0
    given%columns(12)%data = c_null_ptr
    if (present(scale21)) given%columns(12)%data = c_loc(scale21)
    given%columns(12)%type = 8
    given%columns(12)%stride = 0
    given%columns(13)%data = c_null_ptr
    if (present(area)) given%columns(13)%data = c_loc(area)
    given%columns(13)%type = 8
    given%columns(13)%stride = 0
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (present(by_arc)) given%flags = given%flags + merge(16_c_int32_t, 0_c_int32_t, by_arc)
    if (present(unroll)) given%flags = given%flags + merge(32_c_int32_t, 0_c_int32_t, unroll)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_direct_measures), c_loc(e), &
        given%flags, 0_c_size_t, given%shape, given%columns(1), given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine direct_measures_64_011(e, lat1, lon1, faz, s, lat2, lon2, baz, length, &
      arc, reduced_length, scale12, scale21, area, degrees, parallel, stat, errmsg, by_arc, &
      unroll)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat1, lon1
    real(wp), dimension(:), intent(in), target :: faz, s
    real(wp), dimension(:), intent(inout), target, optional :: lat2, lon2, baz, length, arc, &
        reduced_length, scale12, scale21, area
    logical, intent(in), optional :: degrees, parallel, by_arc, unroll
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 8
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 8
    given%columns(2)%stride = 0
    call add_64_1(given, 3, faz, 1)
    call add_64_1(given, 4, s, 1)
    call add_64_1(given, 5, lat2, 1)
    call add_64_1(given, 6, lon2, 1)
    call add_64_1(given, 7, baz, 1)
    call add_64_1(given, 8, length, 1)
    call add_64_1(given, 9, arc, 1)
    call add_64_1(given, 10, reduced_length, 1)
    call add_64_1(given, 11, scale12, 1)
    call add_64_1(given, 12, scale21, 1)
    call add_64_1(given, 13, area, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (present(by_arc)) given%flags = given%flags + merge(16_c_int32_t, 0_c_int32_t, by_arc)
    if (present(unroll)) given%flags = given%flags + merge(32_c_int32_t, 0_c_int32_t, unroll)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_direct_measures), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine direct_measures_64_111(e, lat1, lon1, faz, s, lat2, lon2, baz, length, &
      arc, reduced_length, scale12, scale21, area, degrees, parallel, stat, errmsg, by_arc, &
      unroll)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:), intent(in), target :: lat1, lon1
    real(wp), dimension(:), intent(in), target :: faz, s
    real(wp), dimension(:), intent(inout), target, optional :: lat2, lon2, baz, length, arc, &
        reduced_length, scale12, scale21, area
    logical, intent(in), optional :: degrees, parallel, by_arc, unroll
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_64_1(given, 1, lat1, 1)
    call add_64_1(given, 2, lon1, 1)
    call add_64_1(given, 3, faz, 1)
    call add_64_1(given, 4, s, 1)
    call add_64_1(given, 5, lat2, 1)
    call add_64_1(given, 6, lon2, 1)
    call add_64_1(given, 7, baz, 1)
    call add_64_1(given, 8, length, 1)
    call add_64_1(given, 9, arc, 1)
    call add_64_1(given, 10, reduced_length, 1)
    call add_64_1(given, 11, scale12, 1)
    call add_64_1(given, 12, scale21, 1)
    call add_64_1(given, 13, area, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (present(by_arc)) given%flags = given%flags + merge(16_c_int32_t, 0_c_int32_t, by_arc)
    if (present(unroll)) given%flags = given%flags + merge(32_c_int32_t, 0_c_int32_t, unroll)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_direct_measures), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine direct_measures_64_022(e, lat1, lon1, faz, s, lat2, lon2, baz, length, &
      arc, reduced_length, scale12, scale21, area, degrees, parallel, stat, errmsg, by_arc, &
      unroll)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat1, lon1
    real(wp), dimension(:, :), intent(in), target :: faz, s
    real(wp), dimension(:, :), intent(inout), target, optional :: lat2, lon2, baz, length, arc, &
        reduced_length, scale12, scale21, area
    logical, intent(in), optional :: degrees, parallel, by_arc, unroll
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 8
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 8
    given%columns(2)%stride = 0
    call add_64_2(given, 3, faz, 1)
    call add_64_2(given, 4, s, 1)
    call add_64_2(given, 5, lat2, 1)
    call add_64_2(given, 6, lon2, 1)
    call add_64_2(given, 7, baz, 1)
    call add_64_2(given, 8, length, 1)
    call add_64_2(given, 9, arc, 1)
    call add_64_2(given, 10, reduced_length, 1)
    call add_64_2(given, 11, scale12, 1)
    call add_64_2(given, 12, scale21, 1)
    call add_64_2(given, 13, area, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (present(by_arc)) given%flags = given%flags + merge(16_c_int32_t, 0_c_int32_t, by_arc)
    if (present(unroll)) given%flags = given%flags + merge(32_c_int32_t, 0_c_int32_t, unroll)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_direct_measures), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine direct_measures_64_222(e, lat1, lon1, faz, s, lat2, lon2, baz, length, &
      arc, reduced_length, scale12, scale21, area, degrees, parallel, stat, errmsg, by_arc, &
      unroll)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :), intent(in), target :: lat1, lon1
    real(wp), dimension(:, :), intent(in), target :: faz, s
    real(wp), dimension(:, :), intent(inout), target, optional :: lat2, lon2, baz, length, arc, &
        reduced_length, scale12, scale21, area
    logical, intent(in), optional :: degrees, parallel, by_arc, unroll
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_64_2(given, 1, lat1, 1)
    call add_64_2(given, 2, lon1, 1)
    call add_64_2(given, 3, faz, 1)
    call add_64_2(given, 4, s, 1)
    call add_64_2(given, 5, lat2, 1)
    call add_64_2(given, 6, lon2, 1)
    call add_64_2(given, 7, baz, 1)
    call add_64_2(given, 8, length, 1)
    call add_64_2(given, 9, arc, 1)
    call add_64_2(given, 10, reduced_length, 1)
    call add_64_2(given, 11, scale12, 1)
    call add_64_2(given, 12, scale21, 1)
    call add_64_2(given, 13, area, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (present(by_arc)) given%flags = given%flags + merge(16_c_int32_t, 0_c_int32_t, by_arc)
    if (present(unroll)) given%flags = given%flags + merge(32_c_int32_t, 0_c_int32_t, unroll)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_direct_measures), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine direct_measures_64_033(e, lat1, lon1, faz, s, lat2, lon2, baz, length, &
      arc, reduced_length, scale12, scale21, area, degrees, parallel, stat, errmsg, by_arc, &
      unroll)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat1, lon1
    real(wp), dimension(:, :, :), intent(in), target :: faz, s
    real(wp), dimension(:, :, :), intent(inout), target, optional :: lat2, lon2, baz, length, arc, &
        reduced_length, scale12, scale21, area
    logical, intent(in), optional :: degrees, parallel, by_arc, unroll
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 8
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 8
    given%columns(2)%stride = 0
    call add_64_3(given, 3, faz, 1)
    call add_64_3(given, 4, s, 1)
    call add_64_3(given, 5, lat2, 1)
    call add_64_3(given, 6, lon2, 1)
    call add_64_3(given, 7, baz, 1)
    call add_64_3(given, 8, length, 1)
    call add_64_3(given, 9, arc, 1)
    call add_64_3(given, 10, reduced_length, 1)
    call add_64_3(given, 11, scale12, 1)
    call add_64_3(given, 12, scale21, 1)
    call add_64_3(given, 13, area, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (present(by_arc)) given%flags = given%flags + merge(16_c_int32_t, 0_c_int32_t, by_arc)
    if (present(unroll)) given%flags = given%flags + merge(32_c_int32_t, 0_c_int32_t, unroll)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_direct_measures), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine direct_measures_64_333(e, lat1, lon1, faz, s, lat2, lon2, baz, length, &
      arc, reduced_length, scale12, scale21, area, degrees, parallel, stat, errmsg, by_arc, &
      unroll)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :, :), intent(in), target :: lat1, lon1
    real(wp), dimension(:, :, :), intent(in), target :: faz, s
    real(wp), dimension(:, :, :), intent(inout), target, optional :: lat2, lon2, baz, length, arc, &
        reduced_length, scale12, scale21, area
    logical, intent(in), optional :: degrees, parallel, by_arc, unroll
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_64_3(given, 1, lat1, 1)
    call add_64_3(given, 2, lon1, 1)
    call add_64_3(given, 3, faz, 1)
    call add_64_3(given, 4, s, 1)
    call add_64_3(given, 5, lat2, 1)
    call add_64_3(given, 6, lon2, 1)
    call add_64_3(given, 7, baz, 1)
    call add_64_3(given, 8, length, 1)
    call add_64_3(given, 9, arc, 1)
    call add_64_3(given, 10, reduced_length, 1)
    call add_64_3(given, 11, scale12, 1)
    call add_64_3(given, 12, scale21, 1)
    call add_64_3(given, 13, area, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (present(by_arc)) given%flags = given%flags + merge(16_c_int32_t, 0_c_int32_t, by_arc)
    if (present(unroll)) given%flags = given%flags + merge(32_c_int32_t, 0_c_int32_t, unroll)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_direct_measures), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine direct_measures_32_000(e, lat1, lon1, faz, s, lat2, lon2, baz, length, &
      arc, reduced_length, scale12, scale21, area, degrees, parallel, stat, errmsg, by_arc, &
      unroll)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat1, lon1
    real(sp), value, target :: faz, s
    real(sp), intent(inout), target, optional :: lat2, lon2, baz, length, arc, reduced_length, &
        scale12, scale21, area
    logical, intent(in), optional :: degrees, parallel, by_arc, unroll
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 4
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 4
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(faz)
    given%columns(3)%type = 4
    given%columns(3)%stride = 0
    given%columns(4)%data = c_loc(s)
    given%columns(4)%type = 4
    given%columns(4)%stride = 0
    given%columns(5)%data = c_null_ptr
    if (present(lat2)) given%columns(5)%data = c_loc(lat2)
    given%columns(5)%type = 4
    given%columns(5)%stride = 0
    given%columns(6)%data = c_null_ptr
    if (present(lon2)) given%columns(6)%data = c_loc(lon2)
    given%columns(6)%type = 4
    given%columns(6)%stride = 0
    given%columns(7)%data = c_null_ptr
    if (present(baz)) given%columns(7)%data = c_loc(baz)
    given%columns(7)%type = 4
    given%columns(7)%stride = 0
    given%columns(8)%data = c_null_ptr
    if (present(length)) given%columns(8)%data = c_loc(length)
    given%columns(8)%type = 4
    given%columns(8)%stride = 0
    given%columns(9)%data = c_null_ptr
    if (present(arc)) given%columns(9)%data = c_loc(arc)
    given%columns(9)%type = 4
    given%columns(9)%stride = 0
    given%columns(10)%data = c_null_ptr
    if (present(reduced_length)) given%columns(10)%data = c_loc(reduced_length)
    given%columns(10)%type = 4
    given%columns(10)%stride = 0
    given%columns(11)%data = c_null_ptr
    if (present(scale12)) given%columns(11)%data = c_loc(scale12)
    given%columns(11)%type = 4
    given%columns(11)%stride = 0
    given%columns(12)%data = c_null_ptr
    if (present(scale21)) given%columns(12)%data = c_loc(scale21)
    given%columns(12)%type = 4
    given%columns(12)%stride = 0
    given%columns(13)%data = c_null_ptr
    if (present(area)) given%columns(13)%data = c_loc(area)
    given%columns(13)%type = 4
    given%columns(13)%stride = 0
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (present(by_arc)) given%flags = given%flags + merge(16_c_int32_t, 0_c_int32_t, by_arc)
    if (present(unroll)) given%flags = given%flags + merge(32_c_int32_t, 0_c_int32_t, unroll)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_direct_measures), c_loc(e), &
        given%flags, 0_c_size_t, given%shape, given%columns(1), given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine direct_measures_32_011(e, lat1, lon1, faz, s, lat2, lon2, baz, length, &
      arc, reduced_length, scale12, scale21, area, degrees, parallel, stat, errmsg, by_arc, &
      unroll)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat1, lon1
    real(sp), dimension(:), intent(in), target :: faz, s
    real(sp), dimension(:), intent(inout), target, optional :: lat2, lon2, baz, length, arc, &
        reduced_length, scale12, scale21, area
    logical, intent(in), optional :: degrees, parallel, by_arc, unroll
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 4
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 4
    given%columns(2)%stride = 0
    call add_32_1(given, 3, faz, 1)
    call add_32_1(given, 4, s, 1)
    call add_32_1(given, 5, lat2, 1)
    call add_32_1(given, 6, lon2, 1)
    call add_32_1(given, 7, baz, 1)
    call add_32_1(given, 8, length, 1)
    call add_32_1(given, 9, arc, 1)
    call add_32_1(given, 10, reduced_length, 1)
    call add_32_1(given, 11, scale12, 1)
    call add_32_1(given, 12, scale21, 1)
    call add_32_1(given, 13, area, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (present(by_arc)) given%flags = given%flags + merge(16_c_int32_t, 0_c_int32_t, by_arc)
    if (present(unroll)) given%flags = given%flags + merge(32_c_int32_t, 0_c_int32_t, unroll)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_direct_measures), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine direct_measures_32_111(e, lat1, lon1, faz, s, lat2, lon2, baz, length, &
      arc, reduced_length, scale12, scale21, area, degrees, parallel, stat, errmsg, by_arc, &
      unroll)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:), intent(in), target :: lat1, lon1
    real(sp), dimension(:), intent(in), target :: faz, s
    real(sp), dimension(:), intent(inout), target, optional :: lat2, lon2, baz, length, arc, &
        reduced_length, scale12, scale21, area
    logical, intent(in), optional :: degrees, parallel, by_arc, unroll
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_32_1(given, 1, lat1, 1)
    call add_32_1(given, 2, lon1, 1)
    call add_32_1(given, 3, faz, 1)
    call add_32_1(given, 4, s, 1)
    call add_32_1(given, 5, lat2, 1)
    call add_32_1(given, 6, lon2, 1)
    call add_32_1(given, 7, baz, 1)
    call add_32_1(given, 8, length, 1)
    call add_32_1(given, 9, arc, 1)
    call add_32_1(given, 10, reduced_length, 1)
    call add_32_1(given, 11, scale12, 1)
    call add_32_1(given, 12, scale21, 1)
    call add_32_1(given, 13, area, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (present(by_arc)) given%flags = given%flags + merge(16_c_int32_t, 0_c_int32_t, by_arc)
    if (present(unroll)) given%flags = given%flags + merge(32_c_int32_t, 0_c_int32_t, unroll)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_direct_measures), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine direct_measures_32_022(e, lat1, lon1, faz, s, lat2, lon2, baz, length, &
      arc, reduced_length, scale12, scale21, area, degrees, parallel, stat, errmsg, by_arc, &
      unroll)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat1, lon1
    real(sp), dimension(:, :), intent(in), target :: faz, s
    real(sp), dimension(:, :), intent(inout), target, optional :: lat2, lon2, baz, length, arc, &
        reduced_length, scale12, scale21, area
    logical, intent(in), optional :: degrees, parallel, by_arc, unroll
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 4
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 4
    given%columns(2)%stride = 0
    call add_32_2(given, 3, faz, 1)
    call add_32_2(given, 4, s, 1)
    call add_32_2(given, 5, lat2, 1)
    call add_32_2(given, 6, lon2, 1)
    call add_32_2(given, 7, baz, 1)
    call add_32_2(given, 8, length, 1)
    call add_32_2(given, 9, arc, 1)
    call add_32_2(given, 10, reduced_length, 1)
    call add_32_2(given, 11, scale12, 1)
    call add_32_2(given, 12, scale21, 1)
    call add_32_2(given, 13, area, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (present(by_arc)) given%flags = given%flags + merge(16_c_int32_t, 0_c_int32_t, by_arc)
    if (present(unroll)) given%flags = given%flags + merge(32_c_int32_t, 0_c_int32_t, unroll)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_direct_measures), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine direct_measures_32_222(e, lat1, lon1, faz, s, lat2, lon2, baz, length, &
      arc, reduced_length, scale12, scale21, area, degrees, parallel, stat, errmsg, by_arc, &
      unroll)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :), intent(in), target :: lat1, lon1
    real(sp), dimension(:, :), intent(in), target :: faz, s
    real(sp), dimension(:, :), intent(inout), target, optional :: lat2, lon2, baz, length, arc, &
        reduced_length, scale12, scale21, area
    logical, intent(in), optional :: degrees, parallel, by_arc, unroll
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_32_2(given, 1, lat1, 1)
    call add_32_2(given, 2, lon1, 1)
    call add_32_2(given, 3, faz, 1)
    call add_32_2(given, 4, s, 1)
    call add_32_2(given, 5, lat2, 1)
    call add_32_2(given, 6, lon2, 1)
    call add_32_2(given, 7, baz, 1)
    call add_32_2(given, 8, length, 1)
    call add_32_2(given, 9, arc, 1)
    call add_32_2(given, 10, reduced_length, 1)
    call add_32_2(given, 11, scale12, 1)
    call add_32_2(given, 12, scale21, 1)
    call add_32_2(given, 13, area, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (present(by_arc)) given%flags = given%flags + merge(16_c_int32_t, 0_c_int32_t, by_arc)
    if (present(unroll)) given%flags = given%flags + merge(32_c_int32_t, 0_c_int32_t, unroll)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_direct_measures), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine direct_measures_32_033(e, lat1, lon1, faz, s, lat2, lon2, baz, length, &
      arc, reduced_length, scale12, scale21, area, degrees, parallel, stat, errmsg, by_arc, &
      unroll)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat1, lon1
    real(sp), dimension(:, :, :), intent(in), target :: faz, s
    real(sp), dimension(:, :, :), intent(inout), target, optional :: lat2, lon2, baz, length, arc, &
        reduced_length, scale12, scale21, area
    logical, intent(in), optional :: degrees, parallel, by_arc, unroll
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 4
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 4
    given%columns(2)%stride = 0
    call add_32_3(given, 3, faz, 1)
    call add_32_3(given, 4, s, 1)
    call add_32_3(given, 5, lat2, 1)
    call add_32_3(given, 6, lon2, 1)
    call add_32_3(given, 7, baz, 1)
    call add_32_3(given, 8, length, 1)
    call add_32_3(given, 9, arc, 1)
    call add_32_3(given, 10, reduced_length, 1)
    call add_32_3(given, 11, scale12, 1)
    call add_32_3(given, 12, scale21, 1)
    call add_32_3(given, 13, area, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (present(by_arc)) given%flags = given%flags + merge(16_c_int32_t, 0_c_int32_t, by_arc)
    if (present(unroll)) given%flags = given%flags + merge(32_c_int32_t, 0_c_int32_t, unroll)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_direct_measures), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine direct_measures_32_333(e, lat1, lon1, faz, s, lat2, lon2, baz, length, &
      arc, reduced_length, scale12, scale21, area, degrees, parallel, stat, errmsg, by_arc, &
      unroll)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :, :), intent(in), target :: lat1, lon1
    real(sp), dimension(:, :, :), intent(in), target :: faz, s
    real(sp), dimension(:, :, :), intent(inout), target, optional :: lat2, lon2, baz, length, arc, &
        reduced_length, scale12, scale21, area
    logical, intent(in), optional :: degrees, parallel, by_arc, unroll
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_32_3(given, 1, lat1, 1)
    call add_32_3(given, 2, lon1, 1)
    call add_32_3(given, 3, faz, 1)
    call add_32_3(given, 4, s, 1)
    call add_32_3(given, 5, lat2, 1)
    call add_32_3(given, 6, lon2, 1)
    call add_32_3(given, 7, baz, 1)
    call add_32_3(given, 8, length, 1)
    call add_32_3(given, 9, arc, 1)
    call add_32_3(given, 10, reduced_length, 1)
    call add_32_3(given, 11, scale12, 1)
    call add_32_3(given, 12, scale21, 1)
    call add_32_3(given, 13, area, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (present(by_arc)) given%flags = given%flags + merge(16_c_int32_t, 0_c_int32_t, by_arc)
    if (present(unroll)) given%flags = given%flags + merge(32_c_int32_t, 0_c_int32_t, unroll)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_direct_measures), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  ! geodesic_waypoints

  pure recursive subroutine geodesic_waypoints(e, lat1, lon1, lat2, lon2, lat, lon, baz, degrees, &
      parallel, stat, errmsg, unroll)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat1, lon1, lat2, lon2
    real(wp), dimension(:), intent(inout), target :: lat, lon
    real(wp), dimension(:), intent(inout), target, optional :: baz
    logical, intent(in), optional :: degrees, parallel, unroll
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 8
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 8
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(lat2)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    given%columns(4)%data = c_loc(lon2)
    given%columns(4)%type = 8
    given%columns(4)%stride = 0
    call add_64_1(given, 5, lat, 1)
    call add_64_1(given, 6, lon, 1)
    call add_64_1(given, 7, baz, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (present(unroll)) given%flags = given%flags + merge(32_c_int32_t, 0_c_int32_t, unroll)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_waypoints), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine waypoints_32_01(e, lat1, lon1, lat2, lon2, lat, lon, baz, degrees, &
      parallel, stat, errmsg, unroll)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat1, lon1, lat2, lon2
    real(sp), dimension(:), intent(inout), target :: lat, lon
    real(sp), dimension(:), intent(inout), target, optional :: baz
    logical, intent(in), optional :: degrees, parallel, unroll
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 4
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 4
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(lat2)
    given%columns(3)%type = 4
    given%columns(3)%stride = 0
    given%columns(4)%data = c_loc(lon2)
    given%columns(4)%type = 4
    given%columns(4)%stride = 0
    call add_32_1(given, 5, lat, 1)
    call add_32_1(given, 6, lon, 1)
    call add_32_1(given, 7, baz, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (present(unroll)) given%flags = given%flags + merge(32_c_int32_t, 0_c_int32_t, unroll)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_waypoints), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  ! geodesic_positions

  pure recursive subroutine geodesic_positions(e, lat1, lon1, faz, s, lat, lon, baz, degrees, &
      parallel, stat, errmsg, by_arc, unroll)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat1, lon1, faz
    real(wp), dimension(:), intent(in), target :: s
    real(wp), dimension(:), intent(inout), target :: lat, lon
    real(wp), dimension(:), intent(inout), target, optional :: baz
    logical, intent(in), optional :: degrees, parallel, by_arc, unroll
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 8
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 8
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(faz)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    call add_64_1(given, 4, s, 1)
    call add_64_1(given, 5, lat, 1)
    call add_64_1(given, 6, lon, 1)
    call add_64_1(given, 7, baz, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (present(by_arc)) given%flags = given%flags + merge(16_c_int32_t, 0_c_int32_t, by_arc)
    if (present(unroll)) given%flags = given%flags + merge(32_c_int32_t, 0_c_int32_t, unroll)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_positions), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine positions_32_011(e, lat1, lon1, faz, s, lat, lon, baz, degrees, &
      parallel, stat, errmsg, by_arc, unroll)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat1, lon1, faz
    real(sp), dimension(:), intent(in), target :: s
    real(sp), dimension(:), intent(inout), target :: lat, lon
    real(sp), dimension(:), intent(inout), target, optional :: baz
    logical, intent(in), optional :: degrees, parallel, by_arc, unroll
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 4
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 4
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(faz)
    given%columns(3)%type = 4
    given%columns(3)%stride = 0
    call add_32_1(given, 4, s, 1)
    call add_32_1(given, 5, lat, 1)
    call add_32_1(given, 6, lon, 1)
    call add_32_1(given, 7, baz, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (present(by_arc)) given%flags = given%flags + merge(16_c_int32_t, 0_c_int32_t, by_arc)
    if (present(unroll)) given%flags = given%flags + merge(32_c_int32_t, 0_c_int32_t, unroll)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_positions), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(5), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  ! nearest_on_segment

  pure recursive subroutine nearest_on_segment(e, lat1, lon1, lat2, lon2, lat, lon, near_lat, &
      near_lon, cross_track, along_track, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat1, lon1, lat2, lon2
    real(wp), value, target :: lat, lon
    real(wp), intent(inout), target, optional :: near_lat, near_lon, cross_track, along_track
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 8
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 8
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(lat2)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    given%columns(4)%data = c_loc(lon2)
    given%columns(4)%type = 8
    given%columns(4)%stride = 0
    given%columns(5)%data = c_loc(lat)
    given%columns(5)%type = 8
    given%columns(5)%stride = 0
    given%columns(6)%data = c_loc(lon)
    given%columns(6)%type = 8
    given%columns(6)%stride = 0
    given%columns(7)%data = c_null_ptr
    if (present(near_lat)) given%columns(7)%data = c_loc(near_lat)
    given%columns(7)%type = 8
    given%columns(7)%stride = 0
    given%columns(8)%data = c_null_ptr
    if (present(near_lon)) given%columns(8)%data = c_loc(near_lon)
    given%columns(8)%type = 8
    given%columns(8)%stride = 0
    given%columns(9)%data = c_null_ptr
    if (present(cross_track)) given%columns(9)%data = c_loc(cross_track)
    given%columns(9)%type = 8
    given%columns(9)%stride = 0
    given%columns(10)%data = c_null_ptr
    if (present(along_track)) given%columns(10)%data = c_loc(along_track)
    given%columns(10)%type = 8
    given%columns(10)%stride = 0
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_nearest_on_segment), c_loc(e), &
        given%flags, 0_c_size_t, given%shape, given%columns(1), given%columns(7), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine nearest_on_segment_64_111(e, lat1, lon1, lat2, lon2, lat, lon, &
      near_lat, near_lon, cross_track, along_track, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:), intent(in), target :: lat1, lon1, lat2, lon2
    real(wp), dimension(:), intent(in), target :: lat, lon
    real(wp), dimension(:), intent(inout), target, optional :: near_lat, near_lon, cross_track, &
        along_track
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_64_1(given, 1, lat1, 1)
    call add_64_1(given, 2, lon1, 1)
    call add_64_1(given, 3, lat2, 1)
    call add_64_1(given, 4, lon2, 1)
    call add_64_1(given, 5, lat, 1)
    call add_64_1(given, 6, lon, 1)
    call add_64_1(given, 7, near_lat, 1)
    call add_64_1(given, 8, near_lon, 1)
    call add_64_1(given, 9, cross_track, 1)
    call add_64_1(given, 10, along_track, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_nearest_on_segment), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(7), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine nearest_on_segment_64_101(e, lat1, lon1, lat2, lon2, lat, lon, &
      near_lat, near_lon, cross_track, along_track, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:), intent(in), target :: lat1, lon1, lat2, lon2
    real(wp), value, target :: lat, lon
    real(wp), dimension(:), intent(inout), target, optional :: near_lat, near_lon, cross_track, &
        along_track
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_64_1(given, 1, lat1, 1)
    call add_64_1(given, 2, lon1, 1)
    call add_64_1(given, 3, lat2, 1)
    call add_64_1(given, 4, lon2, 1)
    given%columns(5)%data = c_loc(lat)
    given%columns(5)%type = 8
    given%columns(5)%stride = 0
    given%columns(6)%data = c_loc(lon)
    given%columns(6)%type = 8
    given%columns(6)%stride = 0
    call add_64_1(given, 7, near_lat, 1)
    call add_64_1(given, 8, near_lon, 1)
    call add_64_1(given, 9, cross_track, 1)
    call add_64_1(given, 10, along_track, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_nearest_on_segment), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(7), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine nearest_on_segment_64_011(e, lat1, lon1, lat2, lon2, lat, lon, &
      near_lat, near_lon, cross_track, along_track, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat1, lon1, lat2, lon2
    real(wp), dimension(:), intent(in), target :: lat, lon
    real(wp), dimension(:), intent(inout), target, optional :: near_lat, near_lon, cross_track, &
        along_track
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 8
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 8
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(lat2)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    given%columns(4)%data = c_loc(lon2)
    given%columns(4)%type = 8
    given%columns(4)%stride = 0
    call add_64_1(given, 5, lat, 1)
    call add_64_1(given, 6, lon, 1)
    call add_64_1(given, 7, near_lat, 1)
    call add_64_1(given, 8, near_lon, 1)
    call add_64_1(given, 9, cross_track, 1)
    call add_64_1(given, 10, along_track, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_nearest_on_segment), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(7), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine nearest_on_segment_64_222(e, lat1, lon1, lat2, lon2, lat, lon, &
      near_lat, near_lon, cross_track, along_track, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :), intent(in), target :: lat1, lon1, lat2, lon2
    real(wp), dimension(:, :), intent(in), target :: lat, lon
    real(wp), dimension(:, :), intent(inout), target, optional :: near_lat, near_lon, cross_track, &
        along_track
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_64_2(given, 1, lat1, 1)
    call add_64_2(given, 2, lon1, 1)
    call add_64_2(given, 3, lat2, 1)
    call add_64_2(given, 4, lon2, 1)
    call add_64_2(given, 5, lat, 1)
    call add_64_2(given, 6, lon, 1)
    call add_64_2(given, 7, near_lat, 1)
    call add_64_2(given, 8, near_lon, 1)
    call add_64_2(given, 9, cross_track, 1)
    call add_64_2(given, 10, along_track, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_nearest_on_segment), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(7), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine nearest_on_segment_64_202(e, lat1, lon1, lat2, lon2, lat, lon, &
      near_lat, near_lon, cross_track, along_track, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :), intent(in), target :: lat1, lon1, lat2, lon2
    real(wp), value, target :: lat, lon
    real(wp), dimension(:, :), intent(inout), target, optional :: near_lat, near_lon, cross_track, &
        along_track
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_64_2(given, 1, lat1, 1)
    call add_64_2(given, 2, lon1, 1)
    call add_64_2(given, 3, lat2, 1)
    call add_64_2(given, 4, lon2, 1)
    given%columns(5)%data = c_loc(lat)
    given%columns(5)%type = 8
    given%columns(5)%stride = 0
    given%columns(6)%data = c_loc(lon)
    given%columns(6)%type = 8
    given%columns(6)%stride = 0
    call add_64_2(given, 7, near_lat, 1)
    call add_64_2(given, 8, near_lon, 1)
    call add_64_2(given, 9, cross_track, 1)
    call add_64_2(given, 10, along_track, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_nearest_on_segment), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(7), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine nearest_on_segment_64_022(e, lat1, lon1, lat2, lon2, lat, lon, &
      near_lat, near_lon, cross_track, along_track, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat1, lon1, lat2, lon2
    real(wp), dimension(:, :), intent(in), target :: lat, lon
    real(wp), dimension(:, :), intent(inout), target, optional :: near_lat, near_lon, cross_track, &
        along_track
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 8
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 8
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(lat2)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    given%columns(4)%data = c_loc(lon2)
    given%columns(4)%type = 8
    given%columns(4)%stride = 0
    call add_64_2(given, 5, lat, 1)
    call add_64_2(given, 6, lon, 1)
    call add_64_2(given, 7, near_lat, 1)
    call add_64_2(given, 8, near_lon, 1)
    call add_64_2(given, 9, cross_track, 1)
    call add_64_2(given, 10, along_track, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_nearest_on_segment), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(7), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine nearest_on_segment_64_333(e, lat1, lon1, lat2, lon2, lat, lon, &
      near_lat, near_lon, cross_track, along_track, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :, :), intent(in), target :: lat1, lon1, lat2, lon2
    real(wp), dimension(:, :, :), intent(in), target :: lat, lon
    real(wp), dimension(:, :, :), intent(inout), target, optional :: near_lat, near_lon, &
        cross_track, along_track
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_64_3(given, 1, lat1, 1)
    call add_64_3(given, 2, lon1, 1)
    call add_64_3(given, 3, lat2, 1)
    call add_64_3(given, 4, lon2, 1)
    call add_64_3(given, 5, lat, 1)
    call add_64_3(given, 6, lon, 1)
    call add_64_3(given, 7, near_lat, 1)
    call add_64_3(given, 8, near_lon, 1)
    call add_64_3(given, 9, cross_track, 1)
    call add_64_3(given, 10, along_track, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_nearest_on_segment), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(7), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine nearest_on_segment_64_303(e, lat1, lon1, lat2, lon2, lat, lon, &
      near_lat, near_lon, cross_track, along_track, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :, :), intent(in), target :: lat1, lon1, lat2, lon2
    real(wp), value, target :: lat, lon
    real(wp), dimension(:, :, :), intent(inout), target, optional :: near_lat, near_lon, &
        cross_track, along_track
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_64_3(given, 1, lat1, 1)
    call add_64_3(given, 2, lon1, 1)
    call add_64_3(given, 3, lat2, 1)
    call add_64_3(given, 4, lon2, 1)
    given%columns(5)%data = c_loc(lat)
    given%columns(5)%type = 8
    given%columns(5)%stride = 0
    given%columns(6)%data = c_loc(lon)
    given%columns(6)%type = 8
    given%columns(6)%stride = 0
    call add_64_3(given, 7, near_lat, 1)
    call add_64_3(given, 8, near_lon, 1)
    call add_64_3(given, 9, cross_track, 1)
    call add_64_3(given, 10, along_track, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_nearest_on_segment), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(7), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine nearest_on_segment_64_033(e, lat1, lon1, lat2, lon2, lat, lon, &
      near_lat, near_lon, cross_track, along_track, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat1, lon1, lat2, lon2
    real(wp), dimension(:, :, :), intent(in), target :: lat, lon
    real(wp), dimension(:, :, :), intent(inout), target, optional :: near_lat, near_lon, &
        cross_track, along_track
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 8
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 8
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(lat2)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    given%columns(4)%data = c_loc(lon2)
    given%columns(4)%type = 8
    given%columns(4)%stride = 0
    call add_64_3(given, 5, lat, 1)
    call add_64_3(given, 6, lon, 1)
    call add_64_3(given, 7, near_lat, 1)
    call add_64_3(given, 8, near_lon, 1)
    call add_64_3(given, 9, cross_track, 1)
    call add_64_3(given, 10, along_track, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_nearest_on_segment), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(7), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine nearest_on_segment_32_000(e, lat1, lon1, lat2, lon2, lat, lon, &
      near_lat, near_lon, cross_track, along_track, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat1, lon1, lat2, lon2
    real(sp), value, target :: lat, lon
    real(sp), intent(inout), target, optional :: near_lat, near_lon, cross_track, along_track
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 4
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 4
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(lat2)
    given%columns(3)%type = 4
    given%columns(3)%stride = 0
    given%columns(4)%data = c_loc(lon2)
    given%columns(4)%type = 4
    given%columns(4)%stride = 0
    given%columns(5)%data = c_loc(lat)
    given%columns(5)%type = 4
    given%columns(5)%stride = 0
    given%columns(6)%data = c_loc(lon)
    given%columns(6)%type = 4
    given%columns(6)%stride = 0
    given%columns(7)%data = c_null_ptr
    if (present(near_lat)) given%columns(7)%data = c_loc(near_lat)
    given%columns(7)%type = 4
    given%columns(7)%stride = 0
    given%columns(8)%data = c_null_ptr
    if (present(near_lon)) given%columns(8)%data = c_loc(near_lon)
    given%columns(8)%type = 4
    given%columns(8)%stride = 0
    given%columns(9)%data = c_null_ptr
    if (present(cross_track)) given%columns(9)%data = c_loc(cross_track)
    given%columns(9)%type = 4
    given%columns(9)%stride = 0
    given%columns(10)%data = c_null_ptr
    if (present(along_track)) given%columns(10)%data = c_loc(along_track)
    given%columns(10)%type = 4
    given%columns(10)%stride = 0
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_nearest_on_segment), c_loc(e), &
        given%flags, 0_c_size_t, given%shape, given%columns(1), given%columns(7), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine nearest_on_segment_32_111(e, lat1, lon1, lat2, lon2, lat, lon, &
      near_lat, near_lon, cross_track, along_track, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:), intent(in), target :: lat1, lon1, lat2, lon2
    real(sp), dimension(:), intent(in), target :: lat, lon
    real(sp), dimension(:), intent(inout), target, optional :: near_lat, near_lon, cross_track, &
        along_track
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_32_1(given, 1, lat1, 1)
    call add_32_1(given, 2, lon1, 1)
    call add_32_1(given, 3, lat2, 1)
    call add_32_1(given, 4, lon2, 1)
    call add_32_1(given, 5, lat, 1)
    call add_32_1(given, 6, lon, 1)
    call add_32_1(given, 7, near_lat, 1)
    call add_32_1(given, 8, near_lon, 1)
    call add_32_1(given, 9, cross_track, 1)
    call add_32_1(given, 10, along_track, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_nearest_on_segment), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(7), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine nearest_on_segment_32_101(e, lat1, lon1, lat2, lon2, lat, lon, &
      near_lat, near_lon, cross_track, along_track, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:), intent(in), target :: lat1, lon1, lat2, lon2
    real(sp), value, target :: lat, lon
    real(sp), dimension(:), intent(inout), target, optional :: near_lat, near_lon, cross_track, &
        along_track
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_32_1(given, 1, lat1, 1)
    call add_32_1(given, 2, lon1, 1)
    call add_32_1(given, 3, lat2, 1)
    call add_32_1(given, 4, lon2, 1)
    given%columns(5)%data = c_loc(lat)
    given%columns(5)%type = 4
    given%columns(5)%stride = 0
    given%columns(6)%data = c_loc(lon)
    given%columns(6)%type = 4
    given%columns(6)%stride = 0
    call add_32_1(given, 7, near_lat, 1)
    call add_32_1(given, 8, near_lon, 1)
    call add_32_1(given, 9, cross_track, 1)
    call add_32_1(given, 10, along_track, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_nearest_on_segment), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(7), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine nearest_on_segment_32_011(e, lat1, lon1, lat2, lon2, lat, lon, &
      near_lat, near_lon, cross_track, along_track, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat1, lon1, lat2, lon2
    real(sp), dimension(:), intent(in), target :: lat, lon
    real(sp), dimension(:), intent(inout), target, optional :: near_lat, near_lon, cross_track, &
        along_track
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 4
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 4
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(lat2)
    given%columns(3)%type = 4
    given%columns(3)%stride = 0
    given%columns(4)%data = c_loc(lon2)
    given%columns(4)%type = 4
    given%columns(4)%stride = 0
    call add_32_1(given, 5, lat, 1)
    call add_32_1(given, 6, lon, 1)
    call add_32_1(given, 7, near_lat, 1)
    call add_32_1(given, 8, near_lon, 1)
    call add_32_1(given, 9, cross_track, 1)
    call add_32_1(given, 10, along_track, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_nearest_on_segment), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(7), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine nearest_on_segment_32_222(e, lat1, lon1, lat2, lon2, lat, lon, &
      near_lat, near_lon, cross_track, along_track, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :), intent(in), target :: lat1, lon1, lat2, lon2
    real(sp), dimension(:, :), intent(in), target :: lat, lon
    real(sp), dimension(:, :), intent(inout), target, optional :: near_lat, near_lon, cross_track, &
        along_track
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_32_2(given, 1, lat1, 1)
    call add_32_2(given, 2, lon1, 1)
    call add_32_2(given, 3, lat2, 1)
    call add_32_2(given, 4, lon2, 1)
    call add_32_2(given, 5, lat, 1)
    call add_32_2(given, 6, lon, 1)
    call add_32_2(given, 7, near_lat, 1)
    call add_32_2(given, 8, near_lon, 1)
    call add_32_2(given, 9, cross_track, 1)
    call add_32_2(given, 10, along_track, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_nearest_on_segment), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(7), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine nearest_on_segment_32_202(e, lat1, lon1, lat2, lon2, lat, lon, &
      near_lat, near_lon, cross_track, along_track, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :), intent(in), target :: lat1, lon1, lat2, lon2
    real(sp), value, target :: lat, lon
    real(sp), dimension(:, :), intent(inout), target, optional :: near_lat, near_lon, cross_track, &
        along_track
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_32_2(given, 1, lat1, 1)
    call add_32_2(given, 2, lon1, 1)
    call add_32_2(given, 3, lat2, 1)
    call add_32_2(given, 4, lon2, 1)
    given%columns(5)%data = c_loc(lat)
    given%columns(5)%type = 4
    given%columns(5)%stride = 0
    given%columns(6)%data = c_loc(lon)
    given%columns(6)%type = 4
    given%columns(6)%stride = 0
    call add_32_2(given, 7, near_lat, 1)
    call add_32_2(given, 8, near_lon, 1)
    call add_32_2(given, 9, cross_track, 1)
    call add_32_2(given, 10, along_track, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_nearest_on_segment), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(7), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine nearest_on_segment_32_022(e, lat1, lon1, lat2, lon2, lat, lon, &
      near_lat, near_lon, cross_track, along_track, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat1, lon1, lat2, lon2
    real(sp), dimension(:, :), intent(in), target :: lat, lon
    real(sp), dimension(:, :), intent(inout), target, optional :: near_lat, near_lon, cross_track, &
        along_track
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 4
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 4
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(lat2)
    given%columns(3)%type = 4
    given%columns(3)%stride = 0
    given%columns(4)%data = c_loc(lon2)
    given%columns(4)%type = 4
    given%columns(4)%stride = 0
    call add_32_2(given, 5, lat, 1)
    call add_32_2(given, 6, lon, 1)
    call add_32_2(given, 7, near_lat, 1)
    call add_32_2(given, 8, near_lon, 1)
    call add_32_2(given, 9, cross_track, 1)
    call add_32_2(given, 10, along_track, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_nearest_on_segment), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(7), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine nearest_on_segment_32_333(e, lat1, lon1, lat2, lon2, lat, lon, &
      near_lat, near_lon, cross_track, along_track, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :, :), intent(in), target :: lat1, lon1, lat2, lon2
    real(sp), dimension(:, :, :), intent(in), target :: lat, lon
    real(sp), dimension(:, :, :), intent(inout), target, optional :: near_lat, near_lon, &
        cross_track, along_track
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_32_3(given, 1, lat1, 1)
    call add_32_3(given, 2, lon1, 1)
    call add_32_3(given, 3, lat2, 1)
    call add_32_3(given, 4, lon2, 1)
    call add_32_3(given, 5, lat, 1)
    call add_32_3(given, 6, lon, 1)
    call add_32_3(given, 7, near_lat, 1)
    call add_32_3(given, 8, near_lon, 1)
    call add_32_3(given, 9, cross_track, 1)
    call add_32_3(given, 10, along_track, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_nearest_on_segment), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(7), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine nearest_on_segment_32_303(e, lat1, lon1, lat2, lon2, lat, lon, &
      near_lat, near_lon, cross_track, along_track, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :, :), intent(in), target :: lat1, lon1, lat2, lon2
    real(sp), value, target :: lat, lon
    real(sp), dimension(:, :, :), intent(inout), target, optional :: near_lat, near_lon, &
        cross_track, along_track
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_32_3(given, 1, lat1, 1)
    call add_32_3(given, 2, lon1, 1)
    call add_32_3(given, 3, lat2, 1)
    call add_32_3(given, 4, lon2, 1)
    given%columns(5)%data = c_loc(lat)
    given%columns(5)%type = 4
    given%columns(5)%stride = 0
    given%columns(6)%data = c_loc(lon)
    given%columns(6)%type = 4
    given%columns(6)%stride = 0
    call add_32_3(given, 7, near_lat, 1)
    call add_32_3(given, 8, near_lon, 1)
    call add_32_3(given, 9, cross_track, 1)
    call add_32_3(given, 10, along_track, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_nearest_on_segment), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(7), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine nearest_on_segment_32_033(e, lat1, lon1, lat2, lon2, lat, lon, &
      near_lat, near_lon, cross_track, along_track, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat1, lon1, lat2, lon2
    real(sp), dimension(:, :, :), intent(in), target :: lat, lon
    real(sp), dimension(:, :, :), intent(inout), target, optional :: near_lat, near_lon, &
        cross_track, along_track
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 4
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 4
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(lat2)
    given%columns(3)%type = 4
    given%columns(3)%stride = 0
    given%columns(4)%data = c_loc(lon2)
    given%columns(4)%type = 4
    given%columns(4)%stride = 0
    call add_32_3(given, 5, lat, 1)
    call add_32_3(given, 6, lon, 1)
    call add_32_3(given, 7, near_lat, 1)
    call add_32_3(given, 8, near_lon, 1)
    call add_32_3(given, 9, cross_track, 1)
    call add_32_3(given, 10, along_track, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_nearest_on_segment), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(7), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  ! nearest_on_line

  pure recursive subroutine nearest_on_line(e, lat1, lon1, lat2, lon2, lat, lon, near_lat, &
      near_lon, cross_track, along_track, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat1, lon1, lat2, lon2
    real(wp), value, target :: lat, lon
    real(wp), intent(inout), target, optional :: near_lat, near_lon, cross_track, along_track
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 8
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 8
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(lat2)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    given%columns(4)%data = c_loc(lon2)
    given%columns(4)%type = 8
    given%columns(4)%stride = 0
    given%columns(5)%data = c_loc(lat)
    given%columns(5)%type = 8
    given%columns(5)%stride = 0
    given%columns(6)%data = c_loc(lon)
    given%columns(6)%type = 8
    given%columns(6)%stride = 0
    given%columns(7)%data = c_null_ptr
    if (present(near_lat)) given%columns(7)%data = c_loc(near_lat)
    given%columns(7)%type = 8
    given%columns(7)%stride = 0
    given%columns(8)%data = c_null_ptr
    if (present(near_lon)) given%columns(8)%data = c_loc(near_lon)
    given%columns(8)%type = 8
    given%columns(8)%stride = 0
    given%columns(9)%data = c_null_ptr
    if (present(cross_track)) given%columns(9)%data = c_loc(cross_track)
    given%columns(9)%type = 8
    given%columns(9)%stride = 0
    given%columns(10)%data = c_null_ptr
    if (present(along_track)) given%columns(10)%data = c_loc(along_track)
    given%columns(10)%type = 8
    given%columns(10)%stride = 0
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_nearest_on_line), c_loc(e), &
        given%flags, 0_c_size_t, given%shape, given%columns(1), given%columns(7), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine nearest_on_line_64_111(e, lat1, lon1, lat2, lon2, lat, lon, near_lat, &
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
    given%shape = -1
    given%status = geodarc_ok
    call add_64_1(given, 1, lat1, 1)
    call add_64_1(given, 2, lon1, 1)
    call add_64_1(given, 3, lat2, 1)
    call add_64_1(given, 4, lon2, 1)
    call add_64_1(given, 5, lat, 1)
    call add_64_1(given, 6, lon, 1)
    call add_64_1(given, 7, near_lat, 1)
    call add_64_1(given, 8, near_lon, 1)
    call add_64_1(given, 9, cross_track, 1)
    call add_64_1(given, 10, along_track, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_nearest_on_line), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(7), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine nearest_on_line_64_101(e, lat1, lon1, lat2, lon2, lat, lon, near_lat, &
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
    given%shape = -1
    given%status = geodarc_ok
    call add_64_1(given, 1, lat1, 1)
    call add_64_1(given, 2, lon1, 1)
    call add_64_1(given, 3, lat2, 1)
    call add_64_1(given, 4, lon2, 1)
    given%columns(5)%data = c_loc(lat)
    given%columns(5)%type = 8
    given%columns(5)%stride = 0
    given%columns(6)%data = c_loc(lon)
    given%columns(6)%type = 8
    given%columns(6)%stride = 0
    call add_64_1(given, 7, near_lat, 1)
    call add_64_1(given, 8, near_lon, 1)
    call add_64_1(given, 9, cross_track, 1)
    call add_64_1(given, 10, along_track, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_nearest_on_line), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(7), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine nearest_on_line_64_011(e, lat1, lon1, lat2, lon2, lat, lon, near_lat, &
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
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 8
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 8
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(lat2)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    given%columns(4)%data = c_loc(lon2)
    given%columns(4)%type = 8
    given%columns(4)%stride = 0
    call add_64_1(given, 5, lat, 1)
    call add_64_1(given, 6, lon, 1)
    call add_64_1(given, 7, near_lat, 1)
    call add_64_1(given, 8, near_lon, 1)
    call add_64_1(given, 9, cross_track, 1)
    call add_64_1(given, 10, along_track, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_nearest_on_line), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(7), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine nearest_on_line_64_222(e, lat1, lon1, lat2, lon2, lat, lon, near_lat, &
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
    given%shape = -1
    given%status = geodarc_ok
    call add_64_2(given, 1, lat1, 1)
    call add_64_2(given, 2, lon1, 1)
    call add_64_2(given, 3, lat2, 1)
    call add_64_2(given, 4, lon2, 1)
    call add_64_2(given, 5, lat, 1)
    call add_64_2(given, 6, lon, 1)
    call add_64_2(given, 7, near_lat, 1)
    call add_64_2(given, 8, near_lon, 1)
    call add_64_2(given, 9, cross_track, 1)
    call add_64_2(given, 10, along_track, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_nearest_on_line), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(7), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine nearest_on_line_64_202(e, lat1, lon1, lat2, lon2, lat, lon, near_lat, &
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
    given%shape = -1
    given%status = geodarc_ok
    call add_64_2(given, 1, lat1, 1)
    call add_64_2(given, 2, lon1, 1)
    call add_64_2(given, 3, lat2, 1)
    call add_64_2(given, 4, lon2, 1)
    given%columns(5)%data = c_loc(lat)
    given%columns(5)%type = 8
    given%columns(5)%stride = 0
    given%columns(6)%data = c_loc(lon)
    given%columns(6)%type = 8
    given%columns(6)%stride = 0
    call add_64_2(given, 7, near_lat, 1)
    call add_64_2(given, 8, near_lon, 1)
    call add_64_2(given, 9, cross_track, 1)
    call add_64_2(given, 10, along_track, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_nearest_on_line), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(7), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine nearest_on_line_64_022(e, lat1, lon1, lat2, lon2, lat, lon, near_lat, &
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
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 8
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 8
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(lat2)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    given%columns(4)%data = c_loc(lon2)
    given%columns(4)%type = 8
    given%columns(4)%stride = 0
    call add_64_2(given, 5, lat, 1)
    call add_64_2(given, 6, lon, 1)
    call add_64_2(given, 7, near_lat, 1)
    call add_64_2(given, 8, near_lon, 1)
    call add_64_2(given, 9, cross_track, 1)
    call add_64_2(given, 10, along_track, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_nearest_on_line), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(7), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine nearest_on_line_64_333(e, lat1, lon1, lat2, lon2, lat, lon, near_lat, &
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
    given%shape = -1
    given%status = geodarc_ok
    call add_64_3(given, 1, lat1, 1)
    call add_64_3(given, 2, lon1, 1)
    call add_64_3(given, 3, lat2, 1)
    call add_64_3(given, 4, lon2, 1)
    call add_64_3(given, 5, lat, 1)
    call add_64_3(given, 6, lon, 1)
    call add_64_3(given, 7, near_lat, 1)
    call add_64_3(given, 8, near_lon, 1)
    call add_64_3(given, 9, cross_track, 1)
    call add_64_3(given, 10, along_track, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_nearest_on_line), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(7), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine nearest_on_line_64_303(e, lat1, lon1, lat2, lon2, lat, lon, near_lat, &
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
    given%shape = -1
    given%status = geodarc_ok
    call add_64_3(given, 1, lat1, 1)
    call add_64_3(given, 2, lon1, 1)
    call add_64_3(given, 3, lat2, 1)
    call add_64_3(given, 4, lon2, 1)
    given%columns(5)%data = c_loc(lat)
    given%columns(5)%type = 8
    given%columns(5)%stride = 0
    given%columns(6)%data = c_loc(lon)
    given%columns(6)%type = 8
    given%columns(6)%stride = 0
    call add_64_3(given, 7, near_lat, 1)
    call add_64_3(given, 8, near_lon, 1)
    call add_64_3(given, 9, cross_track, 1)
    call add_64_3(given, 10, along_track, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_nearest_on_line), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(7), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine nearest_on_line_64_033(e, lat1, lon1, lat2, lon2, lat, lon, near_lat, &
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
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 8
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 8
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(lat2)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    given%columns(4)%data = c_loc(lon2)
    given%columns(4)%type = 8
    given%columns(4)%stride = 0
    call add_64_3(given, 5, lat, 1)
    call add_64_3(given, 6, lon, 1)
    call add_64_3(given, 7, near_lat, 1)
    call add_64_3(given, 8, near_lon, 1)
    call add_64_3(given, 9, cross_track, 1)
    call add_64_3(given, 10, along_track, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_nearest_on_line), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(7), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine nearest_on_line_32_000(e, lat1, lon1, lat2, lon2, lat, lon, near_lat, &
      near_lon, cross_track, along_track, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat1, lon1, lat2, lon2
    real(sp), value, target :: lat, lon
    real(sp), intent(inout), target, optional :: near_lat, near_lon, cross_track, along_track
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 4
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 4
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(lat2)
    given%columns(3)%type = 4
    given%columns(3)%stride = 0
    given%columns(4)%data = c_loc(lon2)
    given%columns(4)%type = 4
    given%columns(4)%stride = 0
    given%columns(5)%data = c_loc(lat)
    given%columns(5)%type = 4
    given%columns(5)%stride = 0
    given%columns(6)%data = c_loc(lon)
    given%columns(6)%type = 4
    given%columns(6)%stride = 0
    given%columns(7)%data = c_null_ptr
    if (present(near_lat)) given%columns(7)%data = c_loc(near_lat)
    given%columns(7)%type = 4
    given%columns(7)%stride = 0
    given%columns(8)%data = c_null_ptr
    if (present(near_lon)) given%columns(8)%data = c_loc(near_lon)
    given%columns(8)%type = 4
    given%columns(8)%stride = 0
    given%columns(9)%data = c_null_ptr
    if (present(cross_track)) given%columns(9)%data = c_loc(cross_track)
    given%columns(9)%type = 4
    given%columns(9)%stride = 0
    given%columns(10)%data = c_null_ptr
    if (present(along_track)) given%columns(10)%data = c_loc(along_track)
    given%columns(10)%type = 4
    given%columns(10)%stride = 0
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_nearest_on_line), c_loc(e), &
        given%flags, 0_c_size_t, given%shape, given%columns(1), given%columns(7), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine nearest_on_line_32_111(e, lat1, lon1, lat2, lon2, lat, lon, near_lat, &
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
    given%shape = -1
    given%status = geodarc_ok
    call add_32_1(given, 1, lat1, 1)
    call add_32_1(given, 2, lon1, 1)
    call add_32_1(given, 3, lat2, 1)
    call add_32_1(given, 4, lon2, 1)
    call add_32_1(given, 5, lat, 1)
    call add_32_1(given, 6, lon, 1)
    call add_32_1(given, 7, near_lat, 1)
    call add_32_1(given, 8, near_lon, 1)
    call add_32_1(given, 9, cross_track, 1)
    call add_32_1(given, 10, along_track, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_nearest_on_line), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(7), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine nearest_on_line_32_101(e, lat1, lon1, lat2, lon2, lat, lon, near_lat, &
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
    given%shape = -1
    given%status = geodarc_ok
    call add_32_1(given, 1, lat1, 1)
    call add_32_1(given, 2, lon1, 1)
    call add_32_1(given, 3, lat2, 1)
    call add_32_1(given, 4, lon2, 1)
    given%columns(5)%data = c_loc(lat)
    given%columns(5)%type = 4
    given%columns(5)%stride = 0
    given%columns(6)%data = c_loc(lon)
    given%columns(6)%type = 4
    given%columns(6)%stride = 0
    call add_32_1(given, 7, near_lat, 1)
    call add_32_1(given, 8, near_lon, 1)
    call add_32_1(given, 9, cross_track, 1)
    call add_32_1(given, 10, along_track, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_nearest_on_line), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(7), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine nearest_on_line_32_011(e, lat1, lon1, lat2, lon2, lat, lon, near_lat, &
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
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 4
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 4
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(lat2)
    given%columns(3)%type = 4
    given%columns(3)%stride = 0
    given%columns(4)%data = c_loc(lon2)
    given%columns(4)%type = 4
    given%columns(4)%stride = 0
    call add_32_1(given, 5, lat, 1)
    call add_32_1(given, 6, lon, 1)
    call add_32_1(given, 7, near_lat, 1)
    call add_32_1(given, 8, near_lon, 1)
    call add_32_1(given, 9, cross_track, 1)
    call add_32_1(given, 10, along_track, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_nearest_on_line), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(7), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine nearest_on_line_32_222(e, lat1, lon1, lat2, lon2, lat, lon, near_lat, &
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
    given%shape = -1
    given%status = geodarc_ok
    call add_32_2(given, 1, lat1, 1)
    call add_32_2(given, 2, lon1, 1)
    call add_32_2(given, 3, lat2, 1)
    call add_32_2(given, 4, lon2, 1)
    call add_32_2(given, 5, lat, 1)
    call add_32_2(given, 6, lon, 1)
    call add_32_2(given, 7, near_lat, 1)
    call add_32_2(given, 8, near_lon, 1)
    call add_32_2(given, 9, cross_track, 1)
    call add_32_2(given, 10, along_track, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_nearest_on_line), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(7), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine nearest_on_line_32_202(e, lat1, lon1, lat2, lon2, lat, lon, near_lat, &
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
    given%shape = -1
    given%status = geodarc_ok
    call add_32_2(given, 1, lat1, 1)
    call add_32_2(given, 2, lon1, 1)
    call add_32_2(given, 3, lat2, 1)
    call add_32_2(given, 4, lon2, 1)
    given%columns(5)%data = c_loc(lat)
    given%columns(5)%type = 4
    given%columns(5)%stride = 0
    given%columns(6)%data = c_loc(lon)
    given%columns(6)%type = 4
    given%columns(6)%stride = 0
    call add_32_2(given, 7, near_lat, 1)
    call add_32_2(given, 8, near_lon, 1)
    call add_32_2(given, 9, cross_track, 1)
    call add_32_2(given, 10, along_track, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_nearest_on_line), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(7), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine nearest_on_line_32_022(e, lat1, lon1, lat2, lon2, lat, lon, near_lat, &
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
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 4
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 4
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(lat2)
    given%columns(3)%type = 4
    given%columns(3)%stride = 0
    given%columns(4)%data = c_loc(lon2)
    given%columns(4)%type = 4
    given%columns(4)%stride = 0
    call add_32_2(given, 5, lat, 1)
    call add_32_2(given, 6, lon, 1)
    call add_32_2(given, 7, near_lat, 1)
    call add_32_2(given, 8, near_lon, 1)
    call add_32_2(given, 9, cross_track, 1)
    call add_32_2(given, 10, along_track, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_nearest_on_line), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(7), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine nearest_on_line_32_333(e, lat1, lon1, lat2, lon2, lat, lon, near_lat, &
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
    given%shape = -1
    given%status = geodarc_ok
    call add_32_3(given, 1, lat1, 1)
    call add_32_3(given, 2, lon1, 1)
    call add_32_3(given, 3, lat2, 1)
    call add_32_3(given, 4, lon2, 1)
    call add_32_3(given, 5, lat, 1)
    call add_32_3(given, 6, lon, 1)
    call add_32_3(given, 7, near_lat, 1)
    call add_32_3(given, 8, near_lon, 1)
    call add_32_3(given, 9, cross_track, 1)
    call add_32_3(given, 10, along_track, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_nearest_on_line), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(7), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine nearest_on_line_32_303(e, lat1, lon1, lat2, lon2, lat, lon, near_lat, &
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
    given%shape = -1
    given%status = geodarc_ok
    call add_32_3(given, 1, lat1, 1)
    call add_32_3(given, 2, lon1, 1)
    call add_32_3(given, 3, lat2, 1)
    call add_32_3(given, 4, lon2, 1)
    given%columns(5)%data = c_loc(lat)
    given%columns(5)%type = 4
    given%columns(5)%stride = 0
    given%columns(6)%data = c_loc(lon)
    given%columns(6)%type = 4
    given%columns(6)%stride = 0
    call add_32_3(given, 7, near_lat, 1)
    call add_32_3(given, 8, near_lon, 1)
    call add_32_3(given, 9, cross_track, 1)
    call add_32_3(given, 10, along_track, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_nearest_on_line), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(7), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine nearest_on_line_32_033(e, lat1, lon1, lat2, lon2, lat, lon, near_lat, &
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
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 4
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 4
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(lat2)
    given%columns(3)%type = 4
    given%columns(3)%stride = 0
    given%columns(4)%data = c_loc(lon2)
    given%columns(4)%type = 4
    given%columns(4)%stride = 0
    call add_32_3(given, 5, lat, 1)
    call add_32_3(given, 6, lon, 1)
    call add_32_3(given, 7, near_lat, 1)
    call add_32_3(given, 8, near_lon, 1)
    call add_32_3(given, 9, cross_track, 1)
    call add_32_3(given, 10, along_track, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_nearest_on_line), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(7), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  ! geodesic_intersection

  pure recursive subroutine geodesic_intersection(e, lat1, lon1, lat2, lon2, lat3, lon3, lat4, &
      lon4, kind, lat, lon, along1, along2, overlap, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat1, lon1, lat2, lon2
    real(wp), value, target :: lat3, lon3, lat4, lon4
    integer, intent(inout), target :: kind
    real(wp), intent(inout), target, optional :: lat, lon, along1, along2, overlap
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 8
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 8
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(lat2)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    given%columns(4)%data = c_loc(lon2)
    given%columns(4)%type = 8
    given%columns(4)%stride = 0
    given%columns(5)%data = c_loc(lat3)
    given%columns(5)%type = 8
    given%columns(5)%stride = 0
    given%columns(6)%data = c_loc(lon3)
    given%columns(6)%type = 8
    given%columns(6)%stride = 0
    given%columns(7)%data = c_loc(lat4)
    given%columns(7)%type = 8
    given%columns(7)%stride = 0
    given%columns(8)%data = c_loc(lon4)
    given%columns(8)%type = 8
    given%columns(8)%stride = 0
    given%columns(9)%data = c_loc(kind)
    given%columns(9)%type = -storage_size(0)/8
    given%columns(9)%stride = 0
    given%columns(10)%data = c_null_ptr
    if (present(lat)) given%columns(10)%data = c_loc(lat)
    given%columns(10)%type = 8
    given%columns(10)%stride = 0
    given%columns(11)%data = c_null_ptr
    if (present(lon)) given%columns(11)%data = c_loc(lon)
    given%columns(11)%type = 8
    given%columns(11)%stride = 0
    given%columns(12)%data = c_null_ptr
    if (present(along1)) given%columns(12)%data = c_loc(along1)
    given%columns(12)%type = 8
    given%columns(12)%stride = 0
    given%columns(13)%data = c_null_ptr
    if (present(along2)) given%columns(13)%data = c_loc(along2)
    given%columns(13)%type = 8
    given%columns(13)%stride = 0
    given%columns(14)%data = c_null_ptr
    if (present(overlap)) given%columns(14)%data = c_loc(overlap)
    given%columns(14)%type = 8
    given%columns(14)%stride = 0
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_intersection), c_loc(e), &
        given%flags, 0_c_size_t, given%shape, given%columns(1), given%columns(9), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine intersection_64_111(e, lat1, lon1, lat2, lon2, lat3, lon3, lat4, lon4, &
      kind, lat, lon, along1, along2, overlap, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:), intent(in), target :: lat1, lon1, lat2, lon2
    real(wp), dimension(:), intent(in), target :: lat3, lon3, lat4, lon4
    integer, dimension(:), intent(inout), target :: kind
    real(wp), dimension(:), intent(inout), target, optional :: lat, lon, along1, along2, overlap
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_64_1(given, 1, lat1, 1)
    call add_64_1(given, 2, lon1, 1)
    call add_64_1(given, 3, lat2, 1)
    call add_64_1(given, 4, lon2, 1)
    call add_64_1(given, 5, lat3, 1)
    call add_64_1(given, 6, lon3, 1)
    call add_64_1(given, 7, lat4, 1)
    call add_64_1(given, 8, lon4, 1)
    call add_code_1(given, 9, kind, 1)
    call add_64_1(given, 10, lat, 1)
    call add_64_1(given, 11, lon, 1)
    call add_64_1(given, 12, along1, 1)
    call add_64_1(given, 13, along2, 1)
    call add_64_1(given, 14, overlap, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_intersection), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(9), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine intersection_64_101(e, lat1, lon1, lat2, lon2, lat3, lon3, lat4, lon4, &
      kind, lat, lon, along1, along2, overlap, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:), intent(in), target :: lat1, lon1, lat2, lon2
    real(wp), value, target :: lat3, lon3, lat4, lon4
    integer, dimension(:), intent(inout), target :: kind
    real(wp), dimension(:), intent(inout), target, optional :: lat, lon, along1, along2, overlap
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_64_1(given, 1, lat1, 1)
    call add_64_1(given, 2, lon1, 1)
    call add_64_1(given, 3, lat2, 1)
    call add_64_1(given, 4, lon2, 1)
    given%columns(5)%data = c_loc(lat3)
    given%columns(5)%type = 8
    given%columns(5)%stride = 0
    given%columns(6)%data = c_loc(lon3)
    given%columns(6)%type = 8
    given%columns(6)%stride = 0
    given%columns(7)%data = c_loc(lat4)
    given%columns(7)%type = 8
    given%columns(7)%stride = 0
    given%columns(8)%data = c_loc(lon4)
    given%columns(8)%type = 8
    given%columns(8)%stride = 0
    call add_code_1(given, 9, kind, 1)
    call add_64_1(given, 10, lat, 1)
    call add_64_1(given, 11, lon, 1)
    call add_64_1(given, 12, along1, 1)
    call add_64_1(given, 13, along2, 1)
    call add_64_1(given, 14, overlap, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_intersection), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(9), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine intersection_64_011(e, lat1, lon1, lat2, lon2, lat3, lon3, lat4, lon4, &
      kind, lat, lon, along1, along2, overlap, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat1, lon1, lat2, lon2
    real(wp), dimension(:), intent(in), target :: lat3, lon3, lat4, lon4
    integer, dimension(:), intent(inout), target :: kind
    real(wp), dimension(:), intent(inout), target, optional :: lat, lon, along1, along2, overlap
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 8
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 8
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(lat2)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    given%columns(4)%data = c_loc(lon2)
    given%columns(4)%type = 8
    given%columns(4)%stride = 0
    call add_64_1(given, 5, lat3, 1)
    call add_64_1(given, 6, lon3, 1)
    call add_64_1(given, 7, lat4, 1)
    call add_64_1(given, 8, lon4, 1)
    call add_code_1(given, 9, kind, 1)
    call add_64_1(given, 10, lat, 1)
    call add_64_1(given, 11, lon, 1)
    call add_64_1(given, 12, along1, 1)
    call add_64_1(given, 13, along2, 1)
    call add_64_1(given, 14, overlap, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_intersection), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(9), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine intersection_64_222(e, lat1, lon1, lat2, lon2, lat3, lon3, lat4, lon4, &
      kind, lat, lon, along1, along2, overlap, degrees, stat, errmsg, parallel)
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
    given%shape = -1
    given%status = geodarc_ok
    call add_64_2(given, 1, lat1, 1)
    call add_64_2(given, 2, lon1, 1)
    call add_64_2(given, 3, lat2, 1)
    call add_64_2(given, 4, lon2, 1)
    call add_64_2(given, 5, lat3, 1)
    call add_64_2(given, 6, lon3, 1)
    call add_64_2(given, 7, lat4, 1)
    call add_64_2(given, 8, lon4, 1)
    call add_code_2(given, 9, kind, 1)
    call add_64_2(given, 10, lat, 1)
    call add_64_2(given, 11, lon, 1)
    call add_64_2(given, 12, along1, 1)
    call add_64_2(given, 13, along2, 1)
    call add_64_2(given, 14, overlap, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_intersection), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(9), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine intersection_64_202(e, lat1, lon1, lat2, lon2, lat3, lon3, lat4, lon4, &
      kind, lat, lon, along1, along2, overlap, degrees, stat, errmsg, parallel)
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
    given%shape = -1
    given%status = geodarc_ok
    call add_64_2(given, 1, lat1, 1)
    call add_64_2(given, 2, lon1, 1)
    call add_64_2(given, 3, lat2, 1)
    call add_64_2(given, 4, lon2, 1)
    given%columns(5)%data = c_loc(lat3)
    given%columns(5)%type = 8
    given%columns(5)%stride = 0
    given%columns(6)%data = c_loc(lon3)
    given%columns(6)%type = 8
    given%columns(6)%stride = 0
    given%columns(7)%data = c_loc(lat4)
    given%columns(7)%type = 8
    given%columns(7)%stride = 0
    given%columns(8)%data = c_loc(lon4)
    given%columns(8)%type = 8
    given%columns(8)%stride = 0
    call add_code_2(given, 9, kind, 1)
    call add_64_2(given, 10, lat, 1)
    call add_64_2(given, 11, lon, 1)
    call add_64_2(given, 12, along1, 1)
    call add_64_2(given, 13, along2, 1)
    call add_64_2(given, 14, overlap, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_intersection), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(9), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine intersection_64_022(e, lat1, lon1, lat2, lon2, lat3, lon3, lat4, lon4, &
      kind, lat, lon, along1, along2, overlap, degrees, stat, errmsg, parallel)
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
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 8
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 8
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(lat2)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    given%columns(4)%data = c_loc(lon2)
    given%columns(4)%type = 8
    given%columns(4)%stride = 0
    call add_64_2(given, 5, lat3, 1)
    call add_64_2(given, 6, lon3, 1)
    call add_64_2(given, 7, lat4, 1)
    call add_64_2(given, 8, lon4, 1)
    call add_code_2(given, 9, kind, 1)
    call add_64_2(given, 10, lat, 1)
    call add_64_2(given, 11, lon, 1)
    call add_64_2(given, 12, along1, 1)
    call add_64_2(given, 13, along2, 1)
    call add_64_2(given, 14, overlap, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_intersection), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(9), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine intersection_64_333(e, lat1, lon1, lat2, lon2, lat3, lon3, lat4, lon4, &
      kind, lat, lon, along1, along2, overlap, degrees, stat, errmsg, parallel)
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
    given%shape = -1
    given%status = geodarc_ok
    call add_64_3(given, 1, lat1, 1)
    call add_64_3(given, 2, lon1, 1)
    call add_64_3(given, 3, lat2, 1)
    call add_64_3(given, 4, lon2, 1)
    call add_64_3(given, 5, lat3, 1)
    call add_64_3(given, 6, lon3, 1)
    call add_64_3(given, 7, lat4, 1)
    call add_64_3(given, 8, lon4, 1)
    call add_code_3(given, 9, kind, 1)
    call add_64_3(given, 10, lat, 1)
    call add_64_3(given, 11, lon, 1)
    call add_64_3(given, 12, along1, 1)
    call add_64_3(given, 13, along2, 1)
    call add_64_3(given, 14, overlap, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_intersection), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(9), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine intersection_64_303(e, lat1, lon1, lat2, lon2, lat3, lon3, lat4, lon4, &
      kind, lat, lon, along1, along2, overlap, degrees, stat, errmsg, parallel)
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
    given%shape = -1
    given%status = geodarc_ok
    call add_64_3(given, 1, lat1, 1)
    call add_64_3(given, 2, lon1, 1)
    call add_64_3(given, 3, lat2, 1)
    call add_64_3(given, 4, lon2, 1)
    given%columns(5)%data = c_loc(lat3)
    given%columns(5)%type = 8
    given%columns(5)%stride = 0
    given%columns(6)%data = c_loc(lon3)
    given%columns(6)%type = 8
    given%columns(6)%stride = 0
    given%columns(7)%data = c_loc(lat4)
    given%columns(7)%type = 8
    given%columns(7)%stride = 0
    given%columns(8)%data = c_loc(lon4)
    given%columns(8)%type = 8
    given%columns(8)%stride = 0
    call add_code_3(given, 9, kind, 1)
    call add_64_3(given, 10, lat, 1)
    call add_64_3(given, 11, lon, 1)
    call add_64_3(given, 12, along1, 1)
    call add_64_3(given, 13, along2, 1)
    call add_64_3(given, 14, overlap, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_intersection), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(9), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine intersection_64_033(e, lat1, lon1, lat2, lon2, lat3, lon3, lat4, lon4, &
      kind, lat, lon, along1, along2, overlap, degrees, stat, errmsg, parallel)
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
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 8
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 8
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(lat2)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    given%columns(4)%data = c_loc(lon2)
    given%columns(4)%type = 8
    given%columns(4)%stride = 0
    call add_64_3(given, 5, lat3, 1)
    call add_64_3(given, 6, lon3, 1)
    call add_64_3(given, 7, lat4, 1)
    call add_64_3(given, 8, lon4, 1)
    call add_code_3(given, 9, kind, 1)
    call add_64_3(given, 10, lat, 1)
    call add_64_3(given, 11, lon, 1)
    call add_64_3(given, 12, along1, 1)
    call add_64_3(given, 13, along2, 1)
    call add_64_3(given, 14, overlap, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_intersection), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(9), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine intersection_32_000(e, lat1, lon1, lat2, lon2, lat3, lon3, lat4, lon4, &
      kind, lat, lon, along1, along2, overlap, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat1, lon1, lat2, lon2
    real(sp), value, target :: lat3, lon3, lat4, lon4
    integer, intent(inout), target :: kind
    real(sp), intent(inout), target, optional :: lat, lon, along1, along2, overlap
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 4
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 4
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(lat2)
    given%columns(3)%type = 4
    given%columns(3)%stride = 0
    given%columns(4)%data = c_loc(lon2)
    given%columns(4)%type = 4
    given%columns(4)%stride = 0
    given%columns(5)%data = c_loc(lat3)
    given%columns(5)%type = 4
    given%columns(5)%stride = 0
    given%columns(6)%data = c_loc(lon3)
    given%columns(6)%type = 4
    given%columns(6)%stride = 0
    given%columns(7)%data = c_loc(lat4)
    given%columns(7)%type = 4
    given%columns(7)%stride = 0
    given%columns(8)%data = c_loc(lon4)
    given%columns(8)%type = 4
    given%columns(8)%stride = 0
    given%columns(9)%data = c_loc(kind)
    given%columns(9)%type = -storage_size(0)/8
    given%columns(9)%stride = 0
    given%columns(10)%data = c_null_ptr
    if (present(lat)) given%columns(10)%data = c_loc(lat)
    given%columns(10)%type = 4
    given%columns(10)%stride = 0
    given%columns(11)%data = c_null_ptr
    if (present(lon)) given%columns(11)%data = c_loc(lon)
    given%columns(11)%type = 4
    given%columns(11)%stride = 0
    given%columns(12)%data = c_null_ptr
    if (present(along1)) given%columns(12)%data = c_loc(along1)
    given%columns(12)%type = 4
    given%columns(12)%stride = 0
    given%columns(13)%data = c_null_ptr
    if (present(along2)) given%columns(13)%data = c_loc(along2)
    given%columns(13)%type = 4
    given%columns(13)%stride = 0
    given%columns(14)%data = c_null_ptr
    if (present(overlap)) given%columns(14)%data = c_loc(overlap)
    given%columns(14)%type = 4
    given%columns(14)%stride = 0
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_intersection), c_loc(e), &
        given%flags, 0_c_size_t, given%shape, given%columns(1), given%columns(9), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine intersection_32_111(e, lat1, lon1, lat2, lon2, lat3, lon3, lat4, lon4, &
      kind, lat, lon, along1, along2, overlap, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:), intent(in), target :: lat1, lon1, lat2, lon2
    real(sp), dimension(:), intent(in), target :: lat3, lon3, lat4, lon4
    integer, dimension(:), intent(inout), target :: kind
    real(sp), dimension(:), intent(inout), target, optional :: lat, lon, along1, along2, overlap
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_32_1(given, 1, lat1, 1)
    call add_32_1(given, 2, lon1, 1)
    call add_32_1(given, 3, lat2, 1)
    call add_32_1(given, 4, lon2, 1)
    call add_32_1(given, 5, lat3, 1)
    call add_32_1(given, 6, lon3, 1)
    call add_32_1(given, 7, lat4, 1)
    call add_32_1(given, 8, lon4, 1)
    call add_code_1(given, 9, kind, 1)
    call add_32_1(given, 10, lat, 1)
    call add_32_1(given, 11, lon, 1)
    call add_32_1(given, 12, along1, 1)
    call add_32_1(given, 13, along2, 1)
    call add_32_1(given, 14, overlap, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_intersection), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(9), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine intersection_32_101(e, lat1, lon1, lat2, lon2, lat3, lon3, lat4, lon4, &
      kind, lat, lon, along1, along2, overlap, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:), intent(in), target :: lat1, lon1, lat2, lon2
    real(sp), value, target :: lat3, lon3, lat4, lon4
    integer, dimension(:), intent(inout), target :: kind
    real(sp), dimension(:), intent(inout), target, optional :: lat, lon, along1, along2, overlap
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_32_1(given, 1, lat1, 1)
    call add_32_1(given, 2, lon1, 1)
    call add_32_1(given, 3, lat2, 1)
    call add_32_1(given, 4, lon2, 1)
    given%columns(5)%data = c_loc(lat3)
    given%columns(5)%type = 4
    given%columns(5)%stride = 0
    given%columns(6)%data = c_loc(lon3)
    given%columns(6)%type = 4
    given%columns(6)%stride = 0
    given%columns(7)%data = c_loc(lat4)
    given%columns(7)%type = 4
    given%columns(7)%stride = 0
    given%columns(8)%data = c_loc(lon4)
    given%columns(8)%type = 4
    given%columns(8)%stride = 0
    call add_code_1(given, 9, kind, 1)
    call add_32_1(given, 10, lat, 1)
    call add_32_1(given, 11, lon, 1)
    call add_32_1(given, 12, along1, 1)
    call add_32_1(given, 13, along2, 1)
    call add_32_1(given, 14, overlap, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_intersection), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(9), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine intersection_32_011(e, lat1, lon1, lat2, lon2, lat3, lon3, lat4, lon4, &
      kind, lat, lon, along1, along2, overlap, degrees, stat, errmsg, parallel)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat1, lon1, lat2, lon2
    real(sp), dimension(:), intent(in), target :: lat3, lon3, lat4, lon4
    integer, dimension(:), intent(inout), target :: kind
    real(sp), dimension(:), intent(inout), target, optional :: lat, lon, along1, along2, overlap
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 4
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 4
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(lat2)
    given%columns(3)%type = 4
    given%columns(3)%stride = 0
    given%columns(4)%data = c_loc(lon2)
    given%columns(4)%type = 4
    given%columns(4)%stride = 0
    call add_32_1(given, 5, lat3, 1)
    call add_32_1(given, 6, lon3, 1)
    call add_32_1(given, 7, lat4, 1)
    call add_32_1(given, 8, lon4, 1)
    call add_code_1(given, 9, kind, 1)
    call add_32_1(given, 10, lat, 1)
    call add_32_1(given, 11, lon, 1)
    call add_32_1(given, 12, along1, 1)
    call add_32_1(given, 13, along2, 1)
    call add_32_1(given, 14, overlap, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_intersection), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(9), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine intersection_32_222(e, lat1, lon1, lat2, lon2, lat3, lon3, lat4, lon4, &
      kind, lat, lon, along1, along2, overlap, degrees, stat, errmsg, parallel)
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
    given%shape = -1
    given%status = geodarc_ok
    call add_32_2(given, 1, lat1, 1)
    call add_32_2(given, 2, lon1, 1)
    call add_32_2(given, 3, lat2, 1)
    call add_32_2(given, 4, lon2, 1)
    call add_32_2(given, 5, lat3, 1)
    call add_32_2(given, 6, lon3, 1)
    call add_32_2(given, 7, lat4, 1)
    call add_32_2(given, 8, lon4, 1)
    call add_code_2(given, 9, kind, 1)
    call add_32_2(given, 10, lat, 1)
    call add_32_2(given, 11, lon, 1)
    call add_32_2(given, 12, along1, 1)
    call add_32_2(given, 13, along2, 1)
    call add_32_2(given, 14, overlap, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_intersection), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(9), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine intersection_32_202(e, lat1, lon1, lat2, lon2, lat3, lon3, lat4, lon4, &
      kind, lat, lon, along1, along2, overlap, degrees, stat, errmsg, parallel)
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
    given%shape = -1
    given%status = geodarc_ok
    call add_32_2(given, 1, lat1, 1)
    call add_32_2(given, 2, lon1, 1)
    call add_32_2(given, 3, lat2, 1)
    call add_32_2(given, 4, lon2, 1)
    given%columns(5)%data = c_loc(lat3)
    given%columns(5)%type = 4
    given%columns(5)%stride = 0
    given%columns(6)%data = c_loc(lon3)
    given%columns(6)%type = 4
    given%columns(6)%stride = 0
    given%columns(7)%data = c_loc(lat4)
    given%columns(7)%type = 4
    given%columns(7)%stride = 0
    given%columns(8)%data = c_loc(lon4)
    given%columns(8)%type = 4
    given%columns(8)%stride = 0
    call add_code_2(given, 9, kind, 1)
    call add_32_2(given, 10, lat, 1)
    call add_32_2(given, 11, lon, 1)
    call add_32_2(given, 12, along1, 1)
    call add_32_2(given, 13, along2, 1)
    call add_32_2(given, 14, overlap, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_intersection), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(9), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine intersection_32_022(e, lat1, lon1, lat2, lon2, lat3, lon3, lat4, lon4, &
      kind, lat, lon, along1, along2, overlap, degrees, stat, errmsg, parallel)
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
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 4
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 4
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(lat2)
    given%columns(3)%type = 4
    given%columns(3)%stride = 0
    given%columns(4)%data = c_loc(lon2)
    given%columns(4)%type = 4
    given%columns(4)%stride = 0
    call add_32_2(given, 5, lat3, 1)
    call add_32_2(given, 6, lon3, 1)
    call add_32_2(given, 7, lat4, 1)
    call add_32_2(given, 8, lon4, 1)
    call add_code_2(given, 9, kind, 1)
    call add_32_2(given, 10, lat, 1)
    call add_32_2(given, 11, lon, 1)
    call add_32_2(given, 12, along1, 1)
    call add_32_2(given, 13, along2, 1)
    call add_32_2(given, 14, overlap, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_intersection), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(9), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine intersection_32_333(e, lat1, lon1, lat2, lon2, lat3, lon3, lat4, lon4, &
      kind, lat, lon, along1, along2, overlap, degrees, stat, errmsg, parallel)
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
    given%shape = -1
    given%status = geodarc_ok
    call add_32_3(given, 1, lat1, 1)
    call add_32_3(given, 2, lon1, 1)
    call add_32_3(given, 3, lat2, 1)
    call add_32_3(given, 4, lon2, 1)
    call add_32_3(given, 5, lat3, 1)
    call add_32_3(given, 6, lon3, 1)
    call add_32_3(given, 7, lat4, 1)
    call add_32_3(given, 8, lon4, 1)
    call add_code_3(given, 9, kind, 1)
    call add_32_3(given, 10, lat, 1)
    call add_32_3(given, 11, lon, 1)
    call add_32_3(given, 12, along1, 1)
    call add_32_3(given, 13, along2, 1)
    call add_32_3(given, 14, overlap, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_intersection), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(9), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine intersection_32_303(e, lat1, lon1, lat2, lon2, lat3, lon3, lat4, lon4, &
      kind, lat, lon, along1, along2, overlap, degrees, stat, errmsg, parallel)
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
    given%shape = -1
    given%status = geodarc_ok
    call add_32_3(given, 1, lat1, 1)
    call add_32_3(given, 2, lon1, 1)
    call add_32_3(given, 3, lat2, 1)
    call add_32_3(given, 4, lon2, 1)
    given%columns(5)%data = c_loc(lat3)
    given%columns(5)%type = 4
    given%columns(5)%stride = 0
    given%columns(6)%data = c_loc(lon3)
    given%columns(6)%type = 4
    given%columns(6)%stride = 0
    given%columns(7)%data = c_loc(lat4)
    given%columns(7)%type = 4
    given%columns(7)%stride = 0
    given%columns(8)%data = c_loc(lon4)
    given%columns(8)%type = 4
    given%columns(8)%stride = 0
    call add_code_3(given, 9, kind, 1)
    call add_32_3(given, 10, lat, 1)
    call add_32_3(given, 11, lon, 1)
    call add_32_3(given, 12, along1, 1)
    call add_32_3(given, 13, along2, 1)
    call add_32_3(given, 14, overlap, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_intersection), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(9), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine intersection_32_033(e, lat1, lon1, lat2, lon2, lat3, lon3, lat4, lon4, &
      kind, lat, lon, along1, along2, overlap, degrees, stat, errmsg, parallel)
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
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 4
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 4
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(lat2)
    given%columns(3)%type = 4
    given%columns(3)%stride = 0
    given%columns(4)%data = c_loc(lon2)
    given%columns(4)%type = 4
    given%columns(4)%stride = 0
    call add_32_3(given, 5, lat3, 1)
    call add_32_3(given, 6, lon3, 1)
    call add_32_3(given, 7, lat4, 1)
    call add_32_3(given, 8, lon4, 1)
    call add_code_3(given, 9, kind, 1)
    call add_32_3(given, 10, lat, 1)
    call add_32_3(given, 11, lon, 1)
    call add_32_3(given, 12, along1, 1)
    call add_32_3(given, 13, along2, 1)
    call add_32_3(given, 14, overlap, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_intersection), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(9), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  ! geodesic_crossing

  pure recursive subroutine geodesic_crossing(e, lat1, lon1, faz1, lat2, lon2, faz2, lat, lon, &
      along1, along2, degrees, parallel, stat, errmsg)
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
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 8
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 8
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(faz1)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    given%columns(4)%data = c_loc(lat2)
    given%columns(4)%type = 8
    given%columns(4)%stride = 0
    given%columns(5)%data = c_loc(lon2)
    given%columns(5)%type = 8
    given%columns(5)%stride = 0
    given%columns(6)%data = c_loc(faz2)
    given%columns(6)%type = 8
    given%columns(6)%stride = 0
    given%columns(7)%data = c_loc(lat)
    given%columns(7)%type = 8
    given%columns(7)%stride = 0
    given%columns(8)%data = c_loc(lon)
    given%columns(8)%type = 8
    given%columns(8)%stride = 0
    given%columns(9)%data = c_null_ptr
    if (present(along1)) given%columns(9)%data = c_loc(along1)
    given%columns(9)%type = 8
    given%columns(9)%stride = 0
    given%columns(10)%data = c_null_ptr
    if (present(along2)) given%columns(10)%data = c_loc(along2)
    given%columns(10)%type = 8
    given%columns(10)%stride = 0
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_crossing), c_loc(e), &
        given%flags, 0_c_size_t, given%shape, given%columns(1), given%columns(7), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine crossing_64_01011(e, lat1, lon1, faz1, lat2, lon2, faz2, lat, lon, &
      along1, along2, degrees, parallel, stat, errmsg)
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
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 8
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 8
    given%columns(2)%stride = 0
    call add_64_1(given, 3, faz1, 1)
    given%columns(4)%data = c_loc(lat2)
    given%columns(4)%type = 8
    given%columns(4)%stride = 0
    given%columns(5)%data = c_loc(lon2)
    given%columns(5)%type = 8
    given%columns(5)%stride = 0
    call add_64_1(given, 6, faz2, 1)
    call add_64_1(given, 7, lat, 1)
    call add_64_1(given, 8, lon, 1)
    call add_64_1(given, 9, along1, 1)
    call add_64_1(given, 10, along2, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_crossing), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(7), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine crossing_64_11111(e, lat1, lon1, faz1, lat2, lon2, faz2, lat, lon, &
      along1, along2, degrees, parallel, stat, errmsg)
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
    given%shape = -1
    given%status = geodarc_ok
    call add_64_1(given, 1, lat1, 1)
    call add_64_1(given, 2, lon1, 1)
    call add_64_1(given, 3, faz1, 1)
    call add_64_1(given, 4, lat2, 1)
    call add_64_1(given, 5, lon2, 1)
    call add_64_1(given, 6, faz2, 1)
    call add_64_1(given, 7, lat, 1)
    call add_64_1(given, 8, lon, 1)
    call add_64_1(given, 9, along1, 1)
    call add_64_1(given, 10, along2, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_crossing), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(7), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine crossing_64_02022(e, lat1, lon1, faz1, lat2, lon2, faz2, lat, lon, &
      along1, along2, degrees, parallel, stat, errmsg)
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
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 8
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 8
    given%columns(2)%stride = 0
    call add_64_2(given, 3, faz1, 1)
    given%columns(4)%data = c_loc(lat2)
    given%columns(4)%type = 8
    given%columns(4)%stride = 0
    given%columns(5)%data = c_loc(lon2)
    given%columns(5)%type = 8
    given%columns(5)%stride = 0
    call add_64_2(given, 6, faz2, 1)
    call add_64_2(given, 7, lat, 1)
    call add_64_2(given, 8, lon, 1)
    call add_64_2(given, 9, along1, 1)
    call add_64_2(given, 10, along2, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_crossing), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(7), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine crossing_64_22222(e, lat1, lon1, faz1, lat2, lon2, faz2, lat, lon, &
      along1, along2, degrees, parallel, stat, errmsg)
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
    given%shape = -1
    given%status = geodarc_ok
    call add_64_2(given, 1, lat1, 1)
    call add_64_2(given, 2, lon1, 1)
    call add_64_2(given, 3, faz1, 1)
    call add_64_2(given, 4, lat2, 1)
    call add_64_2(given, 5, lon2, 1)
    call add_64_2(given, 6, faz2, 1)
    call add_64_2(given, 7, lat, 1)
    call add_64_2(given, 8, lon, 1)
    call add_64_2(given, 9, along1, 1)
    call add_64_2(given, 10, along2, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_crossing), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(7), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine crossing_64_03033(e, lat1, lon1, faz1, lat2, lon2, faz2, lat, lon, &
      along1, along2, degrees, parallel, stat, errmsg)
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
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 8
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 8
    given%columns(2)%stride = 0
    call add_64_3(given, 3, faz1, 1)
    given%columns(4)%data = c_loc(lat2)
    given%columns(4)%type = 8
    given%columns(4)%stride = 0
    given%columns(5)%data = c_loc(lon2)
    given%columns(5)%type = 8
    given%columns(5)%stride = 0
    call add_64_3(given, 6, faz2, 1)
    call add_64_3(given, 7, lat, 1)
    call add_64_3(given, 8, lon, 1)
    call add_64_3(given, 9, along1, 1)
    call add_64_3(given, 10, along2, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_crossing), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(7), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine crossing_64_33333(e, lat1, lon1, faz1, lat2, lon2, faz2, lat, lon, &
      along1, along2, degrees, parallel, stat, errmsg)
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
    given%shape = -1
    given%status = geodarc_ok
    call add_64_3(given, 1, lat1, 1)
    call add_64_3(given, 2, lon1, 1)
    call add_64_3(given, 3, faz1, 1)
    call add_64_3(given, 4, lat2, 1)
    call add_64_3(given, 5, lon2, 1)
    call add_64_3(given, 6, faz2, 1)
    call add_64_3(given, 7, lat, 1)
    call add_64_3(given, 8, lon, 1)
    call add_64_3(given, 9, along1, 1)
    call add_64_3(given, 10, along2, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_crossing), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(7), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine crossing_32_00000(e, lat1, lon1, faz1, lat2, lon2, faz2, lat, lon, &
      along1, along2, degrees, parallel, stat, errmsg)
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
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 4
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 4
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(faz1)
    given%columns(3)%type = 4
    given%columns(3)%stride = 0
    given%columns(4)%data = c_loc(lat2)
    given%columns(4)%type = 4
    given%columns(4)%stride = 0
    given%columns(5)%data = c_loc(lon2)
    given%columns(5)%type = 4
    given%columns(5)%stride = 0
    given%columns(6)%data = c_loc(faz2)
    given%columns(6)%type = 4
    given%columns(6)%stride = 0
    given%columns(7)%data = c_loc(lat)
    given%columns(7)%type = 4
    given%columns(7)%stride = 0
    given%columns(8)%data = c_loc(lon)
    given%columns(8)%type = 4
    given%columns(8)%stride = 0
    given%columns(9)%data = c_null_ptr
    if (present(along1)) given%columns(9)%data = c_loc(along1)
    given%columns(9)%type = 4
    given%columns(9)%stride = 0
    given%columns(10)%data = c_null_ptr
    if (present(along2)) given%columns(10)%data = c_loc(along2)
    given%columns(10)%type = 4
    given%columns(10)%stride = 0
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_crossing), c_loc(e), &
        given%flags, 0_c_size_t, given%shape, given%columns(1), given%columns(7), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine crossing_32_01011(e, lat1, lon1, faz1, lat2, lon2, faz2, lat, lon, &
      along1, along2, degrees, parallel, stat, errmsg)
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
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 4
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 4
    given%columns(2)%stride = 0
    call add_32_1(given, 3, faz1, 1)
    given%columns(4)%data = c_loc(lat2)
    given%columns(4)%type = 4
    given%columns(4)%stride = 0
    given%columns(5)%data = c_loc(lon2)
    given%columns(5)%type = 4
    given%columns(5)%stride = 0
    call add_32_1(given, 6, faz2, 1)
    call add_32_1(given, 7, lat, 1)
    call add_32_1(given, 8, lon, 1)
    call add_32_1(given, 9, along1, 1)
    call add_32_1(given, 10, along2, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_crossing), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(7), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine crossing_32_11111(e, lat1, lon1, faz1, lat2, lon2, faz2, lat, lon, &
      along1, along2, degrees, parallel, stat, errmsg)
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
    given%shape = -1
    given%status = geodarc_ok
    call add_32_1(given, 1, lat1, 1)
    call add_32_1(given, 2, lon1, 1)
    call add_32_1(given, 3, faz1, 1)
    call add_32_1(given, 4, lat2, 1)
    call add_32_1(given, 5, lon2, 1)
    call add_32_1(given, 6, faz2, 1)
    call add_32_1(given, 7, lat, 1)
    call add_32_1(given, 8, lon, 1)
    call add_32_1(given, 9, along1, 1)
    call add_32_1(given, 10, along2, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_crossing), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(7), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine crossing_32_02022(e, lat1, lon1, faz1, lat2, lon2, faz2, lat, lon, &
      along1, along2, degrees, parallel, stat, errmsg)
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
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 4
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 4
    given%columns(2)%stride = 0
    call add_32_2(given, 3, faz1, 1)
    given%columns(4)%data = c_loc(lat2)
    given%columns(4)%type = 4
    given%columns(4)%stride = 0
    given%columns(5)%data = c_loc(lon2)
    given%columns(5)%type = 4
    given%columns(5)%stride = 0
    call add_32_2(given, 6, faz2, 1)
    call add_32_2(given, 7, lat, 1)
    call add_32_2(given, 8, lon, 1)
    call add_32_2(given, 9, along1, 1)
    call add_32_2(given, 10, along2, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_crossing), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(7), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine crossing_32_22222(e, lat1, lon1, faz1, lat2, lon2, faz2, lat, lon, &
      along1, along2, degrees, parallel, stat, errmsg)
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
    given%shape = -1
    given%status = geodarc_ok
    call add_32_2(given, 1, lat1, 1)
    call add_32_2(given, 2, lon1, 1)
    call add_32_2(given, 3, faz1, 1)
    call add_32_2(given, 4, lat2, 1)
    call add_32_2(given, 5, lon2, 1)
    call add_32_2(given, 6, faz2, 1)
    call add_32_2(given, 7, lat, 1)
    call add_32_2(given, 8, lon, 1)
    call add_32_2(given, 9, along1, 1)
    call add_32_2(given, 10, along2, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_crossing), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(7), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine crossing_32_03033(e, lat1, lon1, faz1, lat2, lon2, faz2, lat, lon, &
      along1, along2, degrees, parallel, stat, errmsg)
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
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 4
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon1)
    given%columns(2)%type = 4
    given%columns(2)%stride = 0
    call add_32_3(given, 3, faz1, 1)
    given%columns(4)%data = c_loc(lat2)
    given%columns(4)%type = 4
    given%columns(4)%stride = 0
    given%columns(5)%data = c_loc(lon2)
    given%columns(5)%type = 4
    given%columns(5)%stride = 0
    call add_32_3(given, 6, faz2, 1)
    call add_32_3(given, 7, lat, 1)
    call add_32_3(given, 8, lon, 1)
    call add_32_3(given, 9, along1, 1)
    call add_32_3(given, 10, along2, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_crossing), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(7), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine crossing_32_33333(e, lat1, lon1, faz1, lat2, lon2, faz2, lat, lon, &
      along1, along2, degrees, parallel, stat, errmsg)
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
    given%shape = -1
    given%status = geodarc_ok
    call add_32_3(given, 1, lat1, 1)
    call add_32_3(given, 2, lon1, 1)
    call add_32_3(given, 3, faz1, 1)
    call add_32_3(given, 4, lat2, 1)
    call add_32_3(given, 5, lon2, 1)
    call add_32_3(given, 6, faz2, 1)
    call add_32_3(given, 7, lat, 1)
    call add_32_3(given, 8, lon, 1)
    call add_32_3(given, 9, along1, 1)
    call add_32_3(given, 10, along2, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_geodesic_crossing), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(7), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  ! polyline_length

  pure recursive subroutine polyline_length(e, lat, lon, length, degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:), intent(in), target :: lat, lon
    real(wp), intent(inout), target :: length
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_64_1(given, 1, lat, 1)
    call add_64_1(given, 2, lon, 1)
    given%columns(3)%data = c_loc(length)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_polyline_length), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(3), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine polyline_length_64_21(e, lat, lon, length, degrees, parallel, stat, &
      errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :), intent(in), target :: lat, lon
    real(wp), dimension(:), intent(inout), target :: length
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_64_2(given, 1, lat, 1)
    call add_64_2(given, 2, lon, 1)
    call add_64_1(given, 3, length, 2)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_polyline_length), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(3), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine polyline_length_64_32(e, lat, lon, length, degrees, parallel, stat, &
      errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :, :), intent(in), target :: lat, lon
    real(wp), dimension(:, :), intent(inout), target :: length
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_64_3(given, 1, lat, 1)
    call add_64_3(given, 2, lon, 1)
    call add_64_2(given, 3, length, 2)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_polyline_length), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(3), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine polyline_length_32_10(e, lat, lon, length, degrees, parallel, stat, &
      errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:), intent(in), target :: lat, lon
    real(sp), intent(inout), target :: length
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_32_1(given, 1, lat, 1)
    call add_32_1(given, 2, lon, 1)
    given%columns(3)%data = c_loc(length)
    given%columns(3)%type = 4
    given%columns(3)%stride = 0
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_polyline_length), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(3), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine polyline_length_32_21(e, lat, lon, length, degrees, parallel, stat, &
      errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :), intent(in), target :: lat, lon
    real(sp), dimension(:), intent(inout), target :: length
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_32_2(given, 1, lat, 1)
    call add_32_2(given, 2, lon, 1)
    call add_32_1(given, 3, length, 2)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_polyline_length), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(3), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine polyline_length_32_32(e, lat, lon, length, degrees, parallel, stat, &
      errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :, :), intent(in), target :: lat, lon
    real(sp), dimension(:, :), intent(inout), target :: length
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_32_3(given, 1, lat, 1)
    call add_32_3(given, 2, lon, 1)
    call add_32_2(given, 3, length, 2)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_polyline_length), c_loc(e), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(3), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  ! polygon_area

  pure recursive subroutine polygon_area(e, lat, lon, area, perimeter, degrees, parallel, stat, &
      errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:), intent(in), target :: lat, lon
    real(wp), intent(inout), target :: area
    real(wp), intent(inout), target, optional :: perimeter
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_64_1(given, 1, lat, 1)
    call add_64_1(given, 2, lon, 1)
    given%columns(3)%data = c_loc(area)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    given%columns(4)%data = c_null_ptr
    if (present(perimeter)) given%columns(4)%data = c_loc(perimeter)
    given%columns(4)%type = 8
    given%columns(4)%stride = 0
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_polygon_area), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(3), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine polygon_area_64_21(e, lat, lon, area, perimeter, degrees, parallel, &
      stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :), intent(in), target :: lat, lon
    real(wp), dimension(:), intent(inout), target :: area
    real(wp), dimension(:), intent(inout), target, optional :: perimeter
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_64_2(given, 1, lat, 1)
    call add_64_2(given, 2, lon, 1)
    call add_64_1(given, 3, area, 2)
    call add_64_1(given, 4, perimeter, 2)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_polygon_area), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(3), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine polygon_area_64_32(e, lat, lon, area, perimeter, degrees, parallel, &
      stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :, :), intent(in), target :: lat, lon
    real(wp), dimension(:, :), intent(inout), target :: area
    real(wp), dimension(:, :), intent(inout), target, optional :: perimeter
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_64_3(given, 1, lat, 1)
    call add_64_3(given, 2, lon, 1)
    call add_64_2(given, 3, area, 2)
    call add_64_2(given, 4, perimeter, 2)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_polygon_area), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(3), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine polygon_area_32_10(e, lat, lon, area, perimeter, degrees, parallel, &
      stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:), intent(in), target :: lat, lon
    real(sp), intent(inout), target :: area
    real(sp), intent(inout), target, optional :: perimeter
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_32_1(given, 1, lat, 1)
    call add_32_1(given, 2, lon, 1)
    given%columns(3)%data = c_loc(area)
    given%columns(3)%type = 4
    given%columns(3)%stride = 0
    given%columns(4)%data = c_null_ptr
    if (present(perimeter)) given%columns(4)%data = c_loc(perimeter)
    given%columns(4)%type = 4
    given%columns(4)%stride = 0
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_polygon_area), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(3), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine polygon_area_32_21(e, lat, lon, area, perimeter, degrees, parallel, &
      stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :), intent(in), target :: lat, lon
    real(sp), dimension(:), intent(inout), target :: area
    real(sp), dimension(:), intent(inout), target, optional :: perimeter
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_32_2(given, 1, lat, 1)
    call add_32_2(given, 2, lon, 1)
    call add_32_1(given, 3, area, 2)
    call add_32_1(given, 4, perimeter, 2)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_polygon_area), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(3), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine polygon_area_32_32(e, lat, lon, area, perimeter, degrees, parallel, &
      stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :, :), intent(in), target :: lat, lon
    real(sp), dimension(:, :), intent(inout), target :: area
    real(sp), dimension(:, :), intent(inout), target, optional :: perimeter
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_32_3(given, 1, lat, 1)
    call add_32_3(given, 2, lon, 1)
    call add_32_2(given, 3, area, 2)
    call add_32_2(given, 4, perimeter, 2)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_polygon_area), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(3), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  ! geodarc_cell_area

  pure recursive subroutine geodarc_cell_area(e, lat1, lat2, width, area, degrees, parallel, stat, &
      errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat1, lat2
    real(wp), value, target :: width
    real(wp), intent(inout), target :: area
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 8
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lat2)
    given%columns(2)%type = 8
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(width)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    given%columns(4)%data = c_loc(area)
    given%columns(4)%type = 8
    given%columns(4)%stride = 0
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_cell_area), c_loc(e), given%flags, &
        0_c_size_t, given%shape, given%columns(1), given%columns(4), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine cell_area_64_111(e, lat1, lat2, width, area, degrees, parallel, stat, &
      errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:), intent(in), target :: lat1, lat2
    real(wp), dimension(:), intent(in), target :: width
    real(wp), dimension(:), intent(inout), target :: area
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_64_1(given, 1, lat1, 1)
    call add_64_1(given, 2, lat2, 1)
    call add_64_1(given, 3, width, 1)
    call add_64_1(given, 4, area, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_cell_area), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(4), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine cell_area_64_101(e, lat1, lat2, width, area, degrees, parallel, stat, &
      errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:), intent(in), target :: lat1, lat2
    real(wp), value, target :: width
    real(wp), dimension(:), intent(inout), target :: area
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_64_1(given, 1, lat1, 1)
    call add_64_1(given, 2, lat2, 1)
    given%columns(3)%data = c_loc(width)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    call add_64_1(given, 4, area, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_cell_area), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(4), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine cell_area_64_011(e, lat1, lat2, width, area, degrees, parallel, stat, &
      errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat1, lat2
    real(wp), dimension(:), intent(in), target :: width
    real(wp), dimension(:), intent(inout), target :: area
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 8
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lat2)
    given%columns(2)%type = 8
    given%columns(2)%stride = 0
    call add_64_1(given, 3, width, 1)
    call add_64_1(given, 4, area, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_cell_area), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(4), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine cell_area_64_222(e, lat1, lat2, width, area, degrees, parallel, stat, &
      errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :), intent(in), target :: lat1, lat2
    real(wp), dimension(:, :), intent(in), target :: width
    real(wp), dimension(:, :), intent(inout), target :: area
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_64_2(given, 1, lat1, 1)
    call add_64_2(given, 2, lat2, 1)
    call add_64_2(given, 3, width, 1)
    call add_64_2(given, 4, area, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_cell_area), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(4), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine cell_area_64_202(e, lat1, lat2, width, area, degrees, parallel, stat, &
      errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :), intent(in), target :: lat1, lat2
    real(wp), value, target :: width
    real(wp), dimension(:, :), intent(inout), target :: area
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_64_2(given, 1, lat1, 1)
    call add_64_2(given, 2, lat2, 1)
    given%columns(3)%data = c_loc(width)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    call add_64_2(given, 4, area, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_cell_area), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(4), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine cell_area_64_022(e, lat1, lat2, width, area, degrees, parallel, stat, &
      errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat1, lat2
    real(wp), dimension(:, :), intent(in), target :: width
    real(wp), dimension(:, :), intent(inout), target :: area
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 8
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lat2)
    given%columns(2)%type = 8
    given%columns(2)%stride = 0
    call add_64_2(given, 3, width, 1)
    call add_64_2(given, 4, area, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_cell_area), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(4), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine cell_area_64_333(e, lat1, lat2, width, area, degrees, parallel, stat, &
      errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :, :), intent(in), target :: lat1, lat2
    real(wp), dimension(:, :, :), intent(in), target :: width
    real(wp), dimension(:, :, :), intent(inout), target :: area
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_64_3(given, 1, lat1, 1)
    call add_64_3(given, 2, lat2, 1)
    call add_64_3(given, 3, width, 1)
    call add_64_3(given, 4, area, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_cell_area), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(4), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine cell_area_64_303(e, lat1, lat2, width, area, degrees, parallel, stat, &
      errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :, :), intent(in), target :: lat1, lat2
    real(wp), value, target :: width
    real(wp), dimension(:, :, :), intent(inout), target :: area
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_64_3(given, 1, lat1, 1)
    call add_64_3(given, 2, lat2, 1)
    given%columns(3)%data = c_loc(width)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    call add_64_3(given, 4, area, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_cell_area), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(4), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine cell_area_64_033(e, lat1, lat2, width, area, degrees, parallel, stat, &
      errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat1, lat2
    real(wp), dimension(:, :, :), intent(in), target :: width
    real(wp), dimension(:, :, :), intent(inout), target :: area
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 8
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lat2)
    given%columns(2)%type = 8
    given%columns(2)%stride = 0
    call add_64_3(given, 3, width, 1)
    call add_64_3(given, 4, area, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_cell_area), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(4), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine cell_area_32_000(e, lat1, lat2, width, area, degrees, parallel, stat, &
      errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat1, lat2
    real(sp), value, target :: width
    real(sp), intent(inout), target :: area
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 4
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lat2)
    given%columns(2)%type = 4
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(width)
    given%columns(3)%type = 4
    given%columns(3)%stride = 0
    given%columns(4)%data = c_loc(area)
    given%columns(4)%type = 4
    given%columns(4)%stride = 0
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_cell_area), c_loc(e), given%flags, &
        0_c_size_t, given%shape, given%columns(1), given%columns(4), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine cell_area_32_111(e, lat1, lat2, width, area, degrees, parallel, stat, &
      errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:), intent(in), target :: lat1, lat2
    real(sp), dimension(:), intent(in), target :: width
    real(sp), dimension(:), intent(inout), target :: area
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_32_1(given, 1, lat1, 1)
    call add_32_1(given, 2, lat2, 1)
    call add_32_1(given, 3, width, 1)
    call add_32_1(given, 4, area, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_cell_area), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(4), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine cell_area_32_101(e, lat1, lat2, width, area, degrees, parallel, stat, &
      errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:), intent(in), target :: lat1, lat2
    real(sp), value, target :: width
    real(sp), dimension(:), intent(inout), target :: area
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_32_1(given, 1, lat1, 1)
    call add_32_1(given, 2, lat2, 1)
    given%columns(3)%data = c_loc(width)
    given%columns(3)%type = 4
    given%columns(3)%stride = 0
    call add_32_1(given, 4, area, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_cell_area), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(4), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine cell_area_32_011(e, lat1, lat2, width, area, degrees, parallel, stat, &
      errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat1, lat2
    real(sp), dimension(:), intent(in), target :: width
    real(sp), dimension(:), intent(inout), target :: area
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 4
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lat2)
    given%columns(2)%type = 4
    given%columns(2)%stride = 0
    call add_32_1(given, 3, width, 1)
    call add_32_1(given, 4, area, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_cell_area), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(4), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine cell_area_32_222(e, lat1, lat2, width, area, degrees, parallel, stat, &
      errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :), intent(in), target :: lat1, lat2
    real(sp), dimension(:, :), intent(in), target :: width
    real(sp), dimension(:, :), intent(inout), target :: area
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_32_2(given, 1, lat1, 1)
    call add_32_2(given, 2, lat2, 1)
    call add_32_2(given, 3, width, 1)
    call add_32_2(given, 4, area, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_cell_area), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(4), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine cell_area_32_202(e, lat1, lat2, width, area, degrees, parallel, stat, &
      errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :), intent(in), target :: lat1, lat2
    real(sp), value, target :: width
    real(sp), dimension(:, :), intent(inout), target :: area
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_32_2(given, 1, lat1, 1)
    call add_32_2(given, 2, lat2, 1)
    given%columns(3)%data = c_loc(width)
    given%columns(3)%type = 4
    given%columns(3)%stride = 0
    call add_32_2(given, 4, area, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_cell_area), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(4), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine cell_area_32_022(e, lat1, lat2, width, area, degrees, parallel, stat, &
      errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat1, lat2
    real(sp), dimension(:, :), intent(in), target :: width
    real(sp), dimension(:, :), intent(inout), target :: area
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 4
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lat2)
    given%columns(2)%type = 4
    given%columns(2)%stride = 0
    call add_32_2(given, 3, width, 1)
    call add_32_2(given, 4, area, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_cell_area), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(4), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine cell_area_32_333(e, lat1, lat2, width, area, degrees, parallel, stat, &
      errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :, :), intent(in), target :: lat1, lat2
    real(sp), dimension(:, :, :), intent(in), target :: width
    real(sp), dimension(:, :, :), intent(inout), target :: area
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_32_3(given, 1, lat1, 1)
    call add_32_3(given, 2, lat2, 1)
    call add_32_3(given, 3, width, 1)
    call add_32_3(given, 4, area, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_cell_area), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(4), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine cell_area_32_303(e, lat1, lat2, width, area, degrees, parallel, stat, &
      errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :, :), intent(in), target :: lat1, lat2
    real(sp), value, target :: width
    real(sp), dimension(:, :, :), intent(inout), target :: area
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_32_3(given, 1, lat1, 1)
    call add_32_3(given, 2, lat2, 1)
    given%columns(3)%data = c_loc(width)
    given%columns(3)%type = 4
    given%columns(3)%stride = 0
    call add_32_3(given, 4, area, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_cell_area), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(4), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine cell_area_32_033(e, lat1, lat2, width, area, degrees, parallel, stat, &
      errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat1, lat2
    real(sp), dimension(:, :, :), intent(in), target :: width
    real(sp), dimension(:, :, :), intent(inout), target :: area
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat1)
    given%columns(1)%type = 4
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lat2)
    given%columns(2)%type = 4
    given%columns(2)%stride = 0
    call add_32_3(given, 3, width, 1)
    call add_32_3(given, 4, area, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_cell_area), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(4), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  ! to_cartesian

  pure recursive subroutine to_cartesian(e, lat, lon, h, x, y, z, degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat, lon
    real(wp), value, target :: h
    real(wp), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat)
    given%columns(1)%type = 8
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon)
    given%columns(2)%type = 8
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(h)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    given%columns(4)%data = c_loc(x)
    given%columns(4)%type = 8
    given%columns(4)%stride = 0
    given%columns(5)%data = c_loc(y)
    given%columns(5)%type = 8
    given%columns(5)%stride = 0
    given%columns(6)%data = c_loc(z)
    given%columns(6)%type = 8
    given%columns(6)%stride = 0
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_to_cartesian), c_loc(e), given%flags, &
        0_c_size_t, given%shape, given%columns(1), given%columns(4), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine to_cartesian_64_111(e, lat, lon, h, x, y, z, degrees, parallel, stat, &
      errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:), intent(in), target :: lat, lon
    real(wp), dimension(:), intent(in), target :: h
    real(wp), dimension(:), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_64_1(given, 1, lat, 1)
    call add_64_1(given, 2, lon, 1)
    call add_64_1(given, 3, h, 1)
    call add_64_1(given, 4, x, 1)
    call add_64_1(given, 5, y, 1)
    call add_64_1(given, 6, z, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_to_cartesian), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(4), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine to_cartesian_64_101(e, lat, lon, h, x, y, z, degrees, parallel, stat, &
      errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:), intent(in), target :: lat, lon
    real(wp), value, target :: h
    real(wp), dimension(:), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_64_1(given, 1, lat, 1)
    call add_64_1(given, 2, lon, 1)
    given%columns(3)%data = c_loc(h)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    call add_64_1(given, 4, x, 1)
    call add_64_1(given, 5, y, 1)
    call add_64_1(given, 6, z, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_to_cartesian), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(4), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine to_cartesian_64_011(e, lat, lon, h, x, y, z, degrees, parallel, stat, &
      errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat, lon
    real(wp), dimension(:), intent(in), target :: h
    real(wp), dimension(:), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat)
    given%columns(1)%type = 8
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon)
    given%columns(2)%type = 8
    given%columns(2)%stride = 0
    call add_64_1(given, 3, h, 1)
    call add_64_1(given, 4, x, 1)
    call add_64_1(given, 5, y, 1)
    call add_64_1(given, 6, z, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_to_cartesian), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(4), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine to_cartesian_64_222(e, lat, lon, h, x, y, z, degrees, parallel, stat, &
      errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :), intent(in), target :: lat, lon
    real(wp), dimension(:, :), intent(in), target :: h
    real(wp), dimension(:, :), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_64_2(given, 1, lat, 1)
    call add_64_2(given, 2, lon, 1)
    call add_64_2(given, 3, h, 1)
    call add_64_2(given, 4, x, 1)
    call add_64_2(given, 5, y, 1)
    call add_64_2(given, 6, z, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_to_cartesian), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(4), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine to_cartesian_64_202(e, lat, lon, h, x, y, z, degrees, parallel, stat, &
      errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :), intent(in), target :: lat, lon
    real(wp), value, target :: h
    real(wp), dimension(:, :), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_64_2(given, 1, lat, 1)
    call add_64_2(given, 2, lon, 1)
    given%columns(3)%data = c_loc(h)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    call add_64_2(given, 4, x, 1)
    call add_64_2(given, 5, y, 1)
    call add_64_2(given, 6, z, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_to_cartesian), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(4), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine to_cartesian_64_022(e, lat, lon, h, x, y, z, degrees, parallel, stat, &
      errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat, lon
    real(wp), dimension(:, :), intent(in), target :: h
    real(wp), dimension(:, :), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat)
    given%columns(1)%type = 8
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon)
    given%columns(2)%type = 8
    given%columns(2)%stride = 0
    call add_64_2(given, 3, h, 1)
    call add_64_2(given, 4, x, 1)
    call add_64_2(given, 5, y, 1)
    call add_64_2(given, 6, z, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_to_cartesian), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(4), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine to_cartesian_64_333(e, lat, lon, h, x, y, z, degrees, parallel, stat, &
      errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :, :), intent(in), target :: lat, lon
    real(wp), dimension(:, :, :), intent(in), target :: h
    real(wp), dimension(:, :, :), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_64_3(given, 1, lat, 1)
    call add_64_3(given, 2, lon, 1)
    call add_64_3(given, 3, h, 1)
    call add_64_3(given, 4, x, 1)
    call add_64_3(given, 5, y, 1)
    call add_64_3(given, 6, z, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_to_cartesian), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(4), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine to_cartesian_64_303(e, lat, lon, h, x, y, z, degrees, parallel, stat, &
      errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :, :), intent(in), target :: lat, lon
    real(wp), value, target :: h
    real(wp), dimension(:, :, :), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_64_3(given, 1, lat, 1)
    call add_64_3(given, 2, lon, 1)
    given%columns(3)%data = c_loc(h)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    call add_64_3(given, 4, x, 1)
    call add_64_3(given, 5, y, 1)
    call add_64_3(given, 6, z, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_to_cartesian), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(4), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine to_cartesian_64_033(e, lat, lon, h, x, y, z, degrees, parallel, stat, &
      errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat, lon
    real(wp), dimension(:, :, :), intent(in), target :: h
    real(wp), dimension(:, :, :), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat)
    given%columns(1)%type = 8
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon)
    given%columns(2)%type = 8
    given%columns(2)%stride = 0
    call add_64_3(given, 3, h, 1)
    call add_64_3(given, 4, x, 1)
    call add_64_3(given, 5, y, 1)
    call add_64_3(given, 6, z, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_to_cartesian), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(4), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine to_cartesian_32_000(e, lat, lon, h, x, y, z, degrees, parallel, stat, &
      errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat, lon
    real(sp), value, target :: h
    real(sp), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat)
    given%columns(1)%type = 4
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon)
    given%columns(2)%type = 4
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(h)
    given%columns(3)%type = 4
    given%columns(3)%stride = 0
    given%columns(4)%data = c_loc(x)
    given%columns(4)%type = 4
    given%columns(4)%stride = 0
    given%columns(5)%data = c_loc(y)
    given%columns(5)%type = 4
    given%columns(5)%stride = 0
    given%columns(6)%data = c_loc(z)
    given%columns(6)%type = 4
    given%columns(6)%stride = 0
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_to_cartesian), c_loc(e), given%flags, &
        0_c_size_t, given%shape, given%columns(1), given%columns(4), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine to_cartesian_32_111(e, lat, lon, h, x, y, z, degrees, parallel, stat, &
      errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:), intent(in), target :: lat, lon
    real(sp), dimension(:), intent(in), target :: h
    real(sp), dimension(:), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_32_1(given, 1, lat, 1)
    call add_32_1(given, 2, lon, 1)
    call add_32_1(given, 3, h, 1)
    call add_32_1(given, 4, x, 1)
    call add_32_1(given, 5, y, 1)
    call add_32_1(given, 6, z, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_to_cartesian), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(4), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine to_cartesian_32_101(e, lat, lon, h, x, y, z, degrees, parallel, stat, &
      errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:), intent(in), target :: lat, lon
    real(sp), value, target :: h
    real(sp), dimension(:), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_32_1(given, 1, lat, 1)
    call add_32_1(given, 2, lon, 1)
    given%columns(3)%data = c_loc(h)
    given%columns(3)%type = 4
    given%columns(3)%stride = 0
    call add_32_1(given, 4, x, 1)
    call add_32_1(given, 5, y, 1)
    call add_32_1(given, 6, z, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_to_cartesian), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(4), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine to_cartesian_32_011(e, lat, lon, h, x, y, z, degrees, parallel, stat, &
      errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat, lon
    real(sp), dimension(:), intent(in), target :: h
    real(sp), dimension(:), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat)
    given%columns(1)%type = 4
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon)
    given%columns(2)%type = 4
    given%columns(2)%stride = 0
    call add_32_1(given, 3, h, 1)
    call add_32_1(given, 4, x, 1)
    call add_32_1(given, 5, y, 1)
    call add_32_1(given, 6, z, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_to_cartesian), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(4), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine to_cartesian_32_222(e, lat, lon, h, x, y, z, degrees, parallel, stat, &
      errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :), intent(in), target :: lat, lon
    real(sp), dimension(:, :), intent(in), target :: h
    real(sp), dimension(:, :), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_32_2(given, 1, lat, 1)
    call add_32_2(given, 2, lon, 1)
    call add_32_2(given, 3, h, 1)
    call add_32_2(given, 4, x, 1)
    call add_32_2(given, 5, y, 1)
    call add_32_2(given, 6, z, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_to_cartesian), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(4), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine to_cartesian_32_202(e, lat, lon, h, x, y, z, degrees, parallel, stat, &
      errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :), intent(in), target :: lat, lon
    real(sp), value, target :: h
    real(sp), dimension(:, :), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_32_2(given, 1, lat, 1)
    call add_32_2(given, 2, lon, 1)
    given%columns(3)%data = c_loc(h)
    given%columns(3)%type = 4
    given%columns(3)%stride = 0
    call add_32_2(given, 4, x, 1)
    call add_32_2(given, 5, y, 1)
    call add_32_2(given, 6, z, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_to_cartesian), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(4), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine to_cartesian_32_022(e, lat, lon, h, x, y, z, degrees, parallel, stat, &
      errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat, lon
    real(sp), dimension(:, :), intent(in), target :: h
    real(sp), dimension(:, :), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat)
    given%columns(1)%type = 4
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon)
    given%columns(2)%type = 4
    given%columns(2)%stride = 0
    call add_32_2(given, 3, h, 1)
    call add_32_2(given, 4, x, 1)
    call add_32_2(given, 5, y, 1)
    call add_32_2(given, 6, z, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_to_cartesian), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(4), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine to_cartesian_32_333(e, lat, lon, h, x, y, z, degrees, parallel, stat, &
      errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :, :), intent(in), target :: lat, lon
    real(sp), dimension(:, :, :), intent(in), target :: h
    real(sp), dimension(:, :, :), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_32_3(given, 1, lat, 1)
    call add_32_3(given, 2, lon, 1)
    call add_32_3(given, 3, h, 1)
    call add_32_3(given, 4, x, 1)
    call add_32_3(given, 5, y, 1)
    call add_32_3(given, 6, z, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_to_cartesian), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(4), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine to_cartesian_32_303(e, lat, lon, h, x, y, z, degrees, parallel, stat, &
      errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :, :), intent(in), target :: lat, lon
    real(sp), value, target :: h
    real(sp), dimension(:, :, :), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_32_3(given, 1, lat, 1)
    call add_32_3(given, 2, lon, 1)
    given%columns(3)%data = c_loc(h)
    given%columns(3)%type = 4
    given%columns(3)%stride = 0
    call add_32_3(given, 4, x, 1)
    call add_32_3(given, 5, y, 1)
    call add_32_3(given, 6, z, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_to_cartesian), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(4), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine to_cartesian_32_033(e, lat, lon, h, x, y, z, degrees, parallel, stat, &
      errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat, lon
    real(sp), dimension(:, :, :), intent(in), target :: h
    real(sp), dimension(:, :, :), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat)
    given%columns(1)%type = 4
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon)
    given%columns(2)%type = 4
    given%columns(2)%stride = 0
    call add_32_3(given, 3, h, 1)
    call add_32_3(given, 4, x, 1)
    call add_32_3(given, 5, y, 1)
    call add_32_3(given, 6, z, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_to_cartesian), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(4), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  ! triaxial_to_cartesian

  pure recursive subroutine triaxial_to_cartesian_64_000(t, lat, lon, h, x, y, z, degrees, &
      parallel, stat, errmsg)
    type(geodarc_triaxial), intent(in), target :: t
    real(wp), value, target :: lat, lon
    real(wp), value, target :: h
    real(wp), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat)
    given%columns(1)%type = 8
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon)
    given%columns(2)%type = 8
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(h)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    given%columns(4)%data = c_loc(x)
    given%columns(4)%type = 8
    given%columns(4)%stride = 0
    given%columns(5)%data = c_loc(y)
    given%columns(5)%type = 8
    given%columns(5)%stride = 0
    given%columns(6)%data = c_loc(z)
    given%columns(6)%type = 8
    given%columns(6)%stride = 0
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_triaxial_to_cartesian), c_loc(t), &
        given%flags, 0_c_size_t, given%shape, given%columns(1), given%columns(4), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine triaxial_to_cartesian_64_111(t, lat, lon, h, x, y, z, degrees, &
      parallel, stat, errmsg)
    type(geodarc_triaxial), intent(in), target :: t
    real(wp), dimension(:), intent(in), target :: lat, lon
    real(wp), dimension(:), intent(in), target :: h
    real(wp), dimension(:), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_64_1(given, 1, lat, 1)
    call add_64_1(given, 2, lon, 1)
    call add_64_1(given, 3, h, 1)
    call add_64_1(given, 4, x, 1)
    call add_64_1(given, 5, y, 1)
    call add_64_1(given, 6, z, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_triaxial_to_cartesian), c_loc(t), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(4), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine triaxial_to_cartesian_64_101(t, lat, lon, h, x, y, z, degrees, &
      parallel, stat, errmsg)
    type(geodarc_triaxial), intent(in), target :: t
    real(wp), dimension(:), intent(in), target :: lat, lon
    real(wp), value, target :: h
    real(wp), dimension(:), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_64_1(given, 1, lat, 1)
    call add_64_1(given, 2, lon, 1)
    given%columns(3)%data = c_loc(h)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    call add_64_1(given, 4, x, 1)
    call add_64_1(given, 5, y, 1)
    call add_64_1(given, 6, z, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_triaxial_to_cartesian), c_loc(t), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(4), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine triaxial_to_cartesian_64_011(t, lat, lon, h, x, y, z, degrees, &
      parallel, stat, errmsg)
    type(geodarc_triaxial), intent(in), target :: t
    real(wp), value, target :: lat, lon
    real(wp), dimension(:), intent(in), target :: h
    real(wp), dimension(:), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat)
    given%columns(1)%type = 8
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon)
    given%columns(2)%type = 8
    given%columns(2)%stride = 0
    call add_64_1(given, 3, h, 1)
    call add_64_1(given, 4, x, 1)
    call add_64_1(given, 5, y, 1)
    call add_64_1(given, 6, z, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_triaxial_to_cartesian), c_loc(t), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(4), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine triaxial_to_cartesian_64_222(t, lat, lon, h, x, y, z, degrees, &
      parallel, stat, errmsg)
    type(geodarc_triaxial), intent(in), target :: t
    real(wp), dimension(:, :), intent(in), target :: lat, lon
    real(wp), dimension(:, :), intent(in), target :: h
    real(wp), dimension(:, :), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_64_2(given, 1, lat, 1)
    call add_64_2(given, 2, lon, 1)
    call add_64_2(given, 3, h, 1)
    call add_64_2(given, 4, x, 1)
    call add_64_2(given, 5, y, 1)
    call add_64_2(given, 6, z, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_triaxial_to_cartesian), c_loc(t), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(4), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine triaxial_to_cartesian_64_202(t, lat, lon, h, x, y, z, degrees, &
      parallel, stat, errmsg)
    type(geodarc_triaxial), intent(in), target :: t
    real(wp), dimension(:, :), intent(in), target :: lat, lon
    real(wp), value, target :: h
    real(wp), dimension(:, :), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_64_2(given, 1, lat, 1)
    call add_64_2(given, 2, lon, 1)
    given%columns(3)%data = c_loc(h)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    call add_64_2(given, 4, x, 1)
    call add_64_2(given, 5, y, 1)
    call add_64_2(given, 6, z, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_triaxial_to_cartesian), c_loc(t), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(4), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine triaxial_to_cartesian_64_022(t, lat, lon, h, x, y, z, degrees, &
      parallel, stat, errmsg)
    type(geodarc_triaxial), intent(in), target :: t
    real(wp), value, target :: lat, lon
    real(wp), dimension(:, :), intent(in), target :: h
    real(wp), dimension(:, :), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat)
    given%columns(1)%type = 8
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon)
    given%columns(2)%type = 8
    given%columns(2)%stride = 0
    call add_64_2(given, 3, h, 1)
    call add_64_2(given, 4, x, 1)
    call add_64_2(given, 5, y, 1)
    call add_64_2(given, 6, z, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_triaxial_to_cartesian), c_loc(t), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(4), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine triaxial_to_cartesian_64_333(t, lat, lon, h, x, y, z, degrees, &
      parallel, stat, errmsg)
    type(geodarc_triaxial), intent(in), target :: t
    real(wp), dimension(:, :, :), intent(in), target :: lat, lon
    real(wp), dimension(:, :, :), intent(in), target :: h
    real(wp), dimension(:, :, :), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_64_3(given, 1, lat, 1)
    call add_64_3(given, 2, lon, 1)
    call add_64_3(given, 3, h, 1)
    call add_64_3(given, 4, x, 1)
    call add_64_3(given, 5, y, 1)
    call add_64_3(given, 6, z, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_triaxial_to_cartesian), c_loc(t), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(4), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine triaxial_to_cartesian_64_303(t, lat, lon, h, x, y, z, degrees, &
      parallel, stat, errmsg)
    type(geodarc_triaxial), intent(in), target :: t
    real(wp), dimension(:, :, :), intent(in), target :: lat, lon
    real(wp), value, target :: h
    real(wp), dimension(:, :, :), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_64_3(given, 1, lat, 1)
    call add_64_3(given, 2, lon, 1)
    given%columns(3)%data = c_loc(h)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    call add_64_3(given, 4, x, 1)
    call add_64_3(given, 5, y, 1)
    call add_64_3(given, 6, z, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_triaxial_to_cartesian), c_loc(t), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(4), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine triaxial_to_cartesian_64_033(t, lat, lon, h, x, y, z, degrees, &
      parallel, stat, errmsg)
    type(geodarc_triaxial), intent(in), target :: t
    real(wp), value, target :: lat, lon
    real(wp), dimension(:, :, :), intent(in), target :: h
    real(wp), dimension(:, :, :), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat)
    given%columns(1)%type = 8
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon)
    given%columns(2)%type = 8
    given%columns(2)%stride = 0
    call add_64_3(given, 3, h, 1)
    call add_64_3(given, 4, x, 1)
    call add_64_3(given, 5, y, 1)
    call add_64_3(given, 6, z, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_triaxial_to_cartesian), c_loc(t), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(4), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine triaxial_to_cartesian_32_000(t, lat, lon, h, x, y, z, degrees, &
      parallel, stat, errmsg)
    type(geodarc_triaxial), intent(in), target :: t
    real(sp), value, target :: lat, lon
    real(sp), value, target :: h
    real(sp), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat)
    given%columns(1)%type = 4
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon)
    given%columns(2)%type = 4
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(h)
    given%columns(3)%type = 4
    given%columns(3)%stride = 0
    given%columns(4)%data = c_loc(x)
    given%columns(4)%type = 4
    given%columns(4)%stride = 0
    given%columns(5)%data = c_loc(y)
    given%columns(5)%type = 4
    given%columns(5)%stride = 0
    given%columns(6)%data = c_loc(z)
    given%columns(6)%type = 4
    given%columns(6)%stride = 0
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_triaxial_to_cartesian), c_loc(t), &
        given%flags, 0_c_size_t, given%shape, given%columns(1), given%columns(4), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine triaxial_to_cartesian_32_111(t, lat, lon, h, x, y, z, degrees, &
      parallel, stat, errmsg)
    type(geodarc_triaxial), intent(in), target :: t
    real(sp), dimension(:), intent(in), target :: lat, lon
    real(sp), dimension(:), intent(in), target :: h
    real(sp), dimension(:), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_32_1(given, 1, lat, 1)
    call add_32_1(given, 2, lon, 1)
    call add_32_1(given, 3, h, 1)
    call add_32_1(given, 4, x, 1)
    call add_32_1(given, 5, y, 1)
    call add_32_1(given, 6, z, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_triaxial_to_cartesian), c_loc(t), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(4), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine triaxial_to_cartesian_32_101(t, lat, lon, h, x, y, z, degrees, &
      parallel, stat, errmsg)
    type(geodarc_triaxial), intent(in), target :: t
    real(sp), dimension(:), intent(in), target :: lat, lon
    real(sp), value, target :: h
    real(sp), dimension(:), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_32_1(given, 1, lat, 1)
    call add_32_1(given, 2, lon, 1)
    given%columns(3)%data = c_loc(h)
    given%columns(3)%type = 4
    given%columns(3)%stride = 0
    call add_32_1(given, 4, x, 1)
    call add_32_1(given, 5, y, 1)
    call add_32_1(given, 6, z, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_triaxial_to_cartesian), c_loc(t), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(4), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine triaxial_to_cartesian_32_011(t, lat, lon, h, x, y, z, degrees, &
      parallel, stat, errmsg)
    type(geodarc_triaxial), intent(in), target :: t
    real(sp), value, target :: lat, lon
    real(sp), dimension(:), intent(in), target :: h
    real(sp), dimension(:), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat)
    given%columns(1)%type = 4
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon)
    given%columns(2)%type = 4
    given%columns(2)%stride = 0
    call add_32_1(given, 3, h, 1)
    call add_32_1(given, 4, x, 1)
    call add_32_1(given, 5, y, 1)
    call add_32_1(given, 6, z, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_triaxial_to_cartesian), c_loc(t), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(4), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine triaxial_to_cartesian_32_222(t, lat, lon, h, x, y, z, degrees, &
      parallel, stat, errmsg)
    type(geodarc_triaxial), intent(in), target :: t
    real(sp), dimension(:, :), intent(in), target :: lat, lon
    real(sp), dimension(:, :), intent(in), target :: h
    real(sp), dimension(:, :), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_32_2(given, 1, lat, 1)
    call add_32_2(given, 2, lon, 1)
    call add_32_2(given, 3, h, 1)
    call add_32_2(given, 4, x, 1)
    call add_32_2(given, 5, y, 1)
    call add_32_2(given, 6, z, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_triaxial_to_cartesian), c_loc(t), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(4), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine triaxial_to_cartesian_32_202(t, lat, lon, h, x, y, z, degrees, &
      parallel, stat, errmsg)
    type(geodarc_triaxial), intent(in), target :: t
    real(sp), dimension(:, :), intent(in), target :: lat, lon
    real(sp), value, target :: h
    real(sp), dimension(:, :), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_32_2(given, 1, lat, 1)
    call add_32_2(given, 2, lon, 1)
    given%columns(3)%data = c_loc(h)
    given%columns(3)%type = 4
    given%columns(3)%stride = 0
    call add_32_2(given, 4, x, 1)
    call add_32_2(given, 5, y, 1)
    call add_32_2(given, 6, z, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_triaxial_to_cartesian), c_loc(t), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(4), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine triaxial_to_cartesian_32_022(t, lat, lon, h, x, y, z, degrees, &
      parallel, stat, errmsg)
    type(geodarc_triaxial), intent(in), target :: t
    real(sp), value, target :: lat, lon
    real(sp), dimension(:, :), intent(in), target :: h
    real(sp), dimension(:, :), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat)
    given%columns(1)%type = 4
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon)
    given%columns(2)%type = 4
    given%columns(2)%stride = 0
    call add_32_2(given, 3, h, 1)
    call add_32_2(given, 4, x, 1)
    call add_32_2(given, 5, y, 1)
    call add_32_2(given, 6, z, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_triaxial_to_cartesian), c_loc(t), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(4), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine triaxial_to_cartesian_32_333(t, lat, lon, h, x, y, z, degrees, &
      parallel, stat, errmsg)
    type(geodarc_triaxial), intent(in), target :: t
    real(sp), dimension(:, :, :), intent(in), target :: lat, lon
    real(sp), dimension(:, :, :), intent(in), target :: h
    real(sp), dimension(:, :, :), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_32_3(given, 1, lat, 1)
    call add_32_3(given, 2, lon, 1)
    call add_32_3(given, 3, h, 1)
    call add_32_3(given, 4, x, 1)
    call add_32_3(given, 5, y, 1)
    call add_32_3(given, 6, z, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_triaxial_to_cartesian), c_loc(t), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(4), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine triaxial_to_cartesian_32_303(t, lat, lon, h, x, y, z, degrees, &
      parallel, stat, errmsg)
    type(geodarc_triaxial), intent(in), target :: t
    real(sp), dimension(:, :, :), intent(in), target :: lat, lon
    real(sp), value, target :: h
    real(sp), dimension(:, :, :), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_32_3(given, 1, lat, 1)
    call add_32_3(given, 2, lon, 1)
    given%columns(3)%data = c_loc(h)
    given%columns(3)%type = 4
    given%columns(3)%stride = 0
    call add_32_3(given, 4, x, 1)
    call add_32_3(given, 5, y, 1)
    call add_32_3(given, 6, z, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_triaxial_to_cartesian), c_loc(t), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(4), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine triaxial_to_cartesian_32_033(t, lat, lon, h, x, y, z, degrees, &
      parallel, stat, errmsg)
    type(geodarc_triaxial), intent(in), target :: t
    real(sp), value, target :: lat, lon
    real(sp), dimension(:, :, :), intent(in), target :: h
    real(sp), dimension(:, :, :), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat)
    given%columns(1)%type = 4
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon)
    given%columns(2)%type = 4
    given%columns(2)%stride = 0
    call add_32_3(given, 3, h, 1)
    call add_32_3(given, 4, x, 1)
    call add_32_3(given, 5, y, 1)
    call add_32_3(given, 6, z, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_triaxial_to_cartesian), c_loc(t), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(4), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  ! to_geodetic

  pure recursive subroutine to_geodetic(e, x, y, z, lat, lon, h, degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: x, y, z
    real(wp), intent(inout), target :: lat, lon, h
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(x)
    given%columns(1)%type = 8
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(y)
    given%columns(2)%type = 8
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(z)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    given%columns(4)%data = c_loc(lat)
    given%columns(4)%type = 8
    given%columns(4)%stride = 0
    given%columns(5)%data = c_loc(lon)
    given%columns(5)%type = 8
    given%columns(5)%stride = 0
    given%columns(6)%data = c_loc(h)
    given%columns(6)%type = 8
    given%columns(6)%stride = 0
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_to_geodetic), c_loc(e), given%flags, &
        0_c_size_t, given%shape, given%columns(1), given%columns(4), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine to_geodetic_64_11(e, x, y, z, lat, lon, h, degrees, parallel, stat, &
      errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:), intent(in), target :: x, y, z
    real(wp), dimension(:), intent(inout), target :: lat, lon, h
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_64_1(given, 1, x, 1)
    call add_64_1(given, 2, y, 1)
    call add_64_1(given, 3, z, 1)
    call add_64_1(given, 4, lat, 1)
    call add_64_1(given, 5, lon, 1)
    call add_64_1(given, 6, h, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_to_geodetic), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(4), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine to_geodetic_64_22(e, x, y, z, lat, lon, h, degrees, parallel, stat, &
      errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :), intent(in), target :: x, y, z
    real(wp), dimension(:, :), intent(inout), target :: lat, lon, h
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_64_2(given, 1, x, 1)
    call add_64_2(given, 2, y, 1)
    call add_64_2(given, 3, z, 1)
    call add_64_2(given, 4, lat, 1)
    call add_64_2(given, 5, lon, 1)
    call add_64_2(given, 6, h, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_to_geodetic), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(4), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine to_geodetic_64_33(e, x, y, z, lat, lon, h, degrees, parallel, stat, &
      errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), dimension(:, :, :), intent(in), target :: x, y, z
    real(wp), dimension(:, :, :), intent(inout), target :: lat, lon, h
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_64_3(given, 1, x, 1)
    call add_64_3(given, 2, y, 1)
    call add_64_3(given, 3, z, 1)
    call add_64_3(given, 4, lat, 1)
    call add_64_3(given, 5, lon, 1)
    call add_64_3(given, 6, h, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_to_geodetic), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(4), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine to_geodetic_32_00(e, x, y, z, lat, lon, h, degrees, parallel, stat, &
      errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: x, y, z
    real(sp), intent(inout), target :: lat, lon, h
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(x)
    given%columns(1)%type = 4
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(y)
    given%columns(2)%type = 4
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(z)
    given%columns(3)%type = 4
    given%columns(3)%stride = 0
    given%columns(4)%data = c_loc(lat)
    given%columns(4)%type = 4
    given%columns(4)%stride = 0
    given%columns(5)%data = c_loc(lon)
    given%columns(5)%type = 4
    given%columns(5)%stride = 0
    given%columns(6)%data = c_loc(h)
    given%columns(6)%type = 4
    given%columns(6)%stride = 0
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_to_geodetic), c_loc(e), given%flags, &
        0_c_size_t, given%shape, given%columns(1), given%columns(4), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine to_geodetic_32_11(e, x, y, z, lat, lon, h, degrees, parallel, stat, &
      errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:), intent(in), target :: x, y, z
    real(sp), dimension(:), intent(inout), target :: lat, lon, h
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_32_1(given, 1, x, 1)
    call add_32_1(given, 2, y, 1)
    call add_32_1(given, 3, z, 1)
    call add_32_1(given, 4, lat, 1)
    call add_32_1(given, 5, lon, 1)
    call add_32_1(given, 6, h, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_to_geodetic), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(4), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine to_geodetic_32_22(e, x, y, z, lat, lon, h, degrees, parallel, stat, &
      errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :), intent(in), target :: x, y, z
    real(sp), dimension(:, :), intent(inout), target :: lat, lon, h
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_32_2(given, 1, x, 1)
    call add_32_2(given, 2, y, 1)
    call add_32_2(given, 3, z, 1)
    call add_32_2(given, 4, lat, 1)
    call add_32_2(given, 5, lon, 1)
    call add_32_2(given, 6, h, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_to_geodetic), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(4), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine to_geodetic_32_33(e, x, y, z, lat, lon, h, degrees, parallel, stat, &
      errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), dimension(:, :, :), intent(in), target :: x, y, z
    real(sp), dimension(:, :, :), intent(inout), target :: lat, lon, h
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_32_3(given, 1, x, 1)
    call add_32_3(given, 2, y, 1)
    call add_32_3(given, 3, z, 1)
    call add_32_3(given, 4, lat, 1)
    call add_32_3(given, 5, lon, 1)
    call add_32_3(given, 6, h, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_to_geodetic), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(4), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  ! triaxial_to_geodetic

  pure recursive subroutine triaxial_to_geodetic_64_00(t, x, y, z, lat, lon, h, degrees, parallel, &
      stat, errmsg)
    type(geodarc_triaxial), intent(in), target :: t
    real(wp), value, target :: x, y, z
    real(wp), intent(inout), target :: lat, lon, h
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(x)
    given%columns(1)%type = 8
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(y)
    given%columns(2)%type = 8
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(z)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    given%columns(4)%data = c_loc(lat)
    given%columns(4)%type = 8
    given%columns(4)%stride = 0
    given%columns(5)%data = c_loc(lon)
    given%columns(5)%type = 8
    given%columns(5)%stride = 0
    given%columns(6)%data = c_loc(h)
    given%columns(6)%type = 8
    given%columns(6)%stride = 0
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_triaxial_to_geodetic), c_loc(t), &
        given%flags, 0_c_size_t, given%shape, given%columns(1), given%columns(4), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine triaxial_to_geodetic_64_11(t, x, y, z, lat, lon, h, degrees, parallel, &
      stat, errmsg)
    type(geodarc_triaxial), intent(in), target :: t
    real(wp), dimension(:), intent(in), target :: x, y, z
    real(wp), dimension(:), intent(inout), target :: lat, lon, h
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_64_1(given, 1, x, 1)
    call add_64_1(given, 2, y, 1)
    call add_64_1(given, 3, z, 1)
    call add_64_1(given, 4, lat, 1)
    call add_64_1(given, 5, lon, 1)
    call add_64_1(given, 6, h, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_triaxial_to_geodetic), c_loc(t), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(4), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine triaxial_to_geodetic_64_22(t, x, y, z, lat, lon, h, degrees, parallel, &
      stat, errmsg)
    type(geodarc_triaxial), intent(in), target :: t
    real(wp), dimension(:, :), intent(in), target :: x, y, z
    real(wp), dimension(:, :), intent(inout), target :: lat, lon, h
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_64_2(given, 1, x, 1)
    call add_64_2(given, 2, y, 1)
    call add_64_2(given, 3, z, 1)
    call add_64_2(given, 4, lat, 1)
    call add_64_2(given, 5, lon, 1)
    call add_64_2(given, 6, h, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_triaxial_to_geodetic), c_loc(t), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(4), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine triaxial_to_geodetic_64_33(t, x, y, z, lat, lon, h, degrees, parallel, &
      stat, errmsg)
    type(geodarc_triaxial), intent(in), target :: t
    real(wp), dimension(:, :, :), intent(in), target :: x, y, z
    real(wp), dimension(:, :, :), intent(inout), target :: lat, lon, h
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_64_3(given, 1, x, 1)
    call add_64_3(given, 2, y, 1)
    call add_64_3(given, 3, z, 1)
    call add_64_3(given, 4, lat, 1)
    call add_64_3(given, 5, lon, 1)
    call add_64_3(given, 6, h, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_triaxial_to_geodetic), c_loc(t), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(4), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine triaxial_to_geodetic_32_00(t, x, y, z, lat, lon, h, degrees, parallel, &
      stat, errmsg)
    type(geodarc_triaxial), intent(in), target :: t
    real(sp), value, target :: x, y, z
    real(sp), intent(inout), target :: lat, lon, h
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(x)
    given%columns(1)%type = 4
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(y)
    given%columns(2)%type = 4
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(z)
    given%columns(3)%type = 4
    given%columns(3)%stride = 0
    given%columns(4)%data = c_loc(lat)
    given%columns(4)%type = 4
    given%columns(4)%stride = 0
    given%columns(5)%data = c_loc(lon)
    given%columns(5)%type = 4
    given%columns(5)%stride = 0
    given%columns(6)%data = c_loc(h)
    given%columns(6)%type = 4
    given%columns(6)%stride = 0
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_triaxial_to_geodetic), c_loc(t), &
        given%flags, 0_c_size_t, given%shape, given%columns(1), given%columns(4), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine triaxial_to_geodetic_32_11(t, x, y, z, lat, lon, h, degrees, parallel, &
      stat, errmsg)
    type(geodarc_triaxial), intent(in), target :: t
    real(sp), dimension(:), intent(in), target :: x, y, z
    real(sp), dimension(:), intent(inout), target :: lat, lon, h
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_32_1(given, 1, x, 1)
    call add_32_1(given, 2, y, 1)
    call add_32_1(given, 3, z, 1)
    call add_32_1(given, 4, lat, 1)
    call add_32_1(given, 5, lon, 1)
    call add_32_1(given, 6, h, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_triaxial_to_geodetic), c_loc(t), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(4), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine triaxial_to_geodetic_32_22(t, x, y, z, lat, lon, h, degrees, parallel, &
      stat, errmsg)
    type(geodarc_triaxial), intent(in), target :: t
    real(sp), dimension(:, :), intent(in), target :: x, y, z
    real(sp), dimension(:, :), intent(inout), target :: lat, lon, h
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_32_2(given, 1, x, 1)
    call add_32_2(given, 2, y, 1)
    call add_32_2(given, 3, z, 1)
    call add_32_2(given, 4, lat, 1)
    call add_32_2(given, 5, lon, 1)
    call add_32_2(given, 6, h, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_triaxial_to_geodetic), c_loc(t), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(4), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine triaxial_to_geodetic_32_33(t, x, y, z, lat, lon, h, degrees, parallel, &
      stat, errmsg)
    type(geodarc_triaxial), intent(in), target :: t
    real(sp), dimension(:, :, :), intent(in), target :: x, y, z
    real(sp), dimension(:, :, :), intent(inout), target :: lat, lon, h
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    call add_32_3(given, 1, x, 1)
    call add_32_3(given, 2, y, 1)
    call add_32_3(given, 3, z, 1)
    call add_32_3(given, 4, lat, 1)
    call add_32_3(given, 5, lon, 1)
    call add_32_3(given, 6, h, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_triaxial_to_geodetic), c_loc(t), &
        given%flags, count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), &
        given%columns(4), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  ! geodarc_to_enu

  pure recursive subroutine geodarc_to_enu(e, lat0, lon0, h0, x, y, z, east, north, up, degrees, &
      parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat0, lon0, h0
    real(wp), value, target :: x, y, z
    real(wp), intent(inout), target :: east, north, up
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat0)
    given%columns(1)%type = 8
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon0)
    given%columns(2)%type = 8
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(h0)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    given%columns(4)%data = c_loc(x)
    given%columns(4)%type = 8
    given%columns(4)%stride = 0
    given%columns(5)%data = c_loc(y)
    given%columns(5)%type = 8
    given%columns(5)%stride = 0
    given%columns(6)%data = c_loc(z)
    given%columns(6)%type = 8
    given%columns(6)%stride = 0
    given%columns(7)%data = c_loc(east)
    given%columns(7)%type = 8
    given%columns(7)%stride = 0
    given%columns(8)%data = c_loc(north)
    given%columns(8)%type = 8
    given%columns(8)%stride = 0
    given%columns(9)%data = c_loc(up)
    given%columns(9)%type = 8
    given%columns(9)%stride = 0
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_to_enu), c_loc(e), given%flags, &
        0_c_size_t, given%shape, given%columns(1), given%columns(7), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine to_enu_64_011(e, lat0, lon0, h0, x, y, z, east, north, up, degrees, &
      parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat0, lon0, h0
    real(wp), dimension(:), intent(in), target :: x, y, z
    real(wp), dimension(:), intent(inout), target :: east, north, up
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat0)
    given%columns(1)%type = 8
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon0)
    given%columns(2)%type = 8
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(h0)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    call add_64_1(given, 4, x, 1)
    call add_64_1(given, 5, y, 1)
    call add_64_1(given, 6, z, 1)
    call add_64_1(given, 7, east, 1)
    call add_64_1(given, 8, north, 1)
    call add_64_1(given, 9, up, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_to_enu), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(7), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine to_enu_64_022(e, lat0, lon0, h0, x, y, z, east, north, up, degrees, &
      parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat0, lon0, h0
    real(wp), dimension(:, :), intent(in), target :: x, y, z
    real(wp), dimension(:, :), intent(inout), target :: east, north, up
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat0)
    given%columns(1)%type = 8
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon0)
    given%columns(2)%type = 8
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(h0)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    call add_64_2(given, 4, x, 1)
    call add_64_2(given, 5, y, 1)
    call add_64_2(given, 6, z, 1)
    call add_64_2(given, 7, east, 1)
    call add_64_2(given, 8, north, 1)
    call add_64_2(given, 9, up, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_to_enu), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(7), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine to_enu_64_033(e, lat0, lon0, h0, x, y, z, east, north, up, degrees, &
      parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat0, lon0, h0
    real(wp), dimension(:, :, :), intent(in), target :: x, y, z
    real(wp), dimension(:, :, :), intent(inout), target :: east, north, up
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat0)
    given%columns(1)%type = 8
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon0)
    given%columns(2)%type = 8
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(h0)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    call add_64_3(given, 4, x, 1)
    call add_64_3(given, 5, y, 1)
    call add_64_3(given, 6, z, 1)
    call add_64_3(given, 7, east, 1)
    call add_64_3(given, 8, north, 1)
    call add_64_3(given, 9, up, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_to_enu), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(7), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine to_enu_32_000(e, lat0, lon0, h0, x, y, z, east, north, up, degrees, &
      parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat0, lon0, h0
    real(sp), value, target :: x, y, z
    real(sp), intent(inout), target :: east, north, up
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat0)
    given%columns(1)%type = 4
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon0)
    given%columns(2)%type = 4
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(h0)
    given%columns(3)%type = 4
    given%columns(3)%stride = 0
    given%columns(4)%data = c_loc(x)
    given%columns(4)%type = 4
    given%columns(4)%stride = 0
    given%columns(5)%data = c_loc(y)
    given%columns(5)%type = 4
    given%columns(5)%stride = 0
    given%columns(6)%data = c_loc(z)
    given%columns(6)%type = 4
    given%columns(6)%stride = 0
    given%columns(7)%data = c_loc(east)
    given%columns(7)%type = 4
    given%columns(7)%stride = 0
    given%columns(8)%data = c_loc(north)
    given%columns(8)%type = 4
    given%columns(8)%stride = 0
    given%columns(9)%data = c_loc(up)
    given%columns(9)%type = 4
    given%columns(9)%stride = 0
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_to_enu), c_loc(e), given%flags, &
        0_c_size_t, given%shape, given%columns(1), given%columns(7), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine to_enu_32_011(e, lat0, lon0, h0, x, y, z, east, north, up, degrees, &
      parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat0, lon0, h0
    real(sp), dimension(:), intent(in), target :: x, y, z
    real(sp), dimension(:), intent(inout), target :: east, north, up
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat0)
    given%columns(1)%type = 4
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon0)
    given%columns(2)%type = 4
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(h0)
    given%columns(3)%type = 4
    given%columns(3)%stride = 0
    call add_32_1(given, 4, x, 1)
    call add_32_1(given, 5, y, 1)
    call add_32_1(given, 6, z, 1)
    call add_32_1(given, 7, east, 1)
    call add_32_1(given, 8, north, 1)
    call add_32_1(given, 9, up, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_to_enu), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(7), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine to_enu_32_022(e, lat0, lon0, h0, x, y, z, east, north, up, degrees, &
      parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat0, lon0, h0
    real(sp), dimension(:, :), intent(in), target :: x, y, z
    real(sp), dimension(:, :), intent(inout), target :: east, north, up
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat0)
    given%columns(1)%type = 4
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon0)
    given%columns(2)%type = 4
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(h0)
    given%columns(3)%type = 4
    given%columns(3)%stride = 0
    call add_32_2(given, 4, x, 1)
    call add_32_2(given, 5, y, 1)
    call add_32_2(given, 6, z, 1)
    call add_32_2(given, 7, east, 1)
    call add_32_2(given, 8, north, 1)
    call add_32_2(given, 9, up, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_to_enu), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(7), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine to_enu_32_033(e, lat0, lon0, h0, x, y, z, east, north, up, degrees, &
      parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat0, lon0, h0
    real(sp), dimension(:, :, :), intent(in), target :: x, y, z
    real(sp), dimension(:, :, :), intent(inout), target :: east, north, up
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat0)
    given%columns(1)%type = 4
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon0)
    given%columns(2)%type = 4
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(h0)
    given%columns(3)%type = 4
    given%columns(3)%stride = 0
    call add_32_3(given, 4, x, 1)
    call add_32_3(given, 5, y, 1)
    call add_32_3(given, 6, z, 1)
    call add_32_3(given, 7, east, 1)
    call add_32_3(given, 8, north, 1)
    call add_32_3(given, 9, up, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_to_enu), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(7), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  ! geodarc_to_aer

  pure recursive subroutine geodarc_to_aer(e, lat0, lon0, h0, x, y, z, azimuth, elevation, range, &
      degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat0, lon0, h0
    real(wp), value, target :: x, y, z
    real(wp), intent(inout), target :: azimuth, elevation, range
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat0)
    given%columns(1)%type = 8
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon0)
    given%columns(2)%type = 8
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(h0)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    given%columns(4)%data = c_loc(x)
    given%columns(4)%type = 8
    given%columns(4)%stride = 0
    given%columns(5)%data = c_loc(y)
    given%columns(5)%type = 8
    given%columns(5)%stride = 0
    given%columns(6)%data = c_loc(z)
    given%columns(6)%type = 8
    given%columns(6)%stride = 0
    given%columns(7)%data = c_loc(azimuth)
    given%columns(7)%type = 8
    given%columns(7)%stride = 0
    given%columns(8)%data = c_loc(elevation)
    given%columns(8)%type = 8
    given%columns(8)%stride = 0
    given%columns(9)%data = c_loc(range)
    given%columns(9)%type = 8
    given%columns(9)%stride = 0
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_to_aer), c_loc(e), given%flags, &
        0_c_size_t, given%shape, given%columns(1), given%columns(7), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine to_aer_64_011(e, lat0, lon0, h0, x, y, z, azimuth, elevation, range, &
      degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat0, lon0, h0
    real(wp), dimension(:), intent(in), target :: x, y, z
    real(wp), dimension(:), intent(inout), target :: azimuth, elevation, range
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat0)
    given%columns(1)%type = 8
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon0)
    given%columns(2)%type = 8
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(h0)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    call add_64_1(given, 4, x, 1)
    call add_64_1(given, 5, y, 1)
    call add_64_1(given, 6, z, 1)
    call add_64_1(given, 7, azimuth, 1)
    call add_64_1(given, 8, elevation, 1)
    call add_64_1(given, 9, range, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_to_aer), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(7), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine to_aer_64_022(e, lat0, lon0, h0, x, y, z, azimuth, elevation, range, &
      degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat0, lon0, h0
    real(wp), dimension(:, :), intent(in), target :: x, y, z
    real(wp), dimension(:, :), intent(inout), target :: azimuth, elevation, range
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat0)
    given%columns(1)%type = 8
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon0)
    given%columns(2)%type = 8
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(h0)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    call add_64_2(given, 4, x, 1)
    call add_64_2(given, 5, y, 1)
    call add_64_2(given, 6, z, 1)
    call add_64_2(given, 7, azimuth, 1)
    call add_64_2(given, 8, elevation, 1)
    call add_64_2(given, 9, range, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_to_aer), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(7), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine to_aer_64_033(e, lat0, lon0, h0, x, y, z, azimuth, elevation, range, &
      degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat0, lon0, h0
    real(wp), dimension(:, :, :), intent(in), target :: x, y, z
    real(wp), dimension(:, :, :), intent(inout), target :: azimuth, elevation, range
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat0)
    given%columns(1)%type = 8
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon0)
    given%columns(2)%type = 8
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(h0)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    call add_64_3(given, 4, x, 1)
    call add_64_3(given, 5, y, 1)
    call add_64_3(given, 6, z, 1)
    call add_64_3(given, 7, azimuth, 1)
    call add_64_3(given, 8, elevation, 1)
    call add_64_3(given, 9, range, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_to_aer), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(7), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine to_aer_32_000(e, lat0, lon0, h0, x, y, z, azimuth, elevation, range, &
      degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat0, lon0, h0
    real(sp), value, target :: x, y, z
    real(sp), intent(inout), target :: azimuth, elevation, range
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat0)
    given%columns(1)%type = 4
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon0)
    given%columns(2)%type = 4
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(h0)
    given%columns(3)%type = 4
    given%columns(3)%stride = 0
    given%columns(4)%data = c_loc(x)
    given%columns(4)%type = 4
    given%columns(4)%stride = 0
    given%columns(5)%data = c_loc(y)
    given%columns(5)%type = 4
    given%columns(5)%stride = 0
    given%columns(6)%data = c_loc(z)
    given%columns(6)%type = 4
    given%columns(6)%stride = 0
    given%columns(7)%data = c_loc(azimuth)
    given%columns(7)%type = 4
    given%columns(7)%stride = 0
    given%columns(8)%data = c_loc(elevation)
    given%columns(8)%type = 4
    given%columns(8)%stride = 0
    given%columns(9)%data = c_loc(range)
    given%columns(9)%type = 4
    given%columns(9)%stride = 0
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_to_aer), c_loc(e), given%flags, &
        0_c_size_t, given%shape, given%columns(1), given%columns(7), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine to_aer_32_011(e, lat0, lon0, h0, x, y, z, azimuth, elevation, range, &
      degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat0, lon0, h0
    real(sp), dimension(:), intent(in), target :: x, y, z
    real(sp), dimension(:), intent(inout), target :: azimuth, elevation, range
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat0)
    given%columns(1)%type = 4
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon0)
    given%columns(2)%type = 4
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(h0)
    given%columns(3)%type = 4
    given%columns(3)%stride = 0
    call add_32_1(given, 4, x, 1)
    call add_32_1(given, 5, y, 1)
    call add_32_1(given, 6, z, 1)
    call add_32_1(given, 7, azimuth, 1)
    call add_32_1(given, 8, elevation, 1)
    call add_32_1(given, 9, range, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_to_aer), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(7), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine to_aer_32_022(e, lat0, lon0, h0, x, y, z, azimuth, elevation, range, &
      degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat0, lon0, h0
    real(sp), dimension(:, :), intent(in), target :: x, y, z
    real(sp), dimension(:, :), intent(inout), target :: azimuth, elevation, range
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat0)
    given%columns(1)%type = 4
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon0)
    given%columns(2)%type = 4
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(h0)
    given%columns(3)%type = 4
    given%columns(3)%stride = 0
    call add_32_2(given, 4, x, 1)
    call add_32_2(given, 5, y, 1)
    call add_32_2(given, 6, z, 1)
    call add_32_2(given, 7, azimuth, 1)
    call add_32_2(given, 8, elevation, 1)
    call add_32_2(given, 9, range, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_to_aer), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(7), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine to_aer_32_033(e, lat0, lon0, h0, x, y, z, azimuth, elevation, range, &
      degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat0, lon0, h0
    real(sp), dimension(:, :, :), intent(in), target :: x, y, z
    real(sp), dimension(:, :, :), intent(inout), target :: azimuth, elevation, range
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat0)
    given%columns(1)%type = 4
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon0)
    given%columns(2)%type = 4
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(h0)
    given%columns(3)%type = 4
    given%columns(3)%stride = 0
    call add_32_3(given, 4, x, 1)
    call add_32_3(given, 5, y, 1)
    call add_32_3(given, 6, z, 1)
    call add_32_3(given, 7, azimuth, 1)
    call add_32_3(given, 8, elevation, 1)
    call add_32_3(given, 9, range, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_to_aer), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(7), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  ! geodarc_from_enu

  pure recursive subroutine geodarc_from_enu(e, lat0, lon0, h0, east, north, up, x, y, z, degrees, &
      parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat0, lon0, h0
    real(wp), value, target :: east, north, up
    real(wp), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat0)
    given%columns(1)%type = 8
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon0)
    given%columns(2)%type = 8
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(h0)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    given%columns(4)%data = c_loc(east)
    given%columns(4)%type = 8
    given%columns(4)%stride = 0
    given%columns(5)%data = c_loc(north)
    given%columns(5)%type = 8
    given%columns(5)%stride = 0
    given%columns(6)%data = c_loc(up)
    given%columns(6)%type = 8
    given%columns(6)%stride = 0
    given%columns(7)%data = c_loc(x)
    given%columns(7)%type = 8
    given%columns(7)%stride = 0
    given%columns(8)%data = c_loc(y)
    given%columns(8)%type = 8
    given%columns(8)%stride = 0
    given%columns(9)%data = c_loc(z)
    given%columns(9)%type = 8
    given%columns(9)%stride = 0
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_from_enu), c_loc(e), given%flags, &
        0_c_size_t, given%shape, given%columns(1), given%columns(7), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine from_enu_64_011(e, lat0, lon0, h0, east, north, up, x, y, z, degrees, &
      parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat0, lon0, h0
    real(wp), dimension(:), intent(in), target :: east, north, up
    real(wp), dimension(:), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat0)
    given%columns(1)%type = 8
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon0)
    given%columns(2)%type = 8
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(h0)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    call add_64_1(given, 4, east, 1)
    call add_64_1(given, 5, north, 1)
    call add_64_1(given, 6, up, 1)
    call add_64_1(given, 7, x, 1)
    call add_64_1(given, 8, y, 1)
    call add_64_1(given, 9, z, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_from_enu), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(7), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine from_enu_64_022(e, lat0, lon0, h0, east, north, up, x, y, z, degrees, &
      parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat0, lon0, h0
    real(wp), dimension(:, :), intent(in), target :: east, north, up
    real(wp), dimension(:, :), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat0)
    given%columns(1)%type = 8
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon0)
    given%columns(2)%type = 8
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(h0)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    call add_64_2(given, 4, east, 1)
    call add_64_2(given, 5, north, 1)
    call add_64_2(given, 6, up, 1)
    call add_64_2(given, 7, x, 1)
    call add_64_2(given, 8, y, 1)
    call add_64_2(given, 9, z, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_from_enu), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(7), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine from_enu_64_033(e, lat0, lon0, h0, east, north, up, x, y, z, degrees, &
      parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat0, lon0, h0
    real(wp), dimension(:, :, :), intent(in), target :: east, north, up
    real(wp), dimension(:, :, :), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat0)
    given%columns(1)%type = 8
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon0)
    given%columns(2)%type = 8
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(h0)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    call add_64_3(given, 4, east, 1)
    call add_64_3(given, 5, north, 1)
    call add_64_3(given, 6, up, 1)
    call add_64_3(given, 7, x, 1)
    call add_64_3(given, 8, y, 1)
    call add_64_3(given, 9, z, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_from_enu), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(7), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine from_enu_32_000(e, lat0, lon0, h0, east, north, up, x, y, z, degrees, &
      parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat0, lon0, h0
    real(sp), value, target :: east, north, up
    real(sp), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat0)
    given%columns(1)%type = 4
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon0)
    given%columns(2)%type = 4
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(h0)
    given%columns(3)%type = 4
    given%columns(3)%stride = 0
    given%columns(4)%data = c_loc(east)
    given%columns(4)%type = 4
    given%columns(4)%stride = 0
    given%columns(5)%data = c_loc(north)
    given%columns(5)%type = 4
    given%columns(5)%stride = 0
    given%columns(6)%data = c_loc(up)
    given%columns(6)%type = 4
    given%columns(6)%stride = 0
    given%columns(7)%data = c_loc(x)
    given%columns(7)%type = 4
    given%columns(7)%stride = 0
    given%columns(8)%data = c_loc(y)
    given%columns(8)%type = 4
    given%columns(8)%stride = 0
    given%columns(9)%data = c_loc(z)
    given%columns(9)%type = 4
    given%columns(9)%stride = 0
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_from_enu), c_loc(e), given%flags, &
        0_c_size_t, given%shape, given%columns(1), given%columns(7), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine from_enu_32_011(e, lat0, lon0, h0, east, north, up, x, y, z, degrees, &
      parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat0, lon0, h0
    real(sp), dimension(:), intent(in), target :: east, north, up
    real(sp), dimension(:), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat0)
    given%columns(1)%type = 4
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon0)
    given%columns(2)%type = 4
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(h0)
    given%columns(3)%type = 4
    given%columns(3)%stride = 0
    call add_32_1(given, 4, east, 1)
    call add_32_1(given, 5, north, 1)
    call add_32_1(given, 6, up, 1)
    call add_32_1(given, 7, x, 1)
    call add_32_1(given, 8, y, 1)
    call add_32_1(given, 9, z, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_from_enu), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(7), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine from_enu_32_022(e, lat0, lon0, h0, east, north, up, x, y, z, degrees, &
      parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat0, lon0, h0
    real(sp), dimension(:, :), intent(in), target :: east, north, up
    real(sp), dimension(:, :), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat0)
    given%columns(1)%type = 4
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon0)
    given%columns(2)%type = 4
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(h0)
    given%columns(3)%type = 4
    given%columns(3)%stride = 0
    call add_32_2(given, 4, east, 1)
    call add_32_2(given, 5, north, 1)
    call add_32_2(given, 6, up, 1)
    call add_32_2(given, 7, x, 1)
    call add_32_2(given, 8, y, 1)
    call add_32_2(given, 9, z, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_from_enu), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(7), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine from_enu_32_033(e, lat0, lon0, h0, east, north, up, x, y, z, degrees, &
      parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat0, lon0, h0
    real(sp), dimension(:, :, :), intent(in), target :: east, north, up
    real(sp), dimension(:, :, :), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat0)
    given%columns(1)%type = 4
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon0)
    given%columns(2)%type = 4
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(h0)
    given%columns(3)%type = 4
    given%columns(3)%stride = 0
    call add_32_3(given, 4, east, 1)
    call add_32_3(given, 5, north, 1)
    call add_32_3(given, 6, up, 1)
    call add_32_3(given, 7, x, 1)
    call add_32_3(given, 8, y, 1)
    call add_32_3(given, 9, z, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_from_enu), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(7), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  ! geodarc_from_aer

  pure recursive subroutine geodarc_from_aer(e, lat0, lon0, h0, azimuth, elevation, range, x, y, &
      z, degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat0, lon0, h0
    real(wp), value, target :: azimuth, elevation, range
    real(wp), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat0)
    given%columns(1)%type = 8
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon0)
    given%columns(2)%type = 8
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(h0)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    given%columns(4)%data = c_loc(azimuth)
    given%columns(4)%type = 8
    given%columns(4)%stride = 0
    given%columns(5)%data = c_loc(elevation)
    given%columns(5)%type = 8
    given%columns(5)%stride = 0
    given%columns(6)%data = c_loc(range)
    given%columns(6)%type = 8
    given%columns(6)%stride = 0
    given%columns(7)%data = c_loc(x)
    given%columns(7)%type = 8
    given%columns(7)%stride = 0
    given%columns(8)%data = c_loc(y)
    given%columns(8)%type = 8
    given%columns(8)%stride = 0
    given%columns(9)%data = c_loc(z)
    given%columns(9)%type = 8
    given%columns(9)%stride = 0
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_from_aer), c_loc(e), given%flags, &
        0_c_size_t, given%shape, given%columns(1), given%columns(7), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine from_aer_64_011(e, lat0, lon0, h0, azimuth, elevation, range, x, y, z, &
      degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat0, lon0, h0
    real(wp), dimension(:), intent(in), target :: azimuth, elevation, range
    real(wp), dimension(:), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat0)
    given%columns(1)%type = 8
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon0)
    given%columns(2)%type = 8
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(h0)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    call add_64_1(given, 4, azimuth, 1)
    call add_64_1(given, 5, elevation, 1)
    call add_64_1(given, 6, range, 1)
    call add_64_1(given, 7, x, 1)
    call add_64_1(given, 8, y, 1)
    call add_64_1(given, 9, z, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_from_aer), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(7), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine from_aer_64_022(e, lat0, lon0, h0, azimuth, elevation, range, x, y, z, &
      degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat0, lon0, h0
    real(wp), dimension(:, :), intent(in), target :: azimuth, elevation, range
    real(wp), dimension(:, :), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat0)
    given%columns(1)%type = 8
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon0)
    given%columns(2)%type = 8
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(h0)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    call add_64_2(given, 4, azimuth, 1)
    call add_64_2(given, 5, elevation, 1)
    call add_64_2(given, 6, range, 1)
    call add_64_2(given, 7, x, 1)
    call add_64_2(given, 8, y, 1)
    call add_64_2(given, 9, z, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_from_aer), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(7), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine from_aer_64_033(e, lat0, lon0, h0, azimuth, elevation, range, x, y, z, &
      degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(wp), value, target :: lat0, lon0, h0
    real(wp), dimension(:, :, :), intent(in), target :: azimuth, elevation, range
    real(wp), dimension(:, :, :), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat0)
    given%columns(1)%type = 8
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon0)
    given%columns(2)%type = 8
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(h0)
    given%columns(3)%type = 8
    given%columns(3)%stride = 0
    call add_64_3(given, 4, azimuth, 1)
    call add_64_3(given, 5, elevation, 1)
    call add_64_3(given, 6, range, 1)
    call add_64_3(given, 7, x, 1)
    call add_64_3(given, 8, y, 1)
    call add_64_3(given, 9, z, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_from_aer), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(7), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine from_aer_32_000(e, lat0, lon0, h0, azimuth, elevation, range, x, y, z, &
      degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat0, lon0, h0
    real(sp), value, target :: azimuth, elevation, range
    real(sp), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat0)
    given%columns(1)%type = 4
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon0)
    given%columns(2)%type = 4
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(h0)
    given%columns(3)%type = 4
    given%columns(3)%stride = 0
    given%columns(4)%data = c_loc(azimuth)
    given%columns(4)%type = 4
    given%columns(4)%stride = 0
    given%columns(5)%data = c_loc(elevation)
    given%columns(5)%type = 4
    given%columns(5)%stride = 0
    given%columns(6)%data = c_loc(range)
    given%columns(6)%type = 4
    given%columns(6)%stride = 0
    given%columns(7)%data = c_loc(x)
    given%columns(7)%type = 4
    given%columns(7)%stride = 0
    given%columns(8)%data = c_loc(y)
    given%columns(8)%type = 4
    given%columns(8)%stride = 0
    given%columns(9)%data = c_loc(z)
    given%columns(9)%type = 4
    given%columns(9)%stride = 0
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_from_aer), c_loc(e), given%flags, &
        0_c_size_t, given%shape, given%columns(1), given%columns(7), given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine from_aer_32_011(e, lat0, lon0, h0, azimuth, elevation, range, x, y, z, &
      degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat0, lon0, h0
    real(sp), dimension(:), intent(in), target :: azimuth, elevation, range
    real(sp), dimension(:), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat0)
    given%columns(1)%type = 4
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon0)
    given%columns(2)%type = 4
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(h0)
    given%columns(3)%type = 4
    given%columns(3)%stride = 0
    call add_32_1(given, 4, azimuth, 1)
    call add_32_1(given, 5, elevation, 1)
    call add_32_1(given, 6, range, 1)
    call add_32_1(given, 7, x, 1)
    call add_32_1(given, 8, y, 1)
    call add_32_1(given, 9, z, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_from_aer), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(7), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine from_aer_32_022(e, lat0, lon0, h0, azimuth, elevation, range, x, y, z, &
      degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat0, lon0, h0
    real(sp), dimension(:, :), intent(in), target :: azimuth, elevation, range
    real(sp), dimension(:, :), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat0)
    given%columns(1)%type = 4
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon0)
    given%columns(2)%type = 4
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(h0)
    given%columns(3)%type = 4
    given%columns(3)%stride = 0
    call add_32_2(given, 4, azimuth, 1)
    call add_32_2(given, 5, elevation, 1)
    call add_32_2(given, 6, range, 1)
    call add_32_2(given, 7, x, 1)
    call add_32_2(given, 8, y, 1)
    call add_32_2(given, 9, z, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_from_aer), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(7), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

  pure recursive subroutine from_aer_32_033(e, lat0, lon0, h0, azimuth, elevation, range, x, y, z, &
      degrees, parallel, stat, errmsg)
    type(geodarc_ellipsoid), intent(in), target :: e
    real(sp), value, target :: lat0, lon0, h0
    real(sp), dimension(:, :, :), intent(in), target :: azimuth, elevation, range
    real(sp), dimension(:, :, :), intent(inout), target :: x, y, z
    logical, intent(in), optional :: degrees, parallel
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(table) :: given
    given%shape = -1
    given%status = geodarc_ok
    given%columns(1)%data = c_loc(lat0)
    given%columns(1)%type = 4
    given%columns(1)%stride = 0
    given%columns(2)%data = c_loc(lon0)
    given%columns(2)%type = 4
    given%columns(2)%stride = 0
    given%columns(3)%data = c_loc(h0)
    given%columns(3)%type = 4
    given%columns(3)%stride = 0
    call add_32_3(given, 4, azimuth, 1)
    call add_32_3(given, 5, elevation, 1)
    call add_32_3(given, 6, range, 1)
    call add_32_3(given, 7, x, 1)
    call add_32_3(given, 8, y, 1)
    call add_32_3(given, 9, z, 1)
    given%flags = 0
    if (present(degrees)) given%flags = given%flags + merge(1_c_int32_t, 0_c_int32_t, degrees)
    if (present(parallel)) given%flags = given%flags + merge(2_c_int32_t, 0_c_int32_t, parallel)
    if (given%status == geodarc_ok) call c_apply(c_funloc(c_from_aer), c_loc(e), given%flags, &
        count(given%shape >= 0, kind=c_size_t), given%shape, given%columns(1), given%columns(7), &
        given%status)
    if (present(stat)) stat = given%status
    if (given%status /= geodarc_ok) call report(given%status, present(stat), errmsg)
  end subroutine

end module
