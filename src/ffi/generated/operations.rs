// Generated from interface/ by `make generate`. Do not edit.
//! The operations.

use libc::size_t;

use crate::ffi::bodies::*;
use crate::ffi::columns::{Table, geodarc_column, list, value};
use crate::ffi::element::{Element, geodarc_element, solve};
use crate::ffi::elementwise::apply;
use crate::ffi::guard::code;
use crate::ffi::index::geodarc_index;
use crate::ffi::operation::Operation;
use crate::ffi::outline::*;
use crate::ffi::pointers::get;
use crate::ffi::regions::*;
use crate::ffi::station::{built, geodarc_station};
use crate::ffi::status::geodarc_status;
use crate::ffi::store;
use crate::array::{Quantity, Shortcut};
use crate::lanes::Lanes;
use crate::refusal::Refusal;
use crate::*;

/// The result of geodarc_geodesic_inverse.
#[repr(C)]
pub struct geodarc_inverse_result {
    /// The length of the shortest geodesic.
    pub s: f64,
    /// The azimuth at point 1, forward along the line.
    pub faz: f64,
    /// The azimuth at the other end, back along the line.
    pub baz: f64,
    /// Unless this is GEODARC_OK, any real members are NaN.
    pub status: geodarc_status,
}

struct GeodesicInverse;

impl Operation<4, 3> for GeodesicInverse {
    type Body = geodarc_ellipsoid;
    type On<'a> = Solver;
    const QUANTITIES: [Quantity; 3] = [Quantity::Unbounded, Quantity::Azimuth, Quantity::Azimuth];
    const SHORTCUT_IS_PLAIN: Option<bool> = Some(<array::kernels::OneInverse as Shortcut<4,
        3>>::IS_PLAIN);

    #[inline(always)]
    unsafe fn setup<'a>(body: *const Self::Body, flags: u32) -> Result<Self::On<'a>, Error> {
        // SAFETY: the body is NULL or live.
        solver(unsafe { get(body)? }, flags)
    }

    #[inline(always)]
    fn one(on: &Self::On<'_>, [lat1, lon1, lat2, lon2]: [f64; 4], unwanted: u32) -> Result<[f64; 3],
        Error> {
        if unwanted == 2 { return GeodesicDistance::one(on, [lat1, lon1, lat2, lon2], 0).map(|[x]|
            [x; 3]); }
        let Inverse { s, faz, baz } = on.inverse(lat1, lon1, lat2, lon2)?;
        Ok([s, faz, baz])
    }

    #[inline(always)]
    fn shortcut<L: Lanes>(on: Self::On<'_>, given: [f64; 4], unwanted: u32) -> Option<[f64; 3]> {
        array::kernels::OneInverse(on.ellipsoid, on.unit).shortcut::<L>(given, unwanted)
    }

    #[inline(always)]
    fn many(on: &Self::On<'_>, inputs: [Input; 4], outputs: [Option<Output>; 3]) -> Result<(),
        Error> {
        on.inverse_columns(inputs, outputs)
    }
}

/// The length of the shortest geodesic between two points, and its azimuths. Coincident points have
/// a distance of 0, with faz pointing north and baz south. The call is faster if you leave out both
/// azimuths.
///
/// Statuses: GEODARC_BAD_FLAGS, GEODARC_NOT_FINITE, GEODARC_BAD_RADIUS, GEODARC_BAD_FLATTENING,
/// GEODARC_BAD_LATITUDE, GEODARC_BAD_LONGITUDE.
#[unsafe(no_mangle)]
pub extern "C" fn geodarc_geodesic_inverse(
    e: geodarc_ellipsoid, flags: u32, lat1: f64, lon1: f64, lat2: f64, lon2: f64
) -> geodarc_inverse_result {
    let mut element = Element::new(flags, [lat1, lon1, lat2, lon2]);
    // SAFETY: the body is NULL or live.
    unsafe { solve::<GeodesicInverse, _, _>(&e, &mut element) };
    let [s, faz, baz] = element.found();
    geodarc_inverse_result { s, faz, baz, status: element.status }
}

/// geodarc_geodesic_inverse for n elements.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_geodesic_inverse_array(
    e: geodarc_ellipsoid, flags: u32, n: size_t, lat1: *const f64, lon1: *const f64, lat2: *const
    f64, lon2: *const f64, s: *mut f64, faz: *mut f64, baz: *mut f64
) -> geodarc_status {
    let inputs = [list(lat1), list(lon1), list(lat2), list(lon2)];
    let outputs = [list(s), list(faz), list(baz)];
    // SAFETY: each pointer is NULL or has its elements.
    unsafe { geodarc_geodesic_inverse_columns(&e, flags, 1, &n, inputs.as_ptr(), outputs.as_ptr()) }
}

/// geodarc_geodesic_inverse as Fortran calls it. Numbers: lat1, lon1, lat2, lon2, s, faz, baz.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_geodesic_inverse_packed(
    e: *const geodarc_ellipsoid, element: *mut geodarc_element
) {
    // SAFETY: each pointer is NULL or valid, and the first output has one place in both.
    unsafe { if let Some(element) = Element::<4, 1>::at(element).filter(|x| x.unwanted == 2) {
        return solve::<GeodesicDistance, _, _>(e, element); } }
    // SAFETY: each pointer is NULL or valid.
    unsafe { if let Some(element) = Element::at(element) { solve::<GeodesicInverse, _, _>(e,
        element) } }
}

/// geodarc_geodesic_inverse_array for columns. Inputs: lat1, lon1, lat2, lon2. Outputs: s, faz,
/// baz.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_geodesic_inverse_columns(
    e: *const geodarc_ellipsoid, flags: u32, rank: size_t, shape: *const size_t, inputs: *const
    geodarc_column, outputs: *const geodarc_column
) -> geodarc_status {
    let table = Table { rank, shape, inputs, outputs };
    // SAFETY: the caller keeps the rules for columns.
    unsafe { apply::<GeodesicInverse, _, _>(e, flags, table) }
}

struct GeodesicDistance;

impl Operation<4, 1> for GeodesicDistance {
    type Body = geodarc_ellipsoid;
    type On<'a> = Solver;
    const QUANTITIES: [Quantity; 1] = [Quantity::Unbounded];
    const SHORTCUT_IS_PLAIN: Option<bool> = Some(<array::kernels::OneInverse as Shortcut<4,
        1>>::IS_PLAIN);

    #[inline(always)]
    unsafe fn setup<'a>(body: *const Self::Body, flags: u32) -> Result<Self::On<'a>, Error> {
        // SAFETY: the body is NULL or live.
        solver(unsafe { get(body)? }, flags)
    }

    #[inline(always)]
    fn one(on: &Self::On<'_>, [lat1, lon1, lat2, lon2]: [f64; 4], _: u32) -> Result<[f64; 1], Error>
        {
        let s = on.distance(lat1, lon1, lat2, lon2)?;
        Ok([s])
    }

    #[inline(always)]
    fn shortcut<L: Lanes>(on: Self::On<'_>, given: [f64; 4], unwanted: u32) -> Option<[f64; 1]> {
        array::kernels::OneInverse(on.ellipsoid, on.unit).shortcut::<L>(given, unwanted)
    }

    #[inline(always)]
    fn many(on: &Self::On<'_>, inputs: [Input; 4], [output]: [Option<Output>; 1]) -> Result<(),
        Error> {
        on.inverse_columns(inputs, [output, None, None])
    }
}

/// The length of the shortest geodesic between two points. It is the same number as the s of
/// geodesic_inverse. The function has no status, and returns NaN for bad input.
#[unsafe(no_mangle)]
pub extern "C" fn geodarc_geodesic_distance(
    e: geodarc_ellipsoid, flags: u32, lat1: f64, lon1: f64, lat2: f64, lon2: f64
) -> f64 {
    let mut element = Element::new(flags, [lat1, lon1, lat2, lon2]);
    // SAFETY: the body is NULL or live.
    unsafe { solve::<GeodesicDistance, _, _>(&e, &mut element) };
    element.found()[0]
}

/// geodarc_geodesic_distance as Fortran calls it. Numbers: lat1, lon1, lat2, lon2, s.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_geodesic_distance_packed(
    e: *const geodarc_ellipsoid, element: *mut geodarc_element
) {
    // SAFETY: each pointer is NULL or valid.
    unsafe { if let Some(element) = Element::at(element) { solve::<GeodesicDistance, _, _>(e,
        element) } }
}

/// The result of geodarc_geodesic_direct.
#[repr(C)]
pub struct geodarc_direct_result {
    /// The latitude of point 2.
    pub lat2: f64,
    /// The longitude of point 2.
    pub lon2: f64,
    /// The azimuth at the other end, back along the line.
    pub baz: f64,
    /// Unless this is GEODARC_OK, any real members are NaN.
    pub status: geodarc_status,
}

struct GeodesicDirect;

impl Operation<4, 3> for GeodesicDirect {
    type Body = geodarc_ellipsoid;
    type On<'a> = Tracer;
    const QUANTITIES: [Quantity; 3] = [Quantity::Latitude, Quantity::Longitude, Quantity::Azimuth];
    const SHORTCUT_IS_PLAIN: Option<bool> = Some(<array::kernels::OneDirect as Shortcut<4,
        3>>::IS_PLAIN);

    #[inline(always)]
    unsafe fn setup<'a>(body: *const Self::Body, flags: u32) -> Result<Self::On<'a>, Error> {
        // SAFETY: the body is NULL or live.
        tracer(unsafe { get(body)? }, flags)
    }

    #[inline(always)]
    fn one(on: &Self::On<'_>, [lat1, lon1, faz, s]: [f64; 4], _: u32) -> Result<[f64; 3], Error> {
        let Direct { lat2, lon2, baz } = on.direct(lat1, lon1, faz, s)?;
        Ok([lat2, lon2, baz])
    }

    #[inline(always)]
    fn shortcut<L: Lanes>(on: Self::On<'_>, given: [f64; 4], unwanted: u32) -> Option<[f64; 3]> {
        let on = on.is_plain().then_some(on.solver)?;
        array::kernels::OneDirect(on.ellipsoid, on.unit).shortcut::<L>(given, unwanted)
    }

    #[inline(always)]
    fn many(on: &Self::On<'_>, inputs: [Input; 4], outputs: [Option<Output>; 3]) -> Result<(),
        Error> {
        on.direct_columns(inputs, outputs)
    }
}

/// The point at distance s from point 1 along the azimuth faz. The call is faster if you leave out
/// baz. It takes GEODARC_BY_ARC and GEODARC_UNROLL.
///
/// s: The distance: negative to go backward.
///
/// Statuses: GEODARC_BAD_FLAGS, GEODARC_NOT_FINITE, GEODARC_BAD_RADIUS, GEODARC_BAD_FLATTENING,
/// GEODARC_BAD_LATITUDE, GEODARC_BAD_LONGITUDE, GEODARC_BAD_AZIMUTH, GEODARC_BAD_DISTANCE.
#[unsafe(no_mangle)]
pub extern "C" fn geodarc_geodesic_direct(
    e: geodarc_ellipsoid, flags: u32, lat1: f64, lon1: f64, faz: f64, s: f64
) -> geodarc_direct_result {
    let mut element = Element::new(flags, [lat1, lon1, faz, s]);
    // SAFETY: the body is NULL or live.
    unsafe { solve::<GeodesicDirect, _, _>(&e, &mut element) };
    let [lat2, lon2, baz] = element.found();
    geodarc_direct_result { lat2, lon2, baz, status: element.status }
}

/// geodarc_geodesic_direct for n elements.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_geodesic_direct_array(
    e: geodarc_ellipsoid, flags: u32, n: size_t, lat1: *const f64, lon1: *const f64, faz: *const
    f64, s: *const f64, lat2: *mut f64, lon2: *mut f64, baz: *mut f64
) -> geodarc_status {
    let inputs = [list(lat1), list(lon1), list(faz), list(s)];
    let outputs = [list(lat2), list(lon2), list(baz)];
    // SAFETY: each pointer is NULL or has its elements.
    unsafe { geodarc_geodesic_direct_columns(&e, flags, 1, &n, inputs.as_ptr(), outputs.as_ptr()) }
}

/// geodarc_geodesic_direct as Fortran calls it. Numbers: lat1, lon1, faz, s, lat2, lon2, baz.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_geodesic_direct_packed(
    e: *const geodarc_ellipsoid, element: *mut geodarc_element
) {
    // SAFETY: each pointer is NULL or valid.
    unsafe { if let Some(element) = Element::at(element) { solve::<GeodesicDirect, _, _>(e, element)
        } }
}

/// geodarc_geodesic_direct_array for columns. Inputs: lat1, lon1, faz, s. Outputs: lat2, lon2, baz.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_geodesic_direct_columns(
    e: *const geodarc_ellipsoid, flags: u32, rank: size_t, shape: *const size_t, inputs: *const
    geodarc_column, outputs: *const geodarc_column
) -> geodarc_status {
    let table = Table { rank, shape, inputs, outputs };
    // SAFETY: the caller keeps the rules for columns.
    unsafe { apply::<GeodesicDirect, _, _>(e, flags, table) }
}

struct Gcdist;

impl Operation<4, 1> for Gcdist {
    type Body = f64;
    type On<'a> = Solver;
    const QUANTITIES: [Quantity; 1] = [Quantity::Unbounded];
    const SHORTCUT_IS_PLAIN: Option<bool> = Some(<array::kernels::OneGreatCircle as Shortcut<4,
        1>>::IS_PLAIN);

    #[inline(always)]
    unsafe fn setup<'a>(body: *const Self::Body, flags: u32) -> Result<Self::On<'a>, Error> {
        // SAFETY: the body is NULL or live.
        sphere(unsafe { get(body)? }, flags)
    }

    #[inline(always)]
    fn one(on: &Self::On<'_>, [lat1, lon1, lat2, lon2]: [f64; 4], _: u32) -> Result<[f64; 1], Error>
        {
        let s = on.distance(lat1, lon1, lat2, lon2)?;
        Ok([s])
    }

    #[inline(always)]
    fn shortcut<L: Lanes>(on: Self::On<'_>, given: [f64; 4], unwanted: u32) -> Option<[f64; 1]> {
        array::kernels::OneGreatCircle(on.ellipsoid, on.unit).shortcut::<L>(given, unwanted)
    }

    #[inline(always)]
    fn many(on: &Self::On<'_>, inputs: [Input; 4], [output]: [Option<Output>; 1]) -> Result<(),
        Error> {
        on.gcdist_columns(inputs, output)
    }
}

/// The great-circle distance on the sphere of radius r. It is good to round-off for close and
/// antipodal points too.
///
/// Statuses: GEODARC_BAD_FLAGS, GEODARC_NOT_FINITE, GEODARC_BAD_RADIUS, GEODARC_BAD_LATITUDE,
/// GEODARC_BAD_LONGITUDE.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_gcdist_array(
    r: f64, flags: u32, n: size_t, lat1: *const f64, lon1: *const f64, lat2: *const f64,
    lon2: *const f64, s: *mut f64
) -> geodarc_status {
    let inputs = [list(lat1), list(lon1), list(lat2), list(lon2)];
    let outputs = [list(s)];
    // SAFETY: each pointer is NULL or has its elements.
    unsafe { geodarc_gcdist_columns(&r, flags, 1, &n, inputs.as_ptr(), outputs.as_ptr()) }
}

/// geodarc_gcdist as Fortran calls it. Numbers: lat1, lon1, lat2, lon2, s.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_gcdist_packed(
    r: *const f64, element: *mut geodarc_element
) {
    // SAFETY: each pointer is NULL or valid.
    unsafe { if let Some(element) = Element::at(element) { solve::<Gcdist, _, _>(r, element) } }
}

/// geodarc_gcdist_array for columns. Inputs: lat1, lon1, lat2, lon2. Outputs: s.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_gcdist_columns(
    r: *const f64, flags: u32, rank: size_t, shape: *const size_t, inputs: *const geodarc_column,
    outputs: *const geodarc_column
) -> geodarc_status {
    let table = Table { rank, shape, inputs, outputs };
    // SAFETY: the caller keeps the rules for columns.
    unsafe { apply::<Gcdist, _, _>(r, flags, table) }
}

/// geodarc_geodesic_matrix for columns. The shape is {n2, n1}, and each input is a list of rank 1.
/// Inputs: lat1, lon1, lat2, lon2. Outputs: s.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_geodesic_matrix_columns(
    e: *const geodarc_ellipsoid, flags: u32, rank: size_t, shape: *const size_t, inputs: *const
    geodarc_column, outputs: *const geodarc_column
) -> geodarc_status {
    let table = Table { rank, shape, inputs, outputs };
    // SAFETY: the caller keeps the rules for columns.
    unsafe { crate::ffi::matrix::geodesic_matrix(e, flags, table) }
}

/// The result of geodarc_geodesic_measures.
#[repr(C)]
pub struct geodarc_measures_result {
    /// The length of the shortest geodesic.
    pub s: f64,
    /// The azimuth at point 1, forward along the line.
    pub faz: f64,
    /// The azimuth at the other end, back along the line.
    pub baz: f64,
    /// The arc on the auxiliary sphere.
    pub arc: f64,
    /// m12: how far point 2 moves sideways for each radian that faz turns.
    pub reduced_length: f64,
    /// M12: the separation at point 2 of geodesics that are parallel and a unit apart at point 1.
    pub scale12: f64,
    /// M21: the same with the points exchanged.
    pub scale21: f64,
    /// S12: the area between the line and the equator, positive for a line eastward in the north.
    pub area: f64,
    /// Unless this is GEODARC_OK, any real members are NaN.
    pub status: geodarc_status,
}

struct GeodesicMeasures;

impl Operation<4, 8> for GeodesicMeasures {
    type Body = geodarc_ellipsoid;
    type On<'a> = Solver;
    const QUANTITIES: [Quantity; 8] = [Quantity::Unbounded, Quantity::Azimuth, Quantity::Azimuth,
        Quantity::Longitude, Quantity::Unbounded, Quantity::Unbounded, Quantity::Unbounded,
        Quantity::Unbounded];

    #[inline(always)]
    unsafe fn setup<'a>(body: *const Self::Body, flags: u32) -> Result<Self::On<'a>, Error> {
        // SAFETY: the body is NULL or live.
        solver(unsafe { get(body)? }, flags)
    }

    #[inline(always)]
    fn one(on: &Self::On<'_>, [lat1, lon1, lat2, lon2]: [f64; 4], _: u32) -> Result<[f64; 8], Error>
        {
        let Measures { s, faz, baz, arc, reduced_length, scale12, scale21, area } =
            on.measures(lat1, lon1, lat2, lon2)?;
        Ok([s, faz, baz, arc, reduced_length, scale12, scale21, area])
    }

    #[inline(always)]
    fn many(on: &Self::On<'_>, inputs: [Input; 4], outputs: [Option<Output>; 8]) -> Result<(),
        Error> {
        on.measures_columns(inputs, outputs)
    }
}

/// The results of geodesic_inverse, and the further measures of the line: its arc on the auxiliary
/// sphere, its reduced length, its two geodesic scales and the area under it.
///
/// Statuses: GEODARC_BAD_FLAGS, GEODARC_NOT_FINITE, GEODARC_BAD_RADIUS, GEODARC_BAD_FLATTENING,
/// GEODARC_BAD_LATITUDE, GEODARC_BAD_LONGITUDE.
#[unsafe(no_mangle)]
pub extern "C" fn geodarc_geodesic_measures(
    e: geodarc_ellipsoid, flags: u32, lat1: f64, lon1: f64, lat2: f64, lon2: f64
) -> geodarc_measures_result {
    let mut element = Element::new(flags, [lat1, lon1, lat2, lon2]);
    // SAFETY: the body is NULL or live.
    unsafe { solve::<GeodesicMeasures, _, _>(&e, &mut element) };
    let [s, faz, baz, arc, reduced_length, scale12, scale21, area] = element.found();
    geodarc_measures_result { s, faz, baz, arc, reduced_length, scale12, scale21, area, status:
        element.status }
}

/// geodarc_geodesic_measures for columns. Inputs: lat1, lon1, lat2, lon2. Outputs: s, faz, baz,
/// arc, reduced_length, scale12, scale21, area.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_geodesic_measures_columns(
    e: *const geodarc_ellipsoid, flags: u32, rank: size_t, shape: *const size_t, inputs: *const
    geodarc_column, outputs: *const geodarc_column
) -> geodarc_status {
    let table = Table { rank, shape, inputs, outputs };
    // SAFETY: the caller keeps the rules for columns.
    unsafe { apply::<GeodesicMeasures, _, _>(e, flags, table) }
}

/// The result of geodarc_geodesic_direct_measures.
#[repr(C)]
pub struct geodarc_direct_measures_result {
    /// The latitude of point 2.
    pub lat2: f64,
    /// The longitude of point 2.
    pub lon2: f64,
    /// The azimuth at the other end, back along the line.
    pub baz: f64,
    /// The length.
    pub length: f64,
    /// The arc on the auxiliary sphere, with the sign of the length.
    pub arc: f64,
    /// m12: how far point 2 moves sideways for each radian that faz turns.
    pub reduced_length: f64,
    /// M12: the separation at point 2 of geodesics that are parallel and a unit apart at point 1.
    pub scale12: f64,
    /// M21: the same with the points exchanged.
    pub scale21: f64,
    /// S12: the area between the line and the equator, positive for a line eastward in the north.
    pub area: f64,
    /// Unless this is GEODARC_OK, any real members are NaN.
    pub status: geodarc_status,
}

struct GeodesicDirectMeasures;

impl Operation<4, 9> for GeodesicDirectMeasures {
    type Body = geodarc_ellipsoid;
    type On<'a> = Tracer;
    const QUANTITIES: [Quantity; 9] = [Quantity::Latitude, Quantity::Longitude, Quantity::Azimuth,
        Quantity::Unbounded, Quantity::Unbounded, Quantity::Unbounded, Quantity::Unbounded,
        Quantity::Unbounded, Quantity::Unbounded];

    #[inline(always)]
    unsafe fn setup<'a>(body: *const Self::Body, flags: u32) -> Result<Self::On<'a>, Error> {
        // SAFETY: the body is NULL or live.
        tracer(unsafe { get(body)? }, flags)
    }

    #[inline(always)]
    fn one(on: &Self::On<'_>, [lat1, lon1, faz, s]: [f64; 4], _: u32) -> Result<[f64; 9], Error> {
        let DirectMeasures { lat2, lon2, baz, s: length, arc, reduced_length, scale12, scale21, area
            } = on.measures(lat1, lon1, faz, s)?;
        Ok([lat2, lon2, baz, length, arc, reduced_length, scale12, scale21, area])
    }

