//! The manual's Rust.

use geodarc::Input;

struct Observation {
    lat: f32,
    lon: f32,
}

fn main() -> Result<(), geodarc::Error> {
    let (lat1, lon1, lat2, lon2) = ([0.0, 90.0], [179.5, 0.0], [0.0, -90.0], [-179.5, 9.0]);
    let seen = [Observation { lat: 52.0, lon: 4.25 }, Observation { lat: -52.0, lon: -175.75 }];
    let (mut s, mut s32) = ([0.0; 2], [7f32; 2]);
    // manual: interface Rust
    assert_eq!(line.s.round(), 2_272_497.0);
    assert_eq!(s.map(f64::round), [111_319.0, 20_003_931.0]);
    assert_eq!(s32, [0.0, 20_003_932.0]);
    Ok(())
}
