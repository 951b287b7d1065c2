//! Three formulas for the distance on a sphere of radius `r`.

/// The law of cosines. It loses half its digits for points that are close or nearly antipodal.
pub fn gcdist(r: f64, lat1: f64, long1: f64, lat2: f64, long2: f64) -> f64 {
    let ((sin1, cos1), (sin2, cos2)) = (lat1.sin_cos(), lat2.sin_cos());
    let cos_arc = sin1 * sin2 + cos1 * cos2 * (long1 - long2).cos();
    r * cos_arc.clamp(-1.0, 1.0).acos()
}

/// The haversine formula. It loses half its digits for points that are nearly antipodal.
pub fn gcdist_haversine(r: f64, lat1: f64, long1: f64, lat2: f64, long2: f64) -> f64 {
    let (sin_lat, sin_long) = (((lat1 - lat2) / 2.0).sin(), ((long1 - long2) / 2.0).sin());
    let haversine = sin_lat * sin_lat + lat1.cos() * lat2.cos() * (sin_long * sin_long);
    r * 2.0 * haversine.clamp(0.0, 1.0).sqrt().asin()
}

/// Vincenty's formula for a sphere, which is accurate for every pair of points.
pub fn gcdist_vincenty(r: f64, lat1: f64, long1: f64, lat2: f64, long2: f64) -> f64 {
    let ((sin1, cos1), (sin2, cos2)) = (lat1.sin_cos(), lat2.sin_cos());
    let (sin_long, cos_long) = (long1 - long2).sin_cos();
    let (east, north) = (cos2 * sin_long, cos1 * sin2 - sin1 * cos2 * cos_long);
    r * (east * east + north * north).sqrt().atan2(sin1 * sin2 + cos1 * cos2 * cos_long)
}