    #[inline(always)]
    fn many(on: &Self::On<'_>, inputs: [Input; 4], outputs: [Option<Output>; 9]) -> Result<(),
        Error> {
        on.measures_columns(inputs, outputs)
    }
}

/// The results of geodesic_direct, bit for bit, and the further measures of the line. The line may
/// be of any length, so it need not be the shortest one between its ends. It takes GEODARC_BY_ARC
/// and GEODARC_UNROLL.
///
/// s: The distance: negative to go backward.
///
/// Statuses: GEODARC_BAD_FLAGS, GEODARC_NOT_FINITE, GEODARC_BAD_RADIUS, GEODARC_BAD_FLATTENING,
/// GEODARC_BAD_LATITUDE, GEODARC_BAD_LONGITUDE, GEODARC_BAD_AZIMUTH, GEODARC_BAD_DISTANCE.
#[unsafe(no_mangle)]
pub extern "C" fn geodarc_geodesic_direct_measures(
    e: geodarc_ellipsoid, flags: u32, lat1: f64, lon1: f64, faz: f64, s: f64
) -> geodarc_direct_measures_result {
    let mut element = Element::new(flags, [lat1, lon1, faz, s]);
    // SAFETY: the body is NULL or live.
    unsafe { solve::<GeodesicDirectMeasures, _, _>(&e, &mut element) };
    let [lat2, lon2, baz, length, arc, reduced_length, scale12, scale21, area] = element.found();
    geodarc_direct_measures_result { lat2, lon2, baz, length, arc, reduced_length, scale12, scale21,
        area, status: element.status }
}

/// geodarc_geodesic_direct_measures for columns. Inputs: lat1, lon1, faz, s. Outputs: lat2, lon2,
/// baz, length, arc, reduced_length, scale12, scale21, area.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_geodesic_direct_measures_columns(
    e: *const geodarc_ellipsoid, flags: u32, rank: size_t, shape: *const size_t, inputs: *const
    geodarc_column, outputs: *const geodarc_column
) -> geodarc_status {
    let table = Table { rank, shape, inputs, outputs };
    // SAFETY: the caller keeps the rules for columns.
    unsafe { apply::<GeodesicDirectMeasures, _, _>(e, flags, table) }
}

/// Evenly spaced points on the shortest geodesic between two ends. The length of the outputs sets
/// their number. The first and last points are the ends themselves, and if there is only one point
/// it is the start. A bad end makes every output NaN. It takes GEODARC_UNROLL.
///
/// baz: The azimuth there, back along the line.
///
/// Statuses: GEODARC_BAD_FLAGS, GEODARC_NOT_FINITE, GEODARC_BAD_RADIUS, GEODARC_BAD_FLATTENING,
/// GEODARC_BAD_LATITUDE, GEODARC_BAD_LONGITUDE.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_geodesic_waypoints(
    e: geodarc_ellipsoid, flags: u32, lat1: f64, lon1: f64, lat2: f64, lon2: f64, n: size_t,
    lat: *mut f64, lon: *mut f64, baz: *mut f64
) -> geodarc_status {
    let inputs = [value(&lat1), value(&lon1), value(&lat2), value(&lon2)];
    let outputs = [list(lat), list(lon), list(baz)];
    // SAFETY: each pointer is NULL or has its elements.
    unsafe { geodarc_geodesic_waypoints_columns(&e, flags, 1, &n, inputs.as_ptr(), outputs.as_ptr())
        }
}

/// geodarc_geodesic_waypoints for columns. Each input is one value. Inputs: lat1, lon1, lat2, lon2.
/// Outputs: lat, lon, baz.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_geodesic_waypoints_columns(
    e: *const geodarc_ellipsoid, flags: u32, rank: size_t, shape: *const size_t, inputs: *const
    geodarc_column, outputs: *const geodarc_column
) -> geodarc_status {
    let table = Table { rank, shape, inputs, outputs };
    // SAFETY: the caller keeps the rules for columns.
    unsafe { crate::ffi::waypoints::geodesic_waypoints(e, flags, table) }
}

/// The points at many distances from one start, along one azimuth. They are as accurate as those of
/// geodesic_direct, but their last bits may differ. A bad start makes every output NaN. It takes
/// GEODARC_BY_ARC and GEODARC_UNROLL.
///
/// s: The distances: negative to go backward.
///
/// baz: The azimuth there, back along the line.
///
/// Statuses: GEODARC_BAD_FLAGS, GEODARC_NOT_FINITE, GEODARC_BAD_RADIUS, GEODARC_BAD_FLATTENING,
/// GEODARC_BAD_LATITUDE, GEODARC_BAD_LONGITUDE, GEODARC_BAD_AZIMUTH, GEODARC_BAD_DISTANCE.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_geodesic_positions(
    e: geodarc_ellipsoid, flags: u32, lat1: f64, lon1: f64, faz: f64, n: size_t, s: *const f64,
    lat: *mut f64, lon: *mut f64, baz: *mut f64
) -> geodarc_status {
    let inputs = [value(&lat1), value(&lon1), value(&faz), list(s)];
    let outputs = [list(lat), list(lon), list(baz)];
    // SAFETY: each pointer is NULL or has its elements.
    unsafe { geodarc_geodesic_positions_columns(&e, flags, 1, &n, inputs.as_ptr(), outputs.as_ptr())
        }
}

/// geodarc_geodesic_positions for columns. Each input but the last is one value. Inputs: lat1,
/// lon1, faz, s. Outputs: lat, lon, baz.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_geodesic_positions_columns(
    e: *const geodarc_ellipsoid, flags: u32, rank: size_t, shape: *const size_t, inputs: *const
    geodarc_column, outputs: *const geodarc_column
) -> geodarc_status {
    let table = Table { rank, shape, inputs, outputs };
    // SAFETY: the caller keeps the rules for columns.
    unsafe { crate::ffi::waypoints::geodesic_positions(e, flags, table) }
}

/// The result of geodarc_nearest_on_segment.
#[repr(C)]
pub struct geodarc_nearest_result {
    /// The latitude of the nearest point.
    pub lat: f64,
    /// The longitude of the nearest point.
    pub lon: f64,
    /// The distance from the nearest point to the given point: positive to the right of the
    /// direction of travel.
    pub cross_track: f64,
    /// The distance from point 1 to the nearest point: negative behind point 1.
    pub along_track: f64,
    /// Unless this is GEODARC_OK, any real members are NaN.
    pub status: geodarc_status,
}

struct NearestOnSegment;

impl Operation<6, 4> for NearestOnSegment {
    type Body = geodarc_ellipsoid;
    type On<'a> = Solver;
    const QUANTITIES: [Quantity; 4] = [Quantity::Latitude, Quantity::Longitude, Quantity::Unbounded,
        Quantity::Unbounded];

    #[inline(always)]
    unsafe fn setup<'a>(body: *const Self::Body, flags: u32) -> Result<Self::On<'a>, Error> {
        // SAFETY: the body is NULL or live.
        solver(unsafe { get(body)? }, flags)
    }

    #[inline(always)]
    fn one(on: &Self::On<'_>, [lat1, lon1, lat2, lon2, lat, lon]: [f64; 6], _: u32) -> Result<[f64;
        4], Error> {
        let Nearest { lat: near_lat, lon: near_lon, cross_track, along_track } =
            on.nearest_on_segment([lat1, lon1, lat2, lon2], [lat, lon])?;
        Ok([near_lat, near_lon, cross_track, along_track])
    }

    #[inline(always)]
    fn many(on: &Self::On<'_>, inputs: [Input; 6], outputs: [Option<Output>; 4]) -> Result<(),
        Error> {
        on.nearest_on_segment_columns(inputs, outputs)
    }
}

/// The point nearest to (lat, lon) on the shortest geodesic from point 1 to point 2. If the nearest
/// point is an end of the segment, that end is returned exactly.
///
/// Statuses: GEODARC_BAD_FLAGS, GEODARC_NOT_FINITE, GEODARC_BAD_RADIUS, GEODARC_BAD_FLATTENING,
/// GEODARC_BAD_LATITUDE, GEODARC_BAD_LONGITUDE.
#[unsafe(no_mangle)]
pub extern "C" fn geodarc_nearest_on_segment(
    e: geodarc_ellipsoid, flags: u32, lat1: f64, lon1: f64, lat2: f64, lon2: f64, lat: f64, lon: f64
) -> geodarc_nearest_result {
    let mut element = Element::new(flags, [lat1, lon1, lat2, lon2, lat, lon]);
    // SAFETY: the body is NULL or live.
    unsafe { solve::<NearestOnSegment, _, _>(&e, &mut element) };
    let [near_lat, near_lon, cross_track, along_track] = element.found();
    geodarc_nearest_result { lat: near_lat, lon: near_lon, cross_track, along_track, status:
        element.status }
}

/// geodarc_nearest_on_segment for columns. Inputs: lat1, lon1, lat2, lon2, lat, lon. Outputs:
/// near_lat, near_lon, cross_track, along_track.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_nearest_on_segment_columns(
    e: *const geodarc_ellipsoid, flags: u32, rank: size_t, shape: *const size_t, inputs: *const
    geodarc_column, outputs: *const geodarc_column
) -> geodarc_status {
    let table = Table { rank, shape, inputs, outputs };
    // SAFETY: the caller keeps the rules for columns.
    unsafe { apply::<NearestOnSegment, _, _>(e, flags, table) }
}

struct NearestOnLine;

impl Operation<6, 4> for NearestOnLine {
    type Body = geodarc_ellipsoid;
    type On<'a> = Solver;
    const QUANTITIES: [Quantity; 4] = [Quantity::Latitude, Quantity::Longitude, Quantity::Unbounded,
        Quantity::Unbounded];

    #[inline(always)]
    unsafe fn setup<'a>(body: *const Self::Body, flags: u32) -> Result<Self::On<'a>, Error> {
        // SAFETY: the body is NULL or live.
        solver(unsafe { get(body)? }, flags)
    }

    #[inline(always)]
    fn one(on: &Self::On<'_>, [lat1, lon1, lat2, lon2, lat, lon]: [f64; 6], _: u32) -> Result<[f64;
        4], Error> {
        let Nearest { lat: near_lat, lon: near_lon, cross_track, along_track } =
            on.nearest_on_line([lat1, lon1, lat2, lon2], [lat, lon])?;
        Ok([near_lat, near_lon, cross_track, along_track])
    }

    #[inline(always)]
    fn many(on: &Self::On<'_>, inputs: [Input; 6], outputs: [Option<Output>; 4]) -> Result<(),
        Error> {
        on.nearest_on_line_columns(inputs, outputs)
    }
}

/// The nearest foot of a perpendicular from (lat, lon) to the geodesic through points 1 and 2. A
/// geodesic does not close on itself, so the search covers one circuit of the body: pi times the
/// larger semiaxis each way from the middle of the two points. If the distance has no minimum
/// inside that circuit, the answer is the circuit's nearer end, which is not the foot of a
/// perpendicular.
///
/// Statuses: GEODARC_BAD_FLAGS, GEODARC_NOT_FINITE, GEODARC_BAD_RADIUS, GEODARC_BAD_FLATTENING,
/// GEODARC_BAD_LATITUDE, GEODARC_BAD_LONGITUDE, GEODARC_NO_LINE.
#[unsafe(no_mangle)]
pub extern "C" fn geodarc_nearest_on_line(
    e: geodarc_ellipsoid, flags: u32, lat1: f64, lon1: f64, lat2: f64, lon2: f64, lat: f64, lon: f64
) -> geodarc_nearest_result {
    let mut element = Element::new(flags, [lat1, lon1, lat2, lon2, lat, lon]);
    // SAFETY: the body is NULL or live.
    unsafe { solve::<NearestOnLine, _, _>(&e, &mut element) };
    let [near_lat, near_lon, cross_track, along_track] = element.found();
    geodarc_nearest_result { lat: near_lat, lon: near_lon, cross_track, along_track, status:
        element.status }
}

/// geodarc_nearest_on_line for columns. Inputs: lat1, lon1, lat2, lon2, lat, lon. Outputs:
/// near_lat, near_lon, cross_track, along_track.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_nearest_on_line_columns(
    e: *const geodarc_ellipsoid, flags: u32, rank: size_t, shape: *const size_t, inputs: *const
    geodarc_column, outputs: *const geodarc_column
) -> geodarc_status {
    let table = Table { rank, shape, inputs, outputs };
    // SAFETY: the caller keeps the rules for columns.
    unsafe { apply::<NearestOnLine, _, _>(e, flags, table) }
}

/// The result of geodarc_geodesic_intersection.
#[repr(C)]
pub struct geodarc_intersection_result {
    /// The latitude of the first common point along the first segment.
    pub lat: f64,
    /// The longitude.
    pub lon: f64,
    /// Its distance from point 1.
    pub along1: f64,
    /// Its distance from point 3.
    pub along2: f64,
    /// The length of the common part, which is 0 unless they coincide.
    pub overlap: f64,
    /// GEODARC_MISS, GEODARC_CROSS, GEODARC_TOUCH or GEODARC_COINCIDE.
    pub kind: i32,
    /// Unless this is GEODARC_OK, any real members are NaN.
    pub status: geodarc_status,
}

struct GeodesicIntersection;

impl Operation<8, 6> for GeodesicIntersection {
    type Body = geodarc_ellipsoid;
    type On<'a> = Solver;
    const QUANTITIES: [Quantity; 6] = [Quantity::Code, Quantity::Latitude, Quantity::Longitude,
        Quantity::Unbounded, Quantity::Unbounded, Quantity::Unbounded];

    #[inline(always)]
    unsafe fn setup<'a>(body: *const Self::Body, flags: u32) -> Result<Self::On<'a>, Error> {
        // SAFETY: the body is NULL or live.
        solver(unsafe { get(body)? }, flags)
    }

    #[inline(always)]
    fn one(on: &Self::On<'_>, [lat1, lon1, lat2, lon2, lat3, lon3, lat4, lon4]: [f64; 8], _: u32) ->
        Result<[f64; 6], Error> {
        let meeting = on.intersection([lat1, lon1, lat2, lon2], [lat3, lon3, lat4, lon4])?;
        Ok(Intersection::fields(meeting))
    }

    #[inline(always)]
    fn many(on: &Self::On<'_>, inputs: [Input; 8], outputs: [Option<Output>; 6]) -> Result<(),
        Error> {
        on.intersection_columns(inputs, outputs)
    }
}

/// Where the shortest geodesic from point 1 to point 2 meets that from point 3 to point 4. An end
/// within 5e-15 a of the other segment touches it, and is returned exactly. If the segments do not
/// meet, the real outputs are NaN and the call still succeeds. A bad element also has the kind
/// GEODARC_MISS.
///
/// Statuses: GEODARC_BAD_FLAGS, GEODARC_NOT_FINITE, GEODARC_BAD_RADIUS, GEODARC_BAD_FLATTENING,
/// GEODARC_BAD_LATITUDE, GEODARC_BAD_LONGITUDE.
#[unsafe(no_mangle)]
pub extern "C" fn geodarc_geodesic_intersection(
    e: geodarc_ellipsoid, flags: u32, lat1: f64, lon1: f64, lat2: f64, lon2: f64, lat3: f64,
    lon3: f64, lat4: f64, lon4: f64
) -> geodarc_intersection_result {
    let mut element = Element::new(flags, [lat1, lon1, lat2, lon2, lat3, lon3, lat4, lon4]);
    // SAFETY: the body is NULL or live.
    unsafe { solve::<GeodesicIntersection, _, _>(&e, &mut element) };
    let [kind, lat, lon, along1, along2, overlap] = element.found();
    geodarc_intersection_result { kind: code(kind), lat, lon, along1, along2, overlap, status:
        element.status }
}

/// geodarc_geodesic_intersection for columns. Inputs: lat1, lon1, lat2, lon2, lat3, lon3, lat4,
/// lon4. Outputs: kind, lat, lon, along1, along2, overlap.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_geodesic_intersection_columns(
    e: *const geodarc_ellipsoid, flags: u32, rank: size_t, shape: *const size_t, inputs: *const
    geodarc_column, outputs: *const geodarc_column
) -> geodarc_status {
    let table = Table { rank, shape, inputs, outputs };
    // SAFETY: the caller keeps the rules for columns.
    unsafe { apply::<GeodesicIntersection, _, _>(e, flags, table) }
}

/// The result of geodarc_geodesic_crossing.
#[repr(C)]
pub struct geodarc_crossing_result {
    /// The latitude.
    pub lat: f64,
    /// The longitude.
    pub lon: f64,
    /// The crossing's distance from point 1: negative behind it.
    pub along1: f64,
    /// Its distance from point 2: negative behind it.
    pub along2: f64,
    /// Unless this is GEODARC_OK, any real members are NaN.
    pub status: geodarc_status,
}

struct GeodesicCrossing;

impl Operation<6, 4> for GeodesicCrossing {
    type Body = geodarc_ellipsoid;
    type On<'a> = Solver;
    const QUANTITIES: [Quantity; 4] = [Quantity::Latitude, Quantity::Longitude, Quantity::Unbounded,
        Quantity::Unbounded];

    #[inline(always)]
    unsafe fn setup<'a>(body: *const Self::Body, flags: u32) -> Result<Self::On<'a>, Error> {
        // SAFETY: the body is NULL or live.
        solver(unsafe { get(body)? }, flags)
    }

    #[inline(always)]
    fn one(on: &Self::On<'_>, [lat1, lon1, faz1, lat2, lon2, faz2]: [f64; 6], _: u32) ->
        Result<[f64; 4], Error> {
        let Crossing { lat, lon, along1, along2 } = on.crossing([lat1, lon1, faz1], [lat2, lon2,
            faz2])?;
        Ok([lat, lon, along1, along2])
    }

    #[inline(always)]
    fn many(on: &Self::On<'_>, inputs: [Input; 6], outputs: [Option<Output>; 4]) -> Result<(),
        Error> {
        on.crossing_columns(inputs, outputs)
    }
}

/// Where the geodesic through point 1 at the azimuth faz1 crosses that through point 2 at faz2. Two
/// geodesics cross many times, and the answer is the crossing with the least |along1| + |along2|.
///
/// faz1: The azimuth at point 1.
///
/// faz2: The azimuth at point 2.
///
/// Statuses: GEODARC_BAD_FLAGS, GEODARC_NOT_FINITE, GEODARC_BAD_RADIUS, GEODARC_BAD_FLATTENING,
/// GEODARC_BAD_LATITUDE, GEODARC_BAD_LONGITUDE, GEODARC_BAD_AZIMUTH, GEODARC_SAME_LINE.
#[unsafe(no_mangle)]
pub extern "C" fn geodarc_geodesic_crossing(
    e: geodarc_ellipsoid, flags: u32, lat1: f64, lon1: f64, faz1: f64, lat2: f64, lon2: f64,
    faz2: f64
) -> geodarc_crossing_result {
    let mut element = Element::new(flags, [lat1, lon1, faz1, lat2, lon2, faz2]);
    // SAFETY: the body is NULL or live.
    unsafe { solve::<GeodesicCrossing, _, _>(&e, &mut element) };
    let [lat, lon, along1, along2] = element.found();
    geodarc_crossing_result { lat, lon, along1, along2, status: element.status }
}

/// geodarc_geodesic_crossing for columns. Inputs: lat1, lon1, faz1, lat2, lon2, faz2. Outputs: lat,
/// lon, along1, along2.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_geodesic_crossing_columns(
    e: *const geodarc_ellipsoid, flags: u32, rank: size_t, shape: *const size_t, inputs: *const
    geodarc_column, outputs: *const geodarc_column
) -> geodarc_status {
    let table = Table { rank, shape, inputs, outputs };
    // SAFETY: the caller keeps the rules for columns.
    unsafe { apply::<GeodesicCrossing, _, _>(e, flags, table) }
}

/// The result of geodarc_rhumb_inverse.
#[repr(C)]
pub struct geodarc_rhumb_inverse_result {
    /// The length of the rhumb line.
    pub s: f64,
    /// Its azimuth, which is the same all the way.
    pub azimuth: f64,
    /// Unless this is GEODARC_OK, any real members are NaN.
    pub status: geodarc_status,
}

struct RhumbInverse;

impl Operation<4, 2> for RhumbInverse {
    type Body = geodarc_ellipsoid;
    type On<'a> = Solver;
    const QUANTITIES: [Quantity; 2] = [Quantity::Unbounded, Quantity::Azimuth];

    #[inline(always)]
    unsafe fn setup<'a>(body: *const Self::Body, flags: u32) -> Result<Self::On<'a>, Error> {
        // SAFETY: the body is NULL or live.
        solver(unsafe { get(body)? }, flags)
    }

    #[inline(always)]
    fn one(on: &Self::On<'_>, [lat1, lon1, lat2, lon2]: [f64; 4], _: u32) -> Result<[f64; 2], Error>
        {
        let Rhumb { s, azimuth } = on.rhumb_inverse(lat1, lon1, lat2, lon2)?;
        Ok([s, azimuth])
    }

    #[inline(always)]
    fn many(on: &Self::On<'_>, inputs: [Input; 4], outputs: [Option<Output>; 2]) -> Result<(),
        Error> {
        on.rhumb_inverse_columns(inputs, outputs)
    }
}

/// The length and the azimuth of the rhumb line, which crosses every meridian at one angle. It goes
/// the short way in longitude, or east if the two ways tie. To or from a pole it is a meridian.
///
/// Statuses: GEODARC_BAD_FLAGS, GEODARC_NOT_FINITE, GEODARC_BAD_RADIUS, GEODARC_BAD_FLATTENING,
/// GEODARC_BAD_LATITUDE, GEODARC_BAD_LONGITUDE.
#[unsafe(no_mangle)]
pub extern "C" fn geodarc_rhumb_inverse(
    e: geodarc_ellipsoid, flags: u32, lat1: f64, lon1: f64, lat2: f64, lon2: f64
) -> geodarc_rhumb_inverse_result {
    let mut element = Element::new(flags, [lat1, lon1, lat2, lon2]);
    // SAFETY: the body is NULL or live.
    unsafe { solve::<RhumbInverse, _, _>(&e, &mut element) };
    let [s, azimuth] = element.found();
    geodarc_rhumb_inverse_result { s, azimuth, status: element.status }
}

/// geodarc_rhumb_inverse for n elements.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_rhumb_inverse_array(
    e: geodarc_ellipsoid, flags: u32, n: size_t, lat1: *const f64, lon1: *const f64, lat2: *const
    f64, lon2: *const f64, s: *mut f64, azimuth: *mut f64
) -> geodarc_status {
    let inputs = [list(lat1), list(lon1), list(lat2), list(lon2)];
    let outputs = [list(s), list(azimuth)];
    // SAFETY: each pointer is NULL or has its elements.
    unsafe { geodarc_rhumb_inverse_columns(&e, flags, 1, &n, inputs.as_ptr(), outputs.as_ptr()) }
}

/// geodarc_rhumb_inverse_array for columns. Inputs: lat1, lon1, lat2, lon2. Outputs: s, azimuth.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_rhumb_inverse_columns(
    e: *const geodarc_ellipsoid, flags: u32, rank: size_t, shape: *const size_t, inputs: *const
    geodarc_column, outputs: *const geodarc_column
) -> geodarc_status {
    let table = Table { rank, shape, inputs, outputs };
    // SAFETY: the caller keeps the rules for columns.
    unsafe { apply::<RhumbInverse, _, _>(e, flags, table) }
}

/// The result of geodarc_rhumb_direct.
#[repr(C)]
pub struct geodarc_rhumb_direct_result {
    /// The latitude of point 2.
    pub lat2: f64,
    /// The longitude of point 2.
    pub lon2: f64,
    /// Unless this is GEODARC_OK, any real members are NaN.
    pub status: geodarc_status,
}

struct RhumbDirect;

impl Operation<4, 2> for RhumbDirect {
    type Body = geodarc_ellipsoid;
    type On<'a> = Solver;
    const QUANTITIES: [Quantity; 2] = [Quantity::Latitude, Quantity::Longitude];

