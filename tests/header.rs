//! The committed header is what cbindgen makes of the source.

use std::{env, fs};

#[test]
fn the_header_is_current() {
    let config = cbindgen::Config::from_file("tools/cbindgen.toml").unwrap();
    let builder = cbindgen::Builder::new().with_config(config).with_src("src/ffi/mod.rs");
    let mut generated = Vec::new();
    builder.generate().unwrap().write(&mut generated);
    assert!(generated.is_ascii(), "an exported item's doc comment is not plain ASCII");

    if env::var_os("GEODARC_WRITE_HEADER").is_some() {
        fs::write("include/geodarc.h", &generated).unwrap();
    }
    let committed = fs::read("include/geodarc.h").unwrap();
    assert!(committed == generated, "include/geodarc.h has drifted: run `make generate`");
}
