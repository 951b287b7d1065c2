//! What a station sees: east, north and up, or azimuth, elevation and slant range.

use crate::array::Quantity::{Azimuth, Latitude, Unbounded};
use crate::array::{Columns, Input, Kernel, Output, Run, check};
use crate::error::{Bound, Error};
use crate::lanes::{Angle, Lanes, Mask, Real, SinCos, Xyz};
use crate::solver::Solver;

/// A target that is off the vertical by less than this share of its coordinates is on it.
const PLUMB: f64 = 2e-15;

/// Converts between Cartesian coordinates and those of one place. Up is the ellipsoid's normal there.
///
/// At a pole, north is the limit along the station's meridian. Straight up and down the azimuth
/// is 0, and the station itself has azimuth, elevation and range 0. The array methods treat bad
/// elements as those of [`Solver`] do.
///
/// ```
/// use geodarc::{Ellipsoid, Solver, Unit};
///
/// let earth = Solver::new(Ellipsoid::WGS84, Unit::Degrees)?;
/// let satellite = earth.to_cartesian(0.0, 13.0, 35_786e3)?;
/// let [azimuth, elevation, _] = earth.station(52.0, 13.0, 40.0)?.to_aer(satellite)?;
/// assert_eq!([azimuth.round(), elevation.round()], [180.0, 31.0]);
/// # Ok::<(), geodarc::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Station {
    solver: Solver,
    /// Lengths are divided by this, which keeps their squares in range.
    scale: f64,
    origin: [f64; 3],
    /// The directions of east, north and up.
    axes: [[f64; 3]; 3],
}

impl Solver {
    /// The station at height `h` above a point.
    pub fn station(&self, lat: f64, lon: f64, h: f64) -> Result<Station, Error> {
        check([self.unit.latitude_bound(), Bound::LONGITUDE, length_bound(self)], [lat, lon, h])?;
        let ((body, scale), circle) = (self.rescaled(), self.unit.circle());
        let origin = body.to_cartesian(lat, lon, h / scale)?;
        let (lat, lon) = (SinCos::of_latitude(Real(lat), circle), SinCos::of(Real(lon), circle));
        let ([sin, cos], [y, x]) = ([lat.sin.0, lat.cos.0], [lon.sin.0, lon.cos.0]);
        let axes = [[-y, x, 0.0], [-sin * x, -sin * y, cos], [cos * x, cos * y, sin]];
        Ok(Station { solver: *self, scale, origin, axes })
    }
}

macro_rules! from_one_station {
    ($($many:ident),*) => {$(
        /// The first three inputs are the station, and are one value each.
        pub(crate) fn $many(&self, [lat, lon, h, given @ ..]: [Input; 6], mut outputs: [Option<Output>; 3]) -> Result<(), Error> {
            if lat.len() == Some(0) {
                return Ok(());
            }
            let refuse = |_: &_| outputs.iter_mut().flatten().for_each(|output| output.fill(f64::NAN));
            self.station(lat.get(0), lon.get(0), h.get(0)).inspect_err(refuse)?.$many(given, outputs)
        }
    )*};
}

impl Solver {
    from_one_station!(to_enu_columns, to_aer_columns, from_enu_columns, from_aer_columns);
}

fn length_bound(solver: &Solver) -> Bound {
    Bound::length(1e100, solver.ellipsoid.a, Error::BadCoordinate)
}

/// Which way a call converts.
#[derive(Clone, Copy, PartialEq)]
pub enum Conversion {
    ToEnu,
    ToAer,
    FromEnu,
    FromAer,
}

macro_rules! conversion {
    ($which:ident, $one:ident, $many:ident, $what:literal) => {
        #[doc = concat!("From ", $what, ".")]
        pub fn $one(&self, given: [f64; 3]) -> Result<[f64; 3], Error> {
            self.convert(Conversion::$which, given)
        }

        #[doc = concat!("For many targets, from ", $what, ". Any output may be left out.")]
        pub fn $many(&self, given: [Input; 3], outputs: [Option<Output>; 3]) -> Result<(), Error> {
            self.convert_columns(Conversion::$which, given, outputs)
        }
    };
}