    #[inline(always)]
    unsafe fn setup<'a>(body: *const Self::Body, flags: u32) -> Result<Self::On<'a>, Error> {
        // SAFETY: the body is NULL or live.
        solver(unsafe { get(body)? }, flags)
    }

    #[inline(always)]
    fn one(on: &Self::On<'_>, [lat1, lon1, azimuth, s]: [f64; 4], _: u32) -> Result<[f64; 2], Error>
        {
        let [lat2, lon2] = on.rhumb_direct(lat1, lon1, azimuth, s)?;
        Ok([lat2, lon2])
    }

    #[inline(always)]
    fn many(on: &Self::On<'_>, inputs: [Input; 4], outputs: [Option<Output>; 2]) -> Result<(),
        Error> {
        on.rhumb_direct_columns(inputs, outputs)
    }
}

/// The point at a distance along a rhumb line. A line that passes a pole has no longitude, and is
/// refused. So is a line that starts on a pole and does not follow a meridian.
///
/// azimuth: The line's azimuth.
///
/// s: The distance: negative to go backward.
///
/// Statuses: GEODARC_BAD_FLAGS, GEODARC_NOT_FINITE, GEODARC_BAD_RADIUS, GEODARC_BAD_FLATTENING,
/// GEODARC_BAD_LATITUDE, GEODARC_BAD_LONGITUDE, GEODARC_BAD_AZIMUTH, GEODARC_BAD_DISTANCE,
/// GEODARC_PAST_POLE.
#[unsafe(no_mangle)]
pub extern "C" fn geodarc_rhumb_direct(
    e: geodarc_ellipsoid, flags: u32, lat1: f64, lon1: f64, azimuth: f64, s: f64
) -> geodarc_rhumb_direct_result {
    let mut element = Element::new(flags, [lat1, lon1, azimuth, s]);
    // SAFETY: the body is NULL or live.
    unsafe { solve::<RhumbDirect, _, _>(&e, &mut element) };
    let [lat2, lon2] = element.found();
    geodarc_rhumb_direct_result { lat2, lon2, status: element.status }
}

/// geodarc_rhumb_direct for n elements.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_rhumb_direct_array(
    e: geodarc_ellipsoid, flags: u32, n: size_t, lat1: *const f64, lon1: *const f64, azimuth: *const
    f64, s: *const f64, lat2: *mut f64, lon2: *mut f64
) -> geodarc_status {
    let inputs = [list(lat1), list(lon1), list(azimuth), list(s)];
    let outputs = [list(lat2), list(lon2)];
    // SAFETY: each pointer is NULL or has its elements.
    unsafe { geodarc_rhumb_direct_columns(&e, flags, 1, &n, inputs.as_ptr(), outputs.as_ptr()) }
}

/// geodarc_rhumb_direct_array for columns. Inputs: lat1, lon1, azimuth, s. Outputs: lat2, lon2.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_rhumb_direct_columns(
    e: *const geodarc_ellipsoid, flags: u32, rank: size_t, shape: *const size_t, inputs: *const
    geodarc_column, outputs: *const geodarc_column
) -> geodarc_status {
    let table = Table { rank, shape, inputs, outputs };
    // SAFETY: the caller keeps the rules for columns.
    unsafe { apply::<RhumbDirect, _, _>(e, flags, table) }
}

/// The first extent counts the given vertices, and the second the places in map_lat and map_lon.
/// The tolerance is one value. Inputs: lat, lon, tolerance. Outputs: vertices, parts, starts,
/// map_lat, map_lon.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_to_map_columns(
    e: *const geodarc_ellipsoid, flags: u32, rank: size_t, shape: *const size_t, inputs: *const
    geodarc_column, outputs: *const geodarc_column
) -> geodarc_status {
    let table = Table { rank, shape, inputs, outputs };
    // SAFETY: the caller keeps the rules for columns.
    unsafe { crate::ffi::map::to_map(e, flags, table) }
}

/// The total length of the shortest geodesics from each vertex to the next. A bad vertex gives NaN.
///
/// length: The length.
///
/// Statuses: GEODARC_BAD_FLAGS, GEODARC_NOT_FINITE, GEODARC_BAD_RADIUS, GEODARC_BAD_FLATTENING,
/// GEODARC_BAD_LATITUDE, GEODARC_BAD_LONGITUDE.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_polyline_length(
    e: geodarc_ellipsoid, flags: u32, n: size_t, lat: *const f64, lon: *const f64, length: *mut f64
) -> geodarc_status {
    let inputs = [list(lat), list(lon)];
    let outputs = [list(length)];
    // SAFETY: each pointer is NULL or has its elements.
    unsafe { geodarc_polyline_length_columns(&e, flags, 1, &n, inputs.as_ptr(), outputs.as_ptr()) }
}

/// geodarc_polyline_length for columns. The first extent counts the vertices of a polyline. The
/// others count the polylines, and are the shape of the output. Inputs: lat, lon. Outputs: length.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_polyline_length_columns(
    e: *const geodarc_ellipsoid, flags: u32, rank: size_t, shape: *const size_t, inputs: *const
    geodarc_column, outputs: *const geodarc_column
) -> geodarc_status {
    let table = Table { rank, shape, inputs, outputs };
    // SAFETY: the caller keeps the rules for columns.
    unsafe { crate::ffi::polygon::polyline_length(e, flags, table) }
}

/// The area and perimeter of the ring of shortest geodesics through some vertices. The area is
/// positive if the ring runs counter-clockwise, and its size is at most half the area of the body.
/// The ring is closed whether or not its first vertex is repeated, and may circle a pole, touch
/// one, or cross the antimeridian. A bad vertex makes only its own ring NaN.
///
/// area: The signed area.
///
/// perimeter: The length of the ring, its closing edge included.
///
/// Statuses: GEODARC_BAD_FLAGS, GEODARC_NOT_FINITE, GEODARC_BAD_RADIUS, GEODARC_BAD_FLATTENING,
/// GEODARC_BAD_LATITUDE, GEODARC_BAD_LONGITUDE, GEODARC_BAD_STARTS.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_polygon_area(
    e: geodarc_ellipsoid, flags: u32, n: size_t, lat: *const f64, lon: *const f64, area: *mut f64,
    perimeter: *mut f64
) -> geodarc_status {
    let inputs = [list(lat), list(lon)];
    let outputs = [list(area), list(perimeter)];
    // SAFETY: each pointer is NULL or has its elements.
    unsafe { geodarc_polygon_area_columns(&e, flags, 1, &n, inputs.as_ptr(), outputs.as_ptr()) }
}

/// geodarc_polygon_area for columns. The first extent counts the vertices of a ring. The others
/// count the rings, such as the cells of a grid, and are the shape of the outputs. Inputs: lat,
/// lon. Outputs: area, perimeter.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_polygon_area_columns(
    e: *const geodarc_ellipsoid, flags: u32, rank: size_t, shape: *const size_t, inputs: *const
    geodarc_column, outputs: *const geodarc_column
) -> geodarc_status {
    let table = Table { rank, shape, inputs, outputs };
    // SAFETY: the caller keeps the rules for columns.
    unsafe { crate::ffi::polygon::polygon_area(e, flags, table) }
}

/// The first extent counts all the vertices, and the second the rings, which is the length of the
/// outputs. The last of the starts is the number of vertices. Inputs: lat, lon, starts. Outputs:
/// area, perimeter.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_polygon_area_array_columns(
    e: *const geodarc_ellipsoid, flags: u32, rank: size_t, shape: *const size_t, inputs: *const
    geodarc_column, outputs: *const geodarc_column
) -> geodarc_status {
    let table = Table { rank, shape, inputs, outputs };
    // SAFETY: the caller keeps the rules for columns.
    unsafe { crate::ffi::polygon::polygon_area_array(e, flags, table) }
}

/// geodarc_surface_area, for callers that cannot pass a struct by value. It has no input. Outputs:
/// area.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_surface_area_columns(
    e: *const geodarc_ellipsoid, flags: u32, rank: size_t, shape: *const size_t, inputs: *const
    geodarc_column, outputs: *const geodarc_column
) -> geodarc_status {
    let table = Table { rank, shape, inputs, outputs };
    // SAFETY: the caller keeps the rules for columns.
    unsafe { crate::ffi::polygon::surface_area(e, flags, table) }
}

/// geodarc_index_new for columns. The extents are those of the points. Inputs: lat, lon.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_index_new_columns(
    e: *const geodarc_ellipsoid, flags: u32, rank: size_t, shape: *const size_t, inputs: *const
    geodarc_column, index: *mut *mut geodarc_index
) -> geodarc_status {
    let table = Table { rank, shape, inputs, outputs: std::ptr::null() };
    // SAFETY: the caller keeps the rules for columns and handles.
    unsafe { store::create(index, |home| crate::ffi::index::build(e, flags, table, home)) }
}

/// geodarc_index_new_columns in the caller's memory. The one value words gets the number of doubles
/// needed. Unless storage is NULL, it is that many side by side, and then serves as a handle that
/// is not to be freed. It may overlap no other array. It may be copied, but is no file format: the
/// next release may lay it out anew. Inputs: lat, lon. Outputs: words, storage.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_index_store_columns(
    e: *const geodarc_ellipsoid, flags: u32, rank: size_t, shape: *const size_t, inputs: *const
    geodarc_column, outputs: *const geodarc_column
) -> geodarc_status {
    let table = Table { rank, shape, inputs, outputs };
    // SAFETY: the caller keeps the rules for columns and handles.
    unsafe { store::store(table, |home| crate::ffi::index::build(e, flags, table, home)) }
}

/// Frees what geodarc_index_new made. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_index_free(
    index: *mut geodarc_index
) {
    // SAFETY: the caller keeps the rules for columns and handles.
    unsafe { store::free(index) }
}

/// geodarc_index_nearest for columns. The first extent is k, and the others are the shape of the
/// queries. The radius is one value. If s is float, or is left out and lat is, distances are
/// compared as floats. Inputs: lat, lon, radius. Outputs: which, s.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_index_nearest_columns(
    index: *const geodarc_index, flags: u32, rank: size_t, shape: *const size_t, inputs: *const
    geodarc_column, outputs: *const geodarc_column
) -> geodarc_status {
    let table = Table { rank, shape, inputs, outputs };
    // SAFETY: the caller keeps the rules for columns.
    unsafe { crate::ffi::index::index_nearest(index, flags, table) }
}

/// geodarc_index_within for columns. The first extent is the length of which and s, and the others
/// are the shape of the queries. The radius is one value, or has one for each query. Each output
/// has rank 1. Floats are compared as in geodarc_index_nearest_columns. Inputs: lat, lon, radius.
/// Outputs: starts, which, s.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_index_within_columns(
    index: *const geodarc_index, flags: u32, rank: size_t, shape: *const size_t, inputs: *const
    geodarc_column, outputs: *const geodarc_column
) -> geodarc_status {
    let table = Table { rank, shape, inputs, outputs };
    // SAFETY: the caller keeps the rules for columns.
    unsafe { crate::ffi::index::index_within(index, flags, table) }
}

/// geodarc_outline_new for columns. The extents are those of geodarc_polygon_area_array_columns or,
/// if starts is left out, of geodarc_polygon_area_columns. Inputs: lat, lon, starts.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_outline_new_columns(
    e: *const geodarc_ellipsoid, flags: u32, rank: size_t, shape: *const size_t, inputs: *const
    geodarc_column, outline: *mut *mut geodarc_outline
) -> geodarc_status {
    let table = Table { rank, shape, inputs, outputs: std::ptr::null() };
    // SAFETY: the caller keeps the rules for columns and handles.
    unsafe { store::create(outline, |home| crate::ffi::outline::build(e, flags, table, home)) }
}

/// geodarc_outline_new_columns in the caller's memory. The one value words gets the number of
/// doubles needed. Unless storage is NULL, it is that many side by side, and then serves as a
/// handle that is not to be freed. It may overlap no other array. It may be copied, but is no file
/// format: the next release may lay it out anew. Inputs: lat, lon, starts. Outputs: words, storage.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_outline_store_columns(
    e: *const geodarc_ellipsoid, flags: u32, rank: size_t, shape: *const size_t, inputs: *const
    geodarc_column, outputs: *const geodarc_column
) -> geodarc_status {
    let table = Table { rank, shape, inputs, outputs };
    // SAFETY: the caller keeps the rules for columns and handles.
    unsafe { store::store(table, |home| crate::ffi::outline::build(e, flags, table, home)) }
}

/// Frees what geodarc_outline_new made. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_outline_free(
    outline: *mut geodarc_outline
) {
    // SAFETY: the caller keeps the rules for columns and handles.
    unsafe { store::free(outline) }
}

/// Whether each point is inside an outline. It is inside if an odd number of the rings enclose it.
///
/// place: GEODARC_OUTSIDE, GEODARC_INSIDE or GEODARC_ON_EDGE; -1 for a bad query.
///
/// Statuses: GEODARC_BAD_FLAGS, GEODARC_NOT_FINITE, GEODARC_BAD_LATITUDE, GEODARC_BAD_LONGITUDE,
/// GEODARC_NOT_RINGS.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_outline_locate(
    outline: *const geodarc_outline, flags: u32, m: size_t, lat: *const f64, lon: *const f64,
    place: *mut i32
) -> geodarc_status {
    let inputs = [list(lat), list(lon)];
    let outputs = [list(place)];
    // SAFETY: each pointer is NULL or has its elements.
    unsafe { geodarc_outline_locate_columns(outline, flags, 1, &m, inputs.as_ptr(),
        outputs.as_ptr()) }
}

/// geodarc_outline_locate for columns. Inputs: lat, lon. Outputs: place.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_outline_locate_columns(
    outline: *const geodarc_outline, flags: u32, rank: size_t, shape: *const size_t, inputs: *const
    geodarc_column, outputs: *const geodarc_column
) -> geodarc_status {
    let table = Table { rank, shape, inputs, outputs };
    // SAFETY: the caller keeps the rules for columns.
    unsafe { apply::<OutlineLocate, _, _>(outline, flags, table) }
}

/// The nearest point on any edge of an outline. The answer is the one that nearest_on_segment would
/// give if it were tried on every edge. A bad query gets NaN, and no edge.
///
/// s: Its distance: infinite if there is no edge.
///
/// edge: The number of the first vertex of its edge. If there is no edge it is -1, or in Fortran 0.
///
/// Statuses: GEODARC_BAD_FLAGS, GEODARC_NOT_FINITE, GEODARC_BAD_LATITUDE, GEODARC_BAD_LONGITUDE.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_outline_nearest(
    outline: *const geodarc_outline, flags: u32, m: size_t, lat: *const f64, lon: *const f64,
    s: *mut f64, near_lat: *mut f64, near_lon: *mut f64, edge: *mut i64
) -> geodarc_status {
    let inputs = [list(lat), list(lon)];
    let outputs = [list(s), list(near_lat), list(near_lon), list(edge)];
    // SAFETY: each pointer is NULL or has its elements.
    unsafe { geodarc_outline_nearest_columns(outline, flags, 1, &m, inputs.as_ptr(),
        outputs.as_ptr()) }
}

/// geodarc_outline_nearest for columns. Inputs: lat, lon. Outputs: s, near_lat, near_lon, edge.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_outline_nearest_columns(
    outline: *const geodarc_outline, flags: u32, rank: size_t, shape: *const size_t, inputs: *const
    geodarc_column, outputs: *const geodarc_column
) -> geodarc_status {
    let table = Table { rank, shape, inputs, outputs };
    // SAFETY: the caller keeps the rules for columns.
    unsafe { apply::<OutlineNearest, _, _>(outline, flags, table) }
}

/// geodarc_regions_new for columns. The extents are as for geodarc_outline_new_columns, and number
/// has those that count the rings. Inputs: lat, lon, starts, number.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_regions_new_columns(
    e: *const geodarc_ellipsoid, flags: u32, rank: size_t, shape: *const size_t, inputs: *const
    geodarc_column, regions: *mut *mut geodarc_regions
) -> geodarc_status {
    let table = Table { rank, shape, inputs, outputs: std::ptr::null() };
    // SAFETY: the caller keeps the rules for columns and handles.
    unsafe { store::create(regions, |home| crate::ffi::regions::build(e, flags, table, home)) }
}

/// geodarc_regions_new_columns in the caller's memory. The one value words gets the number of
/// doubles needed. Unless storage is NULL, it is that many side by side, and then serves as a
/// handle that is not to be freed. It may overlap no other array. It may be copied, but is no file
/// format: the next release may lay it out anew. Inputs: lat, lon, starts, number. Outputs: words,
/// storage.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_regions_store_columns(
    e: *const geodarc_ellipsoid, flags: u32, rank: size_t, shape: *const size_t, inputs: *const
    geodarc_column, outputs: *const geodarc_column
) -> geodarc_status {
    let table = Table { rank, shape, inputs, outputs };
    // SAFETY: the caller keeps the rules for columns and handles.
    unsafe { store::store(table, |home| crate::ffi::regions::build(e, flags, table, home)) }
}

/// Frees what geodarc_regions_new made. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_regions_free(
    regions: *mut geodarc_regions
) {
    // SAFETY: the caller keeps the rules for columns and handles.
    unsafe { store::free(regions) }
}

/// The lowest number among the regions that hold each point. A region holds a point that an odd
/// number of its rings enclose, or that is on one of its edges. An output whose integer type cannot
/// hold the numbers gives GEODARC_BAD_COLUMN.
///
/// which: That number. If no region holds the point, or the query is bad, it is -1, or in Fortran
/// 0.
///
/// Statuses: GEODARC_BAD_FLAGS, GEODARC_NOT_FINITE, GEODARC_BAD_LATITUDE, GEODARC_BAD_LONGITUDE.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_regions_locate(
    regions: *const geodarc_regions, flags: u32, m: size_t, lat: *const f64, lon: *const f64,
    which: *mut i64
) -> geodarc_status {
    let inputs = [list(lat), list(lon)];
    let outputs = [list(which)];
    // SAFETY: each pointer is NULL or has its elements.
    unsafe { geodarc_regions_locate_columns(regions, flags, 1, &m, inputs.as_ptr(),
        outputs.as_ptr()) }
}

/// geodarc_regions_locate for columns. Inputs: lat, lon. Outputs: which.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_regions_locate_columns(
    regions: *const geodarc_regions, flags: u32, rank: size_t, shape: *const size_t, inputs: *const
    geodarc_column, outputs: *const geodarc_column
) -> geodarc_status {
    let table = Table { rank, shape, inputs, outputs };
    // SAFETY: the caller keeps the rules for columns.
    unsafe { apply::<RegionsLocate, _, _>(regions, flags, table) }
}

/// The result of geodarc_cell_area.
#[repr(C)]
pub struct geodarc_cell_area_result {
    /// The area, which is never negative.
    pub area: f64,
    /// Unless this is GEODARC_OK, any real members are NaN.
    pub status: geodarc_status,
}

struct CellArea;

impl Operation<3, 1> for CellArea {
    type Body = geodarc_ellipsoid;
    type On<'a> = Solver;
    const QUANTITIES: [Quantity; 1] = [Quantity::Unbounded];

    #[inline(always)]
    unsafe fn setup<'a>(body: *const Self::Body, flags: u32) -> Result<Self::On<'a>, Error> {
        // SAFETY: the body is NULL or live.
        solver(unsafe { get(body)? }, flags)
    }

    #[inline(always)]
    fn one(on: &Self::On<'_>, [lat1, lat2, width]: [f64; 3], _: u32) -> Result<[f64; 1], Error> {
        let area = on.cell_area(lat1, lat2, width)?;
        Ok([area])
    }

    #[inline(always)]
    fn many(on: &Self::On<'_>, inputs: [Input; 3], [output]: [Option<Output>; 1]) -> Result<(),
        Error> {
        on.cell_area_columns(inputs, output)
    }
}

/// The area between two parallels, in either order, over a width of longitude. Its relative error
/// is under 1e-14 for a cell of any size.
///
/// lat1: The latitude of one parallel.
///
/// lat2: The latitude of the other parallel.
///
/// width: The difference of longitude, whose sign does not count.
///
/// Statuses: GEODARC_BAD_FLAGS, GEODARC_NOT_FINITE, GEODARC_BAD_RADIUS, GEODARC_BAD_FLATTENING,
/// GEODARC_BAD_LATITUDE, GEODARC_BAD_LONGITUDE.
#[unsafe(no_mangle)]
pub extern "C" fn geodarc_cell_area(
    e: geodarc_ellipsoid, flags: u32, lat1: f64, lat2: f64, width: f64
) -> geodarc_cell_area_result {
    let mut element = Element::new(flags, [lat1, lat2, width]);
    // SAFETY: the body is NULL or live.
    unsafe { solve::<CellArea, _, _>(&e, &mut element) };
    let [area] = element.found();
    geodarc_cell_area_result { area, status: element.status }
}

/// geodarc_cell_area for n elements.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_cell_area_array(
    e: geodarc_ellipsoid, flags: u32, n: size_t, lat1: *const f64, lat2: *const f64, width: *const
    f64, area: *mut f64
) -> geodarc_status {
    let inputs = [list(lat1), list(lat2), list(width)];
    let outputs = [list(area)];
    // SAFETY: each pointer is NULL or has its elements.
    unsafe { geodarc_cell_area_columns(&e, flags, 1, &n, inputs.as_ptr(), outputs.as_ptr()) }
}

/// geodarc_cell_area_array for columns. Inputs: lat1, lat2, width. Outputs: area.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_cell_area_columns(
    e: *const geodarc_ellipsoid, flags: u32, rank: size_t, shape: *const size_t, inputs: *const
    geodarc_column, outputs: *const geodarc_column
) -> geodarc_status {
    let table = Table { rank, shape, inputs, outputs };
    // SAFETY: the caller keeps the rules for columns.
    unsafe { apply::<CellArea, _, _>(e, flags, table) }
}

/// The result of geodarc_to_cartesian.
#[repr(C)]
pub struct geodarc_cartesian_result {
    /// The coordinate from the centre toward longitude 0.
    pub x: f64,
    /// The coordinate from the centre toward 90 degrees east.
    pub y: f64,
    /// The coordinate from the centre toward the north pole.
    pub z: f64,
    /// Unless this is GEODARC_OK, any real members are NaN.
    pub status: geodarc_status,
}

struct ToCartesian;

impl Operation<3, 3> for ToCartesian {
    type Body = geodarc_ellipsoid;
    type On<'a> = Solver;
    const QUANTITIES: [Quantity; 3] = [Quantity::Unbounded, Quantity::Unbounded,
        Quantity::Unbounded];
    const SHORTCUT_IS_PLAIN: Option<bool> = Some(<frame::cartesian::ToCartesian as Shortcut<3,
        3>>::IS_PLAIN);

    #[inline(always)]
    unsafe fn setup<'a>(body: *const Self::Body, flags: u32) -> Result<Self::On<'a>, Error> {
        // SAFETY: the body is NULL or live.
        solver(unsafe { get(body)? }, flags)
    }

    #[inline(always)]
    fn one(on: &Self::On<'_>, [lat, lon, h]: [f64; 3], _: u32) -> Result<[f64; 3], Error> {
        let [x, y, z] = on.to_cartesian(lat, lon, h)?;
        Ok([x, y, z])
    }

    #[inline(always)]
    fn shortcut<L: Lanes>(on: Self::On<'_>, given: [f64; 3], unwanted: u32) -> Option<[f64; 3]> {
        frame::cartesian::ToCartesian::new(on.triaxial()).shortcut::<L>(given, unwanted)
    }

    #[inline(always)]
    fn many(on: &Self::On<'_>, inputs: [Input; 3], outputs: [Option<Output>; 3]) -> Result<(),
        Error> {
        on.to_cartesian_columns(inputs, outputs)
    }
}

/// The Cartesian position of the point that has this latitude, longitude and height.
///
/// Statuses: GEODARC_BAD_FLAGS, GEODARC_NOT_FINITE, GEODARC_BAD_RADIUS, GEODARC_BAD_FLATTENING,
/// GEODARC_BAD_LATITUDE, GEODARC_BAD_LONGITUDE, GEODARC_BAD_COORDINATE.
#[unsafe(no_mangle)]
pub extern "C" fn geodarc_to_cartesian(
    e: geodarc_ellipsoid, flags: u32, lat: f64, lon: f64, h: f64
) -> geodarc_cartesian_result {
    let mut element = Element::new(flags, [lat, lon, h]);
    // SAFETY: the body is NULL or live.
    unsafe { solve::<ToCartesian, _, _>(&e, &mut element) };
    let [x, y, z] = element.found();
    geodarc_cartesian_result { x, y, z, status: element.status }
}

/// geodarc_to_cartesian for n elements.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_to_cartesian_array(
    e: geodarc_ellipsoid, flags: u32, n: size_t, lat: *const f64, lon: *const f64, h: *const f64,
    x: *mut f64, y: *mut f64, z: *mut f64
) -> geodarc_status {
    let inputs = [list(lat), list(lon), list(h)];
    let outputs = [list(x), list(y), list(z)];
    // SAFETY: each pointer is NULL or has its elements.
    unsafe { geodarc_to_cartesian_columns(&e, flags, 1, &n, inputs.as_ptr(), outputs.as_ptr()) }
}

/// geodarc_to_cartesian as Fortran calls it. Numbers: lat, lon, h, x, y, z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_to_cartesian_packed(
    e: *const geodarc_ellipsoid, element: *mut geodarc_element
) {
    // SAFETY: each pointer is NULL or valid.
    unsafe { if let Some(element) = Element::at(element) { solve::<ToCartesian, _, _>(e, element) }
        }
}

/// geodarc_to_cartesian_array for columns. Inputs: lat, lon, h. Outputs: x, y, z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_to_cartesian_columns(
    e: *const geodarc_ellipsoid, flags: u32, rank: size_t, shape: *const size_t, inputs: *const
    geodarc_column, outputs: *const geodarc_column
) -> geodarc_status {
    let table = Table { rank, shape, inputs, outputs };
    // SAFETY: the caller keeps the rules for columns.
    unsafe { apply::<ToCartesian, _, _>(e, flags, table) }
}

struct TriaxialToCartesian;

impl Operation<3, 3> for TriaxialToCartesian {
    type Body = geodarc_triaxial;
    type On<'a> = Triaxial;
    const QUANTITIES: [Quantity; 3] = [Quantity::Unbounded, Quantity::Unbounded,
        Quantity::Unbounded];
    const SHORTCUT_IS_PLAIN: Option<bool> = Some(<frame::cartesian::ToCartesian as Shortcut<3,
        3>>::IS_PLAIN);

    #[inline(always)]
    unsafe fn setup<'a>(body: *const Self::Body, flags: u32) -> Result<Self::On<'a>, Error> {
        // SAFETY: the body is NULL or live.
        triaxial(unsafe { get(body)? }, flags)
    }

    #[inline(always)]
    fn one(on: &Self::On<'_>, [lat, lon, h]: [f64; 3], _: u32) -> Result<[f64; 3], Error> {
        let [x, y, z] = on.to_cartesian(lat, lon, h)?;
        Ok([x, y, z])
    }

    #[inline(always)]
    fn shortcut<L: Lanes>(on: Self::On<'_>, given: [f64; 3], unwanted: u32) -> Option<[f64; 3]> {
        frame::cartesian::ToCartesian::new(on).shortcut::<L>(given, unwanted)
    }

    #[inline(always)]
    fn many(on: &Self::On<'_>, inputs: [Input; 3], outputs: [Option<Output>; 3]) -> Result<(),
        Error> {
        on.to_cartesian_columns(inputs, outputs)
    }
}

/// The Cartesian position of the point that has this latitude, longitude and height.
///
/// Statuses: GEODARC_BAD_FLAGS, GEODARC_NOT_FINITE, GEODARC_BAD_AXES, GEODARC_BAD_LATITUDE,
/// GEODARC_BAD_LONGITUDE, GEODARC_BAD_COORDINATE.
#[unsafe(no_mangle)]
pub extern "C" fn geodarc_triaxial_to_cartesian(
    t: geodarc_triaxial, flags: u32, lat: f64, lon: f64, h: f64
) -> geodarc_cartesian_result {
    let mut element = Element::new(flags, [lat, lon, h]);
    // SAFETY: the body is NULL or live.
    unsafe { solve::<TriaxialToCartesian, _, _>(&t, &mut element) };
    let [x, y, z] = element.found();
    geodarc_cartesian_result { x, y, z, status: element.status }
}

/// geodarc_triaxial_to_cartesian for n elements.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_triaxial_to_cartesian_array(
    t: geodarc_triaxial, flags: u32, n: size_t, lat: *const f64, lon: *const f64, h: *const f64,
    x: *mut f64, y: *mut f64, z: *mut f64
) -> geodarc_status {
    let inputs = [list(lat), list(lon), list(h)];
    let outputs = [list(x), list(y), list(z)];
    // SAFETY: each pointer is NULL or has its elements.
    unsafe { geodarc_triaxial_to_cartesian_columns(&t, flags, 1, &n, inputs.as_ptr(),
        outputs.as_ptr()) }
}

/// geodarc_triaxial_to_cartesian as Fortran calls it. Numbers: lat, lon, h, x, y, z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_triaxial_to_cartesian_packed(
    t: *const geodarc_triaxial, element: *mut geodarc_element
) {
    // SAFETY: each pointer is NULL or valid.
    unsafe { if let Some(element) = Element::at(element) { solve::<TriaxialToCartesian, _, _>(t,
        element) } }
}

/// geodarc_triaxial_to_cartesian_array for columns. Inputs: lat, lon, h. Outputs: x, y, z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_triaxial_to_cartesian_columns(
    t: *const geodarc_triaxial, flags: u32, rank: size_t, shape: *const size_t, inputs: *const
    geodarc_column, outputs: *const geodarc_column
) -> geodarc_status {
    let table = Table { rank, shape, inputs, outputs };
    // SAFETY: the caller keeps the rules for columns.
    unsafe { apply::<TriaxialToCartesian, _, _>(t, flags, table) }
}

/// The result of geodarc_to_geodetic.
#[repr(C)]
pub struct geodarc_geodetic_result {
    /// The latitude.
    pub lat: f64,
    /// The longitude.
    pub lon: f64,
    /// The height above the nearest point of the surface: negative inside.
    pub h: f64,
    /// Unless this is GEODARC_OK, any real members are NaN.
    pub status: geodarc_status,
}

struct ToGeodetic;

impl Operation<3, 3> for ToGeodetic {
    type Body = geodarc_ellipsoid;
    type On<'a> = Solver;
    const QUANTITIES: [Quantity; 3] = [Quantity::Latitude, Quantity::Longitude,
        Quantity::Unbounded];
    const SHORTCUT_IS_PLAIN: Option<bool> = Some(<frame::cartesian::ToGeodetic as Shortcut<3,
        3>>::IS_PLAIN);

    #[inline(always)]
    unsafe fn setup<'a>(body: *const Self::Body, flags: u32) -> Result<Self::On<'a>, Error> {
        // SAFETY: the body is NULL or live.
        solver(unsafe { get(body)? }, flags)
    }

    #[inline(always)]
    fn one(on: &Self::On<'_>, [x, y, z]: [f64; 3], _: u32) -> Result<[f64; 3], Error> {
        let Geodetic { lat, lon, h } = on.to_geodetic([x, y, z])?;
        Ok([lat, lon, h])
    }

    #[inline(always)]
    fn shortcut<L: Lanes>(on: Self::On<'_>, given: [f64; 3], unwanted: u32) -> Option<[f64; 3]> {
        frame::cartesian::ToGeodetic::new(on.triaxial()).shortcut::<L>(given, unwanted)
    }

    #[inline(always)]
    fn many(on: &Self::On<'_>, inputs: [Input; 3], outputs: [Option<Output>; 3]) -> Result<(),
        Error> {
        on.to_geodetic_columns(inputs, outputs)
    }
}

/// The latitude and longitude of the point of the surface that is nearest to a position, and the
/// height above that point. On the polar axis the longitude is 0. Deep inside the body two points
/// can be equally near, and the northern one is taken.
///
/// Statuses: GEODARC_BAD_FLAGS, GEODARC_NOT_FINITE, GEODARC_BAD_RADIUS, GEODARC_BAD_FLATTENING,
/// GEODARC_BAD_COORDINATE.
#[unsafe(no_mangle)]
pub extern "C" fn geodarc_to_geodetic(
    e: geodarc_ellipsoid, flags: u32, x: f64, y: f64, z: f64
) -> geodarc_geodetic_result {
    let mut element = Element::new(flags, [x, y, z]);
    // SAFETY: the body is NULL or live.
    unsafe { solve::<ToGeodetic, _, _>(&e, &mut element) };
    let [lat, lon, h] = element.found();
    geodarc_geodetic_result { lat, lon, h, status: element.status }
}

/// geodarc_to_geodetic for n elements.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_to_geodetic_array(
    e: geodarc_ellipsoid, flags: u32, n: size_t, x: *const f64, y: *const f64, z: *const f64,
    lat: *mut f64, lon: *mut f64, h: *mut f64
) -> geodarc_status {
    let inputs = [list(x), list(y), list(z)];
    let outputs = [list(lat), list(lon), list(h)];
    // SAFETY: each pointer is NULL or has its elements.
    unsafe { geodarc_to_geodetic_columns(&e, flags, 1, &n, inputs.as_ptr(), outputs.as_ptr()) }
}

/// geodarc_to_geodetic as Fortran calls it. Numbers: x, y, z, lat, lon, h.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_to_geodetic_packed(
    e: *const geodarc_ellipsoid, element: *mut geodarc_element
) {
    // SAFETY: each pointer is NULL or valid.
    unsafe { if let Some(element) = Element::at(element) { solve::<ToGeodetic, _, _>(e, element) } }
}

/// geodarc_to_geodetic_array for columns. Inputs: x, y, z. Outputs: lat, lon, h.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_to_geodetic_columns(
    e: *const geodarc_ellipsoid, flags: u32, rank: size_t, shape: *const size_t, inputs: *const
    geodarc_column, outputs: *const geodarc_column
) -> geodarc_status {
    let table = Table { rank, shape, inputs, outputs };
    // SAFETY: the caller keeps the rules for columns.
    unsafe { apply::<ToGeodetic, _, _>(e, flags, table) }
}

struct TriaxialToGeodetic;

impl Operation<3, 3> for TriaxialToGeodetic {
    type Body = geodarc_triaxial;
    type On<'a> = Triaxial;
    const QUANTITIES: [Quantity; 3] = [Quantity::Latitude, Quantity::Longitude,
        Quantity::Unbounded];
    const SHORTCUT_IS_PLAIN: Option<bool> = Some(<frame::cartesian::ToGeodetic as Shortcut<3,
        3>>::IS_PLAIN);

    #[inline(always)]
    unsafe fn setup<'a>(body: *const Self::Body, flags: u32) -> Result<Self::On<'a>, Error> {
        // SAFETY: the body is NULL or live.
        triaxial(unsafe { get(body)? }, flags)
    }

    #[inline(always)]
    fn one(on: &Self::On<'_>, [x, y, z]: [f64; 3], _: u32) -> Result<[f64; 3], Error> {
        let Geodetic { lat, lon, h } = on.to_geodetic([x, y, z])?;
        Ok([lat, lon, h])
    }

    #[inline(always)]
    fn shortcut<L: Lanes>(on: Self::On<'_>, given: [f64; 3], unwanted: u32) -> Option<[f64; 3]> {
        frame::cartesian::ToGeodetic::new(on).shortcut::<L>(given, unwanted)
    }

    #[inline(always)]
    fn many(on: &Self::On<'_>, inputs: [Input; 3], outputs: [Option<Output>; 3]) -> Result<(),
        Error> {
        on.to_geodetic_columns(inputs, outputs)
    }
}

/// The latitude and longitude of the point of the surface that is nearest to a position, and the
/// height above that point. On the polar axis the longitude is 0. Deep inside the body two points
/// can be equally near, and the northern one is taken.
///
/// Statuses: GEODARC_BAD_FLAGS, GEODARC_NOT_FINITE, GEODARC_BAD_AXES, GEODARC_BAD_COORDINATE.
#[unsafe(no_mangle)]
pub extern "C" fn geodarc_triaxial_to_geodetic(
    t: geodarc_triaxial, flags: u32, x: f64, y: f64, z: f64
) -> geodarc_geodetic_result {
    let mut element = Element::new(flags, [x, y, z]);
    // SAFETY: the body is NULL or live.
    unsafe { solve::<TriaxialToGeodetic, _, _>(&t, &mut element) };
    let [lat, lon, h] = element.found();
    geodarc_geodetic_result { lat, lon, h, status: element.status }
}

/// geodarc_triaxial_to_geodetic for n elements.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_triaxial_to_geodetic_array(
    t: geodarc_triaxial, flags: u32, n: size_t, x: *const f64, y: *const f64, z: *const f64,
    lat: *mut f64, lon: *mut f64, h: *mut f64
) -> geodarc_status {
    let inputs = [list(x), list(y), list(z)];
    let outputs = [list(lat), list(lon), list(h)];
    // SAFETY: each pointer is NULL or has its elements.
    unsafe { geodarc_triaxial_to_geodetic_columns(&t, flags, 1, &n, inputs.as_ptr(),
        outputs.as_ptr()) }
}

/// geodarc_triaxial_to_geodetic as Fortran calls it. Numbers: x, y, z, lat, lon, h.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_triaxial_to_geodetic_packed(
    t: *const geodarc_triaxial, element: *mut geodarc_element
) {
    // SAFETY: each pointer is NULL or valid.
    unsafe { if let Some(element) = Element::at(element) { solve::<TriaxialToGeodetic, _, _>(t,
        element) } }
}

/// geodarc_triaxial_to_geodetic_array for columns. Inputs: x, y, z. Outputs: lat, lon, h.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_triaxial_to_geodetic_columns(
    t: *const geodarc_triaxial, flags: u32, rank: size_t, shape: *const size_t, inputs: *const
    geodarc_column, outputs: *const geodarc_column
) -> geodarc_status {
    let table = Table { rank, shape, inputs, outputs };
    // SAFETY: the caller keeps the rules for columns.
    unsafe { apply::<TriaxialToGeodetic, _, _>(t, flags, table) }
}

struct GeodeticLatitude;

impl Operation<1, 1> for GeodeticLatitude {
    type Body = geodarc_ellipsoid;
    type On<'a> = Solver;
    const QUANTITIES: [Quantity; 1] = [Quantity::Latitude];

    #[inline(always)]
    unsafe fn setup<'a>(body: *const Self::Body, flags: u32) -> Result<Self::On<'a>, Error> {
        // SAFETY: the body is NULL or live.
        solver(unsafe { get(body)? }, flags)
    }

    #[inline(always)]
    fn one(on: &Self::On<'_>, [geocentric]: [f64; 1], _: u32) -> Result<[f64; 1], Error> {
        let lat = on.geodetic_latitude(geocentric)?;
        Ok([lat])
    }

    #[inline(always)]
    fn many(on: &Self::On<'_>, inputs: [Input; 1], [output]: [Option<Output>; 1]) -> Result<(),
        Error> {
        on.geodetic_latitude_columns(inputs, output)
    }
}

/// Converts the geocentric (planetocentric) latitude of a point on the surface to its geodetic
/// latitude, which is the latitude that every other call takes.
///
/// Statuses: GEODARC_BAD_FLAGS, GEODARC_NOT_FINITE, GEODARC_BAD_RADIUS, GEODARC_BAD_FLATTENING,
/// GEODARC_BAD_LATITUDE.
#[unsafe(no_mangle)]
pub extern "C" fn geodarc_geodetic_latitude(
    e: geodarc_ellipsoid, flags: u32, geocentric: f64
) -> f64 {
    let mut element = Element::new(flags, [geocentric]);
    // SAFETY: the body is NULL or live.
    unsafe { solve::<GeodeticLatitude, _, _>(&e, &mut element) };
    element.found()[0]
}

/// geodarc_geodetic_latitude for n elements.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_geodetic_latitude_array(
    e: geodarc_ellipsoid, flags: u32, n: size_t, geocentric: *const f64, lat: *mut f64
) -> geodarc_status {
    let inputs = [list(geocentric)];
    let outputs = [list(lat)];
    // SAFETY: each pointer is NULL or has its elements.
    unsafe { geodarc_geodetic_latitude_columns(&e, flags, 1, &n, inputs.as_ptr(), outputs.as_ptr())
        }
}

/// geodarc_geodetic_latitude as Fortran calls it. Numbers: geocentric, lat.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_geodetic_latitude_packed(
    e: *const geodarc_ellipsoid, element: *mut geodarc_element
) {
    // SAFETY: each pointer is NULL or valid.
    unsafe { if let Some(element) = Element::at(element) { solve::<GeodeticLatitude, _, _>(e,
        element) } }
}

/// geodarc_geodetic_latitude_array for columns. Inputs: geocentric. Outputs: lat.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_geodetic_latitude_columns(
    e: *const geodarc_ellipsoid, flags: u32, rank: size_t, shape: *const size_t, inputs: *const
    geodarc_column, outputs: *const geodarc_column
) -> geodarc_status {
    let table = Table { rank, shape, inputs, outputs };
    // SAFETY: the caller keeps the rules for columns.
    unsafe { apply::<GeodeticLatitude, _, _>(e, flags, table) }
}

struct GeocentricLatitude;

impl Operation<1, 1> for GeocentricLatitude {
    type Body = geodarc_ellipsoid;
    type On<'a> = Solver;
    const QUANTITIES: [Quantity; 1] = [Quantity::Latitude];

    #[inline(always)]
    unsafe fn setup<'a>(body: *const Self::Body, flags: u32) -> Result<Self::On<'a>, Error> {
        // SAFETY: the body is NULL or live.
        solver(unsafe { get(body)? }, flags)
    }

    #[inline(always)]
    fn one(on: &Self::On<'_>, [lat]: [f64; 1], _: u32) -> Result<[f64; 1], Error> {
        let geocentric = on.geocentric_latitude(lat)?;
        Ok([geocentric])
    }

    #[inline(always)]
    fn many(on: &Self::On<'_>, inputs: [Input; 1], [output]: [Option<Output>; 1]) -> Result<(),
        Error> {
        on.geocentric_latitude_columns(inputs, output)
    }
}

/// Converts the geodetic latitude of a point on the surface to its geocentric (planetocentric)
/// latitude.
///
/// Statuses: GEODARC_BAD_FLAGS, GEODARC_NOT_FINITE, GEODARC_BAD_RADIUS, GEODARC_BAD_FLATTENING,
/// GEODARC_BAD_LATITUDE.
#[unsafe(no_mangle)]
pub extern "C" fn geodarc_geocentric_latitude(
    e: geodarc_ellipsoid, flags: u32, lat: f64
) -> f64 {
    let mut element = Element::new(flags, [lat]);
    // SAFETY: the body is NULL or live.
    unsafe { solve::<GeocentricLatitude, _, _>(&e, &mut element) };
    element.found()[0]
}

/// geodarc_geocentric_latitude for n elements.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_geocentric_latitude_array(
    e: geodarc_ellipsoid, flags: u32, n: size_t, lat: *const f64, geocentric: *mut f64
) -> geodarc_status {
    let inputs = [list(lat)];
    let outputs = [list(geocentric)];
    // SAFETY: each pointer is NULL or has its elements.
    unsafe { geodarc_geocentric_latitude_columns(&e, flags, 1, &n, inputs.as_ptr(),
        outputs.as_ptr()) }
}

/// geodarc_geocentric_latitude as Fortran calls it. Numbers: lat, geocentric.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_geocentric_latitude_packed(
    e: *const geodarc_ellipsoid, element: *mut geodarc_element
) {
    // SAFETY: each pointer is NULL or valid.
    unsafe { if let Some(element) = Element::at(element) { solve::<GeocentricLatitude, _, _>(e,
        element) } }
}

/// geodarc_geocentric_latitude_array for columns. Inputs: lat. Outputs: geocentric.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_geocentric_latitude_columns(
    e: *const geodarc_ellipsoid, flags: u32, rank: size_t, shape: *const size_t, inputs: *const
    geodarc_column, outputs: *const geodarc_column
) -> geodarc_status {
    let table = Table { rank, shape, inputs, outputs };
    // SAFETY: the caller keeps the rules for columns.
    unsafe { apply::<GeocentricLatitude, _, _>(e, flags, table) }
}

/// The result of geodarc_look.
#[repr(C)]
pub struct geodarc_aer_result {
    /// The azimuth, clockwise from north. It is 0 straight up and straight down.
    pub azimuth: f64,
    /// The elevation above the horizontal plane.
    pub elevation: f64,
    /// The distance in a straight line.
    pub range: f64,
    /// Unless this is GEODARC_OK, any real members are NaN.
    pub status: geodarc_status,
}

struct StationLook;