impl Station {
    conversion!(ToEnu, to_enu, to_enu_columns, "`[x, y, z]` to `[east, north, up]`");
    conversion!(ToAer, to_aer, to_aer_columns, "`[x, y, z]` to `[azimuth, elevation, range]`");
    conversion!(FromEnu, from_enu, from_enu_columns, "`[east, north, up]` to `[x, y, z]`");
    conversion!(
        FromAer,
        from_aer,
        from_aer_columns,
        "`[azimuth, elevation, range]` to `[x, y, z]`"
    );

    /// Its position over its scale, and the directions of east, north and up.
    pub(crate) fn frame(&self) -> ([f64; 3], [[f64; 3]; 3]) {
        (self.origin, self.axes)
    }

    pub(crate) fn convert(&self, which: Conversion, given: [f64; 3]) -> Result<[f64; 3], Error> {
        Convert(self, which).single(self.solver.executor.backend, given)
    }

    pub(crate) fn convert_columns(
        &self,
        which: Conversion,
        given: [Input; 3],
        mut outputs: [Option<Output>; 3],
    ) -> Result<(), Error> {
        let quantities = if which == Conversion::ToAer {
            [Azimuth, Latitude, Unbounded]
        } else {
            [Unbounded; 3]
        };
        let columns = &mut Columns::new(&given, &mut outputs, quantities, self.solver.unit)?;
        self.solver.executor.apply(&Convert(self, which), columns)
    }

    #[inline(always)]
    fn local<L: Lanes>(&self, [x, y, z]: [Real<L>; 3]) -> Xyz<L> {
        let at = Xyz { x: x / self.scale, y: y / self.scale, z: z / self.scale };
        at.minus(Xyz::splat(self.origin)).along(self.axes)
    }

    #[inline(always)]
    fn global<L: Lanes>(&self, local: Xyz<L>) -> [Real<L>; 3] {
        let ([east, north, up], [x, y, z]) = (self.axes, self.origin);
        let offset = local.along([0, 1, 2].map(|i| [east[i], north[i], up[i]]));
        [(offset.x + x) * self.scale, (offset.y + y) * self.scale, (offset.z + z) * self.scale]
    }

    #[inline(always)]
    fn look<L: Lanes>(&self, Xyz { x: east, y: north, z: up }: Xyz<L>) -> [Real<L>; 3] {
        let (level, circle) = (east.hypot(north), self.solver.unit.circle());
        let (range, size) = (level.hypot(up), self.origin.iter().map(|x| x.abs()).sum::<f64>());
        let aslant = level.gt((range + size) * PLUMB);
        let [azimuth, elevation] = Angle::atan2_each(
            [aslant.keep(east), up + 0.0],
            [aslant.select(north, 1.0), aslant.keep(level)],
        );
        [azimuth.azimuth(circle), elevation.to(circle), range * self.scale]
    }
}

struct Convert<'a>(&'a Station, Conversion);

impl Kernel<3, 3> for Convert<'_> {
    const GRAIN: usize = 131_072;

    #[inline(always)]
    fn bounds(&self) -> [Bound; 3] {
        let (solver, length) = (&self.0.solver, length_bound(&self.0.solver));
        if self.1 == Conversion::FromAer {
            [Bound::AZIMUTH, solver.unit.latitude_bound(), length]
        } else {
            [length; 3]
        }
    }

    #[inline(always)]
    fn solve<L: Lanes>(&self, given @ [p, q, r]: [Real<L>; 3]) -> ([Real<L>; 3], Mask<L>) {
        let (station, scale) = (self.0, self.0.scale);
        let found = match self.1 {
            Conversion::ToEnu => {
                let Xyz { x, y, z } = station.local(given);
                [x * scale + 0.0, y * scale + 0.0, z * scale + 0.0]
            }
            Conversion::ToAer => station.look(station.local(given)),
            Conversion::FromEnu => station.global(Xyz { x: p / scale, y: q / scale, z: r / scale }),
            Conversion::FromAer => {
                let circle = station.solver.unit.circle();
                let (azimuth, elevation, range) =
                    (SinCos::of(p, circle), SinCos::of_latitude(q, circle), r / scale);
                let level = range * elevation.cos;
                station.global(Xyz {
                    x: level * azimuth.sin,
                    y: level * azimuth.cos,
                    z: range * elevation.sin,
                })
            }
        };
        (found, Mask::none())
    }
}