impl Operation<3, 3> for StationLook {
    type Body = geodarc_station;
    type On<'a> = Station;
    const QUANTITIES: [Quantity; 3] = [Quantity::Azimuth, Quantity::Latitude, Quantity::Unbounded];
    const SHORTCUT_IS_PLAIN: Option<bool> = Some(<frame::look::Look as Shortcut<3, 3>>::IS_PLAIN);

    #[inline(always)]
    unsafe fn setup<'a>(body: *const Self::Body, flags: u32) -> Result<Self::On<'a>, Error> {
        // SAFETY: the body is NULL or live.
        built(unsafe { get(body)? }, flags)
    }

    #[inline(always)]
    fn one(on: &Self::On<'_>, [x, y, z]: [f64; 3], _: u32) -> Result<[f64; 3], Error> {
        let [azimuth, elevation, range] = on.look([x, y, z])?;
        Ok([azimuth, elevation, range])
    }

    #[inline(always)]
    fn shortcut<L: Lanes>(on: Self::On<'_>, given: [f64; 3], unwanted: u32) -> Option<[f64; 3]> {
        frame::look::Look::new(on).shortcut::<L>(given, unwanted)
    }

    #[inline(always)]
    fn many(on: &Self::On<'_>, inputs: [Input; 3], outputs: [Option<Output>; 3]) -> Result<(),
        Error> {
        on.look_columns(inputs, outputs)
    }
}

/// A target's azimuth, elevation and range from a built station. They are the same numbers that
/// to_aer gives.
///
/// Statuses: GEODARC_BAD_FLAGS, GEODARC_NOT_FINITE, GEODARC_NULL_POINTER, GEODARC_BAD_COORDINATE,
/// GEODARC_TOO_DEEP.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_station_look(
    station: *const geodarc_station, flags: u32, x: f64, y: f64, z: f64
) -> geodarc_aer_result {
    let mut element = Element::new(flags, [x, y, z]);
    // SAFETY: the body is NULL or live.
    unsafe { solve::<StationLook, _, _>(station, &mut element) };
    let [azimuth, elevation, range] = element.found();
    geodarc_aer_result { azimuth, elevation, range, status: element.status }
}

/// geodarc_station_look for n elements.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_station_look_array(
    station: *const geodarc_station, flags: u32, n: size_t, x: *const f64, y: *const f64, z: *const
    f64, azimuth: *mut f64, elevation: *mut f64, range: *mut f64
) -> geodarc_status {
    let inputs = [list(x), list(y), list(z)];
    let outputs = [list(azimuth), list(elevation), list(range)];
    // SAFETY: each pointer is NULL or has its elements.
    unsafe { geodarc_station_look_columns(station, flags, 1, &n, inputs.as_ptr(), outputs.as_ptr())
        }
}

/// geodarc_station_look as Fortran calls it. Numbers: x, y, z, azimuth, elevation, range.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_station_look_packed(
    station: *const geodarc_station, element: *mut geodarc_element
) {
    // SAFETY: each pointer is NULL or valid.
    unsafe { if let Some(element) = Element::at(element) { solve::<StationLook, _, _>(station,
        element) } }
}

/// geodarc_station_look_array for columns. Inputs: x, y, z. Outputs: azimuth, elevation, range.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_station_look_columns(
    station: *const geodarc_station, flags: u32, rank: size_t, shape: *const size_t, inputs: *const
    geodarc_column, outputs: *const geodarc_column
) -> geodarc_status {
    let table = Table { rank, shape, inputs, outputs };
    // SAFETY: the caller keeps the rules for columns.
    unsafe { apply::<StationLook, _, _>(station, flags, table) }
}

/// The result of geodarc_look_rates.
#[repr(C)]
pub struct geodarc_look_rates_result {
    /// The azimuth, clockwise from north. It is 0 straight up and straight down.
    pub azimuth: f64,
    /// The elevation above the horizontal plane.
    pub elevation: f64,
    /// The distance in a straight line.
    pub range: f64,
    /// The rate of the azimuth.
    pub azimuth_rate: f64,
    /// The rate of the elevation.
    pub elevation_rate: f64,
    /// The rate of the range: positive for a target that recedes.
    pub range_rate: f64,
    /// Unless this is GEODARC_OK, any real members are NaN.
    pub status: geodarc_status,
}

struct StationLookRates;

impl Operation<6, 6> for StationLookRates {
    type Body = geodarc_station;
    type On<'a> = Station;
    const QUANTITIES: [Quantity; 6] = [Quantity::Azimuth, Quantity::Latitude, Quantity::Unbounded,
        Quantity::Unbounded, Quantity::Unbounded, Quantity::Unbounded];
    const SHORTCUT_IS_PLAIN: Option<bool> = Some(<frame::look::Look as Shortcut<6, 6>>::IS_PLAIN);

    #[inline(always)]
    unsafe fn setup<'a>(body: *const Self::Body, flags: u32) -> Result<Self::On<'a>, Error> {
        // SAFETY: the body is NULL or live.
        built(unsafe { get(body)? }, flags)
    }

    #[inline(always)]
    fn one(on: &Self::On<'_>, [x, y, z, vx, vy, vz]: [f64; 6], _: u32) -> Result<[f64; 6], Error> {
        let [azimuth, elevation, range, azimuth_rate, elevation_rate, range_rate] =
            on.look_rates([x, y, z], [vx, vy, vz])?;
        Ok([azimuth, elevation, range, azimuth_rate, elevation_rate, range_rate])
    }

    #[inline(always)]
    fn shortcut<L: Lanes>(on: Self::On<'_>, given: [f64; 6], unwanted: u32) -> Option<[f64; 6]> {
        frame::look::Look::new(on).shortcut::<L>(given, unwanted)
    }

    #[inline(always)]
    fn many(on: &Self::On<'_>, inputs: [Input; 6], outputs: [Option<Output>; 6]) -> Result<(),
        Error> {
        on.look_rates_columns(inputs, outputs)
    }
}

/// A target's look angles, range and rates from a built station. They are the same numbers that
/// to_aer and aer_rates give. The velocity is in the body's rotating frame. In Fortran this call is
/// look, and asking for a rate without passing v gives GEODARC_BAD_SHAPE.
///
/// Statuses: GEODARC_BAD_FLAGS, GEODARC_NOT_FINITE, GEODARC_NULL_POINTER, GEODARC_BAD_COORDINATE,
/// GEODARC_TOO_DEEP.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_station_look_rates(
    station: *const geodarc_station, flags: u32, x: f64, y: f64, z: f64, vx: f64, vy: f64, vz: f64
) -> geodarc_look_rates_result {
    let mut element = Element::new(flags, [x, y, z, vx, vy, vz]);
    // SAFETY: the body is NULL or live.
    unsafe { solve::<StationLookRates, _, _>(station, &mut element) };
    let [azimuth, elevation, range, azimuth_rate, elevation_rate, range_rate] = element.found();
    geodarc_look_rates_result { azimuth, elevation, range, azimuth_rate, elevation_rate, range_rate,
        status: element.status }
}

/// geodarc_station_look_rates for n elements.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_station_look_rates_array(
    station: *const geodarc_station, flags: u32, n: size_t, x: *const f64, y: *const f64, z: *const
    f64, vx: *const f64, vy: *const f64, vz: *const f64, azimuth: *mut f64, elevation: *mut f64,
    range: *mut f64, azimuth_rate: *mut f64, elevation_rate: *mut f64, range_rate: *mut f64
) -> geodarc_status {
    let inputs = [list(x), list(y), list(z), list(vx), list(vy), list(vz)];
    let outputs = [list(azimuth), list(elevation), list(range), list(azimuth_rate),
        list(elevation_rate), list(range_rate)];
    // SAFETY: each pointer is NULL or has its elements.
    unsafe { geodarc_station_look_rates_columns(station, flags, 1, &n, inputs.as_ptr(),
        outputs.as_ptr()) }
}

/// geodarc_station_look_rates as Fortran calls it. Numbers: x, y, z, vx, vy, vz, azimuth,
/// elevation, range, azimuth_rate, elevation_rate, range_rate.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_station_look_rates_packed(
    station: *const geodarc_station, element: *mut geodarc_element
) {
    // SAFETY: each pointer is NULL or valid.
    unsafe { if let Some(element) = Element::at(element) { solve::<StationLookRates, _, _>(station,
        element) } }
}

/// geodarc_station_look_rates_array for columns. Inputs: x, y, z, vx, vy, vz. Outputs: azimuth,
/// elevation, range, azimuth_rate, elevation_rate, range_rate.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_station_look_rates_columns(
    station: *const geodarc_station, flags: u32, rank: size_t, shape: *const size_t, inputs: *const
    geodarc_column, outputs: *const geodarc_column
) -> geodarc_status {
    let table = Table { rank, shape, inputs, outputs };
    // SAFETY: the caller keeps the rules for columns.
    unsafe { apply::<StationLookRates, _, _>(station, flags, table) }
}

/// The result of geodarc_to_enu.
#[repr(C)]
pub struct geodarc_enu_result {
    /// The eastward component.
    pub east: f64,
    /// The northward component; at a pole, the limit along the meridian given.
    pub north: f64,
    /// The component along the ellipsoid's normal.
    pub up: f64,
    /// Unless this is GEODARC_OK, any real members are NaN.
    pub status: geodarc_status,
}

struct ToEnu;

impl Operation<6, 3> for ToEnu {
    type Body = geodarc_ellipsoid;
    type On<'a> = Solver;
    const QUANTITIES: [Quantity; 3] = [Quantity::Unbounded, Quantity::Unbounded,
        Quantity::Unbounded];

    #[inline(always)]
    unsafe fn setup<'a>(body: *const Self::Body, flags: u32) -> Result<Self::On<'a>, Error> {
        // SAFETY: the body is NULL or live.
        solver(unsafe { get(body)? }, flags)
    }

    #[inline(always)]
    fn one(on: &Self::On<'_>, [lat0, lon0, h0, x, y, z]: [f64; 6], _: u32) -> Result<[f64; 3],
        Error> {
        let [east, north, up] = on.station(lat0, lon0, h0)?.to_enu([x, y, z]).map_err(|error|
            Refusal::amend(error, |refusal| refusal.after_inputs(3)))?;
        Ok([east, north, up])
    }

    #[inline(always)]
    fn many(on: &Self::On<'_>, inputs: [Input; 6], outputs: [Option<Output>; 3]) -> Result<(),
        Error> {
        on.to_enu_columns(inputs, outputs)
    }
}

/// East, north and up of a position, from a station.
///
/// Statuses: GEODARC_BAD_FLAGS, GEODARC_NOT_FINITE, GEODARC_BAD_RADIUS, GEODARC_BAD_FLATTENING,
/// GEODARC_BAD_LATITUDE, GEODARC_BAD_LONGITUDE, GEODARC_BAD_COORDINATE.
#[unsafe(no_mangle)]
pub extern "C" fn geodarc_to_enu(
    e: geodarc_ellipsoid, flags: u32, lat0: f64, lon0: f64, h0: f64, x: f64, y: f64, z: f64
) -> geodarc_enu_result {
    let mut element = Element::new(flags, [lat0, lon0, h0, x, y, z]);
    // SAFETY: the body is NULL or live.
    unsafe { solve::<ToEnu, _, _>(&e, &mut element) };
    let [east, north, up] = element.found();
    geodarc_enu_result { east, north, up, status: element.status }
}

/// geodarc_to_enu for n elements. They share one station, and a bad one makes every output NaN.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_to_enu_array(
    e: geodarc_ellipsoid, flags: u32, lat0: f64, lon0: f64, h0: f64, n: size_t, x: *const f64,
    y: *const f64, z: *const f64, east: *mut f64, north: *mut f64, up: *mut f64
) -> geodarc_status {
    if n == 0 { return geodarc_to_enu(e, flags, lat0, lon0, h0, 0.0, 0.0, 0.0).status; }
    let inputs = [value(&lat0), value(&lon0), value(&h0), list(x), list(y), list(z)];
    let outputs = [list(east), list(north), list(up)];
    // SAFETY: each pointer is NULL or has its elements.
    unsafe { geodarc_to_enu_columns(&e, flags, 1, &n, inputs.as_ptr(), outputs.as_ptr()) }
}

/// geodarc_to_enu as Fortran calls it. Numbers: lat0, lon0, h0, x, y, z, east, north, up.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_to_enu_packed(
    e: *const geodarc_ellipsoid, element: *mut geodarc_element
) {
    // SAFETY: each pointer is NULL or valid.
    unsafe { if let Some(element) = Element::at(element) { solve::<ToEnu, _, _>(e, element) } }
}

/// geodarc_to_enu_array for columns. Each element may have its own station. Inputs: lat0, lon0, h0,
/// x, y, z. Outputs: east, north, up.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_to_enu_columns(
    e: *const geodarc_ellipsoid, flags: u32, rank: size_t, shape: *const size_t, inputs: *const
    geodarc_column, outputs: *const geodarc_column
) -> geodarc_status {
    let table = Table { rank, shape, inputs, outputs };
    // SAFETY: the caller keeps the rules for columns.
    unsafe { apply::<ToEnu, _, _>(e, flags, table) }
}

struct ToAer;

impl Operation<6, 3> for ToAer {
    type Body = geodarc_ellipsoid;
    type On<'a> = Solver;
    const QUANTITIES: [Quantity; 3] = [Quantity::Azimuth, Quantity::Latitude, Quantity::Unbounded];

    #[inline(always)]
    unsafe fn setup<'a>(body: *const Self::Body, flags: u32) -> Result<Self::On<'a>, Error> {
        // SAFETY: the body is NULL or live.
        solver(unsafe { get(body)? }, flags)
    }

    #[inline(always)]
    fn one(on: &Self::On<'_>, [lat0, lon0, h0, x, y, z]: [f64; 6], _: u32) -> Result<[f64; 3],
        Error> {
        let [azimuth, elevation, range] = on.station(lat0, lon0, h0)?.to_aer([x, y,
            z]).map_err(|error| Refusal::amend(error, |refusal| refusal.after_inputs(3)))?;
        Ok([azimuth, elevation, range])
    }

    #[inline(always)]
    fn many(on: &Self::On<'_>, inputs: [Input; 6], outputs: [Option<Output>; 3]) -> Result<(),
        Error> {
        on.to_aer_columns(inputs, outputs)
    }
}

/// The azimuth, elevation and range of a position, from a station. At the station itself all three
/// are 0.
///
/// Statuses: GEODARC_BAD_FLAGS, GEODARC_NOT_FINITE, GEODARC_BAD_RADIUS, GEODARC_BAD_FLATTENING,
/// GEODARC_BAD_LATITUDE, GEODARC_BAD_LONGITUDE, GEODARC_BAD_COORDINATE.
#[unsafe(no_mangle)]
pub extern "C" fn geodarc_to_aer(
    e: geodarc_ellipsoid, flags: u32, lat0: f64, lon0: f64, h0: f64, x: f64, y: f64, z: f64
) -> geodarc_aer_result {
    let mut element = Element::new(flags, [lat0, lon0, h0, x, y, z]);
    // SAFETY: the body is NULL or live.
    unsafe { solve::<ToAer, _, _>(&e, &mut element) };
    let [azimuth, elevation, range] = element.found();
    geodarc_aer_result { azimuth, elevation, range, status: element.status }
}

/// geodarc_to_aer for n elements. They share one station, and a bad one makes every output NaN.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_to_aer_array(
    e: geodarc_ellipsoid, flags: u32, lat0: f64, lon0: f64, h0: f64, n: size_t, x: *const f64,
    y: *const f64, z: *const f64, azimuth: *mut f64, elevation: *mut f64, range: *mut f64
) -> geodarc_status {
    if n == 0 { return geodarc_to_aer(e, flags, lat0, lon0, h0, 0.0, 0.0, 0.0).status; }
    let inputs = [value(&lat0), value(&lon0), value(&h0), list(x), list(y), list(z)];
    let outputs = [list(azimuth), list(elevation), list(range)];
    // SAFETY: each pointer is NULL or has its elements.
    unsafe { geodarc_to_aer_columns(&e, flags, 1, &n, inputs.as_ptr(), outputs.as_ptr()) }
}

/// geodarc_to_aer as Fortran calls it. Numbers: lat0, lon0, h0, x, y, z, azimuth, elevation, range.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_to_aer_packed(
    e: *const geodarc_ellipsoid, element: *mut geodarc_element
) {
    // SAFETY: each pointer is NULL or valid.
    unsafe { if let Some(element) = Element::at(element) { solve::<ToAer, _, _>(e, element) } }
}

/// geodarc_to_aer_array for columns. Each element may have its own station. Inputs: lat0, lon0, h0,
/// x, y, z. Outputs: azimuth, elevation, range.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_to_aer_columns(
    e: *const geodarc_ellipsoid, flags: u32, rank: size_t, shape: *const size_t, inputs: *const
    geodarc_column, outputs: *const geodarc_column
) -> geodarc_status {
    let table = Table { rank, shape, inputs, outputs };
    // SAFETY: the caller keeps the rules for columns.
    unsafe { apply::<ToAer, _, _>(e, flags, table) }
}

struct FromEnu;

impl Operation<6, 3> for FromEnu {
    type Body = geodarc_ellipsoid;
    type On<'a> = Solver;
    const QUANTITIES: [Quantity; 3] = [Quantity::Unbounded, Quantity::Unbounded,
        Quantity::Unbounded];

    #[inline(always)]
    unsafe fn setup<'a>(body: *const Self::Body, flags: u32) -> Result<Self::On<'a>, Error> {
        // SAFETY: the body is NULL or live.
        solver(unsafe { get(body)? }, flags)
    }

    #[inline(always)]
    fn one(on: &Self::On<'_>, [lat0, lon0, h0, east, north, up]: [f64; 6], _: u32) -> Result<[f64;
        3], Error> {
        let [x, y, z] = on.station(lat0, lon0, h0)?.from_enu([east, north, up]).map_err(|error|
            Refusal::amend(error, |refusal| refusal.after_inputs(3)))?;
        Ok([x, y, z])
    }

    #[inline(always)]
    fn many(on: &Self::On<'_>, inputs: [Input; 6], outputs: [Option<Output>; 3]) -> Result<(),
        Error> {
        on.from_enu_columns(inputs, outputs)
    }
}

/// The position that lies so far east, north and up from a station.
///
/// Statuses: GEODARC_BAD_FLAGS, GEODARC_NOT_FINITE, GEODARC_BAD_RADIUS, GEODARC_BAD_FLATTENING,
/// GEODARC_BAD_LATITUDE, GEODARC_BAD_LONGITUDE, GEODARC_BAD_COORDINATE.
#[unsafe(no_mangle)]
pub extern "C" fn geodarc_from_enu(
    e: geodarc_ellipsoid, flags: u32, lat0: f64, lon0: f64, h0: f64, east: f64, north: f64, up: f64
) -> geodarc_cartesian_result {
    let mut element = Element::new(flags, [lat0, lon0, h0, east, north, up]);
    // SAFETY: the body is NULL or live.
    unsafe { solve::<FromEnu, _, _>(&e, &mut element) };
    let [x, y, z] = element.found();
    geodarc_cartesian_result { x, y, z, status: element.status }
}

/// geodarc_from_enu for n elements. They share one station, and a bad one makes every output NaN.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_from_enu_array(
    e: geodarc_ellipsoid, flags: u32, lat0: f64, lon0: f64, h0: f64, n: size_t, east: *const f64,
    north: *const f64, up: *const f64, x: *mut f64, y: *mut f64, z: *mut f64
) -> geodarc_status {
    if n == 0 { return geodarc_from_enu(e, flags, lat0, lon0, h0, 0.0, 0.0, 0.0).status; }
    let inputs = [value(&lat0), value(&lon0), value(&h0), list(east), list(north), list(up)];
    let outputs = [list(x), list(y), list(z)];
    // SAFETY: each pointer is NULL or has its elements.
    unsafe { geodarc_from_enu_columns(&e, flags, 1, &n, inputs.as_ptr(), outputs.as_ptr()) }
}

/// geodarc_from_enu as Fortran calls it. Numbers: lat0, lon0, h0, east, north, up, x, y, z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_from_enu_packed(
    e: *const geodarc_ellipsoid, element: *mut geodarc_element
) {
    // SAFETY: each pointer is NULL or valid.
    unsafe { if let Some(element) = Element::at(element) { solve::<FromEnu, _, _>(e, element) } }
}

/// geodarc_from_enu_array for columns. Each element may have its own station. Inputs: lat0, lon0,
/// h0, east, north, up. Outputs: x, y, z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_from_enu_columns(
    e: *const geodarc_ellipsoid, flags: u32, rank: size_t, shape: *const size_t, inputs: *const
    geodarc_column, outputs: *const geodarc_column
) -> geodarc_status {
    let table = Table { rank, shape, inputs, outputs };
    // SAFETY: the caller keeps the rules for columns.
    unsafe { apply::<FromEnu, _, _>(e, flags, table) }
}

struct FromAer;

impl Operation<6, 3> for FromAer {
    type Body = geodarc_ellipsoid;
    type On<'a> = Solver;
    const QUANTITIES: [Quantity; 3] = [Quantity::Unbounded, Quantity::Unbounded,
        Quantity::Unbounded];

    #[inline(always)]
    unsafe fn setup<'a>(body: *const Self::Body, flags: u32) -> Result<Self::On<'a>, Error> {
        // SAFETY: the body is NULL or live.
        solver(unsafe { get(body)? }, flags)
    }

    #[inline(always)]
    fn one(on: &Self::On<'_>, [lat0, lon0, h0, azimuth, elevation, range]: [f64; 6], _: u32) ->
        Result<[f64; 3], Error> {
        let [x, y, z] = on.station(lat0, lon0, h0)?.from_aer([azimuth, elevation,
            range]).map_err(|error| Refusal::amend(error, |refusal| refusal.after_inputs(3)))?;
        Ok([x, y, z])
    }

    #[inline(always)]
    fn many(on: &Self::On<'_>, inputs: [Input; 6], outputs: [Option<Output>; 3]) -> Result<(),
        Error> {
        on.from_aer_columns(inputs, outputs)
    }
}

/// The position that a station sees at this azimuth, elevation and range.
///
/// Statuses: GEODARC_BAD_FLAGS, GEODARC_NOT_FINITE, GEODARC_BAD_RADIUS, GEODARC_BAD_FLATTENING,
/// GEODARC_BAD_LATITUDE, GEODARC_BAD_LONGITUDE, GEODARC_BAD_COORDINATE, GEODARC_BAD_AZIMUTH.
#[unsafe(no_mangle)]
pub extern "C" fn geodarc_from_aer(
    e: geodarc_ellipsoid, flags: u32, lat0: f64, lon0: f64, h0: f64, azimuth: f64, elevation: f64,
    range: f64
) -> geodarc_cartesian_result {
    let mut element = Element::new(flags, [lat0, lon0, h0, azimuth, elevation, range]);
    // SAFETY: the body is NULL or live.
    unsafe { solve::<FromAer, _, _>(&e, &mut element) };
    let [x, y, z] = element.found();
    geodarc_cartesian_result { x, y, z, status: element.status }
}

/// geodarc_from_aer for n elements. They share one station, and a bad one makes every output NaN.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_from_aer_array(
    e: geodarc_ellipsoid, flags: u32, lat0: f64, lon0: f64, h0: f64, n: size_t, azimuth: *const f64,
    elevation: *const f64, range: *const f64, x: *mut f64, y: *mut f64, z: *mut f64
) -> geodarc_status {
    if n == 0 { return geodarc_from_aer(e, flags, lat0, lon0, h0, 0.0, 0.0, 0.0).status; }
    let inputs = [value(&lat0), value(&lon0), value(&h0), list(azimuth), list(elevation),
        list(range)];
    let outputs = [list(x), list(y), list(z)];
    // SAFETY: each pointer is NULL or has its elements.
    unsafe { geodarc_from_aer_columns(&e, flags, 1, &n, inputs.as_ptr(), outputs.as_ptr()) }
}

/// geodarc_from_aer as Fortran calls it. Numbers: lat0, lon0, h0, azimuth, elevation, range, x, y,
/// z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_from_aer_packed(
    e: *const geodarc_ellipsoid, element: *mut geodarc_element
) {
    // SAFETY: each pointer is NULL or valid.
    unsafe { if let Some(element) = Element::at(element) { solve::<FromAer, _, _>(e, element) } }
}

/// geodarc_from_aer_array for columns. Each element may have its own station. Inputs: lat0, lon0,
/// h0, azimuth, elevation, range. Outputs: x, y, z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_from_aer_columns(
    e: *const geodarc_ellipsoid, flags: u32, rank: size_t, shape: *const size_t, inputs: *const
    geodarc_column, outputs: *const geodarc_column
) -> geodarc_status {
    let table = Table { rank, shape, inputs, outputs };
    // SAFETY: the caller keeps the rules for columns.
    unsafe { apply::<FromAer, _, _>(e, flags, table) }
}

/// The result of geodarc_geodetic_rates.
#[repr(C)]
pub struct geodarc_geodetic_rates_result {
    /// The rate of the latitude.
    pub lat_rate: f64,
    /// The rate of the longitude.
    pub lon_rate: f64,
    /// The rate of the height.
    pub h_rate: f64,
    /// Unless this is GEODARC_OK, any real members are NaN.
    pub status: geodarc_status,
}

struct GeodeticRates;

impl Operation<6, 3> for GeodeticRates {
    type Body = geodarc_ellipsoid;
    type On<'a> = Solver;
    const QUANTITIES: [Quantity; 3] = [Quantity::Unbounded, Quantity::Unbounded,
        Quantity::Unbounded];

    #[inline(always)]
    unsafe fn setup<'a>(body: *const Self::Body, flags: u32) -> Result<Self::On<'a>, Error> {
        // SAFETY: the body is NULL or live.
        solver(unsafe { get(body)? }, flags)
    }

    #[inline(always)]
    fn one(on: &Self::On<'_>, [x, y, z, vx, vy, vz]: [f64; 6], _: u32) -> Result<[f64; 3], Error> {
        let [lat_rate, lon_rate, h_rate] = on.geodetic_rates([x, y, z], [vx, vy, vz])?;
        Ok([lat_rate, lon_rate, h_rate])
    }

    #[inline(always)]
    fn many(on: &Self::On<'_>, inputs: [Input; 6], outputs: [Option<Output>; 3]) -> Result<(),
        Error> {
        on.geodetic_rates_columns(inputs, outputs)
    }
}

/// How fast a position's geodetic coordinates change, given its velocity in the body's rotating
/// frame. On the polar axis the rates of both angles are 0.
///
/// Statuses: GEODARC_BAD_FLAGS, GEODARC_NOT_FINITE, GEODARC_BAD_RADIUS, GEODARC_BAD_FLATTENING,
/// GEODARC_BAD_COORDINATE.
#[unsafe(no_mangle)]
pub extern "C" fn geodarc_geodetic_rates(
    e: geodarc_ellipsoid, flags: u32, x: f64, y: f64, z: f64, vx: f64, vy: f64, vz: f64
) -> geodarc_geodetic_rates_result {
    let mut element = Element::new(flags, [x, y, z, vx, vy, vz]);
    // SAFETY: the body is NULL or live.
    unsafe { solve::<GeodeticRates, _, _>(&e, &mut element) };
    let [lat_rate, lon_rate, h_rate] = element.found();
    geodarc_geodetic_rates_result { lat_rate, lon_rate, h_rate, status: element.status }
}

/// geodarc_geodetic_rates for n elements.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_geodetic_rates_array(
    e: geodarc_ellipsoid, flags: u32, n: size_t, x: *const f64, y: *const f64, z: *const f64,
    vx: *const f64, vy: *const f64, vz: *const f64, lat_rate: *mut f64, lon_rate: *mut f64,
    h_rate: *mut f64
) -> geodarc_status {
    let inputs = [list(x), list(y), list(z), list(vx), list(vy), list(vz)];
    let outputs = [list(lat_rate), list(lon_rate), list(h_rate)];
    // SAFETY: each pointer is NULL or has its elements.
    unsafe { geodarc_geodetic_rates_columns(&e, flags, 1, &n, inputs.as_ptr(), outputs.as_ptr()) }
}

/// geodarc_geodetic_rates as Fortran calls it. Numbers: x, y, z, vx, vy, vz, lat_rate, lon_rate,
/// h_rate.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_geodetic_rates_packed(
    e: *const geodarc_ellipsoid, element: *mut geodarc_element
) {
    // SAFETY: each pointer is NULL or valid.
    unsafe { if let Some(element) = Element::at(element) { solve::<GeodeticRates, _, _>(e, element)
        } }
}

/// geodarc_geodetic_rates_array for columns. Inputs: x, y, z, vx, vy, vz. Outputs: lat_rate,
/// lon_rate, h_rate.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_geodetic_rates_columns(
    e: *const geodarc_ellipsoid, flags: u32, rank: size_t, shape: *const size_t, inputs: *const
    geodarc_column, outputs: *const geodarc_column
) -> geodarc_status {
    let table = Table { rank, shape, inputs, outputs };
    // SAFETY: the caller keeps the rules for columns.
    unsafe { apply::<GeodeticRates, _, _>(e, flags, table) }
}

/// The result of geodarc_aer_rates.
#[repr(C)]
pub struct geodarc_aer_rates_result {
    /// The rate of the azimuth.
    pub azimuth_rate: f64,
    /// The rate of the elevation.
    pub elevation_rate: f64,
    /// The rate of the range: positive for a target that recedes.
    pub range_rate: f64,
    /// Unless this is GEODARC_OK, any real members are NaN.
    pub status: geodarc_status,
}

struct AerRates;

impl Operation<9, 3> for AerRates {
    type Body = geodarc_ellipsoid;
    type On<'a> = Solver;
    const QUANTITIES: [Quantity; 3] = [Quantity::Unbounded, Quantity::Unbounded,
        Quantity::Unbounded];

    #[inline(always)]
    unsafe fn setup<'a>(body: *const Self::Body, flags: u32) -> Result<Self::On<'a>, Error> {
        // SAFETY: the body is NULL or live.
        solver(unsafe { get(body)? }, flags)
    }

    #[inline(always)]
    fn one(on: &Self::On<'_>, [lat0, lon0, h0, x, y, z, vx, vy, vz]: [f64; 9], _: u32) ->
        Result<[f64; 3], Error> {
        let [azimuth_rate, elevation_rate, range_rate] = on.station(lat0, lon0, h0)?.aer_rates([x,
            y, z], [vx, vy, vz]).map_err(|error| Refusal::amend(error, |refusal|
            refusal.after_inputs(3)))?;
        Ok([azimuth_rate, elevation_rate, range_rate])
    }

    #[inline(always)]
    fn many(on: &Self::On<'_>, inputs: [Input; 9], outputs: [Option<Output>; 3]) -> Result<(),
        Error> {
        on.aer_rates_columns(inputs, outputs)
    }
}

/// How fast a target's azimuth, elevation and range change, given its velocity in the body's
/// rotating frame. For a target straight above or below the station the rates of both angles are 0.
/// At the station itself the range rate is 0 too.
///
/// Statuses: GEODARC_BAD_FLAGS, GEODARC_NOT_FINITE, GEODARC_BAD_RADIUS, GEODARC_BAD_FLATTENING,
/// GEODARC_BAD_LATITUDE, GEODARC_BAD_LONGITUDE, GEODARC_BAD_COORDINATE.
#[unsafe(no_mangle)]
pub extern "C" fn geodarc_aer_rates(
    e: geodarc_ellipsoid, flags: u32, lat0: f64, lon0: f64, h0: f64, x: f64, y: f64, z: f64,
    vx: f64, vy: f64, vz: f64
) -> geodarc_aer_rates_result {
    let mut element = Element::new(flags, [lat0, lon0, h0, x, y, z, vx, vy, vz]);
    // SAFETY: the body is NULL or live.
    unsafe { solve::<AerRates, _, _>(&e, &mut element) };
    let [azimuth_rate, elevation_rate, range_rate] = element.found();
    geodarc_aer_rates_result { azimuth_rate, elevation_rate, range_rate, status: element.status }
}

/// geodarc_aer_rates for n elements. They share one station, and a bad one makes every output NaN.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_aer_rates_array(
    e: geodarc_ellipsoid, flags: u32, lat0: f64, lon0: f64, h0: f64, n: size_t, x: *const f64,
    y: *const f64, z: *const f64, vx: *const f64, vy: *const f64, vz: *const f64, azimuth_rate: *mut
    f64, elevation_rate: *mut f64, range_rate: *mut f64
) -> geodarc_status {
    if n == 0 { return geodarc_aer_rates(e, flags, lat0, lon0, h0, 0.0, 0.0, 0.0, 0.0, 0.0,
        0.0).status; }
    let inputs = [value(&lat0), value(&lon0), value(&h0), list(x), list(y), list(z), list(vx),
        list(vy), list(vz)];
    let outputs = [list(azimuth_rate), list(elevation_rate), list(range_rate)];
    // SAFETY: each pointer is NULL or has its elements.
    unsafe { geodarc_aer_rates_columns(&e, flags, 1, &n, inputs.as_ptr(), outputs.as_ptr()) }
}

/// geodarc_aer_rates as Fortran calls it. Numbers: lat0, lon0, h0, x, y, z, vx, vy, vz,
/// azimuth_rate, elevation_rate, range_rate.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_aer_rates_packed(
    e: *const geodarc_ellipsoid, element: *mut geodarc_element
) {
    // SAFETY: each pointer is NULL or valid.
    unsafe { if let Some(element) = Element::at(element) { solve::<AerRates, _, _>(e, element) } }
}

/// geodarc_aer_rates_array for columns. Each element may have its own station. Inputs: lat0, lon0,
/// h0, x, y, z, vx, vy, vz. Outputs: azimuth_rate, elevation_rate, range_rate.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_aer_rates_columns(
    e: *const geodarc_ellipsoid, flags: u32, rank: size_t, shape: *const size_t, inputs: *const
    geodarc_column, outputs: *const geodarc_column
) -> geodarc_status {
    let table = Table { rank, shape, inputs, outputs };
    // SAFETY: the caller keeps the rules for columns.
    unsafe { apply::<AerRates, _, _>(e, flags, table) }
}

struct VectorToEnu;

impl Operation<5, 3> for VectorToEnu {
    type Body = libc::c_void;
    type On<'a> = Solver;
    const QUANTITIES: [Quantity; 3] = [Quantity::Unbounded, Quantity::Unbounded,
        Quantity::Unbounded];

    #[inline(always)]
    unsafe fn setup<'a>(_: *const Self::Body, flags: u32) -> Result<Self::On<'a>, Error> {
        bodiless(flags)
    }

    #[inline(always)]
    fn one(on: &Self::On<'_>, [lat, lon, vx, vy, vz]: [f64; 5], _: u32) -> Result<[f64; 3], Error> {
        let [east, north, up] = on.vector_to_enu(lat, lon, [vx, vy, vz])?;
        Ok([east, north, up])
    }

    #[inline(always)]
    fn many(on: &Self::On<'_>, inputs: [Input; 5], outputs: [Option<Output>; 3]) -> Result<(),
        Error> {
        on.vector_to_enu_columns(inputs, outputs)
    }
}

/// The east, north and up components of a vector, at a latitude and longitude. No ellipsoid is
/// needed.
///
/// vx: The vector's x.
///
/// vy: Its y.
///
/// vz: Its z.
///
/// Statuses: GEODARC_BAD_FLAGS, GEODARC_NOT_FINITE, GEODARC_BAD_LATITUDE, GEODARC_BAD_LONGITUDE,
/// GEODARC_BAD_COORDINATE.
#[unsafe(no_mangle)]
pub extern "C" fn geodarc_vector_to_enu(
    flags: u32, lat: f64, lon: f64, vx: f64, vy: f64, vz: f64
) -> geodarc_enu_result {
    let mut element = Element::new(flags, [lat, lon, vx, vy, vz]);
    // SAFETY: the body is NULL or live.
    unsafe { solve::<VectorToEnu, _, _>(std::ptr::null(), &mut element) };
    let [east, north, up] = element.found();
    geodarc_enu_result { east, north, up, status: element.status }
}

/// geodarc_vector_to_enu for n elements.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_vector_to_enu_array(
    flags: u32, n: size_t, lat: *const f64, lon: *const f64, vx: *const f64, vy: *const f64,
    vz: *const f64, east: *mut f64, north: *mut f64, up: *mut f64
) -> geodarc_status {
    let inputs = [list(lat), list(lon), list(vx), list(vy), list(vz)];
    let outputs = [list(east), list(north), list(up)];
    // SAFETY: each pointer is NULL or has its elements.
    unsafe { geodarc_vector_to_enu_columns(std::ptr::null(), flags, 1, &n, inputs.as_ptr(),
        outputs.as_ptr()) }
}

/// geodarc_vector_to_enu as Fortran calls it. Numbers: lat, lon, vx, vy, vz, east, north, up.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_vector_to_enu_packed(
    _no_body: *const libc::c_void, element: *mut geodarc_element
) {
    // SAFETY: each pointer is NULL or valid.
    unsafe { if let Some(element) = Element::at(element) { solve::<VectorToEnu, _, _>(_no_body,
        element) } }
}

/// geodarc_vector_to_enu_array for columns. Inputs: lat, lon, vx, vy, vz. Outputs: east, north, up.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_vector_to_enu_columns(
    _no_body: *const libc::c_void, flags: u32, rank: size_t, shape: *const size_t, inputs: *const
    geodarc_column, outputs: *const geodarc_column
) -> geodarc_status {
    let table = Table { rank, shape, inputs, outputs };
    // SAFETY: the caller keeps the rules for columns.
    unsafe { apply::<VectorToEnu, _, _>(_no_body, flags, table) }
}

/// The result of geodarc_vector_from_enu.
#[repr(C)]
pub struct geodarc_vector_result {
    /// The vector's x.
    pub vx: f64,
    /// Its y.
    pub vy: f64,
    /// Its z.
    pub vz: f64,
    /// Unless this is GEODARC_OK, any real members are NaN.
    pub status: geodarc_status,
}

struct VectorFromEnu;

impl Operation<5, 3> for VectorFromEnu {
    type Body = libc::c_void;
    type On<'a> = Solver;
    const QUANTITIES: [Quantity; 3] = [Quantity::Unbounded, Quantity::Unbounded,
        Quantity::Unbounded];

    #[inline(always)]
    unsafe fn setup<'a>(_: *const Self::Body, flags: u32) -> Result<Self::On<'a>, Error> {
        bodiless(flags)
    }

    #[inline(always)]
    fn one(on: &Self::On<'_>, [lat, lon, east, north, up]: [f64; 5], _: u32) -> Result<[f64; 3],
        Error> {
        let [vx, vy, vz] = on.vector_from_enu(lat, lon, [east, north, up])?;
        Ok([vx, vy, vz])
    }

    #[inline(always)]
    fn many(on: &Self::On<'_>, inputs: [Input; 5], outputs: [Option<Output>; 3]) -> Result<(),
        Error> {
        on.vector_from_enu_columns(inputs, outputs)
    }
}

/// The vector that has these east, north and up components at a latitude and longitude. No
/// ellipsoid is needed.
///
/// east: The eastward component.
///
/// north: The northward component.
///
/// up: The upward component.
///
/// Statuses: GEODARC_BAD_FLAGS, GEODARC_NOT_FINITE, GEODARC_BAD_LATITUDE, GEODARC_BAD_LONGITUDE,
/// GEODARC_BAD_COORDINATE.
#[unsafe(no_mangle)]
pub extern "C" fn geodarc_vector_from_enu(
    flags: u32, lat: f64, lon: f64, east: f64, north: f64, up: f64
) -> geodarc_vector_result {
    let mut element = Element::new(flags, [lat, lon, east, north, up]);
    // SAFETY: the body is NULL or live.
    unsafe { solve::<VectorFromEnu, _, _>(std::ptr::null(), &mut element) };
    let [vx, vy, vz] = element.found();
    geodarc_vector_result { vx, vy, vz, status: element.status }
}

/// geodarc_vector_from_enu for n elements.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_vector_from_enu_array(
    flags: u32, n: size_t, lat: *const f64, lon: *const f64, east: *const f64, north: *const f64,
    up: *const f64, vx: *mut f64, vy: *mut f64, vz: *mut f64
) -> geodarc_status {
    let inputs = [list(lat), list(lon), list(east), list(north), list(up)];
    let outputs = [list(vx), list(vy), list(vz)];
    // SAFETY: each pointer is NULL or has its elements.
    unsafe { geodarc_vector_from_enu_columns(std::ptr::null(), flags, 1, &n, inputs.as_ptr(),
        outputs.as_ptr()) }
}

/// geodarc_vector_from_enu as Fortran calls it. Numbers: lat, lon, east, north, up, vx, vy, vz.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_vector_from_enu_packed(
    _no_body: *const libc::c_void, element: *mut geodarc_element
) {
    // SAFETY: each pointer is NULL or valid.
    unsafe { if let Some(element) = Element::at(element) { solve::<VectorFromEnu, _, _>(_no_body,
        element) } }
}

/// geodarc_vector_from_enu_array for columns. Inputs: lat, lon, east, north, up. Outputs: vx, vy,
/// vz.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_vector_from_enu_columns(
    _no_body: *const libc::c_void, flags: u32, rank: size_t, shape: *const size_t, inputs: *const
    geodarc_column, outputs: *const geodarc_column
) -> geodarc_status {
    let table = Table { rank, shape, inputs, outputs };
    // SAFETY: the caller keeps the rules for columns.
    unsafe { apply::<VectorFromEnu, _, _>(_no_body, flags, table) }
}

/// The result of geodarc_visible.
#[repr(C)]
pub struct geodarc_visible_result {
    /// 1 if they see each other, and otherwise 0.
    pub visible: i32,
    /// Unless this is GEODARC_OK, any real members are NaN.
    pub status: geodarc_status,
}

struct Visible;

impl Operation<7, 1> for Visible {
    type Body = geodarc_ellipsoid;
    type On<'a> = Solver;
    const QUANTITIES: [Quantity; 1] = [Quantity::Code];
    const SHORTCUT_IS_PLAIN: Option<bool> = Some(<sight::visible::Visibility as Shortcut<7,
        1>>::IS_PLAIN);

    #[inline(always)]
    unsafe fn setup<'a>(body: *const Self::Body, flags: u32) -> Result<Self::On<'a>, Error> {
        // SAFETY: the body is NULL or live.
        solver(unsafe { get(body)? }, flags)
    }

    #[inline(always)]
    fn one(on: &Self::On<'_>, [x1, y1, z1, x2, y2, z2, h]: [f64; 7], _: u32) -> Result<[f64; 1],
        Error> {
        let visible = on.visible([x1, y1, z1], [x2, y2, z2], h)?;
        Ok([visible.into()])
    }

    #[inline(always)]
    fn shortcut<L: Lanes>(on: Self::On<'_>, given: [f64; 7], unwanted: u32) -> Option<[f64; 1]> {
        sight::visible::Visibility::new(on.triaxial()).shortcut::<L>(given, unwanted)
    }

    #[inline(always)]
    fn many(on: &Self::On<'_>, inputs: [Input; 7], [output]: [Option<Output>; 1]) -> Result<(),
        Error> {
        on.visible_columns(inputs, output)
    }
}

/// Whether two positions can see each other. The view is blocked if some point between them is
/// lower than h, and is also lower than both positions. So a station at or under the ellipsoid sees
/// just what is above its horizon, and a mast sees a little more. Bad input gives false.
///
/// h: The height of what blocks the view: 0 for the ground, or the top of the atmosphere.
///
/// Statuses: GEODARC_BAD_FLAGS, GEODARC_NOT_FINITE, GEODARC_BAD_RADIUS, GEODARC_BAD_FLATTENING,
/// GEODARC_BAD_COORDINATE, GEODARC_TOO_DEEP.
#[unsafe(no_mangle)]
pub extern "C" fn geodarc_visible(
    e: geodarc_ellipsoid, flags: u32, x1: f64, y1: f64, z1: f64, x2: f64, y2: f64, z2: f64, h: f64
) -> geodarc_visible_result {
    let mut element = Element::new(flags, [x1, y1, z1, x2, y2, z2, h]);
    // SAFETY: the body is NULL or live.
    unsafe { solve::<Visible, _, _>(&e, &mut element) };
    let [visible] = element.found();
    geodarc_visible_result { visible: code(visible), status: element.status }
}

/// geodarc_visible for n elements.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_visible_array(
    e: geodarc_ellipsoid, flags: u32, n: size_t, x1: *const f64, y1: *const f64, z1: *const f64,
    x2: *const f64, y2: *const f64, z2: *const f64, h: *const f64, visible: *mut i32
) -> geodarc_status {
    let inputs = [list(x1), list(y1), list(z1), list(x2), list(y2), list(z2), list(h)];
    let outputs = [list(visible)];
    // SAFETY: each pointer is NULL or has its elements.
    unsafe { geodarc_visible_columns(&e, flags, 1, &n, inputs.as_ptr(), outputs.as_ptr()) }
}

/// geodarc_visible as Fortran calls it. Numbers: x1, y1, z1, x2, y2, z2, h, visible.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_visible_packed(
    e: *const geodarc_ellipsoid, element: *mut geodarc_element
) {
    // SAFETY: each pointer is NULL or valid.
    unsafe { if let Some(element) = Element::at(element) { solve::<Visible, _, _>(e, element) } }
}

/// geodarc_visible_array for columns. Inputs: x1, y1, z1, x2, y2, z2, h. Outputs: visible.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_visible_columns(
    e: *const geodarc_ellipsoid, flags: u32, rank: size_t, shape: *const size_t, inputs: *const
    geodarc_column, outputs: *const geodarc_column
) -> geodarc_status {
    let table = Table { rank, shape, inputs, outputs };
    // SAFETY: the caller keeps the rules for columns.
    unsafe { apply::<Visible, _, _>(e, flags, table) }
}

struct TriaxialVisible;

impl Operation<7, 1> for TriaxialVisible {
    type Body = geodarc_triaxial;
    type On<'a> = Triaxial;
    const QUANTITIES: [Quantity; 1] = [Quantity::Code];
    const SHORTCUT_IS_PLAIN: Option<bool> = Some(<sight::visible::Visibility as Shortcut<7,
        1>>::IS_PLAIN);

    #[inline(always)]
    unsafe fn setup<'a>(body: *const Self::Body, flags: u32) -> Result<Self::On<'a>, Error> {
        // SAFETY: the body is NULL or live.
        triaxial(unsafe { get(body)? }, flags)
    }

    #[inline(always)]
    fn one(on: &Self::On<'_>, [x1, y1, z1, x2, y2, z2, h]: [f64; 7], _: u32) -> Result<[f64; 1],
        Error> {
        let visible = on.visible([x1, y1, z1], [x2, y2, z2], h)?;
        Ok([visible.into()])
    }

    #[inline(always)]
    fn shortcut<L: Lanes>(on: Self::On<'_>, given: [f64; 7], unwanted: u32) -> Option<[f64; 1]> {
        sight::visible::Visibility::new(on).shortcut::<L>(given, unwanted)
    }

    #[inline(always)]
    fn many(on: &Self::On<'_>, inputs: [Input; 7], [output]: [Option<Output>; 1]) -> Result<(),
        Error> {
        on.visible_columns(inputs, output)
    }
}

/// Whether two positions can see each other. The view is blocked if some point between them is
/// lower than h, and is also lower than both positions. So a station at or under the ellipsoid sees
/// just what is above its horizon, and a mast sees a little more. Bad input gives false.
///
/// h: The height of what blocks the view: 0 for the ground, or the top of the atmosphere.
///
/// Statuses: GEODARC_BAD_FLAGS, GEODARC_NOT_FINITE, GEODARC_BAD_AXES, GEODARC_BAD_COORDINATE,
/// GEODARC_TOO_DEEP.
#[unsafe(no_mangle)]
pub extern "C" fn geodarc_triaxial_visible(
    t: geodarc_triaxial, flags: u32, x1: f64, y1: f64, z1: f64, x2: f64, y2: f64, z2: f64, h: f64
) -> geodarc_visible_result {
    let mut element = Element::new(flags, [x1, y1, z1, x2, y2, z2, h]);
    // SAFETY: the body is NULL or live.
    unsafe { solve::<TriaxialVisible, _, _>(&t, &mut element) };
    let [visible] = element.found();
    geodarc_visible_result { visible: code(visible), status: element.status }
}

/// geodarc_triaxial_visible for n elements.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_triaxial_visible_array(
    t: geodarc_triaxial, flags: u32, n: size_t, x1: *const f64, y1: *const f64, z1: *const f64,
    x2: *const f64, y2: *const f64, z2: *const f64, h: *const f64, visible: *mut i32
) -> geodarc_status {
    let inputs = [list(x1), list(y1), list(z1), list(x2), list(y2), list(z2), list(h)];
    let outputs = [list(visible)];
    // SAFETY: each pointer is NULL or has its elements.
    unsafe { geodarc_triaxial_visible_columns(&t, flags, 1, &n, inputs.as_ptr(), outputs.as_ptr()) }
}

/// geodarc_triaxial_visible as Fortran calls it. Numbers: x1, y1, z1, x2, y2, z2, h, visible.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_triaxial_visible_packed(
    t: *const geodarc_triaxial, element: *mut geodarc_element
) {
    // SAFETY: each pointer is NULL or valid.
    unsafe { if let Some(element) = Element::at(element) { solve::<TriaxialVisible, _, _>(t,
        element) } }
}

/// geodarc_triaxial_visible_array for columns. Inputs: x1, y1, z1, x2, y2, z2, h. Outputs: visible.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_triaxial_visible_columns(
    t: *const geodarc_triaxial, flags: u32, rank: size_t, shape: *const size_t, inputs: *const
    geodarc_column, outputs: *const geodarc_column
) -> geodarc_status {
    let table = Table { rank, shape, inputs, outputs };
    // SAFETY: the caller keeps the rules for columns.
    unsafe { apply::<TriaxialVisible, _, _>(t, flags, table) }
}

struct Sunlight;

impl Operation<7, 1> for Sunlight {
    type Body = geodarc_ellipsoid;
    type On<'a> = Solver;
    const QUANTITIES: [Quantity; 1] = [Quantity::Unbounded];
    const SHORTCUT_IS_PLAIN: Option<bool> = Some(<sight::sunlight::Sunlight as Shortcut<7,
        1>>::IS_PLAIN);

    #[inline(always)]
    unsafe fn setup<'a>(body: *const Self::Body, flags: u32) -> Result<Self::On<'a>, Error> {
        // SAFETY: the body is NULL or live.
        solver(unsafe { get(body)? }, flags)
    }

    #[inline(always)]
    fn one(on: &Self::On<'_>, [x, y, z, sun_x, sun_y, sun_z, sun_radius]: [f64; 7], _: u32) ->
        Result<[f64; 1], Error> {
        let lit = on.sunlight([x, y, z], [sun_x, sun_y, sun_z], sun_radius)?;
        Ok([lit])
    }

    #[inline(always)]
    fn shortcut<L: Lanes>(on: Self::On<'_>, given: [f64; 7], unwanted: u32) -> Option<[f64; 1]> {
        sight::sunlight::Sunlight::new(on.triaxial()).shortcut::<L>(given, unwanted)
    }

    #[inline(always)]
    fn many(on: &Self::On<'_>, inputs: [Input; 7], [output]: [Option<Output>; 1]) -> Result<(),
        Error> {
        on.sunlight_columns(inputs, output)
    }
}

/// The share of a uniformly bright sphere's disc that is visible from a position. It is exactly 0
/// in the umbra and 1 in full sunlight. In between, its error is under 1e-4 for a disc of up to 1
/// degree in radius. That includes the ring of light that is seen from beyond the tip of the umbra.
/// Bad input gives NaN.
///
/// sun_radius: The Sun's radius, in the unit of the body.
///
/// Statuses: GEODARC_BAD_FLAGS, GEODARC_NOT_FINITE, GEODARC_BAD_RADIUS, GEODARC_BAD_FLATTENING,
/// GEODARC_BAD_COORDINATE, GEODARC_TOO_DEEP, GEODARC_BAD_DISC.
#[unsafe(no_mangle)]
pub extern "C" fn geodarc_sunlight(
    e: geodarc_ellipsoid, flags: u32, x: f64, y: f64, z: f64, sun_x: f64, sun_y: f64, sun_z: f64,
    sun_radius: f64
) -> f64 {
    let mut element = Element::new(flags, [x, y, z, sun_x, sun_y, sun_z, sun_radius]);
    // SAFETY: the body is NULL or live.
    unsafe { solve::<Sunlight, _, _>(&e, &mut element) };
    element.found()[0]
}

/// geodarc_sunlight for n elements.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_sunlight_array(
    e: geodarc_ellipsoid, flags: u32, n: size_t, x: *const f64, y: *const f64, z: *const f64,
    sun_x: *const f64, sun_y: *const f64, sun_z: *const f64, sun_radius: *const f64, lit: *mut f64
) -> geodarc_status {
    let inputs = [list(x), list(y), list(z), list(sun_x), list(sun_y), list(sun_z),
        list(sun_radius)];
    let outputs = [list(lit)];
    // SAFETY: each pointer is NULL or has its elements.
    unsafe { geodarc_sunlight_columns(&e, flags, 1, &n, inputs.as_ptr(), outputs.as_ptr()) }
}

/// geodarc_sunlight as Fortran calls it. Numbers: x, y, z, sun_x, sun_y, sun_z, sun_radius, lit.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_sunlight_packed(
    e: *const geodarc_ellipsoid, element: *mut geodarc_element
) {
    // SAFETY: each pointer is NULL or valid.
    unsafe { if let Some(element) = Element::at(element) { solve::<Sunlight, _, _>(e, element) } }
}

/// geodarc_sunlight_array for columns. Inputs: x, y, z, sun_x, sun_y, sun_z, sun_radius. Outputs:
/// lit.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_sunlight_columns(
    e: *const geodarc_ellipsoid, flags: u32, rank: size_t, shape: *const size_t, inputs: *const
    geodarc_column, outputs: *const geodarc_column
) -> geodarc_status {
    let table = Table { rank, shape, inputs, outputs };
    // SAFETY: the caller keeps the rules for columns.
    unsafe { apply::<Sunlight, _, _>(e, flags, table) }
}

struct TriaxialSunlight;

impl Operation<7, 1> for TriaxialSunlight {
    type Body = geodarc_triaxial;
    type On<'a> = Triaxial;
    const QUANTITIES: [Quantity; 1] = [Quantity::Unbounded];
    const SHORTCUT_IS_PLAIN: Option<bool> = Some(<sight::sunlight::Sunlight as Shortcut<7,
        1>>::IS_PLAIN);

    #[inline(always)]
    unsafe fn setup<'a>(body: *const Self::Body, flags: u32) -> Result<Self::On<'a>, Error> {
        // SAFETY: the body is NULL or live.
        triaxial(unsafe { get(body)? }, flags)
    }

    #[inline(always)]
    fn one(on: &Self::On<'_>, [x, y, z, sun_x, sun_y, sun_z, sun_radius]: [f64; 7], _: u32) ->
        Result<[f64; 1], Error> {
        let lit = on.sunlight([x, y, z], [sun_x, sun_y, sun_z], sun_radius)?;
        Ok([lit])
    }

    #[inline(always)]
    fn shortcut<L: Lanes>(on: Self::On<'_>, given: [f64; 7], unwanted: u32) -> Option<[f64; 1]> {
        sight::sunlight::Sunlight::new(on).shortcut::<L>(given, unwanted)
    }

    #[inline(always)]
    fn many(on: &Self::On<'_>, inputs: [Input; 7], [output]: [Option<Output>; 1]) -> Result<(),
        Error> {
        on.sunlight_columns(inputs, output)
    }
}

/// The share of a uniformly bright sphere's disc that is visible from a position. It is exactly 0
/// in the umbra and 1 in full sunlight. In between, its error is under 1e-4 for a disc of up to 1
/// degree in radius. That includes the ring of light that is seen from beyond the tip of the umbra.
/// Bad input gives NaN.
///
/// sun_radius: The Sun's radius, in the unit of the body.
///
/// Statuses: GEODARC_BAD_FLAGS, GEODARC_NOT_FINITE, GEODARC_BAD_AXES, GEODARC_BAD_COORDINATE,
/// GEODARC_TOO_DEEP, GEODARC_BAD_DISC.
#[unsafe(no_mangle)]
pub extern "C" fn geodarc_triaxial_sunlight(
    t: geodarc_triaxial, flags: u32, x: f64, y: f64, z: f64, sun_x: f64, sun_y: f64, sun_z: f64,
    sun_radius: f64
) -> f64 {
    let mut element = Element::new(flags, [x, y, z, sun_x, sun_y, sun_z, sun_radius]);
    // SAFETY: the body is NULL or live.
    unsafe { solve::<TriaxialSunlight, _, _>(&t, &mut element) };
    element.found()[0]
}

/// geodarc_triaxial_sunlight for n elements.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_triaxial_sunlight_array(
    t: geodarc_triaxial, flags: u32, n: size_t, x: *const f64, y: *const f64, z: *const f64,
    sun_x: *const f64, sun_y: *const f64, sun_z: *const f64, sun_radius: *const f64, lit: *mut f64
) -> geodarc_status {
    let inputs = [list(x), list(y), list(z), list(sun_x), list(sun_y), list(sun_z),
        list(sun_radius)];
    let outputs = [list(lit)];
    // SAFETY: each pointer is NULL or has its elements.
    unsafe { geodarc_triaxial_sunlight_columns(&t, flags, 1, &n, inputs.as_ptr(), outputs.as_ptr())
        }
}

/// geodarc_triaxial_sunlight as Fortran calls it. Numbers: x, y, z, sun_x, sun_y, sun_z,
/// sun_radius, lit.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_triaxial_sunlight_packed(
    t: *const geodarc_triaxial, element: *mut geodarc_element
) {
    // SAFETY: each pointer is NULL or valid.
    unsafe { if let Some(element) = Element::at(element) { solve::<TriaxialSunlight, _, _>(t,
        element) } }
}

/// geodarc_triaxial_sunlight_array for columns. Inputs: x, y, z, sun_x, sun_y, sun_z, sun_radius.
/// Outputs: lit.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_triaxial_sunlight_columns(
    t: *const geodarc_triaxial, flags: u32, rank: size_t, shape: *const size_t, inputs: *const
    geodarc_column, outputs: *const geodarc_column
) -> geodarc_status {
    let table = Table { rank, shape, inputs, outputs };
    // SAFETY: the caller keeps the rules for columns.
    unsafe { apply::<TriaxialSunlight, _, _>(t, flags, table) }
}

/// The result of geodarc_geolocate.
#[repr(C)]
pub struct geodarc_geolocate_result {
    /// The latitude.
    pub lat: f64,
    /// The longitude.
    pub lon: f64,
    /// The distance from the sensor.
    pub range: f64,
    /// The sensor's angle from the vertical, seen from the point found.
    pub zenith: f64,
    /// The sensor's azimuth from there; 0 straight up and straight down.
    pub azimuth: f64,
    /// Unless this is GEODARC_OK, any real members are NaN.
    pub status: geodarc_status,
}

struct Geolocate;

impl Operation<7, 5> for Geolocate {
    type Body = geodarc_ellipsoid;
    type On<'a> = Solver;
    const QUANTITIES: [Quantity; 5] = [Quantity::Latitude, Quantity::Longitude, Quantity::Unbounded,
        Quantity::Longitude, Quantity::Azimuth];
    const SHORTCUT_IS_PLAIN: Option<bool> = Some(<sight::geolocate::GeolocateKernel as Shortcut<7,
        5>>::IS_PLAIN);

    #[inline(always)]
    unsafe fn setup<'a>(body: *const Self::Body, flags: u32) -> Result<Self::On<'a>, Error> {
        // SAFETY: the body is NULL or live.
        solver(unsafe { get(body)? }, flags)
    }

    #[inline(always)]
    fn one(on: &Self::On<'_>, [x, y, z, dx, dy, dz, h]: [f64; 7], _: u32) -> Result<[f64; 5], Error>
        {
        let Geolocation { lat, lon, range, zenith, azimuth } = on.geolocate([x, y, z], [dx, dy, dz],
            h)?;
        Ok([lat, lon, range, zenith, azimuth])
    }

    #[inline(always)]
    fn shortcut<L: Lanes>(on: Self::On<'_>, given: [f64; 7], unwanted: u32) -> Option<[f64; 5]> {
        sight::geolocate::GeolocateKernel::new(on.triaxial()).shortcut::<L>(given, unwanted)
    }

    #[inline(always)]
    fn many(on: &Self::On<'_>, inputs: [Input; 7], outputs: [Option<Output>; 5]) -> Result<(),
        Error> {
        on.geolocate_columns(inputs, outputs)
    }
}

/// The first point at the height h along a direction from a sensor. Unlike ray_intercept, this call
/// takes the body as opaque: a point that the surface hides from the sensor is not found. (If h is
/// negative, the surface at that height does the hiding.) A ray that finds no point is not an
/// error: its range is infinite, and its other outputs are NaN.
///
/// h: The height to reach. A depth must be less than the least radius of curvature.
///
/// Statuses: GEODARC_BAD_FLAGS, GEODARC_NOT_FINITE, GEODARC_BAD_RADIUS, GEODARC_BAD_FLATTENING,
/// GEODARC_BAD_COORDINATE, GEODARC_BAD_DIRECTION, GEODARC_BAD_HEIGHT, GEODARC_TOO_DEEP.
#[unsafe(no_mangle)]
pub extern "C" fn geodarc_geolocate(
    e: geodarc_ellipsoid, flags: u32, x: f64, y: f64, z: f64, dx: f64, dy: f64, dz: f64, h: f64
) -> geodarc_geolocate_result {
    let mut element = Element::new(flags, [x, y, z, dx, dy, dz, h]);
    // SAFETY: the body is NULL or live.
    unsafe { solve::<Geolocate, _, _>(&e, &mut element) };
    let [lat, lon, range, zenith, azimuth] = element.found();
    geodarc_geolocate_result { lat, lon, range, zenith, azimuth, status: element.status }
}

/// geodarc_geolocate for n elements.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_geolocate_array(
    e: geodarc_ellipsoid, flags: u32, n: size_t, x: *const f64, y: *const f64, z: *const f64,
    dx: *const f64, dy: *const f64, dz: *const f64, h: *const f64, lat: *mut f64, lon: *mut f64,
    range: *mut f64, zenith: *mut f64, azimuth: *mut f64
) -> geodarc_status {
    let inputs = [list(x), list(y), list(z), list(dx), list(dy), list(dz), list(h)];
    let outputs = [list(lat), list(lon), list(range), list(zenith), list(azimuth)];
    // SAFETY: each pointer is NULL or has its elements.
    unsafe { geodarc_geolocate_columns(&e, flags, 1, &n, inputs.as_ptr(), outputs.as_ptr()) }
}

/// geodarc_geolocate as Fortran calls it. Numbers: x, y, z, dx, dy, dz, h, lat, lon, range, zenith,
/// azimuth.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_geolocate_packed(
    e: *const geodarc_ellipsoid, element: *mut geodarc_element
) {
    // SAFETY: each pointer is NULL or valid.
    unsafe { if let Some(element) = Element::at(element) { solve::<Geolocate, _, _>(e, element) } }
}

/// geodarc_geolocate_array for columns. Inputs: x, y, z, dx, dy, dz, h. Outputs: lat, lon, range,
/// zenith, azimuth.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_geolocate_columns(
    e: *const geodarc_ellipsoid, flags: u32, rank: size_t, shape: *const size_t, inputs: *const
    geodarc_column, outputs: *const geodarc_column
) -> geodarc_status {
    let table = Table { rank, shape, inputs, outputs };
    // SAFETY: the caller keeps the rules for columns.
    unsafe { apply::<Geolocate, _, _>(e, flags, table) }
}

struct TriaxialGeolocate;

impl Operation<7, 5> for TriaxialGeolocate {
    type Body = geodarc_triaxial;
    type On<'a> = Triaxial;
    const QUANTITIES: [Quantity; 5] = [Quantity::Latitude, Quantity::Longitude, Quantity::Unbounded,
        Quantity::Longitude, Quantity::Azimuth];
    const SHORTCUT_IS_PLAIN: Option<bool> = Some(<sight::geolocate::GeolocateKernel as Shortcut<7,
        5>>::IS_PLAIN);

    #[inline(always)]
    unsafe fn setup<'a>(body: *const Self::Body, flags: u32) -> Result<Self::On<'a>, Error> {
        // SAFETY: the body is NULL or live.
        triaxial(unsafe { get(body)? }, flags)
    }

    #[inline(always)]
    fn one(on: &Self::On<'_>, [x, y, z, dx, dy, dz, h]: [f64; 7], _: u32) -> Result<[f64; 5], Error>
        {
        let Geolocation { lat, lon, range, zenith, azimuth } = on.geolocate([x, y, z], [dx, dy, dz],
            h)?;
        Ok([lat, lon, range, zenith, azimuth])
    }

    #[inline(always)]
    fn shortcut<L: Lanes>(on: Self::On<'_>, given: [f64; 7], unwanted: u32) -> Option<[f64; 5]> {
        sight::geolocate::GeolocateKernel::new(on).shortcut::<L>(given, unwanted)
    }

    #[inline(always)]
    fn many(on: &Self::On<'_>, inputs: [Input; 7], outputs: [Option<Output>; 5]) -> Result<(),
        Error> {
        on.geolocate_columns(inputs, outputs)
    }
}

/// The first point at the height h along a direction from a sensor. Unlike ray_intercept, this call
/// takes the body as opaque: a point that the surface hides from the sensor is not found. (If h is
/// negative, the surface at that height does the hiding.) A ray that finds no point is not an
/// error: its range is infinite, and its other outputs are NaN.
///
/// h: The height to reach. A depth must be less than the least radius of curvature.
///
/// Statuses: GEODARC_BAD_FLAGS, GEODARC_NOT_FINITE, GEODARC_BAD_AXES, GEODARC_BAD_COORDINATE,
/// GEODARC_BAD_DIRECTION, GEODARC_BAD_HEIGHT, GEODARC_TOO_DEEP.
#[unsafe(no_mangle)]
pub extern "C" fn geodarc_triaxial_geolocate(
    t: geodarc_triaxial, flags: u32, x: f64, y: f64, z: f64, dx: f64, dy: f64, dz: f64, h: f64
) -> geodarc_geolocate_result {
    let mut element = Element::new(flags, [x, y, z, dx, dy, dz, h]);
    // SAFETY: the body is NULL or live.
    unsafe { solve::<TriaxialGeolocate, _, _>(&t, &mut element) };
    let [lat, lon, range, zenith, azimuth] = element.found();
    geodarc_geolocate_result { lat, lon, range, zenith, azimuth, status: element.status }
}

/// geodarc_triaxial_geolocate for n elements.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_triaxial_geolocate_array(
    t: geodarc_triaxial, flags: u32, n: size_t, x: *const f64, y: *const f64, z: *const f64,
    dx: *const f64, dy: *const f64, dz: *const f64, h: *const f64, lat: *mut f64, lon: *mut f64,
    range: *mut f64, zenith: *mut f64, azimuth: *mut f64
) -> geodarc_status {
    let inputs = [list(x), list(y), list(z), list(dx), list(dy), list(dz), list(h)];
    let outputs = [list(lat), list(lon), list(range), list(zenith), list(azimuth)];
    // SAFETY: each pointer is NULL or has its elements.
    unsafe { geodarc_triaxial_geolocate_columns(&t, flags, 1, &n, inputs.as_ptr(), outputs.as_ptr())
        }
}

/// geodarc_triaxial_geolocate as Fortran calls it. Numbers: x, y, z, dx, dy, dz, h, lat, lon,
/// range, zenith, azimuth.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_triaxial_geolocate_packed(
    t: *const geodarc_triaxial, element: *mut geodarc_element
) {
    // SAFETY: each pointer is NULL or valid.
    unsafe { if let Some(element) = Element::at(element) { solve::<TriaxialGeolocate, _, _>(t,
        element) } }
}

/// geodarc_triaxial_geolocate_array for columns. Inputs: x, y, z, dx, dy, dz, h. Outputs: lat, lon,
/// range, zenith, azimuth.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_triaxial_geolocate_columns(
    t: *const geodarc_triaxial, flags: u32, rank: size_t, shape: *const size_t, inputs: *const
    geodarc_column, outputs: *const geodarc_column
) -> geodarc_status {
    let table = Table { rank, shape, inputs, outputs };
    // SAFETY: the caller keeps the rules for columns.
    unsafe { apply::<TriaxialGeolocate, _, _>(t, flags, table) }
}

/// The result of geodarc_footprint.
#[repr(C)]
pub struct geodarc_footprint_result {
    /// The latitude.
    pub lat: f64,
    /// The longitude.
    pub lon: f64,
    /// The distance from the satellite to the point.
    pub range: f64,
    /// Unless this is GEODARC_OK, any real members are NaN.
    pub status: geodarc_status,
}

struct Footprint;

impl Operation<5, 3> for Footprint {
    type Body = geodarc_ellipsoid;
    type On<'a> = Solver;
    const QUANTITIES: [Quantity; 3] = [Quantity::Latitude, Quantity::Longitude,
        Quantity::Unbounded];

    #[inline(always)]
    unsafe fn setup<'a>(body: *const Self::Body, flags: u32) -> Result<Self::On<'a>, Error> {
        // SAFETY: the body is NULL or live.
        solver(unsafe { get(body)? }, flags)
    }

    #[inline(always)]
    fn one(on: &Self::On<'_>, [x, y, z, elevation, azimuth]: [f64; 5], _: u32) -> Result<[f64; 3],
        Error> {
        let Intercept { range, lat, lon } = on.footprint([x, y, z], elevation, azimuth)?;
        Ok([lat, lon, range])
    }

    #[inline(always)]
    fn many(on: &Self::On<'_>, inputs: [Input; 5], outputs: [Option<Output>; 3]) -> Result<(),
        Error> {
        on.footprint_columns(inputs, outputs)
    }
}

/// One point on the edge of a satellite's coverage: the point of the surface that sees the
/// satellite at the given elevation, and that lies at the given azimuth from the satellite. If the
/// satellite is not above the surface, the range is infinite and the other outputs are NaN.
///
/// elevation: The satellite's elevation, seen from the point: 0 for the limb, which is the edge of
/// the body.
///
/// azimuth: The point's azimuth, seen from the satellite. On the polar axis, north is as at
/// longitude 0.
///
/// Statuses: GEODARC_BAD_FLAGS, GEODARC_NOT_FINITE, GEODARC_BAD_RADIUS, GEODARC_BAD_FLATTENING,
/// GEODARC_BAD_COORDINATE, GEODARC_BAD_ELEVATION, GEODARC_BAD_AZIMUTH, GEODARC_TOO_DEEP.
#[unsafe(no_mangle)]
pub extern "C" fn geodarc_footprint(
    e: geodarc_ellipsoid, flags: u32, x: f64, y: f64, z: f64, elevation: f64, azimuth: f64
) -> geodarc_footprint_result {
    let mut element = Element::new(flags, [x, y, z, elevation, azimuth]);
    // SAFETY: the body is NULL or live.
    unsafe { solve::<Footprint, _, _>(&e, &mut element) };
    let [lat, lon, range] = element.found();
    geodarc_footprint_result { lat, lon, range, status: element.status }
}

/// geodarc_footprint for n elements.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_footprint_array(
    e: geodarc_ellipsoid, flags: u32, n: size_t, x: *const f64, y: *const f64, z: *const f64,
    elevation: *const f64, azimuth: *const f64, lat: *mut f64, lon: *mut f64, range: *mut f64
) -> geodarc_status {
    let inputs = [list(x), list(y), list(z), list(elevation), list(azimuth)];
    let outputs = [list(lat), list(lon), list(range)];
    // SAFETY: each pointer is NULL or has its elements.
    unsafe { geodarc_footprint_columns(&e, flags, 1, &n, inputs.as_ptr(), outputs.as_ptr()) }
}

/// geodarc_footprint as Fortran calls it. Numbers: x, y, z, elevation, azimuth, lat, lon, range.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_footprint_packed(
    e: *const geodarc_ellipsoid, element: *mut geodarc_element
) {
    // SAFETY: each pointer is NULL or valid.
    unsafe { if let Some(element) = Element::at(element) { solve::<Footprint, _, _>(e, element) } }
}

/// geodarc_footprint_array for columns. Inputs: x, y, z, elevation, azimuth. Outputs: lat, lon,
/// range.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_footprint_columns(
    e: *const geodarc_ellipsoid, flags: u32, rank: size_t, shape: *const size_t, inputs: *const
    geodarc_column, outputs: *const geodarc_column
) -> geodarc_status {
    let table = Table { rank, shape, inputs, outputs };
    // SAFETY: the caller keeps the rules for columns.
    unsafe { apply::<Footprint, _, _>(e, flags, table) }
}

/// A counter-clockwise ring round the ground that a sensor sees within half_angle of its axis. The
/// length of the outputs sets the number of points. Where the cone runs off the body, the ring
/// follows the limb. If the cone misses the body, or the sensor is not above the surface, the
/// outputs are NaN and the call still succeeds.
///
/// half_angle: The angle from the axis to the cone's edge: from 0 up to 90 degrees.
///
/// Statuses: GEODARC_BAD_FLAGS, GEODARC_NOT_FINITE, GEODARC_BAD_RADIUS, GEODARC_BAD_FLATTENING,
/// GEODARC_BAD_COORDINATE, GEODARC_BAD_DIRECTION, GEODARC_TOO_DEEP, GEODARC_BAD_HALF_ANGLE.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_cone_footprint(
    e: geodarc_ellipsoid, flags: u32, x: f64, y: f64, z: f64, axis_x: f64, axis_y: f64, axis_z: f64,
    half_angle: f64, n: size_t, lat: *mut f64, lon: *mut f64
) -> geodarc_status {
    let inputs = [value(&x), value(&y), value(&z), value(&axis_x), value(&axis_y), value(&axis_z),
        value(&half_angle)];
    let outputs = [list(lat), list(lon)];
    // SAFETY: each pointer is NULL or has its elements.
    unsafe { geodarc_cone_footprint_columns(&e, flags, 1, &n, inputs.as_ptr(), outputs.as_ptr()) }
}

/// geodarc_cone_footprint for columns. Each input is one value. Inputs: x, y, z, axis_x, axis_y,
/// axis_z, half_angle. Outputs: lat, lon.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_cone_footprint_columns(
    e: *const geodarc_ellipsoid, flags: u32, rank: size_t, shape: *const size_t, inputs: *const
    geodarc_column, outputs: *const geodarc_column
) -> geodarc_status {
    let table = Table { rank, shape, inputs, outputs };
    // SAFETY: the caller keeps the rules for columns.
    unsafe { crate::ffi::waypoints::cone_footprint(e, flags, table) }
}

/// The result of geodarc_ray_intercept.
#[repr(C)]
pub struct geodarc_intercept_result {
    /// The distance from the start.
    pub range: f64,
    /// The latitude.
    pub lat: f64,
    /// The longitude.
    pub lon: f64,
    /// Unless this is GEODARC_OK, any real members are NaN.
    pub status: geodarc_status,
}

struct RayIntercept;

impl Operation<7, 3> for RayIntercept {
    type Body = geodarc_ellipsoid;
    type On<'a> = Solver;
    const QUANTITIES: [Quantity; 3] = [Quantity::Unbounded, Quantity::Latitude,
        Quantity::Longitude];

    #[inline(always)]
    unsafe fn setup<'a>(body: *const Self::Body, flags: u32) -> Result<Self::On<'a>, Error> {
        // SAFETY: the body is NULL or live.
        solver(unsafe { get(body)? }, flags)
    }

    #[inline(always)]
    fn one(on: &Self::On<'_>, [x, y, z, dx, dy, dz, h]: [f64; 7], _: u32) -> Result<[f64; 3], Error>
        {
        let Intercept { range, lat, lon } = on.ray_intercept([x, y, z], [dx, dy, dz], h)?;
        Ok([range, lat, lon])
    }

    #[inline(always)]
    fn many(on: &Self::On<'_>, inputs: [Input; 7], outputs: [Option<Output>; 3]) -> Result<(),
        Error> {
        on.ray_intercept_columns(inputs, outputs)
    }
}

/// The first point of a ray whose geodetic height is h, from above or from below. A ray that never
/// reaches it is not an error: its range is infinite, and its other outputs are NaN. A start within
/// 5e-15 a of that height has a range of 0.
///
/// h: The height to reach. A depth must be less than the least radius of curvature.
///
/// Statuses: GEODARC_BAD_FLAGS, GEODARC_NOT_FINITE, GEODARC_BAD_RADIUS, GEODARC_BAD_FLATTENING,
/// GEODARC_BAD_COORDINATE, GEODARC_BAD_DIRECTION, GEODARC_BAD_HEIGHT.
#[unsafe(no_mangle)]
pub extern "C" fn geodarc_ray_intercept(
    e: geodarc_ellipsoid, flags: u32, x: f64, y: f64, z: f64, dx: f64, dy: f64, dz: f64, h: f64
) -> geodarc_intercept_result {
    let mut element = Element::new(flags, [x, y, z, dx, dy, dz, h]);
    // SAFETY: the body is NULL or live.
    unsafe { solve::<RayIntercept, _, _>(&e, &mut element) };
    let [range, lat, lon] = element.found();
    geodarc_intercept_result { range, lat, lon, status: element.status }
}

/// geodarc_ray_intercept for n elements.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_ray_intercept_array(
    e: geodarc_ellipsoid, flags: u32, n: size_t, x: *const f64, y: *const f64, z: *const f64,
    dx: *const f64, dy: *const f64, dz: *const f64, h: *const f64, range: *mut f64, lat: *mut f64,
    lon: *mut f64
) -> geodarc_status {
    let inputs = [list(x), list(y), list(z), list(dx), list(dy), list(dz), list(h)];
    let outputs = [list(range), list(lat), list(lon)];
    // SAFETY: each pointer is NULL or has its elements.
    unsafe { geodarc_ray_intercept_columns(&e, flags, 1, &n, inputs.as_ptr(), outputs.as_ptr()) }
}

/// geodarc_ray_intercept as Fortran calls it. Numbers: x, y, z, dx, dy, dz, h, range, lat, lon.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_ray_intercept_packed(
    e: *const geodarc_ellipsoid, element: *mut geodarc_element
) {
    // SAFETY: each pointer is NULL or valid.
    unsafe { if let Some(element) = Element::at(element) { solve::<RayIntercept, _, _>(e, element) }
        }
}

/// geodarc_ray_intercept_array for columns. Inputs: x, y, z, dx, dy, dz, h. Outputs: range, lat,
/// lon.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_ray_intercept_columns(
    e: *const geodarc_ellipsoid, flags: u32, rank: size_t, shape: *const size_t, inputs: *const
    geodarc_column, outputs: *const geodarc_column
) -> geodarc_status {
    let table = Table { rank, shape, inputs, outputs };
    // SAFETY: the caller keeps the rules for columns.
    unsafe { apply::<RayIntercept, _, _>(e, flags, table) }
}

struct TriaxialRayIntercept;

impl Operation<7, 3> for TriaxialRayIntercept {
    type Body = geodarc_triaxial;
    type On<'a> = Triaxial;
    const QUANTITIES: [Quantity; 3] = [Quantity::Unbounded, Quantity::Latitude,
        Quantity::Longitude];

    #[inline(always)]
    unsafe fn setup<'a>(body: *const Self::Body, flags: u32) -> Result<Self::On<'a>, Error> {
        // SAFETY: the body is NULL or live.
        triaxial(unsafe { get(body)? }, flags)
    }

    #[inline(always)]
    fn one(on: &Self::On<'_>, [x, y, z, dx, dy, dz, h]: [f64; 7], _: u32) -> Result<[f64; 3], Error>
        {
        let Intercept { range, lat, lon } = on.ray_intercept([x, y, z], [dx, dy, dz], h)?;
        Ok([range, lat, lon])
    }

    #[inline(always)]
    fn many(on: &Self::On<'_>, inputs: [Input; 7], outputs: [Option<Output>; 3]) -> Result<(),
        Error> {
        on.ray_intercept_columns(inputs, outputs)
    }
}

/// The first point of a ray whose geodetic height is h, from above or from below. A ray that never
/// reaches it is not an error: its range is infinite, and its other outputs are NaN. A start within
/// 5e-15 a of that height has a range of 0.
///
/// h: The height to reach. A depth must be less than the least radius of curvature.
///
/// Statuses: GEODARC_BAD_FLAGS, GEODARC_NOT_FINITE, GEODARC_BAD_AXES, GEODARC_BAD_COORDINATE,
/// GEODARC_BAD_DIRECTION, GEODARC_BAD_HEIGHT.
#[unsafe(no_mangle)]
pub extern "C" fn geodarc_triaxial_ray_intercept(
    t: geodarc_triaxial, flags: u32, x: f64, y: f64, z: f64, dx: f64, dy: f64, dz: f64, h: f64
) -> geodarc_intercept_result {
    let mut element = Element::new(flags, [x, y, z, dx, dy, dz, h]);
    // SAFETY: the body is NULL or live.
    unsafe { solve::<TriaxialRayIntercept, _, _>(&t, &mut element) };
    let [range, lat, lon] = element.found();
    geodarc_intercept_result { range, lat, lon, status: element.status }
}

/// geodarc_triaxial_ray_intercept for n elements.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_triaxial_ray_intercept_array(
    t: geodarc_triaxial, flags: u32, n: size_t, x: *const f64, y: *const f64, z: *const f64,
    dx: *const f64, dy: *const f64, dz: *const f64, h: *const f64, range: *mut f64, lat: *mut f64,
    lon: *mut f64
) -> geodarc_status {
    let inputs = [list(x), list(y), list(z), list(dx), list(dy), list(dz), list(h)];
    let outputs = [list(range), list(lat), list(lon)];
    // SAFETY: each pointer is NULL or has its elements.
    unsafe { geodarc_triaxial_ray_intercept_columns(&t, flags, 1, &n, inputs.as_ptr(),
        outputs.as_ptr()) }
}

/// geodarc_triaxial_ray_intercept as Fortran calls it. Numbers: x, y, z, dx, dy, dz, h, range, lat,
/// lon.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_triaxial_ray_intercept_packed(
    t: *const geodarc_triaxial, element: *mut geodarc_element
) {
    // SAFETY: each pointer is NULL or valid.
    unsafe { if let Some(element) = Element::at(element) { solve::<TriaxialRayIntercept, _, _>(t,
        element) } }
}

/// geodarc_triaxial_ray_intercept_array for columns. Inputs: x, y, z, dx, dy, dz, h. Outputs:
/// range, lat, lon.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_triaxial_ray_intercept_columns(
    t: *const geodarc_triaxial, flags: u32, rank: size_t, shape: *const size_t, inputs: *const
    geodarc_column, outputs: *const geodarc_column
) -> geodarc_status {
    let table = Table { rank, shape, inputs, outputs };
    // SAFETY: the caller keeps the rules for columns.
    unsafe { apply::<TriaxialRayIntercept, _, _>(t, flags, table) }
}

/// The result of geodarc_lowest_point.
#[repr(C)]
pub struct geodarc_lowest_result {
    /// The distance from point 1.
    pub range: f64,
    /// The latitude.
    pub lat: f64,
    /// The longitude.
    pub lon: f64,
    /// The height above the nearest point of the surface: negative inside.
    pub h: f64,
    /// Unless this is GEODARC_OK, any real members are NaN.
    pub status: geodarc_status,
}

struct LowestPoint;

impl Operation<6, 4> for LowestPoint {
    type Body = geodarc_ellipsoid;
    type On<'a> = Solver;
    const QUANTITIES: [Quantity; 4] = [Quantity::Unbounded, Quantity::Latitude, Quantity::Longitude,
        Quantity::Unbounded];

    #[inline(always)]
    unsafe fn setup<'a>(body: *const Self::Body, flags: u32) -> Result<Self::On<'a>, Error> {
        // SAFETY: the body is NULL or live.
        solver(unsafe { get(body)? }, flags)
    }

    #[inline(always)]
    fn one(on: &Self::On<'_>, [x1, y1, z1, x2, y2, z2]: [f64; 6], _: u32) -> Result<[f64; 4], Error>
        {
        let Lowest { range, lat, lon, h } = on.lowest_point([x1, y1, z1], [x2, y2, z2])?;
        Ok([range, lat, lon, h])
    }

    #[inline(always)]
    fn many(on: &Self::On<'_>, inputs: [Input; 6], outputs: [Option<Output>; 4]) -> Result<(),
        Error> {
        on.lowest_point_columns(inputs, outputs)
    }
}

/// The point of least geodetic height on the straight segment from point 1 to point 2. If that is
/// an end, the results are those of to_geodetic. To ask whether the ends see each other, call
/// visible.
///
/// Statuses: GEODARC_BAD_FLAGS, GEODARC_NOT_FINITE, GEODARC_BAD_RADIUS, GEODARC_BAD_FLATTENING,
/// GEODARC_BAD_COORDINATE.
#[unsafe(no_mangle)]
pub extern "C" fn geodarc_lowest_point(
    e: geodarc_ellipsoid, flags: u32, x1: f64, y1: f64, z1: f64, x2: f64, y2: f64, z2: f64
) -> geodarc_lowest_result {
    let mut element = Element::new(flags, [x1, y1, z1, x2, y2, z2]);
    // SAFETY: the body is NULL or live.
    unsafe { solve::<LowestPoint, _, _>(&e, &mut element) };
    let [range, lat, lon, h] = element.found();
    geodarc_lowest_result { range, lat, lon, h, status: element.status }
}

/// geodarc_lowest_point for n elements.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_lowest_point_array(
    e: geodarc_ellipsoid, flags: u32, n: size_t, x1: *const f64, y1: *const f64, z1: *const f64,
    x2: *const f64, y2: *const f64, z2: *const f64, range: *mut f64, lat: *mut f64, lon: *mut f64,
    h: *mut f64
) -> geodarc_status {
    let inputs = [list(x1), list(y1), list(z1), list(x2), list(y2), list(z2)];
    let outputs = [list(range), list(lat), list(lon), list(h)];
    // SAFETY: each pointer is NULL or has its elements.
    unsafe { geodarc_lowest_point_columns(&e, flags, 1, &n, inputs.as_ptr(), outputs.as_ptr()) }
}

/// geodarc_lowest_point as Fortran calls it. Numbers: x1, y1, z1, x2, y2, z2, range, lat, lon, h.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_lowest_point_packed(
    e: *const geodarc_ellipsoid, element: *mut geodarc_element
) {
    // SAFETY: each pointer is NULL or valid.
    unsafe { if let Some(element) = Element::at(element) { solve::<LowestPoint, _, _>(e, element) }
        }
}

/// geodarc_lowest_point_array for columns. Inputs: x1, y1, z1, x2, y2, z2. Outputs: range, lat,
/// lon, h.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_lowest_point_columns(
    e: *const geodarc_ellipsoid, flags: u32, rank: size_t, shape: *const size_t, inputs: *const
    geodarc_column, outputs: *const geodarc_column
) -> geodarc_status {
    let table = Table { rank, shape, inputs, outputs };
    // SAFETY: the caller keeps the rules for columns.
    unsafe { apply::<LowestPoint, _, _>(e, flags, table) }
}

struct TriaxialLowestPoint;

impl Operation<6, 4> for TriaxialLowestPoint {
    type Body = geodarc_triaxial;
    type On<'a> = Triaxial;
    const QUANTITIES: [Quantity; 4] = [Quantity::Unbounded, Quantity::Latitude, Quantity::Longitude,
        Quantity::Unbounded];

    #[inline(always)]
    unsafe fn setup<'a>(body: *const Self::Body, flags: u32) -> Result<Self::On<'a>, Error> {
        // SAFETY: the body is NULL or live.
        triaxial(unsafe { get(body)? }, flags)
    }

    #[inline(always)]
    fn one(on: &Self::On<'_>, [x1, y1, z1, x2, y2, z2]: [f64; 6], _: u32) -> Result<[f64; 4], Error>
        {
        let Lowest { range, lat, lon, h } = on.lowest_point([x1, y1, z1], [x2, y2, z2])?;
        Ok([range, lat, lon, h])
    }

    #[inline(always)]
    fn many(on: &Self::On<'_>, inputs: [Input; 6], outputs: [Option<Output>; 4]) -> Result<(),
        Error> {
        on.lowest_point_columns(inputs, outputs)
    }
}

/// The point of least geodetic height on the straight segment from point 1 to point 2. If that is
/// an end, the results are those of to_geodetic. To ask whether the ends see each other, call
/// visible.
///
/// Statuses: GEODARC_BAD_FLAGS, GEODARC_NOT_FINITE, GEODARC_BAD_AXES, GEODARC_BAD_COORDINATE.
#[unsafe(no_mangle)]
pub extern "C" fn geodarc_triaxial_lowest_point(
    t: geodarc_triaxial, flags: u32, x1: f64, y1: f64, z1: f64, x2: f64, y2: f64, z2: f64
) -> geodarc_lowest_result {
    let mut element = Element::new(flags, [x1, y1, z1, x2, y2, z2]);
    // SAFETY: the body is NULL or live.
    unsafe { solve::<TriaxialLowestPoint, _, _>(&t, &mut element) };
    let [range, lat, lon, h] = element.found();
    geodarc_lowest_result { range, lat, lon, h, status: element.status }
}

/// geodarc_triaxial_lowest_point for n elements.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_triaxial_lowest_point_array(
    t: geodarc_triaxial, flags: u32, n: size_t, x1: *const f64, y1: *const f64, z1: *const f64,
    x2: *const f64, y2: *const f64, z2: *const f64, range: *mut f64, lat: *mut f64, lon: *mut f64,
    h: *mut f64
) -> geodarc_status {
    let inputs = [list(x1), list(y1), list(z1), list(x2), list(y2), list(z2)];
    let outputs = [list(range), list(lat), list(lon), list(h)];
    // SAFETY: each pointer is NULL or has its elements.
    unsafe { geodarc_triaxial_lowest_point_columns(&t, flags, 1, &n, inputs.as_ptr(),
        outputs.as_ptr()) }
}

/// geodarc_triaxial_lowest_point as Fortran calls it. Numbers: x1, y1, z1, x2, y2, z2, range, lat,
/// lon, h.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_triaxial_lowest_point_packed(
    t: *const geodarc_triaxial, element: *mut geodarc_element
) {
    // SAFETY: each pointer is NULL or valid.
    unsafe { if let Some(element) = Element::at(element) { solve::<TriaxialLowestPoint, _, _>(t,
        element) } }
}

/// geodarc_triaxial_lowest_point_array for columns. Inputs: x1, y1, z1, x2, y2, z2. Outputs: range,
/// lat, lon, h.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_triaxial_lowest_point_columns(
    t: *const geodarc_triaxial, flags: u32, rank: size_t, shape: *const size_t, inputs: *const
    geodarc_column, outputs: *const geodarc_column
) -> geodarc_status {
    let table = Table { rank, shape, inputs, outputs };
    // SAFETY: the caller keeps the rules for columns.
    unsafe { apply::<TriaxialLowestPoint, _, _>(t, flags, table) }
}
